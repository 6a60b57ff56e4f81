package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

func TestBruteForceCases(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name      string
		code      int
		tolerance float64
	}{
		{"large", exitDone, 1e-6}, {"small-seasonal", exitDone, 1e-4}, {"too-fast", exitNoAnswer, 0}, {"mill-race", exitDone, 1e-6}, {"two-racks", exitDone, 1e-6},
		{"stated/large", exitDone, 1e-6}, {"stated/small-seasonal", exitDone, 1e-4}, {"stated/too-fast", exitNoAnswer, 0},
	} {
		var want struct {
			Best   map[string]map[string]*figures `json:"best_by_family"`
			Points int                            `json:"pareto_points"`
		}
		path := filepath.Join("testdata", "cases", c.name)
		must(t, json.Unmarshal([]byte(read(t, path+".json")), &want))
		for _, objective := range []string{"energy", "lifetime"} {
			got := parse(t, c.code, "--site", path+".yaml", "--objective", objective)
			if !got.Search.Certified || len(got.Options)+len(got.Rejected) != 6 {
				t.Errorf("%s: %+v", c.name, got)
			}
			for _, o := range got.Options {
				if best := want.Best[objective][o.Name]; best == nil || !o.near(*best, c.tolerance) {
					t.Errorf("%s, %s, %s: got %+v, want %+v", c.name, objective, o.Name, o.figures, best)
				}
			}
			for _, r := range got.Rejected {
				// Round bars are too weak for these channels, and for any of half their width.
				mended := len(r.Remedies)+len(r.Combination) > 0 || r.Name == "round-bar"
				if want.Best[objective][r.Name] != nil || r.Closest.Compliant || !strings.Contains(r.Reason, "the limit") || !mended {
					t.Errorf("%s, %s: rejected as %+v", c.name, objective, r)
				}
			}
		}
		if got := parse(t, c.code, "pareto", "--site", path+".yaml"); len(got.Front) != want.Points {
			t.Errorf("%s: the front has %d points, want %d", c.name, len(got.Front), want.Points)
		}
	}
}

func TestEveryPrintedDesignPastesBack(t *testing.T) {
	folder := t.TempDir()
	site := read(t, filepath.Join("testdata", "cases", "small-seasonal.yaml")) +
		"search: {gap_step: 0.7, angle_step: 1.3, min_gap: 11.1, spacer_shapes: [round, profiled]}\n"
	path := write(t, folder, "site.yaml", site)
	front := parse(t, exitDone, "pareto", "--site", path, "--experimental")
	designs := slices.Concat(parse(t, exitDone, "--site", path).Options, front.Front, front.ByGap)
	site += "options:\n"
	for i, d := range designs {
		var rack bytes.Buffer
		must(t, json.Compact(&rack, d.Rack))
		site += fmt.Sprintf("  - {\"name\": \"n%d\", %s\n", i, rack.Bytes()[1:])
	}
	checked := parse(t, exitDone, "check", "--site", write(t, folder, "site.yaml", site)).Options
	if len(checked) != len(designs) || len(designs) < 50 {
		t.Fatalf("%d of %d designs were checked", len(checked), len(designs))
	}
	for i, got := range checked {
		if got.figures != designs[i].figures {
			t.Errorf("%s gives %+v, want %+v", designs[i].Rack, got.figures, designs[i].figures)
		}
	}
}

func TestPrintedRemediesWorkAsTyped(t *testing.T) {
	for _, r := range parse(t, exitNoAnswer, "--site", example("nothing-fits")).Rejected {
		changes := r.Combination
		if len(r.Remedies) > 0 {
			changes = r.Remedies[:1]
		}
		if r.Name == "round-bar" {
			// Its bars would need a channel of a seventh of the width, which is no remedy.
			if len(changes) > 0 {
				t.Errorf("round-bar: %+v", changes)
			}
			continue
		}
		values := map[string]float64{"plant.discharge": 42, "channel.width": 10, "channel.depth": 3.4, "channel.length": 8}
		for _, c := range changes {
			values[c.Key] = c.Value
		}
		site := fmt.Sprintf("plant: {discharge: %v}\nchannel: {width: %v, depth: %v, length: %v}\nsearch: {families: [%s]}\n",
			values["plant.discharge"], values["channel.width"], values["channel.depth"], values["channel.length"], r.Name)
		if got := parse(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", site), "--experimental"); got.Recommended.Name != r.Name {
			t.Errorf("%s: %+v", r.Name, got.Recommended)
		}
	}
}

