package search

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/engine/kernel"
)

// batchSize is the most designs that an explorer evaluates at once: one generation.
const batchSize = 128

// explorer is the state of the methods that sample a family rather than sweep it.
type explorer struct {
	*problem
	rng    *rand.Rand
	runner *kernel.Runner
	batch  *kernel.Batch
}

// explore runs a method on all families side by side. Each has a random stream of its
// own, so neither the cores nor the other families change its result.
func explore(ctx context.Context, problems []*problem, settings Settings, method func(*explorer, context.Context)) error {
	var done atomic.Int64
	var families sync.WaitGroup
	for _, p := range problems {
		families.Go(func() {
			if p.Size() > 0 {
				method(&explorer{
					problem: p, rng: grid.Stream(settings.Seed, p.Family), runner: p.kernel.Runner(batchSize), batch: kernel.NewBatch(batchSize),
				}, ctx)
			}
			if settings.Progress != nil {
				settings.Progress(done.Add(1), int64(len(problems)))
			}
		})
	}
	families.Wait()
	return ctx.Err()
}

// runnersUp is how many bars beside the best are looked at again.
const runnersUp = 3

// hybrid polishes the genetic algorithm's best design for each goal. Rows come a span at a time, so the
// cost jumps, and a bar's best design may lie some way from the one that was bred: the best bars are surveyed too.
func (e *explorer) hybrid(ctx context.Context) {
	for goal, bred := range e.evolve(ctx) {
		elites := bred.ranked()
		e.polish(ctx, elites[0].point, goal)
		for _, elite := range elites[:min(1+runnersUp, len(elites))] {
			e.round(e.better(elite, e.survey(elite.point), goal).point, goal)
		}
	}
}

// survey lists a lattice over all of a bar's gaps, and over the flatter angles near its own.
func (e *explorer) survey(centre grid.Point) []grid.Point {
	const mostGaps, flatterAngles, stepsInRange = 24, 5, 80
	span := e.GapSpans[centre.Thickness]
	gapStep, angleStep := 1+(span.End-span.First)/mostGaps, 1+len(e.Angles)/stepsInRange
	var points []grid.Point
	p := centre
	for p.Gap = span.First; p.Gap < span.End; p.Gap += gapStep {
		for p.Angle = centre.Angle; p.Angle >= max(0, centre.Angle-flatterAngles*angleStep); p.Angle -= angleStep {
			points = append(points, p)
		}
	}
	return points
}

// better gives the best of a candidate and some points.
func (e *explorer) better(best candidate, among []grid.Point, goal int) candidate {
	for points := range slices.Chunk(among, batchSize) {
		results := e.evaluate(points)
		for i, cost := range costs(&results)[goal] {
			c := candidate{points[i], results.Violation[i], cost, results.Capital[i]}
			if c.beats(&best) {
				best = c
			}
		}
	}
	return best
}

// candidate is an evaluated design, under one goal.
type candidate struct {
	point                    grid.Point
	violation, cost, capital float64
}

// beats puts feasibility first, so that no penalty needs a weight.
func (c *candidate) beats(other *candidate) bool {
	switch {
	case c.violation != other.violation:
		return c.violation < other.violation
	case c.cost != other.cost:
		return c.cost < other.cost
	default:
		return c.capital < other.capital
	}
}

// evaluate runs up to batchSize buildable designs through the kernel, and records them.
func (e *explorer) evaluate(points []grid.Point) kernel.Results {
	for i, point := range points {
		e.Set(e.batch, i, point)
	}
	results := e.run(len(points))
	e.note(&results, func(i int) grid.Point { return points[i] })
	return results
}

func (e *explorer) run(count int) kernel.Results {
	e.batch.Len = count
	e.evaluations += int64(count)
	return e.runner.Run(e.batch)
}

// repair moves a point to the nearest one on the grid.
func (e *explorer) repair(p grid.Point) grid.Point {
	p.Thickness = clamp(p.Thickness, 0, len(e.Thicknesses)-1)
	p.Depth = clamp(p.Depth, 0, e.DepthCount(p.Profile)-1)
	span := e.GapSpans[p.Thickness]
	p.Gap = clamp(p.Gap, span.First, span.End-1)
	p.Bay = clamp(p.Bay, 0, len(e.Bays)-1)
	p.Angle = clamp(p.Angle, 0, len(e.Angles)-1)
	return p
}

func clamp(x, low, high int) int { return max(low, min(x, high)) }
