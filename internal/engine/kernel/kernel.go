// Package kernel prices and checks candidates in batches: arrays in, arrays out, and no allocation.
//
// It states no formula. program.go compiles the declarations of package physics for one site and family,
// with the columns of a batch (batch.go) as their inputs; kernel.go runs them, and their floors.
package kernel

import (
	"sync"

	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Mode says which of a batch's optional columns a kernel reads.
type Mode struct {
	GivenRows bool // otherwise each candidate gets the fewest that pass
	Tested    bool // the rows may block only as much as was tested
	Scenarios bool // clogging and unit costs depart from the site's
	Unpriced  bool // only the violation is wanted, and all costs are 0
}

// MaxShiftedClogging is as far as a scenario raises the clogging.
const MaxShiftedClogging = 0.9

// Kernel is one family's formulas, compiled for one site. It is safe for concurrent use.
type Kernel struct {
	program *vecmath.Program
	floors  func() *vecmath.Program
}

// New compiles a kernel. The weights are those of the site's objective.Evaluator.
func New(site *models.Site, weights models.Monthly, of models.Family, mode Mode) *Kernel {
	p := newProgram(site, of, mode, physics.Seasons(site, site.Clogging, weights))
	outputs := []vecmath.Expr{p.violation(), p.cost("I"), p.cost("Ce"), p.cost("Cl")}
	return &Kernel{
		program: p.Compile(outputs...),
		floors:  sync.OnceValue(func() *vecmath.Program { return p.Floors(blockRange, outputs...) }),
	}
}

// Program is for the benchmarks. Its outputs are the violation, the capital, the energy cost and the lifetime cost.
func (k *Kernel) Program() *vecmath.Program { return k.program }

// blockRange gives the columns between which one lies in a block.
func blockRange(position int) vecmath.Range {
	switch c := Column(position); c {
	case Gap:
		return vecmath.Range{Low: int(LeastGap), High: position}
	case Angle:
		return vecmath.Range{Low: position, High: int(MostAngle)}
	default:
		return vecmath.Range{Low: position, High: position, Signed: c == CloggingShift}
	}
}

// Loss compiles the head-loss coefficient alone, at one clogging and with given rows.
// It is the part of a kernel that the benchmarks set beside other implementations.
func Loss(site *models.Site, of models.Family, clogging float64) *vecmath.Program {
	p := newProgram(site, of, Mode{GivenRows: true}, []physics.Season{{Clogging: clogging}})
	return p.Compile(p.cost("ξc"))
}

// Runner runs a kernel. Each goroutine needs its own.
type Runner struct {
	kernel          *Kernel
	capacity        int
	designs, blocks *machine
}

// Runner serves batches of up to the given size.
func (k *Kernel) Runner(capacity int) *Runner {
	return &Runner{kernel: k, capacity: capacity, designs: newMachine(k.program, capacity)}
}

// Run evaluates a batch. The results hold until the next call.
func (r *Runner) Run(b *Batch) Results { return r.designs.run(b) }

// Floors takes each candidate for a block of gaps and angles, and gives figures below which Run
// puts no design of that block. A figure may be NaN, which says nothing. They hold until the next call.
func (r *Runner) Floors(b *Batch) Results {
	if r.blocks == nil {
		r.blocks = newMachine(r.kernel.floors(), r.capacity)
	}
	return r.blocks.run(b)
}

// machine has room for its results.
type machine struct {
	*vecmath.Machine
	outputs [4][]float64
}

func newMachine(program *vecmath.Program, capacity int) *machine {
	m := &machine{Machine: program.Machine()}
	for i := range m.outputs {
		m.outputs[i] = make([]float64, capacity)
	}
	return m
}

func (m *machine) run(b *Batch) Results {
	out, n := &m.outputs, b.Len
	m.Run(n, b.Columns[:], out[:])
	return Results{Violation: out[0][:n], Capital: out[1][:n], EnergyCost: out[2][:n], LifetimeCost: out[3][:n]}
}
