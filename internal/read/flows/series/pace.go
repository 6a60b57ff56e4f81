package series

import (
	"math"
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
)

// pace tells a change of step, or a quiet spell, from a gap.
//
// A step is the record's commonest interval, or one that comes three times in a row (twice for days
// and months). A value stands until the next row, unless that is over 1.5 steps away: then it stands for
// one step, and a gap follows. Where a record is uneven, as from a logger that writes when the flow
// changes, only an interval far beyond its usual long ones is a gap.
type pace struct {
	readings []reading
	usual    int64 // the commonest interval in seconds, or the median of an uneven record
	step     int64 // the step at the reading last asked about
	bridges  int   // one or two are gaps, and more are the logger's habit
	slow     int64 // the longest step that a bridge leads to

	uneven  map[int64]bool // by season
	quiet   int64          // a usual long interval in those seasons
	longest int64          // the longest interval in them that is no gap, or 0
}

// season is the time over which a record is judged to be uneven, beside being judged as a whole.
const season = 90 * cell.Day

func newPace(readings []reading) *pace {
	p := &pace{readings: readings, usual: cell.Day, uneven: map[int64]bool{}}
	sorted := make([]int64, 0, len(readings))
	for i := range readings {
		if d := p.interval(i); d > 0 {
			sorted = append(sorted, d)
		}
	}
	slices.Sort(sorted)
	for start, end, most := 0, 0, 0; start < len(sorted); start = end {
		end, _ = slices.BinarySearch(sorted, sorted[start]+1)
		if end-start > most {
			p.usual, most = sorted[start], end-start
		}
	}
	if p.findUneven() {
		p.usual = sorted[len(sorted)/2]
	}
	p.step = min(p.usual, 31*cell.Day)
	for i := 0; i < len(readings) && !p.isUneven(i); i++ {
		if p.isStep(i) {
			p.step = p.interval(i)
			break
		}
	}
	return p
}

// interval is the time from reading i to the next, or 0 if there is none.
func (p *pace) interval(i int) int64 {
	if i < 0 || i+1 >= len(p.readings) {
		return 0
	}
	return p.readings[i+1].Instant() - p.readings[i].Instant()
}

// alike allows for the lengths of months, and for days of 23 and 25 hours.
func alike(a, b int64) bool { return a > 0 && b > 0 && 8*max(a, b) <= 9*min(a, b) }

func isMonth(seconds int64) bool {
	return seconds >= cell.ShortestMonth && seconds <= cell.LongestMonth
}

func (p *pace) isStep(i int) bool {
	d := p.interval(i)
	if d == 0 || d > cell.LongestMonth || d == p.usual {
		return d == p.usual && d <= cell.LongestMonth
	}
	run := 1
	for _, direction := range []int{-1, 1} {
		for k := 1; k <= 2 && alike(d, p.interval(i+direction*k)); k++ {
			run++
		}
	}
	return run >= 3 || run == 2 && (d == cell.Day || isMonth(d))
}

// isUneven reports a reading in an uneven season or beside one, which may be too quiet to show it.
func (p *pace) isUneven(i int) bool {
	if p.longest == 0 {
		return false
	}
	now := p.readings[i].Instant() / season
	return p.uneven[now-1] || p.uneven[now] || p.uneven[now+1]
}

// isBridge reports an interval that leads from a short step back to a long one, as after a flood.
func (p *pace) isBridge(i int) bool {
	return p.interval(i) > p.interval(i-1) && p.interval(i) < p.interval(i+1) && p.isStep(i+1) && p.isStep(i-1)
}

// intervals sums up those of one kind, with the flows at their starts and the relative changes across them.
type intervals struct{ count, time, volume, change, unchanged float64 }

// stretch is what a part of a record shows of its evenness. Loose intervals are those that are no steps.
type stretch struct {
	steps, loose intervals
	lengths      []int64 // of the loose ones
	among        float64 // the time of loose intervals between loose ones
	step         int64   // the last
	turns        float64 // from one step to another
}

