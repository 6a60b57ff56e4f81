package web

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

const (
	runsKey   site.Key = "fish.runs"
	surveyKey site.Key = "fish.runs.lengths.file"
)

// folded are the keys of an entry that are shown only on request.
var folded = []site.Key{
	"options.spacer_rows", "options.spacer_shape", "options.spacer_size", "options.support_rows",
	"options.support_shape", "options.beam_size", "options.support_size", "options.piers",
	"fish.runs.source", "fish.runs.width_ratio", "fish.runs.lengths.column", "fish.runs.lengths.unit",
	"fish.runs.lengths.counts", "fish.runs.lengths.species", "fish.runs.lengths.sheet", "fish.runs.lengths.decimal",
}

// input is a field as the form shows it.
type input struct {
	site.Field
	Name, Hint         message.Value
	Symbol, Suffix     string // the unit, and what a bare number needs to be read in it
	Value, Placeholder string
	Options            []option
	Months, Slider     bool
	Dropped            bool // its value is the name of a file that is dropped in, never typed
	Rows               []entry
	Add                message.Value
}

type option struct {
	Value   string
	Label   message.Value
	Chosen  bool
	Initial string // of a month
}

// entry is one of a list: a bid, a run or a measurement.
type entry struct {
	Key         site.Key
	Title, More message.Value
	Main, Other []input
}

// field gives that of the side in view for a key, or the site's where all sides share the key.
func (b *builder) field(key site.Key) site.Field { return b.fields.of(b.st.Side, key) }

// inherited is the text that holds while a field is empty: for a position's term, the site's.
func (b *builder) inherited(f site.Field) string {
	term := termOf(f.Key)
	if term == f.Key || term == "name" {
		return f.Default
	}
	return cmp.Or(b.st.Draft[term], b.fields.byKey[term].Default)
}

func (b *builder) input(f site.Field) input { return b.inputOf(f, b.st.Draft[f.Key], b.inherited(f)) }

func (b *builder) inputOf(f site.Field, text, otherwise string) input {
	in := input{
		Field: f, Name: keyName(f.General()), Symbol: b.voice.Say(f.Unit), Suffix: f.Suffix(b.voice.Units),
		Value: f.Shown(text, b.voice), Placeholder: f.Shown(otherwise, b.voice), Dropped: f.General() == surveyKey,
	}
	switch f.Kind {
	case site.Points:
		if unit := b.st.Draft["flows.unit"]; unit != "" { // the site file's own unit holds for the curve
			in.Symbol, in.Suffix, in.Value = unit, "", text
		}
		in.Hint = message.New("web.hint.points")
	case site.Monthly, site.Numbers, site.Lines:
		in.Hint = message.New("web.hint." + message.Code(f.Kind))
	case site.YAML:
		in.Hint = message.New("web.hint." + message.Code(f.Key))
	case site.Choice:
		in.Options = append([]option{{Label: unstated(f)}}, optionsOf(f, text)...)
	case site.Choices:
		in.Options = optionsOf(f, cmp.Or(text, otherwise))
		in.Months = strings.HasSuffix(string(f.Key), ".months")
		if in.Months {
			b.addInitials(in.Options)
		}
	case site.Entries:
		in.Add = message.New("web.add." + message.Code(f.Key))
		for i, fields := range f.Entries {
			in.Rows = append(in.Rows, b.entry(f.Key, i+1, fields))
		}
	default:
		if f.General() == "fish.runs.species" || f.Key == startKey {
			in.Hint = message.New("web.hint." + message.Code(f.General()))
		}
	}
	return in
}

func (b *builder) addInitials(months []option) {
	for i, month := range months {
		if number, err := strconv.Atoi(month.Value); err == nil {
			name := b.voice.Say(message.Month(time.Month(number)))
			months[i].Initial = strings.ToUpper(string([]rune(name)[:1]))
		}
	}
}

func (b *builder) entry(list site.Key, number int, fields []site.Field) entry {
	e := entry{Key: list + site.Key("["+strconv.Itoa(number)+"]"), Title: b.entryTitle(list, number)}
	for _, f := range fields {
		if slices.Contains(folded, f.General()) {
			e.Other, e.More = append(e.Other, b.input(f)), message.New("web.more."+message.Code(list))
		} else {
			e.Main = append(e.Main, b.input(f))
		}
	}
	return e
}

// entryTitle gives a position by its name, and any other entry by its number.
func (b *builder) entryTitle(list site.Key, number int) message.Value {
	if name := strings.TrimSpace(b.st.Draft[side(number).key("name")]); list == positionsKey && name != "" {
		return message.Text(name)
	}
	return message.New("web.entry."+message.Code(list)).With("number", message.Count(number))
}

// unstated words the first option of a single choice, which states nothing.
func unstated(f site.Field) message.Value {
	switch {
	case termOf(f.Key) != f.Key:
		return message.New("web.as_the_site")
	case f.Key == "objective":
		return message.New("web.no_objective")
	case f.Default != "":
		return message.New("web.default").With("value", choiceName(f.Key, f.Default))
	case f.Needed:
		return message.New("web.choose")
	}
	return message.New("web.not_stated")
}

func optionsOf(f site.Field, text string) []option {
	var options []option
	chosen := strings.Split(text, "\n")
	for _, name := range f.Choices {
		isChosen := slices.Contains(chosen, name)
		options = append(options, option{Value: name, Label: choiceName(f.Key, name), Chosen: isChosen})
	}
	// A profile of the user's own stays in sight when its definition has gone.
	for _, name := range chosen {
		if name != "" && name != site.NoEntries && !slices.Contains(f.Choices, name) {
			options = append(options, option{Value: name, Label: message.Text(name), Chosen: true})
		}
	}
	return options
}
