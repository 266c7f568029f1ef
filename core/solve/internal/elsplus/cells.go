package elsplus

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"
)

// Graphs made from covering and satisfiability problems consist of small cells of
// mutual conflicts, tied together by a few hubs. Once the hubs are chosen, each
// cell simply gives its heaviest vertex that none of them blocks. So this search
// moves among the hubs alone, and knows the exact gain of every flip.

const largestCell = 8

type cell struct {
	vertices []int32 // heaviest first
	// weights has the vertices' weights, then zero for a cell that is all blocked.
	weights [largestCell + 1]int64
	links   []link
	blocked uint8
}

// link joins a cell to a hub that conflicts with some of its vertices.
type link struct {
	hub    int32
	blocks uint8
	gain   int64 // the cell's part of the hub's
}

type hub struct {
	vertex    int32
	member    bool
	rivals    int32 // members among the hubs that it conflicts with
	gain      int64 // of a flip
	tabuUntil int64
	cells     []int32
	hubs      []int32 // those that it conflicts with
}

type hubSearch struct {
	cells  []cell
	hubs   []hub
	weight int64
	now    int64
	work   int
}

// steering is the search among hubs as a strategy, for graphs where they are few.
func steering(p *portfolio) turn {
	t := &p.tabu
	if p.conflictsPerVertex() > 2*largestCell {
		return nil
	}
	s := newHubSearch(p.conflictLists(), t.Weights)
	if len(s.hubs) == 0 || 3*len(s.hubs) > t.Conflicts.N {
		return nil
	}
	return func() bool {
		for range 200 {
			s.step(t.Random.Uint64())
			if s.weight > t.incumbent() {
				t.Set(s.members())
				t.Complete()
				t.note()
			}
			work := s.work + t.TakeWork()
			if s.work = 0; !t.Spend(work) {
				return false
			}
		}
		return true
	}
}

func newHubSearch(conflicts conflictLists, weights []int64) *hubSearch {
	s := &hubSearch{}
	hubOf := s.divide(conflicts, weights)
	for h := range s.hubs {
		for _, u := range conflicts(s.hubs[h].vertex) {
			if hubOf[u] >= 0 {
				s.hubs[h].hubs = append(s.hubs[h].hubs, hubOf[u])
			}
		}
	}
	for i := range s.cells {
		c := &s.cells[i]
		for place, v := range c.vertices {
			c.weights[place] = weights[v]
			for _, u := range conflicts(v) {
				if h := hubOf[u]; h >= 0 {
					s.connect(int32(i), h).blocks |= 1 << place
				}
			}
		}
		s.weight += c.weights[0]
		s.update(c)
	}
	return s
}

// connect returns the link between a hub and the latest cell, which it makes if need be.
func (s *hubSearch) connect(i, h int32) *link {
	c := &s.cells[i]
	for j := range c.links {
		if c.links[j].hub == h {
			return &c.links[j]
		}
	}
	s.hubs[h].cells = append(s.hubs[h].cells, i)
	c.links = append(c.links, link{hub: h})
	return &c.links[len(c.links)-1]
}

// divide makes the cells and the hubs. It returns each vertex's index among the hubs, or a negative number.
func (s *hubSearch) divide(conflicts conflictLists, weights []int64) []int32 {
	order := make([]int32, len(weights))
	for v := range order {
		order[v] = int32(v)
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Or(len(conflicts(u))-len(conflicts(v)), int(u-v)) })
	hubs, hubOf := divide(conflicts, weights, slices.Values(order), func(vertices []int32) bool {
		s.cells = append(s.cells, cell{vertices: slices.Clone(vertices)})
		return true
	})
	for _, v := range hubs {
		s.hubs = append(s.hubs, hub{vertex: v, gain: weights[v]})
	}
	return hubOf
}

