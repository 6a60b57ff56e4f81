package physics

import (
	"cmp"
	"math"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
)

// Purpose is what a check is there for.
type Purpose int

// The purposes. Sizing rules are assumed; the others are the authority's or the owner's.
const (
	ProtectsFish Purpose = iota
	FitsSite
	SizesSteel
)

// Variables is a set of design variables.
type Variables int

// The variables. Bar is the profile, the thickness and the depth; Rows is all that holds the bars.
const (
	Bar Variables = 1 << iota
	Gap
	Angle
	Rows

	Everything = Bar | Gap | Angle | Rows
)

// Within reports whether the set holds none but the given variables.
func (v Variables) Within(others Variables) bool { return v&^others == 0 }

// Mend is the change of the plant or the channel that eases a check in proportion.
type Mend int

// The mends. The zero value is for a check that a change eases in no simple way, or not at all.
const (
	Slower Mend = iota + 1
	Roomier
	Shorter
)

// Check is one rule. The list of a design's checks, the kernel, the pruning of the sweep, the remedies
// and the worked calculation all follow from it. Its label is "check.NAME" in the catalogue.
type Check struct {
	Name      string
	Purpose   Purpose
	DependsOn Variables
	Mend      Mend
	Key       string // of the site file, that sets the limit; empty if none does
	// Sizes says that the search counts rows so as to pass it.
	Sizes bool

	// Formula gives the value, in the SI form of the Unit. Symbol is what a working calls it, if anything.
	Symbol, Formula string
	Unit            message.Unit
	// Limit is in the models' units. A limit that belongs to the rack has a formula instead.
	Limit        func(*Subject) float64
	LimitFormula string
	AtLeast      bool // the limit is a minimum
	Optional     bool // a limit of 0 is not stated

	// Applies, if set, says for which sites and families the check holds, and Where for which of their
	// racks: those for which that formula is not 0.
	Applies func(*Subject) bool
	Where   string

	// The quantities that it adds to the book.
	value, limit, where formula.Symbol
}

// checkQuantities declares each check's value under its name, and its limit as limit(NAME).
func checkQuantities() []Quantity {
	var quantities []Quantity
	for i := range Checks {
		c := &Checks[i]
		c.value = formula.Symbol(c.Name)
		c.limit, c.where = "limit("+c.value+")", "where("+c.value+")"

		value := Quantity{Symbol: c.value, Name: "check." + message.Code(c.Name), Unit: c.Unit, Formula: c.Formula}
		if c.Purpose == SizesSteel {
			value.Source = assumed
		}
		limit := Quantity{Symbol: c.limit, Name: value.Name, Unit: c.Unit, Key: c.Key, Formula: c.LimitFormula}
		if c.Limit != nil {
			limit.Value = func(s *Subject) float64 { return c.Unit.Convert(c.Limit(s), message.SI) }
		}
		quantities = append(quantities, value, limit, Quantity{Symbol: c.where, Formula: cmp.Or(c.Where, "1")})
	}
	return quantities
}

// Symbols names the check's value, its limit, and the condition under which it holds for a rack.
func (c *Check) Symbols() (value, limit, where formula.Symbol) { return c.value, c.limit, c.where }

// Figures gives the value and the limit, in the SI form of the check's unit.
func (c *Check) Figures(s *Subject) (value, limit float64) { return s.Of(c.value), s.Of(c.limit) }

// ForFamily reports whether the check can apply to racks of the subject's family at its site.
func (c *Check) ForFamily(s *Subject) bool {
	switch {
	case c.Purpose == SizesSteel && !s.Spec.Sized, c.Optional && c.Limit(s) == 0:
		return false
	default:
		return c.Applies == nil || c.Applies(s)
	}
}

// For reports whether the check applies to a subject.
func (c *Check) For(s *Subject) bool {
	return c.ForFamily(s) && (c.Where == "" || s.Of(c.where) != 0)
}

// Excess is how far a subject is from passing, as a share of the limit.
func (c *Check) Excess(s *Subject) float64 {
	if !c.For(s) {
		return 0
	}
	value, limit := c.Figures(s)
	return Excess(Margin(value, limit, c.AtLeast))
}

// Margin is the room left, as a share of the limit. It is NaN if the value is.
func Margin(value, limit float64, atLeast bool) float64 {
	switch {
	case !atLeast:
		return 1 - value/limit
	case limit == 0 && !math.IsNaN(value):
		return math.Inf(1)
	default:
		return value/limit - 1
	}
}

// Excess is 0 for a margin that passes, and infinite for one that is not a number.
func Excess(margin float64) float64 {
	if math.IsNaN(margin) {
		return math.Inf(1)
	}
	return max(0, -margin-formula.Tolerance)
}

// Violation sums the excess of the checks that depend on none but the given variables.
func Violation(s *Subject, over Variables) float64 {
	sum := 0.0
	for i := range Checks {
		if c := &Checks[i]; c.DependsOn.Within(over) {
			sum += c.Excess(s)
		}
	}
	return sum
}

// CheckNamed finds a check, or gives nil.
func CheckNamed[S ~string](name S) *Check {
	for i := range Checks {
		if Checks[i].Name == string(name) {
			return &Checks[i]
		}
	}
	return nil
}
