package main

import (
	"iter"
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// path is an instruction set, with the functions that differ by it.
type path struct {
	name  string
	bytes int // in a vector
	size  reg.Spec
	ways  int // vectors in the accumulator: half of the registers

	sqrt, ceil, log2, exp2, sinDeg func(*scratch)
	div                            func(p *scratch, y source, swapped bool)
}

// vector is a register by its number. The accumulator has the first.
func (p path) vector(number int) reg.Physical { return reg.Vector.Lookup(reg.Index(number), p.size) }

func number(r reg.Physical) int { return int(r.PhysicalIndex()) }

// group gives so many registers, from a number on.
func (p path) group(first, count int) []reg.Physical {
	registers := make([]reg.Physical, count)
	for i := range registers {
		registers[i] = p.vector(first + i)
	}
	return registers
}

func (p path) accumulator() []reg.Physical { return p.group(0, p.ways) }

// A long function takes a team of vectors at a time, with two more registers for each.
// The processor starts on the next team while it waits for one.
const team = 4

func (p path) teams() iter.Seq[[]reg.Physical] { return slices.Chunk(p.accumulator(), team) }

// scratch hands out the registers beyond the accumulator.
type scratch struct {
	path
	used int
}

func (s *scratch) take(count int) []reg.Physical {
	s.used += count
	return s.group(s.ways+s.used-count, count)
}

func (s *scratch) one() reg.Physical { return s.take(1)[0] }

// source is an operand of a step.
type source struct {
	path
	data   operand.Mem
	shared bool
	copy   reg.Physical // for a shared value, or for one vector at a time
}

// locate finds the step's first or second operand.
func (p path) locate(which int, shared bool) source {
	data := [...]reg.Physical{reg.RBX, reg.R8}[which]
	address := operand.Mem{Base: thisStep, Disp: firstAddress + which*addressSize}
	if shared {
		build.MOVQ(address, data)
	} else {
		build.MOVQ(address.Offset(addressMoving), data)
		build.ANDQ(offset, data)
		build.ADDQ(address, data)
	}
	return source{path: p, data: operand.Mem{Base: data}, shared: shared, copy: p.vector(2*p.ways - 1 - which)}
}

// at is vector i of the operand. Vector 0 must be asked for first.
func (s source) at(i int) operand.Op {
	if !s.shared {
		return s.data.Offset(i * s.bytes)
	}
	if i == 0 {
		build.VBROADCASTSD(s.data, s.copy)
	}
	return s.copy
}

// loaded is at, but always in a register.
func (s source) loaded(i int) operand.Op {
	if vector := s.at(i); !s.shared {
		build.VMOVUPD(vector, s.copy)
	}
	return s.copy
}

type instruction = func(...operand.Op)

// routines lists the ops in vecmath's order. An instruction takes its operands in Go's
// order: second, first, result. VMINPD and VMAXPD give their second operand for a NaN.
func (p path) routines() []routine {
	each := func(name string, operands int, emit func(i int, a reg.Physical, y, z source)) routine {
		return routine{name: name, operands: operands, emit: func(y, z source) {
			for i, a := range p.accumulator() {
				emit(i, a, y, z)
			}
		}}
	}
	function := func(name string, emit func(*scratch)) routine {
		return routine{name: name, emit: func(_, _ source) { emit(&scratch{path: p}) }}
	}
	aFirst := func(name string, do instruction) routine {
		return each(name, 1, func(i int, a reg.Physical, y, _ source) { do(y.at(i), a, a) })
	}
	yFirst := func(name string, do instruction) routine {
		return each(name, 1, func(i int, a reg.Physical, y, _ source) { do(a, y.loaded(i), a) })
	}
	return []routine{
		{name: "end", emit: p.end},
		each("load", 1, func(i int, a reg.Physical, y, _ source) { build.VMOVUPD(y.at(i), a) }),
		each("store", 1, store),

		function("sqrt", p.sqrt),
		function("ceil", p.ceil),
		function("log2", p.log2),
		function("exp2", p.exp2),
		function("sinDeg", p.sinDeg),
		each("square", 0, func(_ int, a reg.Physical, _, _ source) { build.VMULPD(a, a, a) }),

		aFirst("add", build.VADDPD),
		aFirst("mul", build.VMULPD),
		aFirst("sub", build.VSUBPD), yFirst("subSwapped", build.VSUBPD),
		{name: "div", operands: 1, emit: func(y, _ source) { p.div(&scratch{path: p}, y, false) }},
		{name: "divSwapped", operands: 1, emit: func(y, _ source) { p.div(&scratch{path: p}, y, true) }},
		yFirst("min", build.VMINPD), aFirst("minSwapped", build.VMINPD),
		yFirst("max", build.VMAXPD), aFirst("maxSwapped", build.VMAXPD),

		each("mulAdd", 2, func(i int, a reg.Physical, y, z source) { build.VFMADD213PD(z.at(i), y.loaded(i), a) }),
		each("addProduct", 2, func(i int, a reg.Physical, y, z source) { build.VFMADD231PD(z.at(i), y.loaded(i), a) }),
	}
}

func store(i int, a reg.Physical, y, _ source) {
	if !y.shared {
		build.VMOVUPD(a, y.at(i))
	} else if i == 0 {
		build.VMOVSD(reg.X0, y.data)
	}
}
