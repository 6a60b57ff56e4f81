package page

import (
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

func headLosses(curve []study.CurvePoint) (points []point, highest float64) {
	for _, p := range curve {
		points, highest = append(points, point{p.X, p.HeadLoss}), max(highest, p.HeadLoss)
	}
	return points, highest
}

// contenders are the racks worth a curve: for each family that could be advised, the advised rack,
// or else its best design, or else its closest; and the bids that comply.
func contenders(r *study.Ranking) []*study.Option {
	var options []*study.Option
	if r.Verdict.Action == study.Build {
		options = append(options, r.Verdict.Option)
	}
	others := slices.Clone(r.Options)
	for _, rejection := range r.Rejected {
		if !rejection.Named() {
			others = append(others, rejection.Closest)
		}
	}
	for _, o := range others {
		if asked(r, o) && (r.Verdict.Action != study.Build || o.Name != r.Verdict.Option.Name) {
			options = append(options, o)
		}
	}
	return options
}

// angleCharts turn each family's contender through the searched angles.
func angleCharts(voice *message.Voice, r *study.Ranking) []chart {
	var charts []chart
	for _, o := range contenders(r) {
		if o.Named() {
			continue
		}
		curve := r.AngleCurve(o)
		if len(curve) == 0 {
			continue
		}
		points, highest := headLosses(curve)
		from := message.New("page.angle.from_bank")
		if family.Named(o.Rack.Family).Sloped {
			from = message.New("page.angle.from_floor")
		}
		c := chart{
			Title: report.PlainName(o),
			X:     newAxis(measured(voice, from, message.Angle), curve[0].X, curve[len(curve)-1].X, false),
			Y:     padded(measured(voice, message.New("page.angle.head_loss"), message.Size), 0, highest, true),
		}
		style := seriesStyle(0)
		style.Path = c.path(points)
		c.Lines, c.Marks = []line{style}, []mark{c.mark(point{o.Rack.Angle, o.HeadLoss}, "pin", "#000000")}
		for first := 0; first < len(curve); first++ {
			if !curve[first].Compliant {
				continue
			}
			start := curve[first].X
			for first+1 < len(curve) && curve[first+1].Compliant {
				first++
			}
			band := c.X.span(start, curve[first].X)
			band.Width = max(band.Width, 0.5)
			c.Bands = append(c.Bands, band)
		}
		c.Caption = message.New("page.angle.dot").With("rack", report.RackBrief(o))
		if len(c.Bands) == 0 && !o.Compliant() {
			c.remark(message.New("page.angle.none"))
		}
		if family.Named(o.Rack.Family).Formula.Skewed {
			c.remark(message.New("page.angle.unchecked"))
		}
		charts = append(charts, c)
	}
	return charts
}

func cloggingChart(voice *message.Voice, r *study.Ranking) *chart {
	options := contenders(r)
	if r.Existing != nil {
		options = append(options, r.Existing)
	}
	if len(options) == 0 {
		return nil
	}
	curves, top := make([][]point, len(options)), 0.0
	for i, o := range options {
		var highest float64
		curves[i], highest = headLosses(r.CloggingCurve(o))
		top = max(top, highest)
	}
	c := &chart{
		Title: message.New("page.clogging.title"), Caption: message.New("page.clogging.caption"),
		X: newAxis(measured(voice, message.New("page.clogging.share"), message.Share), 0, physics.TestedClogging, false),
	}
	if ceiling := study.CredibleLoss * r.Site.Channel.Depth; top > ceiling {
		c.remark(message.New("page.clogging.cut"))
		top = ceiling
	}
	c.Y = padded(measured(voice, message.New("column.head_loss"), message.Size), 0, top, true)
	for i, o := range options {
		style := seriesStyle(i)
		style.Path = c.path(curves[i])
		name := report.Label(o)
		if !o.Compliant() && o != r.Existing {
			name = message.New("page.failing").With("name", name)
		}
		c.Lines, c.Legend = append(c.Lines, style), append(c.Legend, entry{Text: name, Line: &style})
	}
	return c
}

func durationChart(voice *message.Voice, s *study.Study) *chart {
	curve := s.DurationCurve()
	if curve == nil {
		return nil
	}
	river, turbined := make([]point, len(curve)), []point{{0, 0}}
	for i, p := range curve {
		river[i] = point{p.Exceedance, p.River}
		turbined = append(turbined, point{p.Exceedance, p.Turbined})
	}
	c := &chart{Title: message.New("page.duration.title"), Caption: message.New("page.duration.caption")}
	top := river[0].y
	if ceiling := 5 * (s.Site.Plant.Discharge + s.Residual[0]); top > ceiling {
		c.remark(message.New("page.duration.cut").With("flow", message.Flow.Rounded(top, 3)))
		top = ceiling
	}
	c.X = newAxis(measured(voice, message.New("column.time_exceeded"), message.Share), 0, 1, false)
	c.Y = padded(measured(voice, message.New("column.flow"), message.Flow), 0, top, true)
	flow := seriesStyle(0)
	flow.Path = c.path(river)
	c.Lines = []line{{Path: c.path(append(turbined, point{1, 0})) + "Z", Class: "area"}, flow}
	c.Legend = []entry{{Text: message.New("page.duration.river"), Line: &flow}, {Text: message.New("page.duration.turbined"), Shape: "patch", Fill: "#b9d3e6"}}
	return c
}
