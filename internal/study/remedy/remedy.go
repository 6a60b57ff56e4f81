// Package remedy finds the least changes with which a family has a compliant design. It tries the sizes that
// were assumed (sizes.go) before the plant and the channel (plant.go, lever.go), and never touches a fish limit.
// Each trial is a sweep that ends at the first compliant design (remedy.go).
package remedy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

type finder struct {
	ctx    context.Context
	site   *models.Site
	space  grid.Spec
	stated func(Key) bool
	// grid has only the angles that a change could mend.
	grid grid.Grid
	// needs holds, for each of them, the factor of the single change that lets it pass, if one does.
	needs []float64
}

// Find gives the smallest change of each kind that is enough alone, or else a combination, for a family
// in which no design complies. Changes of a size come first, and leave alone those that are stated.
// Each has been tried by a sweep, and the design that it found has passed the readable checks.
func Find(
	ctx context.Context, site *models.Site, space grid.Spec, of models.Family, stated func(Key) bool,
) (single, combination []Change, err error) {
	dry := *site
	dry.River = models.River{} // no check depends on it, and a long record is slow to validate
	// These terms are not valid without a river.
	dry.Plant.ResidualExceedance, dry.Plant.TakeShare = 0, 0
	f := newFinder(ctx, &dry, space, of, stated)
	if len(f.grid.Angles) == 0 {
		return nil, nil, ctx.Err()
	}
	single, combination = f.find()
	for i := range single {
		err = errors.Join(err, f.confirm(single[i:i+1]))
	}
	err = errors.Join(err, f.confirm(combination))
	return single, combination, cmp.Or(ctx.Err(), err)
}

func newFinder(
	ctx context.Context, site *models.Site, space grid.Spec, of models.Family, stated func(Key) bool,
) *finder {
	f := &finder{ctx: ctx, site: site, space: space, stated: stated, grid: *grid.New(site, space, of)}
	f.keepMendableAngles()
	return f
}

func (f *finder) find() (single, combination []Change) {
	// No size is enough where every angle is too fast or too long.
	if slices.Contains(f.needs, 1) {
		single, combination = f.resize()
	}
	switch {
	case len(combination) > 0:
		return nil, combination
	case hasBar(&f.grid):
		single = append(single, f.singles()...)
		if len(single) == 0 {
			combination = f.combination()
		}
	case len(single) == 0:
		combination = f.sizesAndPlant()
	}
	return single, combination
}

// at is the grid with the changes made.
func (f *finder) at(changes ...Change) *grid.Grid {
	site, space := Apply(f.site, f.space, changes...)
	if slices.ContainsFunc(changes, func(c Change) bool { return c.Key == Thickness || c.Key == BarDepth }) {
		return grid.New(site, space, f.grid.Family)
	}
	return f.grid.At(site)
}

func (f *finder) works(changes ...Change) bool {
	_, found := f.try(f.at(changes...))
	return found
}

func (f *finder) try(g *grid.Grid) (grid.Point, bool) {
	if f.ctx.Err() != nil || g.Within(0).Size() == 0 {
		return grid.Point{}, false
	}
	point, found, err := g.FirstCompliant(f.ctx)
	// Most trials fail, so a site is validated only where it would count.
	return point, found && err == nil && g.Site.Validate() == nil
}

// confirm holds the kernel's word to the readable checks, and gives the changes the digits that they need in US units.
func (f *finder) confirm(changes []Change) error {
	if len(changes) == 0 {
		return nil
	}
	g := f.at(changes...)
	point, found := f.try(g)
	if !found || !passes(g, g.Rack(point)) {
		return fmt.Errorf("the remedy %+v does not hold for %s, which is a fault in fishrack; please report it with the site",
			changes, g.Family)
	}
	// With ten digits, the rounding is within the checks' tolerance.
	const mostFiner = 8
	for finer := range mostFiner {
		printed := slices.Clone(changes)
		for i := range changes {
			changes[i].Finer = finer
			printed[i].To = changes[i].Target().Printed(message.US)
		}
		if f.works(printed...) {
			break
		}
	}
	return nil
}

func passes(g *grid.Grid, rack models.Rack) bool {
	e, err := objective.New(g.Site)
	if err != nil {
		return false
	}
	d, err := g.Evaluate(e, rack)
	return err == nil && d.Compliant()
}
