package exact

import (
	"slices"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
)

// constraints returns a constraint problem as conflicts: vertex v is a value of variable v mod variables.
// The first value of each is a solution.
func constraints(t *testing.T, variables, values, percent int, seed uint64) testCase {
	random, n := rng.New(seed), variables*values
	var edges []graph.Edge
	for v := variables; v < n; v++ {
		for u := range v {
			if u%variables == v%variables || random.Intn(100) < percent {
				edges = append(edges, graph.Edge{int32(u), int32(v)})
			}
		}
	}
	g := anytimetest.Build(t, edges, slices.Repeat([]int64{3}, n))
	return testCase{"constraints", search.Input{Graph: g, Complement: true}, 3 * int64(variables)}
}

func TestAHiddenPartitionGivesTheProof(t *testing.T) {
	variant := standard
	variant.localSearch = idle
	for seed := range uint64(4) {
		c := constraints(t, 24, 10, 12, seed)
		wantProof(t, c, solveChecked(t, &standard, c, search.Options{Steps: 100_000}))
		wantProof(t, c, solveChecked(t, &variant, c, search.Options{Threads: 1 + int(seed%2)}))
		checkShares(t, &variant, c, int(seed))
	}
}

func TestOrdersByDegreeAgree(t *testing.T) {
	for seed := range uint64(60) {
		input := search.Input{Graph: anytimetest.Random(t, 10+2*int(seed), int(seed%10)*10, 4*seed)}
		w, f := newRun(&standard, input, search.Options{}).newWorker(0), wholeFrame(input)
		var orders [2][]int32
		for uniform := range orders {
			f.uniform, orders[uniform] = int64(uniform), slices.Clone(f.labels)
			w.order(f, orders[uniform], bitmat.FullSet(f.N))
		}
		if !slices.Equal(orders[0], orders[1]) {
			t.Errorf("seed %d: %v by weights, and %v bit-sliced", seed, orders[0], orders[1])
		}
	}
}
