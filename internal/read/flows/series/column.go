package series

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

func isNumeric(c layout.Column) bool { return c.Numeric }

// narrow begins a table, and keeps only the wanted one of tables that stand side by side.
func (s *scanner) narrow() (err error) {
	s.station, s.column = s.job.Station, s.job.Column
	parts := s.Parts()
	if err := s.beginTable(); err != nil || parts == nil {
		return err
	}
	wanted := cmp.Or(s.column, s.station)
	named := slices.DeleteFunc(slices.Clone(parts), func(p layout.Part) bool { return !s.Names(p, wanted) })
	switch {
	case s.column == "" && len(named) == 1:
		parts, s.station = named, ""
	case s.Called(s.column) == nil && len(named) == 1:
		parts, s.column = named, ""
	case s.keys.Parameter != none && s.column != "" && s.Called(s.column) == nil:
		return nil // one table, with a second kind of date
	default:
		flow, err := s.pickColumn(s.column)
		if err != nil {
			return err
		}
		parts = slices.DeleteFunc(parts, func(p layout.Part) bool { return flow >= p.To })
	}
	narrowed, err := s.Narrow(s.job, parts[0])
	if err != nil {
		return err
	}
	s.Layout = narrowed
	return s.beginTable()
}

// open lists the columns that pass a test, and could hold the values.
func (s *scanner) open(test func(layout.Column) bool) []int {
	return slices.DeleteFunc(s.Select(test),
		func(i int) bool { return s.keys.Has(i) || s.Columns[i].Aside || s.filtersOn(i) })
}

// pickColumn finds the one column of discharge. wanted is the user's choice.
func (s *scanner) pickColumn(wanted string) (int, error) {
	line := s.HeadingLine()
	numeric := s.open(func(c layout.Column) bool {
		return c.Numeric && !c.Chosen().IsForeign() || c.Quantity == layout.Discharge
	})
	found := s.open(func(c layout.Column) bool { return s.Agency.Column.In(c.Name) })
	field, usual := slices.Index(s.Facts.Fields, "value"), max(s.Agency.Field-1, s.Times.Clock+1)
	switch {
	case wanted != "":
		return s.chosenColumn(wanted, numeric)
	case field != none:
		s.Columns = append(s.Columns, make([]layout.Column, max(0, field+1-len(s.Columns)))...)
		return field, nil
	case s.Facts.Fields != nil:
		return none, refusal.At(line, "the LAYOUT of the file has no value", "export it again with its values")
	case len(found) > 0:
	case s.Agency.Field > 0 && len(s.Headings) == 0 && s.Dated && usual < len(s.Columns) && !s.Times.Has(usual):
		return usual, nil
	default:
		var err error
		found, err = s.candidates()
		if err != nil {
			return none, err
		}
	}
	// Of a mean beside its extremes, the mean is taken.
	rest := slices.DeleteFunc(slices.Clone(found), func(i int) bool {
		return layout.NamesExtremes(s.Columns[i].Text) || words.LowOrHigh.In(s.Columns[i].Text)
	})
	switch {
	case len(rest) == 1 && s.Dated && words.Mean.In(s.Columns[rest[0]].Text):
		return rest[0], nil
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return none, s.askForColumn(found)
	case len(numeric) > 0:
		return none, refusal.At(line, "no column is headed as discharge", "download the station's discharge").
			Offer(", or if a column holds it ", settings.Column, s.Choices(numeric))
	case len(s.Columns) == 2 && s.Dated && s.Columns[1].Quantity == layout.Unknown && !s.Times.Has(1):
		return 1, nil // its cells will show what is wrong
	}
	return none, refusal.At(s.Sample[0].Line, "no column holds numbers that could be discharge", layout.MendTable)
}

