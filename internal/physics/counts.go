package physics

import (
	"math"

	"github.com/fishrack/fishrack/models"
)

// BeamStepsPerMetre says how finely the sizes of a beam are stepped.
const BeamStepsPerMetre = 100

// Bays are the longest spans of a beam that are searched, in m, unless others are given.
func Bays() []float64 { return []float64{2, 3, 4, 6} }

// noRows is the case of the families that skip the structural checks.
var noRows = []Quantity{{If: func(s *Subject) bool { return !s.Spec.Sized }, Formula: "0"}}

// counts solves the checks for the rows that they need. A limit is met within ε.
var counts = []Quantity{
	// The spans that each check needs in a metre of bar.
	{Symbol: "spans(free_length)", Formula: "1/(b·limit(free_length)·(1 + ε))"},
	{Symbol: "spans(vibration)", Formula: "√(limit(vibration)·(1 − ε)·fs/(mode·wave))"},
	{Symbol: "spans(bending)", Formula: "√(P·(b + e)/8/M/1000/(limit(bending)·(1 + ε)))"},

	{Symbol: "fewest(nu)", Cases: noRows, Formula: "max(ceil(L·spans(bending)); 1) − 1"},
	{Symbol: "spans(ns)", Formula: "L·max(spans(free_length); spans(vibration))"},
	{
		Symbol: "fewest(ns)", Cases: noRows,
		Formula: "ceil(spans(ns)/step(ns))·step(ns) − 1",
		Tuned:   "max(ceil(spans(ns)/step(ns))·step(ns); ceil(spans(ns))) − 1", // for a block in which nu changes
	},
	{
		// A spacer row over each beam keeps thin bars from tipping (assumed), so rows come one to each span.
		Symbol: "step(ns)", Formula: "nu + 1",
		Cases: []Quantity{{If: unsized, Formula: "1"}},
	},
	{
		Symbol: "fewest(np)", Formula: "(max(ceil(R/bay·(1 − ε)); 1) − 1)·min(nu; 1)",
		Cases: []Quantity{{If: func(s *Subject) bool { return s.Spec.Posts || unsized(s) }, Formula: "0"}},
	},
	{Symbol: "bay", Scope: own, Value: func(s *Subject) float64 { return s.Bay }},

	// Beams come in steps of 10 mm, from 60 mm.
	{
		Symbol: "least(D)", Display: inline,
		Formula: "max(ceil(100·(Mb/z/1000/(limit(support_bending)·(1 + ε)))^(1/3)); 6)/100",
	},
}

// whole turns a count into an integer, whatever an impossible rack has made of it.
func whole(count float64) int {
	if !(count > 0) {
		return 0
	}
	return int(min(count, math.MaxInt32-1))
}

// FewestSupports gives the fewest that pass the bending check, or none where the family skips it.
func (s *Subject) FewestSupports() int { return whole(s.Of("fewest(nu)")) }

// FewestSpacers gives the fewest rows that pass the free-length and vibration checks and put one
// over each of the rack's sized beams, or none where the family skips those checks.
func (s *Subject) FewestSpacers() int { return whole(s.Of("fewest(ns)")) }

// SpacerStep is by how many rows the spacers can change and still lie over the beams.
func (s *Subject) SpacerStep() int { return max(1, whole(s.Of("step(ns)"))) }

// WithBay gives a rack, whose rows are counted, with the piers of a bay and then with its beam.
func WithBay(site *models.Site, rack models.Rack, bay float64) models.Rack {
	s := Of(site, rack)
	s.Bay = bay
	rack.Piers = whole(s.Of("fewest(np)"))
	return WithBeam(site, rack)
}

// WithBeam writes down the size of a rack's beam, if that is left to be sized.
func WithBeam(site *models.Site, rack models.Rack) models.Rack {
	if rack.SupportRows > 0 {
		rack.BeamSize = Of(site, rack).Of("D")
	}
	return rack
}

// Sized gives a rack with the fewest rows that pass, the piers of a bay, and the least beam.
func Sized(site *models.Site, rack models.Rack, bay float64) models.Rack {
	rack.BeamSize = 0
	s := Of(site, rack)
	s.Counted, s.Bay = true, bay
	rack.SpacerRows, rack.SupportRows, rack.Piers = whole(s.Of("ns")), whole(s.Of("nu")), whole(s.Of("np"))
	if rack.SupportRows > 0 {
		rack.BeamSize = s.Of("D")
	}
	return rack
}
