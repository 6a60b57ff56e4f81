package study

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync/atomic"

	"github.com/fishrack/fishrack/internal/engine/front"
	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/objective"
)

// shownSteps is about how many designs of the permitted front make a table.
const shownSteps = 10

// Tradeoff holds the tables for a negotiation.
type Tradeoff struct {
	*Study
	// Front can be long, so its designs are described only when asked for; see [Tradeoff.Describe].
	Front []front.Place
	// Prices are under the objective, and Lifetime under that cost.
	Prices
	Lifetime Prices
	// Permitted is the front at the permitted gap, from the cheapest to the most efficient,
	// and Steps a well-spread choice of it.
	Permitted           []front.Stair
	Steps               []Rung
	Knee, LeastLifetime *Option
	// Water is nil without a head, or without a rack.
	Water *WaterPrices

	whole *front.Front
	fault atomic.Pointer[error]
}

// Prices says what each gap and each criterion costs an owner who minimises one cost.
type Prices struct {
	By       objective.Objective
	ByGap    []GapPrice // from the narrowest
	Criteria []CriterionPrice
	optimum  *Option
}

// Leading gives the prices to lead with.
func (t *Tradeoff) Leading() Prices {
	if t.Lead() == objective.Lifetime {
		return t.Lifetime
	}
	return t.Prices
}

// Price is what a design costs beyond another.
type Price struct {
	EnergyLoss float64 // MWh a year
	LossShare  float64 // of the production
	EnergyCost float64 // a year
	Capital    float64
	Lifetime   float64
}

// Beyond gives what the option costs beyond another; all is NaN if either is nil.
func (o *Option) Beyond(base *Option) Price {
	if nan := math.NaN(); o == nil || base == nil {
		return Price{EnergyLoss: nan, LossShare: nan, EnergyCost: nan, Capital: nan, Lifetime: nan}
	}
	return Price{
		EnergyLoss: o.EnergyLoss - base.EnergyLoss, LossShare: o.LossShare - base.LossShare, EnergyCost: o.EnergyCost - base.EnergyCost,
		Capital: o.Capital - base.Capital, Lifetime: o.LifetimeCost - base.LifetimeCost,
	}
}

// GapPrice is the best design at a gap, priced against that at the widest.
type GapPrice struct {
	*Option
	Price Price
	// Within is the best design at this gap or a narrower one: the answer if this were the limit.
	Within *Option
}

// Rung is a design with the step up from the one before it, which is nil for the first.
type Rung struct {
	*Option
	Step *Step
}

// Tradeoff finds the front of the families that may be recommended, and prices each criterion.
func (s *Study) Tradeoff(ctx context.Context) (*Tradeoff, error) {
	t, err := s.FindFront(ctx)
	if err != nil || t.whole == nil {
		return t, err
	}
	if t.Water, err = s.priceWater(t.Leading().optimum); err != nil {
		return nil, err
	}
	return t, s.priceCriteria(ctx, s.eligibleSpace(), &t.Prices, &t.Lifetime)
}

// FindFront is [Study.Tradeoff] without the prices of the criteria.
func (s *Study) FindFront(ctx context.Context) (*Tradeoff, error) {
	t := &Tradeoff{Study: s, Prices: Prices{By: s.Objective}, Lifetime: Prices{By: objective.Lifetime}}
	space := s.eligibleSpace()
	if len(space.Families) == 0 {
		return t, nil
	}
	if err := space.Validate(s.Site); err != nil {
		return nil, err
	}
	var err error
	if t.whole, err = front.Find(ctx, s.evaluator, grid.Each(s.Site, grid.Spec(space)), s.progress("finding the front")); err != nil {
		return nil, err
	}
	t.Front, t.Permitted = t.whole.Places, t.whole.Permitted
	return t, cmp.Or(t.priceGaps(), t.chooseSteps())
}

func (t *Tradeoff) priceGaps() error {
	var places []front.Place
	for _, gap := range t.whole.ByGap {
		places = append(places, gap.LeastEnergy.Place, gap.LeastLifetime.Place)
	}
	both := []*Prices{&t.Prices, &t.Lifetime}
	for best := range slices.Chunk(t.describeAll(places), 2) {
		for _, p := range both {
			own := best[0]
			if p.By == objective.Lifetime {
				own = best[1]
			}
			if p.optimum == nil || p.By.Better(own.Design, p.optimum.Design) {
				p.optimum = own
			}
			p.ByGap = append(p.ByGap, GapPrice{Option: own, Within: p.optimum})
		}
	}
	for _, p := range both {
		for i, gap := range p.ByGap {
			p.ByGap[i].Price = gap.Beyond(p.ByGap[len(p.ByGap)-1].Option)
		}
	}
	return t.Err()
}

func (t *Tradeoff) chooseSteps() error {
	if len(t.Permitted) == 0 {
		return nil
	}
	knee, least := t.Permitted[front.Knee(t.Permitted)], front.LeastLifetime(t.Permitted)
	stairs := spread(t.Permitted, knee, least)
	options := t.describeAll(placesOf(stairs))
	if err := t.Err(); err != nil {
		return err
	}
	t.Knee, t.LeastLifetime = options[slices.Index(stairs, knee)], options[slices.Index(stairs, least)]
	t.Steps = slices.Collect(t.rungs(slices.Values(options)))
	return nil
}

// spread keeps the ends of a front and the marked designs, and then adds the design
// furthest along the front from any kept one, until there are enough.
func spread(stairs []front.Stair, marked ...front.Stair) []front.Stair {
	if len(stairs) <= shownSteps {
		return stairs
	}
	first, last := stairs[0], stairs[len(stairs)-1]
	along := func(s front.Stair) float64 {
		return (s.Capital-first.Capital)/(last.Capital-first.Capital) + (first.Energy-s.Energy)/(first.Energy-last.Energy)
	}
	among := func(kept []front.Stair) []front.Stair {
		return slices.DeleteFunc(slices.Clone(stairs), func(s front.Stair) bool { return !slices.Contains(kept, s) })
	}
	kept := among(append(marked, first, last))
	for len(kept) < shownSteps {
		furthest, distance := first, -1.0
		for _, s := range stairs {
			nearest := math.Inf(1)
			for _, k := range kept {
				nearest = min(nearest, math.Abs(along(s)-along(k)))
			}
			if nearest > distance {
				furthest, distance = s, nearest
			}
		}
		kept = append(kept, furthest)
	}
	return among(kept)
}
