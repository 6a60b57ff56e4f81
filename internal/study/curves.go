package study

import (
	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/read/flows"
)

// CurvePoint is a head loss in m at the design discharge, at some angle or clogging.
type CurvePoint struct {
	X, HeadLoss float64
	Compliant   bool
}

// AngleCurve turns an option's bars and gap through the searched angles, clean and with
// the fewest rows and the least beam at each. It leaves out angles at which the rows would fill the section.
func (s *Study) AngleCurve(o *Option) []CurvePoint {
	const step = 0.25
	angles, _ := grid.Spec(s.Project.Space).Ranges(o.Rack.Family)
	var curve []CurvePoint
	rack, g := o.Rack, s.grid(o.Rack.Family)
	for rack.Angle = angles.Min; rack.Angle <= angles.Max; rack.Angle += step {
		if d, err := g.Evaluate(s.evaluator, constraints.WithFewestRows(s.Site, rack)); err == nil {
			curve = append(curve, CurvePoint{X: rack.Angle, HeadLoss: d.HeadLoss, Compliant: d.Compliant()})
		}
	}
	return curve
}

// CloggingCurve clogs an option from clean to the most that was tested.
func (s *Study) CloggingCurve(o *Option) []CurvePoint {
	const steps = 32
	curve := make([]CurvePoint, steps+1)
	for i := range curve {
		clogging := physics.TestedClogging * float64(i) / steps
		curve[i] = CurvePoint{X: clogging, HeadLoss: s.Site.HeadLoss(physics.CloggedLoss(s.Site, o.Rack, clogging))}
	}
	return curve
}

// DurationPoint is the river's flow and the turbine's, at a share of time exceeded.
type DurationPoint struct{ Exceedance, River, Turbined float64 }

// DurationCurve is nil where the site has no river flows.
func (s *Study) DurationCurve() []DurationPoint {
	if !s.Site.River.Known() {
		return nil
	}
	const steps = 400
	shares := make([]float64, steps+1)
	for i := range shares {
		shares[i] = float64(i) / steps
	}
	record := &flows.Record{Curve: s.Site.River.Curve, Months: s.Site.River.Record}
	curve := make([]DurationPoint, len(shares))
	for i, flow := range record.Exceeded(shares) {
		curve[i] = DurationPoint{Exceedance: shares[i], River: flow, Turbined: s.turbined(flow)}
	}
	return curve
}
