package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/site"
)

func TestTwoGaugeFilesOfOneNameGetTheirOwnAnswers(t *testing.T) {
	const (
		wet = "date,flow (m3/s)\n2021-01-01,5\n2021-01-02,6\n2021-01-03,7\n"
		dry = "date,flow (m3/s)\n2021-01-01,1\n2021-01-02,2\n2021-01-03,1\n"
	)
	under := func(c client, record string) *result {
		given := small(site.Draft{"flows.file": "gauge.csv"})
		given.Gauge = c.gauge(record)
		return c.result(given)
	}
	c := start(t)
	first, second, fresh := under(c, wet), under(c, dry), under(start(t), dry)
	if second.Verdict == first.Verdict || second.Verdict != fresh.Verdict || second.Front != fresh.Front {
		t.Errorf("after another file the verdict is %s, and by itself %s", second.Verdict, fresh.Verdict)
	}
}

func TestPositionsInTwoCurrenciesAreNotSubtracted(t *testing.T) {
	c := start(t)
	first := small(site.Draft{"plant.head": "3"})
	for currency, subtracted := range map[string]bool{"EUR": true, "CHF": false} {
		st := state{Positions: []position{
			{Name: "operator", terms: first},
			{Name: "authority", terms: with(first, site.Draft{"fish.max_gap": "15", "bypass.share": "8 %", "economics.currency": currency})},
		}}
		text := parse(t, decode[string](c, c.post("/positions", st, http.StatusOK))).Find("tbody").Text()
		if strings.Contains(text, "(+") != subtracted || !strings.Contains(text, currency) {
			t.Errorf("against %s the table has %q", currency, text)
		}
	}
}
