package series

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// cutShort leaves out a last line that ends in or before its flow.
func (s *scanner) cutShort(r table.Row) bool {
	if !r.Unfinished {
		s.narrowest = min(s.narrowest, len(r.Cells))
		return false
	}
	short := len(r.Cells) < s.narrowest && s.narrowest < math.MaxInt && len(r.Cells) <= max(s.flow, s.keys.Parameter)+1
	// A short file whose last row merely lacks its flag is no broken download.
	lacksFlag := len(s.readings) < 5 && len(r.Cells) == s.flow+1
	cut := short && !lacksFlag || strings.HasPrefix(r.Cell(s.flow), `"`)
	if cut {
		s.job.Warn(about("flows.cut_row", r.Line))
		s.drop(dropKey{why: dropCut}, r.Line)
	}
	return cut
}

// checkWidth refuses a row whose cells may have slipped into other columns.
func (s *scanner) checkWidth(r table.Row) error {
	switch cells := len(r.Cells); {
	case s.Separator == ' ' && cells <= s.lastNumeric &&
		cells > max(s.Times.First(), s.Times.Day, s.Times.Clock, s.Exceedance)+1:
		return refusal.At(r.Line, "the row has too few values to tell which column each is in",
			"fill the empty place with NA")
	case s.Separator != ',' && s.Separator != ' ', s.wide == 0, cells <= s.wide:
		return nil
	case r.Width() <= s.wide && (cells <= len(s.Headings[0].Cells) || cells <= s.fewestCells):
		return nil // the headings, or all rows, end in a separator too
	}
	for i := range min(s.flow+1, len(r.Cells)-1) {
		left, right := r.Cells[i], r.Cells[i+1]
		if !s.Times.Has(i) && cell.AllDigits(strings.TrimPrefix(left, "-")) && cell.StartsWithDigit(right) &&
			cell.IsNumber(right) {
			pair := quote(left + string(s.Separator) + right)
			cause := "the row has more cells than headings, so " + pair + " may be one number"
			return refusal.At(r.Line, cause, "save the file with semicolons between the columns, or head every column")
		}
	}
	return nil
}

// readFlow reads the value of a row, still in the file's unit.
func (s *scanner) readFlow(r table.Row, v *reading) error {
	if err := s.checkWidth(r); err != nil {
		return err
	}
	text, flags := r.Cell(s.flow), s.readFlags(r)
	why, err := s.readCell(r, text, v)
	dry := flags.dry
	if v.missing() && err == nil && s.fallback != none {
		why, err = s.readCell(r, r.Cell(s.fallback), v)
	}
	switch {
	case !v.missing() && flags.void != "":
		v.flow, why = math.NaN(), dropKey{why: dropMark, text: flags.void}
	case v.flow == 0 && flags.gap != "":
		v.flow, why = math.NaN(), dropKey{why: dropText, text: flags.gap}
	case why.why == dropText && words.Dry.In(text):
		dry = cmp.Or(dry, text)
	}
	switch {
	case v.missing() && dry != "":
		v.flow, s.zeros = 0, s.zeros+1
		s.zeroWord.Note(r.Line, dry)
	case v.missing():
		s.drop(why, r.Line)
	case flags.doubt != "" || flags.doubtCode != "":
		v.flagged = true
		s.doubtful.Note(r.Line, cmp.Or(flags.doubt, flags.doubtCode))
	}
	return err
}

// readCell sets the flow of a reading, or sets NaN and says why.
func (s *scanner) readCell(r table.Row, text string, v *reading) (why dropKey, err error) {
	v.flow = math.NaN()
	n, ok := cell.ParseNumber(text)
	if ok && n.Suffix != "" && !cell.IsFlag(n.Suffix) {
		unit := cell.ParseUnit(n.Suffix)
		ok = unit != nil
		if ok && unit[0].Factor != s.unit.Factor {
			return why, s.unitChanged(r.Line, unit[0])
		}
	}
	switch {
	case text == "":
		return dropKey{why: dropEmpty}, nil
	case text == table.Uncalculated:
		return why, table.NotCalculated(r.Line)
	case !ok && slices.Contains(s.job.Missing, text):
		return dropKey{why: dropMark, text: text}, nil
	case !ok && len(s.readings) == 0 && n.Suffix != "" && layout.OfUnit(n.Suffix).IsForeign():
		return why, layout.OfUnit(n.Suffix).Refuse(r.Line, text)
	case !ok && cell.HasDigit(text) && text[0] != '#':
		return why, refusal.At(r.Line, quote(text)+" in "+quote(s.label)+" is not a flow",
			"correct it, or leave the cell empty").
			Offer(", or if it marks a missing value ", settings.Missing, refusal.Among(text))
	case !ok:
		return dropKey{why: dropText, text: text}, nil
	case s.isMissingMark(n.Value):
		if n.Doubt != 0 { // nobody marks gaps with -999000
			s.decimals.Note(cell.Number{Mark: n.Mark}, r.Line, text)
		}
		return dropKey{why: dropMark, value: n.Value}, nil
	case n.Doubt != 0 && n.Value < 0 && !s.job.InfersNoMarks && s.isMissingMark(cell.Under(0, n.Value, n.Doubt)):
		return dropKey{why: dropInferred, text: text}, nil // -9,999, or -9999 l/s in m³/s
	case len(s.readings) == 0:
		s.places = n.Decimals
	case n.Decimals != s.places:
		if r.Unfinished && s.flow == len(r.Cells)-1 && len(s.readings) >= 5 && n.Decimals < s.places {
			s.job.Warn(about("flows.cut_value", r.Line).With("value", settings.Quoted(text)))
		}
		s.places = none
	}
	s.decimals.Note(n, r.Line, text)
	v.flow, v.doubt = n.Value, n.Doubt
	return why, nil
}

func (s *scanner) isMissingMark(value float64) bool {
	return value < 0 && cell.IsNines(value) || slices.Contains(s.Facts.Missing, value) ||
		slices.Contains(s.Agency.Missing, value) || slices.Contains(s.job.GivenMarks, value)
}
