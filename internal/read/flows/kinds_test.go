package flows

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

// late is more days than the head of a table holds.
const late = 2100

var lateName = "date,Q (m3/s),site\n" + days(0, late, "@,%,") + days(late, 5, "@,%,B")

// remarks are the days before a late gauge, with many different texts in its place.
func remarks() (rows string) {
	for k := range 25 {
		rows += days(k*late/25, late/25, "@;%;see "+string(rune('a'+k)))
	}
	return rows
}

var wholeFile = []outcome{
	{name: "a second gauge", options: inM3s, says: `"701" (2026-10-02`, content: "date,701,702\n" + days(0, late, "@,,%") + days(late, 5, "@,40,%")},
	{name: "a second gauge after text", options: inM3s, says: "several columns", content: "date;A;B\n" + days(0, late, "@;%;NA") + days(late, 5, "@;%;40")},
	{name: "a second gauge without a heading", options: inM3s, says: "several columns", content: days(0, late, "@;%") + days(late, 5, "@;%;40")},
	{name: "a second gauge after remarks", options: inM3s, says: "several columns", content: "date;A;B\n" + remarks() + days(late, 5, "@;%;40")},
	{name: "a station's name", says: `"site=" or "site=B"`, content: lateName},
	{name: "a station's name, joined", options: where("site=*"), valid: late + 5, mean: 5, content: lateName},
	{name: "the only gauge", options: inM3s, valid: 5, mean: 5, content: "date,A,note\n" + days(0, late, "@,,") + days(late, 5, "@,%,")},
	{name: "no gauge", options: inM3s, valid: 20, mean: 5, content: zipped("a.csv", flowing, "b.csv", plainHeading+days(20, 365, "@,"))},
	{name: "a unit", says: "unit changes", content: "date,flow,x\n" + days(0, late, "@,%,m3/s") + days(late, 5, "@,%,l/s")},
	{name: "a unit in the cells", options: inM3s, says: "unit changes", content: "date,flow\n" + days(0, late, "@,%") + days(late, 5, "@,% l/s")},
	{name: "a level among the flows", options: inM3s, valid: late, mean: 5, content: "date,kind,value\n" + days(0, late, "@,flow,%") + days(late, 5, "@,level,90")},
	{name: "a station", options: inM3s, says: "kod=B", content: "kod,date,flow\n" + days(0, late, "A,@,%") + days(late, 5, "B,@,90")},
	{name: "a flag", valid: late + 5, mean: 5, says: "5 values are flagged", content: "date,flow (m3/s),flag\n" + days(0, late, "@,%,") + days(late, 5, "@,%,raw")},
	{name: "a time of day", valid: late + 10, mean: 5, content: "date,time,flow (m3/s)\n" + days(0, late, "@,,%") + days(late, 5, "@,06:00,%\n@,18:00,%")},
	{name: "another separator", says: ":2102: no valid date", content: plainHeading + days(0, late, "@,%") + days(late, 5, "@;%")},
	{name: "another order of columns", says: ":2102: no valid date", content: plainHeading + days(0, late, "@,%") + days(late, 5, "%,@")},
}

func TestTheWholeFileDecides(t *testing.T) { checkOutcomes(t, wholeFile) }

func headed(heading string) string { return "Date;" + heading + "\n" + days(0, 5, "@;%") }

