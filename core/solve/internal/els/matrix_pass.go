package els

import "math/bits"

func (c *matrixCover) runPass() bool {
	for c.trial.Spend(c.rankMovable()) {
		if len(c.ranking.winners) == 0 {
			return true
		}
		v, partner := c.ranking.draw(&c.trial.Random), c.nobody()
		if c.some.Has(v) {
			partner = c.partner(v)
		}
		c.exchange(v, partner)
		c.moved(v, partner)
	}
	return false
}

// rankMovable ranks the vertices that can move, and returns the work of the whole move.
//
// Measures within the cover follow from those in all of H. A vertex's degree loses its free
// neighbour. Its support loses that neighbour's term, and each edge from a neighbour to a free vertex.
func (c *matrixCover) rankMovable() (work int) {
	ranking := &c.ranking
	ranking.start(smallest)
	looked, measured := 0, 0
	for i, swappers := range c.some {
		word := movable(c.members[i], swappers, c.several[i], c.entered[i])
		looked += bits.OnesCount64(word)
		for more := word != 0; more; more = word != 0 {
			bit := bits.TrailingZeros64(word) & 63
			word &= word - 1
			v, swaps := int32(i<<6+bit), int64(swappers>>bit&1)
			whole := &c.vertices[v]
			degree, support := whole.degree-swaps, whole.support-swaps
			if least := support - c.maxDegree - degree*c.freeCount; ranking.clearlyAbove(c.numerator(degree, least), whole.divisor) {
				continue
			}
			if swaps == 1 {
				partner := c.rememberedPartner(v)
				if c.weights[partner] > c.weights[v] {
					continue
				}
				support -= c.vertices[partner].degree
			}
			if !c.byDegree {
				support -= c.freeEdgesAround(v)
				measured++
			}
			if numerator := c.numerator(degree, support); !ranking.clearlyAbove(numerator, whole.divisor) {
				ranking.enter(v, numerator, whole.divisor)
			}
		}
	}
	return 100 + 12*c.words + 12*looked + (20+5*c.words)*measured
}

func (c *matrixCover) force(v int32, list []int32) []int32 {
	copy(c.entered, c.free)
	c.entered.Intersect(c.rows.Row(v))
	list = c.entered.AppendTo(list)
	for _, u := range list {
		c.exchange(c.nobody(), u)
	}
	c.exchange(v, c.nobody())
	return list
}
