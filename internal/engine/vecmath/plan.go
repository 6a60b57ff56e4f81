package vecmath

import (
	"math"
	"slices"
)

// plan is a program as steps, for one choice of the inputs that all elements share.
type plan struct {
	inputs, outputs []port
	once            []step // compute what all elements share
	each            []step // compute the rest, block by block
	links           []link
}

// port is the place of an input or an output.
type port struct {
	*place
	position int
	padded   []float64 // stands in for an array that is shorter than a block
}

// fits reports whether the plan shares just those inputs that the run does.
func (p *plan) fits(n int, inputs [][]float64) bool {
	for _, in := range p.inputs {
		if in.shared != standsForAll(n, inputs[in.position]) {
			return false
		}
	}
	return true
}

func standsForAll(n int, input []float64) bool { return n == 1 || len(input) == 1 }

// planner writes steps. A value leaves the accumulator only if a later step than the next reads it.
type planner struct {
	*Machine
	places []place // by node
	unread []int   // by node
	free   [][]float64
	taken  int // of the machine's registers

	steps []step
	held  int  // the node in the accumulator, or none
	saved bool // whether it is in its place too
}

const none = -1

func (m *Machine) newPlan(n int, inputs [][]float64) *plan {
	nodes, result := m.program.nodes, new(plan)
	p := planner{Machine: m, places: make([]place, len(nodes)), unread: slices.Clone(m.program.readers)}
	scalars := make([]float64, len(nodes)+maxBlock)
	for id := range nodes {
		node, at := &nodes[id], &p.places[id]
		switch node.op {
		case opConst:
			at.shared, scalars[id] = true, math.Float64frombits(node.bits)
		case opInput:
			at.shared = standsForAll(n, inputs[node.bits])
			at.moving = -1
			result.inputs = append(result.inputs, port{place: at, position: int(node.bits)})
		case opStore:
			at.moving = -1
			result.outputs = append(result.outputs, port{place: at, position: int(node.bits)})
		default:
			at.shared = !slices.ContainsFunc(node.reads(), func(operand int) bool { return !p.places[operand].shared })
		}
		if at.shared {
			at.data, at.moving = scalars[id:], 0
		}
	}
	p.steps = make([]step, 0, 3*len(nodes)/2)
	result.once, result.each = p.write(true), p.write(false)
	result.links = linksOf(result.each, m.path.block)
	return result
}

// newRegister gives one that this plan has no other use for. The plans of a machine share their registers.
func (p *planner) newRegister() *register {
	if p.taken == len(p.registers) {
		more := new([4]register) // side by side, so that they fall in different sets of the cache
		for i := range more {
			p.registers = append(p.registers, &more[i])
		}
	}
	p.taken++
	return p.registers[p.taken-1]
}

// write gives the steps for the shared nodes, or for the others.
func (p *planner) write(shared bool) []step {
	first := len(p.steps)
	p.held = none
	for id := range p.program.nodes {
		if n := &p.program.nodes[id]; n.op < opInput && p.places[id].shared == shared {
			p.compute(id, n)
		}
	}
	p.save()
	p.emit(opEnd, nil, nil)
	return p.steps[first:]
}

func (p *planner) emit(o op, y, z *place) { p.steps = append(p.steps, p.path.routines.step(o, y, z)) }

func (p *planner) compute(id int, n *node) {
	o, operands := p.arrange(n)
	first, rest := operands[0], operands[1:len(n.reads())]
	if o == opMul && first == rest[0] {
		o, rest = opSquare, nil
		p.unread[first]--
	}
	if p.held != first {
		p.save()
		p.emit(opLoad, &p.places[first], nil)
		p.held, p.saved = first, true
	}
	p.read(first)
	if o == opStore {
		p.emit(o, &p.places[id], nil)
		return
	}
	p.save()
	var places [2]*place
	for i, operand := range rest {
		places[i] = &p.places[operand]
		p.read(operand)
	}
	p.emit(o, places[0], places[1])
	p.held, p.saved = id, false
}

// arrange puts first the operand that is in the accumulator, if one is.
func (p *planner) arrange(n *node) (op, [3]int) {
	x, y, z := n.operands[0], n.operands[1], n.operands[2]
	switch slices.Index(n.reads(), p.held) {
	case 1:
		return n.op.swapped(), [3]int{y, x, z}
	case 2:
		return opAddProduct, [3]int{z, x, y}
	}
	return n.op, n.operands
}

// read counts a reading of a node, and frees its register after the last.
func (p *planner) read(id int) {
	p.unread[id]--
	if at := &p.places[id]; p.unread[id] == 0 && at.data != nil && !at.shared {
		p.free = append(p.free, at.data)
	}
}

// save stores the accumulator, if its value is still to be read.
func (p *planner) save() {
	if p.held == none || p.saved || p.unread[p.held] == 0 {
		return
	}
	at := &p.places[p.held]
	switch last := len(p.free) - 1; {
	case at.shared:
	case last >= 0:
		at.data, p.free = p.free[last], p.free[:last]
	default:
		at.data = p.newRegister()[:]
	}
	p.emit(opStore, at, nil)
	p.saved = true
}
