package study

import (
	"math"
	"time"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// bypassStep is one step of the bypass flow, as a share of the design discharge.
const bypassStep = 0.01

// WaterPrices says what the water costs, a step at a time. The rack stays as it is.
type WaterPrices struct {
	Flows  []FlowPrice
	Months []MonthPrice
}

// WaterPrice is a change of the ledger.
type WaterPrice struct{ Yearly, WholeCost float64 }

// FlowPrice is that of a step of the bypass flow.
type FlowPrice struct {
	From, To float64 // m³/s
	WaterPrice
}

// MonthPrice holds what one month's bypass costs against none in that month, and likewise
// a stop of the turbine for all of it, less the bypass water and head loss that the stop saves.
type MonthPrice struct {
	Month        time.Month
	Open         bool    // the bypass, under the present terms
	Stopped      float64 // the share of its time, likewise
	Bypass, Stop WaterPrice
}

// priceWater gives nil without a head, or without a rack.
func (s *Study) priceWater(o *Option) (*WaterPrices, error) {
	if o == nil || s.Site.Plant.Head == 0 {
		return nil, nil
	}
	pricer := waterPricer{site: *s.Site, rack: o.Rack}
	pricer.site.River = forManyTerms(s.Site)
	prices := new(WaterPrices)

	flow, step := s.Bypass.Flow, bypassStep*s.Site.Plant.Discharge
	present := pricer.yearly(func(*models.Site) {})
	for _, to := range []float64{flow + step, flow - step} {
		if to < -step*formula.Tolerance {
			continue
		}
		to = max(to, 0)
		changed := pricer.yearly(func(site *models.Site) { site.Bypass.Share, site.Bypass.Flow = 0, to })
		prices.Flows = append(prices.Flows, FlowPrice{From: flow, To: to, WaterPrice: pricer.price(changed - present)})
	}

	closed := pricer.yearly(func(site *models.Site) { site.Bypass.Open = [12]bool{} })
	running := pricer.yearly(func(site *models.Site) { site.Stops = models.Stops{} })
	for month, share := range s.Site.Stops.Shares() {
		var only [12]bool
		only[month] = true
		open := pricer.yearly(func(site *models.Site) { site.Bypass.Open = only })
		stopped := pricer.yearly(func(site *models.Site) { site.Stops = models.Stops{Months: only} })
		prices.Months = append(prices.Months, MonthPrice{
			Month: time.Month(month + 1), Open: s.Site.Bypass.Open[month], Stopped: share,
			Bypass: pricer.price(open - closed), Stop: pricer.price(stopped - running),
		})
	}
	return prices, pricer.err
}

// waterPricer prices one rack under changed terms, and keeps any error.
type waterPricer struct {
	site models.Site
	rack models.Rack
	err  error
}

// yearly sums the ledger's yearly costs under a change.
func (p *waterPricer) yearly(change func(*models.Site)) float64 {
	site := p.site
	change(&site)
	var design *objective.Design
	evaluator, err := objective.New(&site)
	if err == nil {
		design, err = evaluator.Evaluate(p.rack)
	}
	if err != nil {
		p.err = err
		return math.NaN()
	}
	ledger := Ledger{Ledger: evaluator.Ledger(design, nil)}
	return ledger.Sum().YearlyCost
}

func (p *waterPricer) price(yearly float64) WaterPrice {
	return WaterPrice{Yearly: yearly, WholeCost: yearly * objective.PresentValue(p.site.Economics)}
}
