// Package web is the workbench: a page, and a server over the same study and the same drawings as the command.
// The server listens on a port (server.go, guard.go), or runs in the page's own worker (onefile.go, ./worker).
//
// The browser holds all that the user has entered, and sends it with each request (state.go): a site file as
// a draft, and which side's terms are in view (side.go). The server holds only caches, writes no file and opens
// none (files.go). It reads and solves the draft (solve.go), and answers with HTML from ./templates:
//
//   - the form: form.go, terms.go, input.go, slider.go and names.go
//   - the first screen, which follows a slider: answer.go and verdict.go
//   - what lies below it, and is asked for afterwards: details.go, rack.go and flows.go
//
// faults.go puts messages in a form's words, download.go writes the files, and migrate.go takes up what an
// earlier release left in a browser. The page's script is ./assets/main.js. docs/workbench.md is the manual.
package web

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
)

//go:embed assets
var assets embed.FS

// Start is what the workbench opens with.
type Start struct {
	Site     site.File
	Gauge    []byte            // the content of the site's flow file, if it names one
	Surveys  map[string][]byte // that of its files of fish lengths, by their names
	Language message.Language  // empty for the browser's
	Units    message.System
}

// Server answers the workbench's page.
type Server struct {
	opening    state
	startFiles map[digest][]byte

	files       *cache[[]byte]
	records     *cache[*flows.Record]
	memos       *cache[*study.Memo]
	comparisons *cache[*study.Comparison]
	offers      *cache[*racks]
	running     latest
}

// New makes a server that opens with the given site.
func New(start Start) *Server {
	const room = 256 << 20 // bytes
	s := &Server{
		opening: state{
			papers: papers{Draft: site.Draft{}, Surveys: map[string]digest{}},
			Source: start.Site.Source, Language: start.Language, Units: start.Units,
		},
		startFiles:  map[digest][]byte{},
		files:       newCache[[]byte](32, 2*maxUpload), // a site can name 21
		records:     newCache[*flows.Record](4, room),
		memos:       newCache[*study.Memo](2, room),
		comparisons: newCache[*study.Comparison](8, room),
		offers:      newCache[*racks](2, room),
		running:     latest{jobs: map[job]*attempt{}},
	}
	maps.Copy(s.opening.Draft, start.Site.Draft)
	for i := range positionCount(s.opening.Draft) {
		if s.opening.Draft[side(i+1).key("name")] == start.Site.Position {
			s.opening.Side = side(i + 1)
		}
	}
	hold := func(content []byte) digest {
		hash := digestOf(content)
		s.startFiles[hash] = content
		return hash
	}
	if start.Gauge != nil {
		s.opening.Gauge = hold(start.Gauge)
	}
	for name, content := range start.Surveys {
		s.opening.Surveys[name] = hold(content)
	}
	return s
}

// Listen opens a port of this machine alone. Port 0 takes a free one.
func Listen(port int) (net.Listener, error) {
	return net.ListenTCP("tcp4", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: port})
}

// Serve answers until the context ends, which also ends the work in hand. That is no error.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: guarded(s.Handler()), ReadHeaderTimeout: 10 * time.Second,
		BaseContext: func(net.Listener) context.Context { return ctx },
	}
	// Nothing is being written, so there is nothing to wait for.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// Handler answers whatever reaches it, over a port or in a worker.
func (s *Server) Handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.index)
	mux.Handle("GET /assets/{file}", http.FileServerFS(assets))
	mux.HandleFunc("GET /assets/parts.css", func(w http.ResponseWriter, _ *http.Request) {
		send(w, http.StatusOK, "text/css; charset=utf-8", []byte(page.CSS))
	})
	mux.HandleFunc("POST /file", s.upload)
	mux.Handle("POST /form", s.handle(asJSON(s.form)))
	mux.Handle("POST /answer", s.handle(asJSON(s.answer)))
	mux.Handle("POST /details", s.handle(asJSON(s.details)))
	mux.Handle("POST /rack", s.handle(asJSON(s.rack)))
	mux.Handle("POST /bid", s.handle(asJSON(s.bid)))
	mux.Handle("POST /migrate", s.handle(asJSON(s.migrate)))
	mux.Handle("POST /site.yaml", s.handle(s.siteFile))
	mux.Handle("POST /report.html", s.handle(s.report))
	mux.Handle("POST /workbook.xlsx", s.handle(s.workbook))
	mux.Handle("POST /rack.dxf", s.handle(s.drawing))
	return mux
}

// reply is the body of a response.
type reply struct {
	kind    string
	content []byte
}

// action answers what a browser holds.
type action func(context.Context, *state) (reply, error)

const jsonKind = "application/json"

func asJSON[T any](answer func(context.Context, *state) (T, error)) action {
	return func(ctx context.Context, st *state) (reply, error) {
		value, err := answer(ctx, st)
		if err != nil {
			return reply{}, err
		}
		content, err := json.Marshal(value)
		return reply{kind: jsonKind, content: content}, err
	}
}

// handle reads the state, and ends the same tab's earlier request for the same thing.
func (s *Server) handle(act action) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := readBody(w, r, maxState)
		var st *state
		if err == nil {
			st, err = parseState(body)
		}
		if err != nil {
			fail(w, err)
			return
		}
		ctx, done := s.running.begin(r.Context(), job{tab: st.Tab, route: r.Pattern}, st.Serial)
		defer done()
		if answer, err := act(ctx, st); err != nil {
			fail(w, err)
		} else {
			send(w, http.StatusOK, answer.kind, answer.content)
		}
	}
}

func readBody(w http.ResponseWriter, r *http.Request, limit int64) ([]byte, error) {
	tooLarge := &refusal{status: http.StatusRequestEntityTooLarge,
		Text: fmt.Sprintf("this is larger than the limit of %d MiB; "+
			"for a gauge file, export one station, a shorter period or daily means", limit>>20)}
	if r.ContentLength > limit {
		return nil, tooLarge
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, tooLarge
	}
	return body, err
}

// refusal is the body of any response but a success.
type refusal struct {
	status int
	Text   string `json:"error"`
	Lost   digest `json:"lost,omitempty"` // a file that the browser must send again
}

func (r *refusal) Error() string { return r.Text }

func fail(w http.ResponseWriter, err error) {
	refused, ok := errors.AsType[*refusal](err)
	if !ok {
		refused = &refusal{status: http.StatusInternalServerError, Text: err.Error()}
	}
	_, badDraft := errors.AsType[site.Faults](err)
	_, badFile := errors.AsType[*site.Error](err)
	switch {
	case badDraft, badFile:
		refused.status = http.StatusUnprocessableEntity
	case errors.Is(err, context.Canceled):
		refused.status, refused.Text = http.StatusConflict, "a newer request has replaced this one"
	}
	content, _ := json.Marshal(refused) // it holds only strings
	send(w, refused.status, jsonKind, content)
}

func send(w http.ResponseWriter, status int, kind string, content []byte) {
	w.Header().Set("Content-Type", kind)
	w.WriteHeader(status)
	_, _ = w.Write(content) // a browser that has gone needs no answer
}
