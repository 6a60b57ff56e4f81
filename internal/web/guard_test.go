package web

import (
	"bytes"
	"context"
	"encoding/json"
	"html/template"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/fishrack/fishrack/internal/read/site"
)

var posts = []string{
	"/form",
	"/answer",
	"/details",
	"/rack",
	"/migrate",
	"/site.yaml",
	"/report.html",
	"/workbook.xlsx",
	"/rack.dxf",
}

func TestItAnswersOnlyThisMachineByItsOwnName(t *testing.T) {
	c := start(t)
	port, local := strings.CutPrefix(c.address, "http://127.0.0.1")
	if !local {
		t.Fatalf("it listens at %s", c.address)
	}
	for name, want := range map[string]int{"127.0.0.1": 200, "localhost": 200, "other.example": 403, "127.0.0.1.other.example": 403, "localhost.other.example": 403} {
		r := c.request(t.Context(), http.MethodGet, "/", nil)
		r.Host = name + port // only the header: the request goes to the test's server
		response, _ := c.do(r)
		policy := response.Header.Get("Content-Security-Policy")
		if response.StatusCode != want || !strings.HasPrefix(policy, "default-src 'none';") ||
			strings.Contains(policy, "unsafe") {
			t.Errorf("Host %s gives %s under the policy %q", name, response.Status, policy)
		}
	}
}

func TestPostsFromOtherOriginsAreForbidden(t *testing.T) {
	c := start(t)
	body, _ := json.Marshal(state{papers: small(nil)})
	for _, route := range append(posts, "/file") {
		for _, from := range []struct {
			header, value string
			want          int
		}{
			{"Origin", c.address, 200}, {"Origin", "http://other.example", 403}, {"Origin", "null", 403},
			{"Origin", "http://127.0.0.1", 403}, {"Sec-Fetch-Site", "cross-site", 403}, {"Sec-Fetch-Site", "same-site", 403},
		} {
			r := c.request(t.Context(), http.MethodPost, route, bytes.NewReader(body))
			r.Header.Set(from.header, from.value)
			if response, _ := c.do(r); response.StatusCode != from.want {
				t.Errorf("%s with %s: %s gives %s", route, from.header, from.value, response.Status)
			}
		}
	}
}

func TestNoFileIsReadOrWritten(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "gauge.csv")
	must(t, os.WriteFile(path, []byte(twoColumns), 0o600))
	lengths := filepath.Join(folder, "eels.csv")
	must(t, os.WriteFile(lengths, []byte(fiveEels), 0o600))
	t.Chdir(folder)
	t.Setenv("TMPDIR", folder)
	c := start(t)
	for _, name := range []string{path, "gauge.csv"} {
		text := "plant: {discharge: 3}\nchannel: {width: 4, depth: 1.5}\nflows: {column: 2, file: '" + name + "'}"
		dropped := decode[taken](c, c.send("/file?name=site.yaml", []byte(text), http.StatusOK))
		a := c.answer(papers{Draft: dropped.Draft})
		if a.Result != nil || a.River != "" || !strings.Contains(string(a.Question), "Drop that file in") {
			t.Errorf("for %s: %+v", name, a)
		}
		c.post("/report.html", state{papers: papers{Draft: dropped.Draft}}, http.StatusUnprocessableEntity)
		c.post("/answer", state{papers: papers{Draft: dropped.Draft, Gauge: digest(name)}}, http.StatusFailedDependency)
	}
	for _, name := range []string{lengths, "eels.csv"} {
		given := small(site.Draft{"fish.runs[1].species": "silver-eel", "fish.runs[1].lengths.file": name})
		a := c.answer(given)
		if a.Result != nil || len(a.Faults) != 1 || a.Faults[0].Key != "fish.runs[1].lengths.file" {
			t.Errorf("for %s: %+v", name, a)
		}
		given.Surveys = map[string]digest{name: digest(name)}
		c.post("/answer", state{papers: given}, http.StatusFailedDependency)
	}
	given := small(site.Draft{"flows.file": "other.csv", "flows.column": "2"})
	given.Gauge = c.gauge(twoColumns)
	for _, route := range posts {
		c.post(route, state{papers: given}, http.StatusOK)
	}
	if files, _ := os.ReadDir(folder); len(files) != 2 {
		t.Errorf("the folder holds %v", files)
	}
}

type spaces struct{}

func (spaces) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = ' '
	}
	return len(p), nil
}

