// Package report words a study's answers as documents and as JSON. It computes nothing.
// Its sentences and tables are values of package message, so any voice can word them.
package report

import (
	"encoding/json"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Answer is what one command found, ready for any format.
type Answer struct {
	Document *table.Document
	JSON     func(io.Writer) error
	// Err, unless it is nil, tells of a fault met in making the rows that have been written.
	Err func() error
}

// format is the version of the JSON documents. Fields may be added within a version.
const format = 1

// envelope opens every JSON document.
type envelope struct {
	Format   int      `json:"format"`
	Warnings []string `json:"warnings"`
}

func newEnvelope(d *table.Document) envelope {
	return envelope{Format: format, Warnings: each(d.WarningsFor(table.Workbook), d.Voice(message.English).Say)}
}

func answer[T any](d *table.Document, build func() T, long ...longList) Answer {
	return Answer{Document: d, JSON: func(w io.Writer) error { return writeJSON(w, build(), long) }}
}

// number is null in JSON where it does not apply.
type number float64

func (n number) MarshalJSON() ([]byte, error) {
	switch x := float64(n); {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return []byte("null"), nil
	case math.Abs(x) >= 1e-6 && math.Abs(x) < 1e21: // as json.Marshal has it, in half the time
		return strconv.AppendFloat(make([]byte, 0, 24), x, 'f', -1, 64), nil
	default:
		return json.Marshal(x)
	}
}

// si is a value of the models in the unit that a field's name gives.
func si(unit message.Unit, value float64) number { return number(unit.Convert(value, message.SI)) }

// english words a text that holds no money.
func english(value message.Value) string { return message.English.Say(value) }

// text is null in JSON where it is empty.
type text string

func (t text) MarshalJSON() ([]byte, error) {
	if t == "" {
		return []byte("null"), nil
	}
	return json.Marshal(string(t))
}

// stated is NaN for a value that is 0 when it is not stated.
func stated(value float64) float64 {
	if value == 0 {
		return math.NaN()
	}
	return value
}

// typed drops the noise of converting a size between metres and millimetres.
func typed(value number) number {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(float64(value), 'g', 14, 64), 64)
	if err != nil {
		return value
	}
	return number(rounded)
}

// list is empty rather than null in JSON.
func list[T any](items []T) []T { return append([]T{}, items...) }

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, value := range items {
		converted[i] = convert(value)
	}
	return converted
}

func values[V message.Value](list []V) []message.Value {
	return each(list, func(v V) message.Value { return v })
}

// when gives a value only if a condition holds. Lists and paragraphs leave out nil.
func when(holds bool, value message.Value) message.Value { return either(holds, value, nil) }

// joined sets sentences in one paragraph, which is nil if they all are.
func joined(sentences ...message.Value) message.Value {
	return when(slices.ContainsFunc(sentences, func(v message.Value) bool { return v != nil }), message.Sentences(sentences...))
}

func either(first bool, a, b message.Value) message.Value {
	if first {
		return a
	}
	return b
}
