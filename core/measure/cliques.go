package measure

import (
	"fmt"
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
	"cliquelab/core/theory"
)

// denseLimit is the highest p at which the first moment is within about 1 of ω, on graphs that can be solved.
const denseLimit = 0.75

var clique = Measure{
	Name: "clique", Label: "Clique number ω", Meaning: "The vertices of a largest clique.", Steps: searchSteps,
	High: "a clique this large", Low: "a largest clique this small",
	Theory: Theory{
		Formula: "the largest k with C(n,k) p^C(k,2) ≥ 1", Source: "Bollobás and Erdős (1976)",
		Applies: "Within about 1, unless p is near 1.",
		predict: func(n int, p float64) (float64, string) {
			return float64(theory.FirstMoment(n, p)), unless(p <= denseLimit || p >= 1, "With p this near 1, the first moment runs high.")
		},
	},
	compute: func(g *graph.Graph, work *meter) Result {
		return sizeOf(work.finalSearch(exactSolver(), solve.Input{Graph: unweighted(g)}))
	},
}

var independence = Measure{
	Name: "independence", Label: "Independence number α", Meaning: "The vertices of a largest independent set.", Steps: searchSteps,
	High: "an independent set this large", Low: "a largest independent set this small",
	Theory: Theory{
		Formula: "the lesser of the complement's first moment and n(2W + W²)/2c, where W exp(W) = c = np",
		Source:  "Bollobás and Erdős (1976); Karp and Sipser (1981)",
		Applies: "Up to p = e/n, and within about 1 from p = 0.25. Between them it runs high.", predict: predictIndependence,
	},
	compute: func(g *graph.Graph, work *meter) Result {
		found := work.finalSearch(exactSolver(), solve.Input{Graph: unweighted(g), Complement: true})
		if found.Reason == solve.OutOfSteps {
			found.UpperBound = min(found.UpperBound, int64(g.N()-matchGreedily(g, work)))
		}
		return sizeOf(found)
	},
}

// matchGreedily returns the size of a matching. An independent set leaves out an end of each of its edges.
func matchGreedily(g *graph.Graph, work *meter) (size int) {
	matched := make([]bool, g.N())
	for v := int32(0); int(v) < g.N() && work.poll(1+len(g.Neighbors(v))); v++ {
		if matched[v] {
			continue
		}
		if at := slices.IndexFunc(g.Neighbors(v), func(u int32) bool { return !matched[u] }); at >= 0 {
			matched[v], matched[g.Neighbors(v)[at]] = true, true
			size++
		}
	}
	return size
}

// FoundBy returns the measure that is the weight, in the graph's units, of the clique that one trial of a solver finds.
func FoundBy(solver solve.Solver) Measure {
	return Measure{
		Name: solver.Name, Label: solver.Title, Steps: solver.RepeatableSteps,
		compute: func(g *graph.Graph, work *meter) Result {
			return sizeOf(work.finalSearch(solver, solve.Input{Graph: g}))
		},
	}
}

func exactSolver() solve.Solver {
	solver, _ := solve.Lookup("exact")
	return solver
}

func unweighted(g *graph.Graph) *graph.Graph {
	if !slices.ContainsFunc(g.Weights(), func(weight int64) bool { return weight != 1 }) {
		return g
	}
	plain, _ := g.WithWeights(slices.Repeat([]int64{1}, g.N()), 0) // n ones are always valid
	return plain
}

func sizeOf(found solve.Result) Result { return between(found.Weight, found.Weight, found.UpperBound) }

// finalSearch gives a solver the whole budget.
func (w *meter) finalSearch(solver solve.Solver, input solve.Input) solve.Result {
	found := w.search(solver, input, solve.Options{Steps: w.Steps})
	w.reason = found.Reason
	return found
}

// search runs a solver, counts its steps, and checks its answer against the graph.
func (w *meter) search(solver solve.Solver, input solve.Input, options solve.Options) solve.Result {
	options.Seed, options.Stop = w.Seed, w.Stop
	found, err := solver.Run(input, options)
	if w.ticks += found.Steps * ticksPerStep; found.Reason == solve.Stopped {
		w.reason = solve.Stopped
	}
	if err == nil {
		err = check(input, found)
	}
	if err != nil {
		w.err = fmt.Errorf("%s failed: %w", solver.Name, err)
	}
	return found
}

func check(input solve.Input, found solve.Result) error {
	judge := input.Graph.CheckClique
	if input.Complement {
		judge = input.Graph.CheckIndependent
	}
	verdict, err := judge(found.Clique)
	if err == nil && (!verdict.Valid || verdict.Weight != found.Weight || found.UpperBound != solve.NoBound && found.UpperBound < found.Weight) {
		err = fmt.Errorf("its answer of weight %d, with the bound %d, does not pass the check", found.Weight, found.UpperBound)
	}
	return err
}

func predictIndependence(n int, p float64) (float64, string) {
	firstMoment := float64(theory.FirstMoment(n, 1-p))
	if p <= 0 || p >= 1 {
		return firstMoment, ""
	}
	c := -float64(n-1) * math.Log1p(-p)
	// Newton's method for Lambert's W, from above.
	w := math.Log1p(c)
	for range 20 {
		w -= (w - c*math.Exp(-w)) / (w + 1)
	}
	sparse := float64(n) * (1 + w/2) * math.Exp(-w)
	return min(firstMoment, sparse), unless(c <= math.E || p >= 1-denseLimit, "Between p = e/n and p = 0.25, both estimates run high.")
}
