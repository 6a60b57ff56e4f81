package web

import (
	"context"
	"errors"
	"maps"

	"github.com/fishrack/fishrack/internal/engine/front"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
)

// subject is what a download is about: the side in view, with the rack on show.
type subject struct {
	ranking    *study.Ranking
	comparison *study.Comparison // nil where the site has no positions
	voice      *message.Voice
}

func (s *Server) subject(ctx context.Context, st *state) (subject, error) {
	r, err := s.read(ctx, st.papers)
	if err != nil {
		return subject{}, err
	}
	about := subject{voice: &message.Voice{Language: st.Language, Units: st.Units}}
	about.ranking, err = r.rank(ctx, st.Side, asUsual)
	if err == nil && len(r.project.Positions) > 0 {
		about.comparison, err = s.compare(ctx, r)
	}
	if err != nil || st.Rack == "" {
		return about, err
	}
	found, err := s.racks(ctx, r, newBuilder(st))
	if err != nil {
		return subject{}, err
	}
	if shown := found.find(st.Rack); shown != nil && !shown.Same(about.ranking.Verdict.Option) {
		about.ranking = about.ranking.With(shown)
	}
	return about, nil
}

// siteFile needs no answer unless a rack was picked, so that work can be saved while a value is wrong.
func (s *Server) siteFile(ctx context.Context, st *state) (reply, error) {
	draft := maps.Clone(st.Draft)
	if st.Rack != "" {
		about, err := s.subject(ctx, st)
		if err != nil {
			return reply{}, err
		}
		r := about.ranking
		if name := choiceOf(r, r.Verdict.Option); name != "" && r.Verdict.Chosen != "" {
			draft[st.Side.key(rackKey)] = name
		}
	}
	text, err := draft.Text(st.Source)
	return reply{kind: "application/yaml", content: []byte(text)}, err
}

func (s *Server) report(ctx context.Context, st *state) (reply, error) {
	about, err := s.subject(ctx, st)
	if err != nil {
		return reply{}, err
	}
	t, err := about.ranking.Tradeoff(ctx)
	if errors.Is(err, front.ErrTooLarge) {
		// The report does without its chapter on the front, and says so. No cache shares this study.
		t, err = &study.Tradeoff{Study: about.ranking.Study}, nil
		t.Doubts = append(t.Doubts, message.New("web.front.left_out"))
	}
	if err != nil {
		return reply{}, err
	}
	risk, err := about.ranking.Risk(ctx, study.DefaultScenarios, 0)
	if err != nil {
		return reply{}, err
	}
	html, err := page.Render(risk, t, about.comparison, page.Origin{}, about.voice)
	return reply{kind: "text/html; charset=utf-8", content: html}, err
}

func (s *Server) workbook(ctx context.Context, st *state) (reply, error) {
	about, err := s.subject(ctx, st)
	if err != nil {
		return reply{}, err
	}
	a := report.Ranking(about.ranking, report.Usual)
	if about.comparison != nil {
		a.WithComparison(about.comparison)
	}
	book, err := a.Document.Workbook(about.voice)
	return reply{kind: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", content: book}, err
}

func (s *Server) drawing(ctx context.Context, st *state) (reply, error) {
	about, err := s.subject(ctx, st)
	if err != nil {
		return reply{}, err
	}
	r := about.ranking
	return reply{kind: "image/vnd.dxf", content: drawing.DXF(r.Study, r.Subject(), about.voice)}, nil
}
