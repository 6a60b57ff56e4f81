// Package constraints holds the fish, space and structural checks of a rack.
//
// The structural checks come from beam theory and rules of thumb, and are all
// assumed. They size the options, and replace no structural design.
package constraints

import (
	"errors"
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Name identifies a check.
type Name string

// The checks, in the order in which [Evaluate] lists those that apply.
const (
	Gap              Name = "gap"               // the widest opening between bars
	NormalVelocity   Name = "normal_velocity"   // Vn, which pins fish to the rack
	Guidance         Name = "guidance"          // Vt/Vn, which leads them to the bypass
	ApproachVelocity Name = "approach_velocity" // Vmax
	Footprint        Name = "footprint"         // the length taken along the channel
	Overlap          Name = "overlap"           // the stagger of streamwise bars, against their depth
	Budget           Name = "budget"            // the capital
	Reach            Name = "reach"             // how far down the cleaning machine must go
	RakeClearance    Name = "rake_clearance"    // the depth of bar that the spacers leave to the rake
	Slenderness      Name = "slenderness"       // bar depth over thickness
	FreeLength       Name = "free_length"       // bar thicknesses between spacer rows
	Vibration        Name = "vibration"         // natural frequency over shedding frequency
	Bending          Name = "bending"           // stress between supports
	SupportBending   Name = "support_bending"   // stress of a sized beam between piers
	RowShare         Name = "row_share"         // the share of the section that spacers, beams and piers block
)

// Check is one value against its limit, both in Unit.
type Check struct {
	Name    Name
	Value   float64
	Limit   float64
	Unit    string // "mm", "m", "m/s", "MPa", the currency, or empty for a ratio
	AtLeast bool   // the limit is a minimum
}

// Margin is the room left, as a share of the limit. It is negative beyond the limit,
// infinite where a minimum of 0 asks for nothing, and NaN where the value is.
func (c Check) Margin() float64 { return physics.Margin(c.Value, c.Limit, c.AtLeast) }

// Pass reports whether the limit is met, within 1e-9 of it. A value that is NaN fails.
func (c Check) Pass() bool { return physics.Excess(c.Margin()) == 0 }

// Violation sums how far each check is from passing, as a share of its limit.
// It is 0 for a compliant rack, and infinite where a value is NaN.
func Violation(checks []Check) float64 {
	sum := 0.0
	for _, c := range checks {
		sum += physics.Excess(c.Margin())
	}
	return sum
}

// Evaluate gives every check that applies to a rack at a valid site. An impossible rack,
// such as one of an unknown family or with a negative gap, fails them all with the value
// NaN; [models.Rack.Validate] says why.
func Evaluate(site *models.Site, rack models.Rack) []Check {
	if site == nil {
		site = new(models.Site)
	}
	subject, possible := physics.Of(site, rack), possible(site, rack)
	voice := message.Voice{Currency: site.Economics.Currency}
	checks := make([]Check, 0, len(physics.Checks))
	for i := range physics.Checks {
		if c := &physics.Checks[i]; c.For(subject) {
			value, limit := c.Figures(subject)
			if !possible {
				value = math.NaN()
			}
			unit := voice.Say(c.Unit)
			checks = append(checks, Check{Name: Name(c.Name), Value: value, Limit: limit, Unit: unit, AtLeast: c.AtLeast})
		}
	}
	return checks
}

// possible is Validate, but for what the checks can do without or judge themselves: the
// shapes of the rows, and rows that fill the section.
func possible(site *models.Site, rack models.Rack) bool {
	rack.SpacerShape, rack.SupportShape = models.RoundRow(), models.RowShape{Coefficient: 1, CostFactor: 1, Box: rack.SupportShape.Box}
	err := rack.Validate(site)
	faults, _ := errors.AsType[models.ValidationError](err)
	full := len(faults) == 1 && faults[0].Key == "spacer_rows" && rack.SpacerRows >= 0 && family.Named(rack.Family).Sized && rack.Geometry(site).RowShare >= 1
	return (err == nil || full) && site.MaxVelocity() > 0
}

// WithFewestRows gives the rack with the fewest supports that pass the bending check, and the fewest
// spacer rows that pass the free-length and vibration checks. Unless a support size is stated,
// a spacer row lies over each support, and that is the least beam that bears its load. A rack that has piers or a beam keeps
// its piers; any other gets those of the bay of 2, 3, 4 or 6 m that blocks the flow least.
// Families that skip the structural checks get no rows.
func WithFewestRows(site *models.Site, rack models.Rack) models.Rack {
	chosen := rack.Piers != 0 || rack.BeamSize != 0
	rack.BeamSize = 0
	rack.SupportRows = physics.Of(site, rack).FewestSupports()
	rack.SpacerRows = physics.Of(site, rack).FewestSpacers()
	if rack.SupportRows == 0 {
		rack.Piers = 0
	}
	if chosen {
		return physics.WithBeam(site, rack)
	}
	best, least := rack, math.Inf(1)
	for _, bay := range physics.Bays() {
		candidate := physics.WithBay(site, rack, bay)
		if share := candidate.Geometry(site).RowShare; share <= least {
			best, least = candidate, share
		}
	}
	return best
}
