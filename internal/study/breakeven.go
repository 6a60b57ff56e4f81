package study

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// BreakEven says how cheap the works of the runner-up must be for it to have the least lifetime cost.
// The cost per m² is the least known of all, and differs between families.
type BreakEven struct {
	RunnerUp *Option // its family's rack of least lifetime cost
	// PerArea is the family's cost per m², and Wins the one under which it wins. That is 0 where it never does.
	PerArea, Wins float64
}

// breakEven takes the next family that may be advised. An estimated rack is no rival to one of its own
// family, since their works cost alike.
func (r *Ranking) breakEven(ctx context.Context) (*BreakEven, error) {
	first, rivals := r.LeastLifetime, r.BestValue()
	i := slices.IndexFunc(rivals, func(o *Option) bool {
		return r.Advisable(o) && (first.Quoted() || o.Rack.Family != first.Rack.Family)
	})
	if i < 0 {
		return nil, nil //nolint:nilnil // there is no runner-up
	}
	b, of := &BreakEven{RunnerUp: rivals[i]}, rivals[i].Rack.Family
	b.PerArea, _ = r.Site.Economics.PerAreaOf(of)

	// Each design's lifetime cost is a straight line in the cost per m². Cheaper works favour a larger rack,
	// so search again where the best design so far breaks even, until none is better there.
	site, space := *r.Site, r.Project.Space
	space.Families = []models.Family{of}
	design, perCapital := b.RunnerUp.Design, objective.LifetimeCost(site.Economics, 1, 0)
	b.Wins = b.PerArea
	const mostRounds = 10
	for range mostRounds {
		excess := design.LifetimeCost - first.LifetimeCost
		b.Wins = max(0, b.Wins-excess/(perCapital*design.Rack.Geometry(&site).Area))
		site.Economics.SetPerArea(of, b.Wins)
		result, err := r.prove(ctx, "finding the break-even cost", &site, space)
		if err != nil {
			return nil, err
		}
		design = result.Families[0].LeastLifetime
		if design == nil || design.LifetimeCost >= first.LifetimeCost*formula.Under {
			break
		}
	}
	return b, nil
}
