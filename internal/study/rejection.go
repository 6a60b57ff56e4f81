package study

import (
	"context"
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

// Cause is why a family or a named option is not ranked.
type Cause string

// The causes.
const (
	FailsChecks Cause = "fails_checks"
	NoDesigns   Cause = "no_designs" // no thickness and gap keep e/b in range
	Blocked     Cause = "blocked"    // the rows that the bars need would fill the section
	Missed      Cause = "missed"     // a compliant design exists, but the method did not find it
)

// Rejection is a family with no compliant design, or a named option that fails a check.
type Rejection struct {
	Label   message.Value
	Name    string // the label in English
	Cause   Cause
	Closest *Option // nil if there is no design to show
	// Cheapest is the compliant design of least capital, where the budget alone shuts a family out.
	Cheapest *Option
	// Remedies are changes of which any one is enough. Where there are none,
	// Combination holds changes that are enough together, if such were found.
	Remedies, Combination []remedy.Change
}

// Named reports whether it is one of the user's options.
func (r Rejection) Named() bool { return r.Closest != nil && r.Closest.Named() }

// Nearest is the family that is nearest to complying, or nil: the cheapest that only the budget shuts out,
// or else the least violation among those with a remedy, if any has one. Families that could not be advised
// count only where no other was searched.
func (r *Ranking) Nearest() *Rejection {
	anyEligible := len(r.eligibleSpace().Families) > 0
	var nearest *Rejection
	for i := range r.Rejected {
		x := &r.Rejected[i]
		if x.Named() || anyEligible && !r.Eligible(models.Family(x.Name)) {
			continue
		}
		if nearest == nil || slices.Compare(x.distance(), nearest.distance()) < 0 {
			nearest = x
		}
	}
	return nearest
}

// distance is compared item by item.
func (r *Rejection) distance() []float64 {
	violation := math.Inf(1)
	if r.Closest != nil {
		violation = constraints.Violation(r.Closest.Checks)
	}
	switch {
	case r.Cheapest != nil:
		return []float64{0, r.Cheapest.Capital}
	case len(r.Remedies) > 0:
		return []float64{1, violation}
	case len(r.Combination) > 0:
		return []float64{2, violation}
	default:
		return []float64{3, violation}
	}
}

// explain finds why each family or named option is not ranked, and the remedies. That can take longer than the search.
func (r *Ranking) explain(ctx context.Context) (err error) {
	complies := func(f search.FamilyResult) bool { return f.LeastEnergy != nil }
	failed := slices.DeleteFunc(slices.Clone(r.Search.Families), complies)
	r.Rejected, err = sideBySide(failed, func(f search.FamilyResult) (Rejection, error) {
		return r.reject(ctx, f, r.Search.Certified)
	})
	for _, o := range r.Named {
		if !o.Compliant() {
			r.Rejected = append(r.Rejected, Rejection{Label: o.Label, Name: o.Name, Closest: o, Cause: FailsChecks})
		}
	}
	return err
}

func (s *Study) reject(ctx context.Context, f search.FamilyResult, certified bool) (Rejection, error) {
	r := Rejection{Label: familyLabel(f.Family), Name: string(f.Family), Cause: FailsChecks, Closest: s.found(f.Closest)}
	switch {
	case f.Designs == 0:
		r.Cause = NoDesigns
	case f.Closest == nil:
		r.Cause = Blocked
	}
	if !certified {
		_, missed, err := s.grid(f.Family).FirstCompliant(ctx)
		if missed || err != nil {
			r.Cause = Missed
			return r, err
		}
	}

	const stage = "finding remedies"
	if s.Progress != nil {
		s.Progress(stage, 0, 0)
	}
	space := s.Project.Space
	space.Families = []models.Family{f.Family}
	var err error
	r.Cheapest, err = s.cheapest(ctx, stage, space)
	if err != nil {
		return r, err
	}
	aside := !s.Eligible(f.Family) && len(s.eligibleSpace().Families) > 0
	if s.FewRemedies && (aside || r.Cheapest != nil) {
		return r, nil
	}
	// Flimsier parts are no answer to a budget.
	stated := func(key remedy.Key) bool { return r.Cheapest != nil || s.Project.States(string(key)) }
	r.Remedies, r.Combination, err = remedy.Find(ctx, s.Site, grid.Spec(space), f.Family, stated)
	return r, err
}

// cheapest searches one family without the budget. With free energy, the least lifetime cost is the least capital.
func (s *Study) cheapest(ctx context.Context, stage string, space search.Space) (*Option, error) {
	if s.Site.Economics.Budget == 0 {
		return nil, nil
	}
	free := *s.Site
	free.Economics.Budget, free.Economics.Price = 0, models.Monthly{}
	result, err := s.prove(ctx, stage, &free, space)
	if err != nil || result.Families[0].LeastLifetime == nil {
		return nil, err
	}
	d, err := s.grid(space.Families[0]).Evaluate(s.evaluator, result.Families[0].LeastLifetime.Rack)
	return s.found(d), err
}
