package exact

import "math/bits"

// legacy is the classes of three or more vertices that a node leaves to its children. On a dense graph such
// classes are the hard ones to find, and a child starts from those that it has whole, which is nearly half of its own.
//
// Any node of the same frame could use them, so it does no harm that distant depths share one.
type legacy struct {
	// frame is the serial number of theirs.
	frame   int64
	count   int
	classes [32]quad
}

func (n *narrow) legacyAt(depth int) *legacy { return &n.legacies[uint(depth)%uint(len(n.legacies))] }

// bequeath fills a legacy from the classes, as they were when they held only the coloured vertices.
func bequeath[W width](n *narrow, to *legacy, frame int64, colored quad, classes int) {
	var zero W
	words, count := len(zero), 0
	for c := range min(classes, len(to.classes)) {
		class := n.classes.get(uint8(c)).and(colored).trim(words)
		to.classes[count&31] = class
		count -= (2 - class.count(words)) >> 63
	}
	to.frame, to.count = frame, count
}

// inherit takes at most limit classes from a legacy, and returns the candidates left over.
func inherit[W width](n *narrow, from *legacy, candidates quad, limit int) (left quad, classes int) {
	var zero W
	words := len(zero)
	left = candidates
	for i := range min(from.count, limit) {
		class := from.classes[i&31]
		n.classes.put(uint8(classes), class, words)
		whole := uint64((bits.OnesCount64(class.minus(candidates).fold(words)) - 1) >> 63)
		left, classes = left.minus(class.and(quad{whole, whole, whole, whole})), classes-int(whole)
	}
	return left.trim(words), classes
}
