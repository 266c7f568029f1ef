package chart

import (
	"cmp"
	"math"
	"strconv"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
	"cliquelab/core/measure"
	"cliquelab/core/theory"
)

// Counts charts the mean number of cliques of request.K vertices beside its expected value.
func Counts(request job.ExperimentRequest, response job.ExperimentResponse, options Options) Chart {
	cliques := strconv.Itoa(request.K) + "-cliques"
	// The caption gives the budget of the counts, and not that of the solvers.
	counted := request
	counted.Budget = report.BudgetOr(request.Budget, measure.Cliques(request.K).Steps)
	chart := Chart{
		Caption: "Whiskers and bands are 95% confidence intervals. " + report.ExperimentCaption(counted, response),
		Table:   report.Table{Header: []string{"n", "p", "Graphs", "Expected " + cliques, "Mean counted", "Counted in full"}, Keys: 2},
		csv:     func() string { return report.ExperimentCSV(request, response) },
	}
	// A count is drawn as the row of a solver of its own, with a proof for each count that was completed.
	var rows []job.Row
	for _, count := range response.Counts {
		row := job.Row{N: count.N, P: count.P, PInN: count.PInN, Solver: "Counted", Trials: count.Trials, Proved: count.Completed, Mean: count.Mean, Interval: count.Interval}
		rows = append(rows, row)
		chart.Table.Rows = append(chart.Table.Rows, append(report.CellKeys(&row),
			strconv.Itoa(row.Trials), plot.Number(count.Expected, 4), countedText(&row), strconv.Itoa(row.Proved)))
	}
	s := newSweep(rows, options)
	chart.Title = "Number of " + cliques + ", expected and counted, against " + string(s.Against)
	expected := newTheoryCurve("Expected", options.Theme.Palette().Ink, plot.Dashed,
		func(n int, p float64) float64 { return theory.ExpectedCliques(n, request.K, p) })
	figure := plot.Figure{Legend: s.legend([]theoryCurve{expected})}
	// One clique in all of a cell's graphs is the least mean above zero.
	least := 1 / float64(cmp.Or(request.Trials, report.DefaultTrials))
	var none report.CellList
	for _, slice := range s.slices {
		panel := s.panel(slice, plot.Open(cliques+" (log scale)", true))
		panel.Series = []plot.Series{expected.over(s.grid(slice))}
		for _, point := range panel.Series[0].Points {
			panel.Y.Include(max(least, min(point.Y, math.MaxInt64)))
		}
		s.measure(&panel, slice, func(row *job.Row) plot.Point {
			if row.Mean == 0 {
				none.Add(row)
				return plot.Point{Y: math.NaN()}
			}
			return plot.Point{Y: row.Mean, Low: row.Mean - row.Interval, High: row.Mean + row.Interval, AtLeast: row.Proved < row.Trials, Tip: countedText(row)}
		})
		figure.Panels = append(figure.Panels, panel)
	}
	if !none.Empty() {
		chart.Notes = []string{"None was found at " + none.String() + ", and a logarithmic axis has no place for zero."}
	}
	return s.finish(chart, figure)
}

func countedText(row *job.Row) string {
	if row.Trials == 0 {
		return report.NoValue
	}
	return report.AtLeast(row.Proved < row.Trials, plot.Number(row.Mean, 4)) + " ± " + plot.Number(row.Interval, 2)
}
