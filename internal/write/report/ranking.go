package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Ranking is the answer of the main command.
func Ranking(r *study.Ranking, detail Detail) Answer {
	s, advised, concerned := r.Study, r.Verdict.Option, study.Distinct(r.Concerned()...)
	ranking := RankingTable(r, detail)
	ranking.Notes = append(ranking.Notes, when(!r.Search.Certified, message.New("hint.exhaustive")),
		when(!s.Experimental && unproven(s, r.Rows) != nil && (detail == Full || advised == nil), message.New("hint.experimental")))
	d := document(s, detail, RankingWarnings(r),
		table.Section{ID: "recommendation", Title: message.New("verdict.title"), Lead: []message.Value{
			Verdict(r), wholeCostWithHint(r.Ledger()), when(detail > Brief, joined(Alternative(r), Today(r))),
		}},
		detail.from(Usual, ranking),
		detail.from(Usual, table.Section{ID: "bids", Title: message.New("bids.title"), Lead: Bids(s)}),
		detail.from(Usual, table.Section{ID: "rejected", Title: message.New("rejected.title"), Only: table.Reading, Lead: Rejections(r, detail)}),
		detail.from(Usual, table.Section{ID: "bypass", Title: message.New("bypass.title"), Only: table.Reading, Lead: []message.Value{Bypass(s, advised, detail)}}),
		detail.from(Full, LedgerTable(r.Ledger()).For(table.Reading)),
		detail.from(Full, table.Section{ID: "racks", Title: message.New("racks.title"), Lead: descriptions(r)}),
		detail.from(Full, checksTable("advised-checks", message.New("checks.of_advised"), advised, r.Binding(advised, r.Lead()))),
		checksTable("checks", nil, r.Recommended, r.Binding(r.Recommended, r.Objective)).For(table.Data),
		detail.from(Full, wholeBill(study.Distinct(advised)).For(table.Reading)), wholeBill(concerned).For(table.Data),
		detail.from(Full, LoadsTable(concerned)),
		rejectedTable(r), remediesTable(r), detail.from(Full, MeasurementsTable(s)), bypassTable(r),
		LedgerTable(r.Ledger()).For(table.Data),
	)
	if d.Pressing = values(r.Warnings(r.Concerned()...)); detail == Brief {
		d.Pressing = values(r.Warnings(advised))
	} else if detail == Full {
		d.Pressing = d.Warnings
	}
	return answer(d, func() rankingJSON { return newRankingJSON(r, d) })
}

// RankingWarnings gathers those of the site and of every option that is shown. Those on the racks that are advised or named come first.
func RankingWarnings(r *study.Ranking) []message.Value {
	return values(r.Warnings(slices.Concat(r.Concerned(), []option{r.Existing}, r.Options)...))
}

// descriptions give the advised rack, the best under either cost and today's, so that a fabricator could quote for them.
func descriptions(r *study.Ranking) []message.Value {
	var words []message.Value
	var told []option
	tell := func(role message.Value, o option) {
		if o != nil && !slices.ContainsFunc(told, o.Same) {
			told = append(told, o)
			words = append(words, About(role, message.Sentences(message.Commas(when(o.Named(), o.Label), Specification(r.Study, o)), Performance(r.Study, o), cautions(o))))
		}
	}
	tell(message.New("role.advised"), r.Verdict.Option)
	tell(message.New("role.least_energy"), r.LeastEnergy)
	tell(message.New("role.least_lifetime"), r.LeastLifetime)
	tell(message.New("role.today"), r.Existing)
	return words
}

// RankingTable ranks the compliant options, with a row for the advised rack. Readers get the energy only in full.
func RankingTable(r *study.Ranking, detail Detail) table.Section {
	c, advised := costColumns(r.Study, roughly), r.Verdict.Option
	rank := table.Num(message.New("column.rank"), message.Plain, exactly, func(o option) float64 { return stated(float64(slices.Index(r.Options, o) + 1)) })
	names := nameColumns()
	names[0].Cell = func(o option) message.Value {
		name := Label(o)
		if !slices.Contains(r.Options, o) {
			name = starred(familyName(o.Rack.Family), o) // the table shows what sets it apart
		}
		return either(o.Same(advised), message.New("ranking.chosen").With("name", name), name)
	}
	if c.extra.Only = table.Data; detail < Full {
		c.loss.Only = table.Data
	}
	section := table.New("ranking", message.New("ranking.title").With("cost", CostName(r.Objective)), r.Rows, slices.Concat(
		[]optionColumn{rank.For(table.Data)}, names,
		[]optionColumn{table.Col(message.New("column.recommended"), func(o option) message.Value { return yesNo(o == r.Recommended) }).For(table.Data)},
		rackColumns(table.Both, table.Both), []optionColumn{c.head, c.loss, c.extra, c.energy, c.capital, c.quoted, c.lifetime},
		[]optionColumn{table.Col(message.New("column.advised"), func(o option) message.Value { return yesNo(o.Same(advised)) }).For(table.Data).Last()})...,
	).Noted(joined(when(r.Verdict.Action == study.Build, message.New("ranking.legend")), unproven(r.Study, r.Rows), quoted(r.Rows)), rackLegend)
	if ties := r.Ties(); len(ties) > 0 {
		section.Notes = append(section.Notes, message.New("ranking.ties").With("names", message.And(each(ties, Label)...)))
	}
	if pairs := each(r.Close, func(pair [2]option) message.Value { return message.And(pair[0].Label, pair[1].Label) }); len(pairs) > 0 && detail == Full {
		section.Notes = append(section.Notes, message.New("ranking.close").With("cost", CostName(r.Objective)).With("pairs", message.Clauses(pairs...)))
	}
	section.Notes = append(section.Notes, Proof(r, detail))
	return section
}

