package survey

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// unit is one of length.
type unit struct {
	symbol   string
	perMetre float64
	found    words.Pattern
}

// lengthUnits are tried in this order, since "in" is also a word, as in "length in cm".
var lengthUnits = []unit{
	{symbol: "mm", perMetre: 1000, found: words.Part(`(?:^|[^a-z])(?:mm|millimet(?:er|re)[sn]?)(?:$|[^a-z])`)},
	{symbol: "cm", perMetre: 100, found: words.Part(`(?:^|[^a-z])(?:cm|[cz]entimet(?:er|re)[sn]?)(?:$|[^a-z])`)},
	{symbol: "m", perMetre: 1, found: words.Word(`m|met(?:er|re)[sn]?`)},
	{symbol: "ft", perMetre: 1 / 0.3048, found: words.Word(`ft|feet`)},
	{symbol: "in", perMetre: 1 / 0.0254, found: words.Part(`(?:^|[^a-z])(?:inch(?:es)?(?:$|[^a-z])|in\.?(?:$|[)\]]))`)},
}

// Units lists the symbols that [Options] takes.
func Units() (symbols []string) {
	for _, u := range lengthUnits {
		symbols = append(symbols, u.symbol)
	}
	return symbols
}

func perMetre(symbol string) float64 {
	return lengthUnits[slices.Index(Units(), symbol)].perMetre
}

// unitIn gives the symbol of the unit that a text names, or "".
func unitIn(text string) string {
	for _, u := range lengthUnits {
		if u.found.In(text) {
			return u.symbol
		}
	}
	return ""
}

func withoutUnit(text string) string {
	for _, u := range lengthUnits {
		text = u.found.Strip(text)
	}
	return strings.Trim(text, " ()[]_,./")
}

func isUnit(text string) bool { return unitIn(text) != "" && withoutUnit(text) == "" }

// isUnitRow reports a row such as "-; cm; g" under the headings.
func isUnitRow(r table.Row) bool {
	wordy := func(text string) bool { return len(text) > len("[inches]") }
	return r.Has(isUnit) && !r.Has(words.FishLength.In) && !hasValue(r) && !r.Has(wordy)
}

// statedUnit gives the unit of the lengths' heading, or that of a note such as "lengths in cm" or "unit: cm".
// A note such as "lengths at the 20 mm rack" states none.
func (l *layout) statedUnit() string {
	if unit := unitIn(l.headings.Cell(l.length)); unit != "" {
		return unit
	}
	var found []string
	for _, note := range l.notes {
		text := words.Fold(strings.Join(note.Cells, " "))
		for _, part := range unitNote().FindAllString(text, -1) {
			found = append(found, unitIn(part))
		}
	}
	found = slices.Compact(slices.DeleteFunc(found, func(unit string) bool { return unit == "" }))
	if len(found) != 1 {
		return ""
	}
	return found[0]
}

var unitNote = words.Part(`(?:^|[^a-z])(?:<fish_length>|<unit>)[^0-9a-z](?:[a-z]+ ){0,3}[ (\[:]*` +
	`(?:[cm]?m|[a-z]*met(?:er|re)[sn]?|inches)(?:$|[^a-z0-9/])`)

// unitColumn finds one that gives each row its unit: beside the lengths, or else by its heading.
// One beside them that has another heading gives none, as the M of a fish's sex is no metre.
func (l *layout) unitColumn() int {
	next := l.length + 1
	heading := l.headings.Cell(next)
	plain := heading == "" || words.Unit.In(heading) || isUnit(heading)
	if plain && slices.ContainsFunc(l.body, func(r table.Row) bool { return isUnit(r.Cell(next)) }) {
		return next
	}
	return slices.IndexFunc(l.headings.Cells, words.Unit.In)
}

// settleUnits gives each length without a unit of its own that of the user or of the file. Bare numbers are
// metres, as in the site file, only where they are too small for centimetres.
func (l *layout) settleUnits(entries []entry, o Options, s *Survey) error {
	stated := l.statedUnit()
	if o.Unit != "" && stated != "" && o.Unit != stated {
		s.Overruled = stated
	}
	usual := cmp.Or(o.Unit, stated)
	belowOne := func(e entry) bool { return e.unit == "" && e.Value > 0 && e.Value < 1 }
	if usual == "" && slices.ContainsFunc(entries, belowOne) {
		usual = "m"
	}
	for i, e := range entries {
		entries[i].unit = cmp.Or(e.unit, usual)
		if entries[i].unit == "" {
			cause := "the file does not say in which unit " + refusal.Quote(e.text) + " is"
			return refusal.Ask(e.line, cause, setUnit, refusal.Keywords(Units()...))
		}
	}
	s.Unit = entries[0].unit
	return nil
}
