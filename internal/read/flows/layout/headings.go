package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Column is one column of a table.
type Column struct {
	Name     string // its heading, or ""
	Text     string // all its rows of heading together
	Quantity Quantity
	Units    cell.Units // those that the heading names
	Numeric  bool
	Aside    bool // carried along from a wide table, so not its values
}

var (
	// fieldWidth is a cell of the line that USGS files put under the headings.
	fieldWidth = whole(`\d+[sdn]|`)
	wideSpace  = part(`\s{2,}|\t`)
)

// IsRule reports a line that only sets the headings off from the data.
func IsRule(r table.Row) bool {
	return strings.Trim(r.Text(), "-=_+|#: ") == "" ||
		!r.Has(func(text string) bool { return !fieldWidth().MatchString(text) })
}

// MostHeadingRows is how many rows can name the columns: name, unit, statistic.
const MostHeadingRows = 4

// readHeadings names the columns from the last of the rows above the data, and
// gives the rest, which are notes.
func (l *Layout) readHeadings() (notes []table.Row) {
	above := without(l.above, IsRule)
	first, last := l.findHeadings(above)
	l.Headings = above[first:last]
	l.nameColumns()
	switch {
	case l.HeadingWidth() == 0:
		l.Headings = nil
		return above
	case l.Headings[0].Notes != nil:
		return l.Headings[:1]
	}
	return slices.Concat(above[:first], above[last:])
}

// findHeadings gives the range of rows that name the columns.
func (l *Layout) findHeadings(above []table.Row) (first, last int) {
	n := len(above)
	if n > 0 && above[n-1].Notes != nil {
		return n - 1, n
	}
	fits := func(r table.Row) bool {
		return !r.IsComment() && r.Width() > 1 && !r.HasDate() && !strings.HasSuffix(r.Cell(0), ":")
	}
	first = None
	for i := n - 1; i >= max(0, n-MostHeadingRows); i-- {
		if r := above[i]; l.IsHeading(r) && (!r.IsComment() || l.uncommented(r).Width() <= len(l.Sample[0].Cells)+2) {
			first = i
			if !isUnitRow(r) {
				break
			}
		}
	}
	if first == None {
		if n == 0 || !fits(above[n-1]) {
			return n, n
		}
		first = n - 1
	}
	// A name may stand above its unit, or above "Date" and a statistic.
	if first > 0 && fits(above[first-1]) && l.Separator != ' ' &&
		(isUnitRow(above[first]) || (l.Dated && above[first-1].Cell(l.Times.First()) == "")) {
		first--
	}
	last = first + 1
	for last < n && !above[last].IsComment() && (fits(above[last]) || isUnitRow(above[last])) {
		last++
	}
	return first, last
}

// isUnitRow reports a row of units or of remarks in brackets.
func isUnitRow(r table.Row) bool {
	return !r.Has(func(text string) bool {
		return len(text) > 2 && text[0] != '(' && text[0] != '[' && !cell.IsUnit(text)
	})
}

// nameColumns fills in the columns from the headings and the sample.
func (l *Layout) nameColumns() {
	var rows []table.Row
	for _, r := range l.Headings {
		rows = append(rows, l.aligned(l.uncommented(r)))
	}
	widest := slices.MaxFunc(slices.Concat(rows, l.Sample), byWidth)
	l.Columns = make([]Column, widest.Width())
	for i := range l.Columns {
		c := &l.Columns[i]
		for _, r := range rows {
			c.Name, c.Text = cmp.Or(c.Name, r.Cell(i)), strings.TrimSpace(c.Text+" "+r.Cell(i))
		}
		if c.Text != "" {
			c.Quantity, c.Units = l.Agency.meaning(c.Text)
		}
		// A row of its own sets a unit off as brackets do.
		if len(rows) > 1 && c.Units == nil && c.Quantity != Remark && !c.Quantity.IsForeign() {
			if unit := rows[len(rows)-1].Cell(i); isOtherUnit(unit) {
				c.Text = strings.TrimSuffix(c.Text, unit) + "(" + unit + ")"
				c.Quantity = measured(c.Text)
			}
		}
		numbers := l.count(i, func(text string) bool {
			return text == table.Uncalculated || cell.IsNumber(text) && (len(text) < 8 || !cell.IsDate(text))
		})
		c.Numeric = 2*numbers > l.count(i, cell.HasDigit)
		c.Aside = l.IsWide() && (i < l.firstValue || i > l.lastValue)
	}
	if len(rows) > 1 {
		l.spreadHeadings(rows[0], rows[1])
	}
}