// Proof says whether the search covered the whole space.
func Proof(r *study.Ranking, detail Detail) message.Value {
	found := r.Search
	designs := message.Count(found.Designs)
	if !found.Certified {
		return message.New("proof.open").With("method", message.Text(r.Method)).With("evaluations", message.Count(found.Evaluations)).With("designs", designs)
	}
	return message.Sentences(
		either(slices.ContainsFunc(r.Options, func(o option) bool { return !o.Named() }),
			message.New("proof.best").With("designs", designs), message.New("proof.none").With("designs", designs)),
		when(detail == Full, message.New("proof.work").With("swept", message.Count(found.Designs-found.Pruned)).With("pruned", message.Count(found.Pruned))))
}

func checksTable(id string, title message.Value, o option, binding []constraints.Name) table.Section {
	var checks []constraints.Check
	var rows message.Value
	if o != nil {
		checks, rows = o.Checks, RowsNote(o)
	}
	binds := table.Col(message.New("column.binds"), func(c constraints.Check) message.Value {
		return either(slices.Contains(binding, c.Name), yesNo(true), message.Text(""))
	})
	return table.New(id, title, checks, append(slices.Clip(checkColumns), binds)...).Noted(BindingNote, rows)
}

// Bypass gives the bypass's flow and loss, and the entrances that suit a rack, which may be nil.
func Bypass(s *study.Study, o *study.Option, detail Detail) message.Value {
	b := s.Bypass
	flow := message.Flow.Brief(b.Flow, rough)
	takes := message.New("bypass.flow").With("flow", flow)
	if o != nil && b.Flow > 0 {
		e := o.Entrances
		count, width, depth := message.Count(e.Count), message.Length.Rounded(e.Width, rough), message.Length.Brief(e.Depth, fine)
		if takes = message.New("bypass.shafts").With("flow", flow).With("count", count).With("width", width); e.Surface {
			takes = message.New("bypass.surface").With("flow", flow).With("count", count).With("width", width).With("depth", depth)
		}
	}
	return message.Sentences(takes, bypassLoss(s),
		when(detail == Full && o != nil && o.Entrances.Count == 2 && !o.Entrances.Surface, message.New("bypass.joined")),
		when(detail == Full, message.New("bypass.decides")))
}

func bypassLoss(s *study.Study) message.Value {
	b, residual := s.Bypass, slices.Min(s.Residual[:])
	if math.IsNaN(b.EnergyLoss) {
		return message.New("bypass.needs_head")
	}
	energy, cost := message.Energy.Rounded(b.EnergyLoss, rough), message.Money.Rounded(b.Cost, rough)
	words := message.New("bypass.cost").With("energy", energy).With("cost", cost)
	switch counts := b.WithinResidual && s.LeavesWater(); {
	case counts && b.Flow <= residual:
		words = message.New("bypass.free").With("residual", message.Flow.Exact(residual))
	case counts:
		words = message.New("bypass.cost_within").With("cost", cost)
	}
	return message.Sentences(words,
		when(!math.IsNaN(b.BeyondCost), message.New("bypass.beyond").With("cost", message.Money.Rounded(b.BeyondCost, rough))),
		when(b.Estimate, message.New("bypass.estimate")))
}

// entranceOf gives the entrances of a rack, or NaN for none.
func entranceOf(o option) study.Entrances {
	if o == nil {
		return study.Entrances{Velocity: math.NaN(), Area: math.NaN()}
	}
	return o.Entrances
}

func bypassTable(r *study.Ranking) table.Section {
	e := entranceOf(r.Recommended)
	return table.New("bypass", message.New("bypass.title"), []study.Bypass{r.Bypass},
		table.Num(message.New("column.flow"), message.Flow, finely, func(b study.Bypass) float64 { return b.Flow }),
		table.Num(message.New("column.entrance_velocity"), message.Velocity, finely, func(study.Bypass) float64 { return e.Velocity }),
		table.Num(message.New("column.entrance_area"), message.Area, finely, func(study.Bypass) float64 { return e.Area }),
		table.Num(message.New("column.loss"), message.EnergyYear, finely, func(b study.Bypass) float64 { return b.EnergyLoss }),
		table.Num(message.New("column.cost"), message.MoneyYear, finely, func(b study.Bypass) float64 { return b.Cost }),
		table.Col(message.New("column.estimate"), func(b study.Bypass) message.Value { return yesNo(b.Estimate) }),
		table.Num(message.New("column.cost_beyond_residual"), message.MoneyYear, finely, func(b study.Bypass) float64 { return b.BeyondCost }),
	).Noted(Bypass(r.Study, r.Verdict.Option, Full)).For(table.Data)
}
