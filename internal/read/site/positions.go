package site

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/units"
)

// A position is read twice. With the rest of the file, its values go to a scratch project, which finds what is
// wrong in how they are written. Once the flags and the river are in, they are read again over copies of the site.

const positionsKey = "positions"

// MaxPositions bounds the work of a comparison, in which each term of each position may take a search.
const MaxPositions = 20

// PositionFlag is the entry of [Overrides] that names the position to work under.
const PositionFlag Key = "--position"

// positionDraft is an entry of `positions`.
type positionDraft struct {
	key   keyPath
	name  string
	terms []keyPath // as the site has them, in the order of the file
}

// positionKeys are a name, and the site's keys that are declared as terms.
func (r *reader) positionKeys() form {
	var d positionDraft
	s := termsOf(newReader("", "").keys())
	terms := termKeys("", s)
	name := r.section(key.Needed("name", &d.name, "A name that no other position has."))
	s.fields = append(name.fields, s.fields...)
	return s.then(func(at keyPath) {
		d.key = at
		r.forget(at) // its numbers are judged at the site, and not in the scratch project
		d.terms = slices.DeleteFunc(terms, func(term keyPath) bool { return !r.has(d.place(term)) })
		slices.SortStableFunc(d.terms, func(a, b keyPath) int {
			first, second := r.given[d.place(a)], r.given[d.place(b)]
			return cmp.Or(first.line-second.line, first.column-second.column)
		})
		r.addPosition(d)
	})
}

// place gives the key under which the file has a term.
func (d positionDraft) place(term keyPath) keyPath { return d.key.child(string(term)) }

// termsOf keeps the terms of a section, and the sections in it that hold any.
func termsOf(whole section) section {
	s := section{whole: &whole}
	for _, f := range whole.fields {
		keep := f.IsTerm
		if inner, ok := f.form.(section); ok && !keep {
			inner = termsOf(inner)
			f.form, keep = inner, len(inner.fields) > 0
		}
		if keep {
			s.fields = append(s.fields, f)
		}
	}
	return s
}

// termKeys lists the terms within a section, in full.
func termKeys(within keyPath, s section) []keyPath {
	var terms []keyPath
	for _, f := range s.fields {
		if f.IsTerm {
			terms = append(terms, within.child(f.Name))
		} else if inner, ok := f.form.(section); ok {
			terms = append(terms, termKeys(within.child(f.Name), inner)...)
		}
	}
	return terms
}

func (r *reader) addPosition(d positionDraft) {
	if len(r.positions) == MaxPositions {
		r.fault(positionsKey, fmt.Sprintf("there are more than the limit of %d; give fewer", MaxPositions))
		return
	}
	if i := r.findPosition(d.name); i >= 0 {
		r.fault(d.key.child("name"), fmt.Sprintf("%s is also the name of the position on line %d; give each its own",
			units.Quote(d.name), r.given[r.positions[i].key].line))
	}
	r.positions = append(r.positions, d)
}

func (r *reader) findPosition(name string) int {
	name = strings.TrimSpace(name)
	return slices.IndexFunc(r.positions, func(d positionDraft) bool { return strings.EqualFold(d.name, name) })
}

// rejectShared reports a key of the site that stands in a position and is no term.
func (r *reader) rejectShared(in keyPath, p pair, s section) {
	var names []string
	for _, f := range s.fields {
		if f.Name != "name" {
			names = append(names, f.Name)
		}
	}
	r.reject(in, p.key.position, fmt.Sprintf("%s is the same for all positions, so state it for the site; "+
		"here a position may give %s", units.Quote(p.key.text), fault.Either(names)))
}

// settlePositions gives each position its projects, and returns the project that the flags ask for.
func (r *reader) settlePositions(o Overrides) *project.Project {
	chosen := r.choosePosition(o[PositionFlag])
	if len(r.positions) == 0 || len(r.problems) > 0 || judge(r.Project) != nil {
		return r.Project
	}
	for i, d := range r.positions {
		held := slices.Clone(d.terms)
		if i == chosen { // a flag overrides the position that it is given with
			for flagged := range r.flags {
				held = append(held, flagged)
				d.terms = slices.DeleteFunc(d.terms, func(term keyPath) bool { return term == flagged })
			}
		}
		r.Positions = append(r.Positions, r.position(d, held))
	}
	if chosen >= 0 {
		return r.Positions[chosen].Project
	}
	return r.Project
}

// choosePosition gives the index of the position with a name, or −1.
func (r *reader) choosePosition(name string) int {
	index := r.findPosition(name)
	if name == "" || index >= 0 || r.failed[positionsKey] {
		return index
	}
	var names []string
	for _, d := range r.positions {
		names = append(names, units.Quote(d.name))
	}
	mend := "use " + fault.Either(names)
	if len(names) == 0 {
		mend = "add it to the site file, under positions"
	}
	r.problems = append(r.problems, Problem{
		Source: string(PositionFlag), Text: "there is no position " + units.Quote(name) + "; " + mend,
	})
	return -1
}

// position judges the site under all of a position's terms, and sets it up under each alone.
func (r *reader) position(d positionDraft, held []keyPath) project.Position {
	p := project.Position{Name: d.name, Project: r.under(d, d.terms, held)}
	r.faults(d.key, judge(p.Project))
	for _, term := range d.terms {
		alone := r.under(d, []keyPath{term}, held)
		if judge(alone) != nil { // it cannot stand alone, as `species: []` beside a gap, and so changes nothing
			alone = r.under(d, nil, nil)
		}
		p.Terms = append(p.Terms, project.Term{Key: string(term), Project: alone})
	}
	return p
}

func judge(p *project.Project) error { return cmp.Or(p.Site.Validate(), p.Space.Validate(p.Site)) }

// under gives a copy of the project with some of a position's terms. No term drops a key that is held.
func (r *reader) under(d positionDraft, terms, held []keyPath) *project.Project {
	p, site := *r.Project, *r.Site
	p.Site, p.Base, p.Positions, p.Position = &site, r.Project, nil, d.name
	p.Stated = slices.Clone(p.Stated)

	again := newReader("", "")
	again.Project, again.isJSON, again.typed = &p, r.isJSON, slices.Clone(r.typed)
	table := again.keys()
	unstate := func(term keyPath) {
		table.field(term).Clear()
		again.forget(term)
	}
	for _, term := range terms {
		f := table.field(term)
		for _, name := range f.Drops {
			if dropped := term.parent().child(name); !slices.Contains(held, dropped) {
				unstate(dropped)
			}
		}
		unstate(term)
		value := r.values[d.place(term)]
		again.readField(term, f.form, pair{key: value, value: value})
		if f.WhenStated != nil {
			f.WhenStated()
		}
	}
	p.Rack = r.chosenRack(d.place(rackKey), p.Rack)
	again.sortStated()
	p.Warnings = slices.DeleteFunc(slices.Clone(r.Warnings), func(m message.Message) bool { return m.Code == noWater })
	again.warnOfNoWater()
	if len(terms) == len(d.terms) { // a term alone has no verdict, and judging the river takes a pass over it
		p.Slips = again.findSlips(table)
	}
	return &p
}
