package site

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
)

// numbersIn visits each key with the nodes of its numbers; of a curve, those of the flows.
func numbersIn(n *node, path keyPath, visit func(keyPath, []*node)) {
	for _, p := range n.pairs {
		numbersIn(p.value, path.child(p.key.text), visit)
	}
	var numbers []*node
	for i, item := range itemsOf(n) {
		if n.kind == sequence && item.kind == mapping {
			numbersIn(item, path.entry(i), visit)
		}
		if item.kind == sequence {
			item = item.items[1]
		}
		if _, err := strconv.ParseFloat(item.text, 64); err == nil {
			numbers = append(numbers, item)
		}
	}
	if numbers != nil {
		visit(path, numbers)
	}
}

// scale multiplies numbers in place, and gives the largest as it was, with a way back.
func scale(numbers []*node, factor float64) (largest float64, undo func()) {
	var texts []string
	for _, n := range numbers {
		value, _ := strconv.ParseFloat(n.text, 64)
		largest, texts = max(largest, value), append(texts, n.text)
		n.text = fmt.Sprintf("%.10e", value*factor) // never 1.500, which is refused for being ambiguous
	}
	return largest, func() {
		for i, n := range numbers {
			n.text = texts[i]
		}
	}
}

func slipsOf(p *project.Project) string {
	slips := p.Slips
	for _, position := range p.Positions {
		slips = slices.Concat(slips, position.Project.Slips)
	}
	return strings.Join(strings.Fields(strings.Join(message.Strings(slips), "\n")), " ")
}

// unremarked are the slips that open without a doubt from the reader, and why.
var unremarked = map[string]string{
	"plant search.gap_step ×0.01":     "a finer search, and no worse an answer",
	"plant search.gap_step ×0.001":    "likewise",
	"plant search.angle_step ×0.01":   "likewise",
	"plant search.angle_step ×0.001":  "likewise",
	"plant options[1].capital ×0.01":  "the study holds a quote against its estimate",
	"plant options[1].capital ×0.001": "likewise",
	"plant options[1].capital ×100":   "likewise",
	"plant options[1].capital ×1000":  "likewise",
	"mill channel.length ×100":        "a mill race may well be 600 m long",
	"mill plant.head ×100":            "250 m is a usual head for 0.5 m³/s in the mountains",
}

func TestEachSlipIsRefusedOrDoubted(t *testing.T) {
	general := strings.NewReplacer("[1]", "[]", "[2]", "[]", ".rectangular.", ".NAME.", ".round.", ".NAME.")
	var tried []keyPath
	for _, name := range []string{"plant", "mill"} {
		text := contentOf(t, "testdata/slips-"+name+".yaml")
		equal(t, "slips of the sound "+name, slipsOf(mustLoad(t, text)), "")
		root, _ := parse("site.yaml", text)
		numbersIn(root, "", func(path keyPath, numbers []*node) {
			tried = append(tried, keyPath(general.Replace(string(path))))
			for _, factor := range []float64{0.001, 0.01, 100, 1000} {
				meant, undo := scale(numbers, factor)
				p, err := newReader("site.yaml", text).read(t.Context(), root, Overrides{})
				undo()
				slip := fmt.Sprintf("%s %s ×%g", name, path, factor)
				switch _, excused := unremarked[slip]; {
				case excused:
					equal(t, slip+", refused or doubted", err != nil || slipsOf(p) != "", false)
				case err != nil:
					wantRefusal(t, slip, path, err)
				case !saysWhatWasMeant(slipsOf(p), path, meant):
					t.Errorf("%s: got %q, want a doubt that offers %g", slip, slipsOf(p), meant)
				}
			}
		})
	}
	walk(newReader("", "").keys(), "", func(path keyPath, f field) {
		described := Field{}
		describer{}.describe(&described, f.form)
		numeric := slices.Contains([]Kind{Number, Monthly, Numbers, Points}, described.Kind)
		if numeric && path != "format" && !strings.HasPrefix(string(path), positionsKey) && !slices.Contains(tried, path) {
			t.Errorf("no file of slips has %s", path)
		}
	})
}

