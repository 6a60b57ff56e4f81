package models

import "math"

// draw is the rule by which the turbine takes water from the river in one month:
//
//	q = min(full, share·(river − residual), river − bypass), or 0 where that is below least
type draw struct {
	full, least     float64 // m³/s
	share, residual float64
	bypass          float64 // 0 unless it is what limits q at low flows
}

// withBypass gives the rule while a bypass runs. Where it can, it only raises the residual flow.
func (d draw) withBypass(flow float64, beyondResidual bool) draw {
	switch {
	case beyondResidual:
		d.residual += flow / d.share
	case d.share == 1:
		d.residual = max(d.residual, flow)
	case flow > d.residual:
		d.bypass = flow
	}
	return d
}

// free is the flow that the turbine may take, whatever its size.
func (d draw) free(river float64) float64 {
	return min(d.share*(river-d.residual), river-d.bypass)
}

func (d draw) turbined(river float64) float64 {
	q := d.free(river)
	// The slack keeps a flow that sits on the minimum from being lost to rounding.
	if q < d.least*(1-1e-12) {
		return 0
	}
	return min(q, d.full)
}

// knee is the turbine flow below which the bypass limits it, so that it rises as fast as the river.
func (d draw) knee() float64 {
	if d.bypass == 0 {
		return 0
	}
	return d.share * (d.bypass - d.residual) / (1 - d.share)
}

// curveMean integrates q^power over a duration curve, exactly.
func (d draw) curveMean(curve []CurvePoint, power float64) float64 {
	at := func(river float64) float64 { return math.Pow(d.turbined(river), power) }
	first, last := curve[0], curve[len(curve)-1]
	sum := first.Exceedance*at(first.Flow) + (1-last.Exceedance)*at(last.Flow)
	for i, low := range curve[1:] {
		high := curve[i]
		span, fall := low.Exceedance-high.Exceedance, high.Flow-low.Flow
		if fall <= 1e-7*high.Flow {
			sum += span * at((high.Flow+low.Flow)/2)
			continue
		}
		sum += span * (d.integral(high.Flow, power) - d.integral(low.Flow, power)) / fall
	}
	return sum
}

// integral is that of q^power over river flows from 0 to the given one.
func (d draw) integral(river, power float64) float64 {
	between := func(from, to float64) float64 {
		return (math.Pow(to, power+1) - math.Pow(from, power+1)) / (power + 1)
	}
	top := min(max(d.free(river), d.least), d.full)
	knee := min(max(d.knee(), d.least), top)
	rising := between(d.least, knee) + between(knee, top)/d.share
	spilled := min(river-d.residual-d.full/d.share, river-d.bypass-d.full)
	return rising + math.Pow(d.full, power)*max(0, spilled)
}
