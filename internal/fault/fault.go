// Package fault gathers the faults in a set of inputs, each under its site-file key,
// so that a reader of files can add the line and a library user still learns the place.
package fault

import (
	"fmt"
	"math"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// Fault is one impossible value.
type Fault struct {
	Key    string  // as in the site file, such as "plant.discharge"
	Reason string  // the cause and the mend
	Bounds *Bounds // nil unless a number lies outside them
}

// Bounds let a form word a fault in its own unit. The numbers are in the models' units.
type Bounds struct {
	Value, Low, High float64
	Unit             message.Unit
	NotLow           bool // Low itself is not possible
}

// Error is the error that the Validate methods return.
type Error []Fault

func (e Error) Error() string {
	lines := make([]string, len(e))
	for i, fault := range e {
		lines[i] = fault.Key + ": " + fault.Reason
	}
	return strings.Join(lines, "\n")
}

// List gathers faults.
type List []Fault

// Err is nil when there are no faults.
func (f List) Err() error {
	if len(f) == 0 {
		return nil
	}
	return Error(f)
}

// Add records a fault, once.
func (f *List) Add(key, reason string) { f.add(Fault{Key: key, Reason: reason}) }

func (f *List) add(fault Fault) {
	for _, known := range *f {
		if known.Key == fault.Key {
			return
		}
	}
	*f = append(*f, fault)
}

// Show writes a value of the models as a site file would hold it. Shares, hours and money go without a unit.
func Show(value float64, unit message.Unit) string {
	switch unit {
	case message.Angle:
		return fmt.Sprintf("%.6g°", value)
	case message.Length, message.Size, message.Flow, message.Velocity, message.Stress, message.Years:
		return fmt.Sprintf("%.6g %s", unit.Convert(value, message.SI), message.English.Say(unit))
	default:
		return fmt.Sprintf("%.6g", value)
	}
}

// Within records a fault unless low ≤ value ≤ high.
func (f *List) Within(key string, value, low, high float64, unit message.Unit) {
	if math.IsNaN(value) || value < low || value > high {
		f.Outside(key, Bounds{Value: value, Low: low, High: high, Unit: unit}, fmt.Sprintf(
			"%s is not possible; give a value from %s to %s", Show(value, unit), Show(low, unit), Show(high, unit)))
	}
}

// Positive records a fault unless 0 < value ≤ high.
func (f *List) Positive(key string, value, high float64, unit message.Unit) {
	if math.IsNaN(value) || value <= 0 || value > high {
		f.Outside(key, Bounds{Value: value, High: high, Unit: unit, NotLow: true}, fmt.Sprintf(
			"%s is not possible; give a value above 0 and up to %s", Show(value, unit), Show(high, unit)))
	}
}

// Outside records a number that lies outside its bounds.
func (f *List) Outside(key string, bounds Bounds, reason string) {
	f.add(Fault{Key: key, Reason: reason, Bounds: &bounds})
}

// Either lists words as "a, b or c".
func Either(words []string) string {
	const most = 16
	if len(words) > most {
		words = append(words[:most:most], "another")
	}
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
