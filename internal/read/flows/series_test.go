package flows

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestWeightsAndGaps(t *testing.T) {
	for _, c := range []struct {
		name  string
		times string // a flow of 1 at each, or none after "!"
		hours []float64
		gaps  []string
	}{
		{"absent rows", "2021-01-01,2021-01-02,2021-01-10,2021-01-11", []float64{24, 24, 24, 24}, []string{"2021-01-03 to 2021-01-10"}},
		{"missing values", "2021-01-01,!2021-01-02,!2021-01-03,2021-01-04", []float64{24, 24}, []string{"2021-01-02 to 2021-01-04"}},
		{
			"a value between two equal gaps", "2021-01-01,2021-01-02,2021-01-03,2021-01-13,2021-01-23,2021-01-24",
			[]float64{24, 24, 24, 24, 24, 24}, []string{"2021-01-04 to 2021-01-13", "2021-01-14 to 2021-01-23"},
		},
		{
			"days, then hours", "2021-01-01,2021-01-02,2021-01-03 00:00,2021-01-03 01:00,2021-01-03 02:00,2021-01-03 03:00",
			[]float64{24, 24, 1, 1, 1, 1}, nil,
		},
		{
			"hours, a gap, then days", "2021-01-01 00:00,2021-01-01 01:00,2021-01-01 02:00,2021-01-01 03:00,2021-01-02,2021-01-03,2021-01-04,2021-01-05",
			[]float64{1, 1, 1, 1, 24, 24, 24, 24}, []string{"2021-01-01 04:00 to 2021-01-02"},
		},
		{"months", "2020-01,2020-02,2020-03,2020-04,2020-07", []float64{744, 696, 744, 720, 744}, []string{"2020-05-01 to 2020-07-01"}},
		{"ends of months", "2021-01-31,2021-02-28,2021-03-31", []float64{744, 672, 744}, nil},
		{"clocks go forward", "2021-03-28T00:00+01:00,2021-03-28T01:00+01:00,2021-03-28T03:00+02:00", []float64{1, 1, 1}, nil},
		{"clocks go back", "2021-11-07 00:00 EDT,2021-11-07 01:00 EDT,2021-11-07 01:00 EST", []float64{1, 1, 1}, nil},
		{
			"no step", "2021-01-01 00:00,2021-01-01 00:30,2021-01-01 02:30,2021-01-01 03:15,2021-01-01 06:15,2021-01-01 07:45",
			[]float64{0.5, 2, 0.75, 3, 1.5, 1.5}, nil,
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			content := plainHeading
			for at := range strings.SplitSeq(c.times, ",") {
				if missing, ok := strings.CutPrefix(at, "!"); ok {
					content += missing + ",\n"
				} else {
					content += at + ",1\n"
				}
			}
			r := mustRead(t, content, Options{})
			_, hours := samples(r)
			wantNear(t, "hours", hours, c.hours...)
			var gaps []string
			for _, g := range r.Gaps {
				gaps = append(gaps, formatTime(g.From)+" to "+formatTime(g.To))
			}
			if !slices.Equal(gaps, c.gaps) {
				t.Errorf("gaps: got %q, want %q", gaps, c.gaps)
			}
		})
	}
}

func TestRepeatedHourCountsTwice(t *testing.T) {
	r := mustRead(t, plainHeading+"2020-10-25 01:30,1\n2020-10-25 02:00,2\n2020-10-25 02:30,3\n"+
		"2020-10-25 02:00,4\n2020-10-25 02:30,5\n2020-10-25 03:00,6\n", Options{})
	_, hours := samples(r)
	wantNear(t, "hours", hours, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5)
	if r.Mean != 3.5 || len(r.Gaps) != 0 || r.Step != 30*time.Minute {
		t.Errorf("got mean %g, gaps %v, step %v", r.Mean, r.Gaps, r.Step)
	}
}

func TestDateOrder(t *testing.T) {
	const days = "01/02/2020,1\n01/03/2020,1\n"
	for _, c := range []struct{ content, order, first string }{
		{plainHeading + days, "dmy", "2020-02-01"},
		{plainHeading + days, "mdy", "2020-01-02"},
		{plainHeading + days + "01/13/2020,1\n", "", "2020-01-02"},
		{"HZB-Nummer:;7\nEinheit:;m3/s\nWerte:\n01.02.2020 00:00:00;1\n", "", "2020-02-01"},
		{plainHeading + "31-Dec-99,1\n01-Jan-00,1\n02-Jan-00,1\n", "", "1999-12-31"},
		{"year,month,day,hour,minute,Q m3/s\n2020,1,2,3,5,1\n", "", "2020-01-02 03:05"},
	} {
		if got := formatTime(mustRead(t, c.content, Options{DateOrder: c.order}).First); got != c.first {
			t.Errorf("%q as %q: got %s, want %s", c.content, c.order, got, c.first)
		}
	}
}

