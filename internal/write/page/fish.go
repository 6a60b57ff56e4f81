package page

import (
	"cmp"
	"html/template"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// A chart of half a page's width has room to name so many gaps, and to draw so many. Only so many runs get charts.
const namedGaps, drawnGaps, chartedRuns = 5, 41, 4

// fishCharts gives, for each run with lengths, the cost against the share stopped and then the lengths.
// Without any, it gives the cost against the length from which the first run is stopped.
func fishCharts(voice *message.Voice, t *study.Tradeoff, r *study.Ranking) []chart {
	gaps, _ := thinned(t.Leading().ByGap, drawnGaps)
	if len(gaps) == 0 || len(t.Runs) == 0 {
		return nil
	}
	var outlays []study.Outlay
	for _, g := range gaps {
		outlays = append(outlays, t.Outlay(g.Option))
	}
	var subject *study.Outlay
	if r.Ledger() != nil {
		subject = new(r.Outlay(r.Verdict.Option))
	}
	var charts []chart
	for _, run := range t.Runs {
		if run.Lengths.Known() && len(charts) < 2*chartedRuns {
			charts = append(charts,
				gapCosts(voice, t, run, outlays, subject), lengthsChart(voice, run, outlays, subject))
		}
	}
	if charts == nil {
		charts = []chart{gapCosts(voice, t, t.Runs[0], outlays, subject)}
	}
	charts[0].remark(costLimits(outlays))
	return charts
}

// stoppedAt places a rack by the share of a run that it stops or, without lengths, by the least length.
func stoppedAt(run *study.Run, o study.Outlay) point {
	p := o.Stops(run)
	if run.Lengths.Known() {
		return point{p.Share, o.Cost}
	}
	return point{p.From, o.Cost}
}

// costsChart gives the title and the axes for the costs of some racks against what they stop.
func costsChart(voice *message.Voice, run *study.Run, outlays []study.Outlay) chart {
	low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for _, o := range outlays {
		p := stoppedAt(run, o)
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	cost := message.New("ledger.item.whole")
	if outlays[0].Ledger == nil {
		cost = message.New("cost.lifetime")
	}
	// A whole cost can be negative, where a position frees water.
	room := 0.08 * (high.y - low.y)
	c := chart{
		Title: message.New("fish.chart.costs").With("fish", run.Label), Small: true,
		X: padded(measured(voice, message.New("fish.stopped_from"), message.Body), low.x, high.x, false),
		Y: newAxis(measured(voice, cost, message.Money), low.y-room, high.y+room, true),
	}
	if run.Lengths.Known() {
		const margin = 0.04
		share := measured(voice, message.New("fish.share_stopped"), message.Share)
		c.X = newAxis(share, max(low.x-margin, -margin/4), min(high.x+margin, 1+margin/4), false)
	}
	return c
}

func costLimits(outlays []study.Outlay) message.Value {
	if outlays[0].Ledger == nil {
		return message.New("fish.chart.without_water")
	}
	var ledgers []*study.Ledger
	for _, o := range outlays {
		ledgers = append(ledgers, o.Ledger)
	}
	return report.LedgerLimits(ledgers...)
}

// gapCosts joins the best racks of the gaps, and marks the verdict's rack if there is one.
func gapCosts(
	voice *message.Voice, t *study.Tradeoff, run *study.Run, outlays []study.Outlay, subject *study.Outlay,
) chart {
	all := slices.Clone(outlays)
	if subject != nil {
		all = append(all, *subject)
	}
	c := costsChart(voice, run, all)
	c.Caption = report.Purchase(t.Leading(), run)
	style := seriesStyle(0)
	var points []point
	extrapolated := false
	for _, o := range outlays {
		shape := "disc"
		if o.Stops(run).Extrapolated {
			shape, extrapolated = "hoop", true
		}
		points = append(points, stoppedAt(run, o))
		c.Marks = append(c.Marks, c.mark(stoppedAt(run, o), shape, style.Colour))
	}
	style.Class, style.Path = "edge", c.path(points)
	c.Lines = []line{style}
	c.Legend = []entry{
		{Text: message.New("fish.chart.gap").With("unit", message.Size), Shape: "disc", Fill: style.Colour},
	}
	if extrapolated {
		c.Legend = append(c.Legend, entry{Text: message.New("fish.extrapolated"), Shape: "hoop", Fill: style.Colour})
	}
	if subject != nil {
		const colour = "#e69f00"
		c.Marks = append(c.Marks, c.mark(stoppedAt(run, *subject), "pin", colour))
		c.Legend = append(c.Legend, entry{Text: message.New("fish.chart.subject"), Shape: "pin", Fill: colour})
	}
	c.nameGaps(voice, outlays, func(o study.Outlay) point { return stoppedAt(run, o) })
	return c
}

// nameGaps calls out the two ends, and as many gaps between them as have room above their own places.
func (c *chart) nameGaps(voice *message.Voice, outlays []study.Outlay, at func(study.Outlay) point) {
	label := func(o study.Outlay) message.Value {
		return message.Size.Brief(o.Rack.Gap, 3).Converted(study.Narrower).Bare()
	}
	const margin, perDigit = 4, 2.5
	var apart percent
	for _, o := range outlays {
		apart = max(apart, margin+perDigit*percent(len(voice.Say(label(o)))))
	}
	last := len(outlays) - 1
	room := math.Abs(float64(c.X.at(at(outlays[last]).x) - c.X.at(at(outlays[0]).x)))
	steps := namedGaps - 1
	for steps > 1 && room < float64(steps)*float64(apart) {
		steps /= 2
	}
	steps = min(steps, last)
	for i := range steps + 1 {
		o := outlays[i*last/max(steps, 1)]
		c.callOut(at(o), label(o))
	}
	c.spreadCallouts(apart)
}

// lengthsChart is a histogram of a run, with a line where each gap starts to stop it.
func lengthsChart(voice *message.Voice, run *study.Run, outlays []study.Outlay, subject *study.Outlay) chart {
	span := run.Lengths.Span()
	for _, o := range outlays {
		from := o.Stops(run).From
		span.Min, span.Max = min(span.Min, from), max(span.Max, from)
	}
	edges := classEdges(voice, span.Min, span.Max)
	outline, tallest := []point{{edges[0], 0}}, 0.0
	for i, edge := range edges[1:] {
		share := run.Lengths.ShareFrom(edges[i]) - run.Lengths.ShareFrom(edge)
		outline = append(outline, point{edges[i], share}, point{edge, share}, point{edge, 0})
		tallest = max(tallest, share)
	}
	top, last := 1.1*tallest, edges[len(edges)-1]
	c := chart{
		Title: message.New("fish.chart.lengths").With("fish", run.Label), Small: true,
		Caption: message.New("fish.chart.sample").With("sample", report.Sample(run)),
		X:       newAxis(measured(voice, message.New("fish.chart.length"), message.Body), edges[0], last, false),
		Y:       newAxis(measured(voice, message.New("fish.chart.in_class"), message.Share), 0, top, true),
	}
	c.Lines = []line{{Path: c.path(outline) + "Z", Class: "classes"}}
	published := line{Class: "edge", Colour: "#0072b2", Dash: "none"}
	beyond := line{Class: "edge", Colour: "#0072b2", Dash: "3 3"}
	for _, o := range outlays {
		p, style := o.Stops(run), &published
		if p.Extrapolated {
			style = &beyond
		}
		style.Path += c.path([]point{{p.From, 0}, {p.From, top}})
	}
	c.Lines = append(c.Lines, published, beyond)
	c.Legend = []entry{{Text: message.New("fish.chart.threshold").With("unit", message.Size), Line: &published}}
	if beyond.Path != "" {
		c.Legend = append(c.Legend, entry{Text: message.New("fish.extrapolated"), Line: &beyond})
	}
	if subject != nil {
		c.Bands = append(c.Bands, c.X.span(min(max(subject.Stops(run).From, edges[0]), last), last))
		c.Legend = append(c.Legend, entry{Text: message.New("fish.chart.stopped"), Shape: "patch", Fill: "#c4e3d6"})
	}
	c.nameGaps(voice, outlays, func(o study.Outlay) point { return point{o.Stops(run).From, top} })
	return c
}

// classEdges parts a range of lengths into classes that are round in the reader's unit, with room at both ends.
func classEdges(voice *message.Voice, low, high float64) []float64 {
	const mostClasses = 16
	low, high = message.Body.Convert(low, voice.Units), message.Body.Convert(high, voice.Units)
	round := roundValues(low, max(high, 1.2*low), mostClasses)
	step := round[1] - round[0]
	var edges []float64
	for k := max(0, math.Ceil(low/step-1e-9)-1); k <= math.Floor(high/step+1e-9)+1; k++ {
		edges = append(edges, message.Body.Restore(k*step, voice.Units))
	}
	return edges
}

// sideCosts sets the sides' costs against what their racks stop. It is nil without a run, or a side that has a ledger.
func sideCosts(voice *message.Voice, comparison *study.Comparison) *chart {
	var sides []*study.Side
	var outlays []study.Outlay
	var run *study.Run
	for _, side := range comparison.Sides() {
		if side.Ledger != nil && len(sides) < maxCallouts {
			sides, outlays = append(sides, side), append(outlays, side.Outlay(side.Ledger.Option))
			run = cmp.Or(run, report.LeadingRun(side.Runs))
		}
	}
	if run == nil {
		return nil
	}
	c := costsChart(voice, run, outlays)
	if run.Lengths.Known() {
		c.Caption = message.New("fish.chart.sample").With("sample", report.Sample(run))
	}
	for i, side := range sides {
		at, number := stoppedAt(run, outlays[i]), message.Count(i+1)
		name := message.Commas[message.Value](side.Label, study.Gap(outlays[i].Rack.Gap))
		shape := "disc"
		if outlays[i].Stops(run).Extrapolated {
			shape, name = "hoop", report.WithUnit(name, message.New("fish.extrapolated"))
		}
		c.Marks = append(c.Marks, c.mark(at, shape, seriesStyle(0).Colour))
		c.Legend = append(c.Legend, entry{Text: name, Label: number})
		c.callOut(at, number)
	}
	c.spreadCallouts(100.0 / maxCallouts)
	return &c
}

// FishPrices gives the sides' whole costs against the fish that they stop. It may be empty.
// Show [report.FishRule] once beside it.
func (p Parts) FishPrices(c *study.Comparison) (template.HTML, error) {
	costs := sideCosts(p.voice, c)
	if costs == nil {
		return "", nil
	}
	return render(p.voice, "chart", costs)
}

// FishByGap gives charts of the cost of each gap against the fish that it stops, and of their lengths.
// The first, if there is any, is one of costs. Show [report.FishRule] once beside them.
func (p Parts) FishByGap(t *study.Tradeoff, r *study.Ranking) ([]template.HTML, error) {
	var charts []template.HTML
	for _, c := range fishCharts(p.voice, t, r) {
		html, err := render(p.voice, "chart", c)
		if err != nil {
			return nil, err
		}
		charts = append(charts, html)
	}
	return charts, nil
}

// Calendar gives the runs' months against the bypass and the stops. It is empty without runs.
func (p Parts) Calendar() (template.HTML, error) {
	return render(p.voice, "calendar", report.NewCalendar(p.study))
}
