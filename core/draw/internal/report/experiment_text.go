package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/job"
	"cliquelab/core/measure"
	"cliquelab/core/solve"
	"cliquelab/core/words"
)

// IsLowerBound reports whether a row would be taken for the exact mean of ω, and is not.
func IsLowerBound(row *job.Row) bool { return row.Proved < row.Trials && SolverProves(row.Solver) }

// CellKeys returns the columns that name a cell.
func CellKeys(row *job.Row) []string { return []string{strconv.Itoa(row.N), P(row)} }

// P writes a row's probability as it was asked for: a formula, or a decimal.
func P(row *job.Row) string { return cmp.Or(row.PInN, row.P.String()) }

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
func Cell(row *job.Row) string { return "n = " + strconv.Itoa(row.N) + ", p = " + P(row) }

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
	c.sizes, c.probabilities[n] = AppendNew(c.sizes, n), AppendNew(c.probabilities[n], P(row))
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
	if request.Prove && SolverProves(name) {
		return request.Budget
	}
	solver, _ := solve.Lookup(name)
	return BudgetOr(request.Budget, solver.RepeatableSteps)
}

// BudgetOr returns a budget, or so many steps if it is empty.
func BudgetOr(budget job.Budget, steps int64) job.Budget {
	if budget.Steps == 0 && budget.Seconds == 0 {
		return job.Budget{Steps: steps}
	}
	return budget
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
	if request.PInN != "" {
		probabilities = append(probabilities, strings.TrimSpace(request.PInN))
	}
	budgets := []string{budgetText(request.Budget)}
	for i := range response.Rows {
		if solver := response.Rows[i].Solver; budgets[0] == "" && SolverProves(solver) && !request.Prove {
			budgets = AppendNew(budgets, budgetText(experimentBudget(request, solver))+" for "+SolverTitle(solver))
		}
	}
	for _, row := range response.Measures {
		if m, _ := measure.Lookup(row.Measure); budgets[0] == "" && row.Proved < row.Trials {
			budgets = AppendNew(budgets, budgetText(job.Budget{Steps: m.Steps})+" for "+m.Name)
		}
	}
	return "G(n,p) with n = " + List(sizes, ", ") + " and p = " + List(probabilities, ", ") + "; " +
		words.Plural(cmp.Or(request.Trials, DefaultTrials), "graph") + " a cell" + strings.Join(budgets, "") +
		"; seed " + Seed(response.Seed) + "." + unfinishedText(response.Done, response.Total)
}

// ProofWait counts the cells that are only bracketed, and says in words how long their proofs are forecast to take.
func ProofWait(response job.ExperimentResponse) (cells int, wait string) {
	var amount float64
	for _, row := range response.Rows {
		if row.Bracket != nil {
			cells, amount = cells+1, amount+row.Bracket.Wait
		}
	}
	for _, unit := range []struct {
		name    string
		perNext float64
	}{{"second", 60}, {"minute", 60}, {"hour", 24}, {"day", 365}, {"year", 50}} {
		if amount < 2*unit.perNext {
			// A forecast is good to one figure at best.
			figure := math.Pow10(int(math.Log10(max(amount, 1))))
			return cells, "roughly " + words.Plural(int(max(1, math.Round(amount/figure)*figure)), unit.name)
		}
		amount /= unit.perNext
	}
	return cells, "more than a century"
}
