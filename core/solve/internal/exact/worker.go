package exact

import (
	"math"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/sparse"
)

// worker is one depth-first search and its scratch space, which only ever grows.
type worker struct {
	*run
	thread int
	// lowerBound is the weight that a clique has to exceed to be of interest: the
	// incumbent's, or more when the worker only tightens the upper bound.
	lowerBound int64

	// halted unwinds the search: for good once the worker has retired, or else because the deadline has passed.
	halted, retired bool
	deadline        int64
	// untilPoll is the ticks left until the next poll, of those granted at the last.
	untilPoll, granted int64
	charged            int64
	// pause is called at each poll, for other work to take its turn.
	pause func()
	// visit is set in a listing, which wants every heavy clique and so may drop no dominated vertex.
	visit func(clique []int32, weight int64) (threshold int64)

	path                        []int32 // the clique under construction, as the graph's vertices
	branches                    []branch
	sets                        []uint64
	frames                      []*frame
	depth                       int // frames in use
	splitCosts, heavyFirstCosts costs
	race                        race

	narrow *narrow
	wide   wide
	cutter cutter
	lists  *sparse.Cutter
	// source is a subgraph cut from the lists, and everyone the set of its vertices.
	source   frame
	everyone bitmat.Set
}

func (r *run) newWorker(thread int) *worker {
	return &worker{
		run: r, thread: thread, lowerBound: max(0, r.Incumbent()), deadline: math.MaxInt64,
		narrow: new(narrow), splitCosts: firstGuess, heavyFirstCosts: firstGuess,
	}
}

// work returns the ticks that this worker has spent.
func (w *worker) work() int64 { return w.charged + w.granted - w.untilPoll }

// spend counts work, and reports whether the search goes on.
func (w *worker) spend(ticks int) bool {
	w.untilPoll -= int64(ticks)
	return w.untilPoll > 0 || w.poll()
}

func (w *worker) poll() bool {
	left := w.chargeUsed()
	if left > 0 && w.pause != nil && !w.retired {
		w.pause()
		left = w.ticksLeft()
	}
	w.retired = w.retired || left == 0
	if w.halted = w.retired || w.charged >= w.deadline; w.halted {
		return false
	}
	w.lowerBound = max(w.lowerBound, w.Incumbent())
	w.granted = min(left, w.ticksPerPoll, w.deadline-w.charged)
	w.untilPoll = w.granted
	return true
}

// chargeUsed charges the run for the ticks used since the last poll, and returns the ticks left.
func (w *worker) chargeUsed() int64 {
	used := w.granted - w.untilPoll
	w.charged += used
	w.granted, w.untilPoll = 0, 0
	return w.charge(used)
}

// offerPath offers the clique under construction.
func (w *worker) offerPath() {
	clique, weight, ticks := maximal(w.input, w.path)
	w.offer(clique, weight)
	w.lowerBound = max(w.lowerBound, weight)
	w.untilPoll -= int64(ticks)
	w.poll()
}

// pushSet returns room for a set, until popSet. Growth leaves earlier sets valid in the old array.
func (w *worker) pushSet(words int) bitmat.Set {
	top := len(w.sets)
	w.sets = slices.Grow(w.sets, words)[:top+words]
	return w.sets[top:]
}

func (w *worker) popSet(s bitmat.Set) { w.sets = w.sets[:len(w.sets)-len(s)] }
