package elsplus

import (
	"math"
	"slices"

	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/bitmat"
	"cliquelab/core/solve/internal/kernel"
)

// cacheMisses is how much dearer work is on a graph of n vertices than on one that fits the cache.
func cacheMisses(n int) int { return 1 + min(n/50_000, 3) }

// independent looks for an independent set of a sparse graph, whose edges are the conflicts.
//
// Its searches take turns, in rounds that grow since nobody knows when it will be stopped. A search that
// is worse on the whole is still better in places, so each set that it ends on is merged into the best.
type independent struct {
	worker *anytime.Worker
	graph  kernel.Lists
	// offer hands in a set, which then weighs at least closed more. That takes offerWork, and none can exceed bound.
	offer         func(members []int32)
	closed, bound int64
	offerWork     int
	offeredAt     int64

	best   []bool
	weight int64
	// other is a set to be merged.
	other []bool
	list  []int32
	// annealer serves two of the searches.
	annealer *annealer
}

// round runs a search for some work, and merges what it finds.
type round func(work int64)

func (s *independent) run(g kernel.Lists) {
	s.graph, s.best, s.other, s.offeredAt = g, make([]bool, g.N()), make([]bool, g.N()), math.MinInt64/2
	searches := []func() round{s.tempering, s.repairing, s.annealing}
	// The annealer takes 32 bytes an edge.
	const annealerEdges = 4_000_000
	switch {
	case isDense(g):
		searches = []func() round{s.onMatrix}
	case g.M() > annealerEdges:
		searches = []func() round{s.repairing}
	case fitsMatrix(g):
		searches = append(searches, s.onMatrix)
	}
	// A search gets its turn when it is owed a round's work. The leader, whose last round gained fastest, earns most.
	rounds, owed, gains, leader := make([]round, len(searches)), make([]int, len(searches)), make([]float64, len(searches)), 0
	s.mergeMembers(kernel.Greedy(g, spendVisits(s.worker)))
	for turn, work := 0, 16*int64(g.N()+g.M()); s.goesOn(); turn, work = turn+1, min(work+work/6, forever/2) {
		const lead = 5
		i := turn // each has a round before any is judged
		if turn >= len(searches) {
			for j := range owed {
				owed[j]++
			}
			owed[leader] += lead
			i = slices.Index(owed, slices.Max(owed))
			owed[i] -= len(owed) + lead
		} else {
			rounds[i] = searches[i]()
		}
		before := s.weight
		rounds[i](work)
		if gains[i] = float64(s.weight-before) / float64(work); slices.Max(gains) > 0 {
			leader = slices.Index(gains, slices.Max(gains))
		}
	}
}

// goesOn reports whether the search does. An offer costs as much as the graph
// is large, so improvements gather until it is a small share of the work.
func (s *independent) goesOn() bool {
	w, weight := s.worker, s.closed+s.weight
	due := !w.Spend(0) || weight >= min(s.bound, w.Target()) || w.Work()-s.offeredAt > 16*int64(s.offerWork)
	if due && weight > w.Best() {
		s.offer(s.members())
		w.Spend(s.offerWork)
		s.offeredAt = w.Work()
	}
	if w.Best() >= s.bound {
		w.Prove()
	}
	return w.Spend(0)
}

func (s *independent) spend(work int) bool { return s.worker.Spend(work * cacheMisses(len(s.best))) }

func (s *independent) members() (members []int32) {
	for v, member := range s.best {
		if member {
			members = append(members, int32(v))
		}
	}
	return members
}

// fill adds to other, in order, each of some vertices that has no neighbour there.
func (s *independent) fill(vertices []int32) {
	for _, v := range vertices {
		s.other[v] = s.other[v] || !slices.ContainsFunc(s.graph.Neighbors(v), func(u int32) bool { return s.other[u] })
	}
}

// merge takes other's side in each connected piece of the sets' difference where that is
// no lighter. Pieces have no edge between them, so the result is independent. It empties other.
func (s *independent) merge() {
	differs, weights, work := s.other, s.graph.Weights(), 0
	for v, member := range s.best {
		differs[v] = differs[v] != member
	}
	for root := range differs {
		if !differs[root] {
			continue
		}
		piece, gain := s.list[:0], int64(0)
		piece = append(piece, int32(root))
		differs[root] = false
		for i := 0; i < len(piece); i++ {
			v := piece[i]
			if gain += weights[v]; s.best[v] {
				gain -= 2 * weights[v]
			}
			for _, u := range s.graph.Neighbors(v) {
				if work++; differs[u] {
					piece, differs[u] = append(piece, u), false
				}
			}
		}
		if s.list = piece; gain >= 0 {
			s.weight += gain
			for _, v := range piece {
				s.best[v] = !s.best[v]
			}
		}
	}
	s.spend(2*len(differs) + 8*work)
}

func (s *independent) mergeMembers(members []int32) {
	for _, v := range members {
		s.other[v] = true
	}
	s.merge()
}

// repairing cools the iterated search once a round, from the best set.
func (s *independent) repairing() round {
	it := newIterated(s.graph.Neighbors, s.graph.Weights(), &s.worker.Random)
	return func(work int64) {
		it.moveTo(s.members())
		for v := int32(0); int(v) < len(it.slots) && s.spend(it.takeWork()); v++ {
			if slot := &it.slots[v]; slot.member || slot.weight > slot.blocking {
				it.flips = it.flips[:0]
				it.enqueue(v)
				it.descend()
				it.remember()
			}
		}
		for end := s.worker.Work() + work; s.worker.Work() < end && s.closed+it.best < min(s.bound, s.worker.Target()) && s.spend(it.takeWork()); {
			it.kick(cooling(0.1, end-s.worker.Work(), work))
		}
		s.mergeMembers(it.bestMembers())
		for v := range it.slots {
			s.other[v] = it.slots[v].member
		}
		s.merge()
	}
}

// onMatrix goes on with the portfolio, as for a clique.
func (s *independent) onMatrix() round {
	conflicts, own := bitmat.New(s.graph, false), int64(-1)
	accept := func(members []int32, weight int64) {
		own = weight
		s.mergeMembers(members)
		s.goesOn()
	}
	p := newPortfolio(goal{Worker: s.worker, partBest: &own, accept: accept}, conflicts, s.graph.Weights())
	return func(work int64) {
		if p.run(work); p.closed {
			s.bound = min(s.bound, s.closed+own)
		}
	}
}
