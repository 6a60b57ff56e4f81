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
	projected := *s.Site
	projected.Fish.Velocities = models.Geometric
	geometric := *s
	geometric.Site = &projected
	var narrow, fails, failsProjected bool
	for _, c := range []*Check{CheckNamed("normal_velocity"), CheckNamed("guidance")} {
		narrow = narrow || math.Abs(Margin(c.Value(s), c.Limit(s), c.AtLeast)) < measuringError
		fails, failsProjected = fails || c.Excess(s) > 0, failsProjected || c.Excess(&geometric) > 0
	}
	var doubts []message.Message
	if narrow && s.Family == models.Inclined {
		doubts = append(doubts, message.New("warning.narrow_margin"))
	}
	if fails && !failsProjected {
		doubts = append(doubts, message.New("warning.measured_only"))
	}
	return doubts
}
