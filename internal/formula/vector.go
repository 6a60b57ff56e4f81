package formula

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/vecmath"
)

// Vector writes a sheet's quantities as expressions over a batch. All that is no input, and follows
// from none, is a constant of the sheet's subject. For the floors to hold, every divisor must be positive;
// and a condition that differs within a batch must be 0 or 1.
type Vector[S Subject] struct {
	sheet   *Sheet[S]
	builder *vecmath.Builder
	input   func(Symbol) (vecmath.Expr, bool)
	terms   []term
	known   []bool
}

// term is a constant factor, times or over an expression. Keeping the three apart lets constants
// gather, and lets all that divide by one expression share its reciprocal, which costs several products.
type term struct {
	factor  float64
	expr    vecmath.Expr
	varies  bool // there is an expression
	inverse bool // it divides
}

func varying(x vecmath.Expr) term { return term{factor: 1, expr: x, varies: true} }

// like reports whether two terms differ at most in their factors.
func (t term) like(other term) bool {
	t.factor = other.factor
	return t == other
}

// Vector starts one. The function gives the expression of each quantity that differs within a batch.
func (s *Sheet[S]) Vector(builder *vecmath.Builder, input func(Symbol) (vecmath.Expr, bool)) *Vector[S] {
	count := len(s.values)
	return &Vector[S]{sheet: s, builder: builder, input: input, terms: make([]term, count), known: make([]bool, count)}
}

// Of gives a quantity's expression.
func (v *Vector[S]) Of(of Symbol) vecmath.Expr { return v.whole(v.at(v.sheet.Book.place(of))) }

func (v *Vector[S]) at(place int) term {
	if v.known[place] {
		return v.terms[place]
	}
	q := v.sheet.declaration(place)
	var t term
	switch x, isInput := v.input(q.Symbol); {
	case isInput:
		t = varying(x)
	case q.tuned != nil:
		t = v.compile(q.tuned)
	case q.Value != nil || q.formula == nil:
		t.factor = v.sheet.at(place)
	default:
		t = v.compile(q.formula)
	}
	v.terms[place], v.known[place] = t, true
	return t
}

// bare is a term without its factor.
func (v *Vector[S]) bare(t term) vecmath.Expr {
	switch {
	case !t.varies:
		return v.builder.Const(1)
	case t.inverse:
		return v.builder.Const(1).Div(t.expr)
	default:
		return t.expr
	}
}

func (v *Vector[S]) whole(t term) vecmath.Expr {
	if !t.varies {
		return v.builder.Const(t.factor)
	}
	return v.bare(t).Times(t.factor)
}

func (v *Vector[S]) compile(n *node) term {
	switch n.kind {
	case number:
		return term{factor: n.value}
	case symbol:
		return v.at(n.place)
	case sum:
		terms := make([]term, 0, 8)
		for _, o := range n.operands {
			t := v.compile(o.node)
			if o.inverse {
				t.factor = -t.factor
			}
			terms = gather(terms, t)
		}
		return v.add(terms)
	case product:
		return v.multiply(n.operands)
	case power:
		return v.raise(v.compile(n.operands[0].node), v.compile(n.operands[1].node).factor)
	case call:
		return v.call(n)
	case choice:
		return v.choose(n)
	case table:
		return v.compile(n.ramps())
	default:
		return v.overSeasons(n.operands[0].node)
	}
}

// gather adds a term to the one that is like it, or else to the list.
func gather(terms []term, t term) []term {
	if t.factor == 0 {
		return terms
	}
	i := slices.IndexFunc(terms, t.like)
	if i < 0 {
		return append(terms, t)
	}
	terms[i].factor += t.factor
	return terms
}

// add sums terms of which no two are alike. A factor that several share stays outside.
func (v *Vector[S]) add(terms []term) term {
	switch len(terms) {
	case 0:
		return term{}
	case 1:
		return terms[0]
	}
	common := commonFactor(terms)
	slices.SortStableFunc(terms, func(a, b term) int { return a.turn() - b.turn() })
	total := v.builder.Const(0)
	for _, t := range terms {
		t.factor /= common
		if t.varies && t.factor == -1 {
			total = total.Sub(v.bare(t))
		} else {
			total = total.Add(v.whole(t))
		}
	}
	return term{factor: common, expr: total, varies: true}
}

