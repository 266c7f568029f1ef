package listing

import (
	"cmp"
	"slices"
)

// fewestMoves are tried from each clique however poor they look, since filling up afterwards may make them good.
const fewestMoves = 48

// walker moves from a clique to its neighbours: it forces one vertex in, drops the members that conflict with it, and fills up.
type walker struct {
	*lister
	members  []int32
	isMember []bool
	// links counts each vertex's neighbours among the members, and linked adds up their weights.
	links  []int32
	linked []int64
	weight int64
}

// walk offers the neighbours of the listed cliques, the heaviest clique first, and then those of the newcomers.
// It proves nothing, but raises the threshold cheaply.
func (l *lister) walk() {
	n := l.Graph.N()
	w := &walker{lister: l, isMember: make([]bool, n), links: make([]int32, n), linked: make([]int64, n)}
	visited := map[uint64]bool{}
	for fresh := true; fresh && len(visited) < 2*l.Most+8; {
		fresh = false
		var round [][]int32
		for _, e := range slices.SortedFunc(slices.Values(l.best.entries), byRank) {
			if members := l.best.clique(e); len(round) <= len(visited)/4 && !visited[hash(members)] {
				round = append(round, slices.Clone(members))
			}
		}
		l.spend(64 * len(l.best.entries))
		for _, members := range round {
			if fresh, visited[hash(members)] = true, true; l.ended() {
				return
			}
			w.explore(members)
		}
	}
}

func (w *walker) explore(members []int32) {
	for _, v := range members {
		w.add(v)
	}
	type move struct {
		vertex int32
		weight int64 // before filling up
	}
	var moves []move
	for v := range int32(w.Graph.N()) {
		kept := w.linked[v]
		if w.Complement {
			kept = w.weight - kept
		}
		if !w.isMember[v] && (w.Complement || w.links[v] > 0) {
			moves = append(moves, move{v, kept + w.Graph.Weights()[v]})
		}
	}
	slices.SortFunc(moves, func(a, b move) int { return cmp.Or(cmp.Compare(b.weight, a.weight), int(a.vertex-b.vertex)) })
	w.spend(4*w.Graph.N() + 32*len(moves))
	for i, m := range moves {
		if i >= fewestMoves && m.weight <= w.best.threshold || w.ended() {
			break
		}
		w.try(m.vertex, members)
	}
	for _, v := range members {
		w.count(v, -1)
	}
	w.members = w.members[:0]
}

// try offers the neighbour that holds v, and comes back to the start.
func (w *walker) try(v int32, start []int32) {
	var dropped []int32
	w.members = slices.DeleteFunc(w.members, func(u int32) bool {
		conflicts := w.Graph.HasEdge(v, u) == w.Complement
		if conflicts {
			dropped = append(dropped, u)
			w.count(u, -1)
		}
		return conflicts
	})
	kept, sources := len(w.members), []int32{v}
	if w.Complement {
		sources = dropped
	}
	for next := v; next >= 0; next = w.heaviestFree(sources) {
		w.add(next)
	}
	if w.weight > w.best.threshold {
		w.offer(slices.Sorted(slices.Values(w.members)), w.weight)
		w.spend(32 * len(start))
	}
	for _, u := range w.members[kept:] {
		w.count(u, -1)
	}
	for _, u := range dropped {
		w.count(u, 1)
	}
	w.members = append(w.members[:0], start...)
	w.spend(8 * len(start))
}

// heaviestFree returns the heaviest neighbour of the sources that goes with every member, or -1.
func (w *walker) heaviestFree(sources []int32) int32 {
	best, wanted := int32(-1), int32(len(w.members))
	if w.Complement {
		wanted = 0
	}
	for _, source := range sources {
		for _, u := range w.Graph.Neighbors(source) {
			if w.links[u] == wanted && !w.isMember[u] && (best < 0 || w.Graph.Weights()[u] > w.Graph.Weights()[best]) {
				best = u
			}
		}
		w.spend(len(w.Graph.Neighbors(source)))
	}
	return best
}

func (w *walker) add(v int32) {
	w.members = append(w.members, v)
	w.count(v, 1)
}

// count brings the tallies up to date for a vertex that enters, with a sign of 1, or leaves.
func (w *walker) count(v, sign int32) {
	weight := int64(sign) * w.Graph.Weights()[v]
	w.isMember[v], w.weight = sign > 0, w.weight+weight
	for _, u := range w.Graph.Neighbors(v) {
		w.links[u] += sign
		w.linked[u] += weight
	}
	w.spend(2 * len(w.Graph.Neighbors(v)))
}
