package web

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
)

const (
	bypassKey    site.Key = "bypass.flow"
	stopsKey     site.Key = "stops"
	residualKey  site.Key = "plant.residual_flow"
	gapKey       site.Key = "fish.max_gap"
	velocityKey  site.Key = "fish.max_normal_velocity"
	thicknessKey site.Key = "search.thickness"
)

// The terms that are always in sight, in the order of their usual price, and those under a heading of their own.
var (
	mainTerms    = []site.Key{bypassKey, "bypass.months", stopsKey, residualKey, gapKey, velocityKey}
	rackTerms    = []site.Key{"fish.min_guidance_inclined", "fish.min_guidance_angled"}
	furtherTerms = []site.Key{"economics.budget", "clogging", "economics.price"}
)

// amongTerms reports whether one of the site's keys has its field among the terms, and so none in a topic.
func amongTerms(key site.Key) bool {
	return topicOf(key) == stopsKey || slices.Contains(slices.Concat(mainTerms, rackTerms, furtherTerms), key)
}

// termsView is the terms of the side in view.
type termsView struct {
	Tabs                []tab
	Side                side
	Name                *input   // of the position; nil for the site's own side
	Entry               site.Key // likewise empty
	NewName, PriceName  message.Value
	Full                bool // there is no room for another position
	Main, Rack, Further []term
	Thinnest            []option
}

type tab struct {
	Side  side
	Label message.Value
}

// term is one row: a field, or the three of the stops.
type term struct {
	Key     site.Key // as the site has it, which is also that of its price
	Input   input
	Stops   []input // the hours and the days, where Input is the months
	Whole   site.Key
	Line    message.Value // that explains it
	Restore *button       // the site's own value
}

func (b *builder) terms() termsView {
	shown, count := b.st.Side, positionCount(b.st.Draft)
	view := termsView{
		Side: shown, Tabs: []tab{{own, message.New("compare.base")}}, Full: count >= site.MaxPositions,
		Main: b.termRows(mainTerms), Rack: b.termRows(rackTerms), Further: b.termRows(furtherTerms),
		PriceName: message.New("web.terms.price").With("unit", message.Money),
		Thinnest:  b.thinnestBars(), NewName: message.Text(b.newPositionName()),
	}
	for i := range count {
		view.Tabs = append(view.Tabs, tab{side(i + 1), b.entryTitle(positionsKey, i+1)})
	}
	for i, t := range view.Rack {
		view.Rack[i].Line = message.New("web.explain." + message.Code(t.Key))
	}
	for _, f := range b.fields.position(shown) {
		switch key := termOf(f.Key); {
		case key == "name":
			view.Name, view.Entry = new(b.input(f)), shown.entry()
		case !amongTerms(key):
			view.Further = append(view.Further, b.term(key))
		}
	}
	return view
}

func (b *builder) newPositionName() string {
	for number := positionCount(b.st.Draft) + 1; ; number++ {
		name := b.voice.Say(message.New("web.entry.positions").With("number", message.Count(number)))
		if freeName(b.st.Draft, name) == name {
			return name
		}
	}
}

func (b *builder) termRows(keys []site.Key) []term {
	rows := make([]term, len(keys))
	for i, key := range keys {
		rows[i] = b.term(key)
	}
	return rows
}

func (b *builder) term(key site.Key) term {
	t, keys := term{Key: key}, []site.Key{key}
	switch key {
	case stopsKey:
		keys = append(keys, "stops.months", "stops.hours", "stops.days")
		t.Whole = b.st.Side.key(stopsKey)
		t.Input, t.Stops = b.stopsInput(keys[1]), []input{b.stopsInput(keys[2]), b.stopsInput(keys[3])}
		t.Input.Name = keyName(stopsKey)
		t.Stops[0].Symbol, t.Stops[0].Placeholder = b.voice.Say(message.New("web.stops.hours")), "24"
		t.Stops[1].Symbol = b.voice.Say(message.New("web.stops.days"))
		t.Stops[1].Placeholder = b.voice.Say(message.New("web.stops.all"))
	case bypassKey:
		keys = append(keys, "bypass.share")
		fallthrough
	default:
		t.Input = b.input(b.field(key))
		t.Input.Hint = nil
		t.Input.Slider = slices.ContainsFunc(levers, func(l lever) bool { return l.key == key })
	}
	if b.st.Side != own && b.field(keys[len(keys)-1]).Key != keys[len(keys)-1] {
		t.Restore = &button{Label: message.New("web.terms.restore"), Sets: site.Draft{}}
		for _, k := range keys {
			t.Restore.Sets[b.st.Side.key(k)] = ""
		}
	}
	return t
}

