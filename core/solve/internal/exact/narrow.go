package exact

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// narrow is the scratch space of the bounds on frames of up to 256 vertices,
// where nearly all of a search's time goes. The methods are those of wide.go and
// heavy.go, with every set in registers. The loops are shaped by what the compiler
// makes of them: few live values, and indexes that need no bounds check.
type narrow struct {
	// classes are colour classes; when weights are split, they are the stack of open sets.
	classes  quads
	residual [256]int64
	// vertices are the stack's members.
	vertices [256]uint8
	// A propagation's step i forced the last open vertex of the class reasons[i], which closed the vertices closed[i].
	reasons [256]uint8
	closed  quads
	// legacies are for the nodes on the path, by their depth.
	legacies [8]legacy
}

// narrowKernels has the copy of each routine for rows of one to four words.
var narrowKernels = [...]struct {
	uniformBound, splitBound func(*worker, *frame, bitmat.Set, int64)
	weighHeads               func(*worker, *frame, bitmat.Set) int64
}{
	{uniformBound[[1]uint64], splitBound[[1]uint64], weighHeads[[1]uint64]},
	{uniformBound[[2]uint64], splitBound[[2]uint64], weighHeads[[2]uint64]},
	{uniformBound[[3]uint64], splitBound[[3]uint64], weighHeads[[3]uint64]},
	{uniformBound[[4]uint64], splitBound[[4]uint64], weighHeads[[4]uint64]},
}

func weighHeads[W width](w *worker, f *frame, candidates bitmat.Set) (total int64) {
	var zero W
	n, words := w.narrow, len(zero)
	_, classes := colorClasses[W](n, f.columns, quadOf(candidates, words), 256)
	for c := range classes {
		total += f.weights[n.classes.get(uint8(c)).lowest(words)]
	}
	w.spend(16 + classes*(14+5*words))
	return total
}

// colorClasses fills at most limit classes greedily, and returns the vertices left over.
func colorClasses[W width](n *narrow, conflicts *quads, left quad, limit int) (rest quad, classes int) {
	var zero W
	words := len(zero)
	_, _ = conflicts[0], n.vertices[0]
	for ; classes < limit && left.fold(words) != 0; classes++ {
		n.classes.put(uint8(classes), left, words)
		open := left
		for open.a != 0 {
			bit := uint8(bits.TrailingZeros64(open.a))
			open, left.a = open.and(conflicts.get(bit)), left.a&^(open.a&-open.a)
		}
		for words > 1 && open.b != 0 {
			bit := uint8(bits.TrailingZeros64(open.b))
			open, left.b = open.and(conflicts.get(64+bit)), left.b&^(open.b&-open.b)
		}
		for words > 2 && open.c != 0 {
			bit := uint8(bits.TrailingZeros64(open.c))
			open, left.c = open.and(conflicts.get(128+bit)), left.c&^(open.c&-open.c)
		}
		for words > 3 && open.d != 0 {
			bit := uint8(bits.TrailingZeros64(open.d))
			open, left.d = open.and(conflicts.get(192+bit)), left.d&^(open.d&-open.d)
		}
		n.classes.put(uint8(classes), n.classes.get(uint8(classes)).minus(left), words)
	}
	return left.trim(words), classes
}

// splitBound leaves propagation out: on classes as thin as split weights make them, it costs what it saves.
func splitBound[W width](w *worker, f *frame, candidates bitmat.Set, gap int64) {
	var zero W
	n, words := w.narrow, len(zero)
	copy(n.residual[:], f.weights)
	left := quadOf(candidates, words)
	if gap > 0 {
		left = splitWeights[W](n, f.columns, left, gap)
	}
	for left.fold(words) != 0 {
		v := left.lowest(words)
		left = left.minus(singles.get(v))
		w.branches = append(w.branches, branch{int32(v), n.residual[v]})
	}
	w.spend(32 + candidates.Count()*(10+6*words))
}

// splitWeights makes the classes of wide.color without keeping them, and returns
// the vertices that have weight left. A member takes the whole span that the
// members before it leave. One that runs out sooner goes on the stack, so that
// the rest of the span is filled again without it.
func splitWeights[W width](n *narrow, conflicts *quads, left quad, span int64) quad {
	var zero W
	words, top := len(zero), int64(0)
	_, _ = conflicts[0], n.vertices[0]
	for open := left; ; open = n.classes.get(uint8(top)).and(left) {
		for open.fold(words) != 0 {
			n.classes.put(uint8(top), open, words)
			v := open.lowest(words)
			open = open.and(conflicts.get(v))
			n.vertices[uint8(top)] = v
			over := n.residual[v] - span
			n.residual[v] = over
			runsOut := (over - 1) >> 63
			span += over & runsOut
			top -= runsOut
		}
		for span = 0; span == 0; {
			if top == 0 {
				return left.trim(words)
			}
			top--
			v := n.vertices[uint8(top)]
			left, span = left.minus(singles.get(v)), -n.residual[v]
		}
	}
}
