package colour

import "slices"

// Backtrack returns a colouring, or whether it proved that there is none. It always colours next the vertex
// whose neighbours show the most colours, and of those the one with most neighbours uncoloured (DSATUR: Brélaz, 1979).
func Backtrack(g Graph, k int, spend func(int) bool) (colours []int32, refuted bool) {
	if !spend(len(g) * k) {
		return nil, false
	}
	b := backtrack{
		g: g, k: k, spend: spend, colours: slices.Repeat([]int32{-1}, len(g)),
		around: make([]int32, len(g)*k), urgency: make([]int, len(g)),
	}
	for v := range g {
		b.urgency[v] = len(g[v])
	}
	if b.extend(len(g), 0) {
		return b.colours, false
	}
	return nil, !b.cutShort
}

type backtrack struct {
	g        Graph
	k        int
	spend    func(int) bool
	cutShort bool
	colours  []int32
	// around counts, for each vertex and colour, the neighbours of that colour.
	around []int32
	// urgency is len(g) for each colour around a vertex, and 1 for each neighbour that has none.
	urgency []int
}

// extend colours the vertices that are left. The colours not yet used are alike, so it tries only one of them.
func (b *backtrack) extend(left, used int) bool {
	if left == 0 {
		return true
	}
	v, most := 0, -1
	for u, urgency := range b.urgency {
		if urgency > most && b.colours[u] < 0 {
			v, most = u, urgency
		}
	}
	for colour := range min(used+1, b.k) {
		if b.around[v*b.k+colour] > 0 {
			continue
		}
		if b.cutShort = b.cutShort || !b.spend(32+2*len(b.g)+6*len(b.g[v])); b.cutShort {
			return false
		}
		b.colours[v] = int32(colour)
		if b.show(v, colour, 1); b.extend(left-1, max(used, colour+1)) {
			return true
		}
		b.show(v, colour, -1)
		b.colours[v] = -1
	}
	return false
}

// show tells v's neighbours that it has taken a colour (1), or given it up (−1).
func (b *backtrack) show(v, colour, sign int) {
	for _, u := range b.g[v] {
		count := &b.around[int(u)*b.k+colour]
		before := *count
		*count += int32(sign)
		if b.urgency[u] -= sign; before == 0 || *count == 0 {
			b.urgency[u] += sign * len(b.g)
		}
	}
}
