package job

import "math"

// summary describes a sample. The spread of fewer than two values is 0.
type summary struct {
	mean, sd, stderr float64
	// interval is the half-width of the mean's 95% confidence interval.
	interval float64
}

func summarize(samples []float64) summary {
	n := float64(len(samples))
	var sum, squares float64
	for _, x := range samples {
		sum += x
	}
	// Counts of cliques can reach the largest number there is, and JSON has no infinity.
	s := summary{mean: min(sum, math.MaxFloat64) / max(n, 1)}
	if len(samples) < 2 {
		return s
	}
	for _, x := range samples {
		// The conversion forbids a fused multiply-add, which only some processors have.
		squares += float64((x - s.mean) * (x - s.mean))
	}
	s.sd = portable(math.Sqrt(squares / (n - 1)))
	s.stderr = portable(s.sd / math.Sqrt(n))
	s.interval = portable(studentT(len(samples)-1) * s.stderr)
	return s
}

// studentT returns the 97.5% quantile of Student's t, to within 0.001. It is
// not taken from gonum, which would weigh on the page's download.
func studentT(degrees int) float64 {
	if few := [...]float64{12.7062, 4.3027, 3.1824, 2.7764, 2.5706}; degrees <= len(few) {
		return few[degrees-1]
	}
	// Fisher's expansion around the normal quantile.
	x := 1 / float64(degrees)
	return 1.959964 + x*(2.372271+x*(2.822499+x*(2.555850+x*1.589534)))
}
