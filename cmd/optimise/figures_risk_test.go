package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// handScenario holds standard normal deviates. Those of the formulas and the works are by family.
type handScenario struct {
	clogging, price, flow, civil, steel float64
	formula, works                      map[string]float64
}

const handP90 = 1.2815515655446004

func formulaRangeByHand(family string) float64 {
	if family == "perpendicular" || family == "cable" {
		return 0.5
	}
	return 0.3
}

// costs prices a rack in a scenario. Each factor is log-normal, with its range at P90.
func (z handScenario) costs(r seenRack) seenCosts {
	factor := func(spread, deviate float64) float64 { return math.Pow(1+spread, deviate/handP90) }
	s := ledgerEnergy.hand()
	s.shift, s.civilFactor, s.steelFactor = 0.1*z.clogging/handP90, factor(0.3, z.civil+z.works[r.Family]), factor(0.3, z.steel)
	yearly := handPrice * s.energy(r) * factor(0.3, z.price) * factor(formulaRangeByHand(r.Family), z.formula[r.Family])
	return seenCosts{
		EnergyCost: yearly * factor(0.2, z.flow),
		Lifetime:   lifetimeByHand(s.capital(r), yearly*factor(0.2, z.flow/math.Sqrt(handYears))),
	}
}

// drawByHand gives the two proven families half of their formula's variance in common,
// and each family half of the variance of its works alone.
func drawByHand(n int) []handScenario {
	normal := rand.New(rand.NewPCG(3, 4)).NormFloat64
	scenarios := make([]handScenario, n)
	for i := range scenarios {
		z := handScenario{clogging: normal(), price: normal(), flow: normal(), civil: normal() / math.Sqrt2, steel: normal()}
		z.formula, z.works = map[string]float64{}, map[string]float64{}
		shared := normal()
		for _, family := range allFamilies {
			z.formula[family], z.works[family] = normal(), normal()/math.Sqrt2
			if (seenRack{Family: family}).proven() {
				z.formula[family] = (z.formula[family] + shared) / math.Sqrt2
			}
		}
		scenarios[i] = z
	}
	return scenarios
}

func intervalByHand(values []float64) seenInterval {
	slices.Sort(values)
	n := len(values)
	return seenInterval{P10: values[n/10], P50: values[n/2], P90: values[9*n/10]}
}

// winner is the index of the best option that may be recommended.
func (l ledger) winner(options []seenEntry, z handScenario) int {
	winner, least := -1, math.Inf(1)
	for i, o := range options {
		if !o.Proven {
			continue
		}
		if cost := l.cost(z.costs(o.Rack)); cost < least {
			winner, least = i, cost
		}
	}
	return winner
}

// The tolerances are over four standard errors of the two samples.
func TestRiskAgreesWithASampleByHand(t *testing.T) {
	a, scenarios := ledgerEnergy.answer(t, "risk"), drawByHand(ledgerScenarios)
	sameFigures(t, "scenarios", [2]int{a.Scenarios, a.Regret.Scenarios}, [2]int{ledgerScenarios, ledgerRegretScenarios})
	sameFigures(t, "options, with that of least lifetime cost", len(a.Options), 8)
	wins, total := make([]float64, len(a.Options)), 0.0
	for _, z := range scenarios {
		wins[ledgerEnergy.winner(a.Options, z)] += 1.0 / ledgerScenarios
	}
	for i, o := range a.Options {
		var energy, lifetime []float64
		for _, z := range scenarios {
			c := z.costs(o.Rack)
			energy, lifetime = append(energy, c.EnergyCost), append(lifetime, c.Lifetime)
		}
		for _, pair := range [][2]seenInterval{{o.EnergyInterval, intervalByHand(energy)}, {o.LifetimeInterval, intervalByHand(lifetime)}} {
			got, want := pair[0], pair[1]
			if got.P10 >= got.P50 || got.P50 >= got.P90 || !closeTo(got.P10, want.P10, 0.05) || !closeTo(got.P50, want.P50, 0.05) || !closeTo(got.P90, want.P90, 0.05) {
				t.Errorf("%s: %+v, want %+v", o.Name, got, want)
			}
		}
		sameFigures(t, o.Name+" formula range", o.FormulaRange, formulaRangeByHand(o.Rack.Family))
		if total += o.Best; math.Abs(o.Best-wins[i]) > 0.02 {
			t.Errorf("%s is best in %v of the scenarios, want %v", o.Name, o.Best, wins[i])
		}
	}
	sameFigures(t, "the sum of the chances", total, 1)
}

