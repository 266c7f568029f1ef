// Package clique tests many cliques of one graph, and cuts subgraphs out of it.
package clique

import (
	"slices"

	"cliquelab/core/graph"
)

// matrixVertices is the most vertices for which a bit for every pair is worth its 2 MB.
const matrixVertices = 4096

// Checker tells maximal cliques, or maximal independent sets, from all other sets. Unlike graph.CheckClique
// it takes time that follows the set, so it suits lists of a million. One goroutine may use it.
type Checker struct {
	graph      *graph.Graph
	complement bool
	// rows has, for a small graph, the vertices that go with each vertex, itself among them.
	rows, common []uint64
}

// NewChecker returns a Checker for the cliques of g, or of its complement.
func NewChecker(g *graph.Graph, complement bool) *Checker {
	c := &Checker{graph: g, complement: complement}
	if g.N() > matrixVertices {
		return c
	}
	words := (g.N() + 63) / 64
	c.rows, c.common = make([]uint64, g.N()*words), make([]uint64, words)
	for v := range g.N() {
		row := c.rows[v*words:][:words]
		for _, u := range g.Neighbors(int32(v)) {
			row[u>>6] |= 1 << (u & 63)
		}
		if complement {
			for i := range row {
				row[i] ^= ^uint64(0) >> max(0, 64*(i+1)-g.N())
			}
		}
		row[v>>6] |= 1 << (v & 63)
	}
	return c
}

// IsMaximal reports whether members, in strictly rising order, all go together and go with no other vertex.
func (c *Checker) IsMaximal(members []int32) bool {
	last := int32(-1)
	for _, v := range members {
		if v <= last || int(v) >= c.graph.N() {
			return false
		}
		last = v
	}
	switch {
	case len(members) == 0:
		return c.graph.N() == 0
	case c.rows != nil:
		return c.byMatrix(members)
	case c.complement:
		verdict, err := c.graph.CheckIndependent(members)
		return err == nil && verdict.Valid && len(verdict.Extensions) == 0
	}
	return c.byLists(members)
}

// byMatrix tests that the vertices which go with every member are just the members.
func (c *Checker) byMatrix(members []int32) bool {
	common := c.common
	copy(common, c.rows[int(members[0])*len(common):])
	for _, v := range members[1:] {
		for i, word := range c.rows[int(v)*len(common):][:len(common)] {
			common[i] &= word
		}
	}
	for _, v := range members {
		common[v>>6] ^= 1 << (v & 63)
	}
	return !slices.ContainsFunc(common, func(word uint64) bool { return word != 0 })
}

// byLists tests the same on the neighbours of the member that has fewest.
func (c *Checker) byLists(members []int32) bool {
	g := c.graph
	fewest := slices.MinFunc(members, func(u, v int32) int { return len(g.Neighbors(u)) - len(g.Neighbors(v)) })
	found := 1
	for _, u := range g.Neighbors(fewest) {
		goes, isMember := true, false
		for _, v := range members {
			if v == u {
				isMember = true
			} else if v != fewest && !g.HasEdge(v, u) {
				goes = false
				break
			}
		}
		if goes && !isMember {
			return false
		} else if goes {
			found++
		}
	}
	return found == len(members)
}