// turn orders a sum: what is added, the constant, and then what is taken away.
func (t term) turn() int {
	switch {
	case !t.varies:
		return 1
	case t.factor > 0:
		return 0
	default:
		return 2
	}
}

// commonFactor is the first positive one that two varying terms have, or else 1.
func commonFactor(terms []term) float64 {
	for i, t := range terms {
		same := func(other term) bool { return other.varies && other.factor == t.factor }
		if t.varies && t.factor > 0 && slices.ContainsFunc(terms[i+1:], same) {
			return t.factor
		}
	}
	return 1
}

func (v *Vector[S]) overSeasons(n *node) term {
	forget := func() {
		for _, place := range v.sheet.Book.seasonal {
			v.known[place] = false
		}
	}
	defer forget()
	var terms []term
	v.sheet.eachSeason(func() {
		forget()
		terms = gather(terms, v.compile(n))
	})
	return v.add(terms)
}

func (v *Vector[S]) multiply(operands []operand) term {
	result := term{factor: 1}
	for _, o := range operands {
		t := v.compile(o.node)
		if o.inverse {
			t.factor, t.inverse = 1/t.factor, t.varies && !t.inverse
		}
		result = v.times(result, t)
	}
	return result
}

func (v *Vector[S]) times(x, y term) term {
	factor := x.factor * y.factor
	switch {
	case factor == 0:
		return term{}
	case !x.varies:
		x = y
	case y.varies:
		x = varying(v.bare(x).Mul(v.bare(y)))
	}
	x.factor = factor
	return x
}

// raise takes a constant exponent.
func (v *Vector[S]) raise(base term, exponent float64) term {
	base.factor = raise(base.factor, exponent)
	switch {
	case !base.varies:
	case exponent == 2:
		base.expr = base.expr.Pow(2)
	case exponent == 3:
		base.expr = base.expr.Pow(2).Mul(base.expr)
	case base.inverse:
		base.expr, base.inverse = base.expr.Pow(-exponent), false
	default:
		base.expr = base.expr.Pow(exponent)
	}
	return base
}

func (v *Vector[S]) call(n *node) term {
	first, last := v.compile(n.operands[0].node), term{}
	if len(n.operands) > 1 {
		last = v.compile(n.operands[1].node)
	}
	switch {
	case !first.varies && !last.varies:
		return term{factor: n.function(first.factor, last.factor)}
	case n.text == "√":
		first.factor, first.expr = math.Sqrt(first.factor), first.expr.Sqrt()
		return first
	case !first.varies:
		first, last = last, first // so that min and max pass a NaN on
	}
	if n.text == "min" || n.text == "max" {
		return v.pick(n.text, first, last)
	}
	switch x := v.whole(first); n.text {
	case "ceil":
		return varying(x.Ceil())
	case "sin":
		return varying(x.SinDeg())
	case "cos":
		return varying(x.From(90).SinDeg())
	default: // tan, as one over the cotangent, which is finite at 90°
		cotangent := x.From(90).SinDeg().Mul(v.builder.Const(1).Div(x.SinDeg()))
		return term{factor: 1, expr: cotangent, varies: true, inverse: true}
	}
}

// pick is min or max. The first term's factor stays outside, unless that would turn the order round.
func (v *Vector[S]) pick(which string, first, last term) term {
	factor := 1.0
	if first.factor > 0 {
		factor = first.factor
	}
	first.factor /= factor
	last.factor /= factor
	pick := vecmath.Expr.Min
	if which == "max" {
		pick = vecmath.Expr.Max
	}
	return term{factor: factor, expr: pick(v.whole(first), v.whole(last)), varies: true}
}

func (v *Vector[S]) choose(n *node) term {
	condition := v.compile(n.operands[1].node)
	switch {
	case !condition.varies && condition.factor != 0:
		return v.compile(n.operands[0].node)
	case !condition.varies:
		return v.compile(n.operands[2].node)
	}
	flag := v.whole(condition)
	yes, no := v.compile(n.operands[0].node), v.compile(n.operands[2].node)
	if !yes.like(no) {
		return varying(flag.Mul(v.whole(yes)).Add(flag.From(1).Mul(v.whole(no))))
	}
	factor := varying(flag.Times(yes.factor - no.factor).Plus(no.factor))
	yes.factor = 1
	return v.times(factor, yes)
}
