package flows

import (
	"archive/zip"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/table"
)

func gzipped(content string) string {
	var b strings.Builder
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, content) // a Builder takes all
	_ = w.Close()
	return b.String()
}

// zipped takes names and contents in turn.
func zipped(files ...string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	for i := 0; i < len(files); i += 2 {
		part, _ := w.Create(files[i]) // a Builder takes all
		_, _ = io.WriteString(part, files[i+1])
	}
	_ = w.Close()
	return b.String()
}

func ods(body string) string {
	return zipped("content.xml", "<document-content>"+body+"</document-content>")
}

const (
	odsHeadings = `<table:table-row><table:table-cell><text:p>Date</text:p></table:table-cell><table:table-cell table:number-columns-repeated="2"/>` +
		`<table:table-cell><office:annotation><text:p>in l/s once</text:p></office:annotation><text:p>Q<text:s/>(m3/s)</text:p></table:table-cell></table:table-row>`
	odsRow = `<table:table-row><table:table-cell office:value-type="date" office:date-value="@"/><table:covered-table-cell table:number-columns-repeated="2"/>` +
		`<table:table-cell office:value-type="float" office:value="%.125"><text:p>%,1</text:p></table:table-cell><table:table-cell table:number-columns-repeated="16380"/></table:table-row>`
	odsPadding = `<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`
)

func odsSheetOf(name, rows string) string {
	return `<table:table table:name="` + name + `" table:style-name="` + name + `">` + odsHeadings + rows + odsPadding + `</table:table>`
}

func waterML1(code, unit, values string) string {
	return `<ns1:timeSeries><ns1:sourceInfo><ns1:siteCode agencyCode="USGS">01</ns1:siteCode></ns1:sourceInfo><ns1:variable><ns1:variableCode>` + code +
		`</ns1:variableCode><ns1:unit><ns1:unitCode>` + unit + `</ns1:unitCode></ns1:unit><ns1:options><ns1:option name="Statistic" optionCode="00003">Mean</ns1:option></ns1:options>` +
		`<ns1:noDataValue>-5555.0</ns1:noDataValue></ns1:variable><ns1:values>` + values + `</ns1:values></ns1:timeSeries>`
}

