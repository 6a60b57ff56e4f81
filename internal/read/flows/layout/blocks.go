package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// MergeNotes lets fresh notes take the place of earlier ones with their key. A line of text
// is a title only at the start of a block, or if it is worded like the title before it.
func MergeNotes(earlier, fresh []table.Note, newBlock bool) []table.Note {
	fresh = slices.DeleteFunc(slices.Clone(fresh), func(n table.Note) bool {
		return n.Key == TitleKey && !newBlock &&
			!slices.ContainsFunc(earlier, func(e table.Note) bool { return e.Key == TitleKey && wordedAlike(e, n) })
	})
	merged := append(slices.DeleteFunc(slices.Clone(earlier), func(e table.Note) bool {
		return slices.ContainsFunc(fresh, func(n table.Note) bool { return n.Key == e.Key })
	}), fresh...)
	return merged[max(0, len(merged)-mostNotes):]
}

func wordedAlike(a, b table.Note) bool {
	x, y := strings.Fields(a.Value), strings.Fields(b.Value)
	return len(x) > 0 && len(x) == len(y) && (x[0] == y[0] || x[len(x)-1] == y[len(y)-1])
}

var (
	// timeInText is a date, a time of day, a year or a numbered page or part.
	timeInText = part(`\d{1,4}[-/.]\d{1,2}(?:[-/.]\d{1,4})?t?|\d{1,2}:\d\d(?::\d\d)?|(?:1[89]|20)\d\d\b|<page> \d+`)
	// stationInText is a station's number that could pass for a year.
	stationInText = part(`(?i)\b(?:<station>|no|nr)\.? (\d{4})(?:$|[^\d./-])`)
	// DecimalInText is a number with decimals, which is a reading and no name.
	DecimalInText = part(`(?:^|[^\d.,])\d+[.,]\d+(?:$|[^\d.,])`)
	monthName     = whole(`<months>|jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec`)
)

// timeless is a text without what changes from one period of a record to the next.
func timeless(text string) string {
	parts := strings.FieldsFunc(timeInText.Strip(text),
		func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(slices.DeleteFunc(parts, monthName.In), " ")
}

// Block is the notes above some rows, with the year of the first.
type Block struct {
	notes []table.Note
	year  int
}

// BlockAt gives the block that starts with a row.
func (l *Layout) BlockAt(r table.Row) Block {
	at, _ := l.Times.Read(r)
	return Block{notes: l.Facts.Notes, year: at.Date().Year()}
}

// identity is what a note says of which series this is, or "". Where the station is
// known, only the name of a series does.
func (b Block) identity(n table.Note, stationKnown bool) string {
	number, station := cell.Integer(n.Value), stationInText().FindStringSubmatch(n.Value)
	if station != nil {
		number = cell.Integer(station[1])
	}
	switch ofYear := number >= b.year-1 && number <= b.year+1; {
	case words.Series.In(n.Key), words.Statistic.In(n.Key):
		return n.Value
	case stationKnown, words.Passing.In(n.Key), words.Missing.In(n.Key), words.Unit.In(n.Key),
		words.Parameter.In(n.Key), cell.IsDate(n.Value), ofYear && station == nil:
		return ""
	case station != nil && !ofYear:
		return station[1] + timeless(n.Value)
	case strings.Trim(n.Value, "0123456789.") == "" && measured(n.Key) == Unknown && !NamesExtremes(n.Key):
		return n.Value // such as 12.7, a Norwegian station
	case DecimalInText.In(n.Value):
		return ""
	}
	return timeless(n.Value)
}

// own gives the notes that name what the other block does not.
func (b Block) own(other Block, stationKnown bool) []table.Note {
	known := map[table.Note]bool{}
	for _, n := range other.notes {
		known[table.Note{Key: n.Key, Value: other.identity(n, stationKnown)}] = true
	}
	return slices.DeleteFunc(slices.Clone(b.notes), func(n table.Note) bool {
		n.Value = b.identity(n, stationKnown)
		return n.Value == "" || known[n]
	})
}

// Contrast finds two notes with one key, each of which names what the other block does not.
func (b Block) Contrast(next Block, stationKnown bool) (first, second table.Note, found bool) {
	if slices.Equal(b.notes, next.notes) {
		return first, second, false
	}
	olds, news := b.own(next, stationKnown), next.own(b, stationKnown)
	// A key tells more than a title, and the title nearest to the rows more than a footer above it.
	for _, titles := range []bool{false, true} {
		for _, n := range slices.Backward(news) {
			for _, o := range slices.Backward(olds) {
				if o.Key == n.Key && (n.Key == TitleKey) == titles {
					return o, n, true
				}
			}
		}
	}
	return first, second, false
}
