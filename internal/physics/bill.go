package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/formula"
)

// Part is what a line of the bill is for.
type Part string

// The parts. Works are those priced by the rack's area: sill, deck, foundations and the cleaning machine.
const (
	Bars    Part = "bars"
	Spacers Part = "spacers"
	Beams   Part = "beams"
	Piers   Part = "piers"
	Works   Part = "works"
	Fixed   Part = "fixed"
)

// Item is one line, for all the racks of the channel. What does not apply, or is not known, is NaN.
type Item struct {
	Part   Part
	Count  float64
	Size   float64 // m: a bar's thickness, a beam's D, or what the part shows the flow
	Depth  float64 // m, of a bar or a box
	Length float64 // m, of each
	Mass   float64 // kg, of all
	Cost   float64
}

// Bill has one item for each part.
type Bill [6]Item

// Bill prices the rack part by part.
func (s *Subject) Bill() Bill {
	racks, none := s.Of("nr"), math.NaN()
	rows := func(part Part, count, size, length, cost formula.Symbol) Item {
		return Item{
			Part: part, Count: racks * s.Of(count), Size: s.Of(size), Length: s.Of(length), Cost: s.Of(cost),
			Depth: none, Mass: none,
		}
	}
	lump := func(part Part, cost formula.Symbol) Item {
		return Item{Part: part, Count: none, Size: none, Depth: none, Length: none, Mass: none, Cost: s.Of(cost)}
	}

	bars := rows(Bars, "Nb", "b", "L", "Ib")
	if s.Rack.BarDepth != 0 {
		bars.Depth, bars.Mass = s.Rack.BarDepth, s.Of("m")
	}
	beams := rows(Beams, "nu", "Du", "R", "Iu")
	switch {
	case !hasBeams(s):
		beams.Size = 0
	case !unsized(s):
		beams.Size, beams.Mass = s.Of("D"), beams.Count*beams.Length*s.Of("mu")
		if s.Rack.SupportShape.Box {
			beams.Depth = 2 * beams.Size
		}
	}
	return Bill{
		bars, rows(Spacers, "ns", "Ds", "R", "Is"), beams, rows(Piers, "np", "Dp", "L", "Ip"),
		lump(Works, "Ia"), lump(Fixed, "I0"),
	}
}

// Capital is the sum of the costs.
func (b Bill) Capital() float64 {
	sum := 0.0
	for i := range b {
		sum += b[i].Cost
	}
	return sum
}

// Steel is the mass of the bars and of any sized beams, or NaN if that of the bars is not known.
func (b Bill) Steel() float64 {
	mass := 0.0
	for _, item := range b {
		if item.Part == Bars || item.Mass > 0 {
			mass += item.Mass
		}
	}
	return mass
}

// BarCount is the number of bars in one rack.
func (s *Subject) BarCount() int { return whole(s.Of("Nb")) }
