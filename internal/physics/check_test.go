package physics_test

import (
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

// The sweep prunes by these declarations, so a false one would void its proof.
func TestACheckDependsOnNoVariableButThoseThatItDeclares(t *testing.T) {
	for seed := range 200 {
		source := testsite.New(seed)
		site, of := source.Site(), models.Family(family.All[seed%len(family.All)].Name)
		rack, other := source.Bid(site, of), source.Bid(site, of)
		for _, c := range physics.Checks {
			mixed := other
			if c.DependsOn&physics.Rows != 0 {
				continue
			}
			if c.DependsOn&physics.Bar != 0 {
				mixed.Profile, mixed.Thickness, mixed.BarDepth = rack.Profile, rack.Thickness, rack.BarDepth
			}
			if c.DependsOn&physics.Gap != 0 {
				mixed.Gap = rack.Gap
			}
			if c.DependsOn&physics.Angle != 0 {
				mixed.Angle = rack.Angle
			}
			if a, b := c.Excess(physics.Of(site, rack)), c.Excess(physics.Of(site, mixed)); a != b {
				t.Fatalf("%s is off by %v for %+v, and by %v for %+v", c.Name, a, rack, b, mixed)
			}
		}
	}
}

func TestEveryCheckHasALabel(t *testing.T) {
	for _, c := range physics.Checks {
		if label := message.New("check." + message.Code(c.Name)).String(); strings.Contains(label, "⟦") {
			t.Errorf("the catalogue lacks %s", label)
		}
	}
}
