package generate

import (
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
)

// The independent streams of one seed. The numbers are part of the stored format.
const (
	pairStream    = 0x67_01
	skipStream    = 0x67_02
	weightStream  = 0x67_03
	plantedStream = 0x67_04
	gnmStream     = 0x67_05
	pHatStream    = 0x67_06
)

func stream(seed, label uint64) rng.Source { return rng.New(rng.Derive(seed, label)) }

// pairwiseVertices bounds the generators that look at every pair.
const pairwiseVertices = 10_000

func gnpSize(s Spec) (int, int64, error) { return s.N, s.P.of(pairs(s.N)), nil }

func gnpEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	switch {
	case s.P == 0:
		return edges
	case s.N > pairwiseVertices:
		return gnpBySkipping(s, edges, stop)
	}
	// Pairs draw in the order 0-1, 0-2, 1-2, 0-3, …, so a pair's number depends on neither p nor n.
	source, chance := stream(s.Seed, pairStream), s.P.chance()
	for v := range int32(s.N) {
		if stop.after(int(v)) {
			return nil
		}
		edges = slices.Grow(edges, int(v))
		row := edges[len(edges):][:v]
		var kept uint64
		for u := range v {
			row[kept] = graph.Edge{u, v}
			kept += happens(&source, chance)
		}
		edges = edges[:len(edges)+int(kept)]
	}
	return edges
}

// happens returns 1 with the given chance, else 0, without a branch to mispredict.
func happens(source *rng.Source, chance uint64) uint64 { return (source.Uint64()>>1 - chance) >> 63 }

// gnpBySkipping jumps from edge to edge (Batagelj and Brandes, 2005), in time that follows the edges.
func gnpBySkipping(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	source, digits := stream(s.Seed, skipStream), gapDigits(s.P)
	var walk pairWalk
	for index := int64(0); ; index++ {
		var gap uint64
		for _, chance := range digits {
			gap = gap<<1 | happens(&source, chance)
		}
		if index += int64(gap); index >= pairs(s.N) || stop.after(len(digits)) {
			return edges
		}
		edges = append(edges, walk.to(index))
	}
}

// gapDigits returns the chance of a 1 in each binary digit of the gap between edges, highest first.
// The digits of a geometric variable are independent: with x = (1-p)^(2^j), digit j is 1 with
// chance x/(1+x). That needs no logarithm, which processors round differently.
func gapDigits(p Probability) []uint64 {
	const pastEveryGraph = 40 // a gap of 2^40 passes the last pair of a million vertices
	var digits []uint64
	for x := certainChance - p.chance(); x > 0; x = mulDiv(x, x, certainChance) {
		if len(digits) == pastEveryGraph {
			digits = append(digits, x) // stands for all the higher digits
			break
		}
		digits = append(digits, mulDiv(x, certainChance, certainChance+x))
	}
	slices.Reverse(digits)
	return digits
}

// pairWalk turns increasing positions in the order 0-1, 0-2, 1-2, 0-3, … into pairs.
type pairWalk struct{ v, rowStart int64 }

func (w *pairWalk) to(index int64) graph.Edge {
	for index >= w.rowStart+w.v {
		w.rowStart += w.v
		w.v++
	}
	return graph.Edge{int32(index - w.rowStart), int32(w.v)}
}
