package table

import (
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/fishrack/fishrack/internal/message"
)

// Sheet is a section as one medium shows it, in one voice.
type Sheet struct {
	ID, Title string
	Lead      []string
	Columns   []Heading
	// Rows are all of them, but only the first page of a [Long] section.
	Rows  [][]Cell
	Notes []string

	length int
	all    iter.Seq[[]Cell]
}

// pageRows is as many rows of a long section as are held at once.
const pageRows = 2000

// each gives every row.
func (s Sheet) each() iter.Seq[[]Cell] {
	if s.length <= len(s.Rows) {
		return slices.Values(s.Rows)
	}
	return s.all
}

// Heading is a column's name and unit.
type Heading struct{ Name, Unit string }

// String is the name with the unit in brackets.
func (h Heading) String() string {
	if h.Unit == "" {
		return h.Name
	}
	return h.Name + " (" + h.Unit + ")"
}

// Kind is what a cell holds.
type Kind int

// The kinds of cell.
const (
	Empty Kind = iota
	Words
	Number
)

// Cell is one entry. A number keeps its full value beside the rounded text.
type Cell struct {
	Kind Kind
	message.Shown

	live   *Live
	strong bool
}

func textCell(text string) Cell {
	return Cell{Kind: Words, Shown: message.Shown{Text: printable(text)}}
}

// printable keeps text from steering a terminal or breaking a row.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func (h Header) cell(value message.Value, v *message.Voice) Cell {
	switch value := value.(type) {
	case nil:
		return Cell{}
	case Marked:
		c := h.cell(value.Figure, v)
		c.Text += value.Mark
		return c
	case Live:
		c := h.cell(value.Figure, v)
		c.live = &value
		return c
	case Strong:
		c := h.cell(value.Value, v)
		c.strong = true
		return c
	case message.Figure:
		if h.unit != nil {
			value.Unit = *h.unit
		}
		if math.IsNaN(value.Value) || math.IsInf(value.Value, 0) {
			return Cell{Kind: Empty, Shown: v.Show(value)}
		}
		return Cell{Kind: Number, Shown: v.Show(value)}
	default:
		return textCell(v.Say(value))
	}
}

func sayAll(v *message.Voice, values []message.Value) []string {
	var texts []string
	for _, value := range values {
		if value != nil {
			texts = append(texts, v.Say(value))
		}
	}
	return texts
}

// In words the section, with only the columns of a medium.
func (s Section) In(m Medium, v *message.Voice) Sheet {
	sheet := Sheet{ID: s.ID, Title: v.Say(s.Title), Lead: sayAll(v, s.Lead), Notes: sayAll(v, s.Notes), length: s.length}
	var shown []int
	for i, h := range s.headers {
		if m.has(h.Only) {
			shown, sheet.Columns = append(shown, i), append(sheet.Columns, Heading{Name: v.Say(h.Name), Unit: v.Say(h.symbol)})
		}
	}
	if s.length == 0 {
		return sheet
	}
	sheet.all = func(yield func([]Cell) bool) {
		for row := range s.rows {
			cells := make([]Cell, len(shown))
			for k, i := range shown {
				cells[k] = s.headers[i].cell(row[i], v)
			}
			if !yield(cells) {
				return
			}
		}
	}
	for row := range sheet.all {
		if sheet.Rows = append(sheet.Rows, row); s.long && len(sheet.Rows) == pageRows {
			break
		}
	}
	return sheet
}

// Numeric reports whether a column holds numbers, or nothing, and so is set to the right.
func (s Sheet) Numeric(column int) bool {
	holds := func(kind Kind) bool {
		return slices.ContainsFunc(s.Rows, func(row []Cell) bool { return row[column].Kind == kind })
	}
	return holds(Number) || !holds(Words)
}
