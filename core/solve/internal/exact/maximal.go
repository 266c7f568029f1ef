package exact

import (
	"cmp"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/sparse"
)

// maximal returns, sorted, a maximal clique that contains the given one, with
// its weight and the ticks that it took.
func maximal(input search.Input, clique []int32) (members []int32, weight int64, ticks int) {
	g := input.Graph
	if input.Complement {
		members, ticks = extendIndependent(g, slices.Clone(clique))
	} else {
		members, ticks = extendClique(g, slices.Clone(clique))
	}
	for _, v := range members {
		weight += g.Weights()[v]
	}
	return members, weight, ticks
}

// extendClique adds the heaviest common neighbour for as long as there is one. The clique is not empty.
func extendClique(g *graph.Graph, clique []int32) (members []int32, ticks int) {
	open := slices.Clone(g.Neighbors(clique[0]))
	for next := 1; len(open) > 0; next++ {
		if next == len(clique) {
			clique = append(clique, slices.MaxFunc(open, func(u, v int32) int { return cmp.Compare(g.Weights()[u], g.Weights()[v]) }))
		}
		ticks += 16 * len(open)
		open = sparse.KeepNeighbors(g, open, clique[next])
	}
	slices.Sort(clique)
	return clique, ticks
}

// extendIndependent adds, in order, each vertex that has no neighbour in the set.
func extendIndependent(g *graph.Graph, set []int32) (members []int32, ticks int) {
	blocked := make([]bool, g.N())
	block := func(v int32) {
		for _, u := range g.Neighbors(v) {
			blocked[u] = true
		}
		ticks += 2 * len(g.Neighbors(v))
	}
	for _, v := range set {
		block(v)
	}
	members = set[:0]
	for v := range int32(g.N()) {
		if !blocked[v] {
			members = append(members, v)
			block(v)
		}
	}
	return members, ticks + 2*g.N()
}
