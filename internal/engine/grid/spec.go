package grid

import (
	"fmt"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Spec has the fields of search.Space, which converts to it.
type Spec struct {
	Families      []models.Family
	Profiles      []models.Profile
	Round         models.Profile
	Thicknesses   []float64
	BarDepths     []float64
	MinGap        float64
	GapStep       float64
	AngleStep     float64
	SpacerShapes  []models.RowShape
	SupportShapes []models.RowShape
	Extrapolate   bool
	Bays          []float64
}

// Limits on a space, far above real use.
const (
	MaxDesigns = 1e11
	MaxList    = 200
)

// Families lists those that can be searched.
func Families() []models.Family {
	var families []models.Family
	for _, spec := range family.All {
		if !spec.Baseline {
			families = append(families, models.Family(spec.Name))
		}
	}
	return families
}

// Validate reports every impossible value of a space at a valid site.
func (s Spec) Validate(site *models.Site) error {
	var f fault.List
	list := func(key string, length int) {
		if length < 1 || length > MaxList {
			f.Add(key, fmt.Sprintf("the list has %d entries; give 1 to %d", length, MaxList))
		}
	}
	list("search.families", len(s.Families))
	list("search.profiles", len(s.Profiles))
	list("search.thickness", len(s.Thicknesses))
	list("search.bar_depth", len(s.BarDepths))
	list("search.spacer_shapes", len(s.SpacerShapes))
	list("search.support_shapes", len(s.SupportShapes))
	for i, name := range s.Families {
		if !slices.Contains(Families(), name) {
			f.Add("search.families", fmt.Sprintf("%q cannot be searched; choose from %v", name, Families()))
			continue
		}
		if slices.Contains(s.Families[:i], name) {
			f.Add("search.families", fmt.Sprintf("%s is listed twice; remove one", name))
		}
		for _, profile := range s.profiles(name) {
			if err := profile.Suits(name); err != nil {
				f.Add("search.profiles", err.Error())
			}
		}
	}
	list("search.bay", len(s.bays()))
	key.Validate(&f, "", s.Keys())
	shapes := func(key string, shapes []models.RowShape) {
		for _, shape := range shapes {
			if err := shape.Validate(); err != nil {
				f.Add(key, err.Error())
			}
		}
	}
	shapes("search.spacer_shapes", s.SpacerShapes)
	shapes("search.support_shapes", s.SupportShapes)
	if len(f) > 0 {
		return f.Err()
	}
	if size := s.bound(site); size > MaxDesigns {
		f.Add("search", fmt.Sprintf("the space holds up to %.2g designs, past the limit of %.0g; use larger steps or shorter lists", size, MaxDesigns))
	}
	return f.Err()
}

// bound is the product of the axes, found without laying them out. It leaves out the few
// bays, so that they put no space past the limit; it counts only a longer list of them.
func (s Spec) bound(site *models.Site) float64 {
	gaps := math.Ceil(max(0, site.Fish.GapLimit()-s.MinGap)/s.GapStep) + 1
	sum := 0.0
	for _, name := range s.Families {
		angles, _ := s.Ranges(name)
		size := gaps * (math.Floor((angles.Max-angles.Min)/s.AngleStep) + 1) *
			float64(len(s.Thicknesses)) * float64(len(s.SpacerShapes)) * float64(len(s.SupportShapes))
		if !family.Named(name).RoundOnly {
			size *= float64(len(s.Profiles) * len(s.BarDepths))
		}
		sum += size * max(1, float64(len(s.Bays))/float64(len(physics.Bays())))
	}
	return sum
}

// bays ascend. A space without any has the default ones.
func (s Spec) bays() []float64 {
	if s.Bays == nil {
		return physics.Bays()
	}
	return sortedSet(s.Bays)
}

// tested reports whether the search keeps the rows' share to what was tested.
func (s Spec) tested(site *models.Site) bool {
	return site.Structure.SupportSize == 0 && !s.Extrapolate
}

func (s Spec) profiles(of models.Family) []models.Profile {
	if family.Named(of).RoundOnly {
		return []models.Profile{s.Round}
	}
	return s.Profiles
}

// Ranges gives the angles, and the ratios of gap to thickness, that a family is searched over.
func (s Spec) Ranges(of models.Family) (angles, gapRatios formula.Range) {
	if s.Extrapolate {
		return formula.Range{Min: 10, Max: 90}, formula.Range{Min: 0.5, Max: 8}
	}
	spec := family.Named(of)
	return spec.Angles, spec.GapRatios
}
