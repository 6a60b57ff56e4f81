package study

import (
	"context"
	"errors"
	"math"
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
	// Standing is that of the recommended rack under the objective. Its spreads also hold the best design under
	// the other one. Advised is that of the advised rack, under the leading cost.
	Standing
	Advised Standing
	// Chosen is a chosen rack that is not the advised one. Its chance is that of costing less than that.
	Chosen *Spread
	// BreakEven is nil unless a new rack is advised, and another family could take its place.
	BreakEven *BreakEven
	Regret    *Regret // nil where nothing is recommended, the space is too large, or it was not asked for
	Notes     []message.Message
}

// Standing says how firmly an option holds first place under one cost.
type Standing struct {
	By      objective.Objective
	Spreads []Spread
	// First is nil where none of them is to be built, and the rest is then empty.
	First  *Option
	Chance float64 // the share of scenarios that it wins
	// Tornado and Flips name their winners by an index into Spreads.
	Tornado []risk.Swing
	Flips   []risk.Flip
}

// Contested reports whether a bid or another family may take first place.
func (s Standing) Contested() bool {
	return slices.ContainsFunc(s.Spreads, func(rival Spread) bool {
		apart := rival.Named() || s.First.Named() || rival.Rack.Family != s.First.Rack.Family
		return rival.Option != s.First && apart && !math.IsNaN(rival.Best)
	})
}

func (s *Study) standing(
	ctx context.Context, model *risk.Model, field []*Option, first *Option, draws []risk.Scenario,
) (Standing, error) {
	candidates := s.candidates(field)
	spreads, err := s.spreads(ctx, model, field, candidates, draws)
	standing := Standing{By: model.Objective, Spreads: spreads}
	if chosen := slices.Index(field, first); chosen >= 0 && err == nil {
		standing.First, standing.Chance = first, spreads[chosen].Best
		standing.Tornado, standing.Flips = model.Tornado(candidates, chosen), model.Flips(candidates, chosen)
	}
	return standing, err
}

// spreads prices one option after another, so that the memory does not grow with their number.
func (s *Study) spreads(
	ctx context.Context, model *risk.Model, field []*Option, candidates []risk.Candidate, draws []risk.Scenario,
) ([]Spread, error) {
	spreads := make([]Spread, len(field))
	wins, err := model.Chances(candidates, draws, func(k int, costs risk.Outcomes) error {
		spreads[k] = Spread{
			Option: field[k], Energy: risk.Percentiles(costs.EnergyCost), Lifetime: risk.Percentiles(costs.LifetimeCost),
		}
		if s.Progress != nil {
			s.Progress("pricing the scenarios", int64(k+1), int64(len(field)))
		}
		return ctx.Err()
	})
	for k, share := range wins {
		spreads[k].Best = share
	}
	return spreads, err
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

// Risk prices the options in the given number of scenarios, and the whole space in the first few, which may be none.
func (r *Ranking) Risk(ctx context.Context, scenarios, regretScenarios int) (*Risk, error) {
	result := &Risk{Ranking: r, Scenarios: scenarios}
	options := Distinct(slices.Concat(r.Options, r.Rows)...)
	model := &risk.Model{Site: r.Site, Weights: r.evaluator.Weights(), Ranges: r.Project.Risk, Objective: r.Objective}
	draws := risk.Draw(r.Seed, max(scenarios, regretScenarios))
	var err error
	result.Standing, err = r.standing(ctx, model, options, r.Recommended, draws[:scenarios])
	if err != nil {
		return nil, err
	}
	leading := *model
	leading.Objective = r.Lead()
	if err := result.weighAdvice(ctx, &leading, draws[:scenarios]); err != nil {
		return nil, err
	}
	if r.Recommended == nil || regretScenarios == 0 {
		return result, ctx.Err()
	}
	return result, result.regret(ctx, model, options, draws[:regretScenarios])
}

// weighAdvice sets the advised rack against its rivals under the leading cost, and a chosen rack against it.
func (r *Risk) weighAdvice(ctx context.Context, leading *risk.Model, draws []risk.Scenario) error {
	advised := r.Advice.Option
	var err error
	r.Advised = r.Standing
	if r.Lead() != r.Objective || advised != r.Recommended {
		r.Advised, err = r.standing(ctx, leading, r.Ranking.By(r.Lead()), advised, draws)
	}
	if err != nil || r.Advice.Action != Build {
		return err
	}
	r.BreakEven, err = r.breakEven(ctx)
	if err != nil || r.Verdict.Action != Build || !r.Departs() {
		return err
	}
	pair := []*Option{advised, r.Verdict.Option}
	candidates := r.candidates(pair)
	candidates[1].Eligible = true
	spreads, err := r.spreads(ctx, leading, pair, candidates, draws)
	r.Chosen = &spreads[1]
	return err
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
