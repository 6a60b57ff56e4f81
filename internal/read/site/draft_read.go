package site

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/text"
)

// File is a site file as a draft.
type File struct {
	Draft  Draft
	Source string // its text
	// FlowPath is where its flow file was found; [Open] alone looks for it.
	FlowPath string
	// LengthPaths has the same for the files of fish lengths, by their names in the draft.
	LengthPaths map[string]string
	// Position is the name of the one that a flag has chosen, if any.
	Position string
}

// Open is [Load] for a form. It finds the flow file without reading it, and the keys that are
// always needed may be left for the form to ask for.
func Open(ctx context.Context, path string, o Overrides) (File, error) {
	source := ""
	if path != "" {
		var err error
		if source, err = readText(ctx, path); err != nil {
			return File{}, err
		}
	}
	return draftOf(ctx, path, source, o, true)
}

// Take is [Open] for a file that is held in memory. It never touches the file system.
func Take(ctx context.Context, name string, content []byte) (File, error) {
	if len(content) > maxFileSize {
		return File{}, refusal(name, position{}, fmt.Sprintf("the file is larger than the limit of %d MiB for a site file", maxFileSize>>20))
	}
	source, err := decode(name, content)
	if err != nil {
		return File{}, err
	}
	return draftOf(ctx, name, source, Overrides{}, false)
}

// Resembles reports whether a file is meant as a site file, by its name or by its keys.
func Resembles(name string, content []byte) bool {
	if name = strings.ToLower(name); strings.HasSuffix(name, ".yaml") || strings.HasSuffix(name, ".yml") {
		return true
	}
	if len(content) > maxFileSize {
		return false
	}
	source, _ := text.Decode(content)
	root, err := parse(name, source)
	return err == nil && slices.ContainsFunc(root.pairs, func(p pair) bool {
		return p.value.kind == mapping && slices.Contains([]string{"plant", "channel"}, foldKey(p.key.text))
	})
}

func draftOf(ctx context.Context, path, source string, o Overrides, findFlows bool) (File, error) {
	root, err := parse(path, source)
	if err == nil {
		err = checkFormat(path, root)
	}
	if err != nil {
		return File{}, err
	}
	file := File{Source: source}
	r := newReader(cmp.Or(path, draftName), source)
	for _, key := range alwaysNeeded() {
		r.excuse(key)
	}
	r.source = func(flows.Options) (*flows.Record, error) {
		if findFlows {
			file.FlowPath, _ = r.locate(fileKey, r.FlowFile)
		}
		r.failed[fileKey] = true // so it is not asked for
		return nil, nil
	}
	r.excuse(runsKey) // so that its files are not asked for
	if _, err := r.read(ctx, root, o); err != nil {
		return File{}, err
	}
	if findFlows {
		file.LengthPaths = r.lengthPaths()
	}
	d := drafter{draft: Draft{}}
	file.Draft = d.of(r, root)
	for _, flag := range Flags() {
		if o[flag.Key] != "" {
			d.at(flag.Key, r.keys().formOf(flag.Key), &node{kind: scalar, text: o[flag.Key]})
		}
	}
	if o[PositionFlag] != "" {
		chosen := r.positions[r.findPosition(o[PositionFlag])]
		file.Position = chosen.name
		for key := range o {
			delete(file.Draft, chosen.key.child(string(key))) // the flag holds there too
		}
	}
	return file, nil
}

// drafter turns the nodes of a sound file into a draft, with each key and each name in its one spelling.
type drafter struct {
	draft Draft
	lines map[Key]int // if set, it gains the line of each key
}

func (d drafter) of(r *reader, root *node) Draft { return d.at("", r.keys(), root) }

func (d drafter) at(key Key, bound form, n *node) Draft {
	if n.kind == null {
		return d.draft
	}
	switch bound := bound.(type) {
	case later:
		d.at(key, bound(), n)
	case section:
		if bound.isNone(n) && key.parent() != "" { // the site itself has no stops unless it states them
			d.draft[key] = None
		}
		seen := map[int]bool{}
		for _, p := range bound.inFull(n).pairs {
			if i := bound.find(p.key.text); i >= 0 && !seen[i] {
				seen[i] = true
				child := key.child(bound.fields[i].Name)
				d.note(child, p.key)
				d.at(child, bound.fields[i].form, p.value)
			}
		}
	case list:
		for i, item := range itemsOf(n) {
			d.note(key.entry(i), item)
			d.at(key.entry(i), bound.entry(), item)
		}
	default:
		if value := valueText(bound, n); value != "" {
			d.draft[key] = value
		}
	}
	return d.draft
}

func (d drafter) note(key Key, n *node) {
	if d.lines != nil {
		d.lines[key] = n.line
	}
}

func itemsOf(n *node) []*node {
	if n.kind == sequence {
		return n.items
	}
	return []*node{n}
}

func valueText(bound form, n *node) string {
	typed := func(n *node) string { return strings.Join(strings.Fields(n.text), " ") }
	switch bound := bound.(type) {
	case monthly, prices, seasonal:
		return joinEach(itemsOf(n), "; ", typed)
	case curve:
		return joinEach(n.items, "\n", func(point *node) string { return joinEach(point.items, "; ", typed) })
	case set:
		entry, between := bound.entry(), "\n"
		if _, ok := entry.(number); ok {
			between = "; "
		}
		if len(itemsOf(n)) == 0 {
			return NoEntries
		}
		return joinEach(itemsOf(n), between, func(item *node) string { return valueText(entry, item) })
	case choice:
		if i := bound.find(n.text); i >= 0 {
			return bound.names[i]
		}
	case truth:
		var value bool
		truth{into: &value}.read(newReader("", ""), "", n)
		return strconv.FormatBool(value)
	case month:
		var value time.Month
		month{&value}.read(newReader("", ""), "", n)
		return strconv.Itoa(int(value))
	case byFamily:
		if n.kind == mapping && bound.all.into != nil { // on one line, as its field has no more
			return "{" + strings.Join(pairLines(n), ", ") + "}"
		}
		return valueText(named{}, n)
	case named:
		if n.kind == mapping {
			return strings.Join(pairLines(n), "\n")
		}
	}
	return strings.TrimSpace(n.text)
}

// NoEntries is a draft's text for a list that is stated and empty.
const NoEntries = "[]"
