// Package sparse cuts a large graph into small neighbourhoods, in memory that
// follows its edges.
//
// In order of falling degree no vertex has more than √(2m) earlier neighbours, and
// every clique lies among its last member's. So a solver for bit matrices can
// take any graph, one neighbourhood at a time.
package sparse

import (
	"math/bits"
	"runtime"
	"slices"

	"cliquelab/core/graph"
)

// Spend is told of work as it is done, in visits to an edge. False ends the work.
type Spend func(visits int) bool

// Core is the part of a graph that may hold a clique above some weight. Its
// vertices are numbered by their position in order of falling degree.
type Core struct {
	// Vertices and Weights give the graph's vertex at each position, and its weight.
	Vertices []int32
	Weights  []int64

	offsets []uint32
	earlier []int32
	bounds  []int64
}

// The states of a vertex in Peel. They are two bits, to be counted without a branch.
const (
	dropped uint8 = iota
	placed
	waiting
)

// Peel orders the vertices, and drops those that a bound keeps out of every clique above lowerBound.
// It returns nil if spend ends it.
//
// The time goes to cache misses, so it reads a list of neighbours once, and not at all if its length rules the
// vertex out. In that one pass it also colours the vertices greedily, which gives their bounds (L. Chang,
// "Efficient maximum clique computation over large sparse graphs", 2019, here with weights).
func Peel(g *graph.Graph, lowerBound int64, spend Spend) *Core {
	heaviest := max(1, slices.Max(g.Weights()))
	leastDegree := int(min(lowerBound/heaviest, int64(g.N())))
	states, places := sift(g, lowerBound, heaviest, leastDegree, spend), make([]place, g.N())
	if states == nil {
		return nil
	}
	order, ends := byFallingDegree(g, states)
	c := &Core{
		Vertices: order[:0], Weights: make([]int64, 0, len(order)), bounds: make([]int64, 0, len(order)),
		offsets: make([]uint32, 1, len(order)+1), earlier: make([]int32, 0, ends/2),
	}
	if !spend(g.N() / 2) {
		return nil
	}
	var scratch, before []int32
	colors := palette{0}
	for turn, v := range order {
		if turn%prefetched == 0 && g.Row(v) == nil {
			prefetch(g, order[turn:min(turn+prefetched, len(order))])
		}
		neighbors := g.NeighborsUsing(v, &scratch)
		if !spend(len(neighbors) + 4) {
			return nil
		}
		var later int
		before, later = divide(neighbors, states, before)
		if states[v] = dropped; len(before)+later < leastDegree {
			continue
		}
		weight, first := g.Weights()[v], len(c.earlier)
		c.earlier = c.earlier[:first+len(before)]
		bound, color := colors.weigh(before, places, c.earlier[first:])
		if bound += weight; later <= leastDegree && bound+int64(later)*heaviest <= lowerBound {
			c.earlier = c.earlier[:first]
			continue
		}
		states[v], places[v] = placed, place{weight, int32(c.N()), color}
		c.Vertices, c.Weights = append(c.Vertices, v), append(c.Weights, weight)
		c.bounds, c.offsets = append(c.bounds, bound), append(c.offsets, uint32(len(c.earlier)))
	}
	return c
}

