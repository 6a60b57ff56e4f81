// Package vecmath evaluates arithmetic on whole arrays. It knows nothing of racks.
//
// A formula is written once, as an [Expr], and compiled. A [Machine] runs it as a list of steps
// that work on an accumulator: a block of elements that stays in the processor's registers
// from one step to the next. Each step is a routine in AVX-512 or AVX2 assembly where the
// processor has them, and its twin in plain Go elsewhere and under the purego tag.
package vecmath

import (
	"math"
	"math/bits"
	"slices"
)

// node is one value of a formula.
type node struct {
	op       op
	operands [3]int
	bits     uint64 // of a constant, or the position of an input or an output
}

// reads gives the operands that the node has a use for.
func (n *node) reads() []int {
	switch {
	case n.op >= opInput:
		return nil
	case n.op >= opMulAdd:
		return n.operands[:]
	case n.op >= opAdd:
		return n.operands[:2]
	}
	return n.operands[:1]
}

// Builder collects the expressions of one program. It works out constants at once,
// and gives equal expressions the same node, so a formula may repeat itself for free.
type Builder struct {
	nodes []node
	// slots is a hash table of the nodes' numbers, from 1. A map would take most of the time of compiling.
	slots []int32
}

// Expr is an array that a program will compute.
type Expr struct {
	b  *Builder
	id int
}

func (b *Builder) intern(n node) Expr {
	if 2*len(b.nodes) >= len(b.slots) {
		b.reserve(max(192, 2*len(b.nodes)))
	}
	slot := b.slot(&n)
	if *slot == 0 {
		b.nodes = append(b.nodes, n)
		*slot = int32(len(b.nodes))
	}
	return Expr{b, int(*slot) - 1}
}

// reserve makes room for so many nodes in all.
func (b *Builder) reserve(count int) {
	b.nodes, b.slots = slices.Grow(b.nodes, count-len(b.nodes)), make([]int32, 2<<bits.Len(uint(count)))
	for id := range b.nodes {
		*b.slot(&b.nodes[id]) = int32(id + 1)
	}
}

// slot is the one that holds a node, or the empty one that it would take.
func (b *Builder) slot(n *node) *int32 {
	const golden = 0x9e3779b97f4a7c15
	key := n.bits ^ n.bits>>32 ^ uint64(n.op)<<40 ^ uint64(n.operands[0])<<20 ^ uint64(n.operands[1])
	for i := key * golden >> 40; ; i++ {
		if slot := &b.slots[i&uint64(len(b.slots)-1)]; *slot == 0 || b.nodes[*slot-1] == *n {
			return slot
		}
	}
}

// Input is the array at the given position among those passed to [Machine.Run].
func (b *Builder) Input(position int) Expr {
	return b.intern(node{op: opInput, bits: uint64(position)})
}

// Const is the same value in every element.
func (b *Builder) Const(value float64) Expr {
	return b.intern(node{op: opConst, bits: math.Float64bits(value)})
}

func (x Expr) constant() (float64, bool) {
	n := x.b.nodes[x.id]
	return math.Float64frombits(n.bits), n.op == opConst
}

func (x Expr) is(value float64) bool {
	c, ok := x.constant()
	return ok && c == value
}

func (x Expr) isConstant() bool { return x.b.nodes[x.id].op == opConst }

// split gives the operands of x, if it was made by the op.
func (x Expr) split(o op) (first, second Expr, ok bool) {
	n := &x.b.nodes[x.id]
	return Expr{b: x.b, id: n.operands[0]}, Expr{b: x.b, id: n.operands[1]}, n.op == o
}

func (x Expr) apply(o op, y Expr) Expr {
	cx, constX := x.constant()
	cy, constY := y.constant()
	if !constX || !constY {
		return x.b.intern(node{op: o, operands: [3]int{x.id, y.id}})
	}
	result := []float64{cx}
	if o < opAdd {
		unaryGo(o, result)
	} else {
		binaryGo(o, result, view{block: &register{cy}})
	}
	return x.b.Const(result[0])
}

// Add is x + y. Constants in a row are added first.
func (x Expr) Add(y Expr) Expr {
	switch {
	case x.is(0):
		return y
	case y.is(0):
		return x
	}
	if first, second, ok := x.split(opAdd); ok && second.isConstant() && y.isConstant() {
		return first.Add(second.Add(y))
	}
	return x.apply(opAdd, y)
}

// Mul is x·y. A factor that is the constant 0 gives 0, whatever the other holds.
// Constant factors in a row are multiplied first.
func (x Expr) Mul(y Expr) Expr {
	switch {
	case x.is(1), y.is(0):
		return y
	case y.is(1), x.is(0):
		return x
	}
	if first, second, ok := x.split(opMul); ok && second.isConstant() && y.isConstant() {
		return first.Mul(second.Mul(y))
	}
	return x.apply(opMul, y)
}

// Sub is x − y. Where x was made by adding y, it is what y was added to.
func (x Expr) Sub(y Expr) Expr {
	if first, second, ok := x.split(opAdd); ok && second == y {
		return first
	}
	return x.apply(opSub, y)
}

// Div is x/y, within a unit in the last place, and exact where it can be.
// As with Sqrt, a subnormal x counts as unsure in its last place, and a 0 may lose its sign.
// The reciprocal of a·(1/b) is b·(1/a).
func (x Expr) Div(y Expr) Expr {
	if a, reciprocal, isProduct := y.split(opMul); isProduct && x.is(1) {
		if one, b, isQuotient := reciprocal.split(opDiv); isQuotient && one.is(1) {
			return b.Mul(x.Div(a))
		}
	}
	return x.apply(opDiv, y)
}

// Min is y where y < x, and x elsewhere, so a NaN in x passes through.
func (x Expr) Min(y Expr) Expr { return x.apply(opMin, y) }

// Max is y where y > x, and x elsewhere, so a NaN in x passes through.
func (x Expr) Max(y Expr) Expr { return x.apply(opMax, y) }

// Plus is x + c.
func (x Expr) Plus(c float64) Expr { return x.Add(x.b.Const(c)) }

// Times is x·c.
func (x Expr) Times(c float64) Expr { return x.Mul(x.b.Const(c)) }

// From is c − x.
func (x Expr) From(c float64) Expr { return x.b.Const(c).Sub(x) }

// AtLeast is x, raised to c where it is lower.
func (x Expr) AtLeast(c float64) Expr { return x.Max(x.b.Const(c)) }

// AtMost is x, lowered to c where it is higher.
func (x Expr) AtMost(c float64) Expr { return x.Min(x.b.Const(c)) }

// Sqrt is √x, as exact as Div.
func (x Expr) Sqrt() Expr { return x.apply(opSqrt, x) }

// Ceil is the least whole number that is not below x.
func (x Expr) Ceil() Expr { return x.apply(opCeil, x) }

// SinDeg is the sine of x degrees, for x from −90 to 90, and NaN elsewhere.
func (x Expr) SinDeg() Expr { return x.apply(opSinDeg, x) }

// Pow is x to a finite power, within 1e-12 of it for results from 1e-300 to 1e300.
// A subnormal x may count as 0. A negative x gives NaN, unless the power is 0, 1 or 2.
func (x Expr) Pow(power float64) Expr {
	switch power {
	case 0:
		return x.b.Const(1)
	case 1:
		return x
	case 2:
		return x.Mul(x)
	}
	scaled := x.apply(opLog2, x).Times(power)
	return scaled.apply(opExp2, scaled)
}
