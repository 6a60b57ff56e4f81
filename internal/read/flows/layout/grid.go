package layout

import (
	"slices"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// grid is the row of headings of a wide table, which has a column for each day of the month
// or for each month of the year.
type grid struct {
	headings table.Row
	byDay    bool
	// families are the runs of such columns, as Flow1 to Flow31 beside Flag1 to Flag31.
	families   []family
	firstMonth int // of the columns or, by day, of the rows; a water year starts late
	width      int // of most rows, which may end in summaries that have no heading

	// The columns that give the rest of each date.
	date, year, month, day int
}

type family struct {
	name           string
	columns, steps []int // with the day or month of each
	byName         bool  // of months
}

func (g *grid) start() int { return g.families[0].columns[0] }

var (
	numberedHeading = part(`^(\D*)(\d{1,2})(?:st|nd|rd|th)?(\D*)$`)
	letterRun       = part(`\pL+`)
	yearInText      = part(`\b(?:1[89]|20)\d\d\b`)
	numberRun       = part(`\d+(?:[.,]\d+)*`)
	romanMonths     = []string{"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"}
)

// splitHeading takes the number of a day or a month out of a heading such as Vazao07 or Q_Jan.
func splitHeading(heading string) (name string, n int, isMonth bool) {
	if len(heading) > 40 {
		return "", 0, false
	}
	n = slices.Index(romanMonths, strings.TrimSuffix(heading, ".")) + 1
	switch match := numberedHeading().FindStringSubmatch(heading); {
	case match != nil:
		name, n = match[1]+match[3], cell.Integer(match[2])
	case n > 0:
		isMonth = true
	default:
		for _, letters := range letterRun().FindAllString(heading, -1) {
			if month := words.MonthNamed(letters); month > 0 && !isMonth {
				name, n, isMonth = strings.Replace(heading, letters, "", 1), month, true
			}
		}
		name = yearInText().ReplaceAllString(name, "")
	}
	name = strings.Trim(name, " ._-")
	if words.Step.In(name) {
		name = ""
	}
	return name, n, isMonth
}

// gridOf gives nil unless a row holds the headings of a wide table.
func gridOf(r table.Row, aligned bool) *grid {
	if r.Width() < 12 || r.Notes != nil || r.HasDate() {
		return nil
	}
	r = r.Copy()
	if _, n, isMonth := splitHeading(r.Cells[0]); aligned && (isMonth || (n == 1 && len(r.Cells) == 31)) {
		r.Cells = slices.Insert(r.Cells, 0, "") // nothing heads the keys
	}
	var runs []*family
	byName := map[string]*family{}
	for i, text := range r.Cells {
		name, n, isMonth := splitHeading(text)
		if n == 0 || i == 0 {
			continue
		}
		if byName[name] == nil {
			byName[name] = &family{name: name, byName: isMonth}
			runs = append(runs, byName[name])
		}
		f := byName[name]
		f.columns, f.steps = append(f.columns, i), append(f.steps, n)
	}
	g := &grid{headings: r, date: None, year: None, month: None, day: None}
	isKey := func(text string) bool { return monthOf(text) > 0 || cell.IsNumber(text) }
	for _, f := range runs {
		days := len(f.steps) == 31 && f.steps[0] == 1 && follow(f.steps, 31)
		months := len(f.steps) >= 12 && len(f.steps) <= 14 && follow(f.steps, 12) && (f.byName || f.name == "")
		switch {
		case !days && !months:
		case !f.byName && f.name == "" && slices.ContainsFunc(r.Cells[:f.columns[0]], isKey):
			// A row of data may count 1, 2, 3 too, but has its own date to the left.
		case g.families == nil:
			g.byDay, g.firstMonth, g.families = days, f.steps[0], []family{*f}
		case slices.Equal(f.steps, g.families[0].steps):
			g.families = append(g.families, *f)
		}
	}
	if g.families == nil {
		return nil
	}
	return g
}

// follow reports numbers that count up by one, and start again after most.
func follow(steps []int, most int) bool {
	for i, n := range steps {
		if n < 1 || n > most || (i > 0 && n != steps[i-1]%most+1) {
			return false
		}
	}
	return true
}

// monthOf reads a cell that is a month and no more, or gives 0.
func monthOf(text string) int {
	if name, n, _ := splitHeading(strings.TrimSuffix(text, ".0")); name == "" && n <= 12 && !yearInText.In(text) {
		return n
	}
	return 0
}

// dayOf reads a cell that is a day of the month, or gives 0.
func dayOf(text string) int {
	if name, n, isMonth := splitHeading(strings.TrimSuffix(text, ".0")); name == "" && n <= 31 && !isMonth {
		return n
	}
	return 0
}

// findKeys finds the columns that date the rows, by heading or else by their first values.
// It reports whether they make this a wide table.
func (g *grid) findKeys(below []table.Row) bool {
	below = without(below,
		func(r table.Row) bool { return r.IsComment() || r.Width() <= g.start() || r.Numbers() == 0 })
	if len(below) == 0 {
		return false
	}
	g.width = slices.SortedFunc(slices.Values(below), byWidth)[len(below)/2].Width()
	firsts := func(column, count int, read func(string) int) (values []int) {
		for _, r := range below[:min(count, len(below))] {
			values = append(values, read(r.Cell(column)))
		}
		return values
	}
	for i := g.start() - 1; i >= 0; i-- {
		heading, first := strings.Trim(g.headings.Cell(i), "# "), below[0].Cell(i)
		switch _, isYear := yearsIn(first); {
		case isStationKey(heading):
		case g.byDay && cell.IsDate(first):
			if !words.SideDate.In(heading) {
				g.date = i
			}
		case words.Year.In(heading), isYear && len(first) <= len("2019 - 2020") && g.year == None:
			g.year = i
		case g.byDay && (words.Month.In(heading) ||
			g.month == None && len(below) > 1 && follow(firsts(i, 3, monthOf), 12)):
			g.month = i
		case !g.byDay && (words.Day.In(heading) || g.day == None && slices.Equal(firsts(i, 3, dayOf), []int{1, 2, 3})):
			g.day = i
		}
	}
	switch {
	case !g.byDay:
		return g.day != None || g.year != None
	case g.date != None:
		// Under a date for each day, 31 numbered columns are stations.
		a, _ := cell.ParseDate(below[0].Cell(g.date))
		b, ok := cell.ParseDate(below[min(1, len(below)-1)].Cell(g.date))
		apart, unordered := max(a.Clock()-b.Clock(), b.Clock()-a.Clock()), (a.Form|b.Form)&^cell.ShortYear != 0
		return !ok || apart == 0 || apart >= cell.ShortestMonth || unordered && a.Date().Month() == time.January
	case g.month != None:
		if months := firsts(g.month, 12, monthOf); len(months) == 12 && follow(months, 12) {
			g.firstMonth = months[0]
		}
	}
	return g.month != None
}

// years is the year of a table, or the two that a water year spans.
type years struct{ first, last int }

// yearsIn finds them in a title or a cell, as 2020, 2019-2020 or 2019/20.
func yearsIn(text string) (y years, ok bool) {
	end := None
	for _, at := range numberRun().FindAllStringIndex(text, -1) {
		digits := strings.TrimSuffix(text[at[0]:at[1]], ".0")
		switch n := cell.Integer(digits); {
		case len(digits) == 2 && y.first > 0 && at[0]-end <= len("–") && n == (y.last+1)%100:
			y.last++
		case len(digits) != 4 || n < 1800 || n > 2100:
		case y.first == 0:
			y, end = years{first: n, last: n}, at[1]
		case n == y.first+1 || n == y.first:
			y.last = n
		default:
			return y, false
		}
	}
	return y, y.first > 0
}
