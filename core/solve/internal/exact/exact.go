// Package exact finds a heaviest clique and proves it, by branch and bound.
//
// Two vertices conflict when no clique holds both. The incumbent is the best clique
// so far, and its weight is the lower bound. The gap is what the clique under
// construction lacks to equal that.
//
// # Sources and departures
//
//   - Colouring on bit rows: P. San Segundo, D. Rodríguez-Losada and A. Jiménez, "An exact
//     bit-parallel algorithm for the maximum clique problem" (2011). Here the colouring stops once
//     its classes fill the gap, and a costly subtree is ordered afresh, in a matrix of its own.
//   - Splitting weights over colour classes: J. Trimble's solver, github.com/jamestrimble/max-weight-clique.
//     Here a class is refilled only from the member that ran out, and a second bound races this one.
//   - Unit propagation among the classes: the MaxSAT reasoning of C.-M. Li, H. Jiang and F. Manyà's
//     solver MoMC. There a group of classes serves one vertex; here it also serves
//     each later vertex that conflicts with those before.
//   - Ordering by a partition into independent sets: MoMC again. Here the sets are greedy
//     ones, and the order follows them only where they close most of the gap (partition.go).
//   - Branch and reduce: T. Akiba and Y. Iwata, "Branch-and-reduce exponential/FPT algorithms in
//     practice" (2016), and for weights S. Lamm et al., "Exactly solving the maximum weight
//     independent set problem on large real-world graphs" (2019). Package kernel lists the
//     rules. Here only sparse parts are branched on; the others get a matrix.
//
// # Files
//
// A plan (plan.go) divides the graph into tasks, which threads and shares deal
// out among themselves. A worker (worker.go) searches a task in frames
// (frame.go): small bit matrices, reduced and ordered for the subproblem at
// hand. At each node (expand.go) a bound picks the few vertices to branch on:
// wide.go states it, narrow.go is its fast form, and heavy.go a cheaper rival.
// A small part of the time goes to ELS+ (local.go) and to lowering the upper
// bound (tighten.go). A graph with few conflicts is first reduced and taken
// apart (independent.go), and its sparse parts have a search of their own (sparse.go).
package exact

import (
	"sync"

	"cliquelab/core/solve/internal/elsplus"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// Solve searches until it has a proof or the options end it. The result's
// UpperBound is true either way. A step takes about as long as one of ELS+.
func Solve(input search.Input, options search.Options) search.Result {
	return standard.solve(input, options)
}

// tuning holds the thresholds that choose among equally correct ways to search,
// so that tests can send small graphs down every one of them.
type tuning struct {
	// tinyGraph is the most vertices for which the proof is quicker than any preparation.
	tinyGraph int
	// conflictsPerVertex is the most at which a small graph is reduced as an independent set problem.
	conflictsPerVertex int
	// smallGraph is the most vertices that get a matrix however few their edges,
	// and matrixVertices the most that get one at all, if they have an edge for so many pairs.
	smallGraph, matrixVertices, pairsPerEdge int
	// A part of a reduced graph is searched on a matrix if it has at most smallPart vertices,
	// or more than sparseEdges edges for each. Any other is branched on and reduced again.
	smallPart, sparseEdges int
	// partitionVertices is the fewest on which a hidden colouring is looked for.
	partitionVertices int
	// narrowWords is the longest row that the bound keeps in registers.
	narrowWords int
	// reorderTicks and compactTicks scale the cost of a subtree that repays a frame of its own.
	reorderTicks, compactTicks int64
	// raceTicks is the least cost of a task on which the two bounds race.
	raceTicks int64
	// tasksPerPart is how many tasks a plan aims at for each thread of each share.
	tasksPerPart int
	// ticksPerPoll is the work between two looks at the budget, Stop and Floor.
	ticksPerPoll int64
	// tightenEvery is the work of the proof for each unit spent on the upper bound.
	tightenEvery int64
	// localSearch is ELS+ for a graph that has a matrix, and sparseSearch for a part that has none.
	localSearch  search.Func
	sparseSearch func(kernel.Lists, search.Options) search.Result
}

var standard = tuning{
	tinyGraph: 64, conflictsPerVertex: 4, smallGraph: 512, matrixVertices: 10_000, pairsPerEdge: 64,
	smallPart: 128, sparseEdges: 6, partitionVertices: 160,
	narrowWords: 4, reorderTicks: 3, compactTicks: 600, raceTicks: 10_000, tasksPerPart: 250,
	ticksPerPoll: 2048 * ticksPerStep, tightenEvery: 24, localSearch: elsplus.SolveUnreduced, sparseSearch: elsplus.SolveLists,
}

func (t *tuning) solve(input search.Input, options search.Options) search.Result {
	if conflicts := t.fewConflicts(input); conflicts != nil {
		return t.solveByComponents(conflicts, options)
	}
	return t.solveWhole(input, options)
}

func (t *tuning) solveWhole(input search.Input, options search.Options) search.Result {
	r := newRun(t, input, options)
	first := r.newWorker(0)
	if r.plan = first.prepare(); r.plan != nil {
		var others sync.WaitGroup
		for thread := 1; thread < min(options.Threads, len(r.plan.bounds)); thread++ {
			others.Go(r.newWorker(thread).prove)
		}
		first.prove()
		others.Wait()
	}
	first.chargeUsed()
	return r.finish()
}