// candidates gives the columns that are headed as discharge or, without any, those whose headings leave it open.
func (s *scanner) candidates() ([]int, error) {
	found := s.open(func(c layout.Column) bool { return c.Quantity == layout.Discharge })
	unnamed := s.open(func(c layout.Column) bool { return c.Quantity == layout.Unknown && c.Numeric })
	named := s.open(func(c layout.Column) bool { return c.Quantity == layout.Unknown && words.Value.In(c.Text) })
	numeric := func(i int) bool { return s.Columns[i].Numeric }
	switch {
	case slices.ContainsFunc(found, numeric):
		return found, nil
	case len(found) > 0: // where "Discharge" heads no numbers, they may be under "Mean"
		return append(found, slices.DeleteFunc(named, func(i int) bool { return !numeric(i) })...), nil
	}
	for q := layout.Runoff; q.IsForeign() && s.keys.Parameter == none; q++ {
		// Rain and temperature often stand beside flows. Beside a level, a bare column may well be another.
		at := s.open(func(c layout.Column) bool { return c.Quantity == q })
		if len(at) > 0 && (len(unnamed) == 0 || q != layout.Rainfall && q != layout.OtherUnit) {
			return nil, q.Refuse(s.HeadingLine(), s.Columns[at[0]].Text).
				Offer("; or, if another column holds discharge, ", settings.Column, s.Choices(unnamed))
		}
	}
	// Numbers to the left of the dates name the station or count the rows.
	alone := len(named) == 1 &&
		!slices.ContainsFunc(unnamed, func(i int) bool { return i > s.Times.First() && i != named[0] })
	switch {
	case len(unnamed) == 0, len(named) == 1 && (s.keys.Parameter != none || alone):
		return named, nil
	case len(unnamed) == 2 && unnamed[0] < s.Times.First() && len(s.Sample) >= 5 &&
		len(s.FewValues(unnamed[0])) == 1 && len(s.FewValues(unnamed[1])) != 1:
		return unnamed[1:], nil
	}
	return unnamed, nil
}

// chosenColumn finds the user's column. numeric are those to offer instead.
func (s *scanner) chosenColumn(wanted string, numeric []int) (int, error) {
	line, found, name := s.HeadingLine(), s.Called(wanted), quote(wanted)
	switch {
	case len(found) == 0 && len(numeric) == 0:
		return none, refusal.At(line, "there is no column "+name+", nor any that could be discharge", layout.MendTable)
	case len(found) == 0:
		return none, refusal.Ask(line, "there is no column "+name, settings.Column, s.Choices(numeric))
	case len(found) > 1:
		return none, refusal.Ask(line, name+" fits several columns", settings.Column, s.Choices(found))
	}
	switch c := s.Columns[found[0]]; {
	case s.Times.Has(found[0]) || found[0] == s.Exceedance || !c.Numeric && cell.IsDate(s.Sample[0].Cell(found[0])):
		return none, refusal.At(line, "column "+name+" holds times, not flows", "choose another").
			Offer(": ", settings.Column, s.Choices(numeric))
	case c.Aside:
		return none, refusal.Needless(line,
			"column "+name+" is not among the days or months of this wide table", settings.Column)
	case c.Chosen().IsForeign():
		return none, c.Chosen().Refuse(line, c.Text)
	case c.Quantity == layout.Other:
		s.job.Warn(message.New("flows.other_heading").With("column", settings.Quoted(c.Text)))
	}
	return found[0], nil
}

