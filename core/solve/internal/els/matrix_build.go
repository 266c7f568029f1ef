package els

import (
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// matrixBuilder is phase 1 on a matrix: the measures of the subgraph that the cover has yet to cover.
type matrixBuilder struct {
	*state
	live     []int32 // the remaining vertices that still have an edge, in increasing order
	measures []vertex
	common   []int32 // remaining neighbours shared with the vertex just picked
	mask     bitmat.Set
	opening  *opening
}

func newMatrixBuilder(s *state) *matrixBuilder {
	return &matrixBuilder{state: s, mask: s.newSet(), live: make([]int32, s.n), measures: make([]vertex, s.n), common: make([]int32, s.n)}
}

// opening is phase 1 up to its first tie, which is the same in every trial.
// With varied weights that is often all of it.
type opening struct {
	remaining     bitmat.Set
	live, winners []int32
	measures      []vertex
	picks, work   int
}

func (b *matrixBuilder) build() bool {
	t := b.trial
	if !b.startCover() {
		return false
	}
	for spent := 0; ; {
		if b.repeats && b.opening == nil && len(b.ranking.winners) != 1 {
			b.opening = &opening{
				slices.Clone(b.remaining), slices.Clone(b.live), slices.Clone(b.ranking.winners), slices.Clone(b.measures), int(t.Choices), spent,
			}
		}
		if len(b.live) == 0 {
			return true
		}
		v := b.ranking.draw(&t.Random)
		b.remaining.Remove(v)
		work := b.countCommon(v)
		if spent += work; !t.Spend(work) {
			return false
		}
		b.picked(v, len(b.ranking.winners))
		degree := b.measures[v].degree
		b.measures[v].degree = 0
		b.remeasure(v, degree)
	}
}

// startCover skips an opening that this thread has seen. The trial still pays
// for it, so that its steps do not depend on which thread runs it.
func (b *matrixBuilder) startCover() (allowed bool) {
	if o := b.opening; o != nil {
		copy(b.remaining, o.remaining)
		copy(b.measures, o.measures)
		b.live, b.ranking.winners = append(b.live[:0], o.live...), append(b.ranking.winners[:0], o.winners...)
		b.trial.Iterations, b.trial.Choices = int64(o.picks), int64(o.picks)
		return b.trial.Spend(o.work)
	}
	copy(b.measures, b.vertices)
	clear(b.common)
	b.live = b.everyone.AppendTo(b.live[:0])
	b.remeasure(b.nobody(), 0)
	return true
}

// remeasure deletes the edges of the picked vertex, and ranks the vertices for the next pick.
// A support loses 1 for each common neighbour, and a neighbour's also loses the picked vertex's term.
func (b *matrixBuilder) remeasure(picked int32, pickedDegree int64) {
	row := b.rows.Row(picked)
	live, measures, common, kept := b.live, b.measures, b.common, 0
	b.ranking.start(largest)
	for _, v := range live {
		m := &measures[v]
		adjacent := int64(row[v>>6] >> (v & 63) & 1)
		m.degree -= adjacent
		m.support -= int64(common[v]) + adjacent*(pickedDegree+1)
		if m.degree == 0 {
			continue
		}
		live[kept] = v
		kept++
		if numerator := b.numerator(m.degree, m.support); !b.ranking.clearlyBelow(numerator, m.divisor) {
			b.ranking.enter(v, numerator, m.divisor)
		}
	}
	b.live = live[:kept]
}

// countCommon fills common for the live vertices, and returns the work of the whole pick.
func (b *matrixBuilder) countCommon(picked int32) (work int) {
	work = 40 + 7*len(b.live)
	switch {
	case b.byDegree:
		return work
	case b.sparse:
		return work + b.countCommonByLists(picked)
	}
	words, matrix := b.words, b.rows.Bits
	mask, common := b.mask, b.common
	copy(mask, b.remaining)
	mask.Intersect(b.rows.Row(picked))
	for _, v := range b.live {
		row := matrix[int(v)*words:][:words]
		count := countCommon((*block)(row), (*block)(mask))
		for i := blockWords; i < words; i += blockWords {
			count += countCommon((*block)(row[i:]), (*block)(mask[i:]))
		}
		common[v] = int32(count)
	}
	return work + len(b.live)*words
}

// countCommonByLists counts in the input graph, and turns that into H's count where H is its complement.
func (b *matrixBuilder) countCommonByLists(picked int32) (work int) {
	common := b.common
	clear(common)
	var listed int32
	for _, u := range b.Graph.Neighbors(picked) {
		if b.remaining.Has(u) {
			listed++
			neighbors := b.Graph.Neighbors(u)
			for _, v := range neighbors {
				common[v]++
			}
			work += len(neighbors)
		}
	}
	if !b.Complement {
		row := b.rows.Row(picked)
		for _, v := range b.live {
			adjacent := int32(row[v>>6] >> (v & 63) & 1)
			common[v] += int32(b.measures[v].degree) - listed + 1 - 2*adjacent
		}
	}
	return work + len(b.live)
}
