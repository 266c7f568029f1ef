package els

import (
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/search"
)

// builder is phase 1's state: the measures of the subgraph that the cover has yet to cover.
type builder struct {
	remaining bitmat.Set // outside the cover
	live      []int32    // the remaining vertices that still have an edge, in increasing order
	measures  []vertex
	common    []int32 // remaining neighbours shared with the vertex just picked
	mask      bitmat.Set
}

func newBuilder(p *problem) builder {
	return builder{
		remaining: p.newSet(), mask: p.newSet(),
		live: make([]int32, p.n), measures: make([]vertex, p.n), common: make([]int32, p.n),
	}
}

// opening is phase 1 up to its first tie, which is the same in every trial.
// With varied weights that is often all of it.
type opening struct {
	remaining     bitmat.Set
	live, winners []int32
	measures      []vertex
	picks, work   int
}

// buildCover is phase 1 (lines 3–8): while an edge is left, the largest ratio joins the cover.
func (s *state) buildCover() (finished bool) {
	b, t := &s.builder, s.trial
	if !s.startCover() {
		return false
	}
	for spent := 0; ; {
		if s.repeats && s.opening == nil && len(s.ranking.winners) != 1 {
			s.opening = &opening{
				slices.Clone(b.remaining), slices.Clone(b.live), slices.Clone(s.ranking.winners), slices.Clone(b.measures), int(t.Choices), spent,
			}
		}
		if len(b.live) == 0 {
			return true
		}
		v := s.ranking.draw(&t.Random)
		b.remaining.Remove(v)
		work := s.countCommon(v)
		if spent += work; !t.Spend(work) {
			return false
		}
		t.Iterations++
		t.Choices++
		if len(s.ranking.winners) > 1 {
			t.Ties++
		}
		s.record(search.Pick, v, nil, s.ranking.winners)
		degree := b.measures[v].degree
		b.measures[v].degree = 0
		s.remeasure(v, degree)
	}
}

// startCover skips an opening that this thread has seen. The trial still pays
// for it, so that its steps do not depend on which thread runs it.
func (s *state) startCover() (allowed bool) {
	b := &s.builder
	if o := s.opening; o != nil {
		copy(b.remaining, o.remaining)
		copy(b.measures, o.measures)
		b.live, s.ranking.winners = append(b.live[:0], o.live...), append(s.ranking.winners[:0], o.winners...)
		s.trial.Iterations, s.trial.Choices = int64(o.picks), int64(o.picks)
		return s.trial.Spend(o.work)
	}
	copy(b.remaining, s.everyone)
	copy(b.measures, s.vertices)
	clear(b.common)
	b.live = s.everyone.AppendTo(b.live[:0])
	s.remeasure(s.nobody(), 0)
	return true
}

// remeasure deletes the edges of the picked vertex, and ranks the vertices for the next pick.
// A support loses 1 for each common neighbour, and a neighbour's also loses the picked vertex's term.
func (s *state) remeasure(picked int32, pickedDegree int64) {
	b, row := &s.builder, s.rows.Row(picked)
	live, measures, common, kept := b.live, b.measures, b.common, 0
	s.ranking.start(largest)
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
		if numerator := s.numerator(m.degree, m.support); !s.ranking.clearlyBelow(numerator, m.divisor) {
			s.ranking.enter(v, numerator, m.divisor)
		}
	}
	b.live = live[:kept]
}

func (p *problem) numerator(degree, support int64) int64 {
	if p.byDegree {
		return degree
	}
	return degree * support
}

// countCommon fills common for the live vertices, and returns the work of the whole pick.
func (s *state) countCommon(picked int32) (work int) {
	work = 40 + 7*len(s.builder.live)
	switch {
	case s.byDegree:
		return work
	case s.sparse:
		return work + s.countCommonByLists(picked)
	}
	b, words, matrix := &s.builder, s.words, s.rows.Bits
	mask, common := b.mask, b.common
	copy(mask, b.remaining)
	mask.Intersect(s.rows.Row(picked))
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
func (s *state) countCommonByLists(picked int32) (work int) {
	b := &s.builder
	common := b.common
	clear(common)
	var listed int32
	for _, u := range s.Graph.Neighbors(picked) {
		if b.remaining.Has(u) {
			listed++
			neighbors := s.Graph.Neighbors(u)
			for _, v := range neighbors {
				common[v]++
			}
			work += len(neighbors)
		}
	}
	if !s.Complement {
		row := s.rows.Row(picked)
		for _, v := range b.live {
			adjacent := int32(row[v>>6] >> (v & 63) & 1)
			common[v] += int32(b.measures[v].degree) - listed + 1 - 2*adjacent
		}
	}
	return work + len(b.live)
}
