package exact

import (
	"math"
	"sync/atomic"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/sparse"
)

// plan is a list of tasks that between them hold a best clique, if any beats the opening one.
//
// Shares never talk about tasks, so each has to arrive at the same list. Nothing
// that differs between them may reach it: not the known weight, the seed, the threads or the time.
type plan struct {
	// The tasks are subproblems of the top frame, or else the earlier neighbours of some roots in a core.
	top   *frame
	tasks []task
	core  *sparse.Core
	roots []int32
	// suitsHeavyFirst is whether that bound has a chance: the weights differ, and the graph is not very dense.
	suitsHeavyFirst bool
	// bounds has, for each task, a weight that none of its cliques exceeds; for those of other shares, zero.
	bounds []atomic.Int64
	next   atomic.Int64
}

// task is the cliques that contain path, and otherwise only candidates.
type task struct {
	path       []int32 // the graph's vertices
	weight     int64
	candidates bitmat.Set
	// difficulty is the candidates' weight over the gap: a guess at the order of the tasks' costs.
	difficulty float64
}

// bound returns a weight that no clique of this share's tasks exceeds.
func (p *plan) bound() (bound int64) {
	for i := range p.bounds {
		bound = max(bound, p.bounds[i].Load())
	}
	return bound
}

// lower records that no clique of task i exceeds the bound.
func (p *plan) lower(i int, bound int64) {
	for old := p.bounds[i].Load(); bound < old && !p.bounds[i].CompareAndSwap(old, bound); {
		old = p.bounds[i].Load()
	}
}

// owns deals tasks to the shares back and forth, since their costs fall along the list.
func (r *run) owns(task int) bool {
	count := max(r.options.Share.Count, 1)
	seat := task % (2 * count)
	return min(seat, 2*count-1-seat) == r.options.Share.Index
}

// prepare finds an opening clique and makes the plan. It returns nil if the search ends first.
func (w *worker) prepare() *plan {
	g := w.input.Graph
	if w.input.Complement || w.fitsMatrix(g.N(), g.M()) {
		opening := w.open(g.N() > w.tinyGraph)
		if !w.poll() {
			return nil
		}
		whole := wholeFrame(w.input)
		w.spend(2*g.M() + len(whole.Bits))
		return w.planMatrix(whole, opening)
	}
	opening := w.open(false)
	core := sparse.Peel(g, opening, func(visits int) bool { return w.spend(ticksPerVisit * visits) })
	switch {
	case core == nil:
		return nil
	case w.fitsMatrix(core.N(), core.M()):
		return w.planMatrix(w.fromLists(core, bitmat.FullSet(core.N()).AppendTo(nil)), opening)
	}
	return w.planNeighborhoods(core, opening)
}

func (w *worker) planNeighborhoods(core *sparse.Core, opening int64) *plan {
	p := &plan{core: core, suitsHeavyFirst: !w.equalWeights}
	for i := range int32(core.N()) {
		if core.Bound(i) > opening {
			p.roots = append(p.roots, i)
		}
	}
	p.bounds = make([]atomic.Int64, len(p.roots))
	for i, root := range p.roots {
		if w.owns(i) {
			p.bounds[i].Store(core.Bound(root))
		}
	}
	w.spend(ticksPerVisit * core.N())
	return p
}

func wholeFrame(input search.Input) *frame {
	g := input.Graph
	return &frame{Matrix: bitmat.New(g, !input.Complement), weights: g.Weights(), labels: g.Others(nil)}
}

// ticksPerVisit is the cost of following an edge of a large graph.
const ticksPerVisit = 6

// fitsMatrix reports whether a graph's matrix is small, or about as small as its lists.
func (t *tuning) fitsMatrix(n, m int) bool {
	return n <= t.smallGraph || n <= t.matrixVertices && n*n <= t.pairsPerEdge*m
}

func (w *worker) cutterOf(core *sparse.Core) *sparse.Cutter {
	if w.lists == nil {
		w.lists = core.NewCutter()
	}
	return w.lists
}

// fromLists returns the subgraph on some positions of a core, until the next call.
func (w *worker) fromLists(core *sparse.Core, positions []int32) *frame {
	f, visits := &w.source, 0
	f.Matrix, visits = w.cutterOf(core).Matrix(positions)
	f.weights, f.labels = resize(f.weights, f.N), resize(f.labels, f.N)
	f.orderedFor = math.MaxInt32
	w.everyone = resize(w.everyone, f.Stride)
	fill(w.everyone, f.N)
	for v, i := range positions {
		f.weights[v], f.labels[v] = core.Weights[i], core.Vertices[i]
		row := f.Row(int32(v))
		subtract(row, w.everyone, row)
		row.Remove(int32(v))
	}
	w.spend(2*visits + 32*f.N + len(f.Bits))
	return f
}
