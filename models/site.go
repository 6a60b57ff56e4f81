package models

import (
	"cmp"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/key"
)

// The assumed sizes, in m.
const (
	assumedHead     = 2.0 // across a blocked rack; or the rack's height, if that is less
	assumedPierSize = 0.2
	plainSpacerSize = 0.040
	// This differs from that in its last digits alone, so that a program which reads the size gets
	// a real one, and one which sets 40 mm is told from one which sets nothing.
	unstatedSpacerSize = plainSpacerSize * (1 + 1e-15)
)

// Site is an intake, its river, its fish criteria and its costs. Start from [NewSite].
type Site struct {
	Name      string
	Plant     Plant
	Channel   Channel
	River     River
	Clogging  Monthly // clogged share of a new rack
	Fish      Fish
	Bypass    Bypass
	Stops     Stops
	Structure Structure
	Economics Economics

	// Existing is today's rack, of any family, or nil. It clogs by ExistingClogging, since wide gaps clog less.
	Existing         *Rack
	ExistingClogging Monthly
	// CoarseRack guards the turbine behind a cable fence where there is no Existing rack.
	CoarseRack Rack
}

// Monthly holds one value for each month, from January.
type Monthly [12]float64

// AllYear gives the same value in every month.
func AllYear(value float64) Monthly {
	var m Monthly
	for i := range m {
		m[i] = value
	}
	return m
}

// Plant is the power station.
type Plant struct {
	Discharge       float64 // Q, m³/s: the design turbine discharge
	Head            float64 // m; 0 if unknown
	Efficiency      float64
	ResidualFlow    float64 // m³/s that must stay in the river
	MinTurbineShare float64 // of Q, below which the turbine stands still
	FullLoadHours   float64 // a year; used only without river flows

	// Either of these, unless it is zero, stands in for ResidualFlow. See [Site.ResidualFlows].
	ResidualByMonth    Monthly // m³/s
	ResidualExceedance float64 // 0.95 for Q95, the river's flow that is exceeded for that share of the time
	// TakeShare is the share of the flow above the residual one that the plant may take; 0 counts as 1.
	TakeShare float64
}

// Channel is the intake channel at the rack.
type Channel struct {
	Width  float64 // m
	Depth  float64 // m of water
	Length float64 // m free for the rack along the channel; 0 for no limit

	// These hold for every rack at the site, today's too.
	Freeboard float64 // m that a rack rises above the water
	Drawdown  float64 // m that the level can fall while the plant takes its design discharge
	Racks     int     // equal racks side by side, or 2 for the wings of a V; 0 counts as 1
}

// RackCount is Racks, or 1.
func (c Channel) RackCount() int { return max(1, c.Racks) }

// RackSize gives the width B and the height H of the section that one rack fills, in m.
func (c Channel) RackSize() (width, height float64) {
	return c.Width / float64(c.RackCount()), c.Depth + c.Freeboard
}

// Bypass is the way past the turbine that the rack guides fish to.
type Bypass struct {
	Share float64  // of Q
	Flow  float64  // m³/s; if it is not 0, it stands in for the share
	Open  [12]bool // by month
	// VelocityFactor is the entrance velocity over V1. At 0 it is 1.25 for an
	// inclined rack (R13 §5) and 1 for an angled one (assumed).
	VelocityFactor float64
	// BeyondResidual says that the flow does not count towards the residual flow, as down a headrace.
	BeyondResidual bool
	// Capital is what the bypass costs to build; nil if that is not known.
	Capital *float64
}

// Structure holds the rules that size bars and rows. They replace no structural design.
type Structure struct {
	DifferentialHead float64 // m of water across a blocked rack
	// AssumedHead is the DifferentialHead that [NewSite] gave. While the two are equal, the
	// head follows the channel: it is the lesser of 2 m and the rack's height.
	AssumedHead float64

	AllowableStress float64 // Pa
	MaxSlenderness  float64 // bar depth over thickness
	MaxFreeLength   float64 // bar thicknesses between spacer rows
	VibrationMargin float64 // natural frequency over shedding frequency
	Strouhal        float64

	// SpacerSize is what a spacer row shows the flow, in m. Any size that a program sets holds, 0.04 too.
	// Left as [NewSite] gave it, which reads as 40 mm, or at 0, it goes by the bar: see [Geometry.SpacerSize].
	SpacerSize float64
	RakeDepth  float64 // m that the rake's teeth reach between the bars; 0 for no check

	SupportSize float64 // m facing the flow; at 0, the beams are sized
	Frame       float64 // m at each side
	MaxReach    float64 // m that the cleaning machine reaches down the rack; 0 for no limit

	PierSize        float64 // m facing the flow; 0 counts as 0.2
	PierCoefficient float64 // in the rows' head loss; 0 counts as that of [ProfiledRow]
}

