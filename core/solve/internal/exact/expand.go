package exact

import (
	"cmp"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// branch is a vertex that the bound could not cover.
type branch struct {
	vertex int32
	// excess is the part of its weight that is not covered, and later its rank.
	excess int64
}

// expand searches one node and all below it: the cliques that contain the path,
// which has this weight, and otherwise only candidates. It overwrites candidates.
func (w *worker) expand(f *frame, candidates bitmat.Set, weight int64) {
	if weight > w.lowerBound {
		w.offerPath()
	}
	if w.halted {
		return
	}
	if f.narrow {
		w.branch(f, candidates, weight)
		return
	}
	// On long rows even the bound may cost more than shorter ones would.
	size := candidates.Count()
	forecast, start := w.forecasts(f).bySize(size), w.work()
	if w.repaysCompacting(f, size, *forecast) {
		child, all := w.enter(f, candidates, compact)
		if start = w.work(); !w.halted {
			w.branch(child, all, weight)
		}
		w.leave(all)
	} else {
		w.branch(f, candidates, weight)
	}
	learn(forecast, w.work()-start)
}

// branch is expand once the path is known not to beat the lower bound.
func (w *worker) branch(f *frame, candidates bitmat.Set, weight int64) {
	first := len(w.branches)
	w.bound(f, candidates, w.lowerBound-weight)
	if len(w.branches) == first {
		return
	}
	forecast := w.forecasts(f).byBranches(len(w.branches) - first)
	how := w.chooseCut(f, candidates.Count(), *forecast)
	if how != noCut {
		w.branches = w.branches[:first]
		f, candidates = w.enter(f, candidates, how)
	}
	start := w.work()
	if how != noCut && !w.halted {
		w.bound(f, candidates, w.lowerBound-weight)
	}
	w.rank(f, candidates, w.branches[first:], w.lowerBound-weight)
	next := w.pushSet(len(candidates))
	for i := len(w.branches) - 1; i >= first && !w.halted; i-- {
		v := w.branches[i].vertex
		candidates.Remove(v)
		subtract(next, candidates, f.Row(v))
		w.path = append(w.path, f.labels[v])
		w.expand(f, next, weight+f.weights[v])
		w.path = w.path[:len(w.path)-1]
	}
	w.popSet(next)
	w.branches = w.branches[:first]
	learn(forecast, w.work()-start)
	if how != noCut {
		w.leave(candidates)
	}
}

// bound pushes the vertices to branch on: without them, no clique of the candidates outweighs the gap.
func (w *worker) bound(f *frame, candidates bitmat.Set, gap int64) {
	switch {
	case f.heavyFirst:
		w.heavyFirstBound(f, candidates, gap)
	case f.narrow && f.uniform != 0:
		narrowKernels[f.Stride-1].uniformBound(w, f, candidates, gap)
	case f.narrow:
		narrowKernels[f.Stride-1].splitBound(w, f, candidates, gap)
	default:
		w.wideBound(f, candidates, gap)
	}
}

// rank sorts branches, the one to take first last. That one keeps all the others
// among its candidates, so it should be far from covered and have many conflicts.
func (w *worker) rank(f *frame, candidates bitmat.Set, branches []branch, gap int64) {
	if len(branches) < 2 || f.uniform != 0 || f.heavyFirst {
		return
	}
	perConflict := float64(gap) / float64(3*candidates.Count())
	for i, b := range branches {
		branches[i].excess += int64(perConflict * float64(countCommon(f.Row(b.vertex), candidates)))
	}
	sortBranches(branches)
	w.untilPoll -= int64(len(branches) * (16 + 2*len(candidates)))
}

// sortBranches sorts by increasing excess, and is stable.
func sortBranches(branches []branch) {
	if len(branches) > 64 {
		slices.SortStableFunc(branches, func(a, b branch) int { return cmp.Compare(a.excess, b.excess) })
		return
	}
	for i := 1; i < len(branches); i++ {
		b, j := branches[i], i
		for ; j > 0 && branches[j-1].excess > b.excess; j-- {
			branches[j] = branches[j-1]
		}
		branches[j] = b
	}
}
