// Package flows reads river-flow records and flow-duration curves as gauging
// agencies and spreadsheets write them.
//
// A file passes through five stages, after which the source files are named:
//
//   - container: an archive is unpacked, and a format (format_*.go) gives rows of cells;
//   - table: a wide table is unfolded to a row for each value;
//   - layout: the first rows show the notes, the headings, the dates and the publisher;
//   - series: the rows of one station's discharge are gathered and put in order;
//   - check: marks are dropped, flows converted, and doubts become warnings.
//
// All stages read single cells with cell_*.go. What a file leaves open is never guessed: [Read] stops with an
// [Error] that names the setting which settles it.
package flows

import (
	"sync/atomic"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Kind says whether a record is dated or a duration curve.
type Kind string

// The kinds of record.
const (
	Series        Kind = "series"
	DurationCurve Kind = "duration_curve"
)

// Sample is one value of a series. It is the model's own type, so a site takes a record without copying it.
type Sample = models.Sample

// Point is one point of a duration curve.
type Point = models.CurvePoint

// Gap is a stretch of a series that no value covers. From is when the first
// absent value was due, and To is the time of the next valid one.
type Gap struct{ From, To time.Time }

// Dropped is the rows that were left out for one reason.
type Dropped struct {
	Reason message.Message
	Rows   int
	Line   int // of the first
}

// Record is what a flow file holds.
type Record struct {
	Kind Kind
	// Format, Unit, Column and Station are as understood from the file.
	// Station is empty if the file names none.
	Format, Unit, Column, Station string
	// Parameter is the file's own name for the quantity, where a cell or a note gives one.
	Parameter string

	// Valid counts the values used, Missing the rows without one, and Negative
	// the valid values below zero.
	Valid, Missing, Negative int
	// Doubtful counts the valid values that are flagged as raw or doubtful.
	Doubtful int
	// Dropped says which rows gave no flow, and why.
	Dropped []Dropped

	// First and Last are the times of the first and last valid value of a
	// series, as written: the clock reading, labelled UTC.
	First, Last time.Time
	// Step is the commonest interval of a series.
	Step time.Duration
	Gaps []Gap

	// Mean, Min and Max are plain figures of the valid values, in m³/s.
	Mean, Min, Max float64

	// Months holds every valid value of a series by calendar month, January
	// first, with negative flows as 0.
	Months [12][]Sample
	// Curve holds a duration curve: exceedance ascends and flow never rises.
	Curve []Point

	Warnings []message.Message

	river atomic.Pointer[models.River]
}

// River gives the flows for a site. A series is reduced on the first call, so that no set of terms needs a pass over it.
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
