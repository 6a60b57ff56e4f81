package flows

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows/series"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

func TestPaths(t *testing.T) {
	dir := t.TempDir()
	_, err := Read(t.Context(), dir, Options{})
	wantFault(t, err, 0, "directory")
	absent := filepath.Join(dir, "absent.csv")
	if _, err = Read(t.Context(), absent, Options{}); err == nil || err.Error() != absent+": there is no such file; check the path" {
		t.Errorf("got %v", err)
	}
}

func TestLimits(t *testing.T) {
	const mib = 1 << 20
	small := table.Limits{File: 2 * mib, Memory: mib, Unpacked: mib, Rows: 4}
	one := func(int) float64 { return 1 }
	padded := seriesBook(t, "")
	for i := range 40 {
		fill(padded, "Sheet1", fmt.Sprint("D", i+1), "", strings.Repeat("x", 30000)+fmt.Sprint(i))
	}
	for _, c := range []struct {
		content string
		line    int
		says    string
	}{
		{strings.Repeat("\n", 2*mib+1), 0, "the file is larger than the limit of 2 MiB"},
		{"{" + strings.Repeat(" ", mib) + "}", 0, "the JSON file is larger than the limit of 1 MiB"},
		{padded.content(), 0, "the unpacked workbook or archive is larger than the limit of 1 MiB"},
		{daily(4, one), 5, "more rows than the limit of 4"},
		{"[" + strings.Repeat(`["2020-01-01",1],`, 5) + "[]]", 1, "more rows than the limit of 4"},
		{seriesBook(t, "0").content(), 6, "more rows than the limit of 4"}, // it starts in row 2
		{strings.Repeat("x", mib+1), 1, "line is longer"},
		{"2020-01-01" + strings.Repeat(",1", table.MaxColumns), 1, "more columns"},
	} {
		_, err := read(t.Context(), table.InMemory([]byte(c.content)), Options{}, small)
		wantFault(t, err, c.line, c.says)
	}
	if r, err := read(t.Context(), table.InMemory([]byte(daily(3, one))), Options{}, small); err != nil || r.Valid != 3 {
		t.Errorf("at the limit: got %v, %v", r, err)
	}
}

// cancelling cancels a context once a read goes past an offset.
type cancelling struct {
	io.ReaderAt
	after    int64
	cancel   context.CancelFunc
	furthest int64
}

func (c *cancelling) ReadAt(p []byte, offset int64) (int, error) {
	if c.furthest = max(c.furthest, offset); offset > c.after {
		c.cancel()
	}
	return c.ReaderAt.ReadAt(p, offset)
}

func TestCancel(t *testing.T) {
	content := daily(60000, func(int) float64 { return 1 })
	size := int64(len(content))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	source := &cancelling{ReaderAt: strings.NewReader(content), after: size / 4, cancel: cancel}
	_, err := read(ctx, io.NewSectionReader(source, 0, size), Options{}, table.Standard)
	if !errors.Is(err, context.Canceled) || source.furthest > size/2 {
		t.Errorf("got %v after %d of %d bytes", err, source.furthest, size)
	}
}

// FuzzRead checks that any input gives an *Error or a record that keeps the
// promises of its type.
func FuzzRead(f *testing.F) {
	for _, c := range layouts {
		f.Add(c.content, c.options.Column, c.options.Station, uint8(1))
	}
	for _, c := range refusals {
		f.Add(c.content, "", "", uint8(0))
	}
	for _, c := range curves {
		f.Add(c.content, "", "", uint8(1))
	}
	f.Add(seriesBook(f, "dd.mm.yyyy").content(), "", "", uint8(0))
	f.Fuzz(func(t *testing.T, content, column, station string, bits uint8) {
		o := Options{
			Column: column, Station: station,
			Unit:       []string{"", "m3/s"}[bits&1],
			DateOrder:  []string{"", "dmy", "mdy", ""}[bits>>1&3],
			Decimal:    []string{"", "point", "comma", ""}[bits>>3&3],
			Exceedance: []string{"", "percent", "fraction", "days"}[bits>>5&3],
		}
		checkPromises(t, content, o)
	})
}

