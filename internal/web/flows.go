package web

import (
	"context"
	"html/template"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

// record reads the gauge file. It gives none where the user has yet to drop one in.
func (s *Server) record(ctx context.Context, p papers, o flows.Options, key digest) (*flows.Record, error) {
	if record, found := s.records.get(key); found || p.Gauge == "" {
		return record, nil
	}
	content, err := s.file(p.Gauge)
	if err != nil {
		return nil, err
	}
	record, err := flows.ReadBytes(ctx, p.Draft[site.FileKey], content, o)
	if err == nil {
		s.records.put(key, record, recordSize(record))
	}
	return record, err
}

// recordSize is about the bytes that a record takes, with what a study makes of it.
func recordSize(r *flows.Record) int {
	if r == nil {
		return 0
	}
	return 48 * r.Valid
}

// question is what the user must settle before the gauge file can be read.
type question struct {
	Title, Hint message.Value
	Cause       string
	Key         site.Key
	Buttons     []button
	Others      []button // where there are too many for buttons
	Typed       bool     // the value is the user's to type
}

// startKey gives the first day of a file that has no dates.
const startKey site.Key = "flows.start"

// mostButtons is how many choices are offered as buttons rather than in a list.
const mostButtons = 8

func newQuestion(t papers, bad *flows.Error) *question {
	file := message.Text(t.Draft[site.FileKey])
	switch {
	case file != "" && t.Gauge == "":
		return &question{Title: message.New("web.flows.awaited").With("file", file)}
	case bad == nil:
		return nil
	case bad.Setting == "":
		return &question{Title: message.New("web.flows.unreadable").With("file", file), Cause: bad.Error()}
	}
	key := site.Key(bad.Setting.Key())
	q := &question{
		Title: message.New("web.flows.question").With("file", file).With("setting", keyName(key)),
		Cause: bad.Cause, Key: key, Typed: len(bad.Choices) == 0,
	}
	if key == startKey {
		q.Hint = message.New("web.hint.flows.start")
	} else if q.Typed {
		q.Cause = bad.Error()
	}
	for _, c := range bad.Choices {
		b := button{Label: choiceName(key, c.Value), Sets: site.Draft{key: c.Value}}
		switch gains := bad.Setting == settings.Where || bad.Setting == settings.Missing; {
		case c.Value == "":
			b.Label = message.New("web.flows.leave_out")
		case gains && t.Draft[key] != "":
			b.Sets[key] = t.Draft[key] + "\n" + c.Value
		}
		if c.Note != "" {
			b.Label = report.WithUnit(b.Label, message.Text(c.Note))
		}
		q.Buttons = append(q.Buttons, b)
	}
	if len(q.Buttons) > mostButtons {
		q.Buttons, q.Others = nil, q.Buttons
	}
	return q
}

// river shows the flows as they were understood.
type river struct {
	Summary  message.Value
	Warnings []message.Value
	Figures  []template.HTML
}

// river needs no study: without one, the duration curve is a table.
func (b *builder) river(r reading, s *study.Study) template.HTML {
	var view river
	tables := []string{"record", "duration-curve"}
	switch {
	case s != nil:
		tables, view.Summary = tables[:1], report.FlowLine(s)
		if curve := b.keep(page.NewParts(s, b.voice).Duration()); curve != "" {
			view.Figures = append(view.Figures, curve)
		}
	case r.record == nil:
		return ""
	default:
		s = &study.Study{Site: &models.Site{}}
	}
	if r.record != nil {
		d := report.Flows(b.st.Draft[site.FileKey], r.record).Document
		view.Summary, view.Warnings = report.About(d.Title, d.Subtitle), b.allWorded(d.Warnings...)
		sections := slices.DeleteFunc(d.Sections, func(s table.Section) bool { return !slices.Contains(tables, s.ID) })
		view.Figures = append(view.Figures, b.tables(s, sections...)...)
	}
	return fragment(b, "river", view)
}
