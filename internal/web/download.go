package web

import (
	"context"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
)

// siteFile needs no answer, so that work can be saved while a value is wrong.
func (s *Server) siteFile(_ context.Context, st *state) (reply, error) {
	text, err := st.Draft.Text(st.Source)
	return reply{kind: "application/yaml", content: []byte(text)}, err
}

func (s *Server) report(ctx context.Context, st *state) (reply, error) {
	found, err := s.solve(ctx, st.terms)
	if err != nil {
		return reply{}, err
	}
	sides, err := s.sides(ctx, st)
	if err != nil {
		return reply{}, err
	}
	t, err := found.ranking.Tradeoff(ctx)
	if err != nil {
		return reply{}, err
	}
	risk, err := found.ranking.Risk(ctx, study.DefaultScenarios, study.DefaultRegretScenarios)
	if err != nil {
		return reply{}, err
	}
	html, err := page.Render(risk, t, nil, page.Origin{}, &message.Voice{Language: st.Language, Units: st.Units}, compare(sides)...)
	return reply{kind: "text/html; charset=utf-8", content: html}, err
}

func (s *Server) workbook(ctx context.Context, st *state) (reply, error) {
	found, err := s.solve(ctx, st.terms)
	if err != nil {
		return reply{}, err
	}
	sides, err := s.sides(ctx, st)
	if err != nil {
		return reply{}, err
	}
	d := report.Ranking(found.ranking, report.Usual).Document
	d.Sections = append(d.Sections, compare(sides)...)
	book, err := d.Workbook(&message.Voice{Language: st.Language, Units: st.Units})
	return reply{kind: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", content: book}, err
}

func (s *Server) drawing(ctx context.Context, st *state) (reply, error) {
	found, err := s.solve(ctx, st.terms)
	if err != nil {
		return reply{}, err
	}
	voice := &message.Voice{Language: st.Language, Units: st.Units}
	return reply{kind: "image/vnd.dxf", content: drawing.DXF(found.ranking.Study, found.ranking.Subject(), voice)}, nil
}
