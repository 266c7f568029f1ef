package kernel

import (
	"math/bits"
	"slices"

	"cliquelab/core/graph"
)

// A heaviest set holds a vertex v, or else an independent set of v's neighbours that outweighs it.
// A struction counts v's weight, and replaces v and its neighbours by a clique with one
// stand-in for each such set. That weighs what the set gains over v, and has its neighbours.

// structionDegree is the most neighbours whose subsets are listed.
const structionDegree = 10

// struction is the scratch space of the rule. Its sets are masks over the neighbours.
type struction struct {
	count    int
	weights  [structionDegree]int64
	adjacent [structionDegree]uint16
	// after has the weight of the neighbours from each on.
	after [structionDegree + 1]int64
	sets  []heavierSet
	work  int
}

type heavierSet struct {
	members uint16
	gain    int64
	standIn int32
}

func (r *reducer) tryStruction(v int32) {
	weight, rivals := r.slots[v].weight, int64(0)
	neighbors := r.neighbors(v)
	if r.slots[v].degree > structionDegree {
		// Only the case without a stand-in is cheap to see, and it is looked for within a bounded time.
		for i, u := range neighbors {
			if rivals += r.slots[u].weight; rivals > weight || i > hubDegree {
				r.spend(i)
				return
			}
		}
		r.take(v)
		return
	}
	r.around = r.appendNeighbors(r.around[:0], v)
	s := &r.struction
	s.count, s.sets, s.work, s.after[len(r.around)] = len(r.around), s.sets[:0], len(neighbors), 0
	for i := s.count - 1; i >= 0; i-- {
		s.weights[i], s.adjacent[i] = r.slots[r.around[i]].weight, 0
		s.after[i] = s.after[i+1] + s.weights[i]
	}
	if s.after[0] <= weight {
		r.take(v)
		return
	}
	if r.findAdjacent(weight) && s.list(0, 1<<s.count-1, -weight) && r.shrinks() {
		r.replace(v)
	}
	r.spend(s.work)
}

// findAdjacent finds the edges among the vertices around, without reading the longest list. It gives
// up if two are hubs, or as soon as the pairs that outweigh v are too many, as they are around most vertices.
func (r *reducer) findAdjacent(weight int64) bool {
	s, stamp, longest, pairs := &r.struction, r.newStamp(), 0, 0
	for i, u := range r.around {
		r.slots[u].mark, r.slots[u].index = stamp, uint8(i)
		if r.slots[u].degree > r.slots[r.around[longest]].degree {
			longest = i
		}
	}
	for i, u := range r.around {
		if i == longest {
			continue
		}
		if r.slots[u].degree > hubDegree {
			return false
		}
		neighbors := r.neighbors(u)
		for _, x := range neighbors {
			if other := &r.slots[x]; other.mark == stamp {
				s.adjacent[i] |= 1 << other.index
				s.adjacent[other.index] |= 1 << i
			}
		}
		s.work += len(neighbors)
		for j := i + 1; j < s.count; j++ {
			if s.adjacent[i]>>j&1 == 0 && s.weights[i]+s.weights[j] > weight {
				pairs++
			}
		}
		if pairs > s.count {
			return false
		}
	}
	return true
}

// list adds the sets that extend members by open neighbours and outweigh v.
// It gives up once there are more of them than neighbours.
func (s *struction) list(members, open uint16, gain int64) bool {
	if s.work++; gain > 0 {
		if len(s.sets) == s.count {
			return false
		}
		s.sets = append(s.sets, heavierSet{members: members, gain: gain})
	}
	for open != 0 {
		i := bits.TrailingZeros16(open)
		if open &= open - 1; gain+s.after[i] <= 0 {
			break
		}
		if !s.list(members|1<<i, open&^s.adjacent[i], gain+s.weights[i]) {
			return false
		}
	}
	return true
}

// shrinks reports whether the struction adds no edges, copies no hub's list, and keeps within the limit of weight.
func (r *reducer) shrinks() bool {
	s := &r.struction
	edgeEnds, room := len(s.sets)*(len(s.sets)-1), graph.MaxTotalWeight-r.total+s.after[0]
	var used uint16
	for _, set := range s.sets {
		if room -= set.gain; room < 0 {
			return false
		}
		for rest := set.members; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros16(rest)
			if used>>i&1 != 0 && r.slots[r.around[i]].degree > hubDegree {
				return false
			}
			edgeEnds += 2 * (int(r.slots[r.around[i]].degree) - 1 - bits.OnesCount16(s.adjacent[i]))
		}
		used |= set.members
	}
	for i, u := range r.around {
		edgeEnds -= 2*int(r.slots[u].degree) - bits.OnesCount16(s.adjacent[i])
	}
	return edgeEnds <= 0
}

// replace carries out the struction. Where it can, a set's member of highest degree becomes its
// stand-in, so that the longest list need not be copied.
func (r *reducer) replace(v int32) {
	s := &r.struction
	r.assume(v)
	var kept uint16
	for k := range s.sets {
		set, heir := &s.sets[k], none
		r.list = r.list[:0]
		for rest := set.members; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros16(rest)
			r.list = append(r.list, r.around[i])
			if !s.shared(i) && (heir == none || r.slots[r.around[i]].degree > r.slots[r.around[heir]].degree) {
				heir = i
			}
		}
		if heir == none {
			set.standIn = int32(len(r.slots))
			r.slots = append(r.slots, slot{})
			r.remaining++
		} else {
			set.standIn, kept = r.around[heir], kept|1<<heir
		}
		r.log.addStandIn(set.standIn, r.list...)
	}
	for i, u := range r.around {
		if kept>>i&1 == 0 {
			r.remove(u)
		}
	}
	for _, set := range s.sets {
		r.reweigh(set.standIn, set.gain)
	}
	for k, set := range s.sets {
		r.inherit(set, s.sets[:k])
	}
}

// shared reports whether a neighbour is in several of the sets.
func (s *struction) shared(i int) bool {
	count := 0
	for _, set := range s.sets {
		count += int(set.members >> i & 1)
	}
	return count > 1
}

// inherit joins a stand-in to the earlier ones, and to the neighbours of its set's other members.
func (r *reducer) inherit(set heavierSet, earlier []heavierSet) {
	join := func(u int32) {
		if r.has(u) && u != set.standIn && !r.hasEdge(u, set.standIn) {
			r.connect(u, set.standIn)
			r.wake(u)
		}
	}
	for _, other := range earlier {
		join(other.standIn)
	}
	for rest := set.members; rest != 0; rest &= rest - 1 {
		if member := r.around[bits.TrailingZeros16(rest)]; member != set.standIn {
			for _, u := range r.slots[member].neighbors {
				join(u)
			}
		}
	}
}

// hasEdge reads the shorter of two remaining vertices' lists.
func (r *reducer) hasEdge(u, v int32) bool {
	if r.slots[u].degree > r.slots[v].degree {
		u, v = v, u
	}
	neighbors := r.neighbors(u)
	r.spend(1 + len(neighbors)/4)
	return slices.Contains(neighbors, v)
}
