package site

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/flows/series"
	"github.com/fishrack/fishrack/internal/read/units"
)

const (
	fileKey  keyPath = "flows.file"
	curveKey keyPath = "flows.duration_curve"
)

func (r *reader) flowKeys() section {
	o := &r.flows
	return r.section(
		key.New("file", &r.FlowFile, "A gauge record or a duration curve, relative to the site file."),
		key.New("unit", &o.Unit, "Unit of the flows, such as m3/s, l/s or cfs."),
		key.New("column", &o.Column, "The file's discharge column: a heading, a number from 1 or a letter."),
		key.New("station", &o.Station, "One of several stations in the file."),
		key.New("sheet", &o.Sheet, "The workbook's sheet or the archive's file: a name, a number from 1, or all to join them."),
		key.New("where", &o.Where, "COLUMN=PATTERN, or a list of them: only the rows that fit are read."),
		key.New("missing", &o.Missing, "Further marks of missing values, or none to infer no mark from the values."),
		key.New("time_columns", &o.TimeColumns, "The columns of the dates, such as month=2,day=3,year=4."),
		key.New("start", &o.Start, "The date of the first of daily values that have no dates, such as 2020-01-31."),
		key.Optional("scale", &o.Scale, "Multiplies every flow, as for a gauge on another catchment.").UpTo(1e6),
		key.New("date_order", &o.DateOrder, "Whether the file's dates put the day or the month first.").
			Among("date order", "dmy", "mdy"),
		key.New("decimal", &o.Decimal, "The file's decimal mark.").Among("decimal mark", "point", "comma"),
		key.New("exceedance", &o.Exceedance, "How a duration curve gives the time exceeded.").
			Among("scale of exceedance", inPercent, inFraction, inDays),
		key.New("duration_curve", curve{&r.Site.River.Curve}, "Points of [% of time exceeded, flow in m³/s]."),
	).then(r.checkFlowKeys)
}

// checkFlowKeys refuses settings that would be ignored.
func (r *reader) checkFlowKeys(key keyPath) {
	switch {
	case r.failed[key]:
	case r.has(fileKey) && r.has(curveKey):
		r.fault(fileKey, "there is both a file and a duration curve; keep one")
	case r.has(curveKey):
		ofFiles := []string{"column", "station", "sheet", "where", "missing", "time_columns", "start", "date_order", "decimal"}
		for _, name := range ofFiles {
			if r.has(key.child(name)) {
				r.fault(key.child(name), "this applies to a file, and there is none; remove it, or give flows.file")
			}
		}
	case !r.has(fileKey) && !reflect.DeepEqual(r.flows, flows.Options{InSiteFile: true}):
		r.fault(key, "there are settings but no flows; add file or duration_curve")
	}
}

// readFlowFile fills in the river. It returns only errors that are not the user's.
func (r *reader) readFlowFile(ctx context.Context) error {
	if r.FlowFile == "" || r.failed["flows"] {
		return nil
	}
	path, found := r.locate(fileKey, r.FlowFile)
	if !found {
		return nil
	}
	record, err := flows.Read(ctx, path, r.flows)
	if bad, ok := errors.AsType[*flows.Error](err); ok {
		if bad.Line == 0 {
			r.fault(fileKey, bad.Error())
		} else {
			r.problems = append(r.problems, Problem{Source: bad.File, Line: bad.Line, Text: strings.TrimSuffix(bad.Cause+"; "+bad.Mend, "; ")})
		}
		return nil
	} else if err != nil {
		return err
	}
	r.FlowPath = path
	r.useRecord(record)
	return nil
}

func (r *reader) useRecord(record *flows.Record) {
	r.Flows, r.Site.River = record, record.River()
	r.FlowSummary = record.Summary()
	r.Warnings = append(r.Warnings, record.Warnings...)
}

// locate finds the file that a key names, or notes the fault. A path written on Windows works anywhere.
func (r *reader) locate(key keyPath, name string) (string, bool) {
	for _, path := range []string{name, strings.ReplaceAll(name, `\`, "/")} {
		if !filepath.IsAbs(path) {
			// Join would undo a .. by the letter, which is wrong past a symbolic link.
			dir, _ := filepath.Split(r.path)
			path = dir + path
		}
		if _, err := os.Stat(path); !isAbsent(err) {
			return path, true
		}
	}
	r.fault(key, "there is no file "+units.Quote(name)+"; check the path, which is relative to the site file")
	return "", false
}

// warnOfFlows warns where the river and the plant do not fit together.
func (r *reader) warnOfFlows() {
	if !r.Site.River.Known() {
		return
	}
	record := r.Flows
	if record == nil {
		record = &flows.Record{Kind: series.DurationCurve, Unit: cmp.Or(r.flows.Unit, units.Flow.Symbol), Curve: r.Site.River.Curve}
	}
	if warning, ok := record.ScaleWarning(r.Site.Plant.Discharge); ok {
		r.warn(warning)
	}
	r.warnOfNoWater()
	if hours := keyPath("plant.full_load_hours"); r.has(hours) {
		r.warn(about(hours, "warning.unused_hours"))
	}
}

const noWater message.Code = "warning.no_water"

// warnOfNoWater warns where the residual flow leaves the turbine nothing, even of the river's highest flow.
func (r *reader) warnOfNoWater() {
	var highest float64
	switch {
	case len(r.Site.River.Curve) > 0:
		highest = r.Site.River.Curve[0].Flow
	case r.Flows != nil:
		highest = r.Flows.Max
	default:
		return
	}
	plant, residual := r.Site.Plant, r.Site.ResidualFlows()
	plant.ResidualFlow = slices.Min(residual[:])
	if plant.ResidualFlow > 0 && plant.Turbined(highest) <= 0 {
		r.warn(about("plant.residual_flow", noWater))
	}
}
