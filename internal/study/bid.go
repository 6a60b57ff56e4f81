package study

import (
	"fmt"
	"math"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/objective"
)

// fairQuote is how far a quote may lie from our estimate, as a share of that, before our unit costs are in doubt.
const fairQuote = 1.0 / 3

// leastQuote is the share of our estimate under which a quote is taken for a slip, such as one meant in thousands.
const leastQuote = 0.1

// Bid is what only a named option has.
type Bid struct {
	Quoted   bool
	Estimate float64 // our own figure for its capital
	// Factor on every unit cost but the fixed one makes the estimate meet the quote. It is NaN
	// without a quote, or where no factor can.
	Factor float64
	// Mispriced says that the quote and the estimate differ by more than a third.
	Mispriced bool
	// Incredible says that the quote is under a tenth of the estimate. It is ranked, and never advised.
	Incredible bool
	// Meant is such a quote in thousands or millions, where that is near the estimate; otherwise 0.
	Meant float64
	// Filled names the keys that the user left out and we have filled in, of spacer_rows,
	// support_rows, beam_size and piers.
	Filled []string
	// Enough is the fewest spacer rows and supports that pass the bars' checks.
	EnoughSpacers, EnoughSupports int
}

func (s *Study) bid(given project.Option) (*Option, error) {
	rack := given.Build(s.Site, s.evaluator, s.Project.Space.Bays)
	d, err := s.evaluator.Evaluate(rack)
	if err != nil {
		return nil, fmt.Errorf("option %q: %w", given.Name, err)
	}
	b := &Bid{Quoted: given.Capital != nil, Estimate: d.Capital, Factor: math.NaN()}
	if costs := s.Site.Economics; b.Quoted {
		d.Capital = *given.Capital
		d.LifetimeCost = objective.LifetimeCost(costs, d.Capital, d.EnergyCost)
		for i, c := range d.Checks {
			if c.Name == constraints.Budget {
				d.Checks[i].Value = d.Capital
			}
		}
		b.Incredible = d.Capital < leastQuote*b.Estimate
		if b.Incredible {
			b.Meant = meant(d.Capital, b.Estimate)
		}
		if rack.BarDepth == 0 {
			b.Estimate = math.NaN() // the bars cannot be weighed
		}
		if b.Estimate > costs.Fixed && d.Capital > costs.Fixed {
			b.Factor = (d.Capital - costs.Fixed) / (b.Estimate - costs.Fixed)
		}
		b.Mispriced = !b.Incredible && math.Abs(d.Capital-b.Estimate) > fairQuote*b.Estimate
	}
	b.EnoughSupports = physics.Of(s.Site, rack).FewestSupports()
	borne := rack
	borne.SupportRows = max(rack.SupportRows, b.EnoughSupports)
	b.EnoughSpacers = physics.Of(s.Site, borne).FewestSpacers()
	filled := func(key string, leftOut, present bool) {
		if leftOut && present {
			b.Filled = append(b.Filled, key)
		}
	}
	filled("spacer_rows", given.FewestSpacers, rack.SpacerRows > 0)
	filled("support_rows", given.FewestSupports, rack.SupportRows > 0)
	filled("beam_size", given.Rack.BeamSize == 0, rack.BeamSize > 0)
	filled("piers", given.BestPiers, rack.Piers > 0)
	o := s.option(message.Text(given.Name), d)
	o.Bid = b
	return o, nil
}

func meant(quote, estimate float64) float64 {
	for _, factor := range []float64{1e3, 1e6} {
		if scaled := math.Round(quote * factor); scaled >= leastQuote*estimate && scaled <= estimate/leastQuote {
			return scaled
		}
	}
	return 0
}
