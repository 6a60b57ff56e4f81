package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

// givenTimes follows the user's setting, in which a column is a number, a heading or a letter.
func givenTimes(setting string, head []table.Row, from1904 bool) (Times, error) {
	refuse := func(line int, cause string) error {
		return refusal.At(line, "--time-columns "+cause, "write it as date=1,time=2 or year=1,month=2,day=3; "+
			"hour, minute and doy, the day of the year, may be given too").For(settings.TimeColumns)
	}
	t := noTimes()
	t.numeric, t.from1904 = true, from1904
	parts := map[string]*int{
		"date": &t.Date, "year": &t.year, "month": &t.month, "day": &t.Day, "doy": &t.yearDay,
		"time": &t.Clock, "hour": &t.Clock, "minute": &t.minute,
	}
	for item := range strings.SplitSeq(setting, ",") {
		name, value, _ := strings.Cut(item, "=")
		place, column := parts[strings.ToLower(cell.Trim(name))], ColumnIn(head, cell.Trim(value))
		switch {
		case place == nil:
			return t, refuse(0, "cannot hold "+refusal.Quote(item))
		case column == None:
			return t, refuse(0, "names no column of the file in "+refusal.Quote(item))
		case *place != None || t.Has(column):
			return t, refuse(0, "uses a part or a column twice, in "+refusal.Quote(item))
		}
		*place = column
	}
	byDate, byParts := t.Date != None, t.year != None && (t.month != None) != (t.yearDay != None)
	if byDate == byParts || (byDate && max(t.year, t.month, t.Day, t.yearDay) != None) {
		return t, refuse(0, "must give either a date, or a year with its month or day")
	}
	if middle := head[len(head)/2]; !t.fits(head) {
		return t, refuse(middle.Line, "gives no valid dates in rows such as "+refusal.Quote(middle.Text()))
	}
	return t, nil
}

// noDates refuses a table in which neither dates nor exceedance were found, and offers what its rows could be.
func (l *Layout) noDates(head []table.Row) error {
	const mendStart = "if these are daily values, set --start to the date of the first"
	rows := without(head, func(r table.Row) bool { return r.IsComment() || r.Numbers() == 0 })
	if len(rows) == 0 || l.Described {
		return refusal.At(0, "the file holds no rows of dated flows and no duration curve", MendTable)
	}
	cause := "no column of dates or of exceedance was found beside " + refusal.Quote(rows[0].Text())
	bad := refusal.At(rows[0].Line, cause, "")
	if choices := possibleTimes(rows); choices != nil {
		return bad.Offer("if columns hold year, month and day, ", settings.TimeColumns, choices)
	}
	if mayBeCurve(rows) {
		bad.Mend = "write dates as 2020-01-31; " + mendStart
		return bad.Offer("; for a duration curve with exceedance first, ", settings.Exceedance,
			settings.ExceedanceScales)
	}
	bad.Mend = mendStart + "; or else " + MendTable
	return bad.For(settings.Start)
}

// possibleTimes tries the usual orders of three columns side by side.
func possibleTimes(rows []table.Row) (choices []refusal.Choice) {
	rows = rows[len(rows)/10:] // past any notes
	for i := range min(rows[0].Width()-2, 20) {
		for _, order := range [][3]int{{0, 1, 2}, {2, 1, 0}, {2, 0, 1}} {
			t := noTimes()
			t.year, t.month, t.Day = i+order[0], i+order[1], i+order[2]
			if !slices.ContainsFunc(rows, func(r table.Row) bool { return !t.dates(r) && !t.Pads(r) }) {
				value := fmt.Sprintf("year=%d,month=%d,day=%d", t.year+1, t.month+1, t.Day+1)
				choices = append(choices, refusal.Keywords(value)...)
			}
		}
	}
	return choices
}

// mayBeCurve reports rows whose first number is a share of a year, and whose first two only rise or fall.
func mayBeCurve(rows []table.Row) bool {
	var shares, flows []float64
	for _, r := range rows {
		var values []float64
		for _, text := range r.Cells {
			if n, ok := cell.ParseNumber(text); ok {
				values = append(values, n.Value)
			}
		}
		if len(values) > 1 {
			shares, flows = append(shares, values[0]), append(flows, values[1])
		}
	}
	steady := func(values []float64) bool {
		return slices.IsSorted(values) ||
			slices.IsSortedFunc(values, func(a, b float64) int { return cmp.Compare(b, a) })
	}
	return len(shares) > 1 && slices.Max(shares) <= 366 && steady(shares) && steady(flows)
}
