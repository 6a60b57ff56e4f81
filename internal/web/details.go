package web

import (
	"context"
	"errors"
	"html/template"
	"strconv"

	"github.com/fishrack/fishrack/internal/engine/front"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

// details is the type Details of assets/server.js: all that lies below the first screen.
type details struct {
	shownRack
	Fish      template.HTML `json:"fish"` // for the first screen; see fish.go
	Positions template.HTML `json:"positions"`
	Runs      template.HTML `json:"runs"`
	Front     template.HTML `json:"front"`
	Ranking   template.HTML `json:"ranking"`
	River     template.HTML `json:"river"`
	Notes     template.HTML `json:"notes"`
}

// racks are those that one side offers to look at.
type racks struct {
	ranking *study.Ranking
	chart   template.HTML
	points  []*study.Option // of the chart
	byGap   []template.HTML // the charts of the fish
	// tooMany says that the front is past its limit. All else stands without it.
	tooMany bool
}

func (s *Server) racks(ctx context.Context, r reading, b *builder) (*racks, error) {
	key := r.key + digest(strconv.Itoa(int(b.st.Side))) + digest(b.st.Language) + digest(b.st.Units)
	return s.offers.through(key, r.weight(), func() (*racks, error) {
		ranking, err := r.rank(ctx, b.st.Side, quick)
		if err != nil {
			return nil, err
		}
		found := &racks{ranking: ranking}
		t, err := ranking.FindFront(ctx)
		if errors.Is(err, front.ErrTooLarge) {
			found.tooMany = true
			return found, nil
		} else if err != nil {
			return nil, err
		}
		parts := page.NewParts(ranking.Study, b.voice)
		found.byGap, err = parts.FishByGap(t, ranking)
		if err != nil {
			return nil, err
		}
		found.chart, found.points, err = parts.Front(t, ranking)
		return found, err
	})
}

type frontView struct {
	Chart   template.HTML
	TooMany message.Value
}

type rankingView struct {
	Tables               []template.HTML
	More, Bids, Rejected []message.Value
}

type positionsView struct {
	Title    message.Value
	Bypass   message.Value
	Cautions []message.Value
	Tables   []template.HTML
}

func (s *Server) details(ctx context.Context, st *state) (details, error) {
	r, err := s.read(ctx, st.papers)
	if err != nil {
		return details{}, err
	}
	c, err := s.compare(ctx, r)
	if err != nil {
		return details{}, err
	}
	b := newBuilder(st)
	found, err := s.racks(ctx, r, b)
	if err != nil {
		return details{}, err
	}
	ranking, chart := found.ranking, frontView{Chart: found.chart}
	if found.tooMany {
		chart.TooMany = b.worded(message.New("web.front.too_large"))
	}
	fish, runs := b.fishDetails(c, found)
	return details{
		shownRack: b.showRack(found),
		Fish:      fish,
		Runs:      runs,
		Positions: fragment(b, "positions", b.positions(c)),
		Front:     fragment(b, "front", chart),
		Ranking: fragment(b, "ranking", rankingView{
			More:     b.allWorded(report.Alternative(ranking), report.Today(ranking)),
			Tables:   b.tables(ranking.Study, report.RankingTables(ranking, report.Usual)...),
			Bids:     b.allWorded(report.Bids(ranking.Study)...),
			Rejected: b.allWorded(report.Rejections(ranking, report.Usual)...),
		}),
		River: b.river(r, ranking.Study),
		Notes: fragment(b, "notes", b.allWorded(report.RankingWarnings(ranking)...)),
	}, b.err
}

// positions sets the sides beside each other, or gives the ledger where the site has no positions.
func (b *builder) positions(c *study.Comparison) positionsView {
	shown := c.Sides()[b.st.Side]
	view := positionsView{Title: message.New("web.positions")}
	if shown.Ledger != nil {
		view.Bypass = b.worded(report.Bypass(shown.Study, shown.Verdict.Option, report.Usual))
	}
	switch {
	case len(c.Positions) > 0:
		view.Tables = b.tables(shown.Study, append(report.SidesTables(c), report.TermsTable(c))...)
		view.Cautions = b.allWorded(report.CompareCautions(c)...)
	case shown.Ledger != nil:
		ledger := report.LedgerTable(shown.Ledger)
		view.Title, ledger.Title = ledger.Title, nil
		view.Tables = b.tables(shown.Study, ledger)
	}
	return view
}

func (b *builder) tables(s *study.Study, sections ...table.Section) []template.HTML {
	var tables []template.HTML
	for _, section := range sections {
		section.Notes = b.allWorded(section.Notes...)
		tables = append(tables, b.keep(page.NewParts(s, b.voice).Table(section)))
	}
	return tables
}
