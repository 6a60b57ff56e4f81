package vecmath

import (
	"slices"
	"sync/atomic"
)

// Path is one way to run programs: the assembly for a kind of processor, or plain Go.
type Path struct {
	Name string
	Bits int // in a vector, or 0 for plain Go

	block    int // elements in the accumulator
	routines *routines
	run      func(steps []step, n int, spare *register)
}

var (
	plain  = &Path{Name: "plain Go", block: maxBlock, routines: new(routines), run: runGo}
	paths  = append(assembled(), plain)
	forced atomic.Pointer[Path]
)

// Paths lists those that this processor can take, from the fastest to plain Go.
func Paths() []*Path { return slices.Clone(paths) }

// Force makes [Program.Machine] take the path, in the whole process, until restore is called.
// It is for tests of the packages that make machines of their own.
func (p *Path) Force() (restore func()) {
	before := forced.Swap(p)
	return func() { forced.Store(before) }
}

// Machine runs the program on the fastest path.
func (p *Program) Machine() *Machine {
	if path := forced.Load(); path != nil {
		return path.Machine(p)
	}
	return paths[0].Machine(p)
}

// Machine runs a program on this path.
func (p *Path) Machine(program *Program) *Machine {
	return &Machine{program: program, path: p, spare: new(register)}
}
