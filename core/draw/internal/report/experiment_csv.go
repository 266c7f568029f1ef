package report

import (
	"strconv"
	"strings"

	"cliquelab/core/job"
)

// ExperimentCSV has a header and then a record for each cell and solver. Parameters are columns
// and not comments, so that any reader loads it as it is. A missing value is an empty field.
//
// The column mean_is holds "exact" where every graph has a proof, "lower bound" where an
// exact solver ran out of budget, and "heuristic" for a solver that proves nothing.
func ExperimentCSV(request job.ExperimentRequest, response job.ExperimentResponse) string {
	return TailCSV(request, response, 0)
}

// TailCSV adds the share of graphs with a clique of tail vertices, unless that is zero.
func TailCSV(request job.ExperimentRequest, response job.ExperimentResponse, tail int) string {
	counts := map[string]job.CountRow{}
	for _, count := range response.Counts {
		counts[Cell(count.N, count.P)] = count
	}
	return csvText(len(response.Rows), func(r *csvRecord, i int) {
		var row job.Row
		if i >= 0 {
			row = response.Rows[i]
		}
		r.whole("n", row.N).field("p", row.P.String()).text("solver", row.Solver).whole("trials", row.Trials).whole("proved", row.Proved)
		r.blankUnless(row.Trials > 0).number("mean", row.Mean).field("mean_is", meanKind(&row))
		r.blankUnless(row.Trials > 1).number("stderr", row.Stderr).number("ci95_low", row.Mean-row.Interval).number("ci95_high", row.Mean+row.Interval)
		r.blankUnless(true).optional("upper_mean", row.UpperMean).optional("formula", row.Formula).flag("formula_applies", row.FormulaCaveat == "")
		r.optional("matula", row.Matula).whole("first_moment", row.FirstMoment).number("mean_bound", row.MeanBound)
		var bars []string
		for _, bar := range row.Histogram {
			bars = append(bars, strconv.Itoa(bar.Size)+"="+strconv.Itoa(bar.Count))
		}
		r.field("histogram", strings.Join(bars, " "))
		if tail > 0 {
			r.whole("at_least", tail).blankUnless(row.Trials > 0).number("share_at_least", float64(GraphsReaching(&row, tail))/float64(row.Trials))
		}
		if count := counts[Cell(row.N, row.P)]; len(counts) > 0 {
			r.blankUnless(true).whole("k", count.K).number("k_cliques_expected", count.Expected).whole("k_cliques_trials", count.Trials).whole("k_cliques_completed", count.Completed)
			r.blankUnless(count.Trials > 0).number("k_cliques_mean", count.Mean).number("k_cliques_stderr", count.Stderr)
		}
		r.budget(experimentBudget(request, row.Solver), response.Seed)
	})
}

func meanKind(row *job.Row) string {
	switch {
	case IsLowerBound(row):
		return "lower bound"
	case row.Proved == row.Trials:
		return "exact"
	}
	return "heuristic"
}
