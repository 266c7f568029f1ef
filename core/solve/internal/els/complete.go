package els

import (
	"cmp"
	"slices"
)

// offerCompleted offers a maximal clique: the preferred vertices that fit together, heaviest
// first, and then any others. It is no part of ELS, and serves a trial that ends early.
func (s *state) offerCompleted(preferred []int32) {
	g := s.Graph
	// touching counts a vertex's neighbours among the members; a member's is negative.
	touching := make([]int32, s.n)
	var members []int32
	var weight int64
	fits := func(v int32) bool {
		if s.Complement {
			return touching[v] == 0
		}
		return int(touching[v]) == len(members)
	}
	take := func(candidates []int32) {
		slices.SortFunc(candidates, func(u, v int32) int { return cmp.Or(cmp.Compare(s.weights[v], s.weights[u]), int(u-v)) })
		for _, v := range candidates {
			if fits(v) {
				members, weight, touching[v] = append(members, v), weight+s.weights[v], -s.n
				for _, u := range g.Neighbors(v) {
					touching[u]++
				}
			}
		}
	}
	take(preferred)
	s.list = slices.DeleteFunc(s.everyone.AppendTo(preferred[:0]), func(v int32) bool { return !fits(v) })
	take(s.list)
	s.trial.Offer(members, weight)
}
