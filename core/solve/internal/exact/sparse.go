package exact

import (
	"iter"
	"math"
	"slices"
	"sync"

	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// suitsMatrix reports whether the bounds on a matrix are likely to finish a part sooner than reductions are.
func (t *tuning) suitsMatrix(part *kernel.Part) bool {
	n, m := part.N(), part.M()
	return n <= t.matrixVertices && (n <= t.smallPart || m > t.sparseEdges*n || 16*n*n <= 7*t.smallPart*m)
}

// solveSparse searches a part of the input's kernel by branch and reduce. ELS+ takes turns with that:
// on many such graphs the part's bound is the optimum, or nearly, and the proof waits only for the right set.
func (t *tuning) solveSparse(input search.Input, part kernel.Part, options search.Options) search.Result {
	r := newRun(t, input, options)
	r.offer(part.Best, part.Weight)
	r.limit(part.Bound)
	bounds := make([]int64, max(options.Threads, 1))
	work := func(thread int) { bounds[thread] = r.newWorker(thread).branchAndReduce(part) }
	var others sync.WaitGroup
	for thread := 1; thread < len(bounds); thread++ {
		others.Go(func() { work(thread) })
	}
	work(0)
	others.Wait()
	r.limit(slices.Max(bounds))
	return r.finish()
}

// branchAndReduce returns a weight that no set of this worker's subtrees exceeds.
func (w *worker) branchAndReduce(part kernel.Part) (bound int64) {
	defer w.chargeUsed()
	resume, stop := iter.Pull(w.localTurns(part.Graph, part.Bound))
	defer stop()
	var searched int64 // ticks of ELS+
	turn := func() bool {
		if _, goesOn := resume(); !goesOn {
			return false
		}
		searched += localTurnTicks
		return w.charge(localTurnTicks) > 0
	}
	tighten := w.coverTightener(part.Graph)
	w.pause = func() {
		tighten(searched + w.charged)
		for goesOn := true; goesOn && searched < localTicksDue(part.N(), w.charged); {
			goesOn = turn()
		}
	}
	tree := kernel.Search{Spend: w.spendVisits, Known: w.Incumbent, Delegate: w.solveOnMatrix, Owns: w.ownsSubtree()}
	finished := w.poll() && part.M() <= w.sparseEdges*part.N() && tree.Solve(&part)
	w.offer(part.Best, part.Weight)
	for !finished && !w.Ended() && turn() {
		tighten(searched + w.charged)
	}
	return part.Bound
}

// localTurnTicks is the work of ELS+ between two polls.
const localTurnTicks = anytime.StepsPerPoll * ticksPerStep

// localTicksDue returns ELS+'s part of the work on so many vertices, given the proof's.
// It starts ahead, and keeps the larger part where a proof by branching is unlikely.
func localTicksDue(vertices int, proof int64) int64 {
	const provable = 1500
	opening := int64(vertices) * 32 * ticksPerStep
	if vertices > provable {
		return 8*opening + 4*proof
	}
	return opening + min(proof, 8*opening+proof/16)
}

// localTurns is one long run of ELS+, which yields at each poll.
func (w *worker) localTurns(g *kernel.Graph, bound int64) iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		goesOn := true
		w.sparseSearch(g, search.Options{
			Seed: rng.Derive(w.options.Seed, uint64(w.options.Share.Index), uint64(w.thread)), Target: bound,
			Stop: func() bool { goesOn = goesOn && yield(struct{}{}); return !goesOn },
			Report: func(sofar search.Result) {
				if w.offer(sofar.Clique, sofar.Weight); sofar.UpperBound != search.NoBound {
					w.limit(sofar.UpperBound)
				}
				w.endIfProved()
			},
		})
	}
}

// coverTightener returns a function that improves a cover by cliques, given the worker's other work so far.
// It gets a quarter of that for as long as the bound falls, and ever less once it stands.
func (w *worker) coverTightener(g *kernel.Graph) func(others int64) {
	var cover *kernel.Cover
	var spent, sinceFall, uncharged int64
	random, bound := rng.New(rng.Derive(w.options.Seed, uint64(w.options.Share.Index))), int64(math.MaxInt64)
	spend := func(visits int) bool {
		ticks := int64(kernel.WorkPerVisit * visits)
		if spent, sinceFall, uncharged = spent+ticks, sinceFall+ticks, uncharged+ticks; uncharged >= w.ticksPerPoll {
			w.charge(uncharged)
			uncharged = 0
		}
		return !w.Ended()
	}
	patience := 16_000 * int64(g.N()+g.M())
	return func(others int64) {
		for w.thread == 0 && 4*spent+32*max(0, sinceFall-patience) <= others && !w.Ended() {
			if cover == nil {
				cover = kernel.NewCover(g, spend)
			} else {
				cover.Improve(&random, spend)
			}
			if cover.Bound < bound && !w.Ended() {
				bound, sinceFall = cover.Bound, 0
				w.limit(bound)
				w.endIfProved()
			}
		}
	}
}

func (r *run) endIfProved() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.Incumbent() >= r.result.UpperBound {
		r.End(search.Finished)
	}
}

// ownsSubtree deals subtrees to the shares, and a share's to its threads. It returns nil where there is only one worker.
func (w *worker) ownsSubtree() func(uint64) bool {
	shares, threads := uint64(max(w.options.Share.Count, 1)), uint64(max(w.options.Threads, 1))
	if shares*threads == 1 {
		return nil
	}
	return func(subtree uint64) bool {
		seat := rng.Derive(0, subtree)
		return seat%shares == uint64(w.options.Share.Index) && seat/shares%threads == uint64(w.thread)
	}
}

// solveOnMatrix takes the parts that suit a matrix off a sparse search.
func (w *worker) solveOnMatrix(part *kernel.Part, lowerBound int64) bool {
	if !w.suitsMatrix(part) {
		return false
	}
	if !w.spendVisits(256+4*(part.N()+part.M())) || !w.poll() {
		return true
	}
	// The lower bound is known, so no local search opens this one.
	bare := *w.tuning
	bare.tinyGraph = math.MaxInt
	options := search.Options{Stop: w.Stopped, Floor: func() int64 { return lowerBound }}
	if w.budget < math.MaxInt64 {
		options.Steps = 1 + w.ticksLeft()/ticksPerStep
	}
	result := bare.solveWhole(search.Input{Graph: part.Plain(), Complement: true}, options)
	part.Best, part.Weight, part.Bound = result.Clique, result.Weight, min(part.Bound, result.UpperBound)
	w.untilPoll -= result.Steps * ticksPerStep
	w.poll()
	return true
}
