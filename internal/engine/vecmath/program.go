package vecmath

// Program is a compiled set of expressions. It is safe for concurrent use.
type Program struct {
	nodes   []node // each after its operands; an opStore node is an output
	readers []int  // how often each is read
}

// Compile orders the nodes that the outputs need. A reciprocal that only one product reads becomes
// a quotient with it, and a product that only one sum reads is fused into that sum.
func (b *Builder) Compile(outputs ...Expr) *Program {
	nodes := append(make([]node, 0, len(b.nodes)+len(outputs)), b.nodes...)
	for position, output := range outputs {
		nodes = append(nodes, node{op: opStore, operands: [3]int{output.id}, bits: uint64(position)})
	}
	_, readers := order(nodes, len(outputs))
	for id, n := range nodes {
		for i, operand := range n.operands[:2] {
			inner, other := nodes[operand], n.operands[1-i]
			switch {
			case readers[operand] != 1:
			case n.op == opMul && inner.op == opDiv && (Expr{b, inner.operands[0]}).is(1):
				nodes[id] = node{op: opDiv, operands: [3]int{other, inner.operands[1]}}
			case n.op == opAdd && inner.op == opMul:
				nodes[id] = node{op: opMulAdd, operands: [3]int{inner.operands[0], inner.operands[1], other}}
			}
		}
	}

	needed, readers := order(nodes, len(outputs))
	p := &Program{nodes: make([]node, len(needed)), readers: make([]int, len(needed))}
	renumbered := make([]int, len(nodes))
	for i, id := range needed {
		p.nodes[i], p.readers[i], renumbered[id] = nodes[id], readers[id], i
		for k, operand := range nodes[id].reads() {
			p.nodes[i].operands[k] = renumbered[operand]
		}
	}
	return p
}

// order lists what the last few nodes need, depth first, so that a node tends to follow
// one of its operands at once. It also counts how often each is read.
func order(nodes []node, last int) (needed, readers []int) {
	needed, readers = make([]int, 0, len(nodes)), make([]int, len(nodes))
	var visit func(id int)
	visit = func(id int) {
		for _, operand := range nodes[id].reads() {
			if readers[operand]++; readers[operand] == 1 {
				visit(operand)
			}
		}
		needed = append(needed, id)
	}
	for id := len(nodes) - last; id < len(nodes); id++ {
		visit(id)
	}
	return needed, readers
}
