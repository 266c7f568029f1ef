package kernel

import (
	"math"
	"slices"

	"cliquelab/core/solve/internal/sparse"
)

// cliqueCover returns a weight that no independent set exceeds, unless spend refuses.
//
// A set holds at most one vertex of a clique. So each greedy clique adds the least weight that a member
// has left, and takes that from them all. Vertices of low degree go first, as they have the fewest cliques to join.
func cliqueCover(g *Graph, spend Spend) (bound int64) {
	left := slices.Clone(g.weights)
	var clique, open []int32
	for _, v := range ByDegree(g) {
		// A hub could start as many cliques as it has neighbours.
		for tries := 0; left[v] > 0 && tries < 16; tries++ {
			clique, open = append(clique[:0], v), open[:0]
			for _, u := range g.Neighbors(v) {
				if left[u] > 0 {
					open = append(open, u)
				}
			}
			share, work := left[v], 4+len(g.Neighbors(v))
			for len(open) > 0 {
				next := bestMember(g, open, &work)
				clique, share = append(clique, next), min(share, left[next])
				if open = sparse.Intersect(open, g.Neighbors(next)); !spend(work + len(open)) {
					return bound
				}
				work = 0
			}
			for _, u := range clique {
				left[u] -= share
			}
			bound += share
		}
		bound, left[v] = bound+left[v], 0
	}
	return bound
}

// bestMember returns the candidate of least degree, preferring among a few one that is adjacent to another.
func bestMember(g *Graph, open []int32, work *int) (best int32) {
	const few = 6
	bestScore := math.MaxInt
	for _, u := range open {
		score := len(g.Neighbors(u))
		if *work++; len(open) <= few {
			*work += 2 * len(open)
			for _, other := range open {
				if _, adjacent := slices.BinarySearch(g.Neighbors(u), other); adjacent {
					score -= g.N()
				}
			}
		}
		if score < bestScore {
			best, bestScore = u, score
		}
	}
	return best
}

// ByDegree returns the vertices in order of rising degree.
func ByDegree(g Lists) []int32 {
	starts, order := make([]int32, g.N()+1), make([]int32, g.N())
	for v := range int32(g.N()) {
		starts[len(g.Neighbors(v))+1]++
	}
	for degree := range g.N() {
		starts[degree+1] += starts[degree]
	}
	for v := range int32(g.N()) {
		degree := len(g.Neighbors(v))
		order[starts[degree]] = v
		starts[degree]++
	}
	return order
}
