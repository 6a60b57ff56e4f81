package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// unfold gives a wide table a row for each value, and reports whether it was one.
func (l *Layout) unfold(j *settings.Job, head []table.Row) bool {
	t := l.Table
	isDated := func(r table.Row) bool { return r.HasDate() && r.Numbers() > 0 && !r.IsComment() }
	for i, r := range head[:min(len(head), mostNotes)] {
		g := gridOf(r, t.Separator == ' ')
		// Monthly means above or below a dated record are its summary.
		if g == nil || !g.findKeys(head[i+1:]) || (!g.byDay && g.day == None && table.Count(head, isDated) > 27) {
			continue
		}
		before, after := g.carried()
		l.Times.Date, l.firstValue, l.lastValue = len(before), len(before)+1, len(before)+len(g.families)
		l.Monthly, l.Container, l.Separator = !g.byDay && g.day == None, t.Container+" (wide)", 0
		l.Walk = func(visit func(table.Row) error) error {
			u := unfolder{job: j, grid: g, separator: t.Separator, before: before, after: after, visit: visit}
			u.noteYear(t.Sheet)
			return t.Walk(u.take)
		}
		return true
	}
	return false
}

// carried gives the other columns, such as a station's: those left of the keys, and the rest.
func (g *grid) carried() (before, after []int) {
	keys := slices.DeleteFunc([]int{g.date, g.year, g.month, g.day}, func(i int) bool { return i == None })
	for i, heading := range g.headings.Cells {
		switch {
		case slices.Contains(keys, i):
		case slices.ContainsFunc(g.families, func(f family) bool { return slices.Contains(f.columns, i) }):
		case i < slices.Min(keys):
			before = append(before, i)
		case heading != "" && !words.Hour.In(heading):
			after = append(after, i)
		}
	}
	return before, after
}

// unfolder walks a wide table, or several with the same headings below each other.
type unfolder struct {
	*grid
	job           *settings.Job
	separator     byte
	before, after []int
	visit         func(table.Row) error

	begun bool
	years years
	rank  int // how surely the years were named, since the last row of data
	count int
}

// noteYear takes the year from a title, unless another has named it more surely.
func (u *unfolder) noteYear(text string) {
	y, ok := yearsIn(stationInText().ReplaceAllString(text, " "))
	if !ok {
		y, ok = yearsIn(text)
	}
	key, _, _ := strings.Cut(text, ":")
	rank := 1
	switch {
	case !ok || words.SideDate.In(text) || isStationKey(strings.Trim(key, "# 0123456789")):
		return
	case len(text) <= len("2019 - 2020"), words.YearTitle.In(text):
		rank = 3
	case words.Flow.In(text):
		rank = 2
	}
	if rank >= u.rank {
		u.years, u.rank = y, rank
	}
}

func (u *unfolder) take(r table.Row) error {
	if g := gridOf(r, u.separator == ' '); g != nil && r.Line >= u.headings.Line {
		return u.begin(g)
	}
	year, month, day, keyed := u.keys(r)
	values := table.Count(u.families[0].columns, func(i int) bool {
		return cell.IsNumber(r.Cell(i)) || r.Cell(i) == table.Uncalculated
	})
	switch key := r.Cell(max(u.date, u.month, u.day)); {
	case r.Width() == 0:
	case keyed && u.years.first == 0 && year == 0:
		return refusal.At(u.headings.Line, "the table does not say which year it holds",
			"write the year in a row above the headings")
	case keyed:
		u.rank = 0
		return u.emit(r, year, month, day)
	case !u.begun || r.IsComment() || values < 3 || (u.separator == ' ' && 2*r.Numbers() < r.Width()):
		u.noteYear(r.Text())
		r.Cells = slices.Concat([]string{"#" + r.Cells[0]}, r.Cells[1:])
		return u.visit(r)
	case key == table.Uncalculated:
		return table.NotCalculated(r.Line)
	case cell.StartsWithDigit(key) && len(key) <= len("01/01/2020") && !yearInText.In(key),
		cell.LooksLikeDate(key) && u.date != None:
		return refusal.At(r.Line, "no day or month can be read in "+refusal.Quote(key), "correct it, or remove the row")
	}
	return nil // means, totals and extremes
}

// begin takes a row of headings, which must be like the first.
func (u *unfolder) begin(g *grid) error {
	same := func(a, b family) bool {
		return a.name == b.name && slices.Equal(a.steps, b.steps) && slices.Equal(a.columns, b.columns)
	}
	if !slices.EqualFunc(g.families, u.families, same) {
		return SecondTable(g.headings.Line)
	}
	u.begun = true
	u.noteYear(strings.Join(g.headings.Cells[:u.start()+1], " "))
	var names []string
	for _, f := range u.families {
		names = append(names, cmp.Or(f.name, "value"))
	}
	return u.visit(u.long(u.headings, g.headings.Line, "date", names))
}

// SecondTable refuses other headings below a table.
func SecondTable(line int) error {
	return refusal.At(line, "a second table starts here, with other headings", "keep one table in the file")
}

