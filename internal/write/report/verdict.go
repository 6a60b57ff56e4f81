package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/objective"
)

// Advice says what to do, what it costs and what it loses. Show [Cautions] with it.
func Advice(r *study.Ranking) message.Value {
	o := r.Verdict.Option
	switch {
	case r.Verdict.Action == study.Keep:
		return message.Sentences(message.New("verdict.keep").With("rack", RackBrief(o)), loses(o), replacement(r))
	case r.Departs():
		return choiceInWords(r)
	case r.Verdict.Action == study.None:
		return noVerdict(r)
	}
	rack := rackInWords(r.Study, o)
	return message.Sentences(
		either(o.Named(),
			message.New("verdict.build_bid").With("name", o.Label).With("rack", rack),
			message.New("verdict.build").With("rack", rack)),
		capitalInWords(o), loses(o), merit(r))
}

func rackInWords(s *study.Study, o option) message.Value {
	kind, bars, rows := familyRack(o.Rack.Family), WithOpening(RackBrief(o), o), RowsInWords(o)
	if racks := s.Site.Channel.RackCount(); racks > 1 {
		return message.New("verdict.racks").With("kind", kind).With("bars", bars).
			With("racks", message.Count(racks)).With("rows", rows)
	}
	return message.New("verdict.rack").With("kind", kind).With("bars", bars).With("rows", rows)
}

func capitalInWords(o option) message.Value {
	return either(o.Quoted(),
		message.New("verdict.quoted").With("capital", Capital(o)),
		message.New("verdict.estimated").With("capital", Capital(o)))
}

// merit says why the rack is advised, and no more than was proven.
func merit(r *study.Ranking) message.Value {
	cost, years := LifetimeCost(r.Advice.Option), message.Years.Exact(r.Site.Economics.Lifetime)
	switch {
	case r.Lead() == objective.Energy:
		return message.New("verdict.least_energy").With("cost", cost).With("years", years)
	case !r.Search.Certified:
		return message.New("verdict.least_found").With("cost", cost).With("years", years)
	default:
		return message.New("verdict.least_lifetime").With("cost", cost).With("years", years)
	}
}

func loses(o option) message.Value {
	return message.New("verdict.loses").With("head", message.Size.Rounded(o.HeadLoss, rough)).
		With("energy", message.Energy.Rounded(o.EnergyLoss, rough)).With("cost", message.Money.Rounded(o.EnergyCost, rough)).
		With("range", message.Share.Brief(o.FormulaRange, rough))
}

// replacement sets the best new rack beside today's, which is kept.
func replacement(r *study.Ranking) message.Value {
	if r.LeastLifetime == nil {
		return nil
	}
	return message.New("verdict.replacement").With("years", message.Years.Exact(r.Site.Economics.Lifetime)).
		With("cost", LifetimeCost(r.Existing)).With("new", LifetimeCost(r.LeastLifetime))
}

// noVerdict says that nothing can be advised, and why.
func noVerdict(r *study.Ranking) message.Value {
	words := message.New("verdict.none")
	switch {
	case slices.ContainsFunc(r.Options, func(o option) bool { return r.Eligible(o.Rack.Family) }):
		words = message.New("verdict.none_credible")
	case len(r.Options) > 0:
		words = message.New("verdict.none_proven")
	}
	return message.Sentences(words, obstacle(r))
}

// obstacle says what stops the family that is nearest to complying, and what would mend it.
func obstacle(r *study.Ranking) message.Value {
	switch nearest := r.Nearest(); {
	case nearest == nil:
		return nil
	case nearest.Cheapest != nil:
		budget := message.Money.Exact(r.Site.Economics.Budget)
		return message.New("verdict.over_budget").With("kind", familyRack(nearest.Cheapest.Rack.Family)).
			With("capital", Capital(nearest.Cheapest).Apart(budget)).With("budget", budget)
	case nearest.Cause == study.FailsChecks:
		return message.Sentences(message.New("verdict.nearest").
			With("kind", familyRack(nearest.Closest.Rack.Family)).With("failures", Failures(nearest.Closest)), mend(nearest))
	default:
		return Rejection(r.Study, *nearest)
	}
}

// Alternative sets the advised rack beside the best under the other cost, with the payback
// of the one that loses less. It is nil where no new rack may be advised, or another is chosen.
func Alternative(r *study.Ranking) message.Value {
	if r.Recommended == nil || r.Departs() {
		return nil
	}
	step := r.Upgrade
	if r.Advice.Action == study.Keep {
		step = r.Replacement
	}
	if step == nil {
		return message.New("alternative.same")
	}
	if math.IsNaN(step.Payback) {
		return message.New("alternative.no_saving").
			With("rack", PlainName(r.LeastEnergy)).With("capital", Capital(r.LeastEnergy))
	}
	capital, saving := message.Money.Rounded(step.Capital, fine), message.Money.Rounded(step.CostSaved, rough)
	words := message.New("alternative.dearer").
		With("rack", PlainName(r.LeastEnergy)).With("capital", capital).With("saving", saving)
	if r.Advice.Option == r.LeastEnergy {
		words = message.New("alternative.cheaper").
			With("rack", PlainName(r.LeastLifetime)).With("capital", capital).With("saving", saving)
	}
	return message.Sentences(words, payback(step))
}

func payback(step *study.Step) message.Value {
	years := message.Years.Rounded(step.Payback, rough)
	switch {
	case step.Outlasts:
		return message.New("alternative.never")
	case step.Upkeep >= step.CostSaved:
		return message.New("alternative.payback_never").With("years", years)
	default:
		return message.New("alternative.payback").With("years", years)
	}
}

// Today says in a line how the existing rack stands. It is nil if there is none, or if the verdict is to keep it.
func Today(r *study.Ranking) message.Value {
	o := r.Existing
	if o == nil || r.Verdict.Action == study.Keep {
		return nil
	}
	energy := message.Energy.Rounded(o.EnergyLoss, rough)
	stands := either(o.FishCompliant(),
		message.New("today.complies").With("energy", energy).With("cost", LifetimeCost(o)),
		message.New("today.fails").With("energy", energy))
	return message.Sentences(stands, Stops(o))
}
