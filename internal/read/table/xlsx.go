package table

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"math"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/words"
)

// workbook is an xlsx file. Its sheets are streamed from the archive, since a reader
// needs each cell's type and number format without holding the sheet.
type workbook struct {
	*opener
	parts    map[string]*zip.File
	strings  []string
	styles   []cellStyle
	from1904 bool
	// recalculates is set by programs that leave formulas for the spreadsheet to work out.
	recalculates bool
}

// cellStyle is what a number format makes of a number.
type cellStyle uint8

const (
	styleNumber cellStyle = iota
	styleDate
	styleClock
	stylePercent
)

func (o *opener) openWorkbook(parts map[string]*zip.File) (tables []Table, err error) {
	b := &workbook{opener: o, parts: parts}
	targets, codes := map[string]string{}, map[string]string{} // of sheets and of number formats, by their ids
	var text cellText
	inCellStyles := false
	// The four parts share no tag that matters here.
	take := func(t Tag) error {
		text.take(t)
		switch t.Name {
		case "Relationship":
			if target := t.Attribute("Target"); strings.HasSuffix(t.Attribute("Type"), "/worksheet") {
				targets[t.Attribute("Id")] = path.Join("xl", strings.TrimPrefix(target, "/xl/"))
			}
		case "workbookPr":
			b.from1904 = b.from1904 || isTrue(t.Attribute("date1904"))
		case "calcPr":
			b.recalculates = isTrue(t.Attribute("fullCalcOnLoad"))
		case "sheet":
			if part := targets[t.Attribute("id")]; part != "" {
				tables = append(tables, Table{
					Walk: o.bounded(b.rows(part)), Container: "xlsx", Spreadsheet: true, From1904: b.from1904,
					Sheet:  cmp.Or(t.Attribute("name"), "1"),
					Hidden: cmp.Or(t.Attribute("state"), "visible") != "visible",
				})
				delete(targets, t.Attribute("id"))
			}
		case "/si":
			b.strings = append(b.strings, text.flush())
		case "numFmt":
			codes[t.Attribute("numFmtId")] = t.Attribute("formatCode")
		case "cellXfs", "/cellXfs":
			inCellStyles = t.Name == "cellXfs"
		case "xf":
			if id := t.Attribute("numFmtId"); inCellStyles {
				b.styles = append(b.styles, styleOf(cell.Integer(id), codes[id]))
			}
		}
		return nil
	}
	for _, part := range []string{"_rels/workbook.xml.rels", "workbook.xml", "sharedStrings.xml", "styles.xml"} {
		err = cmp.Or(err, b.tags("xl/"+part, take))
	}
	return tables, err
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// tags walks a part. One that is absent has none.
func (b *workbook) tags(part string, visit func(Tag) error) error {
	f := b.parts[strings.ToLower(part)]
	if f == nil {
		return nil
	}
	content, err := f.Open() // it holds nothing that needs closing
	if err != nil {
		return b.damaged("workbook", err)
	}
	return b.Tags("workbook", content, visit)
}

// formatLiteral is the part of a number format that is printed as it stands.
var formatLiteral = words.Part(`"[^"]*"|[\\_*].|\[[^\]]{3,}\]|general|standard`)

// styleOf classifies a format by its code, or a built-in one by its number.
func styleOf(n int, code string) cellStyle {
	if code != "" {
		n, code = 0, formatLiteral.Strip(code)
	}
	switch {
	case n == 9, n == 10, strings.Contains(code, "%"):
		return stylePercent
	case n >= 14 && n <= 17, n == 22, n >= 27 && n <= 31, n == 36, n >= 50 && n <= 58,
		strings.ContainsAny(code, "yd"), strings.Contains(code, "mmm"):
		return styleDate
	case n >= 18 && n <= 21, n >= 45 && n <= 47, strings.Contains(code, ":"):
		return styleClock
	}
	return styleNumber
}

// cellText gathers the text of a cell or a shared string, leaving out formulas and phonetic guides.
type cellText struct {
	text     []byte
	phonetic bool
}

func (c *cellText) take(t Tag) {
	if (t.Name == "/v" || t.Name == "/t") && !c.phonetic {
		c.text = append(c.text, t.Text...)
	}
	c.phonetic = t.Name == "rPh" || (c.phonetic && t.Name != "/rPh")
}

func (c *cellText) flush() string {
	text := cell.Trim(withoutEscapes(string(c.text)))
	c.text = c.text[:0]
	return text
}

// storedCell is a cell as its sheet holds it.
type storedCell struct {
	line, column      int
	text, kind        string
	style             cellStyle
	formula, hasValue bool
}

// cells passes each cell of a sheet to visit, and calls endRow after each row.
func (b *workbook) cells(part string, visit func(storedCell) error, endRow func(line int) error) error {
	var c storedCell
	var text cellText
	return b.tags(part, func(t Tag) error {
		text.take(t)
		switch t.Name {
		case "row":
			c = storedCell{line: cmp.Or(max(0, cell.Integer(t.Attribute("r"))), c.line+1), column: -1}
		case "c":
			c = storedCell{line: c.line, column: columnOf(t.Attribute("r"), c.column+1), kind: t.Attribute("t")}
			if i, err := strconv.Atoi(t.Attribute("s")); err == nil && i >= 0 && i < len(b.styles) {
				c.style = b.styles[i]
			}
		case "v", "is":
			c.hasValue = true
		case "f":
			c.formula = true
		case "/c":
			c.text = text.flush()
			return visit(c)
		case "/row":
			return endRow(c.line)
		}
		return nil
	})
}

// holds gives a function that looks through a sheet, once, for a cell that passes a test.
func (b *workbook) holds(part string, test func(storedCell) bool) func() bool {
	look := func(c storedCell) error { return EnoughIf(test(c)) }
	return sync.OnceValue(func() bool {
		return errors.Is(b.cells(part, look, func(int) error { return nil }), ErrEnough)
	})
}

func (b *workbook) rows(part string) Walk {
	// Libraries that write workbooks store 0 for every formula.
	hasResults := b.holds(part, func(c storedCell) bool { return c.formula && c.text != "" && c.text != "0" })
	// Excel's day 60 is a 29 February 1900 that never was, so its earlier days count from a day later.
	// Where that day is used, as by LibreOffice, all days count on without a break.
	usesDay60 := b.holds(part, func(c storedCell) bool { return c.style == styleDate && cell.Integer(c.text) == 60 })
	return func(visit func(Row) error) error {
		var cells []string
		var lastDay float64
		place := func(c storedCell) error {
			value, notNumber := strconv.ParseFloat(c.text, 64)
			switch unsure := c.text == "0" && b.recalculates; {
			case c.column < 0: // the end of a cell that never began
				return nil
			// A formula that gives empty text has an empty value, which is not none.
			case c.formula && (!c.hasValue || (c.text == "" && c.kind != "str") || (unsure && !hasResults())):
				c.text = Uncalculated
			case c.text == "":
				return nil
			case c.kind == "s" && (notNumber != nil || !(value >= 0 && value < float64(len(b.strings)))):
				return fmt.Errorf("row %d refers to text that is not there", c.line)
			case c.kind == "s":
				c.text = b.strings[int(value)]
			case c.kind == "e" || c.kind == "b":
				c.text = "n/a"
			case (c.kind != "" && c.kind != "n") || notNumber != nil:
			case c.style == styleDate && !b.from1904 && value < 60:
				// openpyxl counts below 0 as LibreOffice does, and so writes two days as 0.
				if value >= 0 && (value >= 1 || lastDay >= 0) && !usesDay60() {
					value++
				}
				c.text, lastDay = b.spell(c, value), value
			default:
				c.text = b.spell(c, value)
			}
			if c.column >= MaxColumns {
				return tooWide(c.line)
			}
			cells = append(cells, make([]string, max(0, c.column+1-len(cells)))...)
			cells[c.column] = c.text
			return nil
		}
		return b.cells(part, place, func(line int) error {
			r := Row{Line: line, Cells: cells}
			cells = cells[:0]
			return visit(r)
		})
	}
}

// columnOf reads the letters of a reference such as B7. Without any, the cell is in the next column.
func columnOf(reference string, next int) int {
	n := 0
	for i := 0; i < len(reference) && reference[i] >= 'A' && reference[i] <= 'Z' && n <= MaxColumns; i++ {
		n = 26*n + int(reference[i]-'A') + 1
	}
	return cmp.Or(n, next+1) - 1
}

// spell writes a stored number as what its style shows it to be.
func (b *workbook) spell(c storedCell, value float64) string {
	s, isDate := cell.SerialDate(value, b.from1904)
	switch {
	case c.style == stylePercent:
		return percentCell(value)
	case c.style == styleClock && value >= 0 && value <= 1:
		return clockCell(value * cell.Day)
	case c.style == styleNumber || !isDate:
		return cell.Plain(c.text)
	}
	return strings.TrimSuffix(s.Time().Format(time.DateTime), " 00:00:00")
}

func percentCell(share float64) string {
	return cell.Plain(strconv.FormatFloat(100*share, 'g', 14, 64)) + "%"
}

func clockCell(seconds float64) string {
	whole := int(math.Round(seconds))
	return fmt.Sprintf("%02d:%02d:%02d", whole/3600, whole/60%60, whole%60)
}
