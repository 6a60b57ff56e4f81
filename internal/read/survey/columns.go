package survey

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// lengthColumns gives those whose heading the user has named, or else says that it is of lengths.
func lengthColumns(headings table.Row, o Options) []int {
	var named, called []int
	for i, heading := range headings.Cells {
		// "Eel (cm)" is a length, and "girth (cm)" is not.
		rest := withoutUnit(heading)
		byUnit := unitIn(heading) != "" && (rest == "" || isCalled(o.Of, rest) || namesAFish(rest))
		if o.Column != "" && same(heading, o.Column) {
			named = append(named, i)
		} else if byUnit || words.FishLength.In(heading) && !words.NoFishLength.In(heading) {
			called = append(called, i)
		}
	}
	if named != nil {
		return named
	}
	return called
}

func (l *layout) findColumns(o Options) error {
	if err := l.findLengths(o); err != nil {
		return err
	}
	if err := l.findSpecies(o); err != nil {
		return err
	}
	return l.findCounts(o)
}

// where gives those of some columns whose headings pass a test.
func (l *layout) where(columns []int, test func(heading string) bool) []int {
	return slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !test(l.headings.Cell(c)) })
}

// numeric gives the columns that hold any value.
func (l *layout) numeric() (columns []int) {
	for c := range l.width {
		if slices.ContainsFunc(l.body, func(r table.Row) bool { return isValue(r.Cell(c)) }) {
			columns = append(columns, c)
		}
	}
	return columns
}

// name is a column's heading or, if that does not tell it from all others, its number.
func (l *layout) name(column int) string {
	heading := l.headings.Cell(column)
	if heading == "" || table.Count(l.headings.Cells, func(other string) bool { return same(other, heading) }) > 1 {
		return strconv.Itoa(column + 1)
	}
	return heading
}

func (l *layout) choices(columns []int) []refusal.Choice {
	var names []string
	for _, c := range columns {
		names = append(names, l.name(c))
	}
	return refusal.Among(names...)
}

// given finds the column that a setting names.
func (l *layout) given(setting refusal.Setting, name string) (int, error) {
	for c := range l.width {
		if same(l.name(c), name) {
			return c, nil
		}
	}
	number := cell.Integer(name)
	if letter := strings.ToUpper(name); len(letter) == 1 && letter >= "A" && letter <= "Z" {
		number = int(letter[0]-'A') + 1
	}
	if number >= 1 && number <= l.width {
		return number - 1, nil
	}
	bare := l.where(l.numeric(), func(heading string) bool { return same(withoutUnit(heading), name) })
	if len(bare) == 1 {
		return bare[0], nil
	}
	return absent, refusal.Ask(l.headings.Line, "there is no column "+refusal.Quote(name),
		setting, l.choices(l.numeric()))
}

func (l *layout) findLengths(o Options) (err error) {
	if o.Column != "" {
		l.length, err = l.given(setColumn, o.Column)
		return err
	}
	numeric := l.numeric()
	// A lone heading over rows of several numbers may stand for them all.
	if l.headings.Width() == 1 && len(numeric) > 1 {
		return refusal.At(l.headings.Line, "one heading stands over several columns of numbers",
			"put the lengths one below the other").
			Offer(", or ", setColumn, l.choices(numeric))
	}
	found := slices.DeleteFunc(lengthColumns(l.headings, o), func(c int) bool { return !slices.Contains(numeric, c) })
	if len(found) == 0 && l.width == 1 && !words.NoFishLength.In(l.headings.Cell(0)) {
		found = numeric
	}
	// The rules are for total lengths, so those go before fork lengths.
	own := l.where(found, func(heading string) bool { return mentions(o.Of, heading) })
	total := l.where(found, words.TotalLength.In)
	for _, columns := range [][]int{found, own, total} {
		if len(columns) == 1 && (slices.Equal(columns, own) || !mentionsAFish(l.headings.Cell(columns[0]))) {
			l.length = columns[0]
			return nil
		}
	}
	if len(found) > 1 {
		return refusal.Ask(l.headings.Line, "several columns hold lengths", setColumn, l.choices(found))
	}
	return refusal.Ask(l.headings.Line, "no heading says which column holds the run's lengths",
		setColumn, l.choices(numeric))
}

