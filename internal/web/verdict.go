package web

import (
	"encoding/json"
	"math"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

type verdictView struct {
	Action                study.Action
	Title, Advice, Limits message.Value
	Fish                  message.Value
	Side                  message.Value // nil for the site's own
	Figures               []headline
	Cautions              []message.Value
	Buttons               []button
	Remedies              []remedies
}

// headline is one of the few figures that a meeting reads first.
type headline struct {
	Label message.Value
	Value message.Figure
}

// remedies are the ways to make one family comply, each enough by itself.
type remedies struct {
	Family  message.Value
	Buttons []button
}

// button sets some keys. An empty text leaves its key out.
type button struct {
	Label message.Value
	Sets  site.Draft
}

// JSON gives the keys to the page's script.
func (b button) JSON() (string, error) {
	text, err := json.Marshal(b.Sets)
	return string(text), err
}

func (b *builder) verdict(s *study.Side) verdictView {
	view := verdictView{
		Action: s.Verdict.Action, Title: message.New("web.verdict." + message.Code(s.Verdict.Action)),
		Advice: b.worded(report.Advice(s.Ranking)), Fish: report.FishLine(s.Ranking), Cautions: b.cautions(s.Ranking),
	}
	if b.st.Side != own {
		view.Side = s.Label
	}
	if s.Ledger.Priced() {
		view.Figures, view.Limits = headlines(s), report.LedgerLimits(s.Ledger)
	}
	switch {
	case s.Departs() && view.Action == study.None:
		view.Title = message.New("web.verdict.chosen_fails")
	case s.Departs():
		view.Title = message.New("web.verdict.chosen")
	}
	view.Buttons = b.unchoose()
	if s.Verdict.Option == nil {
		view.Remedies = b.remedies(s.Ranking)
	}
	return view
}

func headlines(s *study.Side) []headline {
	l := s.Ledger
	list := []headline{{message.New("web.whole_cost").With("years", message.Years.Exact(l.Years)), money(l.WholeCost)}}
	if !math.IsNaN(l.ShareOfRevenue) {
		list = append(list, headline{message.New("compare.share"), message.Share.Rounded(l.ShareOfRevenue, 2)})
	}
	if largest := l.Largest(); largest.LifetimeCost > 0 {
		label := message.New("web.largest_line").With("item", report.ItemName(largest.Item))
		list = append(list, headline{label, money(largest.LifetimeCost)})
	}
	if !math.IsNaN(s.Change) {
		list = append(list, headline{message.New("compare.beyond_base"), money(s.Change).Signed()})
	}
	return list
}

// money rounds a sum as the report's tables do.
func money(amount float64) message.Figure { return message.Money.Rounded(amount, 3) }

func (b *builder) remedies(r *study.Ranking) []remedies {
	var all []remedies
	for _, x := range r.Rejected {
		if x.Named() || !r.Eligible(models.Family(x.Name)) {
			continue
		}
		if buttons := b.ways(x); len(buttons) > 0 {
			all = append(all, remedies{Family: x.Label, Buttons: buttons})
		}
	}
	return all
}

// ways offers no smaller plant to a family that only the budget shuts out.
func (b *builder) ways(x study.Rejection) []button {
	if x.Cheapest != nil {
		return []button{b.raiseBudget(x.Cheapest)}
	}
	var buttons []button
	for _, change := range x.Remedies {
		buttons = append(buttons, b.apply(change))
	}
	if len(x.Combination) > 0 {
		buttons = append(buttons, b.apply(x.Combination...))
	}
	return buttons
}

func (b *builder) raiseBudget(cheapest *study.Option) button {
	words, enough := report.RaiseBudget(cheapest)
	f := b.field("economics.budget")
	return button{Label: words, Sets: site.Draft{f.Key: f.Written(message.English.Show(enough).Value)}}
}

func (b *builder) apply(changes ...remedy.Change) button {
	sets := site.Draft{}
	var texts []message.Value
	for _, c := range changes {
		f := b.field(site.Key(c.Key))
		sets[f.Key] = f.Written(c.To)
		texts = append(texts, report.ChangeText(c))
	}
	return button{Label: message.And(texts...), Sets: sets}
}
