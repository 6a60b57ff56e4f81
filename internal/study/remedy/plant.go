package remedy

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
)

const (
	// The ladder tries changes in steps of 10 %, up to tenfold and down to half, for the structural checks.
	ladderStep, ladderRungs = 1.1, 25
	// mostRacks is how many times as many racks as there are may be tried.
	mostRacks = 2
	// combinationAngles is about how many angles combinations start from.
	combinationAngles = 16
)

// keepMendableAngles drops the angles that fail a check which no change mends.
func (f *finder) keepMendableAngles() {
	if f.grid.Size() == 0 {
		f.needs = []float64{1} // without a bar nothing can be judged, and other sizes are all that may help
		return
	}
	var kept []float64
	for i, angle := range f.grid.Angles {
		if s := f.grid.Subject(grid.Point{Angle: i}); factor(s, 0) == 1 {
			kept = append(kept, angle)
			f.needs = append(f.needs, max(factor(s, physics.Slower), factor(s, physics.Roomier), factor(s, physics.Shorter)))
		}
	}
	f.grid.Angles = kept
}

// factor is that by which a subject exceeds the worst of its angle's checks that have the given mend, or 1.
func factor(subject *physics.Subject, mend physics.Mend) float64 {
	worst := 1.0
	for _, c := range physics.Checks {
		if c.Mend == mend && c.DependsOn.Within(physics.Angle) && c.Excess(subject) > 0 {
			value, limit := c.Figures(subject)
			worst = max(worst, value/limit, limit/value)
		}
	}
	return worst
}

// excess gives the factors by which an angle is too fast, and too long for the channel.
func (f *finder) excess(angle int, changes ...Change) (velocity, footprint float64) {
	subject := f.at(changes...).Subject(grid.Point{Angle: angle})
	return factor(subject, physics.Slower), factor(subject, physics.Roomier)
}

// singles tries each lever, side by side, and then more racks.
func (f *finder) singles() []Change {
	levers := []lever{lower, wider, narrower, deeper, shallower, longer}
	changes, enough := make([]Change, len(levers)), make([]bool, len(levers))
	var trials sync.WaitGroup
	for i, l := range levers {
		trials.Go(func() { changes[i], enough[i] = f.single(l) })
	}
	trials.Wait()
	var found []Change
	for i, change := range changes {
		if enough[i] {
			found = append(found, change)
		}
	}
	if change, ok := f.moreRacks(); ok {
		found = append(found, change)
	}
	return found
}

// single cannot simply bisect: a wider channel slows the flow but lengthens an angled
// rack, so the widths that work may be a few narrow windows. Each opens where some angle
// starts to pass, and those values are tried in order.
func (f *finder) single(l lever) (Change, bool) {
	site := f.grid.Site
	if *l.key.field(site) == 0 {
		return Change{}, false
	}
	// Less flow and more length only ever help, so the most tells whether any will do.
	most := l.pull(site, max(slices.Max(f.needs), math.Pow(ladderStep, ladderRungs)))
	if (l == lower || l == longer) && !f.works(most) {
		return Change{}, false
	}
	var trials []Change
	for rung := 1.0; rung <= ladderRungs; rung++ {
		trials = append(trials, l.pull(site, math.Pow(ladderStep, rung)))
	}
	for angle, need := range f.needs {
		change := l.pull(site, need*(1-formula.Tolerance/2))
		if change.To != change.From && f.at(change).AngleViolation(angle) == 0 {
			trials = append(trials, change)
		}
	}
	slices.SortFunc(trials, Change.compare)
	failed := trials[0].From
	for _, change := range slices.Compact(trials) {
		if f.works(change) {
			return f.tighten(change, failed), true
		}
		failed = change.To
	}
	return Change{}, false
}

// moreRacks splits the channel, as a V does, which shortens angled racks and the beams of inclined ones.
func (f *finder) moreRacks() (Change, bool) {
	from := f.grid.Site.Channel.RackCount()
	for racks := from + 1; racks <= mostRacks*from; racks++ {
		if change := (Change{Key: Racks, From: float64(from), To: float64(racks)}); f.works(change) {
			return change, true
		}
	}
	return Change{}, false
}

// tighten bisects between a change that works, beside some others, and a value that does not.
func (f *finder) tighten(change Change, failed float64, others ...Change) Change {
	for {
		trial := change
		trial.To = threeDigits((change.To+failed)/2, math.Round)
		if trial.To <= min(change.To, failed) || trial.To >= max(change.To, failed) {
			return change
		}
		if f.works(append(slices.Clip(others), trial)...) {
			change = trial
		} else {
			failed = trial.To
		}
	}
}

// combination gives the smallest pair that works.
func (f *finder) combination() []Change {
	tried := map[[2]Change]bool{}
	works := func(pair [2]Change) bool {
		if _, known := tried[pair]; !known {
			tried[pair] = f.works(pair[:]...)
		}
		return tried[pair]
	}
	leastFlow := lower.pull(f.site, mostCut)
	for _, p := range f.pairs() {
		// Many pairs differ only in their flow, and fail with the least.
		if p[1].Key == Discharge && !works([2]Change{p[0], leastFlow}) || !works(p) {
			continue
		}
		p[0] = f.tighten(p[0], p[0].From, p[1])
		p[1] = f.tighten(p[1], p[1].From, p[0])
		return p[:]
	}
	return nil
}

// pairs joins a change that slows the flow with one that makes room, smallest first.
func (f *finder) pairs() [][2]Change {
	site := f.grid.Site
	var pairs [][2]Change
	for angle := range f.grid.Angles {
		if n := len(f.grid.Angles); angle%(n/combinationAngles+1) != 0 && angle != n-1 {
			continue
		}
		velocity, footprint := f.excess(angle)
		// Going further than the angle needs eases the structural checks.
		for _, further := range []float64{1, 2, 4, 10} {
			for _, l := range []lever{deeper, wider, lower} {
				first := l.pull(site, velocity*further)
				_, room := f.excess(angle, first)
				pairs = append(pairs, [2]Change{first, longer.pull(site, room)})
			}
			first := narrower.pull(site, footprint*further)
			faster, _ := f.excess(angle, first)
			pairs = append(pairs, [2]Change{first, lower.pull(site, faster)})
			// Less depth shortens the posts, and what the cleaning machine must reach.
			first = shallower.pull(site, factor(f.grid.Subject(grid.Point{Angle: angle}), physics.Shorter)*further)
			faster, _ = f.excess(angle, first)
			pairs = append(pairs, [2]Change{first, lower.pull(site, faster)}, [2]Change{first, wider.pull(site, faster)})
		}
	}
	pairs = slices.DeleteFunc(pairs, func(p [2]Change) bool { return p[0].To == p[0].From || p[1].To == p[1].From })
	slices.SortStableFunc(pairs, func(a, b [2]Change) int {
		return cmp.Compare(a[0].size()+a[1].size(), b[0].size()+b[1].size())
	})
	return pairs
}
