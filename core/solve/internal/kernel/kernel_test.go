package kernel

import (
	"math/bits"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime/anytimetest"
)

func always(int) bool { return true }

// sample returns a small graph, with twins or two sides now and then, and weights of a kind that varies with the seed.
func sample(tb testing.TB, seed uint64, most int) *graph.Graph {
	random := rng.New(seed)
	n := 1 + random.Intn(most)
	var edges []graph.Edge
	for range n * (2 + random.Intn(most/2+1)) / 4 {
		u, v := int32(random.Intn(n)), int32(random.Intn(n))
		switch {
		case seed%5 == 0 && (u+v)%2 == 0 && random.Intn(8) > 0:
		case seed%5 == 1 && n > 3 && (u < 2) != (v < 2):
			edges = append(edges, graph.Edge{0, max(u, v)}, graph.Edge{1, max(u, v)})
		default:
			edges = append(edges, graph.Edge{u, v})
		}
	}
	weights, limit := make([]int64, n), graph.MaxTotalWeight/int64(n)
	for v := range weights {
		draw := int64(random.Intn(200))
		weights[v] = [...]int64{1, draw % 3, 1 + draw, 1 + draw%3, 10 + draw%4, limit - draw%3, limit >> (draw % 4)}[seed%7]
	}
	return anytimetest.Build(tb, edges, weights)
}

// bruteForce tries both ways with each vertex that has a neighbour.
func bruteForce(g Lists) (best []int32, weight int64) {
	rows := make([]uint64, g.N())
	for v := range rows {
		for _, u := range g.Neighbors(int32(v)) {
			rows[v] |= 1 << u
		}
	}
	var try func(open uint64) (uint64, int64)
	try = func(open uint64) (set uint64, weight int64) {
		if open == 0 {
			return 0, 0
		}
		v := bits.TrailingZeros64(open)
		open &= open - 1
		set, weight = try(open &^ rows[v])
		set, weight = set|1<<v, weight+g.Weights()[v]
		if open&rows[v] != 0 {
			if other, otherWeight := try(open); otherWeight > weight {
				return other, otherWeight
			}
		}
		return set, weight
	}
	set, weight := try(1<<g.N() - 1)
	for ; set != 0; set &= set - 1 {
		best = append(best, int32(bits.TrailingZeros64(set)))
	}
	return best, weight
}

// checkLift fails unless the lifted set is independent, and weighs what the kernel says.
func checkLift(t *testing.T, seed uint64, g *graph.Graph, k *Kernel) (weight, bound int64) {
	t.Helper()
	weight, bound = k.Totals()
	if verdict, err := g.CheckIndependent(k.Lift()); err != nil || !verdict.Valid || verdict.Weight != weight {
		t.Fatalf("seed %d: the lifted set should weigh %d: %+v, %v", seed, weight, verdict, err)
	}
	return weight, bound
}

func TestEachRuleKeepsTheOptimum(t *testing.T) {
	for name, rules := range map[string]rules{
		"struction": structions, "twins": twins, "unconfined": unconfined, "crowns": crowns, "all": allRules,
	} {
		t.Run(name, func(t *testing.T) {
			const graphs = 4000
			applied := 0
			for seed := range uint64(graphs) {
				g := sample(t, seed, 22)
				r := newReducer(g, rules, always)
				before := r.remaining
				r.sweep()
				k := r.kernel()
				checkLift(t, seed, g, k)
				for i := range k.Parts {
					part := &k.Parts[i]
					if part.Best, part.Weight = bruteForce(part.Plain()); part.Bound < part.Weight {
						t.Fatalf("seed %d: the bound %d is below the optimum %d", seed, part.Bound, part.Weight)
					}
				}
				got, _ := checkLift(t, seed, g, k)
				if _, want := bruteForce(g); got != want {
					t.Fatalf("seed %d: weight %d, want %d", seed, got, want)
				}
				if r.remaining < before {
					applied++
				}
			}
			if applied < graphs/8 {
				t.Errorf("it applied to only %d graphs", applied)
			}
		})
	}
}

func TestSearchFindsTheOptimumAndStopsTruly(t *testing.T) {
	branched := 0
	for seed := range uint64(600) {
		g := sample(t, seed, 44)
		_, want := bruteForce(g)
		for _, budget := range []int{int(seed * 5), 1 << 30} {
			spend := func(visits int) bool { budget -= visits; return budget >= 0 }
			k := Reduce(g, spend)
			if k == nil {
				continue
			}
			finished := true
			for i := range k.Parts {
				// A lower bound just under the optimum shows a bound that is wrong by one.
				_, optimum := bruteForce(k.Parts[i])
				finished = (&Search{Spend: spend, Known: func() int64 { return (optimum - 1) * int64(seed%2) }}).Solve(&k.Parts[i]) && finished
				branched++
			}
			if weight, bound := checkLift(t, seed, g, k); weight > want || bound < want || finished && weight != bound || !finished && budget >= 0 {
				t.Fatalf("seed %d: weight %d and bound %d, finished %t; the optimum is %d", seed, weight, bound, finished, want)
			}
		}
	}
	if branched < 100 {
		t.Errorf("only %d parts were searched", branched)
	}
}

func TestCrownsSolveAGrid(t *testing.T) {
	const side = 60
	random := rng.New(1)
	for _, spread := range []int{1, 5} {
		var edges []graph.Edge
		weights := make([]int64, side*side)
		for v := range int32(side * side) {
			edges = append(edges, graph.Edge{v, v/side*side + (v+1)%side}, graph.Edge{v, (v + side) % (side * side)})
			weights[v] = 20 + int64(random.Intn(spread))
		}
		g := anytimetest.Build(t, edges, weights)
		k := Reduce(g, always)
		if weight, _ := checkLift(t, 0, g, k); len(k.Parts) > 0 || 2*weight < g.TotalWeight() {
			t.Errorf("%d parts are left, with %d of %d gained", len(k.Parts), weight, g.TotalWeight())
		}
	}
}

// Rules that look at a hub for each of its neighbours would take quadratic time.
func TestWorkFollowsTheEdgesAroundHubs(t *testing.T) {
	const n = 20_000
	for hubs := int32(1); hubs <= 3; hubs++ {
		var edges []graph.Edge
		weights := make([]int64, n)
		for v := range int32(n) {
			weights[v] = 1 + int64(v%3)
			if v < hubs {
				weights[v] = n
				continue
			}
			for hub := range hubs {
				edges = append(edges, graph.Edge{hub, v})
			}
			edges = append(edges, graph.Edge{v, v | 1})
		}
		g, work := anytimetest.Build(t, edges, weights), 0
		checkLift(t, 0, g, Reduce(g, func(visits int) bool { work += visits; return true }))
		if work > 200*g.M() {
			t.Errorf("%d hubs: %d visits for %d edges", hubs, work, g.M())
		}
	}
}

func TestAnImprovedCoverStaysABound(t *testing.T) {
	fell := 0
	for seed := range uint64(1000) {
		g, random := sample(t, seed, 30), rng.New(seed)
		for _, part := range newReducer(g, 0, always).kernel().Parts {
			_, optimum := bruteForce(part)
			cover := NewCover(part.Graph, always)
			for range 10 {
				before := cover.Bound
				if cover.Improve(&random, always); cover.Bound > before || cover.Bound < optimum {
					t.Fatalf("seed %d: the bound went from %d to %d; the optimum is %d", seed, before, cover.Bound, optimum)
				}
				if cover.Bound < before {
					fell++
				}
			}
		}
	}
	if fell < 50 {
		t.Errorf("the bound fell only %d times", fell)
	}
}
