package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/risk"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// Risk is the answer of the risk command.
func Risk(r *study.Risk, detail Detail) Answer {
	advised, recommended := tornadoTable("advised-tornado", r, r.Advised), tornadoTable("tornado", r, r.Standing)
	if r.Advised.First == nil || r.Advised.By == r.Standing.By {
		advised = advised.For(table.Data)
	} else {
		recommended = detail.from(Full, recommended)
	}
	summary := RiskSummary(r)
	if r.Advice.Action == study.None {
		summary = append(summary, obstacle(r.Ranking))
	}
	d := document(r.Study, detail, RiskWarnings(r),
		table.Section{ID: "summary", Title: message.New("sure.title"), Lead: summary},
		detail.from(Usual, IntervalsTable(r)), intervalsTable("intervals", r, r.Standing).For(table.Data),
		detail.from(Usual, advised), detail.from(Full, RegretTable(r)), detail.from(Usual, recommended),
		intervalsTable("advised-intervals", r, r.Advised).For(table.Data))
	if detail < Full {
		d.Pressing = append(values(r.Notes), values(r.Warnings(r.Verdict.Option, r.Advice.Option))...)
	}
	return answer(d, func() riskJSON { return newRiskJSON(r, d) })
}

// RiskWarnings are the risk's own, and then the ranking's.
func RiskWarnings(r *study.Risk) []message.Value {
	return append(values(r.Notes), RankingWarnings(r.Ranking)...)
}

// nearlySure is the chance from which it would round to 100 %. The ranges are assumed, and support no certainty.
const nearlySure = 0.995

// chance never reads as certain.
func chance(share float64) message.Value {
	switch {
	case share >= nearlySure:
		return message.New("chance.over").With("share", message.Share.Exact(0.99))
	case share < 1-nearlySure:
		return message.New("chance.under").With("share", message.Share.Exact(0.01))
	default:
		return message.Share.Fixed(share, 0)
	}
}

// chanceColumns give readers no certainty either, and programs the share as it was counted.
func chanceColumns[Row any](name message.Value, share func(Row) float64) []table.Column[Row] {
	counted := table.Num(name, message.Share, table.Decimals(0), share)
	read := counted.For(table.Reading)
	read.Cell = func(row Row) message.Value {
		if share(row) >= nearlySure {
			return table.Marked{Figure: message.Share.Exact(0.99), Mark: "+"}
		}
		return counted.Cell(row)
	}
	return []table.Column[Row]{read, counted.For(table.Data)}
}

// RiskSummary says how often the advised and the recommended rack win, and what would unseat them.
func RiskSummary(r *study.Risk) []message.Value {
	words := []message.Value{
		when(r.Advice.Action == study.Keep, message.New("sure.keep")),
		when(r.Advice.Action == study.None, message.New("sure.nothing")),
	}
	if r.Advised.First != nil {
		words = append(words, standing(r, r.Advised), breakEven(r.BreakEven))
	}
	if c := r.Chosen; c != nil {
		words = append(words, message.New("sure.chosen").
			With("rack", nameAndBars(c.Option)).With("cost", CostName(r.Lead())).With("chance", chance(c.Best)))
	}
	if r.First != nil && r.First != r.Advised.First {
		words = append(words, standing(r, r.Standing))
	}
	return words
}

func standing(r *study.Risk, s study.Standing) message.Value {
	rack := nameAndBars(s.First)
	if !s.Contested() {
		return message.New("sure.alone").With("rack", rack)
	}
	cost, share, count := CostName(s.By), chance(s.Chance), message.Count(r.Scenarios)
	words := []message.Value{either(s.First == r.Advice.Option,
		message.New("sure.advised_wins").With("rack", rack).With("cost", cost).With("chance", share).With("scenarios", count),
		message.New("sure.wins").With("rack", rack).With("cost", cost).With("chance", share).With("scenarios", count))}
	for _, flip := range s.Flips {
		winner, clogging := s.Spreads[flip.Winner].Label, message.Value(percent(flip.Clogging))
		if flip.Clogging > physics.TestedClogging {
			clogging = message.New("sure.beyond_tests").With("clogging", clogging)
		}
		words = append(words, either(flip.Rising,
			message.New("sure.flips_rising").With("name", winner).With("clogging", clogging),
			message.New("sure.flips_falling").With("name", winner).With("clogging", clogging)))
	}
	holds := message.New("sure.holds").With("clogging", message.Share.Exact(kernel.MaxShiftedClogging))
	return message.Sentences(append(words, when(len(s.Flips) == 0, holds))...)
}

func breakEven(b *study.BreakEven) message.Value {
	switch {
	case b == nil:
		return nil
	case b.Wins == 0:
		return message.New("sure.never_even").With("name", PlainName(b.RunnerUp))
	default:
		return message.New("sure.break_even").With("name", PlainName(b.RunnerUp)).
			With("cost", message.AreaPrice.Rounded(b.Wins, fine).Down()).With("stated", message.AreaPrice.Exact(b.PerArea))
	}
}

