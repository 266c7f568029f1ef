package frontier

import "math/bits"

// span is the single vertices of one block.
type span struct {
	single, stale uint64
	base          int
}

// Singles lists, in increasing order, the vertices that conflict with exactly one
// member, and puts that partner in Place. The next call overwrites the list.
//
// Its loops avoid branches on the data, half of which the processor would guess wrong.
func (c *Clique) Singles() []int32 {
	singles, stale := unpack(c.spans[:gather(c.blocks, c.spans)], c.singles, c.stale)
	if len(c.memberSet) <= 4 {
		pairInFourWords(c.stale[:stale], c.Place, c.Conflicts.Bits, c.memberSet)
	} else {
		for _, v := range c.stale[:stale] {
			c.Place[v] = firstCommon(c.Conflicts.Bits[int(v)*c.Conflicts.Stride:], c.memberSet)
		}
	}
	c.work += 16 + 2*len(c.blocks) + 4*singles + stale*(8+len(c.blocks)/2)
	return c.singles[:singles]
}

func gather(blocks []block, spans []span) (filled int) {
	for i := range blocks {
		b := &blocks[i]
		single := b.p0 &^ (b.p1 | b.p2 | b.p3 | b.high)
		s := &spans[filled]
		s.single, s.stale, s.base = single, single&^b.paired, i<<6
		b.paired = single
		filled += nonzero(single)
	}
	return filled
}

func unpack(spans []span, singles, stale []int32) (count, staleCount int) {
	for i := 0; uint(i) < uint(len(spans)); count++ {
		s := &spans[i]
		bit := bits.TrailingZeros64(s.single) & 63
		singles[count], stale[staleCount] = int32(s.base+bit), int32(s.base+bit)
		staleCount += int(s.stale >> bit & 1)
		s.single &= s.single - 1
		i += 1 - nonzero(s.single)
	}
	return count, staleCount
}

func nonzero(word uint64) int { return int((word | -word) >> 63) }

// pairInFourWords finds the one member in the row of each single vertex, on a graph of up to 256 vertices.
func pairInFourWords(singles, partners []int32, rows, members []uint64) {
	var m [4]uint64
	last := copy(m[:], members) - 1
	for _, v := range singles {
		row := rows[int(v)*(last+1):][:last+1]
		b, c, d := row[min(1, last)]&m[1], row[min(2, last)]&m[2], row[last]&m[3]
		partners[v] = int32(bits.TrailingZeros64(row[0]&m[0]|b|c|d) + nonzero(b|d)<<6 + nonzero(c|d)<<7)
	}
}

// firstCommon needs the sets to meet.
func firstCommon(row, members []uint64) int32 {
	row = row[:len(members)]
	i := 0
	for ; i+4 <= len(members); i += 4 {
		r, m := (*[4]uint64)(row[i:]), (*[4]uint64)(members[i:])
		if r[0]&m[0]|r[1]&m[1]|r[2]&m[2]|r[3]&m[3] != 0 {
			break
		}
	}
	for row[i]&members[i] == 0 {
		i++
	}
	return int32(i<<6 + bits.TrailingZeros64(row[i]&members[i]))
}
