package kernel

import (
	"math"
	"slices"
)

// Complete adds to an independent set of g, in order, each vertex that has no neighbour in it.
// It returns the maximal set, in increasing order and in the memory of the first, and its weight.
func Complete(g Lists, set []int32) (members []int32, weight int64) {
	blocked, weights := make([]bool, g.N()), g.Weights()
	block := func(v int32) {
		for _, u := range g.Neighbors(v) {
			blocked[u] = true
		}
	}
	for _, v := range set {
		block(v)
	}
	members = set[:0]
	for v := range int32(g.N()) {
		if !blocked[v] {
			members, weight = append(members, v), weight+weights[v]
			block(v)
		}
	}
	return members, weight
}

// Greedy returns an independent set that takes the vertices by weight per neighbour, and fewer if spend ends it.
func Greedy(g Lists, spend Spend) (set []int32) {
	order := make([]int64, g.N())
	for v, weight := range g.Weights() {
		// Positive floating-point numbers sort like their bits.
		worth := math.Float32bits(float32(float64(weight) / float64(len(g.Neighbors(int32(v)))+1)))
		order[v] = int64(worth)<<32 | int64(v)
	}
	if !spend(8 * g.N()) {
		return nil
	}
	slices.Sort(order)
	blocked := make([]bool, g.N())
	for _, key := range slices.Backward(order) {
		if v := int32(key); !blocked[v] && spend(1+len(g.Neighbors(v))) {
			set = append(set, v)
			for _, u := range g.Neighbors(v) {
				blocked[u] = true
			}
		}
	}
	return set
}
