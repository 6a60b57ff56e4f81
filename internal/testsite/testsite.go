// Package testsite makes up sites and racks for property tests and benchmarks.
package testsite

import (
	"math"
	"math/rand/v2"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/models"
)

// Source draws from a seeded stream.
type Source struct{ *rand.Rand }

// New gives the stream of a seed.
func New(seed int) Source { return Source{rand.New(rand.NewPCG(uint64(seed), 0x66697368))} }

// Between is uniform from low to high.
func (s Source) Between(low, high float64) float64 { return low + s.Float64()*(high-low) }

func (s Source) oneIn(n int) bool { return s.IntN(n) == 0 }

// Site is a valid site, from a mill to a large plant. At some, no rack complies.
func (s Source) Site() *models.Site {
	width, depth := s.Between(2, 30), s.Between(1, 7)
	site := models.NewSite(s.Between(0.25, 0.95)*width*depth, width, depth)
	q := site.Plant.Discharge
	site.Plant.Head = s.Between(2, 15)
	if s.oneIn(2) {
		site.Channel.Length = s.Between(1.2, 3) * max(width, 2*depth)
	}
	if s.oneIn(2) {
		site.River.Curve = []models.CurvePoint{{Exceedance: 0, Flow: 5 * q}, {Exceedance: 0.3, Flow: s.Between(0.5, 2) * q}, {Exceedance: 1, Flow: 0.1 * q}}
		site.Plant.ResidualFlow, site.Plant.MinTurbineShare = s.Between(0, 0.2)*q, s.Between(0, 0.3)
	}
	if !s.oneIn(4) {
		site.Clogging = models.AllYear(s.Between(0, 0.3))
	}
	if s.oneIn(3) {
		for month := 8; month < 12; month++ {
			site.Clogging[month], site.Economics.Price[month] = s.Between(0, 0.5), s.Between(40, 250)
		}
	}
	site.Fish.MaxGap = float64(12+s.IntN(19)) / 1000
	if s.oneIn(3) {
		site.Fish.Velocities = models.Geometric
	}
	if s.oneIn(6) {
		site.Fish.MaxApproachVelocity = 0.8
	}
	if s.oneIn(2) {
		site.Structure.Frame = s.Between(0, 0.06)
	}
	site.Structure.MaxFreeLength = s.Between(50, 200)
	site.Structure.DifferentialHead = s.Between(0.5, 4)
	site.Economics.PerKg, site.Economics.PerArea = s.Between(3, 12), s.Between(300, 3000)
	site.Economics.Fixed, site.Economics.DiscountRate = s.Between(0, 1e5), s.Between(0, 0.08)
	s.intake(site)
	return site
}

// intake adds what real intakes have, each at some of the sites.
func (s Source) intake(site *models.Site) {
	channel, rules := &site.Channel, &site.Structure
	if s.oneIn(2) {
		channel.Freeboard = s.Between(0, 1.5)
	}
	if s.oneIn(3) {
		channel.Drawdown = s.Between(0, 0.15) * channel.Depth
	}
	if s.oneIn(3) {
		channel.Racks = 2 + s.IntN(2)
	}
	if s.oneIn(4) {
		rules.MaxReach = s.Between(1.5, 4) * channel.Depth
	}
	if s.oneIn(4) {
		site.Economics.Budget = site.Economics.Fixed + s.Between(2, 5)*(site.Economics.PerArea+1000)*channel.Width*channel.Depth
	}
	if s.oneIn(3) {
		rules.DifferentialHead = rules.AssumedHead
	}
	if s.oneIn(6) {
		rules.SupportSize = s.Between(0.05, 0.2)
	}
	rules.PierSize, site.Economics.PerPierMetre = s.Between(0.1, 0.4), s.Between(500, 3000)

	// A stream of its own leaves the later draws of a seed as they are.
	own := Source{rand.New(rand.NewPCG(math.Float64bits(rules.PierSize), 0))}
	if own.oneIn(3) {
		rules.RakeDepth = own.Between(0.015, 0.05)
	}
	if own.oneIn(5) {
		rules.SpacerSize = own.Between(0.015, 0.04)
	}
	if own.oneIn(3) {
		site.Economics.SetPerArea(models.Inclined, own.Between(0.5, 1.2)*site.Economics.PerArea)
	}
}

// Rack is a rack of a family without rows, with sizes that lie on no grid.
func (s Source) Rack(of models.Family) models.Rack {
	profiles := []models.Profile{models.RectangularBar(), models.HydrodynamicBar()}
	shapes := []models.RowShape{models.RoundRow(), models.RectangularRow(), models.ProfiledRow()}
	rack := models.Rack{
		Family: of, Profile: profiles[s.IntN(2)],
		Thickness: s.Between(0.004, 0.015), BarDepth: s.Between(0.03, 0.15), Gap: s.Between(0.008, 0.035), Angle: s.Between(10, 90),
		SpacerShape: shapes[s.IntN(3)], SupportShape: shapes[s.IntN(3)],
	}
	if family.Named(of).RoundOnly {
		rack.Profile, rack.BarDepth = models.CircularBar(), rack.Thickness
	}
	return rack
}

// Bid is a rack whose rows may be too few or too many, and whose beam may be too weak or a supplier's own.
func (s Source) Bid(site *models.Site, of models.Family) models.Rack {
	rack := constraints.WithFewestRows(site, s.Rack(of))
	if !family.Named(of).Rowless {
		rack.SpacerRows, rack.SupportRows = max(0, rack.SpacerRows+s.IntN(5)-2), max(0, rack.SupportRows+s.IntN(3)-1)
	}
	switch {
	case rack.SupportRows == 0:
		rack.Piers, rack.BeamSize = 0, 0
	case s.oneIn(4):
		rack.BeamSize, rack.SupportSize = 0, s.Between(0.05, 0.3)
	case s.oneIn(3) && family.Named(of).Sized:
		rack.BeamSize = s.Between(0.05, 0.3)
	case s.oneIn(2):
		rack.BeamSize = 0
	}
	return rack
}
