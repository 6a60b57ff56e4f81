package series

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

// filter is one COLUMN=PATTERN of the where setting.
type filter struct {
	name, glob string
	pattern    *regexp.Regexp
	column     int // none for a key of the notes above the rows

	last            string // most rows repeat the cell before
	passes, matched bool
	seen            names
}

// prepareFilters finds each filter's column under the current headings.
func (s *scanner) prepareFilters() error {
	for _, text := range s.job.Where[len(s.filters):] {
		name, glob, _ := strings.Cut(text, "=")
		literal := regexp.QuoteMeta(strings.ToValidUTF8(cell.Trim(glob), "?"))
		pattern, err := regexp.Compile(`(?is)^` + strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(literal) + `$`)
		if err != nil {
			return refusal.Needless(0, "--where cannot be "+quote(text), settings.Where)
		}
		s.filters = append(s.filters, filter{name: cell.Trim(name), glob: cell.Trim(glob), pattern: pattern})
	}
	for i := range s.filters {
		f := &s.filters[i]
		f.last, f.column = "\x00", s.Headed(f.name)
		if f.column != none || s.Facts.Note(f.name) != "" {
			continue
		}
		f.column = layout.ColumnIn(nil, f.name)
		if f.column == none || f.column >= len(s.Columns) {
			return s.noSuchFilter(f.name)
		}
	}
	return nil
}

// noSuchFilter shows what a filter could be. They are no choices, as each would leave the faulty one in place.
func (s *scanner) noSuchFilter(name string) error {
	var examples []string
	for _, i := range s.Select(nil) {
		if values := s.FewValues(i); values != nil && !s.Columns[i].Numeric {
			examples = append(examples, s.Key(i)+"="+values[0])
		}
	}
	bad := refusal.Needless(s.HeadingLine(), "there is no column "+quote(name), settings.Where)
	if examples != nil {
		bad.Mend += ", or correct it, as in " + refusal.Spell(refusal.Among(examples...))
	}
	return bad
}

func (s *scanner) filtersOn(column int) bool {
	return slices.ContainsFunc(s.filters, func(f filter) bool { return f.column == column })
}

// passesFilters reports whether a row meets them all.
func (s *scanner) passesFilters(r table.Row) bool {
	all := true
	for i := range s.filters {
		f := &s.filters[i]
		switch text := r.Cell(f.column); {
		case f.column == none && s.stale:
			meets := func(n table.Note) bool { return strings.EqualFold(n.Key, f.name) && f.test(n.Value) }
			f.passes = slices.ContainsFunc(s.Facts.Notes, meets)
		case f.column != none && text != f.last:
			f.last, f.passes = text, f.test(text)
		}
		all = all && f.passes
	}
	return all
}

func (f *filter) test(value string) bool {
	ok := f.pattern.MatchString(value) || f.pattern.MatchString(cell.LastSegment(value)) ||
		sameStation(f.glob, strings.TrimSuffix(value, ".0"))
	f.matched = f.matched || ok
	if !f.matched {
		f.seen.add(value)
	}
	return ok
}

// askWhere offers the values of a column or of a note's key, and if mayJoin all of them as one.
func askWhere(line int, cause, name string, values []string, mayJoin bool) error {
	// Long names, as addresses are, differ only towards their ends.
	shared, least, most := 0, slices.Min(values), slices.Max(values)
	isLong := slices.ContainsFunc(values, func(value string) bool { return len(value) > 60 })
	for isLong && shared < len(least) && least[shared] == most[shared] {
		shared++
	}
	shared = max(0, strings.LastIndexAny(least[:max(0, shared-2)], "-/_ "))
	var choices []refusal.Choice
	for _, value := range values {
		// What a message cannot show, or a semicolon would part, becomes a wildcard.
		pattern := refusal.Shown(name + "=" + strings.Repeat("*", min(1, shared)) + value[shared:])
		choices = append(choices,
			refusal.Choice{Value: strings.NewReplacer("…", "*", "\ufffd", "?", ";", "?").Replace(pattern)})
	}
	if mayJoin {
		choices = append(choices, refusal.Choice{Value: name + "=*", Note: "if they are one record", Apart: true})
	}
	return refusal.Ask(line, cause, settings.Where, choices)
}

// explainClash refuses two flows for one time, and offers the column that tells their rows apart.
func (s *scanner) explainClash(first, second reading) error {
	l, line := s.layouts[first.sheet], int(second.line)
	when := strings.TrimSuffix(second.Time().Format("2006-01-02 15:04"), " 00:00")
	cause := fmt.Sprintf("%s comes twice with different flows, here and on line %d", when, first.line)
	if other := s.layouts[second.sheet]; other != l {
		cause = "on sheet " + quote(other.Sheet) + ", " + cause + " of sheet " + quote(l.Sheet)
		return refusal.Ask(line, cause, settings.Sheet, refusal.Among(l.Sheet, other.Sheet))
	}
	open := l.Select(func(c layout.Column) bool {
		return c.Quantity == layout.Unknown || c.Quantity == layout.Remark || !c.Numeric
	})
	open = slices.DeleteFunc(open, func(i int) bool { return i == s.flow || l.NumbersRows(i) })
	open = open[:min(len(open), 20)]
	values := make([]names, len(open))
	var rows [2]table.Row
	err := l.Walk(func(r table.Row) error {
		at, dated := l.Times.Read(r)
		for k, v := range []reading{first, second} {
			if r.Line == int(v.line) && (at == v.Stamp || at.Swapped() == v.Stamp) && (k == 1 || rows[0].Line == 0) {
				rows[k] = r.Copy()
			}
		}
		for k := 0; k < len(open) && dated; k++ {
			values[k].add(r.Cell(open[k]))
		}
		return nil
	})
	for k, i := range open {
		if a := rows[0].Cell(i); a != rows[1].Cell(i) && !layout.DecimalInText.In(a) && err == nil {
			err = askWhere(line, cause+", where "+quote(l.Key(i))+" is "+quote(cell.LastSegment(a)),
				l.Key(i), values[k], false)
		}
	}
	if err == nil {
		err = refusal.At(line, cause, "remove one of the rows")
	}
	return s.onSheet(int(first.sheet), err)
}
