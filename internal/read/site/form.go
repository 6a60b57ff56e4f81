package site

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/units"
)

// Key is a key in full: "plant.head", or "options[2].gap" for the second option.
type Key = keyPath

// Kind says how a field's value is written in a [Draft].
type Kind string

// The kinds of field. Those with several values set them apart by semicolons, unless they say otherwise.
const (
	Number  Kind = "number"
	Monthly Kind = "monthly" // one number, or twelve
	Numbers Kind = "numbers"
	Points  Kind = "points" // two numbers a line
	Words   Kind = "words"
	Lines   Kind = "lines" // a text a line
	Choice  Kind = "choice"
	Choices Kind = "choices" // a name a line, or "[]" for none
	YAML    Kind = "yaml"    // keys whose names the user chooses
	Entries Kind = "entries" // a list, whose entries each have fields of their own
)

// Field describes one key to a form.
type Field struct {
	Key     Key
	Kind    Kind
	Unit    message.Unit
	Default string // as a draft would hold it; empty if there is none, or if it depends on other keys
	Needed  bool
	Choices []string
	Entries [][]Field // those that the draft has
	Next    Key       // the first field of one more entry, which a draft gains by holding it, even empty
	Rival   Key       // the key that may not be stated with this one

	byFamily bool
}

// General is the key without the number of an entry: "options.gap".
func (f Field) General() Key {
	before, rest, _ := strings.Cut(string(f.Key), "[")
	_, after, _ := strings.Cut(rest, "]")
	return Key(before + after)
}

// Fields describes every key of the format, in the order of the table. The draft brings
// its own profiles and row shapes to the choices, and its entries to the lists.
func (d Draft) Fields() []Field {
	r := newReader("", "")
	for _, key := range []Key{"profiles", "row_shapes"} {
		if n, err := parse("", d[key]); err == nil && n.kind == mapping {
			r.keys().formOf(key).read(r, key, n)
		}
	}
	describer := describer{}
	for key := range d {
		if entry, _, ok := strings.Cut(string(key), "]"); ok {
			describer[Key(entry+"]")] = true
		}
	}
	return describer.section("", r.keys())
}

// describer holds the entries that the draft has.
type describer map[Key]bool

func (d describer) section(within Key, s section) []Field {
	var fields []Field
	for _, row := range s.fields {
		key, bound := within.child(row.Name), row.form
		if bind, ok := bound.(later); ok {
			bound = bind()
		}
		inPosition := strings.HasPrefix(string(key), positionsKey+"[")
		if inner, ok := bound.(section); ok {
			if inner.noneFits && inPosition {
				fields = append(fields, Field{Key: key, Kind: Choice, Unit: message.Plain, Choices: []string{None}})
			}
			fields = append(fields, d.section(key, inner)...)
			continue
		}
		f := Field{Key: key, Unit: row.Unit, Needed: row.Needed}
		d.describe(&f, bound)
		// A position starts from the site, most families need an angle, and the head across a rack follows its height.
		if !inPosition && f.General() != "options.angle" && key != "structure.differential_head" {
			f.Default = strings.Join(row.defaults(), separator(f.Kind))
		}
		for _, other := range s.fields {
			if other.Name == row.Rival || other.Rival == row.Name {
				f.Rival = within.child(other.Name)
			}
		}
		fields = append(fields, f)
	}
	return fields
}

// describe fills in what follows from a field's form.
func (d describer) describe(f *Field, bound form) {
	switch bound := bound.(type) {
	case number, count:
		f.Kind = Number
	case byFamily:
		f.Kind, f.byFamily = Number, true // in which a file's values by family stand as they were typed
		if bound.all.into == nil {
			f.Kind, f.Unit = YAML, message.Plain
		}
	case monthly, prices, seasonal:
		f.Kind = Monthly
	case curve:
		f.Kind, f.Unit = Points, message.Flow
	case words:
		f.Kind = Words
	case truth:
		f.Kind, f.Choices = Choice, []string{"true", "false"}
	case choice:
		f.Kind, f.Choices = Choice, bound.names
	case month:
		f.Kind, f.Choices = Choice, strings.Fields("1 2 3 4 5 6 7 8 9 10 11 12")
	case set:
		d.describe(f, bound.entry())
		f.Kind = map[Kind]Kind{Number: Numbers, Words: Lines, Choice: Choices}[f.Kind]
	case list:
		entry, _ := bound.entry().(section)
		f.Kind = Entries
		for i := 0; i < maxEntries && d[f.Key.entry(i)]; i++ {
			f.Entries = append(f.Entries, d.section(f.Key.entry(i), entry))
		}
		f.Next = f.Key.entry(len(f.Entries)).child(entry.fields[0].Name)
	default:
		f.Kind, f.Unit = YAML, message.Plain
	}
}

// separator stands between the values of a field in a draft.
func separator(of Kind) string {
	if of == Numbers {
		return "; "
	}
	return "\n"
}

// defaults gives each value of a key's default as it is typed. The key is bound to a project that states nothing.
func (f field) defaults() []string {
	if !f.HasDefault() && (f.InForce == nil || f.Otherwise != nil) {
		return nil
	}
	if t, ok := f.form.(truth); ok {
		return []string{strconv.FormatBool(*t.into != t.opposite)}
	}
	texts := f.Names()
	if listed, ok := f.Into.(*[12]bool); ok {
		for i := range listed {
			if listed[i] {
				texts = append(texts, strconv.Itoa(i+1))
			}
		}
	}
	for _, value := range f.Numbers() {
		texts = append(texts, decimal(bare(value, f.Unit)))
	}
	return slices.Compact(texts) // twelve equal months are one value
}

func joinEach[T any](values []T, between string, text func(T) string) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = text(value)
	}
	return strings.Join(texts, between)
}

func decimal(value float64) string { return strconv.FormatFloat(units.Round(value), 'f', -1, 64) }
