package flows

import (
	"strings"
	"testing"
	"time"

	"github.com/fishrack/fishrack/internal/read/flows/series"
)

const (
	cfs = 0.028316846592

	usgsTwoSites = "# Data provided for site 01\nagency_cd\tsite_no\tdatetime\t7_00065_00003\t7_00065_00003_cd\t8_00060_00003\t8_00060_00003_cd\n" +
		"5s\t15s\t20d\t14n\t10s\t14n\t10s\nUSGS\t01\t2020-03-14\t3.1\tA\t70\tA\nUSGS\t01\t2020-03-15\t3.2\tA\t80\tA\n" +
		"#\n# Data provided for site 02\nagency_cd\tsite_no\tdatetime\t9_00060_00003\t9_00060_00003_cd\n" +
		"5s\t15s\t20d\t14n\t10s\nUSGS\t02\t2020-03-14\t2\tA:e\nUSGS\t02\t2020-03-15\t4\tA\nUSGS\t02\t2020-03-16\tIce\tP\n"

	hubeauHeading = "code_site;code_station;date_obs_elab;resultat_obs_elab;date_prod;longitude;grandeur_hydro_elab\n"
	hubeauMixed   = hubeauHeading + "A1;A101;2020-03-14;2000.0;2024-01-01T10:00:00Z;2.5;QmnJ\nA1;A101;2020-03-14;9000.0;2024-01-01T10:00:00Z;2.5;QIXnJ\n" +
		"A1;A101;2020-03-15;4000.0;2024-01-02T10:00:00Z;2.5;QmnJ\nA1;A101;2020-03-15;810.0;2024-01-03T10:00:00Z;2.5;HIXnJ\n"

	usgsJSON = `{"value":{"timeSeries":[
{"sourceInfo":{"siteName":"A","siteCode":[{"value":"01","agencyCode":"USGS"}]},
 "variable":{"variableCode":[{"value":"00065"}],"variableName":"Gage height, ft","unit":{"unitCode":"ft"}},
 "values":[{"value":[{"value":"7.5","qualifiers":["A"],"dateTime":"2020-03-14T00:00:00.000"}]}]},
{"sourceInfo":{"siteName":"A","siteCode":[{"value":"01","agencyCode":"USGS"}]},
 "variable":{"variableCode":[{"value":"00060"}],"unit":{"unitCode":"ft3/s"},"noDataValue":-888888.0},
 "values":[{"value":[{"value":"2","qualifiers":["A"],"dateTime":"2020-03-14T00:00:00.000"},
 {"value":"4","qualifiers":["A"],"dateTime":"2020-03-15T00:00:00.000"},
 {"value":"-888888","qualifiers":["Ice"],"dateTime":"2020-03-16T00:00:00.000"}]}]}]}}`
)

