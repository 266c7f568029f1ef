// Package babel is the branch and bound of L. Babel, "A fast algorithm for the
// maximum weight clique problem" (1994). docs/rivals.md lists the departures.
//
// One weighted colouring at each node gives a clique, an upper bound and the order of branching.
package babel

import (
	"cmp"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/greedy"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials"
)

// Solve searches the whole tree on one thread, whatever options say of trials, threads and shares.
func Solve(in search.Input, options search.Options) search.Result {
	g := greedy.NewGraph(in)
	s := &tree{Graph: g, colouring: newColouring(g), unexplored: in.Graph.TotalWeight()}
	bounded := func(result search.Result) search.Result {
		result.UpperBound = max(result.Weight, s.unexplored)
		return result
	}
	single := search.Options{Steps: options.Steps, Target: options.Target, Stop: options.Stop}
	if options.Report != nil {
		single.Report = func(soFar search.Result) { options.Report(bounded(soFar)) }
	}
	return bounded(trials.Run(single, func() trials.Func { return s.search }))
}

type tree struct {
	*greedy.Graph
	trial     *trials.Trial
	colouring colouring
	path      []int32
	levels    []*level
	// unexplored bounds the cliques of the branches that are still open.
	unexplored int64
}

// level is the scratch space of the node at one depth.
type level struct {
	candidates bitmat.Set
	branches   []branch
}

// branch bounds the cliques of candidates in which vertex is the last to be coloured.
type branch struct {
	vertex int32
	bound  int64
}

func (s *tree) search(t *trials.Trial) {
	s.trial = t
	s.PayForCompleting(t)
	s.levels = []*level{{candidates: s.Positive()}}
	if s.expand(0) {
		s.unexplored = 0
	}
	if t.Improves(0) { // the search ended before its first clique
		t.Offer(s.Complete(s.colouring.clique))
	}
}

// expand searches the cliques that extend the path, and reports whether it saw them all.
func (s *tree) expand(weight int64) (finished bool) {
	depth := len(s.path)
	node := s.levels[depth]
	if node.branches, finished = s.colouring.run(s.trial, node.candidates, node.branches[:0]); !finished {
		return false
	}
	if s.trial.Improves(weight + s.colouring.cliqueWeight) {
		s.trial.Offer(s.Complete(slices.Concat(s.path, s.colouring.clique)))
	}
	open := slices.DeleteFunc(node.branches, func(b branch) bool { return !s.trial.Improves(weight + b.bound) })
	// Of equal bounds, the vertex coloured later goes first.
	slices.SortStableFunc(open, func(a, b branch) int { return cmp.Compare(a.bound, b.bound) })
	if depth+1 == len(s.levels) {
		s.levels = append(s.levels, &level{candidates: bitmat.NewSet(s.N)})
	}
	for _, b := range slices.Backward(open) {
		if !s.trial.Improves(weight + b.bound) {
			break
		}
		if depth == 0 {
			s.unexplored = b.bound
		}
		node.candidates.Remove(b.vertex)
		child := s.levels[depth+1].candidates
		copy(child, node.candidates)
		child.Intersect(s.Row(b.vertex))
		s.path = append(s.path[:depth], b.vertex)
		if s.trial.ReachedTarget() || !s.expand(weight+s.Weights[b.vertex]) {
			return false
		}
	}
	return true
}