var otherDimensions = []outcome{
	{name: "mm beside an area", options: Options{Unit: "m3/s", Column: "2"}, says: "runoff", content: headed("Mill mm (31km2)")},
	{name: "mm a day", options: inM3s, says: "not discharge", content: headed("Mill [mm/d]")},
	{name: "a level in Estonian", options: inM3s, says: "water levels", content: headed("Veetase (cm)")},
	{name: "a level without brackets", options: inM3s, says: "water levels", content: headed("Veetase cm")},
	{name: "a level in Greek", options: inM3s, says: "water levels", content: headed("Στάθμη, m")},
	{name: "a level over a datum", options: inM3s, says: "water levels", content: headed("Rzędna [m n.p.m.]")},
	{name: "a level over a datum in feet", options: inM3s, says: "water levels", content: headed("Mill (ft NAVD88)")},
	{name: "per cent", options: inM3s, says: "not discharge", content: headed("Täyttöaste (%)")},
	{name: "flow in metres", options: inM3s, says: "water levels", content: headed("Flow (m)")},
	{name: "flow in m/s", options: Options{Unit: "m3/s", Column: "2"}, says: "not discharge", content: headed("Flow (m/s)")},
	{name: "degrees", options: inM3s, says: "not discharge", content: headed("Lämpötila [°C]")},
	{name: "power", options: inM3s, says: "not discharge", content: headed("Teho (kW)")},
	{name: "a load", options: inM3s, says: "not discharge", content: headed("Discharge (kg/s)")},
	{name: "a row of units", options: inM3s, says: "water levels", content: "Date;Veetase\n;cm\n" + days(0, 5, "@;%")},
	{name: "a unit in a note", options: inM3s, says: "unit cm", content: "Unit: cm\n" + headed("Flow")},
	{name: "a unit in a title", options: inM3s, says: "not discharge", content: "Veetase (m)\n" + headed("Väärtus")},
	{name: "a unit in a footer", options: inM3s, says: "unit cm", content: headed("Väärtus") + "Unit: cm\n"},
	{name: "a unit in the cells", options: inM3s, says: "water levels", content: "Date;Veetase\n" + days(0, 5, "@;% cm")},
	{name: "the unit of the gauge's height", options: inM3s, valid: 5, mean: 5, content: "Elevation unit: m\n" + headed("Flow")},
	{name: "an area beside a flow", valid: 5, mean: 5, content: headed("Mill (250 km2) Q [m3/s]")},
	{name: "a town in a heading", valid: 5, mean: 5, content: headed("Rain am Lech (m3/s)")},
	{name: "a town alone", options: inM3s, valid: 5, mean: 5, content: headed("Rain am Lech")},
	{name: "a town in a title", options: inM3s, valid: 5, mean: 5, content: "Rain am Lech\n" + headed("Wert")},
	{name: "a town in a column", options: inM3s, valid: 5, mean: 5, content: "Ort;Datum;Wert\n" + days(0, 5, "Rain am Lech;@;%")},
	{name: "a great mean", valid: 5, mean: 50000, says: "l/s is often mislabelled", content: plainHeading + days(0, 5, "@,%0000")},
	{name: "a tiny mean", valid: 5, mean: 0.0005, says: "less than a brook", content: "date,Q (l/s)\n" + days(0, 5, "@,0.%")},
}

func TestAUnitDecides(t *testing.T) { checkOutcomes(t, otherDimensions) }

func equidistant(base, spacing, unit string) string {
	points := strings.Repeat("<wml2:point><wml2:MeasurementTVP><wml2:value>5</wml2:value></wml2:MeasurementTVP></wml2:point>", 3)
	return waterML2("7A", "Discharge", unit, "<wml2:baseTime>"+base+"</wml2:baseTime><wml2:spacing>"+spacing+"</wml2:spacing>"+points)
}

const zrxpHeader = "#SANR3|*|CUNITm3/s|*|\n"

