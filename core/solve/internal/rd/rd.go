// Package rd is the replicator dynamics of Bomze, Pelillo and Stix, "Approximating the
// maximum weight clique using replicator dynamics" (2000). docs/rivals.md lists the departures.
//
// Each vertex has a share x(v) of a population. The dynamics lower xᵀCx, where
//
//	C(v,v) = 1 / 2w(v)
//	C(u,v) = C(u,u) + C(v,v) where u and v are not adjacent, and 0 where they are.
//
// Its local minima are the maximal cliques S, at x(v) = w(v) / w(S), with the value 1 / 2w(S).
//
// Every product is wrapped in float64(), which stops a processor from fusing it with
// a sum. All processors then round alike, and find the same clique.
package rd

import (
	"cmp"
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/greedy"
	"cliquelab/core/solve/internal/search"
	"cliquelab/core/solve/internal/trials"
)

const (
	// extinction is the share, as a fraction of the vertex's share of all the weight, below which it dies out.
	extinction = 1e-9
	// maxGenerations ends a trial whose weights differ so much that the shares hardly move.
	maxGenerations = 100_000
)

// Solve runs the dynamics from near the barycentre in the first trial, and from random points after that.
func Solve(in search.Input, options search.Options) search.Result {
	g := greedy.NewGraph(in)
	return trials.Run(options, func() trials.Func { return newPopulation(in, g).evolve })
}

type population struct {
	*greedy.Graph
	sparse   bool // fewer than half of the pairs are adjacent
	vertices []vertex
	alive    bitmat.Set
	living   []int32 // alive, as a list
}

type vertex struct {
	share, scaled float64 // x(v), and C(v,v) · x(v)
	diagonal      float64 // C(v,v)
	cost          float64 // row v of Cx
	extinctAt     float64
}

func newPopulation(in search.Input, g *greedy.Graph) *population {
	p := &population{Graph: g, sparse: in.Graph.Density() < 0.5 != in.Complement, vertices: make([]vertex, g.N)}
	for v, weight := range g.Weights {
		if weight > 0 {
			p.vertices[v].diagonal = 0.5 / float64(weight)
			p.vertices[v].extinctAt = extinction * float64(weight) / float64(in.Graph.TotalWeight())
		}
	}
	return p
}

func (p *population) evolve(t *trials.Trial) {
	p.PayForCompleting(t)
	p.start(t)
	for range maxGenerations {
		if conflicts, allowed := p.measureCosts(t); conflicts == 0 || !allowed {
			break
		}
		p.replicate()
	}
	slices.SortFunc(p.living, func(u, v int32) int {
		return cmp.Or(cmp.Compare(p.vertices[v].share, p.vertices[u].share), int(u-v))
	})
	t.Offer(p.Complete(p.living))
}

func (p *population) start(t *trials.Trial) {
	// A little noise lets even the first trial leave the barycentre of a symmetric graph.
	least := uint64(1)
	if t.Index == 0 {
		least = 1000 << 32
	}
	p.alive = p.Positive()
	p.living = p.alive.AppendTo(p.living[:0])
	for _, v := range p.living {
		p.vertices[v].share = float64(least + t.Random.Uint64()>>32)
	}
	p.normalise()
}

// normalise makes the shares add up to 1, and removes the vertices that have died out.
func (p *population) normalise() {
	var total float64
	for _, v := range p.living {
		total += p.vertices[v].share
	}
	survivors := p.living[:0]
	for _, v := range p.living {
		x := &p.vertices[v]
		x.share /= total
		x.scaled = float64(x.diagonal * x.share)
		if x.share < x.extinctAt {
			p.alive.Remove(v)
		} else {
			survivors = append(survivors, v)
		}
	}
	p.living = survivors
}

// measureCosts computes Cx, and counts the ordered pairs of living vertices that are not adjacent.
func (p *population) measureCosts(t *trials.Trial) (conflicts int, allowed bool) {
	var allShares, allScaled float64
	for _, v := range p.living {
		allShares += p.vertices[v].share
		allScaled += p.vertices[v].scaled
	}
	for _, v := range p.living {
		shares, scaled, count := p.sumShorterSide(v)
		if !t.Spend(30 + 2*p.Stride + 2*count) {
			return 0, false
		}
		if p.sparse {
			shares, scaled, count = allShares-shares, allScaled-scaled, len(p.living)-count
		}
		// The sums run over v too, which counts its diagonal twice.
		x := &p.vertices[v]
		x.cost = float64(x.diagonal*shares) + scaled - x.scaled
		conflicts += count - 1
	}
	return conflicts, true
}

// sumShorterSide sums over v's living neighbours in a sparse graph, and else over all the other living vertices.
func (p *population) sumShorterSide(v int32) (shares, scaled float64, count int) {
	flip := ^uint64(0)
	if p.sparse {
		flip = 0
	}
	for i, word := range p.Row(v) {
		word = (word ^ flip) & p.alive[i]
		count += bits.OnesCount64(word)
		for ; word != 0; word &= word - 1 {
			u := &p.vertices[i<<6+bits.TrailingZeros64(word)]
			shares += u.share
			scaled += u.scaled
		}
	}
	return shares, scaled, count
}

// replicate multiplies each share by its payoff γ − Cx, where γ is no less than any entry of C among the living.
func (p *population) replicate() {
	var largest, second float64
	for _, v := range p.living {
		if diagonal := p.vertices[v].diagonal; diagonal > second {
			largest, second = max(largest, diagonal), min(largest, diagonal)
		}
	}
	for _, v := range p.living {
		x := &p.vertices[v]
		x.share = float64(x.share * (largest + second - x.cost))
	}
	p.normalise()
}
