package formula

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
)

// Figure is the line's value, to five digits or all that stand before the decimal mark. An angle has its sign.
func (l *Line) Figure() message.Figure {
	switch {
	case l.Unit == message.Angle:
		return message.Angle.Exact(l.Value)
	case math.Abs(l.Value) >= 1e4:
		return message.Plain.Fixed(l.Value, 0)
	default:
		return message.Plain.Brief(l.Value, 5)
	}
}

// FigureUnit is what follows the figure: nil for a pure number, and for an angle.
func (l *Line) FigureUnit() message.Value {
	if l.Unit == message.Angle {
		return nil
	}
	return l.Unit
}

// InSymbols gives the line's formula in pieces, to be set end to end. A given has none.
func (l *Line) InSymbols() []message.Value {
	if l.general != "" {
		return []message.Value{message.Text(l.general)}
	}
	p := printer{times: "·", term: func(l *Line) message.Value { return message.Text(l.Symbol) }}
	p.print(l.formula)
	return p.pieces
}

// InNumbers is InSymbols with each term's figure, as it would be typed into a calculator.
func (l *Line) InNumbers() []message.Value {
	p := printer{times: " × ", term: func(l *Line) message.Value { return l.Figure() }}
	p.print(l.formula)
	return p.pieces
}

// bracketed reports whether an operand needs brackets in a sum, a product or a power.
func (o operand) bracketed(within kind) bool {
	switch o.kind {
	case sum:
		return true
	case product:
		return within == power || within == product && o.inverse
	default:
		return within == power && o.kind == power
	}
}

// printer writes a formula for people.
type printer struct {
	times  string
	term   func(*Line) message.Value
	pieces []message.Value
}

func (p *printer) text(text string) {
	if text != "" {
		p.pieces = append(p.pieces, message.Text(text))
	}
}

func (p *printer) print(n *node) {
	switch {
	case n == nil:
	case n.text == "π":
		p.text(n.text)
	case n.kind == number:
		p.pieces = append(p.pieces, message.Plain.Exact(n.value))
		p.text(n.text)
	case n.kind == symbol:
		p.pieces = append(p.pieces, p.term(n.line))
	case n.kind == choice:
		p.print(n.operands[0].node) // the other side only keeps 0 from being divided by 0
	case n.kind == call:
		p.text(n.text + "(")
		p.operands(n, "; ", "")
		p.text(")")
	case n.kind == sum:
		p.operands(n, " + ", " − ")
	case n.kind == product:
		p.operands(n, p.times, "/")
	case n.text != "":
		p.operand(n.operands[0], power)
		p.text(n.text)
	default:
		p.operands(n, "^", "")
	}
}

func (p *printer) operands(n *node, between, beforeInverse string) {
	for i, o := range n.operands {
		if o.inverse && o.text == "tan" && o.operands[0].line != nil && o.operands[0].line.Value == 90 {
			o = operand{node: apply("cos", o.operands[0].node)} // a calculator has no tangent of 90°
		}
		switch {
		case o.inverse:
			p.text(beforeInverse)
		case i > 0:
			p.text(between)
		}
		p.operand(o, n.kind)
	}
}

func (p *printer) operand(o operand, within kind) {
	if within == call || !o.bracketed(within) {
		p.print(o.node)
		return
	}
	p.text("(")
	p.print(o.node)
	p.text(")")
}
