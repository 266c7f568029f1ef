package exact

import (
	"math"
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/sparse"
)

// List visits every maximal clique that is heavier than a threshold of zero or more, which each visit may raise.
// It also visits some cliques twice, and some that are not maximal. All weights must be above zero, and a
// complement must fit a matrix. Of the options only Steps and Stop count; of the result, Steps and Reason.
func List(input search.Input, options search.Options, threshold int64, visit func(clique []int32, weight int64) (threshold int64)) search.Result {
	// A listing may drop no dominated vertex, so a new frame repays less: never, where rows are one word already.
	t := standard
	t.reorderTicks *= 4
	r := newRun(&t, input, search.Options{Steps: options.Steps, Stop: options.Stop})
	w := r.newWorker(0)
	w.lowerBound, w.visit = threshold, visit
	if w.poll() {
		r.plan = w.planListing()
	}
	for i := 0; r.plan != nil && i < len(r.plan.bounds) && !w.halted; i++ {
		w.solveTask(i)
	}
	finished := r.plan != nil && !w.halted
	w.chargeUsed()
	result := search.Result{Steps: r.snapshot().Steps, Reason: search.Finished}
	if !finished {
		result.Reason = r.Reason(search.Stopped)
	}
	return result
}

func (w *worker) planListing() *plan {
	g := w.input.Graph
	if w.input.Complement || w.fitsMatrix(g.N(), g.M()) {
		return w.planMatrix(wholeFrame(w.input), w.lowerBound)
	}
	core := sparse.Peel(g, w.lowerBound, func(visits int) bool { return w.spend(ticksPerVisit * visits) })
	if core == nil {
		return nil
	}
	return w.planNeighborhoods(core, w.lowerBound)
}

// descend searches below a task's node, or in a new frame. Unless it is -1, witness is the label of a candidate that a listing excludes.
func (w *worker) descend(f *frame, candidates bitmat.Set, weight int64, witness int32) {
	if w.visit == nil {
		w.expand(f, candidates, weight)
		return
	}
	excluded := w.pushSet(len(candidates))
	if clear(excluded); witness >= 0 {
		v := int32(slices.Index(f.labels, witness))
		candidates.Remove(v)
		excluded.Add(v)
	}
	w.listBelow(f, candidates, excluded, weight)
	w.popSet(excluded)
}

// listBelow is expand for a listing. As in Bron and Kerbosch's algorithm, excluded holds vertices that go
// with the path but whose cliques were listed before. A new frame keeps only the witness, which is the one
// most likely to show that a clique is not maximal. Forgetting the others only costs some visits.
func (w *worker) listBelow(f *frame, candidates, excluded bitmat.Set, weight int64) {
	size := candidates.Count()
	if size == 0 && weight > w.lowerBound && excluded.Count() == 0 {
		w.lowerBound = max(w.lowerBound, w.visit(w.path, weight))
		w.spend(256 + 16*len(w.path))
	}
	if size == 0 || w.halted {
		return
	}
	first, bounded := len(w.branches), weight <= w.lowerBound
	if bounded {
		if w.bound(f, candidates, w.lowerBound-weight); len(w.branches) == first {
			return
		}
	}
	witness, fewest := w.fewestConflicts(f, candidates, excluded, math.MaxInt)
	if !bounded {
		pivot, _ := w.fewestConflicts(f, candidates, candidates, fewest)
		if pivot < 0 {
			pivot = witness
		}
		w.pushPivoting(f, candidates, pivot)
	} else if fewest < min(2*(len(w.branches)-first), 1+size/4) {
		// A witness that conflicts about as little as the best candidate is the sign of a much heavier
		// clique. The bound would branch through that one's countless subsets, and a pivot does not.
		if rival, _ := w.fewestConflicts(f, candidates, candidates, fewest-2); rival < 0 {
			w.branches = w.branches[:first]
			w.pushPivoting(f, candidates, witness)
		}
	}
	if len(w.branches) > first && !w.halted {
		forecast := w.forecasts(f).byBranches(len(w.branches) - first)
		if how := w.chooseCut(f, size+1, *forecast); how != noCut && f.Stride > 1 {
			if w.branches = w.branches[:first]; witness >= 0 {
				candidates.Add(witness)
				witness = f.labels[witness]
			}
			child, all := w.enter(f, candidates, how)
			if !w.halted {
				w.descend(child, all, weight, witness)
			}
			w.leave(all)
			return
		}
		start := w.work()
		w.listBranches(f, candidates, excluded, weight, first)
		learn(forecast, w.work()-start)
	}
	w.branches = w.branches[:first]
}

func (w *worker) listBranches(f *frame, candidates, excluded bitmat.Set, weight int64, first int) {
	w.rank(f, candidates, w.branches[first:], max(0, w.lowerBound-weight))
	both := w.pushSet(2 * len(candidates))
	next, nextExcluded := both[:len(candidates)], both[len(candidates):]
	for _, b := range slices.Backward(w.branches[first:]) {
		candidates.Remove(b.vertex)
		subtract(next, candidates, f.Row(b.vertex))
		subtract(nextExcluded, excluded, f.Row(b.vertex))
		w.path = append(w.path, f.labels[b.vertex])
		w.listBelow(f, next, nextExcluded, weight+f.weights[b.vertex])
		w.path = w.path[:len(w.path)-1]
		if excluded.Add(b.vertex); w.halted {
			break
		}
	}
	w.popSet(both)
}

// pushPivoting pushes a pivot's conflicts, and the pivot if it is a candidate. Every maximal clique holds one of those.
func (w *worker) pushPivoting(f *frame, candidates bitmat.Set, pivot int32) {
	for i, conflicts := range f.Row(pivot)[:len(candidates)] {
		for word := candidates[i] & conflicts; word != 0; word &= word - 1 {
			w.branches = append(w.branches, branch{vertex: int32(i<<6 + bits.TrailingZeros64(word))})
		}
	}
	if candidates.Has(pivot) {
		w.branches = append(w.branches, branch{vertex: pivot})
	}
}

// fewestConflicts returns the one of some vertices that conflicts with the fewest candidates, or -1 if none has under so many.
func (w *worker) fewestConflicts(f *frame, candidates, vertices bitmat.Set, under int) (best int32, fewest int) {
	best, fewest = -1, under
	for i, word := range vertices {
		for ; word != 0 && fewest > 0; word &= word - 1 {
			v := int32(i<<6 + bits.TrailingZeros64(word))
			if count := countCommon(candidates, f.Row(v)); count < fewest {
				best, fewest = v, count
			}
			w.untilPoll -= int64(4 + f.Stride)
		}
	}
	w.spend(16)
	return best, fewest
}
