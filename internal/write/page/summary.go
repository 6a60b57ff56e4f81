package page

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// verdict is the first chapter.
type verdict struct {
	Advice, Others  message.Value
	Fish, WholeCost message.Value
	Ledger          *ledgerBars
	Cautions        []message.Message
	Cards           []card
	Remedies        []message.Value // where nothing can be advised
	Warnings        []message.Value // about the site and the advised rack
}

func newVerdict(voice *message.Voice, r *study.Ranking) verdict {
	v := verdict{Advice: report.Advice(r), Others: message.Sentences(report.Alternative(r), report.Today(r)), Cards: cards(r)}
	v.WholeCost, v.Ledger = report.WholeCost(r.Ledger()), verdictBar(voice, r)
	v.Fish = report.FishLine(r)
	v.Cautions, v.Warnings = report.Cautions(r), report.LesserWarnings(r)
	for _, rejection := range r.Rejected {
		if o := rejection.Closest; r.Advice.Action == study.None && o != nil && !o.Named() && r.Eligible(o.Rack.Family) {
			v.Remedies = append(v.Remedies, report.Rejection(r.Study, rejection))
		}
	}
	return v
}

// role is a rack with what sets it apart.
type role struct {
	*study.Option
	Title, Letter message.Value
}

// roles gives the chosen rack, the advised one, and then the best under each cost where that is another.
func roles(r *study.Ranking) []role {
	var list []role
	if r.Departs() && r.Verdict.Option != nil {
		list = []role{{Option: r.Verdict.Option, Title: message.New("role.chosen"), Letter: message.New("page.front.chosen_letter")}}
	}
	for _, next := range []role{
		{Option: r.Advice.Option, Title: message.New("role.advised"), Letter: message.New("page.front.advised_letter")},
		{Option: r.LeastEnergy, Title: message.New("role.least_energy"), Letter: message.New("page.front.energy_letter")},
		{Option: r.LeastLifetime, Title: message.New("role.least_lifetime"), Letter: message.New("mark.lifetime_letter")},
	} {
		if next.Option != nil && !slices.ContainsFunc(list, func(known role) bool { return known.Same(next.Option) }) {
			list = append(list, next)
		}
	}
	return list
}

// card is one rack's key figures.
type card struct {
	Role, Name message.Value
	Chosen     bool
	Facts      []fact
}

type fact struct{ Label, Value message.Value }

func cards(r *study.Ranking) []card {
	shown := roles(r)
	if r.Existing != nil && !slices.ContainsFunc(shown, func(known role) bool { return known.Standing }) {
		shown = append(shown, role{Option: r.Existing, Title: message.New("page.card.today")})
	}
	var list []card
	for _, o := range shown {
		fish, extra, capital := message.New("page.card.not_met"), message.Money.Rounded(o.ExtraCost, 2).Signed(), message.New("page.card.estimated")
		if o.FishCompliant() {
			fish = message.New("page.card.met")
		}
		if math.IsNaN(o.ExtraCost) {
			extra = extra.Bare()
		}
		if o.Quoted() {
			capital = message.New("page.card.quoted")
		} else if o.Standing {
			capital = message.New("page.card.capital")
		}
		c := card{Role: o.Title, Name: report.About(report.PlainName(o.Option), report.RackBrief(o.Option)), Chosen: o.Option == r.Verdict.Option, Facts: []fact{
			{Label: message.New("page.criteria.fish"), Value: fish},
			{Label: message.New("page.card.head_loss"), Value: message.Size.Rounded(o.HeadLoss, 2)},
			{Label: message.New("page.card.energy"), Value: message.Energy.Rounded(o.EnergyLoss, 2)},
			{Label: message.New("page.card.energy_cost"), Value: message.Money.Rounded(o.EnergyCost, 2)},
			{Label: capital, Value: report.Capital(o.Option)},
			{Label: message.New("page.card.lifetime"), Value: report.LifetimeCost(o.Option)},
		}}
		if r.Existing != nil {
			c.Facts = slices.Insert(c.Facts, 4, fact{Label: message.New("page.card.beyond_today"), Value: extra})
		}
		list = append(list, c)
	}
	return list
}

// asked reports whether the user has asked for an option, or could be advised it.
func asked(r *study.Ranking, o *study.Option) bool {
	return o != nil && (o.Named() || r.Eligible(o.Rack.Family))
}
