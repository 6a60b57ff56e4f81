package main

import (
	"fmt"
	"html"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"
)

// fewDesigns keeps the searches of these tests short.
const fewDesigns = "search: {families: [inclined, horizontal], thickness: [6, 8], bar_depth: [60], profiles: [rectangular]}\n"

// agreesWithTheCommand holds the page's verdict and ranking to what the command prints for the site file.
func (v visitor) agreesWithTheCommand(t *testing.T, args ...string) {
	t.Helper()
	v.printed(t, `#advice, #stopped, .headlines div:nth-child(-n + 3) dd, #ranking td:nth-last-child(-n + 2)`, args...)
}

// printed wants the text of each element that a selector finds in the command's answer.
func (v visitor) printed(t *testing.T, selector string, args ...string) {
	t.Helper()
	squeezed := strings.NewReplacer(" ", "", "\n", "", "|", "", `\`, "", "\u00a0", "")
	printed := squeezed.Replace(optimise(t, exitDone, append(args, "--format", "markdown")...))
	texts := script[[]string](v, fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.textContent)`, selector))
	for _, shown := range texts {
		if !strings.Contains(printed, squeezed.Replace(shown)) {
			t.Errorf("the page has %q, and the command:\n%s", shown, printed)
		}
	}
	if len(texts) < 5 {
		t.Errorf("the page has only %q", texts)
	}
}

func TestWorkbenchGoesTheWholeWay(t *testing.T) {
	address := serving(t)
	v := visit(t, address)
	v.goesTheWholeWay(t)

	// A second tab takes up the work, and then goes its own way.
	other := v.newTab(address)
	other.sees("#sides", "authority")
	other.press("#side-0")
	other.sees("#advice", "gap 20 mm")
	v.do(chromedp.Reload())
	v.sees("#advice", "gap 15 mm")
}

// goesTheWholeWay starts from an empty form, and ends with the same figures from the command.
func (v visitor) goesTheWholeWay(t *testing.T) {
	folder := t.TempDir()
	v.do(chromedp.KeyEvent("3,2\t2.8\t4.5\t1.5\t\t ")) // the first field has the focus; the second species is the smolt
	v.sees("#advice", "gap 20 mm")
	v.sees("#ledger", "bypass water")
	unmeasured := v.text("#verdict")

	// The first position is older than the gauge file, and is worked out with it all the same.
	v.press("#add-position")
	v.do(chromedp.KeyEvent("operator"))
	v.keys(field("positions[1].bypass.flow"), "0.1")
	v.drop(write(t, folder, "river.csv", read(t, filepath.Join(examples, "mill-gauge.csv"))))
	v.sees("#river", "730 valid")
	v.drop(write(t, folder, "eels.csv", "length (cm)\n45\n55\n62\n70\n81\n"))
	v.press("#side-0")
	v.sees(field("channel.width"), "4.5")
	if v.text("#verdict") == unmeasured {
		t.Error("the flows have changed nothing")
	}

	v.press("#add-position")
	v.do(chromedp.KeyEvent("authority"))
	v.keys(field("positions[2].fish.max_gap:slider"), strings.Repeat(kb.ArrowLeft, 5))
	v.keys(field("positions[2].stops.months:11"), " ")
	v.keys(field("positions[2].stops.hours"), "12")
	v.sees("#advice", "gap 15 mm")
	v.sees("#ledger", "operator")
	v.sees("#stopped", "of 5 fish")
	v.sees("#fish", "authority")
	stops := v.text(`[data-price="stops"]`)
	v.press("#summary-further-terms")
	v.keys(field("economics.price"), "120")
	if now := v.text(`[data-price="stops"]`); now == stops || !strings.HasPrefix(now, "+") {
		t.Errorf("the stops cost %q, and at a higher price %q", stops, now)
	}
	before := v.text("#first") + v.text("#details")
	v.do(chromedp.Reload())
	if after := v.text("#first") + v.text("#details"); after != before {
		t.Errorf("a reload has changed %q to %q", before, after)
	}

	path := v.download("#save-site", folder)
	v.sees("#notice", "eels.csv and river.csv. Keep them side by side")
	v.agreesWithTheCommand(t, "--site", path, "--position", "authority")
	v.printed(t, "[data-price]:not(:empty), #ledger .bars b, #positions td.number", "compare", "--site", path)
	report := html.UnescapeString(read(t, v.download("#save-report", folder)))
	if !strings.Contains(report, "table-terms") || !strings.Contains(report, v.text(`[data-price="stops"]`)) {
		t.Error("the report lacks the positions")
	}
	book, err := excelize.OpenReader(strings.NewReader(read(t, v.download("#save-workbook", folder))))
	need(t, err)
	if !slices.Contains(book.GetSheetList(), "terms") {
		t.Errorf("the workbook has %v", book.GetSheetList())
	}
	drawing := filepath.Join(folder, "rack.dxf")
	optimise(t, exitDone, "--site", path, "--position", "authority", "--dxf", drawing)
	// The one file is a build of its own, and knows its version.
	unstamped := func(path string) string {
		return regexp.MustCompile(`fishrack, version .*`).ReplaceAllString(read(t, path), "")
	}
	if unstamped(v.download("#save-drawing", folder)) != unstamped(drawing) {
		t.Error("the drawing is not the command's")
	}
}

