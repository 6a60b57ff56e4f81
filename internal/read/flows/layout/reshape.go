package layout

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// headIMGW heads the Polish IMGW's daily files, which have no headings and count
// years and months from November. It reports whether the table was one.
func (l *Layout) headIMGW(head []table.Row) bool {
	const station, name, year, lateMonth, day, flow, month = 0, 1, 3, 4, 5, 7, 9
	date := func(r table.Row) string {
		y, m := cell.Integer(r.Cell(year)), cell.Integer(r.Cell(month))
		if len(r.Cells) != month+1 || len(r.Cell(station)) != 9 || y < 1800 ||
			m != (cell.Integer(r.Cell(lateMonth))+9)%12+1 {
			return ""
		}
		return fmt.Sprintf("%d-%02d-%s", y-m/11, m, r.Cell(day))
	}
	if len(head) == 0 || slices.ContainsFunc(head, func(r table.Row) bool { return date(r) == "" }) {
		return false
	}
	rows := l.Walk.Mapped(func(r table.Row) table.Row {
		r.Cells = []string{r.Cell(station), r.Cell(name), date(r), r.Cell(flow)}
		return r
	})
	l.Container, l.Separator, l.Decimal, l.Described = "IMGW "+l.Container, 0, '.', true
	l.Walk = func(visit func(table.Row) error) error {
		headings := []string{"station id", "station name", "date", "flow (m3/s)"}
		notes := []table.Note{{Key: "missing", Value: "99999.999"}}
		if err := visit(table.Row{Line: 1, Cells: headings, Notes: notes}); err != nil {
			return err
		}
		return rows(visit)
	}
	return true
}

// countDays gives dates to daily values that have none, in a column after the last.
func (l *Layout) countDays(j *settings.Job, head []table.Row) error {
	values := without(head, func(r table.Row) bool { return r.IsComment() || r.Numbers() == 0 })
	probe := *l
	err := probe.findTimes(&settings.Job{}, head)
	isCurve := func(r table.Row) bool { return r.Numbers() == 0 && r.Has(words.Exceeded.In) }
	switch {
	case err != nil || len(values) == 0:
		return refusal.At(0, "the file holds no daily values", MendTable)
	case l.IsWide() || l.Described || j.TimeColumns != "" || 2*table.Count(values, probe.Times.dates) > len(values):
		return refusal.Needless(0, "the file has dates of its own", settings.Start)
	case j.Exceedance != "" || slices.ContainsFunc(head, isCurve):
		return refusal.Needless(0, "this is a duration curve, which has no dates", settings.Start)
	}
	// A list of numbers with decimal commas looks like two columns, but not under one heading.
	typical, first := values[len(values)/2], firstDay(head, values[len(values)/2])
	isList := typical.Width() == 1 && len(values[len(values)-1].Cells) == 1
	isMore := func(r table.Row) bool { return !commaNumber().MatchString(r.Raw) }
	if l.Separator == ',' && !slices.ContainsFunc(head[first:], isMore) {
		isList = isList || j.Decimal == "comma" || j.Decimal == "" && first > 0 && len(head[first-1].Cells) == 1
		if !isList && first == 0 && j.Decimal == "" {
			cause := refusal.Quote(typical.Raw) + " may be one flow with a decimal comma, or two columns"
			return refusal.Ask(typical.Line, cause, settings.Decimal, refusal.Keywords("comma", "point"))
		}
	}
	width := slices.MaxFunc(head[max(0, first-1):], byWidth).Width()
	if isList && l.Separator != 0 {
		l.Table, width = l.Unsplit(), 1
	}
	l.Times.Date, l.Separator, l.Walk = width, 0, dated(l.Walk, head, first, width, j.FirstDay.Time())
	return nil
}

var commaNumber = part(`^[^,.]*(?:,\d+)?\s*$`)

// firstDay finds the first of three rows that are like a typical one, or say that they have no value.
func firstDay(head []table.Row, typical table.Row) int {
	isUnlike := func(r table.Row) bool {
		like := r.Numbers() > 0 && (cell.IsNumber(r.Cell(0)) || r.Cell(0) == "" || r.Cell(0) == typical.Cell(0))
		return !like && !words.NoValue.In(r.Cell(0)) ||
			r.Width() > typical.Width()+1 && !cell.IsNumber(r.Cell(r.Width()-1))
	}
	for i := range head {
		if !slices.ContainsFunc(head[i:min(i+3, len(head))], isUnlike) {
			return i
		}
	}
	return slices.IndexFunc(head, func(r table.Row) bool { return r.Line == typical.Line })
}

// dated counts a day for each line from head[first] on, less those of notes. A blank line is a day
// without a value, as that is how a spreadsheet saves an empty cell, unless one follows every value.
func dated(rows table.Walk, head []table.Row, first, column int, start time.Time) table.Walk {
	top, spacing := head[first], 2
	for i, r := range head[first+1:] {
		spacing = min(spacing, r.Line-head[first+i].Line)
	}
	spacing = max(1, min(spacing, len(head)-first-2))
	return func(visit func(table.Row) error) error {
		last, day := top.Line-spacing, 0
		emit := func(r table.Row, date string) error {
			r.Cells = append(slices.Concat(r.Cells[:r.Width()], make([]string, column-r.Width())), date)
			r.Unfinished = false
			return visit(r)
		}
		return rows(func(r table.Row) (err error) {
			isWord := r.Width() == 1 && !strings.Contains(r.Cell(0), " ") && !Repeats(r, head[:first])
			isDay := cell.StartsWithDigit(r.Cell(0)) || cell.IsNumber(r.Cell(0)) || words.NoValue.In(r.Cell(0)) ||
				r.Cell(0) == "" || r.Cell(0) == top.Cell(0) || isWord && !r.IsComment()
			switch {
			case r.Width() == 0:
				return nil
			case first > 0 && r.Line == head[first-1].Line && r.Width() <= column:
				return emit(r, "date")
			case r.Line < top.Line:
				return visit(r)
			case !isDay:
				last = r.Line
				return visit(r)
			case r.Width() > column:
				return refusal.At(r.Line, "this row has more cells than those at the top", "head every column")
			}
			for ; last+spacing <= r.Line && err == nil; last, day = last+spacing, day+1 {
				next := table.Row{Line: last + spacing}
				if next.Line+spacing > r.Line {
					next = r
				}
				err = emit(next, start.AddDate(0, 0, day).Format(time.DateOnly))
			}
			if last < r.Line && err == nil {
				return refusal.At(r.Line, "blank lines part the values above, but not here", "remove the blank lines")
			}
			return err
		})
	}
}
