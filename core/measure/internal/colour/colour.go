// Package colour looks for a colouring with k colours, or for a proof that there is none.
//
// Each search tells spend of its work, in words touched, and gives up once that returns false.
package colour

import "cliquelab/core/graph"

// Graph lists each vertex's neighbours.
type Graph [][]int32

// Proper reports whether the colours are from 0 to k−1, and no two neighbours share one.
func Proper(g Graph, colours []int32, k int) bool {
	for v, neighbours := range g {
		if colours[v] < 0 || int(colours[v]) >= k {
			return false
		}
		for _, u := range neighbours {
			if colours[u] == colours[v] {
				return false
			}
		}
	}
	return true
}

// Bipartite reports whether two colours are enough, and whether it found out before spend ended it.
func Bipartite(g *graph.Graph, spend func(int) bool) (bipartite, known bool) {
	sides := make([]int8, g.N())
	var waiting []int32
	for root := range int32(g.N()) {
		if sides[root] == 0 {
			sides[root], waiting = 1, append(waiting, root)
		}
		for len(waiting) > 0 {
			v := waiting[len(waiting)-1]
			if waiting = waiting[:len(waiting)-1]; !spend(4 * (1 + len(g.Neighbors(v)))) {
				return false, false
			}
			for _, u := range g.Neighbors(v) {
				switch sides[u] {
				case 0:
					sides[u], waiting = -sides[v], append(waiting, u)
				case sides[v]:
					return false, true
				}
			}
		}
	}
	return true, true
}
