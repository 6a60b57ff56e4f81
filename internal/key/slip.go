package key

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
)

// Range holds the values that are likely. One with a NaN in it doubts nothing.
type Range struct{ Low, High float64 }

// Times scales the range.
func (r Range) Times(factor float64) Range { return Range{r.Low * factor, r.High * factor} }

func (r Range) holds(value float64) bool {
	const slack = 1 + 1e-9
	return value == 0 || !(value*slack < r.Low || value > r.High*slack)
}

// The codes of what [Slip] says.
const (
	TooHigh message.Code = "slip.high"
	TooLow  message.Code = "slip.low"
)

// otherUnit is one in which people type a kind of quantity by mistake. The factor gives what they meant.
type otherUnit struct {
	of     message.Unit
	factor float64
}

var otherUnits = map[otherUnit]string{
	{message.Flow, 1e-3}:      "l/s",
	{message.Length, 1e-3}:    "mm",
	{message.Length, 1e-2}:    "cm",
	{message.Size, 1e3}:       "m",
	{message.Velocity, 1e-2}:  "cm/s",
	{message.MassPrice, 1e-3}: "/t",
	{message.EnergyPrice, 10}: "ct/kWh",
}

// Slip doubts a value that is possible but not likely, and asks whether it is a hundred or a thousand times off.
// No slip of that kind gives a 0.
func Slip(subject message.Value, value float64, unit message.Unit, likely Range) (message.Message, bool) {
	if likely.holds(value) {
		return message.Message{}, false
	}
	factors := []float64{1e-3, 1e-2, 1e3, 1e2}
	if unit == message.EnergyPrice {
		factors = []float64{1e-3, 1e-2, 10, 1e3, 1e2}
	}
	var guesses []message.Value
	for _, factor := range factors {
		if likely.holds(value * factor) {
			guesses = append(guesses, guess(value, unit, factor))
		}
	}
	mend := message.New("slip.check")
	if guesses != nil {
		mend = message.New("slip.meant").With("meant", message.Or(guesses...))
	}
	shown := unit.Brief(value, shownDigits)
	if value > likely.High {
		return message.New("slip.high").With("key", subject).With("value", shown).With("mend", mend), true
	}
	return message.New("slip.low").With("key", subject).With("value", shown).With("mend", mend), true
}

const shownDigits = 6

// guess words a value times a factor, and beside it the number as it was typed, in the unit that would make it so.
func guess(value float64, unit message.Unit, factor float64) message.Value {
	meant := unit.Brief(value*factor, shownDigits)
	symbol, named := otherUnits[otherUnit{unit, factor}]
	typed := unit.Convert(value, message.SI)
	if thousandths := typed * 1e3; !named || math.Abs(thousandths-math.Round(thousandths)) > 1e-4 {
		return meant // a number that is not round was typed in some other unit
	}
	return message.New("slip.as_typed").
		With("meant", meant).With("number", message.Plain.Exact(typed)).With("unit", message.Text(symbol))
}