func TestWhatIsSentHasLimits(t *testing.T) {
	c := start(t)
	for route, limit := range map[string]int64{"/file?name=gauge.csv": maxUpload, "/answer": maxState} {
		r := c.request(t.Context(), http.MethodPost, route, io.LimitReader(spaces{}, limit+1))
		r.ContentLength = limit + 1
		r.Header.Set("Expect", "100-continue")
		response, body := c.do(r)
		if response.StatusCode != http.StatusRequestEntityTooLarge || !bytes.Contains(body, []byte("MiB")) {
			t.Errorf("%s gives %s: %s", route, response.Status, body)
		}
	}
	unannounced := c.request(t.Context(), http.MethodPost, "/answer", io.LimitReader(spaces{}, maxState+1))
	if response, _ := c.do(unannounced); response.StatusCode != http.StatusRequestEntityTooLarge {
		t.Errorf("a body of no stated length gives %s", response.Status)
	}
	c.send("/file?name=site.yaml", bytes.Repeat([]byte("# \n"), 1<<19), http.StatusUnprocessableEntity)
	c.send("/answer", []byte(`{"draft": {"name": 3}}`), http.StatusBadRequest)
	c.post("/answer", state{Language: "xx"}, http.StatusBadRequest)
	c.post("/answer", state{Side: 1}, http.StatusBadRequest)
}

func TestUsersTextStaysText(t *testing.T) {
	const text = `="'></textarea></option><mark>x</mark>`
	c := start(t)
	given := small(site.Draft{
		"name":                 text,
		"economics.currency":   text,
		"flows.file":           text,
		"profiles":             `"<mark>": {like: rectangular}`,
		"search.profiles":      "<mark>",
		"options[1].name":      text,
		"options[1].family":    "inclined",
		"options[1].thickness": "8",
		"options[1].bar_depth": "60",
		"options[1].gap":       "20",
		"options[1].angle":     "25",
	})
	given.Gauge = c.gauge(strings.Replace(twoColumns, "upper", "<mark>", 1))
	question := c.answer(given).Question
	given.Draft["flows.column"] = "2"
	given.Draft["positions[1].name"], given.Draft["plant.head"] = text, "3"
	st := state{papers: given, Side: 1}
	r, d, f := c.resultOf(st), c.details(st), decode[frame](c, c.post("/form", st, http.StatusOK))
	told := decode[migration](
		c,
		c.post("/migrate", state{Pinned: []pinned{{papers: given, Name: text}}}, http.StatusOK),
	).Told
	for i, html := range []template.HTML{
		question, r.Verdict, r.Ledger, d.River, d.Rack, d.Checks, d.Front, d.Ranking, d.Positions,
		f.Header, f.Form, told, template.HTML(c.post("/report.html", st, http.StatusOK)),
	} {
		if d := parse(t, html); d.Find("mark").Length() > 0 || !strings.Contains(d.Text(), "<mark>") {
			t.Errorf("part %d has the text as markup, or not at all: %.2000s", i, html)
		}
	}
	book, err := excelize.OpenReader(bytes.NewReader(c.post("/workbook.xlsx", st, http.StatusOK)))
	must(t, err)
	heading, _ := book.GetCellValue("positions", "A3")
	if formula, _ := book.GetCellFormula("positions", "A3"); heading != text || formula != "" {
		t.Errorf("the workbook has %q, with the formula %q", heading, formula)
	}
}

func TestANewerRequestEndsTheOneThatItReplaces(t *testing.T) {
	c := start(t)
	heavy := with(example(t), site.Draft{"search.gap_step": "0.01", "search.angle_step": "0.01"})
	body, _ := json.Marshal(state{papers: heavy, Tab: "one", Serial: 2})
	status := make(chan int, 1)
	go func() {
		defer close(status)
		response, err := http.DefaultClient.Do(
			c.request(context.Background(), http.MethodPost, "/answer", bytes.NewReader(body)),
		)
		if err == nil {
			status <- response.StatusCode
			_ = response.Body.Close()
		}
	}()
	inHand := func() int {
		c.server.running.mutex.Lock()
		defer c.server.running.mutex.Unlock()
		return len(c.server.running.jobs)
	}
	for inHand() == 0 && len(status) == 0 {
		runtime.Gosched()
	}
	c.post("/answer", state{papers: small(nil), Tab: "one", Serial: 1}, http.StatusConflict) // it was overtaken
	c.post("/answer", state{papers: small(nil), Tab: "two", Serial: 3}, http.StatusOK)
	if len(status) > 0 {
		t.Fatalf("an older request, or another tab's, ended it with %d", <-status)
	}
	c.post("/answer", state{papers: small(nil), Tab: "one", Serial: 3}, http.StatusOK)
	if got := <-status; got != http.StatusConflict {
		t.Errorf("the replaced request gives %d", got)
	}
}
