package exercises

import (
	"math"
	"slices"
	"strconv"

	"cliquelab/core/draw"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/theory"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/study"
)

// million is a number of vertices far past any exact search, at which theory still speaks.
const million = 1_000_000

func doublings(solvers ...string) func(float64) job.ExperimentRequest {
	return func(dial float64) job.ExperimentRequest {
		return job.ExperimentRequest{N: []int{8, 16, 32, 64, 128, 256}, P: []generate.Probability{probability(dial)}, Trials: 100, Solvers: solvers}
	}
}

var growth = exercise{
	id: "growth", title: "Growth like 2\u00a0log\u00a0n",
	question: `Each point below doubles the number of vertices. What does a doubling add to the clique number?

Use your answer to guess ω for a graph of a million vertices. Then change [p], and guess again.`,
	dial: edgeProbability,
	newSetUp: sweepPlan{
		request:     doublings(exactSolver),
		charts:      []sweepChart{{"mean", draw.Experiment, draw.ChartOptions{LogX: true, Matula: true}}},
		explanation: explainGrowth,
	}.newSetUp,
}

func explainGrowth(result *study.Result) string {
	first, last := result.Rows[0], result.Rows[len(result.Rows)-1]
	p := last.P.Float()
	logN, _ := theory.Greedy(last.N, p)
	var gains []float64
	for i, row := range result.Rows[1:] {
		gains = append(gains, row.Mean-result.Rows[i].Mean)
	}
	farMatula, _ := theory.Matula(million, p)
	return fill(`From [n] = # to #, each doubling added between # and # to the mean of ω, and # on average. A constant gain would make a straight line on this logarithmic axis.

To see why, let [b] = 1/[p]. The expected number of [k]-cliques is about ([n] · [p]^{[k]/2}^)^{[k]}^ if we neglect the [k]! in C([n], [k]).
It turns from huge to tiny where [n] = [b]^{[k]/2}^, that is, at [k] = 2 log_{[b]}_ [n]. In the limit, then, a doubling adds 2 log_{[b]}_ 2 = #.

The limit is slow to arrive. At [n] = #, 2 log_{[b]}_ [n] is #, and the mean of ω was #. Putting [k]! back subtracts 2 log_{[b]}_ log_{[b]}_ [n],
which gives the paper’s formula, #. Keeping the constants too gives Matula’s form, #. The measured mean lies #.
The form is only an estimate of where the expectation crosses 1, and ω is a whole number.

For a million vertices Matula’s form gives #, and the largest [k] with at least one clique expected is #. No search could confirm it.`,
		whole(first.N), whole(last.N), figure(slices.Min(gains)), figure(slices.Max(gains)), figure((last.Mean-first.Mean)/math.Log2(float64(last.N)/float64(first.N))), figure(-2/math.Log2(p)),
		whole(last.N), figure(2*logN), figure(last.Mean), figure(*last.Formula), figure(*last.Matula), offset(last.Mean, *last.Matula),
		figure(farMatula), strong(whole(theory.FirstMoment(million, p))))
}

// offset places a measured value against a predicted one.
func offset(measured, predicted float64) string {
	if gap := math.Abs(measured - predicted); gap >= 0.005 {
		return strong(strconv.FormatFloat(gap, 'f', 2, 64)) + kit.If(measured < predicted, " below it", " above it")
	}
	return "on it"
}

var greedy = exercise{
	id: "greedy", title: "How much greedy finds",
	question: `The greedy method starts from any vertex, and keeps adding a random vertex that is joined to all those chosen, until there is none.

How large a clique does it reach, and what share of ω is that? Does ELS, which works much harder, escape the same fate?`,
	dial: edgeProbability,
	newSetUp: sweepPlan{
		request:     doublings("greedy", "els", exactSolver),
		charts:      []sweepChart{{"mean", draw.Experiment, draw.ChartOptions{LogX: true, Greedy: true}}},
		explanation: explainGreedy,
	}.newSetUp,
}

func explainGreedy(result *study.Result) string {
	last := result.Rows[len(result.Rows)-3:]
	found, els, exact := last[0], last[1], last[2]
	p := exact.P.Float()
	logN, _ := theory.Greedy(exact.N, p)
	farLogN, _ := theory.Greedy(million, p)
	farOmega := theory.FirstMoment(million, p)
	return fill(`Each vertex that greedy adds keeps a share [p] of the candidates, since it chose without looking at their edges. After [k] steps about
[n] · [p]^{[k]}^ are left, and they run out near [k] = log_{[b]}_ [n], where [b] = 1/[p]. At [n] = # that is #, and greedy reached # on average.

The mean of ω was #, so greedy found # of it. Since ω grows like 2 log_{[b]}_ [n], the share tends to one half, though slowly:
at a million vertices, log_{[b]}_ [n] is # and the first moment puts ω near #.

One trial of ELS reached #, or # of ω. Small graphs flatter it: it makes about [n] passes, and there are few places for the best clique to hide.
No method is known that runs in polynomial time and finds, with high probability, a clique of (1 + ε) log_{[b]}_ [n] vertices for any fixed ε > 0. Karp asked for one, and the question is still open.`,
		whole(exact.N), figure(logN), figure(found.Mean), figure(exact.Mean), percent(found.Mean/exact.Mean),
		figure(farLogN), strong(whole(farOmega)), figure(els.Mean), percent(els.Mean/exact.Mean))
}
