package sparse

import (
	"slices"

	"cliquelab/core/graph"
)

// KeepNeighbors removes from an increasing list all but v's neighbours.
func KeepNeighbors(g *graph.Graph, list []int32, v int32) []int32 {
	neighbors := g.Neighbors(v)
	if len(neighbors) > 8*len(list) {
		return slices.DeleteFunc(list, func(u int32) bool { return !g.HasEdge(v, u) })
	}
	kept, next := list[:0], 0
	for _, u := range list {
		for next < len(neighbors) && neighbors[next] < u {
			next++
		}
		if next < len(neighbors) && neighbors[next] == u {
			kept = append(kept, u)
		}
	}
	return kept
}
