// Package family holds all that differs between rack families, as one table.
// Packages models and physics and the search all read it. A new family is one more row,
// and its law in physics/loss.go.
package family

import "github.com/fishrack/fishrack/internal/formula"

// Extent names a length of the rack in terms of its part of the channel.
type Extent int

// The extents, with B the width of one rack's part, H the depth with the freeboard and θ the rack's angle.
const (
	Width      Extent = iota // B
	Depth                    // H
	SlantWidth               // B/sinθ
	SlantDepth               // H/sinθ
)

// Of gives the extent as a side of the channel, and whether it is divided by sinθ.
func (e Extent) Of(width, depth float64) (side float64, slanted bool) {
	side = depth
	if e == Width || e == SlantWidth {
		side = width
	}
	return side, e == SlantWidth || e == SlantDepth
}

// Coefficient says where a formula's leading coefficient comes from.
type Coefficient int

// The bar profile's A, K or KF, or the family's own fit.
const (
	ProfileA Coefficient = iota
	ProfileK
	ProfileKF
	Fitted
)

// Formula describes a head-loss formula in one of two forms. Its coefficient and exponents serve the plain
// Go of package models, against which the tests hold the law that package physics declares.
//
//	separate: ξ = coefficient·odds(Obc)^Blockage·sin^Sine θ + rows
//	lumped:   ξ = coefficient·odds(Og)^Blockage·sin^Sine θ·skew·Kc
type Formula struct {
	Lumped      bool
	Coefficient Coefficient
	Fit         float64 // the coefficient, where it is Fitted
	Blockage    float64
	Sine        float64
	Skewed      bool   // bars stand askew to the flow
	Backed      bool   // the turbine keeps a rack of its own behind this one
	Source      string // with the papers named as in package models
}

// Spec is one family.
type Spec struct {
	Name   string // under which the catalogue has its words
	Proven bool   // racks have been both measured and built

	Sloped    bool // the angle is from the floor; otherwise in plan, from the bank
	Baseline  bool // never searched
	Sized     bool // the structural checks apply
	RoundOnly bool
	Rowless   bool
	Staggered bool // neighbouring bars are offset along the flow

	BarLength, Spread, Section, RowLength Extent
	Reach                                 Extent // how far down the cleaning machine must go

	Posts      bool // the beams stand from floor to deck, and have no piers
	LevelBeams bool // the beams lie level, so the flow meets a box's narrow side alone

	Angles, GapRatios formula.Range // tested θ in degrees, and e/b
	RangesAssumed     bool
	CloggingTested    bool

	Formula      Formula
	NormalFactor float64 // measured kn of an angled rack (Lemkecher et al. 2022, eq. 8)

	// Error is the default range of the formula's error; docs/trust.md derives it.
	// Kin names the family on whose fit it rests, and with which it shares part of that error.
	Error float64
	Kin   string
}

