package kernel

import "slices"

// flow solves the linear relaxation. Each vertex sends up to its weight to its
// neighbours, and receives up to its weight from them; as much as possible is sent.
type flow struct {
	*Graph
	// unsent and unfilled are what each vertex can still send and receive.
	unsent, unfilled []int64
	// received has an amount for each entry of the lists: what the list's vertex gets from that neighbour.
	received []int64
	// reverse leads from an entry to the same edge's other one.
	reverse []int32
	sent    int64

	// A node is a sender v or a receiver n+v. In the residual graph a sender
	// leads to every neighbour, and a receiver back to those that it gets from.
	levels, next []int32
	stack        []int32
}

// newFlow runs Dinic's algorithm for a limited number of phases, so the flow may fall short of the maximum.
func newFlow(g *Graph, spend Spend) *flow {
	const mostPhases = 24
	n := int32(g.N())
	f := &flow{
		Graph: g, unsent: slices.Clone(g.weights), unfilled: slices.Clone(g.weights),
		received: make([]int64, len(g.neighbors)), reverse: make([]int32, len(g.neighbors)),
		levels: make([]int32, 2*n), next: make([]int32, 2*n),
	}
	f.rewind()
	for entry, u := range g.neighbors {
		f.reverse[entry] = f.next[u]
		f.next[u]++
	}
	// A greedy start from the low degrees leaves the phases little to do.
	for _, v := range ByDegree(g) {
		for entry := g.offsets[v]; entry < g.offsets[v+1] && f.unsent[v] > 0; entry++ {
			u := g.neighbors[entry]
			amount := min(f.unsent[v], f.unfilled[u])
			f.received[f.reverse[entry]], f.unsent[v], f.unfilled[u], f.sent = amount, f.unsent[v]-amount, f.unfilled[u]-amount, f.sent+amount
		}
	}
	for phase := 0; phase < mostPhases && spend(g.N()+2*g.M()) && f.layer(spend); phase++ {
		f.rewind()
		for v := range n {
			for found := true; found && f.unsent[v] > 0; {
				found = f.augment(v, spend)
			}
		}
	}
	return f
}

// rewind points each node at the first entry of its list.
func (f *flow) rewind() {
	copy(f.next, f.offsets[:f.N()])
	copy(f.next[f.N():], f.offsets[:f.N()])
}

// arc moves a node on to its next residual arc, from where it points, and returns the head, or none.
func (f *flow) arc(node int32) int32 {
	n, entry := int32(f.N()), f.next[node]
	if node < n {
		if entry == f.offsets[node+1] {
			return none
		}
		return n + f.neighbors[entry]
	}
	for end := f.offsets[node-n+1]; entry < end; entry++ {
		if f.received[entry] > 0 {
			f.next[node] = entry
			return f.neighbors[entry]
		}
	}
	f.next[node] = entry
	return none
}

// layer numbers the nodes by their distance from a sender with weight left, and reports whether one can still send.
func (f *flow) layer(spend Spend) (reached bool) {
	n, queue := int32(f.N()), f.stack[:0]
	f.rewind()
	clear(f.levels)
	for v, unsent := range f.unsent {
		if unsent > 0 {
			f.levels[v], queue = 1, append(queue, int32(v))
		}
	}
	for i := 0; i < len(queue); i++ {
		node := queue[i]
		reached = reached || node >= n && f.unfilled[node-n] > 0
		for head := f.arc(node); head != none; head = f.arc(node) {
			if f.next[node]++; f.levels[head] == 0 {
				f.levels[head], queue = f.levels[node]+1, append(queue, head)
			}
		}
		if !spend(2) {
			return false
		}
	}
	f.stack = queue
	return reached
}

// augment sends what it can along one rising path from v, and reports whether there was one.
func (f *flow) augment(v int32, spend Spend) bool {
	n, path := int32(f.N()), f.stack[:0]
	path = append(path, v)
	for len(path) > 0 && spend(1) {
		node := path[len(path)-1]
		if node >= n && f.unfilled[node-n] > 0 {
			f.push(path)
			return true
		}
		switch head := f.arc(node); {
		case head == none:
			f.levels[node], path = 0, path[:len(path)-1]
		case f.levels[head] == f.levels[node]+1:
			path = append(path, head)
		default:
			f.next[node]++
		}
	}
	return false
}

// push sends along a path of senders and receivers by turns, each of which points at the next.
func (f *flow) push(path []int32) {
	from, to := path[0], path[len(path)-1]-int32(f.N())
	amount := min(f.unsent[from], f.unfilled[to])
	for i := 1; i < len(path)-1; i += 2 {
		amount = min(amount, f.received[f.next[path[i]]])
	}
	for i, node := range path[:len(path)-1] {
		if i%2 == 0 {
			f.received[f.reverse[f.next[node]]] += amount
		} else {
			f.received[f.next[node]] -= amount
		}
	}
	f.unsent[from], f.unfilled[to], f.sent = f.unsent[from]-amount, f.unfilled[to]-amount, f.sent+amount
}
