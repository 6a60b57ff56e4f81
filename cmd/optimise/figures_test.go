package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"
)

var allFamilies = []string{"inclined", "horizontal", "perpendicular", "streamwise", "round-bar", "cable"}

// eligible lists the compliant designs that may be recommended.
func (s handSite) eligible() []seenOption {
	return append(s.designs("inclined", "horizontal"), s.option(handQuoted))
}

func (c seenCosts) beyond(base seenCosts) seenCosts {
	return seenCosts{
		Energy: c.Energy - base.Energy, Share: c.Share - base.Share, EnergyCost: c.EnergyCost - base.EnergyCost,
		Capital: c.Capital - base.Capital, Lifetime: c.Lifetime - base.Lifetime,
	}
}

func stepByHand(from, to seenCosts) seenStep {
	d := to.beyond(from)
	return seenStep{
		Capital: d.Capital, EnergySaved: -d.Energy, CostSaved: -d.EnergyCost,
		Upkeep: handUpkeep * d.Capital, Lifetime: d.Lifetime, Payback: d.Capital / -d.EnergyCost,
	}
}

// sameOption holds an option to its figures by hand. Its checks may come in any order, and
// there may be more of them.
func sameOption(t *testing.T, what string, got, want seenOption) {
	t.Helper()
	var checks []seenCheck
	for _, c := range want.Checks {
		if i := slices.IndexFunc(got.Checks, func(g seenCheck) bool { return g.Name == c.Name }); i >= 0 {
			checks = append(checks, got.Checks[i])
		}
	}
	got.Checks, want.Name = checks, got.Name
	sameFigures(t, what+" "+got.Name, got, want)
}

func TestEveryCommandGivesTheFiguresByHand(t *testing.T) {
	for _, l := range ledgers {
		for _, command := range siteCommands {
			a, s, what := l.answer(t, command), l.hand(), fmt.Sprint(l, " ", command)
			sameFigures(t, what+" objective", a.Objective, l.objective)
			sameFigures(t, what+" site", a.Site, seenSite{
				Name: "Ledger Mill", Currency: "EUR", Discharge: l.q, Head: 4, Width: 7, Depth: 2.5, Length: 12,
				Velocity: l.q / 17.5, MaxGap: 18, MaxNormal: 0.5, Production: handProduction,
			})
			sameFigures(t, what+" measurements", a.Measurements, s.calibration())
			sameFigures(t, what+" existing", a.Existing.Rack, handExisting)
			for _, assumed := range []seenChange{{Key: "structure.max_slenderness", Value: 12}, {Key: "structure.allowable_stress", Value: 140}, {Key: "economics.per_kg", Value: 6}} {
				if !slices.Contains(a.Assumptions, assumed) {
					t.Errorf("%s does not list %v as assumed", what, assumed)
				}
			}
			// A criterion's best design is checked against the moved limit.
			a.Criteria = nil
			for _, o := range a.every() {
				sameOption(t, what, o.seenOption, s.option(o.Rack))
				sameFigures(t, what+" parts of ξ", o.XiBars+o.XiRows+o.XiBehind, o.Xi)
			}
		}
	}
}

func TestTheRankingIsThatOfBruteForce(t *testing.T) {
	for _, l := range []ledger{ledgerEnergy, ledgerLifetime} {
		a, s := l.answer(t, "main"), l.hand()
		want := []seenOption{s.option(handQuoted)}
		for _, family := range allFamilies {
			want = append(want, l.best(s.designs(family)))
		}
		slices.SortFunc(want, l.compare)
		if len(a.Options) != len(want) {
			t.Fatalf("%v ranks %d options, want %d", l, len(a.Options), len(want))
		}
		for i, o := range a.Options {
			sameFigures(t, fmt.Sprint(l, " place ", i+1), o.Rack, want[i].Rack)
			if !o.Named {
				sameFigures(t, "name", o.Name, o.Rack.Family)
			}
		}
		energy, lifetime := ledgerEnergy.best(s.eligible()), ledgerLifetime.best(s.eligible())
		sameFigures(t, "recommended", a.Recommended.Rack, l.best(s.eligible()).Rack)
		sameFigures(t, "least energy cost", a.LeastEnergy.Rack, energy.Rack)
		sameFigures(t, "least lifetime cost", a.LeastLifetime.Rack, lifetime.Rack)
		sameFigures(t, "upgrade", a.Upgrade, stepByHand(lifetime.seenCosts, energy.seenCosts))

		// The bypass takes 5 % of 12 m³/s, of which 0.2 are withheld anyway. The river never spills.
		velocity := s.velocity()
		if a.Recommended.Rack.sloped() {
			velocity *= 1.25
		}
		sameFigures(t, "bypass", a.Bypass, seenBypass{Flow: 0.6, Velocity: velocity, Area: 0.6 / velocity, Energy: 0.4 * handMWhPerFlow, Cost: 0.4 * handMWhPerFlow * handPrice})

		if len(a.Rejected) != 1 || a.Rejected[0].Closest.Rack != handSteep {
			t.Errorf("rejected: %+v", a.Rejected)
		}
		if found := a.Search; !found.Certified || found.Seed != 1 || found.Pruned <= 0 || found.Pruned > found.Designs-len(s.designs(allFamilies...)) {
			t.Errorf("search: %+v", found)
		}
	}
}

