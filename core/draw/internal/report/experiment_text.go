package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/solve"
)

// IsLowerBound reports whether a row would be taken for the exact mean of ω, and is not.
func IsLowerBound(row *job.Row) bool { return row.Proved < row.Trials && SolverProves(row.Solver) }

// CellKeys returns the columns that name a cell.
func CellKeys(n int, p generate.Probability) []string { return []string{strconv.Itoa(n), p.String()} }

// GraphsReaching counts the graphs in which a clique of at least k vertices was found.
func GraphsReaching(row *job.Row, k int) (graphs int) {
	for _, bar := range row.Histogram {
		if bar.Size >= k {
			graphs += bar.Count
		}
	}
	return graphs
}

// Cell names one cell of an experiment.
func Cell(n int, p generate.Probability) string {
	return "n = " + strconv.Itoa(n) + ", p = " + p.String()
}

// CellList names some cells, grouped by n: "n = 100, p = 0.9; n = 200, p = 0.8 and 0.9".
type CellList struct {
	sizes         []string
	probabilities map[string][]string
}

// Add adds a row's cell.
func (c *CellList) Add(row *job.Row) {
	if c.sizes == nil {
		c.probabilities = map[string][]string{}
	}
	n := strconv.Itoa(row.N)
	c.sizes, c.probabilities[n] = AppendNew(c.sizes, n), AppendNew(c.probabilities[n], row.P.String())
}

// Empty reports whether no cell was added.
func (c *CellList) Empty() bool { return c.sizes == nil }

func (c *CellList) String() string {
	var groups []string
	for first, next := 0, 1; first < len(c.sizes); next++ {
		probabilities := c.probabilities[c.sizes[first]]
		if next == len(c.sizes) || !slices.Equal(c.probabilities[c.sizes[next]], probabilities) {
			groups, first = append(groups, "n = "+andText(c.sizes[first:next])+", p = "+andText(probabilities)), next
		}
	}
	return List(groups, "; ")
}

// experimentBudget is what a solver has for one graph: the request's budget, or else its own.
func experimentBudget(request job.ExperimentRequest, name string) job.Budget {
	if solver, _ := solve.Lookup(name); request.Steps == 0 && request.Seconds == 0 {
		return job.Budget{Steps: solver.RepeatableSteps}
	}
	return request.Budget
}

// ExperimentCaption gives an experiment's parameters, budget and seed.
func ExperimentCaption(request job.ExperimentRequest, response job.ExperimentResponse) string {
	var sizes, probabilities []string
	for _, n := range request.N {
		sizes = append(sizes, strconv.Itoa(n))
	}
	for _, p := range request.P {
		probabilities = append(probabilities, p.String())
	}
	budgets := []string{budgetText(request.Budget)}
	for i := range response.Rows {
		if solver := response.Rows[i].Solver; budgets[0] == "" && SolverProves(solver) {
			budgets = AppendNew(budgets, budgetText(experimentBudget(request, solver))+" for "+SolverTitle(solver))
		}
	}
	return "G(n,p) with n = " + List(sizes, ", ") + " and p = " + List(probabilities, ", ") + "; " +
		Count(cmp.Or(request.Trials, DefaultTrials), "graph") + " a cell" + strings.Join(budgets, "") +
		"; seed " + Seed(response.Seed) + "." + unfinishedText(response.Done, response.Total)
}
