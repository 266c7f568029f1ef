package elsplus

import (
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
)

// scattered returns a graph with some random edges, a clique on its first vertices, and weights up to 200.
func scattered(t testing.TB, n, edges, planted int) *graph.Graph {
	random := rng.New(1)
	var list []graph.Edge
	for range edges {
		list = append(list, graph.Edge{int32(random.Intn(n)), int32(random.Intn(n))})
	}
	for v := range int32(planted) {
		for u := range v {
			list = append(list, graph.Edge{u, v})
		}
	}
	weights := make([]int64, n)
	for v := range weights {
		weights[v] = int64(v%200 + 1)
	}
	return anytimetest.Build(t, list, weights)
}

// covering returns the conflicts of a covering problem: triangles whose corners each conflict with one hub.
func covering(t testing.TB, hubs, triangles int, seed uint64) *graph.Graph {
	random := rng.New(seed)
	var edges []graph.Edge
	for v := int32(hubs); v < int32(hubs+3*triangles); v += 3 {
		for i := range int32(3) {
			edges = append(edges, graph.Edge{v + i, v + (i+1)%3}, graph.Edge{v + i, int32(random.Intn(hubs))})
		}
	}
	edges = append(edges, graph.Edge{0, 1})
	weights := make([]int64, hubs+3*triangles)
	for v := range weights {
		weights[v] = int64(random.Intn(50))
	}
	return anytimetest.Build(t, edges, weights)
}

