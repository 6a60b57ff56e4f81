package message

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// MaxDecimals stops a figure that is next to nothing from filling a line with zeros.
const MaxDecimals = 6

// convertedDigits is how many digits an exact figure keeps once it is in other units.
const convertedDigits = 3

type style int

const (
	exact style = iota
	rounded
	brief
	fixed
)

// Figure is a quantity in the models' unit, with the way to round it. NaN and the
// infinities stand for a figure that does not apply.
type Figure struct {
	Value float64
	Unit  Unit

	style        style
	digits       int
	direction    int // of rounding: up if above 0, down if below
	bare, signed bool
	typable      bool
	other        *Figure
	converted    func() Rounding
}

// Rounding is a way to round that departs from a figure's own.
type Rounding struct {
	Direction int // up if above 0, down if below
	Finer     int // more digits than usual
}

// Exact is a given size or count, with as many decimals as it has.
func (u Unit) Exact(value float64) Figure { return Figure{Value: value, Unit: u} }

// Rounded has the given significant digits.
func (u Unit) Rounded(value float64, digits int) Figure {
	return Figure{Value: value, Unit: u, style: rounded, digits: digits}
}

// Brief is Rounded without zeros at the end of its decimals.
func (u Unit) Brief(value float64, digits int) Figure {
	return Figure{Value: value, Unit: u, style: brief, digits: digits}
}

// Fixed has the given decimals.
func (u Unit) Fixed(value float64, decimals int) Figure {
	return Figure{Value: value, Unit: u, style: fixed, digits: decimals}
}

// Bare leaves the unit out.
func (f Figure) Bare() Figure { f.bare = true; return f }

// Signed marks a positive figure as a change.
func (f Figure) Signed() Figure { f.signed = true; return f }

// Typable keeps clear of forms that a site file refuses as ambiguous, such as 2,419 and 2.419.
func (f Figure) Typable() Figure { f.typable = true; return f }

// Up rounds upwards, for a least value that must still be enough as it is shown.
func (f Figure) Up() Figure { f.direction = 1; return f }

// Down rounds downwards.
func (f Figure) Down() Figure { f.direction = -1; return f }

// Converted gives the rounding for units other than SI. It is asked for only then, as it may take work to find.
func (f Figure) Converted(rounding func() Rounding) Figure { f.converted = rounding; return f }

// Printed is the value that a reader of the figure would type back, in the models' unit.
func (f Figure) Printed(system System) float64 {
	near, _ := f.round(system, 0)
	return f.Unit.Restore(near, system)
}

// Apart gives the figure as many more digits as it takes to lie on the right side of
// another, when that one is set apart from it too.
func (f Figure) Apart(other Figure) Figure {
	other.other = nil
	f.other = &other
	return f
}

// Shown is a figure in a voice's units and language.
type Shown struct {
	Value    float64 // converted, and rounded only if the figure is exact, or rounds up or down
	Text     string  // without the unit
	Decimals int     // that the text has
}

// Show writes a figure's number.
func (v *Voice) Show(f Figure) Shown {
	value := f.Unit.Convert(f.Value, v.Units)
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Shown{Value: value, Text: "–"}
	}
	near, decimals := f.round(v.Units, 0)
	const mostDigits = 9
	for more := 1; f.other != nil && more <= mostDigits; more++ {
		if beside, _ := f.other.round(v.Units, more-1); cmp.Compare(near, beside) == cmp.Compare(f.Value, f.other.Value) {
			break
		}
		near, decimals = f.round(v.Units, more)
	}
	if f.direction != 0 || f.style == exact && math.Abs(near-value) < 1e-7 {
		value = near
	}
	if f.typable && decimals == 3 && near >= 1 && (f.direction != 0 || v.Say(New("format.decimal")) == ",") {
		decimals++
	}
	return Shown{Value: value, Text: v.number(near, decimals, f), Decimals: decimals}
}

// round gives the number that is shown, with more digits than usual, and its decimals.
func (f Figure) round(system System, more int) (float64, int) {
	value, converted := f.Unit.Convert(f.Value, system), f.Unit.in(system) != f.Unit.si
	if converted && f.converted != nil {
		rounding := f.converted()
		f.direction, more = rounding.Direction, more+rounding.Finer
	}
	decimals := f.digits + more
	switch f.style {
	case exact:
		most := MaxDecimals
		if converted {
			most = max(0, decimalsOf(value, convertedDigits+1))
		}
		for decimals = 0; decimals <= most; decimals++ {
			if scaled := value * math.Pow10(decimals); math.Abs(scaled-math.Round(scaled)) < 1e-7 {
				return math.Round(scaled) / math.Pow10(decimals), decimals
			}
		}
		if decimals = most + more; converted {
			decimals = max(0, decimalsOf(value, convertedDigits)+more)
		}
	case rounded, brief:
		decimals = decimalsOf(value, f.digits) + more
	case fixed:
	}
	scale := math.Pow10(decimals)
	const noise = 1e-9
	whole := math.Round(value * scale)
	if f.style == brief && math.FMA(value, scale, -whole) == -0.5 {
		whole = math.RoundToEven(value * scale) // an exact tie goes as in package fmt
	}
	if f.direction > 0 {
		whole = math.Ceil(value*scale - noise)
	} else if f.direction < 0 {
		whole = math.Floor(value*scale + noise)
	}
	near := whole / scale
	for ; f.style == brief && decimals > 0 && math.Mod(whole, 10) == 0; decimals-- {
		whole /= 10
	}
	return near, max(decimals, 0)
}

// decimalsOf gives the decimals that leave so many significant digits. Fewer than none
// round to tens, hundreds and so on.
func decimalsOf(value float64, digits int) int {
	if math.Abs(value) < 0.5/math.Pow10(MaxDecimals) {
		return 0
	}
	// The exponent is read after rounding, so that 9.96 gives 10 and not 10.0.
	_, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', digits-1, 64), "e")
	magnitude, _ := strconv.Atoi(exponent)
	return min(digits-1-magnitude, MaxDecimals)
}

// number writes a rounded number with the language's marks.
func (v *Voice) number(value float64, decimals int, form Figure) string {
	text, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'f', decimals, 64), ".")
	if len(text) > 3 && !form.typable {
		mark := v.Say(New("format.thousands"))
		for i := len(text) - 3; i > 0; i -= 3 {
			text = text[:i] + mark + text[i:]
		}
	}
	if fraction != "" {
		text += v.Say(New("format.decimal")) + fraction
	}
	switch {
	case value < 0:
		return "-" + text
	case value > 0 && form.signed:
		return "+" + text
	}
	return text
}

func (f Figure) words(v *Voice) string {
	text, symbol := v.Show(f).Text, v.Say(f.Unit)
	switch {
	case f.bare || symbol == "":
		return text
	case f.Unit == Angle:
		return text + symbol
	}
	return text + v.space() + strings.ReplaceAll(symbol, " ", v.space())
}
