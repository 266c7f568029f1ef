package els

import (
	"math"
	"math/bits"
	"slices"
)

// Experiments run ELS on thousands of small graphs of equal weights, where a move has a dozen
// or more vertices to rank. There it is cheaper to keep every support current than to measure those.

const tabledVertices = 64 * blockWords

// packed holds a 16-bit number for each vertex, four to a word. No support in so small a graph is larger.
type packed [tabledVertices / 4]uint64

func (p *packed) at(v uint64) uint64 { return p[v>>2&63] >> (v & 3 * 16) & 0xFFFF }

func (p *packed) add(v uint8, value uint64) { p[v>>2] += value << (v & 3 * 16) }

// supportTable gives the supports within any cover, by subtraction.
type supportTable struct {
	degrees [tabledVertices]uint64
	whole   packed
	// losses[f] is what each support loses when f leaves the cover: 1 for each
	// common neighbour, and for a neighbour of f, also their edge and f's degree.
	losses []packed
}

// newSupportTable returns nil for a problem that a table does not suit.
func newSupportTable(p *problem) *supportTable {
	if p.n > tabledVertices || p.byDegree || p.weights[0] == 0 || slices.Min(p.weights) != slices.Max(p.weights) {
		return nil
	}
	t := &supportTable{losses: make([]packed, p.n+1)}
	// Empty rows up to the full size spare the loop below a ragged end.
	var rows [tabledVertices]block
	for v := range p.n {
		rows[v] = block(p.rows.Row(v))
		t.degrees[v] = uint64(p.vertices[v].degree)
		t.whole.add(uint8(v), uint64(p.vertices[v].support))
	}
	for f := range p.n {
		row, losses, own := &rows[f], &t.losses[f], t.degrees[f]+1
		for i := range uint8((p.n + 3) / 4) {
			v := i * 4
			// The product spreads four bits of the row into the four fields of a word.
			adjacent := (row[v>>6] >> (v & 63) & 15) * 0x0000_2000_4000_8001 & 0x0001_0001_0001_0001
			losses[i&63] = adjacent*own + uint64(countCommon(row, &rows[v])) + uint64(countCommon(row, &rows[v+1]))<<16 +
				uint64(countCommon(row, &rows[v+2]))<<32 + uint64(countCommon(row, &rows[v+3]))<<48
		}
	}
	return t
}

// exchange updates supports for one vertex leaving the cover and another entering it.
func (t *supportTable) exchange(supports *packed, leaving, entering int32) {
	lost, regained := &t.losses[leaving], &t.losses[entering]
	for i := 0; ; {
		s, plus, minus := (*[16]uint64)(supports[i&48:]), (*[16]uint64)(regained[i&48:]), (*[16]uint64)(lost[i&48:])
		s[0], s[1] = s[0]+plus[0]-minus[0], s[1]+plus[1]-minus[1]
		s[2], s[3] = s[2]+plus[2]-minus[2], s[3]+plus[3]-minus[3]
		s[4], s[5] = s[4]+plus[4]-minus[4], s[5]+plus[5]-minus[5]
		s[6], s[7] = s[6]+plus[6]-minus[6], s[7]+plus[7]-minus[7]
		s[8], s[9] = s[8]+plus[8]-minus[8], s[9]+plus[9]-minus[9]
		s[10], s[11] = s[10]+plus[10]-minus[10], s[11]+plus[11]-minus[11]
		s[12], s[13] = s[12]+plus[12]-minus[12], s[13]+plus[13]-minus[13]
		s[14], s[15] = s[14]+plus[14]-minus[14], s[15]+plus[15]-minus[15]
		if i += 16; i*4 >= len(t.losses)-1 {
			return
		}
	}
}

// rankByTable is rankMovable for equal weights, where numerators alone decide.
func (s *state) rankByTable() (work int) {
	c, degrees := &s.cover, &s.table.degrees
	members, some, several, entered := (*block)(c.members), (*block)(c.some), (*block)(c.several), (*block)(c.entered)
	winners := (*[tabledVertices]int32)(s.ranking.winners[:tabledVertices])
	best, count := uint64(math.MaxInt64), uint64(0)
	for i := uint64(0); i < blockWords && i*64 < uint64(c.n); i++ {
		swappers := some[i]
		word := movable(members[i], swappers, several[i], entered[i])
		for more := word != 0; more; more = word != 0 {
			bit := uint64(bits.TrailingZeros64(word)) & 63
			v := i<<6 | bit
			numerator := (degrees[v&255] - swappers>>bit&1) * c.supports.at(v)
			// Without a branch: a smaller numerator empties the list, and one no larger joins it.
			count &= (numerator-best)>>63 - 1
			winners[count&255] = int32(v)
			count += 1 - (best-numerator)>>63
			best = min(best, numerator)
			word &= word - 1
		}
	}
	s.ranking.winners = s.ranking.winners[:count]
	return 130 + int(c.n)
}
