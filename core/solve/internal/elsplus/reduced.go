package elsplus

import (
	"slices"
	"sync"

	"cliquelab/core/graph"
	"cliquelab/core/solve/internal/anytime"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// sharedKernel is made by the first thread whose budget suffices.
type sharedKernel struct {
	mutex  sync.Mutex
	kernel *kernel.Kernel
}

// get returns a copy of the kernel, with its easy parts solved, or nil if the thread's search ends first.
func (s *sharedKernel) get(g *graph.Graph, worker *anytime.Worker) *kernel.Kernel {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.kernel == nil {
		spend := spendVisits(worker)
		if s.kernel = kernel.Reduce(g, spend); s.kernel == nil {
			return nil
		}
		s.kernel.SolveEasyParts(spend)
	}
	own := *s.kernel
	own.Parts = slices.Clone(own.Parts)
	return &own
}

func spendVisits(worker *anytime.Worker) kernel.Spend {
	return func(visits int) bool { return worker.Spend(kernel.WorkPerVisit * visits) }
}

// searchReduced looks for an independent set of what reductions leave of g.
func searchReduced(g *graph.Graph, shared *sharedKernel, worker *anytime.Worker) {
	if worker.Offer(kernel.Complete(g, kernel.Greedy(g, spendVisits(worker)))); !worker.Spend(g.N()) {
		return
	}
	k := shared.get(g, worker)
	if k == nil {
		return
	}
	var open []*kernel.Part
	closed, bound := k.Totals()
	for i := range k.Parts {
		if part := &k.Parts[i]; !part.Solved() {
			open, closed = append(open, part), closed-part.Weight
		}
	}
	s := &independent{worker: worker, closed: closed, bound: bound, offerWork: 8 * (g.N() + g.M())}
	s.offer = func(members []int32) {
		kernel.Distribute(open, members)
		worker.Offer(kernel.Complete(g, k.Lift()))
	}
	s.run(kernel.Union(open))
}

// SolveLists looks for an independent set of a graph that package kernel cannot shrink.
func SolveLists(g kernel.Lists, options search.Options) search.Result {
	var total int64
	for _, weight := range g.Weights() {
		total += weight
	}
	return anytime.Run(options, func(worker *anytime.Worker) {
		s := &independent{worker: worker, bound: total, offerWork: 4 * (g.N() + g.M())}
		s.offer = func(members []int32) { worker.Offer(kernel.Complete(g, members)) }
		s.offer(nil)
		s.run(g)
	})
}
