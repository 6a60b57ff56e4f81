package cell

import (
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/fishrack/fishrack/internal/read/words"
)

// Civil refuses days that do not exist, and years in which nobody gauged.
func Civil(year, month, day int) (Stamp, bool) {
	if year < 1700 || year > 2200 || month < 1 || month > 12 || day < 1 || day > 31 {
		return Stamp{}, false
	}
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return Stamp{Day: int32(t.Unix() / Day)}, day <= 28 || t.Day() == day
}

// IsDate reports what [ParseDate] reads.
func IsDate(text string) bool {
	_, ok := ParseDate(text)
	return ok
}

// LooksLikeDate reports digits and the punctuation of dates, valid or not.
func LooksLikeDate(text string) bool {
	return StartsWithDigit(text) && strings.Trim(text, "0123456789-/.: TZ+") == ""
}

// ParseDate reads a day or a month, with an optional time and zone after it or before it.
func ParseDate(text string) (Stamp, bool) {
	switch _, digits, rest := cutDigits(text); {
	case len(text) < 6 || len(text) > 60:
		return Stamp{}, false
	case digits == 4 && isISO(text):
		s, ok := Civil(100*pair(text, 0)+pair(text, 2), pair(text, 5), pair(text, 8))
		clock := text[min(len(text), len("2020-01-31 ")):]
		if ok && len(clock) == len("23:45") && clock[2] == ':' && AllDigits(clock[:2]) && AllDigits(clock[3:]) {
			return s.withClock(pair(clock, 0), pair(clock, 3), 0)
		}
		s, timed := s.At(clock)
		if ok && timed {
			return s, true
		}
	case digits >= 8:
		return compactDate(text[:digits], rest)
	case digits > 0 && digits <= 2 && (rest[0] == ':' || rest[0] == 'h'):
		return clockFirst(text)
	}
	return spelledDate(text)
}

// isISO picks out 2020-01-31, alone or before a time. Most long records use it, so it has a quick way.
func isISO(text string) bool {
	return len(text) >= 10 && text[4] == '-' && text[7] == '-' && AllDigits(text[5:7]) && AllDigits(text[8:10]) &&
		(len(text) == 10 || text[10] == ' ' || text[10] == 'T')
}

// pair reads the two digits at i, or gives 0 past the end.
func pair(digits string, i int) int {
	if i+2 > len(digits) {
		return 0
	}
	return int(digits[i]-'0')*10 + int(digits[i+1]-'0')
}

// compactDate reads yyyymmdd[hh[mm[ss]]].
func compactDate(digits, rest string) (Stamp, bool) {
	s, ok := Civil(100*pair(digits, 0)+pair(digits, 2), pair(digits, 4), pair(digits, 6))
	switch {
	case ok && rest == "" && len(digits)%2 == 0:
		return s.withClock(pair(digits, 8), pair(digits, 10), pair(digits, 12))
	case ok && len(digits) == 8 && strings.IndexAny(rest, "T /_") == 0:
		return s.At(rest[1:])
	}
	return s, false
}

// clockFirst reads 06:00 13/03/2022 and 6:00 PM, 13 March 2022.
func clockFirst(text string) (Stamp, bool) {
	for i := range text {
		if text[i] != ' ' && text[i] != ',' {
			continue
		}
		if s, ok := spelledDate(text[i+1:]); ok && s.Second == 0 {
			return s.At(strings.TrimRight(text[:i], ", -"))
		}
	}
	return Stamp{}, false
}

// datePart is a number in a date, or a month's name, which has no digits.
type datePart struct{ value, digits int }

// spelledDate reads two or three parts with punctuation between them, and then any time.
func spelledDate(text string) (s Stamp, ok bool) {
	var parts [3]datePart
	var joint byte
	count, punctuated := 0, false
	for count < 3 && text != "" {
		if count > 0 {
			joint = text[0]
			punctuated = joint == '-' || joint == '/' || joint == '.'
			text = strings.TrimLeft(text, "-/., \u00a0")
		}
		value, digits, rest := cutDigits(text)
		if digits == 0 {
			rest = strings.TrimLeftFunc(text, unicode.IsLetter)
			value = int64(words.MonthNamed(text[:len(text)-len(rest)]))
		}
		switch {
		case digits == 0 && value == 0 && count == 0 && rest != "" && words.Weekday.In(text[:len(text)-len(rest)]):
			text = strings.TrimLeft(rest, "., ")
			continue
		case digits == 0 && value == 0, digits > 4, digits > 0 && strings.HasPrefix(rest, ":"):
			return s, false
		case digits > 0 && count > 0 && !punctuated && parts[0].digits > 0 && parts[count-1].digits > 0:
			return s, false // spaces and commas part a date only beside a month's name
		}
		parts[count], text = datePart{int(value), digits}, rest
		count++
	}
	switch a, b := parts[0], parts[1]; {
	case count == 3:
		s, ok = fullDate(a, b, parts[2])
	case count < 2 || (joint == '.' && a.digits > 0 && b.digits > 0): // a decimal number
	case a.digits == 4 && b.digits <= 2:
		s, ok = Civil(a.value, b.value, 1)
	case b.digits == 4 && a.digits <= 2:
		s, ok = Civil(b.value, a.value, 1)
	}
	s, timed := s.At(strings.TrimLeft(text, "Tt_,. \u00a0"))
	return s, ok && timed
}

// FirstShortYear is the earliest year that two digits are read as.
const FirstShortYear = 1950

// FullYear gives the year that two digits are read as.
func FullYear(short int) int { return FirstShortYear + (short+100-FirstShortYear%100)%100 }

func fullDate(a, b, c datePart) (Stamp, bool) {
	if a.digits == 4 {
		s, ok := Civil(a.value, b.value, c.value)
		return s, ok && b.digits <= 2 && c.digits > 0 && c.digits <= 2
	}
	year, month, day, form := c.value, b.value, a.value, EitherOrder
	switch {
	case a.digits > 2 || b.digits > 2 || a.digits+b.digits == 0:
		return Stamp{}, false
	case a.digits == 0:
		day, month, form = month, day, 0
	case b.digits == 0, day == month:
		form = 0
	case day > 12:
		form = DayFirst
	case month > 12:
		day, month, form = month, day, MonthFirst
	}
	if c.digits == 2 {
		year, form = FullYear(year), form|ShortYear
	}
	s, ok := Civil(year, month, day)
	s.Form = form
	return s, ok
}

// ParseNumericDate reads what is a date only under a heading that says so:
// yyyymm, mm.yyyy, and a spreadsheet's count of days.
func ParseNumericDate(text string, from1904 bool) (Stamp, bool) {
	switch value, digits, rest := cutDigits(text); {
	case digits == 6 && rest == "":
		return Civil(int(value/100), int(value%100), 1)
	case digits == 2 && len(rest) == 5 && rest[0] == '.':
		return ParseDate(text[:2] + "/" + rest[1:])
	case digits == 5:
		days, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		s, ok := SerialDate(days, from1904)
		return s, ok && err == nil
	}
	return Stamp{}, false
}

// SerialDate converts a spreadsheet's count of days, to the nearest second. Day 0 is
// 30 December 1899 or 1 January 1904, and earlier days count below 0.
func SerialDate(days float64, from1904 bool) (Stamp, bool) {
	epoch := -25569.0 // in days since 1970
	if from1904 {
		epoch = -24107
	}
	seconds := math.Round(days * Day)
	whole := math.Floor(seconds / Day)
	s := Stamp{Day: int32(epoch + whole), Second: int32(seconds - whole*Day), Form: Serial}
	return s, days > -73000 && days < 110000
}
