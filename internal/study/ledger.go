package study

import (
	"math"

	"github.com/fishrack/fishrack/objective"
)

// Items are those of every ledger, in its order.
var Items = []objective.Item{
	objective.Rack, objective.BypassWorks, objective.HeadLoss,
	objective.BypassWater, objective.Stops, objective.ResidualFlow,
}

// Whole names the sum of a ledger's lines.
const Whole objective.Item = "whole"

// Ledger is the whole cost of one rack under a study's terms.
type Ledger struct {
	*objective.Ledger
	Option *Option
	Years  float64
	// Otherwise is the whole cost if the bypass flow does not count towards the residual flow.
	// It is NaN where the site file says which it is, or where that makes no difference.
	Otherwise float64
	// Estimate says that the water is priced without river flows.
	Estimate bool
}

// Priced reports whether there is a whole cost, which takes a ledger and the plant's head.
func (l *Ledger) Priced() bool { return l != nil && !math.IsNaN(l.WholeCost) }

// Line gives an item's line.
func (l *Ledger) Line(item objective.Item) objective.Line {
	for _, line := range l.Lines {
		if line.Item == item {
			return line
		}
	}
	return objective.Line{Item: item}
}

// Sum adds up the lines that are known. Without a head, all of it but the capital is NaN.
func (l *Ledger) Sum() objective.Line {
	sum := objective.Line{Item: Whole, LifetimeCost: l.WholeCost}
	for _, line := range l.Lines {
		if line.Known() {
			sum.Capital += line.Capital
			sum.EnergyLoss += line.EnergyLoss
			sum.YearlyCost += line.YearlyCost
		}
	}
	if !l.Priced() {
		sum.EnergyLoss, sum.YearlyCost = math.NaN(), math.NaN()
	}
	return sum
}

// Largest gives the line of the highest lifetime cost.
func (l *Ledger) Largest() objective.Line {
	largest := l.Lines[0]
	for _, line := range l.Lines {
		if line.LifetimeCost > largest.LifetimeCost {
			largest = line
		}
	}
	return largest
}

// Ledger is that of the verdict's rack. It is nil where nothing complies, or a chosen rack fails.
func (r *Ranking) Ledger() *Ledger {
	o := r.Verdict.Option
	if o == nil || r.Verdict.Action != Keep && !o.Compliant() {
		return nil
	}
	return r.ledger(o)
}

func (s *Study) ledger(o *Option) *Ledger {
	l := &Ledger{
		Ledger: s.evaluator.Ledger(o.Design, s.today), Option: o,
		Years: s.Site.Economics.Lifetime, Otherwise: math.NaN(), Estimate: s.Bypass.Estimate,
	}
	if s.beyond != nil {
		l.Otherwise = s.beyond.Ledger(o.Design, s.today).WholeCost
	}
	return l
}

// openLedger sets up the plant as it runs today, where the study is of a position.
func (s *Study) openLedger() error {
	if s.Project.Base == nil {
		return nil
	}
	site := *s.Project.Base.Site
	site.River = s.Site.River // the same one, but perhaps reduced
	var err error
	s.today, err = objective.New(&site)
	return err
}
