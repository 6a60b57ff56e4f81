package series

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

const (
	// MostFlow is several times the Amazon's greatest flood, in m³/s.
	MostFlow = 2e6
	// Means outside these, in m³/s, put the unit in doubt. They are our own choice: a brook, and twice the Rhine.
	smallestRiver, greatRiver = 0.001, 5000
	// outOfScale is the ratio of mean flow to design discharge, either way, past
	// which a unit is in doubt. It lies below the 35 between cfs and m³/s.
	outOfScale = 20
)

// convert turns the readings into m³/s.
func (s *scanner) convert() error {
	mark, err := s.decimals.Settle(s.job.Decimal, cmp.Or(s.Decimal, s.Agency.Decimal))
	if err != nil {
		return err
	}
	if grouped, proof := s.decimals.Thousands(mark); grouped.Seen() && s.job.Decimal == "" {
		s.job.Warn(witnessed("flows.thousands", "value", grouped).
			With("proof", settings.Quoted(proof.Text)).With("proof_line", settings.Digits(proof.Line)))
	}
	for i, v := range s.readings {
		s.readings[i].flow = cell.Under(mark, v.flow, v.doubt)
	}
	s.dropMarks()

	largest := reading{flow: math.Inf(-1)}
	for i, v := range s.readings {
		flow := v.flow * s.unit.Factor * s.job.Scale
		if math.Abs(flow) > MostFlow {
			cause := fmt.Sprintf("%g %s gives %.3g m³/s, which no river carries", v.flow, s.unit.Name, flow)
			return s.onSheet(int(v.sheet), refusal.At(int(v.line), cause, "check --unit and --scale").
				Offer(", or if it marks a missing value ", settings.Missing, refusal.Keywords(fmt.Sprint(v.flow))))
		}
		if v.flow > largest.flow {
			largest = v
		}
		s.readings[i].flow = flow
	}
	if largest.line == 0 {
		return refusal.At(s.HeadingLine(), quote(s.label)+" holds no valid flow",
			"check the period of the download, or --column")
	}
	if largest.flow >= 999 && cell.IsNines(largest.flow) {
		s.job.Warn(about("flows.largest", int(largest.line)).
			With("value", message.Text(fmt.Sprintf("%.10g", largest.flow))))
	}
	return nil
}

// sumUp fills in the plain figures of a record that has its samples or its curve, and warns of odd values.
func (s *scanner) sumUp(r *Record) {
	r.Min, r.Max = math.Inf(1), math.Inf(-1)
	total, firstNegative := 0.0, int32(0)
	for _, v := range s.readings {
		if v.missing() {
			continue
		}
		r.Valid, r.Min, r.Max, total = r.Valid+1, min(r.Min, v.flow), max(r.Max, v.flow), total+v.flow
		if v.flagged {
			r.Doubtful++
		}
		if v.flow < 0 {
			r.Negative, firstNegative = r.Negative+1, cmp.Or(firstNegative, v.line)
		}
	}
	r.Mean, r.Missing = total/float64(r.Valid), len(s.readings)-r.Valid
	s.warnOfCount(about("flows.negative", int(firstNegative)), r.Negative)
	s.warnOfCount(witnessed("flows.doubtful", "flag", s.doubtful), r.Doubtful)
	s.warnOfCount(witnessed("flows.dry", "word", s.zeroWord), s.zeros)

	mean := r.TimeMean()
	unlikely := func(code message.Code) {
		s.job.Warn(message.New(code).With("mean", message.Flow.Brief(mean, 4)).With("unit", message.Text(r.Unit)))
	}
	if mean > greatRiver {
		unlikely("flows.great_mean")
	} else if mean < smallestRiver {
		unlikely("flows.tiny_mean")
	}
	if s.unit.InUSGallons() {
		s.job.Warn(message.New("flows.us_gallons").With("unit", message.Text(r.Unit)))
	}
}

func (s *scanner) warnOfCount(m message.Message, count int) {
	if count > 0 {
		s.job.Warn(m.With("count", message.Count(count)))
	}
}

