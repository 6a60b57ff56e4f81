// Package series takes one station's discharge out of tables whose layout is known, and makes a [Record] of it.
//
// scan.go walks the rows, and between.go reads what lies among them. select.go, where.go and labels.go keep the
// rows of one series, and column.go and unit.go find its values. value.go and flags.go read each of them.
// Then marks.go and check.go judge the values as a whole, dates.go and build.go put them in order, and pace.go
// weighs them by time. curve.go does the same for a duration curve.
package series

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"sync/atomic"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Kind says whether a record is dated or a duration curve.
type Kind string

// The kinds of record.
const (
	Dated         Kind = "series"
	DurationCurve Kind = "duration_curve"
)

// Gap is a stretch of a series that no value covers. From is when the first
// absent value was due, and To is the time of the next valid one.
type Gap struct{ From, To time.Time }

// Record is what a flow file holds.
type Record struct {
	Kind Kind
	// Format, Unit, Column and Station are as understood from the file. Station is empty if the file names
	// none. Parameter is the file's own name for the quantity, where a cell or a note gives one.
	Format, Unit, Column, Station, Parameter string

	// Valid counts the values used, and Missing the rows without one. Negative counts the valid
	// values below zero, and Doubtful those that are flagged as raw or doubtful.
	Valid, Missing, Negative, Doubtful int
	// Dropped says which rows gave no flow, and why.
	Dropped []Dropped

	// First and Last are the times of the first and last valid value of a
	// series, as written: the clock reading, labelled UTC.
	First, Last time.Time
	// Step is the commonest interval of a series, or the median one where none is regular.
	Step time.Duration
	Gaps []Gap

	// Mean, Min and Max are plain figures of the valid values, in m³/s. People are shown [Record.TimeMean].
	Mean, Min, Max float64

	// Months holds every valid value of a series by calendar month, January first, with negative
	// flows as 0. In an uneven record, a value that lasts into further months is in each of them.
	Months [12][]models.Sample
	// Curve holds a duration curve: exceedance ascends and flow never rises.
	Curve []models.CurvePoint

	Warnings []message.Message

	river atomic.Pointer[models.River]
}

// River gives the flows for a site. A series is reduced on the first call, so that no set of terms needs
// a pass over it.
func (r *Record) River() models.River {
	if r.Kind == DurationCurve {
		return models.River{Curve: r.Curve}
	}
	if r.river.Load() == nil {
		whole := models.River{Record: r.Months}
		r.river.CompareAndSwap(nil, new(whole.Reduced()))
	}
	return *r.river.Load()
}

// MonthlyMeans returns each month's mean flow over time, in m³/s, with negative
// flows as 0. A month with no data gives NaN. A duration curve gives its own mean in every month.
func (r *Record) MonthlyMeans() (means [12]float64) {
	for month := range means {
		means[month], _ = r.meanOver(r.Months[month])
	}
	return means
}

// TimeMean is the mean flow over time, in m³/s, with negative flows as 0.
func (r *Record) TimeMean() float64 {
	mean, _ := r.meanOver(r.Months[:]...)
	return mean
}

// meanOver gives the mean of some months with the hours that they cover, or the mean of the curve.
func (r *Record) meanOver(months ...[]models.Sample) (mean, hours float64) {
	if len(r.Curve) > 0 {
		previous := models.CurvePoint{Flow: r.Curve[0].Flow}
		for _, p := range r.Curve {
			mean += (p.Exceedance - previous.Exceedance) * (p.Flow + previous.Flow) / 2
			previous = p
		}
		return mean + (1-previous.Exceedance)*previous.Flow, 0
	}
	var volume float64
	for _, samples := range months {
		for _, s := range samples {
			volume, hours = volume+s.Flow*s.Hours, hours+s.Hours
		}
	}
	return volume / hours, hours
}

// Exceeded returns the flow, in m³/s, that is reached or exceeded for each share of the time, from 0 to 1.
// A curve is linear between its points and level beyond them; a series gives one of its own values.
func (r *Record) Exceeded(shares []float64) (flows []float64) {
	ranked := r.byFlow()
	slices.SortFunc(ranked, func(a, b models.Sample) int { return cmp.Compare(b.Flow, a.Flow) })
	var hours float64
	for i := range ranked {
		hours += ranked[i].Hours
		ranked[i].Hours = hours // now the time for which this flow is reached
	}
	for _, share := range shares {
		const rounding = 1 - 1e-12
		flow := math.NaN()
		switch {
		case math.IsNaN(share):
		case len(r.Curve) > 0:
			flow = r.onCurve(share)
		case len(ranked) > 0:
			reaches := func(i int) bool { return ranked[i].Hours >= share*hours*rounding }
			flow = ranked[sort.Search(len(ranked)-1, reaches)].Flow
		}
		flows = append(flows, flow)
	}
	return flows
}

// byFlow joins the samples of equal flow. A gauge's rounded values are few, so little is left to sort.
func (r *Record) byFlow() (joined []models.Sample) {
	const mostJoined = 1 << 15
	places := map[float64]int{}
	for _, samples := range r.Months {
		for _, s := range samples {
			if i, known := places[s.Flow]; known {
				joined[i].Hours += s.Hours
				continue
			}
			if len(joined) < mostJoined {
				places[s.Flow] = len(joined)
			} else {
				joined = slices.Grow(joined, r.Valid-min(r.Valid, len(joined)))
			}
			joined = append(joined, s)
		}
	}
	return joined
}

func (r *Record) onCurve(share float64) float64 {
	i := sort.Search(len(r.Curve), func(i int) bool { return r.Curve[i].Exceedance >= share })
	if i == 0 || i == len(r.Curve) {
		return r.Curve[max(i-1, 0)].Flow
	}
	a, b := r.Curve[i-1], r.Curve[i]
	return a.Flow + (b.Flow-a.Flow)*(share-a.Exceedance)/(b.Exceedance-a.Exceedance)
}

// Summary says in one line what was understood. Its mean is over time.
func (r *Record) Summary() message.Message {
	column, unit, mean := message.Text(r.Column), message.Text(r.Unit), message.Flow.Brief(r.TimeMean(), 4)
	if r.Kind == DurationCurve {
		return message.New("flows.summary.curve").With("column", column).With("unit", unit).With("mean", mean).
			With("count", message.Count(r.Valid))
	}
	return message.New("flows.summary.series").With("column", column).With("unit", unit).With("mean", mean).
		With("first", message.Date(r.First)).With("last", message.Date(r.Last)).With("valid", message.Count(r.Valid)).
		With("missing", message.Count(r.Missing)).With("count", message.Count(len(r.Gaps)))
}
