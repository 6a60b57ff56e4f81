package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// sized is the site of the brute-force case large.
func sized() *project.Project {
	p := large()
	p.Site.Structure.SupportSize, p.Site.Structure.SpacerSize = 0, 0
	return p
}

func says(doubts []message.Message, code message.Code) bool {
	return slices.ContainsFunc(doubts, func(m message.Message) bool { return m.Code == code })
}

func TestTheVerdict(t *testing.T) {
	complying := bid("", models.Inclined, 25, nil).Rack
	for _, c := range []struct {
		what    string
		change  func(*project.Project)
		action  study.Action
		capital float64
	}{
		{"by default", func(*project.Project) {}, study.Build, 312275.225},
		{"with energy stated", func(p *project.Project) { p.Stated = []string{"objective"} }, study.Build, 969590.0516},
		{"where today's rack complies", func(p *project.Project) { p.Site.Existing = &complying }, study.Keep, 0},
		{"where only today's rack complies", func(p *project.Project) { p.Site.Existing, p.Site.Channel.Length = &complying, 3 }, study.Keep, 0},
		{"where it complies but loses a fortune", func(p *project.Project) {
			p.Site.Existing, p.Site.ExistingClogging = &complying, models.AllYear(0.85)
		}, study.Build, 312275.225},
		{"where nothing fits", func(p *project.Project) { p.Site.Channel.Length = 3 }, study.None, math.NaN()},
	} {
		p := sized()
		c.change(p)
		r := rank(t, p, objective.Energy)
		if v := r.Verdict; v.Action != c.action || (v.Option == nil) != (c.action == study.None) {
			t.Fatalf("%s: %+v", c.what, v)
		} else if v.Option != nil {
			near(t, c.what, v.Option.Capital, c.capital, 1e-7)
		}
		if c.action == study.Build && !slices.ContainsFunc(r.Rows, r.Verdict.Option.Same) {
			t.Errorf("%s: the advised rack has no row", c.what)
		}
	}
}

func TestTheSameRackLosesTheSameTodayAndAsAnOption(t *testing.T) {
	p := sized()
	twin := bid("twin", models.Inclined, 25, nil)
	twin.Rack.SpacerRows, twin.Rack.SupportRows, twin.Rack.SupportSize, twin.FewestSpacers, twin.FewestSupports = 16, 3, 0.1, false, false
	today := twin.Rack
	twin.Rack.SpacerSize, today.SupportSize = 0.04, 0
	p.Options, p.Site.Existing, p.Site.ExistingClogging = []project.Option{twin}, &today, p.Site.Clogging
	s := open(t, p, study.Settings{})
	near(t, "energy", s.Existing.EnergyLoss, s.Named[0].EnergyLoss, 0)
	if len(s.Existing.Checks) != 4 || !says(s.Named[0].Doubts, "warning.weak_support") {
		t.Errorf("today's rack has the checks %+v, and the option the warnings %v", s.Existing.Checks, s.Named[0].Doubts)
	}
}

