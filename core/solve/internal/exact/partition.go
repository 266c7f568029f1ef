package exact

import (
	"cmp"
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// Some dense graphs hide a colouring with hardly more classes than the best clique has vertices: those
// made from constraint problems have a class for each variable. No order by degree finds it. As in
// MoMC, the search looks for such classes first, and if they are few it orders every frame by them.

// suitsPartition reports whether a frame is worth that look, and small enough for it to be cheap.
// In a regular graph, such as a code's, degrees give no order at all, so it may be smaller and less dense.
func (t *tuning) suitsPartition(f *frame) bool {
	if f.uniform == 0 || 4*f.N < 3*t.partitionVertices || f.N > 2048 {
		return false
	}
	conflicts, most := 0, 0
	for v := range int32(f.N) {
		count := f.Row(v).Count()
		conflicts, most = conflicts+count, max(most, count)
	}
	return f.N >= t.partitionVertices && 4*conflicts < f.N*f.N || conflicts == most*f.N && 20*most < 9*f.N
}

// partition splits a frame into few classes of mutual conflicts. They mean nothing if the worker has halted.
func (w *worker) partition(f *frame) (classes [][]int32) {
	left, open := bitmat.FullSet(f.N), bitmat.NewSet(f.N)
	// grow extends a class by the vertex that keeps most others open, until none is.
	grow := func(class []int32) []int32 {
		copy(open, left)
		for _, v := range class {
			open.Intersect(f.Row(v))
		}
		for size := open.Count(); size > 0 && w.spend(32+size*(6+2*f.Stride)); {
			best := int32(0)
			size = -1
			for i, word := range open {
				for ; word != 0; word &= word - 1 {
					v := int32(i<<6 + bits.TrailingZeros64(word))
					if kept := countCommon(open, f.Row(v)); kept >= size {
						best, size = v, kept
					}
				}
			}
			class = append(class, best)
			open.Intersect(f.Row(best))
		}
		return class
	}
	// Every vertex proposes a class, and the largest go first. Later rounds never add to their number.
	for v := range int32(f.N) {
		classes = append(classes, grow([]int32{v}))
	}
	for round := 0; round < 12 && !w.halted; round++ {
		if slices.SortStableFunc(classes, func(a, b []int32) int { return len(b) - len(a) }); round%2 == 1 {
			slices.Reverse(classes)
		}
		fill(left, f.N)
		kept := classes[:0]
		for _, class := range classes {
			if class = slices.DeleteFunc(class, func(v int32) bool { return !left.Has(v) }); len(class) > 0 {
				class = grow(class)
				for _, v := range class {
					left.Remove(v)
				}
				kept = append(kept, class)
			}
		}
		classes = kept
	}
	return classes
}

// followPartition orders the top frame, and all after it, by a partition, if that closes most of the
// gap between a clique's weight and the frame's bound. It returns the better bound.
func (w *worker) followPartition(top *frame, weight, bound int64) int64 {
	if bound <= weight || !w.suitsPartition(top) {
		return bound
	}
	classes := w.partition(top)
	better := min(bound, int64(len(classes))*top.uniform)
	if w.halted {
		return bound
	}
	if better-weight <= (bound-weight)/3 {
		w.classOf = make([]int32, w.input.Graph.N())
		for c, class := range classes {
			for _, v := range class {
				w.classOf[top.labels[v]] = int32(c)
			}
		}
		byDegree := *top
		*top = frame{}
		w.cut(top, &byDegree, bitmat.FullSet(byDegree.N), reorder)
	}
	return better
}

// classLoad is how many of a class's vertices are left, and their conflicts with other classes.
type classLoad struct{ size, conflicts int }

// orderByClass is order under a partition. The last class, which is branched on, has few
// vertices with many conflicts, like the variable that a constraint solver would choose.
func (w *worker) orderByClass(f *frame, members []int32, alive bitmat.Set) {
	w.cutter.loads = resize(w.cutter.loads, len(w.classOf))
	loads := w.cutter.loads
	clear(loads)
	for _, v := range members {
		load := &loads[w.classOf[f.labels[v]]]
		load.conflicts += countCommon(alive, f.Row(v)) - 2*load.size
		load.size++
	}
	slices.SortStableFunc(members, func(u, v int32) int {
		a, b := w.classOf[f.labels[u]], w.classOf[f.labels[v]]
		x, y := loads[a], loads[b]
		return cmp.Or(x.conflicts*y.size*y.size-y.conflicts*x.size*x.size, int(a-b))
	})
	w.spend(100 * len(members))
}