// StatedSpacerSize is SpacerSize, or 0 where that is left to go by the bar.
func (s Structure) StatedSpacerSize() float64 {
	if s.SpacerSize == unstatedSpacerSize {
		return 0
	}
	return s.SpacerSize
}

// Pier gives the size of a pier, in m, and its coefficient.
func (s Structure) Pier() (size, coefficient float64) {
	return cmp.Or(s.PierSize, assumedPierSize), cmp.Or(s.PierCoefficient, ProfiledRow().Coefficient)
}

// Economics holds prices and unit costs, all in one currency.
type Economics struct {
	Currency        string
	Price           Monthly // per MWh
	DiscountRate    float64
	Lifetime        float64 // years
	Maintenance     float64 // share of the capital, a year
	Fixed           float64
	PerArea         float64 // per m² of rack: civil works and cleaning machine
	PerKg           float64
	PerSpacerMetre  float64
	PerSupportMetre float64 // beside the steel of a sized beam
	PerPierMetre    float64
	Budget          float64 // the most capital; 0 for no limit

	ownPerArea [family.Most]key.Stated
}

// SetPerArea gives one family a cost per m² of its own, in place of PerArea.
func (e *Economics) SetPerArea(of Family, cost float64) {
	if i := family.Index(of); i >= 0 {
		e.ownPerArea[i] = key.Stated{Value: cost, Is: true}
	}
}

// PerAreaOf gives a family's cost per m², and whether that is its own.
func (e Economics) PerAreaOf(of Family) (cost float64, own bool) {
	if i := family.Index(of); i >= 0 && e.ownPerArea[i].Is {
		return e.ownPerArea[i].Value, true
	}
	return e.PerArea, false
}

// NewSite describes an intake by its design discharge (m³/s) and its channel's width and
// depth (m). The fish criteria are those published for silver eel; all else is assumed,
// and is for the caller to replace.
func NewSite(discharge, width, depth float64) *Site {
	s := &Site{
		Plant:   Plant{Discharge: discharge},
		Channel: Channel{Width: width, Depth: depth},
		CoarseRack: Rack{
			Family: Vertical, Profile: RectangularBar(), Thickness: 0.010, Gap: 0.080, Angle: 90,
			SpacerShape: RoundRow(), SupportShape: RectangularRow(),
		},
	}
	key.Reset(s.keys()...)
	s.Structure.AssumedHead = s.Structure.DifferentialHead
	s.Structure.SpacerSize = unstatedSpacerSize
	return s
}

// ApproachVelocity is V1 = Q/(width·depth), in m/s. It gives the head loss.
func (s *Site) ApproachVelocity() float64 {
	return s.Plant.Discharge / (s.Channel.Width * s.Channel.Depth)
}

// MaxVelocity is Vmax = Q/(width·(depth − drawdown)), in m/s. The checks use it.
func (s *Site) MaxVelocity() float64 {
	return s.Plant.Discharge / (s.Channel.Width * (s.Channel.Depth - s.Channel.Drawdown))
}

// Pressure is that of the differential head on a blocked rack, in Pa.
func (s *Site) Pressure() float64 {
	head := s.Structure.DifferentialHead
	if head != 0 && head == s.Structure.AssumedHead {
		_, height := s.Channel.RackSize()
		head = min(assumedHead, height)
	}
	return WaterDensity * Gravity * head
}

// HeadLoss is ΔH = ξ·V1²/2g at the design discharge, in m.
func (s *Site) HeadLoss(xi float64) float64 {
	v := s.ApproachVelocity()
	return xi * v * v / (2 * Gravity)
}

// TurbineRack is the rack that stays behind a cable fence: today's, unless there is none or
// that is such a fence itself.
func (s *Site) TurbineRack() Rack {
	if rack, ok := s.Today(); ok && !family.Named(rack.Family).Formula.Backed {
		return rack
	}
	return s.CoarseRack
}

// Today gives the existing rack, if there is one. It stands already, so its supports are
// never sized: they have their own size, or the site's, or else 100 mm. Likewise its spacers have 40 mm.
func (s *Site) Today() (Rack, bool) {
	if s.Existing == nil {
		return Rack{}, false
	}
	rack := *s.Existing
	if rack.SupportRows > 0 && family.Named(rack.Family).Sized && cmp.Or(rack.BeamSize, rack.SupportSize, s.Structure.SupportSize) == 0 {
		rack.SupportSize = plainSupport
	}
	if rack.SpacerRows > 0 && cmp.Or(rack.SpacerSize, s.Structure.StatedSpacerSize()) == 0 {
		rack.SpacerSize = plainSpacerSize
	}
	return rack, true
}
