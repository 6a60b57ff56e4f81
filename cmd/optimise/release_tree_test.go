package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// jsonTree is a JSON value of any shape.
type jsonTree struct {
	kind    string
	text    string // of a string or a boolean
	number  float64
	items   []jsonTree
	members map[string]jsonTree
}

func treeOf(t *testing.T, text []byte) jsonTree {
	t.Helper()
	var tree jsonTree
	must(t, json.Unmarshal(text, &tree))
	return tree
}

func (j *jsonTree) UnmarshalJSON(text []byte) error {
	switch text[0] {
	case 'n':
		j.kind = "null"
	case 't', 'f':
		j.kind, j.text = "boolean", string(text)
	case '"':
		j.kind = "string"
		return json.Unmarshal(text, &j.text)
	case '[':
		j.kind = "array"
		return json.Unmarshal(text, &j.items)
	case '{':
		j.kind = "object"
		return json.Unmarshal(text, &j.members)
	default:
		j.kind = "number"
		return json.Unmarshal(text, &j.number)
	}
	return nil
}

// addFields adds "path type" for all that lies below. A null shows only that its field is there.
func (j jsonTree) addFields(path string, fields map[string]bool) {
	add := func(path string, child jsonTree) {
		if fields[path+" present"] = true; child.kind != "null" {
			fields[path+" "+child.kind] = true
		}
		child.addFields(path, fields)
	}
	for _, item := range j.items {
		add(path+"[]", item)
	}
	for name, member := range j.members {
		add(path+"."+name, member)
	}
}

// unpromised names the fields whose values may change.
var unpromised = []string{
	"warnings", "text", "reason", "flows", "source", "outside_range", "bid_notes", // wording
	"evaluations", "pruned", // the search's effort
	"energy_cost_interval", "lifetime_cost_interval", "probability_best", "advised_probability_best", "regret", // random draws
}

// openLists names the lists that may grow and change their order, and what identifies an item.
var openLists = map[string]string{"checks": "name", "assumptions": "key", "remedies": "key", "tornado": "key", "formulas": "formula"}

// departures lists what has changed from an earlier value. Added fields are no change.
func (j jsonTree) departures(path string, was jsonTree) (faults []string) {
	if j.kind != was.kind || j.text != was.text || !closeTo(j.number, was.number, 1e-9) || len(j.items) != len(was.items) {
		return []string{fmt.Sprintf("%s is %v, was %v", path, j, was)}
	}
	for i, item := range was.items {
		faults = append(faults, j.items[i].departures(fmt.Sprintf("%s[%d]", path, i), item)...)
	}
	for name, member := range was.members {
		now := j.members[name]
		if id, open := openLists[name]; open {
			member.items = slices.DeleteFunc(slices.Clone(member.items), corrected)
			now = now.matching(member, id)
		}
		if !slices.Contains(unpromised, name) {
			faults = append(faults, now.departures(path+"."+name, member)...)
		}
	}
	return faults
}

// corrected reports whether an item of an open list is one that a later release has set right.
func corrected(item jsonTree) bool {
	if item.members["key"].text == "structure.spacer_size" {
		return true // it is no longer assumed to be 40 mm
	}
	// No remedy more than halves the plant any more.
	var from float64
	_, change, _ := strings.Cut(item.members["text"].text, " from ")
	_, err := fmt.Sscan(change, &from)
	return err == nil && item.members["value"].number < from/2
}

// matching keeps the items that another list has, in its order.
func (j jsonTree) matching(other jsonTree, id string) jsonTree {
	kept := jsonTree{kind: j.kind}
	for _, wanted := range other.items {
		if i := slices.IndexFunc(j.items, func(item jsonTree) bool { return item.members[id].text == wanted.members[id].text }); i >= 0 {
			kept.items = append(kept.items, j.items[i])
		}
	}
	return kept
}

func (j jsonTree) String() string {
	switch j.kind {
	case "":
		return "missing"
	case "number":
		return fmt.Sprint(j.number)
	case "array":
		return fmt.Sprintf("a list of %d", len(j.items))
	}
	return j.kind + " " + j.text
}
