package exact

import (
	"slices"

	"cliquelab/core/graph"
)

// reducer shrinks a graph of conflicts without adding an edge. The heaviest
// independent set of what remains, under the new weights, is lighter by exactly gained.
type reducer struct {
	*worker
	conflicts *graph.Graph
	// weights are zero for the vertices that are gone, and degrees count those that remain.
	weights []int64
	degrees []int32
	gained  int64
	// deferred vertices, taken last to first, join a set that holds none of their neighbours.
	deferred []int32

	pending   []int32
	isPending []bool
	around    []int32
}

// lowDegree is the most neighbours of a vertex whose surroundings are examined.
const lowDegree = 12

// reduce applies the rules until none fits, or the worker halts.
func (w *worker) reduce(conflicts *graph.Graph) *reducer {
	n := conflicts.N()
	r := &reducer{
		worker: w, conflicts: conflicts, weights: slices.Clone(conflicts.Weights()), degrees: make([]int32, n),
		pending: conflicts.Others(nil), isPending: slices.Repeat([]bool{true}, n),
	}
	for v := range int32(n) {
		r.degrees[v] = int32(len(conflicts.Neighbors(v)))
	}
	for v := range int32(n) {
		if r.weights[v] == 0 && w.spend(1) {
			r.remove(v)
		}
	}
	for len(r.pending) > 0 && w.spend(16) {
		v := r.pending[len(r.pending)-1]
		r.pending, r.isPending[v] = r.pending[:len(r.pending)-1], false
		if r.weights[v] > 0 && r.degrees[v] <= lowDegree {
			r.examine(v)
		}
	}
	return r
}

// examine assumes v if it outweighs its neighbours, or if a set can hold only one of them.
// Failing that, it removes each neighbour that v could replace in any set.
func (r *reducer) examine(v int32) {
	r.around = r.around[:0]
	var rivals int64
	for _, u := range r.conflicts.Neighbors(v) {
		if r.weights[u] > 0 {
			r.around, rivals = append(r.around, u), rivals+r.weights[u]
		}
	}
	r.untilPoll -= int64(ticksPerVisit * len(r.conflicts.Neighbors(v)))
	if rivals <= r.weights[v] || !slices.ContainsFunc(r.around, func(u int32) bool { return !r.touchesAllAround(u) }) {
		r.assume(v)
		return
	}
	for _, u := range r.around {
		if r.weights[u] <= r.weights[v] && r.touchesAllAround(u) {
			r.remove(u)
		}
	}
}

func (r *reducer) touchesAllAround(u int32) bool {
	for _, other := range r.around {
		r.untilPoll -= 4 * ticksPerVisit
		if other != u && !r.conflicts.HasEdge(u, other) {
			return false
		}
	}
	return true
}

// assume counts v as a member, and leaves each neighbour what it would gain by taking v's place.
func (r *reducer) assume(v int32) {
	weight := r.weights[v]
	r.gained += weight
	r.deferred = append(r.deferred, v)
	r.remove(v)
	for _, u := range r.around {
		if r.weights[u] <= weight {
			r.remove(u)
			continue
		}
		r.weights[u] -= weight
		// Waking a hub's neighbours for each of its leaves would take quadratic time.
		if neighbors := r.conflicts.Neighbors(u); len(neighbors) <= 4*lowDegree {
			r.wake(neighbors)
		}
	}
}

func (r *reducer) remove(v int32) {
	r.weights[v] = 0
	for _, u := range r.conflicts.Neighbors(v) {
		r.degrees[u]--
	}
	r.wake(r.conflicts.Neighbors(v))
}

func (r *reducer) wake(vertices []int32) {
	for _, u := range vertices {
		if !r.isPending[u] {
			r.pending, r.isPending[u] = append(r.pending, u), true
		}
	}
	r.untilPoll -= int64(ticksPerVisit * len(vertices))
}

// restore turns an independent set of what remains into one of the whole graph.
func (r *reducer) restore(set []int32) []int32 {
	isMember := make([]bool, r.conflicts.N())
	for _, v := range set {
		isMember[v] = true
	}
	for _, v := range slices.Backward(r.deferred) {
		if !slices.ContainsFunc(r.conflicts.Neighbors(v), func(u int32) bool { return isMember[u] }) {
			set, isMember[v] = append(set, v), true
		}
	}
	return set
}
