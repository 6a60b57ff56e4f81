package search

import (
	"context"
	"math"
	"sync"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/formula"
)

func sweepSize(problems []*problem) int64 {
	var size int64
	for _, p := range problems {
		size += p.candidates().Size()
	}
	return size
}

// exhaust proves each family's best designs or, where none complies, its closest. The families run side by side.
func exhaust(ctx context.Context, problems []*problem, settings Settings) error {
	each := func(do func(*problem)) {
		var families sync.WaitGroup
		for _, p := range problems {
			families.Go(func() { do(p) })
		}
		families.Wait()
	}
	meter := &grid.Meter{Total: sweepSize(problems), Report: settings.Progress}
	each(func(p *problem) { p.pruned = p.Size() - p.sweep(ctx, p.candidates(), meter, false) })
	each(func(p *problem) {
		if !p.found && p.Size() > 0 {
			p.sweepForClosest(ctx, settings)
		}
	})
	return ctx.Err()
}

// sweepForClosest first tries the most promising angles and bars. The closest design
// among those bounds the violation of the closest of all, and so the region to sweep.
func (p *problem) sweepForClosest(ctx context.Context, settings Settings) {
	var swept int64
	within := func(slack float64) {
		if region := p.Within(slack); region.Size() != swept {
			swept = region.Size()
			p.sweep(ctx, region, &grid.Meter{Total: swept, Report: settings.Progress}, true)
		}
	}
	within(p.LeastSlack())
	bound := math.Inf(1)
	if closest, ok := p.closest.Winner(); ok {
		bound = closest.Cost*formula.Over + formula.Tolerance
	}
	within(bound)
}

// sweep gives the number of designs that it evaluated. It ends early when ctx is done.
func (p *problem) sweep(ctx context.Context, region *grid.Region, meter *grid.Meter, forClosest bool) int64 {
	if region.Size() == 0 {
		return 0
	}
	s := &seeker{record: &p.record, runner: p.kernel.Runner(grid.ChunkSize), forClosest: forClosest}
	for ; ; meter = nil {
		evaluated, err := region.Sweep(ctx, meter, s)
		p.evaluations += evaluated
		if err != nil || p.best[leastEnergy].Settle() && p.best[leastLifetime].Settle() && p.closest.Settle() {
			return evaluated
		}
	}
}

// seeker keeps the blocks that may improve a record.
type seeker struct {
	*record
	runner     *kernel.Runner
	forClosest bool
}

func (s *seeker) Visit(chunk *grid.Chunk) {
	results := s.runner.Run(chunk.Batch)
	s.note(&results, chunk.Point)
	if len(chunk.Keep) == 0 {
		return
	}
	floors := s.runner.Floors(chunk.Batch)
	for i, violation := range floors.Violation {
		wants := func(best *grid.Best, cost float64) bool {
			return !(cost > best.Bound()) && best.Wants(grid.Entry{Cost: cost, Capital: floors.Capital[i], Point: chunk.First(i)})
		}
		if s.forClosest {
			chunk.Keep[i] = !(violation >= kernel.Blocked) && wants(&s.closest, violation)
		} else {
			chunk.Keep[i] = !(violation > 0) && (wants(&s.best[leastEnergy], floors.EnergyCost[i]) || wants(&s.best[leastLifetime], floors.LifetimeCost[i]))
		}
	}
}
