// Package cell reads single cells of a table, however people and spreadsheets spell them.
//
// number.go reads a number before its column's decimal mark is known, and decimal.go settles that
// mark from the whole column. date.go and clock.go read a [Stamp]. unit.go finds units of discharge.
package cell

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fishrack/fishrack/internal/read/words"
)

// Number is a cell read as a number, before the column's decimal mark is known.
type Number struct {
	Value float64
	// Mark is the decimal mark that the spelling implies: '.', ',' or 0.
	Mark byte
	// Doubt is the mark in 1,500 and 1.500, which may instead group thousands, and otherwise 0.
	// Value is then the smaller reading: see [Under].
	Doubt    byte
	Decimals int
	Suffix   string // what follows the digits: a flag, a unit or "%"
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// HasDigit reports a digit of any script.
func HasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// StartsWithDigit reports a first character that is a digit of any script.
func StartsWithDigit(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsDigit(first)
}

// AllDigits reports one or more of 0 to 9, and nothing else.
func AllDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// Integer reads a whole number, even as a program writes it with .0, or gives 0.
func Integer(text string) int {
	n, _ := strconv.ParseInt(strings.TrimSuffix(text, ".0"), 10, 32)
	return int(n)
}

// IsNumber reports a number that has after it at most a flag, "%" or a unit of discharge.
func IsNumber(text string) bool {
	n, ok := ParseNumber(text)
	return ok && (n.Suffix == "" || n.Suffix == "%" || IsFlag(n.Suffix) || IsUnit(n.Suffix))
}

// IsFlag accepts the marks that agencies put beside a value, as in "12.5 E".
// Letters that may be a mistyped digit, a factor or a length are not flags.
func IsFlag(text string) bool {
	text = strings.Trim(text, "*?!#()[] ")
	switch strings.ToLower(text) {
	case "", "est", "est.", "ice":
		return true
	case "o", "l", "k", "m", "cm", "mm", "ft":
		return false
	}
	return len(text) <= 2 && strings.TrimFunc(text, unicode.IsLetter) == ""
}

// ParseNumber reads a sign, digits with either decimal mark and any usual
// grouping, and an exponent. NaN and infinities are not numbers.
func ParseNumber(text string) (n Number, ok bool) {
	if text != "" && !isDigit(text[0]) {
		text = strings.TrimLeft(text, "<>~≈*'eE ")
	}
	sign := 1.0
	switch first, size := utf8.DecodeRuneInString(text); first {
	case '-', '−', '–', '‐', '‑':
		sign, text = -1, text[size:]
	case '+':
		text = text[size:]
	}

	// Gather the digits, and note each separator with the digits before it.
	type gap struct {
		char   byte
		digits int
	}
	digits, gaps := make([]byte, 0, 40), make([]gap, 0, 6)
	for text != "" && len(digits) < 400 {
		if isDigit(text[0]) {
			digits, text = append(digits, text[0]), text[1:]
			continue
		}
		char, size := utf8.DecodeRuneInString(text)
		if char != '.' && char != ',' {
			if !strings.ContainsRune(" '’\u00a0\u202f\u2009", char) || len(text) == size || !isDigit(text[size]) {
				break
			}
			char = ' '
		}
		gaps, text = append(gaps, gap{byte(char), len(digits)}), text[size:]
	}

	// The last separator is the decimal mark, unless it also comes first. The others group by threes.
	whole := len(digits)
	if last := len(gaps) - 1; last >= 0 && gaps[last].char != ' ' {
		if last > 0 && gaps[0].char == gaps[last].char {
			n.Mark = '.' + ',' - gaps[0].char
		} else {
			n.Mark, whole, gaps = gaps[last].char, gaps[last].digits, gaps[:last]
		}
	}
	for i, g := range gaps {
		if g.char != gaps[0].char || g.digits == 0 || g.digits != whole-3*(len(gaps)-i) || gaps[0].digits > 3 {
			return n, false
		}
	}
	exponent, rest := cutExponent(text)
	n.Decimals, n.Suffix = len(digits)-whole, strings.TrimSpace(rest)
	if n.Decimals == 3 && len(gaps) == 0 && whole >= 1 && whole <= 3 && digits[0] != '0' && rest == text {
		n.Doubt = n.Mark
	}

	// Both the digits and the power of ten are exact, so their quotient is correctly rounded.
	if mantissa, count, _ := cutDigits(string(digits)); count == len(digits) && exponent == 0 {
		n.Value = sign * float64(mantissa) / math.Pow10(n.Decimals)
		return n, count > 0
	}
	value, err := strconv.ParseFloat(string(digits)+"e"+strconv.Itoa(exponent-n.Decimals), 64)
	n.Value = sign * value
	return n, err == nil
}

// cutDigits reads up to 14 leading digits.
func cutDigits(text string) (value int64, digits int, rest string) {
	for digits < len(text) && digits < 14 && isDigit(text[digits]) {
		value = 10*value + int64(text[digits]-'0')
		digits++
	}
	return value, digits, text[digits:]
}

func cutExponent(text string) (exponent int, rest string) {
	if len(text) < 2 || (text[0] != 'e' && text[0] != 'E') {
		return 0, text
	}
	rest = strings.TrimLeft(text[2:], "0123456789")
	value, err := strconv.ParseInt(text[1:len(text)-len(rest)], 10, 16)
	if err != nil {
		return 0, text
	}
	return int(value), rest
}

// Plain spells a value from JSON or a workbook so that it cannot be taken for a grouped one.
func Plain(text string) string {
	if point := strings.IndexByte(text, '.'); point >= 0 && point == len(text)-4 && AllDigits(text[point+1:]) {
		return text + "0"
	}
	return text
}

// IsNines reports -99, -999.9, -9999 and their like, or the same without a sign.
func IsNines(value float64) bool {
	value = math.Abs(value)
	return value >= 99 && math.Mod(math.Floor(value), 10) == 9 &&
		strings.Trim(strconv.FormatFloat(value, 'f', -1, 64), "9.") == ""
}

// LooksLikeMark reports a run of one digit, the end of an integer's range, or nines converted from cfs.
func LooksLikeMark(value float64) bool {
	const cubicFoot = 0.028316846592
	digits := strings.ReplaceAll(strconv.FormatFloat(value, 'f', -1, 64), ".", "")
	run := len(digits) > 2 && digits[0] >= '7' && strings.Trim(digits, digits[:1]) == ""
	converted := func(nines float64) bool { return math.Abs(value/(nines*cubicFoot)-1) < 2e-4 }
	return (value >= 99 && (run || IsNines(value))) || value == 32767 || value == 65535 ||
		converted(9999) || converted(99999) || converted(999999)
}

// Trim removes spaces and the invisible characters that pasting leaves behind.
func Trim(text string) string {
	// As signed bytes, all that is not ASCII is below a space too.
	if text == "" || int8(text[0]) > ' ' && int8(text[len(text)-1]) > ' ' {
		return text
	}
	return strings.Trim(strings.TrimSpace(text), " \u00a0\ufeff\u200b\u200e\u200f")
}

// LastSegment gives the end of an address, which names what it stands for, and any other text whole.
func LastSegment(text string) string {
	if !strings.Contains(text, "://") {
		return text
	}
	text = strings.TrimRight(text, "/")
	return text[strings.LastIndexAny(text, "/=#")+1:]
}

// Share is a cell of a curve's exceedance column, in the file's own scale. It
// is never in the thousands, so a point or a comma in it is a decimal mark.
type Share struct {
	Number
	Text string
}

// IsQuantileName reports a label such as Q95, the flow exceeded 95 % of the time.
func IsQuantileName(text string) bool {
	return len(text) > 1 && text[0] == 'Q' && isDigit(text[1]) && IsNumber(text[1:])
}

// ParseShare reads 95, 95 %, 347 days or Q95.
func ParseShare(text string) (Share, bool) {
	n, ok := ParseNumber(text)
	if IsQuantileName(text) {
		n, ok = ParseNumber(text[1:])
	}
	return Share{Number: n, Text: text}, ok && (n.Suffix == "" || n.Suffix == "%" || words.Days.In(n.Suffix))
}
