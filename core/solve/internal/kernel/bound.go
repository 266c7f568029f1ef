package kernel

import (
	"math"
	"slices"

	"cliquelab/core/internal/rng"
	"cliquelab/core/solve/internal/sparse"
)

// Cover is cliques with shares, such that the shares of a vertex's cliques add up to at least its weight.
// An independent set holds at most one vertex of a clique, so it weighs no more than all the shares.
type Cover struct {
	// Bound is the sum of the shares. It means nothing once a Spend has refused.
	Bound int64

	graph *Graph
	// left is the weight that the cliques so far leave of each vertex.
	left             []int64
	cliques, retired []clique
	// members and retiredMembers are the cliques' vertices, end to end.
	members, retiredMembers []int32
	open                    []int32
}

type clique struct {
	start, end int32
	share      int64
}

// NewCover makes greedy cliques, each with the least weight that a member has left.
// Vertices of low degree go first, as they have the fewest cliques to join.
func NewCover(g *Graph, spend Spend) *Cover {
	c := &Cover{graph: g, left: slices.Clone(g.weights), members: make([]int32, 0, g.N()), cliques: make([]clique, 0, g.N()/2)}
	for _, v := range ByDegree(g) {
		for tries := 0; c.left[v] > 0; tries++ {
			start, share := len(c.members), c.left[v]
			// A hub could start as many cliques as it has neighbours.
			if c.members = append(c.members, v); tries < 16 && !c.extend(start, spend, nil) {
				return c
			}
			for _, u := range c.members[start:] {
				share = min(share, c.left[u])
			}
			c.close(start, share)
		}
	}
	return c
}

// Improve makes the cliques again in a random order, as iterated greedy colouring does. Each sheds
// the members that earlier ones have covered, and takes on others. The bound never rises.
func (c *Cover) Improve(random *rng.Source, spend Spend) {
	c.cliques, c.retired = c.retired[:0], c.cliques
	c.members, c.retiredMembers = c.retiredMembers[:0], c.members
	copy(c.left, c.graph.weights)
	c.Bound = 0
	for i := range c.retired {
		j := i + random.Intn(len(c.retired)-i)
		old := c.retired[j]
		c.retired[j] = c.retired[i]
		start, need := len(c.members), int64(0)
		for _, v := range c.retiredMembers[old.start:old.end] {
			if c.left[v] > 0 {
				c.members, need = append(c.members, v), max(need, c.left[v])
			}
		}
		if need == 0 {
			continue
		}
		if !c.extend(start, spend, random) {
			return
		}
		c.close(start, min(need, old.share))
	}
}

// extend makes the last clique maximal among the vertices with weight left: at random, if there is a source.
func (c *Cover) extend(start int, spend Spend, random *rng.Source) bool {
	g, open := c.graph, c.open[:0]
	neighbors := g.Neighbors(c.members[start])
	for _, u := range neighbors {
		if c.left[u] > 0 {
			open = append(open, u)
		}
	}
	c.open = open
	for next, work := start+1, 4+len(neighbors); spend(work); next++ {
		if work = len(open); work == 0 {
			return true
		}
		switch {
		case next < len(c.members):
		case random != nil:
			c.members = append(c.members, open[random.Intn(len(open))])
		default:
			c.members = append(c.members, bestMember(g, open, &work))
		}
		open = sparse.Intersect(open, g.Neighbors(c.members[next]))
	}
	return false
}

func (c *Cover) close(start int, share int64) {
	for _, u := range c.members[start:] {
		c.left[u] -= share
	}
	c.cliques, c.Bound = append(c.cliques, clique{int32(start), int32(len(c.members)), share}), c.Bound+share
}

// bestMember returns the candidate of least degree, preferring among a few one that is adjacent to another.
func bestMember(g *Graph, open []int32, work *int) (best int32) {
	const few = 6
	bestScore := math.MaxInt
	for _, u := range open {
		score := len(g.Neighbors(u))
		if *work++; len(open) <= few {
			*work += 2 * len(open)
			for _, other := range open {
				if _, adjacent := slices.BinarySearch(g.Neighbors(u), other); adjacent {
					score -= g.N()
				}
			}
		}
		if score < bestScore {
			best, bestScore = u, score
		}
	}
	return best
}

// ByDegree returns the vertices in order of rising degree.
func ByDegree(g Lists) []int32 {
	starts, order := make([]int32, g.N()+1), make([]int32, g.N())
	for v := range int32(g.N()) {
		starts[len(g.Neighbors(v))+1]++
	}
	for degree := range g.N() {
		starts[degree+1] += starts[degree]
	}
	for v := range int32(g.N()) {
		degree := len(g.Neighbors(v))
		order[starts[degree]] = v
		starts[degree]++
	}
	return order
}