var formatRules = []outcome{
	{name: "UVF's running sums", says: "running sums", content: "$ib Funktion-Interpretation: Summenlinie\n" + uvfHeader + "9912310000 1\n9912311200 2\n"},
	{name: "UVF's line", valid: 2, mean: 1.5, content: "$ib Funktion-Interpretation: Linie\n" + uvfHeader + "9912310000 1\n9912311200 2\n"},
	{name: "WaterML's running sums", says: "running sums", content: waterML2("7A", "Q", "m3/s", "<wml2:cumulative>true</wml2:cumulative>"+days(0, 5, point2))},
	{name: "KiWIS codes", valid: 5, mean: 5, content: "#ts_unitsymbol;cumec\n#Timestamp;Value;Quality Code\n" + days(0, 5, "@;%;10") + days(5, 2, "@;0;255") + days(7, 2, "@;9;-1")},
	{name: "KiWIS codes in JSON", valid: 1, mean: 4, content: `[{"ts_unitsymbol":"cumec","columns":"Timestamp,Value,Quality Code","data":[["2022-01-01",0,255],["2022-01-02",4,10]]}]`},
	{name: "ZRXP's status", valid: 5, mean: 5, content: zrxpHeader + "#LAYOUT(timestamp,primary_status,value)|*|\n" + days(0, 5, "@@000000 200 %") + days(5, 2, "@@000000 255 0")},
	{name: "ZRXP's status without a layout", valid: 5, mean: 5, content: zrxpHeader + days(0, 5, "@@000000 % 200") + days(5, 2, "@@000000 0 255")},
	{name: "ZRXP's other columns", valid: 5, mean: 5, content: zrxpHeader + "#LAYOUT(timestamp,value,interpolation_type)|*|\n" + days(0, 5, "@@000000 % 255")},
	{name: "ZRXP's usual mark", valid: 5, mean: 5, content: zrxpHeader + days(0, 5, "@@000000 %") + days(5, 1, "@@000000 -777")},
	{name: "a spacing in hours", valid: 3, mean: 5, says: "2021-01-01 to 2021-01-02", content: equidistant("2021-01-01T00:00:00Z", "PT12H", "m3.s-1")},
	{name: "a spacing in months", valid: 3, mean: 5 * cfs, says: "2021-01-31 to 2021-03-31", content: equidistant("2021-01-31T00:00:00Z", "P1M", "[cft_i]/s")},
	{name: "no spacing", says: "baseTime and spacing", content: equidistant("2021-01-01T00:00:00Z", "", "m3/s")},
}

func TestWhatFormatsSay(t *testing.T) { checkOutcomes(t, formatRules) }

// padded writes 31 rows for February to April 2021. Days that exist have a flow of 5.
func padded(format, filler string) string {
	var b strings.Builder
	for month := 2; month <= 4; month++ {
		for day := 1; day <= 31; day++ {
			flow := "5"
			if day > lengthOf(2021, month) {
				flow = filler
			}
			fmt.Fprintf(&b, format+"\n", day, month, flow)
		}
	}
	return b.String()
}

// beside writes two gauges: 5 days of 2021 with a mean of 5, and 10 days of 2023 with a mean of 50.
func beside(left, right string) string {
	var b strings.Builder
	for i, line := range strings.Fields(days(730, 10, right)) {
		first := strings.Repeat(",", strings.Count(left, ","))
		if i < 5 {
			first = strings.TrimSpace(days(i, 1, left))
		}
		b.WriteString(first + "," + line + "\n")
	}
	return b.String()
}

var twoGauges = "Upper,,,Lower,\nDate,Q (m3/s),,Date,Q (m3/s)\n" + beside("@,%,", "@,%0")

func from(start string) Options { return Options{Unit: "m3/s", Start: start} }

