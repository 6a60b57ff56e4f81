package message

import "strings"

// Unit says how one kind of quantity is shown in each system. It is the one place where
// results leave the units of the models: metres, m³/s, Pa, N, kg, degrees, MWh and shares.
type Unit struct{ si, us scale }

// scale is a symbol, and how many of it make the models' unit. In a symbol, ¤ stands for
// the currency, and the catalogue words "yr" and "years".
type scale struct {
	symbol string
	per    float64
}

// The exact definitions of the US units, in m, kg and N.
const (
	Inch       = 0.0254
	Foot       = 12 * Inch
	Pound      = 0.45359237
	PoundForce = Pound * 9.80665
)

func both(symbol string, per float64) Unit { return Unit{scale{symbol, per}, scale{symbol, per}} }

// The kinds of quantity.
var (
	Plain    = both("", 1)
	Share    = both("%", 100)
	Angle    = both("°", 1)
	Size     = Unit{scale{"mm", 1e3}, scale{"in", 1 / Inch}}
	Length   = Unit{scale{"m", 1}, scale{"ft", 1 / Foot}}
	Body     = Unit{scale{"cm", 100}, scale{"in", 1 / Inch}} // of a fish
	Area     = Unit{scale{"m²", 1}, scale{"ft²", 1 / (Foot * Foot)}}
	Modulus  = Unit{scale{"cm³", 1e6}, scale{"in³", 1 / (Inch * Inch * Inch)}}
	Flow     = Unit{scale{"m³/s", 1}, scale{"cfs", 1 / (Foot * Foot * Foot)}}
	Velocity = Unit{scale{"m/s", 1}, scale{"ft/s", 1 / Foot}}
	Mass     = Unit{scale{"kg", 1}, scale{"lb", 1 / Pound}}
	Tonnage  = Unit{scale{"t", 1e-3}, scale{"lb", 1 / Pound}}
	Force    = Unit{scale{"kN", 1e-3}, scale{"kip", 1e-3 / PoundForce}}
	Moment   = Unit{scale{"kN·m", 1e-3}, scale{"kip·ft", 1e-3 / (PoundForce * Foot)}}
	Pressure = Unit{scale{"kPa", 1e-3}, scale{"lb/ft²", Foot * Foot / PoundForce}}
	Stress   = Unit{scale{"MPa", 1e-6}, scale{"ksi", 1e-3 * Inch * Inch / PoundForce}}

	Hours      = both("h", 1)
	Years      = both("years", 1)
	Energy     = both("MWh", 1)
	EnergyYear = both("MWh/yr", 1)

	Money       = both("¤", 1)
	MoneyYear   = both("¤/yr", 1)
	EnergyPrice = both("¤/MWh", 1)
	LengthPrice = Unit{scale{"¤/m", 1}, scale{"¤/ft", Foot}}
	AreaPrice   = Unit{scale{"¤/m²", 1}, scale{"¤/ft²", Foot * Foot}}
	MassPrice   = Unit{scale{"¤/kg", 1}, scale{"¤/lb", Pound}}
)

func (u Unit) in(system System) scale {
	if system == US {
		return u.us
	}
	return u.si
}

// Metric is the unit as SI has it, in either system.
func (u Unit) Metric() Unit { return Unit{u.si, u.si} }

// Convert gives a value of the models in the unit that a system shows. It divides by 1000
// rather than multiply by 0.001, which no float holds exactly.
func (u Unit) Convert(value float64, to System) float64 {
	per := u.in(to).per
	if per < 1 {
		return value / (1 / per)
	}
	return value * per
}

// Restore undoes Convert.
func (u Unit) Restore(shown float64, from System) float64 {
	per := u.in(from).per
	if per < 1 {
		return shown * (1 / per)
	}
	return shown / per
}

// words gives the unit's symbol.
func (u Unit) words(v *Voice) string {
	symbol := u.in(v.Units).symbol
	if symbol == "years" {
		return v.Say(New("unit.years"))
	}
	if rate, yearly := strings.CutSuffix(symbol, "/yr"); yearly {
		symbol = rate + "/" + v.Say(New("unit.year"))
	}
	return strings.Replace(symbol, "¤", v.Currency, 1)
}
