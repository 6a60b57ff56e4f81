package physics

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

var geometry = []Quantity{
	{Symbol: "V1", Name: "check.approach_velocity", Unit: message.Velocity, Formula: "Q/(Bc·Hw)"},
	{Symbol: "Vmax", Name: "worked.max_velocity", Unit: message.Velocity, Formula: "Q/(Bc·(Hw − Hd))", SameAs: "V1"},
	{Symbol: "B", Name: "worked.rack_width", Unit: message.Length, Formula: "Bc/nr", SameAs: "Bc"},
	{Symbol: "H", Name: "worked.rack_height", Unit: message.Length, Formula: "Hw + Hf", SameAs: "Hw"},

	// Lengths, which the family's table gives. Z is the section that rows block.
	{
		Symbol: "L", Name: "column.bar_length", Unit: message.Length,
		Cases: extent(func(f *family.Spec) family.Extent { return f.BarLength }),
	},
	{
		Symbol: "W", Name: "worked.spread", Unit: message.Length,
		Cases: extent(func(f *family.Spec) family.Extent { return f.Spread }),
	},
	{
		Symbol: "R", Name: "column.row_length", Unit: message.Length,
		Cases: extent(func(f *family.Spec) family.Extent { return f.RowLength },
			Quantity{If: func(s *Subject) bool { return s.Spec.RowLength == s.Spec.Spread }, Formula: "W", Display: inline}),
	},
	{
		Symbol: "Z", Display: inline,
		Cases: extent(func(f *family.Spec) family.Extent { return f.Section },
			Quantity{If: func(s *Subject) bool { return s.Spec.Section == s.Spec.BarLength }, Formula: "L"}),
	},
	{Symbol: "area", Display: inline, Formula: "B·H/sin(θ)"},
	// The fewest bars that leave no opening wider than the gap. Their mass is taken as that of W/(b + e) bars.
	{Symbol: "Nb", Formula: "max(ceil((W − 2·Df − e)/(b + e) − ε); 0)"},
	{Symbol: "stagger", Display: inline, Formula: "(b + e)/tan(θ)"}, // along the flow, from one bar to the next

	// Blockages. The frame takes the share f of the width.
	{Symbol: "f", Display: inline, Formula: "2·Df/W"},
	{Symbol: "Ob", Name: "worked.bar_blockage", Source: equation("R13", "6"), Formula: "f + (1 − f)·b/(b + e)"},
	{Symbol: "Ss", Display: inline, Formula: "ns·Ds/Z"},
	{Symbol: "Su", Display: inline, Formula: "nu·Du/Z"},
	{Symbol: "Sp", Display: inline, Formula: "np·Dp/B"},
	{
		Symbol: "S", Name: "check.row_share", Source: equation("R13", "10"), Formula: "Ss + Su + Sp",
		Cases: []Quantity{{If: hasBeams, Source: message.New("worked.by_analogy").With("source", equation("R13", "10"))}},
	},
	{Symbol: "Or", Name: "worked.row_blockage", Source: equation("R13", "10"), Formula: "(1 − Ob)·S"},
	{
		Symbol: "Og", Name: "worked.blockage", Source: equation("R13", "6"), SameAs: "Ob",
		Formula: "Ob + Or",
		Tuned:   "1 − (1 − Ob)·(1 − below1(S))",
	},
	// Rows that fill the section have no loss to speak of, but a vector program must keep it finite.
	{Symbol: "below1(S)", Formula: "min(S; 1 − ε)"},
}

// extent gives the cases of a length of the family's table, after any others.
func extent(of func(*family.Spec) family.Extent, cases ...Quantity) []Quantity {
	formulas := [...]string{
		family.Width:      "B",
		family.Depth:      "H",
		family.SlantWidth: "B/sin(θ)",
		family.SlantDepth: "H/sin(θ)",
	}
	for e, text := range formulas {
		cases = append(cases, Quantity{If: func(s *Subject) bool { return of(s.Spec) == family.Extent(e) }, Formula: text})
	}
	return cases
}

func hasBeams(s *Subject) bool { return s.Rack.SupportRows > 0 }

// Geometry gathers the figures of the rack's shape.
func (s *Subject) Geometry() models.Geometry {
	g := models.Geometry{
		BarLength:      s.Of("L"),
		Spread:         s.Of("W"),
		RowLength:      s.Of("R"),
		Area:           s.Of("nr") * s.Of("area"),
		Footprint:      s.Of("footprint"),
		Mass:           s.Of("m"),
		SpacerSize:     s.Of("Ds"),
		BarBlockage:    s.Of("Ob"),
		RowShare:       s.Of("S"),
		RowCoefficient: s.Of("c"),
		RowBlockage:    s.Of("Or"),
		Blockage:       s.Of("Og"),
	}
	if hasBeams(s) {
		g.Beam = models.Beam{
			Span:   s.Of("span"),
			Load:   s.Of("w") * 1e3,
			Moment: s.Of("Mb") * 1e3,
			Size:   s.Of("D"),
			Least:  s.Of("least(D)"),
			Face:   s.Of("Du"),
		}
	}
	return g
}
