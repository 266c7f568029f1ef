package chart

import (
	"math"
	"strconv"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
	"cliquelab/core/theory"
)

// Tail charts the share of graphs in which each solver found a clique of at least k vertices.
// For an exact solver that estimates P(ω ≥ k).
func Tail(request job.ExperimentRequest, response job.ExperimentResponse, k int, options Options) Chart {
	s, colours := newSweep(response.Rows, options), options.Theme.Palette()
	event := "ω ≥ " + strconv.Itoa(k)
	curves := []theoryCurve{
		newTheoryCurve("First-moment bound", colours.Ink, plot.Dashed,
			func(n int, p float64) float64 { return min(1, theory.ExpectedCliques(n, k, p)) }),
		newTheoryCurve("Poisson estimate", colours.Muted, plot.DashDot,
			func(n int, p float64) float64 { return 1 - math.Exp(-theory.ExpectedCliques(n, k, p)) }),
	}
	share := func(row *job.Row) plot.Point {
		hits := report.GraphsReaching(row, k)
		point := plot.Point{Y: float64(hits) / float64(row.Trials), AtLeast: report.IsLowerBound(row) && hits < row.Trials}
		point.Low, point.High = wilsonInterval(point.Y, float64(row.Trials))
		point.Tip = report.AtLeast(point.AtLeast, report.Fixed(point.Y, 3)) + " (" + report.Fixed(point.Low, 2) + " to " + report.Fixed(point.High, 2) + ")"
		return point
	}
	figure := plot.Figure{Legend: s.legend(curves)}
	for _, slice := range s.slices {
		panel, grid := s.panel(slice, plot.Axis{Label: "share with " + event, Max: 1}), s.grid(slice)
		panel.Series = []plot.Series{curves[0].over(grid), curves[1].over(grid)}
		s.measure(&panel, slice, share)
		figure.Panels = append(figure.Panels, panel)
	}
	var columns []report.TheoryColumn
	for _, curve := range curves {
		columns = append(columns, report.TheoryColumn{Header: curve.Label, Text: func(row *job.Row) string { return plot.Number(curve.value(row.N, row.P.Float()), 3) }})
	}
	return s.finish(Chart{
		Title: "P(" + event + ") against " + string(s.Against),
		Caption: "With μ the expected number of " + strconv.Itoa(k) + "-cliques, the bound is min(1, μ) and the estimate 1 − exp(−μ). " +
			"Whiskers and bands are Wilson’s 95% intervals. " + report.ExperimentCaption(request, response),
		Table: report.CellTable(response.Rows, "", func(row *job.Row) string { return share(row).Tip }, columns...),
		csv:   func() string { return report.TailCSV(request, response, k) },
	}, figure)
}

// wilsonInterval is a 95% interval for a share. Unlike the normal one, it keeps a width at 0 and 1.
func wilsonInterval(share, trials float64) (low, high float64) {
	const z = 1.959964
	weight := z * z / trials
	centre := (share + weight/2) / (1 + weight)
	reach := math.Sqrt(weight*share*(1-share)+weight*weight/4) / (1 + weight)
	return max(0, centre-reach), min(1, centre+reach)
}
