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
	advised, recommended := TornadoTable("advised-tornado", r, r.Advised), TornadoTable("tornado", r, r.Standing)
	if r.Advised.First == nil || r.Advised.First == r.First {
		advised = advised.For(table.Data)
	} else {
		recommended = detail.from(Full, recommended)
	}
	d := document(r.Study, detail, RiskWarnings(r),
		table.Section{ID: "summary", Title: message.New("sure.title"), Lead: RiskSummary(r)},
		detail.from(Usual, IntervalsTable(r)), intervalsTable(r, r.Spreads).For(table.Data),
		detail.from(Usual, advised), detail.from(Usual, RegretTable(r)), detail.from(Usual, recommended))
	if detail < Full {
		d.Pressing = append(values(r.Notes), values(r.Warnings(r.Concerned()...))...)
	}
	return answer(d, func() riskJSON { return newRiskJSON(r, d) })
}

// RiskWarnings are the risk's own, and then the ranking's.
func RiskWarnings(r *study.Risk) []message.Value {
	return append(values(r.Notes), RankingWarnings(r.Ranking)...)
}

// chance does not round a doubt away: 99.8 % is not 100 %.
func chance(unit message.Unit, share float64) message.Figure {
	if share > 0 && share < 0.005 || share < 1 && share >= 0.995 {
		return unit.Fixed(share, 2)
	}
	return unit.Fixed(share, 0)
}

// RiskSummary says how often the advised and the recommended rack win, and what clogging would unseat them.
func RiskSummary(r *study.Risk) []message.Value {
	words := []message.Value{when(r.Advice.Action == study.Keep, message.New("sure.keep")), when(r.Advice.Action == study.None, message.New("sure.nothing"))}
	if r.Advised.First != nil {
		words = append(words, standing(r, r.Advised))
	}
	if r.First != nil && r.First != r.Advised.First {
		words = append(words, standing(r, r.Standing))
	}
	return words
}

func standing(r *study.Risk, s study.Standing) message.Value {
	rack := nameAndBars(s.First)
	cost, share, count := CostName(s.By), chance(message.Share, s.Chance), message.Count(r.Scenarios)
	words := []message.Value{either(s.First == r.Advice.Option,
		message.New("sure.advised_wins").With("rack", rack).With("cost", cost).With("chance", share).With("scenarios", count),
		message.New("sure.wins").With("rack", rack).With("cost", cost).With("chance", share).With("scenarios", count))}
	for _, flip := range s.Flips {
		winner := s.Field[flip.Winner].Label
		clogging := either(flip.Clogging > physics.TestedClogging, message.New("sure.beyond_tests").With("clogging", percent(flip.Clogging)), percent(flip.Clogging))
		words = append(words, either(flip.Rising,
			message.New("sure.flips_rising").With("name", winner).With("clogging", clogging),
			message.New("sure.flips_falling").With("name", winner).With("clogging", clogging)))
	}
	return message.Sentences(append(words, when(len(s.Flips) == 0, message.New("sure.holds").With("clogging", message.Share.Exact(kernel.MaxShiftedClogging))))...)
}

// IntervalsTable gives readers each option's percentiles and its chance of being the best.
// Those that may win come first, so that the first listed is the one in first place.
func IntervalsTable(r *study.Risk) table.Section {
	barred := func(s study.Spread) bool { return math.IsNaN(s.Best) }
	eligible := slices.DeleteFunc(slices.Clone(r.Spreads), barred)
	return intervalsTable(r, append(eligible, slices.DeleteFunc(slices.Clone(r.Spreads), func(s study.Spread) bool { return !barred(s) })...)).For(table.Reading)
}

func intervalsTable(r *study.Risk, spreads []study.Spread) table.Section {
	type spread = study.Spread
	return table.New("intervals", message.New("intervals.title"), spreads, append(table.Via(func(s spread) option { return s.Option }, nameColumns()...),
		table.Num(message.New("column.energy_p10"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P10 }),
		table.Num(message.New("column.energy_p50"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P50 }),
		table.Num(message.New("column.energy_p90"), message.MoneyYear, roughly, func(s spread) float64 { return s.Energy.P90 }),
		table.Num(message.New("column.lifetime_p10"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P10 }),
		table.Num(message.New("column.lifetime_p50"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P50 }),
		table.Num(message.New("column.lifetime_p90"), message.Money, roughly, func(s spread) float64 { return s.Lifetime.P90 }),
		table.Num(message.New("column.formula_range"), message.Share, exactly, func(s spread) float64 { return s.FormulaRange }),
		table.Num(message.New("column.chance_best"), message.Share, chance, func(s spread) float64 { return s.Best }),
	)...).Noted(message.New("intervals.note").With("cost", CostName(r.Objective)), unproven(r.Study, r.Options))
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
			table.Num(message.New("column.no_regret"), message.Share, chance, func(r row) float64 { return r.Optimal }),
		})...).Noted(note)
}

// TornadoTable says which input matters most.
func TornadoTable(id string, r *study.Risk, of study.Standing) table.Section {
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
		if o := of.Field[winner]; o != of.First {
			names = append(names, o.Label)
		}
	}
	return names
}
