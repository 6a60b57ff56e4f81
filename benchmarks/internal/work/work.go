// Package work holds the inputs that the benchmarks and the peers share.
package work

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// Count is the number of candidates, and Clogging that at which they are priced.
const (
	Count    = 4096
	Clogging = 0.1
)

// Site is a made-up 50 m³/s plant.
func Site() *models.Site {
	site := models.NewSite(50, 16, 4)
	site.Plant.Head, site.Channel.Length, site.Clogging = 5, 30, models.AllYear(Clogging)
	return site
}

// Candidates are distinct inclined racks with sized beams and piers, whose bars and angles lie on no grid. No column is shared.
type Candidates struct {
	Site      *models.Site
	Evaluator *objective.Evaluator
	Racks     []models.Rack
	Batch     *kernel.Batch
}

// New draws the candidates.
func New() *Candidates {
	c := &Candidates{Site: Site(), Batch: kernel.NewBatch(Count)}
	c.Evaluator, c.Batch.Len = Must(objective.New(c.Site)), Count
	for source := testsite.New(1); len(c.Racks) < Count; {
		if rack := constraints.WithFewestRows(c.Site, source.Rack(models.Inclined)); rack.Validate(c.Site) == nil {
			c.Batch.SetGiven(len(c.Racks), c.Site, &rack)
			c.Batch.Columns[kernel.Bay][len(c.Racks)] = c.Site.Channel.Width / float64(rack.Piers+1)
			c.Racks = append(c.Racks, rack)
		}
	}
	return c
}

// Loss gives a function that puts each candidate's clogged ξ in out.
func (c *Candidates) Loss(path *vecmath.Path, out []float64) func() {
	machine, outputs := path.Machine(kernel.Loss(c.Site, models.Inclined, Clogging)), [][]float64{out}
	return func() { machine.Run(Count, c.Batch.Columns[:], outputs) }
}

// Results is how many figures a whole candidate has: its violation, capital, energy cost and lifetime cost.
const Results = 4

// Whole gives a function that counts the rows and sizes the beams of each candidate, checks it and prices it.
// It puts the results in out, one kind after another.
func (c *Candidates) Whole(path *vecmath.Path, out []float64) func() {
	machine := path.Machine(kernel.New(c.Site, c.Evaluator.Weights(), models.Inclined, kernel.Mode{}).Program())
	outputs := slices.Collect(slices.Chunk(out, Count))
	return func() { machine.Run(c.Batch.Len, c.Batch.Columns[:], outputs) }
}

// PeerInput is what every peer reads: the batch's columns, up to the spacers' size.
func (c *Candidates) PeerInput() []float64 {
	return slices.Concat(c.Batch.Columns[:kernel.SpacerSize+1]...)
}

// ReadableWhole gives what Whole does, one rack at a time.
func (c *Candidates) ReadableWhole() []float64 {
	results := make([]float64, Results*Count)
	for i, rack := range c.Racks {
		e := Must(c.Evaluator.Evaluate(rack))
		violation := constraints.Violation(constraints.Evaluate(c.Site, rack))
		for kind, value := range [Results]float64{violation, e.Capital, e.EnergyCost, e.LifetimeCost} {
			results[kind*Count+i] = value
		}
	}
	return results
}

// Must is for what cannot fail on the benchmarks' own inputs.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// ReadableLoss gives each candidate's ξ by package models.
func (c *Candidates) ReadableLoss() []float64 {
	losses := make([]float64, len(c.Racks))
	for i, rack := range c.Racks {
		losses[i] = rack.Loss(c.Site, Clogging).Total()
	}
	return losses
}

// PlainLoss is the peer in plain Go: the same formula in one loop, with math.Pow.
func (c *Candidates) PlainLoss(out []float64) {
	in := &c.Batch.Columns
	depth := c.Site.Channel.Depth
	pierSize, pierCoefficient := c.Site.Structure.Pier()
	pierSize *= depth / c.Site.Channel.Width // that of the row that would block as much
	for i := range out {
		spacers := in[kernel.SpacerRows][i] * in[kernel.SpacerSize][i]
		supports, piers := in[kernel.SupportRows][i]*in[kernel.SupportFace][i], in[kernel.Piers][i]*pierSize
		size := spacers + supports + piers
		shape := (spacers*in[kernel.SpacerCoefficient][i] + supports*in[kernel.SupportCoefficient][i] + piers*pierCoefficient) / size
		odds, share := in[kernel.Thickness][i]/in[kernel.Gap][i], size*(1/depth)
		sin := math.Sin(in[kernel.Angle][i] * (math.Pi / 180))
		out[i] = in[kernel.Coefficient][i]*math.Pow((odds+Clogging)*(1/(1-Clogging)), 1.65)*sin*sin + shape*math.Pow(share/(1-share+odds), 0.77)
	}
}
