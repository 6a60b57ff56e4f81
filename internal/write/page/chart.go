package page

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/report"
)

// Charts place everything in per cent of the plot area. So they stretch from a phone to
// a sheet of A4 while their lettering keeps its size.

// percent is a position, from the left or from the top.
type percent float64

func (p percent) String() string { return fmt.Sprintf("%.2f%%", float64(p)) }

type point struct{ x, y float64 }

// measure is what an axis shows, and to whom.
type measure struct {
	voice *message.Voice
	label message.Value
	unit  message.Unit
}

func measured(voice *message.Voice, name message.Value, unit message.Unit) measure {
	return measure{voice: voice, label: report.WithUnit(name, unit), unit: unit}
}

func yearly(unit message.Unit) message.Value {
	return message.New("page.axis.yearly").With("unit", unit)
}

func (m measure) shown(value float64) float64 { return m.unit.Convert(value, m.voice.Units) }

// axis is a linear scale with its ticks. It takes values in the models' units, and its ticks are round in the reader's.
type axis struct {
	measure
	Label     message.Value
	Ticks     []tick
	low, high float64 // as shown
	upward    bool
}

type tick struct {
	At    percent
	Label message.Value
}

func newAxis(m measure, low, high float64, upward bool) axis {
	low, high = m.shown(low), m.shown(high)
	if !(high-low > 1e-9*math.Abs(high)) {
		low, high = low-0.1*math.Abs(low), high+0.1*math.Abs(high)
		if high == low {
			high = 1
		}
	}
	a := axis{measure: m, Label: m.label, low: low, high: high, upward: upward}
	room := 5
	if upward {
		room = 7
	}
	ticks := roundValues(low, high, room)
	// Labels such as 1.025M would crowd their neighbours on a phone.
	if !upward && slices.ContainsFunc(ticks, func(t float64) bool { return len(message.English.Say(compact(t, high))) > len("0.25M") }) {
		ticks = roundValues(low, high, 3)
	}
	for _, t := range ticks {
		a.Ticks = append(a.Ticks, tick{At: a.place(t), Label: compact(t, high)})
	}
	return a
}

// roundValues gives the multiples of 1, 2 or 5 times a power of ten in a range: as many as there is room for, and at least two.
func roundValues(low, high float64, room int) (values []float64) {
	for power := math.Pow(10, math.Floor(math.Log10(high-low))-1); power > 0 && !math.IsInf(power, 0); power *= 10 {
		for _, step := range []float64{power, 2 * power, 5 * power} {
			var coarser []float64
			for k := math.Ceil(low/step - 1e-9); k <= high/step+1e-9; k++ {
				coarser = append(coarser, k*step)
			}
			if len(coarser) < 2 {
				return values
			}
			if values = coarser; len(values) <= room {
				return values
			}
		}
	}
	return nil
}

// padded leaves room for the marks at the ends of a range.
func padded(m measure, low, high float64, upward bool) axis {
	room := 0.05 * (high - low)
	return newAxis(m, max(0, low-room), high+room, upward)
}

func (a axis) at(value float64) percent { return a.place(a.shown(value)) }

func (a axis) place(shown float64) percent {
	share := (shown - a.low) / (a.high - a.low)
	if a.upward {
		share = 1 - share
	}
	return percent(100 * share)
}

// compact shortens the labels of an axis that runs into the thousands.
func compact(value, largest float64) message.Value {
	switch {
	case value == 0:
		return message.Count(0)
	case largest >= 2e9:
		return message.New("page.axis.billions").With("number", message.Plain.Exact(value/1e9))
	case largest >= 1e6:
		return message.New("page.axis.millions").With("number", message.Plain.Exact(value/1e6))
	case largest >= 1e4:
		return message.New("page.axis.thousands").With("number", message.Plain.Exact(value/1e3))
	default:
		return message.Plain.Exact(value)
	}
}

// chart is a plot with two axes.
type chart struct {
	Title, Caption message.Value
	X, Y           axis
	Bands          []span
	Lines          []line
	Marks          []mark
	Callouts       []callout
	Legend         []entry
	Small          bool // of the usual height, though it has callouts
}

// Description stands in for the plot where it cannot be seen.
func (c chart) Description() message.Value {
	return message.New("page.axis.description").With("title", c.Title).With("y", c.Y.Label).With("x", c.X.Label)
}

// remark adds a sentence to the caption.
func (c *chart) remark(sentence message.Value) { c.Caption = message.Sentences(c.Caption, sentence) }

// span is a stretch of a horizontal axis.
type span struct{ From, Width percent }

func (a axis) span(from, to float64) span {
	return span{From: a.at(min(from, to)), Width: a.at(max(from, to)) - a.at(min(from, to))}
}

// line is a path in a box of 100 by 100.
type line struct{ Path, Class, Colour, Dash string }

type mark struct {
	X, Y          percent
	Shape, Colour string
	Design        int // its index in the picker's data, or −1
}

// callout names a point from a strip above the plot, where labels cannot collide.
type callout struct {
	X, Y, LabelX percent
	Label        message.Value
}

func (c *chart) callOut(p point, label message.Value) {
	c.Callouts = append(c.Callouts, callout{X: c.X.at(p.x), Y: c.Y.at(p.y), Label: label})
}

// spreadCallouts sets each label above its point, and then moves them apart.
func (c *chart) spreadCallouts(apart percent) {
	slices.SortStableFunc(c.Callouts, func(a, b callout) int { return cmp.Compare(a.X, b.X) })
	edge := -apart
	for i := range c.Callouts {
		edge = max(c.Callouts[i].X, edge+apart)
		c.Callouts[i].LabelX = edge
	}
	edge = 100 + apart
	for i := range slices.Backward(c.Callouts) {
		edge = min(c.Callouts[i].LabelX, edge-apart)
		c.Callouts[i].LabelX = edge
	}
}

// entry is one item of a legend, with a sample of a line, a mark or a callout.
type entry struct {
	Text  message.Value
	Line  *line
	Shape string
	Fill  string
	Label message.Value
}

func (c *chart) path(points []point) string {
	var path strings.Builder
	for i, p := range points {
		verb := 'L'
		if i == 0 {
			verb = 'M'
		}
		fmt.Fprintf(&path, "%c%.2f %.2f", verb, float64(c.X.at(p.x)), float64(c.Y.at(p.y)))
	}
	return path.String()
}

func (c *chart) mark(p point, shape, colour string) mark {
	return mark{X: c.X.at(p.x), Y: c.Y.at(p.y), Shape: shape, Colour: colour, Design: -1}
}

// seriesStyle pairs Okabe and Ito's colours, which colour-blind readers can tell apart,
// with dashes, which survive printing in grey.
func seriesStyle(i int) line {
	colours := []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"}
	dashes := []string{"none", "9 4", "2 3", "9 3 2 3", "15 4", "5 5", "2 7", "12 3 2 3 2 3"}
	return line{Class: "series", Colour: colours[i%len(colours)], Dash: dashes[i%len(dashes)]}
}