func TestWorkbenchHasTheDealOnItsFirstScreen(t *testing.T) {
	v := visit(t, serving(t, "--site", example("site")))
	for _, language := range []string{"en", "fr", "de"} {
		on[bool](
			v,
			"#language",
			fmt.Sprintf(`(e.value = %q, e.dispatchEvent(new Event("change", {bubbles: true})))`, language),
		)
		v.do()
		for side := range 3 {
			v.press(fmt.Sprint("#side-", side))
			for _, part := range []string{"#basics", "#terms > .term:last-of-type", ".cautions", "#ledger figure", "#fish figure"} {
				box := on[[2]float64](v, part, "(r => [r.top, r.bottom])(e.getBoundingClientRect())")
				if box[0] < 0 || box[1] <= box[0] || box[1] > windowHeight {
					t.Errorf("%s, side %d: %s reaches from %v to %v px", language, side, part, box[0], box[1])
				}
			}
		}
	}
	// A field has its key as its id, so no part of the page may be named as a key is.
	twice := script[[]string](
		v,
		`[...document.querySelectorAll("[id]")].map(e => e.id).filter((id, i, all) => all.indexOf(id) < i)`,
	)
	if len(twice) > 0 {
		t.Errorf("these ids stand twice: %v", twice)
	}
}

func TestWorkbenchKeepsASliderWithItsField(t *testing.T) {
	site := write(t, t.TempDir(), "mill.yaml", "plant: {discharge: 3}\nchannel: {width: 6, depth: 1.5}\n"+fewDesigns)
	v := visit(t, serving(t, "--site", site))
	velocity := field("fish.max_normal_velocity")
	v.keys(velocity, "0.3\t"+kb.ArrowLeft) // with no time for an answer between the keys
	v.sees(velocity, "0.29")
	v.keys(velocity, "40 cm/s\t")
	v.do(chromedp.KeyEvent(kb.ArrowLeft))
	v.sees(velocity, "0.39")
}

func TestWorkbenchWithBadValuesAndNoRack(t *testing.T) {
	folder := t.TempDir()
	address := serving(t, "--site", write(t, folder, "gorge.yaml", read(t, example("nothing-fits"))+fewDesigns))
	v := visit(t, address)
	v.sees(".verdict.none", "No rack")
	v.sees("#on-show .fails", "normal velocity")
	v.press(".remedies button")
	v.sees(".verdict.build", "Build")
	good := v.text("#advice")

	v.keys(field("channel.width"), "1,500")
	v.sees(field("channel.width:fault"), "write 1500 or 1.5")
	v.sees("#status", "out of date")
	if v.text("#advice") != good || !on[bool](v, "#save-report", "e.disabled") ||
		on[string](v, field("channel.width"), "e.ariaInvalid") != "true" {
		t.Error("the last good answer has gone, or the bad value is not marked")
	}
	v.do(chromedp.Reload())
	v.sees(field("channel.width"), "1,500")
	v.keys(field("channel.width"), "10")
	if v.text("#status")+v.text(field("channel.width:fault")) != "" || v.text("#advice") != good {
		t.Errorf("the mended value leaves %q", v.text("#status"))
	}

	v.drop(write(t, folder, "slip.yaml", "plant: {dischrge: 3}\n"))
	v.sees("#notice", "slip.yaml:1:9")
	v.sees(field("channel.width"), "10")
}