// askForColumn offers columns of discharge, each with the period in which it has values.
func (s *scanner) askForColumn(columns []int) error {
	const noValues = "no values"
	type end struct {
		at   int64
		text string
	}
	choices, periods := s.Choices(columns), make([][2]end, len(columns))
	parts := append(s.Parts(), layout.Part{To: table.MaxColumns, Times: s.Times})
	partOf := func(column int) *layout.Part {
		return &parts[slices.IndexFunc(parts, func(p layout.Part) bool { return column < p.To })]
	}
	err := s.Walk.Until(func(r table.Row) error {
		for k, i := range columns {
			times, p := &partOf(i).Times, &periods[k]
			n, ok := cell.ParseNumber(r.Cell(i))
			at, dated := times.Read(r)
			if !ok || !dated || r.Line < s.Sample[0].Line || s.isMissingMark(n.Value) {
				continue
			}
			here := end{at: at.Clock(), text: r.Cell(times.Date)}
			if at.Form&^cell.ShortYear&^cell.Serial == 0 {
				here.text = at.Date().Format(time.DateOnly)
			}
			if p[0].text == "" || here.at < p[0].at {
				p[0] = here
			}
			if p[1].text == "" || here.at > p[1].at {
				p[1] = here
			}
		}
		return table.EnoughIf(r.Line > s.Sample[0].Line && s.IsHeading(r) && !layout.Repeats(r, s.Headings))
	})
	for k, p := range periods {
		period := refusal.Shown(p[0].text) + " to " + refusal.Shown(p[1].text)
		if p[0].text == "" {
			period = noValues
		}
		if s.Dated && (len(s.Headings) > 0 || p != periods[(k+1)%len(periods)]) {
			notes := []string{refusal.Shown(partOf(columns[k]).Title), choices[k].Note, period}
			choices[k].Note = strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), ", ")
		}
	}
	isEmpty := func(c refusal.Choice) bool { return strings.HasSuffix(c.Note, noValues) }
	if table.Count(choices, isEmpty) < len(choices) {
		choices = slices.DeleteFunc(choices, isEmpty) // a long file gets no trials that would
	}
	return cmp.Or[error](err, refusal.Ask(s.HeadingLine(), "several columns could hold the discharge",
		settings.Column, choices))
}

// choose finds the column and the unit of the wanted rows.
func (s *scanner) choose(key rowKey, implied cell.Units, wanted string, r table.Row) error {
	flow, err := s.pickColumn(wanted)
	if err != nil {
		return err
	}
	named, err := s.namedUnits(flow, key.unit, implied)
	if err != nil {
		return err
	}
	label := s.Label(flow)
	s.fallback = slices.IndexFunc(s.Columns,
		func(c layout.Column) bool { return wanted == "" && s.Agency.Fallback.In(c.Name) })
	if s.fallback != none && s.fallback != flow {
		label += " / " + s.Label(s.fallback)
	}
	// What the file says that the values are.
	said := []string{s.Columns[flow].Name, cell.LastSegment(key.parameter),
		s.WithHeading(s.keys.Statistic, key.statistic), s.Facts.Statistic, s.Facts.Parameter}
	if i := slices.IndexFunc(said, words.RunningSum.In); i != none && s.Dated {
		return refusal.At(s.HeadingLine(), "the values are running sums ("+refusal.Shown(said[i])+"), not discharge",
			"export the flows themselves")
	}
	if i := slices.IndexFunc(said, layout.NamesExtremes); i != none {
		s.job.Warn(message.New("flows.extremes").With("name", settings.Quoted(strings.TrimSpace(said[i]))))
	}
	switch u, err := s.settleUnit(named, label, s.HeadingLine()); {
	case err != nil:
		return err
	case s.flow == none:
		s.unit, s.label, s.unitIsNamed, s.backward = u, label, named != nil, words.Backward.In(s.Facts.Statistic)
		s.chosen, s.chosenBlock, s.chosenSheet = key, s.BlockAt(r), s.Sheet
		headsStations := slices.ContainsFunc(s.keys.Stations,
			func(i int) bool { return !words.River.In(s.Columns[i].Name) })
		if s.Dated && s.Agency.Name == "" && !headsStations {
			s.labels = s.labelColumns(flow)
		}
	case u.Factor != s.unit.Factor:
		return s.unitChanged(r.Line, u)
	}
	s.flow, s.flags, s.flagsSay = flow, s.flagColumns(flow), flagMeaning{}
	return nil
}
