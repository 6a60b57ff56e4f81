package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/survey"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/models"
)

const runsKey keyPath = "fish.runs"

// maxRuns keeps tables and charts readable, and maxLengths a list within a site file's size.
const maxRuns, maxLengths = 20, 20_000

// withRuns adds the runs to the site's keys. They set no limit, so they are no part of the models.
func (r *reader) withRuns(keys []*key.Key) []*key.Key {
	runs := key.New(runsKey.last(), list{r.runKeys}, "The fish that pass, with your own lengths. They set no limit.")
	for _, k := range keys {
		if keyPath(k.Name) == runsKey.parent() {
			k.Keys = append(k.Keys, runs)
		}
	}
	return keys
}

func (r *reader) runKeys() form {
	var run project.Run
	var species string
	var file lengthFile
	return r.section(
		key.Needed("species", &species, "One of those of fish.species, or any other with a width_ratio.").
			KnownHereAs("name fish"),
		key.New("source", &run.Source, "A few words on where the lengths come from.").KnownHereAs("note label"),
		key.Optional("width_ratio", &run.WidthRatio, "Body width over total length. It replaces the published rule.").
			In(message.Share).UpTo(1).Likely(0.01, 1).KnownHereAs("ratio width"),
		key.New("months", &run.Months, "Months in which it passes, as numbers or English names.").KnownHereAs("season"),
		key.New("lengths", r.lengthKeys(&run, &file), "Total lengths: a list in m, a mean and sd, or a file.").
			KnownHereAs("length sizes sample"),
	).then(func(key keyPath) {
		run.Species = r.runSpecies(key, species)
		r.judgeRatio(key.child("width_ratio"), run.WidthRatio)
		if len(r.Runs) == maxRuns {
			r.fault(key, fmt.Sprintf("there are more runs than the limit of %d; give fewer", maxRuns))
		}
		if run.File != "" {
			file.run, file.key, file.Of = len(r.Runs), key.child("lengths"), run.Species
			r.lengthFiles = append(r.lengthFiles, file)
		}
		r.Runs = append(r.Runs, run)
	})
}

// runSpecies gives one with a published rule however it is spelt, and asks any other for its ratio.
func (r *reader) runSpecies(run keyPath, name string) models.Species {
	known := choice{names: key.Strings(fish.Species()...)}
	if i := known.find(name); i >= 0 {
		return models.Species(known.names[i])
	}
	if name != "" && !r.has(run.child("width_ratio")) {
		mend := "use " + fault.Either(known.names) + ", or"
		if near, ok := nearest(name, known.names); ok {
			mend = "did you mean " + near + "? If not,"
		}
		r.fault(run.child("species"), fmt.Sprintf("no rule is published for %s; %s add width_ratio, "+
			"its body's width over its length", units.Quote(name), mend))
	}
	return models.Species(name)
}

func (r *reader) judgeRatio(key keyPath, ratio float64) {
	if ratio > 0 && !fish.LikelyRatio.Holds(ratio) {
		r.warn(about(key, "warning.odd_ratio").With("ratio", message.Plain.Exact(ratio)))
	}
}

func (r *reader) lengthKeys(run *project.Run, file *lengthFile) section {
	var mean, sd float64
	length := func(name string, into *float64, doc string) *key.Key {
		return key.Optional(name, into, doc).In(message.Length).BareUpTo(fish.Possible.Max, "cm").UpTo(fish.Possible.Max)
	}
	s := r.section(
		key.New("values", lengthList(&run.Lengths), "Total lengths in m, one for each fish.").In(message.Length),
		length("mean", &mean, "Mean total length of a normal distribution, in m.").Likely(0.015, 2).KnownHereAs("average"),
		length("sd", &sd, "Its standard deviation, in m.").
			Likely(0.002, 0.5).KnownHereAs("std stdev sigma standard_deviation"),
		key.New("file", &run.File, "A survey's table, relative to the site file."),
		key.New("column", &file.Column, "The file's column of lengths: a heading, a number from 1 or a letter."),
		key.New("unit", &file.Unit, "Unit of the file's lengths.").Among("unit of length", survey.Units()...),
		key.New("counts", &file.Counts, "The file's column with the number of fish in each row, or none."),
		key.New("species", &file.Species, "What the file calls the run's fish, or all for every row."),
		key.New("sheet", &file.Sheet, "The workbook's sheet: a name, or a number from 1."),
		key.New("decimal", &file.Decimal, "The file's decimal mark.").Among("decimal mark", "point", "comma"),
	).then(func(key keyPath) {
		r.checkLengthKeys(key)
		if !r.failed[key] && sd > 0 {
			r.checkNormal(key, mean, sd)
			run.Lengths = fish.Normal(mean, sd)
		}
	})
	s.short = func(n *node) string {
		_, notLength := units.Parse(n.text, units.Metre)
		if n.kind == scalar && notLength != nil && !strings.Contains(n.text, ", ") {
			return "file"
		}
		return "values"
	}
	return s
}

// checkLengthKeys wants the lengths in one way, and no setting that would be ignored.
func (r *reader) checkLengthKeys(key keyPath) {
	has := func(name string) bool { return r.has(key.child(name)) }
	normal := has("mean") || has("sd")
	switch {
	case r.failed[key]:
		return
	case has("values") && (normal || has("file")), normal && has("file"):
		r.fault(key, "the lengths are given in several ways; keep one of values, mean with sd, and file")
	case normal && !has("sd"):
		r.missing(key.child("sd"), "this is missing; add the standard deviation, such as 6 cm")
	case normal && !has("mean"):
		r.missing(key.child("mean"), "this is missing; add the mean length, such as 25 cm")
	}
	settings := []string{"column", "unit", "counts", "species", "sheet", "decimal"}
	if i := slices.IndexFunc(settings, has); i >= 0 && !has("file") {
		r.fault(key.child(settings[i]), "this applies to a file, and there is none; "+
			"give file, or remove this and write each length with its unit, as 25 cm")
	}
}

func (r *reader) checkNormal(key keyPath, mean, sd float64) {
	switch {
	case !fish.Possible.Holds(mean):
		r.fault(key.child("mean"), impossibleLength(mean))
	case sd >= mean:
		r.fault(key.child("sd"), fmt.Sprintf("%s is no less than the mean, %s (meant in cm or mm?); write it with its unit",
			units.Metre.Show(sd), units.Metre.Show(mean)))
	}
}

func impossibleLength(metres float64) string {
	return fmt.Sprintf("%s is not the length of a fish, which is from %g to %g m (meant in cm or mm?); "+
		"write each length in m, or with its unit", units.Metre.Show(metres), fish.Possible.Min, fish.Possible.Max)
}

// lengthList reads a sample. It stops at the first fault, since a wrong unit would give one for every fish.
func lengthList(into *fish.Lengths) set {
	entry := func(length *float64) form { return number{length, key.New("", length, "").In(message.Length)} }
	fill := func(r *reader, key keyPath, n *node) {
		items, ok := r.numbers(key, n, maxLengths)
		if ok && len(items) == 0 {
			r.fault(key, "the list is empty; give the lengths, or leave the key out")
		}
		classes := make([]fish.Class, len(items))
		for i, item := range items {
			classes[i].Count = 1
			entry(&classes[i].Length).read(r, key, item)
			if !r.failed[key] && !fish.Possible.Holds(classes[i].Length) {
				r.reject(key, item.position, impossibleLength(classes[i].Length))
			}
			if r.failed[key] {
				return
			}
		}
		*into = fish.Sample(classes...)
	}
	return set{entry: func() form { return entry(new(float64)) }, fill: fill, repeats: true}
}