func checkPromises(t *testing.T, content string, o Options) {
	t.Helper()
	r, err := read(t.Context(), io.NewSectionReader(strings.NewReader(content), 0, int64(len(content))), o, table.Standard)
	if err != nil {
		if bad, ok := errors.AsType[*Error](err); !ok || bad.Mend == "" || strings.ContainsFunc(bad.Error(), unicode.IsControl) {
			t.Fatalf("bad error %q", err)
		}
		return
	}
	if said := r.Summary().String() + r.Station + r.Format + strings.Join(message.Strings(r.Warnings), ""); strings.ContainsFunc(said, unicode.IsControl) {
		t.Errorf("control character in %q", said)
	}
	if r.Valid < 1 || !(r.Min <= r.Max) || math.IsNaN(r.Mean) || r.Max > series.MostFlow {
		t.Errorf("bad figures in %+v", r)
	}
	flows, hours := samples(r)
	if r.Kind == series.Dated && (len(flows) < r.Valid || len(flows) > r.Valid && !warns(r, "no regular step") ||
		!(slices.Min(flows) >= 0) || !(slices.Min(hours) > 0) || slices.Max(hours) > 1.5*745) {
		t.Errorf("bad samples in %+v", r)
	}
	for i, p := range r.Curve {
		if !(p.Exceedance >= 0 && p.Exceedance <= 1 && p.Flow >= 0) || (i > 0 && (p.Exceedance <= r.Curve[i-1].Exceedance || p.Flow > r.Curve[i-1].Flow)) {
			t.Errorf("bad curve %v", r.Curve)
		}
	}
	if q := r.Exceeded([]float64{0, 1}); !(q[0] >= q[1]) {
		t.Errorf("exceeded flows %v", q)
	}
}

// BenchmarkRead reads 5 and 50 years of 15-minute values in the USGS layout.
func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{175_000, 1_750_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			path := write(b, "")
			file, err := os.Create(path)
			if err != nil {
				b.Fatal(err)
			}
			w := bufio.NewWriter(file) // keeps the first error for Flush
			_, _ = w.WriteString("agency_cd\tsite_no\tdatetime\ttz_cd\t1_00060\t1_00060_cd\n")
			for i := range rows {
				at := time.Unix(int64(i)*900, 0).UTC().Format("2006-01-02 15:04")
				_, _ = fmt.Fprintf(w, "USGS\t01000000\t%s\tEST\t%.1f\tA\n", at, 900+500*math.Sin(float64(i)/5000))
			}
			if err := errors.Join(w.Flush(), file.Close()); err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if r, err := Read(b.Context(), path, Options{}); err != nil || r.Valid != rows {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestChoicesSettleAnUpload(t *testing.T) {
	content := []byte("station;date;in;out\nA;01/02/2020;1,500;7\nB;01/02/2020;2,500;8\n")
	var o Options
	var asked []refusal.Setting
	for range 6 {
		r, err := ReadBytes(t.Context(), "../upload.csv", content, o)
		bad, ok := errors.AsType[*Error](err)
		if !ok {
			// The first choices: column "in", m3/s, station A, a decimal point and the day first.
			if want := []refusal.Setting{settings.Column, settings.Unit, settings.Station, settings.Decimal, settings.DateOrder}; err != nil || r.Mean != 1500 || r.First.Month() != 2 || !slices.Equal(asked, want) {
				t.Errorf("got %+v, %v after %v", r, err, asked)
			}
			return
		}
		if bad.File != "../upload.csv" || len(bad.Choices) < 2 {
			t.Fatalf("got %#v", bad)
		}
		asked = append(asked, bad.Setting)
		if o, err = o.With(bad.Setting, bad.Choices[0].Value); err != nil {
			t.Fatal(err)
		}
	}
	t.Errorf("still asking after %v", asked)
}
