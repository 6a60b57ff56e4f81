package front

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/engine/kernel"
)

// family is what the climbers share of one grid.
type family struct {
	*grid.Grid
	region *grid.Region
	kernel *kernel.Kernel
}

// climber finds the staircase of one gap after another.
type climber struct {
	families []family
	sweepers []*grid.Sweeper
	runners  []*kernel.Runner
	batch    *kernel.Batch

	current      int // the family
	stairs, last staircase
	points       []grid.Point
	rival        int // the stair that the last design was set against
}

func newClimber(families []family, meter *grid.Meter) *climber {
	c := &climber{families: families, batch: kernel.NewBatch(grid.ChunkSize)}
	for _, f := range families {
		c.sweepers, c.runners = append(c.sweepers, f.region.Sweeper(meter)), append(c.runners, f.kernel.Runner(grid.ChunkSize))
	}
	return c
}

// climb gives a staircase that holds until the next call. It is incomplete if ctx is done.
func (c *climber) climb(ctx context.Context, gap int) staircase {
	c.stairs, c.last = c.last[:0], c.stairs
	for c.current = range c.families {
		c.retry(gap)
	}
	for c.current = range c.families {
		_ = c.sweepers[c.current].Sweep(ctx, grid.Span{First: gap, End: gap + 1}, c) // Find sees the same ctx
	}
	return c.stairs
}

// retry moves the last gap's stairs to this one. They are nearly its own, so most blocks then fall at once.
func (c *climber) retry(gap int) {
	g := c.families[c.current].Grid
	c.points = c.points[:0]
	for _, s := range c.last {
		if s.grid() != c.current {
			continue
		}
		if p := s.point(g); gap < g.GapSpans[p.Thickness].End {
			p.Gap = gap
			c.points = append(c.points, p)
		}
	}
	for points := range slices.Chunk(c.points, grid.ChunkSize) {
		for i, p := range points {
			g.Set(c.batch, i, p)
		}
		c.batch.Len = len(points)
		c.offer(c.batch, func(i int) grid.Point { return points[i] })
	}
}

func (c *climber) place(p grid.Point) Place { return placeOf(c.current, c.families[c.current].Grid, p) }

// admits reports whether a design of these costs would be a new stair, or else take the place
// of an equal one. Where it would not, neither would any that costs more or comes later.
func (c *climber) admits(energy, capital float64, at func() Place) bool {
	stairs := c.stairs
	// Designs come beside their neighbours, so the last one's rival often beats this one too.
	if c.rival < len(stairs) && stairs[c.rival].Capital <= capital && stairs[c.rival].Energy < energy {
		return false
	}
	n := stairs.affordable(capital)
	if n == 0 {
		return true
	}
	c.rival = n - 1
	rival := &stairs[c.rival]
	if rival.Capital == capital && rival.Energy == energy {
		return at() < rival.Place
	}
	return !(rival.Energy <= energy)
}

func (c *climber) offer(batch *kernel.Batch, point func(int) grid.Point) {
	r := c.runners[c.current].Run(batch)
	for i, violation := range r.Violation {
		at := func() Place { return c.place(point(i)) }
		if violation == 0 && c.admits(r.EnergyCost[i], r.Capital[i], at) {
			c.stairs.add(Stair{Energy: r.EnergyCost[i], Capital: r.Capital[i], Lifetime: r.LifetimeCost[i], Place: at()})
		}
	}
}

func (c *climber) Visit(chunk *grid.Chunk) {
	// The corners of blocks serve only to find good stairs early, and the last gap's have done that.
	if len(chunk.Keep) == 0 || len(c.last) == 0 {
		c.offer(chunk.Batch, chunk.Point)
	}
	if len(chunk.Keep) == 0 {
		return
	}
	floors := c.runners[c.current].Floors(chunk.Batch)
	for i, violation := range floors.Violation {
		chunk.Keep[i] = !(violation > 0) &&
			c.admits(floors.EnergyCost[i], floors.Capital[i], func() Place { return c.place(chunk.First(i)) })
	}
}
