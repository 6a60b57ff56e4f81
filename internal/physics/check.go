package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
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

// Subject is a rack in its channel.
type Subject struct {
	Site *models.Site
	Spec *family.Spec
	models.Rack
	models.Geometry
	// MaxRowShare is the limit of the rows' share, which is lower for the search's own designs.
	MaxRowShare float64
}

// Of sets a rack in a site's channel.
func Of(site *models.Site, rack models.Rack) *Subject {
	return &Subject{Site: site, Spec: family.Named(rack.Family), Rack: rack, Geometry: rack.Geometry(site), MaxRowShare: MaxRowShare}
}

// Check is one rule. Its twin in the kernel has the same name, and its label is "check.NAME"
// in the catalogue.
type Check struct {
	Name      string
	Purpose   Purpose
	DependsOn Variables
	Mend      Mend
	Key       string // of the site file, that sets the limit; empty if none does
	Unit      message.Unit
	AtLeast   bool // the limit is a minimum
	// Sizes says that the search counts rows so as to pass it.
	Sizes bool

	// Limit and Value are in the models' units. Applies is nil for a check that always does.
	Applies      func(*Subject) bool
	Limit, Value func(*Subject) float64
}

// For reports whether the check applies to a subject.
func (c *Check) For(s *Subject) bool {
	return (c.Purpose != SizesSteel || s.Spec.Sized) && (c.Applies == nil || c.Applies(s))
}

// Excess is how far a subject is from passing, as a share of the limit.
func (c *Check) Excess(s *Subject) float64 {
	if !c.For(s) {
		return 0
	}
	return Excess(Margin(c.Value(s), c.Limit(s), c.AtLeast))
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
