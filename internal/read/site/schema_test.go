package site

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"

	"github.com/fishrack/fishrack/internal/message"
)

var update = flag.Bool("update", false, "write docs/site.schema.json from the table of keys")

const (
	schemaPath    = "../../../docs/site.schema.json"
	referencePath = "../../../docs/site-file.md"
)

// schema is the part of JSON Schema, draft 7, that describes a site file.
type schema struct {
	Draft       string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Default     *float64           `json:"default,omitempty"`
	Minimum     *int               `json:"minimum,omitempty"`
	Maximum     int                `json:"maximum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Enum        []string           `json:"enum,omitempty"`
	Examples    []string           `json:"examples,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	MinItems    int                `json:"minItems,omitempty"`
	MaxItems    int                `json:"maxItems,omitempty"`
	UniqueItems bool               `json:"uniqueItems,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Named       map[string]*schema `json:"patternProperties,omitempty"`
	Others      *bool              `json:"additionalProperties,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
}

// anyNumber has no default.
var anyNumber number

func ofType(types ...string) *schema { return &schema{Type: append(types, "null")} }

func anyOf(schemas ...*schema) *schema { return &schema{AnyOf: schemas} }

func arrayOf(item *schema, least, most int) *schema {
	return &schema{Type: []string{"array"}, Items: item, MinItems: least, MaxItems: most}
}

// schemaOf describes a form that is bound to the defaults.
func schemaOf(f form) *schema {
	switch f := f.(type) {
	case section:
		s := ofType("object")
		s.Properties, s.Others = map[string]*schema{}, new(false)
		for _, field := range f.fields {
			for _, name := range append([]string{field.Name}, field.Aliases...) {
				property := schemaOf(field.form)
				property.Description, s.Properties[name] = field.Doc, property
			}
		}
		if f.short != nil {
			return anyOf(s, arrayOf(schemaOf(anyNumber), 1, 0), ofType("string", "number"))
		}
		if f.noneFits {
			return anyOf(s, &schema{Enum: []string{None}})
		}
		return s
	case named:
		_, entry := f.entry("NAME")
		return &schema{Type: []string{"object", "null"}, Named: map[string]*schema{".": withoutDefaults(schemaOf(entry))}}
	case list:
		return &schema{Type: []string{"array", "null"}, Items: withoutDefaults(schemaOf(f.entry())), MaxItems: maxEntries}
	case set:
		entries := arrayOf(schemaOf(f.entry()), 0, 0)
		entries.UniqueItems = !f.repeats
		return anyOf(entries, schemaOf(f.entry()))
	case later:
		return schemaOf(f())
	case number:
		// A string is a number with a unit or a decimal comma.
		return &schema{Type: []string{"number", "string", "null"}, Minimum: new(0), Pattern: "[0-9]", Default: defaultOf(f)}
	case count:
		return &schema{Type: []string{"integer", "null"}, Minimum: new(int(f.Low))}
	case words:
		return ofType("string", "number")
	case truth:
		return ofType("boolean")
	case choice:
		names := slices.Clone(f.names)
		for _, a := range abbreviations(f.noun) {
			if slices.Contains(f.names, a.name) {
				names = append(names, a.short)
			}
		}
		if f.open != "" {
			return &schema{Type: []string{"string", "null"}, Examples: names}
		}
		return anyOf(&schema{Enum: names}, ofType())
	case month:
		return &schema{Type: []string{"integer", "string", "null"}, Minimum: new(1), Maximum: 12}
	case monthly:
		return anyOf(schemaOf(number{&f.into[0], f.Key}), arrayOf(schemaOf(anyNumber), 12, 12))
	case seasonal:
		return schemaOf(f.monthly) // Q95 is a string with a digit
	case prices:
		return schemaOf(f.monthly)
	case curve:
		return anyOf(arrayOf(arrayOf(schemaOf(anyNumber), 2, 2), 2, maxPoints), ofType())
	case byFamily:
		return anyOf(schemaOf(f.all), schemaOf(f.each))
	default:
		return &schema{Description: fmt.Sprintf("no schema for %T", f), Type: []string{"unknown"}}
	}
}

// defaultOf gives a number's default as it is typed, or nil if that is 0.
func defaultOf(f number) *float64 {
	if f.into == nil || *f.into == 0 || f.Otherwise != nil {
		return nil
	}
	return new(bare(*f.into, f.Unit))
}

// withoutDefaults is for entries, whose defaults depend on their other keys.
func withoutDefaults(s *schema) *schema {
	for _, property := range s.Properties {
		property.Default = nil
		withoutDefaults(property)
	}
	return s
}

