package measure

import (
	"math"
	"strconv"
	"strings"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
	"cliquelab/core/theory"
)

// Cliques returns the measure that counts the cliques of k vertices. Its name is such as "4-cliques".
func Cliques(k int) Measure {
	const steps = 2_000_000
	size := strconv.Itoa(k)
	name := size + "-cliques"
	return Measure{
		Name: name, Label: name, Meaning: "The number of cliques of " + size + " vertices.", Steps: steps,
		High: "this many " + name, Low: "this few " + name,
		Theory: Theory{
			Formula: "C(n," + size + ") p^C(" + size + ",2)", Source: linearity, Applies: always,
			predict: func(n int, p float64) (float64, string) { return theory.ExpectedCliques(n, k, p), "" },
		},
		compute: func(g *graph.Graph, work *meter) Result {
			found, taken, reason := solve.CountCliquesWithin(g, k, solve.Options{Steps: work.Steps, Stop: work.Stop})
			if work.ticks, work.reason = taken*ticksPerStep, reason; reason == solve.Finished {
				return exactly(found)
			}
			// No graph has more than the complete one. The margin covers the rounding of large counts.
			most := min(theory.ExpectedCliques(g.N(), k, 1)*(1+1e-6), math.MaxFloat64)
			return Result{Value: found, Lower: found, Upper: math.Floor(most)}
		},
	}
}

func cliqueSizeIn(name string) (k int, found bool) {
	size, found := strings.CutSuffix(name, "-cliques")
	k, err := strconv.Atoi(size)
	return k, found && err == nil && k >= 1 && size == strconv.Itoa(k)
}