var ordinary = []outcome{
	{name: "padded dates", valid: 89, mean: 5, says: "0 missing, 0 gaps", content: plainHeading + padded("2021-%02[2]d-%02[1]d,%[3]s", "")},
	{name: "padded with marks", valid: 89, mean: 5, content: plainHeading + padded("%02d.%02d.2021,%s", "-999")},
	{name: "padded parts", valid: 89, mean: 5, content: "day,month,year,Q m3/s\n" + padded("%d,%d,2021,%s", "NA")},
	{name: "padded, of two stations", options: Options{Station: "B"}, valid: 89, mean: 5,
		content: "station,day,month,year,Q m3/s\n" + padded("A,%d,%d,2021,%s", "") + padded("B,%d,%d,2021,%s", "")},
	{name: "padded without days", valid: 89, mean: 5,
		content: "day,month,year,Q m3/s\n" + regexp.MustCompile(`(?m)^\d+(.*,)$`).ReplaceAllString(padded("%d,%d,2021,%s", ""), "$1")},
	{name: "padded with flows", says: "no valid date", content: "day,month,year,Q m3/s\n" + padded("%d,%d,2021,%s", "5")},
	{name: "summaries after the days", options: inM3s, valid: 365, mean: commonMean,
		content: "Year,Month" + numbered(",%", 31) + ",Mean,Max\n" + strings.ReplaceAll(monthRows(2021, "2021,%", ",%", ","), "\n", ",70,90,3\n")},
	{name: "summaries after the months", options: inM3s, valid: 365, mean: commonMean,
		content: "2021\n" + strings.Replace(strings.ReplaceAll(book2021, "\n", ",70\n"), "Dec,70", "Dec,Mean", 1)},
	{name: "the time first", valid: 10, mean: 5, says: "2021-01-01 to 2021-01-05", content: plainHeading + days(0, 5, "06:00 @,%\n6:00 PM @,%")},
	{name: "the time first, in French", valid: 10, mean: 5, content: "date;Q m3/s\n" + days(0, 5, "6h00 @;%\n18h00,@;%")},
	{name: "the time in a column before", valid: 10, mean: 5, content: "time,date,Q m3/s\n" + days(0, 5, "06:00,@,%\n18:00,@,%")},

	{name: "side by side", says: "2 (Upper|2021-01-01 to 2021-01-05|5 (Lower|2023-01-01 to 2023-01-10", content: twoGauges},
	{name: "the left gauge", options: Options{Column: "2"}, valid: 5, mean: 5, says: "2021-01-01 to 2021-01-05, 5 valid, 0 missing", content: twoGauges},
	{name: "the right gauge", options: Options{Column: "E"}, valid: 10, mean: 50, says: "2023-01-01 to", content: twoGauges},
	{name: "a gauge by its title", options: Options{Station: "lower"}, valid: 10, mean: 50, content: twoGauges},
	{name: "a column by its title", options: Options{Column: "Lower"}, valid: 10, mean: 50, content: twoGauges},
	{name: "a gauge by its cells", options: Options{Station: "B"}, valid: 10, mean: 50,
		content: "station,date,Q m3/s,station,date,Q m3/s\n" + beside("A,@,%", "B,@,%0")},
	{name: "flows beside levels", valid: 10, mean: 50, says: "2023-01-01 to", content: "date,level (m),date,flow (m3/s)\n" + beside("@,%", "@,%0")},
	{name: "dates under other names", options: Options{Column: "Mill"}, valid: 10, mean: 50, says: "2023-01-01 to",
		content: "t1,Weir (m3/s),t2,Mill (m3/s)\n" + beside("@,%", "@,%0")},
	{name: "a site among its stations", options: Options{Station: "A1"}, valid: 5, mean: 0.005,
		content: hubeauHeading + days(0, 5, "A1;A101;@;9000;;2.5;QmnJ\nA1;;@;%;;2.5;QmnJ")},

	{name: "no dates", says: "--start", content: "Q (m3/s)\n4.5\n5.5\n"},
	{name: "no dates, in a site file", options: Options{InSiteFile: true}, says: "flows.start", content: "4.5\n5.5\n3\n"},
	{name: "a start", options: from("2020-02-28"), valid: 3, mean: 5, says: "2020-02-28 to 2020-03-01", content: "Q\n4.5\n5.5\n5\n"},
	{name: "a start, and days without values", options: from("2021-01-01"), valid: 4, mean: 5, says: "to 2021-01-07", content: "4\n6\n\nNA\n-999\n4\n6\n"},
	{name: "a start, and decimal commas", options: from("2021-01-01"), valid: 3, mean: 5, content: "Abfluss\n4,5\n5,5\n5,0\n"},
	{name: "a start, and numbered days", options: from("2021-01-01"), valid: 3, mean: 5, content: "day;Q\n1;4\n2;6\n3;5\n"},
	{name: "a start for dated values", options: from("2021-01-01"), says: "leave out --start", content: flowing},
	{name: "an ambiguous start", options: from("01/02/2021"), says: "--start cannot be", content: "4\n6\n"},
}

