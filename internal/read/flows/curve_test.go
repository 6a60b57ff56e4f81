package flows

import (
	"testing"

	"github.com/fishrack/fishrack/internal/read/flows/series"
)

// curves each have 9, 5 and 1 m³/s exceeded for 0, 20 and 100 % of the time.
var curves = []struct {
	name, content string
	options       Options
}{
	{"per cent", "Exceedance (%),Q (m3/s)\n0,9\n20,5\n100,1\n", Options{}},
	{"per cent signs, flow first", "Q (l/s);time\n1000;100 %\n5000;20 %\n9000;0 %\n", Options{}},
	{"fraction", "exceedance;flow (m3/s)\n0;9\n0,2;5\n1;1\n", Options{}},
	{"days", "Abfluss [m³/s]\tÜberschreitungsdauer\n9\t0\n5\t73\n1\t365\n", Options{}},
	{"days beside per cent", "days,percent of time,flow\n0,0,9\n73,20,5\n365,100,1\n", Options{Unit: "m3/s"}},
	{"not exceeded", "Unterschreitungstage;Q [m3/s]\n0;1\n292;5\n365;9\n", Options{}},
	{"percentiles", "percentile,flow (m3/s)\n0,1\n80,5\n100,9\n", Options{}},
	{"named quantiles", "name,flow (m3/s)\nQ0,9\nQ20,5\nQ100,1\n", Options{}},
	{"no headings", "0 9\n20 5\n100 1\n", Options{Exceedance: "percent", Unit: "m3/s"}},
	{"a date in the notes, and a gap", "Made on,2020-01-01\n% exceeded,Q m3/s\n0,9\n20,5\n50,n/a\n100,1\n", Options{}},
}

func TestCurves(t *testing.T) {
	for _, c := range curves {
		t.Run(c.name, func(t *testing.T) {
			r := mustRead(t, c.content, c.options)
			var got []float64
			for _, p := range r.Curve {
				got = append(got, p.Exceedance, p.Flow)
			}
			wantNear(t, "curve", got, 0, 9, 0.2, 5, 1, 1)
			wantNear(t, "exceeded", r.Exceeded([]float64{0.1, 0.6}), 7, 3)
			// Over time: 0.2·7 + 0.8·3.
			wantNear(t, "plain mean and July's", []float64{r.Mean, r.MonthlyMeans()[6]}, 5, 3.8)
			if r.Kind != series.DurationCurve || r.Valid != 3 {
				t.Errorf("got %s with %d valid", r.Kind, r.Valid)
			}
		})
	}
}

func TestCurveIsLevelBeyondItsPoints(t *testing.T) {
	r := mustRead(t, "exceeded (%),Q (m3/s)\n25,8\n50,4\n", Options{})
	wantNear(t, "exceeded", r.Exceeded([]float64{0, 1}), 8, 4)
	// 0.25·8 + 0.25·6 + 0.5·4
	if want := `"Q (m3/s)" in m3/s, duration curve of 2 points, mean 5.5 m³/s`; r.Summary().String() != want || !warns(r, "only 25 to 50 %") {
		t.Errorf("got %s, %q", r.Summary().String(), r.Warnings)
	}
}
