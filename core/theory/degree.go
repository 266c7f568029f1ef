package theory

import "math"

// Binomial returns the chance of exactly k successes in so many trials, each of chance p.
// A vertex of G(n,p) has degree k with the chance Binomial(n−1, k, p).
func Binomial(trials, k int, p float64) float64 {
	switch {
	case k < 0 || k > trials:
		return 0
	case p <= 0 && k == 0, p >= 1 && k == trials:
		return 1
	case p <= 0 || p >= 1:
		return 0
	}
	return math.Exp(LogChoose(trials, k) + float64(k)*math.Log(p) + float64(trials-k)*math.Log1p(-p))
}

// GiantShare returns the share β of the vertices that the giant component holds in a large
// G(n, c/n): the root of β = 1 − exp(−cβ) above zero, or 0 where c is at most 1.
func GiantShare(c float64) float64 {
	if c <= 1 {
		return 0
	}
	// The equation is convex in β, so Newton's method falls steadily from 1.
	share := 1.0
	for {
		missed := math.Exp(-c * share)
		next := share - (share+math.Expm1(-c*share))/(1-c*missed)
		if !(next < share && next > 0) {
			return share
		}
		share = next
	}
}
