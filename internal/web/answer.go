package web

import (
	"context"
	"encoding/json"
	"errors"
	"html/template"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

// answer is the type Answer of assets/server.js. It has faults, or else a result.
type answer struct {
	Faults   []fault       `json:"faults"`
	Question template.HTML `json:"question"`
	River    template.HTML `json:"river"`
	Result   *result       `json:"result"`
}

type fault struct {
	Key    site.Key `json:"key"`
	Name   string   `json:"name"` // of the field or the topic
	Text   string   `json:"text"`
	Needed bool     `json:"needed"` // the field is only empty
}

type result struct {
	shownRack
	Verdict template.HTML `json:"verdict"`
	Front   template.HTML `json:"front"`
	Ranking template.HTML `json:"ranking"`
	Notes   template.HTML `json:"notes"`
	Sliders []slider      `json:"sliders"`
	InForce site.Draft    `json:"in_force"`
}

// button sets some keys.
type button struct {
	Label message.Value
	Sets  site.Draft
}

// JSON gives the keys to the page's script.
func (b button) JSON() (string, error) {
	text, err := json.Marshal(b.Sets)
	return string(text), err
}

func (s *Server) answer(ctx context.Context, st *state) (answer, error) {
	v, fields := st.voice(st.terms), st.Draft.Fields()
	found, err := s.solve(ctx, st.terms)
	faults, isBad := errors.AsType[site.Faults](err)
	if err != nil && !isBad {
		return answer{}, err
	}
	var b builder
	a := answer{Faults: placed(faults, fields, st.Draft, v), River: b.keep(riverPart(v, st.terms, found))}
	if q := newQuestion(st.terms, found.question); q != nil {
		a.Question = b.keep(render(v, "question", q))
	}
	if isBad {
		return a, b.err
	}
	r := found.ranking
	t, err := s.front(ctx, found)
	if err != nil {
		return answer{}, err
	}
	parts, warnings := page.NewParts(r.Study, v), r.Warnings(r.Concerned()...)
	front, points, err := parts.Front(t, r)
	groups := report.RankingTables(r, report.Usual)
	a.Result = &result{
		Front: b.keep(render(v, "front", b.keep(front, err))), shownRack: showRack(&b, v, r, points, ""),
		Verdict: b.keep(render(v, "verdict", newVerdict(r, fields, len(warnings)))),
		Ranking: b.keep(render(v, "ranking", rankingView{
			More:  present([]message.Value{report.Alternative(r), report.Today(r)}),
			Table: b.keep(parts.Table(groups[0])) + b.keep(parts.Table(groups[1])),
			Bids:  present(report.Bids(r.Study)), Rejected: present(report.Rejections(r, report.Usual)),
		})),
		Notes:   b.keep(render(v, "notes", warnings)),
		Sliders: sliders(r, fields, v.Units), InForce: inForce(r, fields, v),
	}
	return a, b.err
}

// placed names each fault's field. A fault of a whole entry or section gets the name of that.
func placed(faults site.Faults, fields []site.Field, d site.Draft, v *message.Voice) []fault {
	names := map[site.Key]message.Value{}
	for _, key := range topics {
		names[key] = message.New("web.topic." + message.Code(key))
	}
	for _, f := range fields {
		names[f.Key] = keyName(f.Key)
		if topicOf(f.Key) == "existing" {
			names[f.Key] = report.About(names["existing"], names[f.Key])
		}
		for i, entry := range f.Entries {
			for _, inner := range entry {
				names[inner.Key] = report.About(entryTitle(f.Key, i), keyName(inner.General()))
				names[inner.Key[:strings.IndexByte(string(inner.Key), ']')+1]] = entryTitle(f.Key, i)
			}
		}
	}
	all := []fault{}
	for _, f := range faults {
		key, text := f.Key, f.Text
		for names[key] == nil && key != "" {
			key, text = key[:max(0, strings.LastIndexAny(string(key), ".["))], string(f.Key)+": "+f.Text
		}
		needed := strings.TrimSpace(d[key]) == "" && strings.HasPrefix(text, "this is missing")
		if needed {
			text = v.Say(message.New("web.needed"))
		}
		all = append(all, fault{Key: key, Name: v.Say(names[key]), Text: text, Needed: needed})
	}
	return all
}

type verdictView struct {
	Action                          study.Action
	Title, Advice, Bypass, Warnings message.Value
	Remedies                        []remedies
}

// remedies are the ways to make one family comply, each enough by itself.
type remedies struct {
	Family  message.Value
	Buttons []button
}

func newVerdict(r *study.Ranking, fields []site.Field, warnings int) verdictView {
	view := verdictView{Action: r.Verdict.Action, Title: message.New("web.verdict." + message.Code(r.Verdict.Action)), Advice: report.Verdict(r)}
	if warnings > 0 {
		view.Warnings = message.New("web.warning_count").With("count", message.Count(warnings))
	}
	if view.Action != study.None {
		view.Bypass = report.Bypass(r.Study, r.Verdict.Option, report.Usual)
		return view
	}
	press := func(changes ...remedy.Change) button {
		b := button{Sets: site.Draft{}}
		var texts []message.Value
		for _, c := range changes {
			f := fields[slices.IndexFunc(fields, func(f site.Field) bool { return f.Key == site.Key(c.Key) })]
			b.Sets[f.Key], texts = f.Written(c.To), append(texts, report.ChangeText(c))
		}
		b.Label = message.And(texts...)
		return b
	}
	for _, x := range r.Rejected {
		if x.Named() || !r.Eligible(models.Family(x.Name)) {
			continue
		}
		ways := remedies{Family: x.Label}
		if x.Cheapest != nil {
			enough := message.Money.Rounded(x.Cheapest.Capital, 3).Up()
			ways.Buttons = append(ways.Buttons, button{
				Label: message.New("web.raise_budget").With("budget", enough),
				Sets:  site.Draft{"economics.budget": site.Field{}.Written(message.English.Show(enough).Value)},
			})
		}
		for _, change := range x.Remedies {
			ways.Buttons = append(ways.Buttons, press(change))
		}
		if len(x.Combination) > 0 {
			ways.Buttons = append(ways.Buttons, press(x.Combination...))
		}
		if len(ways.Buttons) > 0 {
			view.Remedies = append(view.Remedies, ways)
		}
	}
	return view
}

func present(values []message.Value) []message.Value {
	return slices.DeleteFunc(values, func(v message.Value) bool { return v == nil })
}

type rankingView struct {
	Table                template.HTML
	More, Bids, Rejected []message.Value
}
