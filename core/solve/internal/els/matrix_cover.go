package els

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// matrixCover is phase 2 on a matrix: a vertex cover of H, and each vertex's number of free neighbours.
type matrixCover struct {
	*state
	members, free bitmat.Set
	freeCount     int64
	freeWeight    int64
	// entered came into the cover during this pass, and may not swap out again.
	entered bitmat.Set
	tallies []tally
	// some have a free neighbour, and several have more than one.
	some, several bitmat.Set
	// partners remembers a free neighbour that each vertex once had.
	partners []int32
}

// tally counts the free neighbours of a block of vertices, bit-sliced: digits[k] holds
// binary digit k of every count, so one addition serves 256 vertices.
type tally struct {
	height int // digits in use
	digits [16]block
}

func newMatrixCover(p *state) *matrixCover {
	return &matrixCover{
		state: p, members: p.newSet(), free: p.newSet(), entered: p.newSet(), some: p.newSet(), several: p.newSet(),
		tallies: make([]tally, p.words/blockWords), partners: make([]int32, p.n),
	}
}

func (c *matrixCover) reset(free bitmat.Set) {
	copy(c.members, c.everyone)
	for _, set := range []bitmat.Set{c.free, c.entered, c.some, c.several} {
		clear(set)
	}
	clear(c.tallies)
	for v := range c.n {
		c.partners[v] = v // never free while v is in the cover
	}
	c.freeCount, c.freeWeight = 0, 0
	for _, v := range free.AppendTo(nil) {
		c.exchange(v, c.nobody())
	}
}

// exchange takes one vertex out of the cover and puts another in. Either may be nobody.
func (c *matrixCover) exchange(leaving, entering int32) {
	if leaving != c.nobody() {
		c.members.Remove(leaving)
		c.free.Add(leaving)
		c.freeCount++
		c.freeWeight += c.weights[leaving]
	}
	if entering != c.nobody() {
		c.members.Add(entering)
		c.entered.Add(entering)
		c.free.Remove(entering)
		c.freeCount--
		c.freeWeight -= c.weights[entering]
	}
	gaining, losing := c.rows.Row(leaving), c.rows.Row(entering)
	for i := range c.tallies {
		t, at := &c.tallies[i], i*blockWords
		up, down := (*block)(gaining[at:]), (*block)(losing[at:])
		// A count that goes up carries past a 1, and one that goes down borrows past a 0.
		carry0, carry1, carry2, carry3 := up[0]^down[0], up[1]^down[1], up[2]^down[2], up[3]^down[3]
		var high0, high1, high2, high3, aboveUnits uint64
		for k := 0; ; {
			digit := &t.digits[k&15]
			new0, new1, new2, new3 := digit[0]^carry0, digit[1]^carry1, digit[2]^carry2, digit[3]^carry3
			digit[0], digit[1], digit[2], digit[3] = new0, new1, new2, new3
			carry0, carry1, carry2, carry3 = carry0&(new0^up[0]), carry1&(new1^up[1]), carry2&(new2^up[2]), carry3&(new3^up[3])
			high0, high1, high2, high3 = high0|new0&aboveUnits, high1|new1&aboveUnits, high2|new2&aboveUnits, high3|new3&aboveUnits
			aboveUnits = ^uint64(0)
			if k++; k >= t.height && carry0|carry1|carry2|carry3 == 0 {
				t.height = k
				break
			}
		}
		units, some, several := &t.digits[0], (*block)(c.some[at:]), (*block)(c.several[at:])
		several[0], several[1], several[2], several[3] = high0, high1, high2, high3
		some[0], some[1], some[2], some[3] = high0|units[0], high1|units[1], high2|units[2], high3|units[3]
	}
}

// movable returns, for one word of each set, the vertices that can drop, or can swap if their partner is no heavier.
func movable(members, some, several, entered uint64) uint64 {
	return members &^ several &^ (some & entered)
}

// partner returns the free neighbour of a cover vertex that has exactly one.
func (c *matrixCover) partner(v int32) int32 {
	row := c.rows.Row(v)
	for at := 0; ; at += blockWords {
		a, b := (*block)(row[at:]), (*block)(c.free[at:])
		w1, w2, w3 := a[1]&b[1], a[2]&b[2], a[3]&b[3]
		if only := a[0]&b[0] | w1 | w2 | w3; only != 0 {
			word := bits.OnesCount64(w1|w3) + 2*bits.OnesCount64(w2|w3)
			return int32((at+word)<<6 + bits.TrailingZeros64(only))
		}
	}
}

// rememberedPartner is partner for a vertex that is asked again and again.
func (c *matrixCover) rememberedPartner(v int32) int32 {
	if !c.free.Has(c.partners[v]) {
		c.partners[v] = c.partner(v)
	}
	return c.partners[v]
}

// freeEdgesAround sums the numbers of free neighbours over v's neighbours.
func (c *matrixCover) freeEdgesAround(v int32) int64 {
	row, sum := c.rows.Row(v), 0
	for i := range c.tallies {
		t, neighbors := &c.tallies[i], (*block)(row[i*blockWords:])
		for k := range t.height {
			sum += countCommon(neighbors, &t.digits[k&15]) << (k & 15)
		}
	}
	return int64(sum)
}

func (c *matrixCover) covers(v int32) bool             { return c.members.Has(v) }
func (c *matrixCover) weightOfFree() int64             { return c.freeWeight }
func (c *matrixCover) appendFree(list []int32) []int32 { return c.free.AppendTo(list) }
