package web

import (
	"context"
	"errors"
	"fmt"

	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/search"
)

// Both give the racks that the command does. The genetic search adds nothing to the proof but
// its line in a report, so only the downloads wait for it, and for remedies that the page does not show.
var (
	quick   = study.Settings{Method: search.Exhaustive, Seed: 1, FewRemedies: true}
	asUsual = study.Settings{Method: search.Auto, Seed: 1}
)

// reading is a tab's papers as far as they could be read.
type reading struct {
	record   *flows.Record // even if the rest of the site is wrong
	question *flows.Error  // why there is no record
	project  *project.Project

	key, river digest // of all the papers, and of the flows alone
}

// read judges the papers as the command does its files. Bad input gives site.Faults.
func (s *Server) read(ctx context.Context, p papers) (reading, error) {
	var r reading
	var lost error
	var err error
	gauge := func(o flows.Options) (*flows.Record, error) {
		r.river = digestOf(fmt.Appendf(nil, "%s %#v", p.Gauge, o))
		record, err := s.record(ctx, p, o, r.river)
		r.record = record
		r.question, _ = errors.AsType[*flows.Error](err)
		return record, err
	}
	survey := func(name string) []byte {
		content, err := s.file(p.Surveys[name])
		lost = errors.Join(lost, err)
		return content
	}
	r.project, err = p.Draft.Load(ctx, gauge, survey)
	switch {
	case lost != nil:
		return r, lost
	case err != nil:
		return r, err
	case r.record == nil:
		r.river = digestOf(fmt.Append(nil, r.project.Site.River.Curve))
	}
	r.key = digestOf(fmt.Append(nil, p.Gauge, p.Surveys, r.project.Source))
	return r, nil
}

// weight is about the bytes that a result holds on to.
func (r reading) weight() int { return recordSize(r.record) }

// compare optimises every side, and prices the terms. It repeats no search that it has lately made on the same river.
func (s *Server) compare(ctx context.Context, r reading) (*study.Comparison, error) {
	return s.comparisons.through(r.key, r.weight(), func() (*study.Comparison, error) {
		settings := quick
		settings.Memo, _ = s.memos.through(r.river, r.weight(), func() (*study.Memo, error) {
			return new(study.Memo), nil
		})
		st, err := study.New(r.project, settings)
		if err != nil {
			return nil, err
		}
		return st.Compare(ctx)
	})
}

// rank gives the command's answer under one side's terms.
func (r reading) rank(ctx context.Context, of side, settings study.Settings) (*study.Ranking, error) {
	p := r.project
	if of != own {
		p = p.Positions[of-1].Project
	}
	st, err := study.New(p, settings)
	if err != nil {
		return nil, err
	}
	return st.Rank(ctx)
}
