package flows

import (
	"strings"
	"testing"
)

var refusals = []struct {
	name, content string
	options       Options
	line          int
	says          string // words of the message, parted by |
}{
	{"empty", "", Options{}, 0, "no data"},
	{"headings only", plainHeading, Options{}, 0, "no rows"},
	{"binary", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", Options{}, 0, "binary"},
	{"old workbook", "\xd0\xcf\x11\xe0\xa1\xb1", Options{}, 0, ".xls"},
	{"web page", "<!DOCTYPE html><p>Not found", Options{}, 0, "web page"},
	{"broken JSON", "{\"data\":[\n{\"date\":\"2020-03-14\",", Options{}, 2, "JSON"},
	{"broken zip", "PK\x03\x04abc", Options{}, 0, "damaged"},

	{"no unit", "date,flow\n2020-03-14,2\n", Options{}, 1, "--unit"},
	{"no unit, in a site file", "date,flow\n2020-03-14,2\n", Options{InSiteFile: true}, 1, "flows.unit"},
	{"two units", "date,flow (cfs or cms)\n2020-03-14,2\n", Options{}, 1, "m3/s or ft3/s"},
	{"contradicted unit", plainHeading + "2020-03-14,2\n", Options{Unit: "l/s"}, 1, "l/s|m3/s|--unit"},
	{"notes against heading", "Unit: l/s\n" + plainHeading + "2020-03-14,2\n", Options{}, 2, "more than one unit"},
	{"unit of a number in the notes", "Design flow 50 m3/s\ndate,flow\n2020-03-14,2\n", Options{}, 2, "--unit"},
	{"unknown unit under a known one", "Peaks are in m3/s\ndate,flow (af/d)\n2020-03-14,2\n", Options{}, 2, "--unit"},
	{"unit with a factor", "date,flow (1000 m3/s)\n2020-03-14,2\n", Options{}, 1, "--scale"},
	{"gallons", "date,flow (MGD)\n2020-03-14,2\n", Options{Unit: "cfs"}, 1, "--scale"},
	{"unit in the footer", "date,flow\n2020-03-14,2\nAll flows in l/s\n", Options{Unit: "m3/s"}, 3, "l/s|--unit"},
	{"two rivers", "river,date,flow_cfs\nA,2020-03-14,2\nB,2020-03-15,3\n", Options{}, 3, "--station"},
	{"month or day", plainHeading + "Jan-20,2\nFeb-20,3\n", Options{}, 2, "Jan-20"},
	{"decimal comma before an empty cell", "date,flow (m3/s),flag\n2020-03-14,12,5,\n2020-03-15,9,\n", Options{}, 2, "12,5"},
	{"unit changes", "date,flow,unit\n2020-03-14,2,m3/s\n2020-03-15,2000,l/s\n", Options{}, 3, "unit changes"},
	{"specific discharge", "date,q (l/s/km2)\n2020-03-14,2\n", Options{Unit: "l/s"}, 1, "per catchment area"},
	{"runoff chosen", "date,q_l,q_mm\n2020-03-14,2,3\n", Options{Unit: "l/s", Column: "q_mm"}, 1, "per catchment area"},
	{"bad unit", plainHeading, Options{Unit: "m"}, 0, "--unit"},
	{"bad order", plainHeading, Options{DateOrder: "ymd", InSiteFile: true}, 0, "flows.date_order"},
	{"bad scale", plainHeading, Options{Scale: -1}, 0, "--scale"},
	{"sheet of a text file", plainHeading, Options{Sheet: "a"}, 0, "--sheet"},

	{"levels by heading", "date,Wasserstand\n2020-03-14,2\n", Options{Unit: "m3/s"}, 1, "water levels"},
	{"levels by unit", "date,Valeur (en cm)\n2020-03-14,2\n", Options{}, 1, "water levels"},
	{"levels by notes", "Daily water level\ndate,value\n2020-03-14,2\n", Options{Unit: "m3/s"}, 2, "water levels"},
	{"levels by code", hubeauHeading + "A1;A101;2020-03-14;810.0;;2.5;HIXnJ\n", Options{}, 2, "water levels"},
	{"levels, USGS", "agency_cd\tdatetime\t2_00065\t3_00010\nUSGS\t2020-03-14\t1.5\t7\n", Options{}, 1, "water levels"},
	{"levels, Canada", "ID,PARAM,Date,Flow,SYM\n01AA,2,2020/03/14,2,\n", Options{Unit: "m3/s"}, 2, "water levels"},
	{"levels, GKD", "Messstellen-Nr.:;5\nDatum;Mittelwert;Maximum;\"Wasserstand [cm]\"\n2020-03-14;20;30;Geprueft\n", Options{Unit: "m3/s"}, 2, "water levels"},
	{"levels beside a bare column", "date,level,Mill\n2020-03-14,2,3\n", Options{Unit: "m3/s"}, 1, `water levels|--column to "Mill"`},
	{"rain", "date,rainfall\n2020-03-14,2\n", Options{Unit: "m3/s"}, 1, "record of rainfall"},
	{"temperature", "date,temperature\n2020-03-14,2\n", Options{Unit: "m3/s"}, 1, "no column is headed as discharge"},

	{"two columns", "date,inflow (m3/s),outflow (m3/s)\n2020-03-14,2,3\n", Options{}, 1, `--column|"outflow (m3/s)"`},
	{"two bare columns", "2020-03-14,2,5\n", Options{Unit: "m3/s"}, 1, "--column|2 or 3"},
	{"no such column", plainHeading + "2020-03-14,2\n", Options{Column: "debit"}, 1, `"flow (m3/s)"`},
	{"two stations", usgsTwoSites, Options{}, 10, `--station|"01" or "02"`},
	{"no such station", usgsTwoSites, Options{Station: "3"}, 0, `"01" or "02"`},
	{"stations in turn", "Station: A\n" + plainHeading + "2020-03-14,2\nStation: B\n" + plainHeading + "2020-03-15,2\n", Options{}, 6, "--station"},
	{"two parameters", hubeauMixed, Options{}, 3, `--column|"QmnJ" or "QIXnJ"`},
	{"second table below", plainHeading + "2020-03-14,2\n2020-03-15,2\ndate,level (m)\n2020-03-16,2\n", Options{}, 4, "second table"},
	{"second table beside", "date,Q1 (m3/s),date,Q2 (m3/s)\n2020-03-14,2,2019-07-01,3\n", Options{}, 1, `"Q2 (m3/s)" (2019-07-01`},

	{"day or month", plainHeading + "01/02/2020,2\n02/02/2020,3\n", Options{}, 2, "--date-order|01/02/2020"},
	{"both orders", plainHeading + "13/02/2020,2\n02/14/2020,3\n", Options{}, 3, "day first|month first"},
	{"contradicted order", plainHeading + "13/02/2020,2\n", Options{DateOrder: "mdy"}, 2, "--date-order"},
	{"year first in two digits", plainHeading + "20-03-14,2\n20-03-15,2\n20-03-16,2\n", Options{}, 2, "four digits"},
	{"no such day", plainHeading + "2021-02-28,2\n2021-02-29,2\n2021-03-01,2\n", Options{}, 3, "2021-02-29"},
	{"no such first day", plainHeading + "2021-02-29,2\n2021-03-01,2\n", Options{}, 2, "2021-02-29"},
	{"no such last day", plainHeading + "2021-02-28,2\n2021-02-29,2\n", Options{}, 3, "2021-02-29"},
	{"no date", plainHeading + "2021-02-28,2\n,2\n2021-03-02,2\n", Options{}, 3, "date"},
	{"two values", plainHeading + "2020-03-14,2\n2020-03-15,2\n2020-03-14,3\n", Options{}, 4, "twice|line 2"},
	{"two values, not at a clock change", plainHeading + "2020-10-18 01:00,2\n2020-10-18 02:00,2\n2020-10-18 02:00,3\n", Options{}, 4, "twice"},

	{"1,500", "date;flow (l/s)\n2020-03-14;950\n2020-03-15;1,500\n", Options{}, 3, "--decimal|1,500"},
	{"1.500", "date;flow (l/s)\n2020-03-14;1.500\n", Options{}, 2, "--decimal"},
	{"quoted 1,500", plainHeading + "2020-03-14,\"1,500\"\n", Options{}, 2, "--decimal"},
	{"both marks", "date;flow (l/s)\n2020-03-14;1.5\n2020-03-15;1,5\n", Options{}, 3, "decimal comma"},
	{"contradicted mark", plainHeading + "2020-03-14,1.5\n", Options{Decimal: "comma"}, 2, "--decimal"},
	{"decimal comma among commas", plainHeading + "2020-03-14,12,5\n", Options{}, 2, "12,5"},
	{"empty place in aligned text", "date flow_m3s level\n2020-03-14 2 1.5\n2020-03-15   1.6\n", Options{}, 3, "too few"},
	{"mistyped", plainHeading + "2020-03-14,2\n2020-03-15,1O5\n", Options{}, 3, "1O5"},
	{"fill value", plainHeading + "2020-03-14,2\n2020-03-15,9.97e36\n", Options{}, 3, "no river"},
	{"overflow", plainHeading + "2020-03-14,2\n2020-03-15,1e999\n", Options{}, 3, "1e999"},
	{"nothing valid", plainHeading + "2020-03-14,-999\n", Options{}, 1, "no valid flow"},

	{"curve without headings", "10,5\n90,1\n", Options{Unit: "m3/s"}, 1, "--exceedance"},
	{"curve of unclear scale", "exceedance,Q (m3/s)\n10,5\n50,1\n", Options{}, 1, "--exceedance"},
	{"per cent up to 1", "exceedance (%),Q (m3/s)\n0.1,5\n0.9,1\n", Options{}, 1, "--exceedance"},
	{"per cent over 100", "exceedance (%),Q (m3/s)\n10,5\n120,1\n", Options{}, 3, "between 0 and 100"},
	{"rising curve", "exceedance (%),Q (m3/s)\n10,5\n50,6\n90,1\n", Options{}, 3, "no duration curve"},
	{"mistyped first point", "Q (m3/s),exceedance (%)\nca 9,0\n5,20\n1,100\n", Options{}, 2, "ca 9"},
	{"dated, not a curve", plainHeading + "2020-03-14,2\n", Options{Exceedance: "days"}, 0, "leave out --exceedance"},
	{"one point", "exceedance (%),Q (m3/s)\n10,5\n", Options{}, 2, "two points"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		t.Run(c.name, func(t *testing.T) {
			_, err := Read(t.Context(), write(t, c.content), c.options)
			wantFault(t, err, c.line, strings.Split(c.says, "|")...)
		})
	}
}

func TestMessagesCannotSteerATerminal(t *testing.T) {
	content := "date,flow \x1b[2J\u202e\n2020-03-14,2\n"
	_, err := Read(t.Context(), write(t, content), Options{})
	wantFault(t, err, 1, "flow \ufffd[2J\ufffd")
	if got := mustRead(t, content, Options{Unit: "l/s"}).Column; got != "flow \ufffd[2J\ufffd" {
		t.Errorf("column %q", got)
	}
}
