package babel

import (
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/greedy"
	"cliquelab/core/solve/internal/trials"
)

// colouring gives each vertex as many colours as it weighs, none shared with a neighbour.
// It generalises DSATUR: the next vertex is the one whose neighbours hold the most colours,
// or the heaviest of those, and it takes the lowest colours that it may.
type colouring struct {
	*greedy.Graph
	saturation []int64 // colours held by a vertex's neighbours
	uncoloured bitmat.Set
	waiting    []int32 // uncoloured, as a list
	spans      []span
	forbidden  []uint64 // the spans' sets, end to end
	// clique is the first vertices coloured, for as long as each is adjacent to all before it.
	clique       []int32
	cliqueWeight int64
}

// span is a run of colours that the same vertices hold, so that large weights cost nothing extra.
type span struct {
	colours int64
	at      int // in forbidden: the set of vertices with a neighbour that holds these colours
}

func newColouring(g *greedy.Graph) colouring {
	return colouring{Graph: g, saturation: make([]int64, g.N), uncoloured: bitmat.NewSet(g.N)}
}

// run colours the candidates, all of positive weight, and appends a branch for each in the order of colouring.
func (c *colouring) run(t *trials.Trial, candidates bitmat.Set, branches []branch) (_ []branch, finished bool) {
	copy(c.uncoloured, candidates)
	c.waiting = candidates.AppendTo(c.waiting[:0])
	for _, v := range c.waiting {
		c.saturation[v] = 0
	}
	c.spans, c.forbidden, c.clique, c.cliqueWeight = c.spans[:0], c.forbidden[:0], c.clique[:0], 0
	for work := 50 + 2*c.Stride; t.Spend(work); {
		if len(c.waiting) == 0 {
			return branches, true
		}
		v := c.takeMostSaturated()
		if len(c.clique) == len(branches) && c.saturation[v] == c.cliqueWeight {
			c.clique, c.cliqueWeight = append(c.clique, v), c.cliqueWeight+c.Weights[v]
		}
		branches = append(branches, branch{v, c.saturation[v] + c.Weights[v]})
		work = 40 + 3*len(c.waiting) + 3*len(c.spans) + c.colour(v)
	}
	return branches, false
}

func (c *colouring) takeMostSaturated() int32 {
	best, saturation, weight := 0, int64(-1), int64(0)
	for i, v := range c.waiting {
		if c.saturation[v] > saturation || c.saturation[v] == saturation && c.Weights[v] > weight {
			best, saturation, weight = i, c.saturation[v], c.Weights[v]
		}
	}
	v := c.waiting[best]
	c.waiting = slices.Delete(c.waiting, best, best+1)
	c.uncoloured.Remove(v)
	return v
}

func (c *colouring) colour(v int32) (work int) {
	row := c.Row(v)
	for i, needed := 0, c.Weights[v]; needed > 0; i++ {
		if i == len(c.spans) {
			c.spans = append(c.spans, span{needed, len(c.forbidden)})
			c.forbidden = append(c.forbidden, make([]uint64, c.Stride)...)
		}
		if c.forbiddenFrom(i).Has(v) {
			continue
		}
		if spare := c.spans[i].colours - needed; spare > 0 {
			c.spans[i].colours = needed
			c.spans = slices.Insert(c.spans, i+1, span{spare, len(c.forbidden)})
			c.forbidden = append(c.forbidden, c.forbiddenFrom(i)...)
		}
		colours, forbidden := c.spans[i].colours, c.forbiddenFrom(i)
		needed -= colours
		for k, word := range row {
			word &= c.uncoloured[k] &^ forbidden[k]
			forbidden[k] |= word
			work += 6 + 3*bits.OnesCount64(word)
			for ; word != 0; word &= word - 1 {
				c.saturation[k<<6+bits.TrailingZeros64(word)] += colours
			}
		}
	}
	return work
}

func (c *colouring) forbiddenFrom(i int) bitmat.Set { return c.forbidden[c.spans[i].at:][:c.Stride] }