// warnOfCoverage warns of a series that says too little about a year.
func (s *scanner) warnOfCoverage(r *Record, p *pace) {
	// The slack allows for a clock change, and for a year that lacks its last hours.
	if _, hours := r.meanOver(r.Months[:]...); hours/24 < 364.5 {
		s.job.Warn(message.New("flows.short_record").With("days", message.Plain.Brief(hours/24, 3)))
	}
	var empty []message.Month
	for month, samples := range r.Months {
		if len(samples) == 0 {
			empty = append(empty, message.Month(month+1))
		}
	}
	if empty != nil {
		s.job.Warn(message.New("flows.empty_months").With("months", message.And(empty...)))
	}
	if p.longest > 0 {
		s.job.Warn(message.New("flows.no_step").With("longest", message.Hours.Brief(float64(p.longest)/3600, 3)))
	}
	if p.usual > 2*cell.Day {
		s.job.Warn(message.New("flows.long_step").With("days", message.Plain.Fixed(float64(p.usual)/cell.Day, 0)))
	}
}

// warnOfZeros warns of zeros that stand apart from a river which never comes near them.
func (s *scanner) warnOfZeros(r *Record) {
	if r.Min != 0 || s.zeros > 0 || s.job.InfersNoMarks {
		return
	}
	if low, _ := tails(s.readings); len(low) == tailLength && low[0].count > 1 && low[1].value > r.Mean/5 {
		s.job.Warn(message.New("flows.zeros").With("least", message.Flow.Brief(low[1].value, 3)).
			With("setting", message.Text(s.job.Name(settings.Missing))).With("count", message.Count(low[0].count)))
	}
}

// warnOfJump looks for the mark of two units in one record: a sudden step, with
// the typical flows before and after it about 1000 times apart. It uses the readings up.
func (s *scanner) warnOfJump() {
	// Two months on each side outlast a flood in a dry river.
	const fewest, window = 3, 60 * cell.Day
	flowing := slices.DeleteFunc(s.readings, func(v reading) bool { return !(v.flow > 0) })
	for i := fewest; i <= len(flowing)-fewest; i++ {
		step := flowing[i].flow / flowing[i-1].flow
		if step < 100 && step > 0.01 {
			continue
		}
		now := flowing[i].Instant()
		ratio := typicalFlow(flowing[i:], now, now+window) / typicalFlow(flowing[:i], now-window, now)
		jump := message.Code("flows.rises")
		if step < 1 {
			ratio, jump = 1/ratio, "flows.falls"
		}
		if ratio > 200 && ratio < 5000 {
			s.job.Warn(about(jump, int(flowing[i].line)).With("ratio", times(ratio)).
				With("date", message.Date(flowing[i].Date())))
			return
		}
	}
}

// typicalFlow is the median over a period, by time, as far as the readings reach.
func typicalFlow(readings []reading, from, to int64) float64 {
	from, to = max(from, readings[0].Instant()), min(to, readings[len(readings)-1].Instant())
	var flows [15]float64
	for i := range flows {
		at := from + (to-from)*int64(i)/int64(len(flows)-1)
		next := sort.Search(len(readings), func(k int) bool { return readings[k].Instant() > at })
		flows[i] = readings[max(0, next-1)].flow
	}
	slices.Sort(flows[:])
	return flows[len(flows)/2]
}

// ScaleWarning reports whether the river's mean flow is far out of scale with the plant's design discharge, in m³/s.
func (r *Record) ScaleWarning(designDischarge float64) (m message.Message, ok bool) {
	mean := r.TimeMean()
	flow, design, unit := message.Flow.Brief(mean, 4), message.Flow.Brief(designDischarge, 4), message.Text(r.Unit)
	ratio := mean / designDischarge
	m = message.New("flows.too_large").With("ratio", times(ratio)).
		With("mean", flow).With("design", design).With("unit", unit)
	if ratio < 1 {
		m = message.New("flows.too_small").With("share", message.Share.Brief(ratio, 4)).
			With("mean", flow).With("design", design).With("unit", unit)
	}
	return m, designDischarge > 0 && (ratio > outOfScale || ratio < 1.0/outOfScale)
}

// times is a rough ratio, whose digits are not grouped: "1,000 times" could be read as once.
func times(ratio float64) message.Text { return message.Text(strconv.FormatFloat(ratio, 'f', 0, 64)) }
