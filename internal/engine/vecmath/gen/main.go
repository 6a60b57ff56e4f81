// Command gen writes the assembly that package vecmath declares in routines_amd64.go.
// It is a module of its own, so that the product does not depend on avo.
//
// Each op of vecmath becomes a routine that works on an accumulator of 8 or 16 vectors, and
// then jumps to the routine of the next step. The vectors are independent, which hides latency.
// Values pass between routines in registers, so these are named here, not allocated by avo.
package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The layout of vecmath's step and address.
const (
	stepSize                  = 64
	firstAddress, addressSize = 8, 16
	addressMoving             = 8
)

var (
	firstStep, thisStep = reg.RDX, reg.RSI
	offset, limit       = reg.RDI, reg.RCX // of the block, and of the arrays, in bytes
	spare               = reg.R9           // points to memory for a block
)

func main() {
	build.ConstraintExpr("!purego")
	build.TEXT("enter", build.NOSPLIT|build.NOFRAME, "func(first *byte, n int, spare *byte)")
	build.Load(build.Param("first"), firstStep)
	build.Load(build.Param("n"), limit)
	build.Load(build.Param("spare"), spare)
	build.SHLQ(operand.U8(3), limit)
	build.XORQ(offset, offset)
	restart()
	for _, p := range []path{avx2, avx512} {
		p.generate()
	}
	build.Generate()
}

func restart() {
	build.MOVQ(firstStep, thisStep)
	jump()
}

// jump goes to the routine of this step. avo has no word for a jump out of a function.
func jump() {
	build.MOVQ(operand.Mem{Base: thisStep}, reg.RAX)
	build.Instruction(&ir.Instruction{Opcode: "JMP", Operands: []operand.Op{reg.RAX}, IsTerminal: true})
}

// routine is the code of one op.
type routine struct {
	name     string
	operands int
	emit     func(y, z source)
}

// generate writes each routine for every choice of shared operands, and vecmath's table of them.
func (p path) generate() {
	const forms = 4
	var symbols []string
	for _, r := range p.routines() {
		for form, suffix := range [forms]string{"", "SharedY", "SharedZ", "SharedYZ"} {
			if form >= 1<<r.operands {
				symbols = append(symbols, "")
				continue
			}
			symbol := r.name + suffix + p.name + "<>"
			symbols = append(symbols, symbol)
			build.TEXT(symbol, build.NOSPLIT|build.NOFRAME, "func()")
			var sources [2]source
			for i := range r.operands {
				sources[i] = p.locate(i, form>>i&1 == 1)
			}
			if r.name == "end" {
				r.emit(sources[0], sources[1])
				continue
			}
			r.emit(sources[0], sources[1])
			build.ADDQ(operand.U8(stepSize), thisStep)
			jump()
		}
	}
	table := build.GLOBL("table"+p.name, build.RODATA|build.NOPTR)
	for i, symbol := range symbols {
		if symbol == "" {
			build.DATA(8*i, operand.U64(0))
		} else {
			build.DATA(8*i, address{symbol: symbol})
		}
	}
	build.TEXT("routines"+p.name, build.NOSPLIT, "func() *byte")
	build.LEAQ(table, reg.RAX)
	build.Store(reg.RAX, build.ReturnIndex(0))
	build.RET()
}

// address is a routine's, as data.
type address struct {
	operand.U64
	symbol string
}

func (a address) Asm() string { return fmt.Sprintf("$·%s(SB)", a.symbol) }

// end goes on to the next block, or returns to the caller of enter.
func (p path) end(_, _ source) {
	build.ADDQ(operand.U32(p.ways*p.bytes), offset)
	build.CMPQ(offset, limit)
	build.JGE(operand.LabelRef("done"))
	restart()
	build.Label("done")
	build.VZEROUPPER()
	build.RET()
}
