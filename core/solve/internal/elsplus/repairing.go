package elsplus

import (
	"math/bits"
	"slices"
)

// kick forces a vertex in and repairs. It keeps a loss by the rule of simulated
// annealing, and tunes the temperature so that about the given share of losses is kept.
// Weights have no common scale, but that share has.
func (s *iterated) kick(share float64) {
	v, other := int32(s.random.Intn(len(s.slots))), int32(s.random.Intn(len(s.slots)))
	if a, b := &s.slots[v], &s.slots[other]; a.member || !b.member && b.weight-b.blocking > a.weight-a.blocking {
		v = other
	}
	s.work += 32
	if s.slots[v].member {
		return
	}
	before := s.weight
	s.flips, s.forced = s.flips[:0], v
	s.push(v)
	s.descend()
	s.forced = none
	if s.weight >= before {
		s.remember()
		return
	}
	// This draw is about exponential, and needs no logarithm.
	random := s.random.Uint64()
	draw := float64(bits.LeadingZeros64(random)<<8 + int(random&255))
	if float64(before-s.weight)*256 <= s.temperature*draw {
		s.temperature *= 1 - 1.0/32
		return
	}
	s.temperature *= 1 + float64(share/32)
	for _, u := range s.flips {
		s.flip(u)
	}
}

// cooling returns the share of losses to keep, with some of a cycle's work left.
func cooling(hottest float64, left, cycle int64) float64 {
	remaining := float64(left) / float64(cycle)
	return hottest * remaining * remaining
}

// remember keeps the clique if it is the best so far, in time that follows the changes.
func (s *iterated) remember() {
	if s.weight <= s.best {
		return
	}
	s.best = s.weight
	for _, v := range s.dirty {
		slot := &s.slots[v]
		slot.inBest, slot.dirty = slot.member, false
	}
	s.dirty = s.dirty[:0]
}

// bestMembers returns the best clique so far. The next move overwrites it.
func (s *iterated) bestMembers() []int32 {
	s.scratch = s.scratch[:0]
	for v := range s.slots {
		if s.slots[v].inBest {
			s.scratch = append(s.scratch, int32(v))
		}
	}
	return s.scratch
}

// moveTo goes on from a maximal clique.
func (s *iterated) moveTo(members []int32) {
	for v := range s.slots {
		if s.slots[v].member {
			s.flip(int32(v))
		}
	}
	for _, v := range members {
		s.flip(v)
	}
	s.remember()
}

func (s *iterated) takeWork() int {
	work := s.work
	s.work = 0
	return work
}

// repairing is the iterated search as a strategy. It takes turns with a scout
// that seeks many members with few conflicts, and polishes each find of the
// scout's: one more member often costs more weight than any search by weight will give up.
func repairing(p *portfolio) turn {
	t := &p.tabu
	n, perVertex := t.Conflicts.N, p.conflictsPerVertex()
	// Each thread keeps lists of its own, and long ones make a kick slow.
	const longestLists = 8 << 20
	if 3*perVertex > n || perVertex*n > longestLists {
		return nil
	}
	if 16*perVertex < n {
		p.current.share *= 3
	}
	lists := p.conflictLists()
	slack := make([]int64, n)
	for v := range slack {
		slack[v] = int64(n - len(lists(int32(v))))
	}
	counting := slices.Repeat([]int64{flat}, n)
	tilt(counting, slack, 1)
	polisher, scout := newIterated(lists, t.Weights, &t.Random), newIterated(lists, counting, &t.Random)
	t.Complete()
	polisher.moveTo(t.Members)
	scout.moveTo(t.Members)
	const cycle = 64
	turns, found := int64(0), 0
	return func() bool {
		s := [2]*iterated{polisher, scout}[turns%2]
		share := cooling(0.02, cycle-turns%cycle, cycle)
		turns++
		for end := t.Work() + 200_000; t.Work() < end; {
			s.kick(share)
			if polisher.best > t.incumbent() {
				t.accept(polisher.bestMembers(), polisher.best)
			}
			if !t.Spend(polisher.takeWork() + scout.takeWork()) {
				return false
			}
		}
		if members := scout.bestMembers(); len(members) > found {
			found = len(members)
			polisher.moveTo(members)
		}
		return true
	}
}