func TestSchemaFollowsTheTableOfKeys(t *testing.T) {
	s := schemaOf(newReader("", "").keys())
	s.Draft, s.Title = "http://json-schema.org/draft-07/schema#", "fishrack site file"
	s.Properties["format"].Maximum = newestFormat
	want, err := json.MarshalIndent(s, "", "  ")
	if err != nil {
		t.Fatal(err)
	}
	// Short lists read better on one line.
	want = regexp.MustCompile(`\[[^\[\]{}]*\n *\]`).ReplaceAllFunc(append(want, '\n'), func(list []byte) []byte {
		return slices.Concat([]byte("["), bytes.Join(bytes.Fields(list[1:len(list)-1]), []byte(" ")), []byte("]"))
	})
	if *update {
		if err := os.WriteFile(schemaPath, want, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if contentOf(t, schemaPath) != string(want) {
		t.Error("the schema is out of step; run go test ./internal/read/site -run Schema -update")
	}
}

func TestSchemaAgreesWithTheReader(t *testing.T) {
	compiled, err := jsonschema.NewCompiler().Compile(schemaPath)
	if err != nil {
		t.Fatal(err)
	}
	judge := func(text string) error {
		var document any
		if err := yaml.Unmarshal([]byte(text), &document); err != nil {
			t.Fatal(err)
		}
		return compiled.Validate(document)
	}
	if err := judge(contentOf(t, "testdata/format1-gauge.yaml")); err != nil {
		t.Error(err)
	}
	for _, text := range []string{
		Template(message.SI), contentOf(t, "testdata/format1.yaml"),
		least + "fish: {max_gap: 2 cm, species: smolt}\nsearch: {families: [HB]}\nrisk: {formula: 20 %}",
		least + "positions: [{name: A, stops: none, plant: {residual_flow: 2}}, {name: B, stops: {months: [10]}}]",
		least + "options: [{name: 1, family: cable, thickness_mm: 8, bar_depth_mm: null, gap_mm: 20, angle_deg: 30}]",
	} {
		mustLoad(t, text)
		if err := judge(text); err != nil {
			t.Error(err)
		}
	}
	for _, text := range []string{
		"colour: red", "format: 2", "fish: {max_gab: 20}", "fish: {max_gap: wide}", "fish: {max_gap: -1}", "fish: {species: [pike]}",
		"clogging: [0.1, 0.2]", "bypass: {months: [13]}", "search: {thickness: [8, 8]}", "search: {families: [vertical]}",
		"positions: [{name: A, plant: {head: 3}}]", "positions: [{name: A, channel: {width: 3}}]", "stops: some",
		"profiles: {drop: {B: 1}}", "options: [{nam: a}]", "flows: {duration_curve: [[0, 1, 2], [1, 2]]}", "risk: {formula: {fence: 1}}",
	} {
		if _, err := load(t.Context(), "site.yaml", least+text, Overrides{}); err == nil || judge(least+text) == nil {
			t.Errorf("%s: the reader says %v, and the schema %v; both should refuse", text, err, judge(least+text))
		}
	}
}

// The reference has a row for each key: the key, its unit, and then its default.
func TestReferenceHasEveryKeyAndDefault(t *testing.T) {
	page := contentOf(t, referencePath)
	walk(newReader("", "").keys(), "", func(key keyPath, f field) {
		for _, alias := range f.Aliases {
			if !strings.Contains(page, "`"+alias+"`") {
				t.Errorf("the reference lacks the alias %s", alias)
			}
		}
		if term, isTerm := strings.CutPrefix(string(key), "positions[]."); isTerm && term != "name" {
			if _, rules, _ := strings.Cut(page, "\n### `positions`"); f.IsTerm && !strings.Contains(rules, "`"+term+"`") {
				t.Errorf("the reference lacks the term %s", term)
			}
			return
		}
		_, row, found := strings.Cut(page, "\n| `"+string(key)+"` |")
		if !found && !strings.Contains(page, "\n### `"+string(key)+"`\n") {
			t.Errorf("the reference lacks %s", key)
		}
		if n, ok := f.form.(number); ok && found && defaultOf(n) != nil && !strings.ContainsAny(string(key), "[N") {
			equal(t, "the default of "+string(key), strings.TrimSpace(strings.Split(row, "|")[1]), fmt.Sprint(*defaultOf(n)))
		}
	})
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z_]+(?:\\[\\])?\\.[\\w.\\[\\]]+)` \\|").FindAllStringSubmatch(page, -1) {
		if !slices.Contains(everyKey(), keyPath(row[1])) {
			t.Errorf("the reference has %s, which the reader lacks", row[1])
		}
	}
}

func TestReferenceExamplesLoad(t *testing.T) {
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(contentOf(t, referencePath), -1)
	if len(examples) == 0 {
		t.Fatal("no examples")
	}
	for _, example := range examples {
		p, err := load(t.Context(), "site.yaml", example[1], Overrides{"plant.discharge": "50", "channel.width": "16", "channel.depth": "4"})
		if err != nil || len(p.Warnings) > 0 {
			t.Errorf("%v in:\n%s", err, example[1])
		}
	}
}
