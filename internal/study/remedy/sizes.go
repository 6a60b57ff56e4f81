package remedy

import (
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
)

// stock holds sizes beyond the assumed ones, in mm, and those nearest to them first. They are assumed too.
var stock = []struct {
	key   Key
	sizes []float64
}{
	{SpacerSize, []float64{30, 25, 20, 15, 12, 10, 8, 6, 5}},
	{PierSize, []float64{150, 100}},
	{Thickness, []float64{4, 15, 3, 20, 2.5, 2, 1.5, 1}},
	{BarDepth, []float64{35, 150, 30, 200, 25, 20, 15, 12, 10}},
}

// sizeChanges lists the changes of a key to each size in stock. It is empty for a size that the user has stated.
func (f *finder) sizeChanges(key Key) []Change {
	var changes []Change
	for _, s := range stock {
		if s.key != key || f.stated(key) {
			continue
		}
		for _, size := range s.sizes {
			changes = append(changes, Change{Key: key, From: f.assumed(key, size/1e3), To: size / 1e3})
		}
	}
	return changes
}

// assumed gives the size that holds now or, of a list, the end that is nearest to another.
func (f *finder) assumed(key Key, other float64) float64 {
	list := f.space.Thicknesses
	switch key {
	case BarDepth:
		list = f.space.BarDepths
	case SpacerSize, PierSize:
		return *key.field(f.site)
	default:
	}
	return min(max(other, slices.Min(list)), slices.Max(list))
}

// resize gives, for each assumed size, the nearest in stock that is enough alone; or else another bar.
func (f *finder) resize() (single, combination []Change) {
	for _, s := range stock {
		changes := f.sizeChanges(s.key)
		// Smaller rows only ever help, so the smallest tells whether any will do.
		rows := s.key == SpacerSize || s.key == PierSize
		if rows && len(changes) > 0 && !f.works(changes[len(changes)-1]) {
			continue
		}
		if i := slices.IndexFunc(changes, func(c Change) bool { return f.works(c) }); i >= 0 {
			single = append(single, changes[i])
		}
	}
	if len(single) > 0 {
		return single, nil
	}
	for _, bar := range f.otherBars() {
		if f.works(bar...) {
			return nil, bar
		}
	}
	return nil, nil
}

// otherBars change both sizes of the bar, as a fine screen needs: each thickness takes the deepest bar that it may.
func (f *finder) otherBars() [][]Change {
	var bars [][]Change
	for _, thickness := range f.sizeChanges(Thickness) {
		var deepest Change
		for _, depth := range f.sizeChanges(BarDepth) {
			if depth.To > deepest.To && depth.To <= thickness.To*f.site.Structure.MaxSlenderness*formula.Over {
				deepest = depth
			}
		}
		if deepest.To > 0 {
			bars = append(bars, []Change{thickness, deepest})
		}
	}
	return bars
}

// hasBar reports whether some bar is stocky enough and leaves room for the rake, which no change of the plant mends.
func hasBar(g *grid.Grid) bool {
	rake := physics.CheckNamed(constraints.RakeClearance)
	return g.Size() > 0 && slices.ContainsFunc(g.Bars(), func(bar grid.Point) bool {
		spaced := g.Subject(bar)
		spaced.Rack.SpacerRows = 1
		return physics.Violation(spaced, physics.Bar) == 0 && rake.Excess(spaced) == 0
	})
}

// sizesAndPlant is for a site that has no bar, and that other sizes alone do not mend. It takes the first sizes
// that give a bar, and the change of the plant that is then enough.
func (f *finder) sizesAndPlant() []Change {
	var trials [][]Change
	for _, s := range stock {
		trials = slices.AppendSeq(trials, slices.Chunk(f.sizeChanges(s.key), 1))
	}
	trials = append(trials, f.otherBars()...)
	i := slices.IndexFunc(trials, func(sizes []Change) bool { return hasBar(f.at(sizes...)) })
	if i < 0 {
		return nil
	}
	site, space := Apply(f.site, f.space, trials[i]...)
	single, plant := newFinder(f.ctx, site, space, f.grid.Family, func(Key) bool { return true }).find()
	if len(single) > 0 {
		plant = []Change{slices.MinFunc(single, Change.compare)}
	}
	if len(plant) == 0 {
		return nil
	}
	return slices.Concat(trials[i], plant)
}
