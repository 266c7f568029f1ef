package elsplus

import (
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/kernel"
)

// annealer is simulated annealing among the hubs of cells.go, with the cells' best answers in tables.
// Two hubs that conflict may both be members, at the price of the lighter, which is what
// mending that would cost at most. So every move is a flip, and every flip's gain is at hand.
type annealer struct {
	hubs []int32
	// gains has what each hub adds as a member, whether or not it is one.
	gains   []int64
	members []bool
	weight  int64
	// Each hub's rivals and ties end where the next hub's start.
	starts []hubStart
	rivals []rival
	ties   []tie
	cells  []tabledCell
	// links are the cells' hubs, and tables their weights for each set of those, end to end.
	links  []int32
	tables []int64
	// inCells are the other vertices, the heaviest of each cell first.
	inCells []int32
}

type hubStart struct{ rivals, ties int32 }

// rival is a hub that another conflicts with, and the price of having both.
type rival struct {
	hub   int32
	price int64
}

// tie leads from a hub to a cell, and says which bit of the cell's state it is.
type tie struct {
	cell int32
	bit  uint8
}

type tabledCell struct {
	links, table int32 // where they start
	count, state uint8
}

// mostLinks is the most hubs that a cell may have: a single vertex four, and one more for each doubling.
func mostLinks(size int) int { return 3 + bits.Len(uint(size)) }

// newAnnealer starts with no hub a member. It returns nil if spend ends it.
func newAnnealer(g kernel.Lists, spend func(work int) bool) *annealer {
	a := &annealer{}
	tables := map[uint64]int32{}
	var hubOf []int32
	order := func(yield func(int32) bool) {
		for _, v := range kernel.ByDegree(g) {
			if !spend(64+16*len(g.Neighbors(v))) || !yield(v) {
				return
			}
		}
	}
	a.hubs, hubOf = divide(g.Neighbors, g.Weights(), order, func(cell []int32) bool { return a.addCell(g, cell, tables) })
	if !spend(0) {
		return nil
	}
	a.rivals = make([]rival, 0, 2*(g.M()-len(a.links)))
	a.gains, a.members, a.starts = make([]int64, len(a.hubs)), make([]bool, len(a.hubs)), make([]hubStart, len(a.hubs)+1)
	for i, v := range a.links {
		a.links[i] = hubOf[v]
		a.starts[hubOf[v]].ties++
	}
	// Each start begins as the end of its ties, and filling them moves it back.
	var ties int32
	for h, v := range a.hubs {
		ties += a.starts[h].ties
		a.starts[h], a.gains[h] = hubStart{int32(len(a.rivals)), ties}, g.Weights()[v]
		for _, u := range g.Neighbors(v) {
			if hubOf[u] >= 0 {
				a.rivals = append(a.rivals, rival{hubOf[u], min(g.Weights()[u], g.Weights()[v])})
			}
		}
		if !spend(16 + 8*len(g.Neighbors(v))) {
			return nil
		}
	}
	a.starts[len(a.hubs)], a.ties = hubStart{int32(len(a.rivals)), ties}, make([]tie, ties)
	for i, c := range a.cells {
		table := a.tables[c.table:]
		a.weight += table[0]
		for j, h := range a.links[c.links:][:c.count] {
			a.starts[h].ties--
			a.ties[a.starts[h].ties] = tie{int32(i), 1 << j}
			a.gains[h] += table[1<<j] - table[0]
		}
	}
	return a
}

// addCell tabulates a cell, unless it has too many hubs. Cells with equal tables share one.
func (a *annealer) addCell(g kernel.Lists, vertices []int32, tables map[uint64]int32) bool {
	c := tabledCell{links: int32(len(a.links)), table: int32(len(a.tables))}
	var blockers [largestCell]int
	for place, v := range vertices {
		for _, u := range g.Neighbors(v) {
			if slices.Contains(vertices, u) {
				continue
			}
			j := slices.Index(a.links[c.links:], u)
			if j < 0 {
				if j = int(c.count); j == mostLinks(len(vertices)) {
					a.links = a.links[:c.links]
					return false
				}
				a.links, c.count = append(a.links, u), c.count+1
			}
			blockers[place] |= 1 << j
		}
	}
	var hash uint64
	for state := range 1 << c.count {
		var weight int64
		if place := slices.IndexFunc(blockers[:len(vertices)], func(hubs int) bool { return hubs&state == 0 }); place >= 0 {
			weight = g.Weights()[vertices[place]]
		}
		a.tables, hash = append(a.tables, weight), (hash+uint64(weight)+1)*0x9E3779B97F4A7C15
	}
	if known, found := tables[hash]; found && slices.Equal(a.tables[known:][:1<<c.count], a.tables[c.table:]) {
		a.tables, c.table = a.tables[:c.table], known
	} else if len(tables) < 1<<12 {
		tables[hash] = c.table
	}
	a.cells, a.inCells = append(a.cells, c), append(a.inCells, vertices...)
	return true
}

