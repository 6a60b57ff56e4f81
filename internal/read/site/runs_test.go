package site

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

const madeUpRuns = least + `fish:
  runs:
    - {species: Silver Eel, lengths: [0.5, 50 cm, 700 mm], months: [Oct, 11], source: made up}
    - {species: nase, width_ratio: 11 %, lengths: {mean: 25 cm, sd: 6 cm}}
    - {species: trout, lengths: survey.csv}
`

const madeUpSurvey = "Befischung\nArt;Länge (cm)\nAal;61\nForelle;18,5\nForelle;21,5\n"

func TestLengthsComeInThreeWays(t *testing.T) {
	dir := t.TempDir()
	survey := write(t, dir, "survey.csv", madeUpSurvey)
	p, err := Load(t.Context(), write(t, dir, "site.yaml", madeUpRuns), nil)
	if err != nil {
		t.Fatal(err)
	}
	eels, nase, trout := p.Runs[0], p.Runs[1], p.Runs[2]
	equal(t, "species", eels.Species, models.SilverEel)
	equal(t, "months", eels.Months, [12]bool{9: true, 10: true})
	equal(t, "share", eels.Lengths.ShareFrom(0.6), 1.0/3)
	equal(t, "nase", []float64{nase.WidthRatio, nase.Lengths.Mean(), nase.Lengths.SD()}, []float64{0.11, 0.25, 0.06})
	equal(t, "path", trout.Path, survey)
	equal(t, "summary", message.English.Say(trout.Summary),
		"survey.csv: 2 fish of 18.5 to 21.5 cm, from the column “Länge (cm)”, in cm. Left out: Aal.")
	equal(t, "the gap's limit", p.Site.Fish.GapLimit(), 0.02)
}

func TestBadRunsAreRefused(t *testing.T) {
	for run, says := range map[string]string{
		"species: smolt, lengths: [17, 18, 19]":              "17 m is not the length of a fish…cm or mm",
		"species: smolt, lengths: [0.005]":                   "0.005 m is not",
		"species: smolt, lengths: []":                        "the list is empty",
		"species: smolt, lengths: [0,17, 0,18]":              "ambiguous",
		"species: smolt, lengths: {mean: 17, sd: 0.02}":      "meant in cm",
		"species: smolt, lengths: {mean: 17 cm, sd: 2.5}":    "no less than the mean",
		"species: smolt, lengths: {mean: 17 cm, sd: 0}":      "sd: 0 m is not possible",
		"species: smolt, lengths: {mean: 17 cm, sd: -1 cm}":  "is not possible",
		"species: smolt, lengths: {mean: 17 cm}":             "sd: this is missing",
		"species: smolt, lengths: {values: [0.1], file: a}":  "several ways",
		"species: smolt, lengths: {values: [0.1], unit: cm}": "applies to a file",
		"species: smolt, lengths: {file: absent.csv}":        "there is no file",
		"species: smolt, months: [13]":                       "not a month",
		"species: smoltt":                                    "did you mean smolt?",
		"species: nase":                                      "add width_ratio",
		"species: nase, width_ratio: 11":                     "meant in %",
		"species: nase, width_ratio: 0":                      "is not possible",
		"lengths: [0.2]":                                     "species: this is missing",
	} {
		_, err := load(t.Context(), "site.yaml", least+"fish: {runs: [{"+run+"}]}", nil)
		wantProblems(t, err, "site.yaml:3:…fish.runs[1]…"+says)
	}
}

func TestTroutTakeTheirLimitsFromALength(t *testing.T) {
	_, err := load(t.Context(), "site.yaml", least+"fish: {species: [trout]}", nil)
	wantProblems(t, err, "site.yaml:3:…fish.length: this is missing")
	limits := mustLoad(t, least+"fish: {species: [trout], length: 12 cm}").Site.Fish
	// A tenth of the length, and 0.15 + 2.4 × 0.12.
	if math.Abs(limits.GapLimit()-0.012) > 1e-12 || math.Abs(limits.NormalVelocityLimit()-0.438) > 1e-12 {
		t.Errorf("got %v and %v", limits.GapLimit(), limits.NormalVelocityLimit())
	}
}

func TestADraftsLengthsComeFromItsSourceAlone(t *testing.T) {
	path := write(t, t.TempDir(), "survey.csv", madeUpSurvey)
	d := mustTake(t, madeUpRuns)
	equal(t, "a list", d["fish.runs[1].lengths.values"], "0.5; 50 cm; 700 mm")
	d["fish.runs[3].lengths.file"] = path
	text, _ := d.Text("")
	equal(t, "the draft of its own text", mustTake(t, text), d)

	load := func(content []byte) (int, Fault) {
		p, err := d.Load(t.Context(), noFlows, func(string) []byte { return content })
		if faults, bad := errors.AsType[Faults](err); bad {
			return 0, faults[0]
		}
		return p.Runs[2].Lengths.Size(), Fault{}
	}
	_, fault := load(nil)
	equal(t, "a path", fault, Fault{Key: "fish.runs[3].lengths.file", Text: "the file has not been given; drop it in"})
	_, fault = load([]byte(strings.Replace(madeUpSurvey, " (cm)", "", 1)))
	equal(t, "the open setting", fault.Key, "fish.runs[3].lengths.unit")
	size, _ := load([]byte(madeUpSurvey + "Forelle;30\n"))
	equal(t, "fish", size, 3)
}

func TestFrozenRunsStillLoad(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "survey.csv", "sp;x;n\nT;187,5;4\nE;600;1\n")
	p, err := Load(t.Context(), write(t, dir, "site.yaml", contentOf(t, "testdata/format1-runs.yaml")), nil)
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "means", []float64{p.Runs[0].Lengths.Mean(), p.Runs[1].Lengths.Mean(), p.Runs[2].Lengths.Mean()},
		[]float64{0.6, 0.25, 0.1875})
}
