package web

import (
	"fmt"
	"net/http"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

func TestEveryKeyHasOneNamedFieldInEveryLanguage(t *testing.T) {
	c := start(t)
	given := papers{Draft: site.Draft{
		"options[1].name":                    "",
		"existing.measurements[1].discharge": "",
		"fish.runs[1].species":               "",
		"positions[1].name":                  "",
	}}
	for _, language := range message.Languages() {
		var forms []*goquery.Document
		for _, shown := range []side{own, 1} {
			body := c.post("/form", state{papers: given, Side: shown, Language: language}, http.StatusOK)
			if _, after, lacks := strings.Cut(string(body), "⟦"); lacks {
				t.Errorf("%s lacks %.60s", language, after)
			}
			forms = append(forms, parse(t, decode[frame](c, body).Form))
		}
		for key := range fieldsOf(given.Draft).byKey {
			form := forms[own]
			if termOf(key) != key {
				form = forms[1]
			}
			if n := form.Find(fmt.Sprintf("[data-place=%q]:not(.topic)", key)).Length(); n != 1 && key != "format" {
				t.Errorf("%s has %d fields", key, n)
			}
		}
	}
}

func TestEachRemedyLeadsToARack(t *testing.T) {
	c := start(t)
	for _, given := range []papers{
		small(site.Draft{"plant.discharge": "7", "channel.length": "3"}),
		small(site.Draft{"economics.budget": "1000"}),
		small(site.Draft{"structure.rake_depth": "95", "search.bar_depth": "", "search.thickness": "10"}),
		small(site.Draft{"fish.max_gap": "6", "search.min_gap": "6", "search.thickness": "2", "search.bar_depth": ""}),
	} {
		remedies := c.buttons(parse(t, c.result(given).Verdict))
		if len(remedies) < 2 {
			t.Errorf("%v has the remedies %v", given.Draft, remedies)
		}
		for _, remedy := range remedies {
			verdict := parse(t, c.result(with(given, remedy)).Verdict)
			if verdict.Find(".verdict.build").Length() != 1 {
				t.Errorf("after %v: %s", remedy, verdict.Text())
			}
		}
	}
}

func TestTheReadersChoicesAreOffered(t *testing.T) {
	c := start(t)
	given := papers{Draft: site.Draft{"flows.file": "gauge.csv"}, Gauge: c.gauge(twoColumns)}
	choices := c.buttons(parse(t, c.answer(given).Question))
	if len(choices) != 2 {
		t.Fatalf("the choices are %v", choices)
	}
	// The record is shown before the site is whole.
	for i, mean := range []string{"mean 3", "mean 7"} {
		a := c.answer(with(given, choices[i]))
		if a.Question != "" || !strings.Contains(parse(t, a.River).Text(), mean) {
			t.Errorf("%v gives %+v", choices[i], a)
		}
	}
}

func TestAFrontPastItsLimitLeavesAllElse(t *testing.T) {
	c := start(t)
	st := state{papers: small(site.Draft{
		"fish.max_gap": "40", "search.gap_step": "0.001", "search.families": "horizontal", "search.angle_step": "15",
	})}
	d := c.details(st)
	if parse(t, c.resultOf(st).Verdict).Find(".verdict.build").Length() != 1 || seen(t, d.Ranking, "td") == "" ||
		d.Rack == "" {
		t.Errorf("the verdict, the ranking or the rack has gone: %+v", d)
	}
	const mend = "take a larger “step of the gap”"
	if !strings.Contains(seen(t, d.Front, "p"), mend) {
		t.Errorf("in place of the front stands %s", d.Front)
	}
	report := parse(t, c.post("/report.html", st, http.StatusOK))
	if report.Find(".advice").Length() == 0 ||
		!strings.Contains(report.Text(), "the prices of the criteria are left out") {
		t.Errorf("the report says: %s", report.Text())
	}
	c.post("/rack.dxf", st, http.StatusOK)
}

func TestTheRackThatABudgetShutsOutHasOnePriceAndNoSmallerPlantIsOffered(t *testing.T) {
	c := start(t)
	for _, width := range []string{"4", "4.1", "4.2", "4.3", "4.4", "4.5"} {
		given := small(site.Draft{"channel.width": width, "economics.budget": "20000"})
		verdict, d := c.result(given).Verdict, c.details(state{papers: given})
		capital := strings.TrimSpace(parse(t, d.Rack).Find(".facts dd").First().Text())
		if !strings.Contains(seen(t, verdict, "#advice"), capital) {
			t.Errorf("the rack costs %s, and the verdict says: %s", capital, seen(t, verdict, "#advice"))
		}
		rejected := seen(t, d.Ranking, "li")
		if strings.Contains(rejected, "depth") || !strings.Contains(rejected, "raise the budget") {
			t.Errorf("under the ranking stands: %s", rejected)
		}
		for _, remedy := range c.buttons(parse(t, verdict)) {
			if remedy["channel.depth"] != "" {
				t.Errorf("a budget is met by %v", remedy)
			}
		}
	}
}

func TestARackIsNotSaidToPassWithoutItsCautions(t *testing.T) {
	c := start(t)
	loose := small(site.Draft{"fish.species": "silver-eel-50cm", "fish.max_gap": "20"})
	if cautions := seen(t, c.result(loose).Verdict, ".cautions"); !strings.Contains(cautions, "15 mm") {
		t.Errorf("the cautions are %q", cautions)
	}
	standing := seen(t, c.details(state{papers: loose}).Rack, ".meets")
	if !strings.Contains(standing, "mind the cautions") {
		t.Errorf("the rack's line is %q", standing)
	}
}

func TestOnlyAStatedObjectiveChangesTheAdvice(t *testing.T) {
	c := start(t)
	advice := func(objective string) string {
		return seen(t, c.details(state{papers: small(site.Draft{"objective": objective})}).Rack, ".name")
	}
	if advice("") != advice("lifetime") || advice("") == advice("energy") {
		t.Errorf("unstated: %s; lifetime: %s; energy: %s", advice(""), advice("lifetime"), advice("energy"))
	}
}

func TestSlidersHoldTheirValuesInEitherSystem(t *testing.T) {
	c := start(t)
	for _, system := range []message.System{message.SI, message.US} {
		given := small(
			site.Draft{
				"fish.max_gap":     "60",
				"economics.budget": "9000000",
				"economics.price":  "900",
				"bypass.flow":      "0.001",
			},
		)
		for _, s := range decode[answer](c, c.post("/answer", state{papers: given, Units: system}, http.StatusOK)).Result.Sliders {
			if s.Value < s.Min-s.Step || s.Value > s.Max+s.Step || s.Open && s.Value >= s.Max ||
				s.Min <= 0 && s.Key != "clogging" && s.Key != residualKey {
				t.Errorf("%s: %+v", system, s)
			}
		}
	}
}

func TestTheCacheKeepsWhatWasLastUsedWithinItsBounds(t *testing.T) {
	c := newCache[int](3, 100)
	holds := func(want ...digest) {
		t.Helper()
		if !slices.EqualFunc(c.kept, want, func(e cached[int], key digest) bool { return e.key == key }) {
			t.Errorf("it holds %v, want %v", c.kept, want)
		}
	}
	for _, key := range []digest{"a", "b", "c"} {
		c.put(key, 0, 10)
	}
	c.get("a")
	c.put("d", 0, 10)
	holds("c", "a", "d")
	c.put("e", 0, 85)
	holds("d", "e")
	c.put("f", 0, 500)
	holds("f")
}

func liveBytes() int64 {
	runtime.GC()
	runtime.GC() // and what the pools held
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// change asks for terms that no cache holds.
func (c client) change(given papers, i int) {
	changes := site.Draft{
		"fish.max_gap":    fmt.Sprint(15 + i%6),
		"economics.price": fmt.Sprintf("%.4f", 80+float64(i)/100),
	}
	c.post("/answer", state{papers: with(given, changes), Tab: fmt.Sprint(i)}, http.StatusOK)
}

// growth is by how many bytes the live heap grows over some changes, once the caches are full.
func (c client) growth(given papers, changes int) int64 {
	const warm = 80 // more than any cache holds
	var before int64
	for i := range warm + changes {
		if i == warm {
			before = liveBytes()
		}
		c.change(given, i)
	}
	return liveBytes() - before
}

func TestAThousandChangesLeaveMemoryFlat(t *testing.T) {
	given := small(
		site.Draft{
			"search.families":   "horizontal",
			"search.min_gap":    "15",
			"search.angle_step": "15",
			"search.bay":        "4",
		},
	)
	changes := 1000
	build, ok := debug.ReadBuildInfo()
	if ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		changes = 50 // each takes ten times as long
	}
	if grown := start(t).growth(given, changes); grown > 200_000 {
		t.Errorf("the heap has grown by %d bytes", grown)
	}
}

func BenchmarkAnswer(b *testing.B) {
	c, given := start(b), example(b)
	for i := 0; b.Loop(); i++ {
		c.change(given, i)
	}
}

func BenchmarkThousandChanges(b *testing.B) {
	c, given := start(b), example(b)
	for b.Loop() {
		b.ReportMetric(float64(c.growth(given, 1000))/1e3, "kB-grown")
		b.ReportMetric(float64(liveBytes())/1e6, "MB-live")
	}
}

// BenchmarkDetails times an answer with all that lies below its first screen.
func BenchmarkDetails(b *testing.B) {
	c, given := start(b), example(b)
	for i := 0; b.Loop(); i++ {
		c.details(state{papers: with(given, site.Draft{"economics.price": fmt.Sprintf("%.4f", 80+float64(i)/100)})})
	}
}
