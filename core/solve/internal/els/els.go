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
package els

import (
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials"
)

// Solve runs ELS.
func Solve(in search.Input, options search.Options) search.Result {
	return solve(newProblem(in, false), options)
}

// SolveByDegree runs ELS with the degree d(v) alone in place of the ratio.
func SolveByDegree(in search.Input, options search.Options) search.Result {
	return solve(newProblem(in, true), options)
}

// Construct runs phase 1 alone, and extends the vertices that it leaves free to a maximal clique.
// It takes the seed, the budget and Stop from options.
func Construct(in search.Input, options search.Options) search.Result {
	p := newProblem(in, false)
	return trials.Run(options, func() trials.Func {
		s := newState(p, options)
		return func(t *trials.Trial) {
			s.trial = t
			s.buildCover()
			s.endInPhase1()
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

// state is one thread's scratch space.
type state struct {
	*problem
	trial   *trials.Trial
	trace   func(search.Step)
	pass    int
	repeats bool // whether more trials may follow
	opening *opening
	builder builder
	cover   cover
	ranking ranking
	list    []int32
}

func newState(p *problem, options search.Options) *state {
	return &state{
		problem: p, repeats: options.Trials > 1, builder: newBuilder(p), cover: newCover(p),
		ranking: ranking{winners: make([]int32, 0, tabledVertices)}, // rankByTable counts on the room
	}
}

// runTrial is section 7.2: phase 1, then a pass for each vertex of its cover.
func (s *state) runTrial() {
	s.pass = 0
	built := s.buildCover()
	passes := int(s.trial.Choices)
	if !built || passes == 0 {
		s.endInPhase1()
		return
	}
	s.cover.reset(s.builder.remaining)
	for s.pass = 1; s.pass <= passes && !s.trial.ReachedTarget(); s.pass++ {
		if s.pass > 1 {
			s.force()
		}
		if !s.runPass() {
			s.offerCompleted()
			return
		}
		s.offer()
		s.record(search.EndPass, -1, nil, nil)
	}
}

// endInPhase1 ends a trial in phase 1, with the best of the remaining vertices that fit together.
func (s *state) endInPhase1() {
	s.cover.reset(nil)
	s.cover.fill(s.builder.remaining)
	s.offerCompleted()
}

func (s *state) offerCompleted() {
	s.cover.fill(s.cover.members)
	s.offer()
}

func (s *state) offer() {
	if s.trial.Improves(s.cover.freeWeight) {
		s.list = s.cover.free.AppendTo(s.list[:0])
		s.trial.Offer(s.list, s.cover.freeWeight)
	}
}

// record traces a step. The winners of a ranking include the vertex itself.
func (s *state) record(move search.Move, v int32, entered, winners []int32) {
	if s.trace == nil {
		return
	}
	step := search.Step{Move: move, Pass: s.pass, Vertex: v, Entered: append([]int32(nil), entered...)}
	for _, u := range winners {
		if u != v {
			step.Tied = append(step.Tied, u)
		}
	}
	s.trace(step)
}
