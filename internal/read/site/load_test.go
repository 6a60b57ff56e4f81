package site

import (
	"context"
	"errors"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

func TestThreeValuesLeaveAllElseAssumed(t *testing.T) {
	want := project.New(models.NewSite(50, 16, 4))
	want.Stated = []string{"channel.depth", "channel.width", "plant.discharge"}
	got := mustLoad(t, least)
	sameProject(t, got, want)
	equal(t, "source", got.Source, least)

	got, err := Load(t.Context(), "", Overrides{"plant.discharge": "50", "channel.width": "16", "channel.depth": "4"})
	if err != nil {
		t.Fatal(err)
	}
	sameProject(t, got, want)
}

func TestFlags(t *testing.T) {
	for _, c := range []struct {
		file  string
		flags Overrides
		want  [3]float64
	}{
		{least, Overrides{"plant.discharge": "010"}, [3]float64{10, 16, 4}},
		{least, Overrides{"plant.discharge": "800 l/s", "channel.width": "10 ft", "channel.depth": "1,5"}, [3]float64{0.8, 3.048, 1.5}},
		{"channel: {width: 16, depth: 4}", Overrides{"plant.discharge": "7,5"}, [3]float64{7.5, 16, 4}},
		{"# nothing\n", Overrides{"plant.discharge": "5", "channel.width": "4", "channel.depth": "2"}, [3]float64{5, 4, 2}},
		{"plant: {discharge: 5000}\nchannel: {width: 16, depth: 4}", Overrides{"plant.discharge": "5"}, [3]float64{5, 16, 4}},
	} {
		p, err := load(t.Context(), "site.yaml", c.file, c.flags)
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "values", [3]float64{p.Site.Plant.Discharge, p.Site.Channel.Width, p.Site.Channel.Depth}, c.want)
		equal(t, "stated", p.Stated, []string{"channel.depth", "channel.width", "plant.discharge"})
	}
}

func TestBadFlags(t *testing.T) {
	for text, want := range map[string]string{
		"NaN": "not a number", "Inf": "not a number", "0x10": "not a number", "1e999": "too large", " ": "not a number",
		"1,500": "ambiguous", "0": "not possible", "-5": "not possible", "5 m": "unit of a length", "500": "supercritical",
	} {
		_, err := load(t.Context(), "site.yaml", least, Overrides{"plant.discharge": text})
		wantProblems(t, err, "--Q: …"+want+"…; ")
	}
	_, err := Load(t.Context(), "", Overrides{"channel.width": "4"})
	wantProblems(t, err, "--Q: this is missing; …--site", "--depth: this is missing")

	_, err = load(t.Context(), "site.yaml", least+"clogging: 10", Overrides{"channel.depth": "deep"})
	wantProblems(t, err, "--depth: ", "site.yaml:3:11: clogging")
}

func TestEncodingAndPathLeaveNoTrace(t *testing.T) {
	const text = "name: Moulin d’été\nplant: {discharge: 50 m³/s}\nchannel:\n  width: 16\u00a0m\n  depth: 4\nsearch: {angle_step: 2°}\n"
	want := mustLoad(t, text)
	equal(t, "name", want.Site.Name, "Moulin d’été")
	for name, e := range map[string]encoding.Encoding{
		"bom":      unicode.UTF8BOM,
		"utf-16le": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf-16be": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"cp1252":   charmap.Windows1252,
	} {
		saved, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		got, err := Load(t.Context(), write(t, t.TempDir(), name+".yaml", saved), Overrides{})
		if err != nil {
			t.Fatal(name, err)
		}
		sameProject(t, got, want)
		equal(t, "source", got.Source, text)
	}
}

func TestUnreadableFiles(t *testing.T) {
	dir := t.TempDir()
	file := write(t, dir, "site.yaml", least)
	for path, want := range map[string]string{
		filepath.Join(dir, "absent.yaml"): "no such file",
		filepath.Join(file, "site.yaml"):  "no such file",
		dir:                               "folder",
		write(t, dir, "empty.yaml", ""):   "holds no keys",
		write(t, dir, "notes.yaml", "# to do\n---\n"):                    "holds no keys",
		write(t, dir, "book.xlsx", "PK\x03\x04\x14\x00\x00\x00\x08\x01"): "binary",
		write(t, dir, "big.yaml", least+strings.Repeat("#\n", 1<<19)):    "limit of 1 MiB",
	} {
		_, err := Load(t.Context(), path, Overrides{})
		wantProblems(t, err, path+": …"+want+"…; ")
	}
}

