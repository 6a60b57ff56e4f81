package series

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
)

// mostNotes bounds the rows of text among and after the data.
const mostNotes = 20000

// passOver keeps a row that is not data until it is known what follows.
func (s *scanner) passOver(r table.Row) error {
	if s.Dated && s.Times.Pads(r) && !s.hasFlow(r) {
		s.drop(dropKey{why: dropNoDay}, r.Line)
		return nil
	}
	s.notes++
	switch {
	case s.notes > mostNotes:
		return refusal.At(r.Line, fmt.Sprintf("more than %d rows have no %s", mostNotes, s.keyWord()), layout.MendTable)
	case layout.IsRule(r):
		return nil
	}
	s.between = append(s.between, r.Copy())
	key, valued := r.Cell(max(s.Times.First(), s.Exceedance)), cell.IsNumber(r.Cell(s.flow))
	formula := slices.Index(r.Cells, table.Uncalculated)
	switch numbered := cell.StartsWithDigit(key); {
	case r.IsComment() || r.Notes != nil:
	case formula != none && (s.Times.Has(formula) || formula == s.Exceedance):
		return table.NotCalculated(r.Line)
	case s.Described && valued, numbered && (valued || s.flow == none && r.Numbers() > 0),
		s.Dated && (key == "" && valued && r.HasDate() || isOtherwiseLaidOut(r)):
		s.broken.Note(r.Line, r.Text())
	case cell.LooksLikeDate(key), key == "" && valued:
		s.stray.Note(r.Line, r.Text())
	}
	return nil
}

// hasFlow reports a value in the column of flows or, until that is known, in any that may be it.
func (s *scanner) hasFlow(r table.Row) bool {
	return slices.ContainsFunc(s.open(isNumeric), func(i int) bool {
		return (i == s.flow || s.flow == none && s.Columns[i].Quantity != layout.Remark) && !layout.IsFiller(r.Cell(i))
	})
}

// isOtherwiseLaidOut reports a date and numbers in another order, or with another separator, than the table's.
func isOtherwiseLaidOut(r table.Row) bool {
	r.Cells = strings.FieldsFunc(r.Text(), func(c rune) bool { return strings.ContainsRune(",;|\t ", c) })
	figures := r.Numbers() + table.Count(r.Cells, cell.IsClock) + table.Count(r.Cells, cell.IsFlag)
	return table.Count(r.Cells, cell.IsDate) == 1 && r.Numbers() > 0 && figures >= len(r.Cells)-1 &&
		cell.StartsWithDigit(r.Cell(0))
}

func (s *scanner) keyWord() message.Message {
	if s.Dated {
		return message.New("flows.key.date")
	}
	return message.New("flows.key.exceedance")
}

// badKey refuses a row whose date or exceedance cannot be read, if there was one.
func (s *scanner) badKey(at cell.Witness) error {
	switch {
	case !at.Seen():
		return nil
	case !s.Dated:
		return refusal.At(at.Line, "no exceedance can be read in "+at.Quoted(), "give a number, or remove the row")
	}
	return refusal.At(at.Line, "no valid date or time can be read in "+at.Quoted(),
		"write it as 2020-01-31 or 2020-01-31 14:30 and as in the rows above, or remove the row")
}

// resume makes sense of the rows between two rows of data: notes, repeated
// headings, or the start of another station's block.
func (s *scanner) resume(next table.Row) error {
	between, before := s.between, s.Facts.Notes
	switch {
	case s.broken.Seen():
		return s.badKey(s.broken)
	case s.stray.Seen():
		return s.badKey(s.stray)
	case slices.ContainsFunc(between, layout.IsZRXPHeader):
		s.Facts.Fields = nil
	}
	s.between, s.Facts.Notes = nil, nil
	var above table.Row
	var fresh layout.Facts
	newBlock := len(s.Headings) == 0 && !between[len(between)-1].IsComment()
	for i, r := range between {
		switch repeated := layout.Repeats(r, s.Headings); {
		case r.Notes != nil,
			!repeated && !r.IsComment() && s.IsHeading(r) && i >= len(between)-layout.MostHeadingRows:
			s.Facts.Notes = layout.MergeNotes(before, s.Facts.Notes, true)
			return s.newHeadings(between[i:], next)
		case repeated:
			newBlock = true
		case !r.IsComment() && cell.IsNumber(r.Cell(s.flow)) && i == len(between)-1 && !isNote(r, before):
			s.dropUndated("flows.stray_rows", cell.Witness{Line: r.Line, Text: r.Text()})
			newBlock = false
		default:
			s.Facts.Read(r, above)
			fresh.Read(r, above)
			s.stale = true
		}
		above = r
	}
	s.Facts.Notes = layout.MergeNotes(before, s.Facts.Notes, newBlock)
	// A block's own title says what it holds, whatever the block before it held.
	if newBlock && (fresh.Level || fresh.Rain || fresh.ForeignTitle != "" || fresh.Flow && fresh.Units != nil) {
		s.Facts.Mentions = fresh.Mentions
	}
	return nil
}

func (s *scanner) dropUndated(warning message.Code, row cell.Witness) {
	s.job.Warn(witnessed(warning, "text", row).With("key", s.keyWord()))
	s.drop(dropKey{why: dropUndated}, row.Line)
}

// isNote reports a row such as "Station: 12", whose number is no flow.
func isNote(r table.Row, before []table.Note) bool {
	f, earlier := layout.Facts{}, layout.Facts{Notes: before}
	f.Read(r, table.Row{})
	return f.Station+f.StationName != "" || f.Missing != nil ||
		f.Notes != nil && f.Notes[0].Key != layout.TitleKey && earlier.Note(f.Notes[0].Key) != ""
}

// newHeadings starts a block with other columns. That is in order only where
// each block says which station or parameter it holds.
func (s *scanner) newHeadings(rows []table.Row, next table.Row) error {
	if rows[0].Notes == nil && s.keys.Stations == nil && (!s.Dated || s.Facts.Station+s.Facts.StationName == "") {
		return layout.SecondTable(rows[0].Line)
	}
	headings := rows
	for i, r := range rows {
		if r.Notes != nil {
			headings = rows[i : i+1]
			s.Facts.Read(r, table.Row{})
		}
	}
	s.Rehead(headings, next, s.count)
	return s.beginTable()
}

// checkFooter judges the rows below the data. They may declare marks, or give a unit.
func (s *scanner) checkFooter() error {
	if s.stray.Seen() {
		s.dropUndated("flows.stray_row", s.stray)
	}
	var footer layout.Facts
	for _, r := range s.between {
		footer.Read(r, table.Row{})
	}
	s.lateMarks = append(s.lateMarks, footer.Missing...)
	s.Facts.Suspects = slices.Concat(s.Facts.Suspects, footer.Suspects)
	if s.broken.Seen() || s.flow == none || s.unitIsNamed || s.between == nil {
		return s.badKey(s.broken)
	}
	q := layout.OfUnit(footer.Unit.Value)
	if q.IsForeign() && footer.UnitIsOfValues() && len(s.Select(isNumeric)) == 1 {
		return q.Refuse(s.between[0].Line, "unit "+footer.Unit.Value)
	}
	_, err := s.settleUnit(footer.Units, s.label, s.between[0].Line)
	return err
}
