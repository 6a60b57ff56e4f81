package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

// extrapolatedMark follows a length that lies beyond the published points.
const extrapolatedMark = "‡"

// besideCosts is how many columns of fish fit in a table of prices, and runsAbreast how many runs in one of their own.
const besideCosts, runsAbreast = 3, 3

func markedLength(p study.Passage) message.Value {
	return either(p.Extrapolated, table.Marked{Figure: LeastLength(p), Mark: extrapolatedMark}, LeastLength(p))
}

// fishColumns give readers each run's least length and, if it has lengths, its share.
func fishColumns(runs []run) []optionColumn {
	var columns []optionColumn
	for _, r := range study.Told(runs) {
		from := table.Col(r.Label, func(o option) message.Value { return markedLength(o.Stops(r)) }).In(message.Body)
		from = from.Headed(message.New("fish.column.from").With("unit", message.Body))
		columns = append(columns, from.For(table.Reading))
		if r.Lengths.Known() {
			share := table.Col(message.New("fish.column.share"),
				func(o option) message.Value { return FishShare(o.Stops(r).Share) })
			columns = append(columns, share.In(message.Share).For(table.Reading))
		}
	}
	return columns
}

// fishData gives programs the same unrounded, after all other columns.
func fishData(runs []run) []optionColumn {
	var columns []optionColumn
	for _, r := range study.Told(runs) {
		for _, c := range table.Via(func(o option) study.Passage { return o.Stops(r) }, barrierColumns()...) {
			c.Name = About(r.Label, c.Name)
			columns = append(columns, c.For(table.Data).Last())
		}
	}
	return columns
}

func barrierColumns() []table.Column[study.Passage] {
	type passage = study.Passage
	return []table.Column[passage]{
		table.Num(message.New("fish.stopped_from"), message.Size, finely, func(p passage) float64 { return p.From }),
		table.Col(message.New("fish.extrapolated"), func(p passage) message.Value { return yesNo(p.Extrapolated) }),
		table.Num(message.New("fish.share_stopped"), message.Share, finely, func(p passage) float64 { return p.Share }),
	}
}

// extrapolation explains the mark, if any of the racks has it.
func extrapolation(options []option) message.Value {
	for _, o := range options {
		if o != nil && slices.ContainsFunc(o.Runs, func(r run) bool { return o.Stops(r).Extrapolated }) {
			gaps := fish.KindOf(models.SilverEel).Published
			return message.Sentences(message.Text(extrapolatedMark), message.New("fish.extrapolation").
				With("least", message.Size.Brief(gaps.Min, fine).Bare()).
				With("most", message.Size.Brief(gaps.Max, fine)))
		}
	}
	return nil
}

// fishTables sets rows against the runs for readers, a few runs to a table. The last has the notes.
func fishTables[Row any](
	runs []run, rows []Row, rack func(Row) option, before, after []table.Column[Row],
) []table.Section {
	var sections []table.Section
	for some := range slices.Chunk(study.Told(runs), runsAbreast) {
		columns := slices.Concat(before, table.Via(rack, fishColumns(some)...), after)
		id := "fish-" + strconv.Itoa(len(sections)+1)
		sections = append(sections, table.New(id, message.New("fish.title"), rows, columns...).For(table.Reading))
	}
	if sections != nil {
		last := &sections[len(sections)-1]
		*last = last.Noted(extrapolation(each(rows, rack)), Samples(runs))
	}
	return sections
}

// fishByGap prices the fish in tables of their own, where they are too many for the table by gap.
func fishByGap(t *study.Tradeoff, rows []study.GapPrice) []table.Section {
	if len(fishColumns(t.Runs)) <= besideCosts {
		return nil
	}
	rack := func(g study.GapPrice) option { return g.Option }
	lifetime := table.Via(func(g study.GapPrice) study.Price { return g.Price }, priceColumns[extraLifetime])
	return fishTables(t.Runs, rows, rack, table.Via(rack, gapColumn), lifetime)
}

// WithFish completes the readers' table by gap with any fish that it had no room for, and with what those figures are.
func WithFish(gaps table.Section, t *study.Tradeoff, rows []study.GapPrice) []table.Section {
	return withFishRule(append([]table.Section{gaps.For(table.Reading)}, fishByGap(t, rows)...), t.Runs)
}

// withFishRule says under the last of some tables what their figures of the fish are.
func withFishRule(sections []table.Section, runs []run) []table.Section {
	if len(sections) > 0 {
		last := &sections[len(sections)-1]
		*last = last.Noted(FishRule(runs))
	}
	return sections
}

