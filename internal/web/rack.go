package web

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
)

// shownRack is the type ShownRack of assets/server.js.
type shownRack struct {
	Rack   template.HTML `json:"rack"`
	Checks template.HTML `json:"checks"`
	Point  int           `json:"point"` // its place on the chart, or −1
}

type rackView struct {
	Choices                  []option
	Name, Title, Description message.Value
	Doubts                   []message.Message
	Fails                    message.Value // nil if it passes every check
	Facts                    []fact
	Drawings, Gauges         template.HTML
}

type fact struct {
	Label  message.Value
	Value  message.Figure
	Beyond message.Value // the advised rack's
}

// rack shows a point of the chart, given by its number, or one of the racks that the page lists.
func (s *Server) rack(ctx context.Context, st *state) (shownRack, error) {
	found, err := s.solve(ctx, st.terms)
	if err != nil {
		return shownRack{}, err
	}
	t, err := s.front(ctx, found)
	if err != nil {
		return shownRack{}, err
	}
	var b builder
	v := st.voice(st.terms)
	_, points, err := page.NewParts(found.ranking.Study, v).Front(t, found.ranking)
	shown := showRack(&b, v, found.ranking, points, st.Rack)
	return shown, cmp.Or(err, b.err)
}

// listed gives the racks that the answer speaks of, the advised one or else the nearest miss first.
func listed(r *study.Ranking) []*study.Option {
	all := []*study.Option{r.Verdict.Option}
	if nearest := r.Nearest(); r.Verdict.Option == nil && nearest != nil {
		all = append(all, cmp.Or(nearest.Cheapest, nearest.Closest))
	}
	all = append(append(all, r.Rows...), r.Existing)
	for _, x := range r.Rejected {
		all = append(all, cmp.Or(x.Cheapest, x.Closest))
	}
	return study.Distinct(all...)
}

func showRack(b *builder, v *message.Voice, r *study.Ranking, points []*study.Option, wanted string) shownRack {
	racks, advised := listed(r), r.Verdict.Option
	if len(racks) == 0 {
		return shownRack{Point: -1}
	}
	var view rackView
	o := racks[0]
	if i, err := strconv.Atoi(wanted); err == nil && i >= 0 && i < len(points) {
		o = points[i]
	}
	for i, each := range racks {
		view.Choices = append(view.Choices, option{Value: fmt.Sprint("listed-", i), Label: role(each, advised)})
		if view.Choices[i].Value == wanted {
			o = each
		}
	}
	if i := slices.IndexFunc(racks, o.Same); i >= 0 {
		view.Choices[i].Chosen = true
	} else {
		view.Choices = append(view.Choices, option{Value: wanted, Label: message.New("web.rack.point").With("name", report.PlainName(o)), Chosen: true})
	}
	view.Name = report.About(report.PlainName(o), report.WithOpening(report.RackBrief(o), o))
	view.Description, view.Facts = report.Specification(r.Study, o), facts(o, advised)
	if o == advised {
		view.Facts = facts(o, nil)
	}
	view.Title, view.Doubts = message.New("web.checks_of").With("name", view.Name), o.Doubts
	if !o.Compliant() {
		view.Fails = message.New("web.rack.fails").With("failures", report.Failures(o))
	}
	parts := page.NewParts(r.Study, v)
	view.Drawings, view.Gauges = b.keep(parts.Drawings(o)), b.keep(parts.Gauges(o))
	return shownRack{Rack: b.keep(render(v, "rack", view)), Checks: b.keep(render(v, "checks", view)), Point: slices.IndexFunc(points, o.Same)}
}

func role(o, advised *study.Option) message.Value {
	switch name := report.PlainName(o); {
	case o == advised:
		return message.New("web.rack.advised").With("name", name)
	case o.Standing:
		return message.New("web.topic.existing")
	case !o.Compliant():
		return message.New("web.rack.failing").With("name", name)
	default:
		return name
	}
}

// factNames are those of [facts], in their order.
var factNames = []message.Value{
	message.New("web.fact.capital"), message.New("web.fact.energy"), message.New("web.fact.energy_cost"), message.New("web.fact.lifetime"),
}

// facts are the figures that the parties weigh, each with what it is beyond another rack's.
func facts(o, base *study.Option) []fact {
	extra := o.Beyond(base)
	list := []fact{
		{Value: report.Capital(o)},
		{Value: message.EnergyYear.Rounded(o.EnergyLoss, 2)},
		{Value: message.MoneyYear.Rounded(o.EnergyCost, 2)},
		{Value: message.Money.Rounded(o.LifetimeCost, 3)},
	}
	for i, beyond := range []float64{extra.Capital, extra.EnergyLoss, extra.EnergyCost, extra.Lifetime} {
		if list[i].Label = factNames[i]; base != nil {
			list[i].Beyond = list[i].Value.Unit.Rounded(beyond, 2).Signed()
		}
	}
	return list
}
