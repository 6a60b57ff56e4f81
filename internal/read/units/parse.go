package units

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/fishrack/fishrack/internal/message"
)

// Quantity is a value as it was read.
type Quantity struct {
	Value    float64 // in the unit that was asked for
	Bare     bool    // no unit was written
	Currency string  // as written; empty if none was
	// Grouped says that a point was read as decimal where it could set off thousands, as in 1.500.
	Grouped bool
}

// Parse reads a number with an optional unit, and gives it in the unit in, which is also
// that of a bare number. The value is finite. An error gives the cause and the mend.
//
// 1,500 is always refused. 1.500 is one and a half, but is refused where thousands
// are common: in money, hours and flows in small units.
func Parse(text string, in Unit) (Quantity, error) {
	rest := tidy(text)
	if value, symbol, ok := cutFraction(rest); ok && in.dimension == length {
		if unit, err := Named(symbol, in); err == nil && unit.size == message.Inch {
			return Quantity{Value: Convert(value, unit, in)}, nil
		}
	}
	var q Quantity
	if in.dimension.priced() {
		q.Currency, rest = cutCurrency(rest)
	}
	mantissa, exponent, symbol := cutNumber(rest)
	n, err := parseNumber(mantissa, exponent)
	symbol = strings.TrimSpace(symbol)
	if errors.Is(err, errNotNumber) || continuesNumber(symbol) {
		return Quantity{}, notNumber(text, in)
	}
	if err != nil {
		return Quantity{}, err
	}
	if in.dimension.priced() && q.Currency == "" {
		q.Currency, symbol = cutCurrency(symbol)
	}
	if per, ok := strings.CutPrefix(strings.ToLower(symbol), "per "); ok && in.dimension.priced() {
		symbol = "/" + per
	}
	unit := in
	if q.Bare = symbol == ""; !q.Bare {
		if unit, err = Named(symbol, in); err != nil {
			return Quantity{}, err
		}
	}
	if unit == PerKWh && slices.Contains([]string{"c", "ct", "cent", "cents", "¢"}, strings.ToLower(q.Currency)) {
		q.Currency, unit.size = "", unit.size/100
	}
	if n.grouped && unit.countsThousands() {
		return Quantity{}, Ambiguous(mantissa, n.value)
	}
	if q.Value, q.Grouped = Convert(n.value, unit, in), n.grouped; math.IsInf(q.Value, 0) {
		return Quantity{}, fmt.Errorf("%s is too large; check the number", Quote(text))
	}
	return q, nil
}

// countsThousands reports whether values in the unit often run to four figures.
func (u Unit) countsThousands() bool {
	return (u.dimension.priced() && u.size <= 1) || u.dimension == hours || (u.dimension == flow && u.size < 1)
}

// tidy trims text, and undoes what word processors do to spaces, minus signs and apostrophes.
func tidy(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch r {
		case '−', '–':
			return '-'
		case '’':
			return '\''
		}
		return r
	}, text)), " ")
}

// continuesNumber reports whether what follows a number is more of a list, a range,
// a fraction or a number in another base, rather than a unit.
func continuesNumber(rest string) bool {
	if rest == "" {
		return false
	}
	return strings.IndexByte(",;:-+xX", rest[0]) >= 0 || (len(rest) > 1 && rest[0] == '/' && isDigit(rest[1]))
}

// cutCurrency splits off a leading currency code or sign.
func cutCurrency(text string) (currency, rest string) {
	rest = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) })
	currency = text[:len(text)-len(rest)]
	if strings.EqualFold(currency, "per") {
		return "", text
	}
	return currency, strings.TrimSpace(rest)
}

func notNumber(text string, in Unit) error {
	mend := "write one number in decimal figures"
	if in.Symbol != "" && !in.dimension.priced() {
		mend += ", in " + in.Symbol + " or with its unit"
	}
	return fmt.Errorf("%s is not a number; %s", Quote(text), mend)
}

// SameCurrency reports whether two codes or signs can name one currency.
func SameCurrency(a, b string) bool {
	signOf := func(sign, code string) bool {
		codes := ""
		switch strings.ToLower(sign) {
		case "€", "euro", "euros":
			codes = "EUR"
		case "£":
			codes = "GBP"
		case "$":
			codes = "USD CAD AUD NZD"
		case "kr":
			codes = "NOK SEK DKK ISK"
		case "fr":
			codes = "CHF"
		}
		return slices.Contains(strings.Fields(codes), strings.ToUpper(code))
	}
	return strings.EqualFold(a, b) || signOf(a, b) || signOf(b, a)
}
