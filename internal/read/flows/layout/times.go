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

// Times say where a row keeps its time: in a date column, or in columns
// for year, month and perhaps day.
type Times struct {
	Date, year, month, Day int
	Clock, minute, zone    int
	yearDay                int  // instead of month and day
	numeric                bool // dates may be bare numbers, such as 45000
	from1904               bool

	lastZone string
	inZone   cell.Stamp
}

func noTimes() Times {
	return Times{Date: None, year: None, month: None, Day: None, Clock: None, minute: None, zone: None, yearDay: None}
}

// First is the column that opens the date.
func (t *Times) First() int { return max(t.Date, t.year) }

// Has reports one of the columns.
func (t *Times) Has(column int) bool {
	return slices.Contains([]int{t.Date, t.year, t.month, t.Day, t.Clock, t.minute, t.zone, t.yearDay}, column)
}

// Read gives the time of a row.
func (t *Times) Read(r table.Row) (s cell.Stamp, ok bool) {
	if t.Date == None {
		s, ok = t.readParts(r)
	} else {
		s, ok = cell.ParseDate(r.Cell(t.Date))
	}
	if !ok && t.numeric {
		s, ok = cell.ParseNumericDate(r.Cell(t.Date), t.from1904)
	}
	if clock := r.Cell(t.Clock); ok && cell.HasDigit(clock) {
		if minute := r.Cell(t.minute); t.minute != None {
			clock += ":" + strings.Repeat("0", max(0, 2-len(minute))) + minute
		}
		s, ok = s.At(clock)
	}
	if zone := r.Cell(t.zone); zone != t.lastZone { // most rows repeat it
		t.inZone, _ = cell.Stamp{}.In(zone)
		t.lastZone = zone
	}
	if t.inZone.Zoned {
		s.Offset, s.Zoned = t.inZone.Offset, true
	}
	return s, ok
}

func (t *Times) readParts(r table.Row) (cell.Stamp, bool) {
	year, month, day := cell.Integer(r.Cell(t.year)), cell.Integer(r.Cell(t.month)), 1
	if t.yearDay != None {
		s, ok := cell.Civil(year, 1, 1)
		s.Day += int32(min(max(cell.Integer(r.Cell(t.yearDay)), 0), 400) - 1)
		return s, ok && s.Date().Year() == year
	}
	if month == 0 {
		month = words.MonthNamed(r.Cell(t.month))
	}
	if t.Day != None {
		day = cell.Integer(r.Cell(t.Day))
	}
	return cell.Civil(year, month, day)
}

func (t *Times) dates(r table.Row) bool {
	_, ok := t.Read(r)
	return ok && !r.IsComment()
}

// Pads reports an undated row that only fills its month up to 31 days, or its year up to 366.
func (t *Times) Pads(r table.Row) bool {
	column := max(t.Date, t.Day, t.yearDay)
	text := r.Cell(column)
	if t.Day != None && text == "" {
		return cell.AllDigits(r.Cell(t.year)) && r.Cell(t.month) != ""
	}
	for i := 2; i <= len(text); i++ {
		if day := text[i-2 : i]; day == "29" || day == "30" || day == "31" || text == "366" {
			r = r.Copy()
			r.Cells[column] = text[:i-2] + "28" + text[i:]
			if t.dates(r) {
				return true
			}
		}
	}
	return false
}

// findTimes tries each way of writing dates, and takes the first that fits most
// of the rows which look like data. A table that none fits may be a duration curve.
func (l *Layout) findTimes(j *settings.Job, head []table.Row) (err error) {
	switch {
	case len(head) == 0, l.Times.Date != None: // reshaping has made the dates
	case j.TimeColumns != "":
		l.Times, err = givenTimes(j.TimeColumns, head, l.From1904)
	default:
		plain, aside := dateColumn(head)
		candidates := slices.Concat(plain, namedTimes(head, l.From1904), unnamedParts(head), aside)
		if i := slices.IndexFunc(candidates, func(t Times) bool { return t.fits(head) }); i >= 0 {
			l.Times = candidates[i]
		}
	}
	if err == nil && l.Times.First() != None && j.Exceedance != "" {
		// Flows that were ranked in a spreadsheet often keep their dates.
		if !slices.ContainsFunc(head, func(r table.Row) bool { return r.Numbers() == 0 && r.Has(namesExceedance) }) {
			return refusal.Needless(0, "this is a dated record, not a duration curve", settings.Exceedance)
		}
		l.Times = noTimes()
	}
	l.Dated = l.Times.First() != None
	return err
}

