package els

import (
	"math"
	"math/bits"
)

// tournament keeps the least of the vertices' keys, and how many have it, under changes.
// Its leaves are in the vertices' order, which is the order in which ties are drawn.
type tournament struct {
	leaves int
	nodes  []match // the children of i are 2i and 2i+1
}

type match struct{ key, ties uint64 }

// absent is the key of a vertex that takes no part.
const absent = math.MaxUint64

func newTournament(n int32) tournament {
	leaves := 1 << bits.Len32(uint32(n-1))
	return tournament{leaves, make([]match, 2*leaves)}
}

func play(a, b match) match {
	key := min(a.key, b.key)
	if a.key != key {
		a.ties = 0
	}
	if b.key != key {
		b.ties = 0
	}
	return match{key, a.ties + b.ties}
}

func leaf(key uint64) match {
	if key == absent {
		return match{key, 0}
	}
	return match{key, 1}
}

// fill gives each of n vertices its key.
func (t *tournament) fill(n int32, key func(v int32) uint64) {
	for v := range int32(t.leaves) {
		if t.nodes[t.leaves+int(v)] = leaf(absent); v < n {
			t.nodes[t.leaves+int(v)] = leaf(key(v))
		}
	}
	for i := t.leaves - 1; i > 0; i-- {
		t.nodes[i] = play(t.nodes[2*i], t.nodes[2*i+1])
	}
}

func (t *tournament) set(v int32, key uint64) {
	nodes := t.nodes
	for i, m := t.leaves+int(v), leaf(key); i > 0 && nodes[i] != m; i >>= 1 {
		nodes[i] = m
		m = play(m, nodes[i^1])
	}
}

// ties returns the number of vertices with the least key.
func (t *tournament) ties() int { return int(t.nodes[1].ties) }

// winner returns the one of those that has so many before it.
func (t *tournament) winner(before int) int32 {
	nodes, key, skip, i := t.nodes, t.nodes[1].key, uint64(before), 1
	for i < t.leaves {
		left := nodes[2*i]
		if left.key != key {
			left.ties = 0
		}
		right := 1 - (skip-left.ties)>>63
		i, skip = 2*i+int(right), skip-left.ties&-right
	}
	return int32(i - t.leaves)
}

// appendWinners appends, in order, the vertices whose keys are within slack of the least.
func (t *tournament) appendWinners(list []int32, slack uint64) []int32 {
	for i := 1; t.ties() > 0; {
		switch within := t.nodes[i].key-t.nodes[1].key <= slack && t.nodes[i].ties > 0; {
		case within && i < t.leaves:
			i *= 2
			continue
		case within:
			list = append(list, int32(i-t.leaves))
		}
		// Go on with the next subtree to the right.
		if i = (i + 1) >> bits.TrailingZeros(uint(i+1)); i == 1 {
			break
		}
	}
	return list
}

// drawWinner is ranking.draw for a tournament whose keys are exact.
func (s *state) drawWinner(t *tournament) int32 {
	if s.trace != nil {
		s.ranking.winners = t.appendWinners(s.ranking.winners[:0], 0)
	}
	if t.ties() == 1 {
		return t.winner(0)
	}
	return t.winner(s.trial.Random.Intn(t.ties()))
}
