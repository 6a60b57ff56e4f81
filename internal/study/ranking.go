package study

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// Ranking is the main answer.
type Ranking struct {
	*Study
	Search   *search.Result
	Options  []*Option // compliant, best first
	Rejected []Rejection

	// These are nil where no option may be recommended. Recommended is one of the other two.
	Recommended, LeastEnergy, LeastLifetime *Option
	// Upgrade leads from LeastLifetime to LeastEnergy; it is nil where they are the same.
	Upgrade *Step
	// Replacement leads from today's rack to LeastEnergy; it is nil without either.
	Replacement *Step
	Close       [][2]*Option // pairs that the formulas cannot tell apart, the better first

	// Advice is our own verdict. Verdict is the same, unless the user has chosen a rack.
	Advice, Verdict Verdict
	// ByEnergy and ByLifetime hold each family's best under that cost and the compliant bids, best first.
	ByEnergy, ByLifetime []*Option
	// Usual has the least lifetime cost with the bars that are usually built. It is nil where none complies.
	Usual *Option
	// Rows are the options with, under a name of its own, the best under the other objective
	// if it is none of them. So the advised rack has a row.
	Rows []*Option
}

// Rank searches every family, ranks the best of each beside the named options, and says why the rest fail.
func (s *Study) Rank(ctx context.Context) (*Ranking, error) {
	result, err := search.Optimise(ctx, s.Site, s.Project.Space,
		search.Settings{Method: s.Method, Seed: s.Seed, Progress: s.progress("searching")})
	if err != nil {
		return nil, err
	}
	r, err := s.rank(ctx, result)
	if err != nil {
		return nil, err
	}
	if r.Usual == nil {
		r.Usual, _, err = s.usual(ctx)
	}
	if err != nil {
		return nil, err
	}
	return r, r.explain(ctx)
}

// rank orders what a search found, and gives the verdict.
// It searches again only for a chosen rack that is not among them.
func (s *Study) rank(ctx context.Context, result *search.Result) (*Ranking, error) {
	r := &Ranking{Study: s, Search: result}
	r.ByEnergy, r.ByLifetime = s.ranked(result, objective.Energy), s.ranked(result, objective.Lifetime)
	r.LeastEnergy, r.LeastLifetime = s.firstAdvisable(r.ByEnergy), s.firstAdvisable(r.ByLifetime)
	r.Options = r.By(s.Objective)
	r.Recommended = s.firstAdvisable(r.Options)
	if r.Recommended != nil {
		if s.Existing != nil {
			r.Replacement = s.step(s.Existing, r.LeastEnergy)
		}
		if !r.LeastEnergy.Same(r.LeastLifetime) {
			r.Upgrade = s.step(r.LeastLifetime, r.LeastEnergy)
		}
	}
	r.Close = s.closePairs(r.Options, r.Recommended, s.Objective)
	r.Rows = r.rows()
	r.Advice = r.advice()
	return r, r.choose(ctx)
}

// By gives the compliant options in the order of a cost.
func (r *Ranking) By(cost objective.Objective) []*Option {
	if cost == objective.Lifetime {
		return r.ByLifetime
	}
	return r.ByEnergy
}

// BestValue gives each searched family's rack of least lifetime cost, cheapest first.
func (r *Ranking) BestValue() []*Option {
	return slices.DeleteFunc(slices.Clone(r.ByLifetime), (*Option).Named)
}

func (r *Ranking) rows() []*Option {
	by, other := r.Alternative()
	if other == nil || slices.ContainsFunc(r.Options, other.Same) {
		return r.Options
	}
	renamed := *other
	if renamed.Label = message.New("option.least_lifetime").With("name", other.Label); by == objective.Energy {
		renamed.Label = message.New("option.least_energy").With("name", other.Label)
	}
	renamed.Name = message.English.Say(renamed.Label)
	return Sorted(append(slices.Clone(r.Options), &renamed), r.Objective)
}

// Concerned lists the racks that the answer advises or sets beside that one, and the user's own options.
// The verdict's is first.
func (r *Ranking) Concerned() []*Option {
	return slices.Concat([]*Option{r.Verdict.Option, r.Advice.Option, r.LeastEnergy, r.LeastLifetime}, r.Named)
}

// Alternative gives the other objective, and the best eligible option under it, if any.
func (r *Ranking) Alternative() (objective.Objective, *Option) {
	if r.Objective == objective.Lifetime {
		return objective.Energy, r.LeastEnergy
	}
	return objective.Lifetime, r.LeastLifetime
}

func (s *Study) ranked(result *search.Result, by objective.Objective) []*Option {
	var options []*Option
	for _, f := range result.Families {
		if best := f.Best(by); best != nil {
			options = append(options, s.found(best))
		}
	}
	for _, o := range s.Named {
		if o.Compliant() {
			options = append(options, o)
		}
	}
	return Sorted(options, by)
}

// Sorted puts options in the order of a cost, in place.
func Sorted(options []*Option, by objective.Objective) []*Option {
	slices.SortStableFunc(options, func(a, b *Option) int {
		switch {
		case by.Better(a.Design, b.Design):
			return -1
		case by.Better(b.Design, a.Design):
			return 1
		}
		return 0
	})
	return options
}

func (s *Study) firstAdvisable(options []*Option) *Option {
	for _, o := range options {
		if s.Advisable(o) {
			return o
		}
	}
	return nil
}

// Ties lists the options that may be advised, and that the formulas cannot tell from the advised rack.
func (r *Ranking) Ties() []*Option {
	var ties []*Option
	for _, pair := range r.closePairs(r.By(r.Lead()), r.Advice.Option, r.Lead()) {
		if pair[0] == r.Advice.Option && r.Advisable(pair[1]) {
			ties = append(ties, pair[1])
		}
	}
	return ties
}

// closePairs compares each option with the next, and the recommended one with all below it.
// Two are too close to call when either formula's range covers the difference in cost.
func (s *Study) closePairs(options []*Option, recommended *Option, by objective.Objective) [][2]*Option {
	years := 1.0
	if by == objective.Lifetime {
		years = objective.PresentValue(s.Site.Economics)
	}
	var pairs [][2]*Option
	for i, a := range options {
		for j, b := range options[i+1:] {
			doubt := years * max(a.EnergyCost*a.FormulaRange, b.EnergyCost*(1-1/(1+b.FormulaRange)))
			if (j == 0 || a == recommended) && by.Of(b.Design)-by.Of(a.Design) < doubt {
				pairs = append(pairs, [2]*Option{a, b})
			}
		}
	}
	return pairs
}
