package physics_test

import (
	"math"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

func TestSpacersLeaveTheRakeItsDepthOrAreDoubted(t *testing.T) {
	for _, c := range []struct {
		name                  string
		depth, atSite, own    float64 // of the bars, and the spacers' sizes that are stated; in mm
		spacers, beams        int
		free                  float64 // mm
		tooDeep, missTheBeams bool
	}{
		{name: "half of a shallow bar", depth: 50, spacers: 11, beams: 3, free: 25},
		{name: "40 mm of a deep one", depth: 120, spacers: 11, beams: 3, free: 80},
		{name: "the site's size", depth: 60, atSite: 40, spacers: 11, beams: 3, free: 20, tooDeep: true},
		{name: "the rack's before the site's", depth: 60, atSite: 40, own: 30, spacers: 11, beams: 3, free: 30},
		{name: "13 spans on 4", depth: 60, spacers: 12, beams: 3, free: 30, missTheBeams: true},
	} {
		site := models.NewSite(20, 10, 3)
		site.Structure.RakeDepth = 0.025
		if c.atSite > 0 {
			site.Structure.SpacerSize = c.atSite / 1000
		}
		s := physics.Of(site, models.Rack{
			Family: models.Inclined, Profile: models.RectangularBar(), Thickness: 0.01, BarDepth: c.depth / 1000,
			Gap: 0.02, Angle: 25, SpacerRows: c.spacers, SpacerShape: models.RoundRow(), SpacerSize: c.own / 1000,
			SupportRows: c.beams, SupportShape: models.RoundRow(),
		})

		check := physics.CheckNamed("rake_clearance")
		free, _ := check.Figures(s)
		if math.Abs(free-c.free) > 1e-9 || (check.Excess(s) > 0) != (c.free < 25) {
			t.Errorf("%s: %v mm are free, with an excess of %v; want %v", c.name, free, check.Excess(s), c.free)
		}
		for code, want := range map[message.Code]bool{"warning.deep_spacers": c.tooDeep, "warning.rows_miss_beams": c.missTheBeams} {
			if slices.ContainsFunc(s.Unbuildable(), func(m message.Message) bool { return m.Code == code }) != want {
				t.Errorf("%s: %s should be %v", c.name, code, want)
			}
		}
	}
}
