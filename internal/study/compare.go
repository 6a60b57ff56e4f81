package study

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/objective"
)

// rackKey is the term by which a position chooses its rack.
const rackKey = "rack"

// Comparison sets the positions of a site file beside the file's own terms.
type Comparison struct {
	Base      *Side
	Positions []*Side
}

// Sides gives the base, and then the positions.
func (c *Comparison) Sides() []*Side { return append([]*Side{c.Base}, c.Positions...) }

// Share gives a change of the whole cost as a share of the plant's revenue, which is the same for all sides.
func (c *Comparison) Share(change float64) float64 {
	for _, side := range c.Sides() {
		if side.Ledger.Priced() {
			return change / objective.PresentValue(side.Site.Economics) / side.Ledger.Revenue
		}
	}
	return math.NaN()
}

// Side is one set of terms, optimised afresh. Its ranking has remedies only where nothing complies.
type Side struct {
	*Ranking
	Label  message.Value
	Name   string
	Ledger *Ledger // nil where nothing complies, or a chosen rack fails

	// The rest is for a position, against the base. Each figure is NaN where a whole cost is missing.
	Change float64     // of the whole cost
	Terms  []TermPrice // those that differ, the dearest first
	// Sum is the change under all the terms, priced as each of them is, and Together what their prices leave of it.
	Sum, Together float64
}

// OtherRacks reports whether the terms' prices miss the change of the whole cost, since a verdict
// is for another rack than the search's of least lifetime cost.
func (s *Side) OtherRacks() bool {
	return s.Ledger.Priced() && math.Abs(s.Change-s.Sum) > formula.Tolerance*math.Abs(s.Ledger.WholeCost)
}

// TermPrice is what one term alone does to the whole cost.
type TermPrice struct {
	Key            string
	Name, From, To message.Value
	Change         float64 // NaN without a head, or where nothing complies with the term or without it
	// Unmet says that nothing complies under the term, though something does without it.
	Unmet bool
}

// Positions are those of the site file, even where the study is of one of them.
func (s *Study) Positions() []project.Position { return s.file().Positions }

func (s *Study) file() *project.Project { return cmp.Or(s.Project.Base, s.Project) }

// Compare optimises the site file's own terms and each of its positions, and prices every term that differs.
func (s *Study) Compare(ctx context.Context) (*Comparison, error) {
	trials := newTrials(s)
	base := trials.add(s.file(), true)
	type entry struct {
		whole *trial
		terms []*trial
	}
	entries := make([]entry, len(s.Positions()))
	for i, position := range s.Positions() {
		entries[i].whole = trials.add(position.Project, true)
		for _, term := range position.Terms {
			entries[i].terms = append(entries[i].terms, trials.add(term.Project, term.Key == rackKey))
		}
	}
	if err := trials.run(ctx); err != nil {
		return nil, err
	}

	c := &Comparison{Base: base.side(message.New("compare.base"), "base")}
	for i, position := range s.Positions() {
		side := entries[i].whole.side(message.Text(position.Name), position.Name)
		side.Change = wholeCost(side.Ledger) - wholeCost(c.Base.Ledger)
		side.Sum = wholeCost(entries[i].whole.plain) - wholeCost(base.plain)
		for j, term := range position.Terms {
			price, differs := priceTerm(term.Key, base, entries[i].terms[j])
			if !differs {
				continue
			}
			side.Terms = append(side.Terms, price)
			if term.Key == rackKey {
				side.Sum = side.Change
			}
		}
		side.settle()
		c.Positions = append(c.Positions, side)
	}
	return c, nil
}

func (t *trial) side(label message.Value, name string) *Side {
	none := math.NaN()
	return &Side{
		Ranking: t.ranking, Label: label, Name: name, Ledger: t.ranking.Ledger(),
		Change: none, Sum: none, Together: none,
	}
}

func wholeCost(l *Ledger) float64 {
	if l == nil {
		return math.NaN()
	}
	return l.WholeCost
}

// priceTerm compares the search's own racks: a quote on one side and an estimate on the other
// would make a stricter gap seem to save money. Only the choice of a rack is priced with that rack.
func priceTerm(key string, base, alone *trial) (price TermPrice, differs bool) {
	from, to := base.plain, alone.plain
	if key == rackKey {
		from, to = base.ranking.Ledger(), alone.ranking.Ledger()
	}
	price = TermPrice{
		Key: key, Name: termName(key), From: termValue(key, base.study), To: termValue(key, alone.study),
		Change: wholeCost(to) - wholeCost(from), Unmet: to == nil && from != nil,
	}
	reworded := message.English.Say(price.From) != message.English.Say(price.To)
	return price, reworded || math.Abs(price.Change) > 0
}

// settle puts the terms in order, and finds what they leave. A term that nothing can meet is the dearest.
func (s *Side) settle() {
	dearness := func(t TermPrice) float64 {
		if t.Unmet {
			return math.Inf(1)
		}
		return t.Change
	}
	slices.SortStableFunc(s.Terms, func(a, b TermPrice) int { return cmp.Compare(dearness(b), dearness(a)) })
	s.Together = s.Sum
	for _, term := range s.Terms {
		s.Together -= term.Change
	}
	// Terms that do not act on each other leave only rounding.
	if math.Abs(s.Together) < formula.Tolerance*math.Abs(s.Sum) {
		s.Together = 0
	}
}

// plainRack is the one that terms are priced with: the search's of least lifetime cost, or
// today's where that meets the fish criteria and costs no more. It is nil where there is neither.
func (s *Study) plainRack(least *objective.Design) *Option {
	today := s.Existing
	if today != nil && today.FishCompliant() && (least == nil || !objective.Lifetime.Better(least, today.Design)) {
		return today
	}
	return s.found(least)
}
