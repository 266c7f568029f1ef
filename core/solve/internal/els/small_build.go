package els

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// smallBuilder is phase 1 on a smallGraph. Its sets hold places.
type smallBuilder struct {
	*state
	live [smallVertices]liveVertex
}

// liveVertex is a remaining vertex that may still have an edge.
type liveVertex struct {
	degree, support int32
	place           uint8
}

func (b *smallBuilder) build() bool {
	g, live := b.small, b.live[:b.n]
	for place := range live {
		live[place] = liveVertex{g.degrees[place], g.supports[place], uint8(place)}
	}
	remaining, neighbors, pickedDegree := g.everyone, noRow, int32(0)
	for {
		best, at, ties := remeasure(live, &g.rows, &neighbors, pickedDegree)
		if best == 0 {
			return true
		}
		if !b.trial.Spend(40 + 6*len(live)) {
			return false
		}
		if ties > 1 || b.trace != nil {
			at = b.draw(live, best)
		}
		picked := live[at]
		live[at] = live[len(live)-1]
		live, pickedDegree = live[:len(live)-1], picked.degree
		bitmat.Set(remaining[:]).Remove(int32(picked.place))
		for i, word := range &g.rows[picked.place] {
			neighbors[i] = word & remaining[i]
		}
		b.picked(int32(g.vertexAt[picked.place]), ties)
	}
}

// remeasure is that of matrixBuilder, given the picked vertex's remaining
// neighbours. It returns the largest numerator, where it stands, and how many have it.
func remeasure(live []liveVertex, rows *[smallVertices]block, neighbors *block, pickedDegree int32) (best int32, at, ties int) {
	// The highest places go first, so the upper words soon hold nothing.
	switch n0, n1, n2 := neighbors[0], neighbors[1], neighbors[2]; {
	case neighbors[3] != 0:
		for i := range live {
			live[i].support -= int32(countCommon(&rows[live[i].place], neighbors))
		}
	case n2 != 0:
		for i := range live {
			row := &rows[live[i].place]
			live[i].support -= int32(bits.OnesCount64(row[0]&n0) + bits.OnesCount64(row[1]&n1) + bits.OnesCount64(row[2]&n2))
		}
	default:
		for i := range live {
			row := &rows[live[i].place]
			live[i].support -= int32(bits.OnesCount64(row[0]&n0) + bits.OnesCount64(row[1]&n1))
		}
	}
	// From the highest degrees down, a new best is rare.
	for i := len(live) - 1; i >= 0; i-- {
		x := &live[i]
		adjacent := int32(neighbors[x.place>>6] >> (x.place & 63) & 1)
		x.degree, x.support = x.degree-adjacent, x.support-adjacent*(pickedDegree+1)
		if numerator := x.degree * x.support; numerator > best {
			best, at, ties = numerator, i, 1
		} else if numerator == best {
			ties++
		}
	}
	return best, at, ties
}

// draw returns where the one stands that chance picks, of the vertices with the best numerator.
func (b *smallBuilder) draw(live []liveVertex, best int32) int {
	var at [smallVertices]uint8
	b.ranking.winners = b.ranking.winners[:0]
	for i, x := range live {
		if v := b.small.vertexAt[x.place]; x.degree*x.support == best {
			b.ranking.winners, at[v] = append(b.ranking.winners, int32(v)), uint8(i)
		}
	}
	return int(at[b.ranking.draw(&b.trial.Random)])
}
