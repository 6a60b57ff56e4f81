package risk

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Swing is what one input does, from its 10th to its 90th percentile, with all others as stated.
type Swing struct {
	Key                      string
	Input                    message.Value
	Range                    float64
	EnergyCost, LifetimeCost [2]float64 // of the chosen candidate
	Winners                  [2]int
	size                     float64
}

// Tornado moves each input in turn. The one that moves the chosen candidate's cost most is first.
func (m *Model) Tornado(candidates []Candidate, chosen int) []Swing {
	of, r := candidates[chosen].Rack.Family, m.Ranges
	inputs := []struct {
		key    string
		name   message.Value
		spread float64
		at     func(z float64) Scenario
	}{
		{key: "risk.formula", name: message.New("swing.formula"), spread: r.FormulaRange(of), at: func(z float64) Scenario {
			s := Scenario{Formula: make([]float64, len(family.All))}
			s.Formula[family.Index(of)] = z
			return s
		}},
		{key: "risk.clogging", name: message.New("swing.clogging"), spread: r.Clogging, at: func(z float64) Scenario { return Scenario{Clogging: z} }},
		{key: "risk.price", name: message.New("swing.price"), spread: r.Price, at: func(z float64) Scenario { return Scenario{Price: z} }},
		{key: "risk.flow", name: message.New("swing.flow"), spread: r.Flow, at: func(z float64) Scenario { return Scenario{Flow: z} }},
		{key: "risk.civil", name: message.New("swing.civil"), spread: r.Civil, at: func(z float64) Scenario { return Scenario{Civil: z} }},
		{key: "risk.steel", name: message.New("swing.steel"), spread: r.Steel, at: func(z float64) Scenario { return Scenario{Steel: z} }},
	}
	var swings []Swing
	for _, input := range inputs {
		outcomes := m.Price(candidates, []Scenario{input.at(-z90), input.at(z90)})
		own, costs := outcomes[chosen], m.Costs(outcomes[chosen])
		swings = append(swings, Swing{
			Key: input.key, Input: input.name, Range: input.spread, EnergyCost: [2]float64(own.EnergyCost), LifetimeCost: [2]float64(own.LifetimeCost),
			Winners: [2]int{m.Winner(candidates, outcomes, 0), m.Winner(candidates, outcomes, 1)}, size: math.Abs(costs[1] - costs[0]),
		})
	}
	slices.SortStableFunc(swings, func(a, b Swing) int { return cmp.Compare(b.size, a.size) })
	return swings
}

// Flip is a clogging at which another candidate takes first place.
type Flip struct {
	Clogging float64 // the mean over the year
	Rising   bool    // it lies above the site's
	Winner   int
}

// flipStep is the resolution of the search for a flip.
const flipStep = 0.001

// Flips lowers and raises the clogging of all months alike, as far as 0 and
// kernel.MaxShiftedClogging, and gives the nearest flip in each direction.
func (m *Model) Flips(candidates []Candidate, chosen int) []Flip {
	scan := *m
	scan.Ranges.Clogging = z90 // so that a scenario's deviate is its shift
	clogging := m.Site.Clogging
	var flips []Flip
	for _, reach := range []float64{-slices.Max(clogging[:]), max(0, kernel.MaxShiftedClogging-slices.Min(clogging[:]))} {
		scenarios := make([]Scenario, int(math.Ceil(math.Abs(reach)/flipStep))+1)
		for i := range scenarios {
			scenarios[i].Clogging = math.Copysign(float64(i)*flipStep, reach)
		}
		outcomes := scan.Price(candidates, scenarios)
		for i, s := range scenarios {
			if winner := m.Winner(candidates, outcomes, i); winner != chosen {
				flips = append(flips, Flip{Clogging: m.meanClogging(s.Clogging), Rising: reach > 0, Winner: winner})
				break
			}
		}
	}
	return flips
}

func (m *Model) meanClogging(shift float64) float64 {
	mean := 0.0
	for month, hours := range models.MonthHours() {
		stated := m.Site.Clogging[month]
		mean += min(max(stated+shift, 0), max(stated, kernel.MaxShiftedClogging)) * hours / models.HoursPerYear
	}
	return mean
}
