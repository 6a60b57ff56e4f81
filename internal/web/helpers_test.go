package web

import (
	"bytes"
	"context"
	"encoding/json"
	"html/template"
	"io"
	"maps"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"github.com/fishrack/fishrack/internal/read/site"
)

// client talks to a server that its test has started.
type client struct {
	testing.TB
	server  *Server
	address string
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func start(t testing.TB) client {
	t.Helper()
	listener, err := Listen(0)
	must(t, err)
	c := client{TB: t, server: New(Start{}), address: "http://" + listener.Addr().String()}
	ended := make(chan error)
	go func() { ended <- c.server.Serve(t.Context(), listener) }()
	t.Cleanup(func() { must(t, <-ended) })
	return c
}

func (c client) request(ctx context.Context, method, route string, body io.Reader) *http.Request {
	r, err := http.NewRequestWithContext(ctx, method, c.address+route, body)
	must(c, err)
	return r
}

func (c client) do(r *http.Request) (*http.Response, []byte) {
	c.Helper()
	response, err := http.DefaultClient.Do(r)
	must(c, err)
	body, err := io.ReadAll(response.Body)
	must(c, err)
	must(c, response.Body.Close())
	return response, body
}

func (c client) send(route string, content []byte, status int) []byte {
	c.Helper()
	response, body := c.do(c.request(c.Context(), http.MethodPost, route, bytes.NewReader(content)))
	if response.StatusCode != status {
		c.Fatalf("%s gives %s, want %d: %s", route, response.Status, status, body)
	}
	return body
}

func (c client) post(route string, st state, status int) []byte {
	c.Helper()
	content, err := json.Marshal(st)
	must(c, err)
	return c.send(route, content, status)
}

func decode[T any](c client, body []byte) (value T) {
	c.Helper()
	must(c, json.Unmarshal(body, &value))
	return value
}

func (c client) answer(t papers) answer {
	c.Helper()
	return decode[answer](c, c.post("/answer", state{papers: t}, http.StatusOK))
}

func (c client) result(t papers) *result {
	c.Helper()
	return c.resultOf(state{papers: t})
}

func (c client) resultOf(st state) *result {
	c.Helper()
	a := decode[answer](c, c.post("/answer", st, http.StatusOK))
	if a.Result == nil {
		c.Fatalf("no result: %+v", a.Faults)
	}
	return a.Result
}

func (c client) details(st state) details {
	c.Helper()
	return decode[details](c, c.post("/details", st, http.StatusOK))
}

// seen gives the text of what a selector finds in some HTML.
func seen(t testing.TB, html template.HTML, selector string) string {
	return parse(t, html).Find(selector).Text()
}

func (c client) gauge(content string) digest {
	c.Helper()
	return decode[taken](c, c.send("/file?name=gauge.csv", []byte(content), http.StatusOK)).Hash
}

// small is a made-up site with few designs, and the given changes.
func small(changes site.Draft) papers {
	return with(papers{Draft: site.Draft{
		"plant.discharge":   "3",
		"channel.width":     "4",
		"channel.depth":     "1.5",
		"search.families":   "inclined\nhorizontal",
		"search.profiles":   "rectangular",
		"search.thickness":  "8",
		"search.bar_depth":  "60",
		"search.gap_step":   "5",
		"search.angle_step": "5",
	}}, changes)
}

func with(t papers, changes site.Draft) papers {
	t.Draft = maps.Clone(t.Draft)
	maps.Copy(t.Draft, changes)
	return t
}

func example(t testing.TB) papers {
	file, err := site.Open(t.Context(), filepath.Join("..", "..", "examples", "site.yaml"), site.Overrides{})
	must(t, err)
	return papers{Draft: file.Draft}
}

func parse[S ~string | ~[]byte](t testing.TB, html S) *goquery.Document {
	d, err := goquery.NewDocumentFromReader(strings.NewReader(strings.ReplaceAll(string(html), "\u00a0", " ")))
	must(t, err)
	return d
}

// buttons gives the keys that each button sets.
func (c client) buttons(d *goquery.Document) []site.Draft {
	return goquery.Map(d.Find("[data-sets]"), func(_ int, s *goquery.Selection) site.Draft {
		return decode[site.Draft](c, []byte(s.AttrOr("data-sets", "")))
	})
}

// twoColumns is a made-up record of two gauges.
const twoColumns = "date,upper (m3/s),lower (m3/s)\n2021-01-01,2,5\n2021-01-02,3,6\n2021-01-03,4,10\n"

// fiveEels is a made-up survey. Three of them are 60 cm or longer.
const fiveEels = "length (cm)\n45\n55\n62\n70\n81\n"
