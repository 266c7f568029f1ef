package exact

import (
	"cmp"
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// assembler solves a graph with few conflicts as an independent set problem, in
// memory that follows the conflicts: it reduces them, and searches each component on its own.
type assembler struct {
	*worker
	kernel *kernel.Kernel
	// weight and bound are the sums over the parts, with what the reduction gained.
	weight, bound int64
	published     int64 // the run's ticks when the parts were last put together
}

// firstRoundSteps is a component's first budget, for each vertex, while others wait.
const firstRoundSteps = 64

func (t *tuning) solveByComponents(conflicts *graph.Graph, options search.Options) search.Result {
	w := newRun(t, search.Input{Graph: conflicts, Complement: true}, options).newWorker(0)
	w.offer(kernel.Complete(conflicts, kernel.Greedy(conflicts, w.spendVisits)))
	if w.poll() {
		a := assembler{worker: w, kernel: kernel.Reduce(conflicts, w.spendVisits)}
		a.solve()
	}
	w.chargeUsed()
	return w.finish()
}

func (w *worker) spendVisits(visits int) bool { return w.spend(kernel.WorkPerVisit * visits) }

func (a *assembler) solve() {
	if a.kernel == nil {
		return
	}
	a.weight, a.bound = a.kernel.Totals()
	if a.publish(); len(a.kernel.Parts) > 0 {
		a.solveParts()
		a.publish()
	}
}

// solveParts gives the components turns under growing budgets, so that a hard
// one starves no other. Weights add up over components but shares merge by
// their maximum, so every share proves all but the largest, and they divide that.
func (a *assembler) solveParts() {
	parts := a.kernel.Parts
	others, largest := parts[:len(parts)-1], &parts[len(parts)-1]
	waiting := func() bool {
		return slices.ContainsFunc(others, func(part kernel.Part) bool { return !part.Solved() })
	}
	for steps := int64(firstRoundSteps); waiting() && !a.halted; steps = min(4*steps, math.MaxInt32) {
		for i := range parts {
			if part := &parts[i]; part != largest || waiting() {
				a.solvePart(part, search.Options{Seed: rng.Derive(a.options.Seed, uint64(steps)), Steps: steps * int64(part.N())})
			}
		}
	}
	rest := a.weight - largest.Weight
	a.solvePart(largest, search.Options{Seed: a.options.Seed, Share: a.options.Share, Floor: func() int64 { return a.Incumbent() - rest }})
}

func (a *assembler) solvePart(part *kernel.Part, options search.Options) {
	if part.Solved() || !a.poll() {
		return
	}
	if a.budget < math.MaxInt64 {
		left := 1 + a.ticksLeft()/ticksPerStep
		options.Steps = min(cmp.Or(options.Steps, left), left)
	}
	var charged int64
	options.Report = func(sofar search.Result) {
		a.charge((sofar.Steps - charged) * ticksPerStep)
		charged = sofar.Steps
		a.update(part, sofar)
	}
	options.Stop = a.Stopped
	if part.N() > a.tinyGraph {
		options.Threads = a.options.Threads
	}
	switch {
	case !a.suitsMatrix(part):
		options.Report(a.solveSparse(a.input, *part, options))
	case a.spendVisits(part.N()+part.M()) && a.poll():
		options.Report(a.solveWhole(search.Input{Graph: part.Plain(), Complement: true}, options))
	}
	a.untilPoll -= 64 * ticksPerStep
	a.poll()
}

func (a *assembler) update(part *kernel.Part, sofar search.Result) {
	if sofar.Weight > part.Weight {
		a.weight += sofar.Weight - part.Weight
		part.Best, part.Weight = sofar.Clique, sofar.Weight
	}
	if sofar.UpperBound != search.NoBound && sofar.UpperBound < part.Bound {
		a.bound -= part.Bound - sofar.UpperBound
		part.Bound = sofar.UpperBound
	}
	if a.ticks.Load()-a.published > 8*a.publishTicks() || a.options.Target > 0 && a.weight >= a.options.Target {
		a.publish()
	}
}

func (a *assembler) publishTicks() int64 {
	return int64(ticksPerVisit * (a.input.Graph.N() + a.input.Graph.M()))
}

// publish puts the parts together and reports them.
func (a *assembler) publish() {
	members, weight := kernel.Complete(a.input.Graph, a.kernel.Lift())
	a.offer(members, weight)
	a.limit(a.bound)
	a.charge(a.publishTicks())
	a.published = a.ticks.Load()
}
