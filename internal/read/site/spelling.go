package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/read/units"
)

// foldKey drops the differences of case and word break: "Max gap" is max_gap.
func foldKey(key string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(key), func(r rune) bool {
		return r == ' ' || r == '-' || r == '_' || r == '–' || r == '‑'
	}), "_")
}

// foldName is foldKey for a value, which a word processor may have put in curly quotes.
func foldName(name string) string { return foldKey(strings.Trim(name, "“”„‘’")) }

// nearest gives the name, of a family, a profile or the like, that a word is most likely a slip for, if any is near.
func nearest(word string, candidates []string) (string, bool) {
	word = foldName(word)
	if len(word) > 64 {
		return "", false
	}
	best, least := "", max(1, len(word)/3)+1
	if len(word) == 5 {
		least++ // two letters that change places count as two slips
	}
	for _, candidate := range candidates {
		if d := levenshtein.ComputeDistance(word, foldName(candidate)); d < least && d < len(word) {
			best, least = candidate, d
		}
	}
	if best != "" {
		return best, true
	}
	// A word too many or too few, as in design_discharge, if only one candidate fits.
	for _, candidate := range candidates {
		a, b := "_"+word+"_", "_"+foldName(candidate)+"_"
		if strings.Contains(a, b) || strings.Contains(b, a) {
			if best != "" {
				return "", false
			}
			best = candidate
		}
	}
	return best, best != ""
}

// rejectKey reports a key that the section does not have, with the likeliest mend.
func (r *reader) rejectKey(in keyPath, p pair, s section) {
	typed := p.key.text
	var names []string
	for _, f := range s.fields {
		names = append(names, f.Name)
	}
	unknown := "the key " + units.Quote(typed) + " is unknown"
	homes := r.homesOf(typed, in)
	near, isNear := r.slipFor(typed, names)
	meant, isSynonym := r.synonymOf(typed, s)
	cause, isSlip := colonSlip(typed)
	switch {
	case p.key.kind != scalar:
		cause = "a key is a word, not " + p.key.describe() + "; remove the brackets or add the word"
	case isSlip:
		r.excuse(in.child(foldKey(typed[:strings.IndexAny(typed, ":=")])))
	case isSynonym && meant.parent() != "":
		r.excuse(meant)
		cause = fmt.Sprintf("%s; write %s %s", unknown, meant.last(), describeSection(meant.parent()))
	case isSynonym:
		r.excuse(in.child(string(meant)))
		cause = unknown + "; did you mean " + string(meant) + "?"
	case len(homes) > 0:
		var sections []string
		for _, home := range homes {
			r.excuse(home)
			sections = append(sections, describeSection(home.parent()))
		}
		cause = fmt.Sprintf("the key %s does not belong here; move it %s", units.Quote(typed), fault.Either(sections))
		if strings.Contains(typed, ".") {
			cause = fmt.Sprintf("%s; write %s %s", unknown, homes[0].last(), sections[0])
		} else if isNear {
			cause += ", or write " + near
		}
	case isNear:
		r.excuse(in.child(near))
		cause = unknown + "; did you mean " + near + "?"
	case p.value.kind == null && p.value.line == p.key.line && p.key.column > 1 && strings.TrimLeft(typed, digits) != typed:
		cause = unknown + "; write a decimal point, or no space after a decimal comma"
	default:
		cause = unknown + "; use " + fault.Either(names)
	}
	r.reject(in, p.key.position, cause)
}

func (p keyPath) last() string { return string(p[strings.LastIndexByte(string(p), '.')+1:]) }

func describeSection(section keyPath) string {
	if section == "" {
		return "to the top level, with no indentation"
	}
	return "under " + strings.TrimSuffix(string(section), "[]")
}

// home is a key of the format, with its name in full.
type home struct {
	field
	path keyPath
}

// everyField lists the keys of the format.
func (r *reader) everyField() []home {
	if r.homes == nil {
		walk(newReader("", "").keys(), "", func(key keyPath, f field) {
			if !strings.HasPrefix(string(key), positionsKey+"[") { // those repeat the site's
				r.homes = append(r.homes, home{f, key})
			}
		})
	}
	return r.homes
}

// homesOf gives the keys that a word in a section can stand for: it is the key in full, or its last part.
func (r *reader) homesOf(typed string, in keyPath) []keyPath {
	typed = foldKey(typed)
	var homes []keyPath
	for _, home := range r.everyField() {
		key := home.path
		if strings.EqualFold(key.last(), typed) && mayMove(in, key) || string(key) == typed && key.parent() != "" {
			homes = append(homes, key)
		}
	}
	return slices.CompactFunc(homes, func(a, b keyPath) bool { return a.parent() == b.parent() })
}

// walk visits every key within a form. Entries of lists appear as [], and chosen names as NAME.
func walk(f form, key keyPath, visit func(keyPath, field)) {
	switch f := f.(type) {
	case section:
		for _, field := range f.fields {
			visit(key.child(field.Name), field)
			walk(field.form, key.child(field.Name), visit)
		}
	case later:
		walk(f(), key, visit)
	case list:
		walk(f.entry(), key+"[]", visit)
	case named:
		_, entry := f.entry("NAME")
		walk(entry, key.child("NAME"), visit)
	}
}
