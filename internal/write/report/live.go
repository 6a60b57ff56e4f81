package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// liveDigits is how many digits a calculated cell shows.
const liveDigits = 5

// sizeSymbols are the lengths that formulas take in metres, and that people give in millimetres or inches.
var sizeSymbols = []string{"b", "p", "e", "D", "Ds", "Du", "Dp", "Df"}

// liveRow is one row of the sheet that calculates.
type liveRow struct{ symbol, name, value, unit, margin, formula, source message.Value }

// liveSheet is that sheet while it is laid out. Its results and inputs are in the reader's units,
// and the formulas between them in SI units.
type liveSheet struct {
	study.Live
	units message.System
	rows  []liveRow
}

// calculation gives the workbook's sheet that works a rack out, or nil for no rack.
func calculation(s *study.Study, o option) func(message.System) table.Section {
	if o == nil {
		return nil
	}
	return func(units message.System) table.Section {
		sheet := &liveSheet{Live: s.WorkLive(o), units: units}
		sheet.heading(message.New("live.results").With("rack", PlainName(o)), message.New("live.results_note"))
		sheet.results()
		sheet.heading(message.New("live.inputs"), message.New("live.inputs_note"))
		sheet.inputs()
		for _, part := range sheet.Parts {
			sheet.part(part)
		}
		column := func(name message.Code, cell func(liveRow) message.Value) table.Column[liveRow] {
			return table.Col(message.New("column."+name), cell)
		}
		return table.New("calculation", nil, sheet.rows,
			column("symbol", func(r liveRow) message.Value { return r.symbol }),
			column("quantity", func(r liveRow) message.Value { return r.name }),
			column("value", func(r liveRow) message.Value { return r.value }),
			column("unit", func(r liveRow) message.Value { return r.unit }),
			column("margin", func(r liveRow) message.Value { return r.margin }),
			column("formula", func(r liveRow) message.Value { return r.formula }),
			column("source", func(r liveRow) message.Value { return r.source }))
	}
}

func (s *liveSheet) heading(title, note message.Value) {
	s.rows = append(s.rows, liveRow{name: table.Strong{Value: title}, formula: note})
}

// add gives a line a row, with a cell in the given unit.
func (s *liveSheet) add(l *formula.Line, cell table.Live, unit message.Value) *liveRow {
	s.rows = append(s.rows, liveRow{symbol: message.Text(l.Symbol), name: l.Name, value: cell, unit: unit})
	return &s.rows[len(s.rows)-1]
}

// readersUnit gives the unit in which the reader sees a line, and how many of the line's own make one of it.
func (s *liveSheet) readersUnit(l *formula.Line) (message.Value, float64) {
	own, convertible := l.Unit.(message.Unit)
	if !convertible {
		return l.Unit, 1
	}
	shown := own
	if slices.Contains(sizeSymbols, strings.TrimSuffix(l.Symbol, "′")) {
		shown = message.Size
	}
	return shown, own.Convert(shown.Restore(1, s.units), message.SI)
}

func formulasUnit(l *formula.Line) message.Value {
	if unit, convertible := l.Unit.(message.Unit); convertible {
		return unit.Metric()
	}
	return l.Unit
}

// name is that of the cell which formulas take a line from.
func (s *liveSheet) name(l *formula.Line) string {
	if _, factor := s.readersUnit(l); factor != 1 && l.IsGiven() {
		return s.Names[l] + "_si"
	}
	return s.Names[l]
}

func (s *liveSheet) results() {
	for _, l := range s.Results {
		unit, factor := s.readersUnit(l)
		cell := calculated(l.Value/factor, s.name(l))
		if factor != 1 {
			cell.Formula += "/" + cellNumber(factor)
		}
		s.add(l, cell, unit)
	}

	var terms []string
	failing := 0.0
	for _, l := range s.Parts[len(s.Parts)-1].Lines {
		if margin, defined := s.margin(l); defined {
			terms = append(terms, "IF("+margin.Name+"<0,1,0)")
			if !l.Check.Pass() {
				failing++
			}
		}
	}
	count := table.Live{Figure: message.Plain.Exact(failing), Name: "failed_checks", Formula: strings.Join(terms, "+")}
	s.rows = append(s.rows, liveRow{name: message.New("live.failed"), value: count})
}

// inputs lists the givens, and then converts those that are in other units than the formulas'.
func (s *liveSheet) inputs() {
	for _, l := range s.Given {
		unit, factor := s.readersUnit(l.Line)
		value := float64(typed(number(l.Value / factor)))
		s.add(l.Line, table.Live{Figure: message.Plain.Exact(value), Name: s.Names[l.Line]}, unit).source = l.Source
	}
	s.heading(message.New("live.converted"), nil)
	for _, l := range s.Given {
		if _, factor := s.readersUnit(l.Line); factor != 1 {
			cell := calculated(l.Value, s.Names[l.Line]+"*"+cellNumber(factor))
			cell.Name = s.name(l.Line)
			s.add(l.Line, cell, formulasUnit(l.Line))
		}
	}
}

func (s *liveSheet) part(part study.WorkedPart) {
	if len(part.Lines) > 0 {
		s.heading(part.Title, nil)
	}
	for _, l := range part.Lines {
		cell := calculated(l.Value, l.Cell(s.name))
		cell.Name = s.name(l.Line)
		row := s.add(l.Line, cell, formulasUnit(l.Line))
		row.formula, row.source = message.Run(l.InSymbols()), l.Source
		if margin, defined := s.margin(l); defined {
			row.margin = margin
		}
	}
}

// margin gives the cell of a check's margin, which is rounded to the tolerance of a limit.
// It is not defined for other lines, or under a limit of 0.
func (s *liveSheet) margin(l study.Line) (table.Live, bool) {
	if l.Check == nil || l.Limit.Value == 0 {
		return table.Live{}, false
	}
	form := "ROUND(1-%s/%s,9)"
	if l.Check.AtLeast {
		form = "ROUND(%s/%s-1,9)"
	}
	return table.Live{
		Figure: message.Plain.Exact(math.Round(l.Check.Margin()*1e9) / 1e9), Margin: true,
		Name: "margin_of_" + string(l.Check.Name), Formula: fmt.Sprintf(form, s.name(l.Line), s.name(l.Limit)),
	}, true
}

func calculated(value float64, formula string) table.Live {
	figure := message.Plain.Rounded(value, liveDigits)
	if math.Abs(value) >= 1e4 {
		figure = message.Plain.Fixed(value, 0)
	}
	return table.Live{Figure: figure, Formula: formula}
}

func cellNumber(value float64) string { return strconv.FormatFloat(value, 'G', 15, 64) }
