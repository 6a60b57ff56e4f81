package web

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
)

// Limits on what a browser sends.
const (
	maxUpload = flows.MaxMemoryBytes
	maxState  = 16 << 20
)

// papers are a site file, its positions included, and the files that it names.
type papers struct {
	Draft   site.Draft        `json:"draft"`
	Gauge   digest            `json:"gauge"`             // what flows.file stands for; empty until it is given
	Surveys map[string]digest `json:"surveys,omitempty"` // the files of fish lengths, by the names that runs give
}

// state is all that a tab holds: the type State of assets/store.js.
type state struct {
	papers
	Source   string           `json:"source"` // the site file that the draft was taken from
	Side     side             `json:"side"`
	Language message.Language `json:"language"`
	Units    message.System   `json:"units"`

	// The rest belongs to one request.
	Tab    string   `json:"tab,omitempty"`
	Serial int      `json:"serial,omitempty"`    // of the request, among the tab's
	Rack   string   `json:"rack,omitempty"`      // the one on show, if it is not the verdict's
	Bid    string   `json:"bid,omitempty"`       // a table that was pasted
	Pinned []pinned `json:"positions,omitempty"` // to be migrated
}

func parseState(body []byte) (*state, error) {
	st := &state{}
	bad := func(text string) error { return &refusal{status: http.StatusBadRequest, Text: text} }
	if err := json.Unmarshal(body, st); err != nil {
		return nil, bad("the request is not the workbench's JSON (" + err.Error() + "); reload the page")
	}
	st.Language, st.Units = cmp.Or(st.Language, message.DefaultLanguage), cmp.Or(st.Units, message.SI)
	switch {
	case !slices.Contains(message.Languages(), st.Language), st.Units != message.SI && st.Units != message.US:
		return nil, bad("the language or the system of units is unknown; choose one in the page")
	case st.Side < own || int(st.Side) > positionCount(st.Draft):
		return nil, bad("there is no such position; choose one in the page")
	}
	return st, nil
}

// voice speaks to the state's reader.
func (st *state) voice() *message.Voice {
	return &message.Voice{Language: st.Language, Units: st.Units, Currency: st.Draft.Currency(), Glued: true}
}
