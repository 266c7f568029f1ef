package reloop

import "slices"

// unit is a block, or a loop of units whose first is its header.
type unit struct {
	block int
	body  []*unit
	// around is the loop that holds it, or nil.
	around *unit
	// labelled is whether anything branches to its start from before it.
	labelled bool
	// resumes is whether a loop can be entered anywhere but at its header.
	resumes bool
	// label and loopLabel are the depths at which those were opened.
	label, loopLabel int
}

// nester finds loops as strongly connected components, by Tarjan's algorithm, and inner ones by
// doing so again without the edges back to the header.
type nester struct{ successors, predecessors [][]int }

// nest orders the blocks that can be reached, so that every edge goes forward or to the header of a loop around it.
func (f *function) nest() []*unit {
	n := nester{successors: make([][]int, len(f.blocks)), predecessors: make([][]int, len(f.blocks))}
	reached := make([]bool, len(f.blocks))
	var members []int
	var reach func(int)
	reach = func(i int) {
		if i == none || reached[i] {
			return
		}
		reached[i], members = true, append(members, i)
		n.successors[i] = f.blocks[i].successors()
		for _, to := range n.successors[i] {
			n.predecessors[to] = append(n.predecessors[to], i)
			reach(to)
		}
	}
	reach(0)
	for _, i := range f.resumeAt {
		reach(i)
	}
	slices.Sort(members)
	return n.order(members, none)
}

func (b block) successors() (targets []int) {
	for _, r := range b.runs {
		if r.jumps() {
			targets = append(targets, r.target)
		}
	}
	if b.next != none {
		targets = append(targets, b.next)
	}
	return targets
}

// order returns the units of some sorted blocks, without the edges to their header.
func (n *nester) order(members []int, header int) (units []*unit) {
	for _, component := range slices.Backward(n.components(members, header)) {
		if first := component[0]; len(component) == 1 && (first == header || !slices.Contains(n.successors[first], first)) {
			units = append(units, &unit{block: first})
			continue
		}
		inner := n.headerOf(component)
		units = append(units, &unit{block: inner, body: n.order(component, inner)})
	}
	return units
}

// headerOf picks the way into a loop that the earliest block takes.
func (n *nester) headerOf(loop []int) int {
	header, earliest := loop[0], len(n.predecessors)
	for _, i := range loop {
		for _, from := range n.predecessors[i] {
			if _, inside := slices.BinarySearch(loop, from); !inside && from < earliest {
				header, earliest = i, from
			}
		}
	}
	return header
}

// components lists each before any that leads to it. Starting from the last block keeps the compiler's order.
func (n *nester) components(members []int, header int) (components [][]int) {
	const done = 1 << 30
	low := make([]int, len(members)) // 0 until visited
	var stack []int
	visited := 0
	var visit func(at int) int
	visit = func(at int) int {
		if low[at] > 0 {
			return low[at]
		}
		visited++
		own, bottom := visited, len(stack)
		low[at], stack = own, append(stack, at)
		for _, to := range n.successors[members[at]] {
			if next, inside := slices.BinarySearch(members, to); inside && to != header {
				low[at] = min(low[at], visit(next))
			}
		}
		if low[at] == own {
			var component []int
			for _, each := range stack[bottom:] {
				low[each], component = done, append(component, members[each])
			}
			slices.Sort(component)
			components, stack = append(components, component), stack[:bottom]
		}
		return low[at]
	}
	for at, i := range slices.Backward(members) {
		if i != header {
			visit(at)
		}
	}
	if at, inside := slices.BinarySearch(members, header); inside {
		visit(at)
	}
	return components
}
