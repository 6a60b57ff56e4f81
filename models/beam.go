package models

import (
	"cmp"
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
)

// Beam is one of a rack's support beams, and all 0 where it has none. It rests on its ends
// and on the piers, evenly spaced. All of this is assumed, from beam theory.
type Beam struct {
	Span   float64 // m between piers
	Load   float64 // N on a metre of beam: κ·P·L/(nu+1), with κ = 1.25 for one beam and 1.15 for more
	Moment float64 // Mb = Load·Span²/8, N·m
	Size   float64 // D, m; 0 where the support's size is stated, and so not checked
	Least  float64 // the least D of 60, 70, 80 mm and so on that bears the moment, m
	Face   float64 // Du, m: what it shows the flow
}

// plainSupport is what the support of a rack that is not sized shows the flow, in m. It is assumed.
const plainSupport = 0.1

func (r Rack) beam(s *Site, barLength, rowLength float64) Beam {
	if r.SupportRows == 0 {
		return Beam{}
	}
	factor := 1.15
	if r.SupportRows == 1 {
		factor = 1.25
	}
	b := Beam{Span: rowLength / float64(r.Piers+1), Load: factor * s.Pressure() * barLength / float64(r.SupportRows+1)}
	b.Moment = b.Load * b.Span * b.Span / 8
	b.Least = leastBeam(b.Moment, s.Structure.AllowableStress, r.SupportShape.Box)

	spec := family.Named(r.Family)
	stated := cmp.Or(r.SupportSize, s.Structure.SupportSize)
	switch {
	case r.BeamSize != 0:
		b.Size = r.BeamSize
	case stated != 0 || !spec.Sized:
		b.Face = cmp.Or(stated, plainSupport)
		return b
	default:
		b.Size = b.Least
	}
	b.Face = b.Size * beamFace(spec, r.SupportShape.Box, r.Angle)
	return b
}

func leastBeam(moment, allowable float64, box bool) float64 {
	modulus := math.Pi / 32 * (1 - 0.9*0.9*0.9*0.9) // over D³, of a tube with walls of D/20
	if box {
		modulus = (8 - 0.875*1.875*1.875*1.875) / 12 // D wide and 2D deep, with walls of D/16
	}
	size := math.Cbrt(moment / (allowable * formula.Over * modulus))
	return max(6, math.Ceil(size*100)) / 100
}

// beamFace is Du over D. A box stands square to the rack, so the flow also meets its
// side, unless it lies level.
func beamFace(spec *family.Spec, box bool, angle float64) float64 {
	if !box || spec.LevelBeams {
		return 1
	}
	return sinDeg(angle) + 2*sinDeg(90-angle)
}
