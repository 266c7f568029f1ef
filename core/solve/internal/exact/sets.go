package exact

import (
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// fill makes s the set of the vertices 0 to n-1.
func fill(s bitmat.Set, n int) {
	for i := range s {
		s[i] = ^uint64(0) >> max(0, 64*(i+1)-n)
	}
}

// subtract sets result to the members of a that are not in b.
func subtract(result, a, b bitmat.Set) {
	a, b = a[:len(result)], b[:len(result)]
	for i := range result {
		result[i] = a[i] &^ b[i]
	}
}

// intersect sets result to the members of both a and b.
func intersect(result, a, b bitmat.Set) {
	a, b = a[:len(result)], b[:len(result)]
	for i := range result {
		result[i] = a[i] & b[i]
	}
}

func countCommon(a, b bitmat.Set) (count int) {
	for i, word := range b[:len(a)] {
		count += bits.OnesCount64(word & a[i])
	}
	return count
}

// resize returns a slice of length n with any contents, in the same memory if that has room.
func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func meets(a, b bitmat.Set) bool {
	for i, word := range b[:len(a)] {
		if word&a[i] != 0 {
			return true
		}
	}
	return false
}
