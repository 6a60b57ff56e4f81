package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// term is a key of a position, with what it does to the site.
type term struct {
	key    string
	change func(*models.Site)
}

func changed(base *project.Project, terms ...term) *project.Project {
	p, site := *base, *base.Site
	for _, t := range terms {
		t.change(&site)
	}
	p.Site, p.Base, p.Positions = &site, base, nil
	return &p
}

func addPosition(base *project.Project, name string, terms ...term) {
	position := project.Position{Name: name, Project: changed(base, terms...)}
	for _, t := range terms {
		position.Terms = append(position.Terms, project.Term{Key: t.key, Project: changed(base, t)})
	}
	base.Positions = append(base.Positions, position)
}

func compare(t *testing.T, p *project.Project) *study.Comparison {
	t.Helper()
	c, err := open(t, p, study.Settings{}).Compare(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// licensed is a seeded site with a small design space, some of them with a gauge record and today's rack.
func licensed(source testsite.Source) *project.Project {
	site := source.Site()
	q := site.Plant.Discharge
	if source.IntN(3) == 0 {
		site.River = models.River{}
		for day := range 360 {
			month := &site.River.Record[day%12]
			*month = append(*month, models.Sample{Flow: q * math.Exp(source.NormFloat64()), Hours: 24})
		}
	}
	if source.IntN(2) == 0 {
		site.Existing, site.Bypass.Capital = &site.CoarseRack, new(source.Between(0, 1e5))
	}
	site.Bypass.BeyondResidual = source.IntN(2) == 0
	p := project.New(site)
	p.Space.Families = []models.Family{models.Inclined, models.Horizontal}
	p.Space.Thicknesses, p.Space.BarDepths = []float64{0.008}, []float64{0.06}
	return p
}

func someMonths(source testsite.Source) (months [12]bool) {
	for range 4 {
		months[source.IntN(12)] = true
	}
	return months
}

func someTerms(source testsite.Source, site *models.Site) []term {
	q, gap := site.Plant.Discharge, site.Fish.MaxGap
	flow, residual := source.Between(0, 0.2)*q, source.Between(0, 0.3)*q
	stops := models.Stops{Months: someMonths(source), Hours: source.Between(1, 24), Days: source.Between(1, 28)}
	open := someMonths(source)
	return []term{
		{"fish.max_gap", func(s *models.Site) { s.Fish.MaxGap = gap - 0.002 }},
		{"bypass.flow", func(s *models.Site) { s.Bypass.Flow = flow }},
		{"bypass.months", func(s *models.Site) { s.Bypass.Open = open }},
		{"stops", func(s *models.Site) { s.Stops = stops }},
		{"plant.residual_flow", func(s *models.Site) { s.Plant.ResidualFlow = residual }},
	}
}

// afresh is the whole cost by a search of its own, which shares nothing with a comparison.
func afresh(t *testing.T, p *project.Project) float64 {
	t.Helper()
	r, err := open(t, p, study.Settings{Method: search.Exhaustive}).Rank(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if r.Ledger() == nil {
		return math.NaN()
	}
	return r.Ledger().WholeCost
}

func TestLinesAndPricesAddUpOnSeededSites(t *testing.T) {
	t.Parallel()
	priced := 0
	for seed := range 40 {
		source := testsite.New(seed)
		p := licensed(source)
		terms := someTerms(source, p.Site)
		addPosition(p, "other", terms...)
		c := compare(t, p)
		base, other := c.Base, c.Positions[0]
		if base.Ledger == nil || other.Ledger == nil {
			continue
		}
		priced++
		for _, side := range c.Sides() {
			checkLines(t, side.Ledger, p.Site.Economics)
		}
		sum, scale := other.Together, math.Abs(other.Ledger.WholeCost)
		for i, price := range other.Terms {
			sum += price.Change
			alone := terms[slices.IndexFunc(terms, func(t term) bool { return t.key == price.Key })]
			near(t, price.Key, base.Ledger.WholeCost+price.Change, afresh(t, changed(p, alone)), 1e-9)
			if i > 0 && price.Change > other.Terms[i-1].Change {
				t.Errorf("site %d: %s is dearer than the term before it", seed, price.Key)
			}
		}
		want := afresh(t, changed(p, terms...)) - afresh(t, p)
		if len(other.Terms) != len(terms) || !(math.Abs(sum-want) <= 1e-8*scale) {
			t.Errorf("site %d: %d terms add up to %v, want %v", seed, len(other.Terms), sum, want)
		}
	}
	if priced < 20 {
		t.Errorf("only %d sites were priced", priced)
	}
}

func checkLines(t *testing.T, l *study.Ledger, money models.Economics) {
	t.Helper()
	factor := (1 - math.Pow(1+money.DiscountRate, -money.Lifetime)) / money.DiscountRate
	sum := 0.0
	for _, line := range l.Lines {
		if line.Known() {
			near(t, string(line.Item), line.LifetimeCost, line.Capital+factor*line.YearlyCost, 1e-9)
			sum += line.LifetimeCost
		}
	}
	near(t, "whole cost", l.WholeCost, sum, 1e-12)
	near(t, "share of revenue", l.ShareOfRevenue, sum/factor/l.Revenue, 1e-9)
}

func TestMoreBypassOrLongerStopsNeverGainEnergy(t *testing.T) {
	for seed := range 200 {
		source := testsite.New(seed)
		site := licensed(source).Site
		site.Bypass.Flow, site.Bypass.Open = 0.01*site.Plant.Discharge, someMonths(source)
		site.Stops = models.Stops{Months: someMonths(source), Hours: 1, Days: 1}
		if site.River.Known() {
			site.Plant.TakeShare = source.Between(0.3, 1)
		}
		lost := 0.0
		for step := range 10 {
			switch step % 5 {
			case 0:
				site.Bypass.Flow *= source.Between(1, 8)
			case 1:
				site.Bypass.Open[source.IntN(12)] = true
			case 2:
				site.Stops.Hours += source.Between(0, 11)
			case 3:
				site.Stops.Days += source.Between(0, 13)
			case 4:
				site.Bypass.BeyondResidual = true
			}
			e, err := objective.New(site)
			if err != nil {
				t.Fatal(err)
			}
			l := study.Ledger{Ledger: e.Ledger(&objective.Design{}, nil)}
			now := l.Line(objective.BypassWater).EnergyLoss + l.Line(objective.Stops).EnergyLoss
			if !(now >= lost*(1-1e-12) && now <= e.Production()*(1+1e-12)) {
				t.Fatalf("site %d, step %d: %v MWh are lost of %v, and %v were before",
					seed, step, now, e.Production(), lost)
			}
			lost = now
		}
	}
}

// mill earns 9.81·0.85·3 kW for 4500 hours at 80 a MWh from each m³/s.
func mill() *project.Project {
	site := models.NewSite(8, 6, 2)
	site.Plant.Head = 3
	return project.New(site)
}

const (
	millPerFlow = 9.81 * 0.85 * 3 / 1000 * 4500 * 80
	thirtyYears = 17.292033300664 // at 4 %, from the tables
)

func TestABypassFlowIsPricedWithoutANewSearch(t *testing.T) {
	p := mill()
	p.Site.Bypass.Capital = new(20000.0)
	addPosition(p, "more", term{"bypass.flow", func(s *models.Site) { s.Bypass.Flow = 0.6 }})
	c := compare(t, p)
	more := c.Positions[0]
	near(t, "the change", more.Change, (0.6-0.32)*millPerFlow*thirtyYears, 1e-9)
	if more.Search != c.Base.Search || more.Together != 0 {
		t.Errorf("it was searched again, or %v is left of one term", more.Together)
	}
	if !slices.ContainsFunc(more.Doubts,
		func(m message.Message) bool { return m.Code == "warning.same_bypass_capital" }) {
		t.Errorf("nothing warns that the bypass works cost the same: %v", more.Doubts)
	}
}

func TestAQuoteDoesNotMakeAStricterGapSeemToSave(t *testing.T) {
	p := mill()
	cheap := bid("bid", models.Inclined, 25, new(30000.0))
	cheap.Rack.Gap = 0.015
	p.Options = []project.Option{cheap}
	stricter := term{"fish.max_gap", func(s *models.Site) { s.Fish.MaxGap = 0.012 }}
	addPosition(p, "fine", stricter)
	side := compare(t, p).Positions[0]

	unbid := mill()
	near(t, "the gap's price", side.Terms[0].Change, afresh(t, changed(unbid, stricter))-afresh(t, unbid), 1e-9)
	if !side.OtherRacks() {
		t.Errorf("the change of %v is not told from the terms' %v", side.Change, side.Sum)
	}
}

func TestATermThatNothingMeetsHasNoPrice(t *testing.T) {
	p := mill()
	addPosition(p, "poor",
		term{"bypass.flow", func(s *models.Site) { s.Bypass.Flow = 0.6 }},
		term{"economics.budget", func(s *models.Site) { s.Economics.Budget = 100 }})
	side := compare(t, p).Positions[0]
	budget, flow := side.Terms[0], side.Terms[1]
	if side.Ledger != nil || !budget.Unmet ||
		!math.IsNaN(budget.Change) || !math.IsNaN(side.Together) || !(flow.Change > 0) {
		t.Errorf("ledger %v, terms %+v, together %v", side.Ledger, side.Terms, side.Together)
	}
}

func TestNoTermIsBlamedWhereTheSitesOwnAdmitNoRack(t *testing.T) {
	p := mill()
	p.Site.Economics.Budget = 100
	addPosition(p, "rich",
		term{"bypass.flow", func(s *models.Site) { s.Bypass.Flow = 0.6 }},
		term{"economics.budget", func(s *models.Site) { s.Economics.Budget = 1e6 }})
	side := compare(t, p).Positions[0]
	if side.Ledger == nil || len(side.Terms) != 2 {
		t.Fatalf("ledger %v, terms %+v", side.Ledger, side.Terms)
	}
	for _, term := range side.Terms {
		if term.Unmet || !math.IsNaN(term.Change) {
			t.Errorf("%+v", term)
		}
	}
}

func TestTheWaterIsPricedAStepAtATime(t *testing.T) {
	trade, err := open(t, mill(), study.Settings{}).Tradeoff(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	near(t, "a step more", trade.Water.Flows[0].WholeCost, 0.08*millPerFlow*thirtyYears, 1e-9)
	near(t, "a step less", trade.Water.Flows[1].Yearly, -0.08*millPerFlow, 1e-9)
	april, share := trade.Water.Months[3], 720.0/8766
	near(t, "April's bypass", april.Bypass.Yearly, 0.32*millPerFlow*share, 1e-9)
	// A stopped turbine loses neither bypass water nor head.
	headLoss := trade.LeastLifetime.EnergyCost
	near(t, "April's stop", april.Stop.Yearly, ((8-0.32)*millPerFlow-headLoss)*share, 1e-9)
}