// isOtherUnit reports a cell that is a unit of another dimension. A capital M is a flag.
func isOtherUnit(text string) bool { return text != "M" && unitCell.In(text) }

// spreadHeadings lets a heading that was merged over several columns, as Discharge over Low,
// Mean and High, speak for each of them. Only the first of those cells holds its text.
func (l *Layout) spreadHeadings(top, below table.Row) {
	first := None
	for i := range l.Columns {
		switch c := &l.Columns[i]; {
		case l.Times.Has(i), below.Cell(i) == "":
			first = None
		case top.Cell(i) != "":
			first = i
		case first == None || !c.Numeric:
		case c.Quantity == Unknown, c.Quantity == Discharge && c.Units == nil && l.Columns[first].Units != nil:
			merged := &l.Columns[first]
			merged.Name, merged.Quantity = merged.Text, cmp.Or(named(below.Cell(first)), merged.Quantity)
			c.Text = top.Cell(first) + " " + c.Text
			c.Quantity, c.Units = l.Agency.meaning(c.Text)
		}
	}
}

// aligned lines a row of headings up with the data. In aligned text, where a
// heading may hold spaces, it gives no cells if that cannot be done.
func (l *Layout) aligned(r table.Row) table.Row {
	sample, date := l.Sample[0], l.Times.Date
	if l.Separator != ' ' {
		// R writes no heading over its row names.
		if date > 0 && len(r.Cells)+1 == len(sample.Cells) && words.Date.In(r.Cell(date-1)) &&
			!words.Date.In(r.Cell(date)) {
			r.Cells = slices.Concat([]string{"row no"}, r.Cells)
		}
		return r
	}
	least, most := len(sample.Cells), 0
	for _, d := range l.Sample {
		if d.Numbers() >= sample.Numbers() {
			least, most = min(least, len(d.Cells)), max(most, len(d.Cells))
		}
	}
	clock := slices.IndexFunc(sample.Cells, cell.IsClock)
	for _, cells := range [][]string{wideSpace().Split(strings.TrimSpace(r.Raw), -1), withUnitsJoined(r.Cells)} {
		// One heading may stand over both the date and the time.
		if clock > 0 && len(cells) >= clock && (len(cells) == clock || !words.Hour.In(cells[clock])) ||
			clock == 0 && len(cells) == least-1 {
			cells = slices.Insert(cells, clock, "")
		}
		// The last columns may be empty throughout, or the rows have too many.
		if len(cells) >= least && (len(cells) <= most || len(cells) == len(r.Cells) && words.Remark.In(cells[most])) {
			r.Cells = cells
			return r
		}
	}
	if isUnitRow(r) && len(r.Cells) == 1 && sample.Numbers() == 1 {
		r.Cells = slices.Concat(make([]string, slices.IndexFunc(sample.Cells, cell.IsNumber)), r.Cells)
		return r
	}
	r.Cells = nil
	return r
}

// withUnitsJoined puts "Q" and "(m3/s)" back together.
func withUnitsJoined(parts []string) (cells []string) {
	depth := 0
	for _, p := range parts {
		joins := depth > 0 || cell.IsUnit(p) || strings.IndexAny(p, "([") == 0 || len(cells) > 1 && isOtherUnit(p)
		if last := len(cells) - 1; joins && last >= 0 && len(cells[last]) < words.MostFolded {
			cells[last] += " " + p
		} else {
			cells = append(cells, p)
		}
		depth += strings.Count(p, "(") + strings.Count(p, "[") - strings.Count(p, ")") - strings.Count(p, "]")
	}
	return cells
}

// HeadingLine is where messages about the columns point.
func (l *Layout) HeadingLine() int {
	if len(l.Headings) > 0 {
		return l.Headings[0].Line
	}
	return l.Sample[0].Line
}

// HeadingWidth counts the cells of the headings, or gives 0 without any.
func (l *Layout) HeadingWidth() int {
	for i, c := range slices.Backward(l.Columns) {
		if c.Text != "" {
			return i + 1
		}
	}
	return 0
}
