package survey

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
	"github.com/fishrack/fishrack/models"
)

// names finds a kind of fish as a whole label, and as a word in a longer text.
type names struct{ whole, word words.Pattern }

// namesOf has those of each kind, from the list of words that is named after it.
var namesOf = func() map[string]names {
	all := map[string]names{}
	for _, kind := range fish.Kinds {
		list := "<" + kind.Name + ">"
		all[kind.Name] = names{whole: words.Whole(list + `(?: ?\(` + list + `\))?`), word: words.Word(list)}
	}
	return all
}()

// spaced lets silver_eel and "Silver-eel:" read as "silver eel".
func spaced(label string) string {
	parts := func(r rune) bool { return strings.ContainsRune(" \u00a0\t_-:;!*", r) }
	return strings.Join(strings.FieldsFunc(label, parts), " ")
}

// isCalled reports a label that surely stands for a species: "eel" does for silver eels, and "yellow eel" does not.
func isCalled(species models.Species, label string) bool {
	kind := fish.KindOf(species)
	label = strings.TrimRight(label, ".,")
	return same(spaced(label), spaced(string(species))) || kind != nil && namesOf[kind.Name].whole.In(spaced(label))
}

// resembles reports a label that is not surely the run's, but may be a slip for one that is, or a wordier form.
func (o Options) resembles(label string, taken []string) bool {
	folded := words.Fold(label)
	if words.OtherStage.In(label) || o.Species != "" {
		return false
	}
	return hasName(o.Of, label) || slices.ContainsFunc(taken, func(own string) bool {
		own = words.Fold(own)
		return strings.Contains(folded, own) || levenshtein.ComputeDistance(folded, own) == 1
	})
}

// mentions reports a heading such as "eel length".
func mentions(species models.Species, heading string) bool {
	return isCalled(species, withoutUnit(words.FishLength.Strip(heading)))
}

func namesAFish(label string) bool {
	return slices.ContainsFunc(fish.Kinds, func(k fish.Kind) bool { return namesOf[k.Name].whole.In(spaced(label)) })
}

func mentionsAFish(text string) bool {
	return slices.ContainsFunc(fish.Kinds, func(k fish.Kind) bool { return namesOf[k.Name].word.In(spaced(text)) })
}

// labels gives what a column calls the rows that have a length, each once.
func (l *layout) labels(column int) (labels []string) {
	seen := map[string]bool{"": true}
	for _, r := range l.body {
		label := r.Cell(column)
		if key := words.Fold(label); !seen[key] && isValue(r.Cell(l.length)) && !isSummary(r) && !isComment(r) {
			seen[key], labels = true, append(labels, label)
		}
	}
	return labels
}

// wants reports whether a label is the run's.
func (o Options) wants(label string) bool {
	if o.Species != "" {
		return same(label, o.Species)
	}
	return isCalled(o.Of, label)
}

// knows reports a label that is the run's, or that of another fish with a rule.
func (o Options) knows(label string) bool { return o.wants(label) || namesAFish(label) }

// findSpecies looks for the column that tells species apart: by its heading, or else by what it holds.
func (l *layout) findSpecies(o Options) error {
	l.species = absent
	if same(o.Species, "all") {
		return nil
	}
	var headed, holding []int
	for c := range l.width {
		switch {
		case c == l.length:
		case words.FishSpecies.In(spaced(l.headings.Cell(c))):
			headed = append(headed, c)
		case l.mostlyFilled(c) && slices.ContainsFunc(l.labels(c), o.knows):
			holding = append(holding, c)
		}
	}
	columns := slices.DeleteFunc(append(headed, holding...), func(c int) bool { return len(l.labels(c)) == 0 })
	for _, c := range columns {
		if slices.ContainsFunc(l.labels(c), o.wants) {
			l.species = c
			return nil
		}
	}
	wanted := string(o.Of)
	if o.Species != "" {
		wanted = o.Species
	} else if len(columns) == 0 && len(headed) == 0 && !l.titledOtherwise(o.Of) {
		return nil
	}
	var choices []refusal.Choice
	if len(columns) > 0 {
		choices = refusal.Among(l.labels(columns[0])...)
	}
	choices = append(choices, refusal.Choice{Value: "all", Note: "every row", Bare: true})
	return refusal.Ask(l.headings.Line, "no row is said to be of "+refusal.Quote(wanted), setSpecies, choices)
}

// titledOtherwise reports a table whose title or sheet names some fish, while nothing above its rows names the run's.
func (l *layout) titledOtherwise(species models.Species) bool {
	titles := l.sheet
	for _, note := range l.notes {
		titles += " " + note.Text()
	}
	all := titles + " " + l.headings.Text()
	return mentionsAFish(titles) && !hasName(species, all)
}

// hasName reports a text that names a species among other words.
func hasName(species models.Species, text string) bool {
	kind := fish.KindOf(species)
	if kind == nil {
		return strings.Contains(words.Fold(spaced(text)), words.Fold(spaced(string(species))))
	}
	return namesOf[kind.Name].word.In(spaced(text))
}

// mostlyFilled tells a column of species from one of remarks. Merged cells fill only the first row of each group.
func (l *layout) mostlyFilled(column int) bool {
	filled := table.Count(l.body, func(r table.Row) bool { return r.Cell(column) != "" })
	return 2*filled > len(l.body) || l.body[0].Cell(column) != ""
}