func (t *Times) fits(head []table.Row) bool {
	undated := table.Count(head, func(r table.Row) bool {
		return !r.IsComment() && !t.dates(r) && r.Numbers() >= min(2, r.Width())
	})
	return 2*table.Count(head, t.dates) > undated
}

// dateColumn gives the column that holds the dates of the measurements, if
// any holds dates: of those that are well filled, the most varied. It comes back
// as aside if its heading speaks of another date, such as that of the export.
func dateColumn(head []table.Row) (plain, aside []Times) {
	type tally struct {
		dates, changes int
		last           string
		aside          bool
	}
	var tallies []tally
	most := 0
	for _, r := range without(head, table.Row.IsComment) {
		tallies = append(tallies, make([]tally, max(0, len(r.Cells)-len(tallies)))...)
		isHeading := r.Numbers() == 0
		for i, text := range r.Cells {
			switch t := &tallies[i]; {
			case cell.IsDate(text):
				if text != t.last {
					t.changes, t.last = t.changes+1, text
				}
				t.dates, most = t.dates+1, max(most, t.dates+1)
			case t.dates == 0 && isHeading && text != "" && !cell.StartsWithDigit(text):
				t.aside = words.SideDate.In(text)
			}
		}
	}
	times, best := noTimes(), 0
	for i, t := range tallies {
		if t.aside {
			t.changes = 0
		}
		// A later column must be clearly better: "from" comes before "to".
		if score := 1 + t.changes; 2*t.dates > most && 2*score > 3*best {
			times.Date, best = i, score
		}
	}
	switch {
	case times.Date == None:
		return nil, nil
	case tallies[times.Date].aside:
		return nil, []Times{times}
	}
	return []Times{times}, nil
}

// namedTimes gives the columns that only their headings show to be dates.
func namedTimes(head []table.Row, from1904 bool) (found []Times) {
	const mostTried = 8
	for i, r := range head[:len(head)-1] {
		numbersBelow := head[i+1].Numbers() + head[min(i+2, len(head)-1)].Numbers()
		if len(found) == mostTried || numbersBelow == 0 || r.Numbers() > 0 || r.HasDate() {
			continue
		}
		headed := func(test func(string) bool) int {
			return slices.IndexFunc(r.Cells, func(text string) bool { return test(strings.Trim(text, "# ")) })
		}
		t := noTimes()
		t.year, t.month, t.Day = headed(words.Year.In), headed(words.Month.In), headed(words.Day.In)
		if t.month == None {
			t.yearDay = headed(words.YearDay.In)
		}
		if t.year == None || max(t.month, t.yearDay) == None {
			t = noTimes()
			t.Date = headed(func(text string) bool { return words.Date.In(text) && !words.SideDate.In(text) })
			t.numeric, t.from1904 = true, from1904
		}
		if t.First() != None {
			found = append(found, t)
		}
	}
	return found
}

// unnamedParts gives year, month and day side by side with a value after them.
func unnamedParts(head []table.Row) (found []Times) {
	for year := range 3 {
		t := noTimes()
		t.year, t.month, t.Day = year, year+1, year+2
		if r := head[len(head)/2]; r.Width() > year+3 && (t.dates(r) || t.Pads(r)) {
			found = append(found, t)
		}
	}
	return found
}

// addClock finds the columns for time of day and zone.
func (t *Times) addClock(columns []Column, sample []table.Row) {
	timeInDate := slices.ContainsFunc(sample, func(r table.Row) bool {
		s, ok := cell.ParseDate(r.Cell(t.Date))
		return ok && s.Second != 0
	})
	for i, c := range columns {
		filled, clocks, small := 0, 0, 0
		for _, r := range sample {
			text := r.Cell(i)
			filled += min(1, len(text))
			if _, isTime := (cell.Stamp{}).At(text); cell.IsClock(text) || text == "--:--" {
				clocks++
			} else if isTime && cell.HasDigit(text) {
				small++
			}
		}
		// A column that is headed as the time may be filled only in a late part of the record.
		if !words.Hour.In(c.Name) {
			filled, small = len(sample), 0
		}
		follows := t.Clock != None && i == t.Clock+1
		switch {
		case t.Has(i):
		case t.Clock == None && (2*small > filled || 2*clocks > filled && !words.Extreme.In(c.Name) && !timeInDate):
			t.Clock = i
		case follows && (words.Minute.In(c.Name) || words.Fold(c.Name) == "min") && cell.AllDigits(sample[0].Cell(i-1)):
			t.minute = i
		case words.Zone.In(c.Name), follows && c.Name == "" && cell.IsZone(sample[0].Cell(i)):
			t.zone = i
		}
	}
}
