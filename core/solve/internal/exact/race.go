package exact

import (
	"math"

	"cliquelab/core/solve/internal/bitmat"
)

// race picks the better bound for a graph by trying both on the same task now and then.
//
// Splitting weights is never far from the best. The heavy-first bound is a few
// times faster on even graphs of low or middle density, and can be hopeless on
// others, so it only ever runs against a deadline.
type race struct {
	heavyFirst bool
	// next is the work at which the next race is due, and longest the most that a task has taken.
	next, longest int64
}

// searchTask searches one task, in a frame that it leaves unchanged.
func (w *worker) searchTask(f *frame, candidates bitmat.Set, weight int64) {
	r := &w.race
	if !w.plan.suitsHeavyFirst {
		w.attempt(f, candidates, weight, false, math.MaxInt64)
		return
	}
	var cost int64
	if r.heavyFirst {
		cost, r.heavyFirst = w.attempt(f, candidates, weight, true, 4*r.longest)
	}
	if !r.heavyFirst {
		cost, _ = w.attempt(f, candidates, weight, false, math.MaxInt64)
	}
	r.longest = max(r.longest, cost)
	if cost < w.raceTicks || w.work() < r.next {
		return
	}
	if _, won := w.attempt(f, candidates, weight, !r.heavyFirst, cost-cost/8); won {
		r.heavyFirst = !r.heavyFirst
	}
	r.next = 2*w.work() + 32*cost
}

// attempt searches a task with one of the bounds, unless that takes more ticks than the limit.
func (w *worker) attempt(f *frame, candidates bitmat.Set, weight int64, heavyFirst bool, limit int64) (cost int64, done bool) {
	if w.halted {
		return 0, false
	}
	start := w.work()
	if limit < math.MaxInt64 {
		w.deadline = start + limit
		unused := max(0, w.untilPoll-limit)
		w.untilPoll, w.granted = w.untilPoll-unused, w.granted-unused
	}
	if heavyFirst {
		child, all := w.enter(f, candidates, sortByWeight)
		w.descend(child, all, weight, -1)
		w.leave(all)
	} else {
		all := w.pushSet(len(candidates))
		copy(all, candidates)
		w.descend(f, all, weight, -1)
		w.popSet(all)
	}
	done = !w.halted
	w.deadline, w.halted = math.MaxInt64, w.retired
	return w.work() - start, done
}
