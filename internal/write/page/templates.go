package page

import (
	"html/template"
	"io/fs"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Templates are HTML templates that speak in a reader's voice. They are safe for concurrent use.
type Templates struct{ speakers sync.Pool }

// speaker is the templates with the voice that they speak in. Parsing and escaping them takes
// longer than filling them in, so speakers are used again.
type speaker struct {
	templates *template.Template
	voice     *message.Voice
}

// NewTemplates parses the files when they are first used, and panics on a broken one: they are part of the program.
func NewTemplates(files fs.FS, pattern string) *Templates {
	return &Templates{speakers: sync.Pool{New: func() any {
		s := &speaker{}
		s.templates = template.Must(template.New("").Funcs(template.FuncMap{
			"say":     func(value message.Value) string { return s.voice.Say(value) },
			"text":    func(code message.Code) string { return s.voice.Say(message.New(code)) },
			"reading": func(section table.Section) table.Sheet { return section.In(table.Reading, s.voice) },
			"svg":     func(view drawing.View) drawing.SVG { return view.SVG(s.voice) },
			"brief":   func(text string) bool { return utf8.RuneCountInString(text) <= 15 },
			"about":   report.About,
			"steps":   steps,
			"style":   func() template.CSS { return template.CSS(CSS + pageCSS) },
			"script":  func() template.JS { return template.JS(pickerScript) },
			"shapes":  func() template.HTML { return template.HTML(Shapes) },
		}).ParseFS(files, pattern))
		return s
	}}}
}

// Fill fills in the template of the given name.
func Fill[T any](t *Templates, voice *message.Voice, name string, data T) (template.HTML, error) {
	s, _ := t.speakers.Get().(*speaker)
	defer t.speakers.Put(s)
	s.voice = voice
	var out strings.Builder
	err := s.templates.ExecuteTemplate(&out, name, data)
	return template.HTML(out.String()), err
}

// steps parts a list such as "5/6/8 mm" where a line may end. It leaves a unit such as m³/s whole.
func steps(text string) []string {
	if strings.Contains(text, ";") || strings.Count(text, "/") < 2 {
		return []string{text}
	}
	return strings.SplitAfter(text, "/")
}
