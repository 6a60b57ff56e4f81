package series

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// labelColumn is a column under an unknown heading, whose values may name stations.
// It stays in question while no value comes back after another.
type labelColumn struct {
	column     int
	name, last string
	values     names
	rows       int
	second     int  // the line of the second value
	named      bool // some value has been more than the year, the month or such
	cleared    bool
}

// mostLabels is more stations than follow each other in time without overlapping.
const mostLabels = 100

// labelColumns lists those that are filled with names or numbers. Flags and other readings
// mostly stand to the right of the dates, so there a label must be longer, and whole.
func (s *scanner) labelColumns(flow int) (labels []labelColumn) {
	isOpen := func(c layout.Column) bool {
		return c.IsOpen() && !words.Passing.In(c.Name) && !words.History.In(c.Name)
	}
	for _, i := range s.Select(isOpen) {
		right, shortest := i > s.Times.First(), 3
		if !right {
			shortest = 1
		} else if i < flow {
			shortest = 2
		}
		isNoLabel := func(r table.Row) bool {
			return len(r.Cell(i)) < shortest ||
				right && s.Columns[i].Numeric && !cell.AllDigits(strings.TrimSuffix(r.Cell(i), ".0"))
		}
		if i != flow && (!right || !s.IsWide()) && !s.keys.Has(i) && !s.filtersOn(i) &&
			!slices.ContainsFunc(s.Sample, isNoLabel) {
			labels = append(labels, labelColumn{column: i, name: s.Key(i)})
		}
	}
	return labels
}

// adoptLabel takes such a column for that of stations, once the user names one.
func (s *scanner) adoptLabel() bool {
	for _, l := range s.labelColumns(none) {
		if !s.NumbersRows(l.column) {
			s.keys.Stations, s.stale = []int{l.column}, true
			return true
		}
	}
	return false
}

// watchLabels follows the label columns through the rows that are taken.
func (s *scanner) watchLabels(r table.Row, at cell.Stamp) {
	for i := range s.labels {
		l := &s.labels[i]
		text := r.Cell(l.column)
		l.rows++
		if l.cleared || text == l.last || text == "" {
			continue
		}
		if len(l.values) == 1 {
			l.second = r.Line
		}
		l.last, l.named = text, l.named || !layout.IsOfCalendar(text, at)
		l.cleared = slices.Contains(l.values, text) || len(l.values) > mostLabels || cell.IsDate(text) ||
			words.State.In(text) || words.Doubt.In(text)
		l.values.add(text)
	}
}

// checkLabels refuses rows that a label column shows to be of several stations.
func (s *scanner) checkLabels() error {
	for _, l := range s.labels {
		if !l.cleared && l.named && len(l.values) > 1 && l.rows >= 2*len(l.values) {
			cause := "column " + quote(l.name) + " changes here, so the file seems to hold several stations or series"
			return askWhere(l.second, cause, l.name, l.values, true)
		}
	}
	return nil
}
