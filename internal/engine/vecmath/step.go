package vecmath

import (
	"cmp"
	"unsafe"
)

// op is what a step does to each element a of the accumulator, with its operands y and z.
// The generator lists its routines in this order.
type op uint8

const (
	opEnd   op = iota // of the block
	opLoad            // a = y
	opStore           // y = a

	opSqrt   // a = √a
	opCeil   // a = ⌈a⌉
	opLog2   // a = log₂ a, where a subnormal may count as 0
	opExp2   // a = 2^a, which may be 0 below −1022.5 and +Inf from 1023.5
	opSinDeg // a = sin a°, but NaN beyond ±90
	opSquare // a = a·a

	opAdd        // a = a + y
	opMul        // a = a·y
	opSub        // a = a − y
	opSubSwapped // a = y − a
	opDiv        // a = a/y
	opDivSwapped // a = y/a
	opMin        // a = y where y < a
	opMinSwapped // a = y unless a < y
	opMax        // a = y where y > a
	opMaxSwapped // a = y unless a > y

	opMulAdd     // a = a·y + z
	opAddProduct // a = a + y·z

	opInput // these two are nodes, and never steps
	opConst
)

// swapped is the op that does the same where the accumulator holds the second operand.
func (o op) swapped() op {
	if o == opSub || o == opDiv || o == opMin || o == opMax {
		return o + 1
	}
	return o
}

// maxBlock is the most elements that the accumulator holds on any path.
const maxBlock = 128

// register holds a block of a value while the accumulator is busy with others.
type register = [maxBlock]float64

// place is where a step finds an operand.
type place struct {
	data   []float64 // with room for a register, even if shared
	moving int       // masks the block's offset: all ones for a whole input or output, and otherwise 0
	shared bool      // data[0] stands for every element
}

// step is one instruction. The assembly relies on the layout of the first two fields.
type step struct {
	routine uintptr
	// addresses repeat those of y and z. Every load that a routine spends on finding them takes the turn of a vector's.
	addresses [2]address
	y, z      *place // never nil
	op        op
}

type address struct {
	first  *float64
	moving int
}

// routines holds the address of the assembly for each op: where neither operand is shared,
// where y is, where z is, and where both are.
type routines [opInput][4]uintptr

// unused stands for an operand that a step does not have.
var unused = &place{data: new(register)[:]}

func (r *routines) step(o op, y, z *place) step {
	s, form := step{y: cmp.Or(y, unused), z: cmp.Or(z, unused), op: o}, 0
	if s.y.shared {
		form++
	}
	if s.z.shared {
		form += 2
	}
	s.routine = r[o][form]
	for i, at := range [...]*place{s.y, s.z} {
		s.addresses[i] = address{first: unsafe.SliceData(at.data), moving: at.moving}
	}
	return s
}
