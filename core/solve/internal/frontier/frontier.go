// Package frontier is the state of a local search: a clique, and the vertices
// that could join it or replace one member.
//
// Two vertices conflict when no clique holds both. Each vertex's number of
// conflicts with the members is kept bit-sliced, so a move updates 64 at a time.
package frontier

import (
	"cmp"
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// None stands for no vertex.
const None = -1

// lowPlanes is the number of a count's bits that every move updates. Carries past them are rare.
const lowPlanes = 4

// block holds the conflict counts of 64 vertices, one bit of each count in each plane.
type block struct {
	p0, p1, p2, p3 uint64
	high           uint64 // the vertices whose count needs the upper planes
	outside        uint64 // the vertices that are not members
	paired         uint64 // the vertices whose partner is up to date
	_              uint64 // a block fills a cache line
}

// Clique is a clique and its surroundings. Only its methods may change its fields.
type Clique struct {
	Conflicts bitmat.Matrix
	Weights   []int64

	Members []int32
	Weight  int64
	// Free are the other vertices that conflict with no member, in increasing order.
	Free []int32
	// Place holds a member's index in Members, and the partner of each vertex that Singles returned.
	Place []int32

	memberSet      bitmat.Set
	blocks         []block
	upper          []uint64 // upperPlanes words for each block
	upperPlanes    int
	nobody         bitmat.Set
	spans          []span
	singles, stale []int32
	work           int
}

// Load makes c the empty clique of a graph with at least one vertex, reusing its memory.
func (c *Clique) Load(conflicts bitmat.Matrix, weights []int64) {
	n, words := conflicts.N, conflicts.Stride
	c.Conflicts, c.Weights = conflicts, weights
	c.upperPlanes = max(bits.Len(uint(n))-lowPlanes, 0)
	c.memberSet = Zeroed(c.memberSet, words)
	c.nobody = Zeroed(c.nobody, words)
	c.blocks = Zeroed(c.blocks, words)
	c.upper = Zeroed(c.upper, words*c.upperPlanes)
	c.Place = Zeroed(c.Place, n)
	c.spans = Zeroed(c.spans, words)
	c.Free, c.singles, c.stale = Zeroed(c.Free, n), Zeroed(c.singles, n), Zeroed(c.stale, n)
	c.Set(nil)
}

// Zeroed returns n zeros, in old's memory if they fit.
func Zeroed[S ~[]T, T any](old S, n int) S {
	if cap(old) < n {
		return make(S, n)
	}
	clear(old[:n])
	return old[:n]
}

// Set replaces the members by another clique, which must not be the slice Members.
func (c *Clique) Set(members []int32) {
	c.Members, c.Weight = c.Members[:0], 0
	clear(c.memberSet)
	clear(c.upper)
	for i := range c.blocks {
		c.blocks[i] = block{outside: ^uint64(0)}
	}
	c.blocks[len(c.blocks)-1].outside >>= len(c.blocks)*64 - c.Conflicts.N
	for _, v := range members {
		c.count(c.enter(v), c.nobody)
	}
	c.listFree()
}

// Has reports whether v is a member.
func (c *Clique) Has(v int32) bool { return c.memberSet.Has(v) }

// Distance returns the number of members that v conflicts with, or a number above 15 for more than 15.
func (c *Clique) Distance(v int32) int {
	b, bit := &c.blocks[v>>6], v&63
	return int(b.p0>>bit&1 | b.p1>>bit&1<<1 | b.p2>>bit&1<<2 | b.p3>>bit&1<<3 | b.high>>bit&1*31)
}

// TakeWork returns the work done since it was last called, with that of one look at each listed vertex.
func (c *Clique) TakeWork() int {
	work := c.work
	c.work = 0
	return work
}

// Exchange adds a free vertex, drops a member, or swaps a single vertex for its
// partner. The vertex that a move lacks is None.
func (c *Clique) Exchange(in, out int32) {
	up, down := c.nobody, c.nobody
	if out != None {
		down = c.leave(out)
	}
	if in != None {
		up = c.enter(in)
	}
	if c.Free = c.Free[:0]; c.count(up, down) {
		c.listFree()
	}
}

// Force puts v in, drops the members that it conflicts with, and appends those to dropped.
func (c *Clique) Force(v int32, dropped []int32) []int32 {
	if c.Has(v) {
		return dropped
	}
	for i, word := range c.Conflicts.Row(v) {
		for word &= c.memberSet[i]; word != 0; word &= word - 1 {
			u := int32(i<<6 + bits.TrailingZeros64(word))
			dropped = append(dropped, u)
			c.count(c.nobody, c.leave(u))
		}
	}
	c.Exchange(v, None)
	return dropped
}

// Complete adds the heaviest free vertex until the clique is maximal.
func (c *Clique) Complete() {
	// Listing the free vertices after each of thousands of additions would keep Stop waiting.
	if len(c.Free) > 1024 {
		slices.SortFunc(c.Free, func(u, v int32) int { return cmp.Or(cmp.Compare(c.Weights[v], c.Weights[u]), int(u-v)) })
		for _, v := range c.Free {
			if c.Distance(v) == 0 {
				c.count(c.enter(v), c.nobody)
			}
		}
		c.listFree()
	}
	for len(c.Free) > 0 {
		heaviest := c.Free[0]
		for _, v := range c.Free {
			if c.Weights[v] > c.Weights[heaviest] {
				heaviest = v
			}
		}
		c.Exchange(heaviest, None)
	}
}

// enter makes v a member, and returns its conflicts for the caller to count.
func (c *Clique) enter(v int32) bitmat.Set {
	c.Place[v] = int32(len(c.Members))
	c.Members = append(c.Members, v)
	c.Weight += c.Weights[v]
	c.memberSet.Add(v)
	c.blocks[v>>6].outside &^= 1 << (v & 63)
	return c.Conflicts.Row(v)
}

// leave is the reverse of enter.
func (c *Clique) leave(v int32) bitmat.Set {
	last := c.Members[len(c.Members)-1]
	c.Members[c.Place[v]], c.Place[last] = last, c.Place[v]
	c.Members = c.Members[:len(c.Members)-1]
	c.Weight -= c.Weights[v]
	c.memberSet.Remove(v)
	c.blocks[v>>6].outside |= 1 << (v & 63)
	return c.Conflicts.Row(v)
}

// count adds one to the counts of up, and takes one from those of down.
// It reports whether any vertex is then free.
func (c *Clique) count(up, down bitmat.Set) bool {
	var free uint64
	blocks := c.blocks
	up, down = up[:len(blocks)], down[:len(blocks)]
	for i := range blocks {
		b, u, d := &blocks[i], up[i], down[i]
		b.paired &^= u | d
		// A carry goes on past a one when adding, and past a zero when subtracting.
		carry := u ^ d
		p0, carry := b.p0^carry, carry&(b.p0^d)
		p1, carry := b.p1^carry, carry&(b.p1^d)
		p2, carry := b.p2^carry, carry&(b.p2^d)
		p3, carry := b.p3^carry, carry&(b.p3^d)
		b.p0, b.p1, b.p2, b.p3 = p0, p1, p2, p3
		if carry != 0 {
			var high uint64
			planes := c.upper[i*c.upperPlanes:][:c.upperPlanes]
			for j, old := range planes {
				planes[j] = old ^ carry
				high |= old ^ carry
				carry &= old ^ d
			}
			b.high = high
			c.work += len(planes)
		}
		free |= b.outside &^ (p0 | p1 | p2 | p3 | b.high)
	}
	c.work += 32 + 3*len(blocks)
	return free != 0
}

func (c *Clique) listFree() {
	free := c.Free[:0]
	for i := range c.blocks {
		b := &c.blocks[i]
		for word := b.outside &^ (b.p0 | b.p1 | b.p2 | b.p3 | b.high); word != 0; word &= word - 1 {
			free = append(free, int32(i<<6+bits.TrailingZeros64(word)))
		}
	}
	c.Free = free
	c.work += 16 + len(c.blocks) + 3*len(free)
}