// findCounts looks for the number of fish in each row. A column that numbers the fish can have the same heading.
func (l *layout) findCounts(o Options) (err error) {
	l.counts = absent
	if same(o.Counts, "none") {
		return nil
	}
	if o.Counts != "" {
		l.counts, err = l.given(setCounts, o.Counts)
		if l.counts == l.length {
			return refusal.At(l.headings.Line, "the counts and the lengths are one column", "name another for either")
		}
		return err
	}
	others := slices.DeleteFunc(l.numeric(), func(c int) bool { return c == l.length || c == l.species })
	others = l.where(others, func(heading string) bool {
		return unitIn(heading) == "" && !words.NoFishCount.In(heading) && !words.FishShare.In(heading)
	})
	sure := l.where(others, func(heading string) bool { return words.FishCount.In(heading) || namesAFish(heading) })
	own := l.where(others, func(heading string) bool { return isCalled(o.Of, words.FishCount.Strip(heading)) })
	unsure := slices.DeleteFunc(l.where(others, words.FishNumber.In), l.numbersRows)
	switch {
	case len(own) == 1:
		l.counts = own[0]
	case len(sure) == 1 && !l.numbersRows(sure[0]) && !mentionsAFish(l.headings.Cell(sure[0])):
		l.counts = sure[0]
	case len(sure) > 0:
		return l.askCounts(sure)
	case len(unsure) == 1 && l.classed():
		l.counts = unsure[0]
	case len(unsure) > 0:
		return l.askCounts(unsure)
	case (l.classed() || l.sorted()) && slices.ContainsFunc(others, func(c int) bool { return !l.numbersRows(c) }):
		return l.askCounts(others)
	case (l.classed() || l.sorted()) && l.headings.Has(words.FishShare.In):
		return refusal.At(l.headings.Line, "the classes seem to have shares, and no numbers of fish",
			"add a column of counts").
			Offer(", or ", setCounts, []refusal.Choice{noCounts})
	case len(others) == 0 && l.sorted() && l.headings.Has(words.FishCount.In):
		return l.askCounts(nil) // the classes' counts are empty
	}
	return nil
}

var noCounts = refusal.Choice{Value: "none", Note: "each row is one fish", Bare: true}

func (l *layout) askCounts(columns []int) error {
	choices := append(l.choices(columns), noCounts)
	return refusal.Ask(l.headings.Line, "it is open which column, if any, counts the run's fish in each row",
		setCounts, choices)
}

// values gives a column's numbers, without regard to its decimal mark.
func (l *layout) values(column int) (values []value) {
	for _, r := range l.body {
		if v, ok := parseValue(r.Cell(column)); ok && !isSummary(r) {
			values = append(values, v)
		}
	}
	return values
}

// numbersRows reports a column that goes up by one from row to row.
func (l *layout) numbersRows(column int) bool {
	step, even := steps(l.values(column))
	return even && step == 1
}

// classed reports lengths that are ranges, or that go up or down in even steps.
func (l *layout) classed() bool {
	values := l.values(l.length)
	step, even := steps(values)
	return even && step != 0 || slices.ContainsFunc(values, func(v value) bool { return v.class })
}

// sorted reports lengths that go up from row to row, as classes do when the empty ones are left out.
func (l *layout) sorted() bool {
	values := l.values(l.length)
	for i := 1; i < len(values); i++ {
		if values[i].Value <= values[i-1].Value {
			return false
		}
	}
	return len(values) >= 3
}

// steps reports whether at least three values are evenly spaced.
func steps(values []value) (step float64, even bool) {
	if len(values) < 3 {
		return 0, false
	}
	step = values[1].Value - values[0].Value
	for i := 2; i < len(values); i++ {
		if math.Abs(values[i].Value-values[i-1].Value-step) > 1e-9 {
			return 0, false
		}
	}
	return step, true
}
