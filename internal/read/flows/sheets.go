package flows

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

// everySheet is the value of the sheet setting that joins all sheets.
const everySheet = "all"

// pickSheets lays out the table that is wanted, or the only one there is, or all.
func pickSheets(j *settings.Job, tables []table.Table) (layouts []*layout.Layout, err error) {
	var names []string
	for _, t := range tables {
		names = append(names, t.Sheet)
	}
	all, choices := strings.EqualFold(j.Sheet, everySheet), refusal.Among(names...)
	isNamed := func(name string) bool { return j.Sheet != "" && strings.EqualFold(strings.TrimSpace(name), j.Sheet) }
	switch n := cmp.Or(slices.IndexFunc(names, isNamed)+1, cell.Integer(j.Sheet)); {
	case names[0] == "" && j.Sheet != "":
		return nil, refusal.Needless(0, "this is not a workbook, so it has no sheets", settings.Sheet)
	case n >= 1 && n <= len(tables):
		l, err := layout.Find(j, tables[n-1])
		return []*layout.Layout{l}, err
	case j.Sheet != "" && !all:
		return nil, refusal.Ask(0, "there is no sheet "+refusal.Quote(j.Sheet), settings.Sheet, choices)
	}

	found, err := trySheets(j, tables, all)
	switch {
	case found == nil:
		return nil, cmp.Or[error](err, refusal.Ask(0, "every sheet is hidden", settings.Sheet, choices))
	case len(found) > 1 && !all:
		return nil, askForSheet(found)
	}
	for _, f := range found {
		switch {
		case f.err != nil:
			return nil, layout.OnSheet(f.Sheet, len(found) > 1, f.err)
		case !f.Dated && len(found) > 1:
			cause := "sheet " + refusal.Quote(f.Sheet) + " holds a duration curve, which cannot be joined to others"
			return nil, refusal.Ask(0, cause, settings.Sheet, choices)
		}
		layouts = append(layouts, f.Layout)
		names = slices.DeleteFunc(names, func(name string) bool { return name == f.Sheet })
	}
	if all && len(names) > 0 {
		var left []message.Text
		for _, name := range names[:min(len(names), refusal.MostListed)] {
			left = append(left, settings.Quoted(name))
		}
		j.Warn(message.New("flows.sheets_left_out").With("sheets", message.Commas(left...)).
			With("count", message.Count(len(names))))
	}
	return layouts, nil
}

// triedSheet is a sheet with a table, which may still need a setting or a correction.
type triedSheet struct {
	*layout.Layout
	err error
}

// trySheets finds the visible sheets that hold a table, and otherwise why the first does not.
func trySheets(j *settings.Job, tables []table.Table, all bool) (found []triedSheet, why error) {
	for _, t := range slices.DeleteFunc(slices.Clone(tables), func(t table.Table) bool { return t.Hidden }) {
		switch l, err := layout.Find(j, t); {
		case err != nil && refusal.Of(err) == nil:
			return nil, err
		case l != nil:
			found = append(found, triedSheet{Layout: l, err: err})
		default:
			why = cmp.Or(why, err)
		}
	}
	// Beside a record, a table of its monthly means is a summary.
	if slices.ContainsFunc(found, func(f triedSheet) bool { return !f.Monthly && f.Dated }) {
		found = slices.DeleteFunc(found, func(f triedSheet) bool { return f.Monthly })
	}
	// So is a yearbook's view of it, unless all sheets are asked for.
	long := slices.DeleteFunc(slices.Clone(found), triedSheet.IsWide)
	if !all && len(long) == 1 && len(found) == 2 && len(long[0].Sample) >= 365 {
		return long, nil
	}
	return found, why
}

// askForSheet offers to join the sheets only where each starts at another time.
func askForSheet(found []triedSheet) error {
	var choices []refusal.Choice
	starts := map[cell.Stamp]bool{}
	for _, f := range found {
		choices = append(choices, refusal.Choice{Value: f.Sheet})
		if f.err == nil && f.Dated {
			first, _ := f.Times.Read(f.Sample[0])
			starts[first] = true
		}
	}
	if len(starts) == len(found) {
		choices = slices.Insert(choices, 0,
			refusal.Choice{Value: everySheet, Note: "if they are parts of one record", Bare: true})
	}
	if !found[0].Spreadsheet {
		return refusal.Ask(0, "several files in the archive hold a table", settings.Sheet, choices)
	}
	return refusal.Ask(0, "several sheets hold a table", settings.Sheet, choices)
}
