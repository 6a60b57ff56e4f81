package report

import (
	"math"

	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/risk"
	"github.com/fishrack/fishrack/internal/write/table"
)

type riskJSON struct {
	studyJSON
	Search      searchJSON     `json:"search"`
	Scenarios   int            `json:"scenarios"`
	Recommended *optionJSON    `json:"recommended"`
	Advised     *optionJSON    `json:"advised"`
	AdvisedBest number         `json:"advised_probability_best"`
	Options     []spreadJSON   `json:"options"`
	Rivals      []spreadJSON   `json:"advised_rivals"`
	Chosen      *spreadJSON    `json:"chosen"`
	BreakEven   *breakEvenJSON `json:"break_even"`
	Regret      *regretJSON    `json:"regret"`
	Tornado     []swingJSON    `json:"tornado"`
	Flips       []flipJSON     `json:"clogging_flips"`
}

type spreadJSON struct {
	*optionJSON
	FormulaRange number       `json:"formula_range"`
	Energy       intervalJSON `json:"energy_cost_interval"`
	Lifetime     intervalJSON `json:"lifetime_cost_interval"`
	Best         number       `json:"probability_best"`
}

func newSpreadJSON(s study.Spread) spreadJSON {
	return spreadJSON{
		optionJSON: newOptionJSON(s.Option), FormulaRange: number(s.FormulaRange),
		Energy: intervalJSON(s.Energy), Lifetime: intervalJSON(s.Lifetime), Best: number(s.Best),
	}
}

type breakEvenJSON struct {
	Name    string `json:"name"`
	PerArea number `json:"per_area"`
	Wins    number `json:"wins_below"`
}

type intervalJSON struct {
	P10 float64 `json:"p10"`
	P50 float64 `json:"p50"`
	P90 float64 `json:"p90"`
}

type regretJSON struct {
	Scenarios   int           `json:"scenarios"`
	Recommended regrettedJSON `json:"recommended"`
	Least       regrettedJSON `json:"least"`
}

type regrettedJSON struct {
	Option  *optionJSON `json:"option"`
	Mean    number      `json:"mean"`
	P90     number      `json:"p90"`
	Worst   number      `json:"worst"`
	Share   number      `json:"mean_share"`
	Optimal number      `json:"probability_optimal"`
}

type swingJSON struct {
	Key      string       `json:"key"`
	Range    number       `json:"range"`
	Origin   study.Origin `json:"origin"`
	Energy   [2]float64   `json:"energy_cost"`
	Lifetime [2]float64   `json:"lifetime_cost"`
	FlipsTo  []string     `json:"flips_to"`
}

type flipJSON struct {
	Clogging number `json:"clogging"`
	Rising   bool   `json:"rising"`
	Winner   string `json:"winner"`
}

func newRiskJSON(r *study.Risk, d *table.Document) riskJSON {
	j := riskJSON{
		studyJSON: newStudyJSON(r.Study, d), Search: newSearchJSON(r.Ranking), Scenarios: r.Scenarios, Recommended: newOptionJSON(r.Recommended),
		Options: each(r.Spreads, newSpreadJSON), Rivals: each(r.Advised.Spreads, newSpreadJSON),
		Tornado: each(r.Tornado, func(s risk.Swing) swingJSON {
			return swingJSON{Key: s.Key, Range: number(s.Range), Origin: rangeOrigin(r, s), Energy: s.EnergyCost, Lifetime: s.LifetimeCost, FlipsTo: each(flipsTo(r.Standing, s), english)}
		}),
		Flips: each(r.Flips, func(f risk.Flip) flipJSON {
			return flipJSON{Clogging: number(f.Clogging), Rising: f.Rising, Winner: r.Spreads[f.Winner].Name}
		}),
	}
	if r.Chosen != nil {
		j.Chosen = new(newSpreadJSON(*r.Chosen))
	}
	if b := r.BreakEven; b != nil {
		j.BreakEven = &breakEvenJSON{Name: b.RunnerUp.Name, PerArea: number(b.PerArea), Wins: number(stated(b.Wins))}
	}
	j.AdvisedBest = number(math.NaN())
	if r.Advised.First != nil {
		j.Advised, j.AdvisedBest = newOptionJSON(r.Advised.First), number(r.Advised.Chance)
	}
	regretted := func(r study.Regretted) regrettedJSON {
		return regrettedJSON{Option: newOptionJSON(r.Option), Mean: number(r.Mean), P90: number(r.P90), Worst: number(r.Worst), Share: number(r.Share), Optimal: number(r.Optimal)}
	}
	if r.Regret != nil {
		j.Regret = &regretJSON{Scenarios: r.Regret.Scenarios, Recommended: regretted(r.Regret.Recommended), Least: regretted(r.Regret.Least)}
	}
	return j
}
