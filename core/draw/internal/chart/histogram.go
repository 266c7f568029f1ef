package chart

import (
	"cmp"
	"strconv"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

// Histogram charts how often each clique size was found, with a panel for each row of
// the response. To chart one cell, pass a response that holds only that cell's rows.
func Histogram(request job.ExperimentRequest, response job.ExperimentResponse, options Options) Chart {
	chart := Chart{
		Title:   "How often each clique size was found",
		Caption: report.ExperimentCaption(request, response),
		Table:   report.Table{Header: []string{"n", "p", "Solver", "Size", "Graphs", "Share", "Seed of the first"}, Keys: 4},
		csv:     func() string { return report.ExperimentCSV(request, response) },
	}
	// All panels share their axes, which start around the first-moment estimate.
	x, y := plot.Open("clique size", false), plot.Axis{Label: "graphs", Whole: true, Max: float64(cmp.Or(request.Trials, report.DefaultTrials))}
	x.Whole, x.Tight = true, true
	var solvers []string
	var bounded boundedCells
	for _, row := range response.Rows {
		solvers = report.AppendNew(solvers, row.Solver)
		x.Include(float64(max(row.FirstMoment-2, 1))-0.4, float64(row.FirstMoment)+1.4)
		y.Include(float64(row.Trials))
		for _, bar := range row.Histogram {
			x.Include(float64(bar.Size)-0.4, float64(bar.Size)+0.4)
		}
	}
	var figure plot.Figure
	for _, row := range response.Rows {
		cell, isBound := report.Cell(&row), report.IsLowerBound(&row)
		bars := plot.Series{Style: plot.Style{Colour: solverStyle(options.Theme, solvers, row.Solver).Colour, Marker: plot.Bar, Hollow: isBound}}
		title := report.SolverTitle(row.Solver) + ", " + cell
		if isBound {
			title += " (lower bounds)"
			bounded.add(&row)
		}
		for _, bar := range row.Histogram {
			percent, size := 100*float64(bar.Count)/float64(row.Trials), report.AtLeast(isBound, strconv.Itoa(bar.Size))
			point := plot.Point{X: float64(bar.Size), Y: float64(bar.Count), Label: strconv.Itoa(bar.Count),
				Tip: title + ": size " + size + " in " + words.Plural(bar.Count, "graph")}
			if options.Link != nil {
				point.Link, point.Tip = options.Link(row, bar), point.Tip+". Open one"
			}
			bars.Points = append(bars.Points, point)
			chart.Table.Rows = append(chart.Table.Rows, append(report.CellKeys(&row),
				report.SolverTitle(row.Solver), size, strconv.Itoa(bar.Count), report.Fixed(percent, 1)+"%", report.Seed(bar.Seed)))
		}
		figure.Panels = append(figure.Panels, plot.Panel{Title: title, X: x, Y: y, Series: []plot.Series{bars}})
	}
	chart.Notes = bounded.notes(false)
	return chart.render(figure, options)
}
