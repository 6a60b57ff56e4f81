// Package units reads quantities as people type them: with or without a unit, with a
// decimal point or comma, and with thousands set apart. Text that could mean two
// numbers is refused, with both spelled out.
package units

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// dimension is what a unit measures, worded for messages.
type dimension string

const (
	plain          dimension = "a plain number"
	share          dimension = "a share"
	length         dimension = "a length"
	flow           dimension = "a flow"
	speed          dimension = "a velocity"
	angle          dimension = "an angle"
	stress         dimension = "a stress"
	hours          dimension = "a number of hours"
	years          dimension = "a number of years"
	money          dimension = "an amount of money"
	pricePerEnergy dimension = "a price of energy"
	pricePerArea   dimension = "a price per area"
	pricePerMass   dimension = "a price per mass"
	pricePerLength dimension = "a price per length"
)

func (d dimension) priced() bool {
	return slices.Contains([]dimension{money, pricePerEnergy, pricePerArea, pricePerMass, pricePerLength}, d)
}

// Unit is a unit of measurement.
type Unit struct {
	Symbol    string
	dimension dimension
	size      float64 // in a base unit of the dimension
}

// The units in which callers ask for values.
var (
	Plain      = Unit{"", plain, 1}
	Share      = Unit{"", share, 1}
	Percent    = Unit{"%", share, 0.01}
	Metre      = Unit{"m", length, 1}
	Centimetre = Unit{"cm", length, 0.01}
	Millimetre = Unit{"mm", length, 0.001}
	Flow       = Unit{"m³/s", flow, 1}
	Speed      = Unit{"m/s", speed, 1}
	Degree     = Unit{"°", angle, 1}
	Megapascal = Unit{"MPa", stress, 1}
	Hour       = Unit{"h", hours, 1}
	Year       = Unit{"years", years, 1}
	Money      = Unit{"", money, 1}
	PerMWh     = Unit{"/MWh", pricePerEnergy, 1}
	PerKWh     = Unit{"/kWh", pricePerEnergy, 1000}
	PerArea    = Unit{"/m²", pricePerArea, 1}
	PerKg      = Unit{"/kg", pricePerMass, 1}
	PerMetre   = Unit{"/m", pricePerLength, 1}
)

// psi is a pound on a square inch, in MPa.
const psi = message.PoundForce / (message.Inch * message.Inch) / 1e6

// spelling is a unit with the other ways to write it, folded and set apart by spaces.
type spelling struct {
	Unit
	others string
}

func spellings() []spelling {
	all := []spelling{
		{Percent, "percent pct"},
		{Millimetre, "millimetre millimetres millimeter millimeters"},
		{Centimetre, "centimetre centimetres centimeter centimeters"},
		{Metre, "metre metres meter meters"},
		{Unit{"in", length, message.Inch}, `inch inches " ″ ”`},
		{Unit{"ft", length, message.Foot}, "foot feet ' ′ ’"},
		{Speed, "ms-1 m/sec"},
		{Unit{"cm/s", speed, 0.01}, ""},
		{Unit{"ft/s", speed, message.Foot}, "ft/sec fps"},
		{Degree, "º ˚ deg degree degrees"},
		{Megapascal, "n/mm2"},
		{Unit{"kPa", stress, 1e-3}, ""},
		{Unit{"Pa", stress, 1e-6}, ""},
		{Unit{"psi", stress, psi}, ""},
		{Unit{"ksi", stress, 1000 * psi}, ""},
		{Hour, "hr hrs hour hours h/a h/yr h/year hours/year"},
		{Year, "a y yr yrs year"},
		{PerMWh, ""},
		{PerKWh, ""},
		{PerArea, ""},
		{Unit{"/ft²", pricePerArea, 1 / (message.Foot * message.Foot)}, "/sqft"},
		{PerKg, ""},
		{Unit{"/t", pricePerMass, 1e-3}, "/tonne"},
		{Unit{"/lb", pricePerMass, 1 / message.Pound}, ""},
		{PerMetre, "/metre /meter"},
		{Unit{"/ft", pricePerLength, 1 / message.Foot}, "/foot"},
	}
	for _, u := range Flows {
		all = append(all, spelling{Unit: u.Unit, others: fold(u.Plain)})
	}
	return all
}

// fold drops the differences of case, spacing and superscripts between spellings.
func fold(symbol string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case ' ', '^', '·', '.':
			return -1
		case '¹':
			return '1'
		case '²':
			return '2'
		case '³':
			return '3'
		case '⁻':
			return '-'
		}
		return r
	}, strings.ToLower(symbol))
}

// Named finds the unit with the given symbol, which must measure the same as like.
func Named(symbol string, like Unit) (Unit, error) {
	folded := fold(symbol)
	var fitting []string
	cause := fmt.Sprintf("the unit %s is unknown", Quote(symbol))
	for _, s := range spellings() {
		found := fold(s.Symbol) == folded || slices.Contains(strings.Fields(s.others), folded)
		switch {
		case found && s.dimension == like.dimension:
			return s.Unit, nil
		case found:
			cause = fmt.Sprintf("%s is the unit of %s, and this is %s", Quote(symbol), s.dimension, like.dimension)
		case s.dimension == like.dimension:
			fitting = append(fitting, s.Symbol)
		}
	}
	if u, ok := speltFlow(symbol); ok {
		if like.dimension == flow {
			return u, nil
		}
		cause = fmt.Sprintf("%s is the unit of %s, and this is %s", Quote(symbol), flow, like.dimension)
	}
	if len(fitting) == 0 {
		return Unit{}, fmt.Errorf("%s; give the number alone", cause)
	}
	return Unit{}, fmt.Errorf("%s; use %s, or the number alone", cause, strings.Join(fitting, ", "))
}

// Convert gives a value in another unit of its dimension, rounded by [Round].
func Convert(value float64, from, to Unit) float64 { return Round(value * (from.size / to.size)) }

// Round keeps 12 significant digits, so that 2 cm and 20 mm give the same bits.
func Round(value float64) float64 {
	if value == 0 {
		return 0 // and not −0
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 11, 64), 64)
	if err != nil {
		return value
	}
	return rounded
}

// Show writes a value with the unit's symbol, as [Parse] reads it.
func (u Unit) Show(value float64) string {
	return strings.TrimSpace(fmt.Sprintf("%.12g %s", value, u.Symbol))
}

// Quote sets a user's text in a message: quoted, on one line, and cut short if long.
func Quote(text string) string {
	const most = 48
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return strconv.Quote(text)
}
