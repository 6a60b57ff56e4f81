package drawing

// slant is a rack seen edge on, in a plan or in a section.
type slant struct {
	*rack
	foot          point
	along, behind point // the directions of its length, and of its back
	length        float64
}

// slant sets the rack at an angle from the x axis. Its back is downstream, to the right.
func (r *rack) slant(foot point, degrees, length float64) slant {
	s := slant{rack: r, foot: foot, along: heading(degrees), behind: heading(degrees - 90), length: length}
	if degrees < 0 {
		s.behind = heading(degrees + 90)
	}
	return s
}

// at is the point so far along the rack, and so far behind its face.
func (s slant) at(along, behind float64) point {
	return s.foot.plus(s.along.times(along)).plus(s.behind.times(behind))
}

func (s slant) head() point { return s.at(s.length, 0) }

func (s slant) strip(on *layer, from, to, front, back float64) shape {
	return outline(on, s.at(from, front), s.at(to, front), s.at(to, back), s.at(from, back))
}

// evenly sets so many parts of a width at equal spans.
func (s slant) evenly(on *layer, count int, width, front, back float64) shape {
	span := s.length / float64(count+1)
	return s.strip(on, span-width/2, span+width/2, front, back).repeated(count, s.along.times(span))
}

// cutBeams gives the beams or posts in section.
func (s slant) cutBeams() shape {
	return s.evenly(supports, s.SupportRows, s.beamWidth, s.layerDepth(), s.thickness()).rounded(!s.SupportShape.Box)
}

// lengthwise shows a bar from its side, and cuts through the rows.
func (s slant) lengthwise(v *View) {
	front, back := s.spacerPlace()
	middle := (front + back) / 2 / s.stretch()
	cut := s.evenly(spacers, s.SpacerRows, s.spacer, middle-s.spacer/2, middle+s.spacer/2)
	v.add(s.cutBeams(), cut.rounded(!s.SpacerShape.Box), s.strip(rackEdge, 0, s.length, 0, s.layerDepth()))
}

// crosswise cuts through the bars, and shows the rows from their side.
func (s slant) crosswise(v *View) {
	stretch, depth := s.stretch(), s.layerDepth()
	if s.SupportRows > 0 {
		v.add(s.strip(supports, 0, s.length, depth, s.thickness()))
	}
	if s.SpacerRows > 0 {
		front, back := s.spacerPlace()
		v.add(s.strip(spacers, 0, s.length, front/stretch, back/stretch))
	}
	if s.frame > 0 {
		frame := s.frame * stretch
		v.add(s.strip(frames, 0, frame, 0, depth).repeated(2, s.along.times(s.length-frame)))
	}
	first := s.firstBar()
	bar := s.strip(bars, first, first+s.Thickness, 0, s.BarDepth)
	if s.spec.Staggered {
		nose := s.at((first+s.Thickness/2)*stretch, 0)
		bar = rectangle(bars, nose.minus(point{0, s.Thickness / 2}), point{s.BarDepth, s.Thickness})
	}
	row := bar.rounded(!s.squareBars()).repeated(s.barCount, s.along.times(s.pitch()*stretch))
	v.add(row, s.strip(rackEdge, 0, s.length, 0, depth))
}

// dimension gives the angle and the footprint.
func (s slant) dimension(v *View) {
	v.angle = &angle{foot: s.foot, degrees: s.Angle, length: s.length}
	v.measure(below, s.foot, s.head())
}
