package exact

import (
	"cmp"
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/search"
)

// assembler solves a graph with few conflicts as an independent set problem, in
// memory that follows the conflicts: it reduces them, and searches each component on its own.
type assembler struct {
	*reducer
	parts   []component
	indexes []int32
	// weight and bound are the sums over the parts, with what the reduction gained.
	weight, bound int64
	published     int64 // the run's ticks when the parts were last put together
}

// firstRoundSteps is a component's first budget, for each vertex, while others wait.
const firstRoundSteps = 64

func (t *tuning) solveByComponents(conflicts *graph.Graph, options search.Options) search.Result {
	w := newRun(t, search.Input{Graph: conflicts, Complement: true}, options).newWorker(0)
	w.offerPath()
	a := assembler{reducer: w.reduce(conflicts)}
	if a.parts, a.indexes = a.components(); !w.halted {
		a.weight, a.bound = a.gained, a.gained
		for _, part := range a.parts {
			a.bound += part.bound
		}
		a.publish()
		a.solveParts()
		a.publish()
	}
	w.chargeUsed()
	return w.finish()
}

// solveParts gives the components turns under growing budgets, so that a hard
// one starves no other. Weights add up over components but shares merge by
// their maximum, so every share proves all but the largest, and they divide that.
func (a *assembler) solveParts() {
	if len(a.parts) == 0 {
		return
	}
	others, largest := a.parts[:len(a.parts)-1], &a.parts[len(a.parts)-1]
	waiting := func() bool {
		return slices.ContainsFunc(others, func(part component) bool { return part.weight < part.bound })
	}
	for steps := int64(firstRoundSteps); waiting() && !a.halted; steps = min(4*steps, math.MaxInt32) {
		for i := range a.parts {
			if part := &a.parts[i]; part != largest || waiting() {
				a.solvePart(part, search.Options{Seed: rng.Derive(a.options.Seed, uint64(steps)), Steps: steps * int64(len(part.vertices))})
			}
		}
	}
	rest := a.weight - largest.weight
	a.solvePart(largest, search.Options{Seed: a.options.Seed, Share: a.options.Share, Floor: func() int64 { return a.Incumbent() - rest }})
}

func (a *assembler) solvePart(part *component, options search.Options) {
	if part.weight >= part.bound || !a.poll() {
		return
	}
	g := a.subgraph(part, a.indexes)
	if g == nil || !a.poll() {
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
	if g.N() > a.tinyGraph {
		options.Threads = a.options.Threads
	}
	solve := a.solveWhole
	if g.N() > a.matrixVertices {
		solve, options.Target = a.localSearch, part.bound
	}
	options.Report(solve(search.Input{Graph: g, Complement: true}, options))
	a.untilPoll -= 64 * ticksPerStep
	a.poll()
}

func (a *assembler) update(part *component, sofar search.Result) {
	if sofar.Weight > part.weight {
		a.weight += sofar.Weight - part.weight
		part.best, part.weight = sofar.Clique, sofar.Weight
	}
	if sofar.UpperBound != search.NoBound && sofar.UpperBound < part.bound {
		a.bound -= part.bound - sofar.UpperBound
		part.bound = sofar.UpperBound
	}
	if a.ticks.Load()-a.published > 8*a.publishTicks() || a.options.Target > 0 && a.weight >= a.options.Target {
		a.publish()
	}
}

func (a *assembler) publishTicks() int64 {
	return int64(ticksPerVisit * (a.conflicts.N() + a.conflicts.M()))
}

// publish puts the parts together and reports them.
func (a *assembler) publish() {
	var set []int32
	for _, part := range a.parts {
		for _, i := range part.best {
			set = append(set, part.vertices[i])
		}
	}
	members, weight, _ := maximal(a.input, a.restore(set))
	a.offer(members, weight)
	a.limit(a.bound)
	a.charge(a.publishTicks())
	a.published = a.ticks.Load()
}
