package drawing

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

// magnified is a few bars of the face, where a spacer row crosses them.
func (r *rack) magnified() View {
	const count = 5
	across := count*r.pitch() - r.Gap
	along := max(across, 3*r.spacer)
	v := View{Title: message.New("drawing.magnified"), detail: true}
	v.grain = fit(r.onFace(along, across), point{170, 105})
	acrossSide, alongSide := below, left
	if r.spec.Posts {
		acrossSide, alongSide = left, below
	}
	if r.SpacerRows > 0 {
		corner := r.onFace((along-r.spacer)/2, 0)
		v.add(rectangle(spacers, corner, r.onFace(r.spacer, across)))
		v.measure(alongSide, corner, corner.plus(r.onFace(r.spacer, 0)))
		pitch := message.Size.Brief(r.BarLength/float64(r.SpacerRows+1), 4)
		v.remark(message.New("drawing.spacers").With("pitch", pitch))
	}
	v.add(rectangle(bars, point{}, r.onFace(along, r.Thickness)).repeated(count, r.onFace(0, r.pitch())))
	v.measure(acrossSide, r.onFace(0, r.pitch()+r.Thickness), r.onFace(0, 2*r.pitch()))
	if r.spec.Staggered {
		v.remark(message.New("drawing.along_flow"))
	}
	return v
}

// barSection cuts through three neighbouring bars, beside a spacer.
func (r *rack) barSection() View {
	v := View{Title: message.New("drawing.bar_section"), detail: true}
	if r.Profile.Section == models.Ellipse {
		v.remark(message.New("drawing.ellipse").With("profile", report.ProfileName(r.Profile)))
	}
	step, bar := point{0, r.pitch()}, point{r.BarDepth, r.Thickness}
	if r.spec.Staggered {
		step.x = r.pitch() * heading(r.Angle).x / r.sin
		v.remark(message.New("drawing.stagger").With("stagger", message.Size.Rounded(step.x, 3)))
	}
	last := step.times(2) // the lower corner of the last bar's nose
	top := last.plus(point{0, r.Thickness})
	if r.SpacerRows > 0 {
		r.cutSpacer(&v, top)
	}
	v.add(rectangle(bars, point{}, bar).rounded(!r.squareBars()).repeated(3, step))
	drawn := v.bounds()
	v.grain = fit(drawn.size(), point{170, 85})
	v.arrow(point{drawn.low.x - 8*v.grain, drawn.centre().y})

	back := point{r.BarDepth, 0} // of a square bar, where the others are no longer thick
	if !r.squareBars() {
		back.x /= 2
	}
	v.measure(right, last.plus(back), top.plus(back))
	v.measure(right, back.plus(point{0, r.Thickness}), back.plus(step))
	if !r.roundBars() {
		v.measure(below, point{}, point{r.BarDepth, 0})
	}
	return v
}

// cutSpacer draws a spacer row from the first bar of a section to the top of the last, with the depth that it leaves.
func (r *rack) cutSpacer(v *View, top point) {
	front, back := r.spacerPlace()
	v.add(outline(spacers, point{front, 0}, point{back, 0}, top.plus(point{back, 0}), top.plus(point{front, 0})))
	v.measure(above, top.plus(point{front, 0}), top.plus(point{back, 0}))
	switch {
	case r.roundBars():
		v.remark(message.New("drawing.spacer_indicated"))
	case front > 0:
		v.measure(above, top, top.plus(point{front, 0}))
		v.remark(message.New("drawing.rake").With("depth", message.Size.Exact(front)))
	default:
		v.remark(message.New("drawing.no_rake"))
	}
}

// beamSection cuts through a sized beam or post.
func (r *rack) beamSection() View {
	size, tube := point{r.beamDepth, r.beamWidth}, !r.SupportShape.Box
	v := View{Title: message.New("drawing.beam_section"), detail: true, grain: fit(size, point{180, 105})}
	if r.spec.Posts {
		v.Title = message.New("drawing.post_section")
	}
	wall := physics.Wall(!tube) * r.Beam.Size
	inset := point{wall, wall}
	v.add(rectangle(supports, point{}, size).rounded(tube))
	v.add(rectangle(supports, inset, size.minus(inset.times(2))).rounded(tube))
	thickness := message.Size.Brief(wall, 3).Up()
	if tube {
		v.measure(left, point{size.x / 2, 0}, point{size.x / 2, size.y})
		v.remark(message.New("drawing.tube").With("wall", thickness))
	} else {
		v.measure(left, point{}, point{0, size.y})
		v.measure(below, point{}, point{size.x, 0})
		v.remark(message.New("drawing.box").With("wall", thickness))
	}
	if r.SupportShape.Name == models.ProfiledRow().Name {
		v.remark(message.New("drawing.fairing"))
	}
	return v
}
