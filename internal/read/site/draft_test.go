package site

import (
	"errors"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
)

// awkward has what a form could lose: aliases, merged keys, other spellings, and text that YAML would take for more.
const awkward = `# Made up.
Name: "null # {a: [b]} 'Süd'"
objective: Lifetime
report: {author: "A, B", date: 2026-03-31, units: US}
plant:
  discharge: 1765 cfs   # as licensed
  # From the survey.
  head: 5,5   # as built
channel: {width: 16, depth: 4, racks: 2}
flows: {unit: l/s, exceedance: days, duration_curve: [[0, 210000], [100, 60000], [365, 9000]]}
clogging: [0.05, 5 %, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.15, 0.3, 0.3, 0.1]
fish: {species: [], max_gap: 3/4 in}
bypass: {months: [March, 4, oct], within_residual: no}
economics: {price: 9 ct/kWh, per_spacer_meter: 70}
profiles:
  tear.drop: &own {A: 1.3, like: hydrodynamic, cost_factor: 2.2}
  other: {<<: *own, A: 1.4, K: 2, k: 1.1}
row_shapes: {oval: {coefficient: 0.9}}
search: {families: [HB, inclined], profiles: [PR, TEAR.DROP, other], thickness: 8, bay: [2.5, 4], support_shapes: [oval]}
existing: {thickness: 10, gap: 80, measurements: [{discharge: 40, head_loss: 15}, {discharge: 30, head_loss: 9, depth: 3.5}]}
options:
  - &bid {name: "A: 1", family: inclined, thickness_mm: 8, bar_depth: 60, gap: 7,5, angle: 25, capital: 610 000}
  - {<<: *bid, name: B, gap: 20, profile: other}
risk: {formula: {HB: 15 %, inclined: 0.2}, price: 0.5}
`

func noFlows(flows.Options) (*flows.Record, error) { return nil, nil }

