package kernel

import (
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// values holds the twin of each check's value, under the check's name.
var values = map[string]func(*rack) expr{
	"gap":               (*rack).opening,
	"normal_velocity":   func(r *rack) expr { normal, _ := r.velocities(); return normal },
	"guidance":          func(r *rack) expr { _, guidance := r.velocities(); return guidance },
	"approach_velocity": func(r *rack) expr { return r.Const(r.site.MaxVelocity()) },
	"footprint":         (*rack).footprint,
	"overlap":           func(r *rack) expr { return r.stagger().Mul(r.Const(1).Div(r.p)) }, // over its limit
	"budget":            func(r *rack) expr { return r.capital(r.Const(1), r.Const(1)) },    // at the stated costs, in any scenario
	"reach":             (*rack).reach,
	"slenderness":       func(r *rack) expr { return r.p.Mul(r.perB) },
	"free_length":       func(r *rack) expr { return r.freeLength().Mul(r.perB) },
	"vibration":         func(r *rack) expr { return r.Const(1).Div(r.frequencyRatio().Mul(r.freeLength().Pow(2))) },
	"bending":           func(r *rack) expr { return r.stress().Mul(r.span().Pow(2)) },
	"support_bending":   (*rack).beamStress,
	"row_share":         func(r *rack) expr { return r.rowShare },
}

// violation is physics.Violation. Where the kernel counts the rows, it leaves out the
// checks that they are counted to pass.
func (r *rack) violation() expr {
	// Only the overlap's limit belongs to the rack, and its value is taken per metre of that.
	unit := &physics.Subject{Site: r.site, Spec: r.spec, Rack: models.Rack{Family: models.Family(r.spec.Name), BarDepth: 1}, MaxRowShare: physics.MaxRowShare}
	unit.Beam.Size = 1 // any candidate may have a beam
	if r.mode.Tested {
		unit.MaxRowShare = physics.TestedRowShare
	}
	sum := r.Const(0)
	for i := range physics.Checks {
		c := &physics.Checks[i]
		if !c.For(unit) || c.Sizes && !r.mode.GivenRows || c.AtLeast && c.Limit(unit) == 0 {
			continue
		}
		share := values[c.Name](r).Times(1 / c.Limit(unit))
		if c.AtLeast {
			sum = sum.Add(share.From(formula.Under).AtLeast(0))
		} else {
			sum = sum.Add(share.Plus(-formula.Over).AtLeast(0))
		}
	}
	return sum.Add(r.rowShare.Plus(-formula.Under).Ceil().Times(Blocked))
}
