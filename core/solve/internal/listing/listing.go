// Package listing lists the heaviest maximal cliques, or all the optimal ones.
//
// Where the list can hold every maximal clique, they are simply enumerated (enumerate.go). Otherwise a walk
// among good cliques fills it (walk.go), and its lightest entry is the threshold of a branch and bound that
// finds all the heavier ones (exact.List). Independent sets of large sparse graphs, which only reductions
// can prove, are divided into cases for the exact solver instead (cases.go).
//
// It uses one thread, so that equal weights come in the same order everywhere.
package listing

import (
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/clique"
	"cliquelab/core/solve/internal/elsplus"
	"cliquelab/core/solve/internal/exact"
	"cliquelab/core/solve/internal/kernel"
	"cliquelab/core/solve/internal/search"
)

// Options is the twin of solve.ListOptions, which documents the fields.
type Options struct {
	Most, MostMembers int
	CountOthers, Ties bool
	Known             search.Result
	Seed              uint64
	Steps             int64
	Stop              func() bool
}

// List is the twin of solve.List.
type List struct {
	Members, Ends []int32
	Weights       []int64
	Reason        search.Reason
	Truncated     bool
	Steps         int64
}

const (
	// ticksPerStep is the work in a step, as in package exact. A tick is about one word touched.
	ticksPerStep = 128
	ticksPerPoll = 1 << 18
	// matrixVertices is the most vertices of a complement that gets a bit matrix.
	matrixVertices = 10_000
	// longestWalk is the longest list that a walk fills sooner than the branch and bound would.
	longestWalk = 2000
)

// tuning holds the thresholds that choose among equally correct ways, so that tests can take every one.
type tuning struct {
	// A graph of more than sparseVertices is divided into cases if reductions shrink it.
	// So is one of twice that size with at most sparseEdges conflicts for each vertex. Cliques get the test up to four times as many.
	sparseVertices, sparseEdges int
	// spare is how many cliques past twice the list's length are enumerated, in the hope that they are all.
	spare int
}

var standard = tuning{sparseVertices: 100, sparseEdges: 4, spare: 100}

// Do lists the cliques of the input.
func Do(input search.Input, options Options) List { return standard.do(input, options) }

type lister struct {
	tuning
	search.Input
	Options
	best    *collector
	checker *clique.Checker
	// fixed are the vertices that the current case has taken.
	fixed []int32

	ticks, nextPoll int64
	// reason is set once the budget or Stop has ended the work.
	reason search.Reason
}

func (t tuning) do(input search.Input, options Options) List {
	if input.Graph.N() == 0 {
		return List{Ends: []int32{0}, Weights: []int64{0}, Reason: search.Finished}
	}
	l := &lister{tuning: t, Input: input, Options: options, best: newCollector(options, input.Graph.N())}
	l.Known.Clique = slices.Sorted(slices.Values(l.Known.Clique))
	reason := search.Finished
	if !l.search() && !l.best.settled() {
		reason = l.reason
		l.offer(l.Known.Clique, l.Known.Weight)
	}
	list := l.best.list()
	list.Reason, list.Steps = reason, l.ticks/ticksPerStep
	return list
}

// search reports whether it came to its end.
func (l *lister) search() bool {
	n, inCases := l.Graph.N(), l.chooseCases()
	enumerable := !l.Complement || n <= matrixVertices
	if l.Ties && l.Known.Weight == 0 && enumerable {
		return l.enumerate(math.MaxInt)
	}
	// Every vertex is in some clique, so a few cliques cover a large graph only if they are large too.
	few := 2*l.Most + l.spare
	mayBeFew := l.Complement || n/few <= max(len(l.Known.Clique), 8)
	if !l.Ties && l.Most > 1 && enumerable && mayBeFew && (!inCases || n <= longestWalk) && l.enumerate(few) {
		return true
	}
	// Which of several optima is known may depend on a race of threads, so a longer list starts from its own.
	switch {
	case inCases || l.Most == 1:
		l.offer(l.Known.Clique, l.Known.Weight)
		l.walk()
	case !l.Ties && l.Most <= longestWalk:
		l.searchLocally()
		l.walk()
	}
	switch {
	case l.ended():
		return false
	case inCases:
		return l.listInCases()
	}
	return l.branchAndBound()
}

// chooseCases reports whether the list needs reductions.
// It turns the cliques of a nearly complete graph into the independent sets of its complement.
func (l *lister) chooseCases() bool {
	g := l.Graph
	n, conflicts := g.N(), g.M()
	if !l.Complement {
		conflicts = n*(n-1)/2 - g.M()
	}
	if n <= l.sparseVertices || !l.Complement && conflicts > 4*l.sparseEdges*n {
		return false
	}
	if !l.Complement {
		g = exact.Complement(g)
		l.Input = search.Input{Graph: g, Complement: true}
	}
	if conflicts <= l.sparseEdges*n && n > 2*l.sparseVertices || n > matrixVertices {
		return true
	}
	k := kernel.Reduce(g, func(visits int) bool { return l.spend(kernel.WorkPerVisit * visits) })
	return k != nil && (len(k.Parts) == 0 || k.Parts[len(k.Parts)-1].N() < n-n/10)
}

