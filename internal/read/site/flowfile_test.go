package site

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

func wantFlows(t *testing.T, got []models.Sample, daily ...float64) {
	t.Helper()
	if !slices.EqualFunc(got, daily, func(s models.Sample, flow float64) bool { return math.Abs(s.Flow/flow-1) < 1e-12 && s.Hours == 24 }) {
		t.Errorf("got %v, want a day of each of %v", got, daily)
	}
}

func TestCurvesHoweverWritten(t *testing.T) {
	want := []models.CurvePoint{{Exceedance: 0, Flow: 90}, {Exceedance: 0.2, Flow: 40.5}, {Exceedance: 1, Flow: 9}}
	for _, flows := range []string{
		"{duration_curve: [[0,90],[20,40.5],[100,9]]}",
		"{duration_curve: [[100, 9], [20, 40.5], [0, 90]]}",
		"{duration_curve: [[0 %, 90000 l/s], [20%, '40,5'], [100 %, 9 m³/s]]}",
		"{duration_curve: [[0, 90], [0.2, 40.5], [1, 9]], exceedance: fraction}",
		"{duration_curve: [[0, 90], [73, 40.5], [365, 9]], exceedance: days}",
		"{duration_curve: [[0, 90], [73.2, 40.5], [366, 9]], exceedance: days}",
		"{duration_curve: [[0, 45000], [20, 20250], [100, 4.5 m3/s]], unit: l/s, scale: 2}",
	} {
		equal(t, flows, mustLoad(t, least+"flows: "+flows).Site.River.Curve, want)
	}
}

func TestFlowFileIsRelativeToTheSiteFile(t *testing.T) {
	var warnings [][]string
	for _, name := range []string{"data/gauge.csv", `data\gauge.csv`, "../site/data/gauge.csv"} {
		dir := filepath.Join(t.TempDir(), "site")
		write(t, dir, "data/gauge.csv", "date,Q (m3/s)\n2020-03-30,1\n2020-03-31,2\n2020-04-01,3\n")
		p, err := Load(t.Context(), write(t, dir, "site.yaml", least+"flows:\n  file: "+name), Overrides{})
		if err != nil {
			t.Fatal(err)
		}
		wantFlows(t, p.Site.River.Record[2], 1, 2)
		wantFlows(t, p.Site.River.Record[3], 3)
		equal(t, "name", p.FlowFile, name)
		// The record's own warnings, and then that a mean of 2 m³/s is 4 % of Q.
		last := len(p.Warnings) - 1
		if last < 1 || !slices.Equal(message.Strings(p.Warnings[:last]), message.Strings(p.Flows.Warnings)) || !strings.Contains(p.Warnings[last].String(), "4 % of") {
			t.Errorf("got warnings %q", p.Warnings)
		}
		warnings = append(warnings, message.Strings(p.Warnings))
	}
	equal(t, "warnings in another folder", warnings[1], warnings[0])
}

func TestCurveFromAFile(t *testing.T) {
	dir := t.TempDir()
	curve := write(t, dir, "curve.csv", "Exceedance (%),Q (m3/s)\n0,90\n50,40\n100,9\n")
	p, err := Load(t.Context(), write(t, t.TempDir(), "site.yaml", least+"flows:\n  file: '"+curve+"'"), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "curve", p.Site.River.Curve, []models.CurvePoint{{Exceedance: 0, Flow: 90}, {Exceedance: 0.5, Flow: 40}, {Exceedance: 1, Flow: 9}})
}

func TestBadFlowFileIsReportedWithTheRest(t *testing.T) {
	dir := t.TempDir()
	gauge := write(t, dir, "gauge.csv", "date,discharge\n2020-01-01,5\n2020-01-02,6\n")
	site := write(t, dir, "site.yaml", least+"flows: {file: gauge.csv}\nclogging: 10")
	_, err := Load(t.Context(), site, Overrides{})
	wantProblems(t, err, site+":4:11: clogging", gauge+":1: …flows.unit")

	_, err = load(t.Context(), site, least+"flows: {file: .}", Overrides{})
	wantProblems(t, err, site+":3:15: flows.file: …directory")
}

func TestFormat1KeepsItsChoiceOfRows(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "gauge.txt", "731 2 1 2019 7\n731 2 2 2019 -1\n731 2 3 2019 88\n731 2 4 2019 6\n845 2 5 2019 50\n")
	p, err := Load(t.Context(), write(t, dir, "site.yaml", contentOf(t, "testdata/format1-rows.yaml")), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	wantFlows(t, p.Site.River.Record[1], 7, 6)
}

func TestFormat1KeepsItsStart(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "gauge.txt", "Q (m3/s)\n9\n7\n6\n")
	p, err := Load(t.Context(), write(t, dir, "site.yaml", contentOf(t, "testdata/format1-start.yaml")), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	wantFlows(t, p.Site.River.Record[1], 7, 6)
}

func TestSiteFileAndGaugeFileShareTheirUnits(t *testing.T) {
	for unit, size := range map[string]float64{"Ml/d": 1000.0 / 86400, "l/min": 1.0 / 60000, "kcfs": 28.316846592, "cubic metres per second": 1} {
		got := mustLoad(t, least+"flows: {duration_curve: [[0, 2], [100, 1]], unit: "+unit+"}").Site.River.Curve[1].Flow
		if math.Abs(got/size-1) > 1e-11 {
			t.Errorf("1 %s: got %g m³/s, want %g", unit, got, size)
		}
	}
}