func unweighted(t testing.TB, g *graph.Graph) *graph.Graph {
	g, err := g.WithWeights(slices.Repeat([]int64{1}, g.N()), 0)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// padded returns g among so many isolated, weightless vertices that it gets no matrix.
func padded(t testing.TB, g *graph.Graph) *graph.Graph {
	var edges []graph.Edge
	for v := range int32(g.N()) {
		for _, u := range g.Neighbors(v) {
			edges = append(edges, graph.Edge{u, v})
		}
	}
	large := anytimetest.Build(t, edges, append(slices.Clone(g.Weights()), make([]int64, smallMatrix)...))
	if fitsMatrix(large) {
		t.Fatal("the padded graph fits a matrix")
	}
	return large
}

// kinds has an input for each path, none of which ELS+ can prove.
func kinds(t testing.TB) map[string]search.Input {
	return map[string]search.Input{
		"matrix":        {Graph: anytimetest.Random(t, 200, 60, 2)},
		"few conflicts": {Graph: anytimetest.Random(t, 300, 97, 2)},
		"hubs":          {Graph: unweighted(t, covering(t, 30, 200, 1)), Complement: true},
		"large clique":  {Graph: padded(t, anytimetest.Random(t, 200, 70, 2))},
		"large set":     {Graph: scattered(t, 3000, 12_000, 0), Complement: true},
	}
}

func TestFindsOptima(t *testing.T) { anytimetest.FindsOptima(t, Solve) }

func TestHonoursOptions(t *testing.T) {
	for name, input := range kinds(t) {
		t.Run(name, func(t *testing.T) { anytimetest.HonoursOptions(t, Solve, input) })
	}
}

// These tests also run as wasm, so one table holds both builds to the same choices.
// A deliberate change to the search, or to the peeling that it uses, changes the table.
func TestEveryProcessorAgrees(t *testing.T) {
	want := map[string]string{
		"matrix":        "1931 20c36b20",
		"few conflicts": "11668 d2561b07",
		"hubs":          "212 4468a58c",
		"large clique":  "2421 b9b86e48",
		"large set":     "122924 ab187389",
	}
	for name, input := range kinds(t) {
		hash := fnv.New32()
		result := Solve(input, search.Options{Seed: 7, Steps: 150_000, Report: func(r search.Result) {
			fmt.Fprint(hash, r.Clique, r.Steps)
		}})
		if got := fmt.Sprintf("%d %08x", result.Weight, hash.Sum32()); got != want[name] {
			t.Errorf("%q: %q, want %q", name, got, want[name])
		}
	}
}

func TestLargePathsFindOptimaAndBoundTruly(t *testing.T) {
	proofs := 0
	for seed := range uint64(160) {
		small := search.Input{Graph: anytimetest.Random(t, 1+int(seed%18), int(seed%11)*10, seed), Complement: seed%5 == 0}
		input := search.Input{Graph: padded(t, small.Graph), Complement: small.Complement}
		result := Solve(input, search.Options{Seed: seed, Steps: 100_000, Threads: 1 + int(seed%3)})
		anytimetest.Check(t, input, result)
		optimum := anytimetest.Optimum(small)
		if result.Weight != optimum || result.UpperBound != search.NoBound && result.UpperBound != optimum {
			t.Errorf("seed %d: weight %d and bound %d, want %d", seed, result.Weight, result.UpperBound, optimum)
		}
		if result.Reason == search.Finished {
			proofs++
		}
	}
	if proofs < 80 {
		t.Errorf("only %d proofs", proofs)
	}
}

func TestProvesACliquePlantedInASparseGraph(t *testing.T) {
	const planted = 60
	result := Solve(search.Input{Graph: scattered(t, 50_000, 200_000, planted)}, search.Options{Steps: 50_000_000})
	if want := int64(planted * (planted + 1) / 2); result.Weight != want || result.UpperBound != want || result.Reason != search.Finished {
		t.Errorf("weight %d, bound %d, reason %q; want a proof of %d", result.Weight, result.UpperBound, result.Reason, want)
	}
}

func TestColouringNeverUnderestimates(t *testing.T) {
	var bound colouring
	for seed := range uint64(500) {
		g := anytimetest.Random(t, 1+int(seed%14), int(seed%11)*10, seed)
		conflicts, optimum := bitmat.New(g, true), anytimetest.Optimum(search.Input{Graph: g})
		if bound.within(conflicts, g.Weights(), optimum-1) || !bound.within(conflicts, g.Weights(), g.TotalWeight()) {
			t.Fatalf("seed %d: the bound is not between the optimum and the total", seed)
		}
	}
}

// In the portfolio, a broken strategy would hide behind the others.
func TestEachStrategyImprovesOnGreedy(t *testing.T) {
	input := search.Input{Graph: unweighted(t, covering(t, 30, 200, 3)), Complement: true}
	for name, prepare := range map[string]func(*portfolio) turn{
		"steady": steady, "hopping": hopping, "scattering": scattering, "contrary": contrary,
		"penalising": penalising, "foreseeing": foreseeing, "steering": steering, "repairing": repairing,
	} {
		var greedy int64
		result := anytime.Run(search.Options{Steps: 100_000}, func(worker *anytime.Worker) {
			p := newPortfolio(wholeGraph(worker), bitmat.New(input.Graph, false), input.Graph.Weights())
			greedy = p.tabu.Weight
			p.strategies = []strategy{{prepare: prepare, share: 1}}
			p.run(forever)
		})
		if anytimetest.Check(t, input, result); result.Weight <= greedy {
			t.Errorf("%s found %d, and greedy %d", name, result.Weight, greedy)
		}
	}
}

func TestHubGainsAreExact(t *testing.T) {
	for seed := range uint64(20) {
		g := covering(t, 8, 30, seed)
		if seed%2 == 0 {
			g = anytimetest.Random(t, 60, 4, seed)
		}
		s, random := newHubSearch(g.Neighbors, g.Weights()), rng.New(seed)
		for range 200 {
			s.step(random.Uint64())
			if verdict, err := g.CheckIndependent(s.members()); err != nil || !verdict.Valid || verdict.Weight != s.weight {
				t.Fatalf("seed %d: claims %d, but %+v, %v", seed, s.weight, verdict, err)
			}
		}
	}
}

func TestWeightsTooLargeForAKey(t *testing.T) {
	for seed := range uint64(10) {
		g := anytimetest.Random(t, 45, 50, 4*seed+2)
		weights := slices.Clone(g.Weights())
		for v := range weights {
			weights[v] *= graph.MaxTotalWeight / g.TotalWeight()
		}
		heavy, err := g.WithWeights(weights, 0)
		if err != nil {
			t.Fatal(err)
		}
		input := search.Input{Graph: heavy}
		result := Solve(input, search.Options{Seed: seed, Steps: 30_000})
		if anytimetest.Check(t, input, result); result.Weight != anytimetest.Optimum(input) {
			t.Errorf("seed %d: weight %d, want %d", seed, result.Weight, anytimetest.Optimum(input))
		}
	}
}

// BenchmarkSteps shows how evenly steps measure time on each path.
func BenchmarkSteps(b *testing.B) {
	const steps = 1_000_000
	inputs := kinds(b)
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Solve(inputs[name], search.Options{Steps: steps})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/steps, "ns/step")
		})
	}
}
