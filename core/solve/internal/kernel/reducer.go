package kernel

import "slices"

// rules is a set of the rules, so that tests can try each alone.
type rules uint8

const (
	structions rules = 1 << iota
	twins
	unconfined
	crowns
	allRules = 1<<iota - 1
)

// reducer is a graph that rules can change.
type reducer struct {
	rules     rules
	slots     []slot
	n         int // the vertices that it started with
	remaining int
	// total is the weight of what remains, with gained.
	gained, total int64
	log           log

	// The vertices whose surroundings have changed, for the cheap rules and for the dear one.
	cheap, dear []int32
	stamp       uint32
	spender     Spend
	halted      bool

	struction    struction
	around, list []int32
}

type slot struct {
	// neighbors may include some that are gone. It may share the memory of the graph, so it is never written to.
	neighbors []int32
	weight    int64 // zero once the vertex is gone
	degree    int32
	// mark is a scratch flag, set while it equals a stamp. Index goes with it.
	mark            uint32
	index           uint8
	inCheap, inDear bool
}

func newReducer(g Lists, rules rules, spend Spend) *reducer {
	r := &reducer{rules: rules, slots: make([]slot, g.N(), g.N()+g.N()/16), n: g.N(), remaining: g.N(), spender: spend}
	for v, weight := range g.Weights() {
		neighbors := g.Neighbors(int32(v))
		r.slots[v] = slot{neighbors: neighbors, weight: weight, degree: int32(len(neighbors))}
		r.total += weight
	}
	for v, weight := range g.Weights() {
		if weight == 0 && !r.halted {
			r.remove(int32(v))
		}
	}
	r.spend(2 * g.N())
	return r
}

func (r *reducer) spend(visits int) bool {
	r.halted = r.halted || !r.spender(visits)
	return !r.halted
}

func (r *reducer) has(v int32) bool { return r.slots[v].weight > 0 }

// newStamp returns a mark that no vertex has, and so is the next number.
func (r *reducer) newStamp() uint32 {
	if r.stamp += 2; r.stamp == 0 {
		for v := range r.slots {
			r.slots[v].mark = 0
		}
		r.stamp = 2
	}
	return r.stamp
}

// neighbors returns v's list, in which at least half remain.
func (r *reducer) neighbors(v int32) []int32 {
	s := &r.slots[v]
	if len(s.neighbors) > 2*int(s.degree)+4 {
		s.neighbors = r.appendNeighbors(make([]int32, 0, s.degree), v)
	}
	return s.neighbors
}

func (r *reducer) appendNeighbors(list []int32, v int32) []int32 {
	for _, u := range r.slots[v].neighbors {
		if r.has(u) {
			list = append(list, u)
		}
	}
	return list
}

func (r *reducer) wake(v int32) {
	s := &r.slots[v]
	if !s.inCheap {
		r.cheap, s.inCheap = append(r.cheap, v), true
	}
	if !s.inDear {
		r.dear, s.inDear = append(r.dear, v), true
	}
}

// reweigh gives v another weight above zero.
func (r *reducer) reweigh(v int32, weight int64) {
	r.total += weight - r.slots[v].weight
	r.slots[v].weight = weight
	r.wake(v)
	// Waking a hub's neighbours for each of its leaves would take quadratic time. The next sweep sees to them.
	if neighbors := r.neighbors(v); len(neighbors) <= hubDegree {
		for _, u := range neighbors {
			r.wake(u)
		}
	}
}

// hubDegree is the longest list that is read for the sake of one neighbour.
const hubDegree = 256

func (r *reducer) remove(v int32) {
	s := &r.slots[v]
	r.total, s.weight = r.total-s.weight, 0
	r.remaining--
	for _, u := range s.neighbors {
		if r.has(u) {
			r.slots[u].degree--
			r.wake(u)
		}
	}
	r.spend(2 + len(s.neighbors))
}

// assume removes v and counts its weight. A set gets v unless it holds one of the stand-ins that are logged next.
func (r *reducer) assume(v int32) {
	r.log.addChoice(v)
	r.gained, r.total = r.gained+r.slots[v].weight, r.total+r.slots[v].weight
	r.remove(v)
}

// take puts v into the set.
func (r *reducer) take(v int32) {
	r.assume(v)
	for _, u := range r.slots[v].neighbors {
		if r.has(u) {
			r.remove(u)
		}
	}
}

func (r *reducer) connect(u, v int32) {
	for range 2 {
		s := &r.slots[u]
		s.neighbors, s.degree = append(s.neighbors, v), s.degree+1
		u, v = v, u
	}
}

// sweep tries the rules on every vertex. They reach further than a change wakes, so it goes on while that pays.
func (r *reducer) sweep() {
	for before := 2 * len(r.slots); r.remaining < before-before/64 && r.spend(len(r.slots)); {
		before = r.remaining
		for v := range slices.Backward(r.slots) {
			if r.has(int32(v)) {
				r.wake(int32(v))
			}
		}
		r.applyRules()
	}
}

// applyRules tries the rules on the vertices that are awake, until none is.
func (r *reducer) applyRules() {
	for r.spend(2) {
		var v int32
		switch {
		case len(r.cheap) > 0:
			v, r.cheap = r.cheap[len(r.cheap)-1], r.cheap[:len(r.cheap)-1]
			r.slots[v].inCheap = false
			if r.has(v) && r.rules&structions != 0 {
				r.tryStruction(v)
			}
		case len(r.dear) > 0:
			// First in, first out: a hub is woken by every change around it, and waits for the others.
			v, r.dear = r.dear[0], r.dear[1:]
			r.slots[v].inDear = false
			if r.has(v) && r.rules&twins != 0 {
				r.mergeTwins(v)
			}
			if r.has(v) && r.rules&unconfined != 0 && r.isUnconfined(v) {
				r.remove(v)
			}
		default:
			return
		}
	}
}
