// Package validation sets the formulas beside the published measurements, and beside each other.
package validation

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/models"
)

// L22 does not give its spacer layout, so that of R13's rig is assumed, untuned. In m.
const (
	SpacerSize  = 0.020
	SpacerPitch = 0.250
)

// Ours is the name under which summaries list the formula that fishrack uses.
const Ours = "fishrack"

// Point is a measurement with the predictions for it.
type Point struct {
	Measurement
	Predicted  float64
	References []Estimate
}

// Error is how far a prediction lies above the measurement, as a share of it.
func (p Point) Error(prediction float64) float64 { return prediction/p.Xi - 1 }

// Summary gives a formula's errors on a set of points, as shares of the measurements.
type Summary struct {
	Family  models.Family
	Rig     string // empty for all rigs
	Formula string
	Fitted  bool
	Points  int
	Mean    float64 // of the absolute errors
	Bias    float64 // the mean with signs
	Worst   float64 // with its sign
}

// Sensitivity is our error on L22's own points under another spacer layout.
type Sensitivity struct {
	Pitch float64 // m; infinite for no spacers
	Summary
}

// Result is the whole comparison.
type Result struct {
	Points      []Point
	Families    []Summary // our formula on each family, and on each rig where there are several
	References  []Summary
	Sensitivity []Sensitivity
	Built       []Judged
}

// Run compares the formulas with every printed measurement.
func Run() *Result {
	r := &Result{Points: predict(SpacerPitch)}
	for _, of := range []models.Family{models.Horizontal, models.RoundBar, models.Cable} {
		r.Families = append(r.Families, summarise(r.Points, of, "", Ours))
		var rigs []Summary
		for _, rig := range []string{boettcher, lemkecher, albayrak, szabo} {
			if s := summarise(r.Points, of, rig, Ours); s.Points > 0 {
				rigs = append(rigs, s)
			}
		}
		if len(rigs) > 1 {
			r.Families = append(r.Families, rigs...)
		}
		for _, formula := range references {
			if s := summarise(r.Points, of, "", formula.name); s.Points > 0 {
				r.References = append(r.References, s)
			}
		}
	}
	for _, pitch := range []float64{math.Inf(1), 2 * SpacerPitch, SpacerPitch, SpacerPitch / 2} {
		r.Sensitivity = append(r.Sensitivity, Sensitivity{pitch, summarise(predict(pitch), models.Horizontal, lemkecher, Ours)})
	}
	for _, b := range builtRacks() {
		r.Built = append(r.Built, judge(b))
	}
	return r
}

// predict uses the formulas that rank. It models each rig with 5 × 40 mm bars, or 5 mm round ones; only ratios matter.
func predict(pitch float64) []Point {
	site := models.NewSite(0.5, 1, 0.7)
	var points []Point
	for _, m := range measurements() {
		rack := models.Rack{Family: m.Family, Thickness: 0.005, BarDepth: 0.040, Gap: 0.005 * m.GapRatio, Angle: m.Angle}
		if m.Family == models.Horizontal {
			rack.Profile = models.HydrodynamicBar() // also for PH2, whose coefficient no paper here prints
			if m.Bar == "PR" {
				rack.Profile = models.RectangularBar()
			}
			// The rig's length is not known, so one row stands for all that the pitch gives.
			rack.SpacerShape, rack.SpacerSize = models.RoundRow(), SpacerSize*rack.Geometry(site).BarLength/pitch
			if rack.SpacerSize > 0 {
				rack.SpacerRows = 1
			}
		} else {
			// B19's fits already hold the rig's one or two thin spacers.
			rack.Profile, rack.BarDepth = models.CircularBar(), rack.Thickness
		}
		loss := rack.Loss(site, 0) // no rack stood behind the cables
		points = append(points, Point{Measurement: m, Predicted: loss.Bars + loss.Rows, References: References(site, rack)})
	}
	return points
}

func summarise(points []Point, of models.Family, rig, formula string) Summary {
	s := Summary{Family: of, Rig: rig, Formula: formula}
	for _, p := range points {
		if p.Family != of || rig != "" && p.Rig != rig {
			continue
		}
		prediction := p.Predicted
		if formula == Ours {
			s.Fitted = p.Fitted
		} else if i := slices.IndexFunc(p.References, func(e Estimate) bool { return e.Formula == formula }); i >= 0 {
			prediction = p.References[i].Value
		} else {
			continue
		}
		e := p.Error(prediction)
		s.Points++
		s.Mean += (math.Abs(e) - s.Mean) / float64(s.Points)
		s.Bias += (e - s.Bias) / float64(s.Points)
		if math.Abs(e) > math.Abs(s.Worst) {
			s.Worst = e
		}
	}
	return s
}
