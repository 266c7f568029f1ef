package colour

import (
	"math"
	"slices"

	"cliquelab/core/internal/rng"
)

// Tabu returns a colouring, or nil if it finds none. From a colouring with clashes, it makes the best change of one
// vertex that does not undo a recent one (Hertz and de Werra, 1987).
func Tabu(g Graph, k int, source *rng.Source, spend func(int) bool) []int32 {
	if !spend(len(g) * k) {
		return nil
	}
	t := tabu{g: g, k: k, colours: slices.Repeat([]int32{-1}, len(g)), around: make([]int32, len(g)*k), place: make([]int32, len(g))}
	for v := range int32(len(g)) {
		row := t.row(v)
		if t.paint(v, int32(slices.Index(row, slices.Min(row)))); !spend(2*k + 4*len(g[v])) {
			return nil
		}
	}
	barredUntil, fewest := make([]int64, len(g)*k), t.clashes
	for move := int64(1); t.clashes > 0; move++ {
		var chosen, colour int32
		best, ties := int32(math.MaxInt32), 0
		for _, v := range t.clashing {
			row, barred := t.row(v), barredUntil[int(v)*k:][:k]
			own := row[t.colours[v]]
			for c, count := range row {
				change := count - own
				if change > best || int32(c) == t.colours[v] || barred[c] > move && t.clashes+change >= fewest {
					continue
				}
				if change < best {
					best, ties = change, 0
				}
				if ties++; source.Intn(ties) == 0 {
					chosen, colour = v, int32(c)
				}
			}
		}
		if !spend(32 + len(t.clashing)*(2*k+8) + 4*len(g[chosen])) {
			return nil
		}
		if ties > 0 {
			barredUntil[int(chosen)*k+int(t.colours[chosen])] = move + int64(source.Intn(10)+len(t.clashing)*3/5+1)
			t.paint(chosen, colour)
			fewest = min(fewest, t.clashes)
		}
	}
	return t.colours
}

type tabu struct {
	g       Graph
	k       int
	colours []int32
	// around counts, for each vertex and colour, the neighbours of that colour.
	around []int32
	// clashes counts the edges within a colour, and clashing lists their ends. Place is an end's index there, from 1.
	clashes         int32
	clashing, place []int32
}

func (t *tabu) row(v int32) []int32 { return t.around[int(v)*t.k:][:t.k] }

func (t *tabu) paint(v, colour int32) {
	old := t.colours[v]
	if t.clashes += t.row(v)[colour]; old >= 0 {
		t.clashes -= t.row(v)[old]
	}
	t.colours[v] = colour
	t.relist(v)
	for _, u := range t.g[v] {
		row := t.row(u)
		if row[colour]++; old >= 0 {
			row[old]--
		}
		if own := t.colours[u]; own == colour || own == old && own >= 0 {
			t.relist(u)
		}
	}
}

func (t *tabu) relist(v int32) {
	switch clashes, at := t.row(v)[t.colours[v]] > 0, t.place[v]; {
	case clashes && at == 0:
		t.clashing = append(t.clashing, v)
		t.place[v] = int32(len(t.clashing))
	case !clashes && at > 0:
		last := t.clashing[len(t.clashing)-1]
		t.clashing[at-1], t.place[last] = last, at
		t.clashing, t.place[v] = t.clashing[:len(t.clashing)-1], 0
	}
}
