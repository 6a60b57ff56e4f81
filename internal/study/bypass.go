package study

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// The entrances' sizes, in m, all assumed. The least width is that of the built ones.
const (
	widthPerEntrance = 5.0
	surfaceDepth     = 0.5
	leastEntrance    = 0.3
)

// Entrances are those of the bypass, which share its flow.
type Entrances struct {
	Count        int  // of all racks
	Surface      bool // they lie at the surface; otherwise each is a shaft at a rack's downstream end
	Width, Depth float64
	Velocity     float64
	Area         float64 // of all
	LeastFlow    float64 // with which each is as wide as the narrowest built one
}

// Narrow reports whether they are narrower than any that is known to be built.
func (e Entrances) Narrow() bool { return e.Width < leastEntrance*formula.Under }

func (s *Study) entrances(of models.Family) Entrances {
	channel := s.Site.Channel
	e := Entrances{Count: channel.RackCount(), Surface: family.Named(of).Sloped, Depth: channel.Depth}
	e.Velocity, e.Area = s.evaluator.BypassEntrance(of)
	leastDepth := e.Depth
	if e.Surface {
		width, _ := channel.RackSize()
		e.Count *= int(math.Ceil(width / widthPerEntrance * formula.Under))
		// One that would be narrower than deep is square.
		e.Depth, leastDepth = min(surfaceDepth, math.Sqrt(e.Area/float64(e.Count))), leastEntrance
	}
	if e.Area > 0 {
		e.Width = e.Area / float64(e.Count) / e.Depth
	}
	e.LeastFlow = float64(e.Count) * leastEntrance * leastDepth * e.Velocity
	return e
}

// Bypass is the way past the turbine. Its loss is the same for every rack, and NaN without a head.
type Bypass struct {
	Flow, Share      float64
	EnergyLoss, Cost float64 // a year
	// WithinResidual says that its flow counts towards the residual flow.
	WithinResidual bool
	// BeyondLoss and BeyondCost hold if it does not. They are NaN where the site file says
	// which it is, or where it makes no difference.
	BeyondLoss, BeyondCost float64
	Estimate               bool // there are no river flows to tell when it spills
}

func (s *Study) bypass() (Bypass, error) {
	site, none := s.Site, math.NaN()
	b := Bypass{
		Flow: s.evaluator.BypassFlow(), WithinResidual: !site.Bypass.BeyondResidual, Estimate: !site.River.Known(),
		EnergyLoss: none, Cost: none, BeyondLoss: none, BeyondCost: none,
	}
	if b.Share = b.Flow / site.Plant.Discharge; site.Plant.Head == 0 {
		return b, nil
	}
	b.EnergyLoss, b.Cost = s.evaluator.BypassLoss()
	if s.Project.States("bypass.within_residual") || !s.LeavesWater() {
		return b, nil
	}
	beyond := *site
	beyond.Bypass.BeyondResidual = true
	evaluator, err := objective.New(&beyond)
	if err != nil {
		return b, err
	}
	if loss, cost := evaluator.BypassLoss(); loss > b.EnergyLoss*formula.Over {
		b.BeyondLoss, b.BeyondCost = loss, cost
		s.beyond = evaluator
	}
	return b, nil
}
