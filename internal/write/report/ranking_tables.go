package report

import (
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

const usualMark = "‡"

// RankingTables gives readers the options in two groups, so that like stands beside like: the best value, and
// the least energy cost. The group that holds the advice is first, and the notes on both follow the second.
func RankingTables(r *study.Ranking, detail Detail) []table.Section {
	value, energy := shownRows(r, objective.Lifetime, detail), shownRows(r, objective.Energy, detail)
	valueTable := groupTable(r, objective.Lifetime, value, detail)
	energyTable := groupTable(r, objective.Energy, energy, detail)
	groups := []table.Section{valueTable, energyTable}
	if r.Lead() == objective.Energy {
		slices.Reverse(groups)
	}
	if len(value) == 0 || len(energy) == 0 {
		// The notes need no heading of their own.
		groups = []table.Section{{Only: table.Reading}, valueTable}
	}
	if len(value) == 0 {
		groups[1].Title = nil
	}
	groups[1].Notes = rankingNotes(r, slices.Concat(value, energy), detail)
	return groups
}

// shownRows gives one group's options, with the advice first. The bids and the usual rack stand under the best
// value, and families that could not be advised only in the full detail.
func shownRows(r *study.Ranking, by objective.Objective, detail Detail) []option {
	rows := slices.DeleteFunc(slices.Clone(r.By(by)), func(o option) bool {
		if o.Named() {
			return by == objective.Energy && o != r.LeastEnergy
		}
		return detail < Full && !r.Eligible(o.Rack.Family)
	})
	if by == objective.Lifetime {
		rows = append(rows, r.Usual)
		if r.Verdict.Action == study.Build && r.Departs() {
			rows = append(rows, r.Verdict.Option)
		}
		rows = study.Sorted(study.Distinct(rows...), by)
	}
	if by == r.Lead() && r.Advice.Action == study.Build {
		rows = study.Distinct(append([]option{r.Advice.Option}, rows...)...)
	}
	return rows
}

// groupTable is brief, short of the full detail, and briefer for the group without the advice.
func groupTable(r *study.Ranking, by objective.Objective, rows []option, detail Detail) table.Section {
	c, supports := costColumns(r.Study), table.Both
	if detail < Full {
		c.loss.Only = table.Data
	}
	if detail < Full && by == objective.Energy && r.Lead() != by {
		c.head.Only, supports = table.Data, table.Data
	}
	name := table.Col(message.New("column.option"), func(o option) message.Value { return markedName(r, o) })
	columns := slices.Concat([]optionColumn{name}, rackColumns(table.Both, supports))
	columns = append(columns, c.head, c.loss, c.energy, c.capital, c.lifetime)
	if by == objective.Energy {
		return table.New("least-energy", message.New("role.least_energy"), rows, columns...).For(table.Reading)
	}
	return table.New("best-value", message.New("ranking.best_value"), rows, columns...).For(table.Reading)
}

func markedName(r *study.Ranking, o option) message.Value {
	name := starred(either(o.Named(), o.Label, familyName(o.Rack.Family)), o)
	if o.Same(r.Usual) {
		name = message.New("name.marked").With("name", name).With("mark", message.Text(usualMark))
	}
	switch {
	case o.Same(r.Advice.Option):
		return message.New("ranking.advised").With("name", name)
	case o.Same(r.Verdict.Option):
		return message.New("ranking.chosen").With("name", name)
	default:
		return name
	}
}

func rankingNotes(r *study.Ranking, shown []option, detail Detail) []message.Value {
	marks := joined(
		when(r.Advice.Action == study.Build, message.New("ranking.legend")),
		when(r.Verdict.Action == study.Build && r.Departs(), message.New("ranking.chosen_legend")),
		unproven(r.Study, shown), quoted(shown),
		when(r.Usual != nil, message.New("ranking.usual").With("mark", message.Text(usualMark))))
	ties := r.Ties()
	pairs := each(r.Close, func(pair [2]option) message.Value { return message.And(pair[0].Label, pair[1].Label) })
	return []message.Value{
		marks, when(len(shown) > 0, rackLegend), unprovenLine(r, shown),
		when(len(ties) > 0, message.New("ranking.ties").With("names", message.And(each(ties, Label)...))),
		when(len(pairs) > 0 && detail == Full,
			message.New("ranking.close").With("cost", CostName(r.Objective)).With("pairs", message.Clauses(pairs...))),
		when(detail == Full || r.Advice.Action != study.Build || !r.Search.Certified, Proof(r, detail)),
	}
}

// unprovenLine gives the least lifetime cost of each compliant family that the tables leave out.
func unprovenLine(r *study.Ranking, shown []option) message.Value {
	hidden := slices.DeleteFunc(r.BestValue(), func(o option) bool { return slices.ContainsFunc(shown, o.Same) })
	costs := each(hidden, func(o option) message.Value { return WithUnit(o.Label, LifetimeCost(o)) })
	return when(len(hidden) > 0,
		message.Sentences(message.New("ranking.unproven").With("families", message.Commas(costs...)), unchecked(hidden)))
}

// rankingData gives programs the compliant options under the objective, with a row for the advised rack.
func rankingData(r *study.Ranking) table.Section {
	c := costColumns(r.Study)
	rank := table.Num(message.New("column.rank"), message.Plain, exactly, func(o option) float64 {
		return stated(float64(slices.Index(r.Options, o) + 1))
	})
	recommended := table.Col(message.New("column.recommended"),
		func(o option) message.Value { return yesNo(o == r.Recommended) })
	return table.New("ranking", message.New("ranking.title").With("cost", CostName(r.Objective)), r.Rows, slices.Concat(
		[]optionColumn{rank}, nameColumns(), []optionColumn{recommended}, rackColumns(table.Both, table.Both),
		[]optionColumn{c.head, c.loss, c.extra, c.energy, c.capital, c.quoted, c.lifetime, advisedColumn(r)},
	)...).Noted(unproven(r.Study, r.Rows), Proof(r, Full)).For(table.Data)
}

// bestValueData gives programs the whole of that group.
func bestValueData(r *study.Ranking) table.Section {
	c := costColumns(r.Study)
	usual := table.Col(message.New("option.usual"), func(o option) message.Value { return yesNo(o.Same(r.Usual)) })
	return table.New("best-value", message.New("ranking.best_value"),
		shownRows(r, objective.Lifetime, Full), slices.Concat(
			nameColumns(), rackColumns(table.Both, table.Both),
			[]optionColumn{c.head, c.loss, c.extra, c.energy, c.capital, c.quoted, c.lifetime, advisedColumn(r), usual.Last()},
		)...).For(table.Data)
}

func advisedColumn(r *study.Ranking) optionColumn {
	return table.Col(message.New("column.advised"),
		func(o option) message.Value { return yesNo(o.Same(r.Advice.Option)) }).Last()
}