// stopsInput starts a position's stops from the site's, since a position replaces them whole.
func (b *builder) stopsInput(key site.Key) input {
	f, d := b.field(key), b.st.Draft
	text := d[f.Key]
	if d[b.st.Side.key("stops.months")] == "" && d[b.st.Side.key(stopsKey)] == "" {
		text = d[key]
	}
	return b.inputOf(f, text, f.Default)
}

// thinnestBars offers each size as the thinnest: its value is the list of sizes from it up.
func (b *builder) thinnestBars() []option {
	f := b.field(thicknessKey)
	stated := f.Values(cmp.Or(b.st.Draft[thicknessKey], f.Default))
	if len(stated) == 0 {
		return nil
	}
	thinnest := slices.Min(stated)
	thinner := slices.DeleteFunc(f.Values(f.Default), func(size float64) bool { return size >= thinnest })
	sizes := slices.Concat(thinner, stated)
	slices.Sort(sizes)
	var options []option
	for i, size := range sizes {
		var texts []string
		for _, thicker := range sizes[i:] {
			texts = append(texts, f.Written(thicker)+" mm")
		}
		list := strings.Join(texts, "; ")
		options = append(options, option{Value: list, Label: f.Unit.Exact(size), Chosen: size == thinnest})
	}
	return options
}

// prices gives what each term that differs does to the whole cost, by the key of its row.
func (b *builder) prices(s *study.Side) map[site.Key]string {
	prices := map[site.Key]string{}
	for _, t := range s.Terms {
		price := message.Value(money(t.Change).Signed().Bare())
		switch {
		case t.Unmet:
			price = message.New("compare.unmet")
		case math.IsNaN(t.Change):
			price = message.New("ledger.not_priced")
		}
		prices[site.Key(t.Key)] = b.voice.Say(price)
	}
	if len(s.Terms) > 1 && math.Abs(s.Together) > 0 {
		prices["together"] = b.voice.Say(money(s.Together).Signed().Bare())
	}
	if share, stated := prices["bypass.share"]; stated {
		prices[bypassKey] = share
	}
	return prices
}

// inForce gives what holds for each key that the user has left out, in the units that are shown.
// Some of it follows from other keys, as the gap does from the species.
func (b *builder) inForce(r *study.Ranking) site.Draft {
	holds := site.Draft{}
	for _, f := range b.fields.position(b.st.Side) {
		if key := termOf(f.Key); key != "name" && topicOf(key) != stopsKey {
			holds[f.Key] = f.Shown(b.inherited(f), b.voice)
		}
	}
	number := func(key site.Key, value float64) {
		f := b.field(key)
		holds[f.Key] = f.Shown(f.Written(value), b.voice)
	}
	for _, in := range r.Inputs {
		f := b.field(site.Key(in.Key))
		if in.Origin == study.Given || f.Kind != site.Number || topicOf(site.Key(in.Key)) == stopsKey {
			continue
		}
		if figure, ok := in.Value.(message.Figure); ok {
			number(termOf(f.Key), figure.Value)
		} else {
			holds[f.Key] = strings.TrimSpace(b.voice.Say(in.Value))
		}
	}
	number(gapKey, r.Site.Fish.GapLimit())
	number(velocityKey, r.Site.Fish.NormalVelocityLimit())
	number(bypassKey, r.Bypass.Flow)
	number("bypass.share", r.Bypass.Share)
	number("plant.take_share", cmp.Or(r.Site.Plant.TakeShare, 1))
	if r.Site.Economics.Budget == 0 {
		holds[b.field("economics.budget").Key] = b.voice.Say(message.New("web.no_limit"))
	}
	return holds
}
