package job

import (
	"math"
	"strconv"

	"cliquelab/core/generate"
	"cliquelab/core/measure"
	"cliquelab/core/theory"
)

// Predict returns what theory says about the clique number of G(n,p).
func Predict(n int, probability generate.Probability) Theory {
	p := probability.Float()
	return Theory{
		Formula:       whereDefined(theory.Formula(n, p)),
		Matula:        whereDefined(theory.Matula(n, p)),
		FormulaCaveat: theory.FormulaCaveat(n, p),
		FirstMoment:   theory.FirstMoment(n, p),
		MeanBound:     portable(theory.MeanBound(n, p)),
	}
}

// predict returns what theory says of a measure in G(n,p), or nil.
func predict(m measure.Measure, n int, p float64) (value *float64, caveat string) {
	mean, caveat := m.Predict(n, p)
	return whereDefined(mean, !math.IsNaN(mean)), caveat
}

func whereDefined(value float64, defined bool) *float64 {
	if !defined {
		return nil
	}
	return new(portable(value))
}

// portable drops the last digits, in which processors' logarithms and
// exponentials differ, and keeps the number finite for JSON.
func portable(value float64) float64 {
	const largest = 1e308
	value = math.Max(-largest, math.Min(value, largest))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 9, 64), 64)
	return rounded
}
