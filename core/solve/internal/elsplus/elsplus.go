// Package elsplus is ELS+: ELS's construction followed by a portfolio of local searches.
//
// It speaks of conflicts: two vertices conflict when no clique holds both. A
// graph that fits a bit matrix gets the whole portfolio (portfolio.go). A large
// sparse one is cut into neighbourhoods that fit (sweep.go), or, for an
// independent set, reduced (reduced.go) and searched on its own lists (independent.go).
//
// Choices rest on integers, and on floating-point operations that round alike on every processor.
package elsplus

import (
	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/els"
	"cliquelab/core/solve/internal/frontier"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

const none = frontier.None

const (
	// tinyGraph is the most vertices on which the search starts from ELS's construction.
	tinyGraph = 32
	// smallMatrix is the most vertices that get a matrix however few their edges are.
	smallMatrix = 2048
	// constructionLimit is the most vertices on which ELS's construction runs.
	constructionLimit = 10_000
)

// Solve searches until a budget, Stop or the target ends it, or until a cheap
// bound shows that its clique is the best. That bound holds for all shares.
func Solve(input search.Input, options search.Options) search.Result {
	g := input.Graph
	if reducible := g.N() > tinyGraph && g.M() <= 64*g.N(); input.Complement && (reducible || !fitsMatrix(g)) {
		shared := &sharedKernel{}
		return anytime.Run(options, func(worker *anytime.Worker) { searchReduced(g, shared, worker) })
	}
	return SolveUnreduced(input, options)
}

// SolveUnreduced is Solve for a graph that package kernel cannot shrink.
func SolveUnreduced(input search.Input, options search.Options) search.Result {
	g := input.Graph
	switch {
	case input.Complement && g.N() > tinyGraph && !isDense(g):
		return SolveLists(g, options)
	case fitsMatrix(g):
		conflicts := bitmat.New(g, !input.Complement)
		return anytime.Run(options, func(worker *anytime.Worker) { searchMatrix(input, conflicts, worker) })
	default:
		core := &sharedCore{}
		return anytime.Run(options, func(worker *anytime.Worker) { searchSparse(g, core, worker) })
	}
}

// fitsMatrix reports whether g's bit matrix is small, or no larger than its lists of neighbours.
func fitsMatrix(g kernel.Lists) bool {
	n := int64(g.N())
	return n <= smallMatrix || n*n/8 <= 8*int64(g.M())
}

// isDense reports whether the portfolio alone is the best search for an independent set of g.
func isDense(g kernel.Lists) bool { return fitsMatrix(g) && g.M() > 16*g.N() }

// goal is where a search of a graph, or of a part of one, sends its cliques.
type goal struct {
	*anytime.Worker
	// bonus is the weight of the members that lie outside the part.
	bonus int64
	// partBest, if set, is the weight to exceed, for a part whose cliques are not offered at once.
	partBest *int64
	// accept receives a clique that is maximal in the part, and its weight there.
	accept func(members []int32, weight int64)
}

func wholeGraph(worker *anytime.Worker) goal { return goal{Worker: worker, accept: worker.Offer} }

// incumbent returns the weight that a clique of the part has to exceed.
func (g *goal) incumbent() int64 {
	if g.partBest != nil {
		return *g.partBest
	}
	return g.Best() - g.bonus
}

func searchMatrix(input search.Input, conflicts bitmat.Matrix, worker *anytime.Worker) {
	p := newPortfolio(wholeGraph(worker), conflicts, input.Graph.Weights())
	// The construction is cubic. Past a few dozen vertices a greedy clique stands
	// in for it, until the search has cost several times as much as it will.
	n := int64(conflicts.N)
	cost := n * n * (int64(conflicts.Stride) + 8)
	if n <= constructionLimit && (n <= tinyGraph || p.run(8*cost)) {
		built := els.Construct(input, search.Options{
			Seed: worker.Random.Uint64(),
			Stop: func() bool { return !worker.Poll() },
		})
		p.adopt(built.Clique)
		worker.Spend(int(cost))
	}
	if p.run(forever); p.closed {
		worker.Prove()
	}
}
