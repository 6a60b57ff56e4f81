package formula

import "github.com/fishrack/fishrack/internal/message"

// Line is one quantity of a working: a given, or a formula with its result.
type Line struct {
	Symbol             string
	Name, Source, Unit message.Value
	Value              float64

	formula *node  // whose symbols point to other lines; nil for a given
	general string // stands for the formula in symbols, where that has none
}

// IsGiven reports whether the line has no formula.
func (l *Line) IsGiven() bool { return l.formula == nil }

// Derive gives a line a formula of its own: as free text in general terms, and in numbers alone.
func (l *Line) Derive(general, numbers string) { l.general, l.formula = general, parse(numbers, nil) }

// Working sets out a calculation, so that each line uses only givens and lines before it.
type Working[S Subject] struct {
	Given, Lines []*Line
	// Live keeps every term and every choice, so that the formulas still hold when a given changes.
	// Otherwise a working leaves out what does not matter to its subject.
	Live bool
	// Label completes a line's symbol, name and source, with the subject turned to the line's season.
	// Lines of one symbol are one line.
	Label func(subject S, q *Quantity[S], l *Line)

	known map[string]*Line
}

// Show adds a quantity's line, after those that it needs, unless the working leaves it out.
func (w *Working[S]) Show(s *Sheet[S], of Symbol) {
	place := s.Book.place(of)
	n := w.term(s, place, false)
	if n.kind == symbol && n.place == place && w.hasLine(s.declaration(place)) {
		w.line(s, place)
	}
}

// Result is Show for a line that is never left out.
func (w *Working[S]) Result(s *Sheet[S], of Symbol) *Line { return w.line(s, s.Book.place(of)) }

func (w *Working[S]) hasLine(q *Quantity[S]) bool {
	return q.formula != nil && (q.Display != Listed || w.Live)
}

func (w *Working[S]) line(s *Sheet[S], place int) *Line {
	q := s.declaration(place)
	l := &Line{Symbol: string(q.Symbol), Name: message.New(q.Name), Source: q.Source, Unit: q.Unit, Value: s.at(place)}
	w.Label(s.subject, q, l)
	if known := w.known[l.Symbol]; known != nil {
		return known
	}
	if w.hasLine(q) {
		l.formula = w.reduce(s, q.formula, false)
		// The givens come last, to be listed in the order in which a reader meets them.
		w.link(s, l.formula, false)
		w.link(s, l.formula, true)
	}
	if l.formula == nil {
		w.Given = append(w.Given, l)
	} else {
		w.Lines = append(w.Lines, l)
	}
	if w.known == nil {
		w.known = map[string]*Line{}
	}
	w.known[l.Symbol] = l
	return l
}

// link points a formula's symbols to their lines, which it adds where they are new.
func (w *Working[S]) link(s *Sheet[S], n *node, givens bool) {
	for _, o := range n.operands {
		w.link(s, o.node, givens)
	}
	if n.kind != symbol {
		return
	}
	defer s.turnTo(s.season)
	s.turnTo(n.season)
	if givens || w.hasLine(s.declaration(n.place)) {
		n.line = w.line(s, n.place)
	}
}

// term gives what stands for a quantity in a formula: mostly its symbol.
func (w *Working[S]) term(s *Sheet[S], place int, added bool) *node {
	q, value := s.declaration(place), s.at(place)
	itself := &node{kind: symbol, place: place, season: s.season}
	switch {
	case q.Display == Inline && q.formula == nil:
		return constant(value)
	case q.Display == Inline:
		return w.reduce(s, q.formula, added)
	case w.Live:
		return itself
	case q.SameAs != "" && value == s.Of(q.SameAs):
		return w.term(s, s.Book.place(q.SameAs), added)
	case value == 1 && q.Display == UnlessOne,
		value == 0 && q.Display == UnlessNil,
		value == 0 && q.Display == Count && !added,
		value == 0 && w.hasLine(q) && w.reduce(s, q.formula, false).is(0):
		return constant(value)
	default:
		return itself
	}
}

// reduce copies a formula as the working writes it. Added says that it is a term of a sum.
func (w *Working[S]) reduce(s *Sheet[S], n *node, added bool) *node {
	switch n.kind {
	case symbol:
		return w.term(s, n.place, added)
	case overSeasons:
		total := join(sum)
		s.eachSeason(func() { total.operands = append(total.operands, operand{node: w.reduce(s, n.operands[0].node, true)}) })
		return total
	case table:
		if w.Live {
			return w.reduce(s, n.ramps(), added)
		}
		return w.reduce(s, s.segment(n), added)
	case choice:
		if !w.Live || w.reduce(s, n.operands[1].node, false).kind == number {
			return w.reduce(s, s.chosen(n), added)
		}
	default:
	}
	reduced := *n
	reduced.operands = nil
	for _, o := range n.operands {
		reduced.operands = append(reduced.operands, operand{w.reduce(s, o.node, n.kind == sum), o.inverse})
	}
	return reduced.tidy()
}

// tidy takes the zeros out of a sum, and the ones out of a product.
func (n *node) tidy() *node {
	if n.kind == power && n.operands[0].is(0) {
		return constant(0)
	}
	if n.kind != sum && n.kind != product {
		return n
	}
	neutral := constant(0)
	if n.kind == product {
		neutral = constant(1)
	}
	var kept []operand
	for _, o := range n.operands {
		switch {
		case o.is(neutral.value):
		case o.is(0) && !o.inverse:
			return o.node
		case o.inverse && kept == nil:
			kept = []operand{{node: neutral}, o}
		default:
			kept = append(kept, o)
		}
	}
	n.operands = kept
	switch {
	case kept == nil:
		return neutral
	case n.kind == sum && kept[0].kind != number:
		return n // one term keeps its brackets, which show that there can be more
	default:
		return n.orSingle()
	}
}
