package series

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// selection follows the one series that is wanted through a table that may
// hold several stations and parameters, in columns or in blocks of rows.
type selection struct {
	keys            layout.Keys
	station, column string // the user's, unless they have chosen among tables side by side
	exact           bool   // some row has that station's number, so its other names do not count
	filters         []filter

	// What has been chosen. flow is none until the first wanted row.
	flow, fallback     int // the second is the column for rows without a flow, or none
	unit               cell.Unit
	unitIsNamed        bool // by the file, above the data
	backward           bool // each value holds for the time before it
	label, chosenSheet string
	chosen             rowKey
	chosenBlock        layout.Block
	flags              []flagColumn
	flagsSay           flagMeaning // of the last row
	labels             []labelColumn

	// Verdicts are kept, since most rows repeat their keys.
	lastKey     rowKey
	lastVerdict bool
	verdicts    map[rowKey]bool
	stale       bool // the headings or the notes have changed

	stations, parameters, refused, others names
	secondStation, secondParam, unknown   cell.Witness
	secondSeries                          cell.Witness   // the column or the note's key that has the others
	mistaken                              *refusal.Error // the first row of a quantity that is no discharge
}

// rowKey is all in a row that decides whether and how it is read.
type rowKey struct{ station, alias, parameter, statistic, series, unit string }

// names is a short list without repeats, for messages.
type names []string

func (n *names) add(more ...string) {
	for _, name := range more {
		if len(*n) < refusal.MostChoices && !slices.Contains(*n, name) {
			*n = append(*n, strings.Clone(name))
		}
	}
}

// wants reports whether a row of data belongs to the series.
func (s *scanner) wants(r table.Row) (verdict bool, err error) {
	key := rowKey{
		station: s.Facts.Station, alias: s.Facts.StationName, parameter: r.Cell(s.keys.Parameter),
		statistic: r.Cell(s.keys.Statistic), series: r.Cell(s.keys.Series), unit: r.Cell(s.keys.Unit),
	}
	if stations := s.keys.Stations; stations != nil {
		key.station, key.alias = r.Cell(stations[0]), r.Cell(stations[len(stations)-1])
		if key.station == "" && key.alias == "" { // named only where it changes
			key.station, key.alias = s.lastKey.station, s.lastKey.alias
		}
	}
	key.station = cmp.Or(key.station, key.alias)
	passes := s.passesFilters(r)
	const mostVerdicts = 10000
	if s.stale || len(s.verdicts) > mostVerdicts {
		s.verdicts, s.stale, s.lastVerdict = map[rowKey]bool{}, false, false
	}
	if passes && s.lastVerdict && key == s.lastKey {
		return true, nil
	}
	verdict, known := s.verdicts[key]
	s.lastKey = key
	if passes && !known {
		verdict, err = s.judge(key, r)
		for _, text := range []*string{&key.station, &key.alias, &key.parameter, &key.statistic,
			&key.series, &key.unit} {
			*text = strings.Clone(*text) // or the map would keep the file's text alive
		}
		s.verdicts[key] = verdict
	}
	s.lastVerdict = passes && verdict
	if !passes {
		s.drop(dropKey{why: dropFiltered}, r.Line)
	} else if !verdict {
		s.drop(dropKey{why: dropOtherSeries}, r.Line)
	}
	return s.lastVerdict, err
}

func sameStation(a, b string) bool {
	plain := func(name string) string { return strings.TrimLeft(strings.TrimPrefix(words.Fold(name), "usgs-"), "0") }
	return b != "" && plain(a) == plain(b)
}

// hasStationItself looks for a row that is the wanted station's, and not only shares a name with it.
// Hub'Eau gives a site's own rows among those of its stations.
func (s *scanner) hasStationItself() (found bool) {
	columns := s.keys.Stations
	if s.station == "" || len(columns) < 2 {
		return false
	}
	_ = s.Walk.Until(func(r table.Row) error { // the scan meets any error again
		found = strings.EqualFold(s.station, cmp.Or(r.Cell(columns[0]), r.Cell(columns[len(columns)-1])))
		return table.EnoughIf(found)
	})
	return found
}

// judge decides on the first row with a key.
func (s *scanner) judge(key rowKey, r table.Row) (bool, error) {
	wanted := s.column
	inNote := func(n table.Note) bool { return sameStation(s.station, n.Value) }
	inHeading := func(c layout.Column) bool { return strings.Contains(words.Fold(c.Text), words.Fold(s.station)) }
	switch unnamed := key.station == ""; {
	case s.station == "", sameStation(s.station, key.station), !s.exact && sameStation(s.station, key.alias):
	case unnamed && slices.ContainsFunc(s.Facts.Notes, inNote):
	case unnamed && wanted == "" && s.Select(inHeading) != nil:
		wanted = s.station // one column for each station
	case unnamed && s.keys.Stations == nil && s.adoptLabel():
		key.station = r.Cell(s.keys.Stations[0])
		return s.judge(key, r)
	default:
		s.stations.add(cmp.Or(key.station, s.Facts.Note("rexchange")))
		return false, nil
	}
	implied, ok := s.judgeParameter(&key, r.Line, &wanted)
	if !ok || s.flow != none && s.isAnother(key, r) {
		return false, nil
	}
	return true, s.choose(key, implied, wanted, r)
}

