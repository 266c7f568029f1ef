// Package els is the edge-based local search of S. Balaji and N. Revathi, "An Efficient
// approach for the Optimization version of Maximum Weighted Clique Problem".
//
// ELS looks for a light vertex cover of H, the complement of the graph whose clique is wanted.
// The vertices outside the cover, called free, are that clique. It ranks vertices by
//
//	support  s(v) = d(v) + the sum of its neighbours' degrees
//	ratio    r(v) = d(v) · s(v) / w(v)
//
// docs/algorithm.md gives each reading of what the paper leaves open.
//
// This file is the trial. Each phase has several forms, which make the same moves: on a bit
// matrix of H (matrix_*.go, and small*.go for experiments), on the lists of a sparse H
// (cover_lists.go), and on the lists of a sparse graph whose complement is H (clique_*.go).
package els

import (
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials"
)

// Solve runs ELS.
func Solve(in search.Input, options search.Options) search.Result {
	return solve(newProblem(in, false, chooseForm(in, false)), options)
}

// SolveByDegree runs ELS with the degree d(v) alone in place of the ratio.
func SolveByDegree(in search.Input, options search.Options) search.Result {
	return solve(newProblem(in, true, chooseForm(in, true)), options)
}

// Construct runs phase 1 alone, and extends the vertices that it leaves free to a maximal clique.
// It takes the seed, the budget and Stop from options.
func Construct(in search.Input, options search.Options) search.Result {
	p := newProblem(in, false, chooseForm(in, false))
	return trials.Run(options, func() trials.Func {
		s := newState(p, options)
		return func(t *trials.Trial) {
			s.trial = t
			s.buildCover()
			s.offerCompleted(s.remaining.AppendTo(s.list[:0]))
		}
	})
}

func solve(p *problem, options search.Options) search.Result {
	return trials.Run(options, func() trials.Func {
		s := newState(p, options)
		return func(t *trials.Trial) {
			s.trial, s.trace = t, nil
			if t.Index == 0 && options.Share.Index == 0 {
				s.trace = options.Trace
			}
			s.runTrial()
		}
	})
}

// phase1 (lines 3–8) takes the largest ratio out of remaining, and so into the cover, while an edge is left.
type phase1 interface {
	// build reports whether the trial's budget let it finish.
	build() bool
}

// phase2 (lines 9–21) is a cover, and the moves on it.
type phase2 interface {
	// reset makes the cover everything but an independent set.
	reset(free bitmat.Set)
	covers(v int32) bool
	// force starts a pass: v leaves, and its free neighbours enter. It appends those to the list.
	force(v int32, list []int32) []int32
	// runPass moves the smallest ratio among the vertices that can move, until none can.
	// It reports whether the trial's budget let it finish.
	runPass() bool
	weightOfFree() int64
	appendFree(list []int32) []int32
}

// state is one thread's scratch space.
type state struct {
	*problem
	trial   *trials.Trial
	trace   func(search.Step)
	pass    int
	repeats bool // whether more trials may follow
	// remaining is the vertices that phase 1 has not put into the cover.
	remaining bitmat.Set
	phase1    phase1
	phase2    phase2
	ranking   ranking
	list      []int32
}

func newState(p *problem, options search.Options) *state {
	s := &state{problem: p, repeats: options.Trials > 1, remaining: p.newSet()}
	switch {
	case p.form == onSmallMatrix:
		s.phase1, s.phase2 = &smallBuilder{state: s}, &smallCover{state: s}
	case p.form == onMatrix:
		s.phase1, s.phase2 = newMatrixBuilder(s), newMatrixCover(s)
	case p.Complement:
		lists := newCoverLists(s)
		s.phase1, s.phase2 = lists, lists
	default:
		s.phase1, s.phase2 = newCliqueBuilder(s), newCliqueLists(s)
	}
	return s
}

// workPerVertex is the cost of starting a trial, and of handing in its answer.
const workPerVertex = 24

func (s *state) buildCover() (finished bool) {
	copy(s.remaining, s.everyone)
	return s.trial.Spend(workPerVertex*int(s.n)) && s.phase1.build()
}

// runTrial is section 7.2: phase 1, then a pass for each vertex of its cover.
func (s *state) runTrial() {
	s.pass = 0
	built := s.buildCover()
	passes, cover := int(s.trial.Choices), s.phase2
	if !built || passes == 0 {
		s.offerCompleted(s.remaining.AppendTo(s.list[:0]))
		return
	}
	cover.reset(s.remaining)
	for s.pass = 1; s.pass <= passes && !s.trial.ReachedTarget(); s.pass++ {
		if s.pass > 1 {
			s.force()
		}
		if !cover.runPass() {
			s.offerCompleted(cover.appendFree(s.list[:0]))
			return
		}
		s.recordMove(search.EndPass, -1, s.nobody())
		if weight := cover.weightOfFree(); s.trial.Improves(weight) {
			s.list = cover.appendFree(s.list[:0])
			s.trial.Offer(s.list, weight)
		}
	}
}

// force starts a pass from a different cover: a random vertex leaves, and its free neighbours enter.
func (s *state) force() {
	v := int32(s.trial.Random.Intn(int(s.n)))
	for !s.phase2.covers(v) {
		v = int32(s.trial.Random.Intn(int(s.n)))
	}
	s.list = s.phase2.force(v, s.list[:0])
	s.trial.Iterations++
	if s.trace != nil && s.trial.Spend(0) { // an interrupted move is not traced
		s.trace(search.Step{Move: search.Force, Pass: s.pass, Vertex: v, Entered: slices.Sorted(slices.Values(s.list))})
	}
}

// picked counts a choice of phase 1 among so many equal ratios.
func (s *state) picked(v int32, ties int) {
	s.remaining.Remove(v)
	s.trial.Iterations++
	s.trial.Choices++
	if ties > 1 {
		s.trial.Ties++
	}
	s.recordMove(search.Pick, v, s.nobody())
}

// moved counts a swap, or a drop if the partner is nobody.
func (s *state) moved(v, partner int32) {
	if s.trial.Iterations++; s.trace != nil {
		s.recordMove(search.Drop, v, partner)
	}
}

// recordMove traces a step, with the ties of the last ranking. A drop with a partner is a swap.
func (s *state) recordMove(move search.Move, v, partner int32) {
	if s.trace == nil {
		return
	}
	step := search.Step{Move: move, Pass: s.pass, Vertex: v}
	if partner != s.nobody() {
		step.Move, step.Entered = search.Swap, []int32{partner}
	}
	for _, u := range s.ranking.winners {
		if u != v && move != search.EndPass {
			step.Tied = append(step.Tied, u)
		}
	}
	s.trace(step)
}
