package els

import (
	"math"

	"cliquelab/core/solve/internal/bitmat"
)

// coverLists is both phases where H is the input, and sparse. A move changes
// the measures within two edges of it, and only those are brought up to date.
type coverLists struct {
	*state
	slots []slot
	order tournament
	// exactKeys is whether different ratios always get different keys.
	exactKeys  bool
	freeWeight int64
	entered    []int32 // in this pass
	// touched are the vertices whose keys may be out of date.
	touched []int32
}

// slot is a vertex's state. Phase 1 measures the remaining graph, and phase 2 the cover.
type slot struct {
	support int64
	degree  int32
	// freeNeighbors counts them, and partner is their exclusive or: the neighbour itself, where there is one.
	freeNeighbors, partner int32
	free, entered          bool
}

// The work of following an edge, and of a pick or a move besides.
const (
	workPerEdge = 8
	workPerMove = 150
)

func newCoverLists(s *state) *coverLists {
	var numerator, divisor int64
	for _, x := range s.vertices {
		numerator, divisor = max(numerator, s.numerator(x.degree, x.support)), max(divisor, x.divisor)
	}
	// Two fractions a/b > c/d differ by a share of at least 1/ad, which a float64 then resolves.
	exact := s.sameDivisors || float64(numerator)*float64(divisor) < 1<<50
	return &coverLists{state: s, slots: make([]slot, s.n), order: newTournament(s.n), exactKeys: exact}
}

func (c *coverLists) numeratorOf(v int32) int64 {
	return c.numerator(int64(c.slots[v].degree), c.slots[v].support)
}

// key rises with v's ratio, and is below 2^63.
func (c *coverLists) key(v int32) uint64 {
	numerator := c.numeratorOf(v)
	if c.sameDivisors || numerator == 0 {
		return uint64(numerator)
	}
	return math.Float64bits(float64(numerator) / float64(c.vertices[v].divisor))
}

// draw returns the winner of the tournament, the number of ties and the work that it took.
func (c *coverLists) draw(sign int) (v int32, ties, work int) {
	if c.exactKeys {
		return c.drawWinner(&c.order), c.order.ties(), workPerMove
	}
	const roundingError = 16 // in units of a float's last place
	c.list = c.order.appendWinners(c.list[:0], roundingError)
	c.ranking.start(sign)
	for _, v := range c.list {
		c.ranking.enter(v, c.numeratorOf(v), c.vertices[v].divisor)
	}
	return c.ranking.draw(&c.trial.Random), len(c.ranking.winners), workPerMove + 40*len(c.list)
}

// start gives every vertex its measures in all of H.
func (c *coverLists) start(free bool) {
	for v, x := range c.vertices {
		c.slots[v] = slot{support: x.support, degree: int32(x.degree), free: free}
	}
	c.touched, c.entered, c.freeWeight = c.touched[:0], c.entered[:0], 0
}

func (c *coverLists) pickKey(v int32) uint64 {
	if x := &c.slots[v]; !x.free || x.degree == 0 {
		return absent
	}
	return math.MaxInt64 - c.key(v)
}

func (c *coverLists) build() bool {
	c.start(true)
	c.order.fill(c.n, c.pickKey)
	for c.order.ties() > 0 {
		v, ties, work := c.draw(largest)
		c.slots[v].free = false
		c.order.set(v, absent)
		c.picked(v, ties)
		for _, u := range c.Graph.Neighbors(v) {
			x := &c.slots[u]
			if !x.free {
				continue
			}
			x.degree--
			x.support -= int64(c.slots[v].degree) + 1
			c.order.set(u, c.pickKey(u))
			around := c.Graph.Neighbors(u)
			for _, w := range around {
				if y := &c.slots[w]; y.free {
					y.support--
					c.order.set(w, c.pickKey(w))
				}
			}
			if !c.trial.Spend(3 * workPerEdge * (1 + len(around))) {
				return false
			}
		}
		if !c.trial.Spend(work) {
			return false
		}
	}
	return true
}

