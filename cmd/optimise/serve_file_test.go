//go:build onefile

// These tests build the workbench as WebAssembly, which takes too long for every run.

package main

import (
	"flag"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

var builtPage = flag.String("page", "", "a fishrack.html to try, in place of one that is built now")

func oneFile(t testing.TB) (path string) {
	t.Helper()
	if *builtPage != "" {
		return *builtPage
	}
	folder := t.TempDir()
	build := exec.CommandContext(t.Context(), "go", "run", "./internal/release", "-out", folder, "web")
	build.Dir, build.Stderr = root, os.Stderr
	need(t, build.Run())
	return filepath.Join(folder, "fishrack.html")
}

// fromDisk opens the file with nothing saved.
func fromDisk(t testing.TB, path string) visitor {
	t.Helper()
	address := (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()
	v := visitor{TB: t, ctx: chromium(t)}.newTab(address)
	script[bool](v, "localStorage.clear(), sessionStorage.clear(), true")
	v.do(chromedp.Navigate(address))
	return v
}

func TestTheOneFile(t *testing.T) {
	path := oneFile(t)

	t.Run("goes the whole way from a disk, and asks for nothing", func(t *testing.T) {
		v := fromDisk(t, path)
		var asked atomic.Value
		need(t, chromedp.Listen(v.ctx, func(event any) {
			e, ok := event.(*network.EventRequestWillBeSent)
			if ok && !strings.HasSuffix(e.Request.URL, filepath.Base(path)) &&
				!slices.Contains([]string{"data:", "blob:"}, e.Request.URL[:5]) {
				asked.Store(e.Request.URL)
			}
		}))
		v.sees("#welcome", "Nothing leaves this computer")
		v.goesTheWholeWay(t)
		if asked.Load() != nil {
			t.Errorf("it has asked for %s", asked.Load())
		}
	})

	t.Run("gives up a long search on a static host", func(t *testing.T) {
		var requests atomic.Int64
		host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			requests.Add(1)
			http.ServeFile(w, r, path)
		}))
		defer host.Close()
		v := visit(t, host.URL+"/")
		v.drop(example("mill"), filepath.Join(examples, "mill-gauge.csv"))
		before := v.text("#verdict")
		// This search would take many minutes. The keys are taken meanwhile, and a new worker gets the gauge file again.
		v.press("#summary-search")
		script[bool](v, `new Promise(done => {
			type("search.gap_step", "0.002");
			type("search.angle_step", "0.01");
			setTimeout(() => done(true), 600);
			function type(id, value) {
				Object.assign(document.getElementById(id), {value}).dispatchEvent(new Event("input", {bubbles: true}));
			}
		})`)
		on[bool](v, field("search.gap_step"), "(e.focus(), e.select(), true)")
		v.do(chromedp.KeyEvent("1\t1"))
		if v.text("#verdict") != before || v.text("#status")+v.text("#notice") != "" || requests.Load() != 1 {
			t.Errorf("after %d requests the page says %q", requests.Load(), v.text("#main"))
		}
	})
}

// BenchmarkOneFile times, in the browser, from opening the file until the example's first screen is painted,
// and from a slider to the picture. Meanwhile it notes the longest that the page would keep a key waiting.
func BenchmarkOneFile(b *testing.B) {
	path := oneFile(b)
	withExample := func(b *testing.B) visitor {
		v := fromDisk(b, path)
		v.drop(example("site"))
		return v
	}
	b.Run("opening", func(b *testing.B) {
		v, slowest := withExample(b), 0.0
		for range min(b.N, 5) {
			need(b, chromedp.Do(v.ctx, chromedp.Reload()))
			slowest = max(slowest, script[float64](v, `new Promise(done => (function look() {
				if (document.querySelector("#advice")) requestAnimationFrame(() => setTimeout(() => done(performance.now())));
				else setTimeout(look, 5);
			})())`))
			v.do()
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(slowest, "ms-slowest")
	})
	for _, h := range hands {
		b.Run(h.name, func(b *testing.B) {
			v := withExample(b)
			script[bool](v, `window.held = 0, (function tick(last) {
				held = Math.max(held, performance.now() - last);
				setTimeout(tick, 4, performance.now());
			})(performance.now()), true`)
			v.timeSlider(b, h)
			b.ReportMetric(script[float64](v, "held"), "ms-key-waits-at-most")
		})
	}
}