// ended reports whether the budget is spent, or nothing is left that could enter the list.
func (l *lister) ended() bool { return l.reason != "" || l.best.settled() }

// spend counts work, and reports whether the search goes on.
func (l *lister) spend(ticks int) bool {
	if l.ticks += int64(ticks); l.ticks >= l.nextPoll && l.reason == "" {
		l.nextPoll = l.ticks + ticksPerPoll
		if l.Steps > 0 && l.ticks/ticksPerStep >= l.Steps {
			l.reason = search.OutOfSteps
		} else if l.Stop != nil && l.Stop() {
			l.reason = search.Stopped
		}
	}
	return !l.ended()
}

// remaining returns the options for a search within what is left of the budget.
func (l *lister) remaining() search.Options {
	options := search.Options{Seed: l.Seed, Stop: func() bool { return l.best.settled() || l.Stop != nil && l.Stop() }}
	if l.Steps > 0 {
		options.Steps = max(1, l.Steps-l.ticks/ticksPerStep)
	}
	return options
}

// finished charges for a search, and reports whether that came to its end.
func (l *lister) finished(result search.Result) bool {
	l.spend(int(result.Steps * ticksPerStep))
	if result.Reason != search.Finished {
		l.reason = result.Reason
	}
	return result.Reason == search.Finished
}

// offer lists a sorted set, if it is a maximal clique that is heavy enough and new.
func (l *lister) offer(members []int32, weight int64) {
	if weight <= l.best.threshold {
		return
	}
	if l.checker == nil {
		l.checker = clique.NewChecker(l.Graph, l.Complement)
	}
	if l.spend(16 * len(members)); l.best.has(members) {
		return
	}
	if l.checker.IsMaximal(members) {
		l.best.add(members, weight)
	}
	if l.Complement {
		l.spend(l.Graph.N() + l.Graph.M())
	}
}

func weigh(g *graph.Graph, members []int32) (weight int64) {
	for _, v := range members {
		weight += g.Weights()[v]
	}
	return weight
}

func (l *lister) searchLocally() {
	if l.ended() {
		return
	}
	options, steps := l.remaining(), int64(20*min(l.Graph.N(), 5000))
	if options.Steps == 0 || steps < options.Steps {
		options.Steps = steps
	}
	options.Report = func(result search.Result) { l.offer(slices.Sorted(slices.Values(result.Clique)), result.Weight) }
	result := elsplus.Solve(l.Input, options)
	options.Report(result)
	l.spend(int(result.Steps * ticksPerStep))
}

// branchAndBound finds every clique above the threshold. A vertex of no weight would
// escape the bounds, so each gets a fraction of a unit: too little for all of them to add up to one.
func (l *lister) branchAndBound() bool {
	var weightless []int32
	for v, weight := range l.Graph.Weights() {
		if weight == 0 {
			weightless = append(weightless, int32(v))
		}
	}
	g, scale := favouring(l.Graph, weightless, 0)
	if g == nil || l.best.threshold < 0 {
		return l.enumerate(math.MaxInt)
	}
	threshold := func() int64 { return l.best.threshold*scale + scale - 1 }
	var sorted []int32
	return l.finished(exact.List(search.Input{Graph: g, Complement: l.Complement}, l.remaining(), threshold(), func(members []int32, weight int64) int64 {
		sorted = append(sorted[:0], members...)
		slices.Sort(sorted)
		l.offer(sorted, weight/scale)
		return threshold()
	}))
}

// favouring returns a graph with a bonus on some vertices, and a fraction more: too little for all of them to add up
// to one. The weights are multiplied by scale to stay whole. The graph is nil where they would be too large.
func favouring(g *graph.Graph, favoured []int32, bonus int64) (scaled *graph.Graph, scale int64) {
	scale = int64(len(favoured)) + 1
	if scale == 1 {
		return g, scale
	}
	if room := graph.MaxTotalWeight/scale - g.TotalWeight(); room <= 0 || bonus >= room/scale {
		return nil, 0
	}
	weights := slices.Clone(g.Weights())
	for v := range weights {
		weights[v] *= scale
	}
	for _, v := range favoured {
		weights[v] += bonus*scale + 1
	}
	scaled, _ = g.WithWeights(weights, 0) // the total is within the limit
	return scaled, scale
}
