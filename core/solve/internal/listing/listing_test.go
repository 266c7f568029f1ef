package listing

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/exact"
	"cliquelab/core/solve/internal/greedy"
	"cliquelab/core/solve/internal/search"
)

// randomGraph has each edge with a chance in a thousand, and weights from low to high.
func randomGraph(seed uint64, n, chance int, low, high int64) *graph.Graph {
	random := rng.New(seed)
	var edges []graph.Edge
	weights := make([]int64, n)
	for v := range int32(n) {
		weights[v] = low + int64(random.Below(uint64(high-low+1)))
		for u := range v {
			if random.Intn(1000) < chance {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	g, _, _ := graph.New(n, edges)
	g, _ = g.WithWeights(weights, 0)
	return g
}

// bruteForce returns the weight of every maximal clique, by its members in print.
func bruteForce(input search.Input) map[string]int64 {
	g, all := input.Graph, map[string]int64{}
	goesWith := make([]uint, g.N())
	for v := range int32(g.N()) {
		for u := range int32(g.N()) {
			if u == v || g.HasEdge(u, v) != input.Complement {
				goesWith[v] |= 1 << u
			}
		}
	}
	for set := range uint(1) << g.N() {
		common, members, weight := uint(1)<<g.N()-1, []int32{}, int64(0)
		for rest := set; rest != 0 && common&set == set; rest &= rest - 1 {
			v := bits.TrailingZeros(rest)
			common, members, weight = common&goesWith[v], append(members, int32(v)), weight+g.Weights()[v]
		}
		if common == set {
			all[fmt.Sprint(members)] = weight
		}
	}
	return all
}

func members(list List, i int) []int32 {
	if i == 0 {
		return list.Members[:list.Ends[0]]
	}
	return list.Members[list.Ends[i-1]:list.Ends[i]]
}

func agree(t *testing.T, list List, all map[string]int64, options Options) {
	t.Helper()
	var want []int64
	for _, weight := range all {
		want = append(want, weight)
	}
	slices.Sort(want)
	slices.Reverse(want)
	if heaviest := want[0]; options.Ties {
		want = slices.DeleteFunc(want, func(weight int64) bool { return weight < heaviest })
	}
	if truncated := options.Ties && len(want) > options.Most; list.Reason != search.Finished || list.Truncated != truncated ||
		!slices.Equal(list.Weights, want[:min(len(want), options.Most)]) {
		t.Fatalf("%+v: got %v, %s, truncated %t; want %v", options, list.Weights, list.Reason, list.Truncated, want)
	}
	seen := map[string]bool{}
	for i, weight := range list.Weights {
		key := fmt.Sprint(members(list, i))
		if actual, isMaximal := all[key]; !isMaximal || actual != weight || seen[key] {
			t.Fatalf("%+v: %s is wrong or repeated", options, key)
		}
		seen[key] = true
	}
}

// ways send small graphs through the branch and bound and through the cases, as well as the usual way.
var ways = []tuning{standard, {sparseVertices: 100, spare: -1 << 20}, {sparseEdges: 100, spare: -1 << 20}}

var weightRanges = [][2]int64{{1, 1}, {0, 1}, {0, 3}, {1, 4}, {1, 200}, {0, 0}, {0, 7e16}}

func TestListsEqualBruteForce(t *testing.T) {
	for seed := range uint64(2100) {
		weights := weightRanges[seed%7]
		input := search.Input{Graph: randomGraph(seed, 1+int(seed%12), int(seed%11)*100, weights[0], weights[1]), Complement: seed%5 < 2}
		all, known := bruteForce(input), exact.Solve(input, search.Options{Seed: seed})
		if seed/7%2 == 0 {
			known = greedy.Solve(input, search.Options{Seed: seed})
		}
		for _, way := range ways {
			most := []int{1, 2, 3, 7, 1000}[seed/3%5]
			for _, options := range []Options{{Most: most, Known: known}, {Most: most, Ties: true, Known: known}} {
				agree(t, way.do(input, options), all, options)
			}
		}
	}
}

// The 480 largest codes of length 8 and distance 4 are listed in the order of a partition.
func TestTheTiesOfARegularGraph(t *testing.T) {
	var edges []graph.Edge
	for v := range int32(256) {
		for u := range v {
			if bits.OnesCount32(uint32(u^v)) >= 4 {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	g, _, _ := graph.New(256, edges)
	input := search.Input{Graph: g}
	list := Do(input, Options{Most: 1000, Ties: true, Known: exact.Solve(input, search.Options{})})
	if list.Reason != search.Finished || len(list.Weights) != 480 || list.Weights[479] != 16 {
		t.Errorf("got %v, %s", list.Weights, list.Reason)
	}
}

func TestEveryWayAgreesOnLargerGraphs(t *testing.T) {
	for seed, shape := range []struct {
		n, chance  int
		complement bool
	}{{150, 400, false}, {60, 800, false}, {300, 200, false}, {900, 20, false}, {90, 500, true}, {36, 80, true}} {
		for _, weights := range weightRanges[:5] {
			input := search.Input{Graph: randomGraph(uint64(seed), shape.n, shape.chance, weights[0], weights[1]), Complement: shape.complement}
			known, all := exact.Solve(input, search.Options{}), map[string]int64{}
			whole := Do(input, Options{Most: 1 << 20, Known: known})
			for i, weight := range whole.Weights {
				all[fmt.Sprint(members(whole, i))] = weight
			}
			for _, options := range []Options{{Most: 10, Known: known}, {Most: 3000, Known: known}, {Most: 1 << 20, Ties: true, Known: known}} {
				agree(t, ways[1].do(input, options), all, options)
				if shape.n < 40 && options.Most != 3000 {
					agree(t, ways[2].do(input, options), all, options)
				}
			}
		}
	}
}

// planted has a clique on its first vertices, which are far more than chance would give.
func planted(seed uint64, n int, size int32, high int64) search.Input {
	g := randomGraph(seed, n, 500, 1, high)
	var edges []graph.Edge
	for v := range int32(n) {
		for u := range v {
			if v < size || g.HasEdge(u, v) {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	h, _, _ := graph.New(n, edges)
	h, _ = h.WithWeights(g.Weights(), 0)
	return search.Input{Graph: h}
}

func TestRunnersUpFarBelowTheBestAreFoundWithoutItsSubsets(t *testing.T) {
	for seed, high := range []int64{1, 1, 3, 200} {
		input := planted(uint64(seed), 150, 30, high)
		known, all := exact.Solve(input, search.Options{}), map[string]int64{}
		whole := Do(input, Options{Most: 1 << 20, Known: known})
		for i, weight := range whole.Weights {
			all[fmt.Sprint(members(whole, i))] = weight
		}
		for _, most := range []int{2, 10, 300} {
			options := Options{Most: most, Known: known}
			agree(t, Do(input, options), all, options)
		}
	}
	input := planted(1, 500, 40, 1)
	known := exact.Solve(input, search.Options{})
	if list := Do(input, Options{Most: 10, Known: known, Steps: 30 * known.Steps}); list.Reason != search.Finished {
		t.Errorf("%s after %d steps; the best took %d", list.Reason, list.Steps, known.Steps)
	}
}

// A hypercube's two halves tie, and all else is far below them.
func TestTheTiesOfANearlyCompleteGraphAreFoundByReductions(t *testing.T) {
	var edges []graph.Edge
	for v := range int32(1 << 10) {
		for bit := range 10 {
			edges = append(edges, graph.Edge{v, v ^ 1<<bit})
		}
	}
	cube, _, _ := graph.New(1<<10, edges)
	input := search.Input{Graph: exact.Complement(cube)}
	known := exact.Solve(input, search.Options{})
	if list := Do(input, Options{Most: 2, Known: known, Steps: 6 * known.Steps}); list.Reason != search.Finished || !slices.Equal(list.Weights, []int64{512, 512}) {
		t.Errorf("got %v, %s after %d steps; the best took %d", list.Weights, list.Reason, list.Steps, known.Steps)
	}
}

// matching has 2^pairs maximal independent sets, all optimal.
func matching(pairs int32) search.Input {
	var edges []graph.Edge
	for i := range pairs {
		edges = append(edges, graph.Edge{2 * i, 2*i + 1})
	}
	g, _, _ := graph.New(2*int(pairs), edges)
	return search.Input{Graph: g, Complement: true}
}

func TestAnAstronomicalListIsTruncated(t *testing.T) {
	for _, input := range []search.Input{matching(40), matching(200), matching(6000)} {
		known, size := exact.Solve(input, search.Options{}), input.Graph.N()/2
		for _, ties := range []bool{true, false} {
			list := Do(input, Options{Most: 1000, MostMembers: 50 * size, Ties: ties, Known: known})
			if len(list.Weights) != 50 || !list.Truncated || list.Reason != search.Finished {
				t.Errorf("%d pairs, ties %t: %d sets, truncated %t, %s", size, ties, len(list.Weights), list.Truncated, list.Reason)
			}
		}
	}
}

func TestAListThatIsCutShortSaysSoAndKeepsWhatWasKnown(t *testing.T) {
	for _, input := range []search.Input{{Graph: randomGraph(1, 300, 900, 1, 200)}, {Graph: randomGraph(1, 600, 12, 1, 200), Complement: true}} {
		known := exact.Solve(input, search.Options{Steps: 50_000})
		for want, options := range map[search.Reason]Options{
			search.OutOfSteps: {Most: 5, Known: known, Steps: 50_000},
			search.Stopped:    {Most: 5, Known: known, Ties: true, Stop: func() bool { return true }},
		} {
			if list := Do(input, options); list.Reason != want || list.Weights[0] < known.Weight {
				t.Errorf("got %v, %s; want %d or more, %s", list.Weights, list.Reason, known.Weight, want)
			}
		}
	}
}

// hubs has some centres, each joined to one end of many paths of some length.
func hubs(centres, paths, length int32) search.Input {
	var edges []graph.Edge
	next := centres
	for range paths {
		for centre := range centres {
			edges = append(edges, graph.Edge{centre, next})
		}
		for next++; (next-centres)%length != 0; next++ {
			edges = append(edges, graph.Edge{next - 1, next})
		}
	}
	g, _, _ := graph.New(int(next), edges)
	return search.Input{Graph: g, Complement: true}
}

func TestAListAroundHubsTakesWorkThatFollowsTheGraph(t *testing.T) {
	for _, c := range []struct {
		input search.Input
		want  []int64
	}{
		{hubs(1, 100_000, 1), []int64{100_000, 1}},
		{hubs(3, 20_000, 3), []int64{40_000, 39_999, 39_999, 39_999, 39_999}},
	} {
		known := exact.Solve(c.input, search.Options{})
		list := Do(c.input, Options{Most: 5, Known: known, Steps: 15 * known.Steps})
		if list.Reason != search.Finished || !slices.Equal(list.Weights, c.want) {
			t.Errorf("got %v, %s after %d steps; the best took %d", list.Weights, list.Reason, list.Steps, known.Steps)
		}
		stopped := Do(c.input, Options{Most: 5, Known: known, Stop: func() bool { return true }})
		if stopped.Reason != search.Stopped || stopped.Weights[0] != known.Weight || stopped.Steps > known.Steps {
			t.Errorf("when stopped: %v, %s after %d steps", stopped.Weights, stopped.Reason, stopped.Steps)
		}
	}
}

// These graphs are too large to enumerate, and leave the screening real work to do.
func TestCasesAgreeWithBranchAndBound(t *testing.T) {
	for seed := range uint64(60) {
		weights := [][2]int64{{1, 1}, {0, 3}, {1, 30}, {1, 1e6}, {1, 1e16}}[seed%5]
		input := search.Input{Graph: randomGraph(seed, 70, 40+20*int(seed%4), weights[0], weights[1]), Complement: true}
		if seed%3 == 0 {
			input = search.Input{Graph: exact.Complement(input.Graph)}
		}
		known := exact.Solve(input, search.Options{})
		for _, options := range []Options{{Most: 2, Known: known}, {Most: 25, Known: known}, {Most: 200, Ties: true, Known: known}} {
			got, want := ways[2].do(input, options), ways[1].do(input, options)
			if got.Reason != search.Finished || got.Truncated != want.Truncated || !slices.Equal(got.Weights, want.Weights) {
				t.Errorf("seed %d: got %v, %s; want %v", seed, got.Weights, got.Reason, want.Weights)
			}
		}
	}
}
