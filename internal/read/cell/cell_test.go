package cell

import (
	"math"
	"testing"
	"time"
)

func TestNumbers(t *testing.T) {
	for text, want := range map[string]float64{
		"1.5": 1.5, "1,5": 1.5, "1.234,5": 1234.5, "1'234.5": 1234.5, "1,234,567": 1234567, "−2e3": -2000, "<0.1": 0.1, "4 E": 4,
	} {
		if n, ok := ParseNumber(text); !ok || n.Value != want || !IsNumber(text) {
			t.Errorf("%q: got %+v", text, n)
		}
	}
	for _, text := range []string{"", "nan", "1,2,3", "1O5", "12 cm", "1e999"} {
		if IsNumber(text) {
			t.Errorf("%q is no number", text)
		}
	}
}

func TestDates(t *testing.T) {
	for _, text := range []string{
		"2020-03-14 18:30", "14.03.2020 18:30:00", "3/14/2020 6:30 PM", "18:30 14/03/2020", "202003141830", "Sat, 14 Mar 2020 18:30",
	} {
		if s, ok := ParseDate(text); !ok || s.Time().Format(time.DateTime) != "2020-03-14 18:30:00" {
			t.Errorf("%q: got %v", text, s.Time())
		}
	}
}

// FuzzCell checks that whatever is read from a cell is a finite number, or a time that exists.
func FuzzCell(f *testing.F) {
	for _, seed := range []string{"-1.234,5e3 E", "2020-03-14T18:30:00.5+01:00", "6:30 PM, 14 March 2020", "43831,5", "Q95", "[ft_i]3/s"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if share, ok := ParseShare(text); ok && (math.IsNaN(share.Value) || math.IsInf(share.Value, 0)) {
			t.Errorf("got %+v", share)
		}
		s, ok := ParseDate(text)
		if !ok {
			s, ok = ParseNumericDate(text, false)
		}
		if year := s.Date().Year(); ok && (year < 1700 || year > 2200 || s.Second < 0 || s.Second > Day) {
			t.Errorf("got %+v", s)
		}
		if IsUnit(text) && IsNumber(text) || IsClock(text) && len(UnitsIn(text, true)) > 0 {
			t.Errorf("%q is two things at once", text)
		}
	})
}
