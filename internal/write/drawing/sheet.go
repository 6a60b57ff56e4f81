package drawing

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/models"
)

// Sheet is the views of one rack.
type Sheet struct {
	Plan, Section, Face View
	// Angled is that of the plan and the section which shows the rack's angle.
	Angled View
	// Details are a part of the face and, where their sizes are known, the sections of the bars and of a beam.
	Details []View
	Key     []Swatch
}

// Swatch says what one colour stands for.
type Swatch struct {
	Class string
	Text  message.Value
	Line  bool // otherwise an area
}

// New draws an option at its site.
func New(site *models.Site, o *study.Option) Sheet {
	r := newRack(site, o)
	s := Sheet{Face: r.face(), Details: []View{r.magnified()}, Key: r.key()}
	if r.spec.Sloped {
		s.Plan, s.Section = r.slopedPlan(), r.longSection()
		s.Angled = s.Section
	} else {
		s.Plan, s.Section = r.angledPlan(), r.crossSection()
		s.Angled = s.Plan
	}
	sizes := o.Sizes()
	s.Details[0].sizes = []message.Figure{sizes.Gap, sizes.Spacer}
	if r.BarDepth > 0 {
		bars := r.barSection()
		bars.sizes = []message.Figure{sizes.Gap, sizes.Thickness, sizes.BarDepth, sizes.Spacer}
		s.Details = append(s.Details, bars)
	}
	if r.Beam.Size > 0 {
		beam := r.beamSection()
		beam.sizes = []message.Figure{sizes.Beam, sizes.BoxDepth()}
		s.Details = append(s.Details, beam)
	}
	return s
}

// rack is an option with all the sizes that its views need, in m.
type rack struct {
	models.Rack
	models.Geometry
	spec      *family.Spec
	channel   models.Channel
	entrances study.Entrances

	width, height        float64 // of one rack's part of the channel
	sin                  float64 // of its angle
	barCount             int
	frame, spacer, pier  float64
	beamWidth, beamDepth float64 // along the rack, and behind the bars
}

func newRack(site *models.Site, o *study.Option) *rack {
	r := &rack{
		Rack: o.Rack, Geometry: o.Geometry, spec: family.Named(o.Rack.Family),
		channel: site.Channel, entrances: o.Entrances, sin: heading(o.Rack.Angle).y,
		barCount: o.Bars, frame: site.Structure.Frame, spacer: o.Geometry.SpacerSize,
	}
	r.width, r.height = site.Channel.RackSize()
	r.pier, _ = site.Structure.Pier()
	switch {
	case r.Beam.Size == 0: // a supplier's own section, taken to be as deep as wide
		r.beamWidth, r.beamDepth = r.Beam.Face, r.Beam.Face
	case r.SupportShape.Box:
		r.beamWidth, r.beamDepth = r.Beam.Size, 2*r.Beam.Size
	default:
		r.beamWidth, r.beamDepth = r.Beam.Size, r.Beam.Size
	}
	return r
}

func (r *rack) pitch() float64 { return r.Thickness + r.Gap }

func (r *rack) roundBars() bool  { return r.Profile.Section == models.Circle }
func (r *rack) squareBars() bool { return r.Profile.Section == models.Rectangle }

// stretch is how much longer a row is than the width over which the bars are spread. Bars that
// stand in line with the flow are pitched across the channel, while their rows run askew.
func (r *rack) stretch() float64 { return r.RowLength / r.Spread }

// firstBar is the distance from a rack's edge to its first bar. The bars stand at their true
// pitch, so the two openings at the edges share what is left.
func (r *rack) firstBar() float64 { return (r.Spread - float64(r.barCount)*r.pitch() + r.Gap) / 2 }

// spacerPlace says from where to where a spacer lies behind the bars' noses. It is flush with
// their back; round bars are too shallow for that, and pass through its middle.
func (r *rack) spacerPlace() (front, back float64) {
	if r.roundBars() {
		return (r.BarDepth - r.spacer) / 2, (r.BarDepth + r.spacer) / 2
	}
	return r.BarDepth - r.spacer, r.BarDepth
}

// layerDepth is that of the bars, square to the rack.
func (r *rack) layerDepth() float64 { return r.BarDepth / r.stretch() }

// thickness is that of the bars and the beams together.
func (r *rack) thickness() float64 { return r.layerDepth() + r.beamDepth }

func (r *rack) key() []Swatch {
	var key []Swatch
	add := func(drawn bool, l *layer, text message.Value) {
		if drawn {
			key = append(key, Swatch{Class: l.class, Text: text, Line: l == surface || l == drawdown})
		}
	}
	add(true, bars, message.New("part.bars"))
	add(r.frame > 0, frames, message.New("drawing.key.frame"))
	add(r.SpacerRows > 0, spacers, message.New("part.spacers"))
	add(r.SupportRows > 0 && r.spec.Posts, supports, message.New("part.posts"))
	add(r.SupportRows > 0 && !r.spec.Posts, supports, message.New("part.beams"))
	add(r.Piers > 0, piers, message.New("part.piers"))
	add(r.entrances.Width > 0, bypass, message.New("drawing.key.bypass"))
	add(true, surface, message.New("drawing.key.level"))
	add(r.channel.Drawdown > 0, drawdown,
		message.New("drawing.key.drawdown").With("drawdown", long(r.channel.Drawdown)))
	return key
}

// fit gives the grain at which a size fills a room on the page.
func fit(size, room point) float64 { return math.Max(size.x/room.x, size.y/room.y) }

func long(length float64) message.Value { return message.Length.Brief(length, 4) }
