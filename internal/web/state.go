package web

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/search"
)

// Limits on what a browser sends.
const (
	maxUpload    = flows.MaxMemoryBytes
	maxState     = 16 << 20
	maxPositions = 6
)

// terms are a site with its flows.
type terms struct {
	Draft site.Draft `json:"draft"`
	Gauge digest     `json:"gauge"` // the file that flows.file stands for; empty until it is given
}

// position is terms that were pinned.
type position struct {
	terms
	Name string `json:"name"`
}

// state is all that a tab holds: the type State of assets/store.js.
type state struct {
	terms
	Source    string           `json:"source"` // the site file that the draft was taken from
	Positions []position       `json:"positions"`
	Language  message.Language `json:"language"`
	Units     message.System   `json:"units"`

	Tab    string `json:"tab,omitempty"`
	Serial int    `json:"serial,omitempty"` // of the request, among the tab's
	Rack   string `json:"rack,omitempty"`   // the one to show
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
	case len(st.Positions) > maxPositions:
		return nil, bad(fmt.Sprintf("there are more than %d positions; remove one", maxPositions))
	}
	return st, nil
}

// voice words the terms for the state's reader.
func (st *state) voice(t terms) *message.Voice {
	return &message.Voice{Language: st.Language, Units: st.Units, Currency: t.Draft.Currency(), Glued: true}
}

// solution is terms as far as they could be worked out.
type solution struct {
	record   *flows.Record // even if the rest of the site is wrong
	question *flows.Error  // why there is no record
	ranking  *study.Ranking
	key      digest
}

// solve ranks the racks as the command does without flags. Bad input gives [site.Faults].
func (s *Server) solve(ctx context.Context, t terms) (solution, error) {
	var found solution
	p, err := t.Draft.Load(ctx, func(o flows.Options) (*flows.Record, error) {
		record, err := s.record(ctx, t, o)
		found.record = record
		found.question, _ = errors.AsType[*flows.Error](err)
		return record, err
	}, nil)
	if err != nil {
		return found, err
	}
	found.key = digestOf([]byte(string(t.Gauge) + "\n" + p.Source))
	found.ranking, err = s.rankings.through(found.key, func(*study.Ranking) int { return recordSize(found.record) }, func() (*study.Ranking, error) {
		st, err := study.New(p, study.Settings{Method: search.Auto, Seed: 1})
		if err != nil {
			return nil, err
		}
		return st.Rank(ctx)
	})
	return found, err
}

func (s *Server) front(ctx context.Context, found solution) (*study.Tradeoff, error) {
	return s.fronts.through(found.key, func(*study.Tradeoff) int { return recordSize(found.record) }, func() (*study.Tradeoff, error) {
		return found.ranking.FindFront(ctx)
	})
}
