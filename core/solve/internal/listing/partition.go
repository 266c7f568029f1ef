package listing

import (
	"slices"

	"cliquelab/core/internal/clique"
	"cliquelab/core/solve/internal/exact"
	"cliquelab/core/solve/internal/search"
)

// partition lists independent sets by Lawler's method, with the exact solver for each case. Every maximal
// set but the best holds some vertex that the best lacks, and the first such vertex names its case.
func (l *lister) partition() bool {
	if l.Ties && len(l.best.entries) == 1 && l.best.heaviest == l.best.bound {
		if alone, decided := l.isAlone(); alone || !decided {
			return decided
		}
	}
	return l.solveCase(nil, 0, l.Graph.Others(nil), nil)
}

// isAlone settles with one search whether the optimum has a tie: one would win, were every other vertex a little heavier.
func (l *lister) isAlone() (alone, decided bool) {
	optimum := slices.Clone(l.best.clique(l.best.entries[0]))
	g, scale := l.favouring(func(v int32) bool {
		_, isMember := slices.BinarySearch(optimum, v)
		return !isMember
	})
	if g == nil {
		return false, true
	}
	result := exact.Solve(search.Input{Graph: g, Complement: true}, l.remaining())
	alone = result.Weight == l.best.heaviest*scale
	l.offer(slices.Sorted(slices.Values(result.Clique)), result.Weight/scale)
	decided = l.finished(result)
	if l.walk(); !alone && l.ended() {
		return false, false
	}
	return alone && decided, decided
}

// solveCase lists the sets that hold the fixed vertices, and otherwise only open ones.
// A maximal set must also hold a neighbour of each barred vertex.
func (l *lister) solveCase(fixed []int32, weight int64, open, barred []int32) bool {
	g := l.Graph
	if !l.spend(8*(g.N()+g.M()) + 1024) {
		return false
	}
	hasOpenNeighbor := func(v int32) bool {
		return slices.ContainsFunc(g.Neighbors(v), func(u int32) bool { _, found := slices.BinarySearch(open, u); return found })
	}
	if slices.ContainsFunc(barred, func(v int32) bool { return !hasOpenNeighbor(v) }) {
		return true
	}
	members := slices.Clone(fixed)
	if len(open) > 0 {
		sub, _ := clique.Induced(g, open) // no larger than the graph
		options := l.remaining()
		options.Floor = func() int64 { return max(0, l.best.threshold-weight) }
		result := exact.Solve(search.Input{Graph: sub, Complement: true}, options)
		if !l.finished(result) {
			return false
		}
		for _, v := range result.Clique {
			members = append(members, open[v])
		}
	}
	slices.Sort(members)
	best := l.weigh(members)
	l.offer(members, best)

	rest, barred := slices.Clone(open), slices.Clone(barred)
	for _, v := range open {
		if best <= l.best.threshold {
			break
		}
		if _, isMember := slices.BinarySearch(members, v); isMember {
			continue
		}
		rest = slices.DeleteFunc(rest, func(u int32) bool { return u == v })
		if !l.solveCase(append(slices.Clip(fixed), v), weight+g.Weights()[v], l.apartFrom(v, rest), l.apartFrom(v, barred)) {
			return false
		}
		barred = append(barred, v)
	}
	return true
}

// apartFrom returns the vertices that are no neighbours of v.
func (l *lister) apartFrom(v int32, vertices []int32) []int32 {
	return slices.DeleteFunc(slices.Clone(vertices), func(u int32) bool { return l.Graph.HasEdge(v, u) })
}
