package benchmarks

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/fishrack/fishrack/benchmarks/internal/work"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/internal/write/report"
)

// longRecord makes up 50 years of 15-minute flows, with seasons and floods.
func longRecord() []byte {
	var text bytes.Buffer
	text.WriteString("time,discharge (m3/s)\n")
	source, weather := testsite.New(1), 0.0
	for at := time.Date(1970, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() < 2020; at = at.Add(15 * time.Minute) {
		weather = 0.999*weather + 0.03*source.NormFloat64()
		flow := 42 * math.Exp(weather+0.5*math.Cos(float64(at.YearDay())/58))
		fmt.Fprintf(&text, "%s,%.3f\n", at.Format("2006-01-02 15:04"), flow)
	}
	return text.Bytes()
}

// BenchmarkSixPositions times all that the compare command does, from the files to the text, in turn
// with one reading of its gauge file. It reports the first as a multiple of the second.
func BenchmarkSixPositions(b *testing.B) {
	folder := b.TempDir()
	sitePath, gaugePath := filepath.Join(folder, "site.yaml"), filepath.Join(folder, "gauge.csv")
	for path, text := range map[string][]byte{sitePath: work.Must(os.ReadFile("testdata/positions.yaml")), gaugePath: longRecord()} {
		if err := os.WriteFile(path, text, 0o600); err != nil {
			b.Fatal(err)
		}
	}
	var reading, comparing time.Duration
	for b.Loop() {
		start := time.Now()
		work.Must(flows.Read(b.Context(), gaugePath, flows.Options{}))
		reading += time.Since(start)

		start = time.Now()
		s := work.Must(study.New(work.Must(site.Load(b.Context(), sitePath, site.Overrides{})), study.Settings{}))
		answer := report.Compare(work.Must(s.Compare(b.Context())), report.Usual)
		if err := answer.Document.Text(io.Discard, message.English); err != nil {
			b.Fatal(err)
		}
		comparing += time.Since(start)
	}
	b.ReportMetric(reading.Seconds()/float64(b.N), "s/read")
	b.ReportMetric(comparing.Seconds()/float64(b.N), "s/compare")
	b.ReportMetric(comparing.Seconds()/reading.Seconds(), "reads/compare")
}
