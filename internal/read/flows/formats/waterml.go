package formats

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

var waterMLStart = words.Part(`(?is)^\s*<(?:\?xml|!--|[^h!]).*(?:waterml|timeSeriesResponse|MeasurementTimeseries)`)

// openWaterML reads WaterML 1 and 2, each series as a block of rows.
func openWaterML(s table.Source) (table.Walk, error) {
	text, err := s.Text("the XML file")
	return func(visit func(table.Row) error) error {
		w := waterML{visit: visit, count: seriesCount{}}
		return s.Tags("XML", strings.NewReader(text), w.take)
	}, err
}

// waterML follows a document. The two versions share no element that matters here but "value".
type waterML struct {
	visit  func(table.Row) error
	count  seriesCount
	system string // that wrote the document
	asides int    // open elements that have values and units of their own
	waterMLSeries

	headed, inPoint bool // the block's headings have been given; a point of version 2 is open
	point           waterMLPoint
}

type waterMLSeries struct {
	publisher, station, name, parameter, statistic, unit, missing string

	usual         waterMLPoint // version 2: what holds unless a point says otherwise
	base, spacing string       // version 2: the times of points that have none
	points        int
}

type waterMLPoint struct{ time, value, qualifier, unit string }

var waterMLAsides = []string{"qualifier", "accuracy", "timeScale", "timeSupport", "offset", "NamedValue"}

func (w *waterML) take(t table.Tag) (err error) {
	name, isEnd := strings.CutPrefix(t.Name, "/")
	switch {
	case w.asides > 0:
	case isEnd:
		err = w.end(t, name, cell.Trim(string(t.Text)))
	default:
		w.start(t)
	}
	if slices.Contains(waterMLAsides, name) {
		w.asides += map[bool]int{false: 1, true: -1}[isEnd]
	}
	return err
}

func (w *waterML) start(t table.Tag) {
	title, link := t.Attribute("title"), cell.LastSegment(t.Attribute("href"))
	point := &w.usual
	if w.inPoint {
		point = &w.point
	}
	switch t.Name {
	case "timeSeries", "OM_Observation":
		w.waterMLSeries, w.headed = waterMLSeries{}, false
	case "values", "MeasurementTimeseries":
		w.headed, w.base, w.spacing, w.points = false, "", "", 0
		if id := t.Attribute("id"); strings.Contains(id, "00060") {
			w.statistic += " " + path.Ext(id) // where the USGS gives the statistic's code
		}
	case "siteCode":
		w.publisher = cmp.Or(t.Attribute("agencyCode"), t.Attribute("network"))
	case "option":
		if code := t.Attribute("optionCode"); code != "" && w.publisher == "USGS" {
			w.parameter += "_" + code
		}
	case "featureOfInterest":
		w.station, w.name = link, title
	case "observedProperty":
		w.parameter = cmp.Or(title, link)
	case "procedure", "interpolationType":
		if !w.inPoint {
			w.statistic += " " + cmp.Or(title, link)
		}
	case "units":
		w.unit = t.Attribute("unitsAbbreviation")
	case "uom":
		point.unit = cmp.Or(t.Attribute("code"), t.Attribute("uom"), title, link)
	case "qualifier", "quality":
		if !words.Gap.In(point.qualifier) || point.qualifier == w.usual.qualifier {
			point.qualifier = cmp.Or(title, link, point.qualifier)
		}
	case "MeasurementTVP":
		w.point, w.inPoint = w.usual, true
	case "value":
		if at := t.Attribute("dateTime"); at != "" {
			w.point = waterMLPoint{time: at, qualifier: t.Attribute("qualifiers")}
		}
		w.point.unit = cmp.Or(t.Attribute("uom"), w.point.unit)
	}
}

func (w *waterML) end(t table.Tag, name, text string) error {
	fields := [...]*string{&w.system, &w.station, &w.name, &w.parameter, &w.missing, &w.missing, &w.statistic,
		&w.base, &w.spacing, &w.point.time}
	names := [...]string{"generationSystem", "siteCode", "siteName", "variableCode", "noDataValue", "NoDataValue",
		"dataType", "baseTime", "spacing", "time"}
	if i := slices.Index(names[:], name); i >= 0 {
		*fields[i] = text
	}
	switch name {
	case "variableName":
		if w.publisher != "USGS" { // whose code is exact
			w.parameter = text
		}
	case "unitCode", "unitAbbreviation", "unitName", "units":
		if !cell.IsUnit(w.unit) && text != "" && !cell.AllDigits(text) {
			w.unit = text
		}
	case "cumulative":
		if text == "true" || text == "1" {
			w.statistic += " cumulative"
		}
	case "value":
		w.point.value = cell.Plain(text)
		if !w.inPoint && w.point.time != "" {
			return w.emit(t.Line())
		}
	case "MeasurementTVP":
		w.inPoint = false
		return w.emit(t.Line())
	}
	return nil
}

func (w *waterML) emit(line int) (err error) {
	if !w.headed {
		headings := []string{"time", "value", "qualifier", "unit"}
		if strings.Contains(w.system, "KiWIS") {
			headings[2] = "quality code"
		}
		err = w.visit(table.Row{Line: line, Cells: headings, Notes: notes("agencyCode", w.publisher,
			"siteCode", w.station, "siteName", w.name, "parameter", w.count.numbered(w.station, w.parameter),
			"statistic", w.statistic, "unit", w.unit, "noDataValue", w.missing)})
	}
	p := w.point
	if p.time == "" && err == nil {
		p.time, err = w.timeOfPoint(line)
	}
	if err != nil {
		return err
	}
	w.point, w.headed, w.points = waterMLPoint{}, true, w.points+1
	return w.visit(table.Row{Line: line, Cells: []string{p.time, p.value, p.qualifier, p.unit}})
}

// duration is ISO 8601's, as P1D or PT15M.
var duration = words.Part(`^P(?:(\d{1,3})Y)?(?:(\d{1,3})M)?(?:(\d{1,3})W)?(?:(\d{1,3})D)?` +
	`(?:T(?:(\d{1,4})H)?(?:(\d{1,5})M)?(?:(\d{1,7})(?:\.0+)?S)?)?$`)

// timeOfPoint counts on from the base time of an equidistant series.
func (w *waterML) timeOfPoint(line int) (string, error) {
	base, isDate := cell.ParseDate(w.base)
	parts := duration().FindStringSubmatch(w.spacing)
	if !isDate || parts == nil || !strings.ContainsAny(w.spacing, "123456789") {
		return "", refusal.At(line, "this point has no time, and its series no valid baseTime and spacing",
			"download the series with a time for each point")
	}
	n := func(i int) int {
		count, _ := strconv.Atoi(parts[i]) // 0 where the part is absent
		return count * w.points
	}
	// A month after 31 January is the end of February.
	day := base.Time().Day()
	month := base.Time().AddDate(n(1), n(2), 1-day)
	at := month.AddDate(0, 0, min(day, month.AddDate(0, 1, -1).Day())-1+7*n(3)+n(4))
	return time.Unix(at.Unix()+3600*int64(n(5))+60*int64(n(6))+int64(n(7)), 0).UTC().Format(time.DateTime), nil
}
