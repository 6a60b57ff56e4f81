package survey

import (
	"slices"

	"golang.org/x/text/width"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// layout is a table, parted at its headings.
type layout struct {
	sheet    string
	notes    []table.Row // above the headings
	headings table.Row   // without cells where the file has none
	body     []table.Row
	width    int
	decimal  byte // that the container suggests

	length, counts, species int // columns; the last two may be absent
}

const absent = -1

// block is a row of words, with the rows of values that follow it.
type block struct {
	start, size int
	fits        bool // a heading of lengths has values under it
}

// hasValue is false for headings such as "length; 2023; 2024".
func hasValue(r table.Row) bool {
	values := table.Count(r.Cells, isValue)
	years := table.Count(r.Cells, func(text string) bool {
		return len(text) == 4 && cell.Integer(text) > cell.FirstShortYear
	})
	return values > 0 && (values > years || !r.Has(words.FishLength.In))
}

// findBlocks parts rows at each that could be headings. The first block starts at −1, and has none.
func findBlocks(rows []table.Row, o Options) []block {
	blocks := []block{{start: -1}}
	var lengths []int
	for i, r := range rows {
		last := &blocks[len(blocks)-1]
		if hasValue(r) && !isComment(r) {
			last.size++
			last.fits = last.fits || slices.ContainsFunc(lengths, func(c int) bool { return isValue(r.Cell(c)) })
			continue
		}
		// A fish that was not measured has no value either.
		unmeasured := len(lengths) > 0 && !r.Has(words.FishLength.In) && isMissing(r.Cell(lengths[0]))
		// Nor has a garbled length, right under headings as plain as "length (cm)".
		garbled := len(lengths) > 0 && last.size == 0 && r.Width() == rows[last.start].Width() &&
			unitIn(rows[last.start].Cell(lengths[0])) != "" && lengthColumns(r, o) == nil
		if !unmeasured && !garbled && !isUnitRow(r) && !r.HasDate() {
			blocks, lengths = append(blocks, block{start: i}), lengthColumns(r, o)
		}
	}
	return blocks
}

// layOut finds the headings: those of lengths over the most values or, failing that, any over the most values.
func layOut(t table.Table, o Options) (*layout, error) {
	rows, err := filledRows(t)
	if err != nil {
		return nil, err
	}
	if t.Separator == ' ' && isOneColumn(rows) {
		return layOut(t.Unsplit(), o)
	}
	blocks := findBlocks(rows, o)
	best := blocks[0]
	for _, b := range blocks {
		if b.fits && !best.fits || b.fits == best.fits && b.size > best.size {
			best = b
		}
	}
	if best.size == 0 {
		return nil, refusal.At(0, "the file holds no lengths",
			"give a table with a column of numbers under a heading such as \"length (cm)\"")
	}
	l := &layout{sheet: t.Sheet, body: rows, decimal: t.Decimal}
	if best.start >= 0 {
		// The same headings may stand over each part of a long table.
		l.headings = rows[best.start]
		first := slices.IndexFunc(rows, l.repeatsHeadings)
		l.notes, l.headings = rows[:first], rows[first]
		l.body = slices.DeleteFunc(slices.Clone(rows[first:]), l.repeatsHeadings)
	}
	for _, b := range blocks {
		if b.fits && b.size > 1 && !l.repeatsHeadings(rows[b.start]) {
			return nil, refusal.At(rows[b.start].Line, "here starts another table of lengths, with other headings",
				"keep one table in a sheet")
		}
	}
	if len(l.body) > 0 && isUnitRow(l.body[0]) {
		l.takeUnitRow()
	}
	return l.withWidth(t, o)
}

// isOneColumn reports a text that was parted at its spaces only for a few cells such as "1 020", or for their units.
func isOneColumn(rows []table.Row) bool {
	valued := table.Count(rows, hasValue)
	parted := table.Count(rows, func(r table.Row) bool {
		return hasValue(r) && (r.Width() > 2 || r.Width() == 2 && !isUnit(r.Cell(1)))
	})
	return 2*parted < valued
}

func filledRows(t table.Table) (rows []table.Row, err error) {
	err = t.Walk(func(r table.Row) error {
		if r.Width() > 0 {
			r = r.Copy()
			for i, text := range r.Cells {
				r.Cells[i] = width.Fold.String(text)
			}
			rows = append(rows, r)
		}
		return nil
	})
	return rows, err
}

func (l *layout) repeatsHeadings(r table.Row) bool {
	return slices.Equal(r.Cells[:r.Width()], l.headings.Cells[:l.headings.Width()])
}

// takeUnitRow joins a row of units to the headings above it.
func (l *layout) takeUnitRow() {
	l.headings = l.headings.Copy()
	for i := range l.headings.Cells {
		if unit := l.body[0].Cell(i); unit != "" {
			l.headings.Cells[i] += " " + unit
		}
	}
	l.body = l.body[1:]
}

// withWidth counts the columns. In a text parted by commas, it makes sure that no decimal comma has added one.
func (l *layout) withWidth(t table.Table, o Options) (*layout, error) {
	l.width = l.headings.Width()
	var widest table.Row
	for _, r := range l.body {
		if hasValue(r) && !isComment(r) && !isSummary(r) && r.Width() > l.width {
			l.width, widest = r.Width(), r
		}
	}
	if t.Separator != ',' || l.width == l.headings.Width() {
		return l, nil
	}
	split := l.width == 2 && cell.AllDigits(widest.Cell(0)) && cell.StartsWithDigit(widest.Cell(1))
	switch {
	case split && (l.headings.Width() == 1 || o.Decimal == "comma"):
		return layOut(t.Unsplit(), o)
	case split && o.Decimal == "" && o.Column == "":
		cause := refusal.Quote(widest.Raw) + " may be one length with a decimal comma, or two columns"
		return nil, refusal.Ask(widest.Line, cause, setDecimal, refusal.Keywords("comma", "point"))
	case l.headings.Width() > 1:
		return nil, refusal.At(widest.Line,
			"this row has more cells than there are headings, as when commas are decimal marks too",
			"part the columns by semicolons, or give each a heading")
	}
	return l, nil
}
