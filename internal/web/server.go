// Package web is the workbench: a local server over the same study and the same drawings as the command.
//
// The browser holds all that the user has entered, and sends it with each request. The server
// holds only caches, writes no file and opens none. docs/workbench.md describes the interface.
package web

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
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
	Gauge    []byte // the content of the site's flow file, if it names one
	Language message.Language
	Units    message.System
}

// Server answers the workbench's page.
type Server struct {
	opening    state
	startGauge []byte

	gauges   *cache[[]byte]
	records  *cache[*flows.Record]
	rankings *cache[*study.Ranking]
	fronts   *cache[*study.Tradeoff]
	running  latest
}

// New makes a server that opens with the given site.
func New(start Start) *Server {
	const mebibyte = 1 << 20
	s := &Server{
		opening:    state{terms: terms{Draft: start.Site.Draft}, Source: start.Site.Source, Language: start.Language, Units: start.Units},
		startGauge: start.Gauge,
		gauges:     newCache[[]byte](maxPositions+4, 2*maxUpload),
		records:    newCache[*flows.Record](maxPositions+4, 256*mebibyte),
		rankings:   newCache[*study.Ranking](maxPositions+8, 256*mebibyte),
		fronts:     newCache[*study.Tradeoff](2, 256*mebibyte),
		running:    latest{jobs: map[job]*attempt{}},
	}
	if s.opening.Draft == nil {
		s.opening.Draft = site.Draft{}
	}
	if start.Gauge != nil {
		s.opening.Gauge = digestOf(start.Gauge)
	}
	return s
}

// Listen opens a port of this machine alone. Port 0 takes a free one.
func Listen(port int) (net.Listener, error) {
	return net.ListenTCP("tcp4", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: port})
}

// Serve answers until the context ends, which also ends the work in hand. That is no error.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{Handler: guarded(s.Handler()), ReadHeaderTimeout: 10 * time.Second, BaseContext: func(net.Listener) context.Context { return ctx }}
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
	mux.Handle("POST /rack", s.handle(asJSON(s.rack)))
	mux.Handle("POST /positions", s.handle(asJSON(s.positions)))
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
		Text: fmt.Sprintf("this is larger than the limit of %d MiB; for a gauge file, export one station, a shorter period or daily means", limit>>20)}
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
	Gauge  digest `json:"gauge,omitempty"` // a file that the browser must send again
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
