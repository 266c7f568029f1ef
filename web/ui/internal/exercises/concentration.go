package exercises

import (
	"cliquelab/core/draw"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/theory"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/study"
)

var edgeProbability = dial{"Edge probability p", 0.2, 0.6, 0.05, 0.5}

var concentration = exercise{
	id: "concentration", title: "Two-point concentration",
	question: `The clique number ω of a random graph is itself random. The graphs below grow eightfold, and the spread of their edge counts grows with them.

Does the spread of ω grow too? How many values does it really take, and why those? Press a bar to see one of its graphs.`,
	dial: edgeProbability,
	newSetUp: sweepPlan{
		request: func(dial float64) job.ExperimentRequest {
			return job.ExperimentRequest{N: []int{25, 50, 100, 200}, P: []generate.Probability{probability(dial)}, Trials: 200, Solvers: []string{exactSolver}}
		},
		charts:      []sweepChart{{name: histogramName, draw: draw.Histogram}},
		explanation: explainConcentration,
	}.newSetUp,
}

// commonestPair returns the lower of the two neighbouring sizes that hold the most graphs, and their share.
func commonestPair(row job.Row) (size int, share float64) {
	for _, bar := range row.Histogram {
		if both := shareOf(row, bar.Size, bar.Size+1); both > share {
			size, share = bar.Size, both
		}
	}
	return size, share
}

func explainConcentration(result *study.Result) string {
	first, last := result.Rows[0], result.Rows[len(result.Rows)-1]
	small, smallShare := commonestPair(first)
	large, largeShare := commonestPair(last)
	k := last.FirstMoment
	expected := func(k int) string { return figure(theory.ExpectedCliques(last.N, k, last.P.Float())) }
	return fill(`At [n] = #, ω was # or # in # of the graphs. At [n] = #, it was # or # in #. #

The reason is how steeply the expected number of [k]-cliques falls. One more vertex multiplies it by [p]^{[k]}^([n] − [k])/([k] + 1),
which is tiny near the largest cliques, and shrinks as [n] grows. At [n] = # we expect # cliques of # vertices, # of #, # of # and # of #.

Where the expectation is tiny, Markov’s inequality says that there is almost never a clique. Where it is huge, the second moment shows that there almost always is.
As [n] grows the steps get steeper, until at most one [k] has an expectation that is neither, and only that size is left to chance.
So for fixed [p], ω takes one of two neighbouring values with probability tending to 1. This is a theorem of Matula, and of Bollobás and Erdős.`,
		whole(first.N), whole(small), whole(small+1), percent(smallShare), whole(last.N), whole(large), whole(large+1), percent(largeShare),
		kit.If(largeShare >= smallShare, "So it does not spread: two values hold at least as many graphs as before.", "Here the two values hold fewer graphs than before. That share goes up and down with [n] on its way to 1."),
		whole(last.N), expected(k-1), whole(k-1), expected(k), whole(k), expected(k+1), whole(k+1), expected(k+2), whole(k+2))
}
