package study

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

func (w *worksheet) costs(o *Option) {
	e, lifetime := w.Site.Economics, "I + (Ce + u·I)·F"
	switch {
	case o.Standing:
		lifetime = "Ce·F"
	case o.Quoted():
		w.given("I", message.New("check.budget"), o.Capital, message.Money, message.New("column.quoted"))
	default:
		w.capital(o)
	}
	w.input("i", "economics.discount_rate", e.DiscountRate, nil)
	w.input("n", "economics.lifetime", e.Lifetime, message.Years)
	w.input("u", "economics.maintenance", e.Maintenance, nil)
	factor := "(1 − 1/(1 + i)^n)/i"
	if e.DiscountRate == 0 {
		factor = "n"
	}
	w.line("F", message.New("worked.present_value"), factor, objective.PresentValue(e), nil, nil)
	w.line("Cl", message.New("cost.lifetime"), lifetime, o.LifetimeCost, message.Money, nil)
}

func (w *worksheet) capital(o *Option) {
	e, rack, g := w.Site.Economics, o.Rack, o.Geometry
	w.input("pk", "economics.per_kg", e.PerKg, message.MassPrice)
	w.input("ps", "economics.per_spacer_metre", e.PerSpacerMetre, message.LengthPrice)
	w.input("pu", "economics.per_support_metre", e.PerSupportMetre, message.LengthPrice)
	w.input("pp", "economics.per_pier_metre", e.PerPierMetre, message.LengthPrice)
	w.input("pa", "economics.per_area", e.PerArea, message.AreaPrice)
	w.input("I0", "economics.fixed", e.Fixed, message.Money)
	w.given("a", message.New("worked.beam_area"), physics.Section(rack.SupportShape.Box).Area, nil, assumed)
	factor := func(symbol, of string, value float64) string {
		w.input(symbol, of+".cost_factor", value, nil)
		return only(value != 1, "·"+symbol)
	}
	all := only(w.Site.Channel.RackCount() > 1, "nr·")
	w.line("m", message.New("column.mass_of_bars"), all+"ρs·"+only(rack.Profile.Section != models.Rectangle, "π/4·")+"b·p·L·W/(b + e)", g.Mass, message.Mass, nil)
	lines := map[physics.Part][2]string{
		physics.Bars:    {"Ib", "m·pk" + factor("xb", "profiles."+rack.Profile.Name, rack.Profile.CostFactor)},
		physics.Spacers: {"Is", all + "ns·R·ps" + factor("xs", "row_shapes."+rack.SpacerShape.Name, rack.SpacerShape.CostFactor)},
		physics.Beams:   {"Iu", all + "nu·R·(pu" + only(g.Beam.Size > 0, " + pk·ρs·a·D²") + ")" + factor("xu", "row_shapes."+rack.SupportShape.Name, rack.SupportShape.CostFactor)},
		physics.Piers:   {"Ip", all + "np·L·pp"},
		physics.Works:   {"Ia", all + "pa·B·H/sin(θ)"},
	}
	var terms []string
	for _, item := range o.Bill {
		if l, priced := lines[item.Part]; priced && item.Count != 0 {
			w.line(l[0], message.New("part."+message.Code(item.Part)), l[1], item.Cost, message.Money, nil)
			terms = append(terms, l[0])
		}
	}
	w.line("I", message.New("check.budget"), sum(append(terms, only(e.Fixed != 0, "I0"))...), o.Capital, message.Money, nil)
}
