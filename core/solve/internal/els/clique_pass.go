package els

import (
	"cmp"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// cliqueLists is phase 2 where H is the complement of a sparse input G. The free vertices are a
// clique of G, and a vertex can move only if it is adjacent in G to all of them but one. Beside
// a single free vertex that is nearly everyone, and those are tried in a fixed order, up to a bound.
type cliqueLists struct {
	*state
	// adjacent counts a vertex's free neighbours in G, and adjacentXor is their exclusive or.
	adjacent, adjacentXor []int32
	free, entered         []int32
	isFree, hasEntered    bitmat.Set
	freeXor               int32
	// freeDegrees adds up the free vertices' degrees in H.
	freeWeight, freeDegrees int64
	// untried is the fixed order, without a start that has entered in this pass.
	untried []leastRatio
	work    int
}

// leastRatio is a vertex, and a bound on its ratio when it swaps with a single free vertex.
type leastRatio struct {
	vertex int32
	ratio  float64
	// heaviest is the greatest weight from here to the end of the order.
	heaviest int64
}

func (p *problem) sortByLeastRatio() []leastRatio {
	order, others := make([]leastRatio, p.n), int64(p.n)-1
	for v, x := range p.vertices {
		order[v].vertex = int32(v)
		// The support loses the free vertex's term, and at most 1 for each other neighbour.
		if numerator := p.numerator(max(0, x.degree-1), max(0, x.support-others-x.degree)); numerator > 0 {
			order[v].ratio = float64(numerator) / float64(x.divisor)
		}
	}
	slices.SortFunc(order, func(a, b leastRatio) int { return cmp.Or(cmp.Compare(a.ratio, b.ratio), int(a.vertex-b.vertex)) })
	var heaviest int64
	for i, entry := range slices.Backward(order) {
		heaviest = max(heaviest, p.weights[entry.vertex])
		order[i].heaviest = heaviest
	}
	return order
}

func newCliqueLists(s *state) *cliqueLists {
	return &cliqueLists{state: s, adjacent: make([]int32, s.n), adjacentXor: make([]int32, s.n), isFree: s.newSet(), hasEntered: s.newSet()}
}

func (c *cliqueLists) reset(free bitmat.Set) {
	for len(c.free) > 0 {
		c.enter(c.free[0])
	}
	c.startPass()
	for _, v := range free.AppendTo(nil) {
		c.leave(v)
	}
	c.work = 0 // it depends on the thread's last trial
}

func (c *cliqueLists) startPass() {
	for _, v := range c.entered {
		c.hasEntered.Remove(v)
	}
	c.entered, c.untried = c.entered[:0], c.byLeastRatio()
}

func (c *cliqueLists) leave(v int32) {
	c.free = append(c.free, v)
	c.isFree.Add(v)
	c.count(v, 1)
}

func (c *cliqueLists) enter(v int32) {
	i := slices.Index(c.free, v)
	c.free, c.entered = slices.Delete(c.free, i, i+1), append(c.entered, v)
	c.isFree.Remove(v)
	c.hasEntered.Add(v)
	c.count(v, -1)
}

func (c *cliqueLists) count(v, change int32) {
	c.freeXor ^= v
	c.freeWeight += int64(change) * c.weights[v]
	c.freeDegrees += int64(change) * c.vertices[v].degree
	neighbors := c.Graph.Neighbors(v)
	for _, u := range neighbors {
		c.adjacent[u] += change
		c.adjacentXor[u] ^= v
	}
	c.work += 20 + 2*len(neighbors)
}

func (c *cliqueLists) force(v int32, list []int32) []int32 {
	c.startPass()
	list = slices.DeleteFunc(append(list, c.free...), func(u int32) bool { return c.Graph.HasEdge(v, u) })
	for _, u := range list {
		c.enter(u)
	}
	c.leave(v)
	return list
}

// partner returns the one free vertex that v is not adjacent to in G, or nobody if there is none.
func (c *cliqueLists) partner(v int32) int32 {
	if int(c.adjacent[v]) == len(c.free) {
		return c.nobody()
	}
	return c.freeXor ^ c.adjacentXor[v]
}

func (c *cliqueLists) runPass() bool {
	for {
		c.rankMovable()
		work := c.work
		if c.work = 0; !c.trial.Spend(work) {
			return false
		}
		if len(c.ranking.winners) == 0 {
			return true
		}
		v := c.ranking.draw(&c.trial.Random)
		partner := c.partner(v)
		if partner != c.nobody() {
			c.enter(partner)
		}
		c.leave(v)
		c.moved(v, partner)
	}
}

func (c *cliqueLists) rankMovable() {
	c.ranking.start(smallest)
	first, enough := c.free[0], int32(len(c.free)-1)
	for _, v := range c.Graph.Neighbors(first) {
		if c.adjacent[v] >= enough && !c.isFree.Has(v) {
			c.measure(v)
		}
	}
	c.work += 40 + 2*len(c.Graph.Neighbors(first))
	// What else can move has the first for its partner.
	if len(c.free) > 1 {
		for _, v := range c.Graph.Neighbors(c.free[1]) {
			if c.adjacent[v] == enough && v != first && c.partner(v) == first {
				c.measure(v)
			}
		}
		c.work += 2 * len(c.Graph.Neighbors(c.free[1]))
		return
	}
	for len(c.untried) > 0 && c.hasEntered.Has(c.untried[0].vertex) {
		c.untried = c.untried[1:]
	}
	for _, next := range c.untried {
		if next.ratio > c.ranking.cutoff || next.heaviest < c.weights[first] {
			break
		}
		if c.work += 4; c.adjacent[next.vertex] == 0 && next.vertex != first {
			c.measure(next.vertex)
		}
	}
}

// measure ranks a cover vertex with at most one free neighbour in H, if it can move.
// It follows matrixCover.rankMovable, and sums over H's neighbours as everyone but G's.
func (c *cliqueLists) measure(v int32) {
	whole, partner := &c.vertices[v], c.partner(v)
	degree, support := whole.degree, whole.support-c.freeDegrees
	if partner != c.nobody() {
		if c.hasEntered.Has(v) || c.weights[partner] > c.weights[v] {
			return
		}
		degree, support = degree-1, support-c.vertices[partner].degree
	}
	if c.work += 12; c.ranking.clearlyAbove(c.numerator(degree, support), whole.divisor) {
		return
	}
	neighbors := c.Graph.Neighbors(v)
	support += int64(len(neighbors))*int64(len(c.free)) - int64(c.adjacent[v])
	for _, u := range neighbors {
		support -= int64(c.adjacent[u])
	}
	c.work += 12 + len(neighbors)
	c.ranking.enter(v, c.numerator(degree, support), whole.divisor)
}

func (c *cliqueLists) covers(v int32) bool             { return !c.isFree.Has(v) }
func (c *cliqueLists) weightOfFree() int64             { return c.freeWeight }
func (c *cliqueLists) appendFree(list []int32) []int32 { return append(list, c.free...) }
