package page

import (
	"cmp"
	"embed"
	"html/template"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/table"
)

//go:embed assets/*.html
var templateFiles embed.FS

var templates = NewTemplates(templateFiles, "assets/*.html")

// CSS styles the fragments of [Parts], which have no style attributes. It leaves fonts and the layout of a page alone.
//
//go:embed assets/parts.css
var CSS string

// Shapes is the HTML that defines the charts' marks. A page that shows a chart holds it once.
//
//go:embed assets/shapes.svg
var Shapes string

// Parts gives the page's figures one by one, as HTML in which users' text is escaped.
type Parts struct {
	study *study.Study
	voice *message.Voice
}

// NewParts draws for a study, in a reader's language and units.
func NewParts(s *study.Study, reader *message.Voice) Parts {
	voice := new(*reader)
	voice.Currency, voice.Glued = s.Site.Economics.Currency, true
	return Parts{study: s, voice: voice}
}

// Drawings gives an option's drawings to scale.
func (p Parts) Drawings(o *study.Option) (template.HTML, error) {
	return render(p.voice, "sheet", drawing.New(p.study.Site, o))
}

// Gauges gives an option's checks, with the fish criteria apart from the others.
func (p Parts) Gauges(o *study.Option) (template.HTML, error) {
	return render(p.voice, "gauges", gauges(o, p.study.Binding(o, p.study.Lead())))
}

// Table gives a section's title, paragraphs, table and notes.
func (p Parts) Table(s table.Section) (template.HTML, error) { return render(p.voice, "table", s) }

// Duration gives the river's duration curve. It is empty where the site has no flows.
func (p Parts) Duration() (template.HTML, error) {
	c := durationChart(p.voice, p.study)
	if c == nil {
		return "", nil
	}
	return render(p.voice, "chart", c)
}

// Front gives the Pareto chart, and the options that its points index by their attribute
// data-design. Both are empty where the front is.
func (p Parts) Front(t *study.Tradeoff, r *study.Ranking) (template.HTML, []*study.Option, error) {
	f := newFront(p.voice, t, r)
	if f == nil {
		return "", nil, nil
	}
	html, err := render(p.voice, "chart", f.Chart)
	return html, f.shown, cmp.Or(err, t.Err())
}

func render[T any](voice *message.Voice, name string, data T) (template.HTML, error) {
	return Fill(templates, voice, name, data)
}
