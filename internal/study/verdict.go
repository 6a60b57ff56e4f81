package study

import "github.com/fishrack/fishrack/objective"

// Action is what the verdict says to do.
type Action string

// The actions.
const (
	Keep  Action = "keep"  // today's rack meets the fish criteria, and no new one has a lower lifetime cost
	Build Action = "build" // a new rack
	None  Action = "none"  // nothing that may be advised complies, or the chosen rack fails
)

// Verdict says what to do.
type Verdict struct {
	Action Action
	// Option is nil for None, unless it is a chosen rack that fails.
	Option *Option
	// Chosen is the name by which the user has chosen the rack, if they have.
	Chosen string
}

// Lead is the cost by which advice is given and criteria are priced: what a sensible owner
// would minimise, unless the user has stated another objective.
func (s *Study) Lead() objective.Objective {
	if s.Project.States("objective") {
		return s.Objective
	}
	return objective.Lifetime
}

func (r *Ranking) advice() Verdict {
	switch today := r.Existing; {
	case today != nil && today.FishCompliant() && (r.LeastLifetime == nil || !objective.Lifetime.Better(r.LeastLifetime.Design, today.Design)):
		return Verdict{Action: Keep, Option: today}
	case r.Recommended == nil:
		return Verdict{Action: None}
	case r.Lead() == objective.Energy:
		return Verdict{Action: Build, Option: r.LeastEnergy}
	default:
		return Verdict{Action: Build, Option: r.LeastLifetime}
	}
}
