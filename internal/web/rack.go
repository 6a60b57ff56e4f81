package web

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"slices"
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
)

const rackKey site.Key = "rack"

// shownRack is the type ShownRack of assets/server.js.
type shownRack struct {
	Rack   template.HTML `json:"rack"`
	Checks template.HTML `json:"checks"`
	Point  int           `json:"point"` // its place on the chart, or −1
	// Other says what is downloaded, where the rack is not the verdict's.
	Other string `json:"other"`
	Named bool   `json:"named"` // so that the site file can choose it too
}

type rackView struct {
	Choices                  []option
	Name, Title, Description message.Value
	Doubts                   []message.Value
	Standing, Stops          message.Value
	Fails                    bool
	Facts                    []fact
	Buttons                  []button
	Drawings, Gauges         template.HTML
}

type fact struct {
	Label  message.Value
	Value  message.Figure
	Beyond message.Value // the verdict's rack's
}

// rack shows a point of the chart, given by its number, or one of the racks that the page lists.
func (s *Server) rack(ctx context.Context, st *state) (shownRack, error) {
	r, err := s.read(ctx, st.papers)
	if err != nil {
		return shownRack{}, err
	}
	b := newBuilder(st)
	found, err := s.racks(ctx, r, b)
	if err != nil {
		return shownRack{}, err
	}
	return b.showRack(found), b.err
}

// listed gives the racks that the answer speaks of, the verdict's or else the nearest miss first.
func listed(r *study.Ranking) []*study.Option {
	all := []*study.Option{r.Verdict.Option}
	if nearest := r.Nearest(); r.Verdict.Option == nil && nearest != nil {
		all = append(all, cmp.Or(nearest.Cheapest, nearest.Closest))
	}
	for _, c := range r.Choices() {
		all = append(all, c.Option)
	}
	all = append(append(all, r.Rows...), r.Existing)
	for _, x := range r.Rejected {
		all = append(all, cmp.Or(x.Cheapest, x.Closest))
	}
	return study.Distinct(all...)
}

func listedName(index int) string { return fmt.Sprint("listed-", index) }

// find gives the rack that the page means by a name, or else the first that it lists. It is nil if there is none.
func (r *racks) find(name string) *study.Option {
	if i, err := strconv.Atoi(name); err == nil && i >= 0 && i < len(r.points) {
		return r.points[i]
	}
	list := listed(r.ranking)
	for i, o := range list {
		if listedName(i) == name {
			return o
		}
	}
	return cmp.Or(list...)
}

// choiceOf gives the value of the key rack that stands for a rack, or nothing: most points of the chart have none.
func choiceOf(r *study.Ranking, o *study.Option) string {
	for _, c := range r.Choices() {
		if c.Option.Same(o) {
			return c.Name
		}
	}
	return ""
}

func (b *builder) showRack(found *racks) shownRack {
	r, o := found.ranking, found.find(b.st.Rack)
	if o == nil {
		return shownRack{Point: -1}
	}
	parts := page.NewParts(r.Study, b.voice)
	view := rackView{
		Choices: b.rackChoices(r, o), Buttons: b.choose(r, o), Facts: facts(o, r.Verdict.Option),
		Name:        report.About(report.PlainName(o), report.RackBrief(o)),
		Description: report.Specification(r.Study, o), Stops: report.Stops(o),
		Drawings: b.keep(parts.Drawings(o)), Gauges: b.keep(parts.Gauges(o)),
	}
	view.Title = message.New("web.checks_of").With("name", view.Name)
	for _, doubt := range o.Doubts {
		view.Doubts = append(view.Doubts, b.worded(doubt))
	}
	switch {
	case !o.Compliant():
		view.Standing, view.Fails = message.New("web.rack.fails").With("failures", report.Failures(o)), true
	case len(report.Cautions(r.With(o))) > 0:
		view.Standing = message.New("web.rack.meets_as_set")
	default:
		view.Standing = message.New("web.rack.meets")
	}
	shown := shownRack{
		Rack: fragment(b, "rack", view), Checks: fragment(b, "checks", view),
		Point: slices.IndexFunc(found.points, o.Same),
	}
	if !o.Same(r.Verdict.Option) && b.st.Rack != "" {
		shown.Other = b.voice.Say(message.New("web.rack.downloaded").With("name", view.Name))
		shown.Named = choiceOf(r, o) != ""
	}
	return shown
}

func (b *builder) rackChoices(r *study.Ranking, shown *study.Option) []option {
	var choices []option
	list := listed(r)
	for i, o := range list {
		choices = append(choices, option{Value: listedName(i), Label: role(r, o), Chosen: o.Same(shown)})
	}
	if !slices.ContainsFunc(list, shown.Same) {
		label := message.New("web.rack.point").With("name", report.PlainName(shown))
		choices = append(choices, option{Value: b.st.Rack, Label: label, Chosen: true})
	}
	return choices
}

// choose makes the rack on show the verdict's, if a site file can name it.
func (b *builder) choose(r *study.Ranking, shown *study.Option) []button {
	name := choiceOf(r, shown)
	if name == "" || shown.Same(r.Verdict.Option) {
		return nil
	}
	return []button{{Label: message.New("web.rack.choose"), Sets: site.Draft{b.st.Side.key(rackKey): name}}}
}

// unchoose takes back the choice of a rack, if the side in view has made one.
func (b *builder) unchoose() []button {
	key := b.st.Side.key(rackKey)
	if b.st.Draft[key] == "" {
		return nil
	}
	return []button{{Label: message.New("web.rack.unchoose"), Sets: site.Draft{key: ""}}}
}

func role(r *study.Ranking, o *study.Option) message.Value {
	name := report.WithUnit(report.PlainName(o), report.LifetimeCost(o))
	switch {
	case o.Same(r.Advice.Option):
		return message.New("web.rack.advised").With("name", name)
	case o.Same(r.Verdict.Option):
		return message.New("web.rack.chosen").With("name", name)
	case o.Standing:
		return message.New("web.topic.existing")
	case !o.Compliant():
		return message.New("web.rack.failing").With("name", name)
	default:
		return name
	}
}

// facts are the figures that the parties weigh, each with what it is beyond another rack's.
func facts(o, base *study.Option) []fact {
	list := []fact{
		{Label: message.New("web.fact.capital"), Value: report.Capital(o)},
		{Label: message.New("web.fact.energy"), Value: message.EnergyYear.Rounded(o.EnergyLoss, 2)},
		{Label: message.New("web.fact.energy_cost"), Value: message.MoneyYear.Rounded(o.EnergyCost, 2)},
		{Label: message.New("web.fact.lifetime"), Value: report.LifetimeCost(o)},
	}
	if base == nil || o.Same(base) {
		return list
	}
	extra := o.Beyond(base)
	for i, beyond := range []float64{extra.Capital, extra.EnergyLoss, extra.EnergyCost, extra.Lifetime} {
		list[i].Beyond = list[i].Value.Unit.Rounded(beyond, 2).Signed()
	}
	return list
}
