package series

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/words"
	"github.com/fishrack/fishrack/models"
)

// buildCurve turns the rows into a curve that never rises.
func (s *scanner) buildCurve(r *Record) error {
	whole, err := s.wholeTime()
	if err != nil {
		return err
	}
	type point struct {
		share, flow float64
		line        int
	}
	var points []point
	for i, v := range s.readings {
		share := s.shares[i].Value / whole
		if share < 0 || share > 1+1e-9 {
			cause := fmt.Sprintf("the exceedance %s is not between 0 and %g", quote(s.shares[i].Text), whole)
			return refusal.At(int(v.line), cause, "correct it").
				Offer(", or ", settings.Exceedance, settings.ExceedanceScales)
		}
		if !v.missing() {
			points = append(points, point{share: min(share, 1), flow: max(v.flow, 0), line: int(v.line)})
		}
	}
	byShare := func(a, b point) int { return cmp.Or(cmp.Compare(a.share, b.share), cmp.Compare(a.line, b.line)) }
	slices.SortFunc(points, byShare)

	heading, rises := s.Columns[s.Exceedance].Text, points[len(points)-1].flow > points[0].flow
	turned := words.NotExceeded.In(heading)
	if turned || rises && !words.Exceeded.In(heading) && words.Rank.In(heading) {
		if !turned {
			s.job.Warn(message.New("flows.not_exceeded").With("column", settings.Quoted(s.Label(s.Exceedance))))
		}
		for i := range points {
			points[i].share = 1 - points[i].share
		}
		slices.SortFunc(points, byShare)
	}
	points = slices.CompactFunc(points, func(a, b point) bool { return a.share == b.share && a.flow == b.flow })
	for i, p := range points {
		switch before := points[max(0, i-1)]; {
		case i > 0 && p.share == before.share:
			cause := fmt.Sprintf("this exceedance has another flow on line %d", before.line)
			return refusal.At(p.line, cause, "remove one of the rows, or give more decimals")
		case p.flow > before.flow:
			cause := fmt.Sprintf("the flow is higher than on line %d, which is exceeded less often", before.line)
			return refusal.At(p.line, cause+", so this is no duration curve",
				`correct the value; if the shares are of time not exceeded, head them "non-exceedance"`)
		}
		r.Curve = append(r.Curve, models.CurvePoint{Exceedance: p.share, Flow: p.flow})
	}
	if len(points) < 2 {
		return refusal.At(points[0].line, "a duration curve needs two points or more", "add rows")
	}
	s.sumUp(r)
	if first, last := points[0].share, points[len(points)-1].share; first > 0.1+1e-9 || last < 0.9-1e-9 {
		s.job.Warn(message.New("flows.short_curve").
			With("from", message.Share.Brief(first, 3).Bare()).With("to", message.Share.Brief(last, 3)))
	}
	return nil
}

// wholeTime gives the number that stands for all of the time: 100, 1 or 365.
func (s *scanner) wholeTime() (float64, error) {
	largest := slices.MaxFunc(s.shares, func(a, b cell.Share) int { return cmp.Compare(a.Value, b.Value) })
	top, line, given, stated := largest.Value, s.HeadingLine(), s.job.Exceedance, ""
	scales := map[string]float64{"percent": 100, "fraction": 1, "days": min(max(top, 365), 366)}
	switch heading := s.Columns[s.Exceedance].Text + " " + largest.Suffix; {
	case words.Percent.In(heading), cell.IsQuantileName(largest.Text) && top <= 100:
		stated = "percent"
	case words.Days.In(heading):
		stated = "days"
	case words.Fraction.In(heading):
		stated = "fraction"
	}
	switch {
	case given == "" && scales[stated] > 1 && top <= 1 && largest.Suffix == "":
		// A label that would squeeze the whole curve into one per cent is in doubt.
		cause := "the heading says " + stated + ", but no exceedance is above 1"
		return 0, refusal.Ask(line, cause, settings.Exceedance, refusal.Keywords("fraction", stated))
	case given != "" && stated != given && top > 1 && top <= scales[stated]:
		return 0, refusal.Needless(line, "--exceedance says "+given+", but the file says "+stated, settings.Exceedance)
	case given+stated != "":
		return scales[cmp.Or(given, stated)], nil
	}
	// Without a label, the scale is the one on which the curve spans most of the time.
	for _, whole := range scales {
		if top >= 0.8*whole && top <= whole {
			return whole, nil
		}
	}
	cause := fmt.Sprintf("the exceedance runs up to %g, which does not show its scale", top)
	return 0, refusal.Ask(line, cause, settings.Exceedance, settings.ExceedanceScales)
}
