package search_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

var (
	objectives = []objective.Objective{objective.Energy, objective.Lifetime}
	methods    = []search.Method{search.Auto, search.Hybrid, search.Genetic, search.NelderMead, search.Exhaustive}
)

func optimise(t *testing.T, site *models.Site, space search.Space, method search.Method) *search.Result {
	t.Helper()
	result, err := search.Optimise(t.Context(), site, space, search.Settings{Method: method, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func smallSpace() search.Space {
	space := search.DefaultSpace()
	space.Thicknesses, space.BarDepths = []float64{0.006, 0.012}, []float64{0.05, 0.1}
	space.GapStep, space.AngleStep = 0.004, 5
	return space
}

// everyDesign lists a family of smallSpace with plain loops and the readable formulas.
func everyDesign(t *testing.T, site *models.Site, of models.Family) []*objective.Design {
	t.Helper()
	evaluator, err := objective.New(site)
	if err != nil {
		t.Fatal(err)
	}
	space := smallSpace()
	var bars []models.Rack
	for _, b := range space.Thicknesses {
		if family.Named(of).RoundOnly {
			bars = append(bars, models.Rack{Profile: space.Round, Thickness: b, BarDepth: b})
			continue
		}
		for _, profile := range space.Profiles {
			for _, p := range space.BarDepths {
				bars = append(bars, models.Rack{Profile: profile, Thickness: b, BarDepth: p})
			}
		}
	}
	gaps := []float64{site.Fish.GapLimit()}
	for mm := 10.0; mm/1000 < gaps[0]; mm += 4 {
		gaps = append(gaps, mm/1000)
	}
	bays := space.Bays
	if of == models.Perpendicular {
		bays = []float64{6}
	}
	var designs []*objective.Design
	lowRatio, highRatio := of.TestedGapRatios()
	low, high := of.TestedAngles()
	for _, rack := range bars {
		rack.Family, rack.SpacerShape = of, space.SpacerShapes[0]
		for _, rack.Gap = range gaps {
			if ratio := rack.Gap / rack.Thickness; ratio < lowRatio-1e-9 || ratio > highRatio+1e-9 {
				continue
			}
			for rack.Angle = low; rack.Angle <= high; rack.Angle += 5 {
				for _, rack.SupportShape = range space.SupportShapes {
					var previous models.Rack
					for _, bay := range bays {
						sized := physics.Sized(site, rack, bay)
						if sized == previous { // most bays give the piers of the one before
							continue
						}
						previous = sized
						if d, err := evaluator.Evaluate(sized); err == nil {
							if last := &d.Checks[len(d.Checks)-1]; last.Name == constraints.RowShare && site.Structure.SupportSize == 0 {
								last.Limit = 1.0 / 3
							}
							designs = append(designs, d)
						}
					}
				}
			}
		}
	}
	return designs
}

func same(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Max(a, b) }

// The loops take nearly all the time, so one listing of the designs serves the optimum and the front.
func TestTheSweepAndTheFrontEqualPlainLoops(t *testing.T) {
	t.Parallel()
	rejected, points := 0, 0
	for seed := range 50 {
		site := testsite.New(seed).Site()
		onFront := smallSpace().Families[:1+seed%6]
		var compliant []*objective.Design
		for _, f := range optimise(t, site, smallSpace(), search.Exhaustive).Families {
			designs := everyDesign(t, site, f.Family)
			for _, d := range designs {
				if d.Compliant() && slices.Contains(onFront, f.Family) {
					compliant = append(compliant, d)
				}
			}
			for _, o := range objectives {
				var want *objective.Design
				for _, d := range designs {
					if d.Compliant() && (want == nil || o.Better(d, want)) {
						want = d
					}
				}
				if got := f.Best(o); (got == nil) != (want == nil) || got != nil && !(same(o.Of(got), o.Of(want)) && same(got.Capital, want.Capital)) {
					t.Fatalf("site %d, %s, %s: got %+v, want %+v", seed, f.Family, o, got, want)
				}
			}
			if f.Closest != nil {
				rejected++
				got := constraints.Violation(f.Closest.Checks)
				for _, d := range designs {
					if other := constraints.Violation(d.Checks); other < got && !same(other, got) {
						t.Fatalf("site %d, %s: the closest violates by %v, but %+v by %v", seed, f.Family, got, d.Rack, other)
					}
				}
			}
		}
		if seed < 25 {
			points += checkFront(t, seed, onFront, compliant)
		}
	}
	if rejected < 10 || points < 500 {
		t.Errorf("only %d families were rejected, and the fronts held %d points", rejected, points)
	}
}

func TestHybridFindsTheOptimum(t *testing.T) {
	t.Parallel()
	var hits, families [2]int
	for seed := range 200 {
		site, space := testsite.New(seed).Site(), search.DefaultSpace()
		proof, found := optimise(t, site, space, search.Exhaustive), optimise(t, site, space, search.Hybrid)
		for i, f := range found.Families {
			for k, o := range objectives {
				got, want := f.Best(o), proof.Families[i].Best(o)
				if got != nil && (want == nil || !got.Compliant() || o.Of(got) < o.Of(want)*(1-2e-9)) {
					t.Fatalf("site %d: hybrid gives %+v, against the proof's %+v", seed, got, want)
				}
				if want != nil {
					families[k]++
					if got != nil && o.Of(got) <= 1.001*o.Of(want) {
						hits[k]++
					}
				}
			}
		}
	}
	for k, o := range objectives {
		t.Logf("%s: %d of %d families within 0.1 %%", o, hits[k], families[k])
		if families[k] < 600 || 100*hits[k] < 99*families[k] {
			t.Errorf("%s: below 99 %%", o)
		}
	}
}

func TestEachMethodAloneOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	site := models.NewSite(50, 16, 4)
	want := optimise(t, site, smallSpace(), search.Exhaustive).Best(objective.Energy, false)
	for _, method := range methods {
		runtime.GOMAXPROCS(1)
		one := optimise(t, site, smallSpace(), method)
		runtime.GOMAXPROCS(4)
		if four := optimise(t, site, smallSpace(), method); !reflect.DeepEqual(one, four) {
			t.Errorf("%s differs between 1 and 4 cores", method)
		}
		if got := one.Best(objective.Energy, false); got == nil || !got.Compliant() || got.EnergyCost > 1.05*want.EnergyCost {
			t.Errorf("%s gives %+v, far from %v", method, got, want.EnergyCost)
		}
		if proves := method == search.Auto || method == search.Exhaustive; one.Certified != proves {
			t.Errorf("%s: certified = %v", method, one.Certified)
		}
	}
}

func TestCountsAddUp(t *testing.T) {
	space := search.DefaultSpace()
	space.Families, space.Thicknesses = []models.Family{models.Cable}, []float64{0.005}
	// Gaps of 10 to 15 mm at 20° to 40°; V1 = 1 m/s passes up to 30°.
	r := optimise(t, models.NewSite(20, 10, 2), space, search.Exhaustive)
	if r.Designs != 6*21 || r.Evaluations != 6*11 || r.Pruned != 6*10 {
		t.Errorf("designs, evaluations, pruned = %d, %d, %d", r.Designs, r.Evaluations, r.Pruned)
	}
}

func TestAutoDoesNotCertifyASpaceThatItCannotSweep(t *testing.T) {
	space := search.DefaultSpace()
	space.GapStep, space.AngleStep = 4e-6, 0.004
	if r := optimise(t, models.NewSite(20, 16, 4), space, search.Auto); r.Certified || r.Pruned != 0 || r.Best(objective.Energy, false) == nil {
		t.Errorf("got %+v", r)
	}
}

func TestLimitBelowTheLeastGapAndEmptyFamilies(t *testing.T) {
	site := models.NewSite(5, 6, 2)
	for _, method := range methods {
		site.Fish.MaxGap = 0.0075
		if got := optimise(t, site, smallSpace(), method).Best(objective.Energy, false); got == nil || got.Rack.Gap != 0.0075 {
			t.Errorf("%s gives %+v, want a gap of 7.5 mm", method, got)
		}
		site.Fish.MaxGap = 0.003 // narrower than any bar is thick
		if r := optimise(t, site, smallSpace(), method); r.Designs != 0 || r.Families[0].Closest != nil {
			t.Errorf("%s gives %+v, want nothing", method, r)
		}
	}
}

func TestCancelStopsEveryMethod(t *testing.T) {
	space := search.DefaultSpace()
	space.GapStep, space.AngleStep = 1e-5, 0.01
	for _, method := range methods {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := search.Optimise(ctx, models.NewSite(20, 16, 4), space, search.Settings{Method: method}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: error = %v", method, err)
		}
	}
}

func TestBadInputIsAnError(t *testing.T) {
	site := models.NewSite(50, 16, 4)
	if search.DefaultSpace().Validate(nil) == nil {
		t.Error("a space is valid without a site")
	}
	huge := search.DefaultSpace()
	huge.GapStep, huge.AngleStep = 1e-6, 0.001
	for _, c := range []struct {
		site   *models.Site
		space  search.Space
		method search.Method
		want   string
	}{
		{nil, search.DefaultSpace(), "", "models.NewSite"},
		{models.NewSite(math.NaN(), 16, 4), search.DefaultSpace(), "", "plant.discharge"},
		{site, search.Space{}, "", "search.families"},
		{site, huge, "", "larger steps"},
		{site, search.DefaultSpace(), "annealing", "annealing"},
	} {
		if _, err := search.Optimise(t.Context(), c.site, c.space, search.Settings{Method: c.method}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error = %v, want one that names %s", err, c.want)
		}
	}
}

// The stress is worked out here from the sections' outer and inner sizes, with nothing of the product's.
func TestNoReportedBeamIsOverstressedOrLargerThanNeeded(t *testing.T) {
	t.Parallel()
	beams := 0
	for seed := range 150 {
		site, space := testsite.New(seed).Site(), search.DefaultSpace()
		space.SupportShapes = append(space.SupportShapes, models.ProfiledRow())[seed%3:]
		for _, f := range optimise(t, site, space, search.Exhaustive).Families {
			for _, d := range []*objective.Design{f.LeastEnergy, f.LeastLifetime} {
				if d == nil || d.Rack.SupportRows == 0 || site.Structure.SupportSize != 0 {
					continue
				}
				beams++
				size, allowable := d.Rack.BeamSize, site.Structure.AllowableStress
				if !(beamStress(site, d.Rack, size) <= allowable*(1+1e-9)) || size > 0.0601 && beamStress(site, d.Rack, size-0.01) <= allowable {
					t.Fatalf("site %d: %+v is stressed to %v", seed, d.Rack, beamStress(site, d.Rack, size))
				}
			}
		}
	}
	if beams < 400 {
		t.Errorf("only %d beams were seen", beams)
	}
}

func beamStress(site *models.Site, rack models.Rack, size float64) float64 {
	width, height := site.Channel.Width/float64(max(1, site.Channel.Racks)), site.Channel.Depth+site.Channel.Freeboard
	sin, head := math.Sin(rack.Angle*math.Pi/180), site.Structure.DifferentialHead
	if head == site.Structure.AssumedHead {
		head = min(2, height)
	}
	bar, beam := height, width/sin
	switch rack.Family {
	case models.Inclined:
		bar, beam = height/sin, width
	case models.Horizontal, models.RoundBar:
		bar, beam = width/sin, height
	default:
	}
	load, span := 1.15*9810*head*bar/float64(rack.SupportRows+1), beam/float64(rack.Piers+1)
	if rack.SupportRows == 1 {
		load *= 1.25 / 1.15
	}
	inertia, fibre := math.Pi/64*(math.Pow(size, 4)-math.Pow(size-2*size/20, 4)), size/2
	if wall := size / 16; rack.SupportShape.Name == "rectangular" {
		inside := 2*size - 2*wall
		inertia, fibre = (size*8*size*size*size-(size-2*wall)*inside*inside*inside)/12, size
	}
	return load * span * span / 8 * fibre / inertia
}
