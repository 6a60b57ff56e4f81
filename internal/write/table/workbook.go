package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/fishrack/fishrack/internal/message"
)

// Column widths, in characters. Longer text wraps.
const narrowestColumn, widestColumn, columnPadding = 7, 90, 4

const lineHeight = 15 // points

// MaxWorkbookRows is the longest table that a workbook, which is built in memory, takes.
const MaxWorkbookRows = 200_000

// ErrTooLong is the cause of refusing a workbook.
var ErrTooLong = errors.New("a table is too long for a workbook")

// Workbook writes one sheet for each table, with numbers as numbers.
func (d *Document) Workbook(v *message.Voice) (_ []byte, err error) {
	for _, s := range d.Sections {
		if Workbook.has(s.Only) && s.length > MaxWorkbookRows {
			return nil, fmt.Errorf("%w: %s has %d rows, past the limit of %d", ErrTooLong, s.ID, s.length, MaxWorkbookRows)
		}
	}
	b := &book{file: excelize.NewFile()}
	defer func() { err = errors.Join(err, b.file.Close()) }()
	if err := b.addStyles(); err != nil {
		return nil, err
	}
	for i, s := range d.In(Workbook, v) {
		if s.ID = v.Say(sheetName(s.ID)); i == 0 {
			err = b.file.SetSheetName(b.file.GetSheetName(0), s.ID)
		} else {
			_, err = b.file.NewSheet(s.ID)
		}
		if err == nil {
			err = b.fill(s)
		}
		if err != nil {
			return nil, err
		}
	}
	var out bytes.Buffer
	err = b.file.Write(&out)
	return out.Bytes(), err
}

type book struct {
	file                         *excelize.File
	heading, numberHeading, text int
	input, longInput, margin     int
	numbers                      [message.MaxDecimals + 1]int // by decimals
}

func (b *book) addStyles() (err error) {
	style := func(side string, s excelize.Style) int {
		s.Alignment = &excelize.Alignment{Horizontal: side, Vertical: "top", WrapText: true}
		if side == "left" {
			s.Alignment.Indent = 1 // away from the number before it
		}
		id, failure := b.file.NewStyle(&s)
		err = errors.Join(err, failure)
		return id
	}
	const textFormat = 49 // "@": the cell stays text even when it is edited
	heading := excelize.Style{
		NumFmt: textFormat, Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"DDE6EE"}},
	}
	b.heading, b.numberHeading, b.text = style("left", heading), style("right", heading), style("left", excelize.Style{NumFmt: textFormat})
	shade := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFF4CC"}}
	b.input = style("right", excelize.Style{Fill: shade})
	b.longInput = style("right", excelize.Style{Fill: shade, CustomNumFmt: new("0.0000")})
	b.margin = style("right", excelize.Style{CustomNumFmt: new("0.0%;[Red]-0.0%")})
	for decimals := range b.numbers {
		format := strings.TrimSuffix("#,##0."+strings.Repeat("0", decimals), ".")
		b.numbers[decimals] = style("right", excelize.Style{CustomNumFmt: &format})
	}
	return err
}

func (b *book) fill(s Sheet) error {
	one, landscape, fit := 1, "landscape", true
	corner, err := excelize.CoordinatesToCellName(len(s.Columns), s.length+1)
	err = errors.Join(err,
		b.file.SetSheetDimension(s.ID, "A1:"+corner), // readers that stream a sheet stop there
		b.file.SetSheetProps(s.ID, &excelize.SheetPropsOptions{FitToPage: &fit}),
		b.file.SetPageLayout(s.ID, &excelize.PageLayoutOptions{Orientation: &landscape, FitToWidth: &one, FitToHeight: new(0)}),
	)
	sheet, failure := b.file.NewStreamWriter(s.ID)
	if err = errors.Join(err, failure); err != nil {
		return err
	}
	widths, headings := make([]int, len(s.Columns)), make([]Cell, len(s.Columns))
	for i, h := range s.Columns {
		widths[i], headings[i] = s.columnWidth(i), textCell(h.String())
		err = errors.Join(err, sheet.SetColWidth(i+1, i+1, float64(widths[i]+columnPadding)))
	}
	err = errors.Join(err, sheet.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	write := func(r int, row []Cell) error {
		values, lines := make([]any, len(row)), 1 // excelize asks for any
		for i, cell := range row {
			switch {
			case r == 0 && s.Numeric(i):
				values[i] = excelize.Cell{StyleID: b.numberHeading, Value: cell.Text}
			case r == 0 || cell.strong:
				values[i] = excelize.Cell{StyleID: b.heading, Value: cell.Text}
			case cell.live != nil:
				values[i] = b.liveCell(cell)
				if err := b.name(cell.live.Name, s.ID, i+1, r+1); err != nil {
					return err
				}
			case cell.Kind == Number:
				values[i] = excelize.Cell{StyleID: b.numbers[cell.Decimals], Value: cell.Value}
			case cell.Kind == Words:
				values[i] = excelize.Cell{StyleID: b.text, Value: cell.Text}
			}
			lines = max(lines, len(wrap(cell.Text, widths[i])))
		}
		// LibreOffice does not make a row taller for wrapped text by itself.
		height := excelize.RowOpts{Height: min(float64(lines*lineHeight), excelize.MaxRowHeight)}
		return sheet.SetRow("A"+strconv.Itoa(r+1), values, height)
	}
	r := 0
	err = errors.Join(err, write(r, headings))
	for row := range s.each() {
		r++
		if err = errors.Join(err, write(r, row)); err != nil {
			return err
		}
	}
	return errors.Join(err, sheet.Flush())
}

func (b *book) liveCell(c Cell) excelize.Cell {
	cell := excelize.Cell{StyleID: b.numbers[c.Decimals], Formula: c.live.Formula}
	if c.Kind == Number {
		cell.Value = c.live.Value
	}
	switch {
	case c.live.Margin:
		cell.StyleID = b.margin
	case c.live.Formula == "" && c.Decimals > 4:
		cell.StyleID = b.longInput
	case c.live.Formula == "":
		cell.StyleID = b.input
	}
	return cell
}

// name lets formulas refer to a cell by a name, unless that is empty.
func (b *book) name(name, sheet string, column, row int) error {
	if name == "" {
		return nil
	}
	address, err := excelize.CoordinatesToCellName(column, row, true)
	if err != nil {
		return err
	}
	return b.file.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: "'" + sheet + "'!" + address})
}

func (s Sheet) columnWidth(column int) int {
	width := max(narrowestColumn, longestWord(s.Columns[column].String())+1)
	for _, row := range s.Rows {
		width = max(width, utf8.RuneCountInString(row[column].Text))
	}
	return min(width, widestColumn)
}
