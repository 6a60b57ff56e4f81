package formula

// Tolerance is the slack within which a limit or a range is met, and two costs tie.
// Over and Under widen a maximum and a minimum by it.
const (
	Tolerance = 1e-9
	Over      = 1 + Tolerance
	Under     = 1 - Tolerance
)

// Range is a closed interval.
type Range struct{ Min, Max float64 }

// Holds reports whether x lies in the range, within the tolerance.
func (r Range) Holds(x float64) bool { return x >= r.Min*Under && x <= r.Max*Over }
