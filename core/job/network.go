package job

import (
	"cmp"
	"math/bits"
	"slices"

	"cliquelab/core/graph"
)

// Network is a whole graph in flat lists, with all that a drawing colours and labels it by,
// so that a page's thread has nothing to work out.
type Network struct {
	Names []string
	// Weights are in units of 10^-Decimals.
	Weights  []int64
	Decimals int
	// The neighbours of v are Adjacent[Offsets[v]:Offsets[v+1]], in increasing order.
	Offsets, Adjacent []int32
	// ByDegree lists the vertices, highest degree first.
	ByDegree []int32
	// Component numbers each vertex's component, from 0 for the largest, and Sizes counts their vertices.
	Component, Sizes []int32
	// Colour is a greedy proper colouring with the colours 0 to Colours−1.
	Colour  []int32
	Colours int
}

// Neighbors returns v's neighbours. Do not modify the slice.
func (n *Network) Neighbors(v int32) []int32 { return n.Adjacent[n.Offsets[v]:n.Offsets[v+1]] }

// Weight returns v's weight as the user would write it.
func (n *Network) Weight(v int32) graph.Weight {
	return graph.Weight{Units: n.Weights[v], Decimals: n.Decimals}
}

func newNetwork(g *graph.Graph) *Network {
	all := g.Others(nil)
	n := &Network{Names: g.Names(all), Weights: g.Weights(), Decimals: g.Decimals(), Offsets: []int32{0}, Adjacent: make([]int32, 0, 2*g.M())}
	for _, v := range all {
		n.Adjacent = append(n.Adjacent, g.Neighbors(v)...)
		n.Offsets = append(n.Offsets, int32(len(n.Adjacent)))
	}
	slices.SortFunc(all, func(u, v int32) int { return cmp.Or(len(g.Neighbors(v))-len(g.Neighbors(u)), int(u-v)) })
	n.ByDegree = all
	n.numberComponents()
	n.colour()
	return n
}

func (n *Network) numberComponents() {
	var components [][]int32
	seen, queue := make([]bool, len(n.Names)), make([]int32, 0, len(n.Names))
	for first := range seen {
		if seen[first] {
			continue
		}
		from := len(queue)
		seen[first], queue = true, append(queue, int32(first))
		for head := from; head < len(queue); head++ {
			for _, u := range n.Neighbors(queue[head]) {
				if !seen[u] {
					seen[u], queue = true, append(queue, u)
				}
			}
		}
		components = append(components, queue[from:])
	}
	slices.SortFunc(components, func(a, b []int32) int { return cmp.Or(len(b)-len(a), int(a[0]-b[0])) })
	n.Component = make([]int32, len(seen))
	for number, members := range components {
		n.Sizes = append(n.Sizes, int32(len(members)))
		for _, v := range members {
			n.Component[v] = int32(number)
		}
	}
}

// colour gives each vertex the first colour that its neighbours lack, and takes next a vertex whose
// neighbours have the most colours (Brélaz's DSATUR). A bipartite graph so gets just two.
func (n *Network) colour() {
	n.Colour = slices.Repeat([]int32{-1}, len(n.Names))
	// around has a bit for each colour next to a vertex; beyond 64 they share bits, which only blurs the order.
	// barredAt[c] is 1 + the last vertex that had a neighbour of colour c.
	around, barredAt := make([]uint64, len(n.Names)), make([]int32, len(n.Names)+1)
	var waiting [65][]int32
	waiting[0] = n.ByDegree
	for level := 0; level >= 0; {
		if len(waiting[level]) == 0 {
			level--
			continue
		}
		v := waiting[level][0]
		if waiting[level] = waiting[level][1:]; n.Colour[v] >= 0 {
			continue
		}
		for _, u := range n.Neighbors(v) {
			if n.Colour[u] >= 0 {
				barredAt[n.Colour[u]] = v + 1
			}
		}
		colour := slices.IndexFunc(barredAt, func(at int32) bool { return at != v+1 })
		n.Colour[v], n.Colours = int32(colour), max(n.Colours, colour+1)
		for _, u := range n.Neighbors(v) {
			if bit := uint64(1) << (colour % 64); n.Colour[u] < 0 && around[u]&bit == 0 {
				around[u] |= bit
				saturation := bits.OnesCount64(around[u])
				waiting[saturation], level = append(waiting[saturation], u), max(level, saturation)
			}
		}
	}
}
