// Package objective turns a rack's head loss into energy and money.
package objective

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Objective is the cost to minimise.
type Objective string

// The objectives.
const (
	Energy   Objective = "energy"   // the yearly cost of the energy lost
	Lifetime Objective = "lifetime" // capital, upkeep and energy, discounted
)

// Of gives a design's cost under the objective.
func (o Objective) Of(d *Design) float64 {
	if o == Lifetime {
		return d.LifetimeCost
	}
	return d.EnergyCost
}

// Better reports whether a beats b. Costs within 1e-9 of each other tie, and the lower capital wins.
func (o Objective) Better(a, b *Design) bool {
	costA, costB := o.Of(a), o.Of(b)
	if math.Abs(costA-costB) <= formula.Tolerance*min(costA, costB) {
		return a.Capital < b.Capital
	}
	return costA < costB
}

// Design is a rack with all its figures at one site.
type Design struct {
	Rack   models.Rack
	Loss   models.Loss // clean
	Checks []constraints.Check

	HeadLoss     float64 // m, clean, at the design discharge
	EnergyLoss   float64 // MWh a year, with clogging
	EnergyCost   float64 // a year
	Capital      float64
	LifetimeCost float64

	// Warnings say where the figures leave the evidence.
	Warnings []string
}

// Compliant reports whether every check passes.
func (d *Design) Compliant() bool {
	return !slices.ContainsFunc(d.Checks, func(c constraints.Check) bool { return !c.Pass() })
}

// FishCompliant reports whether the gap, the overlap and the velocities pass, whatever the
// checks of room, money and steel say.
func (d *Design) FishCompliant() bool {
	return !slices.ContainsFunc(d.Checks, func(c constraints.Check) bool {
		rule := physics.CheckNamed(c.Name)
		return !c.Pass() && (rule == nil || rule.Purpose == physics.ProtectsFish)
	})
}

// Evaluator prices racks at one site with the readable formulas of package models.
// It is safe for concurrent use.
type Evaluator struct {
	site    models.Site
	flow    models.Monthly // mean turbine flow, m³/s
	weights models.Monthly
	// toBypass is the flow that the bypass takes. That needs a pass over the river, which a search can do without.
	toBypass func() models.Monthly
}

// New checks the site and reduces its river to twelve numbers, so that the cost of a
// rack does not grow with the record. It keeps a shallow copy of the site.
func New(site *models.Site) (*Evaluator, error) {
	if err := site.Validate(); err != nil {
		return nil, err
	}
	e := &Evaluator{site: *site}
	e.toBypass = sync.OnceValue(e.site.BypassedFlow)
	var cubes models.Monthly
	e.flow, cubes = site.TurbineFlow()
	stopped := site.Stops.Shares()
	section := site.Channel.Width * site.Channel.Depth
	for month, hours := range models.MonthHours() {
		watts := models.WaterDensity * site.Plant.Efficiency / (2 * section * section) * cubes[month]
		e.weights[month] = watts * (1 - stopped[month]) * hours / 1e6
	}
	return e, nil
}

// Weights gives the MWh that a rack with ξ = 1 loses in each month, while the turbine is not stopped.
func (e *Evaluator) Weights() models.Monthly { return e.weights }

// Evaluate prices a new rack, with its rows and piers as given. See [constraints.WithFewestRows].
func (e *Evaluator) Evaluate(rack models.Rack) (*Design, error) {
	site := &e.site
	if err := rack.Validate(site); err != nil {
		return nil, err
	}
	g := rack.Geometry(site)
	d := e.design(rack, site.Clogging, physics.BillOf(site, &rack, &g).Capital())
	d.Checks, d.Warnings = constraints.Evaluate(site, rack), append(d.Warnings, message.Strings(physics.Unbuildable(site, rack))...)
	return d, nil
}

// Existing prices today's rack, with its own clogging and no capital. It stands already, so it
// skips the budget and the sizing checks. It is nil if the site has none.
func (e *Evaluator) Existing() *Design {
	rack, ok := e.site.Today()
	if !ok {
		return nil
	}
	d := e.design(rack, e.site.ExistingClogging, 0)
	rack.BarDepth = cmp.Or(rack.BarDepth, rack.Thickness) // which only the sizing checks would read
	d.Checks = slices.DeleteFunc(constraints.Evaluate(&e.site, rack), func(c constraints.Check) bool {
		return c.Name == constraints.Budget || physics.CheckNamed(c.Name).Purpose == physics.SizesSteel
	})
	return d
}

func (e *Evaluator) design(rack models.Rack, clogging models.Monthly, capital float64) *Design {
	site := &e.site
	d := &Design{
		Rack:     rack,
		Loss:     rack.Loss(site, 0),
		Capital:  capital,
		Warnings: message.Strings(physics.Doubts(site, rack, slices.Max(clogging[:]))),
	}
	xi, pricedAt := d.Loss.Total(), 0.0
	d.HeadLoss = site.HeadLoss(xi)
	for month, share := range clogging {
		if share != pricedAt {
			xi, pricedAt = rack.Loss(site, share).Total(), share
		}
		d.EnergyLoss += xi * e.weights[month]
		d.EnergyCost += xi * e.weights[month] * site.Economics.Price[month]
	}
	d.LifetimeCost = LifetimeCost(site.Economics, capital, d.EnergyCost)
	return d
}

// LifetimeCost is the capital plus the present value of the yearly energy cost and upkeep.
func LifetimeCost(e models.Economics, capital, energyCost float64) float64 {
	return capital + (energyCost+e.Maintenance*capital)*PresentValue(e)
}

// PresentValue is today's worth of 1 a year over the lifetime: (1 − (1+i)^−n)/i, or n where i = 0.
func PresentValue(e models.Economics) float64 {
	if e.DiscountRate == 0 {
		return e.Lifetime
	}
	return -math.Expm1(-e.Lifetime*math.Log1p(e.DiscountRate)) / e.DiscountRate
}
