package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
)

// openODS finds the sheets of an OpenDocument spreadsheet, which are all in one part.
func (o *opener) openODS(part *zip.File) (tables []Table, err error) {
	content, err := unzip(part)
	if err != nil {
		return nil, err
	}
	var sheet Table
	var style string
	var start, depth int64      // of the sheet; of tables within tables
	hidden := map[string]bool{} // by style
	err = o.Tags("workbook", bytes.NewReader(content), func(t Tag) error {
		switch offset := t.decoder.InputOffset(); {
		case t.Name == "style":
			style = t.Attribute("name")
		case t.Name == "table-properties":
			hidden[style] = t.Attribute("display") == "false"
		case t.Name == "table" && depth == 0:
			sheet = Table{Container: "ods", Spreadsheet: true, Sheet: cmp.Or(t.Attribute("name"), "1")}
			sheet.Hidden = hidden[t.Attribute("style-name")]
			start, depth = int64(bytes.LastIndexByte(content[:offset], '<')), 1
		case t.Name == "table":
			depth++
		case t.Name == "/table" && depth > 1:
			depth--
		case t.Name == "/table" && depth == 1 && len(tables) <= mostSheets:
			sheet.Walk = o.bounded(o.odsRows(content[start:offset]))
			tables, depth = append(tables, sheet), 0
		}
		return nil
	})
	return tables, err
}

// odsSheet turns the XML of one sheet into rows. Runs of equal rows and cells are stored once.
type odsSheet struct {
	visit func(Row) error
	spare int64 // bytes left under the limit

	row                Row
	column, rowRepeats int
	cell               Tag
	text               []byte
	inText, aside      bool // in a paragraph; in a comment
}

func (o *opener) odsRows(content []byte) Walk {
	return func(visit func(Row) error) error {
		s := odsSheet{visit: visit, spare: o.limits.Unpacked}
		return o.Tags("workbook", bytes.NewReader(content), func(t Tag) error {
			if s.spare < 0 {
				return tooLarge("the unpacked workbook or archive", o.limits.Unpacked)
			}
			return s.take(t)
		})
	}
}

func repeats(t Tag, name string) int {
	n, _ := strconv.ParseInt(t.Attribute(name), 10, 24) // too large a count gives the largest
	return max(int(n), 1)
}

func (s *odsSheet) take(t Tag) (err error) {
	if s.inText && !s.aside {
		s.text = append(s.text, t.Text...)
	}
	switch t.Name {
	case "table-row":
		s.row.Cells, s.column, s.rowRepeats = s.row.Cells[:0], 0, repeats(t, "number-rows-repeated")
	case "table-cell", "covered-table-cell":
		s.cell, s.text = t, s.text[:0]
	case "annotation", "/annotation":
		s.aside = t.Name == "annotation"
	case "p", "s", "line-break":
		s.text, s.inText = append(s.text, ' '), true
	case "/p":
		s.inText = false
	case "/table-cell", "/covered-table-cell":
		return s.endCell()
	case "/table-row":
		for i := 1; i <= s.rowRepeats && len(s.row.Cells) > 0 && s.spare >= 0 && err == nil; i++ {
			s.spare -= 8 * int64(len(s.row.Cells)) // no cell takes fewer bytes when it is written out
			err = s.visit(Row{Line: s.row.Line + i, Cells: s.row.Cells})
		}
		s.row.Line = min(s.row.Line+s.rowRepeats, math.MaxInt32/2)
	}
	return err
}

func (s *odsSheet) endCell() error {
	from, count := s.column, repeats(s.cell, "number-columns-repeated")
	s.column = min(from+count, MaxColumns+1)
	switch value := odsValue(s.cell, string(s.text)); {
	case value == "":
	case s.column > MaxColumns:
		return tooWide(s.row.Line + 1)
	default:
		s.row.Cells = append(s.row.Cells, make([]string, from-len(s.row.Cells))...)
		s.row.Cells = append(s.row.Cells, slices.Repeat([]string{value}, count)...)
	}
	return nil
}

// odsValue spells a cell's stored value, which unlike its text does not depend on the locale.
func odsValue(t Tag, paragraphs string) string {
	text, isFormula := cell.Trim(withoutEscapes(paragraphs)), t.Attribute("formula") != ""
	switch kind, value := t.Attribute("value-type"), t.Attribute("value"); {
	case isFormula && (strings.HasPrefix(text, "#") || strings.HasPrefix(text, "Err:")):
		return "n/a" // with a stored 0
	case kind == "float", kind == "currency":
		return cell.Plain(value)
	case kind == "percentage":
		if share, err := strconv.ParseFloat(value, 64); err == nil {
			return percentCell(share)
		}
	case kind == "date":
		return t.Attribute("date-value")
	case kind == "time":
		clock := strings.TrimPrefix(t.Attribute("time-value"), "PT")
		if d, err := time.ParseDuration(strings.ToLower(clock)); err == nil {
			return clockCell(d.Seconds())
		}
	case kind == "" && paragraphs == "" && isFormula:
		return Uncalculated
	}
	return text
}
