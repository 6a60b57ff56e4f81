// Package key is how a key of the site file is declared, once, beside the field that it lands in.
//
// A declaration starts with the basis of the key's value, and goes on with all else that is to be said of it:
//
//	key.Assumed("pier_size", &s.PierSize, 0.2, "Size of a pier facing the flow, in mm.").
//		In(message.Size).Within(0.001, 10).Noted("mm facing the flow")
//
// The defaults, the Validate methods, the reader, its schema and its hints, the file that `init` writes, the
// flags, the workbench's form, the list of inputs and the JSON's `site` all walk these declarations. A key's
// label is its entry under input_name in the catalogues.
//
// This file has the words of a declaration, table.go what is done with a list of them, and slip.go what is said
// of an unlikely value. The lists are in models/keys.go (the site and a rack), engine/grid/keys.go (the search)
// and read/site/keys.go (the rest).
package key

import (
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// Key is one key, bound to one field. Its numbers are in the models' units: m, m³/s, Pa and shares.
type Key struct {
	Name, Doc string
	// Into points to the field, as the argument of json.Unmarshal does, and its type says how the value is written.
	// The reader's formOf lists the types that it knows.
	Into any
	Keys []*Key // of a section, which has no field

	// What the key may hold.
	Unit        message.Unit
	Low, High   float64
	Most        float64
	LikelyRange func() Range // nil where no value is doubted
	Measure     func() float64
	Needed      bool
	NoZero      bool // 0 stands for a key that is left out, so a file may not state it
	ZeroFits    bool // 0 is possible, although it lies below Low
	Noun        string
	Choices     []string
	Rival       string // a key of the same section that may not be stated with this one
	NoneFits    bool   // a section may be the word none

	// A flow may be stated in two more ways, each with a field of its own.
	ByMonth  *[12]float64
	Exceeded *float64
	Families []Stated // see OrByFamily

	// What a position may do with it.
	IsTerm bool
	Drops  []string

	// How it is read.
	Aliases        []string
	Anywhere, Here []string // the trade's other words: in any section, and in the key's own
	Usual          float64  // a bare number above this is refused, as one that was meant in the unit Meant
	Meant          string
	Flag           []string // its name, and then any aliases
	Usage          string
	WhenStated     func()

	// How it is shown.
	Source        string   // of a published default
	InForce       *float64 // what holds, where that is not always the field's value
	Otherwise     message.Value
	Unused        bool
	Echoed        bool
	Example, Note string

	reset func()
}

// New declares a key of which no default is shown, since it has none or that depends on other keys.
func New[T any](name string, into T, doc string) *Key {
	return &Key{Name: name, Doc: doc, Into: into, Unit: message.Plain}
}

// Section declares a key that holds others.
func Section(name, doc string, keys ...*Key) *Key { return &Key{Name: name, Doc: doc, Keys: keys} }

// Needed declares a key that must be given.
func Needed[T any](name string, into *T, doc string) *Key {
	k := New(name, into, doc)
	k.Needed = true
	return k
}

// Optional declares a number that is 0 unless it is given.
func Optional(name string, into *float64, doc string) *Key {
	return New(name, into, doc).OrZero().NeverTypedZero()
}

// Assumed declares a key with a default, which is our own unless [Key.PublishedIn] follows.
func Assumed[T any](name string, into *T, value T, doc string) *Key {
	k := New(name, into, doc)
	k.reset = func() { *into = value }
	return k
}

// In gives the kind of quantity. A bare number is in its SI unit.
func (k *Key) In(unit message.Unit) *Key { k.Unit = unit; return k }

// Within gives the bounds of each number. They are far outside real use, and keep every result finite.
func (k *Key) Within(low, high float64) *Key { k.Low, k.High = low, high; return k }

// UpTo bounds a number that no Validate method sees. The reader refuses it below 0, and above most.
func (k *Key) UpTo(most float64) *Key { k.Most = most; return k }

// Likely gives the range of real sites. A value outside it is taken, and the verdict then carries a caution.
func (k *Key) Likely(low, high float64) *Key {
	return k.LikelyHere(func() Range { return Range{low, high} })
}

// LikelyHere is Likely for a range that rests on other keys. It is asked for once they have all been read.
func (k *Key) LikelyHere(likely func() Range) *Key { k.LikelyRange = likely; return k }

// Measuring gives the number that is judged for a key that holds no single one.
func (k *Key) Measuring(measure func() float64) *Key { k.Measure = measure; return k }

// OrZero allows 0 beside the bounds.
func (k *Key) OrZero() *Key { k.ZeroFits = true; return k }

// NeverTypedZero refuses a 0 in a file, which the models would take for a key that is left out.
func (k *Key) NeverTypedZero() *Key { k.NoZero = true; return k }

// Among gives the names that a text, or each of a list of them, is one of. The noun is for messages.
func (k *Key) Among(noun string, names ...string) *Key { k.Noun, k.Choices = noun, names; return k }

// InPlaceOf names the key of the same section that this one stands in for.
func (k *Key) InPlaceOf(rival string) *Key { k.Rival = rival; return k }

// OrNone lets the word none stand for a section with none of its keys.
func (k *Key) OrNone() *Key { k.NoneFits = true; return k }

// OrSeasonal gives the fields that take twelve flows, and the share of the time in a Q95, in place of one flow.
func (k *Key) OrSeasonal(byMonth *[12]float64, exceeded *float64) *Key {
	k.ByMonth, k.Exceeded = byMonth, exceeded
	return k
}

// Term lets a position replace the key, and a section as a whole. The keys of the same section that
// are named here then go back to their defaults, unless the position gives them too.
func (k *Key) Term(drops ...string) *Key { k.IsTerm, k.Drops = true, drops; return k }

// OrByFamily lets a number be given for some rack families instead, in the order of their table.
func (k *Key) OrByFamily(own []Stated) *Key { k.Families = own; return k }

// Or gives other spellings of the key, which are read as it is.
func (k *Key) Or(aliases ...string) *Key { k.Aliases = aliases; return k }

// KnownAs gives the trade's other words, set apart by spaces, for which the key is offered in any section.
func (k *Key) KnownAs(words string) *Key { k.Anywhere = strings.Fields(words); return k }

// KnownHereAs gives the words that mean the key only within its own section.
func (k *Key) KnownHereAs(words string) *Key { k.Here = strings.Fields(words); return k }

// BareUpTo refuses a bare number above most, as one that was meant in the unit with the given symbol.
// Without it, a share is bare up to 1, and a size from 1 mm.
func (k *Key) BareUpTo(most float64, meant string) *Key { k.Usual, k.Meant = most, meant; return k }

// SetBy gives the flag that overrides the key: its names, set apart by spaces, and its help.
func (k *Key) SetBy(flag, usage string) *Key { k.Flag, k.Usage = strings.Fields(flag), usage; return k }

// Then gives what else changes when a file states the key.
func (k *Key) Then(change func()) *Key { k.WhenStated = change; return k }

// PublishedIn gives the source of the value that holds unless the key is stated.
func (k *Key) PublishedIn(source string) *Key { k.Source = source; return k }

// Holding gives the value in force, where other keys have a say in it.
func (k *Key) Holding(value float64) *Key { k.InForce = &value; return k }

// Else gives the words that the list of inputs has for an optional key that is left out.
func (k *Key) Else(code message.Code) *Key { k.Otherwise = message.New(code); return k }

// ListedIf keeps the key off the list of inputs where no result rests on it.
func (k *Key) ListedIf(used bool) *Key { k.Unused = !used; return k }

// InJSON puts the key's number in the JSON's `site`, under its name and unit.
func (k *Key) InJSON() *Key { k.Echoed = true; return k }

// Noted gives the comment beside the key in the file that `init` writes, which has every key with a default.
func (k *Key) Noted(note string) *Key { k.Note = note; return k }

// Like gives the value, as it is typed, that `init` shows in place of a default.
func (k *Key) Like(example string) *Key { k.Example = example; return k }

// Not is a truth that is stored as its opposite, so that the zero value of the field is the default.
type Not bool

// Stated is a number that may be left out, and for which 0 is a value like any other.
type Stated struct {
	Value float64
	Is    bool
}

// ByFamily is a number for each rack family, which a file may also give once for all.
type ByFamily func(family string) *float64
