package main

import (
	"context"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/fishrack/fishrack/internal/message"
)

// browser is a tab that fails its test on any console message, exception or request of a page.
type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	t.Helper()
	ctx, cancel := chromedp.NewContext(chromium(t))
	t.Cleanup(cancel)

	var mutex sync.Mutex
	var complaints []string
	documents := 0
	must(t, chromedp.Listen(ctx, func(event any) {
		mutex.Lock()
		defer mutex.Unlock()
		switch e := event.(type) {
		case *network.EventRequestWillBeSent:
			if strings.HasSuffix(e.Request.URL, "/page.html") {
				documents++
			} else if !strings.HasPrefix(e.Request.URL, "data:") {
				complaints = append(complaints, "request for "+e.Request.URL)
			}
		case *runtime.EventExceptionThrown:
			complaints = append(complaints, fmt.Sprintf("%s %+v", e.ExceptionDetails.Text, e.ExceptionDetails.Exception))
		case *runtime.EventConsoleAPICalled:
			complaints = append(complaints, fmt.Sprint("console.", e.Type))
		case *log.EventEntryAdded:
			complaints = append(complaints, e.Entry.Text)
		}
	}))
	t.Cleanup(func() {
		mutex.Lock()
		defer mutex.Unlock()
		if len(complaints) > 0 || documents == 0 {
			t.Errorf("after %d pages, the browser saw %q", documents, complaints)
		}
	})
	return browser{t, ctx}
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	must(b.T, chromedp.Do(b.ctx, actions...))
}

// open writes a site's page and loads it.
func (b browser) open(code int, args ...string) {
	b.Helper()
	path := filepath.Join(b.TempDir(), "page.html")
	optimise(b.T, code, append(args, "--report", path)...)
	if size := len(read(b.T, path)); size > 1e6 {
		b.Errorf("the page has %d bytes", size)
	}
	b.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()))
}

func evaluate[T any](b browser, script string) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script))
	must(b.T, err)
	return value
}

func (b browser) picked() [2]float64 {
	b.Helper()
	return evaluate[[2]float64](b, `(d => [+d.energyCost, +d.capitalCost])(document.querySelector("#picked").dataset)`)
}

func TestPagePickerShowsTheFiguresOfTheJSON(t *testing.T) {
	b := newBrowser(t)
	b.do(chromedp.EmulateViewport(1200, 900))
	b.open(exitDone, "--site", example("site"))
	// The advice, and the price of a gap, are by lifetime cost.
	args := []string{"--site", example("site"), "--objective", "lifetime"}
	best, front := parse(t, exitDone, args...).Recommended, parse(t, exitDone, append(args, "pareto")...)
	shows := func(what string, want option) {
		t.Helper()
		if got := b.picked(); got != [2]float64{want.EnergyCost, want.Capital} {
			t.Errorf("%s shows %v, want %+v", what, got, want.figures)
		}
	}
	shows("the fresh page", *best)

	// The dearest design stands alone at the right, so a click there is unambiguous.
	dearest := slices.MaxFunc(front.Front, func(a, b option) int { return int(a.Capital - b.Capital) })
	at := evaluate[[2]float64](b, `(() => {
		document.querySelector("#front-plot").scrollIntoView();
		const box = [...document.querySelectorAll("[data-design]")].map(m => m.getBoundingClientRect()).sort((a, b) => b.x - a.x)[0];
		return [box.x + box.width / 2, box.y + box.height / 2];
	})()`)
	b.do(chromedp.MouseClickXY(at[0], at[1]))
	shows("a click", dearest)
	extra := fmt.Sprintf("+%.0f0,000", (dearest.Capital-best.Capital)/1e4)
	if text := evaluate[string](b, `document.querySelector("#picked").innerText`); !strings.Contains(text, extra) {
		t.Errorf("%q lacks the extra capital of %s", text, extra)
	}

	evaluate[bool](b, `(s => { s.value = "15\u00a0mm"; return s.dispatchEvent(new Event("change")); })(document.querySelector("#limit"))`)
	// Whole rows can make a finer gap the cheaper one.
	within := slices.MinFunc(front.ByGap[:6], func(a, b option) int { return int(a.LifetimeCost - b.LifetimeCost) })
	shows("a limit of 15 mm", within)
}

