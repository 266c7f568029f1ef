package elsplus

import (
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// onLists runs a test with a search of g that has not begun, and checks that its best set is what it claims.
func onLists(t *testing.T, g *graph.Graph, test func(s *independent)) {
	t.Helper()
	anytime.Run(search.Options{}, func(worker *anytime.Worker) {
		s := &independent{worker: worker, graph: g, bound: g.TotalWeight(), best: make([]bool, g.N()), other: make([]bool, g.N())}
		s.offer = func([]int32) {}
		test(s)
		if verdict, err := g.CheckIndependent(s.members()); err != nil || !verdict.Valid || verdict.Weight != s.weight {
			t.Errorf("the best set should weigh %d: %+v, %v", s.weight, verdict, err)
		}
	})
}

func TestMergingKeepsTheBetterOfEachPiece(t *testing.T) {
	onLists(t, anytimetest.Build(t, []graph.Edge{{0, 1}, {2, 3}}, []int64{5, 1, 1, 5}), func(s *independent) {
		s.mergeMembers([]int32{0, 2})
		if s.mergeMembers([]int32{1, 3}); s.weight != 10 {
			t.Errorf("two sets of weight 6 merged to %d, want 10", s.weight)
		}
	})
}

// The annealer's weight is exact while no two member hubs conflict, and else what mending at least leaves.
func TestTheAnnealerNeverOverstates(t *testing.T) {
	for seed := range uint64(40) {
		g := covering(t, 8, 30, seed)
		if seed%2 == 0 {
			g = anytimetest.Random(t, 60, 6, seed/2)
		}
		onLists(t, g, func(s *independent) {
			a := newAnnealer(g, s.spend)
			start := a.weight
			for range 100 {
				a.flip(s.worker.Random.Intn(len(a.hubs)))
				clear(s.best)
				s.weight = 0
				if s.mergeHubs(a, a.members); s.weight < a.weight {
					t.Fatalf("seed %d: it claims %d for a set of %d", seed, a.weight, s.weight)
				}
			}
			for h, member := range a.members {
				if member {
					a.flip(h)
				}
			}
			if a.weight != start {
				t.Errorf("seed %d: the gains drifted from %d to %d", seed, start, a.weight)
			}
		})
	}
}

// Together, a broken search would hide behind the others.
func TestEachSparseSearchImprovesOnGreedy(t *testing.T) {
	g := scattered(t, 500, 2000, 0)
	for name, prepare := range map[string]func(*independent) round{
		"annealing": (*independent).annealing, "tempering": (*independent).tempering,
		"repairing": (*independent).repairing, "matrix": (*independent).onMatrix,
	} {
		onLists(t, g, func(s *independent) {
			s.mergeMembers(kernel.Greedy(g, spendVisits(s.worker)))
			greedy := s.weight
			if prepare(s)(3_000_000); s.weight < greedy+greedy/100 {
				t.Errorf("%s found %d, and greedy %d", name, s.weight, greedy)
			}
		})
	}
}

func TestProvesWhatReductionsSolve(t *testing.T) {
	input := search.Input{Graph: scattered(t, 20_000, 22_000, 0), Complement: true}
	result := Solve(input, search.Options{Steps: 1_000_000})
	if anytimetest.Check(t, input, result); result.Reason != search.Finished || result.UpperBound != result.Weight {
		t.Errorf("weight %d and bound %d, ended by %q; want a proof", result.Weight, result.UpperBound, result.Reason)
	}
}