// Four years, so that February has its mean length.
func TestADatedRecordCostsItsDayByDaySum(t *testing.T) {
	clogging := [12]float64{0, 0.05, 0.1, 0.1, 0.05, 0, 0, 0.1, 0.2, 0.4, 0.3, 0.1}
	price := [12]float64{150, 140, 100, 60, 50, 40, 55, 70, 90, 110, 130, 160}
	record := "date;Q (l/s)\n"
	var energy, cost float64
	for day, i := time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC), 0.0; day.Year() < 2023; day, i = day.AddDate(0, 0, 1), i+1 {
		litres := math.Round(6000 + 4000*math.Sin(i/58) + 1900*math.Sin(i/3))
		record += fmt.Sprintf("%s;%.0f\n", day.Format("02.01.2006"), litres)
		q := min(8, litres/1000-0.5)
		if q < 0.25*8 {
			continue
		}
		blockage := 0.5 + 0.5*clogging[day.Month()-1]
		velocity := q / (4 * 2)
		head := 3.85 * math.Pow(blockage/(1-blockage), 1.65) / 4 * velocity * velocity / (2 * 9.81)
		mwh := 1000 * 9.81 * q * head * 0.85 * 24 / 1e6 / 4
		energy, cost = energy+mwh, cost+mwh*price[day.Month()-1]
	}
	list := func(values [12]float64) string { return strings.ReplaceAll(fmt.Sprint(values), " ", ", ") }
	folder := t.TempDir()
	write(t, folder, "gauge.csv", record)
	got := parse(t, exitNoAnswer, "check", "--site", write(t, folder, "site.yaml", `
plant: {discharge: 8, residual_flow: 0.5, min_turbine_share: 0.25}
channel: {width: 4, depth: 2}
flows: {file: gauge.csv}
clogging: `+list(clogging)+`
economics: {price: `+list(price)+`}
options:
  - {name: bare, family: inclined, thickness: 10, bar_depth: 80, gap: 10, angle: 30, spacer_rows: 0, support_rows: 0}
`)).Options[0]
	if math.Abs(got.EnergyLoss/energy-1) > 1e-9 || math.Abs(got.EnergyCost/cost-1) > 1e-9 {
		t.Errorf("got %v MWh and %v, want %v and %v", got.EnergyLoss, got.EnergyCost, energy, cost)
	}
}

func TestSameBytesOnOneCoreAndOnTwo(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	page := filepath.Join(t.TempDir(), "page.html")
	for _, args := range [][]string{
		{"--method", "hybrid"}, {"--experimental"}, {"pareto", "--experimental"},
		{"risk", "--objective", "lifetime", "--report", page}, {"--Q", "70", "--experimental"}, // the last needs remedies
	} {
		var outputs [2]string
		for i := range outputs {
			runtime.GOMAXPROCS(i + 1)
			if outputs[i] = optimise(t, exitDone, append(args, "--site", example("site"), "--format", "json")...); args[0] == "risk" {
				outputs[i] += read(t, page)
			}
		}
		if outputs[0] != outputs[1] {
			t.Errorf("%v differs", args)
		}
	}
}

