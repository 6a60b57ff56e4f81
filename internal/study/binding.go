package study

import (
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// Binding names the checks that sit on their limit, or that alone or with others stop a
// better design one step away: a row fewer, a smaller beam, or the next gap, angle, thickness or depth.
func (s *Study) Binding(o *Option, by objective.Objective) []constraints.Name {
	if o == nil || o.Standing {
		return nil
	}
	stops, g := map[constraints.Name]bool{}, s.grid(o.Rack.Family)
	own, err := s.evaluator.Evaluate(o.Rack) // with estimated capital, like its neighbours
	if err != nil {
		return nil
	}
	for _, rack := range s.neighbours(o.Rack) {
		if d, err := g.Evaluate(s.evaluator, rack); err == nil && by.Better(d, own) {
			for _, check := range d.Checks {
				stops[check.Name] = stops[check.Name] || !check.Pass()
			}
		}
	}
	var names []constraints.Name
	for _, check := range o.Checks {
		if stops[check.Name] || check.Margin() <= formula.Tolerance {
			names = append(names, check.Name)
		}
	}
	return names
}

func (s *Study) neighbours(rack models.Rack) []models.Rack {
	space := s.Project.Space
	fewerSpacers, fewerSupports := rack, rack
	fewerSpacers.SpacerRows -= physics.Of(s.Site, rack).SpacerStep()
	fewerSupports.SupportRows--
	fewerSupports.BeamSize = 0
	if fewerSupports.SupportRows == 0 {
		fewerSupports.Piers = 0
	}
	racks := []models.Rack{fewerSpacers, fewerSupports}
	if smaller := rack; rack.BeamSize > 0 {
		smaller.BeamSize -= 1.0 / physics.BeamStepsPerMetre
		racks = append(racks, smaller)
	}

	angles, ratios := grid.Spec(space).Ranges(rack.Family)
	for _, up := range []bool{false, true} {
		sign := -1.0
		if up {
			sign = 1
		}
		gap, angle, thickness, depth := rack, rack, rack, rack
		gap.Gap += sign * space.GapStep
		angle.Angle += sign * space.AngleStep
		thickness.Thickness = next(space.Thicknesses, rack.Thickness, up)
		depth.BarDepth = next(space.BarDepths, rack.BarDepth, up)
		for _, r := range []models.Rack{gap, angle, thickness, depth} {
			if r.Profile.Section == models.Circle {
				r.BarDepth = r.Thickness
			}
			if angles.Holds(r.Angle) && ratios.Holds(r.Gap/r.Thickness) {
				racks = append(racks, constraints.WithFewestRows(s.Site, r))
			}
		}
	}
	return racks
}

// next is the nearest size above or below the given one, or that one if there is none.
func next(sizes []float64, size float64, up bool) float64 {
	beyond := slices.DeleteFunc(slices.Clone(sizes), func(x float64) bool { return x == size || x > size != up })
	switch {
	case len(beyond) == 0:
		return size
	case up:
		return slices.Min(beyond)
	default:
		return slices.Max(beyond)
	}
}
