package site

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/units"
)

// number is a quantity, which its key describes. It is stored in the models' unit, which for mm and MPa is m and Pa.
type number struct {
	into *float64
	*key.Key
}

// bareUnits gives the unit of a bare number for each kind of quantity.
var bareUnits = map[message.Unit]units.Unit{
	message.Plain: units.Plain, message.Share: units.Share, message.Angle: units.Degree,
	message.Length: units.Metre, message.Size: units.Millimetre, message.Stress: units.Megapascal,
	message.Flow: units.Flow, message.Velocity: units.Speed, message.Hours: units.Hour, message.Years: units.Year,
	message.Money: units.Money, message.EnergyPrice: units.PerMWh,
	message.AreaPrice: units.PerArea, message.MassPrice: units.PerKg, message.LengthPrice: units.PerMetre,
}

// stored turns a bare number into the models' unit.
func stored(bare float64, unit message.Unit) float64 {
	if unit == message.Share {
		return bare
	}
	return unit.Restore(bare, message.SI)
}

// bare undoes stored.
func bare(value float64, unit message.Unit) float64 { return units.Round(value / stored(1, unit)) }

// doubt is a range of bare numbers that were probably meant in another unit. They are
// refused; the same value with its unit written out is not.
type doubt struct {
	above, below float64
	meant        units.Unit
}

func (f number) doubt() doubt {
	switch {
	case f.Meant != "":
		meant, _ := units.Named(f.Meant, bareUnits[f.Unit]) // the tests try each
		return doubt{f.Usual, math.Inf(1), meant}
	case f.Unit == message.Share:
		return doubt{1, math.Inf(1), units.Percent}
	case f.Unit == message.Size && (f.Low == 0 || f.Low >= 0.001): // unless the key is meant for less than 1 mm
		return doubt{0, 1, units.Metre}
	default:
		return doubt{}
	}
}

func (f number) read(r *reader, key keyPath, n *node) {
	unit := bareUnits[f.Unit]
	q, ok := r.quantity(key, n, unit)
	if !ok {
		return
	}
	doubt, value := f.doubt(), stored(q.Value, f.Unit)
	switch {
	case q.Bare && q.Value > doubt.above && q.Value < doubt.below:
		r.reject(key, n.position, doubt.explain(q.Value, unit))
	case f.Most > 0 && (value < 0 || value > f.Most || (value == 0 && f.NoZero)):
		least := "from 0"
		if f.NoZero {
			least = "above 0 and up"
		}
		text := fmt.Sprintf("%s is not possible; give a value %s to %s", unit.Show(q.Value), least, unit.Show(bare(f.Most, f.Unit)))
		r.reject(key, n.position, text)
		r.bound(key, text, &fault.Bounds{Value: value, High: f.Most, Unit: f.Unit, NotLow: f.NoZero})
	case f.NoZero && value == 0:
		r.reject(key, n.position, "0 is not possible; give a value above 0, or leave the key out")
	default:
		*f.into = value
		r.noteTyped(key, f.Key, value)
	}
}

func (d doubt) explain(value float64, unit units.Unit) string {
	read := unit.Show(value)
	if unit == units.Share {
		read = units.Percent.Show(value * 100)
	}
	meant := d.meant.Symbol
	if d.meant == units.Metre {
		meant = "metres"
	}
	return fmt.Sprintf("%.12g is read as %s (meant in %s?); write %s, or %.12g",
		value, read, meant, d.meant.Show(value), units.Convert(value, d.meant, unit))
}

// quantity reads a scalar as a number in the given unit.
func (r *reader) quantity(key keyPath, n *node, unit units.Unit) (units.Quantity, bool) {
	if n.kind != scalar {
		r.reject(key, n.position, "this takes one number, not "+n.describe()+"; write it with no brackets")
		return units.Quantity{}, false
	}
	q, err := units.Parse(n.text, unit)
	if err != nil {
		r.reject(key, n.position, err.Error())
		return q, false
	}
	if currency := r.Site.Economics.Currency; q.Currency != "" && !units.SameCurrency(q.Currency, currency) {
		r.reject(key, n.position, fmt.Sprintf("%s is not the site's currency, %s; write the amount in full and in that, or set economics.currency",
			units.Quote(q.Currency), units.Quote(currency)))
		return q, false
	}
	delete(r.grouped, key)
	if q.Grouped && q.Bare {
		r.grouped[key] = n.text
	}
	return q, true
}

