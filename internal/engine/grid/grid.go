// Package grid lays out one family's buildable designs and sweeps them by branch and bound.
package grid

import (
	"fmt"
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// Grid is the axes of one family's designs at one site. The numeric axes ascend.
type Grid struct {
	Site   *models.Site
	Family models.Family
	Spec   *family.Spec

	Profiles            []models.Profile
	Thicknesses, Depths []float64
	Spacers, Supports   []models.RowShape
	Gaps, Angles        []float64
	// Bays holds none that gives the same piers as a longer one at every angle.
	Bays, allBays []float64
	// Tested says that the rows may block only as much as was tested.
	Tested bool
	// Thorough sweeps drop no block. Tests hold the others to them.
	Thorough bool

	// GapSpans holds, for each thickness, the gaps that keep e/b in range. None is empty.
	GapSpans []Span
}

// Span is the indices from First up to, but not including, End.
type Span struct{ First, End int }

// New lays out a family of a valid space at a valid site.
func New(site *models.Site, s Spec, of models.Family) *Grid {
	angles, ratios := s.Ranges(of)
	g := &Grid{
		Site: site, Family: of, Spec: family.Named(of),
		Profiles: s.profiles(of), Depths: sortedSet(s.BarDepths),
		Spacers: s.SpacerShapes, Supports: s.SupportShapes,
		Gaps:   gaps(s.MinGap, s.GapStep, site.Fish.GapLimit()),
		Angles: steps(angles.Min, s.AngleStep, angles.Max*formula.Over),
	}
	last := len(g.Angles) - 1
	g.Angles[last] = min(g.Angles[last], angles.Max)
	g.allBays, g.Tested = s.bays(), s.tested(site)
	g.Bays = g.distinctBays()
	if g.Spec.Rowless {
		g.Spacers, g.Supports = g.Spacers[:1], g.Supports[:1]
	}
	if g.Spec.RoundOnly {
		g.Depths = g.Depths[:1]
	}
	for _, thickness := range sortedSet(s.Thicknesses) {
		inRange := func(gap float64) bool { return ratios.Holds(gap / thickness) }
		if first := slices.IndexFunc(g.Gaps, inRange); first >= 0 {
			end := first
			for end < len(g.Gaps) && inRange(g.Gaps[end]) {
				end++
			}
			g.Thicknesses, g.GapSpans = append(g.Thicknesses, thickness), append(g.GapSpans, Span{first, end})
		}
	}
	return g
}

// Each lays out every family of a space.
func Each(site *models.Site, s Spec) []*Grid {
	grids := make([]*Grid, len(s.Families))
	for i, of := range s.Families {
		grids[i] = New(site, s, of)
	}
	return grids
}

// At is the grid at a site with another plant or channel, on which only the bays depend.
func (g *Grid) At(site *models.Site) *Grid {
	moved := *g
	moved.Site = site
	moved.Bays = moved.distinctBays()
	return &moved
}

// distinctBays thins out the bays, which ascend. More piers would only let the perpendicular fit,
// in which blockage can lower the loss, be exploited; so that family has the longest bay alone.
func (g *Grid) distinctBays() []float64 {
	bays := g.allBays
	if g.Spec.Posts || g.Spec.Formula.Skewed || g.Site.Structure.SupportSize != 0 {
		return bays[len(bays)-1:]
	}
	side, slanted := g.Spec.RowLength.Of(g.Site.Channel.RackSize())
	angles := []float64{90}
	if slanted {
		angles = g.Angles
	}
	var distinct []float64
	for i, bay := range bays {
		if i == len(bays)-1 || slices.ContainsFunc(angles, func(angle float64) bool {
			length := side / math.Sin(angle*math.Pi/180) * formula.Under
			return math.Ceil(length/bay) != math.Ceil(length/bays[i+1])
		}) {
			distinct = append(distinct, bay)
		}
	}
	return distinct
}

// layouts is the number of ways to hold one bar: by spacer shape, support shape and bay.
func (g *Grid) layouts() int { return len(g.Spacers) * len(g.Supports) * len(g.Bays) }

func sortedSet(values []float64) []float64 {
	return slices.Compact(slices.Sorted(slices.Values(values)))
}

// Snap rounds off the noise of adding steps, so that a size equals its printed form.
func Snap(x float64) float64 { return math.Round(x*1e9) / 1e9 }

func steps(first, step, last float64) []float64 {
	var values []float64
	for i := 0.0; first+i*step <= last; i++ {
		values = append(values, Snap(first+i*step))
	}
	return values
}

func gaps(least, step, limit float64) []float64 {
	values := append(steps(least*1e3, step*1e3, limit*1e3*formula.Under), Snap(limit*1e3))
	for i := range values {
		values[i] /= 1e3
	}
	return values
}

// DepthCount is the number of depths that a profile comes in.
func (g *Grid) DepthCount(profile int) int {
	if g.Profiles[profile].Section == models.Circle {
		return 1
	}
	return len(g.Depths)
}

// Size is the number of designs.
func (g *Grid) Size() int64 {
	var bars, gaps int64
	for profile := range g.Profiles {
		bars += int64(g.DepthCount(profile))
	}
	for _, span := range g.GapSpans {
		gaps += int64(span.End - span.First)
	}
	return bars * gaps * int64(len(g.Angles)) * int64(g.layouts())
}

// Bare sets rack to the design at a point, without counting its rows.
func (g *Grid) Bare(p Point, rack *models.Rack) {
	rack.Family, rack.Profile = g.Family, g.Profiles[p.Profile]
	rack.Thickness, rack.BarDepth = g.Thicknesses[p.Thickness], g.Depths[p.Depth]
	rack.Gap, rack.Angle = g.Gaps[p.Gap], g.Angles[p.Angle]
	rack.SpacerShape, rack.SupportShape = g.Spacers[p.Spacer], g.Supports[p.Support]
	if rack.Profile.Section == models.Circle {
		rack.BarDepth = rack.Thickness
	}
}

// Rack is the design at a point, with the fewest rows that pass and the least beam.
func (g *Grid) Rack(p Point) models.Rack {
	var rack models.Rack
	g.Bare(p, &rack)
	return physics.Sized(g.Site, rack, g.Bays[p.Bay])
}

// Set writes the design at a point into place i of a batch.
func (g *Grid) Set(batch *kernel.Batch, i int, p Point) {
	var rack models.Rack
	g.Bare(p, &rack)
	batch.Set(i, g.Spec, &rack)
	batch.Columns[kernel.Bay][i] = g.Bays[p.Bay]
}

// Kernel compiles the family's formulas. The weights are those of the site's evaluator.
func (g *Grid) Kernel(weights models.Monthly, scenarios bool) *kernel.Kernel {
	return kernel.New(g.Site, weights, g.Family, kernel.Mode{Tested: g.Tested, Scenarios: scenarios})
}

// Evaluate prices a rack with the readable formulas, and holds it to the limits of the
// search's own designs. The evaluator is the site's.
func (g *Grid) Evaluate(e *objective.Evaluator, rack models.Rack) (*objective.Design, error) {
	d, err := e.Evaluate(rack)
	if err != nil {
		return nil, err
	}
	for i, c := range d.Checks {
		if g.Tested && c.Name == constraints.RowShare {
			d.Checks[i].Limit = physics.TestedRowShare
		}
	}
	return d, nil
}

// Confirm evaluates a design that the kernel passed.
func (g *Grid) Confirm(e *objective.Evaluator, p Point) (*objective.Design, error) {
	design, err := g.Evaluate(e, g.Rack(p))
	if err != nil || !design.Compliant() {
		return nil, fmt.Errorf("the kernel passed a rack that the checks refuse, which is a fault in fishrack; please report it with the site: %+v", g.Rack(p))
	}
	return design, nil
}
