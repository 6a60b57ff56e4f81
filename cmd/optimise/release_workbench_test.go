package main

import (
	"encoding/json"
	"fmt"
	"os/exec"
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
	server := exec.CommandContext(t.Context(), *releasedBinary, "serve", "--no-open", "--port", "0")
	out, err := server.StdoutPipe()
	must(t, err)
	must(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // the test's context has killed it

	v := visit(t, addressIn(t, out))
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
	for i, want := range []struct{ name, width, gap string }{
		{name: "operator", width: "4.5", gap: "20"},
		{name: "authority", width: "4.5", gap: "15"},
		{name: "widened", width: "5.5", gap: "15"},
	} {
		v.sees("#positions", want.name)
		v.press(fmt.Sprint("#restore-", i))
		v.sees(field("channel.width"), want.width)
		v.sees("#advice", "gap "+want.gap+" mm")
	}
}
