package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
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

// BillOf prices a rack, whose geometry at the site is given.
func BillOf(site *models.Site, rack *models.Rack, g *models.Geometry) Bill {
	costs, racks, none := &site.Economics, float64(site.Channel.RackCount()), math.NaN()
	bars := Item{
		Part: Bars, Count: racks * float64(BarCount(site, rack, g)), Size: rack.Thickness, Depth: rack.BarDepth, Length: g.BarLength,
		Mass: g.Mass, Cost: costs.PerKg * rack.Profile.CostFactor * g.Mass,
	}
	if rack.BarDepth == 0 {
		bars.Depth, bars.Mass = none, none
	}
	spacers := Item{Part: Spacers, Count: racks * float64(rack.SpacerRows), Size: site.Structure.SpacerSize, Depth: none, Length: g.RowLength, Mass: none}
	spacers.Cost = spacers.Count * spacers.Length * costs.PerSpacerMetre * rack.SpacerShape.CostFactor

	beams := Item{Part: Beams, Count: racks * float64(rack.SupportRows), Size: g.Beam.Face, Depth: none, Length: g.RowLength, Mass: none}
	perMetre := models.SteelDensity * Section(rack.SupportShape.Box).Area * g.Beam.Size * g.Beam.Size // kg
	beams.Cost = beams.Count * beams.Length * (costs.PerSupportMetre + costs.PerKg*perMetre) * rack.SupportShape.CostFactor
	if g.Beam.Size > 0 {
		beams.Size, beams.Mass = g.Beam.Size, beams.Count*beams.Length*perMetre
		if rack.SupportShape.Box {
			beams.Depth = 2 * g.Beam.Size
		}
	}

	pierSize, _ := site.Structure.Pier()
	piers := Item{Part: Piers, Count: racks * float64(rack.Piers), Size: pierSize, Depth: none, Length: g.BarLength, Mass: none}
	piers.Cost = piers.Count * piers.Length * costs.PerPierMetre

	lump := func(part Part, cost float64) Item {
		return Item{Part: part, Count: none, Size: none, Depth: none, Length: none, Mass: none, Cost: cost}
	}
	return Bill{bars, spacers, beams, piers, lump(Works, costs.PerArea*g.Area), lump(Fixed, costs.Fixed)}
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

// BarCount is the fewest bars of one rack that leave no opening wider than the gap. Their
// mass is taken as that of W/(b+e) bars, which differs by less than one bar and the frame.
func BarCount(site *models.Site, rack *models.Rack, g *models.Geometry) int {
	clearWidth := g.Spread - 2*site.Structure.Frame
	return max(0, int(math.Ceil((clearWidth-rack.Gap)/(rack.Thickness+rack.Gap)-formula.Tolerance)))
}
