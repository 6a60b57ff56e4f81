package main

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/benchmarks/internal/work"
	"github.com/fishrack/fishrack/internal/engine/vecmath"
)

// formulas races the loss formula, and then a whole candidate.
func (b *bench) formulas() error {
	c := work.New()
	if err := b.writeInput(c); err != nil {
		return err
	}
	if err := b.loss(c); err != nil {
		return err
	}
	if err := b.whole(c); err != nil {
		return err
	}
	return b.noteCompiler()
}

// paths gives a contestant for each way in which this processor can run the kernel, from the fastest.
func paths(prepare func(path *vecmath.Path, out []float64) func()) []*contestant {
	var ours []*contestant
	for _, path := range vecmath.Paths() {
		k := inProcess(path.Name, func(out []float64) func() { return prepare(path, out) })
		k.bits = path.Bits
		ours = append(ours, k)
	}
	return ours
}

func (b *bench) against(what string, k, peer *contestant) {
	b.add(row{work: what + ", " + k.name, ours: k.times, peer: peer.name, theirs: peer.times, unit: "ns", sense: faster})
}

// againstC sets the fastest path beside the fastest C and the fastest single loop,
// and each other vector path beside C of its width.
func (b *bench) againstC(what string, ours, loops []*contestant) {
	best := fastest(loops, math.MaxInt)
	b.against(what, ours[0], best)
	if best.staged {
		single := slices.DeleteFunc(slices.Clone(loops), func(k *contestant) bool { return k.staged })
		b.against(what, ours[0], fastest(single, math.MaxInt))
	}
	for _, k := range ours[1:] {
		if k.bits > 0 {
			b.against(what, k, fastest(loops, k.bits))
		}
	}
}

func (b *bench) loss(c *work.Candidates) error {
	const what = "loss formula"
	loops, err := b.loops("loss")
	if err != nil {
		return err
	}
	ours := paths(c.Loss)
	plain := inProcess("math.Pow", func(out []float64) func() { return func() { c.PlainLoss(out) } })
	numpy := b.external("NumPy", python("numpy"), "benchmarks/compare/peers/loss.py")
	if err := b.race(what, c.ReadableLoss(), 0, slices.Concat(ours, loops, []*contestant{plain, numpy})); err != nil {
		return err
	}

	b.againstC(what, ours, loops)
	b.against(what, ours[len(ours)-1], plain)
	b.against(what, ours[0], numpy)
	if len(loops) == 0 || ours[0].bits != 512 {
		return nil
	}
	limit, err := b.limit()
	b.add(row{
		work: what + ", " + ours[0].name, ours: ours[0].times,
		peer: "the processor's limit", theirs: limit, unit: "ns", sense: asLong,
	})
	return err
}

func (b *bench) whole(c *work.Candidates) error {
	const what = "whole candidate"
	loops, err := b.loops("whole")
	if err != nil {
		return err
	}
	ours := paths(c.Whole)
	// A violation is a sum of shares of limits, so its error is set against 1.
	if err := b.race(what, c.ReadableWhole(), 1, slices.Concat(ours, loops)); err != nil {
		return err
	}
	b.againstC(what, ours, loops)
	return nil
}
