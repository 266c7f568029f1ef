// Package kls is the k-opt local search of K. Katayama, A. Hamamoto and H. Narihisa,
// "An effective local search for the maximum clique problem" (2005), restarted
// from one random vertex after another.
//
// A pass adds vertices while it can and drops one when it cannot, moving each at
// most once, until the clique that it began with is gone. The best clique on the
// way starts the next pass, until a pass gains nothing.
//
// The paper has no weights. Where it counts vertices, this adds up their weights,
// so that the two agree when every weight is one.
package kls

import (
	"math/bits"

	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/frontier"
	"cliquelab/core/solve/internal/search"
)

// Solve searches until a budget, Stop or the target ends it. Its memory grows with the square of the vertices.
func Solve(input search.Input, options search.Options) search.Result {
	conflicts := bitmat.New(input.Graph, !input.Complement)
	return anytime.Run(options, func(worker *anytime.Worker) {
		n := conflicts.N
		s := searcher{worker: worker, moved: bitmat.NewSet(n), addable: bitmat.NewSet(n), scores: make([]int64, n)}
		s.Load(conflicts, input.Graph.Weights())
		// A pass can take long, so there has to be an answer before the first.
		s.Complete()
		worker.Offer(s.Members, s.Weight)
		for s.descend(int32(worker.Random.Intn(n))) {
		}
	})
}

type searcher struct {
	frontier.Clique
	worker  *anytime.Worker
	moved   bitmat.Set // in this pass
	addable bitmat.Set
	scores  []int64

	best, candidates []int32
}

// descend runs passes from one vertex until one gains nothing, and reports whether the search goes on.
func (s *searcher) descend(start int32) bool {
	s.best = append(s.best[:0], start)
	for {
		s.Set(s.best)
		before := s.Weight
		after, goesOn := s.pass()
		if !goesOn || after == before {
			return goesOn
		}
	}
}

// pass leaves the best clique that it meets in s.best, and returns its weight.
func (s *searcher) pass() (weight int64, goesOn bool) {
	clear(s.moved)
	weight = s.Weight
	// A vertex that this pass adds cannot move again, so each drop is of an original member.
	for original := len(s.Members); original > 0; {
		work := s.TakeWork()
		if len(s.unmoved(s.Free)) > 0 {
			s.scoreAdditions()
			s.Exchange(s.take(), frontier.None)
		} else {
			s.scoreDrops()
			work += 2 * len(s.Members)
			s.Exchange(frontier.None, s.take())
			original--
		}
		if s.Weight > weight {
			weight, s.best = s.Weight, append(s.best[:0], s.Members...)
		}
		if s.Weight > s.worker.Best() && len(s.Free) == 0 {
			s.worker.Offer(s.Members, s.Weight)
		}
		if !s.worker.Spend(work) {
			return weight, false
		}
	}
	return weight, true
}

// unmoved makes candidates of those of the vertices that may still move.
func (s *searcher) unmoved(vertices []int32) []int32 {
	s.candidates = s.candidates[:0]
	for _, v := range vertices {
		if !s.moved.Has(v) {
			s.candidates = append(s.candidates, v)
		}
	}
	return s.candidates
}

// scoreAdditions ranks the candidates by their degree among themselves: the less
// weight a vertex shuts out, the better. It spends its own work.
func (s *searcher) scoreAdditions() {
	clear(s.addable)
	for _, v := range s.candidates {
		s.addable.Add(v)
	}
	for _, v := range s.candidates {
		var lost int64
		work := 4 * len(s.addable)
		for i, word := range s.Conflicts.Row(v) {
			for word &= s.addable[i]; word != 0; word &= word - 1 {
				lost += s.Weights[i<<6+bits.TrailingZeros64(word)]
				work++
			}
		}
		if s.scores[v] = -lost; !s.worker.Spend(work) {
			return
		}
	}
}

// scoreDrops ranks the members that may move by what their leaving makes addable.
func (s *searcher) scoreDrops() {
	for _, v := range s.unmoved(s.Members) {
		s.scores[v] = 0
	}
	for _, v := range s.Singles() {
		if !s.moved.Has(v) {
			s.scores[s.Place[v]] += s.Weights[v]
		}
	}
}

// take marks as moved, and returns, a random one of the candidates with the highest score.
func (s *searcher) take() int32 {
	ties := s.candidates[:1]
	for _, v := range s.candidates[1:] {
		if s.scores[v] > s.scores[ties[0]] {
			ties = append(ties[:0], v)
		} else if s.scores[v] == s.scores[ties[0]] {
			ties = append(ties, v)
		}
	}
	v := ties[s.worker.Random.Intn(len(ties))]
	s.moved.Add(v)
	return v
}
