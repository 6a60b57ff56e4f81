package constraints_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

func find(site *models.Site, rack models.Rack, name constraints.Name) constraints.Check {
	checks := constraints.Evaluate(site, rack)
	return checks[slices.IndexFunc(checks, func(c constraints.Check) bool { return c.Name == name })]
}

func plain(of models.Family, angle float64) models.Rack {
	return models.Rack{Family: of, Profile: models.RectangularBar(), Thickness: 0.01, BarDepth: 0.08, Gap: 0.02, Angle: angle}
}

func TestSteepestAnglesOfThePapers(t *testing.T) {
	for _, c := range []struct {
		source     string
		family     models.Family
		velocities models.Velocities
		v1, want   float64
	}{
		{"R13 §5", models.Inclined, models.Measured, 0.6, 25},
		{"R13 §5", models.Inclined, models.Measured, 0.9, 25},
		{"atan ½ = 26.57°", models.Inclined, models.Geometric, 0.6, 26},
		{"L22 §4.3", models.Horizontal, models.Measured, 0.3, 45},
		{"L22 §4.3", models.Horizontal, models.Measured, 0.7, 45},
		{"L22 §4.3", models.Horizontal, models.Measured, 0.8, 38},
		{"L22 §4.3", models.Horizontal, models.Measured, 0.9, 33},
	} {
		site := models.NewSite(8*c.v1, 4, 2)
		site.Fish.Velocities = c.velocities
		steepest := 0.0
		for angle := 10.0; angle <= 90; angle++ {
			if rack := plain(c.family, angle); find(site, rack, constraints.Guidance).Pass() && find(site, rack, constraints.NormalVelocity).Pass() {
				steepest = angle
			}
		}
		if steepest != c.want {
			t.Errorf("%s at %v m/s: %v°, want %v° (%s)", c.family, c.v1, steepest, c.want, c.source)
		}
	}
}

func TestValuesByHand(t *testing.T) {
	site := models.NewSite(8, 4, 2) // V1 = 1 m/s
	site.Channel.Length, site.Fish.MaxApproachVelocity, site.Structure.MaxReach = 10, 0.5, 10
	inclined := plain(models.Inclined, 30) // bars 4 m long, on a tube of 280 mm, as 270 would take 148 MPa
	inclined.SpacerRows, inclined.SupportRows = 7, 1
	staggered := plain(models.Streamwise, 45)
	staggered.Profile, staggered.BarDepth = models.HydrodynamicBar(), 0.05
	for _, c := range []struct {
		rack models.Rack
		name constraints.Name
		want float64
	}{
		{inclined, constraints.ApproachVelocity, 1},
		{inclined, constraints.Footprint, 3.4641},
		{inclined, constraints.Slenderness, 8},
		{inclined, constraints.FreeLength, 50},
		{inclined, constraints.Vibration, 6.3359},      // 3.5651·0.0028868/0.25·√(210e9/9850) = 190.08 Hz, over 30 Hz
		{inclined, constraints.Bending, 27.591},        // 588.6·4/8 Nm over 1.0667e-5 m³
		{inclined, constraints.RowShare, 0.28},         // (0.28 + 0.28)/2
		{inclined, constraints.SupportBending, 132.35}, // 1.25·19620·2·4²/8 Nm over 0.033762·0.28³ m³
		{inclined, constraints.Reach, 4},
		{staggered, constraints.Overlap, 30},             // 30 mm/tan 45°
		{staggered, constraints.Gap, 22},                 // 20 + 10·(1 − √(1 − 0.36))
		{staggered, constraints.NormalVelocity, 0.84853}, // 1.2·sin 45°
	} {
		if got := find(site, c.rack, c.name).Value; math.Abs(got/c.want-1) > 1e-4 {
			t.Errorf("%s = %.6g, want %v", c.name, got, c.want)
		}
	}
}

