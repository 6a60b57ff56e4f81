package models

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"sync"
)

// Reduced gives the same river with its record checked and summed up once, after which the water
// under any terms costs next to nothing, however long the record. The figures differ only by rounding.
// The record's samples must not be changed in place afterwards.
func (r *River) Reduced() River {
	river := *r
	if r.isReduced() {
		return river
	}
	river.reduced = new(reduction)
	var work sync.WaitGroup
	for month, samples := range r.Record {
		work.Go(func() { river.reduced[month] = reduce(samples) })
	}
	work.Wait()
	return river
}

// isReduced reports whether the reduction is that of the record which the river now has.
// A month with an impossible sample is reduced to nothing, so it never is.
func (r *River) isReduced() bool {
	if r.reduced == nil {
		return false
	}
	for month, now := range r.Record {
		then := r.reduced[month].samples
		if len(now) != len(then) || len(now) > 0 && &now[0] != &then[0] {
			return false
		}
	}
	return true
}

// reduction is a record sorted into narrow bands of flow. Over nearly every band the turbine flow is a
// straight line, so the band's moments give its sums exactly. Only a band that holds a bend is read
// sample by sample. Unlike a full sort, this takes one pass and copies no sample.
type reduction [12]bandedMonth

type bandedMonth struct {
	samples []Sample
	bands   []band  // those that hold samples, from the lowest flows
	earlier []int32 // for each sample, the number of the one before it in its band
}

type band struct {
	low, high float64
	origin    float64    // the flow of its first sample
	moments   [4]float64 // the sums of hours·(flow − origin)ⁿ
	last      int32      // the number of its last sample, counted from 1
}

// There are 64 bands to each doubling of the flow, from 2⁻¹² to 2²⁰ m³/s. The outermost take all beyond.
const (
	bandBits  = 6
	bandCount = 32 << bandBits
	firstBand = (1023 - 12) << bandBits
)

// bandOf reads a flow's band from its exponent and its leading bits.
func bandOf(flow float64) int {
	leading := int64(math.Float64bits(flow)) >> (52 - bandBits)
	return int(min(max(leading-firstBand, 0), bandCount-1))
}

func reduce(samples []Sample) bandedMonth {
	if len(samples) == 0 {
		return bandedMonth{}
	}
	bands := make([]band, bandCount)
	earlier := make([]int32, len(samples))
	for i, sample := range samples {
		if !sample.possible() {
			return bandedMonth{}
		}
		b := &bands[bandOf(sample.Flow)]
		switch {
		case b.last == 0:
			b.low, b.high, b.origin = sample.Flow, sample.Flow, sample.Flow
		case sample.Flow < b.low:
			b.low = sample.Flow
		case sample.Flow > b.high:
			b.high = sample.Flow
		}
		x := sample.Flow - b.origin
		b.moments[0] += sample.Hours
		b.moments[1] += sample.Hours * x
		b.moments[2] += sample.Hours * x * x
		b.moments[3] += sample.Hours * x * x * x
		earlier[i] = b.last
		b.last = int32(i + 1)
	}
	bands = slices.DeleteFunc(bands, func(b band) bool { return b.last == 0 })
	return bandedMonth{samples: samples, bands: bands, earlier: earlier}
}

func (m *bandedMonth) samplesIn(b band) iter.Seq[Sample] {
	return func(yield func(Sample) bool) {
		for number := b.last; number > 0; number = m.earlier[number-1] {
			if !yield(m.samples[number-1]) {
				return
			}
		}
	}
}

func (m *bandedMonth) totals(d draw) totals {
	var t totals
	knee := d.knee()
	for _, b := range m.bands {
		low, high := d.turbined(b.low), d.turbined(b.high)
		rising := low > 0 && high < d.full
		switch {
		case low == high:
			t = t.with(low, b.moments[0])
		case rising && low >= knee:
			t = t.plus(b.along(d.turbined(b.origin), d.share))
		case rising && high <= knee:
			t = t.plus(b.along(d.turbined(b.origin), 1))
		default:
			for sample := range m.samplesIn(b) {
				t = t.with(d.turbined(sample.Flow), sample.Hours)
			}
		}
	}
	return t
}

// along gives the band's totals where the turbine takes q + k·(flow − origin).
func (b band) along(q, k float64) totals {
	m := b.moments
	return totals{
		hours: m[0],
		flow:  q*m[0] + k*m[1],
		cube:  q*q*q*m[0] + 3*q*q*k*m[1] + 3*q*k*k*m[2] + k*k*k*m[3],
	}
}

// exceeded gives the least flow of the record that is exceeded for no more than a share of its time.
func (r *reduction) exceeded(share float64) float64 {
	var hours [bandCount]float64
	allHours := 0.0
	for month := range r {
		for _, b := range r[month].bands {
			hours[bandOf(b.origin)] += b.moments[0]
			allHours += b.moments[0]
		}
	}
	// Walk down from the highest flows until the time is spent: first by bands, then within the last one.
	// The slack keeps a value that is exceeded for exactly that time from being lost to rounding.
	left := share * allHours * (1 + 1e-12)
	last, leftAtLast := 0, left
	for i := bandCount - 1; i >= 0 && left >= 0; i-- {
		if hours[i] > 0 {
			last, leftAtLast = i, left
			left -= hours[i]
		}
	}
	flow := 0.0
	for _, sample := range r.descending(last) {
		if leftAtLast < 0 {
			break
		}
		flow = sample.Flow
		leftAtLast -= sample.Hours
	}
	return flow
}

// descending gives one band's samples of all months, from the highest.
func (r *reduction) descending(index int) []Sample {
	var samples []Sample
	for month := range r {
		for _, b := range r[month].bands {
			if bandOf(b.origin) == index {
				samples = slices.AppendSeq(samples, r[month].samplesIn(b))
			}
		}
	}
	slices.SortFunc(samples, func(a, b Sample) int { return cmp.Compare(b.Flow, a.Flow) })
	return samples
}
