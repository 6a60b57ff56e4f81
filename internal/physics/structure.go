package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
)

// stagger is the offset along the flow from one streamwise bar to the next.
func (s *Subject) stagger() float64 {
	return (s.Thickness + s.Gap) / math.Tan(s.Angle*math.Pi/180)
}

// opening is the gap that a fish meets. Staggered elliptic bars do not face each
// other where they are thickest, so they open wider than their nominal gap.
func (s *Subject) opening() float64 {
	if !s.Spec.Staggered || s.Profile.Section == models.Rectangle {
		return s.Gap
	}
	offset := s.stagger() / s.BarDepth
	return s.Gap + s.Thickness*(1-math.Sqrt(max(0, 1-offset*offset)))
}

// reach is how far down the rack the cleaning machine must go.
func (s *Subject) reach() float64 {
	side, slanted := s.Spec.Reach.Of(s.Site.Channel.RackSize())
	if slanted {
		return side / math.Sin(s.Angle*math.Pi/180)
	}
	return side
}

// freeLength is that of a bar between spacer rows.
func (s *Subject) freeLength() float64 { return s.BarLength / float64(s.SpacerRows+1) }

// span is that of a bar between beams.
func (s *Subject) span() float64 { return s.BarLength / float64(s.SupportRows+1) }

// frequencyRatio is the first natural frequency of a bar, clamped at both ends of its
// free length and carrying the water beside it, over that of the vortices it sheds.
func (s *Subject) frequencyRatio(free float64) float64 {
	b := s.Thickness
	gyration := b / 4
	if s.Profile.Section == models.Rectangle {
		gyration = b / math.Sqrt(12)
	}
	density := models.SteelDensity + models.WaterDensity*min(s.Gap, AddedMassReach*s.BarDepth)/b
	natural := ClampedMode / (2 * math.Pi) * gyration / (free * free) * math.Sqrt(models.SteelModulus/density)
	shedding := s.Site.Structure.Strouhal * s.Site.MaxVelocity() / ((1 - s.BarBlockage) * b)
	return natural / shedding
}

// stress is that of a simply supported bar under the differential head, in Pa.
func (s *Subject) stress(span float64) float64 {
	b, p := s.Thickness, s.BarDepth
	modulus := math.Pi * b * p * p / 32
	if s.Profile.Section == models.Rectangle {
		modulus = b * p * p / 6
	}
	load := s.Site.Pressure() * (b + s.Gap)
	return load * span * span / 8 / modulus
}

// beamStress is that of a sized beam, in Pa.
func (s *Subject) beamStress() float64 {
	size := s.Beam.Size
	return s.Beam.Moment / (Section(s.SupportShape.Box).Modulus * size * size * size)
}

// FewestRows gives the fewest spacer rows that pass the free-length and vibration checks, and
// the fewest supports that pass the bending check. Families that skip those checks get none.
func (s *Subject) FewestRows() (spacers, supports int) {
	if !s.Spec.Sized {
		return 0, 0
	}
	rules := s.Site.Structure
	// Free length falls with the number of spans, and stress and period with its square.
	spacers = rowsBetween(max(
		s.BarLength/(s.Thickness*rules.MaxFreeLength*formula.Over),
		math.Sqrt(rules.VibrationMargin*formula.Under/s.frequencyRatio(s.BarLength)),
	))
	return spacers, rowsBetween(math.Sqrt(s.stress(s.BarLength) / (rules.AllowableStress * formula.Over)))
}

// bayPiers gives those that keep a sized beam's span within a bay.
func (s *Subject) bayPiers(bay float64) int {
	if s.Beam.Size == 0 || s.Spec.Posts {
		return 0
	}
	return rowsBetween(s.RowLength / bay * formula.Under)
}

// WithBay gives a rack, whose rows are counted, with the piers of a bay and then with its beam.
func WithBay(site *models.Site, rack models.Rack, bay float64) models.Rack {
	rack.Piers = Of(site, rack).bayPiers(bay)
	return WithBeam(site, rack)
}

// WithBeam writes down the size of a rack's beam, if that is left to be sized.
func WithBeam(site *models.Site, rack models.Rack) models.Rack {
	if rack.BeamSize == 0 {
		rack.BeamSize = rack.Geometry(site).Beam.Size
	}
	return rack
}

// Sized gives a rack with the fewest rows that pass, the piers of a bay, and the least beam.
func Sized(site *models.Site, rack models.Rack, bay float64) models.Rack {
	rack.BeamSize = 0
	rack.SpacerRows, rack.SupportRows = Of(site, rack).FewestRows()
	return WithBay(site, rack, bay)
}

func rowsBetween(spans float64) int {
	if !(spans > 1) {
		return 0
	}
	return int(math.Ceil(min(spans, math.MaxInt32))) - 1
}
