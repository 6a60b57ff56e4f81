package study_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

var objectives = []objective.Objective{objective.Energy, objective.Lifetime}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// large is the site of the brute-force case stated/large.
func large() *project.Project {
	site := models.NewSite(50, 16, 4)
	site.Plant.Head, site.Channel.Length, site.Clogging = 5, 30, models.AllYear(0.1)
	site.Structure.SupportSize, site.Structure.SpacerSize = 0.1, 0.04
	return project.New(site)
}

func under(p *project.Project, by objective.Objective) *project.Project {
	p.Objective = by
	return p
}

func open(t *testing.T, p *project.Project, settings study.Settings) *study.Study {
	t.Helper()
	s, err := study.New(p, settings)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func rank(t *testing.T, p *project.Project, by objective.Objective) *study.Ranking {
	t.Helper()
	r, err := open(t, under(p, by), study.Settings{Method: search.Exhaustive, Seed: 1}).Rank(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func bid(name string, of models.Family, angle float64, capital *float64) project.Option {
	return project.Option{Name: name, FewestSpacers: true, FewestSupports: true, BestPiers: true, Capital: capital, Rack: models.Rack{
		Family: of, Profile: models.RectangularBar(), Thickness: 0.008, BarDepth: 0.06, Gap: 0.02, Angle: angle,
		SpacerShape: models.RoundRow(), SupportShape: models.RectangularRow(),
	}}
}

func TestNothingThatFailsIsRanked(t *testing.T) {
	t.Parallel()
	for seed := range 60 {
		source := testsite.New(seed)
		p := project.New(source.Site())
		p.Options = []project.Option{bid("bid", models.Inclined, source.Between(15, 35), nil)}
		method := []search.Method{search.Auto, search.Hybrid, search.Genetic}[seed%3]
		by := objectives[seed%2]
		r, err := open(t, under(p, by), study.Settings{Method: method}).Rank(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if len(r.Options)+len(r.Rejected) != 7 || r.Recommended != nil && !r.Recommended.Rack.Family.Proven() {
			t.Fatalf("site %d: %d ranked, %d rejected, %+v recommended", seed, len(r.Options), len(r.Rejected), r.Recommended)
		}
		for i, o := range r.Options {
			if constraints.Violation(constraints.Evaluate(p.Site, o.Rack)) > 0 || i > 0 && by.Better(o.Design, r.Options[i-1].Design) {
				t.Fatalf("site %d: %+v fails a check, or is out of order", seed, o.Rack)
			}
		}
	}
}

func TestUpgradeBindingAndCloseness(t *testing.T) {
	r := rank(t, large(), objective.Energy)
	near(t, "payback", r.Upgrade.Payback, (820025.98-287128.74)/(4757.4617-2324.5242), 1e-6)
	if want := []constraints.Name{constraints.Gap, constraints.FreeLength, constraints.Bending}; !slices.Equal(r.Binding(r.Recommended, r.Objective), want) {
		t.Errorf("binding: %v, want %v", r.Binding(r.Recommended, r.Objective), want)
	}
	isClose := func(a, b string) bool {
		return slices.ContainsFunc(r.Close, func(pair [2]*study.Option) bool { return pair[0].Name == a && pair[1].Name == b })
	}
	// 2325 against 2795 is 20 %, and against 5879 far more than the range of 30 %.
	if !isClose("inclined", "horizontal") || isClose("inclined", "round-bar") {
		t.Error("the pairs that are too close to call are wrong")
	}
	// Under the lifetime objective, it is the velocity that stops a steeper, shorter rack.
	if binding := r.Binding(r.LeastLifetime, objective.Lifetime); !slices.Contains(binding, constraints.NormalVelocity) {
		t.Errorf("binding: %v", binding)
	}
}

func TestAQuoteCanWinAndItsBillAddsUp(t *testing.T) {
	p := large()
	p.Options = []project.Option{bid("cheap", models.Inclined, 25, new(100000.0)), bid("steep", models.Inclined, 40, new(0.0))}
	r := rank(t, p, objective.Lifetime)
	best := r.Recommended
	if best.Name != "cheap" || r.Rejected[len(r.Rejected)-1].Name != "steep" {
		t.Fatalf("%s is recommended", best.Name)
	}
	near(t, "lifetime cost", best.LifetimeCost, 100000+(best.EnergyCost+1500)*17.292033, 1e-7)
	// 571 bars of 8 mm leave 572 gaps of 19.99 mm. Three supports each carry a quarter of 2 m of water on 151.4 m².
	if best.Bars != 571 || best.Rack.SupportRows != 3 {
		t.Errorf("%+v", best.Bill)
	}
	near(t, "support load", best.Loads.Share, 19620*151.4369/4, 1e-6)
}

func TestMeasurementsSetTheBaselinesClogging(t *testing.T) {
	p := project.New(models.NewSite(8, 4, 2))
	existing := p.Site.CoarseRack
	existing.Gap = 0.04 // Og = 0.2, so ξ = 2.42/8
	p.Site.Existing = &existing
	xi := 2.42 / 8 * (1 + 1.8*math.Pow(0.25/0.2, 1.2)) // at C = 0.2
	p.Measurements = []project.Measurement{{Discharge: 8, HeadLoss: xi / 19.62}, {Discharge: 2, Depth: 1, HeadLoss: xi / 4 / 19.62}}
	s := open(t, p, study.Settings{})
	near(t, "clogging", s.Calibration.Clogging, 0.2, 1e-9)
	near(t, "second point", s.Calibration.Points[1].Clogging, 0.2, 1e-9)
	near(t, "baseline", s.Existing.EnergyLoss, xi*500*8*0.85*4500/1e6, 1e-9)

	p.Measurements = []project.Measurement{{Discharge: 8, HeadLoss: 0.001}}
	if s = open(t, p, study.Settings{}); s.Calibration.Clogging != 0 || !strings.Contains(s.Doubts[0].String(), "below the clean") {
		t.Errorf("a loss below the clean one gives %+v and %q", s.Calibration, s.Doubts)
	}
}

func TestDoubtfulFiguresCarryAWarning(t *testing.T) {
	p := large()
	p.Site.Existing, p.Site.ExistingClogging = &p.Site.CoarseRack, models.AllYear(0.9)
	r := rank(t, p, objective.Energy)
	if !strings.Contains(strings.Join(message.Strings(r.Existing.Doubts), " "), "over a fifth") || !strings.Contains(strings.Join(message.Strings(r.Recommended.Doubts), " "), "yet loses less") {
		t.Errorf("got %q and %q", r.Existing.Doubts, r.Recommended.Doubts)
	}
}

func TestCriteriaArePricedByOptimisingAgain(t *testing.T) {
	for _, by := range objectives {
		tradeoff, err := open(t, under(large(), by), study.Settings{}).Tradeoff(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if len(tradeoff.Criteria) != 8 || len(tradeoff.Steps) != 10 {
			t.Fatalf("%d criteria and %d steps", len(tradeoff.Criteria), len(tradeoff.Steps))
		}
		base := rank(t, large(), by).Recommended
		for _, c := range tradeoff.Criteria {
			p := large()
			fish := &p.Site.Fish
			*map[string]*float64{
				"fish.max_gap": &fish.MaxGap, "fish.max_normal_velocity": &fish.MaxNormalVelocity,
				"fish.min_guidance_inclined": &fish.MinGuidanceInclined, "fish.min_guidance_angled": &fish.MinGuidanceAngled,
			}[c.Key] = c.To
			near(t, c.Key, c.Price.Lifetime, rank(t, p, by).Recommended.LifetimeCost-base.LifetimeCost, 1e-9)
		}
		for _, g := range tradeoff.ByGap {
			p := large()
			p.Site.Fish.MaxGap = g.Rack.Gap
			near(t, "best within a gap", by.Of(g.Within.Design), by.Of(rank(t, p, by).Recommended.Design), 1e-9)
			near(t, "extra loss", g.Price.EnergyLoss, g.EnergyLoss-base.EnergyLoss, 1e-9)
		}
	}
}
