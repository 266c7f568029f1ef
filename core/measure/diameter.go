package measure

import (
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/theory"
)

var diameter = Measure{
	Name: "diameter", Label: "Diameter", Meaning: "The longest shortest path within the largest component.", Steps: 2 * searchSteps,
	High: "a diameter this large", Low: "a diameter this small",
	Theory: Theory{
		Formula: "log n / log c + 2 log n / log(1/c*), with c = np and c* = c(1 − β); when dense, the radius at which every pair meets",
		Source:  "Riordan and Wormald (2010)", Applies: "Above p = 1/n: within about 1, or a seventh where the diameter is long.", predict: predictDiameter,
	},
	compute: findDiameter,
}

// findDiameter searches from the vertices farthest from a centre, inwards (iFUB: Crescenzi and others, 2013).
// Two vertices within d of the centre are within 2d of each other, so it can mostly stop early. On a random
// graph it cannot, so it searches from 64 vertices at once.
func findDiameter(g *graph.Graph, work *meter) Result {
	f, whole := join(g, work)
	if !whole {
		return between(0, 0, g.N()-1)
	}
	from, size := f.largest()
	lower, upper := min(size-1, 1), size-1
	// Each of four searches starts far from the earlier ones. The centre is the vertex nearest to them all.
	const sweeps = 4
	tree := searchTree{distance: make([]int32, g.N())}
	nearest, farthest := slices.Repeat([]int32{math.MaxInt32}, g.N()), make([]int32, g.N())
	for sweep := 0; sweep <= sweeps+1 && lower < upper; sweep++ {
		if !tree.grow(g, from, work) {
			return between(lower, lower, upper)
		}
		from = tree.order[size-1]
		height := int(tree.distance[from])
		if lower, upper = max(lower, height), min(upper, 2*height); sweep == 0 {
			continue
		}
		for _, v := range tree.order {
			nearest[v], farthest[v] = min(nearest[v], tree.distance[v]), max(farthest[v], tree.distance[v])
		}
		for _, v := range tree.order {
			if sweep < sweeps && nearest[v] > nearest[from] || sweep == sweeps && farthest[v] < farthest[from] {
				from = v
			}
		}
	}
	var flood flood
	for rest := tree.order; lower < upper; {
		if len(rest) == 0 {
			return exactly(lower)
		}
		if upper = min(upper, max(lower, 2*int(tree.distance[rest[len(rest)-1]]))); lower == upper {
			break
		}
		cut := max(0, len(rest)-64)
		if lower, rest = max(lower, flood.reach(g, tree.order, rest[cut:], work)), rest[:cut]; !work.running() {
			break
		}
	}
	return between(lower, lower, upper)
}

// searchTree is a breadth-first search: its vertices in order of distance.
type searchTree struct{ order, distance []int32 }

func (t *searchTree) grow(g *graph.Graph, root int32, work *meter) bool {
	for v := range t.distance {
		t.distance[v] = -1
	}
	t.order, t.distance[root] = append(t.order[:0], root), 0
	for i := 0; i < len(t.order) && len(t.order) < g.N(); i++ {
		v := t.order[i]
		if !work.spend(visitTicks(g) * (1 + len(g.Neighbors(v)))) {
			return false
		}
		for _, u := range g.Neighbors(v) {
			if t.distance[u] < 0 {
				t.order, t.distance[u] = append(t.order, u), t.distance[v]+1
			}
		}
	}
	return true
}

// flood is up to 64 breadth-first searches in step, with a bit of each word for each.
type flood struct {
	// seen has the searches that have reached a vertex, and arriving those that do at the next level.
	seen, arriving []uint64
	frontier, next []int32
}

// reach returns the greatest distance from a source to any vertex of their component.
// If the budget ends first, that is a lower bound.
func (f *flood) reach(g *graph.Graph, component, sources []int32, work *meter) (distance int) {
	if f.seen == nil {
		f.seen, f.arriving = make([]uint64, g.N()), make([]uint64, g.N())
	}
	clear(f.seen)
	for i, v := range sources {
		f.seen[v] = 1 << i
	}
	all := ^uint64(0) >> (64 - len(sources))
	for f.frontier = append(f.frontier[:0], sources...); work.running(); distance++ {
		if f.next = f.next[:0]; 4*len(f.frontier) > len(component) {
			f.pull(g, component, all, work)
		} else {
			f.push(g, work)
		}
		if len(f.next) == 0 {
			break
		}
		for _, v := range f.next {
			f.seen[v], f.arriving[v] = f.seen[v]|f.arriving[v], 0
		}
		f.frontier, f.next = f.next, f.frontier
	}
	return distance
}

// push spreads from a small frontier.
func (f *flood) push(g *graph.Graph, work *meter) {
	for _, v := range f.frontier {
		if !work.spend(visitTicks(g) * (2 + len(g.Neighbors(v)))) {
			return
		}
		for _, u := range g.Neighbors(v) {
			if fresh := f.seen[v] &^ f.seen[u]; fresh != 0 {
				if f.arriving[u] == 0 {
					f.next = append(f.next, u)
				}
				f.arriving[u] |= fresh
			}
		}
	}
}

// pull has each vertex ask its neighbours, and stop once every search has come.
func (f *flood) pull(g *graph.Graph, component []int32, all uint64, work *meter) {
	for _, v := range component {
		seen, asked := f.seen[v], 0
		for neighbours := g.Neighbors(v); seen != all && asked < len(neighbours); asked++ {
			seen |= f.seen[neighbours[asked]]
		}
		if seen != f.seen[v] {
			f.next, f.arriving[v] = append(f.next, v), seen
		}
		if !work.spend(visitTicks(g) * (1 + asked)) {
			return
		}
	}
}

func predictDiameter(n int, p float64) (float64, string) {
	size, c := float64(n), float64(n)*p
	switch {
	case n == 1 || p <= 0:
		return 0, ""
	case p >= 1:
		return 1, ""
	case c <= 1 || nearCritical(n, p) && c < 2:
		return math.NaN(), "There is no giant component yet, and no law for the diameter of the largest."
	}
	caveat := unless(n >= fewVertices, tooSmall)
	if c < 2*math.Log(size) && n > 3 {
		// Near the threshold, where c is 1 + ε, about ε³n takes the place of n.
		excess := 1 - 1/c
		logSize := math.Log(size * min(1, 2*excess*excess*excess))
		return logSize/math.Log(c) + 2*logSize/(c*theory.GiantShare(c)-math.Log(c)) + 0.5, caveat
	}
	// The degrees are now alike, and a ball grows evenly, level by level. The diameter
	// exceeds d if some pair is outside each other's balls, which is nearly a Poisson event.
	mean := 1.0
	for outside, level := 1-p, (size-1)*p; pairs(n)*outside > 1e-6 && level > 1e-6; {
		mean -= math.Expm1(-pairs(n) * outside)
		next := outside * math.Exp(level*math.Log1p(-p))
		outside, level = next, (size-1)*(outside-next)
	}
	return mean, caveat
}
