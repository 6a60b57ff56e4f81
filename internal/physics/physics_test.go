package physics_test

import (
	"math"
	"testing"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// eachRack draws valid racks of every family, at sites of every kind.
func eachRack(t *testing.T, visit func(site *models.Site, rack models.Rack)) {
	t.Helper()
	count := 0
	for seed := range 700 {
		source := testsite.New(seed)
		site := source.Site()
		rack := source.Bid(site, models.Family(family.All[seed%len(family.All)].Name))
		if rack.Validate(site) == nil {
			visit(site, rack)
			count++
		}
	}
	if count < 500 {
		t.Errorf("only %d racks were valid", count)
	}
}

func same(a, b float64) bool { return math.Abs(a-b) <= 1e-12*max(math.Abs(a), math.Abs(b)) }

func TestEveryTunedFormEqualsItsFormula(t *testing.T) {
	compared := 0
	eachRack(t, func(site *models.Site, rack models.Rack) {
		s := physics.Of(site, rack)
		e, err := objective.New(site)
		if err != nil {
			t.Fatal(err)
		}
		// January stands for the year, so that the weight can be worked out from its flow and hours.
		_, cubes := site.TurbineFlow()
		s.Seasons = []physics.Season{{
			Clogging: 0.2, Price: 80, Weight: e.Weights()[0],
			Flow: math.Cbrt(cubes[0]), Hours: 744 * (1 - site.Stops.Shares()[0]),
		}}
		for _, symbol := range s.Book.Symbols() {
			forms := s.Forms(symbol)
			for _, other := range forms[min(1, len(forms)):] {
				compared++
				if !same(forms[0], other) {
					t.Fatalf("%s has the forms %v, for %+v", symbol, forms, rack)
				}
			}
		}
	})
	if compared < 4000 {
		t.Errorf("only %d forms were compared", compared)
	}
}

func TestTheDeclarationsAgreeWithThePlainGoOfModels(t *testing.T) {
	eachRack(t, func(site *models.Site, rack models.Rack) {
		s := physics.Of(site, rack)
		got, want := s.Geometry(), rack.Geometry(site)
		loss, wantLoss := s.Loss(), rack.Loss(site, 0)
		normal, guidance := rack.Velocities(site)
		for name, pair := range map[string][2]float64{
			"L": {got.BarLength, want.BarLength}, "W": {got.Spread, want.Spread}, "R": {got.RowLength, want.RowLength},
			"area": {got.Area, want.Area}, "footprint": {got.Footprint, want.Footprint}, "m": {got.Mass, want.Mass},
			"Ob": {got.BarBlockage, want.BarBlockage}, "Or": {got.RowBlockage, want.RowBlockage},
			"Og": {got.Blockage, want.Blockage}, "S": {got.RowShare, want.RowShare},
			"c": {got.RowCoefficient, want.RowCoefficient}, "Ds": {got.SpacerSize, want.SpacerSize},

			"span": {got.Beam.Span, want.Beam.Span}, "w": {got.Beam.Load, want.Beam.Load},
			"Mb": {got.Beam.Moment, want.Beam.Moment}, "D": {got.Beam.Size, want.Beam.Size},
			"least D": {got.Beam.Least, want.Beam.Least}, "Du": {got.Beam.Face, want.Beam.Face},

			"ξ": {loss.Total(), wantLoss.Total()}, "ξ of the bars": {loss.Bars, wantLoss.Bars},
			"ξ behind": {loss.Behind, wantLoss.Behind},
			"ξc":       {physics.CloggedLoss(site, rack, 0.3), rack.Loss(site, 0.3).Total()},
			"ΔH":       {s.Of("ΔH") / 1e3, site.HeadLoss(wantLoss.Total())},
			"Vn":       {s.Of("normal_velocity"), normal}, "Vt/Vn": {s.Of("guidance"), guidance},
		} {
			if !same(pair[0], pair[1]) {
				t.Fatalf("%s = %v, but models gives %v, for %+v", name, pair[0], pair[1], rack)
			}
		}
	})
}

func TestSpacersGoByTheBarUnlessTheyAreStated(t *testing.T) {
	for _, c := range []struct {
		of                   models.Family
		depth, own, site, mm float64
	}{
		{models.Horizontal, 0.04, 0, 0, 20}, // as in R13's rig
		{models.Inclined, 0.12, 0, 0, 40},
		{models.Vertical, 0.05, 0, 0, 40},
		{models.RoundBar, 0.01, 0, 0, 40},
		{models.Inclined, 0.04, 0, 0.04, 40},
		{models.Vertical, 0.04, 0.025, 0.04, 25},
	} {
		site := models.NewSite(10, 8, 2)
		if got := site.Structure.SpacerSize; math.Abs(got-0.04) > 1e-15 {
			t.Fatalf("a program reads the spacer size %v of a new site", got)
		}
		if c.site != 0 {
			site.Structure.SpacerSize = c.site
		}
		rack := models.Rack{Family: c.of, Thickness: 0.01, BarDepth: c.depth, Gap: 0.02, Angle: 60, SpacerSize: c.own}
		declared, plain := physics.Of(site, rack).Geometry().SpacerSize, rack.Geometry(site).SpacerSize
		if !same(declared, c.mm/1000) || !same(plain, c.mm/1000) {
			t.Errorf("%+v gives %v and %v", c, declared, plain)
		}
	}
}

func TestTodaysRackHasSpacersOf40mm(t *testing.T) {
	site := models.NewSite(10, 8, 2)
	site.Existing = &models.Rack{Family: models.Inclined, Thickness: 0.01, BarDepth: 0.05, Gap: 0.05, Angle: 45, SpacerRows: 5}
	today, _ := site.Today()
	if got := physics.Of(site, today).Of("S"); !same(got, 5*0.04/2) {
		t.Errorf("its rows block %v", got)
	}
}

// Bars 4 m long and 10 mm thick need ceil(4/0.7) = 6 spans.
func TestCountedSpacersLieOverTheBeams(t *testing.T) {
	site := models.NewSite(2, 8, 2)
	rack := models.Rack{Family: models.Inclined, Profile: models.RectangularBar(), Thickness: 0.01, BarDepth: 0.08, Gap: 0.02, Angle: 30}
	for supports, want := range []int{5, 5, 5, 7, 9, 5, 6} {
		rack.SupportRows, rack.SupportSize = supports, 0
		if got := physics.Of(site, rack).FewestSpacers(); got != want {
			t.Errorf("%d beams get %d spacer rows; want %d", supports, got, want)
		}
		rack.SupportSize = 0.1
		if got := physics.Of(site, rack).FewestSpacers(); got != 5 {
			t.Errorf("%d supports of a stated size get %d spacer rows", supports, got)
		}
	}
}
