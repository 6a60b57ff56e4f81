package study

import (
	"math"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Span is how a bar or a beam carries the differential head from one support to the next.
// Its stress and its deflection are NaN where it is not checked.
type Span struct {
	Length     float64 // m
	Stress     float64 // Pa
	Deflection float64 // m, at its middle
}

// BarSpan is that of a bar between two beams.
func (o *Option) BarSpan() Span {
	return o.span(constraints.Bending, o.Geometry.BarLength/float64(o.Rack.SupportRows+1), o.Rack.BarDepth)
}

// BeamSpan is that of a beam between two piers, or of a post.
func (o *Option) BeamSpan() Span {
	depth := o.Geometry.Beam.Size
	if o.Rack.SupportShape.Box {
		depth *= 2
	}
	return o.span(constraints.SupportBending, o.Geometry.Beam.Span, depth)
}

// span takes a member to rest freely on its ends under an even load w, as its check does. With
// σ = (w·l²/8)·(h/2)/I for a section h deep, its deflection 5·w·l⁴/(384·E·I) is 5·σ·l²/(24·E·h).
func (o *Option) span(check constraints.Name, length, depth float64) Span {
	s := Span{Length: length, Stress: math.NaN()}
	for _, c := range o.Checks {
		if c.Name == check {
			s.Stress = message.Stress.Restore(c.Value, message.SI)
		}
	}
	s.Deflection = 5 * s.Stress * length * length / (24 * models.SteelModulus * depth)
	return s
}

// RakeDepth is what the spacers leave of the bars' depth, in m. It is NaN without spacers, and for round bars.
func (o *Option) RakeDepth() float64 {
	if o.Rack.SpacerRows == 0 || o.Rack.BarDepth == 0 || o.Rack.Profile.Section == models.Circle {
		return math.NaN()
	}
	return max(0, o.Rack.BarDepth-o.Geometry.SpacerSize)
}
