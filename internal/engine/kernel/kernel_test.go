package kernel_test

import (
	"math"
	"testing"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

const count = 75 // no multiple of the vector length

func evaluator(t *testing.T, site *models.Site) *objective.Evaluator {
	t.Helper()
	e, err := objective.New(site)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// eachBatch draws sites, and at each a batch of every family with the fewest rows.
func eachBatch(sites int, visit func(source testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch)) {
	for seed := range sites {
		source := testsite.New(seed)
		site := source.Site()
		for _, spec := range family.All {
			racks, batch := make([]models.Rack, count), kernel.NewBatch(count)
			batch.Len = count
			for i := range racks {
				racks[i] = source.Rack(models.Family(spec.Name))
				if i < 4 {
					racks[i].Angle = []float64{25, 45, 90, 10}[i] // on the limits and the ends
				}
				bay := source.Between(1, 8)
				if i >= 4 && i < 8 {
					bay = racks[i].Geometry(site).RowLength / float64(i-3) // on a step in the number of piers
				}
				racks[i] = physics.Sized(site, racks[i], bay)
				batch.SetGiven(i, site, &racks[i])
				batch.Columns[kernel.Bay][i] = bay
			}
			visit(source, site, racks, batch)
		}
	}
}

func agree(t *testing.T, what string, rack models.Rack, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-12*want) {
		t.Fatalf("%s = %v, want %v, for %+v", what, got, want, rack)
	}
}

func TestAgreesWithTheReadableFormulas(t *testing.T) {
	compliant, blocked := 0, 0
	eachBatch(100, func(_ testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch) {
		e := evaluator(t, site)
		got := kernel.New(site, e.Weights(), racks[0].Family, kernel.Mode{}).Runner(count).Run(batch)
		for i, rack := range racks {
			want, err := e.Evaluate(rack)
			if (err != nil) != (got.Violation[i] >= kernel.Blocked) {
				t.Fatalf("violation = %v but error = %v, for %+v", got.Violation[i], err, rack)
			}
			if err != nil {
				blocked++
				continue
			}
			agree(t, "energy cost", rack, got.EnergyCost[i], want.EnergyCost)
			agree(t, "capital", rack, got.Capital[i], want.Capital)
			agree(t, "lifetime cost", rack, got.LifetimeCost[i], want.LifetimeCost)
			agree(t, "1 + violation", rack, 1+got.Violation[i], 1+constraints.Violation(want.Checks))
			if want.Compliant() != (got.Violation[i] == 0) {
				t.Fatalf("violation = %v, but the checks are %+v", got.Violation[i], want.Checks)
			}
			if want.Compliant() {
				compliant++
			}
		}
	})
	if compliant < 1000 || blocked == 0 {
		t.Errorf("only %d compliant and %d blocked racks were drawn", compliant, blocked)
	}
}

// Each site is tuned so that a rack's beam, or its count of rows, sits on a step or just either side of it.
func TestAgreesAtTheStepsInSizeAndCount(t *testing.T) {
	steps := 0
	eachBatch(20, func(_ testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch) {
		e := evaluator(t, site)
		for i, rack := range racks[:12] {
			d, err := e.Evaluate(rack)
			if err != nil {
				continue
			}
			for _, c := range d.Checks {
				for _, off := range []float64{1 - 3e-9, 1, 1 + 3e-9} {
					tuned := *site
					switch c.Name {
					case constraints.SupportBending, constraints.Bending:
						tuned.Structure.AllowableStress = c.Value * 1e6 * off
					case constraints.FreeLength:
						tuned.Structure.MaxFreeLength = c.Value * off
					default:
						continue
					}
					e, err := objective.New(&tuned)
					if err != nil {
						continue
					}
					if want, err := e.Evaluate(physics.Sized(&tuned, rack, batch.Columns[kernel.Bay][i])); err == nil {
						got := kernel.New(&tuned, e.Weights(), rack.Family, kernel.Mode{}).Runner(count).Run(batch)
						agree(t, "capital", want.Rack, got.Capital[i], want.Capital)
						agree(t, "energy cost", want.Rack, got.EnergyCost[i], want.EnergyCost)
						steps++
					}
				}
			}
		}
	})
	if steps < 5000 {
		t.Errorf("only %d steps were tried", steps)
	}
}

func TestScenariosEqualChangedSites(t *testing.T) {
	eachBatch(10, func(source testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch) {
		c := &batch.Columns
		for i := range racks {
			if family.Named(racks[i].Family).Sized {
				racks[i].SpacerRows += i % 3
				c[kernel.SpacerRows][i] = float64(racks[i].SpacerRows)
			}
			c[kernel.CloggingShift][i] = source.Between(-0.3, 0.7)
			c[kernel.CivilFactor][i], c[kernel.SteelFactor][i] = source.Between(0.5, 2), source.Between(0.5, 2)
		}
		mode := kernel.Mode{GivenRows: true, Scenarios: true}
		got := kernel.New(site, evaluator(t, site).Weights(), racks[0].Family, mode).Runner(count).Run(batch)
		for i, rack := range racks {
			changed := *site
			for month, share := range site.Clogging {
				changed.Clogging[month] = min(max(share+c[kernel.CloggingShift][i], 0), 0.9)
			}
			costs, civil, steel := &changed.Economics, c[kernel.CivilFactor][i], c[kernel.SteelFactor][i]
			perArea, _ := costs.PerAreaOf(rack.Family)
			costs.SetPerArea(rack.Family, perArea*civil)
			costs.Fixed, costs.PerArea, costs.PerPierMetre = costs.Fixed*civil, costs.PerArea*civil, costs.PerPierMetre*civil
			costs.PerKg, costs.PerSpacerMetre, costs.PerSupportMetre = costs.PerKg*steel, costs.PerSpacerMetre*steel, costs.PerSupportMetre*steel
			if want, err := evaluator(t, &changed).Evaluate(rack); err == nil {
				agree(t, "energy cost", rack, got.EnergyCost[i], want.EnergyCost)
				agree(t, "capital", rack, got.Capital[i], want.Capital)
			}
		}
	})
}

func TestLossAloneOnBothMachines(t *testing.T) {
	eachBatch(10, func(_ testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch) {
		program := kernel.Loss(site, racks[0].Family, 0.2)
		fast, plain := make([]float64, count), make([]float64, count)
		program.Machine().Run(count, batch.Columns[:], [][]float64{fast})
		vecmath.Paths()[len(vecmath.Paths())-1].Machine(program).Run(count, batch.Columns[:], [][]float64{plain})
		for i, rack := range racks {
			if rack.Validate(site) == nil {
				agree(t, "ξ", rack, fast[i], rack.Loss(site, 0.2).Total())
				agree(t, "ξ in plain Go", rack, plain[i], rack.Loss(site, 0.2).Total())
			}
		}
	})
}

func TestRunAllocatesNothing(t *testing.T) {
	eachBatch(1, func(_ testsite.Source, site *models.Site, racks []models.Rack, batch *kernel.Batch) {
		runner := kernel.New(site, evaluator(t, site).Weights(), racks[0].Family, kernel.Mode{}).Runner(count)
		if n := testing.AllocsPerRun(3, func() { runner.Run(batch) }); n != 0 {
			t.Errorf("%s: %v allocations", racks[0].Family, n)
		}
	})
}
