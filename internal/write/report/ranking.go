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
	groups := RankingTables(r, detail)
	last := &groups[len(groups)-1]
	experimental := when(!s.Experimental && unproven(s, r.Rows) != nil, message.New("hint.experimental"))
	last.Notes = append(last.Notes, when(!r.Search.Certified, message.New("hint.exhaustive")),
		when(detail == Full || advised == nil, experimental))
	d := document(s, detail, RankingWarnings(r),
		table.Section{ID: "recommendation", Title: message.New("verdict.title"), Lead: []message.Value{
			Advice(r), when(detail == Brief && advised == nil, experimental),
			joined(FishLine(r), when(detail == Usual, FishFiles(s))), wholeCostWithHint(r.Ledger()), CautionText(r),
			when(detail > Brief, joined(Alternative(r), Today(r))),
		}},
		detail.from(Usual, groups[0]), detail.from(Usual, groups[1]), rankingData(r),
		detail.from(Usual, table.Section{ID: "bids", Title: message.New("bids.title"), Lead: bids(s, detail)}),
		detail.from(Usual, table.Section{ID: "rejected", Title: message.New("rejected.title"), Only: table.Reading, Lead: Rejections(r, detail)}),
		detail.from(Usual, table.Section{ID: "bypass", Title: message.New("bypass.title"), Only: table.Reading, Lead: []message.Value{Bypass(s, advised, detail)}}),
		detail.from(Full, LedgerTable(r.Ledger()).For(table.Reading)),
		detail.from(Full, table.Section{ID: "racks", Title: message.New("racks.title"), Lead: descriptions(r)}),
		detail.from(Full, checksTable("advised-checks",
			either(r.Departs(), message.New("checks.of_chosen"), message.New("checks.of_advised")),
			advised, r.Binding(advised, r.Lead()))),
		checksTable("checks", nil, r.Recommended, r.Binding(r.Recommended, r.Objective)).For(table.Data),
		detail.from(Full, wholeBill(study.Distinct(advised)).For(table.Reading)), wholeBill(concerned).For(table.Data),
		detail.from(Full, LoadsTable(concerned)),
		rejectedTable(r), remediesTable(r), detail.from(Full, MeasurementsTable(s)), bypassTable(r),
		LedgerTable(r.Ledger()).For(table.Data), bestValueData(r),
	)
	racks := study.Distinct(slices.Concat(concerned, r.ByLifetime, r.Options, []option{r.Usual, r.Existing})...)
	addFish(d, s, racks, detail >= Full)
	d.Calculation = calculation(s, advised)
	if detail < Full {
		d.Pressing = values(r.Warnings(advised))
	}
	return answer(d, func() rankingJSON { return newRankingJSON(r, d) })
}

// RankingWarnings gathers those of the site and of every option that is shown. Those on the racks that are advised or named come first.
func RankingWarnings(r *study.Ranking) []message.Value {
	shown := slices.Concat(r.Concerned(), []option{r.Existing}, r.Options, r.ByLifetime, []option{r.Usual})
	return values(r.Warnings(shown...))
}

// descriptions give the advised rack, the best under either cost and today's, so that a fabricator could quote for them.
func descriptions(r *study.Ranking) []message.Value {
	var words []message.Value
	var told []option
	tell := func(role message.Value, o option) {
		if o != nil && !slices.ContainsFunc(told, o.Same) {
			told = append(told, o)
			words = append(words, About(role, message.Sentences(
				message.Commas(when(o.Named(), o.Label), Specification(r.Study, o)),
				Performance(r.Study, o), cautionText(rackCautions(o)))))
		}
	}
	if r.Departs() {
		tell(message.New("role.chosen"), r.Verdict.Option)
	}
	tell(message.New("role.advised"), r.Advice.Option)
	tell(message.New("role.least_energy"), r.LeastEnergy)
	tell(message.New("role.least_lifetime"), r.LeastLifetime)
	tell(message.New("role.usual"), r.Usual)
	tell(message.New("role.today"), r.Existing)
	return words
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
	loss := bypassLoss(s)
	if detail < Full && o != nil && b.Cost > 0 && !b.Estimate {
		// The verdict's cautions say what it costs if it does not count towards the residual flow.
		loss = message.New("bypass.water").With("cost", message.Money.Rounded(b.Cost, rough))
	}
	return message.Sentences(takes, loss,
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