func response(series string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><ns1:timeSeriesResponse>` + series + `</ns1:timeSeriesResponse>`
}

func waterML2(station, property, unit, points string) string {
	return `<om:OM_Observation><om:observedProperty xlink:title="` + property + `"/><om:featureOfInterest xlink:href="http://example.org/stations/` + station + `"/>` +
		`<wml2:MeasurementTimeseries><wml2:DefaultTVPMeasurementMetadata><wml2:uom code="` + unit + `"/></wml2:DefaultTVPMeasurementMetadata>` +
		points + `</wml2:MeasurementTimeseries></om:OM_Observation>`
}

const (
	value1    = `<ns1:value qualifiers="A" dateTime="@T00:00:00">%</ns1:value>`
	point2    = `<wml2:point><wml2:MeasurementTVP><wml2:time>@T00:00:00+10:00</wml2:time><wml2:value>%.000</wml2:value></wml2:MeasurementTVP></wml2:point>`
	uvfHeader = "*Z\nAbfluss        m3/s           1900 2000\nMill           0         0         0\n99123100000001010000\n"
)

var containers = []outcome{
	{name: "gzip", valid: 20, mean: 5, content: gzipped(flowing)},
	{name: "gzip, cut off", says: "damaged", content: gzipped(flowing)[:60]},
	{name: "zip", valid: 20, mean: 5, content: zipped("a/", "", "a/q.csv", flowing, "__MACOSX/._q.csv", "\x00\x05", "readme.txt", "Terms of use", "terms.pdf", "%PDF-1.4")},
	{name: "zip of two tables", says: `--sheet to all|"b.csv"`, content: zipped("a.csv", flowing, "b.csv", plainHeading+days(20, 5, "@,10"))},
	{name: "zip, joined", options: Options{Sheet: "all"}, valid: 25, mean: 6, content: zipped("a.csv", flowing, "b.csv", plainHeading+days(20, 5, "@,10"))},
	{name: "zip of two stations", options: Options{Sheet: "all"}, says: "several stations", content: zipped("a.csv", "Station: A\n"+flowing, "b.csv", "Station: B\n"+plainHeading+days(20, 5, "@,10"))},
	{name: "zip of tables for one period", says: "!all", content: zipped("a.csv", flowing, "b.csv", flowing)},
	{name: "zip of a leaflet", says: "PDF", content: zipped("terms.pdf", "%PDF-1.4")},
	{name: "gzipped zip", valid: 20, mean: 5, content: gzipped(zipped("q.csv", flowing))},
	{name: "nested too deep", says: "nested deeper than the limit of 2", content: gzipped(gzipped(gzipped(flowing)))},
	{name: "IMGW", options: Options{Station: "150000002"}, valid: 1, mean: 2.5, says: "2021-11-02", content: zipped("codz.csv",
		`" 150000001","A","Odra (1)","2022","01","02",78,10.100,99.9,"11"`+"\n"+`" 150000002","B","Odra (1)","2022","01","02",78,2.500,99.9,"11"`+"\n"+
			`" 150000002","B","Odra (1)","2022","01","03",78,99999.999,99.9,"11"`+"\n")},

	{name: "ods", valid: 5, mean: 5.125, content: ods(odsSheetOf("Q", days(0, 5, odsRow)))},
	{name: "ods with a hidden sheet", valid: 5, mean: 5.125, content: ods(`<style:style style:name="Old"><style:table-properties table:display="false"/></style:style>` +
		odsSheetOf("Old", days(0, 2, odsRow)) + odsSheetOf("Q", days(0, 5, odsRow)))},
	{name: "ods with a sheet for each period", options: Options{Sheet: "ALL"}, valid: 10, mean: 5.125, content: ods(odsSheetOf("A", days(0, 3, odsRow)) + odsSheetOf("B", days(3, 7, odsRow)))},
	{name: "ods with sheets that clash", options: Options{Sheet: "all"}, says: `on sheet "B"|of sheet "A"`,
		content: ods(odsSheetOf("A", days(0, 3, odsRow)) + odsSheetOf("B", days(2, 3, strings.Replace(odsRow, ".125", "", 1))))},
	{name: "ods with a formula", says: "formula", content: ods(odsSheetOf("Q", days(0, 5, strings.Replace(odsRow, `office:value-type="float" office:value="%.125"><text:p>%,1</text:p>`, `table:formula="of:=1">`, 1))))},
	{name: "ods nested too deep", says: "nested deeper", content: ods(strings.Repeat("<a>", 200))},

	{name: "WaterML 1", valid: 5, mean: 5 * cfs, content: response(waterML1("00065", "ft", days(0, 5, value1)) +
		waterML1("00060", "ft3/s", days(0, 5, value1)+days(5, 1, strings.Replace(value1, "%", "-5555", 1))))},
	{name: "WaterML 1 of levels", options: inM3s, says: "water levels", content: response(waterML1("00065", "ft", days(0, 5, value1)))},
	{name: "WaterML 1 of two instruments", says: "several series", content: response(waterML1("00060", "ft3/s", days(0, 5, value1)+"</ns1:values><ns1:values>"+days(5, 5, value1)))},
	{name: "WaterML, cut off", says: "damaged", content: strings.TrimSuffix(response(waterML1("00060", "ft3/s", days(0, 5, value1))), "</ns1:timeSeriesResponse>")},
	{name: "WaterML 2", valid: 5, mean: 5, says: "7A", content: waterML2("7A", "Water Course Discharge", "cumec", days(0, 5, point2)+days(5, 1, strings.Replace(point2, "%.000", "", 1)))},
	{name: "WaterML 2 with values in its metadata", valid: 5, mean: 5, says: "5 values are flagged", content: waterML2("7A", "Discharge", "m3/s", days(0, 5,
		strings.Replace(point2, "</wml2:value>", `</wml2:value><wml2:metadata><wml2:qualifier xlink:title="Provisional"><swe:value>P</swe:value></wml2:qualifier>`+
			`<wml2:accuracy><swe:Quantity><swe:uom code="l/s"/><swe:value>0.1</swe:value></swe:Quantity></wml2:accuracy></wml2:metadata>`, 1)))},
	{name: "WaterML 2 of rain", options: inM3s, says: "rainfall", content: waterML2("7A", "Rainfall", "mm", days(0, 5, point2))},
	{name: "WaterML 2 of two stations", says: `"7A" or "8B"`, content: waterML2("7A", "Q", "m3/s", days(0, 5, point2)) + waterML2("8B", "Q", "m3/s", days(5, 5, point2))},
	{name: "other XML", says: "XML other than WaterML", content: `<?xml version="1.0"?><a/>`},

	{name: "UVF", valid: 2, mean: 2, says: "1999-12-31 to 2000-01-01|Mill|!century", content: "$ made up\n" + uvfHeader + "9912310000 1.500\n9912311200-777\n0001010000       2.5\n"},
	{name: "UVF without a century", valid: 2, mean: 2, says: "start in 1999", content: strings.Replace(uvfHeader, "1900 2000", "", 1) + "9912310000 1.5\n0001010000 2.5\n"},
	{name: "UVF of levels", options: inM3s, says: "water levels", content: strings.Replace(uvfHeader, "Abfluss        m3/s", "Wasserstand    cm  ", 1) + "9912310000 1.5\n"},
	{name: "UVF of two stations", says: `"Mill" or "Weir"`, content: uvfHeader + "9912310000 1.5\n" + strings.Replace(uvfHeader, "Mill", "Weir", 1) + "9912311200 9\n"},

	{name: "NRFA JSON", valid: 2, mean: 2, says: "1001", content: `{"station":{"id":1001},"data-type":{"id":"gdf","parameter":"Flow","units":"m3/s"},` +
		`"data-stream":["2022-01-01",1.500,"2022-01-02",null,"2022-01-03",[2.5,"E"]]}`},
	{name: "NRFA JSON of rain", options: inM3s, says: "rainfall", content: `{"data-type":{"parameter":"Rainfall","units":"mm"},"data-stream":["2022-01-01",1.5]}`},
	{name: "Environment Agency JSON", options: Options{Where: []string{"measure=*-m-86400-*"}}, valid: 1, mean: 2, content: agencyJSON},
	{name: "Environment Agency JSON, unfiltered", says: `"measure=*-flow-m-86400-m3s-qualified"`, content: agencyJSON},
	{name: "KiWIS JSON", valid: 2, mean: 2, content: `[{"ts_unitsymbol":"cumec","columns":"Timestamp,Value,Quality Code","data":[["2022-01-01",1,10],["2022-01-02",3,10]]}]`},
}

const agencyJSON = `{"items":[{"measure":{"@id":"` + measures + `-flow-m-86400-m3s-qualified"},"date":"2022-01-01","value":2},` +
	`{"measure":{"@id":"` + measures + `-flow-max-86400-m3s-qualified"},"date":"2022-01-01","value":9}]}`

func TestContainers(t *testing.T) { checkOutcomes(t, containers) }

func TestUnpackingHasLimits(t *testing.T) {
	small := table.Limits{File: 1 << 20, Memory: 1 << 20, Unpacked: 1 << 20, Rows: 1000}
	large := strings.Repeat("\n", 1<<20)
	repeated := func(rows, columns string) string {
		return ods(`<table><table-row number-rows-repeated="` + rows + `"><table-cell number-columns-repeated="` + columns + `"><p>x</p></table-cell></table-row></table>`)
	}
	for content, says := range map[string]string{
		gzipped(large + "x"):                         "unpacked archive is larger",
		zipped("a", large, "b", "x"):                 "or archive is larger",
		zipped("a.gz", gzipped(large)):               "unpacked archive is larger",
		repeated("99999999999", "1"):                 "more rows",
		repeated("1", "99999999999"):                 "more columns",
		repeated("12", "16000"):                      "or archive is larger",
		ods(strings.Repeat("<table></table>", 1001)): "more sheets",
	} {
		if _, err := read(t.Context(), table.InMemory([]byte(content)), Options{}, small); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

// FuzzPacked varies what archives hold, which FuzzRead cannot reach through their checksums.
func FuzzPacked(f *testing.F) {
	f.Add(odsSheetOf("Q", days(0, 2, odsRow)), flowing)
	f.Add(odsSheetOf("A", days(0, 1, odsRow))+odsSheetOf("B", days(1, 1, odsRow)), uvfHeader+"9912310000 1.5\n")
	f.Fuzz(func(t *testing.T, sheets, file string) {
		checkPromises(t, ods(sheets), Options{Sheet: "all"})
		checkPromises(t, zipped("a", flowing, "b", gzipped(file)), Options{Sheet: "all"})
	})
}

// FuzzOutcomes starts from every kind of file above and in the other tables, with the settings for rows and dates.
func FuzzOutcomes(f *testing.F) {
	for _, c := range allOutcomes() {
		o := c.options
		f.Add(c.content, o.Unit, o.Column, o.Station, strings.Join(o.Where, ";"), strings.Join(o.Missing, ";"), o.TimeColumns)
	}
	f.Fuzz(func(t *testing.T, content, unit, column, station, filters, marks, times string) {
		checkPromises(t, content, Options{
			Unit: unit, Column: column, Station: station, Where: strings.Fields(filters), Missing: strings.Fields(marks), TimeColumns: times,
		})
	})
}
