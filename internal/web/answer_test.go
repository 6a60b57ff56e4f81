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
	given := terms{Draft: site.Draft{"options[1].name": "", "existing.measurements[1].discharge": ""}}
	for _, language := range message.Languages() {
		body := c.post("/form", state{terms: given, Language: language}, http.StatusOK)
		if _, after, lacks := strings.Cut(string(body), "⟦"); lacks {
			t.Errorf("%s lacks %.60s", language, after)
		}
		form := parse(t, decode[frame](c, body).Form)
		for _, f := range given.Draft.Fields() {
			for _, f := range append(slices.Concat(f.Entries...), f) {
				if n := form.Find(fmt.Sprintf("[data-place=%q]:not(.topic)", f.Key)).Length(); n != 1 && f.Key != "format" && f.Key != "positions" {
					t.Errorf("%s has %d fields", f.Key, n)
				}
			}
		}
	}
}

func TestEachRemedyLeadsToARack(t *testing.T) {
	c := start(t)
	for _, given := range []terms{small(site.Draft{"plant.discharge": "7", "channel.length": "3"}), small(site.Draft{"economics.budget": "1000"})} {
		remedies := c.buttons(parse(t, c.result(given).Verdict))
		if len(remedies) < 2 {
			t.Errorf("%v has the remedies %v", given.Draft, remedies)
		}
		for _, remedy := range remedies {
			if verdict := parse(t, c.result(with(given, remedy)).Verdict); verdict.Find(".verdict.build").Length() != 1 {
				t.Errorf("after %v: %s", remedy, verdict.Text())
			}
		}
	}
}

func TestTheReadersChoicesAreOffered(t *testing.T) {
	c := start(t)
	given := terms{Draft: site.Draft{"flows.file": "gauge.csv"}, Gauge: c.gauge(twoColumns)}
	choices := c.buttons(parse(t, c.answer(given).Question))
	if len(choices) != 2 {
		t.Fatalf("the choices are %v", choices)
	}
	// The record is shown before the site is whole.
	for i, mean := range []string{"mean 3", "mean 7"} {
		if a := c.answer(with(given, choices[i])); a.Question != "" || !strings.Contains(parse(t, a.River).Text(), mean) {
			t.Errorf("%v gives %+v", choices[i], a)
		}
	}
}

func TestPositionsShowOnlyWhatDiffers(t *testing.T) {
	c := start(t)
	first := small(site.Draft{"plant.head": "3"})
	st := state{Units: message.US, Positions: []position{
		{Name: "operator", terms: first},
		{Name: "authority", terms: with(first, site.Draft{"fish.max_gap": "0.5 in", "fish.max_normal_velocity": "50 cm/s", "bypass.share": "8 %", "name": "Mill"})},
		{Name: "bank", terms: with(first, site.Draft{"economics.budget": "1000"})},
	}}
	rows := goquery.Map(parse(t, decode[string](c, c.post("/positions", st, http.StatusOK))).Find("tbody tr"), func(_ int, row *goquery.Selection) string {
		return strings.Join(goquery.Map(row.Find("td"), func(_ int, cell *goquery.Selection) string { return cell.Text() })[1:], " | ")
	})
	// 20 mm; 4 % and 8 % of 3 m³/s.
	want := []string{"0.7874 in | 0.5 in | 0.7874 in", "4.24 cfs | 8.48 cfs | 4.24 cfs", "no limit | no limit | 1000 EUR"}
	if len(rows) != 9 || !slices.Equal(rows[:3], want) || !strings.HasSuffix(rows[3], "No rack can be advised") || !strings.Contains(rows[4], " (+") {
		t.Errorf("got %q", rows)
	}
}

func TestOnlyAStatedObjectiveChangesTheAdvice(t *testing.T) {
	c := start(t)
	advice := func(objective string) string {
		return parse(t, c.result(small(site.Draft{"objective": objective})).Rack).Find(".name").Text()
	}
	if advice("") != advice("lifetime") || advice("") == advice("energy") {
		t.Errorf("unstated: %s; lifetime: %s; energy: %s", advice(""), advice("lifetime"), advice("energy"))
	}
}

func TestSlidersHoldTheirValuesInEitherSystem(t *testing.T) {
	c := start(t)
	for _, system := range []message.System{message.SI, message.US} {
		given := small(site.Draft{"fish.max_gap": "60", "economics.budget": "9000000", "economics.price": "900", "bypass.flow": "0.001"})
		for _, s := range decode[answer](c, c.post("/answer", state{terms: given, Units: system}, http.StatusOK)).Result.Sliders {
			if s.Value < s.Min-s.Step || s.Value > s.Max+s.Step || s.Open && s.Value >= s.Max || s.Min <= 0 && s.Key != "clogging" {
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
func (c client) change(given terms, i int) {
	changes := site.Draft{"fish.max_gap": fmt.Sprint(15 + i%6), "economics.price": fmt.Sprintf("%.4f", 80+float64(i)/100)}
	c.post("/answer", state{terms: with(given, changes), Tab: fmt.Sprint(i)}, http.StatusOK)
}

// growth is by how many bytes the live heap grows over some changes, once the caches are full.
func (c client) growth(given terms, changes int) int64 {
	const warm = 24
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
	given := small(site.Draft{"search.families": "horizontal", "search.min_gap": "15", "search.angle_step": "15", "search.bay": "4"})
	changes := 1000
	if build, ok := debug.ReadBuildInfo(); ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		changes = 50 // each takes ten times as long
	}
	if grown := start(t).growth(given, changes); grown > 200_000 {
		t.Errorf("the heap has grown by %d bytes", grown)
	}
}

func BenchmarkAnswer(b *testing.B) {
	c, given := start(b), example(b, "site")
	for i := 0; b.Loop(); i++ {
		c.change(given, i)
	}
}

func BenchmarkThousandChanges(b *testing.B) {
	c, given := start(b), example(b, "site")
	for b.Loop() {
		b.ReportMetric(float64(c.growth(given, 1000))/1e3, "kB-grown")
		b.ReportMetric(float64(liveBytes())/1e6, "MB-live")
	}
}
