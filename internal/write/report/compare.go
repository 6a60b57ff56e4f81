package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

type side = *study.Side

// Compare is the answer of the compare command.
func Compare(c *study.Comparison, detail Detail) Answer {
	sections := []table.Section{{ID: "comparison", Title: message.New("verdict.title"), Lead: CompareSummary(c)}}
	for _, s := range append(SidesTables(c), TermsTable(c)) {
		sections = append(sections, detail.from(Usual, s))
	}
	verdicts := each(c.Sides(), func(s side) message.Value { return About(s.Label, Verdict(s.Ranking)) })
	sections = append(sections,
		detail.from(Full, table.Section{ID: "verdicts", Title: message.New("compare.verdicts"), Only: table.Reading, Lead: verdicts}))
	d := document(c.Base.Study, detail, CompareWarnings(c), append(sections, CompareData(c)...)...)
	return answer(d, func() compareJSON { return newCompareJSON(c, d) })
}

// CompareSummary gives a paragraph for each side, and then what the figures leave out and what is doubtful.
func CompareSummary(c *study.Comparison) []message.Value {
	paragraphs := each(c.Sides(), func(s side) message.Value { return About(s.Label, sideInWords(s)) })
	ledgers := slices.DeleteFunc(Ledgers(c), func(l *study.Ledger) bool { return l == nil })
	if len(ledgers) > 0 {
		paragraphs = append(paragraphs, either(ledgers[0].Priced(),
			joined(apart(c), LedgerLimits(ledgers...)), message.New("ledger.needs_head")))
	}
	return append(paragraphs, CompareCautions(c)...)
}

// apart gives what is at stake between the dearest position and the cheapest. It is nil without two that differ.
func apart(c *study.Comparison) message.Value {
	priced := slices.DeleteFunc(slices.Clone(c.Positions), func(s side) bool { return !s.Ledger.Priced() })
	if len(priced) < 2 {
		return nil
	}
	byCost := func(a, b side) int { return cmp.Compare(a.Ledger.WholeCost, b.Ledger.WholeCost) }
	dearest, cheapest := slices.MaxFunc(priced, byCost), slices.MinFunc(priced, byCost)
	cost := message.Money.Rounded(dearest.Ledger.WholeCost-cheapest.Ledger.WholeCost, fine)
	return when(dearest != cheapest,
		message.New("compare.apart").With("dearest", dearest.Label).With("cheapest", cheapest.Label).With("cost", cost))
}

// Ledgers gives each side's, or nil for one that has none.
func Ledgers(c *study.Comparison) []*study.Ledger {
	return each(c.Sides(), func(s side) *study.Ledger { return s.Ledger })
}

func sideInWords(s side) message.Value {
	l := s.Ledger
	switch {
	case l == nil:
		return Advice(s.Ranking)
	case !l.Priced():
		return message.New("compare.rack_alone").With("cost", message.Money.Rounded(l.Option.LifetimeCost, fine)).
			With("years", message.Years.Exact(l.Years))
	}
	cost, years := message.Money.Rounded(l.WholeCost, fine), message.Years.Exact(l.Years)
	whole := message.New("compare.whole").With("cost", cost).With("years", years).With("share", percent(l.ShareOfRevenue))
	if math.IsNaN(l.ShareOfRevenue) {
		whole = message.New("compare.whole_without_revenue").With("cost", cost).With("years", years)
	}
	var change message.Value
	switch amount := message.Money.Rounded(math.Abs(s.Change), fine); {
	case s.Change > 0:
		change = message.New("compare.more").With("cost", amount)
	case s.Change < 0:
		change = message.New("compare.less").With("cost", amount)
	case s.Change == 0:
		change = message.New("compare.same")
	}
	return message.Sentences(whole, change, weightiest(s))
}

// weightiest names the term that moves the whole cost most, where there are several.
func weightiest(s side) message.Value {
	if len(s.Terms) < 2 || math.IsNaN(s.Together) {
		return nil
	}
	term := slices.MaxFunc(s.Terms, func(a, b study.TermPrice) int { return cmp.Compare(math.Abs(a.Change), math.Abs(b.Change)) })
	return when(term.Change != 0,
		message.New("compare.weightiest").With("term", term.Name).With("cost", message.Money.Rounded(term.Change, fine).Signed()))
}

// CompareCautions gives the cautions of the sides' verdicts, each once.
func CompareCautions(c *study.Comparison) []message.Value {
	return values(bySide(c, func(s side) []message.Message { return Cautions(s.Ranking) }))
}

// CompareWarnings gives those about each side's terms and its rack, each once.
func CompareWarnings(c *study.Comparison) []message.Value { return values(bySide(c, sideWarnings)) }

// PositionWarnings leaves out those that hold under the site file's own terms too.
func PositionWarnings(c *study.Comparison) []message.Value {
	known := message.Strings(sideWarnings(c.Base))
	return values(slices.DeleteFunc(bySide(c, sideWarnings), func(w message.Warning) bool {
		return slices.Contains(known, w.Message.String())
	}))
}

func sideWarnings(s side) []message.Message {
	return each(s.Warnings(s.Verdict.Option), func(w message.Warning) message.Message { return w.Message })
}

// bySide names the sides that each message concerns, unless it concerns them all.
func bySide(c *study.Comparison, messages func(side) []message.Message) []message.Warning {
	var all []message.Warning
	for _, s := range c.Sides() {
		all = append(all, message.About(messages(s), s.Label)...)
	}
	all = message.Group(all)
	for i, w := range all {
		if len(w.Subjects) == len(c.Sides()) {
			all[i].Subjects = nil
		}
	}
	return all
}

// compareJSON opens with the site under the file's own terms.
type compareJSON struct {
	studyJSON
	Base      sideJSON       `json:"base"`
	Positions []positionJSON `json:"positions"`
}

type sideJSON struct {
	Name    string      `json:"name"`
	Verdict verdictJSON `json:"verdict"`
	Ledger  *ledgerJSON `json:"ledger"`
}

type positionJSON struct {
	sideJSON
	Change number     `json:"whole_cost_change"`
	Terms  []termJSON `json:"terms"`
}

type termJSON struct {
	Key    string `json:"key"`
	From   text   `json:"from"`
	To     text   `json:"to"`
	Change number `json:"whole_cost_change"`
}

func newCompareJSON(c *study.Comparison, d *table.Document) compareJSON {
	voice := d.Voice(message.English)
	newSide := func(s side) sideJSON {
		return sideJSON{Name: s.Name, Verdict: newVerdictJSON(s.Ranking, voice), Ledger: newLedgerJSON(s.Ledger)}
	}
	newTerm := func(t study.TermPrice) termJSON {
		return termJSON{Key: t.Key, From: text(voice.Say(t.From)), To: text(voice.Say(t.To)), Change: number(t.Change)}
	}
	return compareJSON{
		studyJSON: newStudyJSON(c.Base.Study, d), Base: newSide(c.Base),
		Positions: each(c.Positions, func(s side) positionJSON {
			terms := append(each(s.Terms, newTerm), termJSON{Key: togetherKey, Change: number(s.Together)})
			return positionJSON{sideJSON: newSide(s), Change: number(s.Change), Terms: terms}
		}),
	}
}
