package grid_test

import (
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

// A streamwise rack's beams grow as its angle falls, so two bays may give the same piers at one angle and not at the next.
func TestThinningTheBaysLosesNoNumberOfPiersAtAnyAngle(t *testing.T) {
	space := search.DefaultSpace()
	space.Bays = []float64{2, 3, 4, 4.5, 5, 6}
	spans := func(beam float64, bays []float64) (counts []float64) {
		for _, bay := range bays {
			counts = append(counts, math.Ceil(beam/bay-1e-9))
		}
		return slices.Compact(counts)
	}
	thinned := 0
	for width := 1.0; width < 20; width += 0.7 {
		for _, of := range []models.Family{models.Inclined, models.Streamwise} {
			g := grid.New(models.NewSite(5, width, 3), grid.Spec(space), of)
			thinned += len(space.Bays) - len(g.Bays)
			for _, angle := range g.Angles {
				beam := width
				if of == models.Streamwise {
					beam /= math.Sin(angle * math.Pi / 180)
				}
				if got, want := spans(beam, g.Bays), spans(beam, space.Bays); !slices.Equal(got, want) {
					t.Fatalf("%s, %.1f m wide, at %v°: the bays %v give %v spans, want %v", of, width, angle, g.Bays, got, want)
				}
			}
		}
	}
	if thinned == 0 {
		t.Error("no bay was left out")
	}
}
