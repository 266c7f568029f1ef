package exact

import "math/bits"

// width carries a number of words in its type. The compiler makes a copy of a
// generic function for each array length, in which that length is a constant.
type width interface {
	[1]uint64 | [2]uint64 | [3]uint64 | [4]uint64
}

// quad is a set of up to 256 vertices that stays in registers. Methods that read
// one take the number of words in use. Where that is a constant, the compiler
// drops all work on the other words.
type quad struct{ a, b, c, d uint64 }

// quads is a table of them: all their first words, then all their second words, and so on.
type quads [4 * 256]uint64

// window is a table from one of its sets on. That set's words then lie at constant
// offsets, where WebAssembly would otherwise compute an address for each.
type window [3*256 + 1]uint64

// seven is a window on seven sets.
type seven [3*256 + 7]uint64

func (w *seven) get(i int) quad { return quad{w[i], w[256+i], w[512+i], w[768+i]} }

// singles holds the set of each vertex alone.
var singles = func() (t quads) {
	for v := range 256 {
		t[v>>6<<8+v] = 1 << (v & 63)
	}
	return t
}()

func (t *quads) get(i uint8) quad {
	w := (*window)(t[i:])
	return quad{w[0], w[256], w[512], w[768]}
}

func (t *quads) put(i uint8, s quad, words int) {
	w := (*window)(t[i:])
	w[0] = s.a
	if words > 1 {
		w[256] = s.b
	}
	if words > 2 {
		w[512] = s.c
	}
	if words > 3 {
		w[768] = s.d
	}
}

func quadOf(s []uint64, words int) quad {
	return quad{s[0], s[min(1, words-1)], s[min(2, words-1)], s[words-1]}
}

func (s quad) and(t quad) quad   { return quad{s.a & t.a, s.b & t.b, s.c & t.c, s.d & t.d} }
func (s quad) or(t quad) quad    { return quad{s.a | t.a, s.b | t.b, s.c | t.c, s.d | t.d} }
func (s quad) minus(t quad) quad { return quad{s.a &^ t.a, s.b &^ t.b, s.c &^ t.c, s.d &^ t.d} }

// trim clears the unused words, so that a function need not compute them to return the set.
func (s quad) trim(words int) quad {
	if words < 4 {
		s.d = 0
	}
	if words < 3 {
		s.c = 0
	}
	if words < 2 {
		s.b = 0
	}
	return s
}

// fold returns a word that is zero only for the empty set.
func (s quad) fold(words int) uint64 {
	if words > 3 {
		s.a |= s.d
	}
	if words > 2 {
		s.a |= s.c
	}
	if words > 1 {
		s.a |= s.b
	}
	return s.a
}

func (s quad) count(words int) int {
	count := bits.OnesCount64(s.a)
	if words > 1 {
		count += bits.OnesCount64(s.b)
	}
	if words > 2 {
		count += bits.OnesCount64(s.c)
	}
	if words > 3 {
		count += bits.OnesCount64(s.d)
	}
	return count
}

// decrement subtracts one from the set as a number, which flips its first vertex and all the bits below.
func (s quad) decrement() (t quad) {
	t.a = s.a - 1
	t.b = s.b - t.a&^s.a>>63
	t.c = s.c - t.b&^s.b>>63
	t.d = s.d - t.c&^s.c>>63
	return t
}

// allIfAny returns a full word unless given zero. It stands in for a branch that no processor could predict.
func allIfAny(word uint64) uint64 { return uint64(int64(word|-word) >> 63) }
