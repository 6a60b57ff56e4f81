package table

import (
	"io"

	"github.com/fishrack/fishrack/internal/message"

	"bytes"
	"fmt"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"
)

// Width is the most columns that a line of text takes.
const Width = 100

const gutter = "  "

func init() { twwidth.SetEastAsian(false) } // the same bytes in any locale

// printer writes until its first failure.
type printer struct {
	w   io.Writer
	err error
}

func (p *printer) print(text string) {
	if p.err == nil {
		_, p.err = io.WriteString(p.w, text)
	}
}

// Text lays the document out for a terminal. The warnings are left for standard error.
func (d *Document) Text(w io.Writer, v *message.Voice) error {
	v = d.glued(v)
	out := &printer{w: w}
	show := func(text string) { out.print(unglue(text)) }
	show(paragraph(v.Say(d.Title), gutter) + paragraph(v.Say(d.Subtitle), gutter))
	for _, s := range d.In(Reading, v) {
		show("\n")
		if s.Title != "" {
			show(paragraph("== "+s.Title+" ==", ""))
		}
		for i, text := range s.Lead {
			if i > 0 {
				show("\n")
			}
			show(paragraph(text, ""))
		}
		if len(s.Rows) > 0 {
			if err := s.writePages(out); err != nil {
				return fmt.Errorf("laying out the table %s: %w", s.ID, err)
			}
		}
		for _, text := range s.Notes {
			show(paragraph(text, gutter))
		}
	}
	return out.err
}

// glued keeps numbers with their units while lines are broken. Then unglue leaves plain spaces.
func (d *Document) glued(v *message.Voice) *message.Voice {
	v = d.Voice(v)
	v.Glued = true
	return v
}

func unglue(text string) string { return strings.ReplaceAll(text, message.Glue, " ") }

// WarningsText lists the warnings for a terminal. It is empty if there are none.
func (d *Document) WarningsText(v *message.Voice) string {
	warnings := d.Pressing
	if warnings == nil {
		warnings = d.WarningsFor(Reading)
	}
	if len(warnings) == 0 {
		return ""
	}
	v = d.glued(v)
	var text strings.Builder
	text.WriteString("\n" + paragraph(v.Say(message.New("warnings.lead")), ""))
	for _, warning := range warnings {
		text.WriteString(paragraph("- "+v.Say(warning), gutter))
	}
	return unglue(text.String())
}

// paragraph wraps text to the width, indenting the lines after the first.
func paragraph(text, indent string) string {
	return strings.Join(wrap(printable(text), Width-len(indent)), "\n"+indent) + "\n"
}

// writePages repeats the heading above each page of a long table.
func (s Sheet) writePages(out *printer) error {
	page, size, left := s, len(s.Rows), s.length
	page.Rows = nil
	for row := range s.each() {
		if page.Rows, left = append(page.Rows, row), left-1; len(page.Rows) < size && left > 0 {
			continue
		}
		if err := page.writeText(out); err != nil || out.err != nil {
			return err
		}
		if page.Rows = page.Rows[:0]; left > 0 {
			out.print("\n")
		}
	}
	return nil
}

func (s Sheet) writeText(out *printer) error {
	widths := s.widths()
	alignment := make([]tw.Align, len(widths))
	headers := make([]string, len(widths))
	for i, h := range s.Columns {
		alignment[i] = tw.AlignLeft
		if s.Numeric(i) {
			alignment[i] = tw.AlignRight
		}
		headers[i] = strings.Join(append(wrap(h.Name, widths[i]), wrap(h.Unit, widths[i])...), "\n")
	}
	cells := tw.CellConfig{
		Formatting: tw.CellFormatting{AutoWrap: tw.WrapNone, AutoFormat: tw.Off},
		Alignment:  tw.CellAlignment{PerColumn: alignment},
	}
	var drawn bytes.Buffer
	t := tablewriter.NewTable(&drawn,
		tablewriter.WithRenderer(renderer.NewBlueprint(tw.Rendition{
			Borders:  tw.BorderNone,
			Symbols:  tw.NewSymbolCustom("plain").WithRow("-").WithColumn(gutter).WithCenter(gutter),
			Settings: tw.Settings{Separators: tw.Separators{BetweenColumns: tw.On}, Lines: tw.Lines{ShowHeaderLine: tw.On}},
		})),
		tablewriter.WithHeaderConfig(cells), tablewriter.WithRowConfig(cells), tablewriter.WithPadding(tw.PaddingNone),
	)
	t.Header(headers)
	for _, row := range s.Rows {
		texts := make([]string, len(row))
		for i, cell := range row {
			texts[i] = strings.Join(wrap(cell.Text, widths[i]), "\n")
		}
		if err := t.Append(texts); err != nil {
			return err
		}
	}
	if err := t.Render(); err != nil {
		return err
	}
	for line := range strings.Lines(drawn.String()) {
		out.print(unglue(strings.TrimRight(line, " \n")) + "\n")
	}
	return nil
}

// widths gives each column what its cells and the words of its heading need. If that is
// too much, the widest columns give way: first between words, and only then within them.
func (s Sheet) widths() []int {
	widths, words := make([]int, len(s.Columns)), make([]int, len(s.Columns))
	excess := len(gutter)*(len(widths)-1) - Width
	for i, h := range s.Columns {
		words[i] = max(1, longestWord(h.Name), longestWord(h.Unit))
		widths[i] = twwidth.Width(h.Unit)
		for _, row := range s.Rows {
			words[i] = max(words[i], min(longestWord(row[i].Text), Width/5))
			widths[i] = max(widths[i], twwidth.Width(row[i].Text))
		}
		widths[i] = max(widths[i], words[i])
		excess += widths[i]
	}
	for ; excess > 0; excess-- {
		widest := 0
		for i := range widths {
			if loose, other := widths[i] > words[i], widths[widest] > words[widest]; loose && !other || loose == other && widths[i] > widths[widest] {
				widest = i
			}
		}
		widths[widest]--
	}
	return widths
}

func longestWord(text string) int {
	longest := 0
	for _, word := range split(text, Width) {
		longest = max(longest, twwidth.Width(word))
	}
	return longest
}

// split gives the words of a text. Glued ones count as one, if they fit on a line together.
func split(text string, width int) []string {
	var words []string
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) && string(r) != message.Glue }) {
		if twwidth.Width(word) > width {
			words = append(words, strings.Fields(word)...)
		} else {
			words = append(words, word)
		}
	}
	return words
}

// wrap breaks text at spaces, and within any word that is longer than a line.
func wrap(text string, width int) []string {
	if text != "" && twwidth.Width(text) <= width {
		return []string{text}
	}
	var lines []string
	room := -1
	for _, word := range split(text, width) {
		if size := twwidth.Width(word); size < room {
			lines[len(lines)-1] += " " + word
			room -= size + 1
			continue
		}
		lines, room = append(lines, ""), width
		for _, r := range word {
			size := twwidth.Width(string(r))
			if size > room && room < width {
				lines, room = append(lines, ""), width
			}
			lines[len(lines)-1] += string(r)
			room -= size
		}
	}
	return lines
}