// layouts each hold 2 and 4 units of flow, on 14 and 15 March 2020.
var layouts = []struct {
	name, content string
	options       Options
	factor        float64 // m³/s in a unit; 0 for 1
	missing       int
	station       string
}{
	{name: "Hub'Eau", content: hubeauMixed, options: Options{Column: "QmnJ"}, station: "A101"},
	{name: "Hub'Eau JSON", station: "A101", missing: 1, content: `{"count":3,"next":null,"data":[
{"code_station":"A101","date_obs":"2020-03-16T00:00:00Z","resultat_obs":null,"grandeur_hydro":"Q"},
{"code_station":"A101","date_obs":"2020-03-15T00:00:00Z","resultat_obs":4000.000,"grandeur_hydro":"Q"},
{"resultat_obs":2e3,"code_station":"A101","date_obs":"2020-03-14T00:00:00Z","grandeur_hydro":"Q"}]}`},
	{name: "HydroPortail", factor: 1e-3, content: `"Date (TU)","Valeur (en l/s)","Statut","Méthode"` + "\n" +
		`2020-03-14T00:00:00.000Z,"2","16",8` + "\n" + `2020-03-15T00:00:00.000Z,"4","16",8`},
	{name: "USGS, second site", content: usgsTwoSites, options: Options{Station: "02"}, factor: cfs, missing: 1, station: "02"},
	{name: "USGS JSON", content: usgsJSON, factor: cfs, missing: 1, station: "01"},
	{name: "USGS GeoJSON", factor: cfs, station: "USGS-01", content: `{"features":[
{"id":"a","properties":{"monitoring_location_id":"USGS-01","parameter_code":"00060","statistic_id":"00003","time":"2020-03-14","value":"2","unit_of_measure":"ft^3/s"}},
{"id":"b","properties":{"monitoring_location_id":"USGS-01","parameter_code":"00060","statistic_id":"00003","time":"2020-03-15","value":"4","unit_of_measure":"ft^3/s"}}]}`},
	{name: "BAFU", factor: 1e-3, station: "9", content: "Stationsnummer: 9\nParameter: Abfluss\n" +
		"Stationsname;Stationsnummer;Parameter;Parametereinheit;Zeitstempel;Wert;Freigabestatus\n" +
		"Ort, Bach;9;Abfluss;l/s;2020-03-14 00:00:00;2.000;gut, fertig\nOrt, Bach;9;Abfluss;l/s;2020-03-15 00:00:00;4.000;gut, fertig\n"},
	{name: "eHYD", missing: 1, station: "7", content: "HZB-Nummer: ;7\nPegelnullpunkt:\n g\xfcltig seit: ;H\xf6he [m]:\n 01.01.1950 ;100,50\n" +
		"Einheit: ;m\xb3/s\nWerte:\n14.03.2020 00:00:00 ; 2,000\n15.03.2020 00:00:00 ; 4\n16.03.2020 00:00:00 ;L\xfccke\n"},
	{name: "GKD", missing: 1, station: "5", content: "Messstellen-Nr.:;5\n\n\"Tageswerte Abfluss [m³/s]\"\n" +
		"Datum;Mittelwert;Maximum;Minimum;\"Abfluss [m³/s]\";Prüfstatus\n2020-03-14;2,0;9,0;1,0;Geprueft\n2020-03-15;4,0;9,0;1,0;Geprueft\n2020-03-16;;;;Rohdaten\n"},
	{name: "ZRXP, levels then flows", missing: 1, station: "3", content: "#SANR3|*|CNAMEW|*|CUNITcm|*|\n20200314000000 80 200\n" +
		"#SANR3|*|CNAMEQ|*|CUNITm3/s|*|\n#RINVAL-555.0|*|\n20200314000000 2.0 200\n20200315000000 4.0 200\n20200316000000 -555.0 255\n"},
	{name: "NVE", content: "\ufeff#Elva, 1.2.0, Vannføring, dogn\r\nTidspunkt;Vannføring (m³/s);Korrigert;Kontrollert\r\n" +
		"2020-03-14 11:00:00Z;2,000;0;3\r\n2020-03-15 11:00:00Z;4,000;0;3\r\n"},
	{name: "SMHI", station: "8", content: "Stationsnamn;StationsId;Stationsnät\nBY;8;SMHIs\n\nParameternamn;Enhet\nVattenföring (Dygn);m³/s\n\n" +
		"Datum (svensk sommartid);Vattenföring (Dygn);Kvalitet;;\n2020-03-14;2.0000;G;;;Period = 1922-12-31\n2020-03-15;4.0000;G;\n"},
	{name: "Water Survey of Canada", options: Options{Unit: "cms"}, station: "01AA", content: " ID,PARAM,Date,Value,SYM\n" +
		"01AA,1,2020/03/14,2,B\n01AA,1,2020/03/15,4,\n01AA,2,2020/03/14,90.5,\n\nDISCLAIMER\n\"Use, at your own risk\"\n"},
	{name: "CAMELS-FR", options: Options{Unit: "l/s", Column: "tsd_q_l"}, station: "K1",
		content: "# Station code : K1\ntsd_date;tsd_q_l;tsd_q_mm;tsd_prec\n20200314;2000;0.2;1\n20200315;4000;0.4;0\n"},
	{name: "CAMELS-US", options: Options{Unit: "cfs", Column: "5"}, factor: cfs, missing: 1,
		content: "01000000 2020 03 14   2.00 A\n01000000 2020 03 15   4.00 A:e\n01000000 2020 03 16 -999.00 M\n"},
	{name: "GRDC", missing: 1, station: "6", content: "# GRDC-No.: 6\n# missing values are indicated by -999.000\n# Unit of measure: m\xb3/s\n" +
		"YYYY-MM-DD;hh:mm; Value\n2020-03-14;--:--; 2.000\n2020-03-15;--:--; 4.000\n2020-03-16;--:--; -999.000\n"},
	{name: "NRFA", missing: 1, station: "4", content: "database,id,nrfa\nstation,id,4\ndataType,units,m3/s\ndata,first,2020-03-14\n" +
		"2020-03-14,2.000\n2020-03-15,4.000,E\n2020-03-16,,M"},

	{name: "runoff beside discharge", content: "Date,Discharge (mm/d),Discharge (m3/s)\n14/03/2020,7,2\n15/03/2020,8,4\n"},
	{name: "month first, descending", content: plainHeading + "3/15/2020 12:00 AM,4\n3/14/2020 12:00 AM,2\n"},
	{name: "month names", content: "Datum;Q m3/s\n14. März 2020;2\nSun, Mar 15, 2020;4\n"},
	{name: "year, month, day", content: "Day;Month;Year;Q [m³ s⁻¹]\n14;3;2020;2\n15;3;2020;4\n"},
	{name: "date and time apart", content: "Date\tTime\tQ (m^3/s)\n2020-03-14\t06:00\t2\n2020-03-15\t06:00\t4\n"},
	{name: "spreadsheet days", content: plainHeading + "43904,2\n43905,4\n"},
	{name: "aligned", content: "Date              Level (m)  Flow (m3/s)\n----------------  ---------  -----\n2020-03-14 08:00  1.5  2\n2020-03-15 08:00  1.6  4\n"},
	{name: "headings in a comment", content: "# date stage flow_m3s\n2020-03-14 1.5 2\n2020-03-15 1.6 4\n"},
	{name: "units in a row", content: "River Example\n\nDate;Stage;Discharge\n;m;m3/s\n2020-03-14;1,5;2\n2020-03-15;1,6;4\nMean;1,55;3\n"},
	{name: "heading over two lines", content: "Date,\"Flow\n(m3/s)\"\n2020-03-14,2\n2020-03-15,4\n"},
	{name: "stray quotes", content: "date,flow (m3/s),note\n2020-03-14,2,\"\n2020-03-15,4,\"\n"},
	{name: "remark over two lines", content: "note,date,flow (m3/s)\n\"ice\ngone\",2020-03-14,2\nx,2020-03-15,4\n"},
	{name: "spreadsheet days beside a side date", content: "date,flow (m3/s),updated\n43904,2,2024-01-01\n43905,4,2024-01-02\n"},
	{name: "gauge readings", content: "Datum;Pegel;Abfluss (m3/s)\n14.03.2020;81;2\n15.03.2020;95;4\n"},
	{name: "row names", content: "\"date\",\"h\",\"flow_m3s\"\n\"1\",2020-03-14,9,2\n\"2\",2020-03-15,9,4\n"},
	{name: "flags", content: "date;flow (m3/s)\n2020-03-14;<2\n2020-03-15;4 E\n"},
	{name: "units in the cells", factor: 1e-3, content: "date;flow\n2020-03-14;2 l/s\n2020-03-15;4 l/s\n"},
	{name: "missing marks", missing: 7, content: "date;flow (m3/s)\n2020-03-12;nan\n2020-03-13;Inf\n2020-03-14;2\n2020-03-15;4\n" +
		"2020-03-16;−9999\n2020-03-17;#DIV/0!\n2020-03-18;-999,9\n2020-03-19;-9.999\n2020-03-20\n"},
	{name: "grouped thousands", content: "date;flow (l/s)\n2020-03-14;2'000\n2020-03-15;4\u202f000,0\n"},
	{name: "thousands shown by another value", content: "date;flow (l/s)\n2020-03-14;2,000\n2020-03-15;4,000.0\n"},
	{name: "thousands by option", options: Options{Decimal: "comma"}, content: "date;flow (l/s)\n2020-03-14;2.000\n2020-03-15;4.000\n"},
	{name: "scaled", options: Options{Scale: 0.5}, content: plainHeading + "2020-03-14,4\n2020-03-15,8\n"},
	{name: "a column for each station", options: Options{Station: "Mill"}, content: "date,Weir (m3/s),Mill (m3/s)\n2020-03-14,7,2\n2020-03-15,8,4\n"},
	{name: "repeated rows and headings", content: plainHeading + "2020-03-14,2\n2020-03-15,\n" + plainHeading + "2020-03-14,2.0\n2020-03-15,4\n"},
	{name: "cut off", content: "date,flow (m3/s),flag\n2020-03-14,2,A\n2020-03-15,4,A\n2020-03-1"},
	{name: "JSON with dates for keys", options: Options{Unit: "m3/s"}, content: `[{"2020-01-01":"2020-03-14","q":2},{"2020-01-01":"2020-03-15","q":4}]`},
	{name: "JSON in two arrays", options: Options{Where: []string{"path=*"}}, content: `{"unit":"m3/s","a":[{"t":"2020-03-14","q":2}],` +
		`"b":[{"t":"unknown","q":null,"updated":"2024-01-01"},{"t":"2020-03-15","q":4}]}`},
	{name: "JSON pairs", content: `{"unit":"m\u00b3/s","rows":[["2020-03-14",2],["2020-03-15",4]]}`},
}

