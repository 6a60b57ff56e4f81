package kernel

import (
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
)

// loss is the sum of models.Rack.Loss over the levels of clogging, each times its weight.
func (r *rack) loss(levels []level) expr {
	f := r.spec.Formula
	// Rows that fill the section have no loss to speak of; the clamp keeps it finite.
	share := r.rowShare.AtMost(formula.Under)
	total := 0.0
	for _, l := range levels {
		total += l.weight
	}

	if f.Lumped {
		open := r.open.Sub(r.open.Mul(share))
		blockage := open.From(1)
		odds := blockage.Div(open)
		clean := r.powerLaw(odds.Pow(f.Blockage))
		if f.Skewed {
			clean = clean.Mul(r.skewFactor(odds))
		}
		return clean.Mul(r.meusburgerClogging(blockage, levels, total))
	}

	bars := r.Const(0)
	for _, l := range levels {
		bars = bars.Add(r.cloggedBlockage(l).Pow(f.Blockage).Times(l.weight))
	}
	rest := r.rowLoss(share)
	if f.Backed {
		rest = rest.Plus(r.site.TurbineRack().Loss(r.site, 0).Total())
	}
	return r.powerLaw(bars).Add(rest.Times(total))
}

// powerLaw takes the odds of the blockage already raised to their power, so that the months can be summed first.
func (r *rack) powerLaw(raised expr) expr {
	return r.in(Coefficient).Mul(r.sin.Pow(r.spec.Formula.Sine)).Mul(raised)
}

// rowLoss takes S. Since 1 − Ob = 1/(1 + odds(Ob)), the odds of Or = (1 − Ob)·S need one division.
func (r *rack) rowLoss(share expr) expr {
	return r.rowCoefficient.Mul(share.Div(share.From(1).Add(r.barOdds)).Pow(physics.RowExponent))
}

// skewFactor takes odds(Og).
func (r *rack) skewFactor(odds expr) expr {
	turn := r.angle.From(90).Times(1.0 / 90).Pow(physics.SkewAngleExponent)
	return r.in(Skew).Mul(turn).Mul(odds.Pow(physics.SkewBlockageExponent)).Plus(1)
}

// cloggedBlockage gives odds(Obc).
func (r *rack) cloggedBlockage(l level) expr {
	c := r.clogging(l)
	perClear := r.Const(1).Div(c.From(1))
	return r.barOdds.Mul(perClear).Add(c.Mul(perClear))
}

// meusburgerClogging is summed over the levels, as Kc is linear in odds(C)^1.2.
func (r *rack) meusburgerClogging(blockage expr, levels []level, total float64) expr {
	debris := r.Const(0)
	for _, l := range levels {
		debris = debris.Add(odds(r.clogging(l)).Pow(physics.CloggingExponent).Times(physics.CloggingCoefficient * l.weight))
	}
	return debris.Mul(blockage.Pow(-physics.CloggingExponent)).Plus(total)
}

func (r *rack) clogging(l level) expr {
	return r.scenario(CloggingShift, 0).Plus(l.clogging).AtLeast(0).AtMost(max(l.clogging, MaxShiftedClogging))
}

func odds(x expr) expr { return x.Div(x.From(1)) }