// count is a whole number from the lower bound of its key up.
type count struct {
	into *int
	*key.Key
}

func (f count) read(r *reader, key keyPath, n *node) {
	value, ok := wholeNumber(n.text)
	least := int(f.Low)
	if !ok || value < least {
		r.reject(key, n.position, fmt.Sprintf("%s is not possible; give a whole number from %d", n.describe(), least))
		return
	}
	*f.into = value
	r.noteTyped(key, f.Key, float64(value))
}

func wholeNumber(text string) (int, bool) {
	q, err := units.Parse(text, units.Plain)
	if err != nil || q.Grouped || q.Value != math.Trunc(q.Value) || math.Abs(q.Value) > math.MaxInt32 {
		return 0, false
	}
	return int(q.Value), true
}

// words is free text.
type words struct{ into *string }

func (f words) read(r *reader, key keyPath, n *node) {
	if text, ok := r.text(key, n); ok {
		*f.into = text
		if looksGarbled(text) {
			r.warn(about(key, "warning.garbled").With("text", message.Text(units.Quote(text))))
		}
	}
}

// looksGarbled reports a run of accented letters and signs, which is what Cyrillic, Greek
// or East Asian text in a legacy code page becomes when it is read as Windows-1252.
func looksGarbled(text string) bool {
	run := 0
	for _, r := range text {
		run++
		if b, ok := charmap.Windows1252.EncodeRune(r); !ok || b < utf8.RuneSelf {
			run = 0
		}
		if run == 4 {
			return true
		}
	}
	return false
}

// truth is true or false.
type truth struct {
	into     *bool
	opposite bool // is stored
}

func (f truth) read(r *reader, key keyPath, n *node) {
	switch foldName(n.text) {
	case "true", "yes", "on":
		*f.into = !f.opposite
	case "false", "no", "off":
		*f.into = f.opposite
	default:
		r.reject(key, n.position, n.describe()+" is neither true nor false; write one of the two")
	}
}

// choice is one of a set of names.
type choice struct {
	noun  string
	names []string
	open  string // the section that adds to the names, if one does
	set   func(index int)
}

// choices reads a key that names its choices: one of them, or a set.
func choices(k *key.Key) form {
	one := func(store func(name string)) form {
		return choice{noun: k.Noun, names: k.Choices, set: func(i int) { store(k.Choices[i]) }}
	}
	if !k.IsList() {
		return one(func(name string) { k.Choose(name) })
	}
	return setOf(func(names []string) { k.Choose(names...) }, func(into *string) form { return one(assign(into)) })
}

// abbreviation is a short name from the papers.
type abbreviation struct{ short, name string }

// abbreviations gives those of a choice's noun.
func abbreviations(noun string) []abbreviation {
	switch noun {
	case profileNoun:
		return []abbreviation{{"PR", "rectangular"}, {"PH", "hydrodynamic"}}
	case familyNoun:
		return []abbreviation{{"HB", "horizontal"}, {"VPB", "perpendicular"}, {"VSB", "streamwise"}, {"CBTR", "round-bar"}, {"FFF", "cable"}}
	default:
		return nil
	}
}

const (
	profileNoun = "bar profile"
	familyNoun  = "rack family"
)

// find gives the index of a name however it is spelt, or −1.
func (f choice) find(name string) int {
	name = foldName(name)
	for _, a := range abbreviations(f.noun) {
		if strings.EqualFold(a.short, name) {
			name = foldName(a.name)
		}
	}
	return slices.IndexFunc(f.names, func(known string) bool { return foldName(known) == name })
}

func (f choice) read(r *reader, key keyPath, n *node) {
	if i := f.find(n.text); i >= 0 && n.kind == scalar {
		f.set(i)
		return
	}
	r.reject(key, n.position, f.unknown(n))
}

func (f choice) unknown(n *node) string {
	mend := "use " + fault.Either(f.names)
	if near, ok := nearest(n.text, f.names); ok {
		mend = "did you mean " + near + "?"
	} else if f.open != "" {
		mend += ", or define it under " + f.open
	}
	return fmt.Sprintf("%s is not a %s that can be used here; %s", n.describe(), f.noun, mend)
}

// later is a form that depends on keys read before it, such as the user's own profiles.
type later func() form

func (f later) read(r *reader, key keyPath, n *node) { f().read(r, key, n) }
