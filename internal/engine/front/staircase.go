package front

import (
	"cmp"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
)

// Stair is a design on a front, with the kernel's figures.
type Stair struct {
	Energy, Capital, Lifetime float64
	Place
}

// Place is a design in eight bytes: the number of its grid, above the index of its point. Places are in the order of both.
type Place int64

const indexBits = 56 // far more than grid.MaxDesigns needs

func placeOf(number int, g *grid.Grid, p grid.Point) Place {
	return Place(int64(number)<<indexBits | g.Index(p))
}

func (p Place) grid() int { return int(p >> indexBits) }

func (p Place) point(g *grid.Grid) grid.Point { return g.PointAt(int64(p) & (1<<indexBits - 1)) }

// staircase is a front in two costs: capital rises and energy cost falls, both strictly.
// Adding compares exactly, so the order of additions does not matter.
type staircase []Stair

// affordable counts the stairs whose capital is at most the given one. It bisects by arithmetic,
// since no processor could predict the branches.
func (s staircase) affordable(capital float64) int {
	if len(s) == 0 {
		return 0
	}
	low := 0
	for span := len(s); span > 1; span -= span / 2 {
		low += span / 2 * count(s[low+span/2].Capital <= capital)
	}
	return low + count(s[low].Capital <= capital)
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// add takes a design that the staircase admits.
func (s *staircase) add(next Stair) {
	stairs := *s
	first := stairs.affordable(next.Capital)
	if first > 0 && stairs[first-1].Capital == next.Capital {
		first--
	}
	end := first
	for end < len(stairs) && stairs[end].Energy >= next.Energy {
		end++
	}
	*s = slices.Replace(stairs, first, end, next)
}

// merged appends to room the unbeaten stairs of two staircases.
func (s staircase) merged(other, room staircase) staircase {
	for len(s)+len(other) > 0 {
		if len(s) == 0 || len(other) > 0 && cmp.Or(cmp.Compare(other[0].Capital, s[0].Capital), cmp.Compare(other[0].Energy, s[0].Energy)) < 0 {
			s, other = other, s
		}
		if len(room) == 0 || s[0].Energy < room[len(room)-1].Energy {
			room = append(room, s[0])
		}
		s = s[1:]
	}
	return room
}

// covers reports whether some stair is as good as the given one in both costs, within the tolerance.
func (s staircase) covers(other Stair) bool {
	n := s.affordable(other.Capital * formula.Over)
	return n > 0 && s[n-1].Energy <= other.Energy*formula.Over
}

// distinct drops the stairs that stand only by a difference within the tolerance.
func (s staircase) distinct() staircase {
	kept := make(staircase, 0, len(s))
	for _, next := range s {
		n := len(kept)
		if n > 0 && kept[n-1].Energy <= next.Energy*formula.Over {
			continue
		}
		if n > 0 && next.Capital <= kept[n-1].Capital*formula.Over {
			kept = kept[:n-1]
		}
		kept = append(kept, next)
	}
	return kept
}
