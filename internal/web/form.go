package web

import (
	"context"
	"html/template"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

// basics are enough for the whole cost, and all but the head for a first answer.
var basics = []site.Key{"plant.discharge", "plant.head", "channel.width", "channel.depth", "fish.species"}

// topics are the sections of the site file, in the order in which people come to them.
var topics = []site.Key{
	"options", "existing", "flows", "fish", "plant", "channel", "bypass", "economics",
	"structure", "search", "risk", "report",
}

// topicOf also places the keys that belong to no section. The format's version has no place.
func topicOf(key site.Key) site.Key {
	switch section, _, _ := strings.Cut(string(key), "."); section {
	case "name":
		return "report"
	case "objective", "rack":
		return "economics"
	case "profiles", "row_shapes":
		return "search"
	default:
		return site.Key(section)
	}
}

type topic struct {
	Key         site.Key
	Title, Note message.Value
	Inputs      []input
}

// formView is all around the answer.
type formView struct {
	Site                   string
	Languages, Units       []option
	Basics                 []input
	Terms                  termsView
	Topics                 []topic
	FlowFile               string
	KeepTogether, TooLarge message.Value
	MostBytes              int
}

// frame is the type Frame of assets/server.js.
type frame struct {
	Title    string        `json:"title"`
	Header   template.HTML `json:"header"`
	Form     template.HTML `json:"form"`
	Welcome  template.HTML `json:"welcome"`
	Contents template.HTML `json:"contents"`
}

func (s *Server) form(_ context.Context, st *state) (frame, error) {
	b := newBuilder(st)
	view := formView{
		Site: st.Draft["name"], FlowFile: st.Draft[site.FileKey], Terms: b.terms(), Topics: b.topics(),
		MostBytes: maxUpload, TooLarge: message.New("web.too_large").With("size", message.Count(maxUpload>>20)),
		KeepTogether: b.keepTogether(),
	}
	for _, l := range message.Languages() {
		choice := option{Value: string(l), Label: languageName(l), Chosen: l == st.Language}
		view.Languages = append(view.Languages, choice)
	}
	for _, system := range []message.System{message.SI, message.US} {
		name := choiceName("units", string(system))
		view.Units = append(view.Units, option{Value: string(system), Label: name, Chosen: system == st.Units})
	}
	for _, key := range basics {
		view.Basics = append(view.Basics, b.input(b.fields.byKey[key]))
	}
	title := message.New("web.title")
	if view.Site != "" {
		title = message.New("web.title_of").With("site", message.Text(view.Site))
	}
	return frame{
		Title: b.voice.Say(title), Contents: fragment(b, "contents", view),
		Header: fragment(b, "header", view), Form: fragment(b, "form", view), Welcome: fragment(b, "welcome", view),
	}, b.err
}

// keepTogether names the files that the site file needs beside it. It is nil if there are none.
func (b *builder) keepTogether() message.Value {
	var files []message.Text
	for key, name := range b.st.Draft {
		if strings.HasSuffix(string(key), ".file") && name != "" {
			files = append(files, message.Text(name))
		}
	}
	if len(files) == 0 {
		return nil
	}
	slices.Sort(files)
	return message.New("web.keep_together").With("file", message.And(slices.Compact(files)...))
}

// topics holds each field of the site that has no place above them.
func (b *builder) topics() []topic {
	list := make([]topic, len(topics))
	for i, key := range topics {
		list[i] = topic{Key: key, Title: topicName(key)}
		if key == "options" || key == "existing" || key == "risk" {
			list[i].Note = message.New("web.topic_note." + message.Code(key))
		}
	}
	for _, f := range b.fields.list {
		at := slices.Index(topics, topicOf(f.Key))
		if at >= 0 && f.Key != site.FileKey && !slices.Contains(basics, f.Key) && !amongTerms(f.Key) {
			list[at].Inputs = append(list[at].Inputs, b.input(f))
		}
	}
	for _, t := range list {
		slices.SortStableFunc(t.Inputs, func(a, b input) int { return rarity(a) - rarity(b) })
	}
	return list
}

// rarity puts what most will need first, and what few will need last.
func rarity(in input) int {
	switch {
	case in.Key == runsKey:
		return -1
	case in.Kind == site.YAML, in.Key == "report.language", in.Key == "report.units":
		return 1
	}
	return 0
}
