package search_test

import (
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// naiveFront compares all pairs.
func naiveFront(designs []*objective.Design, withGap bool) []*objective.Design {
	noWorse := func(a, b *objective.Design) bool {
		return a.EnergyCost <= b.EnergyCost*(1+1e-9) && a.Capital <= b.Capital*(1+1e-9) && (!withGap || a.Rack.Gap <= b.Rack.Gap)
	}
	var front []*objective.Design
	for _, d := range designs {
		beaten := slices.ContainsFunc(designs, func(o *objective.Design) bool { return noWorse(o, d) && !noWorse(d, o) })
		if !beaten && !slices.ContainsFunc(front, func(o *objective.Design) bool { return noWorse(o, d) }) {
			front = append(front, d)
		}
	}
	return front
}

// checkFront holds the front of some families to their compliant designs, and gives its number of points.
func checkFront(t *testing.T, seed int, families []models.Family, all []*objective.Design) (points int) {
	t.Helper()
	space := smallSpace()
	space.Families = families
	front, err := search.Pareto(t.Context(), testsite.New(seed).Site(), space, search.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	for i, got := range [][]*objective.Design{front.Designs, front.Permitted} {
		want := naiveFront(all, i == 0)
		if len(got) != len(want) {
			t.Fatalf("site %d, front %d: %d points, want %d", seed, i, len(got), len(want))
		}
		for _, w := range want {
			equal := func(g *objective.Design) bool { return same(g.EnergyCost, w.EnergyCost) && same(g.Capital, w.Capital) }
			if !slices.ContainsFunc(got, equal) {
				t.Fatalf("site %d, front %d lacks %+v", seed, i, w.Rack)
			}
		}
		points += len(got)
	}
	for _, d := range all {
		i := slices.IndexFunc(front.ByGap, func(g search.GapResult) bool { return g.Gap == d.Rack.Gap })
		for _, o := range objectives {
			if i < 0 || front.ByGap[i].Best(o).Rack.Gap != d.Rack.Gap || o.Of(d)*(1+2e-9) < o.Of(front.ByGap[i].Best(o)) {
				t.Fatalf("site %d: %+v beats the best at its gap", seed, d.Rack)
			}
		}
	}
	return points
}

func TestKnee(t *testing.T) {
	front := func(costs ...[2]float64) *search.Front {
		f := new(search.Front)
		for _, c := range costs {
			f.Permitted = append(f.Permitted, &objective.Design{Capital: c[0], EnergyCost: c[1]})
		}
		return f
	}
	// Saved less spent: 0, 0.4, 0.5, 0.3, 0.
	if got := front([2]float64{100, 20}, [2]float64{110, 15}, [2]float64{130, 12}, [2]float64{160, 11}, [2]float64{200, 10}).Knee(); got.Capital != 130 {
		t.Errorf("knee at %v, want 130", got.Capital)
	}
	if got := front([2]float64{100, 20}).Knee(); got.Capital != 100 || front().Knee() != nil {
		t.Error("the knee of a front of one point or none is wrong")
	}
}
