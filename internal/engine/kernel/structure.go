package kernel

import (
	"math"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

func (r *rack) stagger() expr { return r.pitch.Mul(r.cot) }

func (r *rack) opening() expr {
	if !r.spec.Staggered {
		return r.e
	}
	offset := r.stagger().Mul(r.Const(1).Div(r.p))
	return r.e.Add(r.in(Elliptic).Mul(r.b).Mul(offset.Pow(2).From(1).AtLeast(0).Sqrt().From(1)))
}

func (r *rack) reach() expr { return r.extent(r.spec.Reach) }

func (r *rack) freeLength() expr { return r.extent(r.spec.BarLength).Div(r.spacers.Plus(1)) }

func (r *rack) span() expr { return r.extent(r.spec.BarLength).Div(r.supports.Plus(1)) }

// frequencyRatio is the inverse of its twin, fs/fn, for a free length of 1 m. It grows with
// the square of that length, and needs no division.
func (r *rack) frequencyRatio() expr {
	density := r.e.Min(r.p.Times(physics.AddedMassReach)).Mul(r.perB.Times(models.WaterDensity)).Plus(models.SteelDensity)
	// fs = St·V·(1 + odds(Ob))/b, and fn = mode/2π·gyration·√(E/density) with a gyration of b/√12 or b/4.
	ratio := r.site.Structure.Strouhal * r.site.MaxVelocity() * 2 * math.Pi / (physics.ClampedMode * math.Sqrt(models.SteelModulus))
	return density.Sqrt().Mul(r.barOdds.Plus(1)).Mul(r.bySection(ratio*math.Sqrt(12), ratio*4).Mul(r.perB.Pow(2)))
}

// stress is that of a span of 1 m. It grows with the square of the span.
func (r *rack) stress() expr {
	load := r.site.Pressure() / 8
	return r.pitch.Mul(r.bySection(load*6, load*32/math.Pi).Div(r.b.Mul(r.p.Pow(2))))
}

// beamStress is 0 where the beam is not sized.
func (r *rack) beamStress() expr {
	size := r.beams.size
	modulus := r.byBeam(physics.Tube.Modulus, physics.Box.Modulus).Mul(size.Pow(2).Mul(size))
	return r.beams.moment.Mul(size.Ceil().AtMost(1)).Div(modulus.AtLeast(1e-30))
}

// fewestRows takes the spans that each rule needs in a metre of bar.
func (r *rack) fewestRows() (spacers, supports expr) {
	if !r.spec.Sized {
		return r.Const(0), r.Const(0)
	}
	rules, length := r.site.Structure, r.extent(r.spec.BarLength)
	free := r.perB.Times(1 / (rules.MaxFreeLength * formula.Over))
	vibration := r.frequencyRatio().Times(rules.VibrationMargin * formula.Under).Sqrt()
	bending := r.stress().Times(1 / (rules.AllowableStress * formula.Over)).Sqrt()
	return rowsBetween(free.Max(vibration).Mul(length)), rowsBetween(bending.Mul(length))
}

func (r *rack) bayPiers() expr {
	if r.spec.Posts || r.site.Structure.SupportSize != 0 {
		return r.Const(0)
	}
	return rowsBetween(r.extent(r.spec.RowLength).Mul(r.Const(formula.Under).Div(r.in(Bay)))).Mul(r.supports.AtMost(1))
}

func rowsBetween(spans expr) expr { return spans.Ceil().AtLeast(1).Plus(-1) }
