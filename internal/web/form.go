package web

import (
	"context"
	"html/template"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

// basics are enough for a first answer.
var basics = []site.Key{"plant.discharge", "channel.width", "channel.depth"}

// topics are the sections of the site file, in the order in which people come to them.
var topics = []site.Key{"options", "existing", "plant", "channel", "flows", "fish", "bypass", "economics", "structure", "search", "risk", "report"}

// topicOf also places the keys that belong to no section. The format's version has no place.
func topicOf(key site.Key) site.Key {
	switch section, _, _ := strings.Cut(string(key), "."); section {
	case "name":
		return "report"
	case "objective", "rack":
		return "economics"
	case "stops":
		return "bypass"
	case "profiles", "row_shapes":
		return "search"
	default:
		return site.Key(section)
	}
}

// quoted are the keys of a bid that are shown at once.
var quoted = []site.Key{"options.name", "options.family", "options.profile", "options.thickness", "options.bar_depth", "options.gap", "options.angle", "options.capital"}

// input is a field as the form shows it.
type input struct {
	site.Field
	Name, Hint         message.Value
	Symbol, Suffix     string // the unit, and what a bare number needs to be read in it
	Value, Placeholder string
	Options            []option
	Slider             bool
	Rows               []entry
	Add                message.Value
}

type option struct {
	Value  string
	Label  message.Value
	Chosen bool
}

// entry is one of a list: a bid or a measurement.
type entry struct {
	Key         site.Key
	Title       message.Value
	Main, Other []input
}

type topic struct {
	Key         site.Key
	Title, Note message.Value
	Inputs      []input
}

// formView is all around the answer.
type formView struct {
	Site                     string
	Languages, Units         []option
	Basics, Terms            []input
	Topics                   []topic
	FlowFile                 string
	KeepTogether             message.Value
	Decimal                  message.Value
	TooLarge                 message.Value
	MostPositions, MostBytes int
}

// frame is the type Frame of assets/server.js.
type frame struct {
	Title   string        `json:"title"`
	Header  template.HTML `json:"header"`
	Form    template.HTML `json:"form"`
	Welcome template.HTML `json:"welcome"`
}

func (s *Server) form(_ context.Context, st *state) (frame, error) {
	v := st.voice(st.terms)
	file := st.Draft[site.FileKey]
	view := formView{
		Site: st.Draft["name"], FlowFile: file, KeepTogether: message.New("web.keep_together").With("file", message.Text(file)),
		Decimal: message.New("format.decimal"), MostPositions: maxPositions,
		MostBytes: maxUpload, TooLarge: message.New("web.too_large").With("size", message.Count(maxUpload>>20)),
	}
	for _, l := range message.Languages() {
		view.Languages = append(view.Languages, option{Value: string(l), Label: languageName(l), Chosen: l == st.Language})
	}
	for _, system := range []message.System{message.SI, message.US} {
		view.Units = append(view.Units, option{Value: string(system), Label: choiceName("units", string(system)), Chosen: system == st.Units})
	}
	for _, key := range topics {
		t := topic{Key: key, Title: message.New("web.topic." + message.Code(key))}
		if key == "options" || key == "existing" || key == "risk" {
			t.Note = message.New("web.topic_note." + message.Code(key))
		}
		view.Topics = append(view.Topics, t)
	}
	view.Terms = make([]input, len(levers))
	for _, f := range st.Draft.Fields() {
		in := newInput(f, st.Draft, v)
		lever, at := slices.IndexFunc(levers, func(l lever) bool { return l.key == f.Key }), slices.Index(topics, topicOf(f.Key))
		switch {
		case slices.Contains(basics, f.Key):
			view.Basics = append(view.Basics, in)
		case lever >= 0:
			in.Slider, in.Hint = true, nil
			view.Terms[lever] = in
		case at >= 0 && f.Key != site.FileKey:
			view.Topics[at].Inputs = append(view.Topics[at].Inputs, in)
		}
	}
	for _, t := range view.Topics { // what few will need goes last
		slices.SortStableFunc(t.Inputs, func(a, b input) int { return rarity(a) - rarity(b) })
	}
	var b builder
	title := message.Value(message.New("web.title"))
	if view.Site != "" {
		title = message.New("web.title_of").With("site", message.Text(view.Site))
	}
	return frame{Title: v.Say(title), Header: b.keep(render(v, "header", view)), Form: b.keep(render(v, "form", view)), Welcome: b.keep(render(v, "welcome", view))}, b.err
}

func rarity(in input) int {
	if in.Kind == site.YAML || in.Key == "report.language" || in.Key == "report.units" {
		return 1
	}
	return 0
}

func newInput(f site.Field, d site.Draft, v *message.Voice) input {
	in := input{
		Field: f, Name: keyName(f.General()), Symbol: v.Say(f.Unit), Suffix: f.Suffix(v.Units),
		Value: f.Shown(d[f.Key], v), Placeholder: f.Shown(f.Default, v),
	}
	switch f.Kind {
	case site.Points:
		if d["flows.unit"] != "" { // the site file's own unit holds for the curve
			in.Symbol, in.Suffix, in.Value = d["flows.unit"], "", d[f.Key]
		}
		in.Hint = message.New("web.hint.points")
	case site.Monthly, site.Numbers, site.Lines:
		in.Hint = message.New("web.hint." + message.Code(f.Kind))
	case site.YAML:
		in.Hint = message.New("web.hint." + message.Code(f.Key))
	case site.Choice, site.Choices:
		in.Options = optionsOf(f, d[f.Key])
	case site.Entries:
		in.Add = message.New("web.add." + message.Code(f.Key))
		for i, fields := range f.Entries {
			e := entry{Key: fields[0].Key[:strings.IndexByte(string(fields[0].Key), ']')+1], Title: entryTitle(f.Key, i)}
			for _, inner := range fields {
				if f.Key != "options" || slices.Contains(quoted, inner.General()) {
					e.Main = append(e.Main, newInput(inner, d, v))
				} else {
					e.Other = append(e.Other, newInput(inner, d, v))
				}
			}
			in.Rows = append(in.Rows, e)
		}
	default:
	}
	return in
}

func entryTitle(list site.Key, index int) message.Value {
	return message.New("web.entry."+message.Code(list)).With("number", message.Count(index+1))
}

// optionsOf gives a single choice a first option that states nothing. Of several, the defaults are ticked until the user states others.
func optionsOf(f site.Field, stated string) []option {
	var options []option
	switch {
	case f.Kind == site.Choices && stated == "":
		stated = f.Default
	case f.Kind == site.Choices:
	case f.Key == "objective":
		options = append(options, option{Label: message.New("web.no_objective")})
	case f.Default != "":
		options = append(options, option{Label: message.New("web.default").With("value", choiceName(f.Key, f.Default))})
	case f.Needed:
		options = append(options, option{Label: message.New("web.choose")})
	default:
		options = append(options, option{Label: message.New("web.not_stated")})
	}
	chosen, names := strings.Split(stated, "\n"), f.Choices
	for _, name := range names {
		options = append(options, option{Value: name, Label: choiceName(f.Key, name), Chosen: slices.Contains(chosen, name)})
	}
	// A profile of the user's own stays in sight when its definition has gone.
	for _, name := range chosen {
		if name != "" && name != site.NoEntries && !slices.Contains(names, name) {
			options = append(options, option{Value: name, Label: message.Text(name), Chosen: true})
		}
	}
	return options
}
