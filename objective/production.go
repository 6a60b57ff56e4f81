package objective

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/models"
)

// Production is the plant's output in MWh a year, before stops, head loss and bypass.
// It is 0 where the head is unknown.
func (e *Evaluator) Production() float64 {
	energy, _ := e.worth(e.flow)
	return energy
}

// worth is what each month's mean flow yields in a year, in MWh and in money.
func (e *Evaluator) worth(flow models.Monthly) (energy, money float64) {
	plant := e.site.Plant
	for month, hours := range models.MonthHours() {
		mwh := models.WaterDensity * models.Gravity * plant.Efficiency * plant.Head * flow[month] * hours / 1e6
		energy += mwh
		money += mwh * e.site.Economics.Price[month]
	}
	return energy, money
}

// BypassFlow is the flow through the bypass, in m³/s.
func (e *Evaluator) BypassFlow() float64 { return e.site.BypassFlow() }

// BypassEntrance gives the velocity (m/s) and the area (m²) of the bypass entrances, all together, for a family.
func (e *Evaluator) BypassEntrance(of models.Family) (velocity, area float64) {
	factor := e.site.Bypass.VelocityFactor
	if factor == 0 {
		factor = 1
		if family.Named(of).Sloped {
			factor = 1.25 // Raynal et al. 2013, §5
		}
	}
	velocity = factor * e.site.ApproachVelocity()
	return velocity, e.BypassFlow() / velocity
}

// BypassLoss gives the generation that the bypass takes, in MWh and in money a year.
// The bypass flow counts towards the residual flow, unless the site says that it lies beyond
// it, and costs nothing while the river spills or the turbine is stopped. Without river flows,
// the flow beyond the residual is charged for the full-load hours, as an estimate.
// The loss is the same for every rack, so no objective includes it. It is 0 where the head is unknown.
func (e *Evaluator) BypassLoss() (energy, cost float64) {
	return e.worth(e.bypassed(e.flow))
}

// bypassed is the mean flow that the bypass takes from the turbine in each month, of the flow that it had.
func (e *Evaluator) bypassed(had models.Monthly) models.Monthly {
	lost := e.toBypass()
	for month, stopped := range e.site.Stops.Shares() {
		lost[month] = (1 - stopped) * min(lost[month], had[month])
	}
	return lost
}
