package web

import (
	"cmp"
	"embed"
	"encoding/json"
	"html/template"
	"net/http"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/page"
)

//go:embed templates
var templateFiles embed.FS

var templates = page.NewTemplates(templateFiles, "templates/*.html")

// builder makes the parts of the page for one request, and keeps the first error among them.
type builder struct {
	st     *state
	voice  *message.Voice
	fields fieldSet
	err    error
}

func newBuilder(st *state) *builder {
	return &builder{st: st, voice: st.voice(), fields: fieldsOf(st.Draft)}
}

func (b *builder) keep(html template.HTML, err error) template.HTML {
	b.err = cmp.Or(b.err, err)
	return html
}

// fragment fills in one of the templates.
func fragment[T any](b *builder, name string, view T) template.HTML {
	return b.keep(page.Fill(templates, b.voice, name, view))
}

// refuse tells the reader why their input cannot be used.
func (b *builder) refuse(why message.Value) error {
	return &refusal{status: http.StatusUnprocessableEntity, Text: b.voice.Say(why)}
}

// styleSheets are the page's own, which follow those of the report's figures.
var styleSheets = []string{"frame.css", "form.css", "answer.css"}

// pageView is the page's frame, with the state to open with.
type pageView struct {
	Language    message.Language
	Opening     string
	Site        digest // tells what was entered for this site from what was for another
	Greetings   []greeting
	StyleSheets []string
	Inlined     *inlined // nil where a server sends the rest
}

// greeting is what the page can say before the server has answered.
type greeting struct {
	Language         message.Language
	Starting, Unable string
}

func (s *Server) page(whole *inlined) (template.HTML, error) {
	opening, _ := json.Marshal(s.opening) // it holds only strings
	// Browsers hold their work under this digest, so what goes into it may never change.
	files, _ := json.Marshal([]string{s.opening.Source, string(s.opening.Gauge)})
	draft, _ := json.Marshal(s.opening.Draft)
	view := pageView{
		Language: cmp.Or(s.opening.Language, message.DefaultLanguage), Opening: string(opening),
		Site: digestOf(append(files, draft...)), StyleSheets: styleSheets, Inlined: whole,
	}
	for _, l := range message.Languages() {
		say := func(code message.Code) string { return (&message.Voice{Language: l}).Say(message.New(code)) }
		view.Greetings = append(view.Greetings, greeting{l, say("web.starting"), say("web.unable")})
	}
	return page.Fill(templates, &message.Voice{Language: view.Language}, "index", view)
}

func (s *Server) index(w http.ResponseWriter, _ *http.Request) {
	html, err := s.page(nil)
	if err != nil {
		fail(w, err)
		return
	}
	send(w, http.StatusOK, "text/html; charset=utf-8", []byte(html))
}
