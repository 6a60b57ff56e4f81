package layout

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Keys are the columns that say which series a row belongs to.
type Keys struct {
	Stations                           []int // numbers before names
	Parameter, Statistic, Series, Unit int
}

// Has reports one of the keys.
func (k Keys) Has(i int) bool {
	return i == k.Parameter || i == k.Statistic || i == k.Series || i == k.Unit || slices.Contains(k.Stations, i)
}

func isStationKey(text string) bool {
	return words.StationNumber.In(text) || words.StationName.In(text)
}

// FindKeys finds the keys by their headings, and then by their values.
func (l *Layout) FindKeys() Keys {
	k := Keys{Parameter: None, Statistic: None, Series: None, Unit: None}
	for _, key := range []words.Pattern{words.StationNumber, words.StationName} {
		for i, c := range l.Columns {
			if key.In(c.Name) && (!c.Numeric || !words.Gauge.In(c.Name)) {
				k.Stations = append(k.Stations, i)
			}
		}
	}
	for i, c := range slices.Backward(l.Columns) {
		switch name := words.Fold(c.Name); {
		case words.Parameter.In(name), name == "measure" && !c.Numeric:
			k.Parameter = i
		case words.Statistic.In(name):
			k.Statistic = i
		case words.Series.In(name) && !l.NumbersRows(i):
			k.Series = i
		case words.Unit.In(name):
			k.Unit = i
		case k.Stations == nil && (name == "id" && !l.NumbersRows(i) || words.River.In(name) && !c.Numeric):
			k.Stations = []int{i}
		}
	}
	headed := l.HeadsDischarge()
	for _, i := range l.Select(func(c Column) bool { return !c.Numeric && c.IsOpen() }) {
		values := l.FewValues(i)
		count := func(test func(string) bool) int {
			isFlag := func(text string) bool { return len(text) == 1 && l.Columns[i].Quantity == Remark }
			return table.Count(values, func(text string) bool { return !isFlag(text) && test(text) })
		}
		switch {
		case (k.Has(i) && i != k.Statistic && i != k.Series) || values == nil:
		case k.Unit == None && (count(isOtherUnit) == len(values) || count(cell.IsUnit) > 0):
			k.Unit = i
		case k.Parameter == None && !headed && 2*count(namesQuantity) >= len(values):
			k.Parameter = i
		}
	}
	return k
}

// namesQuantity leaves out the words that are also found in the names of places.
func namesQuantity(text string) bool {
	q := measuredByValue(text)
	return q != Unknown && (q != Other || words.Sensed.In(text))
}

// HeadsDischarge reports a column of values that is headed as discharge.
func (l *Layout) HeadsDischarge() bool {
	return l.Select(func(c Column) bool { return c.Quantity == Discharge && !c.Aside }) != nil
}

var identifier = part(`(?:^|[^a-z])(?:id|no|nr|code)\b`)

// IsOpen reports a heading that leaves open what its column holds. "Code" does, and "Quality code" does not.
func (c Column) IsOpen() bool {
	return c.Quantity == Unknown ||
		c.Quantity == Remark && identifier.In(c.Text) && named(identifier.Strip(c.Text)) == Unknown
}

// IsOfCalendar reports a cell that only repeats a part of its row's date.
func IsOfCalendar(text string, at cell.Stamp) bool {
	date := at.Date()
	year, month, day := date.Date()
	if !cell.AllDigits(strings.TrimSuffix(text, ".0")) {
		y, isYear := yearsIn(text)
		return monthOf(text) == int(month) || words.Weekday.In(text) || isYear && y.first <= year+1 && y.last >= year-1
	}
	_, week := date.ISOWeek()
	quarter := (int(month) + 2) / 3
	parts := []int{year - 1, year, year + 1, year % 100, int(month), day, week, date.YearDay(), quarter,
		100*year + int(month)}
	return slices.Contains(parts, cell.Integer(text))
}
