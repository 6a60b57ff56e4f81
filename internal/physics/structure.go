package physics

import (
	"cmp"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// PlainSupport is what the support of a rack that is not sized shows the flow, in m. It is assumed.
const PlainSupport = 0.1

var hertz = message.Text("Hz")

// structure is all assumed, from beam theory.
var structure = []Quantity{
	{Symbol: "P", Name: "worked.pressure", Unit: message.Pressure, Source: assumed, Formula: "ρw·g·hp/1000"},
	{
		Symbol: "hp", Key: "structure.differential_head", Unit: message.Length,
		Value: func(s *Subject) float64 { return s.Site.Pressure() / (models.WaterDensity * models.Gravity) },
	},

	// A bar's section: its area, its modulus, and its radius of gyration across the flow.
	{Symbol: "section", Display: inline, Formula: "π/4·b·p if elliptic else b·p"},
	{Symbol: "M", Display: inline, Formula: "π·b·p²/32 if elliptic else b·p²/6"},
	{Symbol: "r", Display: inline, Formula: "b/4 if elliptic else b/√(12)"},

	// A bar swings in its first mode, clamped at its spacers, and carries the water beside it.
	{Symbol: "fn", Name: "worked.natural", Unit: hertz, Source: assumed, Formula: "mode/(L/(ns + 1))²·wave"},
	{Symbol: "mode", Display: inline, Formula: "22.4/(2·π)·r"},
	{Symbol: "wave", Display: inline, Formula: "√(Es·10^9/(ρs + ρw·min(e; 0.7·p)/b))"},
	{
		Symbol: "fs", Name: "worked.shedding", Unit: hertz, Source: assumed,
		Formula: "St·Vmax/((1 − Ob)·b)",
		Tuned:   "St·Vmax·(1 + odds(Ob))/b",
	},
	{
		Symbol: "St", Key: "structure.strouhal",
		Value: func(s *Subject) float64 { return s.Site.Structure.Strouhal },
	},

	// A beam rests on its ends and its piers. Bars that run on over it load it beyond its share.
	{Symbol: "κ", Name: "worked.continuity", Source: assumed, Display: listed, Formula: "interpolate(nu; 1; 1.25; 2; 1.15)"},
	{Symbol: "w", Name: "worked.beam_load", Unit: message.Text("kN/m"), Source: assumed, Formula: "κ·P·L/(nu + 1)"},
	{Symbol: "span", Display: inline, Formula: "R/(np + 1)"},
	{Symbol: "Mb", Name: "column.beam_moment", Unit: message.Moment, Source: assumed, Formula: "w·span²/8"},

	// It is a box D wide and 2D deep with walls of D/16, or a tube D across with walls of D/20.
	{
		Symbol: "z", Name: "worked.beam_modulus", Source: assumed, Display: listed,
		Formula: "(8 − 0.875·1.875³)/12 if box else π/32·(1 − 0.9^4)",
	},
	{
		Symbol: "a", Name: "worked.beam_area", Source: assumed, Display: listed,
		Formula: "2 − 0.875·1.875 if box else π/4·(1 − 0.9²)",
	},
	{
		Symbol: "D", Name: "column.beam_size", Unit: message.Length, Display: listed, Formula: "least(D)",
		Cases: []Quantity{
			{If: unsized, Display: inline, Formula: "0"},
			{If: func(s *Subject) bool { return s.Rack.BeamSize != 0 }, Value: func(s *Subject) float64 { return s.Rack.BeamSize }},
		},
	},
	{
		// A box stands square to the rack, so the flow also meets its side, unless it lies level.
		Symbol: "Du", Name: "worked.beam_face", Unit: message.Length, SameAs: "D",
		Cases: []Quantity{
			{If: unsized, Value: func(s *Subject) float64 { return cmp.Or(statedSupport(s), PlainSupport) }},
			{If: func(s *Subject) bool { return s.Spec.LevelBeams }, Display: inline, Formula: "D"},
			{If: always, Source: assumed, Formula: "D·(sin(θ) + 2·cos(θ) if box else 1)"},
		},
	},
}

// Wall is the thickness of a beam's wall, over its size D.
func Wall(box bool) float64 {
	if box {
		return 1.0 / 16
	}
	return 1.0 / 20
}

func statedSupport(s *Subject) float64 {
	return cmp.Or(s.Rack.SupportSize, s.Site.Structure.SupportSize)
}

// unsized reports whether the supports have only a face, and are neither checked nor weighed.
func unsized(s *Subject) bool {
	return s.Rack.BeamSize == 0 && (statedSupport(s) != 0 || !s.Spec.Sized)
}
