package study

import (
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study/risk"
	"github.com/fishrack/fishrack/objective"
)

// The default numbers of scenarios.
const (
	DefaultScenarios       = 10000
	DefaultRegretScenarios = 200
)

// maxRegretWork is about a minute of evaluations, with their floors, for one family.
const maxRegretWork = 2e9

// Risk says how sure a ranking is.
type Risk struct {
	*Ranking
	Scenarios int
	// Spreads holds the ranked options, and the best design under the other objective.
	Spreads []Spread
	// Standing is that of the recommended rack, and Advised that of the rack to build. Each is
	// empty where there is no such rack.
	Standing
	Advised Standing
	Regret  *Regret // nil where nothing is recommended, or the space is too large
	Notes   []message.Message
}

// Standing says how firmly an option holds first place under one cost.
type Standing struct {
	By     objective.Objective
	First  *Option
	Chance float64 // the share of scenarios that it wins
	// Tornado and Flips name their winners by an index into Field.
	Field   []*Option
	Tornado []risk.Swing
	Flips   []risk.Flip
}

func (s *Study) standing(model *risk.Model, field []*Option, first *Option, chances []float64) Standing {
	chosen := slices.Index(field, first)
	if chosen < 0 {
		return Standing{By: model.Objective}
	}
	candidates := s.candidates(field)
	return Standing{
		By: model.Objective, First: first, Field: field, Chance: chances[chosen],
		Tornado: model.Tornado(candidates, chosen), Flips: model.Flips(candidates, chosen),
	}
}

// chances prices one option after another, so that the memory does not grow with their number.
func (s *Study) chances(ctx context.Context, model *risk.Model, field []*Option, draws []risk.Scenario, look func(*Option, risk.Outcomes)) ([]float64, error) {
	return model.Chances(s.candidates(field), draws, func(k int, o risk.Outcomes) error {
		if look(field[k], o); s.Progress != nil {
			s.Progress("pricing the scenarios", int64(k+1), int64(len(field)))
		}
		return ctx.Err()
	})
}

// Spread is one option's costs over the scenarios.
type Spread struct {
	*Option
	Energy, Lifetime risk.Interval
	Best             float64 // the share of scenarios that it wins; NaN if it may not win
}

// Regret is the cost beyond that of the best design for each scenario, under the objective.
type Regret struct {
	Scenarios          int
	Recommended, Least Regretted
}

// Regretted is one design's regret.
type Regretted struct {
	*Option
	Mean, P90, Worst float64
	Share            float64 // the mean, over that of the best designs' cost
	Optimal          float64 // the share of scenarios in which no design is better
}

// Risk prices the options in the given number of scenarios, and the whole space in the first few.
func (r *Ranking) Risk(ctx context.Context, scenarios, regretScenarios int) (*Risk, error) {
	result := &Risk{Ranking: r, Scenarios: scenarios}
	options := slices.Clone(r.Options)
	for _, o := range r.Rows {
		if !slices.Contains(options, o) {
			options = append(options, o)
		}
	}
	model := &risk.Model{Site: r.Site, Weights: r.evaluator.Weights(), Ranges: r.Project.Risk, Objective: r.Objective}
	draws := risk.Draw(r.Seed, max(scenarios, regretScenarios))
	wins, err := r.chances(ctx, model, options, draws[:scenarios], func(o *Option, costs risk.Outcomes) {
		result.Spreads = append(result.Spreads, Spread{Option: o, Energy: risk.Percentiles(costs.EnergyCost), Lifetime: risk.Percentiles(costs.LifetimeCost)})
	})
	if err != nil {
		return nil, err
	}
	for k, share := range wins {
		result.Spreads[k].Best = share
	}
	result.Standing = r.standing(model, options, r.Recommended, wins)
	if result.Advised = result.Standing; r.Advice.Option != r.Recommended {
		leading := *model
		leading.Objective = r.Lead()
		if wins, err = r.chances(ctx, &leading, r.By(r.Lead()), draws[:scenarios], func(*Option, risk.Outcomes) {}); err != nil {
			return nil, err
		}
		result.Advised = r.standing(&leading, r.By(r.Lead()), r.Advice.Option, wins)
	}
	if r.Recommended == nil {
		return result, ctx.Err()
	}
	return result, result.regret(ctx, model, options, draws[:regretScenarios])
}

func (s *Study) candidates(options []*Option) []risk.Candidate {
	candidates := make([]risk.Candidate, len(options))
	for i, o := range options {
		candidates[i] = risk.Candidate{Design: o.Design, Quoted: o.Quoted(), Eligible: s.Advisable(o)}
	}
	return candidates
}

func (r *Risk) regret(ctx context.Context, model *risk.Model, options []*Option, draws []risk.Scenario) error {
	grids := grid.Each(r.Site, grid.Spec(r.eligibleSpace()))
	hindsight, err := model.Hindsight(ctx, grids, draws, maxRegretWork, r.progress("finding the regret"))
	if errors.Is(err, risk.ErrTooMuchWork) {
		r.Notes = append(r.Notes, message.New("warning.no_regret").With("evaluations", message.Plain.Rounded(maxRegretWork, 2)))
		return nil
	}
	if err != nil {
		return err
	}
	// The recommended design comes first, so it keeps any tie.
	rivals := slices.DeleteFunc(slices.Clone(options), func(o *Option) bool { return !r.Advisable(o) })
	for _, rack := range hindsight.Robust {
		design, err := r.grid(rack.Family).Evaluate(r.evaluator, rack)
		if err != nil {
			return err
		}
		rivals = append(rivals, r.found(design))
	}
	outcomes := model.Each(r.candidates(rivals), draws)
	for _, o := range outcomes {
		for i, cost := range model.Costs(o) {
			hindsight.Least[i] = min(hindsight.Least[i], cost)
		}
	}
	r.Regret = &Regret{Scenarios: len(draws)}
	for k, o := range outcomes {
		own := regretted(rivals[k], model.Costs(o), hindsight.Least)
		if k == 0 {
			r.Regret.Recommended = own
		}
		if k == 0 || own.Share < r.Regret.Least.Share-formula.Tolerance {
			r.Regret.Least = own
		}
	}
	return nil
}

func regretted(o *Option, costs, least []float64) Regretted {
	regrets, optimal := make([]float64, len(costs)), 0
	for i, cost := range costs {
		if cost > least[i]*(1+2*formula.Tolerance) {
			regrets[i] = cost - least[i]
		} else {
			optimal++
		}
	}
	mean := stat.Mean(regrets, nil)
	return Regretted{
		Option: o, Mean: mean, P90: risk.Percentiles(regrets).P90, Worst: slices.Max(regrets),
		Share: mean / stat.Mean(least, nil), Optimal: float64(optimal) / float64(len(costs)),
	}
}
