package models

import (
	"cmp"
	"fmt"
	"math"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/message"
)

// Stops are the times when the turbine stands still for the fish. The zero value has none.
type Stops struct {
	Months [12]bool
	Hours  float64 // a day; 0 counts as 24
	Days   float64 // in all those months together; 0 for every day
}

// Shares gives the share of each month's time for which the turbine is stopped.
// The days are spread evenly over the months.
func (s Stops) Shares() Monthly {
	all := s.daysInMonths()
	var shares Monthly
	for month, listed := range s.Months {
		if listed {
			shares[month] = min(1, cmp.Or(s.Hours, 24)/24*cmp.Or(s.Days, all)/all)
		}
	}
	return shares
}

func (s Stops) daysInMonths() float64 {
	days := 0.0
	for month, hours := range MonthHours() {
		if s.Months[month] {
			days += hours / 24
		}
	}
	return days
}

// ResidualFlows gives the flow that must stay in the river in each month, in m³/s,
// in whichever way the plant states it.
func (s *Site) ResidualFlows() Monthly {
	switch p := s.Plant; {
	case p.ResidualExceedance > 0:
		return AllYear(max(0, s.River.exceeded(p.ResidualExceedance)))
	case p.ResidualByMonth != Monthly{}:
		return p.ResidualByMonth
	default:
		return AllYear(p.ResidualFlow)
	}
}

// leavesWater reports whether a residual flow is stated, in any way.
func (p Plant) leavesWater() bool {
	return p.ResidualFlow > 0 || p.ResidualExceedance > 0 || p.ResidualByMonth != Monthly{}
}

// BypassFlow is the flow through the bypass while it is open, in m³/s.
func (s *Site) BypassFlow() float64 {
	return cmp.Or(s.Bypass.Flow, s.Bypass.Share*s.Plant.Discharge)
}

// Turbined is the flow through the turbine when the river carries the given flow: the plant's
// share of what is left after ResidualFlow, up to Q, and 0 below the turbine's minimum.
// For a residual flow that is stated otherwise, set ResidualFlow from [Site.ResidualFlows] first.
func (p Plant) Turbined(river float64) float64 { return p.draw(p.ResidualFlow).turbined(river) }

func (p Plant) draw(residual float64) draw {
	return draw{
		full: p.Discharge, least: p.MinTurbineShare * p.Discharge,
		share: cmp.Or(p.TakeShare, 1), residual: residual,
	}
}

func (s *Site) draws() [12]draw {
	var draws [12]draw
	for month, residual := range s.ResidualFlows() {
		draws[month] = s.Plant.draw(residual)
	}
	return draws
}

// TurbineFlow gives the time means of the turbine flow q and of q³ in each month, before stops and bypass.
// Without river flows, the plant runs at Q for its full-load hours, which errs high for q³.
func (s *Site) TurbineFlow() (mean, meanCube Monthly) {
	if s.River.Known() {
		return s.River.means(s.draws())
	}
	p := s.Plant
	running := p.FullLoadHours / HoursPerYear
	return AllYear(running * p.Discharge), AllYear(running * p.Discharge * p.Discharge * p.Discharge)
}

// BypassedFlow gives the mean flow that the bypass takes from the turbine in each month, before stops.
// Without river flows, what it withholds beyond the residual flow counts for the full-load hours, up to Q.
func (s *Site) BypassedFlow() Monthly {
	without := s.draws()
	with := without
	for month, isOpen := range s.Bypass.Open {
		if isOpen {
			with[month] = without[month].withBypass(s.BypassFlow(), s.Bypass.BeyondResidual)
		}
	}
	var lost Monthly
	if !s.River.Known() {
		for month := range lost {
			withheld := min(with[month].residual-without[month].residual, s.Plant.Discharge)
			lost[month] = withheld * s.Plant.FullLoadHours / HoursPerYear
		}
		return lost
	}
	before, _ := s.River.means(without)
	after, _ := s.River.means(with)
	for month := range lost {
		lost[month] = before[month] - after[month]
	}
	return lost
}

// validateWater judges the terms of a licence that concern the water.
func (s *Site) validateWater(f *fault.List) {
	const residualKey, takeKey = "plant.residual_flow", "plant.take_share"
	p := s.Plant
	for _, flow := range p.ResidualByMonth {
		f.Within(residualKey, flow, 0, mostFlow, message.Flow)
	}
	switch share := p.ResidualExceedance; {
	case !(share >= 0 && share <= 1):
		f.Add(residualKey, fmt.Sprintf(
			"Q%.6g is not possible; give the percentage of the time for which the flow is exceeded, as in Q95",
			100*share))
	case share > 0 && !s.River.Known():
		f.Add(residualKey, fmt.Sprintf(
			"Q%.6g is read from the river's flows, and there are none; add flows, or give the flow in m³/s", 100*share))
	}
	if p.TakeShare > 0 && p.TakeShare < 1 && !s.River.Known() {
		f.Add(takeKey,
			"a share of the river needs the river's flows; add flows, or lower plant.full_load_hours instead")
	}
	s.Stops.validate(f)
}

func (s Stops) validate(f *fault.List) {
	if s == (Stops{}) {
		return
	}
	if !(s.Hours >= 0 && s.Hours <= 24) {
		f.Add("stops.hours", fmt.Sprintf("%g is not possible; give the hours of one day's stop, up to 24", s.Hours))
	}
	// February holds 29 days in some years.
	switch most := math.Ceil(s.daysInMonths()); {
	case most == 0:
		f.Add("stops.months", "there are none; list the months of the stops, such as [10, 11]")
	case !(s.Days >= 0 && s.Days <= most):
		f.Add("stops.days", fmt.Sprintf(
			"%g is not possible; the listed months hold %g days, so give up to that many, or list more months",
			s.Days, most))
	}
}