func TestTablesFit100Columns(t *testing.T) {
	t.Parallel()
	long := write(t, t.TempDir(), "site.yaml", strings.NewReplacer(
		"Bid A", strings.Repeat("Stahlwasserbau ", 9), "Bid B", strings.Repeat("x", 150), "610000", "6100000000000",
	).Replace(read(t, example("site")))+"economics: {currency: Norske kroner, price: 900000}\n")
	outputs := []string{optimise(t, exitDone, "validate"), optimise(t, exitNoAnswer, "--site", example("nothing-fits"))}
	for _, site := range []string{example("site"), example("mill"), long} {
		for _, command := range [][]string{nil, {"pareto", "--all"}, {"check"}, {"risk", "--regret-scenarios", "5"}} {
			outputs = append(outputs, optimise(t, exitDone, append(command, "--site", site, "--experimental")...))
		}
	}
	for line := range strings.SplitSeq(strings.Join(outputs, ""), "\n") {
		if utf8.RuneCountInString(line) > 100 || strings.Contains(line, "NaN") || strings.Contains(line, "%!") {
			t.Errorf("bad line: %s", line)
		}
	}
}

func TestTheExamplesAnswerIsShort(t *testing.T) {
	var both bytes.Buffer
	if code := run(t.Context(), []string{"--Q", "50", "--site", example("site")}, &both, &both); code != exitDone {
		t.Fatalf("exit code %d", code)
	}
	_, verdict, _ := strings.Cut(both.String(), "== Verdict ==\n")
	verdict, _, _ = strings.Cut(verdict, "\n\n")
	if words, lines := len(strings.Fields(both.String())), strings.Count(verdict, "\n")+1; words > 500 || lines > 4 {
		t.Errorf("%d words, and a verdict of %d lines:\n%s", words, lines, &both)
	}
}

func TestTheBillOfEveryOptionAddsUpToItsCapital(t *testing.T) {
	for _, site := range []string{example("site"), filepath.Join("testdata", "cases", "two-racks.yaml")} {
		var got struct {
			Options []struct {
				Capital float64 `json:"capital_cost"`
				Bill    []struct{ Cost float64 }
			}
		}
		must(t, json.Unmarshal([]byte(optimise(t, exitDone, "--site", site, "--format", "json")), &got))
		for _, o := range got.Options {
			sum := 0.0
			for _, item := range o.Bill {
				sum += item.Cost
			}
			if !(math.Abs(sum/o.Capital-1) < 1e-12) {
				t.Errorf("%s: %+v adds up to %v", site, o, sum)
			}
		}
	}
}

func TestARoundedFigureNeverContradictsItsSentence(t *testing.T) {
	// 10/(10 + 42.7) is 0.1898.
	site := write(t, t.TempDir(), "site.yaml", `
plant: {discharge: 5}
channel: {width: 4, depth: 2}
existing: {thickness: 10, gap: 42.7, clogging: 0.6401}
options:
  - {name: a, family: inclined, thickness: 6.666, bar_depth: 60, gap: 20.001, angle: 14.99999}
`)
	for units, wants := range map[string][]string{
		"si": {"blockage of 0.1898 is outside", "of 0.6401 is beyond", "thickness is 3.0005, outside", "angle of 14.99999° is outside", "gap is 20.001 mm", "blockage 0.1898, tested"},
		"us": {"gap is 0.78744 in, 0.0050 % over the limit of 0.78740"},
	} {
		printed := optimise(t, exitNoAnswer, "check", "--site", site, "--format", "markdown", "--units", units)
		for _, want := range wants {
			if !strings.Contains(printed, want) {
				t.Errorf("%q is not in\n%s", want, printed)
			}
		}
	}
}

func TestTheFirstRackThatRiskListsIsTheOneInFirstPlace(t *testing.T) {
	_, table, _ := strings.Cut(optimise(t, exitDone, "risk", "--site", example("site"), "--scenarios", "100", "--regret-scenarios", "1"), "--\n")
	if first := parse(t, exitDone, "--site", example("site"), "--objective", "lifetime").Recommended.Name; !strings.HasPrefix(table, first+" ") {
		t.Errorf("%s is not first in\n%s", first, table)
	}
}
