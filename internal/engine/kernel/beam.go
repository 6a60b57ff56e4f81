package kernel

import (
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
)

// beam is models.Beam.
type beam struct{ moment, size, face expr }

// byBeam picks one of two constants by the beam's section.
func (r *rack) byBeam(tube, box float64) expr { return r.in(Box).Times(box - tube).Plus(tube) }

// beam sizes the beams, unless the rows are given or the site states their size.
func (r *rack) beam() beam {
	// κ falls from that of one beam to that of many as the count goes from 1 to 2.
	const fall = physics.OneBeamFactor - physics.ManyBeamsFactor
	factor := r.supports.AtMost(2).Times(-fall).Plus(physics.OneBeamFactor + fall)
	span := r.extent(r.spec.RowLength).Div(r.piers.Plus(1))
	b := beam{moment: factor.Mul(r.span().Times(r.site.Pressure() / 8)).Mul(span.Pow(2))}
	switch stated := r.site.Structure.SupportSize; {
	case r.mode.GivenRows:
		b.size, b.face = r.in(BeamSize), r.in(SupportFace)
	case stated != 0 || !r.spec.Sized:
		b.size, b.face = r.Const(0), r.Const(stated)
	default:
		b.size = r.leastBeam(b.moment)
		b.face = b.size.Mul(r.beamFace())
	}
	return b
}

func (r *rack) leastBeam(moment expr) expr {
	const steps = physics.BeamStepsPerMetre
	perMoment := steps * steps * steps / (r.site.Structure.AllowableStress * formula.Over)
	size := moment.Mul(r.byBeam(perMoment/physics.Tube.Modulus, perMoment/physics.Box.Modulus)).Pow(1.0 / 3)
	return size.Ceil().AtLeast(physics.LeastBeamSteps).Times(1.0 / steps)
}

func (r *rack) beamFace() expr {
	if r.spec.LevelBeams {
		return r.Const(1)
	}
	return r.in(Box).Mul(r.sin.Add(r.cos.Times(2)).Plus(-1)).Plus(1)
}
