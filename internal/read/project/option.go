package project

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// Option is a bid or an idea, to rank beside the search's own designs.
type Option struct {
	Name string
	Rack models.Rack
	// These say that a count was left out.
	FewestSpacers, FewestSupports, BestPiers bool
	Capital                                  *float64 // quoted; nil to estimate
}

// Build gives the option's rack at a site, with all that was left out filled in. Its piers
// are those of the bay with the least lifetime cost, among the bays whose beams and row
// share pass if any does. The evaluator is the site's.
func (o Option) Build(site *models.Site, e *objective.Evaluator, bays []float64) models.Rack {
	rack := o.Rack
	if o.FewestSupports {
		rack.SupportRows = physics.Of(site, rack).FewestSupports()
	}
	if o.FewestSpacers {
		rack.SpacerRows = physics.Of(site, rack).FewestSpacers()
	}
	if !o.BestPiers {
		return o.fitted(site, physics.WithBeam(site, rack))
	}
	var best *objective.Design
	for _, bay := range bays {
		d, err := e.Evaluate(physics.WithBay(site, rack, bay))
		if err == nil && (best == nil || carried(d) && !carried(best) || carried(d) == carried(best) && objective.Lifetime.Better(d, best)) {
			best = d
		}
	}
	if best == nil {
		return o.fitted(site, physics.WithBay(site, rack, slices.Max(bays)))
	}
	return best.Rack
}

// fitted keeps a beam that we have sized from making the rack impossible. Where it would fill
// the section, the rack gets the largest that the limit on rows allows, and so fails on its stress.
func (o Option) fitted(site *models.Site, rack models.Rack) models.Rack {
	if o.Rack.BeamSize != 0 || rack.Geometry(site).RowShare < 1 {
		return rack
	}
	for steps := math.Round(rack.BeamSize*physics.BeamStepsPerMetre) - 1; steps >= 1 && rack.Geometry(site).RowShare > physics.MaxRowShare; steps-- {
		rack.BeamSize = steps / physics.BeamStepsPerMetre
	}
	return rack
}

func carried(d *objective.Design) bool {
	return !slices.ContainsFunc(d.Checks, func(c constraints.Check) bool {
		return !c.Pass() && (c.Name == constraints.SupportBending || c.Name == constraints.RowShare)
	})
}