// addFish gives a document what each of some racks stops, before its inputs.
// Readers may get that too, with the calendar.
func addFish(d *table.Document, s *study.Study, options []option, forReaders bool) {
	var sections []table.Section
	if forReaders && len(s.Runs) > 0 {
		var rows []option // racks of one name and one opening stop the same fish
		for _, o := range options {
			alike := func(known option) bool {
				return known.Name == o.Name && known.Rack.Gap == o.Rack.Gap && known.Opening == o.Opening
			}
			if !slices.ContainsFunc(rows, alike) {
				rows = append(rows, o)
			}
		}
		sections = fishTables(s.Runs, rows, func(o option) option { return o }, append(nameColumns(), gapColumn), nil)
		sections = append(withFishRule(sections, s.Runs), calendarTable(NewCalendar(s)))
	}
	var passages []passageRow
	for _, o := range options {
		passages = append(passages, each(s.Runs, func(r run) passageRow { return passageRow{o, o.Stops(r)} })...)
	}
	data := table.New("fish", nil, passages, passageColumns()...).Noted(Samples(s.Runs), FishRule(s.Runs))
	inputs := slices.IndexFunc(d.Sections, func(s table.Section) bool { return s.ID == "assumed" || s.ID == "inputs" })
	d.Sections = slices.Insert(d.Sections, inputs, append(sections, data.For(table.Data))...)
}

type passageRow struct {
	rack option
	study.Passage
}

func passageColumns() []table.Column[passageRow] {
	type row = passageRow
	return slices.Concat(
		[]table.Column[row]{
			table.Col(message.New("column.option"), func(r row) message.Value { return r.rack.Label }),
			table.Col(message.New("input_name.fish.runs.species"), func(r row) message.Value { return r.Label }),
		},
		table.Via(func(r row) study.Passage { return r.Passage }, barrierColumns()...),
		[]table.Column[row]{
			table.Num(message.New("fish.sample_size"), message.Plain, exactly,
				func(r row) float64 { return stated(float64(r.Lengths.Size())) }),
			table.Num(message.New("fish.with_bypass"), message.Share, finely,
				func(r row) float64 { return r.Season.WithBypass }),
			table.Num(message.New("fish.with_stops"), message.Share, finely,
				func(r row) float64 { return r.Season.WithStops }),
		})
}

// fishFacts are the rows on the fish among those that set the sides abreast. A position may list other
// species than the base, so each side is set against the runs of all.
func fishFacts(c *study.Comparison, forReaders bool) []sideFact {
	var facts []sideFact
	anyStops := slices.ContainsFunc(c.Sides(), func(s side) bool { return s.Site.Stops.Shares() != [12]float64{} })
	for _, r := range comparedRuns(c) {
		add := func(name message.Value, unit message.Unit, value func(study.Passage) message.Value) {
			facts = append(facts, sideFact{name: About(r.Label, name), unit: unit, value: func(s side) message.Value {
				if s.Ledger == nil {
					return unit.Exact(math.NaN())
				}
				under := *r
				under.Season = r.Run.Season(s.Site)
				return value(s.Ledger.Option.Stops(&under))
			}})
		}
		share := func(name message.Value, of func(study.Passage) float64) {
			add(name, message.Share, func(p study.Passage) message.Value {
				return either(forReaders, FishShare(of(p)), finely(message.Share, of(p)))
			})
		}
		add(message.New("fish.stopped_from"), message.Body, func(p study.Passage) message.Value {
			return either(forReaders, markedLength(p), finely(message.Body, p.From))
		})
		if r.Lengths.Known() {
			share(message.New("fish.share_stopped"), func(p study.Passage) float64 { return p.Share })
		}
		share(message.New("fish.with_bypass"), func(p study.Passage) float64 { return p.Season.WithBypass })
		if anyStops {
			share(message.New("fish.with_stops"), func(p study.Passage) float64 { return p.Season.WithStops })
		}
	}
	return facts
}

// comparedRuns gives those of all sides, each once.
func comparedRuns(c *study.Comparison) []run {
	var runs []run
	for _, s := range c.Sides() {
		for _, r := range study.Told(s.Runs) {
			if !slices.ContainsFunc(runs, func(known run) bool { return english(known.Label) == english(r.Label) }) {
				runs = append(runs, r)
			}
		}
	}
	return runs
}

// sidesFishNotes explain the rows of [fishFacts]. They leave [FishRule] to the answer, which says it once.
func sidesFishNotes(c *study.Comparison) []message.Value {
	runs := comparedRuns(c)
	racks := each(c.Sides(), func(s side) option { return s.Verdict.Option })
	return []message.Value{extrapolation(racks), joined(Samples(runs), seasonNote(runs))}
}

func seasonNote(runs []run) message.Value {
	var assumed []message.Value
	for _, r := range study.Told(runs) {
		if r.Season.Assumed {
			assumed = append(assumed, WithUnit(r.Label, study.MonthsInWords(r.Season.Months)))
		}
	}
	return when(len(runs) > 0, message.Sentences(message.New("fish.seasons"),
		when(assumed != nil, message.New("fish.seasons_assumed").With("fish", message.And(assumed...)))))
}
