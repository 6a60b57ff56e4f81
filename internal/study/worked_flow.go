package study

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// mostCurvePoints is the longest duration curve whose integral still fits one line.
const mostCurvePoints = 12

// measureSeasons gives each season the hours in which the turbine is not stopped, and its cubic mean flow in those.
func (w *worksheet) measureSeasons() {
	_, cubes := w.Site.TurbineFlow()
	stopped := w.Site.Stops.Shares()
	for i := range w.rack.Seasons {
		season, sum := &w.rack.Seasons[i], 0.0
		for month, hours := range models.MonthHours() {
			if season.Months[month] {
				running := hours * (1 - stopped[month])
				season.Hours += running
				sum += running * cubes[month]
			}
		}
		if sum > 0 {
			season.Flow = math.Cbrt(sum / season.Hours)
		}
	}

	river, residual := w.Site.River, w.Site.ResidualFlows()
	shortCurve := len(river.Curve) > 0 && len(river.Curve) <= mostCurvePoints
	plainTerms := residual == models.AllYear(residual[0]) && cmp.Or(w.Site.Plant.TakeShare, 1) == 1
	w.steady = !river.Known() || shortCurve && plainTerms
	if w.steady {
		for i := range w.rack.Seasons {
			w.rack.Seasons[i].Flow = math.Cbrt(cubes[0])
		}
	}
}

// deriveFlow shows how a steady cubic mean flow follows from the duration curve, if there is one.
// Its numbers are rounded, so a live calculation takes the flow as given.
func (w *worksheet) deriveFlow(l *formula.Line) {
	if !w.Site.River.Known() || w.working.Live {
		return
	}
	l.Name, l.Source = message.New("worked.cubic_curve"), nil
	integral := strings.Join(curveCubes(w.Site), " + ")
	l.Derive("(Σ Δt·(qa + qb)·(qa² + qb²)/4)^(1/3)", "("+cmp.Or(integral, "0")+")^(1/3)")
}

// curveCubes writes the integral of q³ over each straight piece of the turbine's duration curve.
func curveCubes(site *models.Site) []string {
	plant, curve, residual := site.Plant, site.River.Curve, site.ResidualFlows()[0]
	full := residual + plant.Discharge
	least := residual + plant.MinTurbineShare*plant.Discharge
	short := func(value float64) string {
		line := formula.Line{Value: value}
		return strings.ReplaceAll(message.English.Say(line.Figure()), ",", "")
	}

	last := models.CurvePoint{Exceedance: 1, Flow: curve[len(curve)-1].Flow}
	points := slices.Concat([]models.CurvePoint{{Flow: curve[0].Flow}}, curve, []models.CurvePoint{last})
	var terms []string
	atFull := 0.0
	for i, to := range points[1:] {
		from := points[i]
		// above is the share of all time in which this piece is at a flow or over it.
		above := func(flow float64) float64 {
			span := to.Exceedance - from.Exceedance
			if to.Flow >= flow {
				return span
			}
			return span * max(0, from.Flow-flow) / max(from.Flow-to.Flow, math.SmallestNonzeroFloat64)
		}
		atFull += above(full)
		if share := above(least) - above(full); share > 0 {
			a, b := short(min(from.Flow, full)-residual), short(max(to.Flow, least)-residual)
			terms = append(terms, short(share)+"·("+a+" + "+b+")·("+a+"² + "+b+"²)/4")
		}
	}
	if atFull > 0 {
		terms = slices.Insert(terms, 0, short(atFull)+"·"+short(plant.Discharge)+"³")
	}
	return terms
}
