package main

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

type passage struct {
	Species      string
	From         float64  `json:"stopped_from_mm"`
	Share        *float64 `json:"share_stopped"`
	WithBypass   float64  `json:"season_with_bypass"`
	WithStops    float64  `json:"season_with_stops"`
	Extrapolated bool
}

func (p passage) equals(other passage) bool {
	shares := p.Share == other.Share || p.Share != nil && other.Share != nil && closeTo(*p.Share, *other.Share, 1e-9)
	return shares && p.Species == other.Species && p.Extrapolated == other.Extrapolated && closeTo(p.From, other.From, 1e-9) &&
		closeTo(p.WithBypass, other.WithBypass, 1e-9) && closeTo(p.WithStops, other.WithStops, 1e-9)
}

type withFish struct{ Fish []passage }

type fishVerdict struct {
	Name    string
	Verdict struct {
		Option   withFish
		Text     string
		Cautions []string
	}
}

func TestBruteForceFish(t *testing.T) {
	for _, name := range []string{"curve", "record"} {
		var answers map[string]withFish
		site := dealCase(name)
		must(t, json.Unmarshal([]byte(read(t, strings.TrimSuffix(site, "yaml")+"json")), &answers))
		got := decoded[struct {
			Base      fishVerdict
			Positions []fishVerdict
		}](t, exitDone, "compare", "--site", site)
		for _, side := range append(got.Positions, got.Base) {
			want := answers[side.Name].Fish
			if len(want) != 3 || !slices.EqualFunc(side.Verdict.Option.Fish, want, passage.equals) {
				t.Errorf("%s, %s: got %+v, want %+v", name, side.Name, side.Verdict.Option.Fish, want)
			}
			shut := slices.ContainsFunc(side.Verdict.Cautions, func(caution string) bool {
				return strings.Contains(caution, "shut for 60 % of the season of silver eels")
			})
			if shut != (side.Name == "Operator") {
				t.Errorf("%s, %s has the cautions %q", name, side.Name, side.Verdict.Cautions)
			}
		}
	}
}

// fishSite is made up, and quick to search.
const fishSite = "plant: {discharge: 3, head: 4}\nchannel: {width: 4, depth: 2}\n" +
	"search: {families: [horizontal], angle_step: 15, thickness: [8], bar_depth: [60]}\n"

func TestTheVerdictNamesTheFishThatSetsTheGap(t *testing.T) {
	for fish, says := range map[string]string{
		"species: [smolt, silver-eel]":                     "The gap limit is for silver eels.",
		"species: [smolt]":                                 "The gap limit is for smolts.",
		"species: [trout, silver-eel], length: 0.15":       "The gap limit is for trout of 15 cm.",
		"length: 0.18":                                     "The gap limit is for fish of 18 cm.",
		"species: [silver-eel, silver-eel-50cm]":           "The rack stops silver eels from 50 cm: ",
		"max_gap: 10":                                      "searched. The rack stops silver eels from 40 cm (extrapolated): ",
		"max_gap: 10, runs: [{species: smolt, months: 4}]": "stops smolts from 10 cm and silver eels from 40 cm",
	} {
		site := write(t, t.TempDir(), "site.yaml", fishSite+"fish: {"+fish+"}")
		if text := decoded[fishVerdict](t, exitDone, "--site", site).Verdict.Text; !strings.Contains(text, says) {
			t.Errorf("%s: %q lacks %q", fish, text, says)
		}
	}
}

