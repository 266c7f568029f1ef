package elsplus

import (
	"slices"

	"cliquelab/core/internal/rng"
)

// conflictLists gives each vertex's conflicts, in increasing order.
type conflictLists func(v int32) []int32

// slot is one vertex's state, together so that a large graph pays one cache miss for it.
type slot struct {
	weight   int64
	blocking int64  // the weight of the members that it conflicts with
	count    int32  // the number of those members
	partner  int32  // their exclusive or: the member itself, where there is one
	stamp    uint32 // scratch mark
	member   bool
	queued   bool
	inBest   bool
	dirty    bool // member may differ from inBest
}

// iterated is an iterated local search for graphs with few conflicts. It forces
// a vertex in, repairs the surroundings, and keeps or undoes the whole; so its
// cost is local, whatever the graph's size.
type iterated struct {
	random    *rng.Source
	conflicts conflictLists
	slots     []slot
	weight    int64
	work      int // not yet spent

	queue   []int32
	flips   []int32 // since the last forced move
	forced  int32
	stamp   uint32
	scratch []int32

	temperature float64
	best        int64   // the weight of the vertices marked inBest
	dirty       []int32 // the vertices marked dirty
}

// newIterated starts from the empty clique.
func newIterated(conflicts conflictLists, weights []int64, random *rng.Source) *iterated {
	s := &iterated{random: random, conflicts: conflicts, slots: make([]slot, len(weights)), forced: none, temperature: 1, best: -1}
	for v, weight := range weights {
		s.slots[v].weight = weight
	}
	return s
}

// flip puts v in or takes it out.
func (s *iterated) flip(v int32) {
	slots := s.slots
	self := &slots[v]
	weight, count := self.weight, int32(1)
	if self.member {
		weight, count = -weight, -1
	}
	self.member = !self.member
	s.weight += weight
	conflicts := s.conflicts(v)
	for _, u := range conflicts {
		other := &slots[u]
		other.blocking += weight
		other.count += count
		other.partner ^= v
	}
	if !self.dirty {
		self.dirty = true
		s.dirty = append(s.dirty, v)
	}
	s.work += 16 + 2*len(conflicts)
}

func (s *iterated) enqueue(v int32) {
	if slot := &s.slots[v]; !slot.queued {
		slot.queued = true
		s.queue = append(s.queue, v)
	}
}

// push puts v in, evicts its conflicts, and queues the vertices that may now improve.
func (s *iterated) push(v int32) {
	first := len(s.flips)
	switch slot := &s.slots[v]; slot.count {
	case 0:
	case 1:
		s.flips = append(s.flips, slot.partner)
	default:
		for _, u := range s.conflicts(v) {
			if s.slots[u].member {
				s.flips = append(s.flips, u)
			}
		}
	}
	evicted := s.flips[first:]
	s.flips = append(s.flips, v)
	for _, u := range s.flips[first:] {
		s.flip(u)
	}
	for _, u := range evicted {
		s.wake(u)
	}
}

// wake queues what may improve now that u has left.
func (s *iterated) wake(u int32) {
	conflicts := s.conflicts(u)
	s.work += 8 + 2*len(conflicts)
	for _, x := range conflicts {
		switch slot := &s.slots[x]; {
		case slot.member:
		case slot.count == 0 || slot.weight > slot.blocking:
			s.enqueue(x)
		case slot.count == 1:
			s.enqueue(slot.partner)
		}
	}
}

// descend makes improving moves from the queue until it is empty.
func (s *iterated) descend() {
	for len(s.queue) > 0 {
		last := len(s.queue) - 1
		i := s.random.Intn(last + 1)
		v := s.queue[i]
		s.queue[i] = s.queue[last]
		s.queue = s.queue[:last]
		slot := &s.slots[v]
		slot.queued = false
		s.work += 16
		switch {
		case v == s.forced:
		case slot.member:
			s.split(v)
		case slot.count == 0 || slot.weight > slot.blocking && !s.evictsForced(v):
			s.push(v)
		}
	}
}

func (s *iterated) evictsForced(v int32) bool {
	if s.forced == none {
		return false
	}
	_, found := slices.BinarySearch(s.conflicts(v), s.forced)
	return found
}

// split replaces the member v by several vertices that conflict with it alone, if they outweigh it.
func (s *iterated) split(v int32) {
	candidates, total := s.scratch[:0], int64(0)
	conflicts := s.conflicts(v)
	s.work += 8 + 2*len(conflicts)
	for _, u := range conflicts {
		if slot := &s.slots[u]; slot.count == 1 {
			candidates = append(candidates, u)
			total += slot.weight
		}
	}
	s.scratch = candidates
	if total <= s.slots[v].weight {
		return
	}
	if s.stamp++; s.stamp == 0 {
		for i := range s.slots {
			s.slots[i].stamp = 0
		}
		s.stamp = 1
	}
	chosen, total := 0, 0
	for i := range candidates {
		j := i + s.random.Intn(len(candidates)-i)
		u := candidates[j]
		candidates[j] = candidates[i]
		if s.slots[u].stamp == s.stamp {
			continue
		}
		candidates[chosen] = u
		chosen++
		total += s.slots[u].weight
		s.work += len(s.conflicts(u))
		for _, x := range s.conflicts(u) {
			s.slots[x].stamp = s.stamp
		}
	}
	if total > s.slots[v].weight {
		for _, u := range candidates[:chosen] {
			s.push(u)
		}
	}
}
