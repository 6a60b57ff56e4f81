package layout

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Agency is what cannot be inferred about one publisher's files.
type Agency struct {
	Name string
	sign words.Pattern // finds the publisher in the folded notes and headings

	Column   words.Pattern // the heading of the values
	Fallback words.Pattern // the column that holds a value where that one has none
	Field    int           // or their position from 1, where there are no headings
	Decimal  byte          // the usual decimal mark
	DayFirst bool          // in dates with dots
	Missing  []float64     // beside the usual nines
	Doubts   []Flag        // mark values that are raw or doubtful

	dataAfter string // the line that ends a preamble which holds dated rows
	codes     []code // the first match holds
}

// Flag finds a publisher's codes under a heading.
type Flag struct{ Heading, Code words.Pattern }

// code is an agency's name for a quantity, in a heading or a parameter column.
type code struct {
	pattern  words.Pattern
	quantity Quantity
	unit     string
}

var (
	part, word, whole = words.Part, words.Word, words.Whole

	// NoValue are the quality codes by which KiWIS and ZRXP, both of them WISKI's, say that there
	// is no value, whatever number stands in its place.
	NoValue     = whole(`(?:255|-1)(?:\.0)?`)
	qualityCode = word(`quality.?code$`)

	frenchDoubts = []Flag{{whole(`(?:code_)?statut`), whole(`4`)}, {whole(`(?:code_)?qualification\w*`), whole(`12`)}}

	grdc = Agency{Name: "GRDC", Column: whole(`calculated`), Fallback: whole(`original`), Decimal: '.'}
	usgs = Agency{
		Name: "USGS", Decimal: '.', Doubts: []Flag{{part(`_cd$|^qualifiers?$`), part(`^p\b`)}},
		codes: []code{
			{part(`[_ ]cd$`), Remark, ""},
			{word(`00060|00061|72137`), Discharge, "ft3/s"},
			{word(`30208|30209`), Discharge, "m3/s"},
			{word(`00065|00062|30207|6261[45]|63160|72019`), WaterLevel, ""},
			{word(`00045`), Rainfall, ""},
			{whole(`\d+_\d{5}(?:_\d+)*|(?:x_)?00\d{3}(?:_\w+)?`), Other, ""},
		},
	}
)

// knownBy is the agency with a sign, and any flags that go with it.
func (a Agency) knownBy(sign words.Pattern, doubts ...Flag) Agency {
	a.sign, a.Doubts = sign, slices.Concat(a.Doubts, doubts)
	return a
}

var agencies = []Agency{
	{
		Name: "Hub'Eau", sign: word(`resultat_obs(?:_elab)?`), Column: whole(`resultat_obs(?:_elab)?`),
		Decimal: '.', Doubts: frenchDoubts,
		codes: []code{{whole(`q|qm\w{1,2}|qi[xn]\w{1,3}`), Discharge, "l/s"},
			{whole(`h|hi[xn]\w{1,3}`), WaterLevel, ""}},
	},
	{Name: "HydroPortail", sign: part(`date \(tu\).*valeur`), Decimal: '.', Doubts: frenchDoubts},
	usgs.knownBy(word(`agency_cd|usgs|nwis|monitoring_location_id`)),
	{Name: "BAFU", sign: part(`parametereinheit.*zeitstempel`), Column: whole(`wert`), Decimal: '.'},
	{Name: "eHYD", sign: word(`hzb-nummer`), dataAfter: "werte:", Field: 2, Decimal: ',', DayFirst: true},
	{Name: "GKD", sign: part(`gkd\.bayern|messstellen-nr`), Column: whole(`mittelwert`), Decimal: ',', DayFirst: true},
	{Name: "ZRXP", sign: part(`\|\*\||;\*;|zrxp`), Field: 2, Decimal: '.', Missing: []float64{-777}},
	{Name: "NVE", sign: part(`tidspunkt.*korrigert`), Decimal: ','},
	{Name: "SMHI", sign: word(`smhis?|stationsnat`), Decimal: '.', Doubts: []Flag{{whole(`kvalitet`), whole(`o`)}}},
	{
		Name: "Water Survey of Canada", sign: part(`\bid,? (?:param .*\bsym|date .*parameter)`), Decimal: '.',
		codes: []code{{whole(`1|6|47`), Discharge, ""}, {whole(`2|3|46`), WaterLevel, ""}},
	},
	{Name: "CAMELS-FR", sign: word(`tsd_date`), Decimal: '.'},
	// In monthly files the flag is a share of days, so it is read only where the legend explains it.
	grdc.knownBy(part(`99 - usage not recommended`), Flag{whole(`flag`), whole(`99`)}),
	grdc.knownBy(part(`\bgrdc\b|original calculated flag`)),
	{Name: "NRFA", sign: part(`database.id.(?:nrfa|\w+-nrfa)|datatype.id.gdf`), Field: 2, Decimal: '.'},
	{Name: "KiWIS", sign: part(`#ts_id|#timestamp.value`), Column: whole(`value`), Decimal: '.'},
	{
		Name: "NVE Vardat", sign: part(`#dcha `), Field: 2, Decimal: '.',
		codes: []code{{whole(`1001`), Discharge, "m3/s"}, {whole(`1000`), WaterLevel, ""},
			{whole(`\d{1,4}`), Other, ""}},
	},
	{
		Name: "ANA", sign: word(`nivelconsistencia`), DayFirst: true,
		codes:  []code{{whole(`nivelconsistencia|\w+status`), Remark, ""}, {whole(`vazao`), Discharge, "m3/s"}},
		Doubts: []Flag{{whole(`vazaostatus`), whole(`3`)}, {whole(`nivelconsistencia`), whole(`1`)}},
	},
	// Its libraries keep the USGS's codes, but not its name.
	usgs.knownBy(part(`\bsite_no\b|(?:\b|_)0006[05](?:\b|_)|\bparm_cd\b`)),
}

