package models

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
)

// Species is a fish to protect.
type Species string

// The species, each with the widest gap that stops it.
const (
	SilverEel     Species = "silver-eel"      // 20 mm (R13)
	Smolt         Species = "smolt"           // 25 mm (R13)
	SilverEel50cm Species = "silver-eel-50cm" // 15 mm (Office français de la biodiversité)
	Trout         Species = "trout"           // a tenth of Fish.Length, which must be given (likewise)
)

// maxGap is 0 for an unknown species.
func (s Species) maxGap() float64 {
	switch s {
	case SilverEel:
		return 0.020
	case Smolt:
		return 0.025
	case SilverEel50cm:
		return 0.015
	case Trout:
		return math.Inf(1)
	default:
		return 0
	}
}

// Velocities chooses how the velocities at the rack follow from V1.
type Velocities string

// Measured uses the factors of R13 table 1 and L22 eq. 8; Geometric projects V1 on the rack.
const (
	Measured  Velocities = "measured"
	Geometric Velocities = "geometric"
)

// Fish holds the fish criteria. A length or a maximum that is 0 is not stated.
type Fish struct {
	Species             []Species
	Length              float64 // m, of the smallest fish to stop
	MaxGap              float64 // m; holds as given, whatever the species
	MaxNormalVelocity   float64 // m/s; likewise
	MaxApproachVelocity float64 // m/s, of Vmax
	MinGuidanceInclined float64 // Vt/Vn, for inclined and vertical racks
	MinGuidanceAngled   float64 // Vt/Vn, for the others
	Velocities          Velocities
}

// GapLimit is MaxGap, or else the strictest of the species' gaps and a tenth of
// the body length (Office français de la biodiversité), in m.
func (f Fish) GapLimit() float64 {
	if f.MaxGap > 0 {
		return f.MaxGap
	}
	limit := math.Inf(1)
	for _, species := range f.Species {
		limit = min(limit, species.maxGap())
	}
	if f.Length > 0 {
		limit = min(limit, f.Length/10)
	}
	return limit
}

// NormalVelocityLimit is MaxNormalVelocity, or else the stricter of 0.5 m/s (R13)
// and 0.15 + 2.4·Length (Office français de la biodiversité).
func (f Fish) NormalVelocityLimit() float64 {
	switch {
	case f.MaxNormalVelocity > 0:
		return f.MaxNormalVelocity
	case f.Length > 0:
		return min(0.5, 0.15+2.4*f.Length)
	default:
		return 0.5
	}
}

// GuidanceLimit is the least Vt/Vn for a family.
func (f Fish) GuidanceLimit(of Family) float64 {
	if family.Named(of).Sloped {
		return f.MinGuidanceInclined
	}
	return f.MinGuidanceAngled
}

// Velocities gives the velocity normal to the rack at the design discharge,
// Vn = kn·sinθ·Vmax in m/s, and the guidance ratio Vt/Vn = kr/tanθ.
func (r Rack) Velocities(s *Site) (normal, guidance float64) {
	kn, kr := 1.0, 1.0
	if spec := family.Named(r.Family); s.Fish.Velocities == Measured {
		kn = spec.NormalFactor
		if spec.Sloped {
			kn, kr = slopedFactors(r.Angle)
		}
	}
	return kn * sinDeg(r.Angle) * s.MaxVelocity(), kr * cotDeg(r.Angle)
}

func slopedFactors(angle float64) (kn, kr float64) {
	low := family.SlopedKnots[0]
	for _, high := range family.SlopedKnots[1:] {
		if angle < high.Angle {
			t := max(0, angle-low.Angle) / (high.Angle - low.Angle)
			return low.Normal + t*(high.Normal-low.Normal), low.Ratio + t*(high.Ratio-low.Ratio)
		}
		low = high
	}
	return low.Normal, low.Ratio
}
