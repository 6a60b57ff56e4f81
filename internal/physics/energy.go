package physics

import "github.com/fishrack/fishrack/internal/message"

var energy = []Quantity{
	{Symbol: "E", Name: "worked.energy", Unit: message.EnergyYear, Formula: "ξc·weight"},
	{Symbol: "ΣE", Name: "worked.energy", Unit: message.EnergyYear, Formula: "Σ(E)"},
	{Symbol: "Ce", Name: "cost.energy", Unit: message.MoneyYear, Formula: "Σ(E·pe)"},
	{
		// It is the same for every rack, so it is worked out once for the site.
		Symbol: "weight", Display: inline,
		Formula: "ρw·η·q³·t/(2·(Bc·Hw)²·10^6)",
		Value:   func(s *Subject) float64 { return s.season().Weight },
	},
	{
		Symbol: "q", Name: "worked.cubic_mean", Unit: message.Flow, Source: message.New("worked.from_flows"), Scope: seasonal,
		Value: func(s *Subject) float64 { return s.season().Flow },
		Cases: []Quantity{{
			If:      func(s *Subject) bool { return !s.Site.River.Known() },
			Formula: "Q·(T/8766)^(1/3)", Source: assumed,
		}},
	},
	{
		Symbol: "t", Name: "worked.hours", Unit: message.Hours, Scope: seasonal,
		Value: func(s *Subject) float64 { return s.season().Hours },
	},
	{
		Symbol: "pe", Key: "economics.price", Unit: message.EnergyPrice, Scope: seasonal,
		Value: func(s *Subject) float64 { return s.season().Price },
	},
	{
		Symbol: "η", Key: "plant.efficiency",
		Value: func(s *Subject) float64 { return s.Site.Plant.Efficiency },
	},
	{
		Symbol: "T", Key: "plant.full_load_hours", Unit: message.Hours,
		Value: func(s *Subject) float64 { return s.Site.Plant.FullLoadHours },
	},
}