// add counts the interval after reading i.
func (s *stretch) add(p *pace, i int, isStep bool) {
	d, from, to := p.interval(i), p.readings[i].flow, p.readings[i+1].flow
	kind := &s.steps
	switch {
	case !isStep:
		kind, s.lengths = &s.loose, append(s.lengths, d)
		if !p.isStep(i-1) && !p.isStep(i+1) {
			s.among += float64(d)
		}
	case !alike(d, s.step):
		s.step, s.turns = d, s.turns+1
	}
	kind.count, kind.time, kind.volume = kind.count+1, kind.time+float64(d), kind.volume+from*float64(d)
	if from == to {
		kind.unchanged++
	} else {
		kind.change += math.Abs(to-from) / (math.Abs(to) + math.Abs(from))
	}
}

// isUneven tells the long intervals of quiet spells from gaps, which fall among regular rows, at any flow.
func (s *stretch) isUneven() bool {
	steps, loose, time := s.steps, s.loose, s.steps.time+s.loose.time
	enough := loose.count >= 8 || loose.count >= 4 && loose.count > steps.count
	restless := s.among > time/4 || s.turns > 8*max(1, time/season)
	atLowFlows := loose.volume/loose.time < 0.7*steps.volume/steps.time
	// Most of the time is no gap if it passes at low flows, or in nights.
	habitual := loose.time > time/2 && (atLowFlows || loose.time < loose.count*cell.Day)
	// A logger that waits for a change never repeats a value at once, and waits longest in a calm.
	calm := atLowFlows && loose.count >= 20 || loose.change/loose.count < 0.8*steps.change/steps.count
	waited := loose.time > time/10 && calm && steps.unchanged < steps.count/100
	return enough && (restless || habitual || waited)
}

// findUneven finds the uneven seasons and what is a gap in them. It reports whether the whole record is uneven.
func (p *pace) findUneven() bool {
	var whole, part stretch
	var lengths []int64
	for i, v := range p.readings {
		if d := p.interval(i); d > 0 && d <= season && !v.missing() && !p.readings[i+1].missing() {
			isStep := p.isStep(i)
			whole.add(p, i, isStep)
			part.add(p, i, isStep)
			if !isStep && p.isBridge(i) {
				p.bridges, p.slow = p.bridges+1, max(p.slow, p.interval(i+1))
			}
		}
		if now := v.Instant() / season; i+1 == len(p.readings) || p.readings[i+1].Instant()/season != now {
			p.uneven[now] = part.isUneven()
			if p.uneven[now] {
				lengths = append(lengths, part.lengths...)
			}
			part = stretch{}
		}
	}
	if whole.isUneven() {
		lengths = whole.lengths
		for now := range p.uneven {
			p.uneven[now] = true
		}
	}
	if lengths == nil {
		return false
	}
	// A few of the longest intervals may be outages. They are, from the first that is thrice the one before.
	slices.Sort(lengths)
	top := len(lengths) - 1 - min(len(lengths)/2, 4+len(p.uneven))
	p.quiet = lengths[top]
	for top+1 < len(lengths) && lengths[top+1] <= 3*lengths[top] {
		top++
	}
	p.longest = lengths[top]
	return whole.isUneven()
}

// span gives the seconds that reading i stands for, and whether a gap follows.
// It must be asked about each reading in turn.
func (p *pace) span(i int) (seconds int64, gapFollows bool) {
	d, uneven := p.interval(i), p.isUneven(i)
	switch {
	case uneven && d > 0 && (d <= p.longest || p.isStep(i)):
		return d, false
	case uneven && d > 0:
		return p.quiet, true
	case p.isStep(i):
		p.step = d
	}
	gapFollows = 2*d > 3*p.step && (p.bridges < 3 || d > p.slow)
	switch {
	case isMonth(p.step) && (d == 0 || d >= cell.ShortestMonth):
		// A monthly mean stands for its own month, on whichever day it is dated.
		year, month, _ := p.readings[i].Date().Date()
		return int64(time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()) * cell.Day, gapFollows
	case gapFollows || d == 0:
		return p.step, gapFollows
	}
	return d, false
}