func TestRowsAreEnoughAndNoneIsSpare(t *testing.T) {
	for seed := range 2000 {
		source := testsite.New(seed)
		site := source.Site()
		rack := constraints.WithFewestRows(site, source.Rack([]models.Family{models.Inclined, models.Horizontal, models.Perpendicular, models.RoundBar}[seed%4]))
		held := func(r models.Rack) bool {
			return find(site, r, constraints.FreeLength).Pass() && find(site, r, constraints.Vibration).Pass()
		}
		carried := func(r models.Rack) bool { return find(site, r, constraints.Bending).Pass() }
		fewer := rack
		step := rack.SupportRows + 1 // a row less in each span, so that one still lies over each beam
		if site.Structure.SupportSize != 0 {
			step = 1
		}
		fewer.SpacerRows, fewer.SupportRows = rack.SpacerRows-step, rack.SupportRows-1
		if (rack.SpacerRows+1)%step != 0 {
			t.Fatalf("site %d: the rows of %+v miss its beams", seed, rack)
		}
		if !held(rack) || !carried(rack) || fewer.SpacerRows >= 0 && held(fewer) || rack.SupportRows > 0 && carried(fewer) {
			t.Fatalf("site %d: %+v", seed, rack)
		}
	}
}

func TestASpanExactlyOnItsLimitNeedsNoExtraRow(t *testing.T) {
	// 2.1 m is three spans of 70 × 10 mm.
	if got := constraints.WithFewestRows(models.NewSite(2, 4, 2.1), plain(models.Streamwise, 45)).SpacerRows; got != 2 {
		t.Errorf("%d spacer rows, want 2", got)
	}
}

// At 25°, Raynal et al. 2013 measured Vn = 0.55·V1 and Vt/Vn = 2.
func ExampleEvaluate() {
	site := models.NewSite(8, 4, 2) // made up; V1 = 1 m/s
	rack := models.Rack{Family: models.Inclined, Profile: models.RectangularBar(), Thickness: 0.01, BarDepth: 0.08, Gap: 0.02, Angle: 25}
	for _, check := range constraints.Evaluate(site, constraints.WithFewestRows(site, rack))[:3] {
		fmt.Printf("%s %.2f %v\n", check.Name, check.Value, check.Pass())
	}
	// Output:
	// gap 20.00 true
	// normal_velocity 0.55 false
	// guidance 2.00 true
}

func TestImpossibleRacksFail(t *testing.T) {
	site := models.NewSite(4, 4, 2)
	good := constraints.WithFewestRows(site, plain(models.Inclined, 25))
	if got := constraints.Violation(constraints.Evaluate(site, good)); got != 0 {
		t.Fatalf("the sound rack violates by %v", got)
	}
	for i, spoil := range []func(*models.Rack){
		func(r *models.Rack) { r.Family = "inclnied" },
		func(r *models.Rack) { *r = models.Rack{} },
		func(r *models.Rack) { r.Gap = -0.02 },
		func(r *models.Rack) { r.Gap = math.NaN() },
		func(r *models.Rack) { r.Thickness = math.Inf(1) },
		func(r *models.Rack) { r.BarDepth = -0.08 },
		func(r *models.Rack) { r.Angle = 205 },
		func(r *models.Rack) { r.SpacerRows = -3 },
		func(r *models.Rack) { r.Profile = models.Profile{} },
	} {
		rack := good
		spoil(&rack)
		checks := constraints.Evaluate(site, rack)
		if !(constraints.Violation(checks) > 0) || slices.ContainsFunc(checks, constraints.Check.Pass) {
			t.Errorf("rack %d gives %+v", i, checks)
		}
	}
	for _, site := range []*models.Site{nil, {}, models.NewSite(-4, 4, 2), models.NewSite(math.NaN(), 4, 2)} {
		if checks := constraints.Evaluate(site, good); !(constraints.Violation(checks) > 0) {
			t.Errorf("an impossible site gives %+v", checks)
		}
	}
}
