package study_test

import (
	"math"
	"testing"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/risk"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

func weigh(t *testing.T, p *project.Project, by objective.Objective, scenarios, regret int) *study.Risk {
	t.Helper()
	r, err := rank(t, p, by).Risk(t.Context(), scenarios, regret)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func spreadOf(r *study.Risk, name string) study.Spread {
	for _, s := range r.Spreads {
		if s.Name == name {
			return s
		}
	}
	return study.Spread{}
}

func TestWithAllRangesAtZeroRiskIsThePlainAnswer(t *testing.T) {
	for _, by := range objectives {
		p := large()
		p.Risk, p.Options = project.Risk{}, []project.Option{bid("bid", models.Inclined, 25, new(610000.0))}
		r := weigh(t, p, by, 100, 5)
		for _, s := range r.Spreads {
			for _, got := range [][2]float64{{s.Energy.P10, s.Lifetime.P10}, {s.Energy.P50, s.Lifetime.P50}, {s.Energy.P90, s.Lifetime.P90}} {
				near(t, s.Name+" energy", got[0], s.EnergyCost, 1e-12)
				near(t, s.Name+" lifetime", got[1], s.LifetimeCost, 1e-12)
			}
			if (s.Best == 1) != (s.Option == r.Recommended) {
				t.Errorf("%s is best with probability %v", s.Name, s.Best)
			}
		}
		if r.Regret.Recommended.Worst != 0 || r.Regret.Least.Option != r.Recommended {
			t.Errorf("regret: %+v", r.Regret)
		}
	}
}

// A product of log-normal factors is log-normal, and the logarithms of their ranges add in squares.
func TestQuantilesAndChancesMatchTheirAnalyticValues(t *testing.T) {
	t.Parallel()
	p := large()
	p.Risk.Clogging = 0
	r := weigh(t, p, objective.Energy, 100000, 1)
	inclined, horizontal := spreadOf(r, "inclined"), spreadOf(r, "horizontal")
	formula := math.Log(1.3)
	factor := math.Exp(math.Sqrt(formula*formula + math.Pow(math.Log(1.3), 2) + math.Pow(math.Log(1.2), 2)))
	near(t, "P10", inclined.Energy.P10, inclined.EnergyCost/factor, 0.006)
	near(t, "P50", inclined.Energy.P50, inclined.EnergyCost, 0.006)
	near(t, "P90", inclined.Energy.P90, inclined.EnergyCost*factor, 0.006)

	// Price and flow cancel between options. The two own halves of the variance make one whole.
	z := math.Log(horizontal.EnergyCost/inclined.EnergyCost) / (formula / 1.28155)
	near(t, "chance", inclined.Best, (1+math.Erf(z/math.Sqrt2))/2, 0.006)
	if !math.IsNaN(spreadOf(r, "cable").Best) {
		t.Error("a family that is not proven should not compete")
	}
	if top := r.Tornado[0]; top.Key != "risk.formula" && top.Key != "risk.price" {
		t.Errorf("%s matters most", top.Key)
	}
	near(t, "tornado", r.Tornado[0].EnergyCost[1], 1.3*inclined.EnergyCost, 1e-9)
}

func TestRegretEqualsOptimisingEachScenario(t *testing.T) {
	const scenarios = 12
	p := large()
	p.Site.Economics.Price, p.Site.Clogging = models.AllYear(200), models.Monthly{}
	p.Risk = project.Risk{Clogging: 0.3, Price: 1, Steel: 1}
	r := weigh(t, p, objective.Lifetime, 10, scenarios)
	var recommended, least float64
	for _, s := range risk.Draw(1, scenarios) {
		world := large()
		world.Site.Clogging = models.AllYear(min(0.9, max(0, 0.3*s.Clogging/1.2815515655)))
		costs, steel := &world.Site.Economics, math.Exp2(s.Steel/1.2815515655)
		costs.Price = models.AllYear(200 * math.Exp2(s.Price/1.2815515655))
		costs.PerKg, costs.PerSpacerMetre, costs.PerSupportMetre = 6*steel, 60*steel, 400*steel
		best := rank(t, world, objective.Lifetime).Recommended
		world.Options = []project.Option{{Rack: r.Recommended.Rack}, {Rack: r.Regret.Least.Rack}}
		named := open(t, world, study.Settings{}).Named
		recommended += (named[0].LifetimeCost - best.LifetimeCost) / scenarios
		least += (named[1].LifetimeCost - best.LifetimeCost) / scenarios
	}
	near(t, "regret of the recommended design", r.Regret.Recommended.Mean, recommended, 1e-6)
	near(t, "least regret", r.Regret.Least.Mean, least, 1e-6)
}

// Cost is linear in the price, so the design of least mean cost is the optimum at the mean price.
func TestLeastRegretIsTheOptimumAtTheMeanPrice(t *testing.T) {
	const scenarios = 50
	p, mean := large(), large()
	p.Risk = project.Risk{Price: 3}
	price := 0.0
	for _, s := range risk.Draw(1, scenarios) {
		price += 80 * math.Pow(4, s.Price/1.2815515655) / scenarios
	}
	mean.Site.Economics.Price = models.AllYear(price)
	regret, want := weigh(t, p, objective.Lifetime, 10, scenarios).Regret, rank(t, mean, objective.Lifetime).Recommended
	if regret.Least.Rack != want.Rack || !(regret.Least.Mean < regret.Recommended.Mean) {
		t.Errorf("%+v has a regret of %v, against %v; want %+v", regret.Least.Rack, regret.Least.Mean, regret.Recommended.Mean, want.Rack)
	}
}

func TestTheFlipIsWhereTwoOptionsCross(t *testing.T) {
	// Upright but slender bars win when clean, and the flatter rack when clogged.
	p := large()
	p.Site.Clogging, p.Space.Families = models.Monthly{}, []models.Family{models.Cable}
	p.Options = []project.Option{bid("flat", models.Inclined, 20, nil), bid("slender", models.Horizontal, 39, nil)}
	p.Options[1].Rack.Profile, p.Options[1].Rack.BarDepth = models.HydrodynamicBar(), 0.09
	r := weigh(t, p, objective.Energy, 10, 1)
	if len(r.Flips) != 1 || r.Recommended.Name != "slender" || r.Spreads[r.Flips[0].Winner].Name != "flat" {
		t.Fatalf("%s is recommended, with the flips %+v", r.Recommended.Name, r.Flips)
	}
	lead := func(clogging float64) float64 {
		return r.Named[0].Rack.Loss(p.Site, clogging).Total() - r.Named[1].Rack.Loss(p.Site, clogging).Total()
	}
	if at := r.Flips[0].Clogging; lead(at) >= 0 || lead(at-0.001) < 0 {
		t.Errorf("the losses do not cross at %v", at)
	}
}

func TestTheRunnerUpWinsJustBelowItsBreakEvenCost(t *testing.T) {
	tried := 0
	for seed := range 12 {
		p := project.New(testsite.New(seed).Site())
		p.Space, p.Space.AngleStep = p.Space.Proven(), 3
		r, err := rank(t, p, objective.Lifetime).Risk(t.Context(), 10, 0)
		if err != nil {
			t.Fatal(err)
		}
		b := r.BreakEven
		if b == nil {
			continue
		}
		tried++
		winsAt := func(cost float64) bool {
			p.Site.Economics.SetPerArea(b.RunnerUp.Rack.Family, cost)
			return rank(t, p, objective.Lifetime).Advice.Option.Rack.Family == b.RunnerUp.Rack.Family
		}
		if winsAt(b.Wins+0.01) || b.Wins > 0 && !winsAt(b.Wins-0.01) {
			t.Errorf("site %d: %s does not break even at %v", seed, b.RunnerUp.Name, b.Wins)
		}
	}
	if tried < 4 {
		t.Errorf("only %d sites have a runner-up", tried)
	}
}
