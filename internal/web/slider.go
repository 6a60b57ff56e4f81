package web

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/models"
)

// lever is a term that has a slider.
type lever struct {
	key  site.Key
	span func(*study.Ranking) span
}

// span is a slider's reach and the term's present value, in the models' unit. Any other value can be typed.
type span struct {
	low, high, step float64
	value           float64 // NaN for twelve values, and +Inf for no limit
	open            bool    // the high end lifts the limit
}

var levers = []lever{
	{key: gapKey, span: func(r *study.Ranking) span {
		return span{low: r.Project.Space.MinGap, high: 0.040, step: 0.001, value: r.Site.Fish.GapLimit()}
	}},
	{key: velocityKey, span: func(r *study.Ranking) span {
		return span{low: 0.1, high: 0.8, step: 0.01, value: r.Site.Fish.NormalVelocityLimit()}
	}},
	{key: "fish.min_guidance_inclined", span: func(r *study.Ranking) span {
		return span{low: 0.5, high: 4, step: 0.1, value: r.Site.Fish.MinGuidanceInclined}
	}},
	{key: "fish.min_guidance_angled", span: func(r *study.Ranking) span {
		return span{low: 0.5, high: 4, step: 0.1, value: r.Site.Fish.MinGuidanceAngled}
	}},
	{key: "economics.budget", span: budgetSpan},
	{key: bypassKey, span: func(r *study.Ranking) span {
		q := r.Site.Plant.Discharge
		return span{low: 0.005 * q, high: 0.12 * q, step: 0.002 * q, value: r.Bypass.Flow}
	}},
	{key: residualKey, span: func(r *study.Ranking) span {
		q := r.Site.Plant.Discharge
		return span{high: 0.4 * q, step: 0.005 * q, value: allYear(r.Residual)}
	}},
	{key: "clogging", span: func(r *study.Ranking) span {
		return span{high: 0.6, step: 0.01, value: allYear(r.Site.Clogging)}
	}},
	{key: "economics.price", span: func(r *study.Ranking) span {
		high := 250 * math.Pow(2, max(0, math.Ceil(math.Log2(slices.Max(r.Site.Economics.Price[:])/250))))
		return span{low: high / 10, high: high, step: high / 50, value: allYear(r.Site.Economics.Price)}
	}},
}

func allYear(m models.Monthly) float64 {
	if m != models.AllYear(m[0]) {
		return math.NaN()
	}
	return m[0]
}

// budgetSpan runs from well below the cheapest rack in sight to beyond the one that loses least.
func budgetSpan(r *study.Ranking) span {
	cheap, dear := r.LeastLifetime, r.LeastEnergy
	if nearest := r.Nearest(); cheap == nil && nearest != nil {
		cheap = cmp.Or(nearest.Cheapest, nearest.Closest)
		dear = cheap
	}
	s := span{low: 1e4, high: 1e6, value: r.Site.Economics.Budget, open: true}
	if cheap != nil && cheap.Capital > 0 {
		s.low, s.high = cheap.Capital/2, max(2*cheap.Capital, 1.2*dear.Capital)
	}
	s.step = s.low / 20
	if s.value == 0 {
		s.value = math.Inf(1)
	}
	return s
}

// slider is the type Slider of assets/server.js, in the units that are shown.
type slider struct {
	Key     site.Key `json:"key"`
	Min     float64  `json:"min"`
	Max     float64  `json:"max"`
	Step    float64  `json:"step"`
	Value   float64  `json:"value"`
	Open    bool     `json:"open"`
	Monthly bool     `json:"monthly"`
}

func (b *builder) sliders(r *study.Ranking) []slider {
	var all []slider
	for _, l := range levers {
		f, reach := b.field(l.key), l.span(r)
		shown := func(value float64) float64 { return f.Unit.Convert(value, b.voice.Units) }
		step, value := roundStep(shown(reach.step)), shown(reach.value)
		first, last := math.Ceil(shown(reach.low)/step-1e-9), math.Round(shown(reach.high)/step)
		s := slider{Key: f.Key, Step: step, Value: value, Open: reach.open, Monthly: math.IsNaN(value)}
		switch {
		case s.Monthly:
			s.Value = first * step
		case math.IsInf(value, 1):
			s.Value = last * step
		case reach.open:
			first, last = min(first, math.Round(value/step)), max(last, math.Round(value/step)+1)
		default:
			first, last = min(first, math.Round(value/step)), max(last, math.Round(value/step))
		}
		if reach.low > 0 {
			first = max(first, 1)
		}
		s.Min, s.Max = units.Round(first*step), units.Round(last*step)
		all = append(all, s)
	}
	return all
}

// roundStep is the nearest of 1, 2 and 5 times a power of ten.
func roundStep(step float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(step))))
	off := func(factor float64) float64 { return math.Abs(math.Log(factor * power / step)) }
	best := 1.0
	for _, factor := range []float64{2, 5, 10} {
		if off(factor) < off(best) {
			best = factor
		}
	}
	return units.Round(best * power)
}
