package layout

import (
	"maps"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
)

// few is how many values a column of stations, units or flags is taken to have at most.
const few = 20

// variety is the first few different values of a column.
type variety struct {
	last    string
	values  []string
	figures bool // some have started with a digit
}

// survey walks the whole table, so that nothing is decided by its head alone. The sample is the data
// among the first headRows, and each later row in which a column that has had few values shows another:
// a gauge that starts late, a second unit, a first time of day. Other headings start another sample.
func (l *Layout) survey(headRows int) error {
	const mostCells = 2_000_000
	var columns []variety
	headings, start, cells := l.above, 0, 0
	l.samples = map[int][]table.Row{}
	err := l.Walk(func(r table.Row) error {
		if r.Width() == 0 {
			return nil
		}
		l.Rows++
		likely := start > 0 && r.Notes == nil && cell.StartsWithDigit(r.Cell(l.Times.First()))
		switch {
		case l.Rows <= l.Skip:
			return nil
		case !likely && !l.IsData(r):
			if start > 0 && !r.IsComment() && l.IsHeading(r) && (r.Notes != nil || !Repeats(r, headings)) {
				headings, start = []table.Row{r.Copy()}, 0
			}
			return nil
		case start == 0:
			start, columns = l.Rows, nil
		}
		columns = append(columns, make([]variety, max(0, len(r.Cells)-len(columns)))...)
		if (showsMore(columns, r) || l.Rows <= headRows) && cells < mostCells && l.IsData(r) {
			l.samples[start], cells = append(l.samples[start], detached(r)), cells+len(r.Cells)
		}
		return nil
	})
	if err == nil {
		l.Sample = l.samples[slices.Min(slices.Collect(maps.Keys(l.samples)))]
	}
	return err
}

// showsMore notes the values of a row, and reports a new one.
func showsMore(columns []variety, r table.Row) (more bool) {
	for i, text := range r.Cells {
		c := &columns[i]
		if len(c.values) > few && (c.figures || !cell.StartsWithDigit(text)) || text == c.last {
			continue
		}
		c.last, c.figures = text, c.figures || cell.StartsWithDigit(text)
		if !slices.Contains(c.values, text) {
			c.values, more = append(c.values, strings.Clone(text)), true
		}
	}
	return more
}

// detached copies a row with its texts, which would otherwise keep much of the file in memory.
func detached(r table.Row) table.Row {
	r = r.Copy()
	r.Raw = strings.Clone(r.Raw)
	for i, text := range r.Cells {
		r.Cells[i] = strings.Clone(text)
	}
	return r
}

// Repeats reports a row that is worded as one of some headings.
func Repeats(r table.Row, headings []table.Row) bool {
	text := r.Text()
	return slices.ContainsFunc(headings, func(h table.Row) bool { return h.Text() == text })
}

// Rehead names the columns of a further block, whose first row of data is the count-th of the table.
func (l *Layout) Rehead(headings []table.Row, first table.Row, count int) {
	l.Headings, l.Sample = headings, l.samples[count]
	if l.Sample == nil {
		l.Sample = []table.Row{first.Copy()}
	}
	l.nameColumns()
}

// count counts the rows of the sample whose cell in a column passes a test.
func (l *Layout) count(column int, test func(string) bool) int {
	return table.Count(l.Sample, func(r table.Row) bool { return test(r.Cell(column)) })
}

// Values gives the different values of a column, unless most of its cells are empty.
func (l *Layout) Values(column int) (values []string) {
	if 2*l.count(column, func(text string) bool { return text == "" }) >= len(l.Sample) {
		return nil
	}
	seen := map[string]bool{"": true}
	for _, r := range l.Sample {
		if text := r.Cell(column); !seen[text] {
			seen[text], values = true, append(values, text)
		}
	}
	return values
}

// FewValues is Values, if they are few.
func (l *Layout) FewValues(column int) []string {
	if values := l.Values(column); len(values) <= few {
		return values
	}
	return nil
}

// NumbersRows reports a column of numbers in which most differ.
func (l *Layout) NumbersRows(column int) bool {
	return l.Columns[column].Numeric && 2*len(l.Values(column)) > max(2, len(l.Sample))
}
