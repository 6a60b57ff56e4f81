package physics

import (
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// longBars is the length of inclined bars, in m, beyond which cleaning is in doubt. It is
// assumed; the longest of the built racks that the validation lists have 7.5 m.
const longBars = 10

// Unbuildable lists what may keep a valid new rack from being built as it is priced.
func (s *Subject) Unbuildable() []message.Message {
	var doubts []message.Message
	site, rack, g := s.Site, s.Rack, s.Geometry()
	needed, solid := g.Beam.Moment/site.Structure.AllowableStress, g.Beam.Face*g.Beam.Face*g.Beam.Face/6
	if g.Beam.Size == 0 && needed > solid*formula.Over {
		need, have := message.Modulus.Rounded(needed, 2), message.Modulus.Rounded(solid, 2)
		doubts = append(doubts, message.New("warning.weak_support").
			With("size", message.Size.Exact(g.Beam.Face)).With("needed", need.Apart(have)).With("solid", have.Apart(need)))
	}
	if g.Beam.Size > 0 && g.Beam.Size < g.Beam.Least {
		strong := rack
		strong.BeamSize = g.Beam.Least
		if Of(site, strong).Of("S") >= 1 {
			doubts = append(doubts, message.New("warning.no_room_for_beams"))
		}
	}
	flat := rack.Profile.Section != models.Circle && rack.BarDepth > 0
	if flat && rack.SpacerRows > 0 && statedSpacer(s) > rack.BarDepth/2*formula.Over {
		doubts = append(doubts, message.New("warning.deep_spacers").With("size", message.Size.Exact(g.SpacerSize)))
	}
	if (rack.SpacerRows+1)%s.SpacerStep() != 0 {
		doubts = append(doubts, message.New("warning.rows_miss_beams"))
	}
	if rack.Family == models.Inclined && g.BarLength > longBars*formula.Over {
		doubts = append(doubts, message.New("warning.long_bars").With("limit", message.Length.Exact(longBars)))
	}
	if s.Spec.Rowless {
		doubts = append(doubts, message.New("warning.cable_tension"))
	}
	return doubts
}
