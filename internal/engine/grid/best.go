package grid

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
)

// Entry is a design with a cost to minimise, and the capital that settles ties.
type Entry struct {
	Cost, Capital float64
	Point         Point
}

// beats reports whether other can never win while e is there.
func (e Entry) beats(other Entry) bool {
	return e.Cost <= other.Cost &&
		(e.Capital*formula.Over < other.Capital || e.Capital <= other.Capital && e.Point.Compare(other.Point) <= 0)
}

// Best finds the design of least capital among those within 1e-9 of the least cost. Capitals
// within 1e-9 tie too, and go to the first point, so that rounding never decides.
// It keeps every tie that could still win, so the order of offers does not matter.
type Best struct {
	ties  []Entry
	bound float64
	// unseen is the least that may be the cost of a block which was dropped as a tie, or 0.
	unseen float64
	strict bool
}

// Bound is the highest cost that is still worth offering.
func (b *Best) Bound() float64 {
	if len(b.ties) == 0 {
		return math.Inf(1)
	}
	return b.bound
}

// Offer considers a design.
func (b *Best) Offer(e Entry) {
	if !(e.Cost <= b.Bound()) {
		return
	}
	for _, tie := range b.ties {
		if tie.beats(e) {
			return
		}
	}
	b.bound = min(b.Bound(), e.Cost*formula.Over)
	b.ties = append(slices.DeleteFunc(b.ties, func(tie Entry) bool {
		return tie.Cost > b.bound || e.beats(tie)
	}), e)
}

// nearTie is far more than a floor lacks where a whole block has one cost, and less than the tolerance.
const nearTie = 1 + formula.Tolerance/2

// Wants reports whether a block may hold the winner, given the floors of its costs and its first point.
// It also turns down a dearer block whose cost can at best tie; see [Best.Settle].
func (b *Best) Wants(floor Entry) bool {
	if floor.Cost > b.Bound() {
		return false
	}
	for _, tie := range b.ties {
		if tie.beats(floor) {
			return false
		}
		if !b.strict && tie.Cost <= floor.Cost*nearTie && tie.Capital*formula.Over < floor.Capital {
			b.unseen = min(cmp.Or(b.unseen, floor.Cost), floor.Cost)
			return false
		}
	}
	return true
}

// Settle reports whether the winner is sure. A block that was turned down as a tie cannot win, but
// might hold a cost just low enough to put a kept design outside the tolerance. Then the sweep
// must be run again, and no block is turned down in that way.
func (b *Best) Settle() bool {
	doubt := b.unseen != 0 && slices.ContainsFunc(b.ties, func(tie Entry) bool { return tie.Cost > b.unseen*formula.Over })
	b.strict, b.unseen = b.strict || doubt, 0
	return !doubt
}

// Winner gives the best design, if any was offered.
func (b *Best) Winner() (Entry, bool) {
	if len(b.ties) == 0 {
		return Entry{}, false
	}
	winner := slices.MinFunc(b.ties, func(a, b Entry) int { return cmp.Compare(a.Capital, b.Capital) })
	most := winner.Capital * formula.Over
	for _, tie := range b.ties {
		if tie.Capital <= most && tie.Point.Compare(winner.Point) < 0 {
			winner = tie
		}
	}
	return winner, true
}
