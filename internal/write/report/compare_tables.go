package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// togetherKey names the row of what the terms' prices leave.
const togetherKey = "together"

// positionsAbreast is how many positions fit beside the base on a terminal, and on a printed page.
const positionsAbreast = 4

// sideFact is a row of the readers' table of the sides, and a column of the programs' one.
type sideFact struct {
	name  message.Value
	unit  message.Unit
	value func(side) message.Value
}

// sideFacts lists what is set side by side: the rack, the ledger's lines, and their sums.
func sideFacts() []sideFact {
	facts := []sideFact{
		{name: message.New("column.option"), unit: message.Plain, value: sideRack},
		{name: message.New("criterion.gap"), unit: message.Size, value: sideGap},
	}
	for _, item := range study.Items {
		facts = append(facts, ledgerFact(ItemName(item), message.Money, finely,
			func(s side) float64 { return s.Ledger.Line(item).LifetimeCost }))
	}
	return append(facts,
		ledgerFact(ItemName(study.Whole), message.Money, finely, func(s side) float64 { return s.Ledger.WholeCost }),
		ledgerFact(message.New("compare.capital"), message.Money, finely,
			func(s side) float64 { return s.Ledger.Sum().Capital }),
		ledgerFact(message.New("compare.beyond_base"), message.Money, finely.Signed(),
			func(s side) float64 { return s.Change }),
		ledgerFact(message.New("compare.share"), message.Share, roughly,
			func(s side) float64 { return s.Ledger.ShareOfRevenue }),
		ledgerFact(message.New("compare.energy"), message.EnergyYear, roughly,
			func(s side) float64 { return s.Ledger.Sum().EnergyLoss }))
}

// ledgerFact is a figure that only a side with a ledger has.
func ledgerFact(name message.Value, unit message.Unit, style table.Style, figure func(side) float64) sideFact {
	return sideFact{name: name, unit: unit, value: func(s side) message.Value {
		if s.Ledger == nil {
			return style(unit, math.NaN())
		}
		return style(unit, figure(s))
	}}
}

func sideGap(s side) message.Value {
	if s.Ledger == nil {
		return message.Size.Exact(math.NaN())
	}
	return s.Ledger.Option.Sizes().Gap.Bare()
}

func sideRack(s side) message.Value {
	o := s.Verdict.Option
	switch {
	case o == nil:
		return message.New("compare.unmet")
	case s.Ledger == nil:
		return message.New("compare.fails").With("name", PlainName(o))
	}
	return PlainName(o)
}

// SidesTables set the positions beside the base for readers, a few to a table.
func SidesTables(c *study.Comparison) []table.Section {
	var sections []table.Section
	facts := append(sideFacts(), fishFacts(c, true)...)
	for positions := range slices.Chunk(c.Positions, positionsAbreast) {
		columns := []table.Column[sideFact]{table.Col(message.New("column.item"), func(f sideFact) message.Value {
			return either(f.unit == message.Plain || f.unit == message.Money, f.name, WithUnit(f.name, f.unit))
		})}
		for _, s := range append([]side{c.Base}, positions...) {
			columns = append(columns, table.Col(s.Label, func(f sideFact) message.Value { return f.value(s) }))
		}
		title := message.New("compare.title").
			With("years", message.Years.Exact(c.Base.Site.Economics.Lifetime)).With("unit", message.Money)
		id := "positions-" + strconv.Itoa(len(sections)+1)
		sections = append(sections, table.New(id, title, facts, columns...).For(table.Reading))
	}
	if len(sections) > 0 {
		last := &sections[len(sections)-1]
		*last = last.Noted(sidesNote(c)).Noted(sidesFishNotes(c)...)
	}
	return sections
}

func sidesNote(c *study.Comparison) message.Value {
	ledgers := Ledgers(c)
	i := slices.IndexFunc(ledgers, (*study.Ledger).Priced)
	if i < 0 {
		return nil
	}
	return ledgerBasis(ledgers[i])
}

// termRow is a term's price, or one of the two rows that close a position's terms.
type termRow struct {
	side side
	study.TermPrice
	first bool
}

