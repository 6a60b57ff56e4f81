package page

import (
	"html/template"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// itemColours are greys for what is built, and Okabe and Ito's colours for the water.
// Neighbours differ in lightness, so that they stay apart when printed in grey. None is green, which reads as approval.
var itemColours = map[objective.Item]string{
	objective.Rack: "#3d4650", objective.BypassWorks: "#b4bcc4", objective.HeadLoss: "#0072b2",
	objective.BypassWater: "#8fd0f5", objective.Stops: "#d55e00", objective.ResidualFlow: "#f0e442",
}

// ledgerBars draws each ledger as one bar of its lines. Savings run left from zero.
type ledgerBars struct {
	Title, Caption message.Value
	X              axis
	Zero           percent
	Rows           []ledgerBar
	Legend         []segment
}

type ledgerBar struct {
	Label, Whole message.Value
	Segments     []segment
}

type segment struct {
	span
	Colour string
	Text   message.Value
}

// newLedgerBars gives nil where no ledger has a whole cost. A lone ledger needs no label.
func newLedgerBars(voice *message.Voice, labels []message.Value, ledgers []*study.Ledger) *ledgerBars {
	priced := slices.DeleteFunc(slices.Clone(ledgers), func(l *study.Ledger) bool { return !l.Priced() })
	if len(priced) == 0 {
		return nil
	}
	var low, high float64
	for _, l := range priced {
		_, from, to := stack(l)
		low, high = min(low, from), max(high, to)
	}
	b := &ledgerBars{
		Title: message.New("ledger.bar").
			With("years", message.Years.Exact(priced[0].Years)).With("unit", message.Money),
		X: newAxis(measure{voice: voice, unit: message.Money}, low, high, false),
	}
	b.Zero = b.X.at(0)
	if low < 0 {
		b.Caption = message.New("ledger.savings")
	}
	for i, l := range ledgers {
		row := ledgerBar{Label: labels[i], Whole: message.New("compare.unmet")}
		if l.Priced() {
			row.Whole, row.Segments = message.Money.Rounded(l.WholeCost, 3), b.segments(l)
		}
		b.Rows = append(b.Rows, row)
	}
	if len(ledgers) == 1 {
		b.Legend = b.Rows[0].Segments
		return b
	}
	for _, item := range study.Items {
		if slices.ContainsFunc(priced, func(l *study.Ledger) bool { return drawn(l.Line(item)) }) {
			b.Legend = append(b.Legend, segment{Colour: itemColours[item], Text: report.ItemName(item)})
		}
	}
	return b
}

func drawn(line objective.Line) bool { return line.Known() && line.LifetimeCost != 0 }

// stack gives where each line starts, and the two ends of the bar.
func stack(l *study.Ledger) (starts []float64, low, high float64) {
	starts = make([]float64, len(l.Lines))
	for i, line := range l.Lines {
		switch cost := line.LifetimeCost; {
		case cost > 0:
			starts[i] = high
			high += cost
		case cost < 0:
			starts[i] = low
			low += cost
		}
	}
	return starts, low, high
}

func (b *ledgerBars) segments(l *study.Ledger) []segment {
	var segments []segment
	starts, _, _ := stack(l)
	for i, line := range l.Lines {
		if drawn(line) {
			segments = append(segments, segment{
				span: b.X.span(starts[i], starts[i]+line.LifetimeCost), Colour: itemColours[line.Item],
				Text: report.About(report.ItemName(line.Item), message.Money.Rounded(line.LifetimeCost, 3).Bare()),
			})
		}
	}
	return segments
}

func verdictBar(voice *message.Voice, r *study.Ranking) *ledgerBars {
	return newLedgerBars(voice, []message.Value{nil}, []*study.Ledger{r.Ledger()})
}

func comparisonBars(voice *message.Voice, c *study.Comparison) *ledgerBars {
	var labels []message.Value
	for _, side := range c.Sides() {
		labels = append(labels, side.Label)
	}
	return newLedgerBars(voice, labels, report.Ledgers(c))
}

// LedgerBar gives the verdict's whole cost as a bar of its lines. It is empty where there is no whole cost.
func (p Parts) LedgerBar(r *study.Ranking) (template.HTML, error) {
	return render(p.voice, "ledger", verdictBar(p.voice, r))
}

// ComparisonBars gives a bar for the site file's own terms, and one for each position.
func (p Parts) ComparisonBars(c *study.Comparison) (template.HTML, error) {
	return render(p.voice, "ledger", comparisonBars(p.voice, c))
}

// comparison is the chapter on the positions.
type comparison struct {
	Summary  []message.Value
	Cautions []message.Value
	Bars     *ledgerBars
	Tables   []table.Section
	Warnings []message.Value
}

func newComparison(voice *message.Voice, c *study.Comparison) comparison {
	return comparison{
		Summary: report.CompareSummary(c), Cautions: report.CompareCautions(c), Bars: comparisonBars(voice, c),
		Tables: append(report.SidesTables(c), report.TermsTable(c)), Warnings: report.PositionWarnings(c),
	}
}
