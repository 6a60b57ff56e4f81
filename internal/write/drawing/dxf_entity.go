package drawing

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fishrack/fishrack/internal/message"
)

// perMetre is the file's unit, the millimetre.
const perMetre = 1000

// mostInRow keeps an absurd count of rows from filling the disk. A rack 500 m wide has fewer bars.
const mostInRow = 50_000

// tags are DXF's pairs of a group code and a value. Autodesk's DXF Reference lists the codes of each entity.
type tags struct{ bytes.Buffer }

func (t *tags) put(code int, value string)   { fmt.Fprintf(&t.Buffer, "%3d\r\n%s\r\n", code, value) }
func (t *tags) whole(code, value int)        { t.put(code, strconv.Itoa(value)) }
func (t *tags) real(code int, value float64) { t.put(code, decimal(value, 9)) }

// flat writes the x and y of a point that is given in metres.
func (t *tags) flat(code int, p point) {
	t.put(code, decimal(p.x*perMetre, 6))
	t.put(code+10, decimal(p.y*perMetre, 6))
}

func (t *tags) point(code int, p point) {
	t.flat(code, p)
	t.real(code+20, 0)
}

// block is a list of entities: the model space, or a picture that is placed in it.
type block struct {
	tags
	file   *dxfFile
	name   string
	handle string // of its BLOCK_RECORD, which owns its entities
	only   *layer // where it is not nil, the layer of all its entities
	bounds box
}

func (b *block) entity(kind string, on *layer, class string) {
	b.put(0, kind)
	b.put(5, b.file.newHandle())
	b.put(330, b.handle)
	b.put(100, "AcDbEntity")
	b.put(8, b.file.layers[cmp.Or(b.only, on)])
	if b.only != nil {
		b.whole(62, on.colour)
	}
	b.put(100, class)
}

func (b *block) shape(s shape, origin point) {
	if s.layer.colour == 0 {
		return
	}
	stride := 1 + s.count/mostInRow
	for index := 0; index < s.count; index += stride {
		points := s.at(index)
		for i, p := range points {
			points[i] = p.plus(origin)
		}
		b.bounds = b.bounds.with(points...)
		if s.form == oval {
			b.oval(s.layer, points)
		} else {
			b.polyline(s.layer, points, s.form == polygon)
		}
	}
}

func (b *block) polyline(on *layer, points []point, closed bool) {
	b.entity("LWPOLYLINE", on, "AcDbPolyline")
	b.whole(90, len(points))
	if closed {
		b.whole(70, 1)
	} else {
		b.whole(70, 0)
	}
	for _, p := range points {
		b.flat(10, p)
	}
}

func (b *block) oval(on *layer, corners []point) {
	centre, major, minor := axes(corners)
	ratio := minor.length() / major.length()
	if ratio > 1-1e-6 {
		b.entity("CIRCLE", on, "AcDbCircle")
		b.point(10, centre)
		b.put(40, decimal(major.length()*perMetre, 6))
		return
	}
	b.entity("ELLIPSE", on, "AcDbEllipse")
	b.point(10, centre)
	b.point(11, major)
	b.real(40, ratio)
	b.real(41, 0)
	b.put(42, decimal(2*math.Pi, 15))
}

// plain keeps a text from being read as CAD's codes: %%u underlines, and ^J ends a line.
func plain(text string) string {
	for strings.Contains(text, "%%") {
		text = strings.ReplaceAll(text, "%%", "% %")
	}
	return strings.NewReplacer("^", "^ ", message.Glue, " ").Replace(text)
}

// text writes a line from the left end of its base.
func (b *block) text(text string, at point, height float64) {
	b.entity("TEXT", lettering, "AcDbText")
	b.point(10, at)
	b.real(40, height*perMetre)
	b.put(1, plain(text))
	b.put(100, "AcDbText")
	width := float64(utf8.RuneCountInString(text)) * height * letterWidth / textHeight
	b.bounds = b.bounds.with(at, at.plus(point{width, height}))
}

// mark draws a dimension as plain strokes and text.
func (b *block) mark(m mark, grain float64, origin point) {
	for _, stroke := range m.strokes {
		b.shape(stroke, origin)
	}
	at := m.label.at.plus(origin)
	b.entity("TEXT", dimensions, "AcDbText")
	b.point(10, at)
	b.real(40, textHeight*grain*perMetre)
	b.put(1, m.label.text)
	b.real(50, m.label.rotation())
	b.whole(72, 1) // centred
	b.point(11, at)
	b.put(100, "AcDbText")
	b.whole(73, 2) // at half its height
}

// picture draws a whole view as plain strokes and text.
func (b *block) picture(a annotated, grain float64, origin point) {
	for _, s := range a.shapes {
		b.shape(s, origin)
	}
	for _, m := range a.marks {
		b.mark(m, grain, origin)
	}
}

func (b *block) insert(picture *block, at point, scale float64) {
	b.entity("INSERT", picture.only, "AcDbBlockReference")
	b.put(2, picture.name)
	b.point(10, at)
	for code := 41; code <= 43; code++ { // along x, y and z
		b.real(code, scale)
	}
	b.bounds = b.bounds.with(at.plus(picture.bounds.low.times(scale)), at.plus(picture.bounds.high.times(scale)))
}
