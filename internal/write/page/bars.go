package page

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/risk"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/objective"
)

// bars is a chart of labelled horizontal ranges, each with a tick at its centre value.
type bars struct {
	Title, Caption message.Value
	X              axis
	Rows           []bar
}

type bar struct {
	Label  message.Value
	Range  span
	Centre percent
}

// newBars draws one cost of each row.
func newBars(voice *message.Voice, title, caption message.Value, by objective.Objective, labels []message.Value, ranges []risk.Interval) []bars {
	if len(labels) == 0 {
		return nil
	}
	low, high := math.Inf(1), 0.0
	for _, r := range ranges {
		low, high = min(low, r.P10, r.P90), max(high, r.P10, r.P90)
	}
	scale := measure{voice: voice, label: message.Money, unit: message.Money}
	if by == objective.Energy {
		scale.label = yearly(message.Money)
	}
	b := bars{Title: title, Caption: caption, X: padded(scale, low, high, false)}
	for i, r := range ranges {
		b.Rows = append(b.Rows, bar{Label: labels[i], Range: b.X.span(r.P10, r.P90), Centre: b.X.at(r.P50)})
	}
	return []bars{b}
}

func intervalBars(voice *message.Voice, r *study.Risk) []bars {
	var labels []message.Value
	var ranges []risk.Interval
	for _, s := range r.Advised.Spreads {
		label, interval := report.Label(s.Option), s.Lifetime
		if r.Lead() == objective.Energy {
			interval = s.Energy
		}
		if s.Same(r.Advice.Option) {
			label = message.New("page.range.advised").With("name", report.Label(r.Advice.Option))
		} else if s.Named() {
			label = priced(s.Option)
		}
		labels, ranges = append(labels, label), append(ranges, interval)
	}
	return newBars(voice, message.New("page.range.title").With("cost", report.CostName(r.Lead())), message.New("page.range.caption"), r.Lead(), labels, ranges)
}

func tornadoBars(voice *message.Voice, of study.Standing) []bars {
	var labels []message.Value
	var ranges []risk.Interval
	for _, s := range of.Tornado {
		ends := s.LifetimeCost
		if of.By == objective.Energy {
			ends = s.EnergyCost
		}
		labels, ranges = append(labels, s.Input), append(ranges, risk.Interval{P10: ends[0], P50: of.By.Of(of.First.Design), P90: ends[1]})
	}
	cost := report.CostName(of.By)
	charts := newBars(voice, message.New("page.tornado.title").With("cost", cost), message.New("page.tornado.caption").With("cost", cost), of.By, labels, ranges)
	for _, c := range charts {
		slices.SortStableFunc(c.Rows, func(a, b bar) int { return cmp.Compare(b.Range.Width, a.Range.Width) })
	}
	return charts
}
