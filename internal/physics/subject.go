// Package physics declares every quantity of a rack once, in the notation of package formula.
// From these declarations come the reported figures, the kernel's programs and their floors,
// the worked calculation and the workbook's formulas.
//
// The declarations stand in files by subject, each using those before it:
//
//   - givens.go: the site, the rack's sizes, and the constants;
//   - geometry.go: lengths and blockages;
//   - loss.go and energy.go: the head loss, and what it costs;
//   - structure.go and counts.go: bars and beams under load, and how many rows they need;
//   - costs.go: capital and lifetime cost, which bill.go lists by part;
//   - checks.go: what a rack must meet; check.go says what a check is.
//
// A [Subject] is a rack in its channel, and gives their numbers. The files evidence*.go say where those
// leave the tests. Papers are named as in package models, whose plain Go checks all this in the tests.
//
// Lengths are in metres and angles in degrees. A formula gives its number in the unit that it declares.
package physics

import (
	"slices"
	"strings"
	"sync"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
)

// Quantity is a declaration.
type Quantity = formula.Quantity[*Subject]

var book = sync.OnceValue(func() *formula.Book[*Subject] {
	return formula.NewBook(givens, geometry, loss, energy, structure, counts, costs, checked, checkQuantities())
})

// Subject is a rack in its channel. Set its fields before asking for a figure. It is for one goroutine.
type Subject struct {
	*formula.Sheet[*Subject]
	Site *models.Site
	Spec *family.Spec
	Rack models.Rack

	// Seasons make up the year. Without any, the rack is clean and loses no energy.
	Seasons []Season
	// Counted gives the rack the fewest rows that pass, and the piers of the Bay, in place of its own.
	Counted bool
	Bay     float64
	// MaxRowShare is the limit of the rows' share, which is lower for the search's own designs.
	MaxRowShare float64
	// Standing says that it is today's rack. Quote, unless nil, is the capital.
	Standing bool
	Quote    *float64

	// Season is the index of the one that seasonal givens are of.
	Season int
}

// Of sets a rack in a site's channel.
func Of(site *models.Site, rack models.Rack) *Subject { return newSubject(book(), site, rack) }

func newSubject(b *formula.Book[*Subject], site *models.Site, rack models.Rack) *Subject {
	s := &Subject{Site: site, Spec: family.Named(rack.Family), Rack: rack, MaxRowShare: MaxRowShare}
	s.Sheet = b.Sheet(s)
	return s
}

// Key gives the site file's key of a quantity, with the names of the rack's family and shapes in it.
func (s *Subject) Key(q *Quantity) string {
	rack := &s.Rack
	names := strings.NewReplacer(
		"FAMILY", string(rack.Family), "PROFILE", rack.Profile.Name,
		"SPACER", rack.SpacerShape.Name, "SUPPORT", rack.SupportShape.Name,
	)
	return names.Replace(q.Key)
}

// Season is the months that have the same clogging and price.
type Season struct {
	Months          [12]bool
	Clogging, Price float64
	// Weight is the MWh that ξ = 1 loses in them.
	Weight float64
	// Hours and Flow, the cubic mean of the turbine's, are what it follows from. Only a working reads them.
	Hours, Flow float64
}

// Seasons divides the year, given the clogging and the MWh that ξ = 1 loses in each month.
func Seasons(site *models.Site, clogging, weights models.Monthly) []Season {
	var seasons []Season
	for month, price := range site.Economics.Price {
		i := slices.IndexFunc(seasons, func(s Season) bool { return s.Clogging == clogging[month] && s.Price == price })
		if i < 0 {
			i = len(seasons)
			seasons = append(seasons, Season{Clogging: clogging[month], Price: price})
		}
		seasons[i].Months[month] = true
		seasons[i].Weight += weights[month]
	}
	return seasons
}

// SeasonCount is for package formula.
func (s *Subject) SeasonCount() int { return len(s.Seasons) }

// TurnTo is for package formula.
func (s *Subject) TurnTo(season int) { s.Season = season }

func (s *Subject) season() *Season {
	if len(s.Seasons) == 0 {
		return new(Season)
	}
	return &s.Seasons[s.Season]
}
