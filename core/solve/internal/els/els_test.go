package els

import (
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"cliquelab/core/format"
	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials/trialstest"
)

func generated(tb testing.TB, spec generate.Spec) *graph.Graph {
	made, err := generate.Generate(spec)
	if err != nil {
		tb.Fatal(err)
	}
	return made.Graph
}

func gnp(tb testing.TB, n, tenths, seed int) search.Input {
	spec := generate.Spec{N: n, P: generate.Certain / 10 * generate.Probability(tenths), Seed: uint64(seed)}
	return search.Input{Graph: generated(tb, spec)}
}

func traced(p *problem, seed uint64) (result search.Result, steps []search.Step) {
	result = solve(p, search.Options{Seed: seed, Trace: func(step search.Step) { steps = append(steps, step) }})
	return result, steps
}

func sameStep(a, b search.Step) bool {
	return a.Move == b.Move && a.Pass == b.Pass && a.Vertex == b.Vertex && slices.Equal(a.Entered, b.Entered) && slices.Equal(a.Tied, b.Tied)
}

func agreeWithPlain(t *testing.T, in search.Input, seed uint64, byDegree bool) {
	t.Helper()
	clique, want := plainTrial(in, seed, 0, byDegree)
	var counts search.Result
	for _, step := range want {
		if step.Move != search.EndPass {
			counts.Iterations++
		}
		if step.Move == search.Pick {
			counts.Choices++
			counts.Ties += int64(min(1, len(step.Tied)))
		}
	}
	for form := min(onMatrix, chooseForm(in, byDegree)); form <= onLists; form++ {
		p := newProblem(in, byDegree, form)
		p.sparse = (seed/4+uint64(form))%2 == 0
		result, steps := traced(p, seed)
		if !slices.EqualFunc(steps, want, sameStep) || !slices.Equal(result.Clique, clique) {
			t.Fatalf("seed %d, form %d: clique %v, want %v\n got %.2000s\nwant %.2000s", seed, form, result.Clique, clique, fmt.Sprint(steps), fmt.Sprint(want))
		}
		if result.Iterations != counts.Iterations || result.Choices != counts.Choices || result.Ties != counts.Ties {
			t.Fatalf("seed %d: counted %+v, want %+v", seed, result, counts)
		}
		if untraced := solve(p, search.Options{Seed: seed}); !slices.Equal(untraced.Clique, clique) || untraced.Steps != result.Steps {
			t.Fatalf("seed %d: %+v when traced, %+v when not", seed, result, untraced)
		}
	}
}

func TestAgreesWithPlainStepForStep(t *testing.T) {
	for seed := range uint64(2000) {
		agreeWithPlain(t, trialstest.SmallInput(t, seed), seed, seed%5 == 0)
	}
	for seed, n := range []int{40, 63, 64, 65, 70, 80, 90, 130} {
		in := search.Input{Graph: anytimetest.Random(t, n, 15+10*seed, uint64(seed)), Complement: seed%3 == 0}
		agreeWithPlain(t, in, uint64(seed), seed == 5)
	}
}

func TestAgreesWithPlainAtTheEdgeOfABlock(t *testing.T) {
	agreeWithPlain(t, search.Input{Graph: anytimetest.Random(t, smallVertices, 1, 4)}, 1, false) // the largest supports of a small graph
	agreeWithPlain(t, search.Input{Graph: anytimetest.Random(t, 290, 8, 2), Complement: true}, 1, false)
}

func TestLaterTrialsAgreeWithPlain(t *testing.T) {
	const trials = 4
	for seed := range uint64(60) {
		in := search.Input{Graph: anytimetest.Random(t, 30, 30+int(seed), seed)}
		var want search.Result
		for trial := range trials {
			clique, steps := plainTrial(in, seed, uint64(trial), false)
			if verdict, _ := in.Graph.CheckClique(clique); trial == 0 || verdict.Weight > want.Weight {
				want.Clique, want.Weight, want.BestTrial = clique, verdict.Weight, trial
			}
			want.Iterations += int64(len(slices.DeleteFunc(steps, func(step search.Step) bool { return step.Move == search.EndPass })))
		}
		got := Solve(in, search.Options{Seed: seed, Trials: trials})
		if !slices.Equal(got.Clique, want.Clique) || got.BestTrial != want.BestTrial || got.Iterations != want.Iterations {
			t.Errorf("seed %d: got %+v, want %+v", seed, got, want)
		}
	}
}

func TestRatiosAreComparedExactly(t *testing.T) {
	// The products pass 64 bits, and the ratios differ by less than a float64 can tell.
	const numerator, weight = 1 << 39, 1 << 59
	var c ranking
	for sign, want := range map[int][]int32{largest: {1, 3}, smallest: {2}} {
		c.start(sign)
		for v, divisor := range []int64{weight, weight - 1, weight + 1, weight - 1} {
			if sign == largest && !c.clearlyBelow(numerator, divisor) || sign == smallest && !c.clearlyAbove(numerator, divisor) {
				c.enter(int32(v), numerator, divisor)
			}
		}
		if !slices.Equal(c.winners, want) {
			t.Errorf("sign %d: winners %v, want %v", sign, c.winners, want)
		}
	}
}