func (c *coverLists) moveKey(v int32) uint64 {
	x := &c.slots[v]
	if x.free || x.freeNeighbors > 1 || x.freeNeighbors == 1 && (x.entered || c.weights[x.partner] > c.weights[v]) {
		return absent
	}
	return c.key(v)
}

func (c *coverLists) reset(free bitmat.Set) {
	c.start(false)
	c.list = free.AppendTo(c.list[:0])
	for _, v := range c.list {
		c.slots[v].free = true
		c.freeWeight += c.weights[v]
		for _, u := range c.Graph.Neighbors(v) {
			c.slots[u].lose(v, c.vertices[v].degree, 1)
		}
	}
	for v := range c.n {
		for _, u := range c.Graph.Neighbors(v) {
			c.slots[v].support -= int64(c.slots[u].freeNeighbors)
		}
	}
	c.order.fill(c.n, c.moveKey)
}

// lose records that the neighbour v, of the given degree in H, has left the cover, or with a change of -1 returned.
func (x *slot) lose(v int32, degree int64, change int32) {
	x.degree -= change
	x.support -= int64(change) * (degree + 1)
	x.freeNeighbors += change
	x.partner ^= v
}

// flip takes v out of the cover, or with a change of -1 puts it in. It returns the work done.
func (c *coverLists) flip(v, change int32) (work int) {
	slots, g := c.slots, c.Graph
	slots[v].free = change > 0
	c.freeWeight += int64(change) * c.weights[v]
	if change < 0 {
		slots[v].entered, c.entered = true, append(c.entered, v)
	}
	neighbors := g.Neighbors(v)
	touched := append(append(c.touched, v), neighbors...)
	for _, u := range neighbors {
		slots[u].lose(v, int64(len(neighbors)), change)
		around := g.Neighbors(u)
		work += 1 + len(around)
		for _, w := range around {
			x := &slots[w]
			if x.support -= int64(change); x.freeNeighbors == 1 && !x.entered || x.freeNeighbors == 0 && !x.free {
				touched = append(touched, w)
			}
		}
	}
	c.touched = touched
	return workPerEdge * work
}

// refresh renews the keys of the touched vertices.
func (c *coverLists) refresh() {
	for _, v := range c.touched {
		c.order.set(v, c.moveKey(v))
	}
	c.touched = c.touched[:0]
}

func (c *coverLists) force(v int32, list []int32) []int32 {
	for _, u := range c.entered {
		c.slots[u].entered = false
	}
	c.touched, c.entered = append(c.touched, c.entered...), c.entered[:0]
	work := workPerEdge * len(c.touched)
	for _, u := range c.Graph.Neighbors(v) {
		if c.slots[u].free && c.trial.Spend(work) {
			list, work = append(list, u), c.flip(u, -1)
			c.refresh() // a hub's flips together could touch more than there are edges
		}
	}
	if c.trial.Spend(work) {
		c.trial.Spend(c.flip(v, 1))
	}
	return list
}

func (c *coverLists) runPass() bool {
	for work := 0; c.trial.Spend(work); {
		if c.refresh(); c.order.ties() == 0 {
			return true
		}
		var v int32
		v, _, work = c.draw(smallest)
		partner := c.nobody()
		if c.slots[v].freeNeighbors == 1 {
			partner = c.slots[v].partner
			work += c.flip(partner, -1)
		}
		work += c.flip(v, 1)
		c.moved(v, partner)
	}
	return false
}

func (c *coverLists) covers(v int32) bool { return !c.slots[v].free }
func (c *coverLists) weightOfFree() int64 { return c.freeWeight }

func (c *coverLists) appendFree(list []int32) []int32 {
	for v := range c.n {
		if c.slots[v].free {
			list = append(list, v)
		}
	}
	return list
}
