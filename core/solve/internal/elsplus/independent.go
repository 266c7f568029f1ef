package elsplus

import (
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/solve/internal/anytime"
)

// cacheMisses is how much dearer work is on a graph of n vertices than on one that fits the cache.
func cacheMisses(n int) int { return 1 + min(n/50_000, 3) }

// independent looks for an independent set of a large graph, whose edges are the conflicts.
type independent struct {
	*iterated
	worker  *anytime.Worker
	offered int64 // the worker's work at the last offer
}

func searchIndependent(g *graph.Graph, worker *anytime.Worker) {
	if worker.Offer(firstFit(g)); worker.Best() == g.TotalWeight() {
		worker.Prove()
		return
	}
	if !worker.Spend(g.N()) {
		return
	}
	s := independent{iterated: newIterated(g.Neighbors, g.Weights(), &worker.Random), worker: worker}
	if !s.construct(g) {
		return
	}
	// Nobody knows when the search will be stopped, so each cycle is twice as long as the last.
	for cycle := 1024 * int64(g.N()); ; cycle = min(2*cycle, forever/2) {
		for end := worker.Work() + cycle; worker.Work() < end; {
			if s.kick(cooling(0.1, end-worker.Work(), cycle)); !s.spend() {
				return
			}
		}
	}
}

// firstFit is a maximal independent set in one pass, for a search that is stopped at once.
func firstFit(g *graph.Graph) (members []int32, weight int64) {
	blocked := make([]bool, g.N())
	for v := range int32(g.N()) {
		if !blocked[v] {
			members, weight = append(members, v), weight+g.Weights()[v]
			for _, u := range g.Neighbors(v) {
				blocked[u] = true
			}
		}
	}
	return members, weight
}

// construct takes the vertices by weight per conflict, and then improves on each member once.
func (s *independent) construct(g *graph.Graph) bool {
	order := make([]int64, g.N())
	for v, weight := range g.Weights() {
		// Positive floating-point numbers sort like their bits.
		worth := math.Float32bits(float32(float64(weight) / float64(len(g.Neighbors(int32(v)))+1)))
		order[v] = int64(worth)<<32 | int64(v)
	}
	slices.Sort(order)
	for _, key := range slices.Backward(order) {
		if v := int32(key); s.slots[v].count == 0 {
			s.flip(v)
		}
		if s.work += 32; !s.spend() {
			return false
		}
	}
	s.remember()
	for v := range int32(g.N()) {
		if slot := &s.slots[v]; slot.member || slot.weight > slot.blocking {
			s.flips = s.flips[:0]
			s.enqueue(v)
			s.descend()
			s.remember()
		}
		if !s.spend() {
			return false
		}
	}
	return true
}

// spend reports whether the search goes on. An offer costs as much as the graph
// is large, so improvements gather until it is a small share of the work.
func (s *independent) spend() bool {
	worker := s.worker
	goesOn := worker.Spend(s.takeWork() * cacheMisses(len(s.slots)))
	if s.best > worker.Best() && (!goesOn || s.best >= worker.Target() || worker.Work()-s.offered > 256*int64(len(s.slots))) {
		worker.Offer(s.bestMembers(), s.best)
		s.offered = worker.Work()
	}
	return goesOn
}
