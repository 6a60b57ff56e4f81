package family

import "math"

// Knot is the pair of velocity factors of a sloped rack at one angle:
// Vn = Normal·sinθ·V1 and Vt/Vn = Ratio/tanθ.
type Knot struct{ Angle, Normal, Ratio float64 }

// SlopedKnots are the measured factors (Raynal et al. 2013, table 1), closed with 1 at 90°.
// They are linear between knots and level below the first.
var SlopedKnots = []Knot{
	measured(15, 0.35, 3.35),
	measured(25, 0.55, 2),
	measured(35, 0.70, 1.4),
	measured(45, 0.85, 0.9),
	{90, 1, 1},
}

// measured turns Vn/V1 and Vt/Vn, as the table prints them, into factors.
func measured(angle, normal, ratio float64) Knot {
	radians := angle * math.Pi / 180
	return Knot{angle, normal / math.Sin(radians), ratio * math.Tan(radians)}
}
