package study_test

import (
	"math"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// typedBack reads a figure's text as the site file would.
func typedBack(t *testing.T, voice *message.Voice, f message.Figure) float64 {
	t.Helper()
	q, err := units.Parse(voice.Say(f), units.Metre)
	if err != nil || math.Abs(q.Value-f.Value) > 0.01*f.Value {
		t.Fatalf("%v m reads %q: %v", f.Value, voice.Say(f), err)
	}
	return q.Value
}

func TestEveryRankedRackPassesAsPrinted(t *testing.T) {
	t.Parallel()
	voices := []*message.Voice{{Units: message.SI}, {Units: message.US}, {Units: message.US, Language: "de"}}
	racks, long := 0, 0
	for seed := range 60 {
		p := project.New(testsite.New(seed).Site())
		p.Space.AngleStep = 3
		if seed%4 == 0 {
			p.Site.Structure.RakeDepth = 0.03 // exactly what bars of 60 mm leave
		}
		r, err := open(t, p, study.Settings{Method: search.Exhaustive}).Rank(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		checker, err := objective.New(p.Site)
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range study.Distinct(append(append(r.BestValue(), r.ByEnergy...), r.Usual)...) {
			sizes := o.Sizes()
			for _, voice := range voices {
				rack := o.Rack
				rack.Thickness, rack.Gap = typedBack(t, voice, sizes.Thickness), typedBack(t, voice, sizes.Gap)
				rack.BarDepth = rack.Thickness
				if rack.Profile.Section != models.Circle {
					rack.BarDepth = typedBack(t, voice, sizes.BarDepth)
				}
				if rack.BeamSize > 0 {
					rack.BeamSize = typedBack(t, voice, sizes.Beam)
				}
				spaced := rack
				if rack.SpacerRows > 0 {
					spaced.SpacerSize = typedBack(t, voice, sizes.Spacer)
				}
				for _, typed := range []models.Rack{rack, spaced} {
					if d, err := checker.Evaluate(typed); err != nil || !d.Compliant() {
						t.Errorf("site %d: %+v fails as %+v: %v", seed, o.Rack, typed, err)
					}
				}
			}
			racks++
			if _, decimals, _ := strings.Cut(voices[1].Show(sizes.Gap).Text, "."); len(decimals) > 4 {
				long++
			}
		}
	}
	if racks < 200 || long > racks/20 {
		t.Errorf("of %d racks, %d have more than four decimals", racks, long)
	}
}

func TestAGapIsNeverPrintedWiderThanItIs(t *testing.T) {
	// 15 mm is 0.59055 in, and 19.05 mm is 3/4 in.
	for metres, want := range map[float64]string{0.015: "0.590 in", 0.01905: "0.75 in", 0.02: "0.787 in"} {
		if got := (&message.Voice{Units: message.US}).Say(study.Gap(metres)); got != want {
			t.Errorf("%v m reads %q, want %q", metres, got, want)
		}
	}
}
