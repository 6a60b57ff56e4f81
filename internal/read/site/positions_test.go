package site

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

const withPositions = "testdata/format1-positions.yaml"

func termsIn(p project.Position) string {
	return joinEach(p.Terms, " ", func(t project.Term) string { return t.Key })
}

func TestWaterTerms(t *testing.T) {
	site := mustLoad(t, contentOf(t, withPositions)).Site
	equal(t, "residual flows", site.ResidualFlows(), models.Monthly{1, 1, 1, 2, 2, 2, 2, 2, 2, 1, 1, 0.5})
	equal(t, "take share", site.Plant.TakeShare, 0.8)
	equal(t, "capital", *site.Bypass.Capital, 30000)
	equal(t, "stops", site.Stops, models.Stops{Months: [12]bool{9: true, 10: true}, Hours: 12, Days: 20})
	equal(t, "no stops", mustLoad(t, least+"stops: none").Site.Stops, models.Stops{})
}

func TestAPositionReplacesKeyByKey(t *testing.T) {
	text := contentOf(t, withPositions)
	base := mustLoad(t, text)
	alone, _, _ := strings.Cut(text, "positions:")
	equal(t, "the site beside its positions", base.Site, mustLoad(t, alone).Site)

	operator := base.Positions[0].Project
	equal(t, "its base", operator.Base == base, true)
	equal(t, "lifted stops", operator.Site.Stops, models.Stops{})
	equal(t, "a share in place of the flow", operator.Site.BypassFlow(), 0.24)
	equal(t, "a capital of 0", *operator.Site.Bypass.Capital, 0)
	equal(t, "one flow in place of twelve", operator.Site.ResidualFlows(), models.AllYear(0.7))
	equal(t, "families", operator.Space.Families, []models.Family{models.Horizontal})
	equal(t, "the site's limits", operator.Site.Fish, base.Site.Fish)
	for key, want := range map[string]bool{"bypass.share": true, "bypass.flow": false, "stops.hours": false, "plant.head": true} {
		equal(t, "stated "+key, operator.States(key), want)
	}

	authority := base.Positions[1].Project.Site
	equal(t, "the species' gap", authority.Fish.GapLimit(), 0.015)
	equal(t, "the published velocity", authority.Fish.NormalVelocityLimit(), 0.5)
	equal(t, "stops, whole", authority.Stops, models.Stops{Months: [12]bool{11: true}})
	// 95 % lies nine tenths of the way from 12 to 2 m³/s.
	equal(t, "Q95", fmt.Sprintf("%.9f", authority.ResidualFlows()[5]), "3.000000000")

	anglers := base.Positions[2].Project.Site
	equal(t, "a restated gap", anglers.Fish.GapLimit(), 0.010)
	equal(t, "a dropped velocity", anglers.Fish.MaxNormalVelocity, 0)
	equal(t, "the site's stops", anglers.Stops, base.Site.Stops)
}

func TestEachTermStandsAlone(t *testing.T) {
	base := mustLoad(t, contentOf(t, withPositions))
	authority, anglers := base.Positions[1], base.Positions[2]
	equal(t, "terms", termsIn(authority), "fish.species fish.max_approach_velocity fish.min_guidance_inclined "+
		"fish.min_guidance_angled stops plant.residual_flow clogging")
	want := *base.Site
	want.Stops = models.Stops{Months: [12]bool{11: true}}
	equal(t, "the stops alone", *authority.Terms[4].Project.Site, want)
	equal(t, "a length whose position restates the gap", anglers.Terms[0].Project.Site.Fish.MaxGap, 0.018)

	base = mustLoad(t, least+"positions: [{name: A, fish: {species: [], max_gap: 12}}]")
	equal(t, "a term that cannot stand alone", base.Positions[0].Terms[0].Project.Site, base.Site)
}