func TestWorkbenchTakesBidsInUSUnits(t *testing.T) {
	folder := t.TempDir()
	address := serving(
		t,
		"--units",
		"us",
		"--site",
		write(t, folder, "weir.yaml", "plant: {discharge: 50}\nchannel: {width: 16, depth: 4}\n"+fewDesigns),
	)
	v := visit(t, address)
	v.sees(field("plant.discharge"), "1766")
	v.keys(field("channel.width"), "50")
	v.press("#summary-options")
	v.press("#add-options")
	v.do(chromedp.KeyEvent("<b>Acme</b>\tinc\t\t3/8\t2.5\t0.75\t20\t500000"))
	v.sees("#front .legend", "<b>Acme</b>")

	at := on[[2]float64](
		v,
		`#front use[href="#pin"][data-design]`,
		`(e.scrollIntoView({block: "center"}), (r => [r.x + r.width/2, r.y + r.height/2])(e.getBoundingClientRect()))`,
	)
	v.do(chromedp.MouseClickXY(at[0], at[1]))
	v.sees("#on-show .facts", "500,000")
	v.sees("#checks h2", "<b>Acme</b>")
	v.keys("#plot", kb.Home)
	if strings.Contains(v.text("#checks h2"), "Acme") {
		t.Error("the keys pick no other point")
	}

	path := v.download("#save-site", folder)
	v.agreesWithTheCommand(t, "--site", path, "--units", "us")
	v.keys("#units", kb.ArrowUp)
	v.sees(field("channel.width"), "15.24")
	v.sees(field("options[1].gap"), "19.05")
	v.agreesWithTheCommand(t, "--site", path)
	v.press("[data-remove-entry]")
	if strings.Contains(v.text("#ranking"), "Acme") {
		t.Error("the bid is still there")
	}

	on[bool](v, "#paste-bid", `(e.focus(), document.execCommand("insertText", false,
		"name\tPasted\nfamily\tinclined\nthickness\t8 mm\nbar_depth\t60 mm\ngap\t18 mm\nangle\t20"))`)
	v.do()
	v.sees(field("options[1].gap"), "18")
	v.sees("#ranking", "Pasted")
}

func TestWorkbenchAsksForAGaugeFileAndKeepsIt(t *testing.T) {
	address := serving(t)
	v, folder := visit(t, address), t.TempDir()
	gauge := write(
		t,
		folder,
		"two.csv",
		"date,upper (m3/s),lower (m3/s)\n2021-01-01,2,5\n2021-01-02,3,6\n2021-01-03,4,10\n",
	)
	v.drop(
		write(
			t,
			folder,
			"site.yaml",
			"plant: {discharge: 3}\nchannel: {width: 4, depth: 1.5}\nflows: {file: two.csv, scale: 0.5}\n"+fewDesigns,
		),
	)
	v.sees("#question", "two.csv. Drop that file in")
	v.drop(gauge)
	v.do(chromedp.KeyEvent("\t\r")) // the first choice has the focus
	v.sees("#river", "mean 3.5")

	// Other files push it out of the server's caches, as a restart would.
	script[bool](
		v,
		`(async () => { for (let i = 0; i < 40; i++) await fetch("/file", {method: "POST", body: "other " + i}); return true })()`,
	)
	v.press("#summary-flows")
	v.keys(field("flows.scale"), "1")
	v.sees("#river", "mean 7")
	v.agreesWithTheCommand(t, "--site", v.download("#save-site", folder))
}
