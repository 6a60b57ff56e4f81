package sitefile_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/sitefile"
)

func TestLoadReadsTheFlowsAndTheMeasurements(t *testing.T) {
	file, err := sitefile.Load(t.Context(), "../examples/mill.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if site := file.Site; site.Plant.Discharge != 3.2 || len(site.River.Record[0]) != 62 || site.ExistingClogging[0] <= 0 {
		t.Errorf("got %v m³/s, %d January days and a clogging of %v", site.Plant.Discharge, len(site.River.Record[0]), site.ExistingClogging[0])
	}
}

func TestOptionsComeWhole(t *testing.T) {
	file, err := sitefile.Load(t.Context(), "../examples/site.yaml")
	if err != nil {
		t.Fatal(err)
	}
	// 4 m/sin 25° is 16.9 free lengths of 70 × 8 mm, and the next multiple of its 4 spans is 20.
	if bid := file.Options[0]; bid.Name != "Bid A" || bid.Rack.SpacerRows != 19 || *bid.Capital != 610000 {
		t.Errorf("got %+v", bid)
	}
}

func TestBadInputHasATypeAndDoubtsAreWarnings(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.yaml")
	load := func(text string) (*sitefile.File, error) {
		if err := os.WriteFile(path, []byte("channel: {width: 40, depth: 5}\n"+text), 0o600); err != nil {
			t.Fatal(err)
		}
		return sitefile.Load(t.Context(), path)
	}
	_, err := load("plant: {discharge: -1}")
	if bad, ok := errors.AsType[*sitefile.Error](err); !ok || !strings.Contains(bad.Error(), "site.yaml:2:20: plant.discharge") {
		t.Errorf("got %v", err)
	}
	if file, err := load("plant: {discharge: 120}"); err != nil || !strings.Contains(strings.Join(file.Warnings, "\n"), "past the reach") {
		t.Errorf("got %+v and %v", file, err)
	}
}

func TestAProgramMayChangeTheRecordInPlace(t *testing.T) {
	file, err := sitefile.Load(t.Context(), "../examples/mill.yaml")
	if err != nil {
		t.Fatal(err)
	}
	for i := range file.Site.River.Record[0] {
		file.Site.River.Record[0][i].Flow = 0
	}
	if mean, _ := file.Site.TurbineFlow(); mean[0] != 0 {
		t.Errorf("the turbine takes %v m³/s from a dry river", mean[0])
	}
}
