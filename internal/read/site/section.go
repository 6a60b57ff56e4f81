package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/read/units"
)

// form is what a key may hold. Each form is bound to the place that its value goes to.
type form interface {
	// read takes in a node, or records why it cannot.
	read(r *reader, key keyPath, n *node)
}

// field is a key with the form that reads it.
type field struct {
	*key.Key
	form form
}

// mustBeGiven leaves out the keys that a flag can stand in for.
func (f field) mustBeGiven() bool { return f.Needed && f.Flag == nil }

// section is a fixed set of keys. They are read in the order of the table, whatever that of
// the file, so a key may rely on those above it.
type section struct {
	fields []field
	// done, if set, runs after the keys have been read.
	done func(key keyPath)
	// short, if set, names the key that a value stands for when it is given in place of the section.
	short func(n *node) string
	// noneFits says that the word none may stand for it.
	noneFits bool
	// whole is, for a part of a position, the site's own section with all its keys.
	whole *section
}

// None is the text of a section that is lifted.
const None = "none"

// isNone reports whether a node lifts the section.
func (s section) isNone(n *node) bool {
	return s.noneFits && n.kind == scalar && slices.Contains([]string{None, "no", "off", "false"}, foldName(n.text))
}

// inFull turns a value that stands for one of the section's keys into the section.
func (s section) inFull(n *node) *node {
	if s.short == nil || n.kind == mapping || n.kind == null {
		return n
	}
	name := &node{kind: scalar, text: s.short(n), position: n.position}
	return &node{kind: mapping, position: n.position, pairs: []pair{{key: name, value: n}}}
}

func (r *reader) section(keys ...*key.Key) section {
	fields := make([]field, len(keys))
	for i, k := range keys {
		fields[i] = field{k, r.formOf(k)}
	}
	return section{fields: fields}
}

// then adds the rule that runs after the keys have been read.
func (s section) then(done func(key keyPath)) section {
	s.done = done
	return s
}

func (s section) read(r *reader, key keyPath, n *node) {
	n = s.inFull(n)
	if s.isNone(n) {
		return
	}
	if n.kind != mapping && n.kind != null {
		r.rejectSection(key, n, s)
		return
	}
	found := make([]*pair, len(s.fields))
	for _, p := range n.pairs {
		switch i := s.find(p.key.text); {
		case i < 0 && s.whole != nil && s.whole.find(p.key.text) >= 0:
			r.rejectShared(key, p, s)
		case i < 0:
			r.rejectKey(key, p, s)
		case found[i] == nil:
			found[i] = &p
		case !p.merged:
			r.rejectTwice(key.child(s.fields[i].Name), p.key, found[i].key)
		}
	}
	for i, p := range found {
		if p != nil {
			r.readField(key.child(s.fields[i].Name), s.fields[i].form, *p)
		}
	}
	for _, f := range s.fields {
		switch child := key.child(f.Name); {
		case !r.has(child):
			if f.mustBeGiven() {
				r.missing(child, "this is missing; add it")
			}
		case f.Rival != "" && r.has(key.child(f.Rival)):
			r.fault(child, fmt.Sprintf("there is both a %s and a %s; keep one", f.Rival, f.Name))
		case f.WhenStated != nil:
			f.WhenStated()
		}
	}
	if s.done != nil {
		s.done(key)
	}
}

// find gives the index of a key's field, or −1. An exact match wins, which tells K from k.
func (s section) find(name string) int {
	if i := slices.IndexFunc(s.fields, func(f field) bool { return f.Name == name }); i >= 0 {
		return i
	}
	name = foldKey(name)
	return slices.IndexFunc(s.fields, func(f field) bool {
		return foldKey(f.Name) == name || slices.ContainsFunc(f.Aliases, func(alias string) bool { return foldKey(alias) == name })
	})
}

// field gives a key within the section, which must have it.
func (s section) field(key keyPath) field {
	name, rest, nested := strings.Cut(string(key), ".")
	f := s.fields[s.find(name)]
	if inner, ok := f.form.(section); ok && nested {
		return inner.field(keyPath(rest))
	}
	return f
}

