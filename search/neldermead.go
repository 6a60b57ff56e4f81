package search

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/optimize"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/engine/kernel"
)

const (
	descentBudget = 40 // evaluations of one Nelder-Mead run
	roundingMoves = 50
)

// nelderMead polishes every bar from its widest gap and its flattest angle.
func (e *explorer) nelderMead(ctx context.Context) {
	for _, bar := range e.Bars() {
		bar.Gap = e.GapSpans[bar.Thickness].End - 1
		for goal := range goalCount {
			e.polish(ctx, bar, goal)
		}
	}
}

// trial is a gap and an angle, which need not lie on the grid, with what they give.
type trial struct {
	x [2]float64 // scaled to [0, 1]
	candidate
}

// polish lets gap and angle move freely from a start, then rounds them back to the grid.
// From a start that fails a check, it first descends on the violation alone.
func (e *explorer) polish(ctx context.Context, start grid.Point, goal int) {
	if ctx.Err() != nil {
		return
	}
	e.Set(e.batch, 0, start)
	span := e.GapSpans[start.Thickness]
	gaps := axis(e.Gaps[span.First:span.End])
	angles := axis(e.Angles)

	// gonum does not return the best point when its budget runs out, so try keeps it.
	best := trial{candidate: candidate{violation: math.Inf(1)}}
	try := func(x []float64) candidate {
		t := trial{x: [2]float64{mirror(x[0]), mirror(x[1])}}
		e.batch.Columns[kernel.Gap][0], e.batch.Columns[kernel.Angle][0] = gaps.at(t.x[0]), angles.at(t.x[1])
		results := e.run(1)
		t.candidate = candidate{violation: results.Violation[0], cost: costs(&results)[goal][0], capital: results.Capital[0]}
		if t.beats(&best.candidate) {
			best = t
		}
		return t.candidate
	}
	try([]float64{gaps.scaled(e.Gaps[start.Gap]), angles.scaled(e.Angles[start.Angle])})
	if best.violation > 0 {
		descend(best.x, func(x []float64) float64 { return try(x).violation })
	}
	if best.violation == 0 {
		descend(best.x, func(x []float64) float64 {
			if c := try(x); c.violation == 0 {
				return c.cost
			}
			return math.Inf(1)
		})
	}
	start.Gap, start.Angle = span.First+gaps.index(best.x[0]), angles.index(best.x[1])
	e.round(start, goal)
}

func descend(from [2]float64, f func([]float64) float64) {
	settings := &optimize.Settings{FuncEvaluations: descentBudget, Converger: optimize.NeverTerminate{}}
	// An error means only that the descent ended early; f has kept what it found.
	_, _ = optimize.Minimize(optimize.Problem{Func: f}, from[:], settings, &optimize.NelderMead{SimplexSize: 0.1})
}

// mirror folds the real line into [0, 1]. Clamping would make the simplex stick to the edge.
func mirror(x float64) float64 { return math.Abs(math.Remainder(x, 2)) }

// axis is ascending buildable values, and the scale from their range to [0, 1].
type axis []float64

func (a axis) at(x float64) float64 { return min(a[0]+x*(a[len(a)-1]-a[0]), a[len(a)-1]) }

func (a axis) scaled(value float64) float64 {
	if len(a) == 1 {
		return 0
	}
	return (value - a[0]) / (a[len(a)-1] - a[0])
}

func (a axis) index(x float64) int {
	i, _ := slices.BinarySearch(a, a.at(x))
	return i
}

// round checks the buildable designs around a point, and follows them while they improve.
func (e *explorer) round(around grid.Point, goal int) {
	best := candidate{point: around, violation: math.Inf(1)}
	for range roundingMoves {
		centre := best.point
		best = e.better(best, e.neighbours(centre), goal)
		if best.point == centre {
			return
		}
	}
}

// neighbours lists a point, those within two steps of gap and angle, and its other row shapes and bays.
func (e *explorer) neighbours(centre grid.Point) []grid.Point {
	points := []grid.Point{centre}
	add := func(p grid.Point) {
		if p != centre && e.repair(p) == p {
			points = append(points, p)
		}
	}
	p := centre
	for p.Gap = centre.Gap - 2; p.Gap <= centre.Gap+2; p.Gap++ {
		for p.Angle = centre.Angle - 2; p.Angle <= centre.Angle+2; p.Angle++ {
			add(p)
		}
	}
	p = centre
	for p.Spacer = range e.Spacers {
		add(p)
	}
	p = centre
	for p.Support = range e.Supports {
		for p.Bay = range e.Bays {
			add(p)
		}
	}
	return points
}
