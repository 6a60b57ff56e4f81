package vecmath

// Machine runs a program. Each goroutine needs its own.
type Machine struct {
	program   *Program
	path      *Path
	plans     []*plan
	registers []*register
	spare     *register // for the path's own use
}

// Run computes the first n elements of each output. No output may overlap an input or another output.
// An input of length 1 stands for all n, and what follows from such inputs alone is computed only once.
// An element's result does not depend on its place, on its neighbours, or on what it shares with them.
// Run allocates only when it first meets a choice of shared inputs, or a short batch.
func (m *Machine) Run(n int, inputs, outputs [][]float64) {
	if n <= 0 {
		return
	}
	p := m.plan(n, inputs)
	for _, in := range p.inputs {
		if in.shared {
			in.data[0] = inputs[in.position][0]
		}
	}
	m.path.run(p.once, 1, m.spare)

	block := m.path.block
	if n < block {
		m.runPadded(p, n, inputs, outputs)
		return
	}
	m.runInPlace(p, 0, n-n%block, inputs, outputs)
	if n%block != 0 {
		m.runInPlace(p, n-block, n, inputs, outputs) // doing some elements again is cheaper than padding
	}
}

func (m *Machine) plan(n int, inputs [][]float64) *plan {
	for _, p := range m.plans {
		if p.fits(n, inputs) {
			return p
		}
	}
	p := m.newPlan(n, inputs)
	m.plans = append(m.plans, p)
	return p
}

// runInPlace does whole blocks, in the caller's arrays.
func (m *Machine) runInPlace(p *plan, start, end int, inputs, outputs [][]float64) {
	for _, in := range p.inputs {
		if !in.shared {
			in.data = inputs[in.position][start:end]
		}
	}
	for _, out := range p.outputs {
		out.data = outputs[out.position][start:end]
	}
	m.runEach(p, end-start)
}

// runPadded does less than a block.
func (m *Machine) runPadded(p *plan, n int, inputs, outputs [][]float64) {
	for i := range p.inputs {
		if in := &p.inputs[i]; !in.shared {
			input := inputs[in.position][:n]
			in.pad(input[0])
			copy(in.data, input)
		}
	}
	for i := range p.outputs {
		p.outputs[i].pad(0)
	}
	m.runEach(p, n)
	for _, out := range p.outputs {
		copy(outputs[out.position][:n], out.data)
	}
}

// runEach does n elements of the arrays that the ports are turned to.
func (m *Machine) runEach(p *plan, n int) {
	for _, l := range p.links {
		l.follow()
	}
	m.path.run(p.each, n, m.spare)
}

// pad turns a port to its own block. That starts full of a typical value, since odd ones can be slow.
func (p *port) pad(typical float64) {
	if p.padded == nil {
		p.padded = make([]float64, maxBlock)
		fill(p.padded, typical)
	}
	p.data = p.padded
}

func fill(dst []float64, value float64) {
	for i := range dst {
		dst[i] = value
	}
}
