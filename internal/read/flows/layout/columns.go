package layout

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Label is how a column is shown.
func (l *Layout) Label(i int) string {
	switch name := l.Columns[i].Name; {
	case l.Spreadsheet && !l.IsWide():
		return strings.TrimSuffix(columnLetters(i)+": "+name, ": ")
	case name == "":
		return "column " + strconv.Itoa(i+1)
	default:
		return l.Facts.path + name
	}
}

func columnLetters(i int) string {
	if i < 26 {
		return string(rune('A' + i))
	}
	return columnLetters(i/26-1) + columnLetters(i%26)
}

// Select lists the columns that pass a test, leaving out time and exceedance. A nil test passes all.
func (l *Layout) Select(test func(Column) bool) (found []int) {
	for i, c := range l.Columns {
		if !l.Times.Has(i) && i != l.Exceedance && (test == nil || test(c)) {
			found = append(found, i)
		}
	}
	return found
}

// Called finds columns by heading, number or letter, and failing those by a part of the heading.
func (l *Layout) Called(wanted string) []int {
	squeeze := func(text string) string { return strings.Join(strings.Fields(words.Fold(text)), "") }
	key := squeeze(wanted)
	if found := l.Select(func(c Column) bool { return c.Name == wanted }); found != nil {
		return found
	}
	isAlike := func(c Column) bool { return squeeze(c.Name) == key || squeeze(c.Text) == key }
	if found := l.Select(isAlike); found != nil {
		return found
	}
	for i := range l.Columns {
		if wanted == strconv.Itoa(i+1) || strings.EqualFold(wanted, columnLetters(i)) || wanted == l.Label(i) {
			return []int{i}
		}
	}
	within := literal(wanted)
	return l.Select(func(c Column) bool { return within.In(c.Text) })
}

// literal finds the user's text as a word.
func literal(text string) words.Pattern {
	quoted := regexp.QuoteMeta(strings.ToValidUTF8(words.Fold(text), ""))
	return word(strings.ReplaceAll(quoted, "<", `\x3c`)) // or it could name a list of words
}

// Choices offers columns as --column takes them.
func (l *Layout) Choices(columns []int) (choices []refusal.Choice) {
	uses := map[string]int{}
	for _, c := range l.Columns {
		uses[strings.ToLower(c.Name)]++
	}
	for _, i := range columns {
		choice := refusal.Choice{Value: l.Columns[i].Name}
		if choice.Value == "" || uses[strings.ToLower(choice.Value)] > 1 ||
			refusal.Shown(choice.Value) != choice.Value {
			choice = refusal.Choice{Value: strconv.Itoa(i + 1), Note: refusal.Shown(l.Columns[i].Text), Bare: true}
		}
		// A heading that is a number is taken before the column of that number.
		if choice.Bare && uses[choice.Value] > 0 {
			choice.Value = columnLetters(i)
		}
		choices = append(choices, choice)
	}
	return choices
}

// Key spells a column as --where takes it.
func (l *Layout) Key(i int) string {
	name := l.Columns[i].Name
	if name == "" || strings.ContainsAny(name, "=;") || l.Headed(name) != i {
		return strconv.Itoa(i + 1)
	}
	return name
}

// Headed gives the first column with a name, or None.
func (l *Layout) Headed(name string) int {
	return slices.IndexFunc(l.Columns, func(c Column) bool { return words.Fold(c.Name) == words.Fold(name) })
}

// WithHeading is a cell for a message, in which a bare code would say nothing.
func (l *Layout) WithHeading(column int, text string) string {
	if cell.IsNumber(text) {
		return strings.TrimSpace(l.Columns[column].Name + " " + text)
	}
	return text
}

// ColumnIn finds a column by its number, by a heading among some rows, or by its letter.
func ColumnIn(head []table.Row, name string) int {
	if n := cell.Integer(name); n >= 1 && n <= table.MaxColumns {
		return n - 1
	}
	for _, r := range head {
		i := slices.IndexFunc(r.Cells,
			func(text string) bool { return strings.EqualFold(strings.Trim(text, "# "), name) })
		if i >= 0 && name != "" && r.Numbers() == 0 {
			return i
		}
	}
	if letter := strings.ToUpper(name); len(letter) == 1 && letter[0] >= 'A' && letter[0] <= 'Z' {
		return int(letter[0] - 'A')
	}
	return None
}

func namesExceedance(heading string) bool {
	return (words.Exceedance.In(heading) || strings.Contains(heading, "%")) && cell.UnitsIn(heading, false) == nil
}

// findExceedance finds a curve's column of shares: by heading or by per cent
// signs, or, once the user has said that this is a curve, the first of numbers.
func (l *Layout) findExceedance(j *settings.Job) error {
	best, chosen := 0, l.Called(j.Column)
	for i, c := range l.Columns {
		text, score := l.Sample[0].Cell(i), 0
		switch first, isShare := cell.ParseShare(text); {
		case !isShare || c.Units != nil || (j.Column != "" && slices.Equal(chosen, []int{i})):
		case words.Exceeded.In(c.Text) && !words.NotExceeded.In(c.Text) && c.Quantity != Discharge:
			score = 5
		case first.Suffix == "%", cell.IsQuantileName(text), words.Percent.In(c.Text):
			score = 4
		case namesExceedance(c.Text) && c.Quantity != Discharge:
			score = 3
		case namesExceedance(c.Text):
			score = 2
		case j.Exceedance != "" && c.Quantity != Discharge:
			score = 1
		}
		if score > best {
			l.Exceedance, best = i, score
		}
	}
	if l.Exceedance == None {
		return l.noDates(l.Sample)
	}
	// Days beside per cent are the same shares again, not flows.
	for i := range l.Columns {
		if c := &l.Columns[i]; c.Quantity == Unknown && namesExceedance(c.Text) {
			c.Quantity = Remark
		}
	}
	return nil
}
