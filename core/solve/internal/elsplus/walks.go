package elsplus

import (
	"math"
	"math/bits"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// The strategies here all walk on the portfolio's one tabu search.

// flat is a guide weight with room for fine differences above and below.
const flat = 1 << 20

func steadyStyle(t *tabu) *style { return &style{guide: t.scaled, tenure: 6, noise: 1600, draws: 8} }

// steady walks by weight. Every other turn its kicks are fewer but wild, and now and then it restarts.
func steady(p *portfolio) turn {
	t := &p.tabu
	s, turns := steadyStyle(t), 0
	return func() bool {
		if turns++; turns%6 == 0 {
			t.restart()
		} else {
			t.Set(p.steadyClique)
		}
		s.noise, s.draws = 1600, 8
		if turns%2 == 0 {
			s.noise, s.draws = 800, 1
		}
		goesOn := t.walk(400, s)
		p.steadyClique = append(p.steadyClique[:0], t.Members...)
		return goesOn
	}
}

// hopping goes from one local optimum to the next: it kicks one, climbs for a short while,
// and moves to the new one unless that is lower by more than a random threshold.
func hopping(p *portfolio) turn {
	t := &p.tabu
	s := &style{guide: t.scaled, tenure: 3, draws: 8}
	var base []int32
	var weight, highest, tolerance int64
	var stalled, patience int
	return func() bool {
		for range 16 {
			if stalled++; stalled > patience {
				base, weight, highest, stalled = append(base[:0], t.randomVertex()), -1, -1, 0
				patience, tolerance = t.Conflicts.N/3+16, 2+int64(t.Random.Intn(4))
			}
			t.Set(base)
			t.kick(s)
			t.localWeight, t.excluded = -1, weight
			t.note()
			if !t.walk(32+len(base)/8, s) {
				return false
			}
			// The threshold is up to half of tolerance members' weight.
			threshold := max(weight, 0) / int64(2*len(base)) * tolerance
			if t.localWeight >= 0 && t.localWeight >= weight-int64(t.Random.Below(uint64(threshold)+2)) {
				base, weight = append(base[:0], t.localBest...), t.localWeight
			}
			if weight > highest {
				highest, stalled = weight, 0
			}
		}
		return true
	}
}

// restarts is a turn of short walks, each from a random vertex.
func restarts(t *tabu, s *style, moves int) bool {
	for range 4 {
		// The first move only climbs; a larger clique gets a longer walk.
		if t.restart(); !t.walk(1, s) || !t.walk(moves+len(t.Members), s) {
			return false
		}
	}
	return true
}

// scattering restarts often, for graphs whose basins are many and narrow.
func scattering(p *portfolio) turn {
	t := &p.tabu
	// Half of the walks value a light member at a third of a heavy one, or more.
	now, next := &style{guide: t.scaled, tenure: 7}, &style{guide: slices.Repeat([]int64{flat}, len(t.scaled)), tenure: 7}
	tilt(next.guide, t.scaled, 200)
	return func() bool {
		now, next = next, now
		return restarts(t, now, 45)
	}
}

// contrary looks for many members before heavy ones, and prefers the vertices
// with many conflicts that every other strategy avoids.
func contrary(p *portfolio) turn {
	t := &p.tabu
	degrees := make([]int64, t.Conflicts.N)
	for v := range degrees {
		degrees[v] = int64(t.Conflicts.Row(int32(v)).Count())
	}
	s := &style{guide: slices.Repeat([]int64{flat}, len(degrees)), tenure: 3, noise: 800, draws: 1}
	tilt(s.guide, degrees, 4)
	tilt(s.guide, t.scaled, 2)
	return func() bool { return restarts(t, s, 110) }
}

// tilt adds to a guide up to some percent of flat, by each vertex's place in the range of values.
func tilt(guide, values []int64, percent int64) {
	least, most := slices.Min(values), slices.Max(values)
	for v, value := range values {
		guide[v] += (value - least) << 10 / (most - least + 1) * (flat >> 10) * percent / 100
	}
}

// penalising ignores weights, and steers away from the vertices that it has used
// the most, like the dynamic local search of Pullan and Hoos (2006).
func penalising(p *portfolio) turn {
	t := &p.tabu
	s := &style{guide: slices.Repeat([]int64{flat}, t.Conflicts.N), tenure: 7, noise: 650, draws: 1}
	var saved []int32
	penalties := 0
	return func() bool {
		t.start(saved)
		for range 32 {
			if !t.walk(16, s) {
				return false
			}
			for _, v := range t.Members {
				s.guide[v] -= s.guide[v] / 128
			}
			if penalties += len(t.Members); penalties > len(s.guide) {
				penalties = 0
				for v, value := range s.guide {
					s.guide[v] += (flat - value) / 4
				}
			}
		}
		saved = append(saved[:0], t.Members...)
		return true
	}
}

// foreseeing builds each start with an eye on what every choice shuts out, and walks briefly from there.
func foreseeing(p *portfolio) turn {
	t := &p.tabu
	s := &style{guide: t.scaled, tenure: 7}
	var total int64
	for _, weight := range t.scaled {
		total += weight
	}
	// A free vertex is as likely as not to be lost anyway, so shutting it out costs half a mean weight.
	price := total/int64(2*len(t.scaled)) + 1
	free := bitmat.NewSet(t.Conflicts.N)
	return func() bool {
		for t.restart(); len(t.Free) > 0; t.note() {
			work := len(t.Free) * (8 + len(free))
			if t.Exchange(t.leastCostly(price, free), none); !t.Spend(work) {
				return false
			}
		}
		return t.walk(30, s)
	}
}

// leastCostly returns the free vertex whose weight most exceeds the price of the free vertices that it conflicts with.
func (t *tabu) leastCostly(price int64, scratch bitmat.Set) int32 {
	clear(scratch)
	for _, v := range t.Free {
		scratch.Add(v)
	}
	best, highest := int32(none), int64(math.MinInt64)
	for _, v := range t.Free {
		lost := 0
		for i, word := range t.Conflicts.Row(v)[:len(scratch)] {
			lost += bits.OnesCount64(word & scratch[i])
		}
		if score := t.scaled[v] - price*int64(lost); score > highest {
			best, highest = v, score
		}
	}
	return best
}
