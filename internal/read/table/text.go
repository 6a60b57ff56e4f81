package table

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/text"
	"github.com/fishrack/fishrack/internal/read/words"
)

// separators are in order of preference: a comma may be a decimal mark, and a space may stand inside a cell.
const separators = "\t;|, "

// openText picks the separator that makes the head of the file look like data.
func (s Source) openText() ([]Table, error) {
	const dataScore, enoughRows = 1000, 200
	scores, size := make([]int, len(separators)), 0
	err := Walk(s.Lines).Until(func(r Row) error {
		for i := range scores {
			r.Cells, _ = split(r.Cells[:0], r.Raw, separators[i])
			switch numbers := r.Numbers(); {
			case len(r.Cells) < 2 || r.IsComment():
			case numbers > 1 || r.HasDate():
				scores[i] += dataScore
			case numbers > 0 && separators[i] != ' ': // a name and its value
				scores[i] += dataScore / 4
			case numbers > 0:
				scores[i]++ // enough to point at the row, if none is better
			}
		}
		size += len(r.Raw) + 1
		return EnoughIf(size > headBytes || slices.Max(scores) >= enoughRows*dataScore)
	})
	separator := separators[slices.IndexFunc(scores, func(score int) bool { return 2*score >= slices.Max(scores) })]
	return []Table{{
		Walk: s.bounded(splitRows(s.Lines, separator)), Separator: separator,
		Decimal:   map[byte]byte{',': '.'}[separator],
		Container: cmp.Or(map[byte]string{' ': "aligned text", '\t': "tab-separated text"}[separator], "CSV"),
	}}, err
}

// Unsplit gives a text file as one column. A list of numbers with decimal commas looks like two.
func (t Table) Unsplit() Table {
	t.Separator, t.Decimal = ';', 0
	t.Walk = t.Walk.Mapped(func(r Row) Row {
		r.Cells, _ = split(nil, r.Raw, '\n')
		return r
	})
	return t
}

// Lines walks a text file, in rows that are not split into cells.
func (s Source) Lines(visit func(Row) error) error {
	var r Row
	for line, err := range text.Lines(s.stream()) {
		r.Line++
		if err == nil {
			raw, ended := strings.CutSuffix(line, "\n")
			r.Raw, r.Unfinished = withoutEscapes(raw), !ended
			err = visit(r)
		} else if errors.Is(err, text.ErrBinary) || errors.Is(err, text.ErrLongLine) {
			return refusal.At(r.Line, err.Error(), mendSave)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// controlEscape is how workbooks spell a line end or a tab, and how exports from them keep it.
var controlEscape = words.Part(`_x00[01][0-9A-Fa-f]_`)

func withoutEscapes(text string) string {
	if strings.IndexByte(text, '_') < 0 || !strings.Contains(text, "_x00") { // the first is quicker
		return text
	}
	return controlEscape().ReplaceAllString(text, " ")
}

// splitRows cuts lines into cells. A quoted cell may run over several lines,
// but not over a whole row of data, which a stray quote would swallow.
func splitRows(lines Walk, separator byte) Walk {
	const mostLinesInCell = 20
	return func(visit func(Row) error) error {
		var cells []string
		var held []Row // the lines since a quote was left open
		release := func() (err error) {
			for ; len(held) > 0 && err == nil; held = held[1:] {
				err = visit(held[0])
			}
			return err
		}
		err := lines(func(r Row) error {
			var open bool
			cells, open = split(cells[:0], r.Raw, separator)
			r.Cells = cells
			if !open && len(held) == 0 {
				return visit(r)
			}
			switch runsOn := len(held) > 0 && len(held) < mostLinesInCell && isInCell(r, separator); {
			case runsOn && strings.Count(r.Raw, `"`)%2 == 1:
				for i := len(held) - 1; i >= 0; i-- { // an iterator would move every row to the heap
					r.Line, r.Raw = held[i].Line, held[i].Raw+" "+r.Raw
				}
				r.Cells, _ = split(nil, r.Raw, separator)
				held, open = nil, false
			case runsOn:
				open = true
			case len(held) > 0:
				if err := release(); err != nil {
					return err
				}
			}
			if open {
				held = append(held, r.Copy())
				return nil
			}
			return visit(r)
		})
		if err != nil {
			return err
		}
		return release()
	}
}

// isInCell reports a line that is no row of data, or whose first quote ends a cell and has no partner.
func isInCell(r Row, separator byte) bool {
	line, i := r.Raw, strings.IndexByte(r.Raw, '"')
	closes := i > 0 && line[i-1] != separator && (i+1 == len(line) || line[i+1] == separator)
	return (closes && strings.Count(line, `"`)%2 == 1) || (!r.HasDate() && r.Numbers() < 2)
}

// split appends the cells of a line, and reports a quote that was not closed.
// It stops one cell past MaxColumns.
func split(cells []string, line string, separator byte) (_ []string, open bool) {
	if separator == ' ' {
		line = strings.ReplaceAll(strings.TrimSpace(line), "\t", " ")
	}
	for len(cells) <= MaxColumns {
		for line != "" && line[0] == ' ' {
			line = line[1:]
		}
		if line != "" && line[0] == '"' {
			end := closingQuote(line)
			if end > 0 {
				rest, after, more := strings.Cut(line[end+1:], string(separator))
				cells, line = append(cells, cell.Trim(strings.ReplaceAll(line[1:end], `""`, `"`)+rest)), after
				if !more {
					break
				}
				continue
			}
			open = true
		}
		end := 0
		for end < len(line) && line[end] != separator { // cells are too short for IndexByte to pay
			end++
		}
		if end == len(line) {
			return append(cells, cell.Trim(line)), open
		}
		cells, line = append(cells, cell.Trim(line[:end])), line[end+1:]
	}
	return cells, open
}

// closingQuote finds the quote that closes the one at text[0], or gives -1.
func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if strings.HasPrefix(text[i:], `""`) {
			i++
		} else if text[i] == '"' {
			return i
		}
	}
	return -1
}
