package report

import (
	"cmp"
	"strconv"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/job"
)

// BenchTable has the columns of the paper's Tables 1 to 4, with a line for each graph and solver.
// A(C) is the clique's mean vertex weight, and Δ is ω less its size.
func BenchTable(response job.BenchResponse) Table {
	hasOmega := false
	for i := range response.Rows {
		hasOmega = hasOmega || response.Rows[i].Omega != nil
	}
	table := Table{Header: []string{"Graph", "Solver", "n", "Density", "Weight", "Size", "A(C)", "Seconds"}, Keys: 2}
	if hasOmega {
		table.Header = append(table.Header, "ω", "Δ")
	}
	table.Header = append(table.Header, "Result")
	for _, row := range response.Rows {
		line, result := []string{row.Graph, SolverTitle(row.Solver)}, row.Error
		if row.Error == "" {
			line = append(line, strconv.Itoa(row.Vertices), Fixed(row.Density, 3), row.Weight.String(),
				strconv.Itoa(row.Size), Fixed(row.MeanWeight, 2), secondsText(row.Seconds))
			if row.Omega != nil && row.Delta != nil {
				line = append(line, AtLeast(!row.OmegaProved, strconv.Itoa(*row.Omega)), AtLeast(!row.OmegaProved, strconv.Itoa(*row.Delta)))
			}
			if result = "best found"; row.Optimal {
				result = "proved optimal"
			}
		}
		for len(line) < len(table.Header)-1 {
			line = append(line, NoValue)
		}
		table.Rows = append(table.Rows, append(line, result))
	}
	return table
}

func secondsText(seconds float64) string {
	if seconds < 1 {
		return Fixed(seconds, 3)
	}
	return plot.Number(seconds, 3)
}

// DeviationsTable is the paper's Table 5: by what percentage each solver's weights fall short of the first solver's.
func DeviationsTable(response job.BenchResponse) Table {
	table := Table{Header: []string{"Solver", "Against", "Graphs", "Min", "Median", "Mean", "Max", "SD"}, Keys: 2}
	for _, d := range response.Deviations {
		line := []string{SolverTitle(d.Solver), SolverTitle(d.Baseline), strconv.Itoa(d.Graphs)}
		for _, value := range [...]float64{d.Min, d.Median, d.Mean, d.Max, d.SD} {
			if d.Graphs == 0 {
				line = append(line, NoValue)
			} else {
				line = append(line, Fixed(value, 2))
			}
		}
		table.Rows = append(table.Rows, line)
	}
	return table
}

// BenchCaption gives a benchmark's parameters, budget and seed.
func BenchCaption(request job.BenchRequest, response job.BenchResponse) string {
	caption := Count(len(request.Graphs), "graph") + "; weights " + benchWeights(request) + "; " +
		Count(cmp.Or(request.Trials, DefaultTrials), "trial") + budgetText(request.Budget)
	if request.EqualTime {
		caption += "; each solver has the first one’s time"
	}
	return caption + "; seed " + Seed(response.Seed) + "." + unfinishedText(response.Done, response.Total)
}

func benchWeights(request job.BenchRequest) string {
	var rules []string
	for _, source := range request.Graphs {
		rules = AppendNew(rules, cmp.Or(source.Weights, "file"))
	}
	return List(rules, ", ")
}