// keys reads what a row says of its dates. The year is 0 where the title or an earlier row gives it.
func (u *unfolder) keys(r table.Row) (year, month, day int, ok bool) {
	if !u.begun || r.IsComment() || r.Width() <= u.start() {
		return 0, 0, 0, false
	}
	if u.date != None {
		s, ok := cell.ParseDate(r.Cell(u.date))
		// The rows are dated on the first of their months.
		order := u.job.DateOrder
		if s.Form&cell.EitherOrder != 0 && (order == "mdy" || order == "" && s.Date().Day() != 1) {
			s = s.Swapped()
		}
		return s.Date().Year(), int(s.Date().Month()), 0, ok
	}
	y, hasYear := yearsIn(r.Cell(u.year))
	month, day = monthOf(r.Cell(u.month)), dayOf(r.Cell(u.day))
	if u.month != None && month == 0 || u.day != None && day == 0 ||
		!hasYear && (month+day == 0 || r.Cell(u.year) != "") {
		return 0, 0, 0, false
	}
	if hasYear {
		u.years = y
	}
	return 0, month, day, true
}

// yearOf gives the year of a month that lies so many months after the table's first.
func (u *unfolder) yearOf(months int) int {
	first := u.years.first
	switch {
	case u.firstMonth == 1 || first != u.years.last:
	case u.byDay && u.year != None:
		return first
	default:
		// A water year is named after the year in which most of it lies.
		if u.firstMonth > 7 {
			first--
		}
		u.job.Warn(message.New("flows.water_year").With("year", settings.Digits(u.years.first)).
			With("month", message.Month(u.firstMonth)).With("start", settings.Digits(first)))
	}
	return first + (u.firstMonth-1+months)/12
}

// emit gives a row for each day or month that exists.
func (u *unfolder) emit(r table.Row, year, month, day int) error {
	if u.byDay && year == 0 {
		year = u.yearOf((month + 12 - u.firstMonth) % 12)
	}
	dates := make([]string, len(u.families[0].columns))
	var absent []int
	for k := range dates {
		if u.byDay {
			day = k + 1
		} else {
			year, month = u.yearOf(k), (u.firstMonth-1+k)%12+1
		}
		dates[k] = fmt.Sprintf("%d-%02d-%02d", year, month, max(day, 1))
		if _, exists := cell.Civil(year, month, max(day, 1)); !exists {
			absent = append(absent, k)
		}
	}
	r, err := u.linedUp(r, absent)
	values := make([]string, len(u.families))
	for k := 0; k < len(dates) && err == nil; k++ {
		for i, f := range u.families {
			values[i] = r.Cell(f.columns[k])
		}
		u.count++
		switch {
		case u.count > table.Standard.Rows:
			err = table.Standard.TooLong(r.Line)
		case !slices.Contains(absent, k):
			err = u.visit(u.long(r, r.Line, dates[k], values))
		case !IsFiller(values[0]):
			cause := refusal.Quote(values[0]) + " stands for " + dates[k] + ", which does not exist"
			err = refusal.At(r.Line, cause, "check the year, and that no cell has slipped")
		}
	}
	return err
}

// IsFiller reports a cell that can stand on a day which does not exist: anything but a flow.
func IsFiller(text string) bool {
	n, ok := cell.ParseNumber(text)
	return !ok || n.Value <= 0 || cell.LooksLikeMark(n.Value)
}

// linedUp gives aligned text a cell for each absent day, and refuses a row whose cells may have slipped.
func (u *unfolder) linedUp(r table.Row, absent []int) (table.Row, error) {
	headed := len(u.headings.Cells)
	if u.separator == ' ' && len(r.Cells) != headed {
		if len(r.Cells)+len(absent) != headed || len(u.families) > 1 {
			return r, refusal.At(r.Line, "the row has too few or too many values to tell which column each is in",
				"give each column one value, or NA")
		}
		r = r.Copy()
		for _, k := range absent {
			r.Cells = slices.Insert(r.Cells, u.families[0].columns[k], "")
		}
	}
	// Summaries without headings are few, and most rows have them. Decimal commas would add many cells, or odd ones.
	summed := r.Width() <= u.width && u.width < headed+len(u.families[0].columns)/2
	if u.separator == ',' && !summed && cell.IsNumber(r.Cell(headed)) && !strings.Contains(r.Raw, ".") {
		return r, refusal.At(r.Line, "the row has more numbers than there are headings",
			"head every column, and with decimal commas put semicolons between the columns")
	}
	return r, nil
}

// long sets a date and its values among the carried cells of a row.
func (u *unfolder) long(r table.Row, line int, date string, values []string) table.Row {
	cells := make([]string, 0, len(u.before)+1+len(values)+len(u.after))
	for _, i := range u.before {
		cells = append(cells, strings.TrimPrefix(r.Cell(i), "#"))
	}
	cells = append(append(cells, date), values...)
	for _, i := range u.after {
		cells = append(cells, r.Cell(i))
	}
	return table.Row{Line: line, Cells: cells}
}
