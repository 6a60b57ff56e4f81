// Package table opens a user's file as rows of cells, whatever its container. It knows
// nothing of what the cells mean.
//
// open.go tells containers apart by their content, and lists them. Each is read by the file of its
// name: text.go, xlsx.go, ods.go, and archive.go for zip, gzip and bzip2. A workbook's numbers come
// as plain text and its dates in ISO form, so neither depends on the locale in which it was saved.
// Bad input gives a [refusal.Error] without its File.
package table

import (
	"errors"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Table is a file, or one of its sheets.
type Table struct {
	Walk      Walk
	Container string // as a person would call it, such as "CSV" or "xlsx"
	Separator byte   // text only; a space stands for aligned columns
	Decimal   byte   // the decimal mark that the container suggests, or 0
	// Described is set where the format itself says what each block of rows holds, in [Row.Notes].
	Described bool

	Sheet       string // a workbook's sheet, or an archive's file
	Spreadsheet bool
	Hidden      bool
	From1904    bool // the workbook counts days from 1904
}

// Walk passes each row to visit, blank ones too, and ends with the first error of either.
// It can be called more than once. A row's cells are reused for the next.
type Walk func(visit func(Row) error) error

// ErrEnough is for a visitor that wants no more rows.
var ErrEnough = errors.New("enough rows")

// EnoughIf gives [ErrEnough] or nil.
func EnoughIf(enough bool) error {
	if enough {
		return ErrEnough
	}
	return nil
}

// Until is a walk that the visitor may end with [ErrEnough].
func (w Walk) Until(visit func(Row) error) error {
	if err := w(visit); !errors.Is(err, ErrEnough) {
		return err
	}
	return nil
}

// Mapped gives the walk with each row changed.
func (w Walk) Mapped(change func(Row) Row) Walk {
	return func(visit func(Row) error) error { return w(func(r Row) error { return visit(change(r)) }) }
}

// Row is one line of text, one spreadsheet row or one record.
type Row struct {
	Line  int
	Cells []string // trimmed
	Raw   string   // text only: the line as written
	// Unfinished marks a last line that has no line end.
	Unfinished bool
	// Notes are set on the headings of each block in a described table, and on no other row.
	Notes []Note
}

// Note is a key with its value.
type Note struct{ Key, Value string }

// Uncalculated stands in a cell whose formula has no stored value.
const Uncalculated = "=formula"

// NotCalculated refuses such a cell, where it is needed.
func NotCalculated(line int) error {
	return refusal.At(line, "a formula here has no stored value, as the workbook was never calculated",
		"open it in a spreadsheet, recalculate it and save it")
}

// Cell gives "" for a column that the row lacks.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return r.Cells[i]
}

// Width counts the cells up to the last that is filled.
func (r Row) Width() int {
	n := len(r.Cells)
	for n > 0 && r.Cells[n-1] == "" {
		n--
	}
	return n
}

// Copy gives a row that can be kept or changed.
func (r Row) Copy() Row {
	r.Cells = slices.Clone(r.Cells)
	return r
}

// IsComment reports a row that starts with #.
func (r Row) IsComment() bool { return strings.HasPrefix(r.Cell(0), "#") }

// Text is all the cells together.
func (r Row) Text() string { return strings.TrimSpace(strings.Join(r.Cells, " ")) }

// Has reports a cell that passes a test.
func (r Row) Has(test func(string) bool) bool { return slices.ContainsFunc(r.Cells, test) }

// HasDate reports a cell that holds a date.
func (r Row) HasDate() bool { return r.Has(cell.IsDate) }

// Numbers counts the cells that hold a number.
func (r Row) Numbers() int { return Count(r.Cells, cell.IsNumber) }

// Count counts the rows or cells that pass a test.
func Count[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}

// The head of a table ends at whichever of these bounds comes first.
const headRows, headCells, headBytes = 2000, 200_000, 2 << 20

// Head gives copies of the first rows that are not blank.
func (t Table) Head() (rows []Row, err error) {
	cells, size := 0, 0
	err = t.Walk.Until(func(r Row) error {
		if r.Width() > 0 {
			rows, cells, size = append(rows, r.Copy()), cells+len(r.Cells), size+len(r.Text())
		}
		return EnoughIf(len(rows) == headRows || cells > headCells || size > headBytes)
	})
	return rows, err
}
