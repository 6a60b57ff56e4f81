package study

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
)

// Run is a run of fish under a study's terms.
type Run struct {
	project.Run
	Season fish.Season
	Label  message.Value // in the plural; no other run that readers see has it
	// Redundant marks a listed species that says nothing beyond an earlier run, as silver-eel-50cm after silver-eel.
	Redundant bool
}

// Passage is what a rack does to a run.
type Passage struct {
	*Run
	fish.Barrier
}

// Stops sets the rack's opening, as the check of the gap takes it, against a run.
func (o *Option) Stops(run *Run) Passage {
	return Passage{Run: run, Barrier: run.At(max(o.Rack.Gap, o.Opening))}
}

// Told leaves out the runs that readers need not see.
func Told(runs []*Run) []*Run {
	return slices.DeleteFunc(slices.Clone(runs), func(r *Run) bool { return r.Redundant })
}

// FishName names a species in the plural. The users' own stay as typed.
func FishName(species models.Species) message.Value {
	kind := fish.KindOf(species)
	if kind == nil {
		return message.Text(species)
	}
	return message.New("fish.kind." + message.Code(kind.Name))
}

// runs gives the user's, and then one without lengths for each listed species that has none.
func (s *Study) runs() []*Run {
	given := slices.Clone(s.Project.Runs)
	for _, species := range s.Site.Fish.Species {
		if !slices.ContainsFunc(given, func(r project.Run) bool { return r.Species == species }) {
			given = append(given, project.Run{Run: fish.Run{Species: species}})
		}
	}
	var runs []*Run
	namesakes := map[string][]*Run{}
	for i, g := range given {
		run := &Run{Run: g, Season: g.Season(s.Site), Label: FishName(g.Species)}
		name := message.English.Say(run.Label)
		run.Redundant = i >= len(s.Project.Runs) && namesakes[name] != nil
		if !run.Redundant {
			namesakes[name] = append(namesakes[name], run)
		}
		runs = append(runs, run)
	}
	for _, group := range namesakes {
		for i, run := range group {
			if len(group) > 1 {
				run.Label = message.Sentences(run.Label, message.Count(i+1))
			}
		}
	}
	return runs
}

// warnOfRuns doubts the user's lengths.
func (s *Study) warnOfRuns() {
	for _, run := range s.Runs {
		lengths, kind := run.Lengths, fish.KindOf(run.Species)
		if size := lengths.Size(); size > 0 && size < fish.SmallSample {
			s.warn(message.New("warning.small_sample").With("fish", run.Label).
				With("size", message.Count(size)).With("least", message.Count(fish.SmallSample)))
		}
		if lengths.Known() && kind != nil && !kind.Likely.Holds(lengths.Mean()) {
			s.warn(message.New("warning.odd_lengths").With("fish", run.Label).
				With("mean", message.Body.Rounded(lengths.Mean(), 3)))
		}
		// Beyond that, over 2 % of a normal distribution lies below zero.
		if lengths.SD() > lengths.Mean()/2 {
			s.warn(message.New("warning.wide_lengths").With("fish", run.Label))
		}
	}
}

// GapSetter says what the limit of the gap follows from: a listed species, fish.length, or a length of trout.
// It gives neither where the limit is stated.
func (s *Study) GapSetter() (species models.Species, length float64) {
	criteria := s.Site.Fish
	if criteria.MaxGap > 0 {
		return "", 0
	}
	for _, listed := range criteria.Species {
		if (models.Fish{Species: []models.Species{listed}}).GapLimit() <= criteria.GapLimit()*formula.Over {
			return listed, 0
		}
	}
	if slices.Contains(criteria.Species, models.Trout) {
		return models.Trout, criteria.Length
	}
	return "", criteria.Length
}

// Outlay is a rack with what it costs.
type Outlay struct {
	*Option
	Cost   float64
	Ledger *Ledger // nil where the cost is only the rack's lifetime cost, for want of a head
}

// Outlay gives a compliant rack's whole cost under the study's terms or, failing that, its lifetime cost.
func (s *Study) Outlay(o *Option) Outlay {
	l := s.ledger(o)
	if math.IsNaN(l.WholeCost) {
		return Outlay{Option: o, Cost: o.LifetimeCost}
	}
	return Outlay{Option: o, Cost: l.WholeCost, Ledger: l}
}
