package grid_test

import (
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/objective"
)

func figures(r kernel.Results) [4][]float64 {
	return [...][]float64{r.Violation, r.Capital, r.EnergyCost, r.LifetimeCost}
}

// checkFloors draws a block, of one design or of up to 64, and holds each of its designs to its floors.
func checkFloors(t *testing.T, random testsite.Source, g *grid.Grid, runner *kernel.Runner) {
	t.Helper()
	bars := g.Bars()
	p := bars[random.IntN(len(bars))]
	p.Support, p.Bay = random.IntN(len(g.Supports)), random.IntN(len(g.Bays))
	side := func(length int) []int {
		indices, stride := []int{random.IntN(length)}, 1<<random.IntN(6)
		for range random.IntN(2) * 7 {
			indices = append(indices, min(length-1, indices[len(indices)-1]+stride))
		}
		return indices
	}
	gaps, angles := side(len(g.Gaps)), side(len(g.Angles))
	designs, block := kernel.NewBatch(64), kernel.NewBatch(1)
	for _, p.Gap = range gaps {
		for _, p.Angle = range angles {
			g.Set(designs, designs.Len, p)
			designs.Len++
		}
	}
	p.Angle, block.Len = angles[0], 1
	g.Set(block, 0, p)
	block.Columns[kernel.LeastGap][0], block.Columns[kernel.MostAngle][0] = g.Gaps[gaps[0]], g.Angles[slices.Max(angles)]
	for c, value := range map[kernel.Column]float64{kernel.CloggingShift: g.Gaps[p.Gap]*40 - 0.7, kernel.CivilFactor: 0.7, kernel.SteelFactor: 1.4} {
		designs.Columns[c], block.Columns[c] = []float64{value}, []float64{value}
	}
	results, floors := runner.Run(designs), figures(runner.Floors(block))
	for k, values := range figures(results) {
		floor, least := floors[k][0], slices.Min(values)
		if !(floor <= least) {
			t.Fatalf("%s, figure %d: the floor %v is above %v, at gaps %v and angles %v of %+v", g.Family, k, floor, least, gaps, angles, p)
		}
		if designs.Len == 1 && results.Violation[0] < 1 && floor < least-1e-8*(1+least) {
			t.Fatalf("%s, figure %d: the floor of one design is %v, far below its %v", g.Family, k, floor, least)
		}
	}
}

func TestFloorsAreBelowEveryDesignOfTheirBlock(t *testing.T) {
	for _, path := range vecmath.Paths() {
		restore := path.Force()
		for seed := range 60 {
			random := testsite.New(seed)
			site, space := random.Odd(200, 300)
			evaluator, err := objective.New(site)
			if err != nil {
				t.Fatal(err)
			}
			for _, g := range grid.Each(site, space) {
				runner := g.Kernel(evaluator.Weights(), seed%2 == 0).Runner(64)
				for range 30 {
					checkFloors(t, random, g, runner)
				}
			}
		}
		restore()
	}
}

// census keeps every block.
type census map[grid.Point]bool

func (c census) Visit(chunk *grid.Chunk) {
	for i := range chunk.Batch.Len {
		c[chunk.Point(i)] = true
	}
	for i := range chunk.Keep {
		chunk.Keep[i] = true
	}
}

func TestASweepThatDropsNothingMeetsAndCountsEveryDesign(t *testing.T) {
	site, space := testsite.New(1).Odd(13, 37)
	long := space
	long.GapStep, long.AngleStep, long.BarDepths = 0.01, 40, nil // with more bars and layouts than a page holds
	for mm := range 200 {
		long.BarDepths = append(long.BarDepths, float64(20+mm)/1000)
	}
	for _, g := range append(grid.Each(site, space), grid.Each(site, long)[0]) {
		var done int64
		met, meter := census{}, &grid.Meter{Report: func(n, _ int64) { done = n }}
		evaluated, err := g.Within(1e9).Sweep(t.Context(), meter, met)
		if size := g.Size(); err != nil || evaluated != size || int64(len(met)) != size || done != size {
			t.Errorf("%s: of %d designs, %d met, %d counted and %d reported; error %v", g.Family, size, len(met), evaluated, done, err)
		}
		for p := range met {
			if g.PointAt(g.Index(p)) != p {
				t.Fatalf("%+v does not come back from its index", p)
			}
		}
	}
}

func TestFirstCompliantAgreesWithAThoroughSweep(t *testing.T) {
	answers := map[bool]int{}
	for seed := range 40 {
		for _, g := range grid.Each(testsite.New(seed).Odd(30, 120)) {
			_, got, _ := g.FirstCompliant(t.Context())
			g.Thorough = true
			if _, want, err := g.FirstCompliant(t.Context()); got != want || err != nil {
				t.Errorf("site %d, %s: got %v, want %v; error %v", seed, g.Family, got, want, err)
			}
			answers[got]++
		}
	}
	if answers[true] < 40 || answers[false] < 40 {
		t.Errorf("the answers were one-sided: %v", answers)
	}
}

// A cheap design at the very edge of the tolerance wins only if nothing costs a little less than the least so far.
func TestBestDoubtsATieAtTheEdgeOfTheTolerance(t *testing.T) {
	var best grid.Best
	best.Offer(grid.Entry{Cost: 1, Capital: 20})
	hidden := grid.Entry{Cost: 1 - 3e-10, Capital: 30}
	if best.Wants(hidden) || !best.Settle() {
		t.Fatal("a dearer tie is wanted, or leaves a doubt")
	}
	best.Offer(grid.Entry{Cost: 1 + 9e-10, Capital: 10})
	if best.Wants(hidden) || best.Settle() || !best.Wants(hidden) {
		t.Fatal("the tie at the edge raises no doubt")
	}
	best.Offer(hidden)
	if winner, _ := best.Winner(); winner.Capital != 20 || !best.Settle() {
		t.Errorf("the winner is %+v", winner)
	}
}