// judgeParameter keeps the rows of discharge where a column or a note says what each row measures, and
// puts that in the key. The user's column may name such a parameter instead of a heading, and is then cleared.
func (s *scanner) judgeParameter(key *rowKey, line int, wanted *string) (implied cell.Units, ok bool) {
	headed := s.HeadsDischarge()
	if s.keys.Parameter == none && !headed {
		key.parameter = s.Facts.Parameter
	}
	q, implied := s.Agency.Parameter(key.parameter)
	evidence, byUnit := cell.LastSegment(key.parameter), layout.OfUnit(cmp.Or(key.unit, s.Facts.Unit.Value))
	switch {
	case q != layout.Unknown:
	case byUnit == layout.Discharge && (key.unit != "" || s.Described):
		q = layout.Discharge
	case byUnit.IsForeign() && key.unit != "" && s.Select(func(c layout.Column) bool { return c.Units != nil }) == nil:
		q, evidence = byUnit, "unit "+key.unit
	case key.parameter == "", headed, s.keys.Parameter == none && !s.Described:
		key.parameter = ""
		return nil, true
	}
	switch {
	case q.IsForeign():
		s.mistaken = cmp.Or(s.mistaken, q.Refuse(line, evidence))
	case key.parameter != "" && (strings.EqualFold(*wanted, key.parameter) || *wanted == evidence):
		*wanted = ""
		return implied, true
	case q == layout.Discharge && (*wanted == "" || key.parameter == "" || s.Called(*wanted) != nil):
		return implied, true
	default:
		s.refused.add(evidence)
		if q == layout.Unknown {
			s.unknown.Note(line, evidence)
		}
	}
	return nil, false
}

// isAnother notes a row that differs from the chosen series in what names it.
func (s *scanner) isAnother(key rowKey, r table.Row) bool {
	differsIn := func(name, first, second string) {
		s.secondSeries.Note(r.Line, name)
		if name == s.secondSeries.Text {
			s.others.add(first, second)
		}
	}
	// A filter on the stations joins named rows to those before them that name none.
	joined := s.chosen.station == "" && s.keys.Stations != nil && s.filtersOn(s.keys.Stations[0])
	switch chosen := s.chosen; {
	case key.station != chosen.station && !joined:
		s.stations.add(chosen.station, key.station)
		s.secondStation.Note(r.Line, key.station)
	case !strings.EqualFold(key.parameter, chosen.parameter):
		s.parameters.add(chosen.parameter, key.parameter)
		s.secondParam.Note(r.Line, key.parameter)
	case key.statistic != chosen.statistic && s.keys.Statistic != none:
		differsIn(s.Key(s.keys.Statistic), chosen.statistic, key.statistic)
	case key.series != chosen.series && s.keys.Series != none && !s.filtersOn(s.keys.Series):
		differsIn(s.Key(s.keys.Series), chosen.series, key.series)
	case s.filtersOn(none), s.Sheet != s.chosenSheet: // the user has said which blocks belong together
		return false
	default:
		a, b, found := s.chosenBlock.Contrast(s.BlockAt(r), key.station != "" || s.station != "")
		if found {
			differsIn(a.Key, a.Value, b.Value)
		}
		return found
	}
	return true
}

// finish reports a table in which no one series was found.
func (s *scanner) finish() error {
	const several = "the file holds several series of discharge"
	switch other := s.secondSeries; {
	case s.secondStation.Seen() && slices.Contains(s.stations, "") && s.keys.Stations != nil:
		return askWhere(s.secondStation.Line, "only some rows name a station",
			s.Key(s.keys.Stations[0]), s.stations, true)
	case s.secondStation.Seen():
		return refusal.Ask(s.secondStation.Line, "the file holds several stations", settings.Station,
			s.stations.choices())
	case s.secondParam.Seen() && s.keys.Parameter != none && strings.Contains(s.chosen.parameter, "://"):
		return askWhere(s.secondParam.Line, several, s.Key(s.keys.Parameter), s.parameters, false)
	case s.secondParam.Seen():
		return refusal.Ask(s.secondParam.Line, several, settings.Column, s.parameters.choices())
	case other.Seen():
		cause := "the file holds several stations or series, told apart by " + other.Quoted()
		return askWhere(other.Line, cause, other.Text, s.others, !words.Statistic.In(other.Text))
	case s.flow == none:
		return s.explainNoRows()
	case s.unknown.Seen():
		s.job.Warn(witnessed("flows.unknown_parameter", "name", s.unknown))
	}
	return s.checkLabels()
}

// choices leaves out the empty name, which a setting cannot hold.
func (n names) choices() []refusal.Choice {
	return refusal.Among(slices.DeleteFunc(n, func(name string) bool { return name == "" })...)
}

func (s *scanner) explainNoRows() error {
	unmet := slices.IndexFunc(s.filters, func(f filter) bool { return !f.matched && f.seen != nil })
	switch {
	case unmet != none:
		f := s.filters[unmet]
		return askWhere(0, "no row has "+quote(f.name+"="+f.glob), f.name, f.seen, false)
	case s.mistaken != nil && (s.refused == nil || s.column == ""):
		return s.mistaken
	case s.refused != nil && s.column != "":
		return refusal.Ask(0, "there is no column or parameter "+quote(s.column), settings.Column, s.refused.choices())
	case s.refused != nil:
		for i, name := range s.refused {
			s.refused[i] = quote(name)
		}
		cause := "the file holds " + refusal.List(s.refused, "and") + ", not discharge"
		return refusal.At(0, cause, "download the station's discharge").
			Offer(", or if this is it ", settings.Column, names{s.unknown.Text}.choices())
	case s.stations == nil && len(s.filters) > 1:
		return refusal.Needless(0, "no row meets all of "+quote(strings.Join(s.job.Where, ";")), settings.Where)
	case s.stations == nil:
		return refusal.At(0, "the file holds no rows of flows", layout.MendTable)
	case len(s.stations) == 1 && s.stations[0] == "":
		return refusal.Needless(0, "the file names no station", settings.Station)
	}
	return refusal.Ask(0, "there is no station "+quote(s.station), settings.Station, s.stations.choices())
}
