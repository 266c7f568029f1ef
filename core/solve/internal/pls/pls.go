// Package pls is Phased Local Search: W. Pullan, "Phased local search for the
// maximum clique problem" (2006) and "Approximating the maximum vertex/edge
// weighted clique using local search" (2008).
//
// An iteration adds vertices while it can and swaps one when it cannot, until
// neither is possible; then it perturbs the clique. Three phases take turns, and
// differ in how they select a vertex and how they perturb.
//
// The phases come from the papers' abstracts; their lengths, the penalty rule and
// the use of weights (they judge cliques, and select nothing) from Darren Strash's
// open-pls. It departs from that in letting the degree phase select by degree, as
// the abstracts have it, and in always taking a vertex that can simply be added.
package pls

import (
	"math"
	"slices"

	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/frontier"
	"cliquelab/core/solve/internal/search"
)

// The iterations in each phase.
const (
	randomIterations  = 50
	penaltyIterations = 50
	degreeIterations  = 100
)

// Solve searches until a budget, Stop or the target ends it. Its memory grows with the square of the vertices.
func Solve(input search.Input, options search.Options) search.Result {
	conflicts := bitmat.New(input.Graph, !input.Complement)
	// Selection takes the least key, and the fewest conflicts are the highest degree.
	degreeKeys := make([]int32, conflicts.N)
	for v := range degreeKeys {
		degreeKeys[v] = int32(conflicts.Row(int32(v)).Count())
	}
	return anytime.Run(options, func(worker *anytime.Worker) {
		s := searcher{worker: worker, used: bitmat.NewSet(conflicts.N), penalties: make([]int32, conflicts.N), delay: 2}
		s.Load(conflicts, input.Graph.Weights())
		s.run(degreeKeys)
	})
}

type searcher struct {
	frontier.Clique
	worker *anytime.Worker
	used   bitmat.Set // swapped out since the clique last grew

	penalties []int32
	delay     int // iterations between two decreases of the penalties
	waited    int

	scratch []int32
}

func (s *searcher) run(degreeKeys []int32) {
	equalKeys := make([]int32, len(degreeKeys))
	random := []int32{s.randomVertex()}
	degree := slices.Clone(random)
	for {
		// The random and the degree phase each go on from their own last clique.
		s.Set(random)
		if !s.phase(randomIterations, equalKeys, s.force) {
			return
		}
		random = append(random[:0], s.Members...)
		if !s.phase(penaltyIterations, s.penalties, s.restart) {
			return
		}
		s.Set(degree)
		if !s.phase(degreeIterations, degreeKeys, s.force) {
			return
		}
		degree = append(degree[:0], s.Members...)
	}
}

func (s *searcher) randomVertex() int32 { return int32(s.worker.Random.Intn(s.Conflicts.N)) }

func (s *searcher) force()   { s.scratch = s.Force(s.randomVertex(), s.scratch[:0]) }
func (s *searcher) restart() { s.Set([]int32{s.randomVertex()}) }

// phase reports whether the search goes on.
func (s *searcher) phase(iterations int, keys []int32, perturb func()) bool {
	for range iterations {
		clear(s.used)
		for {
			for len(s.Free) > 0 {
				clear(s.used)
				s.Exchange(s.least(s.Free, keys), frontier.None)
				if !s.worker.Spend(s.TakeWork()) {
					s.Complete()
				}
			}
			if s.Weight > s.worker.Best() {
				s.worker.Offer(s.Members, s.Weight)
			}
			if !s.worker.Spend(s.TakeWork()) {
				return false
			}
			in := s.least(s.Singles(), keys)
			if in == frontier.None {
				break
			}
			out := s.Place[in]
			s.used.Add(out)
			s.Exchange(in, out)
		}
		s.updatePenalties()
		perturb()
	}
	return true
}

// least returns, at random, one of the unused candidates with the least key, or None.
func (s *searcher) least(candidates, keys []int32) int32 {
	ties, least := s.scratch[:0], int32(math.MaxInt32)
	for _, v := range candidates {
		if keys[v] > least || s.used.Has(v) {
			continue
		}
		if keys[v] < least {
			ties, least = ties[:0], keys[v]
		}
		ties = append(ties, v)
	}
	if s.scratch = ties; len(ties) == 0 {
		return frontier.None
	}
	return ties[s.worker.Random.Intn(len(ties))]
}

// updatePenalties raises the members' penalties, and after each delay lowers
// everyone's. The delay adapts so that three vertices in four have a penalty.
func (s *searcher) updatePenalties() {
	for _, v := range s.Members {
		s.penalties[v] = min(s.penalties[v], math.MaxInt32-1) + 1
	}
	if s.waited++; s.waited < s.delay {
		return
	}
	s.waited = 0
	penalised := 0
	for v, penalty := range s.penalties {
		s.penalties[v] = max(penalty-1, 0)
		if penalty > 1 {
			penalised++
		}
	}
	if 4*penalised < 3*len(s.penalties) {
		s.delay++
	} else {
		s.delay = max(s.delay-1, 1)
	}
}
