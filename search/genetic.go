package search

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
)

const (
	generations = 64
	niches      = 64
	tournament  = 4
)

// population holds the best design so far of each bar. Row counts are whole numbers, so
// the cost is a sawtooth with a local optimum for almost every bar; a child that competes
// only within its bar's niche keeps all of them alive.
type population struct {
	members []candidate
	place   [niches]int // in members, plus 1
}

func (p *population) offer(niche int, c *candidate) {
	switch place := p.place[niche]; {
	case place == 0:
		p.members = append(p.members, *c)
		p.place[niche] = len(p.members)
	case c.beats(&p.members[place-1]):
		p.members[place-1] = *c
	}
}

// ranked gives the members, best first.
func (p *population) ranked() []candidate {
	return slices.SortedStableFunc(slices.Values(p.members), func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.violation, b.violation), cmp.Compare(a.cost, b.cost), cmp.Compare(a.capital, b.capital))
	})
}

func (e *explorer) genetic(ctx context.Context) { e.evolve(ctx) }

// evolve breeds one population for each goal. Every child is offered to both.
func (e *explorer) evolve(ctx context.Context) *[goalCount]population {
	var populations [goalCount]population
	children := make([]grid.Point, batchSize)
	for i := range children {
		children[i] = e.random()
	}
	for generation := 1; ; generation++ {
		results := e.evaluate(children)
		for goal, cost := range costs(&results) {
			for i, child := range children {
				niche := (child.Profile*len(e.Thicknesses)+child.Thickness)*len(e.Depths) + child.Depth
				populations[goal].offer(niche%niches, &candidate{child, results.Violation[i], cost[i], results.Capital[i]})
			}
		}
		if generation == generations || ctx.Err() != nil {
			return &populations
		}
		for i := range children {
			parents := &populations[i%goalCount]
			children[i] = e.mutate(e.cross(e.pick(parents), e.pick(parents)))
		}
	}
}

func (e *explorer) random() grid.Point {
	n := e.rng.IntN
	return e.repair(grid.Point{
		Profile: n(len(e.Profiles)), Thickness: n(len(e.Thicknesses)), Depth: n(len(e.Depths)),
		Spacer: n(len(e.Spacers)), Support: n(len(e.Supports)), Bay: n(len(e.Bays)), Gap: n(len(e.Gaps)), Angle: n(len(e.Angles)),
	})
}

// pick chooses a parent by tournament.
func (e *explorer) pick(p *population) *grid.Point {
	var winner *candidate
	draws := e.rng.Uint64()
	for range tournament {
		rival := &p.members[int(draws&0xffff)*len(p.members)>>16]
		if winner == nil || rival.beats(winner) {
			winner = rival
		}
		draws >>= 16
	}
	return &winner.point
}

// cross takes each gene from the mother, or one time in four from the father.
func (e *explorer) cross(mother, father *grid.Point) grid.Point {
	draws := e.rng.Uint64()
	gene := func(a, b int) int {
		if draws >>= 2; draws&3 == 0 {
			return b
		}
		return a
	}
	return grid.Point{
		Profile: gene(mother.Profile, father.Profile), Thickness: gene(mother.Thickness, father.Thickness),
		Depth: gene(mother.Depth, father.Depth), Spacer: gene(mother.Spacer, father.Spacer),
		Support: gene(mother.Support, father.Support), Bay: gene(mother.Bay, father.Bay),
		Gap: gene(mother.Gap, father.Gap), Angle: gene(mother.Angle, father.Angle),
	}
}

// mutate redraws kinds and steps sizes. The odds are in eighths.
func (e *explorer) mutate(p grid.Point) grid.Point {
	draws := e.rng.Uint64()
	chance := func(eighths uint64) bool {
		draws >>= 3
		return draws&7 < eighths
	}
	redraw := func(gene *int, choices int) {
		if chance(1) {
			*gene = e.rng.IntN(choices)
		}
	}
	step := func(gene *int, choices int, eighths uint64) {
		if chance(eighths) {
			*gene += e.stride(choices)
		}
	}
	redraw(&p.Profile, len(e.Profiles))
	redraw(&p.Spacer, len(e.Spacers))
	redraw(&p.Support, len(e.Supports))
	redraw(&p.Bay, len(e.Bays))
	step(&p.Thickness, len(e.Thicknesses), 2)
	step(&p.Depth, len(e.Depths), 2)
	step(&p.Gap, len(e.Gaps), 4)
	step(&p.Angle, len(e.Angles), 5)
	return e.repair(p)
}

// stride is a step up or down an axis. Each power of two up to the axis's length is as
// likely a scale as any other, which suits coarse and fine grids alike.
func (e *explorer) stride(length int) int {
	draw := e.rng.Uint64()
	scale := int(draw>>48) * bits.Len(uint(length)) >> 16
	size := 1 + int(draw>>1)&(1<<scale-1)
	if draw&1 == 0 {
		return -size
	}
	return size
}
