package page_test

import (
	"cmp"
	"html/template"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

func TestPartsSuitAStrictPolicy(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	site := models.NewSite(3, 4, 2)
	site.River.Curve = []models.CurvePoint{{Exceedance: 0, Flow: 9}, {Exceedance: 1, Flow: 1}}
	s, err := study.New(project.New(site), study.Settings{Method: search.Exhaustive})
	must(err)
	ranking, err := s.Rank(t.Context())
	must(err)
	tradeoff, err := s.Tradeoff(t.Context())
	must(err)

	safe := func(html template.HTML, err error) {
		t.Helper()
		must(err)
		if text := string(html); text == "" || strings.Contains(text, "style") || strings.Contains(text, "<script") {
			t.Errorf("empty, styled or scripted: %.300s", text)
		}
	}
	parts, position := page.NewParts(s, message.English), table.Section{Lead: []message.Value{message.Text("<script>ours")}}
	safe(parts.Drawings(ranking.Verdict.Option))
	safe(parts.Gauges(ranking.Verdict.Option))
	safe(parts.Table(position))
	safe(parts.Duration())
	front, options, err := parts.Front(tradeoff, ranking)
	if safe(front, err); strings.Count(string(front), "data-design=") != len(options) {
		t.Errorf("the points are not those of the %d options", len(options))
	}
	safe(parts.Calendar())
	charts, err := parts.FishByGap(tradeoff, ranking)
	must(err)
	safe(cmp.Or(charts...), nil)
}
