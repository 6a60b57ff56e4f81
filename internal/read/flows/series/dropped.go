package series

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Dropped is the rows that were left out for one reason.
type Dropped struct {
	Reason message.Message
	Rows   int
	Line   int // of the first
}

// Why a row gives no flow.
const (
	dropEmpty       message.Code = "flows.dropped.empty"
	dropText        message.Code = "flows.dropped.text"
	dropOtherText   message.Code = "flows.dropped.other_text"
	dropMark        message.Code = "flows.dropped.mark"     // usual, declared by the file, or the user's
	dropInferred    message.Code = "flows.dropped.inferred" // a mark by its place among the values
	dropOtherSeries message.Code = "flows.dropped.other_series"
	dropFiltered    message.Code = "flows.dropped.filtered"
	dropRepeat      message.Code = "flows.dropped.repeat"
	dropUndated     message.Code = "flows.dropped.undated"
	dropNoDay       message.Code = "flows.dropped.no_day"
	dropCut         message.Code = "flows.dropped.cut"
)

// dropKey is a cause with the text or the number in the cell, where that matters.
type dropKey struct {
	why   message.Code
	text  string
	value float64
}

type droppedCount struct {
	dropKey
	rows, line int
}

// drop counts a row that gives no flow.
func (s *scanner) drop(key dropKey, line int) {
	switch i := slices.IndexFunc(s.dropped, func(d droppedCount) bool { return d.dropKey == key }); {
	case i != none:
		s.dropped[i].rows++
		s.dropped[i].line = min(s.dropped[i].line, line)
	case key.why == dropText && len(s.dropped) >= refusal.MostListed,
		key.why == dropMark && len(s.dropped) > 2*mostMarks:
		s.drop(dropKey{why: dropOtherText}, line)
	default:
		s.dropped = append(s.dropped, droppedCount{dropKey: key, rows: 1, line: line})
	}
}

// droppedRows words the counts, and warns of the marks that a reader could take for flows.
func (s *scanner) droppedRows() (all []Dropped) {
	for _, d := range s.dropped {
		mark := message.Text(cmp.Or(refusal.Shown(d.text), strconv.FormatFloat(d.value, 'g', 10, 64)))
		warning := func(code message.Code) message.Message {
			return about(code, d.line).With("mark", mark).With("count", message.Count(d.rows))
		}
		reason := message.New(d.why)
		switch d.why {
		case dropText:
			reason = reason.With("text", settings.Quoted(d.text))
		case dropInferred:
			reason = reason.With("mark", mark)
			setting := message.Text(s.job.Name(settings.Missing))
			s.job.Warnings = append(s.job.Warnings, warning("flows.inferred_mark").With("setting", setting))
		case dropMark:
			reason = reason.With("mark", mark)
			isUsual := d.value < 0 && cell.IsNines(d.value) || d.value == -777
			if d.text == "" && !isUsual && !slices.Contains(s.job.GivenMarks, d.value) {
				s.job.Warnings = append(s.job.Warnings, warning("flows.declared_mark"))
			}
		}
		all = append(all, Dropped{Reason: reason, Rows: d.rows, Line: d.line})
	}
	return all
}