// sift returns each vertex's first state, or nil if spend ends it. It drops those with too few neighbours and, where
// weights differ, those whose neighbours weigh too little. It takes the lists as they lie in memory,
// and rounds the weights up to a byte each, which a cache can hold.
func sift(g *graph.Graph, lowerBound, heaviest int64, leastDegree int, spend Spend) (states []uint8) {
	shift, weights := max(0, bits.Len64(uint64(heaviest))-7), g.Weights()
	states = make([]uint8, g.N())
	for v, weight := range weights {
		if g.Degree(int32(v)) >= leastDegree {
			states[v] = uint8(max(1, (weight-1)>>shift+1))
		}
	}
	// A vertex of this degree would need neighbours of under half the mean weight to be dropped.
	safeDegree := 2 * lowerBound / max(1, g.TotalWeight()/int64(g.N()))
	for again := g.Row(0) == nil && g.TotalWeight()/heaviest < int64(g.N()); again; {
		kept, gone := 0, 0
		for v, rounded := range states {
			if rounded == 0 || int64(g.Degree(int32(v))) >= safeDegree {
				continue
			}
			var sum int64
			for _, u := range g.Neighbors(int32(v)) {
				sum += int64(states[u])
			}
			if kept++; sum <= (lowerBound-weights[v])>>shift {
				states[v], kept, gone = 0, kept-1, gone+1
			}
			if !spend(1 + g.Degree(int32(v))/4) {
				return nil
			}
		}
		again = 4*gone > kept
	}
	for v, rounded := range states {
		states[v] = min(rounded, 1) * waiting
	}
	return states
}

// divide returns the neighbours that are placed, in the memory of a buffer, and counts those that are waiting.
func divide(neighbors []int32, states []uint8, buffer []int32) (before []int32, later int) {
	before, count := slices.Grow(buffer[:0], len(neighbors))[:len(neighbors)], 0
	for _, u := range neighbors {
		before[count] = u
		count, later = count+int(states[u]&placed), later+int(states[u]/waiting)
	}
	return before[:count], later
}

// place is all that later vertices need to know of one, side by side in memory.
type place struct {
	weight          int64
	position, color int32
}

// palette has a zero for each colour, and ends with one that no vertex has yet.
type palette []int64

// weigh adds up the heaviest of some placed vertices in each colour, and returns the first colour that adds
// nothing: sharing one with a neighbour of no weight spoils no bound. It fills positions, and overwrites vertices.
func (p *palette) weigh(vertices []int32, places []place, positions []int32) (bound int64, free int32) {
	heaviest := *p
	for i, u := range vertices {
		at := &places[u]
		gain := max(0, at.weight-heaviest[at.color])
		heaviest[at.color] += gain
		bound, positions[i], vertices[i] = bound+gain, at.position, at.color
	}
	if free = int32(slices.Index(heaviest, 0)); int(free) == len(heaviest)-1 {
		*p = append(*p, 0)
	}
	for _, color := range vertices {
		(*p)[color] = 0
	}
	return bound, free
}

const prefetched = 64

// prefetch touches some lists of neighbours in a loop so simple that their cache misses overlap.
func prefetch(g *graph.Graph, vertices []int32) {
	var sum int32
	for _, v := range vertices {
		if list := g.Neighbors(v); len(list) > 0 {
			sum += list[0] + list[len(list)/3] + list[2*len(list)/3] + list[len(list)-1]
		}
	}
	runtime.KeepAlive(sum)
}

// byFallingDegree sorts the vertices that are not dropped, and adds up their degrees.
func byFallingDegree(g *graph.Graph, states []uint8) (order []int32, ends int) {
	var starts []int32
	for v, state := range states {
		if state != dropped {
			degree := g.Degree(int32(v))
			for degree >= len(starts) {
				starts = append(starts, 0)
			}
			starts[degree]++
		}
	}
	var kept int32
	for degree, count := range slices.Backward(starts) {
		starts[degree], kept, ends = kept, kept+count, ends+degree*int(count)
	}
	order = make([]int32, kept)
	for v, state := range states {
		if state != dropped {
			degree := g.Degree(int32(v))
			order[starts[degree]] = int32(v)
			starts[degree]++
		}
	}
	return order, ends
}

// N returns the number of vertices left.
func (c *Core) N() int { return len(c.Vertices) }

// M returns the number of edges left.
func (c *Core) M() int { return len(c.earlier) }

// Earlier returns the positions of i's neighbours before i, in no order. Do not modify the slice.
func (c *Core) Earlier(i int32) []int32 { return c.earlier[c.offsets[i]:c.offsets[i+1]] }

// Bound returns a weight that no clique whose last member is i exceeds.
func (c *Core) Bound(i int32) int64 { return c.bounds[i] }
