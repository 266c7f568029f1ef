// Package sparse cuts a large graph into small neighbourhoods, in memory that
// follows its edges.
//
// In order of falling degree no vertex has more than √(2m) earlier neighbours, and
// every clique lies among its last member's. So a solver for bit matrices can
// take any graph, one neighbourhood at a time.
package sparse

import (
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
}

// Peel drops each vertex that weighs no more than lowerBound together with its
// remaining neighbours, and orders the rest. It returns nil if spend ends it.
func Peel(g *graph.Graph, lowerBound int64, spend Spend) *Core {
	degrees := reduce(g, lowerBound, spend)
	if degrees == nil {
		return nil
	}
	vertices, positions := order(degrees)
	c := &Core{Vertices: vertices, Weights: make([]int64, len(vertices)), offsets: make([]uint32, len(vertices)+1)}
	ends := 0
	for i, v := range vertices {
		c.Weights[i] = g.Weights()[v]
		ends += int(degrees[v])
	}
	c.earlier = make([]int32, 0, ends/2)
	for i, v := range vertices {
		for _, u := range g.Neighbors(v) {
			if position := positions[u]; uint32(position) < uint32(i) {
				c.earlier = append(c.earlier, position)
			}
		}
		c.offsets[i+1] = uint32(len(c.earlier))
		if !spend(len(g.Neighbors(v)) + 1) {
			return nil
		}
	}
	return c
}

// N returns the number of vertices left.
func (c *Core) N() int { return len(c.Vertices) }

// M returns the number of edges left.
func (c *Core) M() int { return len(c.earlier) }

// Earlier returns the positions of i's neighbours before i, in no order. Do not modify the slice.
func (c *Core) Earlier(i int32) []int32 { return c.earlier[c.offsets[i]:c.offsets[i+1]] }

// Bound returns a weight that no clique whose last member is i exceeds.
func (c *Core) Bound(i int32) int64 {
	bound := c.Weights[i]
	for _, j := range c.Earlier(i) {
		bound += c.Weights[j]
	}
	return bound
}

const dropped = -1

// reduce returns each vertex's degree among those kept, or dropped.
func reduce(g *graph.Graph, lowerBound int64, spend Spend) []int32 {
	weights := g.Weights()
	degrees := make([]int32, g.N())
	reach := make([]int64, g.N())
	var doomed []int32
	for v := range int32(g.N()) {
		sum := weights[v]
		for _, u := range g.Neighbors(v) {
			sum += weights[u]
		}
		reach[v], degrees[v] = sum, int32(len(g.Neighbors(v)))
		if !spend(int(degrees[v]) + 1) {
			return nil
		}
		if sum <= lowerBound {
			degrees[v] = dropped
			doomed = append(doomed, v)
		}
	}
	for next := 0; next < len(doomed); next++ {
		v := doomed[next]
		for _, u := range g.Neighbors(v) {
			if degrees[u] == dropped {
				continue
			}
			degrees[u]--
			if reach[u] -= weights[v]; reach[u] <= lowerBound {
				degrees[u] = dropped
				doomed = append(doomed, u)
			}
		}
		if !spend(len(g.Neighbors(v)) + 1) {
			return nil
		}
	}
	return degrees
}

// order sorts the kept vertices by falling degree, and returns each vertex's position, or dropped.
func order(degrees []int32) (vertices, positions []int32) {
	starts := make([]int32, len(degrees)+1)
	for _, degree := range degrees {
		if degree != dropped {
			starts[degree]++
		}
	}
	var kept int32
	for degree, count := range slices.Backward(starts) {
		starts[degree], kept = kept, kept+count
	}
	vertices, positions = make([]int32, kept), make([]int32, len(degrees))
	for v, degree := range degrees {
		positions[v] = dropped
		if degree != dropped {
			positions[v], vertices[starts[degree]] = starts[degree], int32(v)
			starts[degree]++
		}
	}
	return vertices, positions
}
