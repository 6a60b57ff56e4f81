package site

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/read/units"
)

// Text writes the draft as a site file. source, if not empty, is the file that the draft was
// taken from: it comes back as it is if nothing has changed, and otherwise lends its comments.
// A key that the format lacks, or YAML that cannot be read, gives [Faults].
func (d Draft) Text(source string) (string, error) {
	w := writer{draft: d, unwritten: maps.Clone(d)}
	if source != "" {
		if w.comments = commentsOf(source); maps.Equal(d, w.comments.draft) {
			return source, nil
		}
	}
	var section Key
	for _, f := range d.Fields() {
		value := w.value(f)
		if value == nil {
			continue
		}
		indent := ""
		if parent := f.Key.parent(); parent != "" {
			if indent = "  "; parent != section {
				w.line(parent, "", string(parent)+":")
			}
		}
		section = f.Key.parent()
		w.line(f.Key, indent, strings.TrimSpace(f.Key.last()+": "+value[0]))
		for i, line := range value[1:] {
			w.line(f.Key.entry(i), indent+"  ", line)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(w.unwritten)) {
		w.faults = append(w.faults, Fault{Text: units.Quote(string(key)) + " is not a key of a site file; remove it"})
	}
	if w.faults != nil {
		return "", w.faults
	}
	return w.text.String(), nil
}

type writer struct {
	draft, unwritten Draft
	comments         comments
	text             strings.Builder
	faults           Faults
}

// line writes a key with the comments that stood above it. One that stood beside it may speak
// of its value, and so goes only with the same value.
func (w *writer) line(key Key, indent, text string) {
	above, beside := w.comments.take(key)
	if indent == "" && w.text.Len() > 0 {
		w.text.WriteString("\n")
	}
	for _, comment := range above {
		w.text.WriteString(indent + comment + "\n")
	}
	if beside != "" && w.draft[key] == w.comments.draft[key] {
		text += "  " + beside
	}
	w.text.WriteString(indent + text + "\n")
}

// value gives what follows a field's key on its line, and then the lines below it. It is nil if the key is not stated.
func (w *writer) value(f Field) []string {
	text := strings.TrimSpace(w.draft[f.Key])
	switch delete(w.unwritten, f.Key); {
	case len(f.Entries) > 0:
		below := []string{""}
		for i, entry := range f.Entries {
			below = append(below, "- {"+w.pairs(f.Key.entry(i), entry)+"}")
		}
		return below
	case text == "" || f.Kind == Entries:
		return nil
	case f.Kind == Monthly && len(entries(text)) != 1, f.Kind == Numbers:
		return []string{listText(entries(text))}
	case f.Kind == Monthly:
		return []string{scalarText(entries(text)[0])}
	case f.Kind == Choices, f.Kind == Lines:
		return []string{listText(lines(text))}
	case f.Kind == Points:
		below := []string{""}
		for _, line := range lines(text) {
			below = append(below, "- "+listText(entries(line)))
		}
		return below
	case f.Kind == YAML, f.byFamily && strings.HasPrefix(text, "{"):
		return w.nested(f.Key, text)
	default:
		return []string{scalarText(text)}
	}
}

// pairs writes the fields that lie within a key on one line, with each section of them in braces.
func (w *writer) pairs(within Key, fields []Field) string {
	var pairs []string
	for len(fields) > 0 {
		name, _, isSection := strings.Cut(string(fields[0].Key[len(within)+1:]), ".")
		size, text := 1, ""
		if isSection {
			section := within.child(name)
			for size < len(fields) && strings.HasPrefix(string(fields[size].Key), string(section)+".") {
				size++
			}
			if inner := w.pairs(section, fields[:size]); inner != "" {
				text = "{" + inner + "}"
			}
			if text != "" && w.draft[section] != "" {
				w.faults = append(w.faults, Fault{Key: section, Text: "these are both lifted and given; keep one"})
			}
		} else if value := w.value(fields[0]); value != nil {
			text = value[0]
		}
		if text != "" {
			pairs = append(pairs, name+": "+text)
		}
		fields = fields[size:]
	}
	return strings.Join(pairs, ", ")
}

// nested writes a user's YAML anew, so that it cannot reach beyond its key.
func (w *writer) nested(key Key, text string) []string {
	n, err := parse("", text)
	switch bad, isBad := errors.AsType[*Error](err); {
	case isBad:
		w.faults = append(w.faults, Fault{Key: key, Text: "line " + strconv.Itoa(bad.Problems[0].Line) + ": " + bad.Problems[0].Text})
	case err != nil:
		w.faults = append(w.faults, Fault{Key: key, Text: err.Error()})
	case len(n.pairs) > 0:
		return append([]string{""}, pairLines(n)...)
	case n.kind != null:
		return []string{nodeText(n)}
	}
	return nil
}

var plainScalar = regexp.MustCompile(`^[\pL\pN][\pL\pN _./%°()=+-]*$`)

func scalarText(text string) string {
	if plainScalar.MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	return strconv.Quote(text) // Go's escapes are all YAML's too
}

func listText(texts []string) string {
	if slices.Equal(texts, []string{NoEntries}) {
		return NoEntries
	}
	return "[" + joinEach(texts, ", ", scalarText) + "]"
}

func nodeText(n *node) string {
	switch n.kind {
	case mapping:
		return "{" + strings.Join(pairLines(n), ", ") + "}"
	case sequence:
		return "[" + joinEach(n.items, ", ", nodeText) + "]"
	case scalar:
		return scalarText(n.text)
	default:
		return "null"
	}
}

// pairLines leaves out the merged keys that others override.
func pairLines(n *node) []string {
	var texts []string
	seen := map[string]bool{}
	for _, p := range n.pairs {
		if !p.merged || !seen[p.key.text] {
			texts = append(texts, nodeText(p.key)+": "+nodeText(p.value))
		}
		seen[p.key.text] = true
	}
	return texts
}

// comments holds those of a site file, by the keys that they stand above or beside.
type comments struct {
	draft Draft
	text  []string
	lines map[Key]int
}

func commentsOf(source string) comments {
	root, err := parse("", source)
	if err != nil {
		return comments{}
	}
	r := newReader("", source)
	r.keys().read(r, "", root) // for its own profiles
	c := comments{text: strings.Split(strings.Map(plainSpace, source), "\n"), lines: map[Key]int{}}
	c.draft = drafter{draft: Draft{}, lines: c.lines}.of(r, root)
	return c
}

// besideValue finds a comment on a line with no quotes before it, within which a # would be text.
var besideValue = regexp.MustCompile(`^[^"'#]*\s(#.*)$`)

// take gives each comment once.
func (c comments) take(key Key) (above []string, beside string) {
	at := c.lines[key] - 1
	if at < 0 || at >= len(c.text) {
		return nil, ""
	}
	if match := besideValue.FindStringSubmatch(c.text[at]); match != nil {
		beside = match[1]
	}
	c.text[at] = "-"
	for i := at - 1; i >= 0; i-- {
		line := strings.TrimSpace(c.text[i])
		if strings.HasPrefix(line, "#") {
			above, c.text[i] = append(above, line), "-"
		} else if line != "" {
			break
		}
	}
	slices.Reverse(above)
	return above, beside
}
