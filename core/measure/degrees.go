package measure

import (
	"math"

	"cliquelab/core/graph"
	"cliquelab/core/theory"
)

const (
	linearity = "Linearity of expectation"
	always    = "The exact mean, for every n and p."
)

var edges = Measure{
	Name: "edges", Label: "Edges", Meaning: "The number of edges.", High: "this many edges", Low: "this few edges",
	Theory: Theory{
		Formula: "C(n,2) p", Source: linearity, Applies: always,
		predict: func(n int, p float64) (float64, string) { return pairs(n) * p, "" },
	},
	compute: func(g *graph.Graph, _ *meter) Result { return exactly(g.M()) },
}

var isolated = Measure{
	Name: "isolated", Label: "Isolated vertices", Meaning: "The vertices that have no neighbour.",
	High: "this many isolated vertices", Low: "this few isolated vertices",
	Theory: Theory{
		Formula: "n (1 − p)^(n − 1)", Source: linearity, Applies: always,
		predict: func(n int, p float64) (float64, string) { return expectedIsolated(n, p), "" },
	},
	compute: func(g *graph.Graph, _ *meter) Result { return exactly(Degrees(g)[0]) },
}

var maxDegree = Measure{
	Name: "max-degree", Label: "Highest degree", Meaning: "The most neighbours that a vertex has.",
	High: "a degree this high", Low: "a highest degree this low",
	Theory: Theory{
		Formula: "the largest of n binomial degrees", Source: "The binomial distribution",
		Applies: "It takes the degrees as independent, which they nearly are.", predict: predictMaxDegree,
	},
	compute: func(g *graph.Graph, _ *meter) Result { return exactly(len(Degrees(g)) - 1) },
}

// Degrees counts the vertices of each degree, from 0 to the highest.
func Degrees(g *graph.Graph) []int {
	counts := []int{0}
	for v := range int32(g.N()) {
		degree := len(g.Neighbors(v))
		for len(counts) <= degree {
			counts = append(counts, 0)
		}
		counts[degree]++
	}
	return counts
}

func pairs(n int) float64 { return float64(n) * float64(n-1) / 2 }

func expectedIsolated(n int, p float64) float64 { return float64(n) * theory.Binomial(n-1, 0, p) }

// binomialBulk returns the range outside which a binomial variable has no chance worth counting.
func binomialBulk(trials int, p float64) (low, high int) {
	mean := float64(trials) * p
	reach := 8*math.Sqrt(mean*(1-p)) + 12
	return max(0, int(mean-reach)), min(trials, int(mean+reach))
}

// predictMaxDegree sums the chance that some degree is at least d, over every d from 1.
func predictMaxDegree(n int, p float64) (float64, string) {
	low, high := binomialBulk(n-1, p)
	mean, tail := float64(low), 0.0
	for d := high; d > low; d-- {
		tail = min(1, tail+theory.Binomial(n-1, d, p))
		mean -= math.Expm1(float64(n) * math.Log1p(-tail))
	}
	return mean, ""
}
