package elsplus

import (
	"math"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

const forever = math.MaxInt64 / 2

// turn runs a strategy for a fraction of a millisecond. It reports whether the search goes on.
type turn func() bool

// strategy is one local search of the portfolio.
type strategy struct {
	// prepare is called at the strategy's first turn. It returns nil if the strategy does not suit the graph.
	prepare func(*portfolio) turn
	share   int64
	// cost is the work that the strategy has had, scaled by its share and its luck. The lowest goes next.
	cost int64
	turn turn
	// repeats counts its turns that came to the incumbent's clique again.
	repeats int64
}

// portfolio shares a thread among strategies, since each fails on some kind of graph.
type portfolio struct {
	tabu       tabu
	strategies []strategy
	// current is the strategy that is being prepared or has its turn.
	current *strategy
	// leader is the strategy that found the incumbent.
	leader *strategy
	// steadyClique is the clique that the steady walk goes on from.
	steadyClique []int32
	lists        conflictLists
	conflicts    int // twice the number of pairs that conflict, once counted

	bound colouring
	// bounded is the incumbent for which the bound was last tried.
	bounded int64
	// closed is set once the bound shows that the graph has nothing above the incumbent.
	closed bool
}

// newPortfolio offers a greedy clique at once.
func newPortfolio(goal goal, conflicts bitmat.Matrix, weights []int64) *portfolio {
	p := &portfolio{tabu: tabu{goal: goal}, bounded: math.MinInt64, bound: colouring{goesOn: goal.Poll}}
	p.tabu.load(conflicts, weights)
	p.tabu.Complete()
	p.adopt(slices.Clone(p.tabu.Members))
	// The steady walk settles most graphs, so the others wait for it and for their own set-up.
	wait := 400_000 + 4*int64(len(conflicts.Bits))
	p.strategies = []strategy{
		{prepare: steady, share: 3},
		{prepare: hopping, share: 4, cost: wait},
		{prepare: scattering, share: 1, cost: wait},
		{prepare: penalising, share: 2, cost: wait},
		{prepare: contrary, share: 3, cost: 4 * wait},
		{prepare: foreseeing, share: 2, cost: 2 * wait},
		{prepare: steering, share: 8, cost: wait},
		{prepare: repairing, share: 3, cost: 4 * wait},
	}
	return p
}

// adopt offers a maximal clique, keeps the slice, and has the steady walk go on from there.
func (p *portfolio) adopt(members []int32) {
	p.steadyClique = members
	p.tabu.start(members)
}

// run gives turns for some work. It reports false when the search has ended, or the graph is closed.
func (p *portfolio) run(work int64) bool {
	t := &p.tabu
	for end := t.Work() + work; t.Work() < end; {
		if !t.Spend(0) || p.close() {
			return false
		}
		a := p.next()
		incumbent, before := t.incumbent(), t.Work()
		t.visit = unvisited
		if !a.turn() {
			return false
		}
		p.charge(a, t.Work()-before, incumbent)
	}
	return true
}

func (p *portfolio) close() bool {
	t := &p.tabu
	if incumbent := t.incumbent(); incumbent > p.bounded {
		p.bounded = incumbent
		p.closed = p.bound.within(t.Conflicts, t.Weights, incumbent)
	}
	return p.closed
}

func (p *portfolio) next() *strategy {
	for {
		a := &p.strategies[0]
		for i := range p.strategies {
			if p.strategies[i].cost < a.cost {
				a = &p.strategies[i]
			}
		}
		p.current = a
		if a.turn == nil {
			a.turn = a.prepare(p)
		}
		if a.turn != nil {
			return a
		}
		a.cost = math.MaxInt64
	}
}

// charge adds a turn's work to a strategy's cost: at half the rate for the leader. But one that keeps coming
// to the same clique has probably nothing better to find, so its rate rises until there is a new incumbent.
func (p *portfolio) charge(a *strategy, work, incumbent int64) {
	const mostRepeats = 28
	if p.tabu.incumbent() > incumbent {
		p.leader = a
		for i := range p.strategies {
			p.strategies[i].repeats = 0
		}
	} else if p.tabu.visit == sameClique {
		a.repeats = min(a.repeats+1, mostRepeats)
	}
	rate := 4 + a.repeats
	if a == p.leader && a.repeats == 0 {
		rate = 2
	}
	a.cost += 1 + work*rate/(2*a.share)
}

// conflictsPerVertex returns the mean number of a vertex's conflicts, rounded down.
func (p *portfolio) conflictsPerVertex() int {
	m := &p.tabu.Conflicts
	if p.conflicts == 0 {
		p.conflicts = bitmat.Set(m.Bits).Count()
	}
	return p.conflicts / m.N
}

func (p *portfolio) conflictLists() conflictLists {
	if m := &p.tabu.Conflicts; p.lists == nil {
		all, ends := make([]int32, 0, (p.conflictsPerVertex()+1)*m.N), make([]int32, m.N+1)
		for v := range int32(m.N) {
			all = m.Row(v).AppendTo(all)
			ends[v+1] = int32(len(all))
		}
		p.lists = func(v int32) []int32 { return all[ends[v]:ends[v+1]] }
		p.tabu.Spend(2 * len(all))
	}
	return p.lists
}
