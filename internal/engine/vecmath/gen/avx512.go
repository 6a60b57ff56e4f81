package main

import (
	"math"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// AVX-512 splits and scales numbers by itself, with the right answers for 0, ∞ and NaN, and
// looks up a table of 16 in two registers, so its series are short.
var avx512 = path{
	name: "AVX512", bytes: 64, size: reg.S512, ways: 16,
	div: divAVX512, sqrt: sqrtAVX512, ceil: ceilAVX512, log2: log2AVX512, exp2: exp2AVX512, sinDeg: sinDegAVX512,
}

const (
	tableBits = 4
	tableSize = 1 << tableBits
)

// table is a pair of registers.
type table struct{ low, high reg.Physical }

func (p *scratch) table(name string, entry func(i float64) float64) table {
	words := make([]uint64, tableSize)
	for i := range words {
		words[i] = math.Float64bits(entry(float64(i)))
	}
	t, entries := table{low: p.one(), high: p.one()}, data(name, words...)
	build.VMOVUPD(entries, t.low)
	build.VMOVUPD(entries.Offset(p.bytes), t.high)
	return t
}

// lookUp replaces each element by the entry that its low bits name.
func (t table) lookUp(index reg.Physical) { build.VPERMI2PD(t.high, t.low, index) }

// fetcher is for a long function, which leaves the loads idle. It gives what brings a vector
// of each of the step's two addresses into the nearest cache, for a later step.
func (p path) fetcher() func(a reg.Physical) {
	wanted := [...]source{p.locate(0, false), p.locate(1, false)}
	return func(a reg.Physical) {
		for _, block := range wanted {
			build.PREFETCHT0(block.at(number(a)))
		}
	}
}

func ceilAVX512(p *scratch) {
	for _, a := range p.accumulator() {
		build.VRNDSCALEPD(operand.U8(roundUp), a, a)
	}
}

// log2AVX512 splits x into 2^e·c·(1 + r), with c in the middle of a sixteenth of [1, 2). It is off by 3e-15.
func log2AVX512(p *scratch) {
	const nanIfNegative = 0x0c // for VGETMANTPD; −0 is not
	inverse := func(i float64) float64 { return 1 / (1 + (i+0.5)/tableSize) }
	const reach = 1.0 / (2*tableSize + 1)
	terms := taylor(math.Log2E, func(k float64) float64 { return -k / (k + 1) }).economised(6, -reach, reach) // log₂(1 + r)/r
	inverses, logs := p.table("inverses", inverse), p.table("logs", func(i float64) float64 { return -math.Log2(inverse(i)) })
	fetch := p.fetcher()
	wholes, sums, c, index, one := p.take(team), p.take(team), p.one(), p.one(), p.one()
	broadcast(1, one)
	for x := range p.teams() {
		for i, a := range x {
			fetch(a)
			build.VGETEXPPD(a, wholes[i])
			build.VGETMANTPD(operand.U8(nanIfNegative), a, a)
			build.VPSRLQ(operand.U8(fractionBits-tableBits), a, index)
			build.VMOVAPD(index, sums[i])
			inverses.lookUp(index)
			logs.lookUp(sums[i])
			build.VFMSUB213PD(one, index, a)
			build.VADDPD(sums[i], wholes[i], wholes[i])
		}
		horner(terms, x, sums, c)
		for i, a := range x {
			build.VFMADD213PD(wholes[i], sums[i], a)
		}
	}
}

// exp2AVX512 splits x into a whole number, some sixteenths and a rest. It is off by 5e-15.
func exp2AVX512(p *scratch) {
	powers := p.table("powers", func(i float64) float64 { return math.Exp2(i / tableSize) })
	fetch := p.fetcher()
	rests, sums, c, index, bias := p.take(team), p.take(team), p.one(), p.one(), p.one()
	broadcast(0x1.8p52/tableSize, bias) // adding it leaves the sixteenths in the low bits
	for x := range p.teams() {
		for i, a := range x {
			fetch(a)
			build.VREDUCEPD(operand.U8(tableBits<<4|roundDown), a, rests[i])
		}
		horner(exp2Series.economised(5, 0, 1.0/tableSize), rests, sums, c)
		for i, a := range x {
			build.VADDPD_RD_SAE(bias, a, index)
			powers.lookUp(index)
			build.VMULPD(index, sums[i], sums[i])
			build.VSCALEFPD(a, sums[i], a)
		}
	}
}

func sinDegAVX512(p *scratch) {
	fetch := p.fetcher()
	squares, sums, c, limit, nan := p.take(team), p.take(team), p.one(), p.one(), p.one()
	broadcast(90*90, limit)
	broadcast(math.NaN(), nan)
	for x := range p.teams() {
		for i, a := range x {
			fetch(a)
			build.VMULPD(a, a, squares[i])
		}
		horner(sineSeries, squares, sums, c)
		for i, a := range x {
			build.VCMPPD(operand.U8(greater), limit, squares[i], reg.K1)
			build.VMULPD(sums[i], a, a)
			build.VMOVAPD(nan, reg.K1, a)
		}
	}
}