func TestOrdinaryFiles(t *testing.T) { checkOutcomes(t, ordinary) }

func TestMoreUnits(t *testing.T) {
	const gallon = 3.785411784e-3
	for text, want := range map[string]float64{
		"m3/seg": 1, "m³/segundo": 1, "m3/sn": 1, "м3/сек": 1, "lts/seg": 1e-3, "dm3/s": 1e-3, "L.s-1": 1e-3, "m3/min": 1.0 / 60,
		"[ft_i]3/s": cfs, "[ft_i]3.s-1": cfs, "[cft_i]/s": cfs, "[gal_us]/min": gallon / 60, "gpm": gallon / 60,
		"MGD": 1e6 * gallon / 86400, "Mgal/d": 1e6 * gallon / 86400, "IMGD": 4546.09 / 86400,
	} {
		t.Run(text, func(t *testing.T) {
			wantNear(t, "heading", []float64{mustRead(t, "date,Q ("+text+")\n2020-03-14,1\n", Options{}).Mean}, want)
			wantNear(t, "option", []float64{mustRead(t, "date,Q\n2020-03-14,1\n", Options{Unit: text}).Mean}, want)
		})
	}
	if r := mustRead(t, "date,Q (MGD)\n2020-03-14,1\n", Options{}); !warns(r, "US gallons") {
		t.Errorf("got %q", r.Warnings)
	}
}

func TestWorkbookFromBefore1900(t *testing.T) {
	rows := `<row><c t="s"><v>0</v></c><c t="inlineStr"><is><t>Q (m3/s)</t></is></c></row>`
	for day := -2; day < 64; day++ { // as LibreOffice counts
		rows += fmt.Sprintf(`<row><c s="1"><v>%d</v></c><c><v>5</v></c></row>`, day)
	}
	r := mustRead(t, rawBook("", rows), Options{})
	if formatTime(r.First) != "1899-12-28" || r.Valid != 66 || len(r.Gaps) != 0 || r.Step != 24*time.Hour {
		t.Errorf("got %s", r.Summary())
	}
}

// allOutcomes are the short files of every table of outcomes.
func allOutcomes() []outcome {
	return slices.Concat(containers, wideTables, quantities, marked, stations, columnChoices, doubts, wordings(),
		otherDimensions, formatRules, ordinary)
}

// fuzzFormat varies the files that start as a format's do.
func fuzzFormat(f *testing.F, starts ...string) {
	files := allOutcomes()
	for _, c := range layouts {
		files = append(files, outcome{content: c.content})
	}
	for _, c := range files {
		if slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(c.content, start) }) {
			f.Add(c.content)
		}
	}
	f.Fuzz(func(t *testing.T, content string) { checkPromises(t, content, inM3s) })
}

func FuzzJSON(f *testing.F)    { fuzzFormat(f, "{", "[") }
func FuzzWaterML(f *testing.F) { fuzzFormat(f, "<") }
func FuzzUVF(f *testing.F)     { fuzzFormat(f, "$", "*Z") }
func FuzzZRXP(f *testing.F)    { fuzzFormat(f, "#SANR", "#REXCHANGE", "#DCHA") }

func FuzzUndated(f *testing.F) {
	for _, c := range ordinary {
		if c.options.Start != "" {
			f.Add(c.content, c.options.Start)
		}
	}
	f.Fuzz(func(t *testing.T, content, start string) { checkPromises(t, content, from(start)) })
}
