// Package message holds what the product says, as codes with named values, and the
// catalogue that words them. A [Voice] gives the words in one language and system of units.
//
// The catalogue has one folder for each language. An entry is a whole sentence or label, with
// its values in braces; one that holds a count may give its plural forms.
package message

import (
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// Code names an entry of the catalogue.
type Code string

// Value is something that a voice can word.
type Value interface{ words(*Voice) string }

// Message is a code with the values that its entry asks for.
type Message struct {
	Code   Code
	values []named
}

type named struct {
	name  string
	value Value
}

// New starts a message. Tests hold each literal code, and its chain of With, to the catalogue.
func New(code Code) Message { return Message{Code: code} }

// With adds a value. A [Count] named "count" picks the plural form.
func (m Message) With(name string, value Value) Message {
	m.values = append(slices.Clip(m.values), named{name, value})
	return m
}

// String is the message in English and SI units.
func (m Message) String() string { return English.Say(m) }

// Strings words each value in English and SI units.
func Strings[V Value](values []V) []string {
	var texts []string
	for _, value := range values {
		texts = append(texts, English.Say(value))
	}
	return texts
}

// Text is a user's text or a name, which no language changes.
type Text string

func (t Text) words(*Voice) string { return string(t) }

// Keyed says the same in two ways. The site file's keys are English words, and tell readers of other languages nothing.
type Keyed struct{ ByKeys, ByNames Value }

func (k Keyed) words(v *Voice) string {
	if v.Language == "" || v.Language == DefaultLanguage {
		return v.Say(k.ByKeys)
	}
	return v.Say(k.ByNames)
}

// Count is a number of things.
type Count int64

func (c Count) words(v *Voice) string { return v.Say(Plain.Exact(float64(c))) }

// Date is a day, written as the language writes it.
type Date time.Time

func (d Date) words(v *Voice) string { return time.Time(d).Format(v.Say(New("format.date"))) }

// Month is a month's name.
type Month time.Month

func (m Month) words(v *Voice) string {
	return v.Say(New(Code("month." + time.Month(m).String())))
}

// Initial is the first letter of some words, as a capital.
type Initial struct{ Of Value }

func (i Initial) words(v *Voice) string {
	first, _ := utf8.DecodeRuneInString(v.Say(i.Of))
	return string(unicode.ToUpper(first))
}

// list is several values in a row, joined by two entries of the catalogue. It leaves out nil.
type list struct {
	items        []Value
	middle, last Code
}

func newList[V Value](items []V, middle, last Code) Value {
	l := list{middle: middle, last: last}
	for _, item := range items {
		if Value(item) != nil {
			l.items = append(l.items, item)
		}
	}
	return l
}

// And lists values as in "a, b and c".
func And[V Value](items ...V) Value { return newList(items, "list.comma", "list.and") }

// Or lists values as in "a, b or c".
func Or[V Value](items ...V) Value { return newList(items, "list.comma", "list.or") }

// Commas lists values as in "a, b, c".
func Commas[V Value](items ...V) Value { return newList(items, "list.comma", "list.comma") }

// Clauses lists values as in "a; b; c".
func Clauses[V Value](items ...V) Value { return newList(items, "list.semicolon", "list.semicolon") }

// Slashes lists values as in "a/b/c".
func Slashes[V Value](items ...V) Value { return newList(items, "list.slash", "list.slash") }

// Sentences sets whole sentences one after the other.
func Sentences(items ...Value) Value { return newList(items, "list.space", "list.space") }

// Run sets values end to end.
type Run []Value

func (r Run) words(v *Voice) string {
	var text strings.Builder
	for _, value := range r {
		text.WriteString(v.Say(value))
	}
	return text.String()
}

func (l list) words(v *Voice) string {
	var text string
	for i, item := range l.items {
		switch i {
		case 0:
			text = v.Say(item)
		case len(l.items) - 1:
			text = v.Say(New(l.last).With("first", Text(text)).With("next", item))
		default:
			text = v.Say(New(l.middle).With("first", Text(text)).With("next", item))
		}
	}
	return text
}
