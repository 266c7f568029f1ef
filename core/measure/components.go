package measure

import (
	"math"

	"cliquelab/core/graph"
	"cliquelab/core/theory"
)

var components = Measure{
	Name: "components", Label: "Components", Meaning: "The number of connected components.",
	High: "this many components", Low: "this few components",
	Theory: Theory{
		Formula: "the expected trees, and one component with cycles", Source: "Erdős and Rényi (1960)",
		Applies: "Within about 1 of the mean, for every n and p.", predict: predictComponents,
	},
	compute: func(g *graph.Graph, work *meter) Result {
		f, whole := join(g, work)
		if !whole {
			return between(f.count, 1, f.count)
		}
		return exactly(f.count)
	},
}

var giant = Measure{
	Name: "giant", Label: "Largest component", Meaning: "The vertices of the largest component.",
	High: "a component this large", Low: "a largest component this small",
	Theory: Theory{
		Formula: "βn, where β = 1 − exp(−npβ); below p = 1/n, the largest expected tree", Source: "Erdős and Rényi (1960)",
		Applies: "For large n, away from p = 1/n.", predict: predictGiant,
	},
	compute: func(g *graph.Graph, work *meter) Result {
		f, whole := join(g, work)
		_, size := f.largest()
		if !whole {
			return between(size, size, g.N())
		}
		return exactly(size)
	},
}

var connected = Measure{
	Name: "connected", Label: "Connected", Meaning: "1 if a path joins every two vertices, and otherwise 0.", Most: 1,
	High: "at least this graph’s connectedness", Low: "at most this graph’s connectedness",
	Theory: Theory{
		Formula: "exp(−n (1 − p)^(n − 1)), the chance that no vertex is isolated", Source: "Erdős and Rényi (1959)",
		Applies: "For large n. It passes 1/e at p = ln(n)/n.", predict: predictConnected,
	},
	compute: func(g *graph.Graph, work *meter) Result {
		switch f, whole := join(g, work); {
		case f.count == 1:
			return exactly(1)
		case whole:
			return exactly(0)
		}
		return between(0, 0, 1)
	},
}

// forest is a union-find structure. A root holds its component's size, negated.
type forest struct {
	parents []int32
	count   int
}

func (f forest) root(v int32) int32 {
	for f.parents[v] >= 0 {
		if above := f.parents[f.parents[v]]; above >= 0 {
			f.parents[v] = above
		}
		v = f.parents[v]
	}
	return v
}

// largest returns the first vertex that is in a largest component, and that component's size.
func (f forest) largest() (member int32, size int) {
	for v := range int32(len(f.parents)) {
		if own := -int(f.parents[f.root(v)]); own > size {
			member, size = v, own
		}
	}
	return member, size
}

// join finds the components. If it is stopped, each of its sets is still connected.
func join(g *graph.Graph, work *meter) (f forest, whole bool) {
	if known := work.Memo.components; known != nil {
		return *known, true
	}
	f = forest{parents: make([]int32, g.N()), count: g.N()}
	for v := range f.parents {
		f.parents[v] = -1
	}
	for v := int32(0); int(v) < g.N() && f.count > 1; v++ {
		if !work.poll(1 + visitTicks(g)*len(g.Neighbors(v))) {
			return f, false
		}
		for _, u := range g.Neighbors(v) {
			if u > v {
				break
			}
			if larger, smaller := f.root(u), f.root(v); larger != smaller {
				if f.parents[larger] > f.parents[smaller] {
					larger, smaller = smaller, larger
				}
				f.parents[larger] += f.parents[smaller]
				f.parents[smaller] = larger
				f.count--
			}
		}
	}
	work.Memo.components = &f
	return f, true
}

// expectedTrees returns the expected number of components that are trees of k vertices, at index k,
// as far as that matters. There are k^(k−2) such trees on each set of k (Cayley).
func expectedTrees(n int, p float64) []float64 {
	const negligible, largest = 1e-7, 20_000
	trees := []float64{0, expectedIsolated(n, p)}
	logChoose, logPresent, logAbsent := math.Log(float64(n)), math.Log(p), math.Log1p(-p)
	for k := 2; k <= min(n, largest) && p > 0 && p < 1 && trees[k-1] > negligible; k++ {
		size, logSize := float64(k), math.Log(float64(k))
		logChoose += math.Log(float64(n-k+1)) - logSize
		absent := size*float64(n-k) + pairs(k) - (size - 1)
		trees = append(trees, math.Exp(logChoose+(size-2)*logSize+(size-1)*logPresent+absent*logAbsent))
	}
	return trees
}

func predictComponents(n int, p float64) (float64, string) {
	const shortestCycle = 3
	count, outside := 0.0, float64(n)
	for size, trees := range expectedTrees(n, p) {
		count, outside = count+trees, outside-float64(size)*trees
	}
	return max(1, count+min(1, max(0, outside)/shortestCycle)), ""
}

// nearCritical is whether G(n,p) is in the window round p = 1/n, of width n^(−4/3), where the limit laws fail.
func nearCritical(n int, p float64) bool {
	return math.Abs(float64(n)*p-1)*math.Cbrt(float64(n)) < 3
}

const (
	// fewVertices is the least n at which a limit law is offered without a caveat.
	fewVertices = 30
	tooSmall    = "The law is for large n, and is rough on so few vertices."
	tooCritical = "Near p = 1/n the value varies widely from graph to graph, and the law is rough."
)

func predictGiant(n int, p float64) (float64, string) {
	if p >= 1 {
		return float64(n), ""
	}
	// Trees of k vertices or more are nearly a Poisson count, and the largest is the sum over k of the chance of one.
	trees := expectedTrees(n, p)
	largest, atLeast, outside := 1.0, 0.0, float64(n)-trees[1]
	for k := len(trees) - 1; k > 1; k-- {
		atLeast, outside = atLeast+trees[k], outside-float64(k)*trees[k]
		largest -= math.Expm1(-atLeast)
	}
	if nearCritical(n, p) {
		// Here the largest is now a tree and now what lies outside the trees.
		largest = min(math.Hypot(largest, outside), float64(n))
	}
	size := max(largest, float64(n)*theory.GiantShare(float64(n)*p))
	if n < fewVertices {
		return size, tooSmall
	}
	return size, unless(!nearCritical(n, p), tooCritical)
}

func predictConnected(n int, p float64) (float64, string) {
	switch {
	case n == 1:
		return 1, ""
	case p <= 0:
		return 0, ""
	}
	return math.Exp(-expectedIsolated(n, p)), unless(n >= fewVertices, tooSmall)
}
