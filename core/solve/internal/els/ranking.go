package els

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"cliquelab/core/internal/rng"
)

// ranking finds the vertices with the largest or the smallest ratio, exactly.
type ranking struct {
	sign               int // +1 for the largest, -1 for the smallest
	numerator, divisor uint64
	// cutoff is the best ratio, eased by more than any rounding error. Floats
	// only turn clear losers away, so they never decide between two vertices.
	cutoff  float64
	winners []int32
}

const (
	largest  = +1
	smallest = -1
)

func (c *ranking) start(sign int) {
	c.sign, c.winners, c.cutoff = sign, c.winners[:0], 0
	if sign == smallest {
		c.cutoff = math.Inf(1)
	}
}

// clearlyBelow and clearlyAbove are false for the NaN of an infinite cutoff and a zero divisor.
func (c *ranking) clearlyBelow(numerator, divisor int64) bool {
	return float64(numerator) < c.cutoff*float64(divisor)
}

func (c *ranking) clearlyAbove(numerator, divisor int64) bool {
	return float64(numerator) > c.cutoff*float64(divisor)
}

func (c *ranking) enter(v int32, numerator, divisor int64) {
	if numerator == 0 {
		divisor = 1
	}
	order := c.sign
	if len(c.winners) > 0 {
		high, low := bits.Mul64(uint64(numerator), c.divisor)
		bestHigh, bestLow := bits.Mul64(c.numerator, uint64(divisor))
		if high != bestHigh {
			low, bestLow = high, bestHigh
		}
		order = cmp.Compare(low, bestLow)
	}
	switch order {
	case c.sign:
		c.numerator, c.divisor, c.winners = uint64(numerator), uint64(divisor), append(c.winners[:0], v)
		c.cutoff = float64(numerator) / float64(divisor) * (1 - 1e-14*float64(c.sign))
	case 0:
		c.winners = append(c.winners, v)
	}
}

// draw returns the winner, by chance where there are several: the number drawn counts them in order.
func (c *ranking) draw(random *rng.Source) int32 {
	if len(c.winners) == 1 {
		return c.winners[0]
	}
	if !slices.IsSorted(c.winners) {
		slices.Sort(c.winners)
	}
	return c.winners[random.Intn(len(c.winners))]
}
