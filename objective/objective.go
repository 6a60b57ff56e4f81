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

// Evaluator prices racks at one site. It is safe for concurrent use.
type Evaluator struct {
	site    models.Site
	flow    models.Monthly // mean turbine flow, m³/s
	weights models.Monthly
	seasons []physics.Season // of a new rack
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
	e.seasons = physics.Seasons(site, site.Clogging, e.weights)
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
	s := physics.Of(site, rack)
	s.Seasons = e.seasons
	d := design(s)
	d.Checks = constraints.Evaluate(site, rack)
	d.Warnings = append(d.Warnings, message.Strings(s.Unbuildable())...)
	return d, nil
}

// Existing prices today's rack, with its own clogging and no capital. It stands already, so it
// skips the budget and the sizing checks. It is nil if the site has none.
func (e *Evaluator) Existing() *Design {
	rack, ok := e.site.Today()
	if !ok {
		return nil
	}
	s := physics.Of(&e.site, rack)
	s.Seasons, s.Standing = physics.Seasons(&e.site, e.site.ExistingClogging, e.weights), true
	d := design(s)
	rack.BarDepth = cmp.Or(rack.BarDepth, rack.Thickness) // which only the sizing checks would read
	d.Checks = slices.DeleteFunc(constraints.Evaluate(&e.site, rack), func(c constraints.Check) bool {
		return c.Name == constraints.Budget || physics.CheckNamed(c.Name).Purpose == physics.SizesSteel
	})
	return d
}

// design gives all of a subject's figures but its checks.
func design(s *physics.Subject) *Design {
	worst := 0.0
	for _, season := range s.Seasons {
		worst = max(worst, season.Clogging)
	}
	return &Design{
		Rack:         s.Rack,
		Loss:         s.Loss(),
		HeadLoss:     s.Of("ΔH") / 1e3,
		EnergyLoss:   s.Of("ΣE"),
		EnergyCost:   s.Of("Ce"),
		Capital:      s.Of("I"),
		LifetimeCost: s.Of("Cl"),
		Warnings:     message.Strings(s.Doubts(worst)),
	}
}

// LifetimeCost is the capital plus the present value of the yearly energy cost and upkeep.
func LifetimeCost(e models.Economics, capital, energyCost float64) float64 {
	return capital + (energyCost+e.Maintenance*capital)*PresentValue(e)
}

// PresentValue is today's worth of 1 a year over the lifetime: (1 − (1+i)^−n)/i, or n where i = 0.
func PresentValue(e models.Economics) float64 { return physics.PresentValue(e) }
