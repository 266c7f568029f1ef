package els

import (
	"cmp"
	"slices"
)

// cliqueBuilder is phase 1 where H is the complement of a sparse input G. With r vertices left,
//
//	d(v) = r − 1 − g(v)
//	s(v) = the sum of all degrees − g(v) · (r − 1) + t(v)
//
// where g is the degree in what remains of G, and t adds up g over a vertex's neighbours there.
// A pick changes every ratio, but g and t only within two edges of it. The largest ratio nearly always
// has the least weight, then the least g, then the greatest t. So a tournament keeps that order,
// and the vertices are scanned only when a bound cannot show that its winner is the true one.
type cliqueBuilder struct {
	*state
	degrees, around []int32 // g and t
	left, ends      int64   // r, and the sum of g
	mostNeighbors   int64
	order           tournament
	// divisors are the distinct ones, rising, and levels has each vertex's index among them.
	divisors []int64
	levels   []int32
	// lightestFirst has the remaining vertices, and some that have gone, in the memory of sorted.
	lightestFirst, sorted []int32
}

// The bits of g and t in a key. The sum t is at most twice the limit of edges.
const degreeBits, aroundBits = 16, 26

func newCliqueBuilder(s *state) *cliqueBuilder {
	b := &cliqueBuilder{state: s, degrees: make([]int32, s.n), around: make([]int32, s.n), levels: make([]int32, s.n), order: newTournament(s.n)}
	for v, x := range s.vertices {
		if b.mostNeighbors = max(b.mostNeighbors, int64(s.n)-1-x.degree); v == 0 || !s.sameDivisors {
			b.divisors = append(b.divisors, x.divisor)
		}
	}
	slices.Sort(b.divisors)
	b.divisors = slices.Compact(b.divisors)
	for v, x := range s.vertices {
		level, _ := slices.BinarySearch(b.divisors, x.divisor)
		b.levels[v] = int32(level)
	}
	return b
}

func (b *cliqueBuilder) key(v int32) uint64 {
	key := (uint64(b.levels[v])<<degreeBits | uint64(min(b.degrees[v], 1<<degreeBits-1))) << aroundBits
	if b.byDegree {
		return key
	}
	return key | uint64(1<<aroundBits-1-b.around[v])
}

func (b *cliqueBuilder) numeratorOf(degree, around int64) int64 {
	return b.numerator(b.left-1-degree, (b.left-degree)*(b.left-1)-b.ends+around)
}

func (b *cliqueBuilder) build() bool {
	g := b.Graph
	b.left, b.ends, b.lightestFirst = int64(b.n), 2*int64(g.M()), nil
	for v := range b.n {
		b.degrees[v], b.around[v] = int32(len(g.Neighbors(v))), 0
		for _, u := range g.Neighbors(v) {
			b.around[v] += int32(len(g.Neighbors(u)))
		}
	}
	b.order.fill(b.n, b.key)
	for b.ends < b.left*(b.left-1) {
		v, work := b.order.winner(0), workPerMove
		if b.leads(v) {
			v = b.drawWinner(&b.order)
			b.picked(v, b.order.ties())
		} else {
			work += b.scan()
			v = b.ranking.draw(&b.trial.Random)
			b.picked(v, len(b.ranking.winners))
		}
		if !b.trial.Spend(work) || !b.remove(v) {
			return false
		}
	}
	return true
}

// leads reports whether v, a winner of the tournament, surely has a larger ratio than all that lost.
func (b *cliqueBuilder) leads(v int32) bool {
	degree, level := int64(b.degrees[v]), int(b.levels[v])
	numerator, most := b.numeratorOf(degree, int64(b.around[v])), min(b.mostNeighbors, b.left-1)
	if numerator == 0 || b.divisors[level] == 0 || degree >= 1<<degreeBits-1 || b.numeratorOf(degree+1, (degree+1)*most) >= numerator {
		return false
	}
	b.ranking.start(largest)
	b.ranking.enter(v, numerator, b.divisors[level])
	return level+1 == len(b.divisors) || b.ranking.clearlyBelow(b.numeratorOf(0, 0), b.divisors[level+1])
}

// scan ranks the vertices from the lightest on, until no heavier one can win, and returns the work done.
func (b *cliqueBuilder) scan() (work int) {
	if b.lightestFirst == nil {
		b.sorted = b.remaining.AppendTo(b.sorted[:0])
		slices.SortFunc(b.sorted, func(u, v int32) int { return cmp.Or(int(b.levels[u]-b.levels[v]), int(u-v)) })
		b.lightestFirst, work = b.sorted, 100*len(b.sorted)
	}
	b.ranking.start(largest)
	list, seen := b.lightestFirst, 0
	for highest := b.numeratorOf(0, 0); seen < len(list) && !b.ranking.clearlyBelow(highest, b.vertices[list[seen]].divisor); seen++ {
		if v := list[seen]; b.remaining.Has(v) && int64(b.degrees[v]) < b.left-1 {
			b.ranking.enter(v, b.numeratorOf(int64(b.degrees[v]), int64(b.around[v])), b.vertices[v].divisor)
		}
	}
	first := seen
	for _, v := range slices.Backward(list[:seen]) {
		if b.remaining.Has(v) {
			first--
			list[first] = v
		}
	}
	b.lightestFirst = list[first:]
	return work + 12*seen
}

// remove deletes v's edges in G, and reports whether the trial goes on.
func (b *cliqueBuilder) remove(v int32) bool {
	b.order.set(v, absent)
	b.left, b.ends = b.left-1, b.ends-2*int64(b.degrees[v])
	for _, u := range b.Graph.Neighbors(v) {
		if !b.remaining.Has(u) {
			continue
		}
		b.degrees[u]--
		b.around[u] -= b.degrees[v]
		b.order.set(u, b.key(u))
		around := b.Graph.Neighbors(u)
		for _, w := range around {
			if b.remaining.Has(w) {
				b.around[w]--
				b.order.set(w, b.key(w))
			}
		}
		if !b.trial.Spend(2 * workPerEdge * (1 + len(around))) {
			return false
		}
	}
	return true
}
