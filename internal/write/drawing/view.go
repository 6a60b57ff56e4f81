// Package drawing draws a rack to scale, once, and writes that geometry as SVG for the page and
// as DXF for CAD.
//
// A [View] (view.go) is shapes on layers (layer.go) and the lengths that are to be dimensioned, in
// metres with y upwards. sheet.go gathers a rack's views, which are made in channel.go (plans and
// sections, from the rack seen edge on in slant.go), face.go and detail.go. annotate.go finds room
// for the dimensions at a size of lettering. svg.go and the dxf files only write down the result.
package drawing

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
)

// View is one drawing. Its labels are only figures; the words are in its title and caption.
type View struct {
	Title, Caption message.Value

	// grain is the length, in m, of one unit of the page. Lettering is about 14 units high.
	grain      float64
	detail     bool
	shapes     []shape
	dimensions []dimension
	angle      *angle
	// sizes are the rack's own, which a detail must round as the text does.
	sizes []message.Figure
}

// point is a place or a step.
type point struct{ x, y float64 }

func (p point) plus(q point) point         { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point        { return point{p.x - q.x, p.y - q.y} }
func (p point) times(factor float64) point { return point{p.x * factor, p.y * factor} }
func (p point) dot(q point) float64        { return p.x*q.x + p.y*q.y }
func (p point) length() float64            { return math.Hypot(p.x, p.y) }

// towards is the point at a share of the way to another.
func (p point) towards(q point, share float64) point { return p.plus(q.minus(p).times(share)) }

// heading is the step of length 1 at so many degrees from the x axis.
func heading(degrees float64) point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return point{cos, sin}
}

// The sides of a view.
var (
	above = point{0, 1}
	below = point{0, -1}
	left  = point{-1, 0}
	right = point{1, 0}
)

// box is an upright rectangle.
type box struct{ low, high point }

// around gives the least box that holds the points.
func around(first point, others ...point) box { return box{first, first}.with(others...) }

func (b box) with(points ...point) box {
	for _, p := range points {
		b.low = point{min(b.low.x, p.x), min(b.low.y, p.y)}
		b.high = point{max(b.high.x, p.x), max(b.high.y, p.y)}
	}
	return b
}

func (b box) size() point   { return b.high.minus(b.low) }
func (b box) centre() point { return b.low.towards(b.high, 0.5) }

func (b box) meets(other box) bool {
	return b.low.x < other.high.x && other.low.x < b.high.x && b.low.y < other.high.y && other.low.y < b.high.y
}

// form says how a shape's points are joined.
type form int

const (
	polyline form = iota
	polygon
	oval // the ellipse within a rectangle's four corners
)

// shape is an outline, or a row of equal ones.
type shape struct {
	layer  *layer
	form   form
	points []point
	count  int
	step   point // from one to the next
}

func line(on *layer, points ...point) shape {
	return shape{layer: on, form: polyline, points: points, count: 1}
}

func outline(on *layer, points ...point) shape {
	return shape{layer: on, form: polygon, points: points, count: 1}
}

func rectangle(on *layer, corner, size point) shape {
	return outline(on, corner, corner.plus(point{size.x, 0}), corner.plus(size), corner.plus(point{0, size.y}))
}

// rounded turns a rectangle into the ellipse within it, if asked to.
func (s shape) rounded(asked bool) shape {
	if asked {
		s.form = oval
	}
	return s
}

// repeated makes a row, of which the shape is the first.
func (s shape) repeated(count int, step point) shape {
	s.count, s.step = count, step
	return s
}

// at gives the points of one of a row.
func (s shape) at(index int) []point {
	points := make([]point, len(s.points))
	for i, p := range s.points {
		points[i] = p.plus(s.step.times(float64(index)))
	}
	return points
}

// axes gives the centre of an oval, and its two half-axes with the longer first.
func axes(corners []point) (centre, major, minor point) {
	major = corners[1].minus(corners[0]).times(0.5)
	minor = corners[3].minus(corners[0]).times(0.5)
	if minor.length() > major.length() {
		major, minor = minor, major
	}
	return corners[0].towards(corners[2], 0.5), major, minor
}

// extent is the least box around one outline.
func extent(of form, points []point) box {
	if of != oval {
		return around(points[0], points...)
	}
	centre, major, minor := axes(points)
	half := point{math.Hypot(major.x, minor.x), math.Hypot(major.y, minor.y)}
	return box{centre.minus(half), centre.plus(half)}
}

// add draws shapes over those that are there. It leaves out rows of none.
func (v *View) add(shapes ...shape) {
	for _, s := range shapes {
		if s.count > 0 {
			v.shapes = append(v.shapes, s)
		}
	}
}

// arrow shows the flow, from left to right, with its tip at a point.
func (v *View) arrow(tip point) {
	at := func(x, y float64) point { return tip.plus(point{x, y}.times(v.grain)) }
	v.add(outline(flow, tip, at(-9, 4), at(-9, 1), at(-32, 1), at(-32, -1), at(-9, -1), at(-9, -4)))
}

// remark adds a sentence to the caption.
func (v *View) remark(sentence message.Value) { v.Caption = message.Sentences(v.Caption, sentence) }

// bounds holds all shapes.
func (v *View) bounds() box {
	b := around(v.shapes[0].points[0])
	for _, s := range v.shapes {
		b = b.with(s.points...).with(s.at(s.count - 1)...)
	}
	return b
}

// dimension is the distance between two points along one side of a view.
type dimension struct {
	from, to point
	side     point
	spans    int // above 1 where it is given as so many equal parts
}

func (d dimension) length() float64 {
	return math.Abs(d.to.minus(d.from).dot(point{d.side.y, d.side.x}))
}

// measure dimensions a distance, unless there is none.
func (v *View) measure(side, from, to point) {
	const least = 1e-6 // m
	d := dimension{from: from, to: to, side: side, spans: 1}
	if d.length() > least {
		v.dimensions = append(v.dimensions, d)
	}
}

// divide dimensions the equal spans that so many rows leave, unless there are no rows.
func (v *View) divide(side, from, to point, rows int) {
	if rows > 0 {
		v.dimensions = append(v.dimensions, dimension{from: from, to: to, side: side, spans: rows + 1})
	}
}

// angle is that of a rack from the x axis.
type angle struct {
	foot    point
	degrees float64
	length  float64 // of the rack
}
