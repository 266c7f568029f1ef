package els

import (
	"fmt"
	"slices"
	"testing"

	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials/trialstest"
)

// sparseGraph has about so many edges, some of them at a hub, and weights of a kind that varies with the seed.
func sparseGraph(tb testing.TB, n, m int, seed uint64) *graph.Graph {
	random := rng.New(seed)
	edges, weights := make([]graph.Edge, m), make([]int64, n)
	for i := range edges {
		edges[i] = graph.Edge{int32(random.Intn(n)), int32(random.Intn(n))}
		if seed%7 == 0 && i%8 == 0 {
			edges[i][0] = 0
		}
	}
	for v := range weights {
		draw := int64(random.Intn(200))
		weights[v] = [...]int64{1, draw % 3, draw + 1, 1e15 + draw%4, 1000 + draw, 1 + draw%2}[seed%6]
	}
	return anytimetest.Build(tb, edges, weights)
}

// The matrix agrees with the plain version, which is too slow for graphs on which the lists' bounds bite.
func TestEveryFormMakesTheSameMoves(t *testing.T) {
	for seed := range uint64(72) {
		n := 100 + 2*int(seed)
		in, byDegree := search.Input{Graph: sparseGraph(t, n, n*(1+int(seed%5))/2, seed), Complement: seed/6%2 == 0}, seed%11 == 0
		run := func(form form) (result search.Result, steps []search.Step) {
			trace := func(step search.Step) { steps = append(steps, step) }
			return solve(newProblem(in, byDegree, form), search.Options{Seed: seed, Trials: 2, Trace: trace}), steps
		}
		want, wantSteps := run(onMatrix)
		for _, form := range slices.Compact([]form{chooseForm(in, byDegree), onLists}) {
			got, steps := run(form)
			if got.Steps = want.Steps; !slices.EqualFunc(steps, wantSteps, sameStep) || fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("seed %d, form %d: got %+v, want %+v", seed, form, got, want)
			}
		}
	}
}

func TestListsHonourOptions(t *testing.T) {
	for _, complement := range []bool{false, true} {
		trialstest.HonoursOptions(t, func(in search.Input, options search.Options) search.Result {
			if complement {
				in = search.Input{Graph: complementOf(t, in.Graph), Complement: true}
			}
			return solve(newProblem(in, false, onLists), options)
		})
	}
}

func complementOf(tb testing.TB, g *graph.Graph) *graph.Graph {
	var edges []graph.Edge
	for v := range int32(g.N()) {
		for u := range v {
			if !g.HasEdge(u, v) {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	return anytimetest.Build(tb, edges, g.Weights())
}

// BenchmarkForms shows where each form is the faster, which chooseForm has to follow.
func BenchmarkForms(b *testing.B) {
	for _, shape := range [][2]int{{200, 2}, {500, 8}, {500, 16}, {2000, 2}, {2000, 20}, {2000, 45}} {
		n, degree := shape[0], shape[1]
		g := generated(b, generate.Spec{N: n, P: generate.Certain / generate.Probability(n) * generate.Probability(degree), Seed: 1})
		for _, complement := range []bool{false, true} {
			in := search.Input{Graph: g, Complement: complement}
			for form := min(onMatrix, chooseForm(in, false)); form <= onLists; form++ {
				b.Run(fmt.Sprintf("n=%d,degree=%d,cover=%t,form=%d", n, degree, complement, form), func(b *testing.B) {
					var steps int64
					for b.Loop() {
						steps += solve(newProblem(in, false, form), search.Options{Seed: 1}).Steps
					}
					b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
				})
			}
		}
	}
}
