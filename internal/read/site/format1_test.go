package site

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

func TestFormat1KeepsItsMeaning(t *testing.T) {
	p, err := Load(t.Context(), "testdata/format1.yaml", Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	var (
		rectangular = models.Profile{Name: "rectangular", A: 3.85, K: 2.89, Skew: 1.69, KF: 2.42, Section: "rectangle", CostFactor: 1}
		hydro       = models.Profile{Name: "hydrodynamic", A: 2.10, K: 1.70, Skew: 2.78, KF: 1.03, Section: "ellipse", CostFactor: 1.4}
		teardrop    = models.Profile{Name: "teardrop", A: 1.3, K: 1.70, Skew: 2.78, KF: 1.03, Section: "ellipse", CostFactor: 1.4}
		wedge       = models.Profile{Name: "wedge", A: 2.5, K: 2.2, Skew: 1.9, KF: 1.5, Section: "rectangle", CostFactor: 1}
		roundBar    = models.Profile{Name: "round", KF: 1.79, Section: "circle", CostFactor: 1}
		round       = models.RowShape{Name: "round", Coefficient: 1.79, CostFactor: 1.1}
		square      = models.RowShape{Name: "rectangular", Coefficient: 2.42, CostFactor: 1, Box: true}
		profiled    = models.RowShape{Name: "profiled", Coefficient: 1.03, CostFactor: 1.8}
		oval        = models.RowShape{Name: "oval", Coefficient: 1.2, CostFactor: 1.7}
		capital     = 610000.0
	)
	equal(t, "site", *p.Site, models.Site{
		Name:    "Frozen Mill",
		Plant:   models.Plant{Discharge: 50, Head: 5, Efficiency: 0.9, ResidualFlow: 2.5, MinTurbineShare: 0.15, FullLoadHours: 5200},
		Channel: models.Channel{Width: 16, Depth: 4, Length: 30},
		River: models.River{Curve: []models.CurvePoint{
			{Exceedance: 0, Flow: 210}, {Exceedance: 0.1, Flow: 95}, {Exceedance: 0.5, Flow: 42}, {Exceedance: 1, Flow: 9},
		}},
		Clogging: models.Monthly{0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12},
		Fish: models.Fish{
			Species: []models.Species{"smolt", "silver-eel-50cm"}, Length: 0.18, MaxGap: 0.018, MaxNormalVelocity: 0.55,
			MaxApproachVelocity: 0.9, MinGuidanceInclined: 1.9, MinGuidanceAngled: 1.1, Velocities: "geometric",
		},
		Bypass: models.Bypass{Share: 0.03, Open: [12]bool{2: true, 3: true, 9: true}, VelocityFactor: 1.2},
		Structure: models.Structure{
			DifferentialHead: 1.5, AllowableStress: 160e6, MaxSlenderness: 14, MaxFreeLength: 90, VibrationMargin: 1.4,
			Strouhal: 0.18, SpacerSize: 0.030, SupportSize: 0.120, Frame: 0.025, PierSize: 0.2, PierCoefficient: 1.03,
		},
		Economics: models.Economics{
			Currency: "CHF", Price: models.AllYear(95), DiscountRate: 0.03, Lifetime: 40, Maintenance: 0.02,
			Fixed: 50000, PerArea: 2400, PerKg: 7.5, PerSpacerMetre: 70, PerSupportMetre: 450, PerPierMetre: 1500,
		},
		Existing: &models.Rack{
			Family: "vertical", Profile: wedge, Thickness: 0.012, BarDepth: 0.1, Gap: 0.07, Angle: 75,
			SpacerRows: 2, SpacerShape: oval, SupportRows: 1, SupportShape: round,
		},
		ExistingClogging: models.AllYear(0.05),
		CoarseRack: models.Rack{
			Family: "vertical", Profile: rectangular, Thickness: 0.01, Gap: 0.08, Angle: 90, SpacerShape: round, SupportShape: square,
		},
	})
	equal(t, "space", p.Space, search.Space{
		Families: []models.Family{"inclined", "horizontal", "cable"}, Profiles: []models.Profile{hydro, teardrop}, Round: roundBar,
		Thicknesses: []float64{0.006, 0.0075}, BarDepths: []float64{0.05, 0.07}, MinGap: 0.012, GapStep: 0.0005, AngleStep: 2.5,
		SpacerShapes: []models.RowShape{round, oval}, SupportShapes: []models.RowShape{profiled}, Extrapolate: true, Bays: []float64{2, 3, 4, 6},
	})
	equal(t, "options", p.Options, []project.Option{
		{Name: "Bid A", Capital: &capital, BestPiers: true, Rack: models.Rack{
			Family: "inclined", Profile: teardrop, Thickness: 0.008, BarDepth: 0.06, Gap: 0.017, Angle: 25,
			SpacerRows: 12, SpacerShape: oval, SupportRows: 4, SupportShape: profiled,
		}},
		{Name: "Fence", FewestSpacers: true, FewestSupports: true, BestPiers: true, Rack: models.Rack{
			Family: "cable", Profile: roundBar, Thickness: 0.008, BarDepth: 0.008, Gap: 0.016, Angle: 30,
			SpacerShape: round, SupportShape: square,
		}},
	})
	equal(t, "measurements", p.Measurements, []project.Measurement{{Discharge: 40, HeadLoss: 0.06, Depth: 3.9}, {Discharge: 25, HeadLoss: 0.022}})
	equal(t, "risk", p.Risk, project.Risk{
		Formula: []project.FormulaRange{
			{Family: "inclined", Range: 0.1}, {Family: "horizontal", Range: 0.2}, {Family: "perpendicular", Range: 0.6},
			{Family: "streamwise", Range: 0.4}, {Family: "round-bar", Range: 0.35}, {Family: "cable", Range: 0.45}, {Family: "vertical"},
		},
		Clogging: 0.05, Price: 0.5, Flow: 0.15, Civil: 0.4, Steel: 0.2,
	})
}

func TestFormat1KeepsItsFlowSettings(t *testing.T) {
	dir := t.TempDir()
	book := excelize.NewFile()
	if _, err := book.NewSheet("Daily"); err != nil {
		t.Fatal(err)
	}
	for i, row := range [][]string{
		{"Station", "Datum", "Zufluss", "Abfluss"},
		{"0042", "01/02/2020", "9", "1500,5"},
		{"0042", "02/02/2020", "9", "2500,5"},
		{"0042", "03/02/2020", "9", "3500,5"},
		{"0043", "01/02/2020", "9", "7"},
	} {
		if err := book.SetSheetRow("Daily", "A"+string(rune('1'+i)), &row); err != nil {
			t.Fatal(err)
		}
	}
	if err := book.SaveAs(filepath.Join(dir, "gauge.xlsx")); err != nil {
		t.Fatal(err)
	}
	p, err := Load(t.Context(), write(t, dir, "site.yaml", contentOf(t, "testdata/format1-gauge.yaml")), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	// Three days of February, in l/s and doubled.
	wantFlows(t, p.Site.River.Record[1], 3.001, 5.001, 7.001)
}

// A key that joins the format later needs a frozen file of its own.
func TestFrozenFilesUseEveryKey(t *testing.T) {
	var used []keyPath
	frozen, _ := filepath.Glob("testdata/format*.yaml")
	for _, path := range frozen {
		root, err := parse(path, contentOf(t, path))
		if err != nil {
			t.Fatal(err)
		}
		used = append(used, keysIn(root, "")...)
	}
	for _, key := range everyKey() {
		if !slices.Contains(used, key) {
			t.Errorf("no frozen file has %s", key)
		}
	}
}

func everyKey() []keyPath {
	var keys []keyPath
	walk(newReader("", "").keys(), "", func(key keyPath, _ field) { keys = append(keys, key) })
	return keys
}

func keysIn(n *node, within keyPath) []keyPath {
	var keys []keyPath
	for _, item := range n.items {
		keys = append(keys, keysIn(item, within+"[]")...)
	}
	for _, p := range n.pairs {
		key := within.child(p.key.text)
		if within == "profiles" || within == "row_shapes" {
			key = within.child("NAME")
		}
		keys = append(append(keys, key), keysIn(p.value, key)...)
	}
	return keys
}

func TestNewerFormatIsRefusedBeforeItsKeys(t *testing.T) {
	_, err := load(t.Context(), "site.yaml", "turbines: 3\nformat: 2\n", Overrides{})
	equal(t, "problems", strings.Join(linesOf(t, err), "\n"), "site.yaml:2:9: format 2 needs a newer fishrack; this release reads format 1")
}
