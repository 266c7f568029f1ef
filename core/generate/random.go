package generate

import (
	"fmt"
	"math/bits"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
)

func plantedSize(s Spec) (int, int64, error) {
	if err := checkRange("k", s.K, 1, int64(s.N)); err != nil {
		return 0, 0, err
	}
	return s.N, pairs(s.K) + s.P.of(pairs(s.N)-pairs(s.K)), nil
}

// plantedEdges adds the clique to the same seed's G(n,p); graph.New drops the repeats.
func plantedEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	edges = gnpEdges(s, edges, stop)
	members := plantedMembers(s)
	for i, v := range members {
		for _, u := range members[:i] {
			edges = append(edges, graph.Edge{u, v})
		}
	}
	return edges
}

// plantedMembers takes the start of a shuffle, so that raising k only adds members.
func plantedMembers(s Spec) []int32 {
	source := stream(s.Seed, plantedStream)
	order := make([]int32, s.N)
	for v := range order {
		order[v] = int32(v)
	}
	for i := range s.K {
		j := i + int(source.Below(uint64(s.N-i)))
		order[i], order[j] = order[j], order[i]
	}
	members := slices.Clone(order[:s.K])
	slices.Sort(members)
	return members
}

func gnmSize(s Spec) (int, int64, error) { return s.N, int64(s.M), checkRange("m", s.M, 0, pairs(s.N)) }

// gnmEdges draws the edges, or the missing edges where those are fewer.
func gnmEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	var walk pairWalk
	all := pairs(s.N)
	if int64(s.M) <= all/2 {
		for _, index := range distinctBelow(all, s.M, s.Seed, stop) {
			edges = append(edges, walk.to(index))
		}
		return edges
	}
	missing := distinctBelow(all, int(all)-s.M, s.Seed, stop)
	for index := int64(0); index < all && !stop.after(1); index++ {
		if len(missing) > 0 && missing[0] == index {
			missing = missing[1:]
		} else {
			edges = append(edges, walk.to(index))
		}
	}
	return edges
}

// distinctBelow returns, sorted, the first count distinct numbers below limit that the seed draws.
func distinctBelow(limit int64, count int, seed uint64, stop *stopper) []int64 {
	source := stream(seed, gnmStream)
	chosen, drawn := make([]int64, 0, count), make([]int64, count)
	for len(chosen) < count {
		drawn = drawn[:count-len(chosen)]
		if drawSorted(drawn, &source, limit, stop); stop.after(count) {
			return nil
		}
		// Merge from the back, in place.
		old := len(chosen)
		chosen = chosen[:count]
		for fresh := len(drawn); fresh > 0; {
			if old > 0 && chosen[old-1] > drawn[fresh-1] {
				old--
				chosen[old+fresh] = chosen[old]
			} else {
				fresh--
				chosen[old+fresh] = drawn[fresh]
			}
		}
		chosen = slices.Compact(chosen)
	}
	return chosen
}

// drawSorted fills drawn with the source's next numbers below limit, in increasing order. It draws
// them twice, to count and then to fill buckets, each of which is sorted between two looks at stop.
func drawSorted(drawn []int64, source *rng.Source, limit int64, stop *stopper) {
	const perBucket = 2048
	shift := max(0, bits.Len64(uint64(limit))-bits.Len(uint(len(drawn)/perBucket)))
	next, rehearsal := make([]int, limit>>shift+2), *source
	for i := 0; i < len(drawn) && !stop.after(1); i++ {
		next[rehearsal.Below(uint64(limit))>>shift+1]++
	}
	for bucket := range len(next) - 1 {
		next[bucket+1] += next[bucket]
	}
	for i := 0; i < len(drawn) && !stop.after(1); i++ {
		number := source.Below(uint64(limit))
		drawn[next[number>>shift]] = int64(number)
		next[number>>shift]++
	}
	start := 0
	for _, end := range next {
		if stop.after(16 * (end - start)) {
			return
		}
		slices.Sort(drawn[start:end])
		start = end
	}
}

func pHatSize(s Spec) (int, int64, error) {
	if s.Q < s.P {
		return 0, 0, fmt.Errorf("q must be at least p, but q is %v and p is %v", s.Q, s.P)
	}
	return s.N, ((s.P + s.Q) / 2).of(pairs(s.N)), checkRange("n", s.N, 1, pairwiseVertices)
}

// pHatEdges gives each vertex a probability between p and q, and each pair the mean of its two.
func pHatEdges(s Spec, edges []graph.Edge, stop *stopper) []graph.Edge {
	vertexSource, pairSource := stream(s.Seed, pHatStream), stream(s.Seed, pairStream)
	low, spread := s.P.chance(), s.Q.chance()-s.P.chance()
	halves := make([]uint64, s.N)
	for v := range int32(s.N) {
		if stop.after(int(v)) {
			return nil
		}
		halves[v] = (low + mulDiv(vertexSource.Uint64()>>1, spread, certainChance)) / 2
		for u := range v {
			if happens(&pairSource, halves[u]+halves[v]) == 1 {
				edges = append(edges, graph.Edge{u, v})
			}
		}
	}
	return edges
}
