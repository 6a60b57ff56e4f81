package report

import (
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/validation"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Check is the answer of the check command.
func Check(s *study.Study, detail Detail) Answer {
	options := study.Distinct(append([]option{s.Existing}, s.Named...)...)
	c := costColumns(s)
	racks := table.New("options", message.New("options.title"), options, slices.Concat(nameColumns(), rackColumns(table.Both, table.Both), []optionColumn{
		table.Col(message.New("column.complies"), func(o option) message.Value { return yesNo(o.Compliant()) }).For(table.Data),
		c.loss, c.extra.For(table.Data), c.energy, c.capital, c.quoted, c.lifetime,
		table.Col(message.New("column.fish_compliant"), func(o option) message.Value { return yesNo(o.FishCompliant()) }).For(table.Data).Last(),
	})...).Noted(joined(unproven(s, options), quoted(options)), rackLegend)
	cautions := slices.Concat(siteCautions(s), quoteCautions(s))
	verdicts := each(options, func(o option) message.Value { return About(o.Label, Judgement(s, o)) })
	d := document(s, detail, values(s.Warnings(options...)),
		table.Section{ID: "verdicts", Title: message.New("verdict.title"), Lead: append(verdicts, cautionText(cautions))},
		detail.from(Usual, racks), detail.from(Usual, table.Section{ID: "bids", Title: message.New("bids.title"), Lead: Bids(s)}),
		detail.from(Usual, lossTable(options)), detail.from(Usual, MeasurementsTable(s)), detail.from(Usual, allChecksTable(options)),
		quantitiesTable(options), detail.from(Usual, wholeBill(options)), detail.from(Usual, LoadsTable(options)), detail.from(Usual, formulasTable(s, options)))
	addFish(d, s, options, detail >= Usual)
	d.Calculation = calculation(s, append(slices.Clone(s.Named), s.Existing)[0])
	return answer(d, func() checkJSONDocument {
		checked := func(o option) *checkedJSON { return newCheckedJSON(s, o) }
		voice := d.Voice(message.English)
		return checkJSONDocument{
			studyJSON: newStudyJSON(s, d), Existing: checked(s.Existing), Options: each(s.Named, checked),
			Cautions: each(values(cautions), voice.Say),
		}
	})
}

func lossTable(options []option) table.Section {
	behind := table.Num(message.New("column.xi_rack_behind"), message.Plain, roughly, func(o option) float64 { return stated(o.Loss.Behind) })
	if !slices.ContainsFunc(options, func(o option) bool { return o.Loss.Behind > 0 }) {
		behind.Only = table.Data
	}
	return table.New("losses", message.New("losses.title"), options, append(nameColumns(),
		table.Num(message.New("column.xi_bars"), message.Plain, roughly, func(o option) float64 { return o.Loss.Bars }),
		table.Num(message.New("column.xi_rows"), message.Plain, roughly, func(o option) float64 { return o.Loss.Rows }),
		behind,
		table.Num(message.New("column.xi_clean"), message.Plain, roughly, func(o option) float64 { return o.Loss.Total() }),
		table.Num(message.New("column.rows_share"), message.Share, roughly, func(o option) float64 { return o.RowShare }),
		table.Num(message.New("column.clean"), message.Size, roughly, func(o option) float64 { return o.HeadLoss }),
		table.Num(message.New("column.clogged"), message.Size, roughly, func(o option) float64 { return o.CloggedHeadLoss }),
		table.Num(message.New("column.worst_clogging"), message.Share, roughly, func(o option) float64 { return o.Clogging }),
	)...).Noted(message.New("losses.note"))
}

func allChecksTable(options []option) table.Section {
	type row struct {
		name  message.Value
		check constraints.Check
	}
	var rows []row
	for _, o := range options {
		for _, check := range o.Checks {
			rows = append(rows, row{name: o.Label, check: check})
		}
	}
	return table.New("checks", message.New("checks.title"), rows, slices.Concat(
		[]table.Column[row]{table.Col(message.New("column.option"), func(r row) message.Value { return r.name })},
		table.Via(func(r row) constraints.Check { return r.check }, checkColumns...),
		[]table.Column[row]{table.Col(message.New("column.passes"), func(r row) message.Value { return yesNo(r.check.Pass()) })},
	)...).Noted(StructureNote)
}

func quantitiesTable(options []option) table.Section {
	return table.New("quantities", nil, options, append(nameColumns(),
		table.Whole(message.New("column.bars"), func(o option) int { return o.Bars }),
		table.Num(message.New("column.bar_length"), message.Length, finely, func(o option) float64 { return o.Geometry.BarLength }),
		spacersColumn,
		table.Whole(message.New("column.supports"), func(o option) int { return o.Rack.SupportRows }),
		table.Num(message.New("column.row_length"), message.Length, finely, func(o option) float64 { return o.Geometry.RowLength }),
		table.Num(message.New("column.area"), message.Area, finely, func(o option) float64 { return o.Geometry.Area }),
		table.Num(message.New("column.mass_of_bars"), message.Tonnage, finely, func(o option) float64 { return o.Bill[0].Mass }),
		table.Num(message.New("column.load_on_a_support"), message.Force, roughly, func(o option) float64 { return o.Loads.Share }),
	)...).Noted(message.New("quantities.note")).For(table.Data)
}

func formulasTable(s *study.Study, options []option) table.Section {
	type row struct {
		name, formula, gives message.Value
		validation.Estimate
	}
	var rows []row
	for _, o := range options {
		xi := message.New("formulas.xi")
		rows = append(rows, row{name: o.Label, formula: message.New("formulas.own"), gives: xi, Estimate: validation.Estimate{
			Source: family.Named(o.Rack.Family).Formula.Source, Value: o.Loss.Bars + o.Loss.Rows,
			Outside: when(o.Untested, message.New("formulas.see_warnings")),
		}})
		clean, clogging := s.Formulas(o)
		for _, e := range clean {
			rows = append(rows, row{name: o.Label, formula: formulaName(e.Formula), gives: xi, Estimate: e})
		}
		for _, e := range clogging {
			rows = append(rows, row{name: o.Label, formula: formulaName(e.Formula), gives: message.New("formulas.clog_factor"), Estimate: e})
		}
	}
	return table.New("formulas", message.New("formulas.title"), rows,
		table.Col(message.New("column.option"), func(r row) message.Value { return r.name }),
		table.Col(message.New("column.formula"), func(r row) message.Value { return r.formula }),
		table.Col(message.New("column.source"), func(r row) message.Value { return citation(r.Source) }),
		table.Col(message.New("column.gives"), func(r row) message.Value { return r.gives }),
		table.Num(message.New("column.value"), message.Plain, roughly, func(r row) float64 { return r.Value }),
		table.Col(message.New("column.outside_its_range"), func(r row) message.Value { return message.Sentences(r.Outside) }),
	).Noted(message.Sentences(sourceKey, message.New("formulas.note")))
}
