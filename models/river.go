package models

import (
	"math"
	"sort"
)

// HoursPerYear is the length of the mean year, in which February has 28.25 days.
const HoursPerYear = 8766

// MonthHours gives the length of each month of the mean year.
func MonthHours() Monthly {
	hours := Monthly{31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
	for month := range hours {
		hours[month] *= 24
	}
	return hours
}

// River is the flow at the site: a duration curve, a record, or neither.
type River struct {
	// Curve is linear between its points, level beyond them, and the same in every month.
	Curve []CurvePoint
	// Record holds measured flows by calendar month. A month without any takes the record's mean.
	Record [12][]Sample

	reduced *reduction // see [River.Reduced]
}

// CurvePoint is a flow, in m³/s, and the share of time, 0 to 1, for which it is exceeded.
type CurvePoint struct{ Exceedance, Flow float64 }

// Sample is a flow, in m³/s, and the hours that it stands for.
type Sample struct{ Flow, Hours float64 }

func (s Sample) possible() bool {
	return s.Hours > 0 && s.Hours < 1e9 && math.Abs(s.Flow) < math.MaxFloat64
}

// Known reports whether there is a curve or a record.
func (r *River) Known() bool { return len(r.Curve) > 0 || r.recorded() }

func (r *River) recorded() bool {
	for _, month := range r.Record {
		if len(month) > 0 {
			return true
		}
	}
	return false
}

// exceeded gives Qn for a share n of the time: the curve's value there, or the least value of the
// record that is exceeded for no more than that share. It is 0 without flows.
func (r *River) exceeded(share float64) float64 {
	if len(r.Curve) == 0 {
		return r.Reduced().reduced.exceeded(share)
	}
	i := sort.Search(len(r.Curve), func(i int) bool { return r.Curve[i].Exceedance >= share })
	if i == 0 || i == len(r.Curve) {
		return r.Curve[max(i-1, 0)].Flow
	}
	high, low := r.Curve[i-1], r.Curve[i]
	return high.Flow + (low.Flow-high.Flow)*(share-high.Exceedance)/(low.Exceedance-high.Exceedance)
}

// means gives the time means of the turbine flow q and of q³ in each month, under that month's draw.
func (r *River) means(draws [12]draw) (mean, meanCube Monthly) {
	if len(r.Curve) > 0 {
		for month, d := range draws {
			if month > 0 && d == draws[month-1] {
				mean[month], meanCube[month] = mean[month-1], meanCube[month-1]
				continue
			}
			mean[month], meanCube[month] = d.curveMean(r.Curve, 1), d.curveMean(r.Curve, 3)
		}
		return mean, meanCube
	}
	wholeRecord := map[draw]totals{} // for the months without data
	for month, d := range draws {
		t := r.totals(month, d)
		if t.hours == 0 {
			if wholeRecord[d].hours == 0 {
				wholeRecord[d] = r.allTotals(d)
			}
			t = wholeRecord[d]
		}
		mean[month], meanCube[month] = t.flow/t.hours, t.cube/t.hours
	}
	return mean, meanCube
}

// totals are the sums of 1, q and q³ over the hours of a record.
type totals struct{ hours, flow, cube float64 }

func (t totals) with(q, hours float64) totals {
	return totals{t.hours + hours, t.flow + q*hours, t.cube + q*q*q*hours}
}

func (t totals) plus(u totals) totals {
	return totals{t.hours + u.hours, t.flow + u.flow, t.cube + u.cube}
}

func (r *River) totals(month int, d draw) totals {
	if r.isReduced() {
		return r.reduced[month].totals(d)
	}
	var t totals
	for _, sample := range r.Record[month] {
		t = t.with(d.turbined(sample.Flow), sample.Hours)
	}
	return t
}

func (r *River) allTotals(d draw) totals {
	var t totals
	for month := range r.Record {
		t = t.plus(r.totals(month, d))
	}
	return t
}
