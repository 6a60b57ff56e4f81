package kernel

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Column names one input array of a batch.
type Column int

// The columns. Lengths are in metres and angles in degrees.
const (
	Thickness Column = iota
	BarDepth
	Gap
	Angle

	Coefficient // the leading one of the family's formula
	Skew
	Elliptic // 1 for an elliptic or round section, 0 for a rectangle
	Round    // 1 for a round one
	BarCost
	SpacerCoefficient
	SpacerCost
	SupportCoefficient
	SupportCost
	Box // 1 for a box, 0 for a tube

	Bay // read only where the kernel counts the rows

	SpacerRows // read only where the rows are given
	SupportRows
	Piers
	BeamSize // 0 where the support is not sized
	SupportFace
	SpacerSize

	CloggingShift // read only by a kernel for scenarios
	CivilFactor
	SteelFactor

	LeastGap // read only for floors: a block's gaps run from here to Gap, and its angles from Angle to MostAngle
	MostAngle

	columnCount
)

// Batch is a set of candidates of one family, as one array for each quantity.
// An array of length 1 holds the value that all candidates share.
type Batch struct {
	Len     int
	Columns [columnCount][]float64
}

// NewBatch has room for the given number of candidates, each with values of its own.
func NewBatch(capacity int) *Batch {
	b := new(Batch)
	// The cache sorts lines by their place in a page, so columns must not start a whole number of pages apart.
	const page, block = 512, 128
	stride := capacity
	if stride%page == 0 {
		stride += block
	}
	all := make([]float64, stride*len(b.Columns))
	for c := range b.Columns {
		b.Columns[c] = all[c*stride:][:capacity]
	}
	return b
}

// Set writes a rack, but for its rows, into place i of the columns.
func (b *Batch) Set(i int, spec *family.Spec, rack *models.Rack) {
	c, profile := &b.Columns, &rack.Profile
	c[Thickness][i], c[BarDepth][i], c[Gap][i], c[Angle][i] = rack.Thickness, rack.BarDepth, rack.Gap, rack.Angle
	c[Coefficient][i] = spec.Formula.Leading(profile.A, profile.K, profile.KF)
	c[Skew][i], c[BarCost][i] = profile.Skew, profile.CostFactor
	c[Elliptic][i], c[Round][i] = physics.Flag(profile.Section != models.Rectangle), physics.Flag(profile.Section == models.Circle)
	c[SpacerCoefficient][i], c[SpacerCost][i] = rack.SpacerShape.Coefficient, rack.SpacerShape.CostFactor
	c[SupportCoefficient][i], c[SupportCost][i] = rack.SupportShape.Coefficient, rack.SupportShape.CostFactor
	c[Box][i] = physics.Flag(rack.SupportShape.Box)
}

// SetGiven writes a whole rack into place i, for a kernel that takes the rows as given.
func (b *Batch) SetGiven(i int, site *models.Site, rack *models.Rack) {
	b.Set(i, family.Named(rack.Family), rack)
	c, g := &b.Columns, rack.Geometry(site) // in plain Go, which is faster for one rack and allocates nothing
	c[SpacerRows][i], c[SupportRows][i] = float64(rack.SpacerRows), float64(rack.SupportRows)
	c[Piers][i] = float64(rack.Piers)
	c[BeamSize][i], c[SupportFace][i], c[SpacerSize][i] = g.Beam.Size, g.Beam.Face, g.SpacerSize
}

// Results holds what a kernel found for each candidate.
type Results struct {
	EnergyCost, Capital, LifetimeCost []float64
	// Violation is that of constraints.Violation, so 0 for a compliant rack, and at least
	// Blocked where the rows fill the section.
	Violation []float64
}

// Blocked is more than any rack that water can pass violates its checks by.
const Blocked = 1e12
