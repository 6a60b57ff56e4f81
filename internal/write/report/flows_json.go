package report

import (
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/flows/series"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

type flowsJSON struct {
	envelope
	Kind         series.Kind      `json:"kind"`
	Layout       string           `json:"layout"`
	Unit         string           `json:"unit"`
	Column       string           `json:"column"`
	Station      text             `json:"station"`
	Parameter    text             `json:"parameter"`
	Valid        int              `json:"valid"`
	Missing      int              `json:"missing"`
	Negative     int              `json:"negative"`
	Doubtful     int              `json:"doubtful"`
	Dropped      []droppedJSON    `json:"dropped"`
	First        text             `json:"first"`
	Last         text             `json:"last"`
	Step         number           `json:"step_hours"`
	Mean         number           `json:"mean_m3s"`
	TimeMean     number           `json:"time_mean_m3s"`
	Min          number           `json:"min_m3s"`
	Max          number           `json:"max_m3s"`
	Gaps         []flowGapJSON    `json:"gaps"`
	MonthlyMeans []number         `json:"monthly_means_m3s"`
	Curve        []curvePointJSON `json:"duration_curve"`
}

type droppedJSON struct {
	Reason string `json:"reason"`
	Rows   int    `json:"rows"`
	Line   int    `json:"first_line"`
}

type flowGapJSON struct {
	From string `json:"from"`
	To   string `json:"to"`
}

type curvePointJSON struct {
	Exceedance number `json:"exceedance"`
	Flow       number `json:"flow_m3s"`
}

func newFlowsJSON(r *flows.Record, curve []models.CurvePoint, d *table.Document) flowsJSON {
	j := flowsJSON{
		envelope: newEnvelope(d), Kind: r.Kind, Layout: r.Format, Unit: r.Unit, Column: r.Column, Station: text(r.Station),
		Valid: r.Valid, Missing: r.Missing, Negative: r.Negative, Doubtful: r.Doubtful, Parameter: text(r.Parameter),
		Dropped: each(r.Dropped, func(d series.Dropped) droppedJSON {
			return droppedJSON{Reason: english(d.Reason), Rows: d.Rows, Line: d.Line}
		}),
		First: text(isoStamp(r, r.First)), Last: text(isoStamp(r, r.Last)), Step: number(stated(r.Step.Hours())),
		Mean: number(r.Mean), TimeMean: number(r.TimeMean()), Min: number(r.Min), Max: number(r.Max),
		Gaps: each(r.Gaps, func(g series.Gap) flowGapJSON { return flowGapJSON{From: isoStamp(r, g.From), To: isoStamp(r, g.To)} }),
		Curve: each(curve, func(p models.CurvePoint) curvePointJSON {
			return curvePointJSON{Exceedance: number(p.Exceedance), Flow: number(p.Flow)}
		}),
	}
	if r.Kind == series.Dated {
		means := r.MonthlyMeans()
		j.MonthlyMeans = each(means[:], func(mean float64) number { return number(mean) })
	}
	return j
}
