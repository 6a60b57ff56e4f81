package remedy_test

import (
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

func complies(t *testing.T, site *models.Site, space search.Space, of models.Family, changes ...remedy.Change) bool {
	t.Helper()
	space.Families = []models.Family{of}
	site, changed := remedy.Apply(site, grid.Spec(space), changes...)
	result, err := search.Optimise(t.Context(), site, search.Space(changed), search.Settings{Method: search.Exhaustive})
	if err != nil {
		t.Fatal(err)
	}
	return result.Families[0].LeastEnergy != nil
}

// findIn takes the given sizes as the user's own.
func findIn(
	t *testing.T, site *models.Site, space search.Space, of models.Family, stated ...remedy.Key,
) (single, combination []remedy.Change) {
	t.Helper()
	isStated := func(key remedy.Key) bool { return slices.Contains(stated, key) }
	single, combination, err := remedy.Find(t.Context(), site, grid.Spec(space), of, isStated)
	if err != nil {
		t.Fatal(err)
	}
	return single, combination
}

func find(t *testing.T, site *models.Site, of models.Family) (single, combination []remedy.Change) {
	t.Helper()
	return findIn(t, site, search.DefaultSpace(), of)
}

// less takes one off the last of a change's three digits, towards where it came from.
func less(c remedy.Change) remedy.Change {
	unit := math.Pow(10, math.Floor(math.Log10(c.To))-2)
	if c.Key == remedy.Racks {
		unit = 1
	}
	c.To += math.Copysign(min(unit, math.Abs(c.From-c.To)), c.From-c.To)
	return c
}

// inUSUnits gives the changes as they are typed back.
func inUSUnits(changes ...remedy.Change) []remedy.Change {
	typed := slices.Clone(changes)
	for i, c := range changes {
		typed[i].To = c.Target().Printed(message.US)
	}
	return typed
}

func TestEveryRemedyWorksAndNoSmallerOneDoes(t *testing.T) {
	var singles, combinations, hopeless int
	for seed := range 60 {
		source := testsite.New(seed)
		site := source.Site()
		site.Plant.Discharge *= source.Between(1, 2.5)
		site.Channel.Length = source.Between(0.5, 2) * site.Channel.Width
		for _, of := range grid.Families() {
			works := func(changes ...remedy.Change) bool { return complies(t, site, search.DefaultSpace(), of, changes...) }
			if works() {
				continue
			}
			single, combination := find(t, site, of)
			for _, c := range single {
				if !works(c) || !works(inUSUnits(c)...) || c.Key.Unit() != message.Size && works(less(c)) {
					t.Errorf("site %d, %s: %+v fails, or is not the least", seed, of, c)
				}
			}
			for _, c := range slices.Concat(single, combination) {
				if c.Key.Unit() != message.Size && c.To < c.From/2 {
					t.Errorf("site %d, %s: %+v leaves less than half", seed, of, c)
				}
			}
			singles += len(single)
			switch {
			case len(combination) > 0:
				combinations++
				if len(single) > 0 || !works(combination...) || !works(inUSUnits(combination...)...) {
					t.Errorf("site %d, %s: %+v fails, or is not needed", seed, of, combination)
				}
			case len(single) == 0:
				hopeless++
			}
		}
	}
	t.Logf("%d single remedies, %d combinations, %d families with neither", singles, combinations, hopeless)
	if singles < 100 || combinations < 20 {
		t.Error("too few were tried")
	}
}

func TestRemediesByHand(t *testing.T) {
	// At the flattest angle, 30°, Vn = V1/2, so V1 must fall from 1.25 to 1 m/s.
	single, _ := find(t, models.NewSite(60, 12, 4), models.Horizontal)
	want := []remedy.Change{{Key: remedy.Discharge, From: 60, To: 48}, {Key: remedy.Width, From: 12, To: 15}, {Key: remedy.Depth, From: 4, To: 5}}
	if !slices.Equal(single, want) {
		t.Errorf("got %+v, want %+v", single, want)
	}

	// A slow channel that is too short: 45° needs as much length as width.
	site := models.NewSite(10, 12, 4)
	site.Channel.Length = 10
	single, _ = find(t, site, models.Horizontal)
	want = []remedy.Change{{Key: remedy.Width, From: 12, To: 10}, {Key: remedy.Length, From: 10, To: 12}, {Key: remedy.Racks, From: 1, To: 2}}
	if !slices.Equal(single, want) {
		t.Errorf("got %+v, want %+v", single, want)
	}
}

func TestANarrowWindowOfWidthsIsFound(t *testing.T) {
	// 30° needs a width of at least 15 m, and fits up to 26.1·tan 30° = 15.07 m.
	site := models.NewSite(60, 12, 4)
	site.Channel.Length = 26.1
	if single, _ := find(t, site, models.Horizontal); !slices.Contains(single, remedy.Change{Key: remedy.Width, From: 12, To: 15}) {
		t.Errorf("got %+v", single)
	}
}

func TestNoRemedyForAFishLimitThatNoAngleMeets(t *testing.T) {
	site := models.NewSite(10, 12, 4)
	site.Fish.MinGuidanceAngled = 2 // 30° gives 1.73
	if single, combination := find(t, site, models.Horizontal); len(single)+len(combination) > 0 {
		t.Errorf("got %+v and %+v", single, combination)
	}
}

func TestANarrowWindowGetsMoreDigitsInFeet(t *testing.T) {
	// 30° needs a width of at least 6.03 m, and fits up to 10.45·tan 30° = 6.033 m, or 19.79 ft.
	site := models.NewSite(24.12, 5, 4)
	site.Channel.Length = 10.45
	single, _ := find(t, site, models.Horizontal)
	if !slices.Contains(single, remedy.Change{Key: remedy.Width, From: 5, To: 6.03, Finer: 1}) {
		t.Errorf("got %+v", single)
	}
}

func TestHalvingIsTheMostThatARemedyDoes(t *testing.T) {
	// The channel takes 48 m³/s at 1 m/s.
	for discharge, offered := range map[float64]bool{96: true, 97: false} {
		single, _ := find(t, models.NewSite(discharge, 12, 4), models.Horizontal)
		if slices.ContainsFunc(single, func(c remedy.Change) bool { return c.Key == remedy.Discharge }) != offered {
			t.Errorf("at %v m³/s: %+v", discharge, single)
		}
	}
}

func TestAnAssumedSizeIsChangedBeforeThePlant(t *testing.T) {
	site, space := models.NewSite(1, 3, 1.5), search.DefaultSpace()
	site.Fish.MaxGap, space.Thicknesses = 0.006, []float64{0.002}
	// Bars may be 12 times as deep as thick, and the assumed depths start at 40 mm.
	single, _ := findIn(t, site, space, models.Horizontal, remedy.Thickness)
	if len(single) == 0 || single[0].Key != remedy.BarDepth || single[0].To != 0.02 {
		t.Errorf("got %+v", single)
	}
	single, both := findIn(t, site, space, models.Horizontal, remedy.Thickness, remedy.BarDepth)
	if len(single)+len(both) > 0 {
		t.Errorf("with both sizes stated: %+v and %+v", single, both)
	}

	// A gap of 3 mm takes bars of at most 3 mm, and so of at most 36 mm deep.
	site.Fish.MaxGap = 0.003
	_, both = find(t, site, models.Horizontal)
	if len(both) != 2 || both[0].To != 0.003 || both[1].To != 0.035 ||
		!complies(t, site, search.DefaultSpace(), models.Horizontal, both...) {
		t.Errorf("got %+v", both)
	}

	// The rake needs 95 mm, and the deepest bar of 120 mm leaves it 80.
	site = models.NewSite(1, 3, 1.5)
	site.Structure.RakeDepth = 0.095
	single, _ = find(t, site, models.Horizontal)
	if len(single) == 0 || single[0].Key != remedy.SpacerSize || single[0].To != 0.025 {
		t.Errorf("got %+v", single)
	}
}

func TestASizeAndThePlantChangeTogetherWhereBothAreAtFault(t *testing.T) {
	// The rake needs spacers of 120 − 95 = 25 mm, and at 30° the channel takes 4.5 m³/s.
	site := models.NewSite(5, 3, 1.5)
	site.Structure.RakeDepth = 0.095
	single, both := find(t, site, models.Horizontal)
	if len(single) > 0 || len(both) != 2 || both[0].To != 0.025 || both[1].Key != remedy.Discharge || both[1].To != 4.5 {
		t.Errorf("got %+v and %+v", single, both)
	}
}
