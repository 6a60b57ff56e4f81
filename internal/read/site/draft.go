package site

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

// Draft is a site as a form holds it: the text of each key that is stated, right or wrong.
// Values are written as in a site file, and several as their field's [Kind] says.
type Draft map[Key]string

// Fault is one thing to mend in a draft.
type Fault struct {
	Key  Key // a field, a section, or empty for the whole
	Text string
	// Bounds are set where a number lies outside them. The text has them in a site file's units.
	Bounds *fault.Bounds
}

// bound adds bounds to the fault that was last recorded, if that is the given one.
func (r *reader) bound(key Key, text string, bounds *fault.Bounds) {
	if last := len(r.byKey) - 1; last >= 0 && r.byKey[last] == (Fault{Key: key, Text: text}) {
		r.byKey[last].Bounds = bounds
	}
}

// Faults is all that is wrong with a draft.
type Faults []Fault

func (f Faults) Error() string {
	return joinEach(f, "\n", func(f Fault) string { return string(f.Key) + ": " + f.Text })
}

// FlowSource reads the file that flows.file stands for. It gives no record if it has none to give.
type FlowSource func(flows.Options) (*flows.Record, error)

// LengthSource gives the content of the file of fish lengths that a name stands for, or nil if it has none.
type LengthSource func(name string) []byte

// FileKey names the flow file.
const FileKey = fileKey

// Load reads the draft as the command reads the file that [Draft.Text] writes, but for the
// files that it names, which come from the sources: no path is opened. Bad input gives [Faults].
func (d Draft) Load(ctx context.Context, source FlowSource, lengths LengthSource) (*project.Project, error) {
	text, err := d.Text("")
	if err != nil {
		return nil, err
	}
	root, err := parse(draftName, text)
	if bad, ok := errors.AsType[*Error](err); ok {
		return nil, Faults{{Text: bad.Problems[0].Text}}
	} else if err != nil {
		return nil, err
	}
	r := newReader(draftName, text)
	r.source, r.lengthSource = source, lengths
	p, err := r.read(ctx, root, Overrides{})
	if _, ok := errors.AsType[*Error](err); ok {
		for i, f := range r.byKey {
			r.byKey[i].Text = fileWords.ReplaceAllStringFunc(f.Text, formWords)
		}
		return nil, r.byKey
	}
	return p, err
}

const draftName = "site.yaml"

// fileWords are those of a message that speak of lines and flags, which a form has not.
var fileWords = regexp.MustCompile(`the (option|position) on line \d+|, or give --\w+$|leave the key out`)

func formWords(words string) string {
	switch {
	case strings.HasPrefix(words, "the "):
		return "another " + strings.Fields(words)[1]
	case strings.HasPrefix(words, "leave"):
		return "leave it empty"
	}
	return ""
}

// takeFlows fills in the river from the reader's source.
func (r *reader) takeFlows() error {
	if r.FlowFile == "" || r.failed["flows"] {
		return nil
	}
	record, err := r.source(r.flows)
	switch bad, isBad := errors.AsType[*flows.Error](err); {
	case isBad:
		r.fault(fileKey, bad.Error())
	case err != nil:
		return err
	case record == nil:
		r.fault(fileKey, "the file has not been given; drop it in")
	default:
		r.useRecord(record)
	}
	return nil
}

var betweenEntries = regexp.MustCompile(`[;\t\n]|,\s`)

// entries splits a list of numbers. A comma with no space after it is a decimal mark.
func entries(text string) []string { return trimmed(betweenEntries.Split(text, -1)) }

func lines(text string) []string { return trimmed(strings.Split(text, "\n")) }

func trimmed(texts []string) []string {
	for i, text := range texts {
		texts[i] = strings.TrimSpace(text)
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

// Currency is that of the draft's amounts.
func (d Draft) Currency() string {
	return cmp.Or(strings.TrimSpace(d["economics.currency"]), models.NewSite(0, 0, 0).Economics.Currency)
}