// divide grows cells from the vertices in order, offers each to keep, heaviest vertex first, and makes
// hubs of all that touches them. It returns the hubs, and each vertex's index among them or a negative number.
func divide(conflicts conflictLists, weights []int64, order iter.Seq[int32], keep func(cell []int32) bool) (hubs, hubOf []int32) {
	const undecided, inCell = -1, -2
	hubOf = slices.Repeat([]int32{undecided}, len(weights))
	makeHub := func(v int32) {
		if hubOf[v] == undecided {
			hubOf[v], hubs = int32(len(hubs)), append(hubs, v)
		}
	}
	var vertices, sorted []int32
	for first := range order {
		if hubOf[first] != undecided {
			continue
		}
		vertices = append(vertices[:0], first)
		for _, v := range conflicts(first)[:min(len(conflicts(first)), 4*largestCell)] {
			compatible := func(u int32) bool { _, found := slices.BinarySearch(conflicts(v), u); return !found }
			if hubOf[v] == undecided && len(vertices) < largestCell && len(conflicts(v)) <= 2*len(conflicts(first)) &&
				!slices.ContainsFunc(vertices, compatible) {
				vertices = append(vertices, v)
			}
		}
		sorted = append(sorted[:0], vertices...)
		slices.SortFunc(sorted, func(u, v int32) int { return cmp.Or(cmp.Compare(weights[v], weights[u]), int(u-v)) })
		if !keep(sorted) {
			makeHub(first)
			continue
		}
		for _, v := range vertices {
			hubOf[v] = inCell
		}
		for _, v := range vertices {
			for _, u := range conflicts(v) {
				makeHub(u)
			}
		}
	}
	return hubs, hubOf
}

func (c *cell) value(blocked uint8) int64 { return c.weights[bits.TrailingZeros8(^blocked)] }

// update renews a cell's part in the gains of its hubs.
func (s *hubSearch) update(c *cell) {
	var blocked, twice uint8
	for _, l := range c.links {
		if s.hubs[l.hub].member {
			twice |= blocked & l.blocks
			blocked |= l.blocks
		}
	}
	c.blocked = blocked
	value := c.value(blocked)
	for i := range c.links {
		l := &c.links[i]
		h, after := &s.hubs[l.hub], blocked|l.blocks
		if h.member {
			after = blocked&^l.blocks | twice
		}
		gain := c.value(after) - value
		h.gain += gain - l.gain
		l.gain = gain
	}
	s.work += 8 + 8*len(c.links)
}

func (s *hubSearch) flip(h *hub) {
	s.weight += h.gain
	h.member = !h.member
	// Flipping back would undo this, so the gain changes its sign, part by part.
	h.gain = -h.gain
	for _, i := range h.cells {
		c := &s.cells[i]
		for j := range c.links {
			if l := &c.links[j]; &s.hubs[l.hub] == h {
				l.gain = -l.gain
			}
		}
		s.update(c)
	}
	for _, other := range h.hubs {
		if h.member {
			s.hubs[other].rivals++
		} else {
			s.hubs[other].rivals--
		}
	}
}

// step makes the best flip that is not tabu, or now and then a random one.
func (s *hubSearch) step(random uint64) {
	s.now++
	s.work += 16 + 2*len(s.hubs)
	start := int(random >> 32 * uint64(len(s.hubs)) >> 32)
	var best *hub
	for _, part := range [2][]hub{s.hubs[start:], s.hubs[:start]} {
		for i := range part {
			if h := &part[i]; h.rivals == 0 && h.tabuUntil < s.now && (best == nil || h.gain > best.gain) {
				best = h
			}
		}
	}
	if h := &s.hubs[start]; random&7 == 0 && h.rivals == 0 {
		best = h
	}
	if best != nil {
		best.tabuUntil = s.now + 1 + int64(random>>16&0xffff*12>>16)
		s.flip(best)
	}
}

func (s *hubSearch) members() []int32 {
	var members []int32
	for i := range s.hubs {
		if s.hubs[i].member {
			members = append(members, s.hubs[i].vertex)
		}
	}
	for i := range s.cells {
		c := &s.cells[i]
		if place := bits.TrailingZeros8(^c.blocked); place < len(c.vertices) {
			members = append(members, c.vertices[place])
		}
	}
	return members
}
