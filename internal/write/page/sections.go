package page

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

// barSection cuts through three neighbouring bars.
func barSection(rack models.Rack) drawing {
	const left, top = 84.0, 18.0
	pitch, stagger := rack.Thickness+rack.Gap, 0.0
	d := drawing{Title: message.New("page.drawing.bar_section"), Caption: message.New("page.drawing.profile").With("profile", report.ProfileName(rack.Profile))}
	if rack.Profile.Section == models.Ellipse {
		d.Caption = message.New("page.drawing.ellipse").With("profile", report.ProfileName(rack.Profile))
	}
	if family.Named(rack.Family).Staggered {
		stagger = pitch / math.Tan(rack.Angle*math.Pi/180)
		d.remark(message.New("page.drawing.stagger").With("stagger", message.Size.Rounded(stagger, 3)))
	}
	scale := min(200/(rack.BarDepth+2*stagger), 95/(2*pitch+rack.Thickness))
	b, p := rack.Thickness*scale, rack.BarDepth*scale
	corner := func(i float64) point { return point{left + (2-i)*stagger*scale, top + i*pitch*scale} }
	for i := range 3 {
		if rack.Profile.Section == models.Rectangle {
			d.box("bar", corner(float64(i)), p, b)
		} else {
			d.ellipse("bar", corner(float64(i)), p, b)
		}
	}
	first, second, third := corner(0), corner(1), corner(2)
	right, bottom := first.x+p+14, third.y+b
	for _, edge := range []point{first, {first.x, first.y + b}, {second.x, second.y + b}, third} {
		d.line("guide", point{edge.x + p/2, edge.y}, point{right, edge.y})
	}
	d.down(right, first.y, first.y+b, 0)
	d.text(point{right + 10, first.y + b/2 + 5}, "start", message.Size.Exact(rack.Thickness))
	d.down(right, second.y+b, third.y, 0)
	d.text(point{right + 10, max((second.y+b+third.y)/2, first.y+b/2+18) + 5}, "start", message.Size.Exact(rack.Gap))
	bottom = max(bottom, top+32)
	if rack.Profile.Section != models.Circle {
		d.across(third.x, third.x+p, bottom+12, 0, message.Size.Exact(rack.BarDepth))
	}
	d.arrow(point{14, (top + bottom) / 2}, point{62, (top + bottom) / 2})
	d.Height = int(bottom) + 42
	return d
}

// beamSection cuts through a sized beam or post.
func beamSection(o *study.Option) drawing {
	const left, top, across = 130.0, 18.0, 95.0
	size, box := o.Geometry.Beam.Size, o.Rack.SupportShape.Box
	d := drawing{Title: message.New("page.drawing.beam_section"), Height: top + across + 42}
	if family.Named(o.Rack.Family).Posts {
		d.Title = message.New("page.drawing.post_section")
	}
	share := physics.Wall(box)
	wall, thickness := share*across, message.Size.Brief(share*size, 3).Up()
	if box {
		d.box("hollow", point{left, top}, 2*across, across)
		d.box("hollow", point{left + wall, top + wall}, 2*(across-wall), across-2*wall)
		d.across(left, left+2*across, top+across+12, 0, message.Size.Exact(2*size))
		d.Caption = message.New("page.drawing.box").With("wall", thickness)
	} else {
		d.ellipse("hollow", point{left, top}, across, across)
		d.ellipse("hollow", point{left + wall, top + wall}, across-2*wall, across-2*wall)
		d.Caption = message.New("page.drawing.tube").With("wall", thickness)
	}
	if o.Rack.SupportShape.Name == models.ProfiledRow().Name {
		d.remark(message.New("page.drawing.fairing"))
	}
	d.downLeft(left-12, top, top+across, 0, message.Size.Exact(size))
	return d
}
