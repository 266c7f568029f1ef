package listing

import (
	"cmp"
	"slices"
)

// fewestMoves are tried from each clique however long they take.
const fewestMoves = 16

// walker moves from a clique to its neighbours: it forces one vertex in, drops the members that conflict with it, and fills up.
// A move takes time that follows the vertices which it touches, since an independent set may have a million members.
type walker struct {
	*lister
	// start is the clique that the moves are made from, and dropped and added are what the current one has changed.
	start, dropped, added []int32
	isMember              []bool
	size                  int32
	weight                int64
	// links counts each vertex's neighbours among the members, and linked adds up their weights.
	links  []int32
	linked []int64

	// cameIn marks the vertices that an earlier move from the start brought in. Forcing one would most likely repeat it.
	cameIn []bool

	moves, free []move
	list        []int32
}

// move is a vertex to force in, and the weight that this leads to.
type move struct {
	vertex int32
	weight int64
}

func heaviestFirst(a, b move) int {
	if a.weight != b.weight {
		return cmp.Compare(b.weight, a.weight)
	}
	return int(a.vertex - b.vertex)
}

// walk offers the neighbours of the listed cliques, the heaviest clique first, and then those of the newcomers.
// It proves nothing, but raises the threshold cheaply.
func (l *lister) walk() {
	if l.ended() {
		return
	}
	n := l.Graph.N()
	w := &walker{lister: l, isMember: make([]bool, n), cameIn: make([]bool, n), links: make([]int32, n), linked: make([]int64, n)}
	visited := map[uint64]bool{}
	for fresh := true; fresh && len(visited) < 2*l.Most+8; {
		fresh = false
		var round [][]int32
		for _, e := range slices.SortedFunc(slices.Values(l.best.entries), byRank) {
			// A clique at the threshold has few neighbours above it.
			if members := l.best.clique(e); len(round) <= len(visited)/4 && (e.weight > l.best.threshold || len(visited) == 0) && !visited[hash(members)] {
				round = append(round, slices.Clone(members))
			}
		}
		l.spend(64*len(l.best.entries) + l.best.members)
		for _, members := range round {
			if fresh, visited[hash(members)] = true, true; l.ended() {
				return
			}
			w.explore(members)
		}
	}
}

// explore weighs as many moves as it can in a few passes over the graph, and offers the best.
func (w *walker) explore(members []int32) {
	w.start = members
	before := w.ticks
	for _, v := range members {
		w.count(v, 1)
	}
	until := w.ticks + 16*(w.ticks-before)
	moves := w.promisingMoves()[:0]
	clear(w.cameIn)
	for i, m := range w.moves {
		if i >= fewestMoves && w.ticks > until || w.ended() {
			break
		}
		if w.cameIn[m.vertex] {
			continue
		}
		if w.force(m.vertex); w.weight > w.best.threshold {
			moves = append(moves, move{m.vertex, w.weight})
		}
		for _, v := range w.added {
			w.cameIn[v] = true
		}
		w.undo()
	}
	slices.SortFunc(moves, heaviestFirst)
	for _, m := range moves {
		if m.weight <= w.best.threshold || w.ended() {
			break
		}
		w.force(m.vertex)
		w.offer(w.members(), w.weight)
		w.undo()
	}
	for _, v := range members {
		w.count(v, -1)
	}
}

// promisingMoves returns the moves by their weight before filling up. A clique keeps at least a quarter of its members.
func (w *walker) promisingMoves() []move {
	w.moves = w.moves[:0]
	for v, links := range w.links {
		if links == 0 || w.isMember[v] || !w.Complement && 4*links < w.size {
			continue
		}
		kept := w.linked[v]
		if w.Complement {
			kept = w.weight - kept
		}
		w.moves = append(w.moves, move{int32(v), kept + w.Graph.Weights()[v]})
	}
	slices.SortFunc(w.moves, heaviestFirst)
	w.spend(w.Graph.N() + 32*len(w.moves))
	return w.moves
}

// force makes the move that brings v in.
func (w *walker) force(v int32) {
	g := w.Graph
	w.dropped, w.added, w.free = w.dropped[:0], append(w.added[:0], v), w.free[:0]
	suspects := w.start
	if w.Complement {
		suspects = g.Neighbors(v)
	}
	for _, u := range suspects {
		if w.isMember[u] && (w.Complement || !g.HasEdge(v, u)) {
			w.dropped = append(w.dropped, u)
			w.count(u, -1)
		}
	}
	w.count(v, 1)
	sources := w.added
	if w.Complement {
		sources = w.dropped
	}
	for _, source := range sources {
		for _, u := range g.Neighbors(source) {
			if w.fits(u) {
				w.free = append(w.free, move{u, g.Weights()[u]})
			}
		}
	}
	slices.SortFunc(w.free, heaviestFirst)
	for _, m := range w.free {
		if w.fits(m.vertex) {
			w.added = append(w.added, m.vertex)
			w.count(m.vertex, 1)
		}
	}
	w.spend(4*len(suspects) + 16*len(w.free))
}

func (w *walker) fits(v int32) bool {
	if w.Complement {
		return w.links[v] == 0 && !w.isMember[v]
	}
	return w.links[v] == w.size
}

func (w *walker) undo() {
	for _, v := range w.added {
		w.count(v, -1)
	}
	for _, v := range w.dropped {
		w.count(v, 1)
	}
}

// members returns the clique that a move has come to, in rising order.
func (w *walker) members() []int32 {
	slices.Sort(w.added)
	added := w.added
	w.list = w.list[:0]
	for _, v := range w.start {
		for ; len(added) > 0 && added[0] < v; added = added[1:] {
			w.list = append(w.list, added[0])
		}
		if w.isMember[v] {
			w.list = append(w.list, v)
		}
	}
	w.list = append(w.list, added...)
	return w.list
}

// count brings the tallies up to date for a vertex that enters, with a sign of 1, or leaves.
func (w *walker) count(v, sign int32) {
	weight := int64(sign) * w.Graph.Weights()[v]
	w.isMember[v], w.size, w.weight = sign > 0, w.size+sign, w.weight+weight
	for _, u := range w.Graph.Neighbors(v) {
		w.links[u] += sign
		w.linked[u] += weight
	}
	w.spend(4 + 2*w.Graph.Degree(v))
}
