package table

import (
	"io"

	"github.com/fishrack/fishrack/internal/message"

	"strings"
	"unicode"
)

// Markdown writes the document, with its warnings, as GitHub-flavoured Markdown.
func (d *Document) Markdown(w io.Writer, v *message.Voice) error {
	v = d.Voice(v)
	out, apart := &printer{w: w}, ""
	paragraphs := func(prefix string, texts ...string) {
		for _, text := range texts {
			out.print(apart + prefix + escapeBlock(text) + "\n")
			apart = "\n"
		}
	}
	paragraphs("# ", v.Say(d.Title))
	paragraphs("", v.Say(d.Subtitle))
	for _, s := range d.In(Reading, v) {
		if s.Title != "" {
			paragraphs("## ", s.Title)
		}
		paragraphs("", s.Lead...)
		if len(s.Rows) > 0 {
			out.print(apart)
			s.writeMarkdown(out)
		}
		paragraphs("", s.Notes...)
	}
	if warnings := d.WarningsFor(Reading); len(warnings) > 0 {
		paragraphs("## ", v.Say(message.New("warnings.title")))
		paragraphs("- ", sayAll(v, warnings)...)
	}
	return out.err
}

// Markdown writes the section's table alone.
func (s Sheet) Markdown() string {
	var text strings.Builder
	s.writeMarkdown(&printer{w: &text})
	return text.String()
}

func (s Sheet) writeMarkdown(out *printer) {
	line := func(cell func(column int) string) {
		for i := range s.Columns {
			out.print("| " + cell(i) + " ")
		}
		out.print("|\n")
	}
	line(func(i int) string { return escape(s.Columns[i].String()) })
	line(func(i int) string {
		if s.Numeric(i) {
			return "--:"
		}
		return "---"
	})
	for row := range s.each() {
		if line(func(i int) string { return escape(row[i].Text) }); out.err != nil {
			return
		}
	}
}

// escape disarms inline markup. An underscore within a word is none.
func escape(text string) string {
	runes := []rune(printable(text))
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var out strings.Builder
	for i, r := range runes {
		if strings.ContainsRune("\\`*[]<>|#~&$", r) || r == '_' && (!inWord(i-1) || !inWord(i+1)) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// escapeBlock also keeps a paragraph from opening a list.
func escapeBlock(text string) string {
	text = escape(strings.TrimSpace(text))
	rest := strings.TrimLeft(text, "0123456789")
	numbered := rest != text && (strings.HasPrefix(rest, ". ") || strings.HasPrefix(rest, ") "))
	if numbered || strings.IndexAny(text, "-+") == 0 {
		return text[:len(text)-len(rest)] + "\\" + rest
	}
	return text
}
