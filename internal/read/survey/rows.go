package survey

import (
	"fmt"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// mostInRow bounds a count, so that their sum fits an int.
const mostInRow = 1e7

// entry is one row of the run.
type entry struct {
	value
	line  int
	text  string
	count int
}

func (l *layout) readRows(o Options) (*Survey, error) {
	heading := l.headings.Cell(l.length)
	s := &Survey{Column: l.name(l.length), Partial: words.PartLength.In(heading) && !words.TotalLength.In(heading)}
	s.Alike = l.alike(o)
	if l.counts != absent {
		s.Counts = l.name(l.counts)
	}
	entries, err := l.gather(o, s)
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		return nil, refusal.At(l.headings.Line,
			"the column "+refusal.Quote(s.Column)+" holds no length of the run's fish", "check the file")
	}
	var decimals cell.Decimals
	for _, e := range entries {
		decimals.Note(e.Number, e.line, e.text)
	}
	mark, err := decimals.Settle(o.Decimal, l.decimal)
	if err != nil {
		return nil, err
	}
	if err := l.settleUnits(entries, o, s); err != nil {
		return nil, err
	}
	classes := make([]fish.Class, len(entries))
	for i, e := range entries {
		length := cell.Under(mark, e.Value, e.Doubt) / perMetre(e.unit)
		if e.lowest || e.class && length == 0 {
			length = fish.Possible.Min
		}
		if !fish.Possible.Holds(length) {
			cause := fmt.Sprintf("%s in %s is %.4g m, and a fish is from %g to %g m long",
				refusal.Quote(e.text), e.unit, length, fish.Possible.Min, fish.Possible.Max)
			return nil, refusal.At(e.line, cause, "correct the value").
				Offer(", or ", setUnit, refusal.Keywords(Units()...))
		}
		classes[i], s.Classed = fish.Class{Length: length, Count: e.count}, s.Classed || e.class
	}
	s.Classed = s.Classed || l.counts != absent && l.classed()
	s.Lengths = fish.Sample(classes...)
	return s, nil
}

// gather takes the run's rows that have fish in them, and notes in the survey what it leaves out.
func (l *layout) gather(o Options, s *Survey) (entries []entry, err error) {
	var body []table.Row
	for _, r := range l.body {
		switch {
		case isComment(r):
		case isSummary(r):
			s.note(rowLabel(r))
		default:
			body = append(body, r)
		}
	}
	// Notes may follow the table.
	for len(body) > 0 && !cell.StartsWithDigit(body[len(body)-1].Cell(l.length)) && !hasValue(body[len(body)-1]) {
		body = body[:len(body)-1]
	}
	units, classed := l.unitColumn(), l.classed()
	for _, r := range body {
		e := entry{line: r.Line, text: r.Cell(l.length), count: 1}
		if l.isSubheading(r) {
			return nil, refusal.At(r.Line,
				refusal.Quote(r.Text())+" is not a length, and may start a part with other fish",
				"correct it, or give the species a column of its own, or each part a file")
		}
		if l.species != absent && !o.wants(r.Cell(l.species)) {
			if err := s.leaveOut(r.Cell(l.species), e); err != nil {
				return nil, err
			}
			continue
		}
		var ok bool
		e.value, ok = parseValue(e.text)
		switch {
		case e.text == table.Uncalculated:
			return nil, table.NotCalculated(r.Line)
		case isMissing(e.text):
			s.Unmeasured++
			continue
		case !ok:
			return nil, refusal.At(r.Line, refusal.Quote(e.text)+" is not a length",
				"correct it, or leave the cell empty")
		}
		if l.counts != absent {
			e.count, err = count(r, l.counts, classed)
			if err != nil {
				return nil, err
			}
		}
		if e.unit == "" && units != absent {
			e.unit = unitIn(r.Cell(units))
		}
		if e.count > 0 {
			if i := slices.IndexFunc(r.Cells, words.OtherStage.In); i >= 0 {
				s.OtherStage = refusal.Shown(r.Cells[i])
			}
			entries = append(entries, e)
		}
	}
	return entries, nil
}

// isSubheading reports a row that holds nothing but a name, in a table that does not name each row's species.
func (l *layout) isSubheading(r table.Row) bool {
	alone := table.Count(r.Cells, func(text string) bool { return text != "" }) == 1
	return l.species == absent && alone && !cell.HasDigit(r.Text()) && !isMissing(r.Text())
}

func (s *Survey) leaveOut(species string, e entry) error {
	if !isValue(e.text) {
		return nil
	}
	if species == "" {
		return refusal.At(e.line, "this row has a length and no species", "name the species in every row")
	}
	s.note(species)
	return nil
}

// note lists the label of a row that is left out.
func (s *Survey) note(label string) {
	if len(s.Others) <= refusal.MostListed && !slices.Contains(s.Others, refusal.Shown(label)) {
		s.Others = append(s.Others, refusal.Shown(label))
	}
}

// alike gives the first species that is left out although it resembles the run's, or "".
func (l *layout) alike(o Options) string {
	if l.species == absent {
		return ""
	}
	labels := l.labels(l.species)
	taken := slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return !o.wants(label) })
	for _, label := range labels {
		if !o.wants(label) && o.resembles(refusal.Shown(label), taken) {
			return label
		}
	}
	return ""
}

// count reads a number of fish. A class without one is empty, but a fish that was measured is not.
func count(r table.Row, column int, classed bool) (int, error) {
	text := r.Cell(column)
	if classed && isMissing(text) {
		return 0, nil
	}
	n, ok := cell.ParseNumber(text)
	// No count has decimals, so 1,200 is over a thousand; but 2.000 may be a 2 with three places.
	number := cell.Under(0, n.Value, n.Doubt)
	ambiguous := n.Doubt != 0 && n.Value == math.Trunc(n.Value)
	whole := number == math.Trunc(number) && number <= mostInRow
	if !ok || !cell.StartsWithDigit(text) || ambiguous || n.Suffix != "" || !whole {
		return 0, refusal.At(r.Line, refusal.Quote(text)+" is not plainly a number of fish",
			"give a whole number, without marks").
			Offer(", or ", setCounts, []refusal.Choice{noCounts})
	}
	return int(number), nil
}
