package series

import (
	"fmt"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// dateEvidence gathers what a column's dates show about how they are written.
type dateEvidence struct {
	either, dayFirst, monthFirst, shortYear, serial cell.Witness

	// With two-digit years, how much more often the last field changes than the other two.
	previous    cell.Stamp
	yearChanges int
}

func (e *dateEvidence) note(s cell.Stamp, line int, text string) {
	switch {
	case s.Form == 0:
		return
	case s.Form&cell.ShortYear == 0 || !e.shortYear.Seen() || s.Day == e.previous.Day:
	case s.Date().Year() != e.previous.Date().Year():
		e.yearChanges++
	default:
		e.yearChanges--
	}
	e.previous = s
	// In the order of the forms.
	for i, w := range [...]*cell.Witness{&e.either, &e.dayFirst, &e.monthFirst, &e.shortYear, &e.serial} {
		if s.Form&(1<<i) != 0 {
			w.Note(line, text)
		}
	}
}

// settleDates decides between day first and month first, and mends the readings.
func (s *scanner) settleDates() error {
	e, order := s.dates, s.job.DateOrder
	switch against := map[string]cell.Witness{"dmy": e.monthFirst, "mdy": e.dayFirst}[order]; {
	case e.yearChanges > 0:
		cause := "it is not clear which part of " + e.shortYear.Quoted() + " is the year"
		return refusal.At(e.shortYear.Line, cause, "write years with four digits")
	case e.dayFirst.Seen() && e.monthFirst.Seen():
		cause := fmt.Sprintf("%s on line %d has the day first, but %s on line %d has the month first",
			e.dayFirst.Quoted(), e.dayFirst.Line, e.monthFirst.Quoted(), e.monthFirst.Line)
		return refusal.At(max(e.dayFirst.Line, e.monthFirst.Line), cause, "write all dates as 2020-01-31")
	case against.Seen():
		return refusal.At(against.Line, against.Quoted()+" is not in the order "+order,
			"correct the date or --date-order")
	case order != "", e.dayFirst.Seen(), e.monthFirst.Seen(), !e.either.Seen():
	case !s.Agency.DayFirst || strings.Count(e.either.Text, ".") < 2:
		cause := e.either.Quoted() + " is ambiguous: no date shows whether the day or the month comes first"
		return refusal.Ask(e.either.Line, cause, settings.DateOrder, refusal.Keywords("dmy", "mdy"))
	}
	for i := 0; i < len(s.readings) && (order == "mdy" || e.monthFirst.Seen()); i++ {
		if v := &s.readings[i]; v.Form&cell.EitherOrder != 0 {
			v.Stamp = v.Swapped()
		}
	}
	if e.shortYear.Seen() {
		s.job.Warn(message.New("flows.short_years").With("date", settings.Quoted(e.shortYear.Text)).
			With("first", settings.Digits(cell.FirstShortYear)).With("last", settings.Digits(cell.FirstShortYear+99)))
	}
	if e.serial.Seen() && !s.Spreadsheet {
		s.job.Warn(message.New("flows.day_counts").With("date", settings.Quoted(e.serial.Text)))
	}
	return nil
}
