// Package front finds the designs that no other beats on energy cost, capital and gap together.
// It holds them as points of their grids, and prices one with the readable formulas only when asked.
package front

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// Limits on a front. At either, it takes about 100 MB to hold or to describe by gap.
const (
	MaxDesigns = 10_000_000
	MaxGaps    = 25_000
)

// ErrTooLarge is the cause of refusing a front beyond the limits.
var ErrTooLarge = errors.New("the front is too large")

// Front is search.Front in little memory.
type Front struct {
	Places    []Place
	Permitted []Stair
	ByGap     []Gap

	evaluator *objective.Evaluator
	grids     []*grid.Grid
}

// Gap holds the best designs at one gap, in m.
type Gap struct {
	Gap                        float64
	LeastEnergy, LeastLifetime Stair
}

// Family is that of a design.
func (f *Front) Family(p Place) models.Family { return f.grids[p.grid()].Family }

// Design prices and checks a design.
func (f *Front) Design(p Place) (*objective.Design, error) {
	g := f.grids[p.grid()]
	return g.Confirm(f.evaluator, p.point(g))
}

// Find sweeps one or more grids of a space gap by gap, from the narrowest. The evaluator is their site's.
func Find(ctx context.Context, evaluator *objective.Evaluator, grids []*grid.Grid, progress func(done, total int64)) (*Front, error) {
	gaps := grids[0].Gaps // all families have the same
	if len(gaps) > MaxGaps {
		return nil, fmt.Errorf("%w: it spans %d gaps, past the limit of %d; use a larger search.gap_step", ErrTooLarge, len(gaps), MaxGaps)
	}
	families, meter := make([]family, len(grids)), &grid.Meter{Report: progress}
	for i, g := range grids {
		families[i] = family{Grid: g, region: g.Within(0), kernel: g.Kernel(evaluator.Weights(), false)}
		meter.Total += families[i].region.Size()
	}
	var workers sync.WaitGroup
	defer workers.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	// The workers take the gaps in turn, and may run a little ahead.
	const ahead = 8
	climbed := make([]chan staircase, min(runtime.GOMAXPROCS(0), len(gaps)))
	for w := range climbed {
		climbed[w] = make(chan staircase, ahead)
		workers.Go(func() {
			c := newClimber(families, meter)
			for gap := w; gap < len(gaps) && ctx.Err() == nil; gap += len(climbed) {
				select {
				case climbed[w] <- c.climb(ctx, gap).distinct():
				case <-ctx.Done():
				}
			}
		})
	}

	f := &Front{evaluator: evaluator, grids: grids}
	var narrower, spare staircase
	var parts [][]Place // joined at the end, since a growing list would need twice the room
	total := 0
	for i, gap := range gaps {
		var stairs staircase
		select {
		case stairs = <-climbed[i%len(climbed)]:
		case <-ctx.Done():
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(stairs) == 0 {
			continue
		}
		f.ByGap = append(f.ByGap, Gap{Gap: gap, LeastEnergy: stairs[len(stairs)-1], LeastLifetime: LeastLifetime(stairs)})
		stairs = slices.DeleteFunc(stairs, narrower.covers)
		places := make([]Place, len(stairs))
		for k, s := range stairs {
			places[k] = s.Place
		}
		narrower, spare = narrower.merged(stairs, spare[:0]), narrower
		parts = append(parts, places)
		total += len(places)
		if total > MaxDesigns {
			return nil, fmt.Errorf("%w: it holds more than %d designs; use a larger search.gap_step or search.angle_step", ErrTooLarge, MaxDesigns)
		}
	}
	f.Places, f.Permitted = slices.Concat(parts...), narrower.distinct()
	return f, nil
}

// LeastLifetime picks among one or more stairs. A tie goes to the first, which is the cheapest to build.
func LeastLifetime(stairs []Stair) Stair {
	least := stairs[0]
	for _, s := range stairs {
		if s.Lifetime*formula.Over < least.Lifetime {
			least = s
		}
	}
	return least
}

// Knee is the index that search.Front.Knee picks among one or more stairs.
func Knee(stairs []Stair) int {
	first, last := stairs[0], stairs[len(stairs)-1]
	knee, deepest := 0, formula.Tolerance
	for i, s := range stairs {
		spent := (s.Capital - first.Capital) / (last.Capital - first.Capital)
		saved := (first.Energy - s.Energy) / (first.Energy - last.Energy)
		if saved-spent > deepest {
			knee, deepest = i, saved-spent
		}
	}
	return knee
}
