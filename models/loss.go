package models

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
)

// Loss is a head-loss coefficient ξ, split by cause.
type Loss struct {
	// Bars is the loss of the bars and the frame. Where the formula lumps bars and
	// rows together, it is the loss that the rack would have without rows.
	Bars float64
	// Rows is what spacers, beams and piers add. The perpendicular fit can make it negative.
	Rows float64
	// Behind is the loss of the turbine's own rack, clean, behind a cable fence.
	Behind float64
}

// Total is ξ.
func (l Loss) Total() float64 { return l.Bars + l.Rows + l.Behind }

// Loss gives the rack's head-loss coefficient when the given share of it is clogged.
// A rack that is fully blocked has an infinite loss. An unknown family, or a profile
// that does not suit it, gives NaN; [Rack.Validate] says why.
//
//	inclined, horizontal  A·odds(Obc)^1.65·sin²θ + rows              R13 eq. 11, R12 eq. 9, L22 eq. 3
//	streamwise            K·odds(Og)^1.6·Kc                          L22 eq. 7
//	perpendicular         K·odds(Og)^1.6·skew·Kc                     L22 eq. 6
//	round-bar             1.80·odds(Obc)^1.30·sin^1.70 θ + rows      B19 eq. 11; rows are our addition
//	cable                 3.19·odds(Obc)^1.44·sin^1.96 θ + behind    B19 eq. 11
//	vertical              KF·odds(Og)^1.5·sinθ·Kc                    R13 eq. 5
//
// See [CloggedBlockage] for Obc, [RowLoss], [SkewFactor], and [MeusburgerClogging] for Kc.
func (r Rack) Loss(s *Site, clogging float64) Loss {
	if family.Named(r.Family).Name == "" || r.Profile.Suits(r.Family) != nil {
		return Loss{Bars: math.NaN()}
	}
	g := r.Geometry(s)
	if g.BarBlockage >= 1 || g.RowShare >= 1 || clogging >= 1 {
		return Loss{Bars: math.Inf(1)}
	}
	f := family.Named(r.Family).Formula
	coefficient := f.Leading(r.Profile.A, r.Profile.K, r.Profile.KF)

	if f.Lumped {
		lumped := func(blockage float64) float64 {
			xi := powerLaw(f, coefficient, blockage, r.Angle) * MeusburgerClogging(blockage, clogging)
			if f.Skewed {
				xi *= SkewFactor(r.Profile.Skew, blockage, r.Angle)
			}
			return xi
		}
		bars := lumped(g.BarBlockage)
		return Loss{Bars: bars, Rows: lumped(g.Blockage) - bars}
	}

	loss := Loss{Bars: powerLaw(f, coefficient, CloggedBlockage(g.BarBlockage, clogging), r.Angle)}
	loss.Rows = RowLoss(g.RowCoefficient, g.RowBlockage)
	if f.Backed {
		if behind := s.TurbineRack(); !family.Named(behind.Family).Formula.Backed {
			loss.Behind = behind.Loss(s, 0).Total()
		}
	}
	return loss
}

// powerLaw is the term that every family's formula starts from.
func powerLaw(f family.Formula, coefficient, blockage, angle float64) float64 {
	return coefficient * math.Pow(odds(blockage), f.Blockage) * math.Pow(sinDeg(angle), f.Sine)
}

// RaynalInclined is R13 eq. 11, which L22 eq. 3 carries over to horizontal bars:
//
//	ξ = A·odds(Ob)^1.65·sin²θ + c·odds(Or)^0.77
//
// Ob and Or are the blockages of the bars and of the rows, and c the rows' shape
// coefficient. Tested for θ from 15° to 90° from the floor with e/b from 1 to 3, and
// from 30° to 90° from the bank with e/b from 1 to 4; p/b was 8.
func RaynalInclined(a, barBlockage, angle, c, rowBlockage float64) float64 {
	return powerLaw(family.Named(Inclined).Formula, a, barBlockage, angle) + RowLoss(c, rowBlockage)
}

// RowLoss is the second term of R13 eq. 11, c·odds(Or)^0.77. Only round rows were tested.
func RowLoss(c, rowBlockage float64) float64 {
	return c * math.Pow(odds(rowBlockage), 0.77)
}

// SkewFactor is what L22 eq. 6 multiplies a vertical rack's ξ by when its bars turn with it:
//
//	1 + k·((90−θ)/90)^2.35·odds(Og)^−3
//
// θ is measured from the bank. L22 prints neither k nor a tested range.
func SkewFactor(k, blockage, angle float64) float64 {
	return 1 + k*math.Pow((90-angle)/90, 2.35)*math.Pow(odds(blockage), -3)
}

// CloggedBlockage is R12 eq. 8, Obc = Ob + (1−Ob)·C: debris acts as more bars.
// Tested on inclined racks up to C = 0.64, with most points within ±25 %.
func CloggedBlockage(barBlockage, clogging float64) float64 {
	return barBlockage + (1-barBlockage)*clogging
}

// MeusburgerClogging is R12 eq. 7, the factor by which clogging raises ξ:
//
//	Kc = 1 + 1.8·Og^−1.2·odds(C)^1.2
//
// R12 tested it on vertical racks up to C = 0.64, with most points within ±30 %.
// It is often over 50 % too high for a rack inclined at 25°.
func MeusburgerClogging(blockage, clogging float64) float64 {
	return 1 + 1.8*math.Pow(odds(clogging)/blockage, 1.2)
}
