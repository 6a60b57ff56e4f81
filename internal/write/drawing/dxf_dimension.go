package drawing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// A DIMENSION is two things: the points and the style from which CAD measures and draws it afresh,
// and a block with its picture, which is shown until then. This file keeps the two alike.

// detailDecimals are those of millimetres in the details. Other views have whole millimetres.
const detailDecimals = 2

// dimensionStyle is a DIMSTYLE.
type dimensionStyle struct {
	grain    float64
	decimals int
}

func styleName(index int) string { return fmt.Sprint("FISHRACK", index+1) }

func decimalsOf(v View) int {
	if v.detail {
		return detailDecimals
	}
	return 0
}

// number writes a figure as CAD does: with the language's decimal mark, and without zeros at its end.
func (f *dxfFile) number(value float64, decimals int) string {
	return strings.Replace(decimal(value, decimals), ".", f.decimalMark(), 1)
}

func (f *dxfFile) decimalMark() string { return f.voice.Say(message.New("format.decimal")) }

func decimal(value float64, decimals int) string {
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return text
}

// override is a dimension's text, in which <> stands for what CAD measures.
func (f *dxfFile) override(d dimension) string {
	if d.spans == 1 {
		return "<>"
	}
	return fmt.Sprintf("%d × %s = <>", d.spans, f.number(d.length()*perMetre/float64(d.spans), 1))
}

func (f *dxfFile) wording(v View) wording {
	return wording{
		length: func(d dimension) string {
			measured := f.number(d.length()*perMetre, decimalsOf(v))
			if f.voice.Units == message.US {
				measured += " [" + f.number(message.Size.Convert(d.length(), message.US), decimalsOf(v)+1) + " in]"
			}
			return strings.Replace(f.override(d), "<>", measured, 1)
		},
		angle: func(degrees float64) string { return f.number(degrees, detailDecimals) + "°" },
	}
}

// dimension writes one mark of a view.
func (f *dxfFile) dimension(v View, m mark, grain float64, origin point) {
	// The kinds of dimension, and the flags that its block is its own and that its text stays where it is.
	const rotated, threePointAngle, ownBlock, textPlaced = 0, 5, 32, 128

	style := dimensionStyle{grain: grain, decimals: decimalsOf(v)}
	if !slices.Contains(f.styles, style) {
		f.styles = append(f.styles, style)
	}
	picture := f.newBlock(fmt.Sprint("*D", len(f.blocks)))
	picture.mark(m, grain, origin)

	out := f.model
	common := func(kind int, onLine point, text string) {
		out.entity("DIMENSION", dimensions, "AcDbDimension")
		out.put(2, picture.name)
		out.point(10, onLine.plus(origin))
		out.point(11, m.label.at.plus(origin))
		out.whole(70, kind|ownBlock|textPlaced)
		out.whole(71, 5) // the text is placed by its middle
		out.put(1, text)
		out.put(3, styleName(slices.Index(f.styles, style)))
	}
	if m.dimension == nil {
		foot := v.angle.foot
		common(threePointAngle, foot.plus(heading(v.angle.degrees/2).times(m.ends[0].minus(foot).length())), "<>")
		out.put(100, "AcDb3PointAngularDimension")
		out.point(13, m.ends[0].plus(origin))
		out.point(14, m.ends[1].plus(origin))
		out.point(15, foot.plus(origin))
		return
	}
	common(rotated, m.ends[1], f.override(*m.dimension))
	out.put(100, "AcDbAlignedDimension")
	out.point(13, m.dimension.from.plus(origin))
	out.point(14, m.dimension.to.plus(origin))
	out.real(50, m.label.rotation())
	out.put(100, "AcDbRotatedDimension")
}

// styleRecord writes the variables of a style, each under its name in CAD.
func (f *dxfFile) styleRecord(out *tags, s dimensionStyle) {
	const noTrailingZeros = 8
	out.real(40, s.grain*perMetre) // DIMSCALE, by which the sizes below are multiplied
	out.real(41, tickSize)         // DIMASZ
	out.real(42, 2)                // DIMEXO
	out.real(44, tickSize)         // DIMEXE
	out.real(140, textHeight)      // DIMTXT
	out.real(142, tickSize)        // DIMTSZ: ticks for arrows
	out.real(147, 2)               // DIMGAP
	out.whole(73, 0)               // DIMTIH: the text lies along the line
	out.whole(74, 0)               // DIMTOH: likewise
	out.whole(78, noTrailingZeros) // DIMZIN
	out.whole(79, 2)               // DIMAZIN: likewise for angles
	out.whole(172, 1)              // DIMTOFL: the line is drawn even if the text does not fit
	out.whole(179, detailDecimals) // DIMADEC
	out.whole(271, s.decimals)     // DIMDEC
	out.whole(279, 2)              // DIMTMOVE: the text stands apart from the line, without a leader

	out.whole(278, int(f.decimalMark()[0])) // DIMDSEP
	if f.voice.Units == message.US {
		out.put(4, " in")                                             // DIMAPOST
		out.real(143, message.Size.Convert(1.0/perMetre, message.US)) // DIMALTF
		out.whole(170, 1)                                             // DIMALT
		out.whole(171, s.decimals+1)                                  // DIMALTD
		out.whole(285, noTrailingZeros)                               // DIMALTZ
	}
}
