package els

import (
	"math/bits"

	"cliquelab/core/solve/internal/search"
)

// runPass is phase 2 (lines 9–21): of the vertices that can move, the smallest ratio does, until none can.
func (s *state) runPass() (finished bool) {
	c := &s.cover
	for {
		var work int
		if s.table != nil {
			work = s.rankByTable()
		} else {
			work = s.rankMovable()
		}
		if !s.trial.Spend(work) {
			return false
		}
		if len(s.ranking.winners) == 0 {
			return true
		}
		v, partner := s.ranking.draw(&s.trial.Random), s.nobody()
		if c.some.Has(v) {
			partner = c.partner(v)
		}
		c.exchange(v, partner)
		s.trial.Iterations++
		switch {
		case s.trace == nil:
		case partner == s.nobody():
			s.record(search.Drop, v, nil, s.ranking.winners)
		default:
			s.record(search.Swap, v, []int32{partner}, s.ranking.winners)
		}
	}
}

// rankMovable ranks the vertices that can move, and returns the work of the whole move.
//
// Measures within the cover follow from those in all of H. A vertex's degree loses its free
// neighbour. Its support loses that neighbour's term, and each edge from a neighbour to a free vertex.
func (s *state) rankMovable() (work int) {
	c, ranking := &s.cover, &s.ranking
	ranking.start(smallest)
	looked, measured := 0, 0
	for i, swappers := range c.some {
		word := movable(c.members[i], swappers, c.several[i], c.entered[i])
		looked += bits.OnesCount64(word)
		for more := word != 0; more; more = word != 0 {
			bit := bits.TrailingZeros64(word) & 63
			word &= word - 1
			v, swaps := int32(i<<6+bit), int64(swappers>>bit&1)
			whole := &s.vertices[v]
			degree, support := whole.degree-swaps, whole.support-swaps
			if least := support - s.maxDegree - degree*c.freeCount; ranking.clearlyAbove(s.numerator(degree, least), whole.divisor) {
				continue
			}
			if swaps == 1 {
				partner := c.rememberedPartner(v)
				if s.weights[partner] > s.weights[v] {
					continue
				}
				support -= s.vertices[partner].degree
			}
			if !s.byDegree {
				support -= c.freeEdgesAround(v)
				measured++
			}
			if numerator := s.numerator(degree, support); !ranking.clearlyAbove(numerator, whole.divisor) {
				ranking.enter(v, numerator, whole.divisor)
			}
		}
	}
	return 100 + 12*s.words + 12*looked + (20+5*s.words)*measured
}

// force starts a pass from a different cover: a random vertex leaves, and its free neighbours enter.
func (s *state) force() {
	c := &s.cover
	v := int32(s.trial.Random.Intn(int(s.n)))
	for !c.members.Has(v) {
		v = int32(s.trial.Random.Intn(int(s.n)))
	}
	copy(c.entered, c.free)
	c.entered.Intersect(s.rows.Row(v))
	s.list = c.entered.AppendTo(s.list[:0])
	for _, u := range s.list {
		c.exchange(s.nobody(), u)
	}
	c.exchange(v, s.nobody())
	s.trial.Iterations++
	s.record(search.Force, v, s.list, nil)
}
