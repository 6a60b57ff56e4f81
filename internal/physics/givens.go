package physics

import (
	"cmp"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

var density = message.Text("kg/m³")

// givens are what every subject starts from. Those of one formula stand beside it.
var givens = []Quantity{
	{Symbol: "g", Name: "worked.gravity", Unit: message.Text("m/s²"), Value: fixed(models.Gravity)},
	{Symbol: "ρw", Name: "worked.water", Unit: density, Value: fixed(models.WaterDensity)},
	{Symbol: "ρs", Name: "worked.steel", Unit: density, Value: fixed(models.SteelDensity)},
	{Symbol: "Es", Name: "worked.steel_modulus", Unit: message.Text("GPa"), Value: fixed(models.SteelModulus / 1e9)},
	{Symbol: "ε", Display: inline, Value: fixed(formula.Tolerance)},

	// The plant and its channel.
	{
		Symbol: "Q", Key: "plant.discharge", Unit: message.Flow,
		Value: func(s *Subject) float64 { return s.Site.Plant.Discharge },
	},
	{
		Symbol: "Bc", Key: "channel.width", Unit: message.Length,
		Value: func(s *Subject) float64 { return s.Site.Channel.Width },
	},
	{
		Symbol: "Hw", Key: "channel.depth", Unit: message.Length,
		Value: func(s *Subject) float64 { return s.Site.Channel.Depth },
	},
	{
		Symbol: "Hf", Key: "channel.freeboard", Unit: message.Length,
		Value: func(s *Subject) float64 { return s.Site.Channel.Freeboard },
	},
	{
		Symbol: "Hd", Key: "channel.drawdown", Unit: message.Length,
		Value: func(s *Subject) float64 { return s.Site.Channel.Drawdown },
	},
	{
		Symbol: "nr", Key: "channel.racks", Display: unlessOne,
		Value: func(s *Subject) float64 { return float64(s.Site.Channel.RackCount()) },
	},

	// The bars.
	{
		Symbol: "b", Name: "worked.thickness", Unit: message.Length, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.Thickness },
	},
	{
		Symbol: "p", Name: "column.bar_depth", Unit: message.Length, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.BarDepth },
	},
	{
		Symbol: "e", Name: "check.gap", Unit: message.Length, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.Gap },
	},
	{
		Symbol: "θ", Name: "column.angle", Unit: message.Angle, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.Angle },
	},
	{
		Symbol: "elliptic", Display: inline, Scope: own,
		Value: func(s *Subject) float64 { return Flag(s.Rack.Profile.Section != models.Rectangle) },
	},

	// What holds them.
	{
		Symbol: "ns", Name: "column.spacer_rows", Display: count, Scope: own,
		Value: func(s *Subject) float64 { return float64(s.Rack.SpacerRows) },
		Cases: []Quantity{{If: counted, Formula: "fewest(ns)"}},
	},
	{
		Symbol: "nu", Name: "worked.beams", Display: count, Scope: own,
		Value: func(s *Subject) float64 { return float64(s.Rack.SupportRows) },
		Cases: []Quantity{{If: counted, Formula: "fewest(nu)"}},
	},
	{
		Symbol: "np", Name: "column.piers", Display: unlessNil, Scope: own,
		Value: func(s *Subject) float64 { return float64(s.Rack.Piers) },
		Cases: []Quantity{{If: counted, Formula: "fewest(np)"}},
	},
	{
		Symbol: "box", Display: inline, Scope: own,
		Value: func(s *Subject) float64 { return Flag(s.Rack.SupportShape.Box) },
	},
	{
		Symbol: "round", Display: inline, Scope: own,
		Value: func(s *Subject) float64 { return Flag(s.Rack.Profile.Section == models.Circle) },
	},
	{
		// Spacers sit flush with the back of the bars. R13's took half their depth; the 40 mm is assumed.
		Symbol: "Ds", Key: "structure.spacer_size", Unit: message.Length, Formula: "min(0.04; p/2)",
		Cases: []Quantity{
			{If: func(s *Subject) bool { return s.Rack.SpacerSize != 0 }, Name: "input_name.structure.spacer_size", Value: statedSpacer},
			{If: func(s *Subject) bool { return statedSpacer(s) != 0 }, Value: statedSpacer},
			{If: func(s *Subject) bool { return s.Spec.PlainSpacers() }, Value: fixed(0.04)},
		},
	},
	{
		Symbol: "Dp", Key: "structure.pier_size", Unit: message.Length,
		Value: func(s *Subject) float64 {
			size, _ := s.Site.Structure.Pier()
			return size
		},
	},
	{
		Symbol: "Df", Key: "structure.frame", Unit: message.Length, Display: unlessNil,
		Value: func(s *Subject) float64 { return s.Site.Structure.Frame },
	},
}

func statedSpacer(s *Subject) float64 {
	return cmp.Or(s.Rack.SpacerSize, s.Site.Structure.StatedSpacerSize())
}

func counted(s *Subject) bool { return s.Counted }
