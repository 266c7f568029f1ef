package sparse

import (
	"runtime"
	"slices"

	"cliquelab/core/solve/internal/bitmat"
)

// Cutter cuts subgraphs out of a Core, reusing its memory. One goroutine may use it.
type Cutter struct {
	core *Core
	// inside is the positions being cut, and slots their rows. The set fits a cache where the slots do not.
	inside bitmat.Set
	slots  []int32
	rows   [][]int32
	gaps   []int64
	bits   []uint64
}

// NewCutter returns a Cutter for c.
func (c *Core) NewCutter() *Cutter {
	return &Cutter{core: c, inside: bitmat.NewSet(c.N()), slots: make([]int32, c.N())}
}

// Matrix returns the subgraph on some distinct positions, with row i for
// positions[i], and the number of edges that it visited. The next call overwrites the matrix.
func (c *Cutter) Matrix(positions []int32) (m bitmat.Matrix, visits int) {
	m = bitmat.Matrix{N: len(positions), Stride: bitmat.Words(len(positions))}
	c.bits = slices.Grow(c.bits[:0], m.N*m.Stride)[:m.N*m.Stride]
	clear(c.bits)
	m.Bits = c.bits
	c.rows = c.rows[:0]
	for row, i := range positions {
		c.inside.Add(i)
		c.slots[i] = int32(row)
		// Looking all the lists up first lets their cache misses overlap.
		c.rows = append(c.rows, c.core.Earlier(i))
	}
	inside := c.inside
	for row, earlier := range c.rows {
		visits += len(earlier) + 1
		for _, j := range earlier {
			if inside.Has(j) {
				m.Row(int32(row)).Add(c.slots[j])
				m.Row(c.slots[j]).Add(int32(row))
			}
		}
	}
	for _, i := range positions {
		inside.Remove(i)
	}
	return m, visits
}

// MayExceed reports whether a clique whose last member is root could outweigh the lower bound, and the edges that
// it visited. It looks for a last member but one with enough neighbours in common, which takes no matrix.
func (c *Cutter) MayExceed(root int32, lowerBound int64) (may bool, visits int) {
	core, inside, around := c.core, c.inside, c.core.Earlier(root)
	gap := lowerBound - core.Weights[root]
	c.rows, c.gaps = c.rows[:0], c.gaps[:0]
	for _, i := range around {
		if inside.Add(i); core.bounds[i] > gap {
			c.rows, c.gaps = append(c.rows, core.Earlier(i)), append(c.gaps, gap-core.Weights[i])
		}
	}
	// The rows are touched first, so that their cache misses overlap.
	var sum int32
	for _, row := range c.rows {
		if len(row) > 0 {
			sum += row[0] + row[len(row)-1]
		}
	}
	runtime.KeepAlive(sum)
	may, visits = gap < 0, len(around)
	for row := 0; row < len(c.rows) && !may; row++ {
		lack := c.gaps[row]
		for _, j := range c.rows[row] {
			if inside.Has(j) {
				lack -= core.Weights[j]
			}
		}
		may, visits = lack < 0, visits+len(c.rows[row])
	}
	for _, i := range around {
		inside.Remove(i)
	}
	return may, visits
}
