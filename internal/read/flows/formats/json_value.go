package formats

import (
	"encoding/json"
	"iter"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
)

// jsonValue is a stretch of a document that has passed json.Valid. Walking the
// text in place keeps the order of keys, gives line numbers and copies nothing.
type jsonValue struct {
	text       string // the whole document
	start, end int
}

func (v jsonValue) isObject() bool { return v.text[v.start] == '{' }
func (v jsonValue) isArray() bool  { return v.text[v.start] == '[' }

// trimmed moves the start past white space and punctuation.
func (v jsonValue) trimmed() jsonValue {
	for v.start < v.end && (v.text[v.start] <= ' ' || v.text[v.start] == ',' || v.text[v.start] == ':') {
		v.start++
	}
	return v
}

// cut splits off the value at the start.
func (v jsonValue) cut() (first, rest jsonValue) {
	i, depth := v.start, 0
	for {
		switch v.text[i] {
		case '"':
			for i++; v.text[i] != '"'; i++ {
				if v.text[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		default:
			for depth == 0 && strings.IndexByte(",]} \t\n", v.text[i+1]) < 0 {
				i++
			}
		}
		if i++; depth == 0 {
			return jsonValue{v.text, v.start, i}, jsonValue{v.text, i, v.end}.trimmed()
		}
	}
}

// children yields the members of an object, or the elements of an array with
// empty keys.
func (v jsonValue) children() iter.Seq2[string, jsonValue] {
	return func(yield func(string, jsonValue) bool) {
		if !v.isObject() && !v.isArray() {
			return
		}
		rest := jsonValue{v.text, v.start + 1, v.end}.trimmed()
		for v.text[rest.start] != '}' && v.text[rest.start] != ']' {
			var child jsonValue
			key := ""
			if v.isObject() {
				child, rest = rest.cut()
				key = child.cell()
			}
			if child, rest = rest.cut(); !yield(key, child) {
				return
			}
		}
	}
}

// fields is children, with a GeoJSON feature standing for its properties.
func (v jsonValue) fields() iter.Seq2[string, jsonValue] {
	if strings.Contains(v.text[v.start:v.end], `"properties"`) {
		for key, child := range v.children() {
			if key == "properties" && child.isObject() {
				return child.children()
			}
		}
	}
	return v.children()
}

// cell spells a string or a number as a cell; anything else is empty.
func (v jsonValue) cell() string {
	text := v.text[v.start:v.end]
	switch {
	case text[0] == '-' || cell.StartsWithDigit(text):
		return cell.Plain(text)
	case text[0] != '"':
		return ""
	case !strings.Contains(text, `\`):
		return cell.Trim(text[1 : len(text)-1])
	}
	var unescaped string
	if json.Unmarshal([]byte(text), &unescaped) != nil {
		return text
	}
	return cell.Trim(unescaped)
}

// summary is cell, with an object standing for its name and a list of texts for them all.
func (v jsonValue) summary() string {
	if !v.isObject() && !v.isArray() {
		return v.cell()
	}
	var texts []string
	for key, child := range v.children() {
		if v.text[child.start] == '"' && slices.Contains([]string{"", "@id", "id", "code", "name", "label"}, key) {
			texts = append(texts, child.cell())
		}
	}
	if v.isObject() && len(texts) > 0 {
		return texts[0]
	}
	return strings.Join(texts, " ")
}
