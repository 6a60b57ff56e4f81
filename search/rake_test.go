package search_test

import (
	"testing"

	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

func TestEveryRackFoundCanBeRakedAndHasARowOverEachBeam(t *testing.T) {
	t.Parallel()
	racks := 0
	for seed := range 150 {
		site := testsite.New(seed).Site()
		rules := &site.Structure
		for _, f := range optimise(t, site, search.DefaultSpace(), methods[seed%len(methods)]).Families {
			for _, d := range []*objective.Design{f.LeastEnergy, f.LeastLifetime} {
				if d == nil || d.Rack.SpacerRows+d.Rack.SupportRows == 0 {
					continue
				}
				racks++
				rack := d.Rack
				if rules.SupportSize == 0 && (rack.SpacerRows+1)%(rack.SupportRows+1) != 0 {
					t.Errorf("site %d: the rows of %+v miss its beams", seed, rack)
				}
				if rack.Profile.Section == models.Circle || rack.SpacerRows == 0 {
					continue
				}

				// The rake has half the depth, unless the site states its spacers, and always what it is stated to need.
				wanted := rules.RakeDepth
				if rules.StatedSpacerSize() == 0 {
					wanted = max(wanted, rack.BarDepth/2)
				}
				if free := rack.BarDepth - rack.Geometry(site).SpacerSize; free < wanted*(1-1e-9) {
					t.Errorf("site %d: %+v leaves the rake %v m, want %v", seed, rack, free, wanted)
				}
			}
		}
	}
	if racks < 500 {
		t.Errorf("only %d racks were seen", racks)
	}
}
