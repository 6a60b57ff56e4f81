package fish

import (
	"math"
	"testing"

	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

func near(got, want float64) bool { return math.Abs(got-want) < 1e-9 }

func TestTheLeastLengthThatIsStopped(t *testing.T) {
	for _, c := range []struct {
		run           Run
		opening, want float64
		extrapolated  bool
	}{
		// The two published points, and the published tenth.
		{run: Run{Species: models.SilverEel}, opening: 0.015, want: 0.5},
		{run: Run{Species: models.SilverEel}, opening: 0.020, want: 0.6},
		{run: Run{Species: models.Smolt}, opening: 0.015, want: 0.15},
		{run: Run{Species: models.Trout}, opening: 0.025, want: 0.25},

		{run: Run{Species: models.SilverEel50cm}, opening: 0.018, want: 0.56},
		{run: Run{Species: models.SilverEel}, opening: 0.010, want: 0.4, extrapolated: true},
		{run: Run{Species: models.SilverEel}, opening: 0.080, want: 2.4, extrapolated: true},
		{run: Run{Species: "nase", WidthRatio: 0.1}, opening: 0.018, want: 0.18},
		{run: Run{Species: models.SilverEel, WidthRatio: 0.025}, opening: 0.010, want: 0.4},
	} {
		got := c.run.At(c.opening)
		if !near(got.From, c.want) || got.Extrapolated != c.extrapolated || !math.IsNaN(got.Share) {
			t.Errorf("%s at %v: got %+v, want %v", c.run.Species, c.opening, got, c.want)
		}
	}
}

func TestTheShareStopped(t *testing.T) {
	// The eel that is just as long as the rule says is stopped.
	eels := Run{Species: models.SilverEel, Lengths: Sample(Class{0.7, 2}, Class{0.559, 5}, Class{0.56, 1}, Class{0.9, 0}, Class{0.7, 2})}
	if got := eels.At(0.018).Share; got != 0.5 || eels.Lengths.Size() != 10 || eels.Lengths.Span().Max != 0.7 {
		t.Errorf("got %v of %+v", got, eels.Lengths)
	}
	// Tables of the normal distribution leave 15.8655 % beyond one standard deviation.
	smolts := Run{Species: models.Smolt, Lengths: Normal(0.175, 0.025)}
	if got := smolts.At(0.020).Share; math.Abs(got-0.158655) > 1e-6 {
		t.Errorf("got %v", got)
	}
}

func TestAFinerGapNeverStopsFewerFish(t *testing.T) {
	for seed := range 300 {
		source := testsite.New(seed)
		lengths := Normal(source.Between(0.05, 1), source.Between(0.005, 0.3))
		if seed%2 == 0 {
			classes := make([]Class, 1+source.IntN(40))
			for i := range classes {
				classes[i] = Class{Length: source.Between(0.05, 1.2), Count: 1 + source.IntN(5)}
			}
			lengths = Sample(classes...)
		}
		for _, run := range []Run{{Species: models.SilverEel}, {Species: models.Smolt}, {Species: "other", WidthRatio: source.Between(0.02, 0.3)}} {
			run.Lengths = lengths
			for gap := 0.002; gap < 0.06; gap += 0.0005 {
				fine, wide := run.At(gap), run.At(gap+0.0005)
				if !(fine.From < wide.From && fine.Share >= wide.Share && fine.Share <= 1 && wide.Share >= 0) {
					t.Fatalf("seed %d, %s at %v: %+v, and then %+v", seed, run.Species, gap, fine, wide)
				}
			}
		}
	}
}

func TestSeasonsAreSharesOfTime(t *testing.T) {
	site := models.NewSite(10, 5, 2)
	site.Bypass.Open = [12]bool{2: true, 3: true, 4: true, 9: true, 10: true}
	site.Stops = models.Stops{Months: [12]bool{10: true}, Hours: 12, Days: 20}
	// September to January have 153 days, of which October and November are 61. The stops add up to 10.
	eels := Run{Species: models.SilverEel}.Season(site)
	if !near(eels.WithBypass, 61.0/153) || !near(eels.WithStops, 10.0/153) || !eels.Assumed || eels.Shut != [12]bool{0: true, 8: true, 11: true} {
		t.Errorf("got %+v", eels)
	}
	if others := (Run{Species: "nase"}).Season(site); !near(others.WithBypass, 153/365.25) {
		t.Errorf("got %+v", others)
	}
	if given := (Run{Species: models.SilverEel, Months: [12]bool{10: true}}).Season(site); given.WithBypass != 1 || given.Assumed {
		t.Errorf("got %+v", given)
	}
}
