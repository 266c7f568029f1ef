package exact

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// mostClasses is how many classes a propagation looks at, so that a set of them is one word.
const mostClasses = 64

// uniformBound is the bound of wide.go for a narrow frame of equal weights, where a class holds whole vertices.
func uniformBound[W width](w *worker, f *frame, candidates bitmat.Set, gap int64) {
	var zero W
	n, words, conflicts := w.narrow, len(zero), f.columns
	covered, limit := quadOf(candidates, words).trim(words), int(min(gap/f.uniform, 256))
	left, unused, classes := covered, 0, 0
	// The last classes are the smallest, and so of most use to a propagation. They overwrite any before them.
	if limit > mostClasses {
		left, unused = colorClasses[W](n, conflicts, left, limit-mostClasses)
	}
	if limit = min(limit, mostClasses); f.smallClasses {
		if parent := n.legacyAt(len(w.path) - 1); parent.frame == f.serial {
			left, classes = inherit[W](n, parent, left.trim(words), limit)
		}
		left, classes = chooseClasses[W](n, conflicts, left.trim(words), classes, limit)
	} else {
		left, classes = colorClasses[W](n, conflicts, left.trim(words), limit)
	}
	covered = covered.minus(left).trim(words)
	colored, first, ticks := covered, len(w.branches), 32+(unused+classes)*(8+4*words)
	for left.fold(words) != 0 {
		v := left.lowest(words)
		left = left.and(left.decrement())
		steps, joined := propagate[W](n, conflicts, covered.minus(conflicts.get(v)).trim(words), classes, v)
		if ticks += 8 + classes*(1+words) + steps*16; joined {
			covered = covered.or(singles.get(v))
		} else {
			w.branches = append(w.branches, branch{vertex: int32(v)})
		}
	}
	if f.smallClasses && len(w.branches) > first {
		bequeath[W](n, n.legacyAt(len(w.path)), f.serial, colored, classes)
	}
	w.spend(ticks)
}

// chooseClasses adds to some classes as colorClasses would, but for each one's second member. Of the
// first three that fit, it prefers one that keeps many of the others open, and that would be hard to
// place later. On dense graphs this turns many pairs into triples, and leaves a third fewer vertices to propagation.
//
// Steps on an empty set change nothing, so the first three are taken without a branch to mispredict.
func chooseClasses[W width](n *narrow, conflicts *quads, left quad, classes, limit int) (quad, int) {
	var zero W
	words := len(zero)
	_, _ = conflicts[0], n.vertices[0]
	for ; classes < limit && left.fold(words) != 0; classes++ {
		n.classes.put(uint8(classes), left, words)
		var open quad
		if words == 1 || left.a != 0 {
			open = left.and(conflicts.get(uint8(bits.TrailingZeros64(left.a))))
			left.a &= left.a - 1
		} else {
			open = left.and(conflicts.get(left.lowest(words)))
			left = left.and(left.decrement())
		}
		fromSecond := open.and(open.decrement())
		fromThird := fromSecond.and(fromSecond.decrement())
		v, second, third := open.lowest(words), fromSecond.lowest(words), fromThird.lowest(words)
		row := conflicts.get(v)
		best := 4*open.and(row).count(words) + left.minus(row).count(words)
		row = conflicts.get(second)
		lead := best - (4*open.and(row).count(words)+left.minus(row).count(words))&int(allIfAny(fromSecond.fold(words)))
		// The greatest wins by masks, since the compiler would branch on a choice that leads to an address.
		v, best, row = v^(v^second)&uint8(lead>>63), best-lead&(lead>>63), conflicts.get(third)
		lead = best - (4*open.and(row).count(words)+left.minus(row).count(words))&int(allIfAny(fromThird.fold(words)))
		v ^= (v ^ third) & uint8(lead>>63)
		left, open = left.minus(singles.get(v).and(open)), open.and(conflicts.get(v))
		for more := true; more; more = open.fold(words) != 0 {
			left = left.minus(open.minus(open.decrement()))
			open = open.and(conflicts.get(open.lowest(words)))
		}
		n.classes.put(uint8(classes), n.classes.get(uint8(classes)).minus(left), words)
	}
	return left.trim(words), classes
}

// Without vectors, a word holds a count for each of seven classes, in nine bits that start at these ones.
// A product with gatherTops has the highest of each nine as its own highest seven.
const ones, gatherTops = 1 << 63 / 511, 1 << 56 / 255 * 2

// propagate forces the last open vertex of a class into a clique through v, again and again. If that empties a
// class, v joins the classes that it took. It also returns the number of vertices forced.
//
// It goes in rounds, so that it finds an empty class by the shortest way, which takes the fewest others.
func propagate[W width](n *narrow, conflicts *quads, open quad, classes int, v uint8) (steps int, joined bool) {
	var zero W
	var emptied uint8
	words, lastSeven := len(zero), (classes+6)*37>>8*7-7 // 37/256 and 57/512 divide by 7 and 9, which WebAssembly would do slowly
	lastTops := uint64(256*ones) >> (9 * (lastSeven + 7 - classes) & 63)
	_, _ = conflicts[0], n.vertices[0]
rounds:
	for live := uint64(1)<<classes - 1; ; {
		// The units are the live classes that have at most one open vertex.
		var units, empty uint64
		switch {
		case !hasVectors:
			for c, tops := lastSeven, lastTops; c >= 0; c, tops = c-7, 256*ones {
				w := (*seven)(n.classes[c&63:])
				lack := 256*ones - uint64(w.get(0).and(open).count(words)+w.get(1).and(open).count(words)<<9+
					w.get(2).and(open).count(words)<<18+w.get(3).and(open).count(words)<<27+w.get(4).and(open).count(words)<<36+
					w.get(5).and(open).count(words)<<45+w.get(6).and(open).count(words)<<54)
				if lack&tops != 0 {
					emptied = uint8(c + bits.Len64(lack&tops)*57>>9 - 1)
					break rounds
				}
				units = units<<7 | (lack+ones)&tops*gatherTops>>57
			}
		case words <= 2:
			units, empty = scanTwoWords(&n.classes, classes, open.a, open.trim(words).b)
		default:
			units, empty = scanFourWords(&n.classes, classes, open.a, open.b, open.c, open.trim(words).d)
		}
		if empty &= live; empty != 0 {
			emptied = uint8(bits.Len64(empty) - 1)
			break
		}
		if units &= live; units == 0 {
			return steps, false
		}
		for live &^= units; units != 0; units, steps = units&(units-1), steps+1 {
			c := uint8(bits.TrailingZeros64(units))
			choice := n.classes.get(c).and(open)
			if choice.fold(words) == 0 {
				emptied = c
				break rounds
			}
			closed := open.and(conflicts.get(choice.lowest(words)))
			n.reasons[uint8(steps)], open = c, open.minus(closed)
			n.closed.put(uint8(steps), closed, words)
		}
	}
	// v joins the emptied class, and each class whose forced vertex closed a member of one that v joins.
	involved, word, bit := n.classes.get(emptied), (*[256]uint64)(n.classes[int(v>>6)<<8:]), uint64(1)<<(v&63)
	word[emptied] |= bit
	for i := steps - 1; i >= 0; i-- {
		c := n.reasons[uint8(i)]
		took := allIfAny(involved.and(n.closed.get(uint8(i))).fold(words))
		involved = involved.or(n.classes.get(c).and(quad{took, took, took, took}))
		word[c] |= bit & took
	}
	return steps, true
}
