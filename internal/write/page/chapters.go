package page

import (
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

// rack is the chapter on the advised rack, or on the nearest miss.
type rack struct {
	described
	Criteria              []group[gauge]
	CriteriaNote, Bypass  message.Value
	Estimate, NotDesigned message.Value
}

// described is a rack in words and drawings.
type described struct {
	Title, Specification message.Value
	Sheet                drawing.Sheet
}

func describe(s *study.Study, o *study.Option) described {
	return described{
		Title:         report.PlainName(o),
		Specification: message.New("page.drawing.specification").With("rack", report.Specification(s, o)),
		Sheet:         drawing.New(s.Site, o),
	}
}

func rackTitle(r *study.Ranking) message.Value {
	if r.Departs() && r.Verdict.Option != nil {
		return message.New("page.heading.chosen")
	}
	switch r.Verdict.Action {
	case study.Build:
		return message.New("page.heading.advised")
	case study.Keep:
		return message.New("page.heading.kept")
	default:
		return message.New("page.heading.nearest")
	}
}

func newRack(r *study.Ranking, o *study.Option) rack {
	c := rack{described: describe(r.Study, o), Criteria: gauges(o, nil), Bypass: report.Bypass(r.Study, o, report.Full), NotDesigned: report.NotDesigned}
	if o.Named() {
		c.Specification = report.About(o.Label, report.Specification(r.Study, o))
	} else if o.Standing {
		c.NotDesigned = message.New("page.not_checked")
	}
	if r.Verdict.Action == study.Build {
		c.Criteria, c.CriteriaNote = gauges(o, r.Binding(o, r.Lead())), message.Sentences(report.BindingNote, report.RowsNote(o))
		c.Estimate = report.Estimate(o)
	}
	return c
}

// options is the chapter on all other racks.
type options struct {
	Ranking          []table.Section
	Bids, Judgements []message.Value
	FishRule         message.Value // where there is no chapter on prices to hold it
	Matrices         []matrix
	Rejected         []message.Value
	Others           []described
}

func newOptions(r *study.Ranking) options {
	c := options{Ranking: report.RankingTables(r, report.Full), Bids: report.Bids(r.Study), Others: others(r)}
	given := slices.Clone(r.Named)
	if r.Existing != nil && r.Verdict.Action != study.Keep {
		given = append(given, r.Existing)
	}
	c.Matrices = matrices(given)
	for _, o := range given {
		c.Judgements = append(c.Judgements, report.About(o.Label, message.Sentences(report.Judgement(r.Study, o), report.Stops(o))))
	}
	for _, x := range r.Rejected {
		inVerdict := r.Advice.Action == study.None && asked(r, x.Closest)
		if !x.Named() && !inVerdict {
			c.Rejected = append(c.Rejected, report.Rejection(r.Study, x))
		}
	}
	return c
}

// others draws the best rack under each cost, the bids, and any that is not proven but may win.
func others(r *study.Ranking) []described {
	var list []described
	drawn := []*study.Option{r.Subject()}
	add := func(o *study.Option, title message.Value) {
		if !slices.ContainsFunc(drawn, o.Same) {
			d := describe(r.Study, o)
			if title != nil {
				d.Title = report.About(title, d.Title)
			}
			list, drawn = append(list, d), append(drawn, o)
		}
	}
	for _, o := range roles(r) {
		add(o.Option, o.Title)
	}
	for _, o := range slices.Concat(r.Named, r.Options) {
		if o.Named() || r.Experimental && !o.Rack.Family.Proven() {
			add(o, nil)
		}
	}
	return list
}

// tradeoff is the chapter on the front and the criteria's prices.
type tradeoff struct {
	Calendar report.Calendar
	Fish     []chart
	ByGap    []table.Section
	Chart    chart
	Data     pickerData
	Tables   []table.Section
}

func newTradeoff(f *front, t *study.Tradeoff, r *study.Ranking) tradeoff {
	const mostRows = 21
	prices, stride := t.Leading(), 0
	prices.ByGap, stride = thinned(prices.ByGap, mostRows)
	gaps := report.GapTable("by-gap", t, prices)
	if stride > 1 {
		gaps = gaps.Noted(message.New("page.front.thinned_gaps").With("stride", message.Count(stride)))
	}
	return tradeoff{
		Fish: fishCharts(f.voice, t, r), ByGap: report.WithFish(gaps, t, prices.ByGap), Calendar: report.NewCalendar(t.Study),
		Chart: f.Chart, Data: f.picker(r.Verdict.Option),
		Tables: []table.Section{report.FrontSummary(t), report.CriteriaTable("criteria", prices), report.WaterTable(t)},
	}
}

// sureness is the chapter on what could change the advice.
type sureness struct {
	Summary            []message.Value
	Bars               []bars
	Intervals          table.Section
	Angles             []chart
	Clogging, Duration *chart
}

func newRisk(voice *message.Voice, r *study.Risk) sureness {
	first := r.Advised
	if first.First == nil {
		first = r.Standing
	}
	intervals := report.IntervalsTable(r)
	intervals.Title = message.New("page.heading.intervals").With("cost", report.CostName(r.Lead()))
	return sureness{
		Summary:   slices.DeleteFunc(report.RiskSummary(r), func(v message.Value) bool { return v == nil }),
		Bars:      slices.Concat(intervalBars(voice, r), tornadoBars(voice, first)),
		Intervals: intervals,
		Angles:    angleCharts(voice, r.Ranking), Clogging: cloggingChart(voice, r.Ranking), Duration: durationChart(voice, r.Study),
	}
}
