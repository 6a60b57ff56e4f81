package models

import (
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/key"
)

// This file has the likely ranges that rest on other keys. All are assumed: wide enough for real
// sites, and narrow enough that a usual value a hundred times off falls outside.

// anyValue doubts nothing.
var anyValue = key.Range{High: math.Inf(1)}

// stagnant is the velocity, in m/s, below which the discharge, the width or the depth is in doubt.
// The proportions of the section then say which.
const stagnant = 0.03

func (s *Site) likelyWidth() key.Range {
	if s.ApproachVelocity() >= stagnant || s.Channel.Width < s.Channel.Depth {
		return anyValue
	}
	return key.Range{Low: 0.2, High: 25}.Times(s.Channel.Depth)
}

func (s *Site) likelyDepth() key.Range {
	if s.ApproachVelocity() >= stagnant || s.Channel.Depth < s.Channel.Width {
		return anyValue
	}
	return key.Range{Low: 0.04, High: 5}.Times(s.Channel.Width)
}

func (s *Site) likelyDischarge() key.Range {
	c := s.Channel
	if c.Width > s.likelyWidth().High || c.Depth > s.likelyDepth().High {
		return anyValue
	}
	return key.Range{Low: stagnant, High: math.Sqrt(Gravity * c.Depth)}.Times(c.Width * c.Depth)
}

// likelyHead ends at about 100 MW. A small plant may well have a high head.
func (s *Site) likelyHead() key.Range {
	return key.Range{Low: 0.5, High: min(1500, 12_000/s.Plant.Discharge)}
}

// likelyResidual ends at the river's mean flow, which a wet month's may pass.
func (s *Site) likelyResidual() key.Range {
	likely := key.Range{Low: 0.003, High: 20}.Times(s.Plant.Discharge)
	if s.River.Known() {
		likely.High = s.River.mean()
		if s.Plant.ResidualByMonth != (Monthly{}) {
			likely.High *= 3
		}
	}
	return likely
}

// likelyRiver is for its mean flow. A mill on a large river has a large residual flow.
func (s *Site) likelyRiver() key.Range {
	q, residual := s.Plant.Discharge, s.ResidualFlows()
	if q < s.likelyDischarge().Low {
		return anyValue // it is the discharge that is in doubt
	}
	return key.Range{Low: 0.03 * q, High: 50 * (q + slices.Max(residual[:]))}
}

// mean is the time mean of a known river, in m³/s.
func (r *River) mean() float64 {
	all := Site{River: *r, Plant: Plant{Discharge: mostFlow}}
	flows, _ := all.TurbineFlow()
	mean := 0.0
	for month, hours := range MonthHours() {
		mean += flows[month] * hours / HoursPerYear
	}
	return mean
}

// likelyBypassFlow allows for a small plant, whose bypass cannot shrink with it.
func (s *Site) likelyBypassFlow() key.Range {
	q := s.Plant.Discharge
	return key.Range{Low: max(0.002*q, min(0.004, 0.02*q)), High: max(0.5*q, 1)}
}

func (s *Site) likelyLength() key.Range {
	return key.Range{Low: max(0.5, s.Channel.Depth/4), High: 900}
}

func (s *Site) likelyDifferentialHead() key.Range {
	return key.Range{Low: min(0.1, s.Channel.Depth), High: max(20, 2*s.Channel.Depth)}
}

// likelyCost takes a range in euros.
func (s *Site) likelyCost(low, high float64) func() key.Range {
	return func() key.Range { return key.Range{Low: low, High: high}.Times(s.Economics.level()) }
}

// likelyCapital takes a range in euros for each m³/s. The smallest plants cost no less than one of 3 m³/s.
func (s *Site) likelyCapital(low, high float64) func() key.Range {
	return func() key.Range {
		return key.Range{Low: low, High: high}.Times(max(3, s.Plant.Discharge) * s.Economics.level())
	}
}

// level is roughly how many of the currency make a euro. No rate is known, so it is taken from the prices
// that differ from the defaults: by their median, which one slip cannot move. It is NaN if there are none.
func (e Economics) level() float64 {
	nearEuro := strings.Fields("EUR € EURO USD $ US$ GBP £ CHF CAD AUD NZD")
	if slices.Contains(nearEuro, strings.ToUpper(e.Currency)) {
		return 1
	}
	prices := func(e Economics) []float64 {
		return []float64{
			slices.Max(e.Price[:]), e.PerArea, e.PerKg, e.PerSpacerMetre, e.PerSupportMetre, e.PerPierMetre,
		}
	}
	defaults := prices(NewSite(0, 0, 0).Economics)
	var ratios []float64
	for i, price := range prices(e) {
		if price != 0 && price != defaults[i] {
			ratios = append(ratios, price/defaults[i])
		}
	}
	if ratios == nil {
		return math.NaN()
	}
	slices.Sort(ratios)
	return math.Sqrt(ratios[len(ratios)/2] * ratios[(len(ratios)-1)/2])
}
