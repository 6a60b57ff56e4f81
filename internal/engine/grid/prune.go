package grid

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Region is the part of a grid that may violate the checks by no more than some slack.
//
// Some checks depend on the angle alone, and some on the bar alone. No check takes anything
// off the sum of violations. So an angle or a bar that exceeds the slack by itself does so in
// every design, and leaving it out loses nothing.
type Region struct {
	grid   *Grid
	angles Span    // from the first that may pass to the last
	bars   []Point // with only Profile, Thickness and Depth set
}

// Within gives the region for a slack; at 0, it holds every compliant design.
func (g *Grid) Within(slack float64) *Region {
	r := &Region{grid: g}
	if len(g.Thicknesses) == 0 {
		return r
	}
	subject := g.Subject(Point{})
	passes := func(angle int) bool { return g.violation(subject, Point{Angle: angle}, physics.Angle) <= slack }
	first, end := 0, len(g.Angles)
	for first < end && !passes(first) {
		first++
	}
	if first == end {
		return r
	}
	for !passes(end - 1) {
		end--
	}
	r.angles = Span{First: first, End: end}
	r.bars = slices.DeleteFunc(g.Bars(), func(bar Point) bool { return !(g.violation(subject, bar, physics.Bar) <= slack) })
	return r
}

// LeastSlack is the smallest slack whose region is not empty. The grid must not be empty.
func (g *Grid) LeastSlack() float64 {
	angle, bar, subject := math.Inf(1), math.Inf(1), g.Subject(Point{})
	for i := range g.Angles {
		angle = min(angle, g.violation(subject, Point{Angle: i}, physics.Angle))
	}
	for _, p := range g.Bars() {
		bar = min(bar, g.violation(subject, p, physics.Bar))
	}
	return max(angle, bar)
}

// Bars lists every profile in every thickness and depth.
func (g *Grid) Bars() []Point {
	bars := make([]Point, 0, len(g.Profiles)*len(g.Thicknesses)*len(g.Depths))
	for profile := range g.Profiles {
		for thickness := range g.Thicknesses {
			for depth := range g.DepthCount(profile) {
				bars = append(bars, Point{Profile: profile, Thickness: thickness, Depth: depth})
			}
		}
	}
	return bars
}

// Subject is the design at a point, without its rows. The grid must not be empty.
func (g *Grid) Subject(p Point) *physics.Subject {
	var rack models.Rack
	g.Bare(p, &rack)
	return physics.Of(g.Site, rack)
}

// AngleViolation is that of the checks which depend on the angle alone.
func (g *Grid) AngleViolation(angle int) float64 {
	return physics.Violation(g.Subject(Point{Angle: angle}), physics.Angle)
}

// violation moves a subject to a point, and sums the checks that depend on the given variables alone.
func (g *Grid) violation(s *physics.Subject, p Point, over physics.Variables) float64 {
	g.Bare(p, &s.Rack)
	s.Clear()
	return physics.Violation(s, over)
}

// Size is the number of designs in the region.
func (r *Region) Size() int64 {
	g := r.grid
	var pairs int64
	for _, bar := range r.bars {
		pairs += int64(g.GapSpans[bar.Thickness].End - g.GapSpans[bar.Thickness].First)
	}
	return pairs * int64(r.angles.End-r.angles.First) * int64(g.layouts())
}