func TestCancellingIsNotBadInput(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	dir := t.TempDir()
	write(t, dir, "gauge.csv", "date,Q (m3/s)\n2020-01-01,5\n2020-01-02,6\n")
	path := write(t, dir, "site.yaml", least)
	_, early := Load(ctx, path, Overrides{})
	_, late := load(ctx, path, least+"flows: {file: gauge.csv}", Overrides{})
	for _, err := range []error{early, late} {
		if _, bad := errors.AsType[*Error](err); bad || !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want the context's error", err)
		}
	}
}

func TestStatedKeysAreInFull(t *testing.T) {
	p := mustLoad(t, least+`Economics: {Price: 80}
existing: {thickness_mm: 10, gap: 80, clogging: 0, measurements: [{discharge: 40, head_loss: 9}]}
profiles: {PH: {cost factor: 2, skew: 2}}
row_shapes: {Round: {cost_factor: 1}}
risk: {price: 0, formula: {HB: 10 %}}
options: [{name: a, family: cable, thickness: 8, gap: 16, angle: 30}]
fish: {max_gap: null}
`)
	equal(t, "stated", p.Stated, []string{
		"channel.depth", "channel.width", "economics.price", "existing.clogging", "existing.gap", "existing.measurements",
		"existing.thickness", "options", "plant.discharge", "profiles.hydrodynamic.cost_factor", "profiles.hydrodynamic.k",
		"risk.formula", "risk.formula.horizontal", "risk.price", "row_shapes.round.cost_factor",
	})
}

func TestTemplateRunsAndItsBidComplies(t *testing.T) {
	p := mustLoad(t, Template(message.SI))
	equal(t, "warnings", p.Warnings, nil)
	if p.States("economics.price") || p.States("structure.spacer_size") {
		t.Errorf("defaults count as stated: %v", p.Stated)
	}
	// The bid lies on the default grid, so the search has a compliant design too.
	for _, check := range constraints.Evaluate(p.Site, built(t, p, 0)) {
		if !check.Pass() {
			t.Errorf("the bid fails %+v", check)
		}
	}
}

func TestUSTemplateHasInchSizesAndEachLineLoads(t *testing.T) {
	text := Template(message.US)
	p := mustLoad(t, text)
	equal(t, "doubts", slices.Concat(p.Warnings, p.Slips), nil)
	for _, size := range slices.Concat(p.Space.Thicknesses, p.Space.BarDepths, []float64{p.Space.MinGap, p.Site.Fish.MaxGap}) {
		if sixteenths := size / 0.0254 * 16; math.Abs(sixteenths-math.Round(sixteenths)) > 1e-9 {
			t.Errorf("%g m is no stock size", size)
		}
	}
	for _, check := range constraints.Evaluate(p.Site, built(t, p, 0)) {
		if !check.Pass() {
			t.Errorf("the bid fails %+v", check)
		}
	}
	for _, line := range regexp.MustCompile(`(?m)^ *# (- \{|[a-z_]+: ).*$`).FindAllString(text, -1) {
		if !strings.Contains(line, "# file:") {
			stated := strings.Replace(text, line, strings.Replace(line, "# ", "", 1), 1)
			equal(t, "slips of "+line, slipsOf(mustLoad(t, stated)), "")
		}
	}
}

func TestTemplateShowsTheTrueDefaults(t *testing.T) {
	commented := regexp.MustCompile(`^  # [a-z_]+: `)
	want := mustLoad(t, Template(message.SI))
	lines := strings.Split(Template(message.SI), "\n")
	tried := 0
	for i, line := range lines {
		// A file would stand beside the curve.
		if !commented.MatchString(line) || strings.Contains(line, "# file:") {
			continue
		}
		tried++
		got := mustLoad(t, strings.Join(slices.Concat(lines[:i], []string{"  " + line[4:]}, lines[i+1:]), "\n"))
		if len(got.Stated) <= len(want.Stated) {
			t.Errorf("%q states nothing", line)
		}
		if !strings.Contains(line, "e.g.") {
			got.Stated, got.Warnings = want.Stated, nil
			sameProject(t, got, want)
		}
	}
	if tried < 40 {
		t.Errorf("only %d lines were tried", tried)
	}
}
