package job

import (
	"cmp"
	"slices"

	"cliquelab/core/generate"
	"cliquelab/core/solve"
)

// countingSteps is the default budget for counting one graph's cliques.
const countingSteps = 2_000_000

// planExperiment validates a request and lists its series, in the order of the response's rows.
func (l Lab) planExperiment(request ExperimentRequest) (all []*series, trials int, err error) {
	solvers, err := lookupSolvers(request.Solvers, "els", "exact")
	if err != nil {
		return nil, 0, err
	}
	trials = cmp.Or(request.Trials, defaultTrials)
	if err := l.admitExperiment(request, len(solvers), trials); err != nil {
		return nil, 0, err
	}
	for _, n := range distinct(request.N) {
		for _, p := range distinct(request.P) {
			if err := l.Limits.admitSpec(generate.Spec{N: n, P: p}); err != nil {
				return nil, 0, err
			}
			cell, predicted := batch{N: n, P: p, Seed: request.Seed}, Predict(n, p)
			for stage, solver := range solvers {
				if err := l.Limits.admitSolver(solver, n, false); err != nil {
					return nil, 0, err
				}
				cell.Solver, cell.Budget = solver.Name, request.Budget
				if cell.Budget.Steps == 0 && cell.Budget.Seconds == 0 {
					cell.Budget.Steps = solver.RepeatableSteps
				}
				all = append(all, &series{template: cell, stage: stage, theory: predicted})
			}
			if request.K > 0 {
				cell.Solver, cell.K, cell.Budget = "", request.K, Budget{Steps: cmp.Or(request.Steps, countingSteps)}
				all = append(all, &series{template: cell})
			}
		}
	}
	return all, trials, nil
}

func (l Lab) admitExperiment(request ExperimentRequest, solvers, trials int) error {
	switch {
	case len(request.N) == 0 || len(request.P) == 0:
		return badRequest("an experiment needs at least one n and one p")
	case slices.Min(request.N) < 1:
		return badRequest("n must be at least 1")
	case request.K < 0:
		return badRequest("k cannot be negative")
	}
	if request.K > 0 {
		solvers++
	}
	runsOfEachN := float64(len(request.P)) * float64(solvers) * float64(trials)
	var pairs float64
	for _, n := range request.N {
		pairs += runsOfEachN * float64(n) * float64(n-1) / 2
	}
	return cmp.Or(
		l.Limits.admitBudget(request.Budget, request.Trials),
		within("cells", len(request.N)*len(request.P), maxCells),
		within("runs", runsOfEachN*float64(len(request.N)), float64(tighter(maxRuns, l.Limits.Runs))),
		within("pairs", pairs, float64(l.Limits.Pairs)),
	)
}

func lookupSolvers(names []string, defaults ...string) ([]solve.Solver, error) {
	if len(names) == 0 {
		names = defaults
	}
	var solvers []solve.Solver
	for _, name := range distinct(names) {
		solver, err := lookupSolver(name)
		if err != nil {
			return nil, err
		}
		solvers = append(solvers, solver)
	}
	return solvers, nil
}

// distinct drops repeats and keeps the order.
func distinct[T comparable](values []T) []T {
	var kept []T
	seen := map[T]bool{}
	for _, value := range values {
		if !seen[value] {
			seen[value] = true
			kept = append(kept, value)
		}
	}
	return kept
}
