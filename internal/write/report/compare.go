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
	summary := CompareSummary(c)
	if ledgers := Ledgers(c); slices.ContainsFunc(ledgers, headless) {
		last := len(summary) - 1
		summary[last] = joined(summary[last], message.New("hint.head"))
	}
	summary = append(summary, CompareCautions(c)...)
	sections := []table.Section{{ID: "comparison", Title: message.New("verdict.title"), Lead: summary}}
	for _, s := range append(withFishRule(SidesTables(c), comparedRuns(c)), TermsTable(c)) {
		sections = append(sections, detail.from(Usual, s))
	}
	verdicts := table.Section{
		ID: "verdicts", Title: message.New("compare.verdicts"), Only: table.Reading,
		Lead: each(c.Sides(), func(s side) message.Value { return About(s.Label, Advice(s.Ranking)) }),
	}
	sections = append(sections, detail.from(Full, verdicts))
	d := document(c.Base.Study, detail, CompareWarnings(c), append(sections, CompareData(c)...)...)
	return answer(d, func() compareJSON { return newCompareJSON(c, d) })
}

// CompareSummary gives a paragraph for each side, and one on what the figures leave out.
// Show [CompareCautions] with it.
func CompareSummary(c *study.Comparison) []message.Value {
	paragraphs := each(c.Sides(), func(s side) message.Value {
		return About(s.Label, joined(sideInWords(s), fishAgainst(s, c.Base)))
	})
	switch ledgers := Ledgers(c); {
	case slices.ContainsFunc(ledgers, headless):
		return append(paragraphs, message.New("ledger.needs_head"))
	case slices.ContainsFunc(ledgers, (*study.Ledger).Priced):
		return append(paragraphs, joined(apart(c), LedgerLimits(ledgers...)))
	}
	return paragraphs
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
	whole := message.New("compare.whole").With("cost", cost).With("years", years).
		With("share", percent(l.ShareOfRevenue))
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

// fishAgainst says what a side's rack stops of the leading run, where the base's stops other fish.
func fishAgainst(s, base side) message.Value {
	r := LeadingRun(study.Told(s.Runs))
	if r == nil || s.Ledger == nil || base.Ledger == nil {
		return nil
	}
	own, other := s.Ledger.Option.Stops(r), base.Ledger.Option.Stops(r)
	from := func(p study.Passage) message.Value {
		return either(p.Extrapolated, WithUnit(LeastLength(p), message.New("fish.extrapolated")), LeastLength(p))
	}
	return when(own.From != other.From,
		message.New("compare.stops").With("fish", r.Label).With("length", from(own)).With("other", from(other)))
}

// weightiest names the term that moves the whole cost most, where there are several.
func weightiest(s side) message.Value {
	if len(s.Terms) < 2 || math.IsNaN(s.Together) {
		return nil
	}
	byWeight := func(a, b study.TermPrice) int { return cmp.Compare(math.Abs(a.Change), math.Abs(b.Change)) }
	term := slices.MaxFunc(s.Terms, byWeight)
	return when(term.Change != 0,
		message.New("compare.weightiest").With("term", term.Name).
			With("cost", message.Money.Rounded(term.Change, fine).Signed()))
}

// CompareCautions gives each caution of the sides' verdicts once: a paragraph for those that concern
// all sides, and one for each other set of sides.
func CompareCautions(c *study.Comparison) []message.Value {
	// The doubts about the whole costs are told once for all sides, by wholeCostCautions.
	ofRack := func(s side) []message.Message {
		ofLedger := message.Strings(ledgerCautions(s.Ledger))
		return slices.DeleteFunc(Cautions(s.Ranking), func(m message.Message) bool {
			return slices.Contains(ofLedger, m.String())
		})
	}
	cautions := append(bySide(c, ofRack), message.About(wholeCostCautions(c))...)

	var sets []message.Warning // the first caution of each
	texts := map[string][]message.Message{}
	names := func(w message.Warning) string { return english(message.Commas(w.Subjects...)) }
	for _, w := range cautions {
		if texts[names(w)] == nil {
			sets = append(sets, w)
		}
		texts[names(w)] = append(texts[names(w)], w.Message)
	}
	return each(sets, func(w message.Warning) message.Value {
		if len(w.Subjects) == 0 {
			return cautionText(texts[names(w)])
		}
		return message.New("compare.caution").With("names", message.And(w.Subjects...)).
			With("cautions", message.Sentences(values(texts[names(w)])...))
	})
}

// wholeCostCautions are to a comparison what [ledgerCautions] are to one verdict.
func wholeCostCautions(c *study.Comparison) []message.Message {
	var otherwise []message.Value
	var estimate bool
	for _, s := range c.Sides() {
		if !s.Ledger.Priced() {
			continue
		}
		estimate = estimate || s.Ledger.Estimate
		if !math.IsNaN(s.Ledger.Otherwise) {
			cost := message.Money.Rounded(s.Ledger.Otherwise, fine)
			otherwise = append(otherwise, message.New("compare.cost_of").With("cost", cost).With("name", s.Label))
		}
	}
	var cautions []message.Message
	if otherwise != nil {
		cautions = append(cautions, message.New("ledger.otherwise").With("cost", message.And(otherwise...)))
	}
	if estimate {
		cautions = append(cautions, message.New("ledger.without_flows"))
	}
	return cautions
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