func TestLayouts(t *testing.T) {
	for _, c := range layouts {
		t.Run(c.name, func(t *testing.T) {
			r := mustRead(t, c.content, c.options)
			f := c.factor
			if f == 0 {
				f = 1
			}
			flows, hours := samples(r)
			wantNear(t, "flows", flows, 2*f, 4*f)
			wantNear(t, "hours", hours, 24, 24)
			wantNear(t, "mean, min, max", []float64{r.Mean, r.Min, r.Max}, 3*f, 2*f, 4*f)
			if r.Kind != series.Dated || r.Valid != 2 || r.Missing != c.missing || r.Station != c.station {
				t.Errorf("got %s, %d valid, %d missing, station %q", r.Kind, r.Valid, r.Missing, r.Station)
			}
			if first, last := r.First.Format(time.DateOnly), r.Last.Format(time.DateOnly); first != "2020-03-14" || last != "2020-03-15" {
				t.Errorf("got %s to %s", first, last)
			}
		})
	}
}

func TestUTF16Record(t *testing.T) {
	wide := "\xff\xfe" + strings.Join(strings.Split("date\tQ (l/s)\r\n2020-03-14\t2,5\r\n", ""), "\x00") + "\x00"
	wantNear(t, "mean", []float64{mustRead(t, wide, Options{}).Mean}, 0.0025)
}

func TestUnits(t *testing.T) {
	for text, want := range map[string]float64{
		"m3/s": 1, "M³/S": 1, "m3 s-1": 1, "m3.s-1": 1, "cumecs": 1, "m**3/sec": 1, "cubic metres per second": 1,
		"l/s": 1e-3, "ls-1": 1e-3, "L/sec": 1e-3, "cfs": cfs, "ft³/s": cfs, "kcfs": 1000 * cfs,
		"m3/h": 1.0 / 3600, "m3/day": 1.0 / 86400, "l/min": 1.0 / 60000, "ML/d": 1000.0 / 86400,
	} {
		t.Run(text, func(t *testing.T) {
			wantNear(t, "heading", []float64{mustRead(t, "date,Q ["+text+"]\n2020-03-14,1\n", Options{}).Mean}, want)
			wantNear(t, "option", []float64{mustRead(t, "date,Q\n2020-03-14,1\n", Options{Unit: text}).Mean}, want)
		})
	}
}
