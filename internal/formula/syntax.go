package formula

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

type kind int

const (
	number      kind = iota
	symbol           // a quantity of the book
	sum              // of two or more operands
	product          // likewise
	power            // a base and an exponent
	call             // of one of the functions
	choice           // a value, its condition and the other value
	table            // x, and then each knot's x and y
	overSeasons      // Σ
)

// node is a formula, or a part of one.
type node struct {
	kind     kind
	operands []operand
	value    float64 // of a number
	// text is the name of a function, what follows a number ("°"), "π", or a raised exponent ("²").
	text     string
	function func(x, y float64) float64 // of a call

	place  int   // of a symbol, in its book
	season int   // of a symbol in a working
	line   *Line // likewise
}

// operand is subtracted from a sum, or divides a product, where it is inverse.
type operand struct {
	*node
	inverse bool
}

func sinDeg(angle float64) float64 { return math.Sin(angle * math.Pi / 180) }

// functions holds each one's number of arguments, and its value. The cosine is exactly 0 at 90°.
var functions = map[string]struct {
	arguments int
	value     func(x, y float64) float64
}{
	"sin":  {1, func(x, _ float64) float64 { return sinDeg(x) }},
	"cos":  {1, func(x, _ float64) float64 { return sinDeg(90 - x) }},
	"tan":  {1, func(x, _ float64) float64 { return sinDeg(x) / sinDeg(90-x) }},
	"√":    {1, func(x, _ float64) float64 { return math.Sqrt(x) }},
	"ceil": {1, func(x, _ float64) float64 { return math.Ceil(x) }},
	"min":  {2, math.Min},
	"max":  {2, math.Max},
}

func constant(value float64) *node { return &node{kind: number, value: value} }

func (n *node) is(value float64) bool { return n.kind == number && n.value == value }

func join(of kind, parts ...*node) *node {
	n := &node{kind: of}
	for _, part := range parts {
		n.operands = append(n.operands, operand{node: part})
	}
	return n
}

// inverse is x − y as a sum, and x/y as a product.
func inverse(of kind, x, y *node) *node {
	return &node{kind: of, operands: []operand{{node: x}, {node: y, inverse: true}}}
}

func apply(name string, arguments ...*node) *node {
	n := join(call, arguments...)
	n.text, n.function = name, functions[name].value
	return n
}

// knot gives the x and the y of one of a table's knots.
func (n *node) knot(i int) (x, y *node) { return n.operands[1+2*i].node, n.operands[2+2*i].node }

func (n *node) knotCount() int { return len(n.operands) / 2 }

// ramps writes a table without a choice: its first y, and one ramp from each knot to the next.
func (n *node) ramps() *node {
	from, low := n.knot(0)
	terms := []*node{low}
	for i := 1; i < n.knotCount(); i++ {
		to, high := n.knot(i)
		span := constant(to.value - from.value)
		along := apply("min", apply("max", inverse(sum, n.operands[0].node, from), constant(0)), span)
		terms = append(terms, inverse(product, join(product, inverse(sum, high, low), along), span))
		from, low = to, high
	}
	return join(sum, terms...)
}

// parser reads one formula, by recursive descent.
type parser struct {
	whole, rest string
	place       func(Symbol) int
}

// parse gives nil for no text, and panics on a faulty one.
func parse(text string, place func(Symbol) int) *node {
	if text == "" {
		return nil
	}
	p := &parser{whole: text, rest: text, place: place}
	n := p.choice()
	if p.rest != "" {
		p.fail("an operator")
	}
	return n
}

func (p *parser) fail(wanted string) {
	panic(fmt.Sprintf("formula: %q needs %s at %q", p.whole, wanted, p.rest))
}

// takes moves past a token, if it is next.
func (p *parser) takes(token string) bool {
	var found bool
	p.rest, found = strings.CutPrefix(strings.TrimSpace(p.rest), token)
	return found
}

func (p *parser) needs(token string) {
	if !p.takes(token) {
		p.fail(token)
	}
}

// run moves past the next characters of one class, and gives them.
func (p *parser) run(class func(rune) bool) string {
	start := strings.TrimSpace(p.rest)
	p.rest = strings.TrimLeftFunc(start, class)
	return start[:len(start)-len(p.rest)]
}

func (p *parser) choice() *node {
	value := p.sum()
	if !p.takes("if ") {
		return value
	}
	condition := p.sum()
	p.needs("else ")
	return join(choice, value, condition, p.choice())
}

func (p *parser) sum() *node {
	n := join(sum, p.product())
	for {
		minus := p.takes("−") || p.takes("-")
		if !minus && !p.takes("+") {
			return n.orSingle()
		}
		n.operands = append(n.operands, operand{p.product(), minus})
	}
}

func (p *parser) product() *node {
	n := join(product, p.power())
	for {
		divides := p.takes("/")
		if !divides && !p.takes("·") && !p.takes("*") {
			return n.orSingle()
		}
		n.operands = append(n.operands, operand{p.power(), divides})
	}
}

// orSingle gives the operand of a sum or a product that has only one.
func (n *node) orSingle() *node {
	if len(n.operands) == 1 {
		return n.operands[0].node
	}
	return n
}

func (p *parser) power() *node {
	base := p.atom()
	if p.takes("^") {
		return join(power, base, p.atom())
	}
	for i, raised := range [...]string{"²", "³"} {
		if p.takes(raised) {
			n := join(power, base, constant(float64(2+i)))
			n.text = raised
			return n
		}
	}
	return base
}

func inNumber(r rune) bool { return unicode.IsDigit(r) || r == '.' }

func inName(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_′√", r)
}

func (p *parser) atom() *node {
	if p.takes("(") {
		defer p.needs(")")
		return p.choice()
	}
	if digits := p.run(inNumber); digits != "" {
		return p.number(digits)
	}
	name := p.run(inName)
	switch {
	case name == "":
		p.fail("a number or a symbol")
	case name == "π":
		return &node{kind: number, value: math.Pi, text: name}
	case p.takes("("):
		defer p.needs(")")
		return p.call(name)
	}
	return &node{kind: symbol, place: p.place(Symbol(name))}
}

func (p *parser) number(digits string) *node {
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		p.fail("a number")
	}
	n := constant(value)
	if p.takes("°") {
		n.text = "°"
	}
	return n
}

// call reads what stands between the brackets that follow a name.
func (p *parser) call(name string) *node {
	function, known := functions[name]
	if !known && name != "Σ" && name != "interpolate" {
		return &node{kind: symbol, place: p.place(Symbol(name + "(" + p.run(inName) + ")"))}
	}
	arguments := []*node{p.choice()}
	for p.takes(";") {
		arguments = append(arguments, p.choice())
	}
	switch count := len(arguments); {
	case name == "Σ" && count == 1:
		return join(overSeasons, arguments...)
	case name == "interpolate" && count > 1 && count%2 == 1:
		return join(table, arguments...)
	case count != function.arguments:
		p.fail("another number of arguments")
	}
	return apply(name, arguments...)
}