// flip returns the work that it took.
func (a *annealer) flip(h int) int {
	gains, sign := a.gains, int64(1)
	if a.members[h] {
		sign = -1
	}
	a.members[h], a.weight = !a.members[h], a.weight+sign*gains[h]
	from, to := a.starts[h], a.starts[h+1]
	for _, r := range a.rivals[from.rivals:to.rivals] {
		gains[r.hub] -= sign * r.price
	}
	for _, t := range a.ties[from.ties:to.ties] {
		c := &a.cells[t.cell]
		c.state ^= t.bit
		table, without := a.tables[c.table:], c.state&^t.bit
		own := table[without|t.bit] - table[without]
		// Another hub's gain changes by what its flip does to this one's.
		for j, other := range a.links[c.links:][:c.count] {
			bit := uint8(1) << (j & 7)
			flipped := (without ^ bit) &^ t.bit
			change := table[flipped|t.bit] - table[flipped] - own
			if without&bit != 0 {
				change = -change
			}
			gains[other] += sign * change
		}
	}
	return 24 + 2*int(to.rivals-from.rivals) + 20*int(to.ties-from.ties)
}

// annealing cools the annealer once a round, from a heat that melts whatever it has found.
func (s *independent) annealing() round { return s.cooling(1.0/4, false) }

// tempering walks on from the best set, so cold that it takes hardly any loss. Its large-scale order, which
// on graphs of circuits takes very long to form, then survives from round to round.
func (s *independent) tempering() round { return s.cooling(1.0/13, true) }

// cooling starts each round at a temperature, in mean weights.
func (s *independent) cooling(heat float64, fromBest bool) round {
	if s.annealer == nil {
		s.annealer = newAnnealer(s.graph, s.spend)
	}
	a, weights := s.annealer, s.graph.Weights()
	if a == nil {
		return func(int64) {}
	}
	var mean float64
	for _, weight := range weights {
		mean += float64(weight) / float64(len(weights))
	}
	// Equal weights freeze at once below a certain temperature. Others go on settling in finer and finer detail.
	hottest, coldest := heat*mean, min(heat*0.75, 1.0/12)*mean
	if slices.Min(weights) != slices.Max(weights) {
		coldest = mean / 50
	}
	best := make([]bool, len(a.hubs))
	return func(work int64) {
		for h, v := range a.hubs {
			if fromBest && a.members[h] != s.best[v] && !s.spend(a.flip(h)) {
				return
			}
		}
		bestWeight, enough := int64(-1), min(s.bound, s.worker.Target())-s.closed
		for start := s.worker.Work(); ; {
			done := float64(s.worker.Work()-start) / float64(work)
			temperature := hottest - float64(done*(hottest-coldest))
			if done >= 1 {
				temperature = 0
			}
			goesOn := s.sweep(a, temperature)
			if a.weight >= bestWeight {
				bestWeight = a.weight
				copy(best, a.members)
			}
			if !goesOn || done >= 1 || bestWeight >= enough {
				break
			}
		}
		s.mergeHubs(a, best)
	}
}

// sweep offers each hub a flip, and reports whether the search goes on.
func (s *independent) sweep(a *annealer, temperature float64) bool {
	// The draws below are about exponential, in 256ths of a halving. A loss that takes 16 halvings gets none.
	unit, random, work := temperature*(0.6931/256), s.worker.Random, 0
	hopeless := int64(unit * (16 * 256))
	for h, gain := range a.gains {
		if a.members[h] {
			gain = -gain
		}
		if work += 6; gain < -hopeless {
			continue
		}
		draw := random.Uint64()
		if float64(-gain) > unit*float64(bits.LeadingZeros64(draw)<<8+int(draw&255)) {
			continue
		}
		if work += a.flip(h); work > 1<<16 {
			if !s.spend(work) {
				break
			}
			work = 0
		}
	}
	s.worker.Random = random
	return s.spend(32 + work)
}

// mergeHubs merges the set that some hubs stand for: those that fit together, and what each cell can add.
func (s *independent) mergeHubs(a *annealer, members []bool) {
	weights := s.graph.Weights()
	for h, v := range a.hubs {
		s.other[v] = members[h]
	}
	for h, v := range a.hubs {
		for _, r := range a.rivals[a.starts[h].rivals:a.starts[h+1].rivals] {
			if s.other[v] && members[r.hub] && s.other[a.hubs[r.hub]] && weights[v] <= weights[a.hubs[r.hub]] {
				s.other[v] = false
			}
		}
	}
	s.fill(a.inCells)
	s.fill(a.hubs)
	s.spend(4 * (s.graph.N() + s.graph.M()))
	s.merge()
}
