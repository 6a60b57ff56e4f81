package site

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/units"
)

// Suffix is what a bare number needs after it to be read in the unit that a form shows. It is
// empty where that is the site file's own.
func (f Field) Suffix(system message.System) string {
	if symbol := (&message.Voice{Units: system}).Say(f.Unit); f.Unit == message.Share || symbol != message.English.Say(f.Unit) {
		return symbol
	}
	return ""
}

// Written gives a value of the models as a draft holds it.
func (f Field) Written(value float64) string {
	return decimal(bare(value, cmp.Or(f.Unit, message.Plain)))
}

// Values undoes [Field.Written] for each number of a list. It gives nil if one cannot be read.
func (f Field) Values(text string) []float64 {
	var values []float64
	for _, entry := range entries(text) {
		q, err := units.Parse(entry, bareUnits[f.Unit])
		if err != nil {
			return nil
		}
		values = append(values, stored(q.Value, f.Unit))
	}
	return values
}

// Shown gives a draft's text with bare numbers in the units of a voice. What cannot be read stays as it is.
func (f Field) Shown(text string, v *message.Voice) string {
	switch f.Kind {
	case Number:
		return f.shownNumber(text, v)
	case Monthly, Numbers:
		return joinEach(entries(text), "; ", func(entry string) string { return f.shownNumber(entry, v) })
	case Points:
		return joinEach(lines(text), "\n", func(line string) string {
			if point := entries(line); len(point) == 2 {
				return point[0] + "; " + f.shownNumber(point[1], v)
			}
			return line
		})
	default:
		return text
	}
}

func (f Field) shownNumber(text string, v *message.Voice) string {
	q, err := units.Parse(text, bareUnits[f.Unit])
	if err != nil || q.Currency != "" || q.Grouped && q.Bare && f.Suffix(v.Units) == "" {
		return text
	}
	value := f.Unit.Convert(stored(q.Value, f.Unit), v.Units)
	// A value that is not round in this unit has been converted, and its last digits say nothing.
	if f.Unit != message.Money && value != 0 && !near(value, toDigits(value, 7)) {
		digits := 4
		if 1 <= value && value < 10 {
			digits = 3 // three decimals look like thousands
		}
		value = toDigits(value, digits)
	}
	shown := strings.Replace(decimal(value), ".", v.Say(message.New("format.decimal")), 1)
	if _, err := units.Parse(shown+" "+f.Suffix(v.Units), bareUnits[f.Unit]); err != nil {
		return shown + "0" // a fourth decimal cannot be taken for thousands
	}
	return shown
}

// near allows for a value that was converted there and back.
func near(a, b float64) bool { return max(a/b, b/a) < 1+1e-10 }

func toDigits(value float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return rounded
}