func TestRegretAgreesWithASampleByHand(t *testing.T) {
	a := ledgerEnergy.answer(t, "risk")
	// A design that loses twice as much as the winner is all but never the best.
	rivals := slices.DeleteFunc(ledgerEnergy.hand().eligible(), func(o seenOption) bool { return o.EnergyCost > 2*a.Recommended.EnergyCost })
	var regrets []float64
	var mean, best, optimal float64
	for _, z := range drawByHand(ledgerRegretScenarios) {
		own := z.costs(a.Recommended.Rack).EnergyCost
		least := own
		for _, o := range rivals {
			least = min(least, z.costs(o.Rack).EnergyCost)
		}
		regrets, mean, best = append(regrets, own-least), mean+(own-least)/ledgerRegretScenarios, best+least/ledgerRegretScenarios
		if own == least {
			optimal += 1.0 / ledgerRegretScenarios
		}
	}
	got, p90 := a.Regret.Recommended, intervalByHand(regrets).P90
	if !closeTo(got.Mean, mean, 0.35) || !closeTo(got.Mean/got.Share, best, 0.05) || !closeTo(got.P90, p90, 0.5) || math.Abs(got.Optimal-optimal) > 0.05 {
		t.Errorf("got %+v, want a mean of %v beyond %v, a P90 of %v, and none in %v", got, mean, best, p90, optimal)
	}
	for _, l := range []ledger{ledgerEnergy, ledgerLifetime} {
		a := l.answer(t, "risk")
		sameFigures(t, "the regretted rack", a.Regret.Recommended.Option.Rack, a.Recommended.Rack)
		for _, r := range []seenRegret{a.Regret.Recommended, a.Regret.Least} {
			sameOption(t, "regret", r.Option, l.hand().option(r.Option.Rack))
			if r.Mean < a.Regret.Least.Mean || r.Mean > r.Worst || r.P90 > r.Worst || r.P90 == 0 != (r.Optimal >= 0.9) {
				t.Errorf("%v: %+v", l, r)
			}
		}
	}
}

func TestTheTornadoIsThatByHand(t *testing.T) {
	for _, l := range []ledger{ledgerEnergy, ledgerLifetime} {
		a, widest := l.answer(t, "risk"), math.Inf(1)
		sameFigures(t, "inputs", len(a.Tornado), 6)
		for _, swing := range a.Tornado {
			var ends [2]seenCosts
			for i, z := range []float64{-handP90, handP90} {
				ends[i] = map[string]handScenario{
					"risk.formula": {formula: map[string]float64{a.Recommended.Rack.Family: z}}, "risk.clogging": {clogging: z},
					"risk.price": {price: z}, "risk.flow": {flow: z}, "risk.civil": {civil: z}, "risk.steel": {steel: z},
				}[swing.Key].costs(a.Recommended.Rack)
			}
			sameFigures(t, swing.Key+" energy", swing.Energy, [2]float64{ends[0].EnergyCost, ends[1].EnergyCost})
			sameFigures(t, swing.Key+" lifetime", swing.Lifetime, [2]float64{ends[0].Lifetime, ends[1].Lifetime})
			sameFigures(t, swing.Key+" range", swing.Range, map[string]float64{
				"risk.formula": 0.3, "risk.clogging": 0.1, "risk.price": 0.3, "risk.flow": 0.2, "risk.civil": 0.3, "risk.steel": 0.3,
			}[swing.Key])
			width := l.cost(ends[1]) - l.cost(ends[0])
			if width > widest+1e-6 {
				t.Errorf("%v: %s comes after a narrower swing", l, swing.Key)
			}
			widest = width
		}
	}
}

func TestMoreCloggingFlipsTheRankingWhereItDoesByHand(t *testing.T) {
	a := ledgerLifetime.answer(t, "risk")
	at := func(shift float64) int {
		return ledgerLifetime.winner(a.Options, handScenario{clogging: shift / 0.1 * handP90})
	}
	shift := 0.0
	for shift < 0.6 && at(shift) == at(0) {
		shift += 0.001
	}
	want := seenFlip{Clogging: 0.1 + 0.15*744/8766 + shift, Rising: true, Winner: a.Options[at(shift)].Name}
	sameFigures(t, fmt.Sprint("flips at a shift of ", shift), a.Flips, []seenFlip{want})
}

func TestTheAdvisedRacksChanceAgreesWithASampleByHand(t *testing.T) {
	a := ledgerEnergy.answer(t, "risk")
	wins := make([]float64, len(a.Rivals))
	for _, z := range drawByHand(ledgerScenarios) {
		wins[ledgerLifetime.winner(a.Rivals, z)] += 1.0 / ledgerScenarios
	}
	for i, o := range a.Rivals {
		if math.Abs(o.Best-wins[i]) > 0.02 {
			t.Errorf("%s is best in %v of the scenarios, want %v", o.Name, o.Best, wins[i])
		}
	}
	sameFigures(t, "rivals", len(a.Rivals), 7)
}
