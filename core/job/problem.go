package job

import "cliquelab/core/graph"

// Solvers only know cliques: of the graph for Clique, and of its complement
// for the other two problems. The methods here translate to and from that clique.

func (p Problem) resolve() (Problem, error) {
	switch p {
	case "":
		return Clique, nil
	case Clique, IndependentSet, VertexCover:
		return p, nil
	}
	return "", badRequest("there is no problem %q: use clique, independent-set or vertex-cover", string(p))
}

func (p Problem) onComplement() bool { return p != Clique }

func (p Problem) checkClique(g *graph.Graph, clique []int32) (graph.Verdict, error) {
	if p.onComplement() {
		return g.CheckIndependent(clique)
	}
	return g.CheckClique(clique)
}

// translate turns the solvers' clique into the problem's members, or the reverse.
func (p Problem) translate(g *graph.Graph, vertices []int32) []int32 {
	if p == VertexCover {
		return g.Others(vertices)
	}
	return vertices
}

// weigh turns the weight of the solvers' clique into that of the problem's members.
func (p Problem) weigh(units int64, total graph.Weight) graph.Weight {
	if p == VertexCover {
		units = max(0, total.Units-units)
	}
	return graph.Weight{Units: units, Decimals: total.Decimals}
}

// cliqueTarget turns the problem's target into the solvers', for whom 0 means none.
func (p Problem) cliqueTarget(g *graph.Graph, target *graph.Weight) int64 {
	if target == nil {
		return 0
	}
	units := target.Ceil(g.Decimals())
	if p == VertexCover {
		if target.Less(g.Unscale(units)) {
			units--
		}
		units = g.TotalWeight() - units
	}
	return max(1, units)
}

// units is the reverse of weigh.
func (p Problem) units(weight, total graph.Weight) int64 {
	if p == VertexCover {
		return total.Units - weight.Ceil(total.Decimals)
	}
	return weight.Ceil(total.Decimals)
}

// better reports whether a is strictly a better weight than b: heavier, or for a cover lighter.
func (p Problem) better(a, b graph.Weight) bool {
	if p == VertexCover {
		return a.Less(b)
	}
	return b.Less(a)
}
