package drawing

import "github.com/fishrack/fishrack/internal/message"

// The channel is drawn so many units of the page upstream and downstream of the rack.
const upstream, downstream = 46, 24

// pierStub is how far a pier is drawn behind what it carries, in units of the page. Its length is not designed.
const pierStub = 14

// reach gives the ends of the piece of channel that a view shows, about a rack of some length.
func (v *View) reach(length float64) (start, end float64) {
	return -upstream * v.grain, length + downstream*v.grain
}

// levels draws the water's surface, and how far it can fall. Heights are drawn so many times as tall.
func (r *rack) levels(v *View, start, end, tall float64) {
	level := func(on *layer, depth float64) { v.add(line(on, point{start, depth * tall}, point{end, depth * tall})) }
	level(surface, r.channel.Depth)
	if r.channel.Drawdown > 0 {
		level(drawdown, r.channel.Depth-r.channel.Drawdown)
	}
}

// section starts a view of the channel from its side, with the depth and the freeboard.
func (r *rack) section(title message.Value, s slant) View {
	head := s.head()
	length, depth := head.x+r.thickness(), r.channel.Depth
	v := View{Title: title, grain: fit(point{length, r.height}, point{280, 140})}
	start, end := v.reach(length)
	v.add(rectangle(water, point{start, 0}, point{end - start, depth}), line(walls, point{start, 0}, point{end, 0}))
	if r.Piers > 0 {
		back := length + pierStub*v.grain
		v.add(outline(piers, s.foot, head, point{back, r.height}, point{back, 0}))
		v.remark(message.New("drawing.pier_outline"))
	}
	r.levels(&v, start, end, 1)
	v.arrow(point{-6 * v.grain, depth / 2})
	v.measure(left, point{start, 0}, point{start, depth})
	v.measure(right, point{end, depth}, head)
	return v
}

// longSection cuts along the channel through a sloped rack.
func (r *rack) longSection() View {
	s := r.slant(point{}, r.Angle, r.BarLength)
	v := r.section(message.New("drawing.long_section"), s)
	if r.entrances.Width > 0 {
		sill, lip := r.entranceOn(s)
		back := lip.x + 16*v.grain
		v.add(outline(bypass, sill, lip, point{back, lip.y}, point{back, sill.y}))
	}
	s.lengthwise(&v)
	s.dimension(&v)
	v.remark(message.New("drawing.rack_length").With("length", long(s.length)))
	return v
}

// entranceOn gives the lower and the upper edge of the entrances in a sloped rack.
func (r *rack) entranceOn(s slant) (sill, lip point) {
	return s.at(max(0, r.channel.Depth-r.entrances.Depth)/r.sin, 0), s.at(r.channel.Depth/r.sin, 0)
}

// crossSection cuts through an angled rack, square to it.
func (r *rack) crossSection() View {
	s := r.slant(point{}, 90, r.height)
	v := r.section(message.New("drawing.cross_section"), s)
	if r.spec.Posts {
		s.crosswise(&v)
	} else {
		s.lengthwise(&v)
	}
	return v
}

// plan starts a view of the channel from above, with its banks and its width.
func (r *rack) plan(beside float64) (v View, end float64) {
	length, width := r.Footprint+r.thickness(), r.channel.Width
	v = View{Title: message.New("drawing.plan"), grain: fit(point{length, width + beside}, point{290, 150})}
	start, end := v.reach(length)
	v.add(rectangle(water, point{start, 0}, point{end - start, width}),
		line(walls, point{start, 0}, point{end, 0}).repeated(2, point{0, width}))
	v.arrow(point{-6 * v.grain, width / 2})
	v.measure(left, point{start, 0}, point{start, width})
	v.divide(left, point{start, 0}, point{start, width}, r.channel.RackCount()-1)
	return v, end
}

// angledPlan shows angled racks. Two make a V that points downstream, and more stand side by side.
func (r *rack) angledPlan() View {
	racks, shaft, length := r.channel.RackCount(), r.entrances.Width, r.width/r.sin
	v, end := r.plan(shaft)
	for i := range racks {
		s := r.slant(point{0, float64(i) * r.width}, r.Angle, length)
		aside := shaft
		if racks == 2 && i == 1 {
			s, aside = r.slant(point{0, r.channel.Width}, -r.Angle, length), -shaft
		} else if i > 0 {
			v.add(line(walls, s.foot, point{end, s.foot.y}))
		}
		s.fromAbove(&v)
		if shaft > 0 {
			mouth := s.head()
			if racks != 2 {
				mouth.x = max(mouth.x-shaft, -upstream*v.grain)
			}
			v.add(rectangle(bypass, mouth, point{end - mouth.x, aside}))
		}
	}
	r.slant(point{}, r.Angle, length).dimension(&v)
	if racks == 2 {
		v.remark(message.New("drawing.vee").With("length", long(length)))
	} else {
		v.remark(message.New("drawing.rack_length").With("length", long(length)))
	}
	if shaft > 0 {
		count, width := message.Count(r.entrances.Count), message.Length.Rounded(shaft, 2)
		v.remark(message.New("drawing.shafts").With("count", count).With("width", width))
	}
	return v
}

// fromAbove draws an angled rack with its posts, or with its level beams and their piers.
func (s slant) fromAbove(v *View) {
	if s.spec.Posts {
		s.lengthwise(v)
		return
	}
	bay := s.length / float64(s.Piers+1)
	nose := s.at(bay, s.thickness())
	pier := rectangle(piers, nose.minus(point{0, s.pier / 2}), point{pierStub * v.grain, s.pier})
	v.add(pier.repeated(s.Piers, s.along.times(bay)))
	s.crosswise(v)
}

// slopedPlan looks down on sloped racks, which stand side by side.
func (r *rack) slopedPlan() View {
	v, end := r.plan(0)
	s := r.slant(point{}, r.Angle, r.BarLength)
	length := s.at(s.length, r.BarDepth).x
	beams, bay := s.cutBeams(), r.width/float64(r.Piers+1)
	beam := extent(beams.form, beams.points)
	for i := range r.channel.RackCount() {
		y := float64(i) * r.width
		if i > 0 {
			v.add(line(walls, point{0, y}, point{end, y}))
		}
		pier := rectangle(piers, point{0, y + bay - r.pier/2},
			point{r.Footprint + r.thickness() + pierStub*v.grain, r.pier})
		v.add(rectangle(panel, point{0, y}, point{length, r.width}), pier.repeated(r.Piers, point{0, bay}))
		v.add(rectangle(supports, point{beam.low.x, y}, point{beam.size().x, r.width}).
			repeated(beams.count, point{beams.step.x, 0}))
		v.add(rectangle(bars, point{0, y + r.firstBar()}, point{length, r.Thickness}).
			repeated(r.barCount, point{0, r.pitch()}))
		if r.frame > 0 {
			v.add(rectangle(frames, point{0, y}, point{length, r.frame}).repeated(2, point{0, r.width - r.frame}))
		}
	}
	if r.entrances.Width > 0 {
		sill, lip := r.entranceOn(s)
		first, width, step := r.entranceRow()
		v.add(rectangle(bypass, point{sill.x, first}, point{lip.x + 16*v.grain - sill.x, width}).
			repeated(r.entrances.Count, point{0, step}))
	}
	v.measure(below, s.foot, point{r.Footprint, 0})
	return v
}

// entranceRow spreads the entrances of sloped racks evenly over the channel's width.
func (r *rack) entranceRow() (first, width, step float64) {
	step = r.channel.Width / float64(r.entrances.Count)
	width = min(r.entrances.Width, step)
	return (step - width) / 2, width, step
}
