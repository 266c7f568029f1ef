// Package stats sums up samples, with the same digits on every processor.
package stats

import (
	"math"
	"strconv"

	"cliquelab/core/internal/student"
)

// Summary describes a sample. The spread of fewer than two values is 0.
type Summary struct {
	Mean, SD, Stderr float64
	// Interval is the half-width of the mean's 95% confidence interval, by Student's t.
	Interval float64
}

// Summarize returns the mean of some samples, and their spread.
func Summarize(samples []float64) Summary {
	n := float64(len(samples))
	var sum, squares float64
	for _, x := range samples {
		sum += x
	}
	// Counts of cliques can reach the largest number there is, and JSON has no infinity.
	s := Summary{Mean: min(sum, math.MaxFloat64) / max(n, 1)}
	if len(samples) < 2 {
		return s
	}
	for _, x := range samples {
		// The conversion forbids a fused multiply-add, which only some processors have.
		squares += float64((x - s.Mean) * (x - s.Mean))
	}
	s.SD = Portable(math.Sqrt(squares / (n - 1)))
	s.Stderr = Portable(s.SD / math.Sqrt(n))
	s.Interval = Portable(student.Quantile(len(samples)-1) * s.Stderr)
	return s
}

// Wilson returns Wilson's 95% interval for the share of so many hits in so many trials.
// Unlike the normal interval it stays between 0 and 1, and keeps a width at either end.
func Wilson(hits, trials int) (low, high float64) {
	const z = 1.959964
	if trials == 0 {
		return 0, 1
	}
	share, weight := float64(hits)/float64(trials), z*z/float64(trials)
	centre := (share + weight/2) / (1 + weight)
	reach := math.Sqrt(weight*share*(1-share)+weight*weight/4) / (1 + weight)
	if low, high = Portable(centre-reach), Portable(centre+reach); hits == 0 {
		low = 0
	}
	return low, high
}

// Portable keeps ten significant digits, since processors' logarithms and
// exponentials differ in the last few, and keeps the number finite for JSON.
func Portable(value float64) float64 {
	const largest = 1e308
	value = math.Max(-largest, math.Min(value, largest))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 9, 64), 64)
	return rounded
}

// Optional returns a value made Portable, or nil where it is not defined.
func Optional(value float64, defined bool) *float64 {
	if !defined {
		return nil
	}
	return new(Portable(value))
}
