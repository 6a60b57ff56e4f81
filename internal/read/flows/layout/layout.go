// Package layout finds what the rows and columns of a gauge's table are.
//
// layout.go gives the order of the steps. First a table is brought to one dated row for each value:
// grid.go and wide.go unfold yearbooks, and reshape.go dates rows that have no dates. Then times.go
// finds the dates, sample.go picks the rows that stand for the whole table, and headings.go and notes.go
// read what lies above them. quantity.go and agency.go say what a heading means, keys.go which columns
// tell series apart, and columns.go and beside.go find a column, also among tables side by side.
package layout

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// None is the index of a column that is absent.
const None = -1

// MendTable says what a table needs.
const MendTable = "give each row a date such as 2020-01-31 and a flow, or an exceedance and a flow"

// Layout is a table with what its rows and columns are.
type Layout struct {
	table.Table
	Agency     Agency
	Dated      bool // or else a duration curve
	Times      Times
	Exceedance int // the column of a duration curve's shares of time

	Skip, Rows int         // before the data and in all, not counting blank ones
	Sample     []table.Row // rows of data that show all that the columns hold
	Headings   []table.Row
	Columns    []Column
	Facts      Facts
	// PreambleEnd is the line of the headings, if rows above them look like data.
	PreambleEnd int
	// Monthly is set for a wide table that had a row for each year.
	Monthly bool

	firstValue, lastValue int                 // the columns of values in a wide table, once unfolded
	above                 []table.Row         // all rows before the data
	samples               map[int][]table.Row // of each block, by the count of rows up to its first
}

// IsWide reports a table that was unfolded.
func (l *Layout) IsWide() bool { return l.lastValue > 0 }

// Find finds where the data starts and what its columns are. With an error,
// it still gives a layout if the table may well hold flows.
func Find(j *settings.Job, t table.Table) (*Layout, error) {
	l := &Layout{Table: t, Dated: true, Times: noTimes(), Exceedance: None}
	head, err := t.Head()
	switch {
	case err != nil && t.Spreadsheet:
		return l, err
	case err != nil:
		return nil, err
	}
	l.Agency = recognise(head)
	reshaped := j.TimeColumns == "" && !t.Described && (l.unfold(j, head) || l.headIMGW(head))
	if j.Start != "" {
		if err := l.countDays(j, head); err != nil {
			return nil, err
		}
	}
	if reshaped || j.Start != "" {
		head, err = l.Head()
	}
	if err != nil {
		return l, err
	}
	l, err = l.read(j, head)
	isUncalculated := func(r table.Row) bool { return slices.Contains(r.Cells, table.Uncalculated) }
	if i := slices.IndexFunc(head, isUncalculated); refusal.Of(err) != nil && i >= 0 {
		err = table.NotCalculated(head[i].Line)
	}
	return l, err
}

// read fills in the layout of a table that has a row for each value.
func (l *Layout) read(j *settings.Job, head []table.Row) (*Layout, error) {
	if len(head) == 0 {
		return nil, refusal.At(0, "the file holds no data", "check the download")
	}
	from := 0
	if marker := l.Agency.dataAfter; marker != "" {
		from = 1 + slices.IndexFunc(head, func(r table.Row) bool { return words.Fold(r.Text()) == marker })
	}
	if err := l.findTimes(j, head[from:]); err != nil {
		return nil, err
	}
	l.Skip = l.findStart(head, from)
	if l.Skip == None {
		return nil, l.noDates(head[from:])
	}
	l.above = head[:l.Skip]
	if err := l.survey(len(head)); err != nil {
		return l, err
	}
	j.Surveyed += l.Rows
	if !slices.ContainsFunc(l.Sample, func(r table.Row) bool { return r.Width() > 1 }) {
		return nil, l.noDates(nil) // a calendar that was never filled in
	}
	var before table.Row
	for _, r := range l.readHeadings() {
		l.Facts.Read(r, before)
		before = r
	}
	l.Facts.readHeadings(l)
	if !l.Dated {
		return l, l.findExceedance(j)
	}
	if !l.IsWide() {
		l.Times.addClock(l.Columns, l.Sample)
	}
	return l, nil
}

