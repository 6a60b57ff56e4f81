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

// What callers give and get.
type (
	Options = settings.Options
	Record  = series.Record
	Error   = refusal.Error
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
	rows    int // the most that a reading has met, or that a file of this size would hold
	spent   int // on trials, in rows
}

func read(ctx context.Context, content *io.SectionReader, o Options, l table.Limits) (*Record, error) {
	if _, err := settings.NewJob(o); err != nil {
		return nil, err
	}
	r := &reader{ctx: ctx, content: content, limits: l, rows: int(content.Size() / 40)}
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
	r.rows = max(r.rows, j.Surveyed)
	if err != nil {
		return nil, err
	}
	return series.Read(r.ctx, j, layouts, r.limits)
}
