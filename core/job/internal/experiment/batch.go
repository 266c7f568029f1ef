package experiment

import (
	"cmp"
	"context"
	"errors"
	"time"

	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/job/internal/fault"
	"cliquelab/core/job/internal/limit"
	"cliquelab/core/job/internal/source"
	"cliquelab/core/job/internal/task"
	"cliquelab/core/measure"
	"cliquelab/core/solve"
)

// Batch is a few trials of one series.
type Batch struct {
	Subject
	Seed   uint64
	Trials []int
	// Graphs has a source for each trial of a cell from files. Other cells make their graphs from the seed.
	Graphs []source.Source
	// Pilot asks first whether proofs are in reach, and Bracket says that they are not.
	Pilot, Bracket bool
	// Budget is for one graph, and Allowance is what remains of the limits on the whole experiment.
	Budget, Allowance limit.Budget
}

// Outcome has a batch's trials that ended by themselves or on their budget.
type Outcome struct {
	Samples []Sample
	Steps   int64
	Seconds float64
	// ProofSteps is set by a pilot that gave up, which then has no samples. It forecasts the cost of one proof.
	ProofSteps float64
}

var batchTask = task.New("batch", func(b Batch, w task.Worker, _ func(Outcome)) (Outcome, error) {
	r := runner{Batch: b, worker: w, seeds: b.Seeds(b.Seed), start: time.Now()}
	err := r.runTrials()
	switch r.outcome.Seconds = time.Since(r.start).Seconds(); {
	case errors.Is(err, context.Canceled), err != nil && r.stop():
		err = nil
	case errors.Is(err, graph.ErrTooManyEdges):
		err = fault.Refusal(err, "")
	}
	return r.outcome, err
})

// runner is a batch under way. Its methods fail with context.Canceled once it is stopped.
type runner struct {
	Batch
	worker  task.Worker
	seeds   func(trial int) uint64
	start   time.Time
	outcome Outcome
	// A pilot counts its unproved trials, and what the others left of half their budget. The first of the former gets a forecast.
	unproved      int
	spareSteps    int64
	forecastSteps float64
}

// stop polls the clock, since no timer fires in a busy wasm loop.
func (r *runner) stop() bool {
	return r.worker.Stop() || r.Allowance.Seconds > 0 && time.Since(r.start).Seconds() >= r.Allowance.Seconds
}

func (r *runner) runTrials() error {
	m, err := r.lookup()
	if err != nil {
		return err
	}
	sorted := false
	for i, trial := range r.Trials {
		var g trialGraph
		if r.Graphs != nil {
			g, err = r.read(r.Graphs[i], trial)
		} else {
			g, err = r.generate(r.N, trial)
		}
		if err != nil {
			return err
		}
		var result measure.Result
		if r.Bracket {
			result, err = r.bracket(m, g)
		} else {
			result, err = r.compute(m, g, r.Budget.Steps)
		}
		if err != nil {
			return err
		}
		if r.Pilot {
			if givenUp, err := r.giveUp(m, result); givenUp || err != nil {
				return err
			}
		}
		r.outcome.Samples = append(r.outcome.Samples, Sample{Trial: trial, Value: result.Value, Lower: result.Lower, Upper: result.Upper, Estimated: result.Estimated})
		switch {
		case !r.Pilot:
		case r.spareSteps >= 0 && i+1 >= fewestPilotTrials:
			return nil
		case r.spareSteps < 0 && !sorted:
			// If any proof is going to run out of budget, the sooner the better.
			if sorted, err = true, r.hardestFirst(r.Trials[i+1:]); err != nil {
				return err
			}
		}
	}
	return nil
}

// trialGraph is a graph with the seed of its trial, and the generator that made it, if one did.
type trialGraph struct {
	*graph.Graph
	seed uint64
	spec *generate.Spec
}

// generate makes a trial's graph, or with a smaller n a part of it.
func (r *runner) generate(n, trial int) (trialGraph, error) {
	if r.stop() {
		return trialGraph{}, context.Canceled
	}
	spec := r.Spec()
	spec.N, spec.Seed = n, r.seeds(trial)
	made, err := generate.GenerateDense(spec, r.stop)
	return trialGraph{made.Graph, spec.Seed, &spec}, err
}

// read loads a graph from a file. A solver gets it without weights, since its answer stands beside ω.
func (r *runner) read(file source.Source, trial int) (trialGraph, error) {
	if r.stop() {
		return trialGraph{}, context.Canceled
	}
	if r.Kind == Solver {
		file = file.Unweighted()
	}
	in, err := file.Load(r.worker)
	return trialGraph{Graph: in.Graph, seed: r.seeds(trial)}, err
}

func (r *runner) compute(m measure.Measure, g trialGraph, steps int64) (measure.Result, error) {
	allowed := steps
	if r.Allowance.Steps > 0 {
		left := max(1, r.Allowance.Steps-r.outcome.Steps)
		allowed = min(cmp.Or(steps, left), left)
	}
	start, timedOut := time.Now(), false
	result, err := m.Compute(g.Graph, measure.Budget{Seed: g.seed, Spec: g.spec, Steps: allowed, Stop: func() bool {
		timedOut = r.Budget.Seconds > 0 && time.Since(start).Seconds() >= r.Budget.Seconds
		return timedOut || r.stop()
	}})
	switch r.outcome.Steps += result.Steps; {
	case err != nil:
	case result.Reason == solve.Stopped && !timedOut:
		err = context.Canceled
	case result.Reason == solve.OutOfSteps && allowed != steps:
		err = &fault.Error{Kind: fault.PastLimit, Limit: "steps", Cause: "this experiment needs more steps than the limit allows", Remedy: splitRemedy}
	}
	return result, err
}
