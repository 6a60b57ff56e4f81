package site

import (
	"strings"
	"testing"

	"github.com/fishrack/fishrack/models"
)

func TestTheWorksCostIsOneValueOrOneByFamily(t *testing.T) {
	for text, want := range map[string][3]float64{
		"":                            {2000, 2000, 2000},
		"economics: {per_area: 1200}": {1200, 1200, 1200},
		"economics: {per_area: {inclined: 1500, horizontal: 0}}": {1500, 0, 2000},
	} {
		// As a file, and as the workbench's form holds it.
		drafted, err := mustTake(t, least+text).Load(t.Context(), noFlows, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, site := range []*models.Site{mustLoad(t, least+text).Site, drafted.Site} {
			var got [3]float64
			for i, of := range []models.Family{models.Inclined, models.Horizontal, models.Cable} {
				got[i], _ = site.Economics.PerAreaOf(of)
			}
			equal(t, text, got, want)
		}
	}
}

func TestTheWorksCostOfNoFamilyIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"economics: {per_area: {inclind: 1500}}": "inclined",
		"economics: {per_area: {inclined: -5}}":  "economics.per_area.inclined",
	} {
		_, err := load(t.Context(), "site.yaml", least+text, Overrides{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", text, err, want)
		}
	}
}
