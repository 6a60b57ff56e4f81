// Package risk prices racks under uncertain inputs, by seeded Monte Carlo through the kernel.
package risk

import (
	"math"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

// z90 is the 90th percentile of the standard normal distribution.
const z90 = 1.2815515655446004

// Scenario is one state of the world. Every rack meets the same one, so racks share the
// draws whose cause they share. Each field is a standard normal deviate, and the zero
// Scenario is the site as stated.
type Scenario struct {
	Clogging, Price, Flow, Civil, Steel float64
	Formula                             []float64 // by position in family.All; nil for all 0
	// Works is what each family's civil costs do apart from Civil. Where it is nil, Civil alone moves them all.
	Works []float64
}

// Draw gives the first n scenarios of a seed. Each cause has a stream under its own name,
// so that a new family or a new input leaves the others' draws as they are.
func Draw(seed uint64, n int) []Scenario {
	scenarios := make([]Scenario, n)
	deviates := func(name string, each func(s *Scenario, z float64)) {
		rng := grid.Stream(seed, "risk."+name)
		for i := range scenarios {
			each(&scenarios[i], rng.NormFloat64())
		}
	}
	for i := range scenarios {
		scenarios[i].Formula, scenarios[i].Works = make([]float64, len(family.All)), make([]float64, len(family.All))
	}
	deviates("clogging", func(s *Scenario, z float64) { s.Clogging = z })
	deviates("price", func(s *Scenario, z float64) { s.Price = z })
	deviates("flow", func(s *Scenario, z float64) { s.Flow = z })
	deviates("civil", func(s *Scenario, z float64) { s.Civil = z })
	deviates("steel", func(s *Scenario, z float64) { s.Steel = z })
	// Half the variance of a formula's error is the family's own, and half it shares with its kin.
	for f, spec := range family.All {
		half := func(s *Scenario, z float64) { s.Formula[f] += z / math.Sqrt2 }
		deviates("formula."+spec.Name, half)
		deviates("kin."+spec.Kin, half)
		deviates("works."+spec.Name, func(s *Scenario, z float64) { s.Works[f] = z })
	}
	return scenarios
}

// factor is log-normal, with its median at 1 and its 90th percentile at 1 + spread.
func factor(spread, z float64) float64 { return math.Exp(math.Log1p(spread) * z / z90) }

// effect is what a scenario does to the racks of one family.
type effect struct {
	clogging     float64 // added to each month's
	civil, steel float64 // factors on the unit costs
	year, life   float64 // factors on the energy cost: in one year, and on average over the lifetime
}

func effects(scenarios []Scenario, ranges project.Risk, of models.Family, lifetime float64) []effect {
	place, formula := family.Index(of), ranges.FormulaRange(of)
	list := make([]effect, len(scenarios))
	for i, s := range scenarios {
		lasting := factor(ranges.Price, s.Price)
		if s.Formula != nil {
			lasting *= factor(formula, s.Formula[place])
		}
		// Each family needs another cleaning machine and other works, so half of that variance is its own.
		civil := s.Civil
		if s.Works != nil {
			civil = (s.Civil + s.Works[place]) / math.Sqrt2
		}
		list[i] = effect{
			clogging: ranges.Clogging * s.Clogging / z90,
			civil:    factor(ranges.Civil, civil), steel: factor(ranges.Steel, s.Steel),
			year: lasting * factor(ranges.Flow, s.Flow),
			// Wet and dry years even out over the lifetime.
			life: lasting * factor(ranges.Flow, s.Flow/math.Sqrt(lifetime)),
		}
	}
	return list
}
