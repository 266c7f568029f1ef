package trials

import (
	"slices"

	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/search"
)

// WorkPerStep makes a step about a microsecond. A unit of work is about one operation on a machine word.
const WorkPerStep = 1024

const workBetweenPolls = 1000 * WorkPerStep

// Trial is one run's randomness, budget and best clique.
type Trial struct {
	// Index counts from 0 over all shares.
	Index  int
	Random rng.Source
	// Iterations, Choices and Ties add to the fields of search.Result.
	Iterations, Choices, Ties int64

	worker           *worker
	work, limit      int64
	polledAt, pollAt int64
	interrupted      bool
	clique           []int32
	weight           int64
}

// Spend asks for some work. Once it refuses, the trial must end.
func (t *Trial) Spend(work int) bool {
	t.work += int64(work)
	return t.work <= t.pollAt || t.poll(work)
}

func (t *Trial) poll(asked int) bool {
	r := t.worker.run
	if r.options.Stop != nil && r.options.Stop() {
		r.stopped.Store(true)
	}
	if t.interrupted || t.work > t.limit || r.stopped.Load() || r.reached.Load() {
		t.work -= int64(asked)
		t.interrupted, t.pollAt = true, -1
		return false
	}
	t.worker.unpolled, t.polledAt = 0, t.work
	t.schedulePoll()
	r.show(t)
	return true
}

func (t *Trial) schedulePoll() {
	t.pollAt = min(t.limit, t.polledAt+workBetweenPolls-t.worker.unpolled)
}

// Improves reports whether Offer would keep a clique of this weight.
func (t *Trial) Improves(weight int64) bool { return t.clique == nil || weight > t.weight }

// Offer keeps a copy of a maximal clique if it is the trial's heaviest so far.
func (t *Trial) Offer(clique []int32, weight int64) {
	if !t.Improves(weight) {
		return
	}
	t.clique, t.weight = slices.Clone(clique), weight
	slices.Sort(t.clique)
	t.worker.run.show(t)
}

// ReachedTarget reports whether the trial has offered a clique that ends the search.
func (t *Trial) ReachedTarget() bool { return t.worker.run.meetsTarget(t.weight) }

func (t *Trial) result() search.Result {
	result := search.Result{
		Clique: t.clique, Weight: t.weight, BestTrial: t.Index,
		Steps:      (t.work + WorkPerStep - 1) / WorkPerStep,
		Iterations: t.Iterations, Choices: t.Choices, Ties: t.Ties,
	}
	if !t.interrupted {
		result.Trials = 1
	}
	return result
}