func (s section) formOf(key keyPath) form { return s.field(key).form }

func (r *reader) readField(key keyPath, f form, p pair) {
	if bind, ok := f.(later); ok {
		f = bind()
	}
	inner, isSection := f.(section)
	_, isNamed := f.(named)
	switch {
	case p.value.kind == null:
		if _, isList := f.(list); p.value.text == "" && !isSection && !isNamed && !isList {
			r.warn(about(key, "warning.no_value"))
		}
		return
	case p.value.kind == mapping && len(p.value.pairs) == 0 && isSection:
		if inner.noneFits && r.inList {
			r.reject(key, p.value.position, "this is empty; write none to lift the site's, or leave the key out to keep them")
		}
		return
	case p.value.kind == scalar:
		r.given[key] = p.value.position
	default:
		r.given[key] = p.key.position
	}
	if !isSection && !isNamed && !r.inList {
		r.Stated = append(r.Stated, string(key))
	}
	r.values[key] = p.value
	f.read(r, key, p.value)
}

func (r *reader) rejectTwice(key keyPath, again, first *node) {
	r.reject(key, again.position, fmt.Sprintf("this is given twice, first on line %d; keep one", first.line))
}

// rejectSection reports a value that stands where keys should.
func (r *reader) rejectSection(key keyPath, n *node, s section) {
	for _, f := range s.fields {
		r.excuse(key.child(f.Name))
	}
	cause, ok := colonSlip(n.text)
	switch {
	case ok:
	case key == "":
		cause = "this is not a site file, which holds keys such as plant and channel; start from the file that `optimise init` writes"
	default:
		cause = fmt.Sprintf("this takes keys such as %s, not %s; write key: value, indented below it", s.fields[0].Name, n.describe())
		if s.noneFits {
			cause += ", or " + None
		}
	}
	r.reject(key, n.position, cause)
}

// named is a set of entries whose names the user chooses.
type named struct {
	// entry gives the name to file an entry under, and the form that reads it.
	entry func(name string) (string, form)
	done  func()
}

func (m named) read(r *reader, key keyPath, n *node) {
	switch {
	case n.kind != mapping:
		r.reject(key, n.position, "this takes names, each with its keys, not "+n.describe()+"; write name: {key: value}")
		return
	case len(n.pairs) > maxShapes:
		r.fault(key, fmt.Sprintf("there are %d entries, past the limit of %d; give fewer", len(n.pairs), maxShapes))
		return
	}
	seen := map[string]*node{}
	for _, p := range n.pairs {
		name, ok := r.text(key, p.key)
		if !ok {
			continue
		}
		if len([]rune(name)) > maxShapeName {
			r.reject(key, p.key.position, fmt.Sprintf("the name is longer than the limit of %d characters; shorten it", maxShapeName))
			continue
		}
		known, entry := m.entry(name)
		if first, twice := seen[foldName(known)]; twice {
			if !p.merged {
				r.rejectTwice(key.child(known), p.key, first)
			}
			continue
		}
		seen[foldName(known)] = p.key
		r.given[key.child(known)] = p.key.position
		entry.read(r, key.child(known), p.value)
	}
	m.done()
}

// text gives a scalar that is fit to print: one line, neither empty nor endless.
func (r *reader) text(key keyPath, n *node) (string, bool) {
	text := strings.TrimSpace(n.text)
	switch {
	case n.kind != scalar:
		r.reject(key, n.position, "this takes text, not "+n.describe()+"; put quotes around text with brackets in it")
	case text == "":
		r.reject(key, n.position, "the text is empty; give some")
	case strings.ContainsFunc(text, isControl) && n.quoted && key.last() == fileKey.last():
		r.reject(key, n.position, units.Quote(text)+" holds a control character, since "+backslashMend)
	case strings.ContainsFunc(text, isControl):
		r.reject(key, n.position, units.Quote(text)+" holds a control character; use plain text on one line")
	case len([]rune(text)) > maxText:
		r.reject(key, n.position, fmt.Sprintf("the text is longer than the limit of %d characters; shorten it", maxText))
	default:
		return text, true
	}
	return "", false
}
