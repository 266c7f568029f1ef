// Package experiment measures many G(n,p) graphs. It cuts the work into batches that carry
// seeds and not graphs, and orders them so that the whole chart sharpens at once.
package experiment

import (
	"cmp"
	"context"
	"errors"
	"time"

	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/measure"
	"cliquelab/core/solve"
)

// ErrOutOfSteps and ErrOutOfTime say that an experiment needs more than its Limits allow.
var (
	ErrOutOfSteps = errors.New("out of steps")
	ErrOutOfTime  = errors.New("out of time")
)

// Limits bound steps and time. A zero field sets no bound.
type Limits struct {
	Steps   int64
	Seconds float64
}

// Subject is what a series measures, and on which graphs.
type Subject struct {
	N    int
	P    generate.Probability
	Seed uint64
	// Either Solver finds a clique, or Measure names a row of the table of measures.
	Solver, Measure string
	// Budget is for one graph.
	Budget Limits
}

// Batch is a few consecutive trials of one series.
type Batch struct {
	Subject
	First, Count int
	// Pilot asks first whether proofs are in reach, and Bracket says that they are not.
	Pilot, Bracket bool
	// Allowance is what remains of the limits on the whole experiment.
	Allowance Limits
}

// Outcome has a batch's trials that ended by themselves or on their budget, in order.
type Outcome struct {
	Trials  []measure.Result
	Steps   int64
	Seconds float64
	// ProofSteps is set by a pilot that gave up, which then has no trials. It forecasts the cost of one proof.
	ProofSteps float64
}

// TrialSeed is a stored format: links hold only the experiment's seed. It
// stays below 2^53, so that any program that reads the JSON keeps it whole.
func TrialSeed(seed uint64, n int, p generate.Probability, trial int) uint64 {
	return rng.Derive(seed, uint64(n), uint64(p), uint64(trial)) >> 11
}

// Run does the trials, until stop returns true.
func (b Batch) Run(stop func() bool) (Outcome, error) {
	r := runner{Batch: b, start: time.Now(), stopped: stop}
	err := r.runTrials()
	if r.outcome.Seconds = time.Since(r.start).Seconds(); errors.Is(err, context.Canceled) {
		err = nil
	}
	return r.outcome, err
}

// runner is a batch under way. Its methods fail with context.Canceled once it is stopped.
type runner struct {
	Batch
	start   time.Time
	stopped func() bool
	outcome Outcome
	// forecastSteps is zero until a pilot trial has gone unproved.
	forecastSteps float64
}

// stop polls the clock, since no timer fires in a busy wasm loop.
func (r *runner) stop() bool {
	return r.stopped() || r.Allowance.Seconds > 0 && time.Since(r.start).Seconds() >= r.Allowance.Seconds
}

func (r *runner) runTrials() error {
	m, err := r.lookup()
	if err != nil {
		return err
	}
	for trial := r.First; trial < r.First+r.Count; trial++ {
		g, seed, err := r.graph(r.N, trial)
		if err != nil {
			return err
		}
		var result measure.Result
		if r.Bracket {
			result, err = r.bracket(m, g, seed)
		} else {
			result, err = r.compute(m, g, seed, r.Budget.Steps)
		}
		if err != nil {
			return err
		}
		if r.Pilot && !result.Exact {
			if givenUp, err := r.giveUp(m); givenUp || err != nil {
				return err
			}
		}
		r.outcome.Trials = append(r.outcome.Trials, result)
	}
	return nil
}

func (s Subject) lookup() (measure.Measure, error) {
	if s.Solver == "" {
		return measure.Lookup(s.Measure)
	}
	solver, err := solve.Lookup(s.Solver)
	return measure.FoundBy(solver), err
}

// graph makes a trial's graph, or with a smaller n a part of it.
func (r *runner) graph(n, trial int) (g *graph.Graph, seed uint64, err error) {
	if r.stop() {
		return nil, 0, context.Canceled
	}
	seed = TrialSeed(r.Seed, r.N, r.P, trial)
	made, err := generate.GenerateUntil(generate.Spec{N: n, P: r.P, Seed: seed}, r.stop)
	return made.Graph, seed, err
}

func (r *runner) compute(m measure.Measure, g *graph.Graph, seed uint64, steps int64) (measure.Result, error) {
	allowed := steps
	if r.Allowance.Steps > 0 {
		left := max(1, r.Allowance.Steps-r.outcome.Steps)
		allowed = min(cmp.Or(steps, left), left)
	}
	start, timedOut := time.Now(), false
	result, err := m.Compute(g, measure.Budget{Seed: seed, Steps: allowed, Stop: func() bool {
		timedOut = r.Budget.Seconds > 0 && time.Since(start).Seconds() >= r.Budget.Seconds
		return timedOut || r.stop()
	}})
	switch r.outcome.Steps += result.Steps; {
	case err != nil:
	case result.Reason == solve.Stopped && !timedOut:
		err = context.Canceled
	case result.Reason == solve.OutOfSteps && allowed != steps:
		err = ErrOutOfSteps
	}
	return result, err
}
