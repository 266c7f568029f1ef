package replay

import (
	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/watch/bitset"
)

// Units returns a sketch's weights as whole numbers of 10^−decimals.
func Units(sketch *job.Sketch) (units []int64, decimals int) {
	for _, weight := range sketch.Weights {
		decimals = max(decimals, weight.Decimals)
	}
	for _, weight := range sketch.Weights {
		units = append(units, weight.Ceil(decimals))
	}
	return units, decimals
}

// Complement returns the sketch with just the edges that another lacks.
func Complement(sketch *job.Sketch) *job.Sketch {
	complement := &job.Sketch{Names: sketch.Names, Weights: sketch.Weights, Marked: sketch.Marked}
	for v, strangers := range bitset.Neighbors(sketch, true) {
		for _, u := range strangers.AppendTo(nil) {
			if int32(v) < u {
				complement.Edges = append(complement.Edges, graph.Edge{int32(v), u})
			}
		}
	}
	return complement
}

// Flipped turns a problem's answer into the clique that stands for it, or the reverse: for a cover, the other vertices.
func Flipped(sketch *job.Sketch, vertices []int32, problem job.Problem) []int32 {
	if problem != job.VertexCover {
		return vertices
	}
	others := bitset.Below(len(sketch.Names))
	for _, v := range vertices {
		others.Flip(v)
	}
	return others.AppendTo(nil)
}

// AsClique says why a method that knows only cliques works on the complement, if it does.
func AsClique(problem job.Problem) string {
	switch problem {
	case job.IndependentSet:
		return "An independent set of G is a clique of the complement H. "
	case job.VertexCover:
		return "The vertices outside a cover of G are a clique of the complement H. "
	}
	return ""
}

// Names returns the names of some vertices.
func Names(sketch *job.Sketch, vertices []int32) (names []string) {
	for _, v := range vertices {
		names = append(names, sketch.Names[v])
	}
	return names
}
