package web

import (
	"html/template"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
)

// The first screen sets cost against fish stopped: a point for each side or, without positions, for each gap.
// The gaps need the front, which a slider does not wait for, so their chart comes with the details.

// fishBySide is empty where the chart comes with the details.
func (b *builder) fishBySide(c *study.Comparison, shown *study.Side) template.HTML {
	switch {
	case len(shown.Runs) == 0:
		return fragment(b, "wanting", wanting{
			Why: message.New("web.needs_species"), Label: message.New("web.give_species"), Key: "fish.species",
		})
	case len(c.Positions) == 0:
		return ""
	}
	return b.keep(page.NewParts(shown.Study, b.voice).FishPrices(c))
}

type fishView struct {
	Charts        []template.HTML
	Calendar      template.HTML
	Samples, Rule message.Value
}

// fishDetails gives the chart that the first screen has waited for, if any, and the section on the fish.
func (b *builder) fishDetails(c *study.Comparison, found *racks) (lead, section template.HTML) {
	s := found.ranking.Study
	if len(s.Runs) == 0 {
		return "", ""
	}
	parts := page.NewParts(s, b.voice)
	view := fishView{Charts: found.byGap, Calendar: b.keep(parts.Calendar())}
	if slices.ContainsFunc(s.Runs, func(r *study.Run) bool { return r.Lengths.Known() }) {
		view.Samples = b.worded(report.Samples(s.Runs))
	}
	if len(c.Positions) > 0 { // their chart is there already, and their table gives the rule
		return "", fragment(b, "runs", view)
	}
	view.Rule = report.FishRule(s.Runs)
	if len(view.Charts) > 0 {
		lead, view.Charts = view.Charts[0], view.Charts[1:]
	} else {
		lead = b.keep(parts.FishPrices(c))
	}
	return lead, fragment(b, "runs", view)
}
