package kernel

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/models"
)

// velocities is models.Rack.Velocities.
func (r *rack) velocities() (normal, guidance expr) {
	kn, kr := r.Const(1), r.Const(1)
	if r.site.Fish.Velocities == models.Measured {
		kn = r.Const(r.spec.NormalFactor)
		if r.spec.Sloped {
			kn, kr = r.slopedFactors()
		}
	}
	return kn.Mul(r.sin).Times(r.site.MaxVelocity()), kr.Mul(r.cot)
}

func (r *rack) slopedFactors() (kn, kr expr) {
	low := family.SlopedKnots[0]
	kn, kr = r.Const(low.Normal), r.Const(low.Ratio)
	for _, high := range family.SlopedKnots[1:] {
		span := high.Angle - low.Angle
		along := r.angle.Plus(-low.Angle).AtLeast(0).AtMost(span)
		kn = kn.Add(along.Times((high.Normal - low.Normal) / span))
		kr = kr.Add(along.Times((high.Ratio - low.Ratio) / span))
		low = high
	}
	return kn, kr
}
