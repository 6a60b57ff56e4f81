package layout

import (
	"path"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Facts are what the notes around a table say about the rows that follow.
type Facts struct {
	Station, StationName string
	Parameter, Statistic string
	Unit                 table.Note // stated under a key such as "Unit:"
	Missing              []float64  // declared marks for no value
	Suspects             []float64  // other numbers in notes on missing values: marks, or counts
	Fields               []string   // ZRXP only: what its LAYOUT says the columns are
	Mentions

	// Notes are all that was said, which may tell one block of rows from the next.
	Notes []table.Note

	path string // JSON only: where the array lies
}

// Mentions are what running text speaks of, which is weaker evidence than a key.
type Mentions struct {
	Units                     cell.Units
	Flow, Level, Rain, Runoff bool
	ForeignTitle              string // a title that ends in a unit of another dimension
}

// TitleKey is the key of a note that is only a line of text.
const TitleKey = "title"

// Bounds on the marks and the notes that one block can have.
const mostMarks, mostNotes = 16, 200

func (f *Facts) add(key, value string) {
	if len(f.Notes) < mostNotes {
		f.Notes = append(slices.Clip(f.Notes), table.Note{Key: key, Value: value})
	}
}

// Note gives the value of a key, or "".
func (f *Facts) Note(key string) string {
	if i := slices.IndexFunc(f.Notes, func(n table.Note) bool { return strings.EqualFold(n.Key, key) }); i >= 0 {
		return f.Notes[i].Value
	}
	return ""
}

// set takes one key and its value.
func (f *Facts) set(key, value string) {
	key, value = strings.Trim(key, "#: \t"), strings.Trim(value, "\"*;, \t")
	if value == "" {
		return
	}
	f.add(key, value)
	switch {
	case key == "station_id" && f.Note("station_no") != "": // KiWIS has both, and people know the number
	case words.StationNumber.In(key):
		f.Station = value
	case words.StationName.In(key):
		f.StationName = value
	case words.Parameter.In(key):
		f.Parameter = value
	case words.Statistic.In(key) && (key != "RTYPE" || NamesExtremes(value) || words.RunningSum.In(value)):
		f.Statistic = value
	case words.Unit.In(key):
		f.Unit = table.Note{Key: key, Value: value}
	case words.Missing.In(key):
		f.declare(key + " " + value)
	}
}

// UnitIsOfValues reports a stated unit whose key names no other quantity, as "Elevation unit" does.
func (f *Facts) UnitIsOfValues() bool { return measured(f.Unit.Key) <= Discharge }

var (
	anyNumber = part(`\d+(?:[.,]\d+)?`)
	// anyMark is a number that no river gives: "Missing values: 12" is a count.
	anyMark = part(`\B[-−]\d+(?:[.,]\d+)?|\b(?:9{3,}|8{3,}|7{3,})(?:[.,]\d+)?\b`)
	// namedMark follows words that make a mark of any number.
	namedMark = part(`<names_mark>(?: is)?[ :=;,"]+(\d+(?:[.,]\d+)?)(?:$|[^\d%]\D)`)
)

// declare takes the mark that a note about missing values names, if any.
func (f *Facts) declare(text string) {
	marks := anyMark().FindAllString(text, mostMarks)
	if match := namedMark().FindStringSubmatch(words.Fold(text) + "  "); match != nil && marks == nil {
		marks = match[1:]
	}
	f.Missing = addNumbers(f.Missing, marks)
	f.Suspects = addNumbers(f.Suspects, anyNumber().FindAllString(text, mostMarks))
}

func addNumbers(numbers []float64, texts []string) []float64 {
	for _, text := range texts {
		if n, ok := cell.ParseNumber(text); ok && len(numbers) < mostMarks && !slices.Contains(numbers, n.Value) {
			numbers = append(slices.Clip(numbers), n.Value)
		}
	}
	return numbers
}

var (
	// levelTitle is "Daily levels" or "W (cm)", where "level" or a length alone may be the gauge's own.
	levelTitle = part(`^\W*(?:(?:mean|daily|monthly|river|lake) )*<level_title>\b ?(?:$|[,(\[]|(?:1[89]|20)\d\d)|` +
		`\b[hw] ?(?:[(\[]|<in> )c?m\b|[(\[]cm[)\]]`)
	runoffTitle = part(`(?:[(\[]|\b<in> )(?:mm|l/s/km2)\b[^:=]*$`)
	titleUnit   = part(`^[^:=]*(?:[(\[]|\b<in> )([^ ][^:=(\[)\]]{0,12}?)[)\]]?(?:[ ,/-]*(?:1[89]|20)\d\d)*$`)
	arrayIndex  = part(`\[\d+\]`)
)

// mention notes the quantities that running text speaks of.
func (f *Facts) mention(text string) {
	name := words.Place.Strip(text)
	isFlow := words.Flow.In(name)
	f.Flow, f.Runoff = f.Flow || isFlow, f.Runoff || (isFlow && runoffTitle.In(name))
	f.Level = f.Level || words.LevelPhrase.In(name) || levelTitle.In(name)
	f.Rain = f.Rain || words.Rain.In(name)
	unit := titleUnit().FindStringSubmatch(name)
	if unit != nil && unitCell.In(unit[1]) && !words.Level.In(name) && !words.Other.In(name) {
		f.ForeignTitle = text
	}
}

// Read takes a row that is neither data nor headings. above is the row before
// it, which may hold the keys to this row's values.
func (f *Facts) Read(r, above table.Row) {
	if r.Notes != nil {
		f.describe(r.Notes)
		return
	}
	text := r.Text()
	if r.Raw != "" && (r.IsComment() || strings.Contains(r.Raw, "|*|")) {
		text = strings.TrimRight(strings.Trim(r.Raw, `" `), ",;\t\"")
	}
	text = text[:min(len(text), words.MostFolded)]
	f.Units = f.Units.With(cell.UnitsIn(text, true)...)
	// The name of a station says nothing of what it measures. It is known once the row has been read.
	defer func() { f.mention(strings.Replace(text, f.StationName, "", 1)) }()
	key := ""
	switch at := strings.IndexAny(text, ":="); {
	case f.readHeader(text) || isKeyRow(r):
		return
	case isKeyRow(above):
		for i, key := range above.Cells {
			f.set(key, r.Cell(i))
		}
		return
	case at > 0:
		key = text[:at]
		f.set(key, text[at+1:])
	case r.Width() == 2:
		key = r.Cells[0]
		f.set(key, r.Cells[1])
	case r.Width() == 3:
		f.set(r.Cells[0]+" "+r.Cells[1], r.Cells[2])
	}
	if words.Missing.In(text) {
		f.declare(text)
	} else if !words.Passing.In(key) {
		f.add(TitleKey, strings.Trim(text, "# "))
	}
}

var nameKey = part(`(?:^| )(?:id|name|label)$`)

// describe starts afresh from what a format says of a block.
func (f *Facts) describe(notes []table.Note) {
	*f = Facts{}
	for _, n := range notes {
		switch {
		case isPublisherKey(n.Key), n.Key == "variableName" && f.Parameter != "": // the code came first, and is exact
		case n.Key == "optionCode" && f.Parameter != "":
			f.Parameter += "_" + n.Value // the statistic
		case n.Key == "path":
			f.set(n.Key, arrayIndex().ReplaceAllString(n.Value, ""))
			f.mention(n.Value)
			f.path, f.Level = n.Value+"[].", f.Level || words.Level.In(n.Value)
		case nameKey.In(n.Key), isStationKey(n.Key):
			f.set(n.Key, n.Value)
		default:
			f.set(n.Key, n.Value)
			f.mention(cell.LastSegment(n.Value))
		}
	}
}

// readHeadings takes what the headings and the sheet's name say beside naming things.
func (f *Facts) readHeadings(l *Layout) {
	f.mention(path.Base(l.Sheet))
	// Berlin's portal writes its notes as headings over no cells.
	width := len(slices.MaxFunc(l.Sample, func(a, b table.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	spare := l.Columns[min(width, len(l.Columns)):]
	if slices.ContainsFunc(spare, func(c Column) bool { return strings.Contains(c.Text, ": ") }) {
		for _, c := range spare {
			f.Read(table.Row{Cells: []string{c.Text}}, table.Row{})
		}
		l.Columns = l.Columns[:width]
	}
	for _, c := range l.Columns {
		if words.Missing.In(c.Text) {
			f.declare(c.Text)
		}
	}
	// Above rows without headings, a key and its value pass for them.
	if len(l.Headings) == 1 && !l.IsHeading(l.Headings[0]) && l.Headings[0].Width() == 2 {
		f.add(l.Headings[0].Cells[0], l.Headings[0].Cells[1])
	}
}

// isKeyRow reports keys side by side, whose values are in the next row.
func isKeyRow(r table.Row) bool {
	isKey := func(text string) bool { return isStationKey(text) || words.Parameter.In(text) || words.Unit.In(text) }
	return r.Width() > 1 && isKey(r.Cell(0)) && isKey(r.Cell(1))
}
