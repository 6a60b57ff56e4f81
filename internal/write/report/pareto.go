package report

import (
	"iter"
	"math"
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// For readers, a table has at most readableGaps gaps. Unless the whole front is listed, the warnings
// are those of the tables' designs and of at most sampled others.
const readableGaps, sampled = 41, 1000

// Pareto is the answer of the pareto command. With all, it prints every point; a workbook and JSON always have them.
// The ranking says why the front is empty, and may be nil otherwise.
func Pareto(t *study.Tradeoff, r *study.Ranking, all bool, detail Detail) Answer {
	c := costColumns(t.Study)
	front := table.Long("front", message.New("front.title"), len(t.Front), t.Describe(t.Front), slices.Concat(
		nameColumns(), rackColumns(table.Both, table.Both), []optionColumn{c.loss, c.energy, c.capital, c.lifetime})...)
	summary, steps := FrontSummary(t), stepsTable(t, len(t.Permitted), t.Rungs())
	if !all && len(t.Front) > 0 {
		front.Only, steps = table.Workbook, StepsTable(t, t.Steps)
		summary.Lead[0] = message.Sentences(summary.Lead[0], message.New("hint.all"))
	}
	if len(t.Front) == 0 {
		summary.Lead[0] = message.Sentences(summary.Lead[0], obstacle(r))
	}
	gaps := func(id string, p study.Prices) table.Section { return gapTable(id, t, p, p.ByGap) }
	read := func(id string, p study.Prices) table.Section {
		if all {
			return gaps(id, p).For(table.Reading)
		}
		return GapTable(id, t, p).For(table.Reading)
	}
	// Programs find the objective's prices under the plain names, whichever cost leads.
	leadID, otherID, other := "-lifetime", "", t.Prices
	if t.Lead() == t.Objective {
		leadID, otherID, other = "", "-lifetime", t.Lifetime
	}
	rows := t.Leading().ByGap
	if !all {
		rows = fewGaps(rows)
	}
	byGap := read("by-gap"+leadID, t.Leading()).Noted(Purchase(t.Leading(), LeadingRun(t.Runs)))
	sections := append([]table.Section{summary}, WithFish(byGap, t, rows)...)
	sections = append(sections,
		gaps("by-gap"+leadID, t.Leading()).Noted(FishRule(t.Runs)).For(table.Data),
		detail.from(Usual, CriteriaTable("criteria"+leadID, t.Leading())),
		detail.from(Usual, WaterTable(t).For(table.Reading)), detail.from(Usual, MonthsTable(t).For(table.Reading)),
		detail.from(Usual, steps), gaps("by-gap"+otherID, other).For(table.Data),
	)
	criteria := CriteriaTable("criteria"+otherID, other).For(table.Data)
	if detail == Full && other.By != t.Lead() {
		sections, criteria = append(sections, read("by-gap"+otherID, other)), criteria.For(table.Both)
	}
	d := document(t.Study, detail, nil, append(sections, criteria, front,
		WaterTable(t).For(table.Data), MonthsTable(t).For(table.Data))...)

	d.Gather = frontWarnings(t, all)
	if detail < Full {
		d.Pressing = values(message.Abridge(t.Warnings(atGaps(t.Leading())...)))
	}
	a := answer(d, func() paretoJSON { return newParetoJSON(t, d) }, paretoLists(t)...)
	a.Err = t.Err
	return a
}

func atGaps(p study.Prices) []option {
	return each(p.ByGap, func(g study.GapPrice) option { return g.Option })
}

// frontWarnings describes the front's designs only for a medium that shows their warnings.
func frontWarnings(t *study.Tradeoff, all bool) func(table.Medium) []message.Value {
	ofFront := sync.OnceValue(t.FrontWarnings)
	return func(m table.Medium) []message.Value {
		switch {
		case m == table.Workbook:
			return values(ofFront())
		case all || len(t.Front) <= sampled:
			return values(message.Abridge(ofFront()))
		}
		some, _ := t.Thinned(sampled)
		steps := each(t.Steps, func(r study.Rung) option { return r.Option })
		return values(message.Abridge(t.Warnings(slices.Concat(some, atGaps(t.Prices), atGaps(t.Lifetime), steps)...)))
	}
}

// FrontSummary is a line on the front.
func FrontSummary(t *study.Tradeoff) table.Section {
	return table.Section{ID: "summary", Lead: []message.Value{
		either(len(t.Front) == 0, message.New("front.empty"), message.New("front.size").With("count", message.Count(len(t.Front)))),
		unproven(t.Study, t.Unproven()),
	}}
}

// Places among priceColumns.
const extraEnergyCost, extraLifetime = 2, 4

var priceColumns = []table.Column[study.Price]{
	table.Num(message.New("column.extra_loss"), message.EnergyYear, roughly.Signed(), func(p study.Price) float64 { return p.EnergyLoss }),
	table.Num(message.New("column.extra_loss"), message.Share, roughly.Signed(), func(p study.Price) float64 { return p.LossShare }).
		Headed(message.New("column.of_production").With("unit", message.Share)),
	table.Num(message.New("column.extra_energy_cost"), message.MoneyYear, roughly.Signed(), func(p study.Price) float64 { return p.EnergyCost }),
	table.Num(message.New("column.extra_capital"), message.Money, roughly.Signed(), func(p study.Price) float64 { return p.Capital }),
	table.Num(message.New("column.extra_lifetime_cost"), message.Money, roughly.Signed(), func(p study.Price) float64 { return p.Lifetime }),
}

// GapTable prices each gap or, where they are too many to read, the two ends and round ones between.
func GapTable(id string, t *study.Tradeoff, p study.Prices) table.Section {
	shown := fewGaps(p.ByGap)
	return gapTable(id, t, p, shown).Noted(when(len(shown) < len(p.ByGap),
		message.New("by_gap.thinned").With("shown", message.Count(len(shown))).With("gaps", message.Count(len(p.ByGap)))))
}

// fewGaps keeps the first gap at or past each multiple of 1, 2 or 5 times a power of ten.
func fewGaps(gaps []study.GapPrice) []study.GapPrice {
	shown := gaps
	for n := 0; len(shown) > readableGaps; n++ {
		step := [...]float64{1, 2, 5}[n%3] * math.Pow10(n/3-6)
		multiple := func(i int) float64 { return math.Floor(gaps[i].Rack.Gap / step * formula.Over) }
		shown = nil
		for i, g := range gaps {
			if i == 0 || i == len(gaps)-1 || multiple(i) > multiple(i-1) {
				shown = append(shown, g)
			}
		}
	}
	return shown
}

func gapTable(id string, t *study.Tradeoff, p study.Prices, rows []study.GapPrice) table.Section {
	c := costColumns(t.Study)
	fish, prices := fishColumns(t.Runs), slices.Clone(priceColumns)
	if len(fish) > besideCosts {
		fish = nil // see fishByGap
	} else if len(fish) > 0 {
		// The fish take the room of the whole loss, and of the extra cost that the rows are not chosen by.
		c.loss.Only = table.Data
		if p.By == objective.Lifetime {
			prices[extraEnergyCost].Only = table.Data
		} else {
			prices[extraLifetime].Only = table.Data
		}
	}
	own := slices.Concat([]optionColumn{gapColumn.For(table.Reading)}, nameColumns(), rackColumns(table.Data, table.Data), fish,
		[]optionColumn{c.loss, c.energy.For(table.Data), c.capital.For(table.Data), c.lifetime.For(table.Data)}, fishData(t.Runs))
	section := table.Long(id, message.New("by_gap.title").With("cost", CostName(p.By)), len(rows), slices.Values(rows), slices.Concat(
		table.Via(func(g study.GapPrice) option { return g.Option }, own...),
		table.Via(func(g study.GapPrice) study.Price { return g.Price }, prices...))...)
	if len(p.ByGap) == 0 {
		return section
	}
	return section.Noted(
		message.New("by_gap.extras").With("gap", study.Gap(p.ByGap[len(p.ByGap)-1].Rack.Gap)),
		when(slices.ContainsFunc(p.ByGap, func(g study.GapPrice) bool { return g.Opening > 0 }), message.New("by_gap.nominal")),
		when(slices.ContainsFunc(p.ByGap, func(g study.GapPrice) bool { return g.Within != g.Option }), message.New("by_gap.sawtooth")),
		when(!(t.Production > 0), message.New("by_gap.needs_head")),
		when(fish != nil, extrapolation(each(rows, func(g study.GapPrice) option { return g.Option }))),
		when(fish != nil, Samples(t.Runs)))
}

// StepsTable goes along the front at the permitted gap.
func StepsTable(t *study.Tradeoff, steps []study.Rung) table.Section {
	return stepsTable(t, len(steps), slices.Values(steps))
}

func stepsTable(t *study.Tradeoff, length int, steps iter.Seq[study.Rung]) table.Section {
	c := costColumns(t.Study)
	own := slices.Concat(nameColumns(), rackColumns(table.Both, table.Both), []optionColumn{c.loss.For(table.Data), c.energy, c.capital, c.lifetime})
	payback := table.Col(message.New("column.payback"), func(r study.Rung) message.Value {
		if r.Step == nil {
			return nil
		}
		return message.Years.Rounded(r.Step.Payback, rough)
	}).In(message.Years)
	readable := payback.For(table.Reading)
	readable.Cell = func(r study.Rung) message.Value {
		return either(r.Step != nil && r.Step.Outlasts, message.New("permitted.never"), payback.Cell(r))
	}
	marks := func(knee, least message.Value) table.Column[study.Rung] {
		return table.Col(message.New("column.mark"), func(r study.Rung) message.Value {
			return message.Commas(when(r.Same(t.Knee), knee), when(r.Same(t.LeastLifetime), least))
		})
	}
	return table.Long("permitted", message.New("permitted.title").With("gap", study.Gap(t.Site.Fish.GapLimit())), length, steps,
		append(table.Via(func(r study.Rung) option { return r.Option }, own...), readable, payback.For(table.Data),
			marks(message.New("mark.knee_letter"), message.New("mark.lifetime_letter")).For(table.Reading),
			marks(message.New("mark.knee"), message.New("mark.lifetime")).For(table.Data))...,
	).Noted(message.New("permitted.marks"), message.Sentences(message.New("permitted.payback"), rackLegend))
}

// CriteriaTable prices a step of each criterion.
func CriteriaTable(id string, t study.Prices) table.Section {
	type price = study.CriterionPrice
	return table.New(id, message.New("criteria.title").With("cost", CostName(t.By)), t.Criteria, append([]table.Column[price]{
		table.Col(message.New("column.criterion"), func(p price) message.Value { return p.Name }),
		table.Col(message.New("column.step"), func(p price) message.Value { return direction(p.Stricter) }),
		table.Col(message.New("column.limit"), func(p price) message.Value { return message.Sentences(p.Unit.Exact(p.To)) }).For(table.Reading),
		table.Col(message.New("column.from"), func(p price) message.Value { return p.Unit.Exact(p.From) }).For(table.Data),
		table.Col(message.New("column.to"), func(p price) message.Value { return p.Unit.Exact(p.To) }).For(table.Data),
		table.Col(message.New("column.unit"), func(p price) message.Value { return p.Unit }).For(table.Data),
		table.Col(message.New("column.optimum"), func(p price) message.Value {
			if p.Best == nil {
				return message.New("criteria.none")
			}
			return message.New("criteria.optimum").With("name", Label(p.Best)).With("angle", message.Angle.Exact(p.Best.Rack.Angle))
		}),
	}, table.Via(func(p price) study.Price { return p.Price }, priceColumns...)...)...,
	).Noted(message.New("criteria.note"))
}

func direction(stricter bool) message.Value {
	return either(stricter, message.New("criteria.stricter"), message.New("criteria.looser"))
}
