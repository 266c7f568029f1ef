package chart

import (
	"math"
	"strings"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
	"cliquelab/core/theory"
)

// Experiment charts each solver's mean clique size, with its 95% confidence interval, beside
// the paper's formula. Its axes come from theory, so they stand still while trials come in.
func Experiment(request job.ExperimentRequest, response job.ExperimentResponse, options Options) Chart {
	s := newSweep(response.Rows, options)
	chart := Chart{Title: "Mean clique size of G(n,p) against " + string(s.Against), Table: report.ExperimentTable(response)}
	return s.means(chart, request, response, "mean clique size", nil)
}

// Gap charts each solver's mean clique size less the paper's formula.
func Gap(request job.ExperimentRequest, response job.ExperimentResponse, options Options) Chart {
	s := newSweep(response.Rows, options)
	chart := Chart{Title: "The gap to the paper’s formula, against " + string(s.Against)}
	chart.Table = report.CellTable(response.Rows, " − formula", func(row *job.Row) string {
		if row.Formula == nil {
			return report.NoValue
		}
		return report.Mean(row, *row.Formula)
	}, report.FormulaColumn, report.AppliesColumn)
	return s.means(chart, request, response, "mean size − formula", orNaN(theory.Formula))
}

func orNaN(estimate func(int, float64) (float64, bool)) func(int, float64) float64 {
	return func(n int, p float64) float64 {
		if value, defined := estimate(n, p); defined {
			return value
		}
		return math.NaN()
	}
}

func (s *sweep) estimates() []theoryCurve {
	colours := s.Theme.Palette()
	curves := []theoryCurve{newTheoryCurve("The paper’s formula", colours.Ink, plot.Dashed, orNaN(theory.Formula))}
	if s.Matula {
		curves = append(curves, newTheoryCurve("Matula’s form", colours.Ink, plot.DashDot, orNaN(theory.Matula)))
	}
	if s.FirstMoment {
		curves = append(curves, newTheoryCurve("First moment k₀", colours.Muted, plot.Stairs,
			func(n int, p float64) float64 { return float64(theory.FirstMoment(n, p)) }))
	}
	if s.Greedy {
		curves = append(curves, newTheoryCurve("log n / log(1/p)", colours.Muted, plot.Dotted, orNaN(theory.Greedy)))
	}
	return curves
}

// means draws the means and the estimates, each less the baseline if there is one.
func (s *sweep) means(chart Chart, request job.ExperimentRequest, response job.ExperimentResponse, label string, baseline func(int, float64) float64) Chart {
	if baseline == nil {
		baseline = func(int, float64) float64 { return 0 }
	}
	curves := s.estimates()
	figure, hatched := plot.Figure{Legend: s.legend(curves)}, false
	for _, slice := range s.slices {
		panel, grid := s.panel(slice, plot.Axis{Label: label}), s.grid(slice)
		for _, row := range slice.rows {
			n, p := row.N, row.P.Float()
			panel.Y.Include(row.MeanBound - baseline(n, p))
			for _, curve := range curves {
				if row.FormulaCaveat == "" {
					panel.Y.Include(curve.value(n, p) - baseline(n, p))
				}
			}
		}
		for _, curve := range curves {
			series := curve.over(grid)
			for i, at := range grid {
				series.Points[i].Y -= baseline(at.n, at.p)
			}
			panel.Series = append(panel.Series, series)
		}
		panel.Spans = spansWhere(grid, func(at theoryPoint) bool { return theory.FormulaCaveat(at.n, at.p) != "" })
		hatched = hatched || panel.Spans != nil
		s.measure(&panel, slice, func(row *job.Row) plot.Point {
			base := baseline(row.N, row.P.Float())
			y := row.Mean - base
			return plot.Point{Y: y, Low: y - row.Interval, High: y + row.Interval, AtLeast: report.IsLowerBound(row), Tip: report.Mean(row, base)}
		})
		for _, row := range slice.rows {
			if base := baseline(row.N, row.P.Float()); row.Bracket != nil {
				s.cap(&panel, row, row.Mean-base, row.Bracket.Upper-base)
			}
		}
		figure.Panels = append(figure.Panels, panel)
	}
	if hatched {
		figure.Legend = append(figure.Legend, plot.Key{Label: "Formula does not apply", Style: plot.Style{Marker: plot.Shade}})
	}
	chart.Notes = caveatNotes(response.Rows, func(cells, reason string) string {
		return "The formula does not apply at " + cells + ". " + strings.Replace(reason, "The formula", "It", 1)
	})
	chart.Caption = "Whiskers and bands are 95% confidence intervals. " + report.ExperimentCaption(request, response)
	chart.csv = func() string { return report.ExperimentCSV(request, response) }
	return s.finish(chart, figure)
}

// spansWhere returns the stretches of x where a condition holds.
// Each reaches halfway to where it does not, or on to the panel's edge.
func spansWhere(grid []theoryPoint, holds func(theoryPoint) bool) (spans []plot.Span) {
	inside := false
	for i, at := range grid {
		was := inside
		inside = holds(at)
		border := math.Inf(-1)
		if i > 0 {
			border = (grid[i-1].x + at.x) / 2
		}
		if inside && !was {
			spans = append(spans, plot.Span{From: border, To: math.Inf(1)})
		} else if was && !inside {
			spans[len(spans)-1].To = border
		}
	}
	return spans
}

// caveatNotes gives each reason why theory does not apply once, with its cells.
func caveatNotes(rows []job.Row, note func(cells, reason string) string) (notes []string) {
	var reasons []string
	for i := range rows {
		if rows[i].FormulaCaveat != "" {
			reasons = report.AppendNew(reasons, rows[i].FormulaCaveat)
		}
	}
	for _, reason := range reasons {
		var cells report.CellList
		for i := range rows {
			if rows[i].FormulaCaveat == reason {
				cells.Add(&rows[i])
			}
		}
		notes = append(notes, note(cells.String(), reason))
	}
	return notes
}
