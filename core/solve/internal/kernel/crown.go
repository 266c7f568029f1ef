package kernel

import "slices"

// A crown is an independent set that can fill all of its neighbours' weight with its own. Any set gains, or
// loses nothing, by giving up those neighbours for the crown. The strong components of a flow's residual graph
// are the candidates: their senders fill their receivers.

// boundAndTakeCrowns gives a part its bound, which means nothing if a crown is then taken from it.
func (r *reducer) boundAndTakeCrowns(part *Part) {
	// A flow takes 24 bytes an edge. Its bound is at least half of the weight,
	// and where cliques do far better it is not worth the time that a large part takes.
	const mostEdges, large = 2_000_000, 10_000
	total := part.Bound
	part.Bound = NewCover(part.Graph, r.spend).Bound
	if r.rules&crowns != 0 && part.M() <= mostEdges && (part.N() < large || part.Bound > total/20*9) {
		// A cover has an end of every edge, so it pays for at least half of the flow.
		part.Bound = min(part.Bound, total-(r.takeCrowns(part)+1)/2)
	}
}

// takeCrowns returns the size of the flow.
func (r *reducer) takeCrowns(part *Part) (sent int64) {
	f, n := newFlow(part.Graph, r.spend), int32(part.N())
	f.strongComponents(r.spend, func(nodes []int32) {
		receiving := r.newStamp()
		for _, node := range nodes {
			v := part.vertices[node%n]
			if !r.has(v) || node >= n && f.unfilled[node-n] > 0 {
				return
			}
			if node >= n {
				r.slots[v].mark = receiving
			}
		}
		escapes := func(u int32) bool { return r.has(u) && r.slots[u].mark != receiving }
		for _, node := range nodes {
			if s := &r.slots[part.vertices[node%n]]; node < n && (s.mark == receiving || slices.ContainsFunc(s.neighbors, escapes)) {
				return
			}
		}
		for _, node := range nodes {
			if node < n {
				r.take(part.vertices[node])
			}
		}
	})
	return f.sent
}

// strongComponents visits those of the residual graph, each after all that it leads to, by Tarjan's algorithm.
func (f *flow) strongComponents(spend Spend, visit func(nodes []int32)) {
	const finished = 1<<31 - 1
	type call struct{ node, height int32 }
	// lowest has, for a node on the stack, the least height there that it is known to reach, from 1.
	lowest, stack := f.levels, f.stack[:0]
	var calls []call
	enter := func(node int32) {
		stack = append(stack, node)
		lowest[node], calls = int32(len(stack)), append(calls, call{node, int32(len(stack))})
	}
	f.rewind()
	clear(lowest)
	for root := range int32(len(lowest)) {
		if lowest[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			if !spend(1) {
				return
			}
			top := calls[len(calls)-1]
			switch head := f.arc(top.node); {
			case head == none:
				if calls = calls[:len(calls)-1]; lowest[top.node] == top.height {
					nodes := stack[top.height-1:]
					visit(nodes)
					for _, node := range nodes {
						lowest[node] = finished
					}
					stack = stack[:top.height-1]
				}
			case lowest[head] == 0:
				enter(head)
			default:
				lowest[top.node] = min(lowest[top.node], lowest[head])
				f.next[top.node]++
			}
		}
	}
}
