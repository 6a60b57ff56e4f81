package page

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/version"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

// titleBlock holds what the user gave of it, and the program's version. It reads no clock.
func titleBlock(s *study.Study) []fact {
	given := s.Project.Report
	var date message.Value = message.Text(given.Date)
	if day, err := time.Parse(time.DateOnly, given.Date); err == nil {
		date = message.Date(day)
	}
	return slices.DeleteFunc([]fact{
		{Label: message.New("page.block.client"), Value: message.Text(given.Client)},
		{Label: message.New("page.block.reference"), Value: message.Text(given.Reference)},
		{Label: message.New("page.block.author"), Value: message.Text(given.Author)},
		{Label: message.New("page.block.date"), Value: date},
		{Label: message.New("page.block.program"), Value: version.Current().Program()},
	}, func(f fact) bool { return f.Value == message.Text("") })
}

// footer names the report on each printed page.
func footer(s *study.Study) message.Value {
	return message.Text(cmp.Or(s.Project.Report.Reference, s.Site.Name))
}

// basis is the chapter of all that the figures rest on.
type basis struct {
	Inputs       [2][]input // in two columns
	Measurements table.Section
	Warnings     []message.Value
	Made         message.Value
}

type input struct {
	Key                 string
	Name, Value, Origin message.Value
	Assumed             bool
}

// shares are the inputs that the site file takes as a share of 1.
var shares = []string{
	"plant.efficiency", "plant.take_share", "plant.min_turbine_share", "clogging", "existing.clogging",
	"bypass.share", "economics.discount_rate", "economics.maintenance",
}

func inputValue(in study.Input) message.Value {
	if figure, isFigure := in.Value.(message.Figure); isFigure && slices.Contains(shares, in.Key) {
		return message.Share.Brief(figure.Value, 4)
	}
	return report.InputText(in)
}

// inputValues gives all that one key holds.
func inputValues(all []study.Input) message.Value {
	const months, most = 12, 12
	var values []message.Value
	if len(all) == months && all[0].Key != "flows.duration_curve" {
		var unit message.Unit
		for _, in := range all {
			figure, _ := inputValue(in).(message.Figure)
			values, unit = append(values, figure.Bare()), figure.Unit
		}
		return message.New("page.inputs.monthly").With("values", message.Slashes(values...)).With("unit", unit)
	}
	shown, stride := thinned(all, most)
	for _, in := range shown {
		values = append(values, message.Sentences(inputValue(in), in.When))
	}
	if stride > 1 {
		values = append(values, message.New("page.inputs.thinned").With("stride", message.Count(stride)))
	}
	return message.Clauses(values...)
}

// inputs gives one row to each key.
func inputs(all []study.Input) []input {
	var rows []input
	for len(all) > 0 {
		first, n := all[0], 1
		for n < len(all) && all[n].Key == first.Key {
			n++
		}
		row := input{
			Key: first.Key, Name: study.InputName(first.Key), Value: inputValues(all[:n]),
			Origin: report.OriginName(first.Origin), Assumed: first.Origin == study.Assumed,
		}
		if first.Source != "" {
			row.Origin = message.Text(first.Source)
		}
		rows, all = append(rows, row), all[n:]
	}
	return rows
}

func newBasis(r *study.Risk, origin Origin) basis {
	rows := inputs(r.Inputs)
	made := message.Sentences(
		message.New("page.made").With("advice", report.CostName(r.Lead())).With("ranking", report.CostName(r.Objective)).
			With("method", message.New("page.method."+message.Code(r.Method))).With("seed", message.Text(strconv.FormatUint(r.Seed, 10))))
	if r.Experimental {
		made = message.Sentences(made, message.New("page.made_experimental"))
	}
	var overridden []message.Value
	for _, row := range rows {
		if slices.Contains(origin.Overridden, row.Key) {
			overridden = append(overridden, message.New("inputs.item").With("key", row.Name).With("value", row.Value))
		}
	}
	if slices.Contains(origin.Overridden, "objective") {
		overridden = append(overridden, message.New("page.made_objective").With("cost", report.CostName(r.Objective)))
	}
	if len(overridden) > 0 && r.Project.Source != "" {
		made = message.Sentences(made, message.New("page.made_overridden").With("inputs", message.And(overridden...)))
	}
	half := (len(rows) + 1) / 2
	return basis{Inputs: [2][]input{rows[:half], rows[half:]}, Measurements: report.MeasurementsTable(r.Study), Warnings: report.RiskWarnings(r), Made: made}
}
