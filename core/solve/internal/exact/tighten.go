package exact

import "iter"

// tightener lowers the upper bound while the proof runs.
//
// The proof says little until its last task ends. But showing that no clique
// exceeds a weight well above the incumbent's is exponentially cheaper, so the
// tightener sweeps the open tasks again and again against a falling weight. It is
// a coroutine of the leader, which keeps a search on one thread repeatable.
type tightener struct {
	leader     *worker
	worker     *worker
	resume     func() (struct{}, bool)
	stop       func()
	nextReport int64
}

// takeTurn runs the sweeps for their part of the leader's work and so many extra ticks.
// It reports the bound now and then.
func (t *tightener) takeTurn(extra int64) {
	r, spent := t.leader.run, t.leader.charged
	if t.worker == nil {
		if spent < max(r.tightenEvery*r.ticksPerPoll, r.tightenFrom()) {
			return
		}
		t.worker = r.newWorker(0)
		t.resume, t.stop = iter.Pull(t.sweep)
	}
	if t.worker.charged < spent/r.tightenEvery+extra {
		t.resume()
	}
	if spent >= t.nextReport {
		t.nextReport = spent + 32*max(r.ticksPerPoll, int64(len(r.plan.bounds)))
		r.limit(r.plan.bound())
	}
}

// tightenFrom spares a proof that ends well within its steps the sweeps. One that does not has time to catch up.
func (r *run) tightenFrom() int64 {
	const latest = 1_500_000 * ticksPerStep
	if r.options.Steps == 0 {
		return 0
	}
	return min(r.budget/2, latest)
}

func (t *tightener) sweep(yield func(struct{}) bool) {
	w := t.worker
	defer w.chargeUsed()
	w.pause = func() { w.retired = !yield(struct{}{}) }
	// Neighbourhoods start with bounds of their own, and are too many to measure first.
	for i := 0; i < len(w.plan.tasks) && !w.halted; i++ {
		w.measureTask(i)
	}
	for !w.halted {
		bound, best := w.plan.bound(), w.Incumbent()
		w.limit(bound)
		if w.lowerBound = bound - max(1, (bound-best)/6); w.lowerBound <= best {
			return
		}
		for i := 0; i < len(w.plan.bounds) && !w.halted; i++ {
			w.solveTask(i)
		}
	}
}

func (t *tightener) close() {
	if t.stop != nil {
		t.stop()
	}
}