func mustTake(t *testing.T, text string) Draft {
	t.Helper()
	file, err := Take(t.Context(), "site.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file.Draft
}

func TestADraftGivesTheProjectOfItsFile(t *testing.T) {
	texts := []string{awkward, Template(message.SI), contentOf(t, withPositions)}
	for _, name := range []string{"site", "halle-planena", "nothing-fits"} {
		texts = append(texts, contentOf(t, filepath.Join("..", "..", "..", "examples", name+".yaml")))
	}
	for _, text := range texts {
		d := mustTake(t, text)
		got, err := d.Load(t.Context(), noFlows, nil)
		if err != nil {
			t.Fatal(err)
		}
		want := mustLoad(t, text)
		sameProject(t, got, want)
		equal(t, "stated keys", got.Stated, want.Stated)
		same, _ := d.Text(text)
		equal(t, "an unchanged file", same, text)

		d["economics.budget"] = "900000"
		changed, _ := d.Text(text)
		equal(t, "the draft of the changed file", mustTake(t, changed), d)
	}
}

func TestCommentsStayUnlessTheirValueChanges(t *testing.T) {
	d := mustTake(t, awkward)
	d["plant.head"] = "6"
	text, _ := d.Text(awkward)
	if !strings.HasPrefix(text, "# Made up.\n") || !strings.Contains(text, "  discharge: 1765 cfs  # as licensed\n  # From the survey.\n  head: 6\n") {
		t.Error(text)
	}
}

func TestFaultsNameTheirFields(t *testing.T) {
	for _, c := range []struct {
		change Draft
		key    Key
		says   string
	}{
		{Draft{"channel.width": ""}, "channel.width", "this is missing; add it"},
		{Draft{"channel.width": "1,500"}, "channel.width", "write 1500 or 1.5"},
		{Draft{"clogging": "0.1; 0.2"}, "clogging", "give one, or twelve"},
		{Draft{"options[1].name": ""}, "options[1].name", "missing"},
		{Draft{"name": "a\nplant: {head: 3}"}, "name", "control character"},
		{Draft{"profiles": "a: {like: round}\n}\nname: b"}, "profiles", "line 2"},
		{Draft{"options[2].gap": "20"}, "", "is not a key"},
		{Draft{"flows.file": "draft_test.go"}, "flows.file", "drop it in"},
	} {
		d := Draft{"plant.discharge": "50", "channel.width": "16", "channel.depth": "4"}
		maps.Copy(d, c.change)
		_, err := d.Load(t.Context(), noFlows, nil)
		faults, _ := errors.AsType[Faults](err)
		if !slices.ContainsFunc(faults, func(f Fault) bool {
			return f.Key == c.key && strings.Contains(f.Text, c.says) && !strings.Contains(f.Text, "--")
		}) {
			t.Errorf("%v gives %v", c.change, err)
		}
	}
}

func TestAFileThatTheCommandRefusesIsNotGuessedAt(t *testing.T) {
	_, err := Take(t.Context(), "site.yaml", []byte("search: {thickness: [7,5, 8,5]}\nplnt: {head: 2}\n"))
	if err == nil || !strings.Contains(err.Error(), "site.yaml:1:22: ") || !strings.Contains(err.Error(), "site.yaml:2:1: ") {
		t.Error(err)
	}
	equal(t, "a site without its discharge", mustTake(t, "channel: {width: 3}\nflows: {file: absent.csv}"), Draft{"channel.width": "3", "flows.file": "absent.csv"})
}

func TestFieldsShowEitherSystem(t *testing.T) {
	fields := Draft{}.Fields()
	for _, c := range []struct {
		key                  Key
		text, si, us, suffix string
	}{
		{"plant.discharge", "50", "50", "1766", "cfs"},
		{"plant.discharge", "1765 cfs", "49.98", "1765", "cfs"},
		{"plant.discharge", "1.1250 cfs", "0.03186", "1.1250", "cfs"},
		{"fish.max_gap", "3/4 in", "19.05", "0.75", "in"},
		{"search.bay", "3.048; 6", "3.048; 6", "10; 19.69", "ft"},
		{"structure.allowable_stress", "140", "140", "20.31", "ksi"},
		{"economics.per_area", "2000", "2000", "185.8", "/ft²"},
		{"economics.budget", "12345678", "12345678", "12345678", ""},
		{"clogging", "0.1", "10", "10", "%"},
		{"channel.width", "wide", "wide", "wide", "ft"},
	} {
		f := fields[slices.IndexFunc(fields, func(f Field) bool { return f.Key == c.key })]
		equal(t, string(c.key), [3]string{f.Shown(c.text, message.English), f.Shown(c.text, &message.Voice{Units: message.US}), f.Suffix(message.US)},
			[3]string{c.si, c.us, c.suffix})
	}
}

// Typing in the default that a field shows must change nothing.
func TestDefaultsAreThoseOfTheReader(t *testing.T) {
	base := Draft{"plant.discharge": "50", "channel.width": "16", "channel.depth": "4"}
	want, _ := base.Load(t.Context(), noFlows, nil)
	for _, f := range base.Fields() {
		if f.Default == "" || f.Key.parent() == "existing" {
			continue
		}
		d := maps.Clone(base)
		d[f.Key] = f.Default
		got, err := d.Load(t.Context(), noFlows, nil)
		if err != nil {
			t.Fatalf("%s: %v", f.Key, err)
		}
		equal(t, "limits", [2]float64{got.Site.Fish.GapLimit(), got.Site.Fish.NormalVelocityLimit()}, [2]float64{0.02, 0.5})
		equal(t, "racks", got.Site.Channel.RackCount(), 1)
		got.Site.Fish.MaxGap, got.Site.Fish.MaxNormalVelocity, got.Site.Channel.Racks = 0, 0, 0
		got.Stated = want.Stated
		sameProject(t, got, want)
	}
}
