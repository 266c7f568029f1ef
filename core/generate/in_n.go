package generate

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"cliquelab/core/generate/internal/formula"
	"cliquelab/core/graph"
)

// formulaDigits is as many digits as survive the arithmetic, so that n^(-1/3) at 1,000 is 0.1 exactly.
const formulaDigits = 14

// IsFormula reports whether a probability's text is a formula, such as "2/n" or "1/3", and not a plain decimal.
func IsFormula(text string) bool { return strings.ContainsAny(text, "nN/*^(×·÷√") }

// ParseProbabilityAt reads a decimal as ParseProbability does, or a formula in n such as "2/n", "ln(n)/n" or
// "n^(-2/3)". A formula's value is rounded to 14 significant digits, and is the same on every processor.
func ParseProbabilityAt(text string, n int) (Probability, error) {
	if !IsFormula(text) {
		return ParseProbability(text)
	}
	value, err := formula.Evaluate(text, float64(n))
	switch at := strings.TrimSpace(text) + " at n = " + strconv.Itoa(n); {
	case err != nil:
		return 0, fmt.Errorf("%.60q is not a probability: %w", text, err)
	case n < 1 && strings.ContainsAny(text, "nN"):
		return 0, fmt.Errorf("%.60q needs n, of at least 1", text)
	case math.IsNaN(value) || math.IsInf(value, 0):
		return 0, fmt.Errorf("the formula %s has no value", at)
	default:
		p, valid := nearestProbability(value)
		if !valid {
			return 0, fmt.Errorf("the formula %s is %.6g, and a probability is from 0 to 1", at, value)
		}
		return p, nil
	}
}

func nearestProbability(value float64) (p Probability, valid bool) {
	// Below this, the 18 decimal places hold fewer digits than formulaDigits.
	const smallestInFull = 1e-5
	if value < 0 || value > 2 {
		return 0, false
	}
	text := strconv.FormatFloat(value, 'e', formulaDigits-1, 64)
	if value < smallestInFull {
		text = strconv.FormatFloat(math.Abs(value), 'f', probabilityDecimals, 64)
	}
	number, err := graph.ParseWeight(text)
	p = Probability(number.Ceil(probabilityDecimals))
	return p, err == nil && p <= Certain
}
