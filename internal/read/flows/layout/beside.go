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

// Part is one of several tables side by side, each with dates of its own.
type Part struct {
	From, To int // its columns, up to but not including To
	Times    Times
	Title    string // what stands above it
	shared   int    // the columns at the left that belong to all parts
	alike    bool   // its dates are headed as those of another part
}

// Parts gives the tables side by side, or none if there is but one.
func (l *Layout) Parts() (parts []Part) {
	if !l.Dated || l.IsWide() || l.Described {
		return nil
	}
	// The headings of the parts may differ by a number, as in Date 1 and Date 2.
	name := func(i int) string { return strings.Trim(words.Fold(l.Columns[i].Name), "0123456789 ._") }
	isValue := func(c Column) bool { return c.Numeric && c.Quantity != Remark || c.Quantity == Discharge }
	own := l.Times.First()
	var dates []int
	for i, c := range l.Columns {
		alike := c.Name != "" && name(i) == name(own)
		varies := l.Times.Date != None && 2*l.count(i, cell.IsDate) > l.count(i, cell.HasDigit) &&
			!words.SideDate.In(c.Text) && !NamesExtremes(c.Text) &&
			slices.ContainsFunc(l.Sample, func(r table.Row) bool { return r.Cell(i) != l.Sample[0].Cell(i) })
		if (i == own || alike || varies) &&
			(dates == nil || slices.ContainsFunc(l.Columns[dates[len(dates)-1]+1:i], isValue)) {
			dates = append(dates, i)
		}
	}
	if len(dates) < 2 {
		return nil
	}
	// A part starts before its dates where each has a station there, or its values.
	lead, last := dates[0], dates[len(dates)-1]
	valuesFirst := name(last) == name(dates[0]) && !slices.ContainsFunc(l.Columns[last+1:], isValue)
	if lead > dates[1]-dates[0]-1 || !valuesFirst && lead > 0 && name(lead-1) != name(dates[1]-1) {
		lead = 0
	}
	for k, date := range dates {
		p := Part{From: max(0, date-lead), To: table.MaxColumns, Times: l.Times.movedBy(date - own)}
		p.shared, p.alike = dates[0]-lead, name(dates[0]) == name(dates[1])
		if k+1 < len(dates) {
			p.To = max(date+1, dates[k+1]-lead)
		}
		for _, r := range without(l.above, func(r table.Row) bool { return r.Line >= l.HeadingLine() || isTitle(r) }) {
			p.Title = strings.TrimSpace(p.Title + " " + p.cut(r).Text())
		}
		parts = append(parts, p)
	}
	return parts
}

// Names reports a name among the words of a part's title, its headings or its first row.
func (l *Layout) Names(p Part, name string) bool {
	text := p.Title + " " + p.cut(l.Sample[0]).Text()
	for _, c := range l.Columns[p.From:min(p.To, len(l.Columns))] {
		text += " " + c.Text
	}
	return name != "" && literal(name).In(text)
}

func (t Times) movedBy(columns int) Times {
	for _, column := range []*int{&t.Date, &t.year, &t.month, &t.Day, &t.yearDay} {
		if *column != None {
			*column += columns
		}
	}
	t.Clock, t.minute, t.zone = None, None, None
	return t
}

// isTitle reports a row above the headings that speaks for all parts.
func isTitle(r table.Row) bool { return r.IsComment() || r.Width() <= 2 }

// cut empties the cells of the other parts, so that every column keeps its number.
func (p Part) cut(r table.Row) table.Row {
	from, to := min(p.From, len(r.Cells)), min(p.To, len(r.Cells))
	own := table.Row{Cells: r.Cells[from:to]}
	shared := min(p.shared, from)
	r.Cells, r.Raw = slices.Concat(r.Cells[:shared], make([]string, from-shared), own.Cells), ""
	if own.Width() == 0 {
		r.Cells = nil
	}
	return r
}

// Narrow gives the layout of one part alone. Where the table's dates are that part's, and nothing
// shows the others to be tables of their own, they stay: they may hold its station or its unit.
func (l *Layout) Narrow(j *settings.Job, p Part) (*Layout, error) {
	if (!p.alike || l.Separator == ' ') && p.Times.First() == l.Times.First() {
		return l, nil
	}
	if l.Separator == ' ' {
		return nil, refusal.At(l.HeadingLine(), "tables stand side by side, and only spaces part their columns",
			"save the file with semicolons between the columns")
	}
	t, headings := l.Table, l.HeadingLine()
	t.Walk = t.Walk.Mapped(func(r table.Row) table.Row {
		if r.Line < headings && isTitle(r) || r.Line != headings && r.IsComment() {
			return r
		}
		return p.cut(r)
	})
	return Find(j, t)
}
