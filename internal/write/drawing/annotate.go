package drawing

import (
	"slices"
	"unicode/utf8"
)

// The sizes of dimensions, in units of the page.
const (
	letterWidth, letterHeight = 9, 17 // of the room that a character takes in a wide font
	firstLane, nextLane       = 11, 25
	labelOffset               = 12 // from a dimension's line to the middle of its label
	tickSize                  = 3
	mostTicks                 = 30 // of the spans of one dimension
)

// label is a text, placed by its middle.
type label struct {
	text    string
	at      point
	upright bool // it reads from bottom to top
}

func (l label) room(grain float64) box {
	half := point{float64(letterWidth*utf8.RuneCountInString(l.text) + 4), letterHeight}.times(grain / 2)
	if l.upright {
		half = point{half.y, half.x}
	}
	return box{l.at.minus(half), l.at.plus(half)}
}

// rotation is in degrees, anticlockwise.
func (l label) rotation() float64 {
	if l.upright {
		return 90
	}
	return 0
}

// mark is a dimension or an angle that has found its place.
type mark struct {
	dimension *dimension // nil for the angle
	label     label
	ends      [2]point // of the dimension's line, or of the angle's arc
	strokes   []shape
}

// annotated is a view with its marks.
type annotated struct {
	View
	marks  []mark
	bounds box // of the shapes and the marks
}

// wording gives the labels of one medium.
type wording struct {
	length func(dimension) string
	angle  func(degrees float64) string
}

// annotate sets each dimension beside the shapes, in the nearest lane where it meets no other.
func annotate(v View, grain float64, words wording) annotated {
	drawn := v.bounds()
	a := annotated{View: v, bounds: drawn}
	if v.angle != nil {
		a.add(v.angle.mark(words.angle(v.angle.degrees), grain), grain)
	}
	for _, d := range v.dimensions {
		edge := max(drawn.low.dot(d.side), drawn.high.dot(d.side))
		for lane := float64(firstLane); ; lane += nextLane {
			m := d.mark(words.length(d), edge+lane*grain, grain)
			if !slices.ContainsFunc(a.marks, func(other mark) bool { return m.meets(other, grain) }) {
				a.add(m, grain)
				break
			}
		}
	}
	return a
}

func (a *annotated) add(m mark, grain float64) {
	room := m.label.room(grain)
	a.marks = append(a.marks, m)
	a.bounds = a.bounds.with(room.low, room.high)
	for _, stroke := range m.strokes {
		a.bounds = a.bounds.with(stroke.points...)
	}
}

// meets reports whether two labels overlap, or two lines do more than join at their ends.
func (m mark) meets(other mark, grain float64) bool {
	if m.label.room(grain).meets(other.label.room(grain)) {
		return true
	}
	return other.dimension != nil && m.dimension.side == other.dimension.side && m.lane(grain).meets(other.lane(grain))
}

// lane is a thin box about a dimension's line, short of its ends.
func (m mark) lane(grain float64) box {
	const short = 0.01
	aside := m.dimension.side.times(grain)
	return around(m.ends[0].towards(m.ends[1], short).minus(aside), m.ends[1].towards(m.ends[0], short).plus(aside))
}

// mark draws a dimension whose line lies so far towards its side.
func (d dimension) mark(text string, offset, grain float64) mark {
	m := mark{dimension: &d}
	tick := point{tickSize, tickSize}.times(grain)
	for i, measured := range []point{d.from, d.to} {
		end := measured.plus(d.side.times(offset - measured.dot(d.side)))
		extension := line(dimensions, measured.plus(d.side.times(2*grain)), end.plus(d.side.times(tickSize*grain)))
		m.ends[i] = end
		m.strokes = append(m.strokes, extension, line(dimensions, end.minus(tick), end.plus(tick)))
	}
	m.strokes = append(m.strokes, line(dimensions, m.ends[0], m.ends[1]))
	if d.spans > 1 && d.spans <= mostTicks {
		step := m.ends[1].minus(m.ends[0]).times(1 / float64(d.spans))
		first, aside := m.ends[0].plus(step), d.side.times(tickSize*grain)
		m.strokes = append(m.strokes, line(dimensions, first.minus(aside), first.plus(aside)).repeated(d.spans-1, step))
	}
	middle := m.ends[0].towards(m.ends[1], 0.5)
	m.label = label{text: text, at: middle.plus(d.side.times(labelOffset * grain)), upright: d.side.y == 0}
	return m
}

// mark draws the angle where the wedge behind the rack is tall enough for its label.
func (a angle) mark(text string, grain float64) mark {
	const pieces = 16
	along := heading(a.degrees)
	radius := min(max(38, 36*along.x/along.y)*grain, 230*grain, a.length)
	arc := make([]point, pieces+1)
	for i := range arc {
		arc[i] = a.foot.plus(heading(a.degrees * float64(i) / pieces).times(radius))
	}
	m := mark{label: label{text: text}, ends: [2]point{arc[0], arc[pieces]}, strokes: []shape{line(dimensions, arc...)}}
	m.label.at = arc[0].plus(m.label.room(grain).high).plus(point{4, 2}.times(grain))
	return m
}
