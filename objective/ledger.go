package objective

import (
	"math"

	"github.com/fishrack/fishrack/models"
)

// Item names a line of the ledger.
type Item string

// The ledger's items, in its order.
const (
	Rack         Item = "rack"          // its capital and upkeep
	BypassWorks  Item = "bypass_works"  // likewise
	HeadLoss     Item = "head_loss"     // beyond that of today's rack, under the same terms
	BypassWater  Item = "bypass_water"  // the generation that the bypass takes
	Stops        Item = "stops"         // the generation lost while the turbine is stopped for the fish
	ResidualFlow Item = "residual_flow" // that lost or won by another residual flow or take share than today's
)

// Line is what one item costs. Its figures are NaN where they are unknown.
type Line struct {
	Item         Item
	Capital      float64
	EnergyLoss   float64 // MWh a year
	YearlyCost   float64
	LifetimeCost float64 // the capital and the present value of the yearly cost
}

// Known reports whether the line is priced.
func (l Line) Known() bool { return !math.IsNaN(l.LifetimeCost) }

// Ledger sets a rack and a licence's terms against the plant as it runs today: with today's
// residual flow and rack, no bypass and no stops. Dewatering, outage and planning are not in it.
//
// Without the bypass's capital, that line is unknown and is left out of the sum. Without the
// plant's head, the last three lines and the three figures below are unknown, and NaN.
type Ledger struct {
	Lines          []Line // one for each [Item]
	WholeCost      float64
	Revenue        float64 // a year, as the plant runs today
	ShareOfRevenue float64 // of the whole cost, spread over the years; NaN where there is no revenue
}

// Ledger prices a design of this evaluator under its site's terms. To keep today's rack, pass
// [Evaluator.Existing]; for a quote, set the design's Capital to it. Where those terms change the
// residual flow or the take share, today is the evaluator of the site before that change; otherwise it may be nil.
func (e *Evaluator) Ledger(d *Design, today *Evaluator) *Ledger {
	if today == nil {
		today = e
	}
	money := e.site.Economics
	years := PresentValue(money)
	unknown := math.NaN()

	line := func(item Item, capital, energy, yearly float64) Line {
		return Line{
			Item: item, Capital: capital, EnergyLoss: energy,
			YearlyCost: yearly, LifetimeCost: capital + yearly*years,
		}
	}
	works := func(item Item, capital *float64) Line {
		if capital == nil {
			return line(item, unknown, unknown, unknown)
		}
		return line(item, *capital, 0, money.Maintenance**capital)
	}
	water := func(item Item, flow models.Monthly) Line {
		if e.site.Plant.Head == 0 {
			return line(item, unknown, unknown, unknown)
		}
		energy, cost := e.worth(flow)
		return line(item, 0, energy, cost)
	}

	headEnergy, headCost := d.EnergyLoss, d.EnergyCost
	if existing := e.Existing(); existing != nil {
		headEnergy -= existing.EnergyLoss
		headCost -= existing.EnergyCost
	}
	// The water goes in turn: to the river, then in the stops, and of the rest to the bypass.
	flow := e.flowAfter(today)
	var released, stopped models.Monthly
	for month, share := range e.site.Stops.Shares() {
		released[month] = today.flow[month] - flow[month]
		stopped[month] = share * flow[month]
	}
	l := &Ledger{WholeCost: unknown, Revenue: unknown, ShareOfRevenue: unknown, Lines: []Line{
		works(Rack, &d.Capital),
		works(BypassWorks, e.site.Bypass.Capital),
		line(HeadLoss, 0, headEnergy, headCost),
		water(BypassWater, e.bypassed(flow)),
		water(Stops, stopped),
		water(ResidualFlow, released),
	}}
	if e.site.Plant.Head == 0 {
		return l
	}
	l.WholeCost = 0
	for _, line := range l.Lines {
		if line.Known() {
			l.WholeCost += line.LifetimeCost
		}
	}
	_, l.Revenue = e.worth(today.flow)
	if l.Revenue > 0 {
		l.ShareOfRevenue = l.WholeCost / years / l.Revenue
	}
	return l
}

// flowAfter is the mean turbine flow once the residual flow has changed from today's. The river's flows
// tell it. Without them the change counts for the full-load hours, and for no more than the turbine takes.
func (e *Evaluator) flowAfter(today *Evaluator) models.Monthly {
	if e.site.River.Known() {
		return e.flow
	}
	plant := e.site.Plant
	before := today.site.ResidualFlows()
	var flow models.Monthly
	for month, after := range e.site.ResidualFlows() {
		change := min(max(after-before[month], -plant.Discharge), plant.Discharge)
		flow[month] = e.flow[month] * (1 - change/plant.Discharge)
	}
	return flow
}
