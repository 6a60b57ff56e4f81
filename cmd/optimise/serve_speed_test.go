package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// hand is a way to move the gap's slider. No value comes twice, so no cache holds an answer.
type hand struct {
	name      string
	side      int  // the number of the position in view, or 0
	withPrice bool // the price changes too, so that no side and no term can use an earlier search
	pause     int  // in ms before each move
}

// authority is the example's position with the most terms.
const authority = 2

var hands = []hand{
	{name: "gap and price", side: authority, withPrice: true},
	{name: "gap", side: authority},
	// The worst moment: the page has just started on what lies below the first screen.
	{name: "gap after a pause", side: authority, pause: 1020},
}

// BenchmarkSliderToPicture times, in the browser, from a slider's event until the frame with the new verdict
// and its charts is painted. With -args -binary PROGRAM it times that release's workbench too, on the same
// example without its positions.
func BenchmarkSliderToPicture(b *testing.B) {
	released := filepath.Join("testdata", "release", "2c3b87b", "sites", "site.yaml")
	for _, h := range hands {
		b.Run(h.name, func(b *testing.B) { visit(b, serving(b, "--site", example("site"))).timeSlider(b, h) })
		if *releasedBinary != "" {
			h.side = 0
			b.Run(h.name+" in the release", func(b *testing.B) {
				visit(b, releasedWorkbench(b, "--site", released)).timeSlider(b, h)
			})
		}
	}
}

// releasedWorkbench runs the released binary until the end of the test.
func releasedWorkbench(t testing.TB, args ...string) (address string) {
	server := exec.CommandContext(
		t.Context(),
		*releasedBinary,
		append([]string{"serve", "--no-open", "--port", "0"}, args...)...)
	out, err := server.StdoutPipe()
	need(t, err)
	need(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // the test's context has killed it
	return addressIn(t, out)
}

// timedMove is a script with a pause, a field and its value, and a slider and its value. It gives the time in ms.
const timedMove = `new Promise(done => setTimeout(done, %d)).then(() => new Promise((done, failed) => {
	const move = (id, value) =>
		Object.assign(document.getElementById(id), {value}).dispatchEvent(new Event("input", {bubbles: true}));
	const start = performance.now();
	new MutationObserver((_, observer) => {
		observer.disconnect();
		requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
	}).observe(document.getElementById("verdict"), {childList: true});
	setTimeout(failed, 20000, new Error("the verdict has not changed"));
	move(%q, "%.5f");
	move(%q, %d);
}))`

func (v visitor) timeSlider(b *testing.B, h hand) {
	prefix := ""
	if h.side > 0 {
		prefix = fmt.Sprintf("positions[%d].", h.side)
		v.press(fmt.Sprint("#side-", h.side))
	}
	var times []float64
	for i := 0; b.Loop(); i++ {
		key, value := prefix+"fish.max_normal_velocity", 0.5-float64(i+1)/1e5
		if h.withPrice {
			key, value = "economics.price", 80+float64(i+1)/100
		}
		gap := 10 + 5*i%11 // in leaps, since neighbouring limits can have the same verdict
		move := fmt.Sprintf(timedMove, h.pause, key, value, prefix+"fish.max_gap:slider", gap)
		times = append(times, script[float64](v, move))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2], "ms-median")
	b.ReportMetric(times[len(times)*95/100], "ms-p95")
}
