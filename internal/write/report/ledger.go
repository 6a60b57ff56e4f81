package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// ItemName names a line of the ledger.
func ItemName(item objective.Item) message.Value {
	return message.New("ledger.item." + message.Code(item))
}

// WholeCost gives the whole cost, its share of the revenue, its largest line and what it leaves out.
// Without a head it asks for one. It is nil where there is no ledger.
func WholeCost(l *study.Ledger) message.Value {
	switch {
	case l == nil:
		return nil
	case !l.Priced():
		return message.New("ledger.needs_head")
	}
	cost := message.Money.Rounded(l.WholeCost, fine)
	whole := message.New("ledger.whole").With("cost", cost).With("share", percent(l.ShareOfRevenue))
	if math.IsNaN(l.ShareOfRevenue) {
		whole = message.New("ledger.whole_without_revenue").With("cost", cost)
	}
	largest := l.Largest()
	return message.Sentences(whole,
		when(largest.LifetimeCost > 0, message.New("ledger.largest").
			With("item", ItemName(largest.Item)).With("cost", message.Money.Rounded(largest.LifetimeCost, fine))),
		LedgerLimits(l))
}

// wholeCostWithHint is for the terminal, where a flag can give the head.
func wholeCostWithHint(l *study.Ledger) message.Value {
	return joined(WholeCost(l), when(headless(l), message.New("hint.head")))
}

// headless reports whether there is a ledger, whose water cannot be priced without the plant's head.
func headless(l *study.Ledger) bool { return l != nil && !l.Priced() }

// LedgerLimits says what stands beside any whole cost: what is not priced,
// and whether the capital is quoted or estimated.
func LedgerLimits(ledgers ...*study.Ledger) message.Value {
	var quoted, estimated, unbuilt, built bool
	for _, l := range ledgers {
		if l == nil {
			continue
		}
		quoted = quoted || l.Option.Quoted()
		estimated = estimated || !l.Option.Quoted() && !l.Option.Standing
		known := l.Line(objective.BypassWorks).Known()
		built, unbuilt = built || known, unbuilt || !known
	}
	var capital message.Value
	switch {
	case quoted && estimated:
		capital = message.New("ledger.partly_quoted")
	case quoted:
		capital = message.New("ledger.quoted")
	case estimated:
		capital = message.New("ledger.estimated")
	}
	left := message.New("ledger.left_out")
	switch {
	case unbuilt && built:
		left = message.New("ledger.left_out_in_part")
	case unbuilt:
		left = message.New("ledger.left_out_with_works")
	}
	return message.Sentences(capital, left)
}

// ledgerCautions are the doubts about a whole cost that its reader must not miss.
func ledgerCautions(l *study.Ledger) []message.Message {
	if !l.Priced() {
		return nil
	}
	var cautions []message.Message
	if !math.IsNaN(l.Otherwise) {
		cautions = append(cautions, message.New("ledger.otherwise").
			With("cost", message.Money.Rounded(l.Otherwise, fine)))
	}
	if l.Estimate {
		cautions = append(cautions, message.New("ledger.without_flows"))
	}
	return cautions
}

type entry = objective.Line

var lineColumns = []table.Column[entry]{
	table.Col(message.New("column.item"), func(l entry) message.Value { return ItemName(l.Item) }),
	table.Num(message.New("column.capital"), message.Money, finely, func(l entry) float64 { return l.Capital }),
	table.Num(message.New("column.loss"), message.EnergyYear, finely, func(l entry) float64 { return l.EnergyLoss }),
	table.Num(message.New("column.cost"), message.MoneyYear, finely, func(l entry) float64 { return l.YearlyCost }),
	table.Num(message.New("column.lifetime_cost"), message.Money, finely,
		func(l entry) float64 { return l.LifetimeCost }),
}

// LedgerTable gives the six lines and their sum. It is empty where there is no ledger.
func LedgerTable(l *study.Ledger) table.Section {
	var lines []objective.Line
	var note message.Value
	if l != nil {
		lines = append(slices.Clip(l.Lines), l.Sum())
		note = message.Sentences(ledgerBasis(l), LedgerLimits(l))
	}
	return table.New("ledger", message.New("ledger.title"), lines, lineColumns...).Noted(note)
}

// ledgerBasis says what the lines are set against.
func ledgerBasis(l *study.Ledger) message.Value {
	if !l.Priced() {
		return message.New("ledger.needs_head")
	}
	return message.Sentences(
		message.New("ledger.basis").
			With("years", message.Years.Exact(l.Years)).With("revenue", message.Money.Rounded(l.Revenue, fine)),
		when(l.Estimate, message.New("ledger.without_flows")))
}

type ledgerJSON struct {
	Lines          []lineJSON `json:"lines"`
	WholeCost      number     `json:"whole_cost"`
	Revenue        number     `json:"revenue"`
	ShareOfRevenue number     `json:"share_of_revenue"`
	Otherwise      number     `json:"whole_cost_beyond_residual"`
}

type lineJSON struct {
	Name         objective.Item `json:"name"`
	Capital      number         `json:"capital"`
	EnergyLoss   number         `json:"energy_loss_mwh"`
	YearlyCost   number         `json:"yearly_cost"`
	LifetimeCost number         `json:"lifetime_cost"`
}

func newLedgerJSON(l *study.Ledger) *ledgerJSON {
	if l == nil {
		return nil
	}
	return &ledgerJSON{
		WholeCost: number(l.WholeCost), Revenue: number(l.Revenue),
		ShareOfRevenue: number(l.ShareOfRevenue), Otherwise: number(l.Otherwise),
		Lines: each(l.Lines, func(line objective.Line) lineJSON {
			return lineJSON{
				Name: line.Item, Capital: number(line.Capital), EnergyLoss: number(line.EnergyLoss),
				YearlyCost: number(line.YearlyCost), LifetimeCost: number(line.LifetimeCost),
			}
		}),
	}
}
