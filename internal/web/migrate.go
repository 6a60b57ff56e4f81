package web

import (
	"cmp"
	"context"
	"html/template"
	"maps"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

// pinned is a position as the release dcc3203 kept it in a browser: a copy of the whole site.
type pinned struct {
	papers
	Name string `json:"name"`
}

// migration is the type Migration of assets/server.js.
type migration struct {
	Draft site.Draft    `json:"draft"`
	Told  template.HTML `json:"told"`
}

// migrated tells what became of one position.
type migrated struct {
	Name     string
	Differed []message.Value // in the site itself, or in a limit that no term can lift
}

// migrate turns pinned sites into positions on the present site, and says what that leaves behind.
func (s *Server) migrate(ctx context.Context, st *state) (migration, error) {
	draft := site.Draft{}
	maps.Copy(draft, st.Draft)
	var told []migrated
	for _, p := range st.Pinned {
		at := side(positionCount(draft) + 1)
		draft[at.key("name")] = freeName(draft, p.Name)
		terms := termsOf(fieldsOf(draft).position(at))
		stated, unlifted := s.restated(ctx, st.Draft, p.Draft, terms)
		for term, text := range stated {
			draft[at.key(term)] = text
		}
		leftBehind := func(key site.Key) bool { return !slices.Contains(terms, key) || slices.Contains(unlifted, key) }
		told = append(told, migrated{Name: draft[at.key("name")], Differed: differences(st, p.papers, leftBehind)})
	}
	b := newBuilder(st)
	return migration{Draft: draft, Told: fragment(b, "migration", told)}, b.err
}

// freeName tells apart names that differ only in their case, which a site file takes for one.
func freeName(d site.Draft, name string) string {
	for i := range positionCount(d) {
		if strings.EqualFold(d[side(i+1).key("name")], name) {
			return freeName(d, name+"'")
		}
	}
	return name
}

func termsOf(position []site.Field) []site.Key {
	var terms []site.Key
	for _, f := range position[1:] { // after its name
		terms = append(terms, termOf(f.Key))
	}
	return terms
}

// restated gives the terms that make the present site hold what the pinned one did. A term that the pinned
// site left out gets the value that then held; unlifted are those that had none, such as a budget.
func (s *Server) restated(
	ctx context.Context, now, then site.Draft, terms []site.Key,
) (stated site.Draft, unlifted []site.Key) {
	stated = site.Draft{}
	fields := fieldsOf(then)
	// A position's fish drop the site's limits, and bring their own.
	otherFish := then["fish.species"] != now["fish.species"] ||
		then["fish.length"] != "" && then["fish.length"] != now["fish.length"]
	for _, term := range terms {
		f := fields.byKey[term]
		dropped := otherFish && (term == gapKey || term == velocityKey)
		switch {
		case then[term] == now[term] && !dropped:
		case then[term] != "":
			stated[term] = then[term]
		case dropped, then[f.Rival] != "":
		case term == "bypass.flow":
			stated[f.Rival] = fields.byKey[f.Rival].Default
		default:
			if text := cmp.Or(s.heldLimit(ctx, then, f), f.Default); text != "" {
				stated[term] = text
			} else {
				unlifted = append(unlifted, term)
			}
		}
	}
	return stated, unlifted
}

// heldLimit gives the gap or the velocity that a draft's fish set, and nothing for any other field.
func (s *Server) heldLimit(ctx context.Context, d site.Draft, f site.Field) string {
	if f.Key != gapKey && f.Key != velocityKey {
		return ""
	}
	fish := site.Draft{
		"plant.discharge": "1", "channel.width": "2", "channel.depth": "1", // any sound site
		"fish.species": d["fish.species"], "fish.length": d["fish.length"],
	}
	r, err := s.read(ctx, papers{Draft: fish})
	switch {
	case err != nil:
		return ""
	case f.Key == gapKey:
		return f.Written(r.project.Site.Fish.GapLimit())
	}
	return f.Written(r.project.Site.Fish.NormalVelocityLimit())
}

// differences words each key that is wanted, and that a pinned site has otherwise than the present one.
func differences(now *state, then papers, wanted func(site.Key) bool) []message.Value {
	both := site.Draft{}
	maps.Copy(both, now.Draft)
	maps.Copy(both, then.Draft)
	earlier := *now
	earlier.Draft = both
	b := newBuilder(&earlier)
	var list []message.Value
	for _, key := range slices.Sorted(maps.Keys(both)) {
		if then.Draft[key] != now.Draft[key] && wanted(key) {
			list = append(list, message.New("web.migration.differed").With("name", b.placeName(key)).
				With("then", b.valueOf(key, then.Draft)).With("now", b.valueOf(key, now.Draft)))
		}
	}
	if file := then.Draft[site.FileKey]; file == now.Draft[site.FileKey] && then.Gauge != now.Gauge {
		list = append(list, message.New("web.migration.other_file").With("file", message.Text(file)))
	}
	return list
}

// valueOf words a key's text in a draft, with its unit.
func (b *builder) valueOf(key site.Key, d site.Draft) message.Value {
	f := b.fields.byKey[key]
	text := strings.TrimSpace(f.Shown(d[key], b.voice))
	if text == "" {
		return message.New("web.not_stated")
	}
	if f.Kind == site.Choice || f.Kind == site.Choices {
		var names []message.Value
		for choice := range strings.SplitSeq(text, "\n") {
			names = append(names, choiceName(key, choice))
		}
		return message.Commas(names...)
	}
	text = strings.ReplaceAll(text, "\n", " / ")
	last, symbol := text[len(text)-1], b.voice.Say(f.Unit)
	if symbol == "" || last < '0' || last > '9' {
		return message.Text(text)
	}
	return message.Text(text + message.Glue + symbol)
}
