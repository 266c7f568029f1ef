// Package greedy grows a clique one vertex at a time, and never takes one back.
package greedy

import (
	"cmp"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials"
)

// Solve adds random vertices until none fits, each with a chance in proportion to its weight.
// With equal weights it is the textbook greedy, which finds about log_b n vertices in G(n,p).
func Solve(in search.Input, options search.Options) search.Result {
	g := NewGraph(in)
	return trials.Run(options, func() trials.Func {
		var clique, candidates []int32
		return func(t *trials.Trial) {
			clique, candidates = clique[:0], append(candidates[:0], g.heaviestFirst...)
			total := in.Graph.TotalWeight()
			g.PayForCompleting(t)
			for total > 0 && t.Spend(40+8*len(candidates)) {
				v := g.at(candidates, int64(t.Random.Below(uint64(total))))
				clique = append(clique, v)
				if options.Trace != nil && t.Index == 0 {
					options.Trace(search.Step{Move: search.Pick, Vertex: v})
				}
				candidates, total = g.keepNeighbors(candidates, v)
			}
			t.Offer(g.Complete(clique))
		}
	})
}

// Graph is an input as a matrix, on which any solver can finish a clique greedily. Threads may share it.
type Graph struct {
	bitmat.Matrix
	Weights       []int64
	heaviestFirst []int32
	weightless    int
}

// NewGraph builds the input's matrix.
func NewGraph(in search.Input) *Graph {
	g := &Graph{Matrix: bitmat.New(in.Graph, in.Complement), Weights: in.Graph.Weights(), heaviestFirst: in.Graph.Others(nil)}
	slices.SortFunc(g.heaviestFirst, func(u, v int32) int { return cmp.Or(cmp.Compare(g.Weights[v], g.Weights[u]), int(u-v)) })
	g.weightless = g.N - g.Positive().Count()
	return g
}

// PayForCompleting spends, as a trial starts, what Complete will cost beyond the trial's own choices.
func (g *Graph) PayForCompleting(t *trials.Trial) { t.Spend(4*g.N + g.weightless*g.Stride) }

// Complete returns a maximal clique: each of the preferred vertices that fits, in their order, then the heaviest that do.
func (g *Graph) Complete(preferred []int32) (clique []int32, weight int64) {
	fits := bitmat.FullSet(g.N)
	for _, order := range [][]int32{preferred, g.heaviestFirst} {
		for _, v := range order {
			if fits.Has(v) {
				clique, weight = append(clique, v), weight+g.Weights[v]
				fits.Intersect(g.Row(v))
			}
		}
	}
	return clique, weight
}

// Positive returns the vertices that weigh anything.
func (g *Graph) Positive() bitmat.Set {
	set := bitmat.NewSet(g.N)
	for v, weight := range g.Weights {
		if weight > 0 {
			set.Add(int32(v))
		}
	}
	return set
}

// at returns the vertex found at a distance along the vertices' weights laid end to end.
func (g *Graph) at(vertices []int32, distance int64) int32 {
	for i := 0; ; i++ {
		if distance -= g.Weights[vertices[i]]; distance < 0 {
			return vertices[i]
		}
	}
}

func (g *Graph) keepNeighbors(vertices []int32, v int32) (kept []int32, weight int64) {
	row, kept := g.Row(v), vertices[:0]
	for _, u := range vertices {
		if row.Has(u) {
			kept, weight = append(kept, u), weight+g.Weights[u]
		}
	}
	return kept, weight
}
