package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// browserStorage is all that a workbench has saved.
type browserStorage struct {
	Local  map[string]string `json:"local_storage"`
	Gauges []savedGauge      `json:"gauges"`
}

type savedGauge struct {
	Hash string `json:"hash"`
	Text string `json:"text"`
	At   int64  `json:"at"`
}

// openGauges is the script that opens the released database, as store.
const openGauges = `
	const outcome = request => new Promise((done, failed) => {
		request.onsuccess = () => done(request.result);
		request.onerror = () => failed(request.error);
	});
	const opening = indexedDB.open("fishrack", 1);
	opening.onupgradeneeded = () => opening.result.createObjectStore("gauges", {keyPath: "hash"}).createIndex("at", "at");
	const database = await outcome(opening);
	const store = database.transaction("gauges", "readwrite").objectStore("gauges");
	database.close();`

// fourDays is a made-up record with a mean of 4 m³/s.
const fourDays = "date,discharge (m3/s)\n2021-01-01,2\n2021-01-02,3\n2021-01-03,5\n2021-01-04,6\n"

func TestRecordTheWorkbench(t *testing.T) {
	r, folder := releaseToRecord(t), t.TempDir()
	v := visit(t, releasedWorkbench(t))
	v.drop(write(t, folder, "saved.yaml", `# A made-up site.
name: Saved Mill
plant: {discharge: 3.2, head: 2.8, residual_flow: 0.1}
channel: {width: 4.5, depth: 1.5}
existing: {thickness: 8, gap: 50}
options:
  - {name: Acme, family: inclined, thickness: 8, bar_depth: 60, gap: 15, angle: 25, capital: 150000}
`+fewDesigns))
	v.drop(write(t, folder, "river.csv", fourDays))
	v.keys("#position-name", "operator\r")
	v.keys(field("fish.max_gap:slider"), strings.Repeat(kb.ArrowLeft, 5))
	v.keys(field("bypass.flow:slider"), kb.End)
	v.keys("#position-name", "authority\r")
	// This position differs in the site too, and not only in its terms.
	v.keys(field("channel.width"), "5.5")
	v.keys("#position-name", "widened\r")
	v.sees("#table-positions thead", "operatorauthoritywidened")

	saved := script[browserStorage](v, `(async () => {`+openGauges+`
		const gauges = (await outcome(store.getAll())).map(g => ({hash: g.hash, at: g.at, text: new TextDecoder().decode(g.content)}));
		return {local_storage: {...localStorage}, gauges};
	})()`)
	text, err := json.MarshalIndent(saved, "", "  ")
	must(t, err)
	write(t, r.folder(), "workbench.json", string(text)+"\n")
}

func TestWhatTheReleasedWorkbenchSavedOpensWhole(t *testing.T) {
	address := serving(t)
	v := visit(t, address)
	// A file of the same origin runs no script that could save over the storage.
	need(t, chromedp.Do(v.ctx, chromedp.Navigate(address+"assets/frame.css")))
	script[bool](v, `(async saved => {
		sessionStorage.clear();
		localStorage.clear();
		Object.assign(localStorage, saved.local_storage);`+openGauges+`
		for (const g of saved.gauges) await outcome(store.put({hash: g.hash, at: g.at, content: new TextEncoder().encode(g.text).buffer}));
		return true;
	})(`+read(t, filepath.Join("testdata", "release", "dcc3203", "workbench.json"))+`)`)
	v.do(chromedp.Navigate(address))

	v.sees(field("name"), "Saved Mill")
	v.sees("#river", "mean 4")
	v.sees("#ranking", "Acme")
	v.sees(field("channel.width"), "5.5")
	v.sees("#migration li:nth-child(1)", "operator – width: it had 4.5 m, and now has 5.5 m")
	v.sees("#migration li:nth-child(3)", "widened differed only in its terms")
	// What a position had of the site is not lost: it can be saved until the notice is closed.
	v.do(chromedp.Reload())
	if earlier := read(t, v.download("[data-save-pinned]", t.TempDir())); !strings.Contains(earlier, "width: 4.5") {
		t.Errorf("the operator's site was:\n%s", earlier)
	}
	v.press("#migrated")
	v.do(chromedp.Reload())
	if v.text("#migration") != "" || on[int](v, "#sides", `e.querySelectorAll("[data-side]").length`) != 4 {
		t.Errorf("after the notice was closed there are the sides %q", v.text("#sides"))
	}
	// The operator had 4 % of 3.2 m³/s.
	for i, want := range []struct{ name, bypass, gap string }{
		{name: "operator", bypass: "0.128", gap: "20"},
		{name: "authority", bypass: "0.385", gap: "15"},
		{name: "widened", bypass: "0.385", gap: "15"},
	} {
		v.press(fmt.Sprint("#side-", i+1))
		v.sees("#verdict-side", want.name)
		v.sees("#advice", "gap "+want.gap+" mm")
		got := on[string](v, field(fmt.Sprintf("positions[%d].bypass.flow", i+1)), "e.placeholder")
		if got != want.bypass {
			t.Errorf("%s has a bypass of %s", want.name, got)
		}
	}
}
