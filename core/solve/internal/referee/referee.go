// Package referee decides, for all the threads of a search, when and why it ends.
package referee

import (
	"sync/atomic"

	"cliquelab/core/solve/internal/search"
)

// Referee keeps the weight of the incumbent, the best clique so far, and the first reason to end. Threads may share it.
type Referee struct {
	options   search.Options
	incumbent atomic.Int64
	reason    atomic.Pointer[search.Reason]
}

// New returns a Referee for the options' Target, Floor and Stop. Its incumbent is -1.
func New(options search.Options) *Referee {
	r := &Referee{options: options}
	r.incumbent.Store(-1)
	return r
}

// Incumbent returns the best weight that any thread or share has found.
func (r *Referee) Incumbent() int64 { return r.incumbent.Load() }

// Raise notes that some thread or share has a clique of this weight, which may reach the target.
func (r *Referee) Raise(weight int64) {
	for old := r.Incumbent(); weight > old && !r.incumbent.CompareAndSwap(old, weight); {
		old = r.Incumbent()
	}
	if r.options.Target > 0 && weight >= r.options.Target {
		r.End(search.ReachedTarget)
	}
}

// End ends the search, unless it has ended already.
func (r *Referee) End(reason search.Reason) { r.reason.CompareAndSwap(nil, &reason) }

// Ended reports whether the search has ended.
func (r *Referee) Ended() bool { return r.reason.Load() != nil }

// Reason returns why the search ended, or otherwise if nothing has ended it.
func (r *Referee) Reason(otherwise search.Reason) search.Reason {
	if reason := r.reason.Load(); reason != nil {
		return *reason
	}
	return otherwise
}

// Stopped polls Floor and Stop, and reports whether the search has ended.
func (r *Referee) Stopped() bool {
	if r.options.Floor != nil {
		// A weight of zero may only mean that nobody has found anything.
		if known := r.options.Floor(); known > 0 {
			r.Raise(known)
		}
	}
	if !r.Ended() && r.options.Stop != nil && r.options.Stop() {
		r.End(search.Stopped)
	}
	return r.Ended()
}
