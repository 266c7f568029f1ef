package formula

import "math"

// Package math's logarithm and exponential differ between processors in their last bits. These use only
// the operations that IEEE 754 fixes, and each product is converted, which forbids a fused multiply-add.
// Links hold formulas, so no result here may ever change.

// ln sums the series of 2 artanh((m−1)/(m+1)), for a mantissa m near 1.
func ln(x float64) float64 {
	if !(x > 0) || math.IsInf(x, 1) {
		return math.NaN()
	}
	mantissa, twos := math.Frexp(x)
	if mantissa < math.Sqrt2/2 {
		mantissa, twos = mantissa+mantissa, twos-1
	}
	s := (mantissa - 1) / (mantissa + 1)
	var sum float64
	for odd := 25.0; odd > 0; odd -= 2 {
		sum = float64(sum*float64(s*s)) + 2/odd
	}
	return float64(float64(twos)*math.Ln2) + float64(s*sum)
}

// exp sums Taylor's series, after taking out a power of two.
func exp(x float64) float64 {
	// The first part of ln 2 is short enough for its product to be exact.
	const farthest, ln2High, ln2Low = 700, 0.693359375, math.Ln2 - 0.693359375
	switch {
	case math.IsNaN(x):
		return x
	case x > farthest:
		return math.Inf(1)
	case x < -farthest:
		return 0
	}
	twos := math.Round(x / math.Ln2)
	rest := x - float64(twos*ln2High) - float64(twos*ln2Low)
	sum := 1.0
	for term := 16.0; term > 0; term-- {
		sum = 1 + float64(sum*rest)/term
	}
	return math.Ldexp(sum, int(twos))
}

func pow(base, exponent float64) float64 {
	const mostMultiplied = 64
	switch whole := math.Abs(exponent); {
	case whole == math.Floor(whole) && whole <= mostMultiplied:
		power := 1.0
		for range int(whole) {
			power = float64(power * base)
		}
		if exponent < 0 {
			return 1 / power
		}
		return power
	case base == 0 && exponent > 0:
		return 0
	}
	return exp(float64(exponent * ln(base)))
}
