package search

import (
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/models"
)

// Space is the set of buildable designs. Start from [DefaultSpace].
//
// Gaps run from MinGap in steps up to the site's limit, and include that limit. Angles
// run in steps over each family's tested range, from its low end. Gap over thickness
// stays in its tested range. Each design has the fewest rows that pass the checks, and
// the least beam. Its rows block at most the third of the section that was tested, unless
// the space extrapolates or the site states a support size.
type Space struct {
	Families      []models.Family
	Profiles      []models.Profile
	Round         models.Profile // the profile of the families that have only round bars
	Thicknesses   []float64      // m
	BarDepths     []float64      // m
	MinGap        float64        // m
	GapStep       float64        // m
	AngleStep     float64        // degrees
	SpacerShapes  []models.RowShape
	SupportShapes []models.RowShape
	// Extrapolate widens the ranges to angles from 10° to 90°, and gap over thickness from 0.5 to 8.
	Extrapolate bool
	// Bays are the longest spans of a beam, in m, which set the number of piers. Nil stands for the default ones.
	Bays []float64
}

// DefaultSpace holds all six retrofit families, in assumed stock sizes.
func DefaultSpace() Space {
	s := grid.Spec{Round: models.CircularBar()}
	key.Reset(s.Keys())
	return Space(s)
}

// Proven is the space without the families that are not proven, as the command uses it for its front.
func (s Space) Proven() Space {
	s.Families = slices.DeleteFunc(slices.Clone(s.Families), func(f models.Family) bool { return !f.Proven() })
	return s
}

// Validate reports every impossible value, each under its key in the site file, and
// refuses a space of more than 10¹¹ designs at the given site, which must be valid.
func (s Space) Validate(site *models.Site) error {
	if site == nil {
		return site.Validate()
	}
	return grid.Spec(s).Validate(site)
}
