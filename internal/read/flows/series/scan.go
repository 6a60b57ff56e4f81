package series

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

const none = layout.None

var quote = refusal.Quote

// reading is one row of a series or a curve.
type reading struct {
	flow float64 // NaN if missing
	cell.Stamp
	line    int32
	doubt   byte   // see [cell.Under]
	flagged bool   // as raw or doubtful
	sheet   uint16 // among the layouts
}

func (v *reading) missing() bool { return math.IsNaN(v.flow) }

// scanner walks the whole table and gathers the wanted readings.
type scanner struct {
	*layout.Layout // the one at hand
	selection
	job     *settings.Job
	layouts []*layout.Layout

	readings  []reading
	shares    []cell.Share // curves only: one for each reading
	dropped   []droppedCount
	decimals  cell.Decimals
	dates     dateEvidence
	doubtful  cell.Witness // the first flag of a raw or doubtful value
	zeros     int          // values that are 0 by a word
	zeroWord  cell.Witness
	lateMarks []float64 // declared below the data

	// The rows since the last row of data. They are a footer unless data follows.
	between       []table.Row
	stray, broken cell.Witness
	notes         int // rows passed over since the data began

	count             int // rows of the table so far
	wide, lastNumeric int // of the headings
	fewestCells       int // in a row of the sample
	narrowest         int // fewest cells in a row so far
	places            int // decimals of every value so far, or none if they differ
}

// Read makes a record of one table, or of several that continue each other.
func Read(ctx context.Context, j *settings.Job, layouts []*layout.Layout, limits table.Limits) (*Record, error) {
	s := &scanner{job: j, layouts: layouts, selection: selection{flow: none}}
	for i := range layouts {
		if err := s.scanTable(i, limits); err != nil {
			return nil, s.onSheet(i, err)
		}
	}
	r := &Record{
		Kind: Dated, Format: s.formatName(), Unit: s.unit.Name, Column: refusal.Shown(s.label),
		Station:   refusal.Shown(s.chosen.station),
		Parameter: refusal.Shown(strings.TrimSpace(cell.LastSegment(s.chosen.parameter) + " " + s.chosen.statistic)),
	}
	build := s.buildSeries
	if !s.Dated {
		r.Kind, build = DurationCurve, s.buildCurve
	}
	for _, step := range []func() error{s.finish, s.convert, ctx.Err, func() error { return build(r) }, ctx.Err} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	r.Dropped = s.droppedRows()
	r.Warnings = j.Warnings
	return r, nil
}

func (s *scanner) onSheet(i int, err error) error {
	return layout.OnSheet(s.layouts[i].Sheet, len(s.layouts) > 1, err)
}

func (s *scanner) scanTable(sheet int, limits table.Limits) error {
	earlier := s.Layout
	s.Layout, s.between, s.stray, s.count = s.layouts[sheet], nil, cell.Witness{}, 0
	if err := s.narrow(); err != nil {
		return err
	}
	s.layouts[sheet] = s.Layout
	if s.PreambleEnd > 0 {
		s.job.Warn(about("flows.preamble", s.PreambleEnd))
	}
	if earlier != nil && s.Facts.Station+s.Facts.StationName == "" {
		s.Facts.Station, s.Facts.StationName = earlier.Facts.Station, earlier.Facts.StationName
	}
	s.exact = s.hasStationItself()
	err := s.Walk.Until(func(r table.Row) error {
		if r.Width() > 0 {
			s.count++
		}
		switch {
		case r.Width() == 0 || s.count <= s.Skip:
			return nil
		case len(s.stations) == refusal.MostChoices && s.secondStation.Seen():
			return s.finish() // the rest would add nothing to the message
		case len(s.readings) == limits.Rows:
			return limits.TooLong(r.Line)
		}
		return s.take(r, sheet)
	})
	if err != nil {
		return err
	}
	return s.checkFooter()
}

// beginTable gets ready for the rows under new headings.
func (s *scanner) beginTable() error {
	s.keys, s.stale, s.narrowest = s.FindKeys(), true, math.MaxInt
	s.labels = slices.DeleteFunc(s.labels, func(l labelColumn) bool {
		return l.column >= len(s.Columns) || s.Key(l.column) != l.name
	})
	s.wide, s.lastNumeric = s.HeadingWidth(), none
	s.fewestCells = len(slices.MinFunc(s.Sample, func(a, b table.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	if numeric := s.Select(isNumeric); len(numeric) > 1 {
		s.lastNumeric = numeric[len(numeric)-1]
	}
	return s.prepareFilters()
}

// formatName names the publisher, the container and the sheets.
func (s *scanner) formatName() string {
	first := s.layouts[0]
	name := strings.TrimSpace(first.Agency.Name + " " + first.Container)
	switch {
	case len(s.layouts) > 1:
		return name + ", " + quote(first.Sheet) + " … " + quote(s.Sheet)
	case first.Spreadsheet:
		return name + ", sheet " + quote(first.Sheet)
	case first.Sheet != "":
		return name + ", " + quote(first.Sheet)
	}
	return name
}

// take handles one row below the headings.
func (s *scanner) take(r table.Row, sheet int) error {
	v := reading{line: int32(r.Line), sheet: uint16(sheet)}
	var share cell.Share
	var ok bool
	if s.Dated {
		v.Stamp, ok = s.Times.Read(r)
	} else {
		share, ok = cell.ParseShare(r.Cell(s.Exceedance))
	}
	if !ok || r.IsComment() || r.Notes != nil {
		return s.passOver(r)
	}
	if s.between != nil {
		if err := s.resume(r); err != nil {
			return err
		}
	}
	if s.cutShort(r) {
		return nil
	}
	if wanted, err := s.wants(r); err != nil || !wanted {
		return err
	}
	s.watchLabels(r, v.Stamp)
	if err := s.readFlow(r, &v); err != nil {
		return err
	}
	if s.Dated {
		s.dates.note(v.Stamp, r.Line, r.Cell(s.Times.First()))
	} else {
		s.shares = append(s.shares, share)
	}
	// A long record gets its room at once, by the share of the rows that were wanted so far.
	if taken := len(s.readings); taken == cap(s.readings) && taken > 10_000 {
		share := min(1, float64(taken+s.Skip+1)/float64(s.count))
		s.readings = slices.Grow(s.readings, max(0, int(share*float64(s.Rows-s.count+1))))
	}
	s.readings = append(s.readings, v)
	return nil
}

// about starts a warning about a line.
func about(code message.Code, line int) message.Message {
	return message.New(code).With("line", settings.Digits(line))
}

// witnessed starts a warning about a cell, which it calls by name.
func witnessed(code message.Code, name string, w cell.Witness) message.Message {
	return about(code, w.Line).With(name, message.Text(w.Quoted()))
}
