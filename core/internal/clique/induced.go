package clique

import "cliquelab/core/graph"

// Induced returns the subgraph on some vertices, in increasing order, with their weights.
func Induced(g *graph.Graph, vertices []int32) (*graph.Graph, error) {
	position, weights := make([]int32, g.N()), make([]int64, len(vertices))
	var edges []graph.Edge
	for i, v := range vertices {
		for _, u := range g.Neighbors(v) {
			if position[u] > 0 {
				edges = append(edges, graph.Edge{position[u] - 1, int32(i)})
			}
		}
		position[v], weights[i] = int32(i)+1, g.Weights()[v]
	}
	sub, _, err := graph.New(len(vertices), edges)
	if err != nil {
		return nil, err
	}
	return sub.WithWeights(weights, g.Decimals())
}
