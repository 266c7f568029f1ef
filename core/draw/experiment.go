package draw

import (
	"cliquelab/core/draw/internal/chart"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
)

// Experiment charts each solver's mean clique size, with its 95% confidence interval, beside
// the paper's formula. Its axes come from theory, so they stand still while trials come in.
func Experiment(request job.ExperimentRequest, response job.ExperimentResponse, options ChartOptions) Chart {
	return chart.Experiment(request, response, options)
}

// Gap charts each solver's mean clique size less the paper's formula.
func Gap(request job.ExperimentRequest, response job.ExperimentResponse, options ChartOptions) Chart {
	return chart.Gap(request, response, options)
}

// Tail charts the share of graphs in which each solver found a clique of at least k vertices.
// For an exact solver that estimates P(ω ≥ k).
func Tail(request job.ExperimentRequest, response job.ExperimentResponse, k int, options ChartOptions) Chart {
	return chart.Tail(request, response, k, options)
}

// Counts charts the mean number of cliques of request.K vertices beside its expected value.
func Counts(request job.ExperimentRequest, response job.ExperimentResponse, options ChartOptions) Chart {
	return chart.Counts(request, response, options)
}

// Histogram charts how often each clique size was found, with a panel for each row of
// the response. To chart one cell, pass a response that holds only that cell's rows.
func Histogram(request job.ExperimentRequest, response job.ExperimentResponse, options ChartOptions) Chart {
	return chart.Histogram(request, response, options)
}

// ExperimentTable has a line for each cell: each solver's mean with its 95% interval, and what theory predicts.
// A mean that rests on searches that ran out of budget is marked as a lower bound.
func ExperimentTable(response job.ExperimentResponse) Table {
	return report.ExperimentTable(response)
}

// ExperimentCSV has a header and then a record for each cell and solver. Parameters are columns
// and not comments, so that any reader loads it as it is. A missing value is an empty field.
//
// The column mean_is holds "exact" where every graph has a proof, "lower bound" where an
// exact solver ran out of budget, and "heuristic" for a solver that proves nothing.
//
// Measures add columns. Where no solver ran, there is a record for each cell and measure instead.
func ExperimentCSV(request job.ExperimentRequest, response job.ExperimentResponse) string {
	return report.ExperimentCSV(request, response)
}

// Measure charts a measure's mean beside its theory curve. With no name, it has panels for each measure of the response.
func Measure(request job.ExperimentRequest, response job.ExperimentResponse, name string, options ChartOptions) Chart {
	return chart.Measure(request, response, name, options)
}

// MeasuresTable has a line for each cell and measure. A mean that was not proved is given as its bounds.
func MeasuresTable(response job.ExperimentResponse) Table { return report.MeasuresTable(response) }

// ProofWait counts the cells that are only bracketed, and says in words how long their proofs are forecast to take.
func ProofWait(response job.ExperimentResponse) (cells int, wait string) {
	return report.ProofWait(response)
}
