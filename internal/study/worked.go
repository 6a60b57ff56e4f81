package study

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
)

// Worked is a rack's calculation for a checker to repeat, set out from the declarations of
// package physics. It holds in SI units alone, so it must be worded in those.
type Worked struct {
	Given []Line // what the formulas start from, by symbol
	Parts []WorkedPart
}

// WorkedPart is a run of lines under a heading.
type WorkedPart struct {
	Title message.Value
	Lines []Line
}

// Line is one quantity, and the check that it is the value of, if any.
type Line struct {
	*formula.Line
	Check *constraints.Check
	Limit *formula.Line // of the check, in a live calculation
}

// worksheet is a calculation while it is set out.
type worksheet struct {
	*Study
	Worked
	working formula.Working[*physics.Subject]
	rack    *physics.Subject
	placed  int  // how many of the working's lines are in parts
	steady  bool // the cubic mean flow is the same all year
}

// Work sets out an option's calculation, from the approach velocity to each check.
func (s *Study) Work(o *Option) Worked {
	w := s.newWorksheet(o)
	w.setOut(o)
	slices.SortStableFunc(w.Given, func(a, b Line) int {
		return strings.Compare(strings.ToLower(a.Symbol), strings.ToLower(b.Symbol))
	})
	return w.Worked
}

func (s *Study) newWorksheet(o *Option) *worksheet {
	w := &worksheet{Study: s, rack: s.subject(o)}
	w.working.Label = w.label
	w.measureSeasons()
	return w
}

func (w *worksheet) setOut(o *Option) {
	w.show(w.rack, "V1", "Vmax", "B", "H")
	w.endPart("channel")
	if o.Loss.Behind > 0 {
		behind := physics.Of(w.Site, w.Site.TurbineRack())
		w.geometry(behind)
		w.show(behind, "ξ")
		w.endPart("behind")
	}
	w.geometry(w.rack)
	w.endPart("geometry")
	w.show(w.rack, "ξ", "ΔH")
	w.endPart("loss")
	if len(w.rack.Seasons) > 1 {
		w.show(w.rack, "ΣE")
	}
	w.show(w.rack, "Ce")
	w.endPart("energy")
	w.show(w.rack, "I", "Cl")
	w.endPart("costs")
	w.checks(o.Checks)

	for _, l := range w.working.Given {
		w.Given = append(w.Given, Line{Line: l})
	}
}

// subject is an option as it was priced.
func (s *Study) subject(o *Option) *physics.Subject {
	subject := physics.Of(s.Site, o.Rack)
	clogging := s.Site.Clogging
	if o.Standing {
		clogging = s.Site.ExistingClogging
	}
	if o.Quoted() {
		subject.Quote = &o.Capital
	}
	subject.Standing = o.Standing
	subject.Seasons = physics.Seasons(s.Site, clogging, s.evaluator.Weights())
	return subject
}

func (w *worksheet) show(of *physics.Subject, symbols ...formula.Symbol) {
	for _, symbol := range symbols {
		w.working.Show(of.Sheet, symbol)
	}
}

// endPart puts the lines that are new under a heading.
func (w *worksheet) endPart(name message.Code) {
	part := WorkedPart{Title: message.New("worked.part." + name)}
	for _, l := range w.working.Lines[w.placed:] {
		part.Lines = append(part.Lines, Line{Line: l})
	}
	w.placed = len(w.working.Lines)
	w.Parts = append(w.Parts, part)
}

func (w *worksheet) geometry(of *physics.Subject) {
	w.show(of, "L", "W", "R")
	if of.Rack.SupportRows > 0 && of.Of("D") > 0 {
		w.show(of, "Mb", "Du")
	}
	w.show(of, "Ob", "S", "Or")
	if of.Spec.Formula.Lumped {
		w.show(of, "Og")
	} else {
		w.show(of, "c")
	}
}

func (w *worksheet) checks(checks []constraints.Check) {
	checked := map[*formula.Line]Line{}
	for i, c := range checks {
		value, limit, _ := physics.CheckNamed(c.Name).Symbols()
		l := Line{Line: w.working.Result(w.rack.Sheet, value), Check: &checks[i]}
		if w.working.Live {
			l.Limit = w.working.Result(w.rack.Sheet, limit)
		}
		checked[l.Line] = l
	}
	w.endPart("checks")
	lines := w.Parts[len(w.Parts)-1].Lines
	for i, l := range lines {
		if c := checked[l.Line]; c.Check != nil {
			lines[i] = c
			l.Symbol = physics.CheckNamed(c.Check.Name).Symbol
		}
	}
}

// label names a line after its input, its rack and its season.
func (w *worksheet) label(of *physics.Subject, q *physics.Quantity, l *formula.Line) {
	key := of.Key(q)
	switch {
	case key == "":
	case q.Name == "":
		l.Name = InputName(key)
		if w.assumes(key) {
			l.Source = message.New("origin.assumed")
		}
	case w.Project.States(key):
		l.Source = message.New("origin.given")
	}

	switch {
	case q.Symbol == "ΣE":
		l.Symbol = "E"
	case q.Symbol == "q" && w.steady:
		w.deriveFlow(l)
	case of != w.rack && q.Scope != formula.Common:
		l.Symbol += "′"
	case q.Scope == formula.Seasonal && len(of.Seasons) > 1:
		inSeason(of, q.Symbol, l)
	}
}

// inSeason numbers a line, and names its months.
func inSeason(of *physics.Subject, symbol formula.Symbol, l *formula.Line) {
	number := of.Season
	if symbol == "C" || symbol == "Oc" || symbol == "ξc" { // these serve every season with that clogging
		clogging := of.Seasons[number].Clogging
		number = slices.IndexFunc(of.Seasons, func(s physics.Season) bool { return s.Clogging == clogging })
	}
	var months []message.Value
	for month, within := range of.Seasons[number].Months {
		if within {
			months = append(months, message.New("month.short."+message.Code(time.Month(month+1).String())))
		}
	}
	l.Symbol += strconv.Itoa(number + 1)
	l.Name = message.New("name.with_unit").With("name", l.Name).With("unit", message.Commas(months...))
}
