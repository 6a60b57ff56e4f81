package physics

import "math"

// Constants of the structural checks, all assumed.
const (
	MaxRowShare    = 0.5  // of the section
	ClampedMode    = 22.4 // first mode of a beam clamped at both ends
	AddedMassReach = 0.7  // of the bar depth: the widest layer of water that swings with a bar
)

// TestedRowShare is about the most that the rows of Raynal et al. 2013 blocked: 20 mm every 250 mm, at 15°.
const TestedRowShare = 1.0 / 3

// The assumed sizes, in m.
const (
	DifferentialHead = 2.0 // or the rack's height, if that is less
	PierSize         = 0.2
	PlainSupport     = 0.1 // of a rack that is not sized
)

// Beams come in whole steps of 10 mm, from 60 mm.
const (
	BeamStepsPerMetre = 100
	LeastBeamSteps    = 6
)

// Bars that run on over a beam load it beyond its share, by these factors.
const (
	OneBeamFactor   = 1.25
	ManyBeamsFactor = 1.15
)

// Hollow is the section of a beam of size D: its modulus over D³, its steel area over D², and its wall over D.
type Hollow struct{ Modulus, Area, Wall float64 }

var (
	// Tube is D across, with walls of D/20.
	Tube = Hollow{Modulus: math.Pi / 32 * (1 - 0.9*0.9*0.9*0.9), Area: math.Pi / 4 * (1 - 0.9*0.9), Wall: 1.0 / 20}
	// Box is D wide and 2D deep, with walls of D/16.
	Box = Hollow{Modulus: (8 - 0.875*1.875*1.875*1.875) / 12, Area: 2 - 0.875*1.875, Wall: 1.0 / 16}
)

// Section is the box or the tube.
func Section(box bool) Hollow {
	if box {
		return Box
	}
	return Tube
}

// Bays are the longest spans of a beam that are searched, in m, unless others are given.
func Bays() []float64 { return []float64{2, 3, 4, 6} }
