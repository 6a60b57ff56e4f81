package drawing

import (
	"fmt"
	"math"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/version"
	"github.com/fishrack/fishrack/internal/write/report"
)

// The layout of a DXF file, in units of its lettering's grain.
const (
	textHeight, titleHeight = 10, 14 // of a capital letter
	lineSpacing             = 18
	leastColumn             = 420
	gutter                  = 50
)

// cad lays views out in a DXF file, at full size and with one size of lettering.
type cad struct {
	*dxfFile
	grain float64
}

// DXF gives a file for CAD with all views of an option, at full size in millimetres.
// Without an option, the file says that there is none, so that no older drawing stays in its place.
func DXF(s *study.Study, o *study.Option, reader *message.Voice) []byte {
	voice := *reader
	voice.Currency, voice.Glued = s.Site.Economics.Currency, true
	if o == nil {
		c := cad{dxfFile: newDXF(&voice), grain: 1.0 / perMetre}
		c.paragraph(point{}, 3*leastColumn, titleHeight, report.About(report.Title(s), message.New("drawing.none")))
		return c.bytes()
	}
	sheet := New(s.Site, o)
	// A drawing for CAD is seen larger than the page's, so its lettering can be finer.
	c := cad{dxfFile: newDXF(&voice), grain: 0.6 * max(sheet.Plan.grain, sheet.Section.grain, sheet.Face.grain)}

	top := c.heading(s, o)
	top = c.row(top, c.view, sheet.Plan, sheet.Section, sheet.Face)
	c.row(top, c.detail, sheet.Details...)
	return c.bytes()
}

// heading writes what the file is of, and gives the height at which the views start.
func (c cad) heading(s *study.Study, o *study.Option) float64 {
	const width = 3 * leastColumn
	given := s.Project.Report
	var block []message.Value
	for _, text := range []string{given.Client, given.Reference, given.Author, given.Date} {
		if text != "" {
			block = append(block, message.Text(text))
		}
	}
	lines := []message.Value{report.About(report.PlainName(o), report.Specification(s, o))}
	if !o.Compliant() {
		lines = append(lines, message.New("drawing.fails").With("failures", report.Failures(o)))
	}
	lines = append(lines, message.New("drawing.full_size"),
		message.Clauses(append(block, version.Current().Program())...))

	at := c.paragraph(point{}, width, titleHeight, report.Title(s))
	for _, text := range lines {
		at = c.paragraph(at, width, textHeight, text)
	}
	return at.y - gutter*c.grain
}

// row sets views side by side, each under its title and over its caption, and gives the height of the next row.
func (c cad) row(top float64, draw func(v View, corner point) (size point), views ...View) float64 {
	x, bottom := 0.0, top
	for _, v := range views {
		corner := c.paragraph(point{x, top}, leastColumn, titleHeight, v.Title)
		corner.y -= lineSpacing * c.grain
		size := draw(v, corner)
		width := max(leastColumn, size.x/c.grain)
		end := c.paragraph(point{x, corner.y - size.y - lineSpacing*c.grain}, width, textHeight, v.Caption)
		x += (width + gutter) * c.grain
		bottom = min(bottom, end.y)
	}
	return bottom - gutter*c.grain
}

func (c cad) view(v View, corner point) (size point) {
	a := annotate(v, c.grain, c.wording(v))
	c.place(a, c.grain, corner)
	return a.bounds.size()
}

// detail draws a view at full size, where it is a speck beside the others. So it is ringed, and
// an enlarged picture of it stands beside it, as one block on a layer of its own.
func (c cad) detail(v View, corner point) (size point) {
	scale := roundScale(c.grain / v.grain * 1.5)
	if scale == 1 {
		return c.view(v, corner)
	}
	grain := c.grain / scale
	a := annotate(v, grain, c.wording(v))
	size = a.bounds.size()
	ring := max(1.1*size.length(), 30*c.grain)
	c.model.shape(rectangle(enlarged, corner, point{ring, -ring}).rounded(true), point{})
	c.place(a, grain, corner.plus(point{ring - size.x, size.y - ring}.times(0.5)))
	c.paragraph(corner.minus(point{0, ring}), leastColumn, textHeight, message.Text("1:1"))

	corner.x += ring + lineSpacing*c.grain
	picture := c.newBlock(fmt.Sprint("DETAIL", len(c.blocks)))
	picture.only = enlarged
	picture.picture(a, grain, point{-a.bounds.low.x, -a.bounds.high.y})
	c.model.insert(picture, corner, scale)
	end := c.paragraph(corner.minus(point{0, scale * size.y}), leastColumn, textHeight,
		message.New("drawing.enlarged").With("scale", message.Text(fmt.Sprint(scale))))
	return point{ring + lineSpacing*c.grain + scale*size.x, max(corner.y-end.y, ring+lineSpacing*c.grain)}
}

// roundScale gives the largest of 1, 2, 5, 10, 20 and so on that is no more than a scale.
func roundScale(scale float64) float64 {
	power := math.Pow10(int(math.Log10(max(1, scale))))
	for _, step := range []float64{5, 2} {
		if step*power <= scale {
			return step * power
		}
	}
	return power
}

// place draws a view below and to the right of a corner, with its origin on a whole millimetre.
func (c cad) place(a annotated, grain float64, corner point) {
	origin := corner.minus(point{a.bounds.low.x, a.bounds.high.y})
	origin = point{math.Round(origin.x * perMetre), math.Round(origin.y * perMetre)}.times(1.0 / perMetre)
	// From afar the bars merge into one grey area, which would hide all that is drawn before them.
	for _, wanted := range []bool{true, false} {
		for _, s := range a.shapes {
			if (s.layer == bars) == wanted {
				c.model.shape(s, origin)
			}
		}
	}
	for _, m := range a.marks {
		c.dimension(a.View, m, grain, origin)
	}
	placed := box{a.bounds.low.plus(origin), a.bounds.high.plus(origin)}
	c.views = append(c.views, namedView{name: c.voice.Say(a.Title), box: placed})
}

// paragraph writes a text below a corner, in lines of a width, and gives the corner below it.
func (c cad) paragraph(corner point, width, height float64, text message.Value) point {
	scale := height / textHeight
	for _, line := range wrap(c.voice.Say(text), int(width/scale/letterWidth)) {
		corner.y -= lineSpacing * scale * c.grain
		c.model.text(line, corner, height*c.grain)
	}
	return corner
}

// wrap breaks a text into lines of so many characters at most.
func wrap(text string, most int) []string {
	var lines []string
	var line []rune
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r <= ' ' }) {
		letters := []rune(word)
		if len(line) > 0 && len(line)+1+len(letters) > most {
			lines, line = append(lines, string(line)), nil
		} else if len(line) > 0 {
			line = append(line, ' ')
		}
		line = append(line, letters...)
		for len(line) > most {
			lines, line = append(lines, string(line[:most])), line[most:]
		}
	}
	if len(line) > 0 {
		lines = append(lines, string(line))
	}
	return lines
}
