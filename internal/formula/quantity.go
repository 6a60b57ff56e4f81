// Package formula declares a quantity once, in the notation of a paper, and makes from that
// declaration all that is wanted of it. It knows nothing of racks.
//
// A [Book] holds the declarations (quantity.go), whose formulas are parsed into trees (syntax.go).
// Three walks of a tree give:
//
//   - its number, on a [Sheet] (value.go);
//   - its vector program, from which vecmath also derives the floors, by a [Vector] (vector.go);
//   - its line of a [Working] (working.go), as text (print.go) or as a spreadsheet's formula (cell.go).
//
// limit.go says how exactly a limit must be met.
//
// # Notation
//
//	a + b − c    a·b/c    a^1.65    a²    a³    π    25°      - and * do as well as − and ·
//	sin(θ)  cos(θ)  tan(θ)                                    in degrees
//	√(x)  ceil(x)  min(x; y)  max(x; y)
//	interpolate(x; x1; y1; x2; y2; …)                         linear, and level beyond the ends
//	a if c else b                                             a, unless c is 0
//	Σ(x)                                                      the sum over the seasons
//
// Any other name is a symbol, and so is a name with a symbol in brackets, such as odds(Ob).
package formula

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/fishrack/fishrack/internal/message"
)

// Symbol names a quantity in formulas.
type Symbol string

// Subject is what the quantities are worked out for. Its year has one or more seasons,
// and its givens are those of the season that it is turned to.
type Subject interface {
	SeasonCount() int
	TurnTo(season int)
}

// Scope says what a given belongs to. A formula has the narrowest scope of its terms.
type Scope int

// The scopes, from the widest.
const (
	Common   Scope = iota // to all subjects in one place
	Own                   // to the subject
	Seasonal              // to one of its seasons
)

// Display says how a quantity appears in a [Working].
type Display int

// The displays. By default, a formula has a line, and any other quantity is listed among the givens.
const (
	Inline    Display = iota + 1 // written out in the formulas that use it
	Listed                       // among the givens, though it has a formula
	UnlessOne                    // left out where it is 1
	UnlessNil                    // left out where it is 0, with all that it multiplies
	Count                        // as UnlessNil, but it stays where it is added to
)

// Quantity declares one figure. It has a Formula, or is given by Value.
type Quantity[S Subject] struct {
	Symbol Symbol
	Name   message.Code
	Unit   message.Value // of the number; nil for a pure one
	Source message.Value
	Key    string // of the input that gives it
	Scope  Scope

	Formula string
	// Tuned equals the formula, and stands in for it in vector programs, where the paper's
	// algebra is too slow or bounds too loosely.
	Tuned string
	// Value gives the number. Beside a formula, it is that formula worked out in advance.
	Value func(S) float64

	// Cases come first. The first whose If holds replaces what it states of the declaration.
	// A vector program asks once for a whole batch, so what differs within one needs "if" in the formula.
	Cases []Quantity[S]
	If    func(S) bool

	Display Display
	// SameAs stands in for the quantity in a working, where the two are equal.
	SameAs Symbol

	formula, tuned *node
}

// Book is a set of quantities that refer to each other. It is safe for concurrent use.
type Book[S Subject] struct {
	quantities []Quantity[S]
	places     map[Symbol]int
	seasonal   []int // the places of the quantities of that scope
}

// NewBook parses the declarations. It panics on a faulty one: they are part of the program.
func NewBook[S Subject](chapters ...[]Quantity[S]) *Book[S] {
	b := &Book[S]{quantities: slices.Concat(chapters...), places: map[Symbol]int{}}
	for place, q := range b.quantities {
		if _, twice := b.places[q.Symbol]; twice {
			panic(fmt.Sprintf("formula: %s is declared twice", q.Symbol))
		}
		b.places[q.Symbol] = place
	}
	for place := range b.quantities {
		b.prepare(&b.quantities[place])
	}
	scoped := make([]bool, len(b.quantities))
	for place := range b.quantities {
		if b.settleScope(place, scoped) == Seasonal {
			b.seasonal = append(b.seasonal, place)
		}
	}
	return b
}

// prepare parses a quantity's formulas, and completes its cases.
func (b *Book[S]) prepare(q *Quantity[S]) {
	q.formula, q.tuned = parse(q.Formula, b.place), parse(q.Tuned, b.place)
	q.Cases = slices.Clone(q.Cases)
	for i := range q.Cases {
		c := &q.Cases[i]
		b.prepare(c)
		if c.formula == nil && c.Value == nil {
			c.formula, c.tuned, c.Value = q.formula, q.tuned, q.Value
		}
		c.Symbol, c.Unit, c.SameAs = q.Symbol, q.Unit, q.SameAs
		c.Name, c.Key = cmp.Or(c.Name, q.Name), cmp.Or(c.Key, q.Key)
		c.Display = cmp.Or(c.Display, q.Display)
		if c.Source == nil {
			c.Source = q.Source
		}
	}
}

// settleScope narrows the scope of a quantity to that of the terms of all its cases.
func (b *Book[S]) settleScope(place int, done []bool) Scope {
	q := &b.quantities[place]
	if done[place] {
		return q.Scope
	}
	done[place] = true
	var visit func(n *node)
	visit = func(n *node) {
		switch {
		case n == nil:
		case n.kind == symbol:
			q.Scope = max(q.Scope, b.settleScope(n.place, done))
		case n.kind == overSeasons:
			q.Scope = max(q.Scope, Own)
		default:
			for _, operand := range n.operands {
				visit(operand.node)
			}
		}
	}
	visit(q.formula)
	for i := range q.Cases {
		visit(q.Cases[i].formula)
	}
	for i := range q.Cases {
		q.Cases[i].Scope = q.Scope
	}
	return q.Scope
}

func (b *Book[S]) place(of Symbol) int {
	place, declared := b.places[of]
	if !declared {
		panic(fmt.Sprintf("formula: %s is not declared", of))
	}
	return place
}

// Symbols lists the quantities in the order of their declarations.
func (b *Book[S]) Symbols() []Symbol {
	symbols := make([]Symbol, len(b.quantities))
	for place := range b.quantities {
		symbols[place] = b.quantities[place].Symbol
	}
	return symbols
}
