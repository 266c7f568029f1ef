package exact

import (
	"fmt"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// sparseCases are solved on a matrix, without any reduction.
func sparseCases(t *testing.T) (cases []testCase) {
	for seed := range uint64(weightKinds + 2) {
		input := search.Input{Graph: randomGraph(t, 70+int(seed), 9+int(seed%4), seed), Complement: true}
		cases = append(cases, testCase{fmt.Sprint("sparse, seed ", seed), input, standard.solveWhole(input, search.Options{}).Weight})
	}
	return cases
}

func idleOnLists(kernel.Lists, search.Options) search.Result {
	return idle(search.Input{}, search.Options{})
}

func TestBranchAndReduce(t *testing.T) {
	cases := sparseCases(t)
	for name, change := range map[string]func(*tuning){
		"alone":       func(t *tuning) { t.sparseSearch, t.smallPart = idleOnLists, 0 },
		"with matrix": func(t *tuning) { t.sparseSearch, t.smallPart = idleOnLists, 16 },
		"with ELS+":   func(t *tuning) { t.smallPart = 16 },
	} {
		variant := standard
		variant.tinyGraph, variant.conflictsPerVertex = 0, 1000
		change(&variant)
		t.Run(name, func(t *testing.T) {
			for i, c := range cases {
				wantProof(t, c, solveChecked(t, &variant, c, search.Options{Threads: 1 + i%3}))
				wantProof(t, c, solveChecked(t, &variant, c, search.Options{Floor: func() int64 { return c.optimum - 1 }}))
				if checkShares(t, &variant, c, i); i%4 == 0 {
					checkStops(t, &variant, c, i/4)
				}
			}
		})
	}
}

// Each triangle gives one vertex, if the search finds the half of the hubs that leaves every triangle a corner.
func TestProvesAComponentPastTheLimitOfAMatrix(t *testing.T) {
	const pairs, triangles = 120, 3400
	random, weights := rng.New(4), make([]int64, 2*pairs+3*triangles)
	var edges []graph.Edge
	for v := range int32(len(weights)) {
		weights[v] = 1
		switch corner := (v - 2*pairs) % 3; {
		case v < 2*pairs:
			edges = append(edges, graph.Edge{v, v ^ 1})
		case corner == 0:
			edges = append(edges, graph.Edge{v, v + 1}, graph.Edge{v, v + 2}, graph.Edge{v + 1, v + 2}, graph.Edge{v, 6 * int32(random.Intn(pairs/3))})
		default:
			edges = append(edges, graph.Edge{v, 6*int32(random.Intn(pairs/3)) + 2*corner + int32(random.Intn(2))})
		}
	}
	c := testCase{"a satisfiable formula", search.Input{Graph: anytimetest.Build(t, edges, weights), Complement: true}, pairs + triangles}
	wantProof(t, c, solveChecked(t, &standard, c, search.Options{Steps: 2_000_000}))
}
