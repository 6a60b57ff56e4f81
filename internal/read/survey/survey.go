// Package survey reads the lengths of fish from a survey's table, as people save it.
//
// Package table opens the file. headings.go finds the headings among titles and notes, columns.go
// the columns of the lengths, the counts and the species, species.go the rows that belong to the
// run, and unit.go the unit. rows.go then reads the rows, each cell by value.go, and summary.go
// says what was made of them. Whatever the file leaves open is refused, with the setting that would settle it.
package survey

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
	"github.com/fishrack/fishrack/models"
)

// Options say whose lengths are wanted, and settle what the file leaves open.
type Options struct {
	Of models.Species

	Sheet   string // a name, or a number from 1
	Column  string // of the lengths: a heading, a number from 1 or a letter
	Counts  string // likewise, or "none"
	Species string // as the file calls it, or "all"
	Unit    string // one of [Units]
	Decimal string // point or comma
}

// The settings, by their keys under a run's lengths in the site file.
const (
	setSheet   refusal.Setting = "sheet"
	setColumn  refusal.Setting = "column"
	setCounts  refusal.Setting = "counts"
	setSpecies refusal.Setting = "species"
	setUnit    refusal.Setting = "unit"
	setDecimal refusal.Setting = "decimal"
)

// Survey is a file's lengths, with how they were understood.
type Survey struct {
	Lengths fish.Lengths

	Column, Counts string // headings; that of the counts is empty where each row is one fish
	Unit           string
	Overruled      string // a unit in the file that the user's has replaced

	Others     []string // the labels of the rows that were left out: other species, and totals
	Alike      string   // one of them that may yet be the run's
	Unmeasured int      // rows of the run without a length
	Classed    bool     // some lengths are the lower bounds of classes
	Partial    bool     // the column is not of total lengths, but of shorter ones
	OtherStage string   // a label such as "yellow", where fish of such a stage were taken in
}

// limits are far above any survey, since all rows are held at once.
var limits = table.Limits{File: 64 << 20, Memory: 64 << 20, Unpacked: 128 << 20, Rows: 500_000}

// Read reads the file at a path. Bad input gives a [*refusal.Error].
func Read(ctx context.Context, path string, o Options) (*Survey, error) {
	content, done, err := table.File(ctx, path, limits)
	if err != nil {
		return nil, placed(err, path)
	}
	defer done()
	s, err := read(ctx, content, o)
	return s, placed(err, path)
}

// ReadBytes reads a file's content. Its name only stands in messages.
func ReadBytes(ctx context.Context, name string, content []byte, o Options) (*Survey, error) {
	s, err := read(ctx, table.InMemory(content), o)
	return s, placed(err, name)
}

// placed names the file in a refusal, and its settings as keys: they have no flags.
func placed(err error, file string) error {
	bad, refused := errors.AsType[*refusal.Error](err)
	if refused {
		bad.File = file
		bad.Mend = strings.ReplaceAll(bad.Mend, " --", " the run's lengths.")
	}
	return err
}

func read(ctx context.Context, content *io.SectionReader, o Options) (*Survey, error) {
	tables, err := table.Open(ctx, content, limits)
	if err != nil {
		return nil, err
	}
	t, err := chooseSheet(tables, o)
	if err != nil {
		return nil, err
	}
	l, err := layOut(t, o)
	if err != nil {
		return nil, err
	}
	if err := l.findColumns(o); err != nil {
		return nil, err
	}
	return l.readRows(o)
}

// chooseSheet takes the one sheet that has lengths, or the one among several that is named after the species.
func chooseSheet(tables []table.Table, o Options) (table.Table, error) {
	var names []string
	var filled, fitting []table.Table
	for i, t := range tables {
		if o.Sheet != "" && (same(t.Sheet, o.Sheet) || cell.Integer(o.Sheet) == i+1) {
			return t, nil
		}
		head, err := t.Head()
		if err != nil && len(tables) == 1 {
			return t, err
		}
		names = append(names, t.Sheet)
		if t.Hidden || len(head) == 0 {
			continue
		}
		filled = append(filled, t)
		if slices.ContainsFunc(findBlocks(head, o), func(b block) bool { return b.fits }) {
			fitting = append(fitting, t)
		}
	}
	named := slices.DeleteFunc(slices.Clone(fitting), func(t table.Table) bool { return !isCalled(o.Of, t.Sheet) })
	switch {
	case o.Sheet != "":
		return table.Table{}, refusal.Ask(0, "there is no sheet "+refusal.Quote(o.Sheet),
			setSheet, refusal.Among(names...))
	case len(filled) == 0:
		return table.Table{}, refusal.At(0, "the file is empty", "give a table with a column of lengths")
	case len(filled) == 1:
		return filled[0], nil
	case len(fitting) == 1:
		return fitting[0], nil
	case len(named) == 1:
		return named[0], nil
	}
	return table.Table{}, refusal.Ask(0, "it is open which sheet holds the lengths", setSheet, refusal.Among(names...))
}

// same compares names regardless of case, accents and spacing.
func same(a, b string) bool {
	return slices.Equal(strings.Fields(words.Fold(a)), strings.Fields(words.Fold(b)))
}
