package models

import (
	"cmp"
	"math"

	"github.com/fishrack/fishrack/internal/family"
)

// Rack is one design. Where the channel has several racks, the counts are for one of them.
type Rack struct {
	Family    Family
	Profile   Profile
	Thickness float64 // b, m
	BarDepth  float64 // p, m; may be 0, for unknown, in a Vertical rack and in the existing one
	Gap       float64 // e, m, clear
	Angle     float64 // θ, degrees

	SpacerRows   int // hold the bars apart and stop them vibrating
	SpacerShape  RowShape
	SupportRows  int // beams that carry the water load
	SupportShape RowShape
	Piers        int // carry the beams

	// BeamSize is D, in m: the width of a hollow beam, which is checked and weighed.
	// SupportSize is instead what a supplier's own section shows the flow, and is neither.
	// With both at 0, the site's SupportSize holds, or else the beam is the least that passes.
	BeamSize, SupportSize float64
	// SpacerSize is what a spacer row shows the flow, in m. At 0, the site's holds, or else it goes by the bar.
	SpacerSize float64
}

// Geometry is what follows from setting a rack in a channel, up to its freeboard.
type Geometry struct {
	BarLength float64 // L, m
	Spread    float64 // W, m: the length over which one rack's bars are spread
	RowLength float64 // R, m, of one spacer row or support beam
	Area      float64 // m², of all racks
	Footprint float64 // m, along the channel
	Mass      float64 // kg, of the bars of all racks

	// SpacerSize is Ds, in m. Unless the rack or the site states it, it is half the bar's depth, as in
	// R13's rig, which leaves the front to the rake; but at most 40 mm (assumed). Round-bar and
	// vertical racks have 40 mm.
	SpacerSize float64
	Beam       Beam

	BarBlockage    float64 // Ob: the share that bars and frame block
	RowShare       float64 // S: the share that spacers, beams and piers would block alone
	RowCoefficient float64 // c: the mean of their coefficients, weighted by their parts of S
	RowBlockage    float64 // Or = (1−Ob)·S
	Blockage       float64 // Og = Ob + Or
}

// Geometry sets the rack in the site's channel (R13 eq. 6 and 10, L22 eq. 3).
func (r Rack) Geometry(s *Site) Geometry {
	spec := family.Named(r.Family)
	width, height := s.Channel.RackSize()
	racks, sin := float64(s.Channel.RackCount()), sinDeg(r.Angle)
	extent := func(e family.Extent) float64 {
		side, slanted := e.Of(width, height)
		if slanted {
			return side / sin
		}
		return side
	}
	g := Geometry{
		BarLength: extent(spec.BarLength),
		Spread:    extent(spec.Spread),
		RowLength: extent(spec.RowLength),
		Area:      width * height / sin * racks,
		Footprint: width * cotDeg(r.Angle),
	}
	if spec.Sloped {
		g.Footprint = height * cotDeg(r.Angle)
	}
	pitch := r.Thickness + r.Gap
	section := r.Thickness * r.BarDepth
	if r.Profile.Section != Rectangle {
		section *= math.Pi / 4
	}
	g.Mass = SteelDensity * section * g.BarLength * g.Spread / pitch * racks
	g.SpacerSize = cmp.Or(r.SpacerSize, s.Structure.StatedSpacerSize(), min(plainSpacerSize, r.BarDepth/2))
	if spec.PlainSpacers() {
		g.SpacerSize = cmp.Or(r.SpacerSize, s.Structure.StatedSpacerSize(), plainSpacerSize)
	}
	g.Beam = r.beam(s, g.BarLength, g.RowLength)

	// Each is the length that it turns to the flow, on the section that rows block.
	blocked := extent(spec.Section)
	pierSize, pierCoefficient := s.Structure.Pier()
	spacers, supports := float64(r.SpacerRows)*g.SpacerSize, float64(r.SupportRows)*g.Beam.Face
	piers := float64(r.Piers) * pierSize * blocked / width
	if rows := spacers + supports + piers; rows != 0 {
		g.RowShare = rows / blocked
		g.RowCoefficient = (spacers*r.SpacerShape.Coefficient + supports*r.SupportShape.Coefficient + piers*pierCoefficient) / rows
	}

	frame := 2 * s.Structure.Frame / g.Spread
	g.BarBlockage = frame + (1-frame)*r.Thickness/pitch
	g.RowBlockage = (1 - g.BarBlockage) * g.RowShare
	g.Blockage = g.BarBlockage + g.RowBlockage
	return g
}

func sinDeg(angle float64) float64 { return math.Sin(angle * math.Pi / 180) }

// cotDeg is exactly 0 at 90°, which 1/tan is not.
func cotDeg(angle float64) float64 { return sinDeg(90-angle) / sinDeg(angle) }

func odds(x float64) float64 { return x / (1 - x) }
