package kernel

// Search is branch and reduce: it removes or takes a vertex of the highest degree,
// reduces what is left, and solves its parts one by one.
type Search struct {
	Spend Spend
	// Known, if set, is polled for the weight of a set found elsewhere. Only heavier ones are then of interest.
	Known func() int64
	// Delegate, if set, is offered each part below the root. If it accepts, it must
	// raise the part's Weight or lower its Bound to lowerBound, as Solve does, unless Spend refuses.
	Delegate func(part *Part, lowerBound int64) (accepted bool)
	// Owns, if set, deals the subtrees at a fixed depth out among several searches of one part.
	// The heaviest set of them all is then the optimum, and each Bound holds for its own subtrees.
	Owns func(subtree uint64) bool

	// room is the vertices and edges that the nodes of a path may still hold between them.
	room   int
	halted bool
	// A flow seldom finds a crown where the last ones found none, so it then skips ever more nodes.
	flowPause, untilFlow int
}

// node is a part's place in the search.
type node struct {
	// lowerBound is the weight that a set of the part must exceed to be of use to the nodes above.
	lowerBound int64
	// outside is the most that the rest of the root can weigh.
	outside int64
	// path is a 1 and then a bit for each branch from the root, for as long as the subtrees are yet to be dealt, and else zero.
	path uint64
}

// dealDepth is the depth of the subtrees that Owns deals.
const dealDepth = 10

// Solve raises a part's Weight to the optimum, or lowers its Bound to Known. It reports false if Spend ends it first,
// or if it gives up on a path so long that its memory would no longer follow the edges. What the part says is true either way.
func (s *Search) Solve(part *Part) bool {
	s.room, s.halted = 400_000+4*(part.N()+part.M()), false
	root := node{}
	if s.Owns != nil {
		root.path = 1
	}
	s.branch(part, root)
	return !s.halted
}

func (s *Search) spend(visits int) bool {
	s.halted = s.halted || !s.Spend(visits)
	return !s.halted
}

// toBeat returns the weight that a set of the part has to exceed.
func (s *Search) toBeat(part *Part, at node) int64 {
	if s.Known == nil {
		return max(at.lowerBound, part.Weight)
	}
	return max(at.lowerBound, part.Weight, s.Known()-at.outside)
}

func (s *Search) branch(part *Part, at node) {
	size, owned := part.N()+part.M(), true
	if at.path>>dealDepth != 0 {
		owned, at.path = s.Owns(at.path), 0
	}
	s.room -= size
	s.halted = s.halted || s.room < 0
	v := branchingVertex(part.Graph)
	for taken := range uint64(2) {
		if owned && s.toBeat(part, at) < part.Bound && s.spend(64+size) {
			below := at
			if at.path != 0 {
				// Every search has to make the same tree down to the deal.
				below.path, s.untilFlow = at.path<<1|taken, 0
			}
			s.solveChild(part, s.reduce(part.Graph, v, taken == 1), below)
		}
	}
	if s.room += size; !s.halted {
		part.Bound = min(part.Bound, s.toBeat(part, at))
	}
}

// branchingVertex returns a vertex of the highest degree: of those, the one with the heaviest neighbourhood.
func branchingVertex(g *Graph) (best int32) {
	var bestWeight int64
	for v := range int32(g.N()) {
		if more := len(g.Neighbors(v)) - len(g.Neighbors(best)); more >= 0 {
			weight := g.weights[v]
			for _, u := range g.Neighbors(v) {
				weight += g.weights[u]
			}
			if more > 0 || weight > bestWeight {
				best, bestWeight = v, weight
			}
		}
	}
	return best
}

// reduce returns the kernel of a child, in which only the surroundings of v have changed.
func (s *Search) reduce(g *Graph, v int32, take bool) *Kernel {
	r := newReducer(g, allRules&^crowns, s.spend)
	if take {
		r.take(v)
	} else {
		r.remove(v)
	}
	r.applyRules()
	if s.untilFlow--; s.untilFlow > 0 {
		return r.kernel()
	}
	r.rules |= crowns
	before, k := r.remaining, r.kernel()
	if s.flowPause = min(2*s.flowPause+1, 64); r.remaining < before {
		s.flowPause = 0
	}
	s.untilFlow = s.flowPause
	return k
}

// solveChild makes the child's heaviest set the parent's best, if it is heavier.
func (s *Search) solveChild(parent *Part, child *Kernel, at node) {
	if child == nil {
		return
	}
	_, bound := child.Totals()
	for i := 0; i < len(child.Parts) && bound > s.toBeat(parent, at) && s.spend(1); i++ {
		part := &child.Parts[i]
		others := bound - part.Bound
		below := node{lowerBound: s.toBeat(parent, at) - others, outside: at.outside + others}
		// Weights add up over parts, but searches merge by their maximum. So only the last part is dealt out.
		if i == len(child.Parts)-1 {
			below.path = at.path
		}
		if s.Delegate == nil || !s.Delegate(part, below.lowerBound) {
			s.branch(part, below)
		}
		bound = others + part.Bound
	}
	if weight, _ := child.Totals(); weight > max(at.lowerBound, parent.Weight) {
		parent.Best, parent.Weight = child.Lift(), weight
	}
	s.spend(0)
}

// SolveEasyParts gives each small part a search that costs about as much as a short local search would.
func (k *Kernel) SolveEasyParts(spend Spend) {
	const mostVertices, visitsPerVertex = 200, 1000
	for i := 0; i < len(k.Parts) && k.Parts[i].N() <= mostVertices && spend(0); i++ {
		budget := visitsPerVertex * k.Parts[i].N()
		search := Search{Spend: func(visits int) bool { budget -= visits; return budget >= 0 && spend(visits) }}
		search.Solve(&k.Parts[i])
	}
}
