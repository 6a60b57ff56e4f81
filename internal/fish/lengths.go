package fish

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
)

// Possible holds the lengths of fish, in m. One beyond them is probably in another unit.
var Possible = formula.Range{Min: 0.01, Max: 3}

// SmallSample is the number of fish below which a share is given with a warning.
const SmallSample = 30

// Class is so many fish of one length, in m.
type Class struct {
	Length float64
	Count  int
}

// Lengths are those of a run: a sample, or a normal distribution.
// The zero value has none, as there is no default population.
type Lengths struct {
	classes  []Class // by length
	size     int
	mean, sd float64
}

// Sample gathers fish that were measured.
func Sample(classes ...Class) Lengths {
	var l Lengths
	byLength := func(a, b Class) int { return cmp.Compare(a.Length, b.Length) }
	for _, c := range slices.SortedFunc(slices.Values(classes), byLength) {
		last := len(l.classes) - 1
		if last >= 0 && l.classes[last].Length == c.Length {
			l.classes[last].Count += c.Count
		} else if c.Count > 0 {
			l.classes = append(l.classes, c)
		}
		l.size += c.Count
	}
	for _, c := range l.classes {
		l.mean += c.Length * float64(c.Count) / float64(l.size)
	}
	return l
}

// Normal is the distribution with a mean and a standard deviation, in m.
func Normal(mean, sd float64) Lengths { return Lengths{mean: mean, sd: sd} }

// Known reports whether there are any lengths.
func (l Lengths) Known() bool { return l.size > 0 || l.sd > 0 }

// Size is the number of fish in a sample, and 0 for a distribution.
func (l Lengths) Size() int { return l.size }

// Mean is in m.
func (l Lengths) Mean() float64 { return l.mean }

// SD is the standard deviation of a distribution, in m, and 0 for a sample.
func (l Lengths) SD() float64 { return l.sd }

// Span gives the shortest and the longest of a sample, or three standard deviations about a distribution's mean.
func (l Lengths) Span() formula.Range {
	if l.size == 0 {
		return formula.Range{Min: max(0, l.mean-3*l.sd), Max: l.mean + 3*l.sd}
	}
	return formula.Range{Min: l.classes[0].Length, Max: l.classes[len(l.classes)-1].Length}
}

// ShareFrom is the share of the fish that are at least so long. It is NaN without lengths.
func (l Lengths) ShareFrom(length float64) float64 {
	if l.sd > 0 {
		return math.Erfc((length-l.mean)/(l.sd*math.Sqrt2)) / 2
	}
	if l.size == 0 {
		return math.NaN()
	}
	count := 0
	for _, c := range l.classes {
		if c.Length >= length*formula.Under {
			count += c.Count
		}
	}
	return float64(count) / float64(l.size)
}
