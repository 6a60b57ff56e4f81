// Package flows reads river-flow records and flow-duration curves as gauging agencies and spreadsheets write them.
//
// A file passes through a package for each stage. [table] and [formats] open it as rows of cells, sheets.go
// picks among its tables, [layout] finds what their rows and columns are, and [series] makes the record.
// docs/flows.md gives the order of all their decisions.
//
// What a file leaves open is never guessed: [Read] stops with an [Error] that names the setting which
// settles it. offers.go sees to it that the choices which an error offers work.
package flows

import (
	"context"
	"io"

	"github.com/fishrack/fishrack/internal/read/flows/formats"
	"github.com/fishrack/fishrack/internal/read/flows/series"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

type (
	// Options settle what a file leaves open.
	Options = settings.Options
	// Record is what a file holds.
	Record = series.Record
	// Error is a fault in the file or the options.
	Error = refusal.Error
)

// MaxMemoryBytes is the size of the largest file that is held whole.
const MaxMemoryBytes = table.MaxMemoryBytes

// Read reads a dated record or a duration curve from a file of any known format, told apart by
// content. Bad input gives an [*Error]; other failures, and the cancelling of ctx, give plain errors.
func Read(ctx context.Context, path string, o Options) (*Record, error) {
	content, done, err := table.File(ctx, path, table.Standard)
	if err != nil {
		return nil, o.Place(path, err)
	}
	defer done()
	record, err := read(ctx, content, o, table.Standard)
	return record, o.Place(path, err)
}

// ReadBytes is [Read] for a file that is held in memory, such as an upload. It has the
// same limits and never touches the file system: name only stands in errors.
func ReadBytes(ctx context.Context, name string, content []byte, o Options) (*Record, error) {
	record, err := read(ctx, table.InMemory(content), o, table.Standard)
	return record, o.Place(name, err)
}

// reader reads one file, with the user's settings and with those that it would offer.
type reader struct {
	ctx     context.Context
	content *io.SectionReader
	limits  table.Limits
	rows    int // that the last reading met, or that a file of this size would hold
	spent   int // on trials, in rows
}

func read(ctx context.Context, content *io.SectionReader, o Options, l table.Limits) (*Record, error) {
	if _, err := settings.NewJob(o); err != nil {
		return nil, err
	}
	r := &reader{ctx: ctx, content: content, limits: l}
	record, err := r.read(o)
	if bad := refusal.Of(err); bad != nil {
		err = r.vet(o, bad)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return record, err
}

func (r *reader) read(o Options) (*Record, error) {
	j, err := settings.NewJob(o)
	if err != nil {
		return nil, err
	}
	tables, err := table.Open(r.ctx, r.content, r.limits, formats.All(j.Warn)...)
	if err != nil {
		return nil, err
	}
	layouts, err := pickSheets(j, tables)
	r.rows = max(int(r.content.Size()/40), j.Surveyed)
	if err != nil {
		return nil, err
	}
	return series.Read(r.ctx, j, layouts, r.limits)
}
