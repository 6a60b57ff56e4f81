package objective_test

import (
	"fmt"
	"log"
	"math"
	"testing"
	"time"

	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

var plainRack = models.Rack{
	Family: models.Inclined, Profile: models.RectangularBar(), Thickness: 0.01, BarDepth: 0.08, Gap: 0.01, Angle: 30,
}

func ledger(t *testing.T, site, today *models.Site) *objective.Ledger {
	t.Helper()
	e := evaluator(t, site)
	design, err := e.Evaluate(plainRack)
	if err != nil {
		t.Fatal(err)
	}
	return e.Ledger(design, evaluator(t, today))
}

// Four years with one leap day are four mean years, so the plain sum over their days is exact.
func TestLedgerMatchesADayByDaySum(t *testing.T) {
	const years, q, head, efficiency, bypass, take = 4, 8.0, 3.0, 0.85, 1.4, 0.7
	today := models.NewSite(q, 4, 2)
	today.Plant.Head, today.Plant.ResidualFlow, today.Plant.MinTurbineShare = head, 0.3, 0.15
	today.Economics.Price = models.Monthly{140, 140, 140, 70, 70, 70, 70, 70, 70, 70, 140, 140}
	today.Existing = &today.CoarseRack
	source := testsite.New(1)
	flows := map[time.Time]float64{}
	for day := time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2019+years; day = day.AddDate(0, 0, 1) {
		flows[day] = 5 * math.Exp(source.NormFloat64()+math.Cos(float64(day.YearDay())/58))
		month := &today.River.Record[day.Month()-1]
		*month = append(*month, models.Sample{Flow: flows[day], Hours: 24})
	}
	site := *today
	site.Plant.TakeShare = take
	site.Plant.ResidualByMonth = models.Monthly{0.2, 0.2, 0.2, 1, 1, 1, 2, 2, 1, 0.6, 0.6, 0.6}
	site.Bypass = models.Bypass{Flow: bypass, Open: [12]bool{2: true, 3: true, 6: true, 9: true, 10: true}}
	site.Stops = models.Stops{Months: [12]bool{10: true, 11: true}, Hours: 12, Days: 20}

	turbine := func(free float64) float64 {
		if free < 0.15*q {
			return 0
		}
		return min(q, free)
	}
	extraXi := plainRack.Loss(&site, 0).Total() - today.CoarseRack.Loss(&site, 0).Total()
	var revenue, residual, stops, bypassed, headLoss float64
	for day, river := range flows {
		month := day.Month() - 1
		perFlowAndMetre := 9.81 * efficiency * 24 / 1000 * today.Economics.Price[month] / years
		free := take * (river - site.Plant.ResidualByMonth[month])
		before, after := turbine(river-0.3), turbine(free)
		running := 1.0
		if day.Month() >= time.November {
			running -= 12.0 * 20 / (24 * 61)
		}
		revenue += before * head * perFlowAndMetre
		residual += (before - after) * head * perFlowAndMetre
		stops += (1 - running) * after * head * perFlowAndMetre
		if site.Bypass.Open[month] {
			bypassed += running * (after - turbine(min(free, river-bypass))) * head * perFlowAndMetre
		}
		velocity := after / (4 * 2)
		headLoss += running * after * extraXi * velocity * velocity / (2 * 9.81) * perFlowAndMetre
	}

	for _, river := range []models.River{site.River, site.River.Reduced()} {
		site.River = river
		l := ledger(t, &site, today)
		near(t, "revenue", l.Revenue, revenue)
		for i, want := range []float64{headLoss, bypassed, stops, residual} {
			near(t, string(l.Lines[2+i].Item), l.Lines[2+i].YearlyCost, want)
		}
		factor := (1 - math.Pow(1.04, -30)) / 0.04
		whole := 62144*(1+0.015*factor) + (headLoss+bypassed+stops+residual)*factor
		near(t, "whole cost", l.WholeCost, whole)
		near(t, "share of revenue", l.ShareOfRevenue, whole/factor/revenue)
	}
}

func TestLedgerWithoutFlowsNeverLosesMoreThanThePlantMakes(t *testing.T) {
	today := models.NewSite(8, 4, 2)
	today.Plant.Head, today.Plant.ResidualFlow = 3, 0.5
	const perFlow = 9.81 * 0.85 * 3 / 1000 * 4500 * 80 // a year, of 1 m³/s

	site := *today
	site.Plant.ResidualFlow = 0.2
	l := ledger(t, &site, today)
	near(t, "a lower residual flow", l.Lines[5].YearlyCost, -0.3*perFlow)
	near(t, "the bypass beyond it", l.Lines[3].YearlyCost, 0.12*perFlow)

	site.Plant.ResidualFlow, site.Bypass.Flow = 2.5, 320
	site.Stops = models.Stops{Months: site.Bypass.Open, Hours: 6}
	l = ledger(t, &site, today)
	near(t, "a higher residual flow", l.Lines[5].YearlyCost, 2*perFlow)
	near(t, "stops", l.Lines[4].YearlyCost, 1.5*perFlow)
	near(t, "a bypass that takes the rest", l.Lines[3].YearlyCost, 4.5*perFlow)
	near(t, "revenue", l.Revenue, 8*perFlow)
	for _, line := range l.Lines[2:] {
		near(t, "the energy of "+string(line.Item), line.EnergyLoss, line.YearlyCost/80)
	}
}

func TestLedgerSaysWhatIsUnknown(t *testing.T) {
	site := models.NewSite(8, 4, 2)
	l := ledger(t, site, site)
	for i, known := range []bool{true, false, true, false, false, false} {
		if l.Lines[i].Known() != known {
			t.Errorf("without a head or a bypass's capital, %+v", l.Lines[i])
		}
	}
	if !math.IsNaN(l.WholeCost) || !math.IsNaN(l.ShareOfRevenue) {
		t.Errorf("without a head the whole cost is %v, a share of %v", l.WholeCost, l.ShareOfRevenue)
	}
}

func TestKeepingTodaysRackCostsOnlyTheBypass(t *testing.T) {
	site := models.NewSite(8, 4, 2)
	site.Plant.Head, site.Existing, site.Bypass.Capital = 3, &plainRack, new(1000.0)
	site.Economics.DiscountRate = 0
	e := evaluator(t, site)
	l := e.Ledger(e.Existing(), nil)
	near(t, "rack and head loss", math.Abs(l.Lines[0].LifetimeCost)+math.Abs(l.Lines[2].LifetimeCost), 0)
	near(t, "whole cost", l.WholeCost, 1000*(1+30*0.015)+30*0.32*9.81*0.85*3/1000*4500*80)
}

// The plant earns 9.81·0.85·3·8 kW for 4500 hours at 80 a MWh. The bypass takes 4 % of that,
// and the stops half of November's 720 hours in 8766.
func ExampleEvaluator_Ledger() {
	site := models.NewSite(8, 4, 2) // made up
	site.Plant.Head = 3
	site.Stops = models.Stops{Months: [12]bool{10: true}, Hours: 12}
	evaluator, err := objective.New(site)
	if err != nil {
		log.Fatal(err)
	}
	design, err := evaluator.Evaluate(plainRack)
	if err != nil {
		log.Fatal(err)
	}
	ledger := evaluator.Ledger(design, nil)
	fmt.Printf("revenue %.0f a year\n", ledger.Revenue)
	for _, line := range ledger.Lines[3:5] {
		fmt.Printf("%s %.0f\n", line.Item, line.YearlyCost)
	}
	// Output:
	// revenue 72045 a year
	// bypass_water 2763
	// stops 2959
}
