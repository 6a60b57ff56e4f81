package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// BenchmarkSliderToPicture times, in the browser, from a slider's event until the frame with the new verdict
// and its charts is painted. With -args -binary PROGRAM it times that release's workbench too, on the same
// example without its positions.
func BenchmarkSliderToPicture(b *testing.B) {
	if *releasedBinary != "" {
		b.Run("release", func(b *testing.B) {
			site := filepath.Join("testdata", "release", "2c3b87b", "sites", "site.yaml")
			visit(b, releasedWorkbench(b, "--site", site)).timeSlider(b, "", true)
		})
	}
	for _, run := range []struct {
		name     string
		uncached bool
	}{{name: "gap and price", uncached: true}, {name: "gap"}} {
		b.Run(run.name, func(b *testing.B) {
			visit(b, serving(b, "--site", example("site"))).timeSlider(b, "positions[2].", run.uncached)
		})
	}
}

// releasedWorkbench runs the released binary until the end of the test.
func releasedWorkbench(t testing.TB, args ...string) (address string) {
	server := exec.CommandContext(t.Context(), *releasedBinary, append([]string{"serve", "--no-open", "--port", "0"}, args...)...)
	out, err := server.StdoutPipe()
	need(t, err)
	need(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // the test's context has killed it
	return addressIn(t, out)
}

// timeSlider moves the gap of the side whose keys start so. No value comes twice, so no cache holds an answer.
// With the price changed too, no side and no term can use an earlier search.
func (v visitor) timeSlider(b *testing.B, side string, withPrice bool) {
	if side != "" {
		v.press("#side-" + strings.Trim(side, "positions[]."))
	}
	var times []float64
	for i := 0; b.Loop(); i++ {
		other := fmt.Sprintf(`move(%q, "%.5f")`, side+"fish.max_normal_velocity", 0.5-float64(i+1)/1e5)
		if withPrice {
			other = fmt.Sprintf(`move("economics.price", "%.4f")`, 80+float64(i+1)/100)
		}
		times = append(times, script[float64](v, fmt.Sprintf(`new Promise(done => {
			const move = (id, value) => Object.assign(document.getElementById(id), {value}).dispatchEvent(new Event("input", {bubbles: true}));
			const start = performance.now();
			new MutationObserver((_, observer) => {
				observer.disconnect();
				requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
			}).observe(document.getElementById("verdict"), {childList: true});
			%s;
			move(%q, %d);
		})`, other, side+"fish.max_gap:slider", 10+i%11)))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2], "ms-median")
	b.ReportMetric(times[len(times)*95/100], "ms-p95")
}