// wantRefusal asks that the key is named, or that its value is shown beside those that it conflicts with.
func wantRefusal(t *testing.T, slip string, path keyPath, err error) {
	t.Helper()
	conflict := regexp.MustCompile(`supercritical|leaves too little|block the whole section|fill the rack`)
	if text := err.Error(); !strings.Contains(text, string(path)) && !conflict.MatchString(text) {
		t.Errorf("%s: refused for another cause: %v", slip, err)
	}
}

func saysWhatWasMeant(slips string, path keyPath, meant float64) bool {
	if path.parent() == "flows" {
		return strings.Contains(slips, "The river's mean flow") && strings.Contains(slips, "may have meant")
	}
	key := strings.TrimPrefix(string(path), "positions[1].")
	_, doubt, _ := strings.Cut(strings.ReplaceAll(slips, ",", ""), key+" is ")
	_, guesses, _ := strings.Cut(doubt, "may have meant")
	return strings.Contains(guesses+" ", " "+decimal(meant)+" ") || strings.Contains(guesses+" ", " "+decimal(meant)+"°") ||
		strings.Contains(guesses, " "+decimal(100*meant)+" %")
}

func TestASlipNamesTheUnitThatWasMeant(t *testing.T) {
	const mill = "plant: {discharge: 8}\nchannel: {width: 6, depth: 2}\n"
	equal(t, "litres", slipsOf(mustLoad(t, mill+"bypass: {flow: 320}")), "bypass.flow is 320 m³/s, which is unusually "+
		"high for such a site; you may have meant 0.32 m³/s (320 l/s) or 3.2 m³/s")
	equal(t, "a position that mends it", len(mustLoad(t, mill+
		"bypass: {flow: 320}\npositions: [{name: A, bypass: {share: 0.04}}]").Positions[0].Project.Slips), 0)

	for flag, slips := range map[string]int{"300000": 0, "300": 1} {
		p, err := load(t.Context(), "site.yaml", mill+"economics: {budget: 450}", Overrides{"economics.budget": flag})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "slips under --budget "+flag, len(p.Slips), slips)
	}
}

func TestOrdinarySitesRaiseNoDoubt(t *testing.T) {
	paths, _ := filepath.Glob("../../../examples/*.yaml")
	cases, _ := filepath.Glob("../../../cmd/optimise/testdata/cases/*.yaml")
	for _, path := range append(paths, cases...) {
		p, err := Load(t.Context(), path, Overrides{})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, path, slipsOf(p), "")
	}
	// All are made up.
	for what, text := range map[string]string{
		"a mill with a bypass of its own size": `{plant: {discharge: 0.5, head: 1.2}, channel: {width: 3, depth: 1.5},
			bypass: {flow: 0.4, capital: 2000}, economics: {budget: 8000, price: 250, per_area: 400}}`,
		"a mill on a large river": `{plant: {discharge: 1, residual_flow: 6}, channel: {width: 2, depth: 1},
			flows: {duration_curve: [[0, 400], [20, 90], [100, 12]]}}`,
		"an intake in the mountains": `{plant: {discharge: 2, head: 650, full_load_hours: 2200, residual_flow: 0.05},
			channel: {width: 2.5, depth: 6}, fish: {max_gap: 2, max_normal_velocity: 0.12}}`,
		"a large plant in kronor": `{plant: {discharge: 100, head: 30}, channel: {width: 60, depth: 2},
			bypass: {flow: 0.5, capital: 9e6}, economics: {currency: SEK, price: 350, per_area: 40000, fixed: 6e7, budget: 2e8}}`,
		"a price in won, and no other": `{plant: {discharge: 9}, channel: {width: 6, depth: 2},
			economics: {currency: KRW, price: 140000, budget: 4e8}}`,
		"a budget in forints, and no price": `{plant: {discharge: 9}, channel: {width: 6, depth: 2},
			economics: {currency: HUF, budget: 9e7}}`,
	} {
		equal(t, what, slipsOf(mustLoad(t, strings.ReplaceAll(text, "\t", " "))), "")
	}
}