// recognise finds the publisher from the rows without dates. The zero agency stands for a plain table.
func recognise(head []table.Row) Agency {
	var notes []string
	for _, r := range head {
		if len(notes) < mostNotes && (r.IsComment() || !r.HasDate()) {
			text := r.Text()
			if r.IsComment() && r.Raw != "" {
				text = r.Raw
			}
			for _, n := range r.Notes {
				if isPublisherKey(n.Key) {
					text += " " + n.Value
				}
			}
			notes = append(notes, words.Fold(text))
		}
	}
	text := strings.Join(notes, "\n")
	if i := slices.IndexFunc(agencies, func(a Agency) bool { return a.sign().MatchString(text) }); i >= 0 {
		return agencies[i]
	}
	return Agency{}
}

func isPublisherKey(key string) bool { return key == "agencyCode" || key == "network" }

// meaning classifies a heading or a parameter, with any unit that it implies.
func (a Agency) meaning(text string) (Quantity, cell.Units) {
	for _, c := range a.codes {
		if c.pattern.In(text) {
			return c.quantity, cell.ParseUnit(c.unit)
		}
	}
	return named(text), cell.UnitsIn(text, false)
}

// Parameter classifies a cell or a note that says what the values are.
func (a Agency) Parameter(text string) (Quantity, cell.Units) {
	text = cell.LastSegment(text)
	q, implied := a.meaning(text)
	if q == Remark || q == Unknown {
		q = measuredByValue(text)
	}
	return q, implied
}

// ZRXP is aligned text below header lines of fields such as #SANR123|*|CUNITm3/s|*|. The NVE's
// Vardat files name their series as #DCHA area.number.point.parameter.version.
var (
	zrxpSeparator = part(`\|\*\||;\*;`)
	zrxpField     = part(`^[# ]*(SANR|SNAME|CNAME|CUNIT|RINVAL|RTYPE|REXCHANGE|TSPATH|TSNAME|CNR|LAYOUT)(.*)$`)
	vardatSeries  = part(`^#DCHA\s+(\d+\.\d+\.\d+)\.(\d+)\.\d+`)
)

// readHeader reads a header line of those two formats, and reports whether it was one.
func (f *Facts) readHeader(text string) bool {
	if match := vardatSeries().FindStringSubmatch(text); match != nil {
		f.Station, f.Parameter = match[1], match[2]
		return true
	}
	fields := zrxpSeparator().Split(text, -1)
	if len(fields) == 1 && !strings.HasPrefix(text, "#LAYOUT(") {
		return false
	}
	for _, field := range fields {
		switch match := zrxpField().FindStringSubmatch(field); {
		case match == nil:
		case match[1] == "LAYOUT":
			f.Fields = strings.FieldsFunc(strings.ToLower(match[2]),
				func(r rune) bool { return strings.ContainsRune("(), ", r) })
		default:
			f.set(match[1], match[2])
		}
	}
	return true
}

// HoldsQualityCodes reports a column with WISKI's codes. Without a LAYOUT, ZRXP has them after the values.
func (l *Layout) HoldsQualityCodes(column int) bool {
	if fields := l.Facts.Fields; fields != nil {
		return column < len(fields) && (fields[column] == "status" || fields[column] == "primary_status")
	}
	return qualityCode.In(l.Columns[column].Name) || l.Agency.Name == "ZRXP" && column == 2
}

// IsZRXPHeader reports a header line of ZRXP.
func IsZRXPHeader(r table.Row) bool { return zrxpSeparator().MatchString(r.Raw) }
