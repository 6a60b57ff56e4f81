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
	site.Structure.SpacerSize = 0.04
	return site
}

// Candidates are distinct inclined racks with sized beams and piers, whose bars and angles lie on no grid. No column is shared.
type Candidates struct {
	Site  *models.Site
	Racks []models.Rack
	Batch *kernel.Batch
}

// New draws the candidates.
func New() *Candidates {
	c := &Candidates{Site: Site(), Batch: kernel.NewBatch(Count)}
	c.Batch.Len = Count
	for source := testsite.New(1); len(c.Racks) < Count; {
		if rack := constraints.WithFewestRows(c.Site, source.Rack(models.Inclined)); rack.Validate(c.Site) == nil {
			c.Batch.SetGiven(len(c.Racks), c.Site, &rack)
			c.Batch.Columns[kernel.Bay][len(c.Racks)] = c.Site.Channel.Width / float64(rack.Piers+1)
			c.Racks = append(c.Racks, rack)
		}
	}
	return c
}

// Loss gives a function that puts each candidate's clogged ξ in out, on the machine that pick makes.
func (c *Candidates) Loss(pick func(*vecmath.Program) *vecmath.Machine, out []float64) func() {
	machine, outputs := pick(kernel.Loss(c.Site, models.Inclined, Clogging)), [][]float64{out}
	return func() { machine.Run(Count, c.Batch.Columns[:], outputs) }
}

// Whole gives a function that counts the rows and sizes the beams of each candidate, checks it and prices it.
func (c *Candidates) Whole() (func() kernel.Results, error) {
	evaluator, err := objective.New(c.Site)
	if err != nil {
		return nil, err
	}
	runner := kernel.New(c.Site, evaluator.Weights(), models.Inclined, kernel.Mode{}).Runner(Count)
	return func() kernel.Results { return runner.Run(c.Batch) }, nil
}

// PeerInput is what every peer reads, column after column: b, e, θ, A, ns, its c, nu, its c, Du and np.
func (c *Candidates) PeerInput() []float64 {
	in := &c.Batch.Columns
	return slices.Concat(in[kernel.Thickness], in[kernel.Gap], in[kernel.Angle], in[kernel.Coefficient],
		in[kernel.SpacerRows], in[kernel.SpacerCoefficient], in[kernel.SupportRows], in[kernel.SupportCoefficient],
		in[kernel.SupportFace], in[kernel.Piers])
}

// PeerConstants are the rest of what a peer needs. A pier's size is that of the row that would block as much.
func (c *Candidates) PeerConstants() (depth, spacerSize, pierSize, pierCoefficient float64) {
	channel := c.Site.Channel
	pierSize, pierCoefficient = c.Site.Structure.Pier()
	return channel.Depth, c.Site.Structure.SpacerSize, pierSize * channel.Depth / channel.Width, pierCoefficient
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
	depth, spacerSize, pierSize, pierCoefficient := c.PeerConstants()
	for i := range out {
		spacers, supports, piers := in[kernel.SpacerRows][i]*spacerSize, in[kernel.SupportRows][i]*in[kernel.SupportFace][i], in[kernel.Piers][i]*pierSize
		size := spacers + supports + piers
		shape := (spacers*in[kernel.SpacerCoefficient][i] + supports*in[kernel.SupportCoefficient][i] + piers*pierCoefficient) / size
		odds, share := in[kernel.Thickness][i]/in[kernel.Gap][i], size*(1/depth)
		sin := math.Sin(in[kernel.Angle][i] * (math.Pi / 180))
		out[i] = in[kernel.Coefficient][i]*math.Pow((odds+Clogging)*(1/(1-Clogging)), 1.65)*sin*sin + shape*math.Pow(share/(1-share+odds), 0.77)
	}
}
