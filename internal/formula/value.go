package formula

import "math"

// Sheet works out a book's quantities for one subject, each when it is first asked for.
// It is for one goroutine.
type Sheet[S Subject] struct {
	Book    *Book[S]
	subject S
	season  int
	values  []float64
	known   []bool
}

// Sheet starts one for a subject, which must be turned to its first season.
func (b *Book[S]) Sheet(subject S) *Sheet[S] {
	count := len(b.quantities)
	return &Sheet[S]{Book: b, subject: subject, values: make([]float64, count), known: make([]bool, count)}
}

// Clear forgets all figures, for a subject that has changed.
func (s *Sheet[S]) Clear() { clear(s.known) }

// Of gives a quantity's number.
func (s *Sheet[S]) Of(of Symbol) float64 { return s.at(s.Book.place(of)) }

// Forms gives a quantity's number by each form that it has: formula, tuned form and value. They should agree.
func (s *Sheet[S]) Forms(of Symbol) []float64 {
	q := s.declaration(s.Book.place(of))
	var numbers []float64
	for _, form := range []*node{q.formula, q.tuned} {
		if form != nil {
			numbers = append(numbers, s.evaluate(form))
		}
	}
	if q.Value != nil {
		numbers = append(numbers, q.Value(s.subject))
	}
	return numbers
}

// declaration gives the case of a quantity that holds for the subject.
func (s *Sheet[S]) declaration(place int) *Quantity[S] {
	q := &s.Book.quantities[place]
	for i := range q.Cases {
		if q.Cases[i].If(s.subject) {
			return &q.Cases[i]
		}
	}
	return q
}

func (s *Sheet[S]) at(place int) float64 {
	if s.known[place] {
		return s.values[place]
	}
	value := math.NaN() // where no case holds
	switch q := s.declaration(place); {
	case q.Value != nil:
		value = q.Value(s.subject)
	case q.formula != nil:
		value = s.evaluate(q.formula)
	}
	s.values[place], s.known[place] = value, true
	return value
}

// turnTo goes to a season.
func (s *Sheet[S]) turnTo(season int) {
	if season == s.season {
		return
	}
	s.season = season
	s.subject.TurnTo(season)
	for _, place := range s.Book.seasonal {
		s.known[place] = false
	}
}

// eachSeason visits every season, and then turns back.
func (s *Sheet[S]) eachSeason(visit func()) {
	defer s.turnTo(s.season)
	for season := range s.subject.SeasonCount() {
		s.turnTo(season)
		visit()
	}
}

func (s *Sheet[S]) evaluate(n *node) float64 {
	switch n.kind {
	case number:
		return n.value
	case symbol:
		return s.at(n.place)
	case sum, product:
		return s.fold(n)
	case power:
		return raise(s.evaluate(n.operands[0].node), s.evaluate(n.operands[1].node))
	case call:
		return n.function(s.evaluate(n.operands[0].node), s.evaluate(n.operands[len(n.operands)-1].node))
	case choice:
		return s.evaluate(s.chosen(n))
	case table:
		return s.interpolate(n)
	default:
		total := 0.0
		s.eachSeason(func() { total += s.evaluate(n.operands[0].node) })
		return total
	}
}

// fold works through a sum or a product from the left.
func (s *Sheet[S]) fold(n *node) float64 {
	result := s.evaluate(n.operands[0].node)
	for _, next := range n.operands[1:] {
		switch value := s.evaluate(next.node); {
		case n.kind == sum && next.inverse:
			result -= value
		case n.kind == sum:
			result += value
		case next.inverse:
			result /= value
		default:
			result *= value
		}
	}
	return result
}

func raise(base, exponent float64) float64 {
	if exponent == 2 {
		return base * base // many times faster
	}
	return math.Pow(base, exponent)
}

// chosen gives the side of a choice that holds.
func (s *Sheet[S]) chosen(n *node) *node {
	if s.evaluate(n.operands[1].node) != 0 {
		return n.operands[0].node
	}
	return n.operands[2].node
}

// piece gives the knot of a table at or before a value, and whether the value lies between that and the next.
func (n *node) piece(at float64) (knot int, between bool) {
	from, _ := n.knot(0)
	for ; knot+1 < n.knotCount() && at > from.value; knot++ {
		from, _ = n.knot(knot + 1)
		if at < from.value {
			return knot, true
		}
	}
	return knot, false
}

// interpolate gives the value of [Sheet.segment], without building it.
func (s *Sheet[S]) interpolate(n *node) float64 {
	at := s.evaluate(n.operands[0].node)
	knot, between := n.piece(at)
	from, low := n.knot(knot)
	if !between {
		return s.evaluate(low)
	}
	to, high := n.knot(knot + 1)
	// The conversions keep a compiler from fusing the steps.
	weighed := float64((to.value-at)*s.evaluate(low)) + float64((at-from.value)*s.evaluate(high))
	return weighed / (to.value - from.value)
}

// segment gives the formula of the piece of a table that holds.
func (s *Sheet[S]) segment(n *node) *node {
	x := n.operands[0].node
	knot, between := n.piece(s.evaluate(x))
	from, low := n.knot(knot)
	if !between {
		return low
	}
	to, high := n.knot(knot + 1)
	span := &node{kind: number, value: to.value - from.value, text: to.text}
	weighed := join(sum, join(product, inverse(sum, to, x), low), join(product, inverse(sum, x, from), high))
	return inverse(product, weighed, span)
}