func TestPageReadsWithoutJavaScript(t *testing.T) {
	b := newBrowser(t)
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	must(t, err)
	b.open(exitDone, "--site", example("site"))
	text := evaluate[string](b, `document.body.innerText`)
	for _, want := range []string{"1. Verdict", "330,000\u00a0EUR", "19.76\u00a0m", "Bid A", "By gap", "To comply", "Worked calculation"} {
		if !strings.Contains(text, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	if strings.Contains(text, "Pick a point") {
		t.Error("the picker shows, though it cannot work")
	}
}

const markup = `</script><img src=x onerror=alert(1)><!-- "&amp;`

// awkward has hostile names, and racks at the ends of what can be drawn.
const awkward = `
name: '` + markup + `'
report: {author: '` + markup + `', reference: '"; } </style><img src=x> \'}
plant: {discharge: 2}
channel: {width: 3, depth: 6}
fish: {min_guidance_inclined: 0, min_guidance_angled: 0}
economics: {currency: '<b>kr', price: 9000}
search: {extrapolate: true, angle_step: 4}
options:
  - {name: '` + markup + `', family: inclined, thickness: 12.5, bar_depth: 150, gap: 4.25, angle: 10}
  - {name: Stahlwasserbauundrechenreinigungsmaschinengesellschaft, family: vertical, thickness: 10, gap: 20, capital: 0}
  - {name: upright, family: streamwise, thickness: 10, bar_depth: 40, gap: 20, angle: 90}
  - {name: flat, family: cable, thickness: 5, gap: 20, angle: 5}
`

func TestPageKeepsUsersTextAsText(t *testing.T) {
	b := newBrowser(t)
	b.open(exitDone, "--site", write(t, t.TempDir(), "site.yaml", awkward))
	got := evaluate[[]string](b, `[document.querySelector("h1").textContent, document.querySelector("#design").textContent,
		document.querySelector("#site-file").textContent, document.querySelector(".block").textContent]`)
	if !strings.HasPrefix(got[0], markup) || !strings.Contains(got[1], markup) || got[2] != awkward || !strings.Contains(got[3], markup) || evaluate[int](b, `document.images.length`) > 0 {
		t.Errorf("got %.200q", got)
	}
}

func TestPageLabelsNeitherOverlapNorAreCutOff(t *testing.T) {
	b := newBrowser(t)
	script := read(t, filepath.Join("testdata", "collisions.js"))
	odd, vee := write(t, t.TempDir(), "awkward.yaml", awkward), write(t, t.TempDir(), "twin.yaml", twin)
	languages := message.Languages()
	for i, c := range []struct {
		site         string
		experimental bool
		code         int
	}{
		{example("site"), false, exitDone}, {example("site"), true, exitDone},
		{example("mill"), false, exitDone}, {example("mill"), true, exitDone},
		{odd, false, exitDone}, {odd, true, exitDone}, {example("nothing-fits"), false, exitNoAnswer},
		{vee, false, exitDone}, {example("halle-planena"), false, exitDone}, {vee, true, exitDone},
	} {
		// The cases take the systems of units, and the languages, in turn.
		units, language := []string{"si", "us"}[i%2], languages[i%len(languages)]
		b.open(c.code, "--site", c.site, fmt.Sprint("--experimental=", c.experimental), "--units", units, "--lang", string(language))
		for _, view := range []struct {
			media string
			width int64
		}{{"screen", 1200}, {"screen", 980}, {"screen", 760}, {"screen", 360}, {"print", 680}} { // 680 px is A4 within its margins
			_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: view.media})
			must(t, err)
			b.do(chromedp.EmulateViewport(view.width, 900))
			if faults := evaluate[[]string](b, script); len(faults) > 0 {
				t.Errorf("%+v, %v: %q", c, view, faults)
			}
		}
	}
}
