package page

import (
	"fmt"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

// The page stays small enough to mail, and its labels apart, whatever the grid and the bids.
const maxPoints, maxLimits, maxCallouts = 900, 100, 13

// front is the Pareto plot, with the options that it shows.
type front struct {
	Chart chart

	voice  *message.Voice
	shown  []*study.Option
	index  map[study.Identity]int // into shown
	limits []study.GapPrice
}

func (f *front) add(o *study.Option) {
	if _, known := f.index[o.Identity()]; !known {
		f.index[o.Identity()], f.shown = len(f.shown), append(f.shown, o)
	}
}

// newFront gives nil where the front is empty.
func newFront(voice *message.Voice, t *study.Tradeoff, r *study.Ranking) *front {
	f := &front{voice: voice, index: map[study.Identity]int{}}
	if f.limits, _ = thinned(t.Leading().ByGap, maxLimits); len(f.limits) == 0 {
		return nil
	}
	points, stride := t.Thinned(maxPoints)
	for _, o := range points {
		f.add(o)
	}
	for _, g := range f.limits {
		f.add(g.Within)
	}
	marked := markedOptions(r)
	for _, m := range marked {
		f.add(m.Option)
	}

	c := &f.Chart
	c.Title, c.Caption = message.New("page.front.title"), message.New("page.front.caption")
	if stride > 1 {
		c.remark(message.New("page.front.thinned").With("stride", message.Count(stride)))
	}
	lowest, highest := point{math.Inf(1), math.Inf(1)}, point{}
	for _, o := range f.shown {
		lowest, highest = point{min(lowest.x, o.Capital), min(lowest.y, o.EnergyCost)}, point{max(highest.x, o.Capital), max(highest.y, o.EnergyCost)}
	}
	energy := measure{voice: voice, label: report.WithUnit(message.New("cost.energy"), yearly(message.Money)), unit: message.Money}
	c.X, c.Y = padded(measured(voice, message.New("check.budget"), message.Money), lowest.x, highest.x, false), padded(energy, lowest.y, highest.y, true)
	f.plot(t)
	f.callOut(marked)
	return f
}

func costs(o *study.Option) point { return point{o.Capital, o.EnergyCost} }

func (f *front) plot(t *study.Tradeoff) {
	c := &f.Chart
	narrowest, widest := f.limits[0].Rack.Gap, f.limits[len(f.limits)-1].Rack.Gap
	colour := func(gap float64) string { return ramp((gap - narrowest) / max(widest-narrowest, 1e-12)) }
	shapes := []string{"disc", "triangle", "square", "diamond", "wedge", "cross"}
	var families []models.Family
	for i, o := range f.shown {
		m := c.mark(costs(o), "pin", "#ffffff")
		if !o.Named() && !o.Standing {
			if !slices.Contains(families, o.Rack.Family) {
				families = append(families, o.Rack.Family)
				c.Legend = append(c.Legend, entry{Text: report.Label(o), Shape: shapes[(len(families)-1)%len(shapes)], Fill: "#777777"})
			}
			m.Shape, m.Colour = shapes[slices.Index(families, o.Rack.Family)%len(shapes)], colour(o.Rack.Gap)
		}
		m.Design = i
		c.Marks = append(c.Marks, m)
	}
	samples := min(len(f.limits), 3)
	for i := range samples {
		g := f.limits[i*(len(f.limits)-1)/max(samples-1, 1)].Rack.Gap
		c.Legend = append(c.Legend, entry{Text: message.New("page.gap").With("gap", study.Gap(g)), Shape: "patch", Fill: colour(g)})
	}
	var edge []point
	for _, stair := range t.Edge(maxPoints) {
		edge = append(edge, point{stair.Capital, stair.Energy})
	}
	style := line{Path: c.path(edge), Class: "edge", Colour: "#000000", Dash: "none"}
	c.Lines, c.Legend = []line{style}, append(c.Legend, entry{Text: message.New("page.front.permitted"), Line: &style})
}

// ramp runs from yellow-green at 0 to purple at 1 through points of the viridis scale,
// which darkens steadily and so reads in grey too.
func ramp(share float64) string {
	stops := [][3]float64{{189, 223, 38}, {53, 183, 121}, {38, 130, 142}, {62, 74, 137}, {68, 1, 84}}
	along := min(max(share, 0), 1) * float64(len(stops)-1)
	i := min(int(along), len(stops)-2)
	channel := func(k int) int { return int(stops[i][k] + (along-float64(i))*(stops[i+1][k]-stops[i][k])) }
	return fmt.Sprintf("#%02x%02x%02x", channel(0), channel(1), channel(2))
}

// priced is an option's name, with whether a bid's capital is a quote.
func priced(o *study.Option) message.Value {
	switch {
	case o.Quoted():
		return report.WithUnit(report.PlainName(o), message.New("column.quoted"))
	case o.Named():
		return report.WithUnit(report.PlainName(o), message.New("page.front.estimated"))
	default:
		return report.PlainName(o)
	}
}

func markedOptions(r *study.Ranking) []role {
	marked := roles(r)
	for i, o := range r.Named {
		title := priced(o)
		if !o.Compliant() {
			title = message.New("page.picker.failing").With("design", title)
		}
		marked = append(marked, role{Option: o, Letter: message.Count(i + 1), Title: title})
	}
	return marked
}

// callOut names the marked options above the plot, and in its legend.
func (f *front) callOut(marked []role) {
	c := &f.Chart
	if len(marked) > maxCallouts {
		marked = marked[:maxCallouts]
		c.remark(message.New("page.front.more_bids"))
	}
	for _, m := range marked {
		c.callOut(costs(m.Option), m.Letter)
		c.Legend = append(c.Legend, entry{Text: m.Title, Label: m.Letter})
	}
	c.spreadCallouts(100.0 / maxCallouts)
}
