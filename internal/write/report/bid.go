package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
)

// Bids sets each quote beside our estimate, and says what we have filled in. It is empty if there is nothing to say.
func Bids(s *study.Study) []message.Value { return bids(s, Full) }

// bids gives our estimate, short of the full detail, only where it is far from the quote.
func bids(s *study.Study, detail Detail) []message.Value {
	var quotes, doubts []message.Value
	var filled []message.Warning
	for _, o := range s.Named {
		if b := o.Bid; b.Quoted && !math.IsNaN(b.Estimate) && (detail == Full || b.Mispriced || b.Incredible) {
			quotes = append(quotes, message.New("bid.quote").With("name", o.Label).With("quote", Capital(o)).With("estimate", message.Money.Rounded(b.Estimate, fine)))
			doubts = append(doubts, when(b.Mispriced, mispriced(s, o)))
		}
		has := func(keys ...string) bool {
			return slices.ContainsFunc(o.Bid.Filled, func(key string) bool { return slices.Contains(keys, key) })
		}
		if len(o.Bid.Filled) > 0 {
			parts := []message.Value{when(has("spacer_rows", "support_rows"), message.New("filled.rows")), when(has("beam_size", "piers"), message.New("filled.beams"))}
			filled = append(filled, message.Warning{Message: message.New("bid.filled").With("parts", message.And(parts...)), Subjects: []message.Value{o.Label}})
		}
	}
	words := append([]message.Value{joined(append(quotes, values(message.Group(filled))...)...)}, doubts...)
	return slices.DeleteFunc(words, func(v message.Value) bool { return v == nil })
}

func mispriced(s *study.Study, o option) message.Value {
	costs, factor := s.Site.Economics, o.Bid.Factor
	perArea, _ := costs.PerAreaOf(o.Rack.Family)
	var matching []message.Value
	for _, c := range []struct {
		key   string
		unit  message.Unit
		value float64
	}{
		{"per_area", message.AreaPrice, perArea}, {"per_kg", message.MassPrice, costs.PerKg},
		{"per_spacer_metre", message.LengthPrice, costs.PerSpacerMetre}, {"per_support_metre", message.LengthPrice, costs.PerSupportMetre},
		{"per_pier_metre", message.LengthPrice, costs.PerPierMetre},
	} {
		matching = append(matching, message.New("inputs.item").With("key", message.Text(c.key)).With("value", c.unit.Brief(c.value*factor, fine)))
	}
	return message.Sentences(
		either(o.Capital > o.Bid.Estimate, message.New("bid.dearer").With("name", o.Label), message.New("bid.cheaper").With("name", o.Label)),
		when(!math.IsNaN(factor), message.New("bid.matching").With("factor", message.Plain.Rounded(factor, fine)).With("costs", message.Commas(matching...))))
}

// Judgement says how a given rack stands: the fish criteria first, and apart from them the rules of room, money and steel.
func Judgement(s *study.Study, o *study.Option) message.Value {
	switch {
	case o.Standing && o.FishCompliant():
		return message.New("judgement.standing")
	case o.Compliant():
		return message.New("judgement.complies")
	case o.FishCompliant():
		return message.Sentences(message.New("judgement.fish_only").With("failures", Failures(o)), sizing(s, o))
	default:
		var fish, others []constraints.Check
		for _, c := range failed(o) {
			if physics.CheckNamed(c.Name).Purpose == physics.ProtectsFish {
				fish = append(fish, c)
			} else {
				others = append(others, c)
			}
		}
		return message.Sentences(message.New("judgement.fails").With("failures", failures(fish)),
			when(len(others) > 0, message.New("judgement.also").With("failures", failures(others))), sizing(s, o))
	}
}

// sizing names the failed sizing rules that are assumed, and what would pass. It is nil if none fails.
func sizing(s *study.Study, o option) message.Value {
	var keys, passing []message.Value
	add := func(list *[]message.Value, v message.Value) {
		if !slices.ContainsFunc(*list, func(known message.Value) bool { return english(known) == english(v) }) {
			*list = append(*list, v)
		}
	}
	for _, c := range failed(o) {
		rule := physics.CheckNamed(c.Name)
		if rule.Purpose != physics.SizesSteel {
			continue
		}
		if !s.Project.States(rule.Key) {
			add(&keys, either(rule.Key == "", CheckLabel(c.Name), message.Text(rule.Key)))
		}
		switch c.Name {
		case constraints.FreeLength, constraints.Vibration:
			add(&passing, message.New("passing.spacers").With("count", message.Count(o.Bid.EnoughSpacers)))
		case constraints.Bending:
			add(&passing, message.New("passing.supports").With("count", message.Count(o.Bid.EnoughSupports)))
		case constraints.SupportBending:
			add(&passing, message.New("passing.beam").With("size", message.Size.Exact(o.Geometry.Beam.Least).Up()))
		default:
		}
	}
	return joined(
		when(len(keys) > 0, message.New("judgement.assumed").With("count", message.Count(len(keys))).With("keys", message.And(keys...))),
		when(len(passing) > 0, message.New("judgement.passing").With("changes", message.And(passing...))))
}
