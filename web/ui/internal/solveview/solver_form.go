package solveview

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/kit"
)

// SolverForm chooses the solver, and how long it may search.
type SolverForm struct{ View *View }

func (c *View) solver() solve.Solver { return solverNamed(c.state.Solver) }

func solverNamed(name string) solve.Solver {
	solver, _ := solve.Lookup(name) // a state's solver is checked as it comes in
	return solver
}

// solverGroup is the solvers that serve one purpose.
type solverGroup struct {
	purpose string
	solvers []solve.Solver
}

func solverGroups() []solverGroup {
	groups := []solverGroup{{purpose: "The paper’s method"}, {purpose: "For a proof"}, {purpose: "For hard or large graphs"}, {purpose: "Rivals, to compare with"}}
	for _, solver := range solve.Solvers() {
		group := &groups[3]
		switch solver.Name {
		case "els", "els-degree":
			group = &groups[0]
		case exactSolver:
			group = &groups[1]
		case "els-plus":
			group = &groups[2]
		}
		group.solvers = append(group.solvers, solver)
	}
	return groups
}

// introduction says what the solver is, to someone who has not met ELS or the paper.
func (c *SolverForm) introduction() string {
	if solver := c.View.solver(); solver.Name != "els" {
		return solver.Summary
	}
	return "ELS, or edge-based local search, is the quick method of Balaji and Revathi’s paper, which this lab puts to the test."
}

// setSolver drops a budget of steps, since each solver counts its own kind.
func (c *View) setSolver(name string) { c.edit(func() { c.state.Solver, c.state.Steps = name, 0 }) }

// roomierSolvers returns the solvers that take larger graphs, after a refusal for size by the present one.
func (c *View) roomierSolvers() (solvers []solve.Solver) {
	complement := c.state.Problem != job.Clique
	for _, solver := range solve.Solvers() {
		if solver.Limit(complement) > c.solver().Limit(complement) && c.task.Err.Kind == job.PastLimit && strings.Contains(c.task.Err.Remedy, solver.Name) {
			solvers = append(solvers, solver)
		}
	}
	return solvers
}

// setting is a field under "More settings". Empty text stands for its default.
type setting struct {
	id, label, mode, value, placeholder string
	set                                 func(text string) error
}

func (c *SolverForm) settings() []setting {
	s, style := &c.View.state, c.View.solver().Style
	target := ""
	if s.Target != nil {
		target = s.Target.String()
	}
	seconds := kit.If(s.Steps > 0, "none", kit.If(style == solve.OpenEnded, "2", "10"))
	settings := []setting{
		{"solve-trials", "Trials", "numeric", unlessZero(float64(s.Trials)), "100", func(text string) error { return setCount(&s.Trials, text, math.MaxInt32) }},
		{"solve-seconds", "Seconds at most", "decimal", unlessZero(s.Seconds), seconds, c.setSeconds},
		{"solve-steps", "Steps at most", "numeric", unlessZero(float64(s.Steps)), "none", func(text string) error { return setCount(&s.Steps, text, 1e15) }},
		{"solve-target", "Stop at weight", "decimal", target, "none", c.setTarget},
		{"solve-solver-seed", "Solver’s seed", "numeric", strconv.FormatUint(s.Seed, 10), "", seedSetter(func(seed uint64) { s.Seed = seed })},
	}
	if style != solve.InTrials {
		return settings[1:]
	}
	return settings
}

// apply solves again after a setting is accepted.
func (c *SolverForm) apply(s setting) func(string) error {
	return func(text string) error {
		err := s.set(strings.TrimSpace(text))
		if err == nil {
			c.View.changed()
		}
		return err
	}
}

func unlessZero(number float64) string {
	return kit.If(number == 0, "", strconv.FormatFloat(number, 'f', -1, 64))
}

func setCount[N int | int64](into *N, text string, most N) error {
	count, err := words.ParseWhole(text, 1, most)
	if err != nil && text != "" {
		return err
	}
	*into = count
	return nil
}

func (c *SolverForm) setSeconds(text string) error {
	const day = 86_400
	seconds, err := strconv.ParseFloat(text, 64)
	if inRange := seconds > 0 && seconds <= day; text != "" && (err != nil || !inRange) {
		return errors.New("use a number of seconds above 0, and up to 86,400")
	}
	c.View.state.Seconds = seconds
	return nil
}

func (c *SolverForm) setTarget(text string) error {
	if text == "" {
		c.View.state.Target = nil
		return nil
	}
	target, err := graph.ParseWeight(text)
	if err == nil {
		c.View.state.Target = &target
	}
	return err
}
