package flows

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/fishrack/fishrack/models"
)

const minutesInDay, riverMinutes = 1440, 2 * 365 * 1440

// river is a made-up flow at each minute: a seasonal base, with floods that rise in hours and fall over days.
type river func(minute int) float64

func newRiver(seed uint64) river {
	random := rand.New(rand.NewPCG(seed, 0))
	var starts, peaks [30]float64
	for i := range starts {
		starts[i], peaks[i] = 730*random.Float64(), 20+130*random.Float64()
	}
	return func(minute int) float64 {
		day := float64(minute) / minutesInDay
		flow := 8 + 3*math.Sin(2*math.Pi*day/365)
		for i, start := range starts {
			if age := day - start; age > 0 && age < 30 {
				flow += peaks[i] * (math.Exp(-age/1.5) - math.Exp(-age/0.2))
			}
		}
		return flow
	}
}

// logged writes the river at the minutes at which a logger looks, if it then wants to write.
func (q river) logged(wait func(minute int) int, wants func(change float64, since int) bool) string {
	var b strings.Builder
	b.WriteString(plainHeading)
	last, lastFlow := 0, 0.0
	for minute := 0; minute < riverMinutes; minute += wait(minute) {
		if flow := q(minute); minute == 0 || wants(math.Abs(flow/lastFlow-1), minute-last) {
			fmt.Fprintf(&b, "%s,%.4f\n", time.Date(2021, 1, 1, 0, minute, 0, 0, time.UTC).Format(time.DateTime), flow)
			last, lastFlow = minute, flow
		}
	}
	return b.String()
}

func every(minutes int) func(int) int { return func(int) int { return minutes } }

func always(float64, int) bool { return true }

// A rack's loss of energy goes with the sum of the turbine's flow cubed.
func TestResamplingKeepsTheLoss(t *testing.T) {
	const design = 20
	for seed := range uint64(3) {
		q, random := newRiver(seed), rand.New(rand.NewPCG(seed, 1))
		var want float64 // the mean cube, straight from the river
		for minute := 0; minute < riverMinutes; minute += 30 {
			want += math.Pow(min(q(minute), design), 3) * 30 / riverMinutes
		}
		onChange := func(change float64, _ int) bool { return change > 0.01 }
		inFloods := func(flood, quiet func(int) int) func(int) int {
			return func(minute int) int {
				if q(minute+minutesInDay) > 14 || q(minute) > 12 {
					return flood(minute)
				}
				return quiet(minute)
			}
		}
		between := func(least, most int) func(int) int { return func(int) int { return least + random.IntN(most-least) } }
		untilMidnight := func(minute int) int { return minutesInDay - minute%minutesInDay }
		for name, content := range map[string]string{
			"by the hour":             q.logged(every(60), always),
			"every six hours":         q.logged(every(360), always),
			"at random":               q.logged(between(5, 400), always),
			"on change":               q.logged(between(5, 25), onChange),
			"on change, on a grid":    q.logged(every(15), onChange),
			"on change, or each day":  q.logged(every(30), func(c float64, since int) bool { return c > 0.01 || since >= minutesInDay }),
			"often in floods":         q.logged(inFloods(between(20, 60), between(600, 1500)), always),
			"daily, hourly in floods": q.logged(inFloods(every(60), untilMidnight), always),
			"daily, then on change": strings.Join([]string{
				strings.Split(q.logged(every(360), always), "2022-06-01")[0],
				strings.SplitN(q.logged(every(15), func(c float64, since int) bool { return c > 0.01 || since > 1000 }), "2022-06-01", 2)[1],
			}, "2022-06-01"),
		} {
			r := mustRead(t, content, Options{})
			site := models.NewSite(design, 10, 5)
			site.River = r.River()
			_, cubes := site.TurbineFlow()
			var got float64
			for month, hours := range models.MonthHours() {
				got += cubes[month] * hours / models.HoursPerYear
			}
			if math.Abs(got/want-1) > 0.02 || len(r.Gaps) > 0 {
				t.Errorf("river %d, %s: the loss is off by %.1f %%, with %d gaps", seed, name, 100*(got/want-1), len(r.Gaps))
			}
		}
	}
}

func TestOutagesStayGaps(t *testing.T) {
	q := newRiver(1)
	without := func(content string, absent func(line string) bool) string {
		var b strings.Builder
		for line := range strings.Lines(content) {
			if !absent(line) {
				b.WriteString(line)
			}
		}
		return b.String()
	}
	prefix := func(text string) func(string) bool {
		return func(line string) bool { return strings.HasPrefix(line, text) }
	}
	onChange := q.logged(every(30), func(c float64, since int) bool { return c > 0.02 || since >= minutesInDay })
	for name, c := range map[string]struct {
		content string
		gaps    int
	}{
		"ten days of a record on change": {without(onChange, prefix("2021-05-1")), 1},
		"ten days of each month": {without(q.logged(every(360), always), func(line string) bool {
			return line[7:9] == "-1"
		}), 24},
		"weekends": {without(q.logged(every(minutesInDay), always), func(line string) bool {
			day, err := time.Parse(time.DateOnly, line[:10])
			return err == nil && day.Weekday()%6 == 0
		}), 104},
	} {
		if r := mustRead(t, c.content, Options{}); len(r.Gaps) != c.gaps {
			t.Errorf("%s: got %d gaps, want %d", name, len(r.Gaps), c.gaps)
		}
	}
}

func TestRegularWaitsAreNoGaps(t *testing.T) {
	repeats, nights := plainHeading, plainHeading
	for day := range 361 {
		date := time.Date(2021, 1, 1+day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
		// Every 12 days the flow falls from 16 to 8, and the three days that would repeat the 8 are left out.
		if flow := 16 - day%12; flow >= 8 {
			repeats += fmt.Sprintf("%s,%d\n", date, flow)
		}
		nights += fmt.Sprintf("%s 08:00,4\n%[1]s 10:00,4\n%[1]s 12:00,4\n%[1]s 14:00,4\n", date)
	}
	// 30 spells of 16 + 15 + … + 9 + 4·8 = 132, and a last day of 16.
	for content, mean := range map[string]float64{repeats: (30*132 + 16) / 361.0, nights: 4} {
		if r := mustRead(t, content, Options{}); len(r.Gaps) > 0 || !near(r.TimeMean(), mean) {
			t.Errorf("got %s, want no gaps and a mean of %g", r.Summary(), mean)
		}
	}
}

func TestTimeMean(t *testing.T) {
	// Each of 12 spells is 47 h at 10 m³/s and four quarters of an hour at 100: (470 + 100) / 48.
	content := plainHeading
	for spell := range 12 {
		for k, minute := range []int{0, 47 * 60, 47*60 + 15, 47*60 + 30, 47*60 + 45} {
			at := time.Date(2021, 1, 1+2*spell, 0, minute, 0, 0, time.UTC)
			content += fmt.Sprintf("%s,%d\n", at.Format(time.DateTime), 10+90*min(k, 1))
		}
	}
	r := mustRead(t, content, Options{})
	wantNear(t, "over time, and plain", []float64{r.TimeMean(), r.Mean}, 570.0/48, 82)

	// Each value ends its block. The first has no start, and takes the step.
	backward := "$ib Funktion-Interpretation: Blockende\n" + uvfHeader + "9912310000 2\n9912310600 4\n9912311200 4\n9912311500 8\n"
	wantNear(t, "blocks", []float64{mustRead(t, backward, Options{}).TimeMean()}, (2*6+4*12+8*3)/21.0)
}
