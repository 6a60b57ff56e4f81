package report

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/flows/series"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

// shownGaps is how many gaps readers get; programs get all.
const shownGaps = 10

var shownShares = []float64{0, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 1}

// Flows is the answer of the flows command.
func Flows(name string, r *flows.Record) Answer {
	curve := make([]models.CurvePoint, len(shownShares))
	for i, flow := range r.Exceeded(shownShares) {
		curve[i] = models.CurvePoint{Exceedance: shownShares[i], Flow: flow}
	}
	firstGaps := gapsTable(r, r.Gaps[:min(shownGaps, len(r.Gaps))]).For(table.Reading).Noted(when(len(r.Gaps) > shownGaps,
		message.New("flow_record.more_gaps").With("shown", message.Count(shownGaps)).With("all", message.Count(len(r.Gaps)))))
	d := &table.Document{Title: message.Text(name), Subtitle: r.Summary(), Warnings: values(r.Warnings), Sections: []table.Section{
		understood(r), droppedTable(r), firstGaps, gapsTable(r, r.Gaps).For(table.Data), monthsTable(r),
		table.New("duration-curve", message.New("flow_record.curve"), curve,
			table.Num(message.New("column.time_exceeded"), message.Share, exactly, func(p models.CurvePoint) float64 { return p.Exceedance }),
			table.Num(message.New("column.flow"), message.Flow, finely, func(p models.CurvePoint) float64 { return p.Flow })),
	}}
	return answer(d, func() flowsJSON { return newFlowsJSON(r, curve, d) })
}

// stamp is a date, with the time of day if the record has values within a day.
func stamp(r *flows.Record, t time.Time) message.Value {
	return either(r.Step > 0 && r.Step < 23*time.Hour,
		message.New("flow_record.moment").With("date", message.Date(t)).With("time", message.Text(t.Format(time.TimeOnly))), message.Date(t))
}

func isoStamp(r *flows.Record, t time.Time) string {
	return english(when(r.Kind == series.Dated, stamp(r, t)))
}

func understood(r *flows.Record) table.Section {
	type fact struct{ name, value message.Value }
	var facts []fact
	add := func(name, value message.Value) { facts = append(facts, fact{name: name, value: value}) }
	count := func(name message.Value, n int) { add(name, message.Plain.Exact(float64(n))) }
	figure := func(name message.Value, f message.Figure) { add(WithUnit(name, f.Unit), f) }
	add(message.New("flow_record.its_kind"), message.New("flow_record.kind."+message.Code(r.Kind)))
	add(message.New("flow_record.format"), message.Text(r.Format))
	if r.Parameter == "" {
		add(message.New("flows.shown.quantity"), message.New("flows.shown.discharge"))
	} else {
		add(message.New("flows.shown.quantity"), message.New("flows.shown.named_discharge").With("name", message.Text(r.Parameter)))
	}
	add(message.New("flow_record.column"), message.Text(r.Column))
	add(message.New("flow_record.unit"), message.Text(r.Unit))
	if r.Station != "" {
		add(message.New("flow_record.station"), message.Text(r.Station))
	}
	if r.Kind == series.Dated {
		add(message.New("flow_record.first"), stamp(r, r.First))
		add(message.New("flow_record.last"), stamp(r, r.Last))
		figure(message.New("flow_record.step"), message.Hours.Exact(r.Step.Hours()))
		count(message.New("flow_record.gap_count"), len(r.Gaps))
	}
	count(message.New("flow_record.valid"), r.Valid)
	count(message.New("flow_record.missing"), r.Missing)
	count(message.New("flow_record.negative"), r.Negative)
	count(message.New("flows.shown.doubtful"), r.Doubtful)
	figure(message.New("flow_record.mean"), message.Flow.Rounded(r.TimeMean(), 4))
	figure(message.New("flow_record.least"), message.Flow.Rounded(r.Min, 4))
	figure(message.New("flow_record.greatest"), message.Flow.Rounded(r.Max, 4))
	return table.New("record", message.New("flow_record.title"), facts,
		table.Col(message.New("column.item"), func(f fact) message.Value { return f.name }),
		table.Col(message.New("column.value"), func(f fact) message.Value { return f.value }))
}

func droppedTable(r *flows.Record) table.Section {
	return table.New("dropped", message.New("flows.shown.dropped"), r.Dropped,
		table.Col(message.New("flows.shown.reason"), func(d series.Dropped) message.Value { return d.Reason }),
		table.Whole(message.New("flows.shown.rows"), func(d series.Dropped) int { return d.Rows }),
		table.Col(message.New("flows.shown.first_line"), func(d series.Dropped) message.Value { return message.Text(strconv.Itoa(d.Line)) }))
}

func gapsTable(r *flows.Record, gaps []series.Gap) table.Section {
	return table.New("gaps", message.New("flow_record.gaps"), gaps,
		table.Col(message.New("column.missing_from"), func(g series.Gap) message.Value { return stamp(r, g.From) }),
		table.Col(message.New("column.resumes"), func(g series.Gap) message.Value { return stamp(r, g.To) }),
		table.Num(message.New("column.duration"), message.Plain, finely, func(g series.Gap) float64 { return g.To.Sub(g.From).Hours() / 24 }).Headed(message.New("flow_record.days")))
}

func monthsTable(r *flows.Record) table.Section {
	means := r.MonthlyMeans()
	var months []time.Month
	var highest float64
	for m := time.January; m <= time.December && r.Kind == series.Dated; m++ {
		if months = append(months, m); means[m-1] > highest {
			highest = means[m-1]
		}
	}
	return table.New("months", message.New("flow_record.months"), months,
		table.Col(message.New("column.month"), func(m time.Month) message.Value { return message.Month(m) }),
		table.Num(message.New("column.mean"), message.Flow, finely, func(m time.Month) float64 { return means[m-1] }),
		table.Col(message.New("flows.shown.chart"), func(m time.Month) message.Value { return bar(means[m-1] / highest) }).For(table.Reading))
}

// bar draws a share from 0 to 1. Full and half blocks are in every console's font.
func bar(share float64) message.Text {
	const width = 30
	if !(share > 0) {
		return ""
	}
	halves := max(1, int(math.Round(2*width*share)))
	return message.Text(strings.Repeat("█", halves/2) + strings.Repeat("▌", halves%2))
}
