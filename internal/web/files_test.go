package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"github.com/fishrack/fishrack/internal/read/site"
)

func TestAFileOfLengthsIsKnownAndGivesTheShareStopped(t *testing.T) {
	c := start(t)
	upload := func(content string) taken {
		return decode[taken](c, c.send("/file?name=a.csv", []byte(content), http.StatusOK))
	}
	eels := upload(fiveEels)
	if !eels.Survey || upload(twoColumns).Survey ||
		upload("date,level (cm),flow (m3/s)\n2021-01-01,52,5\n2021-01-02,63,6\n").Survey {
		t.Error("lengths and flows are not told apart")
	}
	given := small(site.Draft{"fish.runs[1].species": "silver-eel", "fish.runs[1].lengths.file": "eels.csv"})
	given.Surveys = map[string]digest{"eels.csv": eels.Hash}
	// Eels are stopped from 60 cm at 20 mm, and from 50 cm at 15 mm.
	if stopped := seen(t, c.result(given).Verdict, "#stopped"); !strings.Contains(stopped, "60 % of 5 fish") {
		t.Errorf("the verdict says: %s", stopped)
	}
	chart := seen(t, c.details(state{papers: given}).Fish, "figure")
	if !strings.Contains(chart, "80 % of them, where 20 mm stops 60 %") {
		t.Errorf("the chart of the gaps says: %s", chart)
	}
	sides := c.result(with(given, site.Draft{"positions[1].name": "finer", "positions[1].fish.max_gap": "15"})).Fish
	chart = seen(t, sides, "figure")
	if !strings.Contains(chart, "share stopped") || !strings.Contains(chart, "finer, 15 mm") {
		t.Errorf("the chart of the sides says: %s", chart)
	}
}

func TestTheTenderSheetsTableIsPastedAsABid(t *testing.T) {
	c := start(t)
	st := state{papers: small(nil)}
	sheet := parse(t, c.post("/report.html", st, http.StatusOK)).Find("#bid-form tr")
	st.Bid = strings.Join(goquery.Map(sheet, func(_ int, row *goquery.Selection) string {
		return strings.Join(
			goquery.Map(row.Children(), func(_ int, cell *goquery.Selection) string { return cell.Text() }),
			"\t",
		)
	}), "\n")
	got := decode[pasted](c, c.post("/bid", st, http.StatusOK))
	d := c.details(state{papers: papers{Draft: got.Draft}})
	if got.Entry != "options[1]" || got.Draft["options[1].thickness"] == "" ||
		!strings.Contains(seen(t, d.Ranking, "td"), got.Draft["options[1].name"]) {
		t.Errorf("%q gives %v", st.Bid, got.Draft)
	}
	st.Bid = "Dear Sir,\nour price is 5."
	c.post("/bid", st, http.StatusUnprocessableEntity)
}

func TestTheRackOnShowIsTheOneThatIsDownloaded(t *testing.T) {
	c := start(t)
	st := state{papers: negotiated(nil), Side: 1}
	first := c.details(st)
	names := goquery.Map(
		parse(t, first.Rack).Find("option"),
		func(_ int, o *goquery.Selection) string { return o.AttrOr("value", "") },
	)
	drawings := map[string]bool{}
	for _, name := range []string{"", names[1], "0"} {
		st.Rack = name
		shown := decode[shownRack](c, c.post("/rack", st, http.StatusOK))
		_, bars, _ := strings.Cut(seen(t, shown.Rack, ".name"), ": ")
		page := parse(t, c.post("/report.html", st, http.StatusOK))
		verdict := page.Find(".advice").Text()
		if !strings.Contains(verdict, bars) || (shown.Other == "") != (name == "") {
			t.Errorf("%q shows %s, and the report says: %s", name, bars, verdict)
		}
		drawings[string(c.post("/rack.dxf", st, http.StatusOK))] = true
	}
	if len(drawings) != 3 {
		t.Errorf("three racks give %d drawings", len(drawings))
	}

	st.Rack = names[1]
	shown := decode[shownRack](c, c.post("/rack", st, http.StatusOK))
	saved := decode[taken](c, c.send("/file?name=site.yaml", c.post("/site.yaml", st, http.StatusOK), http.StatusOK))
	again := c.details(state{papers: papers{Draft: saved.Draft}, Side: 1})
	if !shown.Named || seen(t, again.Rack, ".name") != seen(t, shown.Rack, ".name") {
		t.Errorf("the site file is for %s", seen(t, again.Rack, ".name"))
	}
}