func TestMidnightEndsItsDay(t *testing.T) {
	r := mustRead(t, plainHeading+"2021-01-31 23:00,1\n2021-01-31 24:00,3\n2021-02-01 01:00,7\n", Options{})
	means := r.MonthlyMeans()
	wantNear(t, "January and February", means[:2], 2, 7)
}

func TestMeansAndExceedanceAreOverTime(t *testing.T) {
	// 1, 1, 1 for a day each and 9, 9, 9, 9 for six hours each: 72 h and 24 h.
	r := mustRead(t, plainHeading+"2021-01-01,1\n2021-01-02,1\n2021-01-03,1\n"+
		"2021-01-04 00:00,9\n2021-01-04 06:00,9\n2021-01-04 12:00,9\n2021-01-04 18:00,9\n", Options{})
	means := r.MonthlyMeans()
	wantNear(t, "January, and the plain mean", []float64{means[0], r.Mean}, 3, 39.0/7)
	if !math.IsNaN(means[1]) {
		t.Errorf("February: got %g, want NaN", means[1])
	}
	wantNear(t, "exceeded", r.Exceeded([]float64{0, 0.25, 0.26, 1}), 9, 9, 1, 1)
	if want := `"flow (m3/s)" in m3/s, 2021-01-01 to 2021-01-04, 7 valid, 0 missing, 0 gaps, mean 3 m³/s`; r.Summary().String() != want {
		t.Errorf("got %s, want %s", r.Summary().String(), want)
	}
}

func TestNegativeFlows(t *testing.T) {
	r := mustRead(t, plainHeading+"2021-01-01,5\n2021-01-02,−1\n2021-01-03,-999\n", Options{})
	flows, _ := samples(r)
	wantNear(t, "flows", flows, 5, 0)
	if r.Negative != 1 || r.Missing != 1 || r.Min != -1 || r.Mean != 2 || !warns(r, "1 negative flow, the first on line 3") {
		t.Errorf("got %+v", r)
	}
}

func TestWarnings(t *testing.T) {
	steady := func(int) float64 { return 5 }
	during := func(from, to int, flow float64) string {
		return daily(365, func(day int) float64 {
			if day >= from && day < to {
				return flow
			}
			return 5
		})
	}
	for name, content := range map[string]string{"a whole year": daily(365, steady), "a flash flood": during(100, 105, 5000)} {
		if r := mustRead(t, content, Options{}); len(r.Warnings) > 0 {
			t.Errorf("%s: got %q", name, r.Warnings)
		}
	}
	fixed := "date,flow (m3/s),flag\n2021-01-01,12.25,A\n2021-01-02,12.25,A\n2021-01-03,12.25,A\n2021-01-04,12.25,A\n2021-01-05,12.25,A\n"
	for want, content := range map[string]string{
		"shorter than a year":                   daily(364, steady),
		"no data for November and December":     daily(304, steady),
		"rises about 1000 times on 2021-02-01":  during(31, 365, 5000),
		"falls about 1000 times on 2021-12-22":  during(355, 365, 0.005),
		"9999 on line 3":                        during(1, 2, 9999),
		"line 7 was left out":                   fixed + "2021-01-06,1",
		"may be cut off":                        strings.NewReplacer(",A", "", ",flag", "").Replace(fixed) + "2021-01-06,1",
		`such as "X" on line 3`:                 "date,parameter,value,unit\n2021-01-01,flow,5,l/s\n2021-01-02,X,5,\n",
		"maxima or minima":                      "date,peak flow (m3/s)\n2021-01-01,5\n",
		"next page":                             `{"next":"page2","unit":"l/s","data":[{"date":"2021-01-01","value":5}]}`,
		"have no date and were left out":        plainHeading + "2021-01-31,5\nTotal,5\n2021-02-01,5\n",
		"about 31 days apart":                   "year,month,Q (l/s)\n2021,Jan,5\n2021,Feb,5\n",
		"above the headings on line 2":          "01.01.1950,140\n" + plainHeading + "2021-01-01,5\n2021-01-02,5\n",
		"read as a spreadsheet's days since 19": plainHeading + "44197,5\n",
	} {
		if r := mustRead(t, content, Options{}); !warns(r, want) {
			t.Errorf("got %q, want %q", r.Warnings, want)
		}
	}
}

func TestScaleWarning(t *testing.T) {
	r := mustRead(t, plainHeading+"2021-01-01,50\n", Options{})
	for q, want := range map[float64]string{0.05: "1000 times", 50 * cfs: "35 times", 5000: "only 1 %", 10: "", 200: "", 0: ""} {
		if got, ok := r.ScaleWarning(q); !strings.Contains(got.String(), want) || ok != (want != "") {
			t.Errorf("Q = %g: got %q, want %q", q, got, want)
		}
	}
}
