package exact

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"cliquelab/core/solve/internal/referee"
	"cliquelab/core/solve/internal/search"
)

// ticksPerStep is the work in a step. A tick is about one word touched.
const ticksPerStep = 128

// run is what the threads of one search share.
type run struct {
	*tuning
	*referee.Referee
	input   search.Input
	options search.Options
	budget  int64 // in ticks
	plan    *plan
	// equalWeights is about the whole graph.
	equalWeights bool
	// classOf has each vertex's class, where the plan follows a partition.
	classOf []int32

	// ticks is the work so far, and serials the narrow frames.
	ticks, serials atomic.Int64

	mutex  sync.Mutex
	result search.Result
}

func newRun(t *tuning, input search.Input, options search.Options) *run {
	r := &run{tuning: t, Referee: referee.New(options), input: input, options: options, budget: math.MaxInt64}
	if options.Steps > 0 && options.Steps < math.MaxInt64/ticksPerStep {
		r.budget = options.Steps * ticksPerStep
	}
	if g := input.Graph; g.N() > 0 {
		r.equalWeights = g.TotalWeight()/int64(g.N()) == slices.Max(g.Weights())
	}
	r.result = search.Result{Weight: -1, UpperBound: input.Graph.TotalWeight()}
	return r
}

// charge counts work that is done, consults the options, and returns the ticks left.
func (r *run) charge(ticks int64) int64 {
	if r.ticks.Add(ticks) >= r.budget {
		r.End(search.OutOfSteps)
	}
	r.Stopped()
	return r.ticksLeft()
}

// ticksLeft returns what remains of the budget: nothing once the search has ended.
func (r *run) ticksLeft() int64 {
	if r.Ended() {
		return 0
	}
	return max(1, r.budget-r.ticks.Load())
}

// offer proposes a maximal clique, and keeps the slice.
func (r *run) offer(clique []int32, weight int64) {
	r.mutex.Lock()
	if weight > r.result.Weight {
		r.result.Clique, r.result.Weight = clique, weight
		r.report()
	}
	r.mutex.Unlock()
	r.Raise(weight)
}

// limit records that no clique of this share outweighs both the bound and the best so far.
func (r *run) limit(bound int64) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.result.UpperBound = min(r.result.UpperBound, bound)
	r.report()
}

// report needs the mutex held.
func (r *run) report() {
	if r.options.Report != nil {
		r.options.Report(r.snapshot())
	}
}

func (r *run) snapshot() search.Result {
	result := r.result
	result.UpperBound = max(result.UpperBound, result.Weight)
	result.Steps = (min(r.ticks.Load(), r.budget) + ticksPerStep - 1) / ticksPerStep
	return result
}

func (r *run) finish() search.Result {
	if r.plan != nil {
		r.limit(r.plan.bound())
	}
	result := r.snapshot()
	result.Reason = r.Reason(search.Finished)
	if result.Reason != search.ReachedTarget && result.UpperBound <= r.Incumbent() {
		result.Reason = search.Finished
	}
	return result
}
