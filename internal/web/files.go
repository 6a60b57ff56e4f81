package web

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/read/survey"
)

// taken is what an upload turned out to be: a site file, or else a file of data.
type taken struct {
	Draft  site.Draft `json:"draft,omitzero"`
	Source string     `json:"source,omitempty"`
	Hash   digest     `json:"hash,omitempty"`
	Survey bool       `json:"survey,omitempty"` // it seems to hold fish lengths, and not flows
}

// upload takes a file's content. Its name only stands in messages.
func (s *Server) upload(w http.ResponseWriter, r *http.Request) {
	name := r.URL.Query().Get("name")
	content, err := readBody(w, r, maxUpload)
	var result taken
	switch {
	case err != nil:
	case site.Resembles(name, content):
		var file site.File
		file, err = site.Take(r.Context(), name, content)
		result = taken{Draft: file.Draft, Source: file.Source}
	default:
		result = taken{Hash: digestOf(content), Survey: isSurvey(r.Context(), content)}
		s.files.put(result.Hash, content, len(content))
	}
	if err != nil {
		fail(w, err)
		return
	}
	body, _ := json.Marshal(result) // it holds only strings
	send(w, http.StatusOK, jsonKind, body)
}

// isSurvey is a guess, which the page tells of and can undo. A run's own button takes any file as lengths.
func isSurvey(ctx context.Context, content []byte) bool {
	const largestLikely = 4 << 20 // a long record is not read twice
	if len(content) > largestLikely || !survey.Resembles(ctx, content) {
		return false
	}
	_, notFlows := flows.ReadBytes(ctx, "", content, flows.Options{})
	return notFlows != nil
}

// file gives the content that has a hash, and nil for no hash. No name from a browser ever reaches the file system.
func (s *Server) file(hash digest) ([]byte, error) {
	if content, found := s.startFiles[hash]; found || hash == "" {
		return content, nil
	}
	if content, found := s.files.get(hash); found {
		return content, nil
	}
	return nil, &refusal{
		status: http.StatusFailedDependency, Text: "a file is no longer at hand; drop it in again", Lost: hash,
	}
}

// pasted is the type Pasted of assets/server.js.
type pasted struct {
	Draft site.Draft `json:"draft"`
	Entry site.Key   `json:"entry"`
}

// bid adds the tender sheet's table to the draft, as one more option.
func (s *Server) bid(_ context.Context, st *state) (pasted, error) {
	b, values := newBuilder(st), site.ReadBid(st.Bid)
	if values == nil {
		return pasted{}, b.refuse(message.New("web.bid.unread"))
	}
	number := len(b.fields.byKey["options"].Entries) + 1
	entry := site.Key(fmt.Sprintf("options[%d]", number))
	draft := site.Draft{entry + ".name": b.voice.Say(b.entryTitle("options", number))}
	maps.Copy(draft, st.Draft)
	for key, text := range values {
		draft[entry+"."+key] = text
	}
	return pasted{Draft: draft, Entry: entry}, nil
}
