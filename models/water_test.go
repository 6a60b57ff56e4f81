package models_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

func TestStopsAreSpreadOverTheirMonths(t *testing.T) {
	autumn := [12]bool{9: true, 10: true}
	shares := models.Stops{Months: autumn, Hours: 12, Days: 20}.Shares()
	near(t, "October", shares[9], 0.5*20/61)
	near(t, "December", shares[11], 0)
	near(t, "every day, all day", models.Stops{Months: autumn}.Shares()[10], 1)
	near(t, "a leap February", models.Stops{Months: [12]bool{1: true}, Days: 29}.Shares()[1], 1)
}

func TestQnOfACurveAndOfARecord(t *testing.T) {
	site := models.NewSite(4, 4, 2)
	site.River.Curve = []models.CurvePoint{{Exceedance: 0.2, Flow: 11}, {Exceedance: 0.7, Flow: 1}}
	for share, want := range map[float64]float64{0.1: 11, 0.45: 6, 0.95: 1} {
		site.Plant.ResidualExceedance = share
		near(t, "the curve's Qn", site.ResidualFlows()[4], want)
	}
	site.River = models.River{}
	for flow := 1; flow <= 100; flow++ {
		month := &site.River.Record[flow%12]
		*month = append(*month, models.Sample{Flow: 10 + float64(flow)/100, Hours: 24})
	}
	// 95 of the 100 days exceed the fifth lowest.
	for share, want := range map[float64]float64{0.95: 10.05, 0.949: 10.06, 0.001: 11, 1: 10.01} {
		site.Plant.ResidualExceedance = share
		near(t, "the record's Qn", site.ResidualFlows()[4], want)
	}
}

func TestAMonthWithoutDataTakesTheRecordUnderItsOwnResidualFlow(t *testing.T) {
	site := models.NewSite(4, 4, 2)
	site.River.Record[0] = []models.Sample{{Flow: 3, Hours: 1}}
	site.Plant.ResidualByMonth = models.Monthly{0: 0.5, 1: 2}
	mean, _ := site.TurbineFlow()
	near(t, "January", mean[0], 2.5)
	near(t, "February", mean[1], 1)
	near(t, "March", mean[2], 3)
}

// drawTerms gives a site water terms of every kind.
func drawTerms(s testsite.Source, site *models.Site) {
	q := site.Plant.Discharge
	for month := range 12 {
		site.Plant.ResidualByMonth[month] = s.Between(0, 0.3) * q
	}
	site.Plant.TakeShare = min(1, s.Between(0.3, 1.3))
	site.Plant.MinTurbineShare = max(0, s.Between(-0.2, 0.4))
	site.Bypass.Share, site.Bypass.BeyondResidual = s.Between(0.01, 0.9), s.IntN(3) == 0
}

// The curve's exact integral, the plain sum over a fine record of that curve, and the reduced record are three ways.
func TestCurveRecordAndReductionAgree(t *testing.T) {
	const steps = 4000
	for seed := range 20 {
		s := testsite.New(seed)
		curve := models.NewSite(10, 8, 2)
		drawTerms(s, curve)
		record := *curve
		high, low := s.Between(8, 60), s.Between(0, 3)
		curve.River.Curve = []models.CurvePoint{{Flow: high}, {Exceedance: 1, Flow: low}}
		samples := make([]models.Sample, steps)
		for i, place := range s.Perm(steps) {
			samples[i] = models.Sample{Flow: low + (high-low)*(float64(place)+0.5)/steps, Hours: 0.25}
		}
		for month := range 11 {
			record.River.Record[month] = samples
		}
		reduced := record
		reduced.River = record.River.Reduced()

		figures := func(site *models.Site) []float64 {
			mean, cube := site.TurbineFlow()
			bypassed := site.BypassedFlow()
			for month := range cube {
				cube[month] /= 100 // to the scale of Q
			}
			return slices.Concat(mean[:], cube[:], bypassed[:])
		}
		exact, summed, fast := figures(curve), figures(&record), figures(&reduced)
		for i, want := range summed {
			if !(math.Abs(exact[i]-want) < 2e-3 && math.Abs(fast[i]-want) < 1e-11) {
				t.Fatalf("seed %d, figure %d: the sum gives %v, the curve %v, the reduction %v", seed, i, want, exact[i], fast[i])
			}
		}
	}
}

func TestAReducedRiverFollowsANewRecordAndHidesNoFault(t *testing.T) {
	site := models.NewSite(4, 4, 2)
	site.River.Record[0] = []models.Sample{{Flow: 3, Hours: 1}, {Flow: -2, Hours: 1}, {Flow: 1e9, Hours: 2}}
	site.River = site.River.Reduced()
	mean, _ := site.TurbineFlow()
	near(t, "mean", mean[0], (3+2*4)/4.0)

	site.River.Record[0] = []models.Sample{{Flow: 2, Hours: 1}}
	mean, _ = site.TurbineFlow()
	near(t, "mean of the new record", mean[0], 2)

	site.River.Record[3] = []models.Sample{{Flow: math.NaN(), Hours: 1}}
	site.River = site.River.Reduced()
	if site.Validate() == nil {
		t.Error("a flow that is no number passed")
	}
}

func TestImpossibleWaterTerms(t *testing.T) {
	november := [12]bool{10: true}
	for want, change := range map[string]func(*models.Site){
		"stops.hours: 25":           func(s *models.Site) { s.Stops = models.Stops{Months: november, Hours: 25} },
		"stops.days: 31":            func(s *models.Site) { s.Stops = models.Stops{Months: november, Days: 31} },
		"stops.months":              func(s *models.Site) { s.Stops.Hours = 12 },
		"plant.residual_flow: Q95":  func(s *models.Site) { s.Plant.ResidualExceedance = 0.95 },
		"plant.residual_flow: Q347": func(s *models.Site) { s.Plant.ResidualExceedance = 3.47 },
		"plant.residual_flow: -1":   func(s *models.Site) { s.Plant.ResidualByMonth[2] = -1 },
		"plant.take_share: a share": func(s *models.Site) { s.Plant.TakeShare = 0.5 },
		"plant.take_share: 50":      func(s *models.Site) { s.Plant.TakeShare = 50 },
		"bypass.capital":            func(s *models.Site) { s.Bypass.Capital = new(-1.0) },
	} {
		site := models.NewSite(4, 4, 2)
		change(site)
		if err := site.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error %q lacks %q", err, want)
		}
	}
}
