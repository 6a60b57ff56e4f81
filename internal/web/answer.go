package web

import (
	"context"
	"errors"
	"html/template"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
)

// answer is the type Answer of assets/server.js. It has faults, or else a result.
type answer struct {
	Faults   []fault       `json:"faults"`
	Question template.HTML `json:"question"`
	River    template.HTML `json:"river"` // with a result, it is among the details
	Result   *result       `json:"result"`
}

// result is the first screen, and no more, since it must keep up with a slider.
type result struct {
	Verdict template.HTML       `json:"verdict"`
	Ledger  template.HTML       `json:"ledger"`
	Fish    template.HTML       `json:"fish"`
	Sliders []slider            `json:"sliders"`
	InForce site.Draft          `json:"in_force"`
	Prices  map[site.Key]string `json:"prices"`
}

func (s *Server) answer(ctx context.Context, st *state) (answer, error) {
	r, err := s.read(ctx, st.papers)
	faults, isBad := errors.AsType[site.Faults](err)
	if err != nil && !isBad {
		return answer{}, err
	}
	b := newBuilder(st)
	a := answer{Faults: b.placed(faults)}
	if q := newQuestion(st.papers, r.question); q != nil {
		q.Cause = b.inFormWords(q.Cause)
		a.Question = fragment(b, "question", q)
	}
	if isBad {
		a.River = b.river(r, nil)
		return a, b.err
	}
	c, err := s.compare(ctx, r)
	if err != nil {
		return answer{}, err
	}
	shown := c.Sides()[st.Side]
	a.Result = &result{
		Verdict: fragment(b, "verdict", b.verdict(shown)),
		Ledger:  b.ledgerBars(c, shown),
		Fish:    b.fishBySide(c, shown),
		Sliders: b.sliders(shown.Ranking),
		InForce: b.inForce(shown.Ranking),
		Prices:  b.prices(shown),
	}
	return a, b.err
}

// wanting stands in for a chart, and leads to the field that the chart needs.
type wanting struct {
	Why, Label message.Value
	Key        site.Key
}

// ledgerBars asks for the head where that is all that the bars lack.
func (b *builder) ledgerBars(c *study.Comparison, shown *study.Side) template.HTML {
	parts := page.NewParts(shown.Study, b.voice)
	switch {
	case shown.Site.Plant.Head == 0:
		return fragment(b, "wanting", wanting{
			Why: message.New("web.needs_head"), Label: message.New("web.give_head"), Key: "plant.head",
		})
	case len(c.Positions) == 0:
		return b.keep(parts.LedgerBar(shown.Ranking))
	}
	return b.keep(parts.ComparisonBars(c))
}
