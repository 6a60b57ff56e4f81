// Package fish says which fish an opening stops, by the Office français de la biodiversité's rules for a
// physical barrier (patbiodiv.ofb.fr, fiches 361 and 342). They are rules on the width of a body:
// the share that is stopped is neither the share that is guided nor the share that survives.
//
// fish.go has the rules, lengths.go the user's own fish, and season.go the months in which they run.
package fish

import (
	"math"
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
)

// Kind is the fish that share a rule.
type Kind struct {
	Name    string
	species []models.Species
	// least gives the least total length that an opening stops, both in m.
	least func(opening float64) float64
	// Published holds the openings, in m, between which the rule is not extrapolated.
	Published formula.Range
	// months are those in which it is assumed to run; none stands for all.
	months []time.Month
	// Likely holds the mean lengths, in m, that raise no doubt about a sample's unit. It is assumed.
	Likely formula.Range
}

var everyOpening = formula.Range{Max: math.Inf(1)}

func tenfold(opening float64) float64 { return 10 * opening }

// Kinds lists those with a published rule.
var Kinds = []Kind{
	{
		// Published at two points, 500 mm at 15 mm and 600 mm at 20 mm. The line through them is ours,
		// and beyond 20 mm an eel keeps the proportions that it has there.
		Name: "eel", species: []models.Species{models.SilverEel, models.SilverEel50cm},
		least:     func(opening float64) float64 { return max(0.2+20*opening, 30*opening) },
		Published: formula.Range{Min: 0.015, Max: 0.020},
		months:    []time.Month{time.September, time.October, time.November, time.December, time.January},
		Likely:    formula.Range{Min: 0.2, Max: 1.3},
	},
	{
		Name: "smolt", species: []models.Species{models.Smolt}, least: tenfold, Published: everyOpening,
		months: []time.Month{time.March, time.April, time.May},
		Likely: formula.Range{Min: 0.07, Max: 0.4},
	},
	{
		Name: "trout", species: []models.Species{models.Trout}, least: tenfold, Published: everyOpening,
		Likely: formula.Range{Min: 0.04, Max: 0.9},
	},
}

// Species lists those with a published rule.
func Species() (all []models.Species) {
	for _, kind := range Kinds {
		all = append(all, kind.species...)
	}
	return all
}

// LikelyRatio holds the ratios of body width to length that raise no doubt. It is assumed.
var LikelyRatio = formula.Range{Min: 0.02, Max: 0.3}

// KindOf gives nil for a species without a published rule.
func KindOf(species models.Species) *Kind {
	for i := range Kinds {
		if slices.Contains(Kinds[i].species, species) {
			return &Kinds[i]
		}
	}
	return nil
}

// Run is a species, with the user's own lengths and the months in which it passes. It sets no limit.
type Run struct {
	Species models.Species
	Source  string // the user's words on where the lengths come from
	// WidthRatio is the body's width over its length. Unless it is 0, it stands in for the published rule.
	WidthRatio float64
	Lengths    Lengths
	Months     [12]bool // none where they are left to be assumed
}

// Barrier is what an opening does to a run.
type Barrier struct {
	From         float64 // m: the least length that is stopped
	Extrapolated bool
	Share        float64 // of the run's lengths; NaN without any
}

// At sets the run against an opening, in m. All is NaN for a species that has neither a rule nor a ratio.
func (r Run) At(opening float64) Barrier {
	b := Barrier{From: math.NaN(), Share: math.NaN()}
	switch kind := KindOf(r.Species); {
	case r.WidthRatio > 0:
		b.From = opening / r.WidthRatio
	case kind != nil:
		b.From, b.Extrapolated = kind.least(opening), !kind.Published.Holds(opening)
	default:
		return b
	}
	b.Share = r.Lengths.ShareFrom(b.From)
	return b
}
