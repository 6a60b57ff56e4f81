package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// measuringError is that of the velocities of Raynal et al. 2013, as a share.
const measuringError = 0.1

// velocityDoubts says where the verdict on Vn and Vt/Vn hangs on how they are worked out.
func velocityDoubts(s *Subject) []message.Message {
	site := *s.Site
	site.Fish.Velocities = models.Geometric
	geometric := Of(&site, s.Rack)
	var narrow, fails, failsProjected bool
	for _, c := range []*Check{CheckNamed("normal_velocity"), CheckNamed("guidance")} {
		value, limit := c.Figures(s)
		narrow = narrow || math.Abs(Margin(value, limit, c.AtLeast)) < measuringError
		fails = fails || c.Excess(s) > 0
		failsProjected = failsProjected || c.Excess(geometric) > 0
	}
	var doubts []message.Message
	if narrow && s.Rack.Family == models.Inclined {
		doubts = append(doubts, message.New("warning.narrow_margin"))
	}
	if fails && !failsProjected {
		doubts = append(doubts, message.New("warning.measured_only"))
	}
	return doubts
}
