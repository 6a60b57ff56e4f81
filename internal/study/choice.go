package study

import (
	"cmp"
	"context"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// The bars of the usual rack, in m: those of real sites in Raynal et al. 2013 and Lemkecher et al. 2022.
const (
	UsualThickness = 0.010
	UsualBarDepth  = 0.080
)

// Choice is a rack that the user may choose, with the value of the key rack that does so.
type Choice struct {
	Name   string
	Option *Option
}

// Choices lists the compliant families by their least lifetime cost, the usual rack, and every named option.
func (r *Ranking) Choices() []Choice {
	var choices []Choice
	for _, o := range append(r.BestValue(), r.Usual) {
		if o != nil && r.named(o.Name) == nil {
			choices = append(choices, Choice{Name: o.Name, Option: o})
		}
	}
	for _, o := range r.Named {
		choices = append(choices, Choice{Name: o.Name, Option: o})
	}
	return choices
}

// With gives a copy of the ranking whose verdict is for an option of the same study.
func (r *Ranking) With(o *Option) *Ranking {
	chosen := *r
	chosen.Verdict = r.verdictOn(o.Name, o)
	return &chosen
}

// Departs reports whether the verdict is for another rack than the one that we advise.
func (r *Ranking) Departs() bool {
	return r.Verdict.Chosen != "" && !r.Verdict.Option.Same(r.Advice.Option)
}

// choose gives the verdict on the rack that the project names, or else our advice.
func (r *Ranking) choose(ctx context.Context) error {
	name := r.Project.Rack
	if name == "" {
		r.Verdict = r.Advice
		return nil
	}
	var closest *Option
	var err error
	chosen := r.named(name)
	switch {
	case chosen != nil:
	case name == project.Usual:
		chosen, closest, err = r.usual(ctx)
		r.Usual = chosen
	default:
		chosen, closest, err = r.bestOf(ctx, models.Family(name))
	}
	r.Verdict = r.verdictOn(name, cmp.Or(chosen, closest))
	return err
}

// verdictOn takes an option that is nil where the chosen kind of rack has no design at all.
func (r *Ranking) verdictOn(name string, o *Option) Verdict {
	v := Verdict{Action: None, Option: o, Chosen: name}
	switch {
	case o == nil:
	case o.Same(r.Advice.Option):
		v.Action, v.Option = r.Advice.Action, r.Advice.Option
	case o.Standing && o.FishCompliant():
		v.Action = Keep
	case !o.Standing && o.Compliant():
		v.Action = Build
	}
	return v
}

func (s *Study) named(name string) *Option {
	for _, o := range s.Named {
		if o.Name == name {
			return o
		}
	}
	return nil
}

// bestOf gives a family's rack of least lifetime cost, or else its closest. A family that was not searched is now.
func (r *Ranking) bestOf(ctx context.Context, of models.Family) (best, closest *Option, err error) {
	found := r.Search.Families
	i := slices.IndexFunc(found, func(f search.FamilyResult) bool { return f.Family == of })
	if i >= 0 && (r.Search.Certified || found[i].LeastLifetime != nil) {
		return r.found(found[i].LeastLifetime), r.found(found[i].Closest), nil
	}
	space := r.Project.Space
	space.Families = []models.Family{of}
	return r.bestIn(ctx, space)
}

// usual searches the proven families with the usual bars alone, whatever sizes the site file lists.
func (s *Study) usual(ctx context.Context) (best, closest *Option, err error) {
	space := s.Project.Space.Proven()
	if len(space.Families) == 0 {
		return nil, nil, nil
	}
	space.Profiles = []models.Profile{s.Project.Rectangular}
	space.Thicknesses, space.BarDepths = []float64{UsualThickness}, []float64{UsualBarDepth}
	best, closest, err = s.bestIn(ctx, space)
	if o := cmp.Or(best, closest); o != nil {
		o.Label, o.Name = message.New("option.usual"), project.Usual
	}
	return best, closest, err
}

// bestIn sweeps a space for its rack of least lifetime cost. Where none complies, it gives the closest.
func (s *Study) bestIn(ctx context.Context, space search.Space) (best, closest *Option, err error) {
	result, err := s.prove(ctx, "searching", s.Site, space)
	if err != nil {
		return nil, nil, err
	}
	if d := result.Best(objective.Lifetime, true); d != nil {
		return s.found(d), nil, nil
	}
	var nearest *objective.Design
	for _, f := range result.Families {
		d := f.Closest
		if d != nil && (nearest == nil || constraints.Violation(d.Checks) < constraints.Violation(nearest.Checks)) {
			nearest = d
		}
	}
	return nil, s.found(nearest), nil
}

// rackLabel words a value of the key rack.
func (s *Study) rackLabel(name string) message.Value {
	switch {
	case s.named(name) != nil:
		return message.Text(name)
	case name == project.Usual:
		return message.New("option.usual")
	default:
		return familyLabel(models.Family(name))
	}
}

// ChoiceLabel names the chosen rack.
func (r *Ranking) ChoiceLabel() message.Value { return r.rackLabel(r.Verdict.Chosen) }