func TestAFlagOverridesTheChosenPositionAlone(t *testing.T) {
	for _, name := range []string{"authority", "Anglers"} { // one drops the gap, and the other gives it
		p, err := Load(t.Context(), withPositions, Overrides{PositionFlag: name, "fish.max_gap": "12", "plant.head": "4"})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, "the position", strings.ToLower(p.Position), strings.ToLower(name))
		equal(t, "gap and head", [2]float64{p.Site.Fish.GapLimit(), p.Site.Plant.Head}, [2]float64{0.012, 4})
	}
	p, err := Load(t.Context(), withPositions, Overrides{"fish.max_gap": "12"})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "another position's gap", p.Positions[2].Project.Site.Fish.GapLimit(), 0.010)

	_, err = Load(t.Context(), withPositions, Overrides{PositionFlag: "Agency"})
	wantProblems(t, err, `--position: there is no position "Agency"; use "Operator", "Authority", "Anglers" or "Consultant"`)
	_, err = load(t.Context(), "site.yaml", least, Overrides{PositionFlag: "A"})
	wantProblems(t, err, `--position: there is no position "A"; add it`)
}

func TestProblemsOfPositions(t *testing.T) {
	for text, want := range map[string]string{
		"{name: A, channel: {width: 3}}":          `3:23: positions[1]: "channel" is the same for all positions…clogging, fish`,
		"{name: A, plant: {head: 3}}":             `3:31: positions[1].plant: "head" is the same…residual_flow or take_share`,
		"{name: A, fish: {velocities: no}}":       `3:30: positions[1].fish: "velocities" is the same`,
		"{name: A, max_gap: 15}":                  "3:23: positions[1]: …move it under fish",
		"{name: A, fish: {max_gab: 15}}":          "3:30: positions[1].fish: …did you mean max_gap?",
		"{fish: {max_gap: 15}}":                   "3:13: positions[1].name: this is missing",
		"{name: A}, {name: a}":                    `3:31: positions[2].name: "a" is also the name of the position on line 3`,
		"{name: A, fish: {max_gap: 900}}":         "3:39: positions[1].fish.max_gap: 900 mm is not possible",
		"{name: A, fish: {species: []}}":          "3:30: positions[1].fish.species: nothing sets the gap",
		"{name: A, bypass: {share: 0, flow: 1}}":  "3:48: positions[1].bypass.flow: there is both a share and a flow",
		"{name: A, plant: {residual_flow: Q95}}":  "3:46: positions[1].plant.residual_flow: Q95 is read from the river's flows",
		"{name: A, plant: {residual_flow: Q347}}": "3:46: positions[1].plant.residual_flow: …seems to count days…Q95.1",
		"{name: A, plant: {residual_flow: Q0}}":   "3:46: positions[1].plant.residual_flow: …not possible",
		"{name: A, stops: {}}":                    "3:30: positions[1].stops: this is empty; write none",
		"{name: A, stops: [11]}":                  "3:30: positions[1].stops: this takes keys such as months…or none",
		"{name: A, stops: {hours: 12}}":           "3:23: positions[1].stops.months: there are none",
		"{name: A, stops: {months: 4, days: 31}}": "3:48: positions[1].stops.days: 31 is not possible",
	} {
		_, err := load(t.Context(), "site.yaml", least+"positions: ["+text+"]", Overrides{})
		wantProblems(t, err, "site.yaml:"+want)
	}
	many := least + "positions:\n"
	for i := range MaxPositions + 1 {
		many += fmt.Sprintf("- name: %d\n", i)
	}
	_, err := load(t.Context(), "site.yaml", many, Overrides{})
	wantProblems(t, err, "site.yaml:3:1: positions: there are more than the limit of 20")
}

func TestADraftHoldsPositions(t *testing.T) {
	d := mustTake(t, contentOf(t, withPositions))
	for key, want := range map[Key]string{
		"positions[1].stops": "none", "positions[1].bypass.months": "4\n5", "positions[2].plant.residual_flow": "Q95",
		"positions[2].stops.months": "12", "positions[3].name": "Anglers", "stops.days": "20",
	} {
		equal(t, string(key), d[key], want)
	}
	d["positions[1].stops.months"] = "3"
	_, err := d.Load(t.Context(), noFlows, nil)
	faults, _ := errors.AsType[Faults](err)
	equal(t, "faults", faults, Faults{{Key: "positions[1].stops", Text: "these are both lifted and given; keep one"}})

	// A form opens a file before it has the flows, or even the discharge.
	d = mustTake(t, "flows: {file: absent.csv}\nplant: {take_share: 0.5}\npositions: [{name: A, plant: {residual_flow: Q95}}]")
	equal(t, "a term that needs the flows", d["positions[1].plant.residual_flow"], "Q95")
}