// IntervalsTable gives readers the percentiles of the advised rack and its rivals, and their chances of being
// the best. Those that may win come first, so that the first listed is the one in first place.
func IntervalsTable(r *study.Risk) table.Section {
	var eligible, barred []study.Spread
	for _, s := range r.Advised.Spreads {
		if math.IsNaN(s.Best) {
			barred = append(barred, s)
		} else {
			eligible = append(eligible, s)
		}
	}
	ordered := r.Advised
	ordered.Spreads = slices.Concat(eligible, barred)
	return intervalsTable("intervals", r, ordered).For(table.Reading)
}

func intervalsTable(id string, r *study.Risk, of study.Standing) table.Section {
	type spread = study.Spread
	options := each(of.Spreads, func(s spread) option { return s.Option })
	return table.New(id, message.New("intervals.title"), of.Spreads, slices.Concat(
		table.Via(func(s spread) option { return s.Option }, nameColumns()...),
		[]table.Column[spread]{
			table.Num(message.New("column.energy_p10"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P10 }),
			table.Num(message.New("column.energy_p50"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P50 }),
			table.Num(message.New("column.energy_p90"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P90 }),
			table.Num(message.New("column.lifetime_p10"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P10 }),
			table.Num(message.New("column.lifetime_p50"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P50 }),
			table.Num(message.New("column.lifetime_p90"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P90 }),
			table.Num(message.New("column.formula_range"), message.Share, exactly, func(s spread) float64 { return s.FormulaRange }),
		},
		chanceColumns(message.New("column.chance_best"), func(s spread) float64 { return s.Best }),
	)...).Noted(message.New("intervals.note").With("cost", CostName(of.By)), unproven(r.Study, options))
}

// RegretTable gives what the recommended design gives up to hindsight.
func RegretTable(r *study.Risk) table.Section {
	type row struct {
		role message.Value
		study.Regretted
	}
	var rows []row
	var note message.Value
	if regret := r.Regret; regret != nil {
		rows = []row{{role: message.New("regret.first").With("cost", CostName(r.Objective)), Regretted: regret.Recommended}, {role: message.New("regret.least"), Regretted: regret.Least}}
		verdict := message.New("regret.other").With("name", regret.Least.Label).With("rack", RackBrief(regret.Least.Option))
		if regret.Least.Option == r.Recommended {
			rows, verdict = rows[:1], message.New("regret.same").With("cost", CostName(r.Objective))
		}
		note = message.Sentences(message.New("regret.note").With("cost", CostName(r.Objective)).With("count", message.Count(regret.Scenarios)), verdict)
	}
	unit := message.Money
	if r.Objective == objective.Energy {
		unit = message.MoneyYear
	}
	return table.New("regret", message.New("regret.title"), rows, slices.Concat(
		[]table.Column[row]{table.Col(message.New("column.design"), func(r row) message.Value { return r.role })},
		table.Via(func(r row) option { return r.Option }, slices.Concat(nameColumns(), rackColumns(table.Both, table.Data))...),
		[]table.Column[row]{
			table.Num(message.New("column.mean"), unit, roughly, func(r row) float64 { return r.Mean }),
			table.Num(message.New("column.p90"), unit, roughly, func(r row) float64 { return r.P90 }),
			table.Num(message.New("column.worst"), unit, roughly, func(r row) float64 { return r.Worst }),
			table.Num(message.New("column.mean"), message.Share, roughly, func(r row) float64 { return r.Share }),
		},
		chanceColumns(message.New("column.no_regret"), func(r row) float64 { return r.Optimal }),
	)...).Noted(note)
}

// tornadoTable says which input matters most.
func tornadoTable(id string, r *study.Risk, of study.Standing) table.Section {
	type swing = risk.Swing
	const example = 0.3
	return table.New(id, message.New("tornado.title").With("cost", CostName(of.By)), of.Tornado,
		table.Col(message.New("column.input"), func(s swing) message.Value { return s.Input }),
		table.Col(message.New("column.key"), func(s swing) message.Value { return message.Text(s.Key) }).For(table.Data),
		table.Num(message.New("column.range"), message.Share, exactly, func(s swing) float64 { return s.Range }),
		table.Col(message.New("column.origin"), func(s swing) message.Value { return OriginName(rangeOrigin(r, s)) }),
		table.Num(message.New("column.energy_low"), message.MoneyYear, roughly, func(s swing) float64 { return s.EnergyCost[0] }),
		table.Num(message.New("column.energy_high"), message.MoneyYear, roughly, func(s swing) float64 { return s.EnergyCost[1] }),
		table.Num(message.New("column.lifetime_low"), message.Money, finely, func(s swing) float64 { return s.LifetimeCost[0] }),
		table.Num(message.New("column.lifetime_high"), message.Money, finely, func(s swing) float64 { return s.LifetimeCost[1] }),
		table.Col(message.New("column.flips_to"), func(s swing) message.Value { return message.And(flipsTo(of, s)...) }),
	).Noted(message.New("tornado.note").With("range", message.Share.Exact(example)).With("factor", message.Plain.Exact(1+example)))
}

func rangeOrigin(r *study.Risk, s risk.Swing) study.Origin {
	if r.Project.States(s.Key) {
		return study.Given
	}
	return study.Assumed
}

func flipsTo(of study.Standing, s risk.Swing) []message.Value {
	var names []message.Value
	for _, winner := range slices.Compact(s.Winners[:]) {
		if o := of.Spreads[winner].Option; o != of.First {
			names = append(names, o.Label)
		}
	}
	return names
}