// IsData reports a dated row, or for a curve a row with two numbers.
func (l *Layout) IsData(r table.Row) bool {
	switch {
	case r.Notes != nil:
		return false
	case l.Dated:
		return l.Times.dates(r)
	}
	return r.Numbers()+min(1, table.Count(r.Cells, cell.IsQuantileName)) > 1 && !r.IsComment()
}

// findStart gives the first row of data. A few rows that look like data are
// part of the preamble if the headings of a longer table follow them.
func (l *Layout) findStart(head []table.Row, from int) int {
	const mostInPreamble = 10
	start, length, above := None, 0, ""
	for i := from; i < len(head); i++ {
		if !l.IsData(head[i]) || head[i].Width() < 2 {
			continue
		}
		end := i
		for end < len(head) && l.IsData(head[end]) {
			end++
		}
		switch before := head[max(0, i-1)]; {
		case start == None:
			start, length, above = i, end-i, before.Text()
		case l.IsHeading(before) && before.Text() != above && before.Notes == nil && end-i > length:
			l.PreambleEnd = before.Line
			return i
		}
		if end-start > mostInPreamble {
			break
		}
		i = end
	}
	if start == None && l.Dated && table.Count(head, l.IsData) > len(head)/2 && len(head) > mostNotes {
		start = slices.IndexFunc(head, l.IsData) // the values may begin below the head
	}
	// Rows with a broken date or no flow just above the start are data too.
	for start > from && l.isBroken(head[start-1], head[start]) {
		start--
	}
	return start
}

// isBroken reports a row that is shaped like the data row below it.
func (l *Layout) isBroken(r, below table.Row) bool {
	numberAbove, mistyped := false, false
	for i, text := range r.Cells {
		numberAbove = numberAbove || (cell.IsNumber(text) && cell.IsNumber(below.Cell(i)))
		mistyped = mistyped || (cell.HasDigit(text) && !cell.IsNumber(text))
	}
	switch {
	case r.IsComment() || r.Notes != nil:
		return false
	case !l.Dated:
		return numberAbove && !r.Has(namesExceedance) && (cell.IsNumber(r.Cell(0)) || mistyped)
	}
	return (l.Times.dates(r) && len(r.Cells) > 1) || (numberAbove && cell.StartsWithDigit(r.Cell(l.Times.First())))
}

// IsHeading reports a row that names the column of dates or of exceedance.
func (l *Layout) IsHeading(r table.Row) bool {
	switch {
	case r.Notes != nil:
		return true
	case r.Width() < 2 || r.HasDate():
		return false
	case !l.Dated:
		return r.Numbers() == 0 && r.Has(namesExceedance)
	}
	text := strings.Trim(l.uncommented(r).Cell(l.Times.First()), "# ")
	return !strings.HasSuffix(text, ":") && len(text) < 60 && (words.Date.In(text) || words.Year.In(text))
}

// uncommented drops the # that some programs put before the headings.
func (l *Layout) uncommented(r table.Row) table.Row {
	if !r.IsComment() {
		return r
	}
	r = r.Copy()
	r.Raw, r.Cells[0] = strings.TrimLeft(r.Raw, "# "), strings.TrimLeft(r.Cells[0], "# ")
	if r.Cells[0] == "" && l.Separator == ' ' {
		r.Cells = r.Cells[1:]
	}
	return r
}

// without gives a copy of rows, less those that pass a test.
func without(rows []table.Row, test func(table.Row) bool) []table.Row {
	return slices.DeleteFunc(slices.Clone(rows), test)
}

// OnSheet names the sheet in a fault, if several are read.
func OnSheet(sheet string, several bool, err error) error {
	if bad := refusal.Of(err); bad != nil && several {
		bad.Cause = "on sheet " + refusal.Quote(sheet) + ", " + bad.Cause
	}
	return err
}

func byWidth(a, b table.Row) int { return a.Width() - b.Width() }