func TestGivenRacksStopFishByTheirOpening(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "eels.csv", "Anguilles (inventées)\nTaille (cm);Effectif\n45,5;1\n59,5;2\n80;1\n")
	site := write(t, dir, "site.yaml", fishSite+`
fish: {species: [smolt], runs: [{species: silver-eel, lengths: eels.csv}]}
existing: {thickness: 10, gap: 25}
options:
  - {name: Staggered, family: streamwise, profile: hydrodynamic, thickness: 10, bar_depth: 50, gap: 20, angle: 45}
`)
	got := decoded[struct {
		Existing withFish
		Options  []withFish
		Warnings []string
	}](t, exitDone, "check", "--site", site)
	today := []passage{
		{Species: "silver-eel", From: 750, Extrapolated: true, Share: new(0.25), WithBypass: 1},
		{Species: "smolt", From: 250, WithBypass: 1},
	}
	if !slices.EqualFunc(got.Existing.Fish, today, passage.equals) {
		t.Errorf("today's rack has %+v", got.Existing.Fish)
	}
	// The stagger is 30 mm, so the bars open 20 + 10·(1 − 0.8) = 22 mm.
	if from := got.Options[0].Fish[1].From; !closeTo(from, 220, 1e-9) {
		t.Errorf("staggered bars stop smolts from %v", from)
	}
	if !strings.Contains(strings.Join(got.Warnings, "\n"), "a sample of 4 is under 30 fish") {
		t.Errorf("the warnings are %q", got.Warnings)
	}
	optimise(t, exitBadInput, "--site", site, "--xlsx", filepath.Join(dir, "eels.csv"))
}

func TestTheTableByGapHasTheFishAndTheFrontHasNot(t *testing.T) {
	got := decoded[struct {
		Front []withFish
		ByGap []withFish `json:"by_gap"`
	}](t, exitDone, "pareto", "--site", example("site"))
	if got.Front[0].Fish != nil {
		t.Error("the front has fish")
	}
	for i, wide := range got.ByGap[1:] {
		if fine := got.ByGap[i].Fish[0]; fine.From >= wide.Fish[0].From || *fine.Share < *wide.Fish[0].Share {
			t.Errorf("a finer gap has %+v, and a wider %+v", fine, wide.Fish[0])
		}
	}
	// Of the example's 30 eels, 24 are 50 cm or more, and 19 are 60 cm or more.
	text := strings.Join(strings.Fields(optimise(t, exitDone, "pareto", "--site", example("site"))), " ")
	if !strings.Contains(text, "15 mm stops silver eels from 50 cm: 80 % of them, where 20 mm stops 63 %") ||
		!strings.Contains(text, "30 fish, made up") || strings.Count(text, "survival") != 1 {
		t.Error(text)
	}
}

func TestTheChartsOfTheFishLeadThePrices(t *testing.T) {
	page := pageOf(t, exitDone, "--site", dealCase("curve"), "--position", "Operator")
	figures := page.Find("#front figure")
	holds(t, figures.Eq(0), "The cost of stopping silver eels", "whole cost", "share stopped", "extrapolated")
	holds(t, figures.Eq(1), "The lengths: silver eels", "30 fish")
	// From 10 to 20 mm there are 11 gaps, of which the first 5 lie below the eel's published points.
	if plot := figures.Eq(0).Find(".plot"); plot.Find(`use[href="#hoop"]`).Length() != 5 || plot.Find(`use[href="#disc"]`).Length() != 6 {
		t.Error("the gaps are not marked as they should be")
	}
	if eels := page.Find(".calendar tbody tr").First(); eels.Find(".shut").Length() != 3 || eels.Find(".in-run").Length() != 2 {
		t.Errorf("the eels' months are %s", wordsOf(eels))
	}
}

func TestAReportGivesTheEvidenceOnTheRuleOnce(t *testing.T) {
	for site, code := range map[string]int{dealCase("curve"): exitDone, example("nothing-fits"): exitNoAnswer} {
		times := strings.Count(pageOf(t, code, "--site", site).Text(), "Calles et al. 2013")
		if times != 1 {
			t.Errorf("%s gives it %d times", site, times)
		}
	}
}

func TestAnyLengthsCanBeDrawn(t *testing.T) {
	for _, fish := range []string{
		"species: [], max_gap: 10",
		"max_gap: 10, runs: [{species: silver-eel, lengths: [0.4]}]",
		"runs: [{species: trout, lengths: {mean: 3, sd: 1e-9}}, {species: trout, lengths: [0.01, 3]}]",
		"runs: [{species: <b>, width_ratio: 1e-6, lengths: [0.01]}]",
	} {
		page := pageOf(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", fishSite+"fish: {"+fish+"}"), "--units", "us")
		html, err := page.Find("#front").Html()
		must(t, err)
		if strings.Contains(html, "NaN") || strings.Contains(html, "Inf") || strings.Contains(html, "⟦") || strings.Contains(html, "ing <b>") {
			t.Errorf("%s gives %s", fish, html)
		}
	}
}
