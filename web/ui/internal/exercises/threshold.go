package exercises

import (
	"math"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/study"
)

var threshold = exercise{
	id: "threshold", title: "The threshold for K₄",
	question: `Raise [p] from nearly nothing, and at some point the graph gains a K₄: four vertices, all joined.

Read off the [p] at which half of the graphs have one. Each panel has three times the vertices of the last. By what factor does that [p] move, and which power of [n] does it follow?`,
	dial: dial{"Graphs for each point", 50, 500, 50, 100},
	newSetUp: sweepPlan{
		request: func(dial float64) job.ExperimentRequest {
			request := job.ExperimentRequest{N: []int{25, 75, 225}, Trials: int(dial), Solvers: []string{exactSolver}}
			for _, p := range [...]float64{0.02, 0.025, 0.032, 0.04, 0.05, 0.063, 0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.32} {
				request.P = append(request.P, probability(p))
			}
			return request
		},
		charts: []sweepChart{{"tail", func(request job.ExperimentRequest, response job.ExperimentResponse, options draw.ChartOptions) draw.Chart {
			return draw.Tail(request, response, 4, options)
		}, draw.ChartOptions{LogX: true}}},
		explanation: explainThreshold,
	}.newSetUp,
}

// halfway returns the p at which half of one n's graphs first have a K₄, between the two cells around it on a log scale.
func halfway(rows []job.Row) float64 {
	for i := 1; i < len(rows); i++ {
		below, above := shareOf(rows[i-1], 4, rows[i].N), shareOf(rows[i], 4, rows[i].N)
		if below < 0.5 && above >= 0.5 {
			low, high := rows[i-1].P.Float(), rows[i].P.Float()
			return low * math.Pow(high/low, (0.5-below)/(above-below))
		}
	}
	return 0
}

func explainThreshold(result *study.Result) string {
	sizes, perSize := result.Request.N, len(result.Request.P)
	var points [3]float64
	var places, scaled []string
	for i, n := range sizes {
		if points[i] = halfway(result.Rows[i*perSize : (i+1)*perSize]); points[i] == 0 {
			return fill("With this seed the curve for [n] = # does not cross one half. Try more graphs for each point.", whole(n))
		}
		places, scaled = append(places, figure(points[i]), whole(n)), append(scaled, figure(points[i]*math.Pow(float64(n), 2.0/3)))
	}
	power := math.Log(points[2]/points[0]) / math.Log(float64(sizes[2])/float64(sizes[0]))
	return fill(`Half of the graphs had a K₄ at about [p] = # for [n] = #, at # for #, and at # for #.`, places...) +
		fill(` Three times the vertices divides that [p] by about #, so it goes like [n] to the power #.

Theory says −2/3. A K₄ has four vertices and six edges, so the expected number is μ = C([n], 4) · [p]^{6}^, or about [n]^{4}^[p]^{6}^/24.
For [p] far below [n]^{−2/3}^ that tends to 0, and by Markov’s inequality there is almost surely none. For [p] far above, the second moment shows that there almost surely is one.

In between, at [p] = [c] · [n]^{−2/3}^, the copies are few and rarely overlap, so their number tends to a Poisson law, and P(ω ≥ 4) to 1 − exp(−[c]^{6}^/24).
That is one half at [c] = #.`, figure(math.Sqrt(points[0]/points[2])), figure(power), figure(math.Pow(24*math.Ln2, 1.0/6))) +
		fill(` The three panels give [c] = #, # and #.
The curve slides along the logarithmic axis but keeps its width: this threshold is coarse, and never sharpens into a step.`, scaled...)
}
