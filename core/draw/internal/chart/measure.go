package chart

import (
	"math"
	"slices"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
	"cliquelab/core/measure"
)

// Measure charts a measure's mean beside its theory curve. With no name, it has panels for each measure of the response.
func Measure(request job.ExperimentRequest, response job.ExperimentResponse, name string, options Options) Chart {
	if name != "" {
		response.Measures = slices.DeleteFunc(slices.Clone(response.Measures), func(row job.MeasureRow) bool { return row.Measure != name })
	}
	response.Rows, response.Counts = nil, nil
	var names []string
	for _, row := range response.Measures {
		names = report.AppendNew(names, row.Measure)
	}
	chart := Chart{Table: report.MeasuresTable(response), csv: func() string { return report.MeasuresCSV(request, response) }}
	figure, all, subject := plot.Figure{}, newSweep(nil, options), "Measures"
	for _, name := range names {
		m, _ := measure.Lookup(name)
		s, panels, notes := measurePanels(m, response.Measures, options)
		lead := "Theory: "
		switch {
		case len(names) == 1 && name == "connected":
			subject = "Connected share"
		case len(names) == 1:
			subject = m.Label
		default:
			lead = "Theory for " + name + ": "
			for i := range panels {
				panels[i].Title = m.Label + ", " + panels[i].Title
			}
			for i := range notes {
				notes[i] = m.Label + ": " + notes[i]
			}
		}
		if t := m.Theory; t.Formula != "" {
			chart.Caption += lead + t.Formula + ". " + t.Applies + " Source: " + t.Source + ". "
		}
		figure.Panels, chart.Notes = append(figure.Panels, panels...), append(chart.Notes, notes...)
		all.Against, all.solvers, all.capped, all.omitted = s.Against, s.solvers, all.capped || s.capped, all.omitted || s.omitted
		if s.capped {
			all.boundColour = s.boundColour
		}
	}
	figure.Legend = all.legend([]theoryCurve{predictionCurve(measure.Measure{}, options)})
	if slices.ContainsFunc(figure.Panels, func(panel plot.Panel) bool { return panel.Spans != nil }) {
		figure.Legend = append(figure.Legend, plot.Key{Label: "Theory is rough or silent", Style: plot.Style{Marker: plot.Shade}})
	}
	if all.capped {
		figure.Legend = append(figure.Legend, lowerBoundKey(all.boundColour))
	}
	chart.Title = subject + " of G(n,p) against " + string(all.Against)
	chart.Caption += "Whiskers and bands are 95% confidence intervals. " + report.ExperimentCaption(request, response)
	return all.finish(chart, figure)
}

func predictionCurve(m measure.Measure, options Options) theoryCurve {
	return newTheoryCurve("Theory", options.Theme.Palette().Ink, plot.Dashed, func(n int, p float64) float64 {
		value, _ := m.Predict(n, p)
		return value
	})
}

func measurePanels(m measure.Measure, measured []job.MeasureRow, options Options) (s *sweep, panels []plot.Panel, notes []string) {
	// A measure is drawn as the row of a solver of its own.
	var rows []job.Row
	details := map[job.Cell]*job.MeasureRow{}
	for i, row := range measured {
		if row.Measure == m.Name {
			rows = append(rows, job.Row{N: row.N, P: row.P, PInN: row.PInN, Solver: "Measured", Trials: row.Trials, Theory: job.Theory{FormulaCaveat: row.Caveat}})
			details[job.Cell{N: row.N, P: row.P, PInN: row.PInN}] = &measured[i]
		}
	}
	detail := func(row *job.Row) *job.MeasureRow { return details[job.Cell{N: row.N, P: row.P, PInN: row.PInN}] }
	s = newSweep(rows, options)
	for _, slice := range s.slices {
		panel, grid := s.panel(slice, plot.Axis{Label: "mean"}), s.grid(slice)
		if m.Name == "connected" {
			panel.Y.Label, panel.Y.Max = "share connected", 1
		}
		panel.Series = []plot.Series{predictionCurve(m, options).over(grid)}
		for _, row := range slice.rows {
			if theory := detail(row).Theory; theory != nil {
				panel.Y.Include(*theory)
			}
		}
		panel.Spans = spansWhere(grid, func(at theoryPoint) bool { _, caveat := m.Predict(at.n, at.p); return caveat != "" })
		s.measure(&panel, slice, func(row *job.Row) plot.Point {
			d := detail(row)
			if d.Proved < d.Trials {
				return plot.Point{Y: d.Lower, Low: d.Lower, High: d.Lower, AtLeast: true, Tip: report.MeasureMean(d)}
			}
			return plot.Point{Y: d.Mean, Low: d.Mean - d.Interval, High: d.Mean + d.Interval, Tip: report.MeasureMean(d)}
		})
		for _, row := range slice.rows {
			if d := detail(row); d.Proved < d.Trials {
				s.cap(&panel, row, d.Lower, math.Min(d.Upper, 1e300))
			}
		}
		panels = append(panels, panel)
	}
	notes = caveatNotes(rows, func(cells, reason string) string { return "Theory is rough or silent at " + cells + ". " + reason })
	if !s.bounded.outOfBudget.Empty() {
		notes = append(notes, "Only bounds at "+s.bounded.outOfBudget.String()+", where the budget ran out on some graphs. The mean lies between them.")
	}
	return s, panels, notes
}
