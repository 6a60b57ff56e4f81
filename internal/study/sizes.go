package study

import (
	"slices"
	"sync"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Sizes are a rack's, as they are to be printed. In inches they are rounded, and an optimised rack sits
// on its limits; so each is rounded in such a way that the rack passes as printed.
type Sizes struct{ Thickness, BarDepth, Gap, Beam, Spacer message.Figure }

// BoxDepth is twice the beam's size, and is rounded as that is.
func (s Sizes) BoxDepth() message.Figure {
	depth := s.Beam
	depth.Value *= 2
	return depth
}

// roundings go with the fields of Sizes.
type roundings struct{ thickness, barDepth, gap, beam, spacer message.Rounding }

// Gap is a clear gap, or a limit on one, which is never printed wider than it is.
func Gap(metres float64) message.Figure { return message.Size.Exact(metres).Converted(Narrower) }

// Narrower is how a gap is rounded.
func Narrower() message.Rounding { return message.Rounding{Direction: -1} }

// Sizes gives the option's. It costs nothing until they are shown in inches.
func (o *Option) Sizes() Sizes { return o.sizes(sync.OnceValue(o.passingRoundings)) }

func (o *Option) sizes(of func() roundings) Sizes {
	size := func(metres float64, rounding func() message.Rounding) message.Figure {
		return message.Size.Exact(metres).Typable().Converted(rounding)
	}
	return Sizes{
		Thickness: size(o.Rack.Thickness, func() message.Rounding { return of().thickness }),
		BarDepth:  size(o.Rack.BarDepth, func() message.Rounding { return of().barDepth }),
		Gap:       size(o.Rack.Gap, func() message.Rounding { return of().gap }),
		Beam:      size(o.Geometry.Beam.Size, func() message.Rounding { return of().beam }),
		Spacer:    size(o.Geometry.SpacerSize, func() message.Rounding { return of().spacer }),
	}
}

// passingRoundings takes the fewest digits that will do. The gap goes down and the beam up; the others
// go to the nearest if they can, since a check may press them from either side.
func (o *Option) passingRoundings() roundings {
	usual := roundings{gap: Narrower(), beam: message.Rounding{Direction: 1}}
	if o.Standing || !o.Compliant() {
		return usual
	}
	// With ten digits, the rounding is within the checks' tolerance.
	const mostFiner = 8
	for finer := range mostFiner {
		ways := []message.Rounding{{Finer: finer}, {Finer: finer, Direction: 1}, {Finer: finer, Direction: -1}}
		r := usual
		r.gap.Finer, r.beam.Finer = finer, finer
		for _, r.spacer = range ways {
			for _, r.barDepth = range ways {
				for _, r.thickness = range ways {
					if o.passesAs(o.sizes(func() roundings { return r })) {
						return r
					}
				}
			}
		}
	}
	return usual
}

// passesAs reports whether the rack passes when its sizes are typed back in inches, with its spacers' or without.
func (o *Option) passesAs(printed Sizes) bool {
	rack := o.Rack
	rack.Thickness, rack.BarDepth = printed.Thickness.Printed(message.US), printed.BarDepth.Printed(message.US)
	rack.Gap = printed.Gap.Printed(message.US)
	if o.Geometry.Beam.Size > 0 {
		rack.BeamSize = printed.Beam.Printed(message.US)
	}
	if rack.Profile.Section == models.Circle {
		rack.BarDepth = rack.Thickness
	}
	if !o.Untested && !family.Named(rack.Family).GapRatios.Holds(rack.Gap/rack.Thickness) {
		return false
	}
	spaced := rack
	if rack.SpacerRows > 0 {
		spaced.SpacerSize = printed.Spacer.Printed(message.US)
	}
	return o.passes(spaced) && (o.Rack.SpacerSize != 0 || o.passes(rack))
}

func (o *Option) passes(rack models.Rack) bool {
	d, err := o.evaluator.Evaluate(rack)
	return err == nil && !slices.ContainsFunc(d.Checks, func(c constraints.Check) bool {
		return !c.Pass() && (c.Name != constraints.Budget || !o.Quoted())
	})
}