func termRows(c *study.Comparison, forReaders bool) []termRow {
	var rows []termRow
	for _, s := range c.Positions {
		terms := slices.Clone(s.Terms)
		together := study.TermPrice{Key: togetherKey, Name: message.New("compare.together"), Change: s.Together}
		switch {
		case !forReaders:
			terms = append(terms, together)
		case addsUp(s):
			terms = append(terms, together, study.TermPrice{Name: message.New("compare.all_terms"), Change: s.Sum})
		case len(terms) == 0:
			terms = append(terms, study.TermPrice{Name: message.New("compare.no_terms"), Change: s.Sum})
		}
		for i, term := range terms {
			rows = append(rows, termRow{side: s, TermPrice: term, first: i == 0 || !forReaders})
		}
	}
	return rows
}

// addsUp reports whether a position has several terms, and a price for all of them at once.
func addsUp(s side) bool { return len(s.Terms) > 1 && !math.IsNaN(s.Sum) }

// TermsTable gives readers the price of each term that differs, the dearest first.
func TermsTable(c *study.Comparison) table.Section { return termsTable(c, true).For(table.Reading) }

func termsTable(c *study.Comparison, forReaders bool) table.Section {
	several := !forReaders || slices.ContainsFunc(c.Positions, addsUp)
	notes := []message.Value{
		joined(message.New("compare.terms_note"), when(several, message.New("compare.together_note"))),
		when(c.Base.Advice.Action == study.None, message.New("compare.unmet_base")),
	}
	for _, s := range c.Positions {
		for _, term := range s.Terms {
			notes = append(notes, when(term.Unmet,
				message.New("compare.unmet_term").With("name", s.Label).With("term", term.Name)))
		}
		notes = append(notes, when(s.OtherRacks(),
			message.New("compare.other_racks").With("name", s.Label).
				With("cost", message.Money.Rounded(s.Change, fine).Signed())))
	}
	return table.New("terms", message.New("compare.terms"), termRows(c, forReaders),
		table.Col(message.New("column.position"), func(r termRow) message.Value { return when(r.first, r.side.Label) }),
		table.Col(message.New("column.key"),
			func(r termRow) message.Value { return message.Text(r.Key) }).For(table.Data),
		table.Col(message.New("column.term"), func(r termRow) message.Value { return r.Name }),
		table.Col(message.New("column.from"), func(r termRow) message.Value { return inWords(r.From) }),
		table.Col(message.New("column.to"), func(r termRow) message.Value { return inWords(r.To) }),
		table.Num(message.New("column.extra_whole_cost"), message.Money, finely.Signed(),
			func(r termRow) float64 { return r.Change }),
		table.Num(message.New("compare.share"), message.Share, roughly.Signed(),
			func(r termRow) float64 { return c.Share(r.Change) }),
	).Noted(notes...)
}

// inWords keeps a figure's unit in its cell.
func inWords(value message.Value) message.Value { return joined(value) }

// CompareData gives programs and workbooks a row for each side, for each line of its ledger, and for each term.
func CompareData(c *study.Comparison) []table.Section {
	position := table.Col(message.New("column.position"), func(s side) message.Value { return s.Label })
	columns := []table.Column[side]{position}
	for _, f := range append(sideFacts(), fishFacts(c, false)...) {
		columns = append(columns, table.Col(f.name, f.value).In(f.unit))
	}
	type row struct {
		side side
		line objective.Line
	}
	var lines []row
	for _, s := range c.Sides() {
		if s.Ledger != nil {
			lines = append(lines, each(s.Ledger.Lines, func(line objective.Line) row { return row{s, line} })...)
		}
	}
	return []table.Section{
		table.New("positions", nil, c.Sides(), columns...).
			Noted(sidesNote(c), FishRule(comparedRuns(c))).For(table.Data),
		termsTable(c, false).For(table.Data),
		table.New("ledgers", nil, lines, slices.Concat(
			table.Via(func(r row) side { return r.side }, position),
			table.Via(func(r row) objective.Line { return r.line }, lineColumns...))...).For(table.Data),
	}
}

// WithComparison adds the comparison to another answer's workbook.
func (a Answer) WithComparison(c *study.Comparison) {
	summary := table.Section{ID: "comparison", Lead: append(CompareSummary(c), CompareCautions(c)...)}
	for _, s := range append(CompareData(c), summary) {
		a.Document.Sections = append(a.Document.Sections, s.For(table.Workbook))
	}
}
