package elsplus

import (
	"math"
	"math/bits"
	"slices"

	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/frontier"
)

// A move's key is its gain above its vertex, scrambled by a salt that breaks ties
// at random. The best move is then a plain maximum, found without branches.
const (
	vertexBits = 16 // no matrix that is smaller than its graph's lists has more
	vertexMask = 1<<vertexBits - 1
	guideBits  = 62 - vertexBits
	noMove     = math.MinInt64
)

// style is one way to walk.
type style struct {
	// guide holds the weights that moves are judged by, each below 2^guideBits.
	guide []int64
	// tenure is the least number of moves for which a vertex that left stays out.
	tenure int64
	// noise is the share of moves, in 65,536ths, that force a vertex in.
	noise uint64
	// draws is the number of random vertices of which the nearest is forced in.
	draws int
}

// tabu is a tabu search by adds, swaps and drops, after Wu, Hao and Glover (2012).
type tabu struct {
	frontier.Clique
	goal
	// scaled is the weights as a guide.
	scaled []int64

	now       int64
	tabuUntil []int64 // the last move at which a vertex may not enter
	dropped   []int32

	// localBest is the heaviest maximal clique since localWeight was reset, but for those that weigh excluded.
	localBest             []int32
	localWeight, excluded int64

	visit visit
	// signature is a hash of the clique that the last visit found.
	signature uint64
}

// visit is what a turn found when it first came to the incumbent's weight.
type visit int

const (
	unvisited visit = iota
	otherClique
	sameClique
)

// load readies t for a graph, reusing its memory.
func (t *tabu) load(conflicts bitmat.Matrix, weights []int64) {
	t.Load(conflicts, weights)
	t.tabuUntil = frontier.Zeroed(t.tabuUntil, conflicts.N)
	t.localWeight, t.excluded, t.scaled = -1, -1, weights
	if excess := bits.Len64(uint64(slices.Max(weights))) - guideBits; excess > 0 {
		t.scaled = make([]int64, len(weights))
		for v, weight := range weights {
			t.scaled[v] = weight >> excess
		}
	}
}

// start goes on from another clique.
func (t *tabu) start(members []int32) {
	t.Set(members)
	t.note()
}

func (t *tabu) restart() { t.start([]int32{t.randomVertex()}) }

func (t *tabu) randomVertex() int32 { return int32(t.Random.Intn(t.Conflicts.N)) }

// note remembers the clique if it is the local best, and offers it if it is the incumbent.
func (t *tabu) note() {
	if len(t.Free) > 0 {
		return
	}
	if t.Weight > t.localWeight && t.Weight != t.excluded {
		t.localWeight, t.localBest = t.Weight, append(t.localBest[:0], t.Members...)
	}
	if t.Weight > t.incumbent() {
		t.accept(t.Members, t.Weight)
	} else if t.Weight == t.incumbent() && t.visit == unvisited {
		last := t.signature
		t.signature, t.visit = 0, otherClique
		for _, v := range t.Members {
			t.signature += rng.Derive(0, uint64(v))
		}
		if t.signature == last {
			t.visit = sameClique
		}
	}
}

// walk makes some moves, and reports whether the search goes on. Adds are not
// counted, so that a short walk still reaches a maximal clique of any size.
func (t *tabu) walk(moves int, s *style) bool {
	for moves > 0 {
		t.now++
		random := t.Random.Uint64()
		salt := int64(random >> 16 & vertexMask)
		if random&0xffff < s.noise {
			t.kick(s)
			moves--
		} else if key := t.bestAdd(s.guide, salt); key != noMove {
			t.Exchange(vertexOf(key, salt), none)
		} else {
			t.swapOrDrop(s, salt, random>>32)
			moves--
		}
		t.note()
		if !t.Spend(t.TakeWork() + 16) {
			return false
		}
	}
	return true
}

func keyOf(gain int64, v int32, salt int64) int64 { return gain<<vertexBits | (int64(v) ^ salt) }
func vertexOf(key, salt int64) int32              { return int32(key&vertexMask ^ salt) }

// kick forces in, of a few random vertices, the one that evicts the fewest members.
func (t *tabu) kick(s *style) {
	nearest, least := t.randomVertex(), math.MaxInt
	for v, draws := nearest, s.draws; draws > 0; v, draws = t.randomVertex(), draws-1 {
		if distance := t.Distance(v); distance < least && !t.Has(v) {
			nearest, least = v, distance
		}
	}
	t.dropped = t.Force(nearest, t.dropped[:0])
	for _, u := range t.dropped {
		t.tabuUntil[u] = t.now + s.tenure
	}
}

// bestAdd lets a tabu vertex in only for a new incumbent.
func (t *tabu) bestAdd(guide []int64, salt int64) int64 {
	best, missing := int64(noMove), t.incumbent()-t.Weight
	for _, v := range t.Free {
		if t.tabuUntil[v] < t.now || t.Weights[v] > missing {
			best = max(best, keyOf(guide[v], v, salt))
		}
	}
	return best
}

func (t *tabu) swapOrDrop(s *style, salt int64, random32 uint64) {
	singles := t.Singles()
	swap, drop := t.bestSwap(singles, s.guide, salt), int64(noMove)
	if swap < 0 {
		drop = t.bestDrop(s.guide, salt)
	}
	switch {
	case drop > swap:
		out := vertexOf(drop, salt)
		t.tabuUntil[out] = t.now + s.tenure
		t.Exchange(none, out)
	case swap != noMove:
		in := vertexOf(swap, salt)
		out := t.Place[in]
		// The wider the plateau, the longer it takes to leave.
		t.tabuUntil[out] = t.now + s.tenure + int64(random32*uint64(len(singles)+2)>>32)
		t.Exchange(in, out)
	}
}

// Inlined, this maximum would feed an address, and the compiler would branch on it.
//
//go:noinline
func (t *tabu) bestSwap(singles []int32, guide []int64, salt int64) int64 {
	best, now := int64(noMove), t.now
	tabuUntil, partner := t.tabuUntil[:len(guide)], t.Place[:len(guide)]
	for _, v := range singles {
		key := keyOf(guide[v]-guide[partner[v]], v, salt)
		if tabuUntil[v] >= now {
			key = noMove
		}
		best = max(best, key)
	}
	return best
}

//go:noinline
func (t *tabu) bestDrop(guide []int64, salt int64) int64 {
	best := int64(noMove)
	for _, v := range t.Members {
		best = max(best, keyOf(-guide[v], v, salt))
	}
	return best
}
