package series

import (
	"cmp"
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/models"
)

// buildSeries puts the readings in order and weighs them by time.
func (s *scanner) buildSeries(r *Record) error {
	if err := s.settleDates(); err != nil {
		return err
	}
	for i := 1; i < len(s.readings); i++ {
		if s.readings[i].Instant() < s.readings[i-1].Instant() {
			slices.SortFunc(s.readings, func(a, b reading) int {
				return cmp.Or(cmp.Compare(a.Instant(), b.Instant()), cmp.Compare(a.sheet, b.sheet),
					cmp.Compare(a.line, b.line))
			})
			break
		}
	}
	if err := s.dropRepeats(); err != nil {
		return err
	}
	var sizes [12]int
	var months calendar
	for i := range s.readings {
		sizes[months.of(s.readings[i].Stamp)]++
	}
	for month, size := range sizes {
		r.Months[month] = slices.Grow(r.Months[month], size)
	}

	const century = 100 * 366 * cell.Day // which a time.Duration can hold
	p := newPace(s.readings)
	r.Step = time.Duration(min(p.usual, century)) * time.Second
	var last cell.Stamp // of the last valid value
	var due int64       // when that ends
	var before int64    // the seconds that follow the reading before
	interrupted := false
	for i := range s.readings {
		v := &s.readings[i]
		after, gapFollows := p.span(i)
		seconds := after
		if s.backward && i > 0 && !isMonth(after) {
			seconds = before
		}
		before = after
		switch {
		case v.missing():
			interrupted = true
			continue
		case r.First.IsZero():
			r.First = v.Time()
		case interrupted:
			r.Gaps = append(r.Gaps, Gap{From: time.Unix(due, 0).UTC(), To: v.Time()})
		}
		if p.isUneven(i) && !s.backward {
			r.spread(v.flow, v.Time(), seconds)
		} else {
			r.add(v.flow, months.of(v.Stamp), seconds)
		}
		last, due, interrupted = v.Stamp, v.Clock()+after, gapFollows
	}
	r.Last = last.Time()
	s.sumUp(r)
	s.warnOfCoverage(r, p)
	s.warnOfZeros(r)
	s.warnOfJump()
	return nil
}

// calendar keeps the month of the last day asked about, which most readings share with the one before.
type calendar struct {
	day   int32
	month int // from 0; day 0 is in January
}

func (c *calendar) of(s cell.Stamp) int {
	if s.Day != c.day {
		c.day, c.month = s.Day, int(s.Date().Month()-1)
	}
	return c.month
}

func (r *Record) add(flow float64, month int, seconds int64) {
	r.Months[month] = append(r.Months[month], models.Sample{Flow: max(flow, 0), Hours: float64(seconds) / 3600})
}

// spread gives each month its part of a value. Or else a month that starts in a quiet spell would have only floods.
func (r *Record) spread(flow float64, from time.Time, seconds int64) {
	for seconds > 0 {
		next := time.Date(from.Year(), from.Month()+1, 1, 0, 0, 0, 0, time.UTC)
		part := min(seconds, next.Unix()-from.Unix())
		r.add(flow, int(from.Month()-1), part)
		from, seconds = next, seconds-part
	}
}

// dropRepeats counts a time that comes twice with one value once. Two values
// are an error, except in the repeated hour of a clock change.
func (s *scanner) dropRepeats() error {
	all, kept := s.readings, s.readings[:1]
	for i, v := range all[1:] {
		last, earlier := &kept[len(kept)-1], &kept[max(0, len(kept)-2)]
		if v.Instant() != last.Instant() {
			kept = append(kept, v)
			continue
		}
		twice := last != earlier && earlier.Instant() == v.Instant()
		hourly := last != earlier && v.Instant()-earlier.Instant() <= 3600 ||
			i+2 < len(all) && all[i+2].Instant()-v.Instant() <= 3600
		switch {
		case v.missing():
		case v.flow == last.flow, twice && v.flow == earlier.flow:
			s.drop(dropKey{why: dropRepeat}, int(v.line))
		case last.missing():
			*last = v
		case !twice && hourly && clocksGoBack(v.Stamp):
			kept = append(kept, v)
		default:
			return s.explainClash(*last, v)
		}
	}
	s.readings = kept
	return nil
}

// clocksGoBack reports a local time that Europe, North America or Australasia may have lived through twice.
func clocksGoBack(s cell.Stamp) bool {
	year, month, day := s.Date().Date()
	inSeason := month == time.September && day >= 24 && year <= 1995 || month == time.October && day >= 22 ||
		(month == time.November || month == time.April) && day <= 7
	return inSeason && !s.Zoned && s.Date().Weekday() == time.Sunday && s.Second >= 3600 && s.Second < 4*3600
}
