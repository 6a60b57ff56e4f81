package web

import (
	"maps"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/site"
)

// negotiated has one position, which doubles the bypass flow from 0.12 m³/s.
func negotiated(changes site.Draft) papers {
	return with(small(site.Draft{
		"plant.head":                "3",
		"positions[1].name":         "authority",
		"positions[1].bypass.share": "8 %",
		"positions[1].fish.max_gap": "15",
	}), changes)
}

func TestAPositionIsPricedOnThePresentSite(t *testing.T) {
	c := start(t)
	// 0.12 m³/s · 9.81 · 0.85 · 3 m · 4,500 h is 13.51 MWh a year. At 80 EUR, over 30 years at 4 % (17.292), that is 18,687 EUR.
	for _, tc := range []struct {
		changes site.Draft
		want    string
	}{
		{want: "+18,700"},
		{changes: site.Draft{"economics.price": "160"}, want: "+37,400"},
		{changes: site.Draft{"plant.discharge": "1.5"}, want: "+9,340"},
		{changes: site.Draft{"plant.head": "9"}, want: "+56,100"},
	} {
		if got := c.resultOf(state{papers: negotiated(tc.changes), Side: 1}).Prices[bypassKey]; got != tc.want {
			t.Errorf("with %v the bypass costs %s, want %s", tc.changes, got, tc.want)
		}
	}
}

func TestThePricesInSightAddUp(t *testing.T) {
	// Stops of 30 days save that share of the year's extra bypass water: 30 / 365.25 of 18,687 EUR.
	given := negotiated(site.Draft{"positions[1].fish.max_gap": "", "positions[1].stops.months": "11"})
	if got := start(t).resultOf(state{papers: given, Side: 1}).Prices["together"]; got != "-1,530" {
		t.Errorf("the terms act on each other by %q", got)
	}
}

func TestTheSiteFileHoldsThePositions(t *testing.T) {
	c := start(t)
	given := negotiated(site.Draft{"stops.months": "10", "positions[1].stops": site.None})
	text := c.post("/site.yaml", state{papers: given, Side: 1}, http.StatusOK)
	if again := decode[taken](
		c,
		c.send("/file?name=site.yaml", text, http.StatusOK),
	).Draft; !maps.Equal(
		again,
		given.Draft,
	) {
		t.Errorf("%s\ncomes back as %v", text, again)
	}
}

func TestNoAnswerDependsOnThoseBeforeIt(t *testing.T) {
	const (
		wet = "date,flow (m3/s)\n2021-01-01,5\n2021-01-02,6\n2021-01-03,7\n"
		dry = "date,flow (m3/s)\n2021-01-01,1\n2021-01-02,2\n2021-01-03,1\n"
	)
	used, verdicts := start(t), map[string]bool{}
	for _, step := range []struct {
		record  string
		changes site.Draft
	}{
		{record: wet},
		{record: dry}, // another file of the same name
		{record: dry, changes: site.Draft{"flows.scale": "2"}},
		{record: dry, changes: site.Draft{"positions[1].bypass.share": "6 %"}},
		{record: dry, changes: site.Draft{"economics.currency": "CHF"}},
		{record: dry, changes: site.Draft{"positions[1].fish.max_gap": "", "positions[1].rack": "inclined"}},
		{changes: site.Draft{"flows.duration_curve": "0; 9\n100; 1"}},
		{changes: site.Draft{"flows.duration_curve": "0; 2\n100; 1"}},
	} {
		ask := func(c client) (*result, details) {
			st := state{papers: negotiated(step.changes), Side: 1}
			if step.record != "" {
				st.Draft[site.FileKey], st.Gauge = "gauge.csv", c.gauge(step.record)
			}
			return c.resultOf(st), c.details(st)
		}
		got, gotDetails := ask(used)
		want, wantDetails := ask(start(t))
		if !reflect.DeepEqual(got, want) || gotDetails != wantDetails || verdicts[string(got.Verdict)] {
			t.Errorf("with %v the verdict is %s, and by itself %s", step.changes, got.Verdict, want.Verdict)
		}
		verdicts[string(got.Verdict)] = true
	}
}

func TestPinnedSitesBecomeTerms(t *testing.T) {
	c := start(t)
	now := site.Draft{"fish.max_gap": "15", "bypass.flow": "0.3", "economics.budget": "90000", "clogging": "10 %"}
	for _, tc := range []struct {
		name        string
		then, terms site.Draft
		told        string
	}{
		{name: "the same", then: now, told: "only in its terms"},
		{
			name: "what was left out", then: site.Draft{"economics.budget": "90000"},
			terms: site.Draft{"fish.max_gap": "20", "bypass.share": "0.04", "clogging": "0"}, told: "only in its terms",
		},
		{
			name: "other fish with the same gap", then: with(papers{Draft: now}, site.Draft{"fish.species": "smolt"}).Draft,
			terms: site.Draft{"fish.species": "smolt", "fish.max_gap": "15"}, told: "only in its terms",
		},
		{
			name: "other fish with their own gap", then: with(papers{Draft: now}, site.Draft{"fish.species": "smolt", "fish.max_gap": ""}).Draft,
			terms: site.Draft{"fish.species": "smolt"}, told: "only in its terms",
		},
		{
			name: "no budget", then: with(papers{Draft: now}, site.Draft{"economics.budget": ""}).Draft,
			told: "budget: it had not stated, and now has 90000 EUR",
		},
		{
			name: "another currency", then: with(papers{Draft: now}, site.Draft{"economics.currency": "CHF"}).Draft,
			told: "currency: it had CHF",
		},
	} {
		st := state{papers: small(now), Pinned: []pinned{{papers: small(tc.then), Name: "then"}}}
		m := decode[migration](c, c.post("/migrate", st, http.StatusOK))
		want := small(now).Draft
		want["positions[1].name"] = "then"
		for term, text := range tc.terms {
			want[side(1).key(term)] = text
		}
		if told := seen(t, m.Told, "li"); !maps.Equal(m.Draft, want) || !strings.Contains(told, tc.told) {
			t.Errorf("%s gives %v, and tells %q", tc.name, m.Draft, told)
		}
		c.result(papers{Draft: m.Draft})
	}
}

func TestPinnedNamesThatASiteFileTakesForOneStayApart(t *testing.T) {
	c := start(t)
	st := state{papers: small(nil), Pinned: []pinned{{papers: small(nil), Name: "a"}, {papers: small(nil), Name: "A"}}}
	m := decode[migration](c, c.post("/migrate", st, http.StatusOK))
	if a := c.answer(papers{Draft: m.Draft}); a.Result == nil || m.Draft["positions[2].name"] != "A'" {
		t.Errorf("%v has the faults %v", m.Draft, a.Faults)
	}
}
