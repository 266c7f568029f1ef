package measure

import (
	"math"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

// A tick is about one word touched.
const (
	ticksPerStep = 128
	ticksPerPoll = 1 << 18
)

// meter counts one computation's work against its budget.
type meter struct {
	Budget
	ticks, limit, unpolled int64
	// reason is Finished until the budget ends.
	reason solve.Reason
	err    error
}

func newMeter(budget Budget) *meter {
	work := &meter{Budget: budget, limit: math.MaxInt64, reason: solve.Finished}
	if work.Memo == nil {
		work.Memo = new(Memo)
	}
	if budget.Steps > 0 && budget.Steps < math.MaxInt64/ticksPerStep {
		work.limit = budget.Steps * ticksPerStep
	}
	return work
}

func (w *meter) running() bool { return w.reason == solve.Finished && w.err == nil }

func (w *meter) steps() int64 { return (min(w.ticks, w.limit) + ticksPerStep - 1) / ticksPerStep }

// poll is spend for a pass in linear time, which only Stop may cut short.
func (w *meter) poll(ticks int) bool {
	if w.unpolled += int64(ticks); w.unpolled >= ticksPerPoll {
		if w.unpolled = 0; w.Stop != nil && w.Stop() {
			w.reason = solve.Stopped
		}
	}
	return w.reason != solve.Stopped
}

// spend counts work, and returns whether to go on.
func (w *meter) spend(ticks int) bool {
	if w.ticks += int64(ticks); w.poll(ticks) && w.ticks > w.limit {
		w.reason = solve.OutOfSteps
	}
	return w.running()
}

// part returns one in so many of the steps that are left, for a solver: zero where there is no bound.
func (w *meter) part(parts int64) int64 {
	if w.limit == math.MaxInt64 {
		return 0
	}
	return max(1, (w.limit-w.ticks)/ticksPerStep/parts)
}

// visitTicks is the cost of following an edge. In a large graph that is a miss of the cache.
func visitTicks(g *graph.Graph) int {
	const cachedVertices = 50_000
	if g.N() > cachedVertices {
		return 12
	}
	return 2
}
