package exact

import (
	"slices"

	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/sparse"
)

// openingSteps is the most that the first local search takes, for each vertex.
const openingSteps = 8

// open offers a first clique, and returns a weight that has been reached and is the same in every share.
func (w *worker) open(searchLocally bool) (weight int64) {
	const block = 1024
	g := w.input.Graph
	// A greedy clique starts from the most promising vertex of each block, while that costs little beside reading the graph.
	for first, spent := 0, 0; first == 0 || first < g.N() && spent < g.M() && !w.input.Complement && !w.halted; first += block {
		start, most := int32(first), 0.0
		for v := start; int(v) < min(first+block, g.N()) && !w.input.Complement; v++ {
			if promise := sparse.Promise(g, v); promise > most {
				start, most = v, promise
			}
		}
		clique, found, ticks := maximal(w.input, []int32{start})
		w.offer(clique, found)
		weight, spent = max(weight, found), spent+ticks
		w.spend(ticks + min(block, g.N()))
	}
	if w.halted || !searchLocally {
		return weight
	}
	seed := w.options.Seed
	if w.options.Share.Count > 1 {
		seed = 0
	}
	return max(weight, w.searchLocally(seed, w.firstSteps()))
}

// firstSteps is the length of the first local search: shorter on a small graph that is not dense, whose whole proof may cost less.
func (r *run) firstSteps() int64 {
	n, density := float64(r.input.Graph.N()), r.input.Graph.Density()
	if r.input.Complement {
		density = 1 - density
	}
	degree := n * density
	return int64(min(openingSteps*n, max(2*n, n*n/100, degree*degree*density*density/5)))
}

// setUpSteps is what a local search costs before its first step.
func (r *run) setUpSteps() int64 {
	return int64(r.input.Graph.N()+r.input.Graph.M()) / 16
}

// searchLocally runs ELS+ and returns the weight that it reached.
func (w *worker) searchLocally(seed uint64, steps int64) int64 {
	left := w.charge(w.setUpSteps() * ticksPerStep)
	if left/ticksPerStep < steps {
		// A shorter search is not the one that the other shares run, so no plan may follow it.
		defer w.charge(left)
		steps = left / ticksPerStep
	}
	if steps == 0 {
		return 0
	}
	result := w.localSearch(w.input, search.Options{
		Seed: seed, Steps: steps, Target: w.options.Target, Stop: w.Stopped,
		Report: func(sofar search.Result) { w.offer(sofar.Clique, sofar.Weight) },
	})
	w.offer(slices.Clone(result.Clique), result.Weight)
	w.charge(result.Steps * ticksPerStep)
	if result.UpperBound != search.NoBound && result.UpperBound == result.Weight {
		w.limit(result.UpperBound)
		w.End(search.Finished)
	}
	return result.Weight
}

// localSearcher gives ELS+ ever longer turns as the proof grows long.
type localSearcher struct {
	worker *worker
	rounds uint64
	steps  int64
}

// takeTurn runs ELS+ if its part of the worker's work, with so many extra ticks, has grown enough.
func (l *localSearcher) takeTurn(extra int64) {
	w := l.worker
	// Its part shrinks to a fortieth of a long proof, and sooner if that gets through its tasks with the incumbent that it has.
	proof := w.charged / ticksPerStep
	due := min(proof/16, 20_000+proof/40)
	if w.plan.next.Load() > int64(2+w.options.Threads) {
		due = min(proof/8, 4000+proof/40)
	}
	due += extra/ticksPerStep - l.steps
	if due < max(l.steps/2, 4*w.setUpSteps(), openingSteps*int64(w.input.Graph.N())) {
		return
	}
	l.rounds++
	l.steps += due
	w.searchLocally(rng.Derive(w.options.Seed, uint64(w.options.Share.Index), uint64(w.thread), l.rounds), due-w.setUpSteps())
}
