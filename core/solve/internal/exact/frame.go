package exact

import (
	"cmp"
	"math/bits"
	"slices"

	"cliquelab/core/internal/bitsquare"
	"cliquelab/core/solve/internal/bitmat"
)

// frame is a subgraph in a matrix of its own. A row holds a vertex's conflicts.
// The vertices are in colouring order.
type frame struct {
	bitmat.Matrix
	weights []int64
	labels  []int32 // the graph's vertex for each row
	// uniform is the weight of every vertex, or zero if they differ.
	uniform int64
	// orderedFor is the number of vertices that the order was made for.
	orderedFor int
	// heavyFirst frames are sorted by falling weight, for the bound of that name.
	heavyFirst bool
	// A narrow frame repeats its matrix in columns.
	narrow  bool
	columns *quads
	// serial tells a narrow frame from every other of its run, and from those that had its memory before.
	serial int64
	// smallClasses is whether a narrow frame has so few conflicts that choosing the members of a class pays.
	smallClasses bool
}

// cutter is the scratch space of cut.
type cutter struct {
	members []int32
	scores  []int64
	loads   []classLoad
	plain   frame
	alive   bitmat.Set
	picked  bitmat.Set
	slots   []int32
	square  [64]uint64
	// Where the last looks for dominated vertices were all idle, ever more cuts go without.
	idleDrops, untilDropping int
}

// cutKind says how a new frame differs from its parent.
type cutKind int

const (
	noCut        cutKind = iota
	compact              // shorter rows
	reorder              // and a new order, without the vertices that no best clique needs
	sortByWeight         // and the order of the heavy-first bound
)

// enter returns a new frame for some of a parent's vertices, and the set of all
// its own, until leave. Neither means anything if the worker has halted.
func (w *worker) enter(parent *frame, candidates bitmat.Set, how cutKind) (*frame, bitmat.Set) {
	if w.depth == len(w.frames) {
		w.frames = append(w.frames, &frame{})
	}
	f := w.frames[w.depth]
	w.depth++
	w.cut(f, parent, candidates, how)
	all := w.pushSet(f.Stride)
	fill(all, f.N)
	return f, all
}

func (w *worker) leave(all bitmat.Set) {
	w.popSet(all)
	w.depth--
}

// cut makes f the frame of a parent's candidates. It does not look at the lower bound.
func (w *worker) cut(f, parent *frame, candidates bitmat.Set, how cutKind) {
	c := &w.cutter
	c.members = candidates.AppendTo(c.members[:0])
	f.heavyFirst, f.orderedFor = parent.heavyFirst || how == sortByWeight, parent.orderedFor
	switch how {
	case reorder:
		c.alive = append(c.alive[:0], candidates...)
		if bitmat.Words(len(c.members)) < parent.Stride {
			w.gather(&c.plain, parent, c.members)
			parent = &c.plain
			c.alive = c.alive[:parent.Stride]
			fill(c.alive, parent.N)
			c.members = c.alive.AppendTo(c.members[:0])
		}
		if c.untilDropping--; w.visit == nil && c.untilDropping < 0 {
			w.dropDominated(parent, c.members, c.alive)
			if c.idleDrops++; c.alive.Count() < len(c.members) {
				c.idleDrops = 0
			}
			c.untilDropping = min(c.idleDrops/16, 16)
		}
		c.members = c.alive.AppendTo(c.members[:0])
		w.order(parent, c.members, c.alive)
		f.orderedFor = len(c.members)
	case sortByWeight:
		slices.SortFunc(c.members, func(u, v int32) int {
			return cmp.Or(cmp.Compare(parent.weights[v], parent.weights[u]), int(v-u))
		})
		w.untilPoll -= int64(64 * len(c.members))
	}
	w.gather(f, parent, c.members)
	if f.narrow = f.N > 0 && f.Stride <= w.narrowWords; !f.narrow {
		return
	}
	// Under a partition, the plain greedy classes are the ones that were looked for.
	f.smallClasses = f.uniform != 0 && w.classOf == nil && 3*bitmat.Set(f.Bits).Count() < f.N*f.N
	f.serial = w.serials.Add(1)
	if f.columns == nil {
		f.columns = new(quads)
	}
	for i := range f.Stride {
		column := f.columns[i<<8:][:f.N]
		for v := range column {
			column[v] = f.Bits[v*f.Stride+i]
		}
	}
}

// gather copies the subgraph on some of a parent's vertices into f, in their order.
func (w *worker) gather(f, parent *frame, members []int32) {
	f.N, f.Stride = len(members), bitmat.Words(len(members))
	f.Bits, f.weights, f.labels = resize(f.Bits, f.N*f.Stride), resize(f.weights, f.N), resize(f.labels, f.N)
	c := &w.cutter
	c.slots, c.picked = resize(c.slots, parent.N), resize(c.picked, parent.Stride)
	clear(c.picked)
	weights, labels, slots, picked := f.weights[:len(members)], f.labels[:len(members)], c.slots, c.picked
	var some, every int64 = 0, -1 // the bits of some weight, and of every weight
	for i, v := range members {
		weight := parent.weights[v]
		weights[i], labels[i], slots[v] = weight, parent.labels[v], int32(i)
		some, every = some|weight, every&weight
		picked.Add(v)
	}
	if f.uniform = 0; some == every {
		f.uniform = some
	}
	if f.N > 0 && f.N-countCommon(parent.Row(members[0]), c.picked) < 3*parent.Stride/2 {
		w.gatherFewEdges(f, parent, members)
		return
	}
	// The matrix is symmetric, so picking rows, transposing and picking rows again picks the columns too.
	for from, columns := range picked {
		if columns == 0 {
			continue
		}
		for to := range f.Stride {
			moveSquare(&c.square, f.Bits[to:], f.Stride, slots[64*from:], columns, parent.Bits[from:], parent.Stride, members[64*to:min(64*to+64, f.N)])
		}
		if !w.spend(320 * f.Stride) {
			return
		}
	}
}

// moveSquare takes one word of each of up to 64 rows, and puts some of their columns in the rows that slots name.
func moveSquare(square *[64]uint64, to []uint64, toStride int, slots []int32, columns uint64, from []uint64, fromStride int, rows []int32) {
	for i, v := range rows {
		square[i&63] = from[int(v)*fromStride]
	}
	clear(square[len(rows):])
	bitsquare.Transpose(square)
	for ; columns != 0; columns &= columns - 1 {
		bit := bits.TrailingZeros64(columns) & 63
		to[int(slots[bit])*toStride] = square[bit]
	}
}

// gatherFewEdges fills f's matrix one edge at a time.
func (w *worker) gatherFewEdges(f, parent *frame, members []int32) {
	c := &w.cutter
	for i, v := range members {
		row, ticks := f.Row(int32(i)), 8+parent.Stride
		fill(row, f.N)
		for j, conflicts := range parent.Row(v)[:len(c.picked)] {
			for word := c.picked[j] &^ conflicts; word != 0; word &= word - 1 {
				row.Remove(c.slots[j<<6+bits.TrailingZeros64(word)])
				ticks += 4
			}
		}
		if !w.spend(ticks) {
			return
		}
	}
}
