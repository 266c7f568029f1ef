package generate

import (
	"cmp"
	"fmt"
	"math/bits"

	"cliquelab/core/graph"
)

// The cliques of Hamming and Johnson graphs are error-correcting codes. Their vertices
// are binary words in increasing order, as in the DIMACS files.

func hammingSize(s Spec) (int, int64, error) {
	if s.N >= bits.Len(graph.MaxVertices) {
		return 0, 0, graph.ErrTooManyVertices
	}
	if err := checkRange("d", s.D, 1, int64(s.N)); err != nil {
		return 0, 0, err
	}
	var degree int64
	for distance := s.D; distance <= s.N; distance++ {
		degree += binomial(s.N, distance)
	}
	return 1 << s.N, degree << s.N / 2, nil
}

func hammingEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	words := int32(1) << s.N
	for difference := range words {
		if bits.OnesCount32(uint32(difference)) < s.D {
			continue
		}
		if stop.after(int(words)) {
			return nil
		}
		for v := range words {
			if u := v ^ difference; u < v {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	return edges
}

func johnsonSize(s Spec) (int, int64, error) {
	const longestWord = 60 // keeps binomial within 64 bits
	err := cmp.Or(checkRange("n", s.N, 1, longestWord), checkRange("k", s.K, 1, int64(s.N)), checkRange("d", s.D, 1, int64(s.N)))
	if err != nil {
		return 0, 0, err
	}
	words := binomial(s.N, s.K)
	switch {
	case words > graph.MaxVertices:
		return 0, 0, graph.ErrTooManyVertices
	case words > pairwiseVertices:
		return 0, 0, fmt.Errorf("n and k give %d vertices, and this family takes at most %d", words, pairwiseVertices)
	}
	var degree int64
	for moved := (s.D + 1) / 2; moved <= s.K; moved++ {
		degree += binomial(s.K, moved) * binomial(s.N-s.K, moved)
	}
	return int(words), words * degree / 2, nil
}

func johnsonEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	var words []uint64
	for word := uint64(1)<<s.K - 1; word < 1<<s.N; word = nextOfSameWeight(word) {
		if stop.after(len(words)) {
			return nil
		}
		for u, earlier := range words {
			if bits.OnesCount64(word^earlier) >= s.D {
				edges = append(edges, graph.Edge{int32(u), int32(len(words))})
			}
		}
		words = append(words, word)
	}
	return edges
}

// nextOfSameWeight carries the lowest run of ones up by one place, and moves the rest of that run to the bottom.
func nextOfSameWeight(word uint64) uint64 {
	carried := word + word&-word
	return carried | (word^carried)>>(bits.TrailingZeros64(word)+2)
}

func binomial(n, k int) int64 {
	ways := int64(1)
	for i := range k {
		ways = ways * int64(n-i) / int64(i+1)
	}
	return ways
}
