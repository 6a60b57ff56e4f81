package flows

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fishrack/fishrack/internal/message"
)

// Every file in these tests is made up, and every expected value worked by hand.

func write(t testing.TB, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "gauge")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func mustRead(t *testing.T, content string, o Options) *Record {
	t.Helper()
	record, err := Read(t.Context(), write(t, content), o)
	if err != nil {
		t.Fatal(err)
	}
	return record
}

// wantFault checks that err is bad input at a line, and says each of the words.
func wantFault(t *testing.T, err error, line int, words ...string) {
	t.Helper()
	bad, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("got %v, want an *Error", err)
	}
	if bad.Line != line || bad.Mend == "" {
		t.Errorf("got %q, want line %d and a mend", bad, line)
	}
	for _, w := range words {
		if !strings.Contains(bad.Cause+"; "+bad.Mend, w) {
			t.Errorf("%q lacks %q", bad, w)
		}
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

func wantNear(t *testing.T, what string, got []float64, want ...float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, near) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// samples gives a record's flows and hours, month after month.
func samples(r *Record) (flows, hours []float64) {
	for _, s := range slices.Concat(r.Months[:]...) {
		flows, hours = append(flows, s.Flow), append(hours, s.Hours)
	}
	return flows, hours
}

func formatTime(t time.Time) string {
	return strings.TrimSuffix(t.Format("2006-01-02 15:04"), " 00:00")
}

func warns(r *Record, text string) bool {
	return slices.ContainsFunc(message.Strings(r.Warnings), func(w string) bool { return strings.Contains(w, text) })
}

const plainHeading = "date,flow (m3/s)\n"

// daily writes a file of so many days from 1 January 2021.
func daily(days int, flow func(day int) float64) string {
	var b strings.Builder
	b.WriteString(plainHeading)
	for day := range days {
		fmt.Fprintf(&b, "%s,%g\n", time.Date(2021, 1, 1+day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly), flow(day))
	}
	return b.String()
}

// days writes a line for each of so many days from a day of 2021, which counts from 0.
// In the line, @ stands for the date, and % for a flow of 3, 4, 5, 6, 7, 3 and so on: any five have a mean of 5.
func days(from, count int, line string) string {
	var b strings.Builder
	for day := from; day < from+count; day++ {
		date := time.Date(2021, 1, 1+day, 0, 0, 0, 0, time.UTC)
		b.WriteString(strings.NewReplacer("@@", date.Format("20060102"), "@", date.Format(time.DateOnly), "%", fmt.Sprint(3+day%5)).Replace(line) + "\n")
	}
	return b.String()
}

var inM3s = Options{Unit: "m3/s"}

func where(filters ...string) Options { return Options{Unit: "m3/s", Where: filters} }

// outcome is a file with what must come of it: so many values with a mean or, without any, a refusal.
type outcome struct {
	name, content string
	options       Options
	valid         int
	mean          float64
	says          string // words of the warnings or the refusal, parted by |; after ! they must be absent
}

func checkOutcomes(t *testing.T, outcomes []outcome) {
	t.Helper()
	for _, c := range outcomes {
		t.Run(c.name, func(t *testing.T) {
			r, err := ReadBytes(t.Context(), "gauge", []byte(c.content), c.options)
			var said string
			switch _, isFault := errors.AsType[*Error](err); {
			case c.valid == 0 && isFault:
				said = err.Error()
			case err != nil:
				t.Fatal(err)
			case r.Valid != c.valid || !near(r.Mean, c.mean):
				t.Fatalf("got %s, want %d valid with a mean of %g", r.Summary(), c.valid, c.mean)
			default:
				said = strings.Join(append(message.Strings(r.Warnings), r.Summary().String(), r.Station), "\n")
			}
			for words := range strings.SplitSeq(c.says, "|") {
				if absent, ok := strings.CutPrefix(words, "!"); strings.Contains(said, absent) == ok {
					t.Errorf("got %q, want %q", said, words)
				}
			}
		})
	}
}
