package kernel

import (
	"slices"

	"cliquelab/core/graph"
)

// Lists is a graph with weights: a graph.Graph, or a Graph.
type Lists interface {
	N() int
	M() int
	// Neighbors are in increasing order.
	Neighbors(v int32) []int32
	Weights() []int64
}

// Graph is a part of a kernel. Unlike a graph.Graph it can be built under a budget, and at every node of a search.
type Graph struct {
	offsets   []int32
	neighbors []int32
	weights   []int64
}

// N returns the number of vertices.
func (g *Graph) N() int { return len(g.weights) }

// M returns the number of edges.
func (g *Graph) M() int { return len(g.neighbors) / 2 }

// Neighbors returns v's neighbours in increasing order. Do not modify the slice.
func (g *Graph) Neighbors(v int32) []int32 {
	return g.neighbors[g.offsets[v]:g.offsets[v+1]:g.offsets[v+1]]
}

// Weights returns the weights, which are all above zero. Do not modify the slice.
func (g *Graph) Weights() []int64 { return g.weights }

// Plain returns g as a graph.Graph. No rule takes a graph past that package's limits.
func (g *Graph) Plain() *graph.Graph {
	edges := make([]graph.Edge, 0, g.M())
	for v := range int32(g.N()) {
		for _, u := range g.Neighbors(v) {
			if u > v {
				edges = append(edges, graph.Edge{v, u})
			}
		}
	}
	return Build(edges, g.weights)
}

// Build makes a graph out of parts of another, which is why it cannot be past a limit.
func Build(edges []graph.Edge, weights []int64) *graph.Graph {
	plain, _, err := graph.New(len(weights), edges)
	if err == nil {
		plain, err = plain.WithWeights(weights, 0)
	}
	if err != nil {
		panic(err)
	}
	return plain
}

// Union returns the parts side by side, numbered one after the other.
func Union(parts []*Part) *Graph {
	if len(parts) == 1 {
		return parts[0].Graph
	}
	g := &Graph{offsets: []int32{0}}
	for _, part := range parts {
		first, firstEnd := int32(g.N()), int32(len(g.neighbors))
		for _, offset := range part.offsets[1:] {
			g.offsets = append(g.offsets, firstEnd+offset)
		}
		g.neighbors = slices.Grow(g.neighbors, len(part.neighbors))
		for _, u := range part.neighbors {
			g.neighbors = append(g.neighbors, first+u)
		}
		g.weights = append(g.weights, part.weights...)
	}
	return g
}

// parts returns the components of what remains, each numbered breadth first, which keeps
// neighbours close in memory. They mean nothing if the reducer has halted.
func (r *reducer) parts() (parts []Part) {
	indexes, queue := slices.Repeat([]int32{none}, len(r.slots)), make([]int32, 0, r.remaining)
	for root := range int32(len(r.slots)) {
		if !r.has(root) || indexes[root] != none {
			continue
		}
		first := len(queue)
		queue, indexes[root] = append(queue, root), 0
		for next := first; next < len(queue); next++ {
			neighbors := r.slots[queue[next]].neighbors
			for _, u := range neighbors {
				if indexes[u] == none && r.has(u) {
					queue, indexes[u] = append(queue, u), int32(len(queue)-first)
				}
			}
			if !r.spend(2 + len(neighbors)) {
				return nil
			}
		}
		parts = append(parts, r.part(queue[first:], indexes))
	}
	return parts
}

func (r *reducer) part(vertices, indexes []int32) Part {
	// The offsets start one place late, and filling the rows moves each to its own.
	offsets, weights := make([]int32, len(vertices)+2), make([]int64, len(vertices))
	var total int64
	for i, v := range vertices {
		offsets[i+2], weights[i] = offsets[i+1]+r.slots[v].degree, r.slots[v].weight
		total += weights[i]
	}
	neighbors := make([]int32, offsets[len(vertices)+1])
	for i, v := range vertices {
		for _, u := range r.slots[v].neighbors {
			if j := indexes[u]; j != none {
				neighbors[offsets[j+1]] = int32(i)
				offsets[j+1]++
			}
		}
		if !r.spend(2 + len(r.slots[v].neighbors)) {
			break
		}
	}
	return Part{Graph: &Graph{offsets[:len(vertices)+1], neighbors, weights}, vertices: vertices, Bound: total}
}

// Distribute makes an increasing independent set of the parts' Union their best sets, where it is heavier.
func Distribute(parts []*Part, set []int32) {
	var first int32
	for _, part := range parts {
		var members []int32
		var weight int64
		for ; len(set) > 0 && int(set[0]-first) < part.N(); set = set[1:] {
			members, weight = append(members, set[0]-first), weight+part.weights[set[0]-first]
		}
		if first += int32(part.N()); weight > part.Weight {
			part.Best, part.Weight = members, weight
		}
	}
}
