// Package page renders a whole study as one self-contained HTML page, and offers its figures
// one by one. All text passes through html/template, and the page's script only shows
// figures that are worked out here.
package page

import (
	"cmp"
	_ "embed"
	"html/template"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

//go:embed assets/page.css
var pageCSS string

//go:embed assets/picker.js
var pickerScript string

// Origin is what the study does not know of how it was asked for.
type Origin struct {
	// Overridden holds the keys of the inputs that were set outside the site file.
	Overridden []string
}

// view is what frames the chapters.
type view struct {
	Language                          message.Language
	WindowTitle, Title, Flows, Footer message.Value
	TitleBlock                        []fact
	Chapters                          []chapter
}

type chapter struct {
	ID     string
	Number int
	Title  message.Value
	Body   template.HTML
}

// book gathers chapters, and keeps the first error.
type book struct {
	voice    *message.Voice
	chapters []chapter
	err      error
}

// add fills in the template that has the chapter's id for a name.
func add[T any](b *book, id string, title message.Value, data T) {
	body, err := render(b.voice, id, data)
	b.chapters, b.err = append(b.chapters, chapter{ID: id, Number: len(b.chapters) + 1, Title: title, Body: body}), cmp.Or(b.err, err)
}

// Render writes the page of a ranking with its risk, and of the same study's trade-offs.
// The comparison, which may be nil, makes a chapter of its own.
func Render(
	r *study.Risk, t *study.Tradeoff, c *study.Comparison, origin Origin, reader *message.Voice,
) ([]byte, error) {
	s, voice := r.Study, NewParts(r.Study, reader).voice
	b := &book{voice: voice}
	add(b, "verdict", message.New("verdict.title"), newVerdict(voice, r.Ranking))
	if c != nil && len(c.Positions) > 0 {
		add(b, "comparison", message.New("page.heading.positions"), newComparison(voice, c))
	}
	if o := r.Subject(); o != nil {
		add(b, "rack", rackTitle(r.Ranking), newRack(r.Ranking, o))
	}
	f, others := newFront(voice, t, r.Ranking), newOptions(r.Ranking)
	if f == nil {
		others.FishRule = report.FishRule(s.Runs)
	}
	add(b, "options", message.New("page.heading.options"), others)
	if f != nil {
		add(b, "front", message.New("page.heading.front"), newTradeoff(f, t, r.Ranking))
	}
	add(b, "risk", message.New("sure.title"), newRisk(voice, r))
	if o := r.Verdict.Option; o != nil {
		metric := *voice
		b.voice, metric.Units = &metric, message.SI
		add(b, "worked", message.New("page.heading.worked"), newWorked(s.Work(o), voice.Units))
		b.voice = voice
	}
	add(b, "basis", message.New("page.heading.basis"), newBasis(r, origin))
	if s.Project.Source != "" {
		add(b, "appendix", message.New("page.heading.appendix"), s.Project.Source)
	}
	if r.Verdict.Action == study.Build {
		add(b, "tender", message.New("tender.title"), report.NewTender(s, r.Verdict.Option, voice.Units))
	}
	html, err := render(voice, "page.html", view{
		Language: cmp.Or(voice.Language, message.DefaultLanguage), WindowTitle: message.New("page.title").With("site", report.Title(s)),
		Title: report.Title(s), Flows: report.FlowLine(s), Footer: footer(s), TitleBlock: titleBlock(s), Chapters: b.chapters,
	})
	return []byte(html), cmp.Or(b.err, err, t.Err())
}

// thinned keeps about the given number of items at most, evenly spaced from the last, and says one in how many that is.
func thinned[T any](items []T, most int) (kept []T, stride int) {
	stride = max(1, (len(items)+most-1)/most)
	for i := len(items) - 1; i >= 0; i -= stride {
		kept = append(kept, items[i])
	}
	slices.Reverse(kept)
	return kept, stride
}