func TestBindingChecksAndClosePairs(t *testing.T) {
	a := ledgerEnergy.answer(t, "main")
	// The winner sits on the gap limit, would lose less with a row fewer, and is far from the limit of Vn.
	for name, binds := range map[string]bool{"gap": true, "free_length": true, "bending": true, "normal_velocity": false, "row_share": false} {
		sameFigures(t, name+" binds", slices.Contains(a.Binding, name), binds)
	}
	// They cost 251 and 267 a year, and then 635 and 1,580; the formulas are good to 30 or 50 %.
	for pair, near := range map[[2]string]bool{{"inclined", "cable"}: true, {"round-bar", "perpendicular"}: false} {
		sameFigures(t, fmt.Sprint(pair, " are too close"), slices.Contains(a.TooClose, pair), near)
	}
}

func TestRemediesWorkByHand(t *testing.T) {
	a := ledgerSwamped.answer(t, "main")
	if a.Recommended != nil || a.LeastEnergy != nil || a.LeastLifetime != nil || len(a.Options) > 0 || len(ledgerSwamped.hand().designs(allFamilies...)) > 0 {
		t.Errorf("something complies: %+v", a.Options)
	}
	tried := 0
	for _, r := range a.Rejected {
		for _, change := range r.Remedies {
			s := ledgerSwamped.hand()
			input := map[string]*float64{"plant.discharge": &s.q, "channel.width": &s.width, "channel.depth": &s.depth, "channel.length": &s.length}[change.Key]
			if input == nil || r.Closest.Named {
				continue
			}
			stated := *input
			if *input = change.Value; len(s.designs(r.Name)) == 0 {
				t.Errorf("%s does not comply with %+v", r.Name, change)
			}
			if *input += 0.1 * (stated - change.Value); len(s.designs(r.Name)) > 0 {
				t.Errorf("%s complies with a tenth less of a change than %+v", r.Name, change)
			}
			tried++
		}
	}
	if tried < len(allFamilies) {
		t.Errorf("only %d remedies", tried)
	}
}

func unbeatenByHand(designs []seenOption, gapCounts bool) []seenOption {
	front := slices.DeleteFunc(slices.Clone(designs), func(d seenOption) bool {
		return slices.ContainsFunc(designs, func(o seenOption) bool {
			return o.Rack != d.Rack && o.EnergyCost <= d.EnergyCost && o.Capital <= d.Capital && (!gapCounts || o.Rack.Gap <= d.Rack.Gap)
		})
	})
	slices.SortFunc(front, func(a, b seenOption) int { return cmp.Compare(a.Capital, b.Capital) })
	return front
}

