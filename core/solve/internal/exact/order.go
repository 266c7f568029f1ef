package exact

import (
	"math"
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// dropDominated removes from alive each member that weighs nothing, and each that
// can give way, in union clique, to a conflicting vertex that is at least as heavy.
func (w *worker) dropDominated(f *frame, members []int32, alive bitmat.Set) {
	for _, v := range members {
		if f.weights[v] == 0 {
			alive.Remove(v)
		}
	}
	w.cutter.picked = resize(w.cutter.picked, f.Stride)
	losers := w.cutter.picked
	for _, u := range members {
		if !alive.Has(u) {
			continue
		}
		// A loser conflicts with u, and with every other vertex that u conflicts with.
		row, ticks := f.Row(u), 8+f.Stride
		for i := range losers {
			losers[i] = row[i] & alive[i]
		}
		some := true
		for i := 0; i < len(row) && some; i++ {
			for rest := row[i] & alive[i]; rest != 0 && some; rest &= rest - 1 {
				self := losers[i] & rest & -rest
				left := self
				for j, word := range f.Row(int32(i<<6 + bits.TrailingZeros64(rest))) {
					losers[j] &= word
					left |= losers[j]
				}
				losers[i] |= self
				some = left != 0
				ticks += 4 + f.Stride
			}
		}
		for i, word := range losers {
			for ; word != 0; word &= word - 1 {
				if v := int32(i<<6 + bits.TrailingZeros64(word)); f.weights[v] <= f.weights[u] {
					alive.Remove(v)
				}
			}
		}
		if !w.spend(ticks) {
			return
		}
	}
}

// order sorts the members, which are the vertices in alive, for colouring. The last is the one that weighs most
// together with its conflicts, and so on among the rest. It empties alive.
func (w *worker) order(f *frame, members []int32, alive bitmat.Set) {
	if w.classOf != nil {
		w.orderByClass(f, members, alive)
		return
	}
	if f.uniform != 0 && f.Stride <= 2 && len(members) > 1 {
		w.orderByDegree(f, members, alive)
		return
	}
	w.cutter.scores = resize(w.cutter.scores, f.N)
	scores, weights := w.cutter.scores, f.weights
	for _, v := range members {
		score, ticks := weights[v], 0
		for i, word := range f.Row(v) {
			word &= alive[i]
			if f.uniform != 0 {
				score += f.uniform * int64(bits.OnesCount64(word))
				continue
			}
			ticks += bits.OnesCount64(word)
			for ; word != 0; word &= word - 1 {
				score += weights[i<<6+bits.TrailingZeros64(word)]
			}
		}
		scores[v] = w.firstScore(score)
		if !w.spend(ticks + 4*f.Stride) {
			return
		}
	}
	for n := len(members); n > 1; n-- {
		at, most := 0, int64(math.MinInt64)
		for i, v := range members[:n] {
			if score := scores[v]; score >= most {
				at, most = i, score
			}
		}
		v := members[at]
		copy(members[at:], members[at+1:n])
		members[n-1] = v
		alive.Remove(v)
		weight := weights[v]
		for i, word := range f.Row(v) {
			for word &= alive[i]; word != 0; word &= word - 1 {
				scores[i<<6+bits.TrailingZeros64(word)] -= weight
			}
		}
		if !w.spend(16 + 2*n) {
			return
		}
	}
}

// firstScore raises a score by a part that placing the vertex's conflicts does not take away. Where the graph's weights
// are equal, that saves a tenth of the nodes on dense random graphs. Where they differ, it can double them.
func (r *run) firstScore(score int64) int64 {
	if r.equalWeights {
		return score + score/2
	}
	return score
}

// orderByDegree is order for equal weights and rows of at most two words. The scores
// are bit-sliced, so finding the largest and lowering the others take a few words each.
func (w *worker) orderByDegree(f *frame, members []int32, alive bitmat.Set) {
	var low, high [8]uint64
	last, left0, left1 := f.Stride-1, alive[0], uint64(0)
	if last == 1 {
		left1 = alive[1]
	}
	union := 0
	for _, v := range members {
		row := f.Row(v)
		count, digits := bits.OnesCount64(row[0]&left0)+bits.OnesCount64(row[last]&left1), &low
		count = int(w.firstScore(int64(count + 1)))
		if union |= count; v >= 64 {
			digits = &high
		}
		for k := range 8 {
			digits[k] |= uint64(count>>k&1) << (v & 63)
		}
	}
	height := bits.Len(uint(union))
	for n := len(members) - 1; n >= 0; n-- {
		most0, most1 := left0, left1
		for k := height - 1; k >= 0; k-- {
			with0, with1 := most0&low[k&7], most1&high[k&7]
			if with0|with1 != 0 {
				most0, most1 = with0, with1
			}
		}
		v := bits.Len64(most0) - 1
		if most1 != 0 {
			v = 63 + bits.Len64(most1)
		}
		members[n] = int32(v)
		bit := singles.get(uint8(v))
		left0, left1 = left0&^bit.a, left1&^bit.b
		borrow0, borrow1 := f.Bits[v<<last]&left0, f.Bits[v<<last+last]&left1
		for k := range height {
			low[k&7], high[k&7] = low[k&7]^borrow0, high[k&7]^borrow1
			borrow0, borrow1 = borrow0&low[k&7], borrow1&high[k&7]
		}
	}
	clear(alive)
	w.spend(40 * len(members))
}
