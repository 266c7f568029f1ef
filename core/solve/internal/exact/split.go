package exact

import (
	"cmp"
	"math/bits"
	"slices"
	"sync/atomic"

	"cliquelab/core/solve/internal/bitmat"
)

// splitTicks bounds the work of splitting tasks again, which all shares repeat and threads wait for.
const splitTicks = 60_000 * ticksPerStep

// splitter makes a plan's tasks. It prunes with the opening weight, never with the lower bound.
type splitter struct {
	*worker
	top     *frame
	opening int64
	// tasks are pointers, which share the code that sorts them with every other kind.
	tasks []*task
}

// planMatrix splits a frame into tasks: at the root for one thread, and the hardest of them again for several.
func (w *worker) planMatrix(whole *frame, opening int64) *plan {
	s := splitter{worker: w, top: &frame{}, opening: opening}
	if w.cut(s.top, whole, bitmat.FullSet(whole.N), reorder); w.halted {
		return nil
	}
	all := bitmat.FullSet(s.top.N)
	bound := w.ceiling(s.top, all)
	if !w.halted {
		bound = w.followPartition(s.top, opening, bound)
		all = bitmat.FullSet(s.top.N)
	}
	if w.halted {
		return nil
	}
	w.limit(bound)
	// While the tasks are made, labels lead back to the top frame instead of the graph.
	root := *s.top
	root.labels = all.AppendTo(nil)
	if byVertex := w.classOf; byVertex != nil {
		defer func() { w.classOf = byVertex }()
		w.classOf = make([]int32, len(byVertex))
		for i, v := range s.top.labels {
			w.classOf[i] = byVertex[v]
		}
	}
	s.split(task{}, &root, all)
	if count := w.options.Share.Count; count > 1 {
		s.refine(&root, count*w.tasksPerPart)
	} else if w.options.Threads > 1 {
		s.refine(&root, w.options.Threads*w.tasksPerPart)
	}
	if w.halted {
		return nil
	}
	s.sort()
	p := &plan{top: s.top, tasks: make([]task, len(s.tasks)), bounds: make([]atomic.Int64, len(s.tasks))}
	p.suitsHeavyFirst = s.top.uniform == 0 && 4*bitmat.Set(s.top.Bits).Count() > s.top.N*s.top.N
	for i := range p.tasks {
		if p.tasks[i] = *s.tasks[i]; w.owns(i) {
			p.bounds[i].Store(bound)
		}
	}
	return p
}

func (s *splitter) sort() {
	slices.SortStableFunc(s.tasks, func(a, b *task) int { return cmp.Compare(b.difficulty, a.difficulty) })
	s.untilPoll -= int64(64 * len(s.tasks))
}

// refine splits the hardest tasks, a sixteenth of them at a time, until there are enough.
func (s *splitter) refine(root *frame, enough int) {
	until := s.work() + splitTicks
	for s.sort(); len(s.tasks) > 0 && len(s.tasks) < enough; s.sort() {
		for range 1 + len(s.tasks)/16 {
			hardest := s.tasks[0]
			if hardest.difficulty == 0 || s.work() >= until || s.halted {
				return
			}
			s.tasks = s.tasks[1:]
			f, candidates := s.enter(root, hardest.candidates, reorder)
			if !s.halted {
				s.split(*hardest, f, candidates)
			}
			s.leave(candidates)
		}
	}
}

// split adds the children of a task whose candidates have the frame f.
func (s *splitter) split(parent task, f *frame, candidates bitmat.Set) {
	gap := s.opening - parent.weight
	if gap < 0 {
		// The path alone beats the opening clique, so it stays a task of its own.
		s.tasks, gap = append(s.tasks, &task{path: parent.path, weight: parent.weight, candidates: bitmat.NewSet(s.top.N)}), 0
	}
	s.bound(f, candidates, gap)
	s.rank(f, candidates, s.branches, gap)
	for _, b := range slices.Backward(s.branches) {
		candidates.Remove(b.vertex)
		child := &task{
			path:       append(slices.Clip(parent.path), s.top.labels[f.labels[b.vertex]]),
			weight:     parent.weight + f.weights[b.vertex],
			candidates: bitmat.NewSet(s.top.N),
		}
		var reach int64
		for i, conflicts := range f.Row(b.vertex) {
			for word := candidates[i] &^ conflicts; word != 0; word &= word - 1 {
				u := i<<6 + bits.TrailingZeros64(word)
				child.candidates.Add(f.labels[u])
				reach += f.weights[u]
			}
		}
		if lack := s.opening - child.weight; reach > lack {
			child.difficulty = float64(reach) / float64(max(lack, 1))
			s.tasks = append(s.tasks, child)
		}
		if !s.spend(128 + f.N) {
			break
		}
	}
	s.branches = s.branches[:0]
}