func TestABudgetThatShutsFamiliesOutNamesTheirCheapestRacks(t *testing.T) {
	p := sized()
	free, err := open(t, p, study.Settings{}).Tradeoff(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	least := free.Permitted[0].Capital
	p.Site.Economics.Budget = least - 1
	r := rank(t, p, objective.Energy)
	i := slices.IndexFunc(r.Rejected, func(r study.Rejection) bool { return r.Name == "horizontal" })
	if r.Verdict.Action != study.None || i < 0 || r.Rejected[i].Cheapest == nil {
		t.Fatalf("got %+v and %+v", r.Verdict, r.Rejected)
	}
	near(t, "least capital", r.Rejected[i].Cheapest.Capital, least, 1e-12)
	p.Site.Economics.Budget = least
	near(t, "at that budget", rank(t, p, objective.Energy).Verdict.Option.Capital, least, 1e-12)
}

func TestTheBillAndTheLoadsOfTwoRacksByHand(t *testing.T) {
	p := project.New(models.NewSite(10, 12, 2))
	p.Site.Channel.Racks, p.Site.Channel.Freeboard, p.Site.Economics.Fixed = 2, 0.5, 7000
	o := bid("a", models.Inclined, 30, new(300000.0)) // each is 6 m wide, with bars of 5 m
	o.Rack.SpacerRows, o.Rack.SupportRows, o.Rack.Piers, o.Rack.BeamSize = 9, 2, 1, 0.16
	o.FewestSpacers, o.FewestSupports, o.BestPiers = false, false, false
	p.Options = []project.Option{o}
	got := open(t, p, study.Settings{}).Named[0]
	bars, beams := 7850*0.008*0.06*5*12/0.028, 7850*(0.16*0.32-0.14*0.30)*24
	for i, want := range []float64{6 * bars, 18 * 6 * 60 * 1.3, 24*400 + 6*beams, 2 * 5 * 1500, 60 * 2000, 7000} {
		near(t, string(got.Bill[i].Part), got.Bill[i].Cost, want, 1e-12)
	}
	near(t, "mass of the beams", got.Bill[2].Mass, beams, 1e-12)
	near(t, "estimate", got.Bid.Estimate, got.Bill.Capital(), 0)
	near(t, "factor", got.Bid.Factor, 293000/(got.Bid.Estimate-7000), 1e-12)
	line := 1.15 * 19620 * 5 / 3 // N on a metre of beam
	l := got.Loads
	for i, pair := range [][2]float64{{l.Thrust, 19620 * 30}, {l.Beam, line * 6}, {l.Moment, line * 9 / 8}, {l.Pier, 2 * line * 3}, {l.Edge, 19620 * 5}} {
		near(t, "load "+string(rune('0'+i)), pair[0], pair[1], 1e-12)
	}
	if !got.Bid.Mispriced || got.Bid.Filled != nil {
		t.Errorf("%+v", got.Bid)
	}
}

func TestBypassEntrancesByHand(t *testing.T) {
	for _, c := range []struct {
		family                    models.Family
		racks                     int
		flow                      float64
		count                     int
		width, depth, enoughWidth float64
	}{
		// V1 is 0.8 m/s, so an inclined rack's entrances run at 1 m/s.
		{models.Inclined, 1, 2, 3, 4.0 / 3, 0.5, 3 * 0.09},
		{models.Inclined, 2, 0.16, 4, 0.2, 0.2, 4 * 0.09},
		{models.Horizontal, 1, 2, 1, 1, 2.5, 0.6},
		{models.Horizontal, 2, 1, 2, 0.25, 2.5, 1.2},
	} {
		p := project.New(models.NewSite(30, 15, 2.5))
		p.Site.Channel.Racks, p.Site.Bypass.Flow, p.Options = c.racks, c.flow, []project.Option{bid("a", c.family, 25, nil)}
		o := open(t, p, study.Settings{}).Named[0]
		e := o.Entrances
		near(t, "width", e.Width, c.width, 1e-12)
		near(t, "depth", e.Depth, c.depth, 1e-12)
		near(t, "least flow", e.LeastFlow, c.enoughWidth, 1e-12)
		if e.Count != c.count || says(o.Doubts, "warning.narrow_entrance") != (c.width < 0.3) {
			t.Errorf("%+v gives %+v and %v", c, e, o.Doubts)
		}
	}
}

func TestABypassBeyondTheResidualFlow(t *testing.T) {
	p := sized()
	p.Site.Plant.ResidualFlow = 3 // more than the bypass's 2 m³/s
	const loss = 9.81 * 0.85 * 5 * 2 * 4500 / 1000
	b := open(t, p, study.Settings{}).Bypass
	near(t, "within", b.EnergyLoss, 0, 0)
	near(t, "beyond", b.BeyondLoss, loss, 1e-12)
	p.Stated, p.Site.Bypass.BeyondResidual = []string{"bypass.within_residual"}, true
	if b = open(t, p, study.Settings{}).Bypass; !math.IsNaN(b.BeyondLoss) {
		t.Errorf("%+v", b)
	}
	near(t, "as stated", b.EnergyLoss, loss, 1e-12)
}

func TestEachDoubtIsRaisedWhereItHoldsAndNotElsewhere(t *testing.T) {
	angle := func(degrees float64) func(*project.Project) {
		return func(p *project.Project) { p.Options[0].Rack.Angle = degrees }
	}
	for code, change := range map[message.Code]func(*project.Project){
		"warning.loose_gap":      func(p *project.Project) { p.Site.Fish.MaxGap = 0.048 },
		"warning.loose_velocity": func(p *project.Project) { p.Site.Fish.MaxNormalVelocity = 1.2 },
		"warning.small_bypass":   func(p *project.Project) { p.Site.Bypass.Share = 0.029 },
		"warning.never_full": func(p *project.Project) {
			p.Site.River.Curve = []models.CurvePoint{{Flow: 19}, {Exceedance: 1, Flow: 2}}
		},
		"warning.narrow_margin": angle(24),
		"warning.measured_only": angle(26),
		"warning.long_bars":     angle(16),
		"warning.row_share":     func(p *project.Project) { p.Site.Structure.SpacerSize = 0.07 },
		"warning.weak_support":  func(p *project.Project) { p.Site.Structure.SupportSize = 0.1 },
		"warning.cable_tension": func(p *project.Project) {
			r := &p.Options[0].Rack
			r.Family, r.Profile, r.BarDepth = models.Cable, models.CircularBar(), r.Thickness
		},
	} {
		p := project.New(models.NewSite(20, 10, 3))
		p.Options = []project.Option{bid("a", models.Inclined, 20, nil)}
		p.Options[0].Rack.BarDepth, p.Options[0].Rack.SupportShape = 0.09, models.RoundRow()
		p.Site.Structure.SpacerSize, p.Site.Fish.MaxGap, p.Site.Bypass.Share = 0.02, 0.02, 0.03
		for _, want := range []bool{false, true} {
			if s := open(t, p, study.Settings{}); says(slices.Concat(s.Doubts, s.Named[0].Doubts), code) != want {
				t.Errorf("%s: want %v, got %v", code, want, s.Warnings(s.Named...))
			}
			change(p)
		}
	}
}