// All lists the families in the order in which results show them.
var All = []Spec{
	{
		Name: "inclined", Proven: true,
		Sloped: true, Sized: true, CloggingTested: true,
		BarLength: SlantDepth, Spread: Width, Section: Depth, RowLength: Width, Reach: SlantDepth,
		Angles: formula.Range{Min: 15, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 3},
		Formula: Formula{Coefficient: ProfileA, Blockage: 1.65, Sine: 2, Source: "R13 eq. 11"},
		Error:   0.30, Kin: "inclined",
	},
	{
		Name: "horizontal", Proven: true,
		Sized:     true,
		BarLength: SlantWidth, Spread: Depth, Section: Width, RowLength: Depth, Reach: Depth, Posts: true,
		Angles: formula.Range{Min: 30, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 4}, NormalFactor: 1,
		Formula: Formula{Coefficient: ProfileA, Blockage: 1.65, Sine: 2, Source: "L22 eq. 3"},
		Error:   0.30, Kin: "inclined",
	},
	{
		Name:      "perpendicular",
		Sized:     true,
		BarLength: Depth, Spread: SlantWidth, Section: Depth, RowLength: SlantWidth, Reach: Depth, LevelBeams: true,
		Angles: formula.Range{Min: 30, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 3}, RangesAssumed: true, NormalFactor: 1.7,
		Formula: Formula{Lumped: true, Coefficient: ProfileK, Blockage: 1.6, Skewed: true, Source: "L22 eq. 6"},
		Error:   0.50, Kin: "streamwise",
	},
	{
		Name:  "streamwise",
		Sized: true, Staggered: true,
		BarLength: Depth, Spread: Width, Section: Depth, RowLength: SlantWidth, Reach: Depth, LevelBeams: true,
		Angles: formula.Range{Min: 30, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 3}, RangesAssumed: true, NormalFactor: 1.2,
		Formula: Formula{Lumped: true, Coefficient: ProfileK, Blockage: 1.6, Source: "L22 eq. 7"},
		Error:   0.30, Kin: "streamwise",
	},
	{
		Name:  "round-bar",
		Sized: true, RoundOnly: true,
		BarLength: SlantWidth, Spread: Depth, Section: Width, RowLength: Depth, Reach: Depth, Posts: true,
		Angles: formula.Range{Min: 30, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 3}, NormalFactor: 1,
		Formula: Formula{Coefficient: Fitted, Fit: 1.80, Blockage: 1.30, Sine: 1.70, Source: "B19 eq. 11"},
		Error:   0.30, Kin: "round-bar",
	},
	{
		Name:      "cable",
		RoundOnly: true, Rowless: true,
		BarLength: SlantWidth, Spread: Depth, Section: Width, RowLength: Depth, Reach: Depth, Posts: true,
		Angles: formula.Range{Min: 20, Max: 40}, GapRatios: formula.Range{Min: 1, Max: 3}, NormalFactor: 1,
		Formula: Formula{Coefficient: Fitted, Fit: 3.19, Blockage: 1.44, Sine: 1.96, Backed: true, Source: "B19 eq. 11"},
		Error:   0.50, Kin: "cable",
	},
	{
		Name: "vertical", Proven: true,
		Sloped: true, Baseline: true, CloggingTested: true,
		BarLength: SlantDepth, Spread: Width, Section: SlantDepth, RowLength: Width, Reach: SlantDepth,
		Angles: formula.Range{Min: 60, Max: 90}, GapRatios: formula.Range{Min: 1, Max: 9},
		Formula: Formula{Lumped: true, Coefficient: ProfileKF, Blockage: 1.5, Sine: 1, Source: "R13 eq. 5"},
		Error:   0.30, Kin: "vertical",
	},
}

// Most is as many families as the table may have. Public structs that must stay comparable hold arrays of that length.
const Most = 12

var unknown Spec

// Named finds a family. An unknown name gives a Spec with an empty Name.
func Named[S ~string](name S) *Spec {
	if i := Index(name); i >= 0 {
		return &All[i]
	}
	return &unknown
}

// Index gives a family's place in All, or -1.
func Index[S ~string](name S) int {
	for i := range All {
		if All[i].Name == string(name) {
			return i
		}
	}
	return -1
}

// PlainSpacers reports whether the family's spacers have one size, whatever the depth of its bars.
func (s *Spec) PlainSpacers() bool { return s.RoundOnly || s.Baseline }

// Leading picks the formula's leading coefficient, given a bar profile's three.
func (f Formula) Leading(a, k, kf float64) float64 {
	return [...]float64{ProfileA: a, ProfileK: k, ProfileKF: kf, Fitted: f.Fit}[f.Coefficient]
}

// String names the coefficient as the site file does.
func (c Coefficient) String() string {
	return [...]string{ProfileA: "A", ProfileK: "K", ProfileKF: "KF", Fitted: "fit"}[c]
}
