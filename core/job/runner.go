// Package job is the one front door to Clique Lab's core: a typed request goes
// in; progress and a response, checked against the input graph, come out.
// The page, the CLI and the HTTP API all come through here, and these types are their JSON.
package job

import "context"

// Runner does jobs: Local in this process, and Divided in Web Workers. It never
// gains a method: newer jobs are methods of Lab, which both of those are underneath.
//
// Calls block. An observer may be nil, and its calls never overlap. When the
// context ends, Solve, Experiment and Bench return what they have so far, or
// the context's error if they have nothing. Every other error is an *Error.
type Runner interface {
	// Inspect reads or generates a graph, and describes it.
	Inspect(ctx context.Context, source Source) (InspectResponse, error)
	// Solve finds the best set that it can within the budget. The observer
	// receives the best so far, already checked, without a sketch. Where a
	// verdict or another question follows, it also receives the search's final answer.
	Solve(ctx context.Context, request SolveRequest, observe func(SolveResponse)) (SolveResponse, error)
	// Check judges somebody's answer.
	Check(ctx context.Context, request CheckRequest) (CheckResponse, error)
	// Trace records one trial of ELS, step by step.
	Trace(ctx context.Context, request TraceRequest) (TraceResponse, error)
	// Export writes a graph in a file format.
	Export(ctx context.Context, request ExportRequest) (ExportResponse, error)
	// Experiment solves many G(n,p) graphs. The observer receives every row,
	// first before any trial and then a few times a second.
	Experiment(ctx context.Context, request ExperimentRequest, observe func(ExperimentResponse)) (ExperimentResponse, error)
	// Bench runs several solvers on several graphs. The observer receives the rows done so far.
	Bench(ctx context.Context, request BenchRequest, observe func(BenchResponse)) (BenchResponse, error)
}
