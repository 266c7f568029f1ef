package elsplus

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/frontier"
)

// colouring bounds a clique's weight. It keeps its memory between graphs.
type colouring struct {
	left       []int64
	uncoloured bitmat.Set
	allowed    bitmat.Set
	class      []int32
	// goesOn, if set, is asked every millisecond or so. Its refusal leaves the bound unproved.
	goesOn func() bool
}

// within reports whether a greedy colouring shows that no clique outweighs limit.
// A clique holds at most one vertex of a class of mutual conflicts, so each class
// adds its least remaining weight to the bound and takes that from its vertices.
func (c *colouring) within(conflicts bitmat.Matrix, weights []int64, limit int64) bool {
	c.left = append(c.left[:0], weights...)
	c.uncoloured = frontier.Zeroed(c.uncoloured, conflicts.Stride)
	for v := range int32(conflicts.N) {
		c.uncoloured.Add(v)
	}
	for remaining, work := conflicts.N, 0; remaining > 0 && limit >= 0; {
		c.takeClass(conflicts)
		if work += (1 + len(c.class)) * conflicts.Stride; work > 1<<20 && c.goesOn != nil {
			if work = 0; !c.goesOn() {
				return false
			}
		}
		least := c.left[c.class[0]]
		for _, v := range c.class {
			least = min(least, c.left[v])
		}
		limit -= least
		for _, v := range c.class {
			if c.left[v] -= least; c.left[v] == 0 {
				c.uncoloured.Remove(v)
				remaining--
			}
		}
	}
	return limit >= 0
}

func (c *colouring) takeClass(conflicts bitmat.Matrix) {
	c.allowed = append(c.allowed[:0], c.uncoloured...)
	c.class = c.class[:0]
	for i := range c.allowed {
		for c.allowed[i] != 0 {
			v := int32(i<<6 + bits.TrailingZeros64(c.allowed[i]))
			c.class = append(c.class, v)
			c.allowed[i:].Intersect(conflicts.Row(v)[i:])
		}
	}
}
