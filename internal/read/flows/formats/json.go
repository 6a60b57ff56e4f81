package formats

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

var (
	jsonStart = words.Part(`^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[\[{\]]|$))`)
	nextKey   = words.Whole(`next|next_?(?:link|page|url)|@\w+\.nextlink`)
)

const (
	mostJSONDepth = 12 // to which arrays of records are looked for
	// mostDescription is the size past which a part of a document is data, not a description of data.
	mostDescription = 16 << 10
	mostNotes       = 200
)

// openJSON presents each array of dated records as headings and rows. What the
// enclosing objects say goes with the headings, as their notes.
func openJSON(s table.Source, warn func(message.Message)) (table.Walk, error) {
	text, err := s.Text("the JSON file")
	if err != nil {
		return nil, err
	}
	if raw := []byte(text); !json.Valid(raw) {
		bad := refusal.At(0, "the JSON is broken", "download it again")
		if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(raw, new(json.RawMessage))); ok {
			bad.Line = 1 + bytes.Count(raw[:syntax.Offset], []byte("\n"))
			bad.Cause += ": " + refusal.Shown(syntax.Error())
		}
		return nil, bad
	}
	headings := map[int][]string{}
	return func(visit func(table.Row) error) error {
		w := jsonWalker{source: s, warn: warn, visit: visit, headings: headings, line: 1}
		return w.walk(jsonValue{text: text, end: len(text)}.trimmed(), "", nil, 0)
	}, nil
}

// jsonWalker turns a document into rows.
type jsonWalker struct {
	source       table.Source
	warn         func(message.Message)
	visit        func(table.Row) error
	headings     map[int][]string // by where each array starts; kept from walk to walk
	line, offset int              // the line at an offset, which only moves on
	records      int
	pageSize     int // the most records that the server gives at once, if it says
}

func (w *jsonWalker) walk(v jsonValue, path string, said []table.Note, depth int) error {
	switch {
	case w.source.Err() != nil || depth > mostJSONDepth:
		return w.source.Err()
	case isRecordArray(v):
		return w.emit(v, append(slices.Clip(said), notes("path", path)...))
	case alternates(v):
		return w.emitPairs(v, append(slices.Clip(said), notes("path", path)...))
	case v.isObject():
		said = w.describe(v, "", slices.Clone(said), 0)
	}
	index := -1
	for key, child := range v.children() {
		index++
		if !child.isObject() && !child.isArray() {
			continue
		}
		within := strings.TrimPrefix(path+"."+key, ".")
		if v.isArray() {
			within = path + "[" + strconv.Itoa(index) + "]"
		}
		if err := w.walk(child, within, said, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// describe adds what an object says, and the small objects in it that hold no records.
// A key such as "value" takes the name of its parent.
func (w *jsonWalker) describe(v jsonValue, parent string, said []table.Note, depth int) []table.Note {
	for key, child := range v.children() {
		switch key {
		case "", "value", "key":
			key = parent
		case "id", "name", "label":
			key = strings.TrimSpace(parent + " " + key)
		}
		switch text := child.cell(); {
		case child.isObject() || child.isArray():
			if depth < 4 && child.end-child.start < mostDescription && !holdsRecords(child, 0) {
				said = w.describe(child, key, said, depth+1)
			}
		case text == "":
		case nextKey.In(key), key == "rel" && text == "next":
			w.warn(message.New("flows.next_page"))
		case key == "limit":
			w.pageSize = cell.Integer(text)
		default:
			said = slices.DeleteFunc(said, func(n table.Note) bool { return n.Key == key })
			said = append(said[max(0, len(said)-mostNotes):], notes(key, text)...)
		}
	}
	return said
}

// emit gives the headings of an array, then its records.
func (w *jsonWalker) emit(array jsonValue, said []table.Note) error {
	if w.headings[array.start] == nil {
		w.headings[array.start] = jsonHeadings(array)
	}
	headings, places := w.headings[array.start], map[string]int{}
	for i, key := range headings {
		places[key] = i
	}
	for _, n := range said { // KiWIS names the places of its records beside them
		names := strings.Split(n.Value, ",")
		if n.Key == "columns" && len(names) == len(headings) && headings[0] == "field 1" {
			headings = names
		}
	}
	err := w.visit(table.Row{Line: w.lineOf(array), Cells: headings, Notes: said})
	cells := make([]string, len(headings))
	for _, record := range array.children() {
		if err != nil {
			break
		}
		clear(cells)
		i := 0
		for key, field := range record.fields() {
			place, ok := i, i < len(cells)
			if key != "" {
				place, ok = places[key]
			}
			if ok {
				cells[place] = field.summary()
			}
			i++
		}
		err = w.record(record, cells)
	}
	return err
}

// emitPairs is emit for an array that alternates. A flagged value is an array of the two.
func (w *jsonWalker) emitPairs(array jsonValue, said []table.Note) error {
	err := w.visit(table.Row{Line: w.lineOf(array), Cells: []string{"date", "value", "flag"}, Notes: said})
	var cells []string
	for _, child := range array.children() {
		switch {
		case err != nil:
			return err
		case len(cells) == 0 || !child.isArray():
			cells = append(cells, child.cell())
		default:
			for _, part := range child.children() {
				cells = append(cells, part.cell())
			}
		}
		if len(cells) > 1 {
			cells, err = cells[:0], w.record(child, cells)
		}
	}
	return err
}

func (w *jsonWalker) record(v jsonValue, cells []string) error {
	w.records++
	if w.records == w.pageSize {
		w.warn(message.New("flows.full_page").With("count", message.Count(w.pageSize)))
	}
	return w.visit(table.Row{Line: w.lineOf(v), Cells: cells})
}

func (w *jsonWalker) lineOf(v jsonValue) int {
	w.line += strings.Count(v.text[w.offset:v.start], "\n")
	w.offset = v.start
	return w.line
}
