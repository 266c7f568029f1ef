package clique

import (
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
)

func TestTheCheckerAgreesWithTheGraphsOwnCheck(t *testing.T) {
	const n = 7
	for seed := range uint64(40) {
		random := rng.New(seed)
		edges := make([]graph.Edge, random.Intn(40))
		for i := range edges {
			edges[i] = graph.Edge{int32(random.Intn(n)), int32(random.Intn(n))}
		}
		g, _, _ := graph.New(n, edges)
		for complement, check := range map[bool]func([]int32) (graph.Verdict, error){false: g.CheckClique, true: g.CheckIndependent} {
			byMatrix, byLists := NewChecker(g, complement), &Checker{graph: g, complement: complement}
			for set := range 1 << n {
				var members []int32
				for v := range int32(n) {
					if set>>v&1 == 1 {
						members = append(members, v)
					}
				}
				verdict, _ := check(members)
				if want := verdict.Valid && len(verdict.Extensions) == 0; byMatrix.IsMaximal(members) != want || byLists.IsMaximal(members) != want {
					t.Fatalf("seed %d, complement %t: %v should give %t", seed, complement, members, want)
				}
			}
		}
	}
}
