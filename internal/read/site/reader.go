package site

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

// keyPath is a key in full: "plant.head", or "options[2].gap" for the second option.
type keyPath string

func (p keyPath) child(name string) keyPath {
	if p == "" {
		return keyPath(name)
	}
	return p + "." + keyPath(name)
}

func (p keyPath) entry(index int) keyPath { return keyPath(fmt.Sprintf("%s[%d]", p, index+1)) }

// parent is the section or list that holds p; that of a top-level key is empty.
func (p keyPath) parent() keyPath { return p[:max(0, strings.LastIndexAny(string(p), ".["))] }

// reader holds a project while it is being read, and all that is wrong with it.
type reader struct {
	*project.Project
	path   string
	inList bool // an entry of a list is being read
	isJSON bool // so a comma is never a decimal mark

	profiles    []models.Profile
	rowShapes   []models.RowShape
	ownProfiles []*profileDraft
	existing    *rackDraft
	options     []*rackDraft
	measured    []keyPath // the key of each of the measurements
	positions   []positionDraft
	typed       []typedNumber
	flows       flows.Options
	source      FlowSource // stands in for the file system, if set

	lengthFiles  []lengthFile
	lengthSource LengthSource // likewise

	given    map[keyPath]position // where each key's value stands
	values   map[keyPath]*node    // and the value itself
	flags    map[keyPath]string   // the flag that overrides a key
	grouped  map[keyPath]string   // the text of values such as 1.500
	failed   map[keyPath]bool     // keys with a problem in them or below them
	excused  map[keyPath]bool
	problems []Problem
	byKey    Faults // the same, for a form
	homes    []home // every key of the format, once a message needs them
}

func newReader(path, text string) *reader {
	r := &reader{
		Project:   project.New(models.NewSite(0, 0, 0)),
		path:      path,
		isJSON:    json.Valid([]byte(text)),
		profiles:  builtInProfiles(),
		rowShapes: builtInRowShapes(),
		flows:     flows.Options{InSiteFile: true},
		given:     map[keyPath]position{},
		values:    map[keyPath]*node{},
		flags:     map[keyPath]string{},
		grouped:   map[keyPath]string{},
		failed:    map[keyPath]bool{},
		excused:   map[keyPath]bool{},
	}
	r.Source = text
	r.Site.Structure.DifferentialHead, r.Site.Structure.AssumedHead = 2, 2
	return r
}

// has reports whether the file gives a key a value, good or bad.
func (r *reader) has(key keyPath) bool {
	_, ok := r.given[key]
	return ok
}

// reject records a problem with a key at a given place.
func (r *reader) reject(key keyPath, at position, text string) {
	for k := key; k != ""; k = k.parent() {
		r.failed[k] = true
	}
	r.byKey = append(r.byKey, Fault{Key: key, Text: text})
	if flag, ok := r.flags[key]; ok {
		r.problems = append(r.problems, Problem{Source: flag, Text: text})
		return
	}
	if key != "" {
		text = string(key) + ": " + text
	}
	r.problems = append(r.problems, Problem{r.path, at.line, at.column, text})
}

// fault records a key's first problem at its value, or else at the nearest section around it.
// Later ones would only follow from the first.
func (r *reader) fault(key keyPath, text string) {
	if r.failed[key] {
		return
	}
	around := key
	for around != "" && !r.has(around) {
		around = around.parent()
	}
	r.reject(key, cmp.Or(r.given[around], position{1, 1}), text)
}

// excuse notes a key that the file has in a garbled form, so that it is not called missing as well.
func (r *reader) excuse(key keyPath) { r.excused[key] = true }

// missing records that a key is needed.
func (r *reader) missing(key keyPath, text string) {
	if r.excused[key] || r.excused[key.parent()] {
		r.failed[key] = true
	}
	r.fault(key, text)
}

// warn adds a warning. One names the key and not the line, so that the layout of the file leaves no trace in results.
func (r *reader) warn(m message.Message) { r.Warnings = append(r.Warnings, m) }

// about starts a warning about a key.
func about(key keyPath, code message.Code) message.Message {
	return message.New(code).With("key", message.Text(key))
}

// err gives the problems in the order of the file, or nil.
func (r *reader) err() error {
	if len(r.problems) == 0 {
		return nil
	}
	elsewhere := func(p Problem) int {
		if p.Source == r.path || p.Line == 0 {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(r.problems, func(a, b Problem) int {
		return cmp.Or(elsewhere(a)-elsewhere(b), a.Line-b.Line, a.Column-b.Column)
	})
	return &Error{slices.Compact(r.problems)}
}
