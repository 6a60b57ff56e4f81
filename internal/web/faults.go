package web

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// The product speaks of a site file: of keys, of flags and of bare numbers in SI units. This file
// turns that into what a form shows: named fields, each in its own unit.

// fault is the type Fault of assets/server.js.
type fault struct {
	Key    site.Key `json:"key"`
	Name   string   `json:"name"` // of the field or the topic
	Text   string   `json:"text"`
	Needed bool     `json:"needed"` // the field is only empty
}

// placed gives each fault to its field, or else to the entry or the topic around it.
func (b *builder) placed(faults site.Faults) []fault {
	all := []fault{}
	for _, f := range faults {
		key := f.Key
		for key != "" && b.placeName(key) == nil {
			key = key[:max(0, strings.LastIndexAny(string(key), ".["))]
		}
		needed := strings.TrimSpace(b.st.Draft[key]) == "" && strings.HasPrefix(f.Text, "this is missing")
		text := b.inFormWords(b.inReadersUnits(f.Text))
		switch {
		case needed:
			text = b.voice.Say(message.New("web.needed"))
		case f.Bounds != nil && b.fields.byKey[key].Kind != site.YAML:
			text = b.voice.Say(outOfBounds(f))
		case key != f.Key:
			text = strings.TrimLeft(string(f.Key[len(key):]), ".") + ": " + text
		}
		all = append(all, fault{Key: key, Name: b.voice.Say(b.placeName(key)), Text: text, Needed: needed})
	}
	return all
}

// placeName names a field, an entry or a topic so that it can be found. It is nil for any other key.
func (b *builder) placeName(key site.Key) message.Value {
	list, _, inEntry := strings.Cut(string(key), "[")
	entry, _, _ := strings.Cut(string(key), "]")
	number, _ := strconv.Atoi(strings.TrimPrefix(entry, list+"["))
	f, isField := b.fields.byKey[key]
	switch {
	case inEntry && isField:
		return report.About(b.entryTitle(site.Key(list), number), keyName(f.General()))
	case inEntry && string(key) == entry+"]" && b.fields.byKey[site.Key(list)].Kind == site.Entries:
		return b.entryTitle(site.Key(list), number)
	case slices.Contains(topics, key):
		return topicName(key)
	case isField && topicOf(key) == "existing":
		return report.About(topicName("existing"), keyName(key))
	case isField:
		return keyName(key)
	}
	return nil
}

// outOfBounds rounds the bounds inwards, so that each is accepted as it is shown.
func outOfBounds(f site.Fault) message.Value {
	const digits = 4
	r := f.Bounds
	value := r.Unit.Brief(r.Value, 9)
	low, high := r.Unit.Brief(r.Low, digits).Up().Typable(), r.Unit.Brief(r.High, digits).Down().Typable()
	text := message.New("web.out_of_bounds").With("value", value).With("low", low).With("high", high)
	if r.NotLow {
		text = message.New("web.out_of_open_bounds").With("value", value).With("low", low).With("high", high)
	}
	// 0.85 in a field of per cent is most likely 85 %.
	if meant := 100 * r.Value; r.Unit == message.Share && r.Low < meant && meant <= r.High {
		return message.Sentences(text, message.New("web.meant").With("value", r.Unit.Brief(meant, 9)))
	}
	return text
}

var (
	siQuantity = regexp.MustCompile(`(\d[\d.]*(?:e[-+]\d+)?) (mm|m³/s|m/s|MPa|m)\b`)
	siUnits    = map[string]message.Unit{
		"mm": message.Size, "m": message.Length, "m³/s": message.Flow, "m/s": message.Velocity, "MPa": message.Stress,
	}
)

// inReadersUnits converts the quantities that a fault quotes.
func (b *builder) inReadersUnits(text string) string {
	if b.voice.Units == message.SI {
		return text
	}
	return siQuantity.ReplaceAllStringFunc(text, func(quantity string) string {
		number, symbol, _ := strings.Cut(quantity, " ")
		value, err := strconv.ParseFloat(number, 64)
		if err != nil {
			return quantity
		}
		unit := siUnits[symbol]
		return b.voice.Say(unit.Brief(unit.Restore(value, message.SI), 4).Typable())
	})
}

var (
	// flagAside offers a flag beside a key, in any of the languages.
	flagAside = regexp.MustCompile(`,? \(?(?:or|ou|oder) (?:give )?--[\w-]+[,)]?`)
	// keyWord may be a key: it has a point or an underscore between letters, as no word has.
	keyWord = regexp.MustCompile(`[A-Za-z]+(?:\[\d+\])?(?:[._][a-z]+(?:\[\d+\])?)+`)
)

// inFormWords names each key by its field. A key that stands without its section is looked for in all.
func (b *builder) inFormWords(text string) string {
	return keyWord.ReplaceAllStringFunc(flagAside.ReplaceAllString(text, ""), func(word string) string {
		name := b.placeName(site.Key(word))
		if name == nil && (strings.Contains(word, "_") || strings.HasPrefix(word, "lengths.")) {
			name = b.nameByEnding("." + word)
		}
		if name == nil {
			return word
		}
		return b.voice.Say(message.New("web.field").With("name", name))
	})
}

func (b *builder) nameByEnding(ending string) message.Value {
	var first site.Key // by the alphabet, so that the words are always the same
	for key := range b.fields.byKey {
		if strings.HasSuffix(string(key), ending) && (first == "" || key < first) {
			first = key
		}
	}
	if first == "" {
		return nil
	}
	return keyName(b.fields.byKey[first].General())
}

// worded gives a sentence of the product's as the form's reader needs it. Nil stays nil.
func (b *builder) worded(value message.Value) message.Value {
	if value == nil {
		return nil
	}
	return message.Text(b.inFormWords(b.voice.Say(value)))
}

// cautions gives those of a verdict.
func (b *builder) cautions(r *study.Ranking) []message.Value {
	var all []message.Value
	for _, caution := range report.Cautions(r) {
		all = append(all, b.worded(caution))
	}
	return all
}

// allWorded leaves out what is nil.
func (b *builder) allWorded(values ...message.Value) []message.Value {
	var all []message.Value
	for _, value := range values {
		if value != nil {
			all = append(all, b.worded(value))
		}
	}
	return all
}