func TestPaperExample(t *testing.T) {
	in := search.Input{Graph: generated(t, generate.Spec{Family: "paper-example"}), Complement: true}
	if _, steps := traced(newProblem(in, false, onMatrix), 1); !sameStep(steps[0], search.Step{Move: search.Pick, Vertex: 1}) {
		t.Errorf("support chose %+v, want the paper's vertex 2 alone", steps[0])
	}
	_, steps := traced(newProblem(in, true, onMatrix), 1)
	if tied := slices.Sorted(slices.Values(append(steps[0].Tied, steps[0].Vertex))); !slices.Equal(tied, []int32{0, 1, 3}) {
		t.Errorf("degree tied %v, want the paper's vertices 1, 2 and 4", in.Graph.Names(tied))
	}
}

func TestSolvers(t *testing.T) {
	for _, test := range []struct {
		name    string
		solve   search.Func
		optimal float64
	}{{"ratio", Solve, 0.99}, {"degree", SolveByDegree, 0.97}, {"construction", Construct, 0.8}} {
		t.Run(test.name, func(t *testing.T) {
			trialstest.NearOptima(t, test.solve, test.optimal)
			trialstest.HonoursOptions(t, test.solve)
		})
	}
}

func TestStopsInsideATrial(t *testing.T) {
	in := search.Input{Graph: anytimetest.Random(t, 1200, 70, 4)}
	for _, patience := range []int{1, 20} {
		polls := 0
		result := Solve(in, search.Options{Stop: func() bool { polls++; return polls >= patience }})
		anytimetest.Check(t, in, result)
		if result.Reason != search.Stopped || result.Trials != 0 || result.Steps > int64(patience)*1100 {
			t.Errorf("after %d polls: %+v", patience, result)
		}
	}
}

// The means come from an independent prototype, on other graphs.
func TestMeansAgreeWithThePrototype(t *testing.T) {
	for _, want := range []struct {
		n, tenths, graphs, theirGraphs int
		built, onePass, trial          float64
	}{
		{15, 5, 2000, 5000, 4.19, 4.58, 4.71},
		{15, 9, 2000, 5000, 9.61, 9.82, 9.87},
		{50, 5, 1000, 3000, 5.90, 6.95, 7.47},
		{100, 1, 400, 2000, 2.76, 3.35, 3.86},
		{100, 5, 400, 2000, 6.77, 8.29, 9.18},
		{100, 9, 400, 2000, 25.57, 28.96, 30.61},
		{200, 5, 150, 500, 7.65, 9.63, 10.90},
		{200, 7, 150, 400, 12.91, 15.90, 17.85},
	} {
		var sums, squares [3]float64
		for seed := range want.graphs {
			onePass := 0
			result := Solve(gnp(t, want.n, want.tenths, seed), search.Options{Seed: uint64(seed), Trace: func(step search.Step) {
				if step.Pass == 1 && step.Move == search.Drop {
					onePass++
				}
			}})
			built := want.n - int(result.Choices)
			for i, size := range []int{built, built + onePass, len(result.Clique)} {
				sums[i] += float64(size)
				squares[i] += float64(size * size)
			}
		}
		for i, theirs := range []float64{want.built, want.onePass, want.trial} {
			count := float64(want.graphs)
			mean := sums[i] / count
			stderr := math.Sqrt((squares[i]/count - mean*mean) * (1/count + 1/float64(want.theirGraphs)))
			t.Logf("G(%d, 0.%d), stage %d: %.2f ± %.2f against %.2f", want.n, want.tenths, i, mean, stderr, theirs)
			if math.Abs(mean-theirs) > 3*stderr+0.005 {
				t.Errorf("G(%d, 0.%d), stage %d: the means differ by more than three standard errors", want.n, want.tenths, i)
			}
		}
	}
}

func TestSupportBreaksMostTies(t *testing.T) {
	percentTied := func(solve search.Func) float64 {
		var ties, choices int64
		for seed := range 30 {
			result := solve(gnp(t, 200, 5, seed), search.Options{})
			ties, choices = ties+result.Ties, choices+result.Choices
		}
		return 100 * float64(ties) / float64(choices)
	}
	if ratio, degree := percentTied(Solve), percentTied(SolveByDegree); math.Abs(ratio-6) > 1.5 || math.Abs(degree-65) > 3 {
		t.Errorf("%.1f%% ties by ratio and %.1f%% by degree; the prototype has 6%% and 65%%", ratio, degree)
	}
}

func TestBrock400(t *testing.T) {
	data, err := os.ReadFile("../../../../../shared/data/dimacs/brock400_1.clq.b")
	if err != nil {
		t.Skip("this extra test needs the DIMACS graphs in ../shared:", err)
	}
	g, _, err := format.Read(data, format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rule, _ := generate.ParseWeightRule("mod:200")
	g, _ = rule.Apply(g, 0)
	const optimum = 3422
	result := Solve(search.Input{Graph: g}, search.Options{Seed: 1, Trials: 100})
	if t.Log(result.Weight); result.Weight < optimum*98/100+1 || result.Weight > optimum {
		t.Errorf("weight %d is not within 2%% of %d", result.Weight, optimum)
	}
}

// BenchmarkDefaultExperiment makes and solves one graph of each of the 36 cells: a hundredth of the experiment.
func BenchmarkDefaultExperiment(b *testing.B) {
	seed, steps := 0, int64(0)
	for b.Loop() {
		for _, n := range []int{15, 50, 100, 200} {
			for tenths := 1; tenths <= 9; tenths++ {
				seed++
				steps += Solve(gnp(b, n, tenths, seed), search.Options{Seed: uint64(seed)}).Steps
			}
		}
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
}

func BenchmarkSteps(b *testing.B) { trialstest.BenchmarkSteps(b, Solve) }
