package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// costs are those of all the racks of the channel.
var costs = []Quantity{
	{Symbol: "m", Name: "column.mass_of_bars", Unit: message.Mass, Formula: "nr·ρs·section·L·W/(b + e)"},
	{Symbol: "mu", Display: inline, Formula: "ρs·a·D²"}, // kg in a metre of beam

	{Symbol: "Ib", Name: "part.bars", Unit: message.Money, Formula: "m·pk·xb"},
	{Symbol: "Is", Name: "part.spacers", Unit: message.Money, Formula: "nr·ns·R·ps·xs"},
	{Symbol: "Iu", Name: "part.beams", Unit: message.Money, Formula: "nr·nu·R·(pu + pk·mu)·xu"},
	{Symbol: "Ip", Name: "part.piers", Unit: message.Money, Formula: "nr·np·L·pp"},
	{Symbol: "Ia", Name: "part.works", Unit: message.Money, Formula: "nr·pa·area"},
	{
		Symbol: "I", Name: "check.budget", Unit: message.Money, Formula: "Ib + Is + Iu + Ip + Ia + I0",
		Cases: []Quantity{
			{If: standing, Display: inline, Formula: "0"},
			{If: quoted, Source: message.New("column.quoted"), Value: func(s *Subject) float64 { return *s.Quote }},
		},
	},
	{
		Symbol: "F", Name: "worked.present_value",
		Formula: "(1 − 1/(1 + i)^n)/i if i else n",
		Value:   func(s *Subject) float64 { return PresentValue(s.Site.Economics) },
	},
	{
		Symbol: "Cl", Name: "cost.lifetime", Unit: message.Money, Formula: "I + (Ce + u·I)·F",
		Cases: []Quantity{{If: standing, Formula: "Ce·F"}},
	},

	// Unit costs, and the factors of the shapes.
	{
		Symbol: "pk", Key: "economics.per_kg", Unit: message.MassPrice,
		Value: func(s *Subject) float64 { return s.Site.Economics.PerKg },
	},
	{
		Symbol: "ps", Key: "economics.per_spacer_metre", Unit: message.LengthPrice,
		Value: func(s *Subject) float64 { return s.Site.Economics.PerSpacerMetre },
	},
	{
		Symbol: "pu", Key: "economics.per_support_metre", Unit: message.LengthPrice,
		Value: func(s *Subject) float64 { return s.Site.Economics.PerSupportMetre },
	},
	{
		Symbol: "pp", Key: "economics.per_pier_metre", Unit: message.LengthPrice,
		Value: func(s *Subject) float64 { return s.Site.Economics.PerPierMetre },
	},
	{
		Symbol: "pa", Key: "economics.per_area", Unit: message.AreaPrice,
		Value: func(s *Subject) float64 {
			cost, _ := s.Site.Economics.PerAreaOf(s.Rack.Family)
			return cost
		},
		Cases: []Quantity{{If: ownPerArea, Name: "input_name.economics.per_area", Key: "economics.per_area.FAMILY"}},
	},
	{
		Symbol: "I0", Key: "economics.fixed", Unit: message.Money, Display: unlessNil,
		Value: func(s *Subject) float64 { return s.Site.Economics.Fixed },
	},
	{
		Symbol: "xb", Key: "profiles.PROFILE.cost_factor", Display: unlessOne, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.Profile.CostFactor },
	},
	{
		Symbol: "xs", Key: "row_shapes.SPACER.cost_factor", Display: unlessOne, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.SpacerShape.CostFactor },
	},
	{
		Symbol: "xu", Key: "row_shapes.SUPPORT.cost_factor", Display: unlessOne, Scope: own,
		Value: func(s *Subject) float64 { return s.Rack.SupportShape.CostFactor },
	},

	// Time.
	{
		Symbol: "i", Key: "economics.discount_rate",
		Value: func(s *Subject) float64 { return s.Site.Economics.DiscountRate },
	},
	{
		Symbol: "n", Key: "economics.lifetime", Unit: message.Years,
		Value: func(s *Subject) float64 { return s.Site.Economics.Lifetime },
	},
	{
		Symbol: "u", Key: "economics.maintenance",
		Value: func(s *Subject) float64 { return s.Site.Economics.Maintenance },
	},
}

func ownPerArea(s *Subject) bool {
	_, own := s.Site.Economics.PerAreaOf(s.Rack.Family)
	return own
}

func quoted(s *Subject) bool { return s.Quote != nil }

// PresentValue is F, in a form that keeps its digits at rates near 0.
func PresentValue(e models.Economics) float64 {
	if e.DiscountRate == 0 {
		return e.Lifetime
	}
	return -math.Expm1(-e.Lifetime*math.Log1p(e.DiscountRate)) / e.DiscountRate
}
