package drawing

import "github.com/fishrack/fishrack/internal/message"

// onFace turns a distance along the bars and one across them into a point of the face.
func (r *rack) onFace(along, across float64) point {
	if r.spec.Posts {
		return point{along, across}
	}
	return point{across, along}
}

// face looks square at a rack, so that its bars, rows and bays have their true lengths.
// Sloped racks stand side by side; of angled ones, one stands for all.
func (r *rack) face() View {
	size := r.onFace(r.BarLength, r.RowLength)
	racks, shaft, tall := 1, r.entrances.Width, 1.0
	if r.spec.Sloped {
		racks, shaft, tall = r.channel.RackCount(), 0, 1/r.sin
	}
	end := float64(racks) * size.x
	v := View{Title: message.New("drawing.face"), grain: fit(point{end + shaft, size.y}, point{310, 125})}
	for i := range racks {
		r.grille(&v, point{float64(i) * size.x, 0})
	}
	r.levels(&v, 0, end, tall)
	if shaft > 0 {
		v.add(rectangle(bypass, point{end, 0}, point{shaft, r.channel.Depth}))
	} else if r.entrances.Width > 0 {
		first, width, step := r.entranceRow()
		depth := min(r.entrances.Depth, r.channel.Depth)
		entrance := rectangle(bypass, point{first, r.channel.Depth * tall}, point{width, -depth * tall})
		v.add(entrance.repeated(r.entrances.Count, point{step, 0}))
	}

	v.measure(below, point{}, point{size.x, 0})
	v.measure(left, point{}, point{0, size.y})
	if r.spec.Posts {
		v.divide(above, point{0, size.y}, size, r.SupportRows)
		v.divide(above, point{0, size.y}, size, r.SpacerRows)
		v.remark(message.New("drawing.bars_level").With("count", message.Count(r.barCount)))
	} else {
		v.divide(above, point{0, size.y}, size, r.Piers)
		v.divide(right, point{end, 0}, point{end, size.y}, r.SupportRows)
		v.divide(right, point{end, 0}, point{end, size.y}, r.SpacerRows)
		v.remark(message.New("drawing.bars_up").With("count", message.Count(r.barCount)))
	}
	if !r.spec.Sloped && r.channel.Freeboard > 0 {
		v.remark(message.New("drawing.freeboard").With("height", long(r.channel.Freeboard)))
	}
	return v
}

// grille draws the face of one rack, from the back to the front.
func (r *rack) grille(v *View, corner point) {
	// rows run across the bars, and ribs along them.
	rows := func(on *layer, count int, width float64) shape {
		span := r.BarLength / float64(count+1)
		first := rectangle(on, corner.plus(r.onFace(span-width/2, 0)), r.onFace(width, r.RowLength))
		return first.repeated(count, r.onFace(span, 0))
	}
	ribs := func(on *layer, count int, from, width, step float64) shape {
		first := rectangle(on, corner.plus(r.onFace(0, from)), r.onFace(r.BarLength, width))
		return first.repeated(count, r.onFace(0, step))
	}
	bay, stretch := r.RowLength/float64(r.Piers+1), r.stretch()
	v.add(
		rectangle(panel, corner, r.onFace(r.BarLength, r.RowLength)),
		ribs(piers, r.Piers, bay-r.pier/2, r.pier, bay),
		rows(supports, r.SupportRows, r.beamWidth),
		rows(spacers, r.SpacerRows, r.spacer),
		ribs(bars, r.barCount, r.firstBar()*stretch, r.Thickness*stretch, r.pitch()*stretch))
	if r.frame > 0 {
		frame := r.frame * stretch
		v.add(ribs(frames, 2, 0, frame, r.RowLength-frame))
	}
}
