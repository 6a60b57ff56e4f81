package cell

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Unit is a unit of discharge.
type Unit struct {
	Name   string
	Factor float64 // to m³/s
}

// Units holds no unit twice.
type Units []Unit

// Known are the units of the site file's table, and spellings find each in folded text.
var Known, spellings = func() (known Units, spellings []words.Pattern) {
	for _, u := range units.Flows {
		known, spellings = append(known, Unit{u.Plain, u.Size()}), append(spellings, words.Word(u.Spellings))
	}
	return known, spellings
}()

// Multiplier is a factor beside a unit, as in "1000 m3/s" or "m3/s x 10".
var Multiplier = words.Part(`(?:^|[(\[ _x*×/])` +
	`(?:10+|10-?\d|1[,. ]000|0[.,]0*1|1e-?\d|thousands?(?: of)?|tsd\.?|mio\.?|millions?(?: of)?)` +
	` ?[x*×.]? ?[(\[]?(?:m3|l ?/|cfs|cms|ft3|cubic)|(?:/s|cfs|cms|-1)[)\]]? ?[(\[]?[x*×/] ?(?:10|0[.,])`)

// spelt keeps the superscript if the text has one.
func (u Unit) spelt(text string) Unit {
	if strings.Contains(text, "m³") {
		u.Name = strings.Replace(u.Name, "m3", "m³", 1)
	}
	return u
}

// InUSGallons reports a unit whose name does not say which gallon it means.
func (u Unit) InUSGallons() bool { return u.Name == "MGD" || u.Name == "gpm" }

// IsUnit reports a text that is a unit and nothing else.
func IsUnit(text string) bool { return ParseUnit(text) != nil }

// ParseUnit gives the one unit that a text is, or none.
func ParseUnit(text string) Units {
	if text == "" || len(text) > 40 || strings.IndexByte("0123456789-:/", text[0]) >= 0 {
		return nil
	}
	folded := strings.Trim(words.Fold(text), "()[] ")
	for i, u := range Known {
		if match := spellings[i]().FindStringSubmatch(folded); match != nil && match[1] == folded {
			return Units{u.spelt(text)}
		}
	}
	return nil
}

// UnitsIn finds the units that a heading or a note names. In a note, a unit
// after a number is that number's, and says nothing of the table.
func UnitsIn(text string, isNote bool) (found Units) {
	folded := words.Fold(text)
	for i, u := range Known {
		for _, at := range spellings[i]().FindAllStringSubmatchIndex(folded, -1) {
			before := strings.TrimSuffix(folded[:at[2]], " ")
			ofNumber := before != "" && isDigit(before[len(before)-1])
			perArea := strings.HasPrefix(strings.TrimLeft(folded[at[3]:], " /.*("), "km")
			if !Multiplier.In(text) && (!isNote || (folded[at[2]:at[3]] != "ls" && !ofNumber && !perArea)) {
				found = found.With(u.spelt(text))
			}
		}
	}
	return found
}

// With adds the units that are new, and leaves us as it is.
func (us Units) With(more ...Unit) Units {
	for _, u := range more {
		if !slices.ContainsFunc(us, func(k Unit) bool { return k.Factor == u.Factor }) {
			us = append(slices.Clip(us), u)
		}
	}
	return us
}

// Names lists the units.
func (us Units) Names() (names []string) {
	for _, u := range us {
		names = append(names, u.Name)
	}
	return names
}
