// Package table writes a document of paragraphs and tables as terminal text, Markdown,
// CSV or a workbook. It knows nothing of racks. Text stays text in every format.
package table

import (
	"iter"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/version"
)

// Medium tells formats that people read from those that programs take in.
type Medium int

// Reading formats round their numbers and keep tables narrow; Data formats do neither.
const (
	Both Medium = iota
	Reading
	Data
	Workbook // Data, with room for tables that are too long to print unasked
)

// has reports whether the medium shows what is meant only for another.
func (m Medium) has(only Medium) bool {
	return only == Both || only == m || only == Data && m == Workbook
}

// Document is one answer. It has no language and no units until a voice words it.
type Document struct {
	Title, Subtitle message.Value
	Currency        string
	Sections        []Section
	Warnings        []message.Value
	// Pressing, unless it is nil, holds those of the warnings that a terminal shows.
	Pressing []message.Value
	// Gather, unless it is nil, stands in for warnings that take long to find. A workbook's long tables may add some.
	Gather func(Medium) []message.Value
	// Calculation, unless it is nil, gives a workbook's sheet of [Live] cells, for a system of units.
	Calculation func(message.System) Section
}

// WarningsFor gives the warnings that a medium holds.
func (d *Document) WarningsFor(m Medium) []message.Value {
	if d.Gather != nil {
		return d.Gather(m)
	}
	return d.Warnings
}

// Section is a table with the paragraphs before and after it. Any part may be empty, and any paragraph nil.
type Section struct {
	ID          string // names the sheet through the catalogue, and picks the table on the command line
	Title       message.Value
	Only        Medium
	Lead, Notes []message.Value

	headers []Header
	length  int
	rows    iter.Seq[[]message.Value]
	long    bool
}

// New fills a section from rows.
func New[Row any](id string, title message.Value, rows []Row, columns ...Column[Row]) Section {
	s := Long(id, title, len(rows), slices.Values(rows), columns...)
	s.rows, s.long = slices.Values(slices.Collect(s.rows)), false
	return s
}

// Long is a section of so many rows, which are made only while they are written.
func Long[Row any](id string, title message.Value, length int, rows iter.Seq[Row], columns ...Column[Row]) Section {
	s := Section{ID: id, Title: title, length: length, long: true}
	isLast := func(c Column[Row]) bool { return c.last }
	columns = append(slices.DeleteFunc(slices.Clone(columns), isLast), slices.DeleteFunc(slices.Clone(columns), func(c Column[Row]) bool { return !isLast(c) })...)
	for _, c := range columns {
		s.headers = append(s.headers, c.Header)
	}
	s.rows = func(yield func([]message.Value) bool) {
		for row := range rows {
			cells := make([]message.Value, len(columns))
			for i, c := range columns {
				cells[i] = c.Cell(row)
			}
			if !yield(cells) {
				return
			}
		}
	}
	return s
}

// For keeps a section to one medium.
func (s Section) For(m Medium) Section {
	s.Only = m
	return s
}

// Noted adds notes on the rows, if there are any rows.
func (s Section) Noted(notes ...message.Value) Section {
	if s.length > 0 {
		s.Notes = slices.Concat(s.Notes, notes)
	}
	return s
}

// Voice is the given one with the document's currency.
func (d *Document) Voice(v *message.Voice) *message.Voice {
	own := *v
	own.Currency = d.Currency
	return &own
}

// In words the sections of a medium that have something to show. But for Reading, each is
// a plain table, and the paragraphs and warnings are gathered in a last one.
func (d *Document) In(m Medium, v *message.Voice) []Sheet {
	v = d.Voice(v)
	var sheets []Sheet
	for _, s := range d.Sections {
		if !m.has(s.Only) {
			continue
		}
		if sheet := s.In(m, v); len(sheet.Rows) > 0 || m == Reading && len(sheet.Lead)+len(sheet.Notes) > 0 {
			sheets = append(sheets, sheet)
		}
	}
	if m == Workbook && d.Calculation != nil {
		sheets = append(sheets, d.Calculation(v.Units).In(m, v))
	}
	if m != Reading {
		sheets = append(sheets, d.notes(m).In(m, v))
	}
	return sheets
}

// Tables are all that the document has for programs, be they empty or too long to print unasked.
func (d *Document) Tables() []Section {
	tables := slices.DeleteFunc(slices.Clone(d.Sections), func(s Section) bool { return len(s.headers) == 0 || !Workbook.has(s.Only) })
	return append(tables, d.notes(Data))
}

func sheetName(id string) message.Value { return message.New("sheet." + message.Code(id)) }

func (d *Document) notes(m Medium) Section {
	type note struct{ on, text message.Value }
	var notes []note
	add := func(on message.Value, texts ...message.Value) {
		for _, text := range texts {
			if text != nil {
				notes = append(notes, note{on: on, text: text})
			}
		}
	}
	add(message.New("notes.on_title"), d.Title, d.Subtitle)
	for _, s := range d.Sections {
		if m.has(s.Only) {
			add(sheetName(s.ID), slices.Concat(s.Lead, s.Notes)...)
		}
	}
	add(message.New("notes.on_warning"), d.WarningsFor(m)...)
	if m == Workbook {
		add(message.New("page.block.program"), version.Current().Program())
	}
	return New("notes", nil, notes,
		Col(message.New("column.on"), func(n note) message.Value { return n.on }),
		Col(message.New("column.note"), func(n note) message.Value { return n.text }))
}
