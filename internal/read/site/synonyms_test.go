package site

import (
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/units"
)

func TestAMendNeverLeadsToAKeyOfAnotherMeaning(t *testing.T) {
	const rack = "existing: {thickness: 10, gap: 80, "
	for text, want := range map[string]string{
		"plant: {flow: 50}":                     "did you mean discharge?",
		"plant: {environmental_flow: 1}":        "did you mean residual_flow?",
		"plant: {width: 16}":                    "move it under channel",
		"plant: {eficienzy: 0.8}":               "did you mean efficiency?",
		"plant: {max_turbine_share: 1}":         "; use discharge, head",
		"plant: {min_flow: 1}":                  "; use discharge, head",
		"plant: {tariff: 90}":                   "write price under economics",
		"channel: {height: 5}":                  "; use width, depth",
		rack + "bar_width: 10}":                 "did you mean thickness?",
		rack + "width: 16}":                     "; use profile, thickness",
		rack + "bar_length: 4}":                 "; use profile, thickness",
		rack + "bar_spacing: 90}":               "; use profile, thickness", // some measure it between centres
		rack + "price: 4}":                      "; use profile, thickness",
		"economics: {steel_price: 5}":           "did you mean per_kg?",
		"economics: {concrete_price: 5}":        "; use currency, price",
		"economics: {steel: 5}":                 "did you mean per_kg?",
		"economics: {inflation_rate: 0.02}":     "; use currency, price",
		"economics: {per_kwh: 0.08}":            "; use currency, price",
		"fish: {min_gap: 10}":                   "move it under search",
		"fish: {min_normal_velocity: 0.1}":      "; use species, length",
		"fish: {width: 0.02}":                   "; use species, length",
		"fish: {maxgap: 20}":                    "did you mean max_gap?",
		"bypass: {depth: 0.5}":                  "; use share, flow",
		"bypass: {discharge: 1}":                "did you mean flow?",
		"structure: {budget: 1e6}":              "move it under economics",
		"search: {max_angle: 45}":               "; use families, profiles",
		"flow: 50":                              "did you mean flows?",
		"options: [{name: a, cost: 1, gap: 1}]": "did you mean capital?",
	} {
		if _, err := load(t.Context(), "site.yaml", text, Overrides{"plant.discharge": "50", "channel.width": "16", "channel.depth": "4"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", text, err, want)
		}
	}
}

func TestEverySynonymMeansOneKeyAndIsNoneItself(t *testing.T) {
	meant := map[keyPath]keyPath{}
	for _, home := range new(reader).everyField() {
		for _, word := range slices.Concat(home.Anywhere, home.Here) {
			beside := home.path.parent().child(word)
			if slices.Contains(everyKey(), beside) || meant[beside] != "" {
				t.Errorf("%s is a key beside %s, or means %s too", word, home.path, meant[beside])
			}
			meant[beside] = home.path
		}
	}
	equal(t, "a synonym", meant["economics.wacc"], "economics.discount_rate")
}

func TestEveryKeyHasAUnitThatCanBeRead(t *testing.T) {
	for _, home := range new(reader).everyField() {
		if _, known := bareUnits[home.Unit]; !known && home.Keys == nil {
			t.Errorf("the unit of %s has no bare form", home.path)
		}
		if _, err := units.Named(home.Meant, bareUnits[home.Unit]); home.Meant != "" && err != nil {
			t.Errorf("%s: %v", home.path, err)
		}
	}
}
