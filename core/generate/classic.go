package generate

import (
	"fmt"
	"math"

	"cliquelab/core/graph"
)

// cFatGroups is ⌊n / (c ln n)⌋. A test shows that no n within the limits brings n / ln n
// near enough to a whole number for a processor's rounding to matter.
func cFatGroups(n, c int) int { return int(float64(n)/math.Log(float64(n))) / c }

func cFatSize(s Spec) (int, int64, error) {
	if err := checkRange("n", s.N, 2, graph.MaxVertices); err != nil {
		return 0, 0, err
	}
	if err := checkRange("k", s.K, 1, int64(cFatGroups(s.N, 1))); err != nil {
		return 0, 0, err
	}
	groups := cFatGroups(s.N, s.K)
	if groups <= 3 {
		return completeSize(s)
	}
	var edges int64
	for group := range groups {
		size, next := groupSize(s.N, groups, group), groupSize(s.N, groups, (group+1)%groups)
		edges += pairs(size) + int64(size)*int64(next)
	}
	return s.N, edges, nil
}

// cFatEdges deals the vertices round a ring of groups, and joins each group to itself and the next.
func cFatEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	groups := int32(cFatGroups(s.N, s.K))
	if groups <= 3 {
		return completeEdges(s, edges, stop)
	}
	for v := range int32(s.N) {
		if stop.after(3 * s.N / int(groups)) {
			return nil
		}
		for level := v%groups - groups; level <= v; level += groups {
			for u := max(level-1, 0); u <= level+1 && u < v; u++ {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	return edges
}

// groupSize counts the numbers below n that leave the remainder group on division by groups.
func groupSize(n, groups, group int) int { return (n - group + groups - 1) / groups }

func paleySize(s Spec) (int, int64, error) {
	next := s.N
	for next%4 != 1 || !isPrime(next) {
		next++
	}
	if next != s.N {
		return 0, 0, fmt.Errorf("n must be a prime that is 1 more than a multiple of 4, and the next after %d is %d", s.N, next)
	}
	return s.N, pairs(s.N) / 2, nil
}

func paleyEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	isSquare := make([]bool, s.N)
	for root := range s.N {
		isSquare[root*root%s.N] = true
	}
	return appendPairs(edges, s.N, stop, func(u, v int32) bool { return isSquare[v-u] })
}

func isPrime(n int) bool {
	for divisor := 2; divisor*divisor <= n; divisor++ {
		if n%divisor == 0 {
			return false
		}
	}
	return n > 1
}

func turanSize(s Spec) (int, int64, error) {
	if err := checkRange("k", s.K, 2, graph.MaxVertices); err != nil {
		return 0, 0, err
	}
	edges := pairs(s.N)
	for part := range min(s.K, s.N) {
		edges -= pairs(groupSize(s.N, s.K, part))
	}
	return s.N, edges, nil
}

func turanEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	return appendPairs(edges, s.N, stop, func(u, v int32) bool { return (v-u)%int32(s.K) != 0 })
}

func completeSize(s Spec) (int, int64, error) { return s.N, pairs(s.N), nil }

func completeEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	return appendPairs(edges, s.N, stop, func(_, _ int32) bool { return true })
}

func cycleSize(s Spec) (int, int64, error) {
	return s.N, int64(s.N), checkRange("n", s.N, 3, graph.MaxVertices)
}

func cycleEdges(s Spec, edges []graph.Edge, _ *stopper) []graph.Edge {
	for v := range int32(s.N) {
		edges = append(edges, graph.Edge{v, (v + 1) % int32(s.N)})
	}
	return edges
}

// petersenEdges joins an outer pentagon to an inner pentagram by spokes.
func petersenEdges(_ Spec, edges []graph.Edge, _ *stopper) []graph.Edge {
	for v := range int32(5) {
		edges = append(edges, graph.Edge{v, (v + 1) % 5}, graph.Edge{v, v + 5}, graph.Edge{v + 5, (v+2)%5 + 5})
	}
	return edges
}

// grotzschEdges gives each vertex of a pentagon a twin with the same neighbours, and joins the twins to a hub.
func grotzschEdges(_ Spec, edges []graph.Edge, _ *stopper) []graph.Edge {
	for v := range int32(5) {
		next := (v + 1) % 5
		edges = append(edges, graph.Edge{v, next}, graph.Edge{v + 5, next}, graph.Edge{v, next + 5}, graph.Edge{v + 5, 10})
	}
	return edges
}

// paperExampleEdges is the path 3–1–2–4–5.
func paperExampleEdges(_ Spec, edges []graph.Edge, _ *stopper) []graph.Edge {
	return append(edges, graph.Edge{2, 0}, graph.Edge{0, 1}, graph.Edge{1, 3}, graph.Edge{3, 4})
}

func fixedSize(vertices int, edges int64) func(Spec) (int, int64, error) {
	return func(Spec) (int, int64, error) { return vertices, edges, nil }
}

func appendPairs(edges []graph.Edge, n int, stop *stopper, adjacent func(u, v int32) bool) []graph.Edge {
	for v := range int32(n) {
		if stop.after(int(v)) {
			return nil
		}
		for u := range v {
			if adjacent(u, v) {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	return edges
}
