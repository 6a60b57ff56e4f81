package survey

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// value is a cell that holds a number, or a class of lengths by its lower bound.
type value struct {
	cell.Number
	unit   string // that the cell itself gives
	class  bool
	lowest bool // the class has no lower bound, as "<30"
}

// bounds matches "40-45", "40 to <45 cm" and "[40; 45[".
var bounds = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[\[\](>≥]? ?([\d.,]+) ?(?:[cm]?m)? ?(?:[-–—−;]|to|bis|à|\.\.)` +
		` ?<? ?(\d[\d.,]* ?[a-z]*) ?[\[\])]? ?([a-z]*)$`)
})

func parseValue(text string) (v value, ok bool) {
	if !cell.HasDigit(text) {
		return v, false
	}
	if match := bounds().FindStringSubmatch(text); match != nil {
		v, ok = parseLength(match[1])
		upper, hasUpper := parseLength(match[2] + match[3])
		v.unit, v.class = upper.unit, true
		return v, ok && hasUpper && upper.Value > v.Value
	}
	bare := strings.TrimSuffix(strings.TrimLeft(text, "<≤>≥= "), "+")
	v, ok = parseLength(bare)
	v.class = bare != text
	v.lowest = strings.HasPrefix(text, "<") || strings.HasPrefix(text, "≤")
	return v, ok
}

func parseLength(text string) (v value, ok bool) {
	// A letter before the digits makes a tag, such as E12.
	if strings.IndexAny(text, "eE") == 0 {
		return v, false
	}
	number := strings.TrimRightFunc(text, unicode.IsLetter)
	v.Number, ok = cell.ParseNumber(strings.TrimSpace(number))
	if suffix := text[len(number):]; suffix != "" {
		v.unit, ok = unitIn(suffix), ok && isUnit(suffix)
	}
	return v, ok && v.Suffix == ""
}

func isValue(text string) bool {
	_, ok := parseValue(text)
	return ok
}

func isMissing(text string) bool {
	return strings.Trim(text, "-–—?./* ") == "" || words.Unmeasured.In(text)
}

// notComment matches a spreadsheet's error, and the number of a fish.
var notComment = words.Part(`^#(?:[a-z/0]+[!?]|n/?[av]$|\d)`)

func isComment(r table.Row) bool { return r.IsComment() && !notComment.In(r.Cell(0)) }

// rowLabel is a row's first cell that is filled.
func rowLabel(r table.Row) string { return cmp.Or(r.Cells...) }

// isSummary reports a row of totals or means.
func isSummary(r table.Row) bool { return rowLabel(r) == "n" || words.FishSummary.In(rowLabel(r)) }
