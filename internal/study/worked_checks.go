package study

import (
	"math"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

var measuredFactors = message.New("cite.table").With("paper", message.Text("R13")).With("number", message.Text("1"))

func (w *worksheet) check(o *Option, c constraints.Check) {
	rule, spec, flat := physics.CheckNamed(c.Name), family.Named(o.Rack.Family), o.Rack.Profile.Section == models.Rectangle
	overTan := "/tan(θ)"
	if o.Rack.Angle == 90 {
		overTan = "·cos(θ)" // which a calculator can do
	}
	var symbol, formula string
	var source message.Value
	switch c.Name {
	case constraints.Gap:
		if formula = "1000·e"; spec.Staggered && !flat {
			formula = "1000·(e + b·(1 − √(1 − min(1; (b + e)" + overTan + "/p)²)))"
		}
	case constraints.NormalVelocity:
		symbol, formula = "Vn", w.normalFactor(o)+"sin(θ)·Vmax"
	case constraints.Guidance:
		symbol, formula = "Vt/Vn", w.guidanceFactor(o)+overTan
	case constraints.ApproachVelocity:
		formula = "Vmax"
	case constraints.Footprint:
		formula = only(spec.Sloped, "H") + only(!spec.Sloped, "B") + overTan
	case constraints.Overlap:
		formula = "1000·(b + e)" + overTan
	case constraints.Budget:
		formula = "I"
	case constraints.Reach:
		formula = extents[spec.Reach]
	case constraints.Slenderness:
		formula = "p/b"
	case constraints.FreeLength:
		formula = "L/(ns + 1)/b"
	case constraints.Vibration:
		w.frequencies(o, c.Value)
		formula = "fn/fs"
	case constraints.Bending:
		w.pressure()
		symbol, formula = "σ", "P·(b + e)·(L/(nu + 1))²/8/("+only(flat, "b·p²/6")+only(!flat, "π·b·p²/32")+")/1000"
	case constraints.SupportBending:
		w.given("z", message.New("worked.beam_modulus"), physics.Section(o.Rack.SupportShape.Box).Modulus, nil, assumed)
		symbol, formula = "σb", "Mb/(z·D³)/1000"
	case constraints.RowShare:
		if formula = "S"; o.Geometry.RowShare == 0 {
			formula = "0"
		}
	}
	if rule.Purpose == physics.SizesSteel {
		source = assumed
	}
	w.line(symbol, message.New("check."+message.Code(c.Name)), formula, c.Value, rule.Unit, source).Check = &c
}

// frequencies works out the two whose ratio is checked.
func (w *worksheet) frequencies(o *Option, ratio float64) {
	rules, gyration := w.Site.Structure, "b/4"
	if o.Rack.Profile.Section == models.Rectangle {
		gyration = "b/√(12)"
	}
	w.input("St", "structure.strouhal", rules.Strouhal, nil)
	w.given("Es", message.New("worked.steel_modulus"), models.SteelModulus/1e9, message.Text("GPa"), nil)
	shedding, hertz := rules.Strouhal*w.Site.MaxVelocity()/((1-o.Geometry.BarBlockage)*o.Rack.Thickness), message.Text("Hz")
	w.line("fs", message.New("worked.shedding"), "St·Vmax/((1 − Ob)·b)", shedding, hertz, assumed)
	w.line("fn", message.New("worked.natural"),
		literal(physics.ClampedMode)+"/(2·π)·"+gyration+"/(L/(ns + 1))²·√(Es·10^9/(ρs + ρw·min(e; "+literal(physics.AddedMassReach)+"·p)/b))", ratio*shedding, hertz, assumed)
}

// normalFactor works out kn, and gives it as a factor of a formula.
func (w *worksheet) normalFactor(o *Option) string {
	spec, name := family.Named(o.Rack.Family), message.New("worked.normal_factor")
	switch {
	case w.Site.Fish.Velocities != models.Measured:
		return ""
	case spec.Sloped:
		w.line("kn", name, interpolation(o.Rack.Angle, func(k family.Knot) string {
			return literal(k.Normal*math.Sin(k.Angle*math.Pi/180)) + "/sin(" + literal(k.Angle) + "°)"
		}), o.NormalVelocity/w.Site.MaxVelocity()/math.Sin(o.Rack.Angle*math.Pi/180), nil, measuredFactors)
	case spec.RoundOnly:
		w.given("kn", name, spec.NormalFactor, nil, assumed)
	default:
		w.given("kn", name, spec.NormalFactor, nil, equation("L22 eq. 8"))
	}
	return "kn·"
}

// guidanceFactor works out kr, and gives its symbol, or 1.
func (w *worksheet) guidanceFactor(o *Option) string {
	if w.Site.Fish.Velocities != models.Measured || !family.Named(o.Rack.Family).Sloped || o.Rack.Angle == 90 {
		return "1"
	}
	w.line("kr", message.New("worked.guidance_factor"), interpolation(o.Rack.Angle, func(k family.Knot) string {
		return literal(k.Ratio/math.Tan(k.Angle*math.Pi/180)) + "·tan(" + literal(k.Angle) + "°)"
	}), o.Guidance*math.Tan(o.Rack.Angle*math.Pi/180), nil, measuredFactors)
	return "kr"
}

// interpolation writes out a measured factor at an angle, given how to write it at a knot. At 90° it is 1.
func interpolation(angle float64, at func(family.Knot) string) string {
	low := family.SlopedKnots[0]
	for _, high := range family.SlopedKnots[1:] {
		if angle <= low.Angle {
			return at(low)
		}
		if angle < high.Angle {
			from, to, span := literal(low.Angle)+"°", literal(high.Angle)+"°", literal(high.Angle-low.Angle)+"°"
			return "((" + to + " − θ)·" + at(low) + " + (θ − " + from + ")" + only(high.Angle < 90, "·"+at(high)) + ")/" + span
		}
		low = high
	}
	return "1"
}
