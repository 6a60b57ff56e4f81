package study

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

// One step of each criterion. The gap's is search.gap_step where that is larger.
const (
	gapStep      = 0.001 // m
	velocityStep = 0.05  // m/s
	guidanceStep = 0.25
)

// CriterionPrice is the optimum when one limit moves by a step.
type CriterionPrice struct {
	Key      string
	Name     message.Value
	Unit     message.Unit
	From, To float64
	Stricter bool
	Best     *Option // nil if nothing complies
	Price    Price   // against the optimum at the present limits
}

type criterion struct {
	key      string
	name     message.Value
	unit     message.Unit
	limit    float64
	stricter float64 // the step, with its sign
	set      func(fish *models.Fish, limit float64)
}

// snap gives the very limit that a user gets by typing it.
func (c criterion) snap(limit float64) float64 {
	return c.unit.Restore(grid.Snap(c.unit.Convert(limit, message.SI)), message.SI)
}

func (s *Study) criteria(space search.Space) []criterion {
	fish := s.Site.Fish
	list := []criterion{
		{key: "fish.max_gap", name: message.New("criterion.gap"), unit: message.Size, limit: fish.GapLimit(), stricter: -max(gapStep, space.GapStep),
			set: func(f *models.Fish, limit float64) { f.MaxGap = limit }},
		{key: "fish.max_normal_velocity", name: message.New("criterion.normal_velocity"), unit: message.Velocity, limit: fish.NormalVelocityLimit(), stricter: -velocityStep,
			set: func(f *models.Fish, limit float64) { f.MaxNormalVelocity = limit }},
	}
	searched := func(sloped bool) bool {
		return slices.ContainsFunc(space.Families, func(f models.Family) bool { return family.Named(f).Sloped == sloped })
	}
	if searched(true) {
		list = append(list, criterion{key: "fish.min_guidance_inclined", name: message.New("criterion.guidance_inclined"), unit: message.Plain, limit: fish.MinGuidanceInclined, stricter: guidanceStep,
			set: func(f *models.Fish, limit float64) { f.MinGuidanceInclined = limit }})
	}
	if searched(false) {
		list = append(list, criterion{key: "fish.min_guidance_angled", name: message.New("criterion.guidance_angled"), unit: message.Plain, limit: fish.MinGuidanceAngled, stricter: guidanceStep,
			set: func(f *models.Fish, limit float64) { f.MinGuidanceAngled = limit }})
	}
	return list
}

// movedLimit is a site with one limit moved by a step.
type movedLimit struct {
	CriterionPrice
	site *models.Site
}

// movedLimits makes each limit one step stricter, and one step looser, where that is possible.
func (s *Study) movedLimits(space search.Space) []movedLimit {
	var moved []movedLimit
	for _, c := range s.criteria(space) {
		for _, step := range []float64{c.stricter, -c.stricter} {
			p := CriterionPrice{
				Key: c.key, Name: c.name, Unit: c.unit,
				From: c.snap(c.limit), To: c.snap(c.limit + step), Stricter: step == c.stricter,
			}
			site := *s.Site
			c.set(&site.Fish, p.To)
			if p.To > 0 && site.Validate() == nil && space.Validate(&site) == nil {
				moved = append(moved, movedLimit{CriterionPrice: p, site: &site})
			}
		}
	}
	return moved
}

// priceCriteria optimises again under each moved limit.
func (s *Study) priceCriteria(ctx context.Context, space search.Space, all ...*Prices) error {
	moved := s.movedLimits(space)
	results, err := sideBySide(moved, func(m movedLimit) (*search.Result, error) {
		return s.prove(ctx, "pricing the criteria", m.site, space)
	})
	if err != nil {
		return err
	}
	for _, prices := range all {
		optimum := prices.optimum
		for i, m := range moved {
			p := m.CriterionPrice
			p.Best = s.found(results[i].Best(prices.By, true))
			// A gap limit between two steps leaves the grid when it is loosened, but its design still complies.
			if !p.Stricter && optimum != nil && (p.Best == nil || prices.By.Better(optimum.Design, p.Best.Design)) {
				p.Best = optimum
			}
			p.Price = p.Best.Beyond(optimum)
			prices.Criteria = append(prices.Criteria, p)
		}
	}
	return nil
}