func TestTheFrontIsThatOfBruteForce(t *testing.T) {
	for _, l := range []ledger{ledgerEnergy, ledgerLifetime} {
		a, designs := l.answer(t, "pareto"), l.hand().designs("inclined", "horizontal")
		front := unbeatenByHand(designs, true)
		sameFigures(t, "points of the front", len(a.Front), len(front))
		for _, d := range front {
			if !slices.ContainsFunc(a.Front, func(o seenEntry) bool { return o.Rack == d.Rack }) {
				t.Errorf("the front lacks %+v", d.Rack)
			}
		}

		bestAt := func(gap float64) seenOption {
			return l.best(slices.DeleteFunc(slices.Clone(designs), func(d seenOption) bool { return d.Rack.Gap != gap }))
		}
		sameFigures(t, "gaps", len(a.ByGap), 3)
		for i, o := range a.ByGap {
			want := bestAt(12 + 3*float64(i))
			sameFigures(t, "by gap", o.Rack, want.Rack)
			sameFigures(t, "beyond the widest gap", o.Beyond, want.beyond(bestAt(18).seenCosts))
		}

		permitted := unbeatenByHand(designs, false)
		first, last := permitted[0], permitted[len(permitted)-1]
		below := func(o seenOption) float64 {
			return (first.EnergyCost-o.EnergyCost)/(first.EnergyCost-last.EnergyCost) - (o.Capital-first.Capital)/(last.Capital-first.Capital)
		}
		sameFigures(t, "knee", a.Knee.Rack, slices.MaxFunc(permitted, func(a, b seenOption) int { return cmp.Compare(below(a), below(b)) }).Rack)
		sameFigures(t, "least lifetime cost", a.LeastLifetime.Rack, ledgerLifetime.best(designs).Rack)
		sameFigures(t, "the ends of the steps", [2]seenRack{a.Steps[0].Rack, a.Steps[len(a.Steps)-1].Rack}, [2]seenRack{first.Rack, last.Rack})
		for i, o := range a.Steps[1:] {
			sameFigures(t, "step", o.Step, stepByHand(a.Steps[i].seenCosts, o.seenCosts))
		}
	}
}

func TestEachCriterionIsPricedAsByHand(t *testing.T) {
	for _, l := range []ledger{ledgerEnergy, ledgerLifetime} {
		criteria, base := l.answer(t, "pareto").Criteria, l.best(l.hand().designs("inclined", "horizontal"))
		sameFigures(t, "criteria", len(criteria), 8)
		for _, c := range criteria {
			s := l.hand()
			limit := map[string]*float64{
				"fish.max_gap": &s.maxGap, "fish.max_normal_velocity": &s.maxNormal,
				"fish.min_guidance_inclined": &s.minSloped, "fish.min_guidance_angled": &s.minAngled,
			}[c.Key]
			what, minimum := c.Key+" "+c.Step, limit == &s.minSloped || limit == &s.minAngled
			sameFigures(t, what+" from", c.From, *limit)
			sameFigures(t, what+" is stricter", c.Step == "stricter", c.To > c.From == minimum)
			*limit = c.To
			want := l.best(s.designs("inclined", "horizontal"))
			sameOption(t, what, c.Best.seenOption, want)
			sameFigures(t, what, c.Change, want.beyond(base.seenCosts))
		}
	}
}

func TestCheckGivesTheBidsAndThePublishedFormulas(t *testing.T) {
	a, s := ledgerEnergy.answer(t, "check"), ledgerEnergy.hand()
	if len(a.Options) != 2 || a.Options[0].Rack != handQuoted || a.Options[1].Rack != handSteep {
		t.Fatalf("options: %+v", a.Options)
	}
	for _, o := range []seenEntry{*a.Existing, a.Options[0]} {
		// The reference formulas count the rows over the bar's length.
		r, g := o.Rack, s.shape(o.Rack)
		blocked := g.barShare + (1-g.barShare)*(r.spacers()+0.1*r.Supports)/g.bar
		clogging, _ := s.clogging(r)
		asInclined := r
		asInclined.Family = "inclined"
		for _, c := range []struct {
			among []seenEstimate
			name  string
			want  float64
		}{
			{among: o.Formulas, name: "Kirschmer 1926", want: 2.42 * math.Pow(r.Thickness/r.Gap, 4.0/3) * r.sin()},
			{among: o.Formulas, name: "Meusburger 2002", want: 2.42 * math.Pow(oddsOf(blocked), 1.5) * r.sin()},
			{among: o.Formulas, name: "Raynal vertical", want: 2.89 * math.Pow(oddsOf(blocked), 1.6)},
			{among: o.Factors, name: "Meusburger", want: 1 + 1.8*math.Pow(oddsOf(clogging)/blocked, 1.2)},
			{among: o.Factors, name: "Raynal", want: s.xi(asInclined, clogging) / s.xi(asInclined, 0)},
		} {
			if !slices.ContainsFunc(c.among, func(e seenEstimate) bool { return e.Formula == c.name && closeTo(e.Value, c.want, 1e-9) }) {
				t.Errorf("%s: %s is not %v in %v", o.Name, c.name, c.want, c.among)
			}
		}
	}
}
