package exercises

import (
	"cmp"
	"math"
	"slices"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/theory"
	"cliquelab/web/ui/internal/study"
)

func measureChart(name string) sweepChart {
	return sweepChart{name: name, draw: func(request job.ExperimentRequest, response job.ExperimentResponse, options draw.ChartOptions) draw.Chart {
		return draw.Measure(request, response, name, options)
	}}
}

// measuredAt returns a measure's row for n, at the p nearest to the given one.
func measuredAt(result *study.Result, measure string, n int, p float64) job.MeasureRow {
	rows := slices.DeleteFunc(slices.Clone(result.Measures), func(row job.MeasureRow) bool { return row.Measure != measure || row.N != n })
	return slices.MinFunc(rows, func(a, b job.MeasureRow) int { return cmp.Compare(math.Abs(a.P.Float()-p), math.Abs(b.P.Float()-p)) })
}

var giant = exercise{
	id: "giant", title: "The giant component",
	question: `Let [p] = [c]/[n], so that a vertex has about [c] neighbours. Raise [c] slowly in the picture, and watch the largest component.

At which [c] does it stop being a speck, and take a share of all the vertices? Does that [c] depend on [n]? What share does it have at [c] = 2?`,
	dial:   dial{"Vertices n", 100, 1000, 100, 400},
	sample: sample{dial{"Mean degree c", 0.1, 3, 0.1, 0.7}, "/n"},
	newSetUp: sweepPlan{
		request: func(dial float64) job.ExperimentRequest {
			return job.ExperimentRequest{N: []int{int(dial)}, PInN: "0.2/n:3/n:0.2/n", Measures: []string{"giant"}, Trials: 50}
		},
		charts:      []sweepChart{measureChart("giant")},
		explanation: explainGiant,
	}.newSetUp,
}

func explainGiant(result *study.Result) string {
	n := result.Request.N[0]
	largest := func(c float64) float64 { return measuredAt(result, "giant", n, c/float64(n)).Mean }
	return fill(`At [c] = 1, whatever [n] is. Here, with [n] = #, the largest component had on average # vertices at [c] = 0.6, # at [c] = 1, and # at [c] = 2.

Explore the graph from one vertex. Each vertex that you reach has about [c] new neighbours, so the search grows like a family tree with [c] children a head.
Below [c] = 1 every such family dies out, and the largest component has of the order of log [n] vertices. Above it, a family survives with some probability [s].
It dies out only if the family of every child does, which gives 1 − [s] = exp(−[cs]).

The vertices whose families survive all meet, in one giant component with a share [s] of the graph. For [c] = 2 the equation gives #, and the graphs here gave #.

At [c] = 1 itself the largest component has of the order of [n]^{2/3}^ vertices, which here is #. That rounds the corner of the curve, and the corner sharpens as [n] grows.
Erdős and Rényi found this change in 1960.`,
		whole(n), figure(largest(0.6)), figure(largest(1)), figure(largest(2)),
		percent(theory.GiantShare(2)), percent(largest(2)/float64(n)), figure(math.Pow(float64(n), 2.0/3)))
}

var connectivity = exercise{
	id: "connectivity", title: "When is it connected?",
	question: `A giant component comes early, but some vertices stay outside it for much longer. Let [p] = [c] · ln([n])/[n], and raise [c] in the picture until the graph is in one piece.

What are the last pieces to join? At which [c] are half of the graphs connected, and what happens to the curve when [n] is five times as large? The chart’s axis is [np], which is [c] · ln [n].`,
	dial:   dial{"Vertices n", 20, 120, 20, 80},
	sample: sample{dial{"Factor c", 0.1, 2, 0.05, 0.6}, " ln(n)/n"},
	newSetUp: sweepPlan{
		request: func(dial float64) job.ExperimentRequest {
			return job.ExperimentRequest{
				N: []int{int(dial), 5 * int(dial)}, PInN: "0.6 ln(n)/n : 2 ln(n)/n : 0.1 ln(n)/n", Measures: []string{"connected", "isolated"}, Trials: 100,
			}
		},
		charts:      []sweepChart{measureChart("connected")},
		explanation: explainConnectivity,
	}.newSetUp,
}

func explainConnectivity(result *study.Result) string {
	small, large := result.Request.N[0], result.Request.N[1]
	mean := func(measure string, n int, c float64) float64 {
		return measuredAt(result, measure, n, c*math.Log(float64(n))/float64(n)).Mean
	}
	shares := func(n int) []string {
		return []string{whole(n), percent(mean("connected", n, 0.8)), percent(mean("connected", n, 1)), percent(mean("connected", n, 1.4))}
	}
	isolated := mean("isolated", large, 1)
	return fill(`With [n] = #, the share of connected graphs was # at [c] = 0.8, # at [c] = 1 and # at [c] = 1.4.`, shares(small)...) +
		fill(` With [n] = #, it was #, # and #.

The last pieces to join are almost always single vertices. A vertex is isolated with probability (1 − [p])^{[n] − 1}^, so about [n] · exp(−[np]) = [n]^{1 − [c]}^ are expected.
As [n] grows, that grows too for [c] below 1, and tends to 0 for [c] above 1. A larger piece must lack many more edges, and so is much rarer.`, shares(large)...) +
		fill(`

Near [c] = 1 the number of isolated vertices tends to a Poisson law, so with a mean of μ there is none with probability exp(−μ).
At [n] = # and [c] = 1 the mean here was #, which predicts #, and # of the graphs were connected. In the limit μ is 1, and the share is 1/[e], or #.

Half are connected where μ = ln 2, which is at [c] = 1 + 0.37/ln [n]: about # for the smaller graphs and # for the larger. The whole rise narrows around [c] = 1 like 1/ln [n].
So this threshold is sharp, unlike that for K₄, but it sharpens very slowly.`,
			whole(large), figure(isolated), percent(math.Exp(-isolated)), percent(mean("connected", large, 1)), percent(1/math.E),
			figure(halfConnected(small)), figure(halfConnected(large)))
}

// halfConnected is the c at which the Poisson limit makes half of the graphs connected.
func halfConnected(n int) float64 { return 1 - math.Log(math.Ln2)/math.Log(float64(n)) }
