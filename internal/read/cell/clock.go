package cell

import (
	"strings"
	"time"
)

// Day is a day in seconds. A month lasts from ShortestMonth to LongestMonth, given a clock change.
const (
	Day           = 86400
	ShortestMonth = 28*Day - 3600
	LongestMonth  = 31*Day + 3600
)

// Stamp is a date and a time as written.
type Stamp struct {
	Day    int32 // since 1970
	Second int32 // of that day, up to and including 24:00
	Offset int16 // minutes east of UTC, if Zoned
	Zoned  bool
	Form   Form
}

// Form is what a date shows about the order of day and month, and what had to be assumed to read it.
type Form uint8

// A date with the year first, or with its month by name, has none of these.
const (
	EitherOrder Form = 1 << iota // 01/02/2020, held as day first
	DayFirst                     // 13/02/2020
	MonthFirst                   // 02/13/2020
	ShortYear                    // of two digits
	Serial                       // a spreadsheet's count of days
)

// Clock is the written time, in seconds since 1970.
func (s Stamp) Clock() int64 { return int64(s.Day)*Day + int64(s.Second) }

// Instant is the time in UTC where the zone is known, and otherwise the clock.
func (s Stamp) Instant() int64 { return s.Clock() - 60*int64(s.Offset) }

// Time is the written time, labelled UTC.
func (s Stamp) Time() time.Time { return time.Unix(s.Clock(), 0).UTC() }

// Date leaves 24:00 on the day that it ends.
func (s Stamp) Date() time.Time { return time.Unix(int64(s.Day)*Day, 0).UTC() }

// Swapped exchanges day and month.
func (s Stamp) Swapped() Stamp {
	year, month, day := s.Date().Date()
	other, _ := Civil(year, day, int(month))
	s.Day = other.Day
	return s
}

// zoneHours are the offsets of the zone names that gauge files use.
var zoneHours = map[string]int16{
	"Z": 0, "UTC": 0, "GMT": 0, "TU": 0, "WET": 0, "BST": 1, "WEST": 1,
	"CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3,
	"AST": -4, "ADT": -3, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5,
	"MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "AKST": -9, "AKDT": -8, "HST": -10,
	"AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13,
}

func (s Stamp) withClock(hour, minute, second int) (Stamp, bool) {
	s.Second = int32(3600*hour + 60*minute + second)
	return s, minute <= 59 && second <= 60 && s.Second <= Day
}

// At sets the time of day from 9:30, 09.30.15, 9h30, 0930 or 9:30 PM, with an optional zone.
func (s Stamp) At(text string) (Stamp, bool) {
	value, digits, rest := cutDigits(text)
	var clock [3]int
	switch digits {
	case 0:
		return s.In(text)
	case 1, 2:
		clock[0] = int(value)
		for i := 1; i < 3 && len(rest) > 2 && (rest[0] == ':' || rest[0] == '.' || rest[0] == 'h'); i++ {
			value, digits, rest = cutDigits(rest[1:])
			if digits != 2 {
				return s, false
			}
			clock[i] = int(value)
			if i == 2 && strings.HasPrefix(rest, ".") {
				_, _, rest = cutDigits(rest[1:]) // parts of a second
			}
		}
	case 3, 4:
		clock = [3]int{int(value / 100), int(value % 100)}
	case 6:
		clock = [3]int{int(value / 10000), int(value / 100 % 100), int(value % 100)}
	default:
		return s, false
	}
	rest = strings.TrimSpace(rest)
	if len(rest) >= 2 && rest[1]|' ' == 'm' && clock[0] <= 12 && (rest[0]|' ' == 'a' || rest[0]|' ' == 'p') {
		clock[0] = clock[0]%12 + 12*strings.Count("pP", rest[:1])
		rest = strings.TrimSpace(rest[2:])
	}
	s, exists := s.withClock(clock[0], clock[1], clock[2])
	s, zoned := s.In(rest)
	return s, exists && zoned
}

// In sets the zone from a name, +01, +0100, +01:00 or UTC+1. An empty text leaves it unknown.
func (s Stamp) In(zone string) (Stamp, bool) {
	if zone == "" || zone == "Uhr" {
		return s, true
	}
	if hours, ok := zoneHours[zone]; ok {
		s.Offset, s.Zoned = 60*hours, true
		return s, true
	}
	zone = strings.TrimPrefix(strings.TrimPrefix(zone, "UTC"), "GMT")
	if zone == "" || (zone[0] != '+' && zone[0] != '-') {
		return s, false
	}
	hours, digits, rest := cutDigits(zone[1:])
	var minutes int64
	if digits == 4 {
		hours, minutes = hours/100, hours%100
	} else if strings.HasPrefix(rest, ":") {
		minutes, _, rest = cutDigits(rest[1:])
	}
	if digits == 0 || rest != "" || hours > 14 || minutes > 59 {
		return s, false
	}
	s.Offset, s.Zoned = int16(60*hours+minutes), true
	if zone[0] == '-' {
		s.Offset = -s.Offset
	}
	return s, true
}

// IsClock reports a cell such as 09:30.
func IsClock(text string) bool {
	_, ok := Stamp{}.At(text)
	return ok && strings.Contains(text, ":") && isDigit(text[0])
}

// IsZone reports the name of a time zone.
func IsZone(text string) bool {
	_, ok := zoneHours[text]
	return ok
}
