package series

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/read/cell"
)

// mostMarks bounds the rounds in which marks are inferred.
const mostMarks = 16

type tail []tally

type tally struct {
	value       float64
	count       int
	first, last int64 // times
}

const tailLength = 8

// tails finds the lowest and the highest values.
func tails(readings []reading) (low, high tail) {
	for i := range readings {
		if v := &readings[i]; !v.missing() {
			if len(low) < tailLength || v.flow <= low[tailLength-1].value {
				low = low.with(v, -1)
			}
			if len(high) < tailLength || v.flow >= high[tailLength-1].value {
				high = high.with(v, 1)
			}
		}
	}
	return low, high
}

func (t tail) with(v *reading, sign float64) tail {
	i := 0
	for i < len(t) && sign*t[i].value > sign*v.flow {
		i++
	}
	at := v.Clock()
	if i == len(t) || t[i].value != v.flow {
		t = slices.Insert(t, i, tally{value: v.flow, first: at, last: at})
	}
	t[i].count, t[i].first, t[i].last = t[i].count+1, min(t[i].first, at), max(t[i].last, at)
	return t[:min(len(t), tailLength)]
}

// dropMarks drops the exact values that repeat far outside the record. Flows are still as written.
func (s *scanner) dropMarks() {
	for _, mark := range s.lateMarks {
		s.dropValue(dropKey{why: dropMark, value: mark})
	}
	if !s.Dated || s.job.InfersNoMarks {
		return
	}
	for range mostMarks {
		low, high := tails(s.readings)
		if len(low) < 2 {
			return
		}
		marks := slices.Concat(low.lowMarks(high[0].value), high.highMarks(s.Facts.Suspects))
		if len(marks) == 0 {
			return
		}
		for _, mark := range marks {
			s.dropValue(dropKey{why: dropInferred, value: mark.value})
		}
	}
}

func (s *scanner) dropValue(key dropKey) {
	for i := range s.readings {
		if v := &s.readings[i]; v.flow == key.value {
			v.flow = math.NaN()
			s.drop(key, int(v.line))
		}
	}
}

// lowMarks tells negative marks from reverse flows, which vary and lie close to their neighbours.
func (t tail) lowMarks(highest float64) tail {
	below := slices.DeleteFunc(slices.Clone(t), func(v tally) bool { return v.value >= 0 })
	v, next := t[0], t[1]
	spacing := (t[len(t)-1].value - next.value) / float64(max(1, len(t)-2))
	switch {
	case len(below) == 0:
		return nil
	case v.value <= -99 && v.value < 10*next.value && (v.value < -10*highest || cell.LooksLikeMark(-v.value)):
		return t[:1] // even once
	case v.count > 1 && v.value <= -1 && v.value < 10*next.value:
		return t[:1]
	case len(below) == 1 && v.count > 2 && next.value-v.value > 5*spacing && highest > 0:
		return t[:1]
	case len(below) == 2 && v.isWhole() && next.isWhole() && v.count+next.count >= 10:
		return below // -1 and -2, for two kinds of gap
	}
	// Among a few reverse flows, a mark is a whole number that comes far more often.
	slices.SortFunc(below, func(a, b tally) int { return b.count - a.count })
	if len(below) > 1 && below[0].isWhole() && below[0].count >= 10*below[1].count {
		return below[:1]
	}
	return nil
}

func (v tally) isWhole() bool { return v.value == math.Trunc(v.value) }

// highMarks tells marks from floods, whose values vary. A flood's peak may repeat, but not for days.
func (t tail) highMarks(suspects []float64) tail {
	for k := 1; k < min(len(t), 4); k++ {
		next, varied := t[k].value, len(t)-k >= 5
		if !slices.ContainsFunc(t[:k], func(v tally) bool { return !v.isHighMark(next, varied, suspects) }) {
			return t[:k]
		}
	}
	return nil
}

// isHighMark judges a value against the greatest flow below it. In a record that hardly
// varies, or is otherwise dry, being far above that proves little.
func (v tally) isHighMark(next float64, varied bool, suspects []float64) bool {
	ratio, lasts := v.value/next, v.last-v.first > 2*cell.Day
	switch {
	case v.value <= 0 || next < 0:
		return false
	case slices.Contains(suspects, v.value) && ratio > 1.2 && varied:
		return true
	case cell.LooksLikeMark(v.value):
		return (ratio > 10 && (v.count > 1 || (v.value >= 999 && next > 0))) || (ratio > 3 && v.count > 2) ||
			(ratio > 1.2 && v.count >= 10 && varied)
	}
	// A small value that lasts is a canal or a turbine at full flow.
	return v.count > 1 && next > 0 && ((ratio > 10 && varied && lasts && v.value >= 99) || ratio > 2000)
}
