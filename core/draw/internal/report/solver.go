package report

import (
	"cmp"

	"cliquelab/core/solve"
)

// SolverTitle is a solver's name for people.
func SolverTitle(name string) string {
	solver, _ := solve.Lookup(name)
	return cmp.Or(solver.Title, name)
}

// SolverProves reports whether a solver can prove an answer optimal.
func SolverProves(name string) bool {
	solver, _ := solve.Lookup(name)
	return solver.Style == solve.Proving
}
