package drawing

import (
	"fmt"
	"math"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/report"
)

// The widths of figures on the page, in its units. Two views, or three details, fill a row.
const viewWidth, detailWidth = 420, 275

// SVG is a view in units of the page, ready for a template. Its paths have classes and no style.
type SVG struct {
	Title, Caption message.Value
	Width, Height  int
	Paths          []Path
	Labels         []Label
}

// Path is shapes of one class.
type Path struct{ Class, Data string }

// Label is a text about its middle.
type Label struct{ Text, Transform string }

// SVG lays the view out for a reader.
func (v View) SVG(voice *message.Voice) SVG {
	a := annotate(v, v.grain, wording{
		length: func(d dimension) string { return voice.Say(v.pageLabel(d)) },
		angle:  func(degrees float64) string { return voice.Say(message.Angle.Exact(degrees)) },
	})
	const margin = 4
	size := a.bounds.size().times(1 / v.grain).plus(point{2 * margin, 2 * margin})
	svg := SVG{Title: v.Title, Caption: v.Caption, Width: viewWidth, Height: int(math.Ceil(size.y))}
	if v.detail {
		svg.Title, svg.Width = report.WithUnit(v.Title, message.Size), detailWidth
	}
	svg.Width = max(svg.Width, int(math.Ceil(size.x)))
	place := func(p point) point {
		return point{(p.x-a.bounds.low.x)/v.grain + margin, (a.bounds.high.y-p.y)/v.grain + margin}
	}

	thinned := 1
	for _, s := range v.shapes {
		stride := s.stride(v.grain)
		if s.layer == bars {
			thinned = max(thinned, stride)
		}
		svg.draw(s, stride, place)
	}
	if thinned > 1 {
		svg.Caption = message.Sentences(svg.Caption,
			message.New("drawing.thinned").With("stride", message.Count(thinned)))
	}
	for _, m := range a.marks {
		for _, stroke := range m.strokes {
			svg.draw(stroke, 1, place)
		}
		at := place(m.label.at)
		transform := fmt.Sprintf("translate(%.1f %.1f)", at.x, at.y)
		if m.label.upright {
			transform += " rotate(-90)"
		}
		svg.Labels = append(svg.Labels, Label{Text: m.label.text, Transform: transform})
	}
	return svg
}

func (v View) pageLabel(d dimension) message.Value {
	switch {
	case v.detail:
		for _, size := range v.sizes {
			if math.Abs(size.Value-d.length()) < 1e-9 {
				return size.Bare()
			}
		}
		return message.Size.Exact(d.length()).Bare()
	case d.spans > 1:
		span := long(d.length() / float64(d.spans))
		return message.New("drawing.spans").With("number", message.Count(d.spans)).With("span", span)
	default:
		return long(d.length())
	}
}

// stride says one in how many of a row the page can show apart. It is 0 for parts that are too small to see.
func (s shape) stride(grain float64) int {
	const leastSize, barsApart, rowsApart = 1.5, 5, 0.5 // in units of the page
	size := extent(s.form, s.points).size()
	switch {
	case s.count == 1:
		return 1
	case (s.layer == bars || s.layer == spacers) && max(size.x, size.y) < leastSize*grain:
		return 0
	case s.layer == bars && s.count > 5:
		return int(math.Ceil(barsApart * grain / s.step.length()))
	default:
		return int(math.Ceil(rowsApart * grain / s.step.length()))
	}
}

// draw joins the shapes of one class that follow each other in one path, so that one within another is a hole.
func (svg *SVG) draw(s shape, stride int, place func(point) point) {
	if stride == 0 {
		return
	}
	var data strings.Builder
	for index := (s.count - 1) % stride / 2; index < s.count; index += stride {
		points := s.at(index)
		for i, p := range points {
			points[i] = place(p)
		}
		writePath(&data, s.form, points)
	}
	last := len(svg.Paths) - 1
	if last >= 0 && svg.Paths[last].Class == s.layer.class {
		svg.Paths[last].Data += data.String()
	} else {
		svg.Paths = append(svg.Paths, Path{Class: s.layer.class, Data: data.String()})
	}
}

func writePath(data *strings.Builder, of form, points []point) {
	short := func(x float64) float64 { return math.Round(x*100) / 100 }
	pair := func(p point) string { return fmt.Sprintf("%g %g", short(p.x), short(p.y)) }
	if of == oval {
		centre, major, minor := axes(points)
		tilt := short(math.Atan2(major.y, major.x) * 180 / math.Pi)
		half := fmt.Sprintf("A%s %g 0 0 ", pair(point{major.length(), minor.length()}), tilt)
		start := pair(centre.minus(major))
		data.WriteString("M" + start + half + pair(centre.plus(major)) + half + start + "Z")
		return
	}
	data.WriteString("M" + pair(points[0]))
	for _, p := range points[1:] {
		data.WriteString("L" + pair(p))
	}
	if of == polygon {
		data.WriteString("Z")
	}
}
