package drawing

import "github.com/fishrack/fishrack/internal/message"

// layer holds the shapes of one kind.
type layer struct {
	class  string // in the page's style sheet, and in the catalogue, which names the layer for CAD
	colour int    // in AutoCAD's colour index; 0 for a tint, which only the page shows
	dashed bool
}

var (
	water      = &layer{class: "water"}
	walls      = &layer{class: "wall", colour: 8}
	surface    = &layer{class: "surface", colour: 5}
	drawdown   = &layer{class: "drawdown", colour: 5, dashed: true}
	panel      = &layer{class: "face", colour: 7} // a rack's outline, seen from the front or from above
	rackEdge   = &layer{class: "rack", colour: 7} // likewise, seen edge on
	bars       = &layer{class: "bar", colour: 253}
	frames     = &layer{class: "border", colour: 6}
	spacers    = &layer{class: "spacer", colour: 40}
	supports   = &layer{class: "support", colour: 20}
	piers      = &layer{class: "pier", colour: 43}
	bypass     = &layer{class: "bypass", colour: 114}
	flow       = &layer{class: "flow", colour: 150}
	dimensions = &layer{class: "dimension", colour: 7}
	lettering  = &layer{class: "lettering", colour: 7}
	enlarged   = &layer{class: "enlarged", colour: 7}
)

// cadLayers are those of every DXF file.
var cadLayers = []*layer{
	walls, surface, drawdown, panel, rackEdge, bars, frames, spacers, supports, piers, bypass, flow,
	dimensions, lettering, enlarged,
}

func (l *layer) name() message.Value { return message.New("drawing.layer." + message.Code(l.class)) }
