// Package physics holds the quantities of a rack, its checks, its bill, and where its figures leave the evidence.
package physics

import "github.com/fishrack/fishrack/internal/formula"

// Constants of the terms that several head-loss formulas share.
const (
	RowExponent          = 0.77 // Raynal et al. 2013, eq. 11
	CloggingCoefficient  = 1.8  // Raynal et al. 2012, eq. 7
	CloggingExponent     = 1.2
	SkewAngleExponent    = 2.35 // Lemkecher et al. 2022, eq. 6
	SkewBlockageExponent = -3
)

// TestedClogging is the most that Raynal et al. 2012 tested.
const TestedClogging = 0.64

// MeusburgerBlockage is the range of Og in Meusburger's tests (Raynal et al. 2013, §1).
var MeusburgerBlockage = formula.Range{Min: 0.19, Max: 0.55}
