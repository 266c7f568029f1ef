package job

import "context"

// Local is the Runner that works in this process, on its cores. The zero value is ready to use.
type Local struct{ Limits Limits }

func (l Local) lab() Lab { return Lab{Limits: l.Limits} }

// Inspect implements Runner.
func (l Local) Inspect(ctx context.Context, source Source) (InspectResponse, error) {
	return l.lab().Inspect(ctx, source)
}

// Solve implements Runner.
func (l Local) Solve(ctx context.Context, request SolveRequest, observe func(SolveResponse)) (SolveResponse, error) {
	return l.lab().Solve(ctx, request, observe)
}

// Check implements Runner.
func (l Local) Check(ctx context.Context, request CheckRequest) (CheckResponse, error) {
	return l.lab().Check(ctx, request)
}

// Trace implements Runner.
func (l Local) Trace(ctx context.Context, request TraceRequest) (TraceResponse, error) {
	return l.lab().Trace(ctx, request)
}

// Export implements Runner.
func (l Local) Export(ctx context.Context, request ExportRequest) (ExportResponse, error) {
	return l.lab().Export(ctx, request)
}

// Experiment implements Runner.
func (l Local) Experiment(ctx context.Context, request ExperimentRequest, observe func(ExperimentResponse)) (ExperimentResponse, error) {
	return l.lab().Experiment(ctx, request, observe)
}

// Bench implements Runner.
func (l Local) Bench(ctx context.Context, request BenchRequest, observe func(BenchResponse)) (BenchResponse, error) {
	return l.lab().Bench(ctx, request, observe)
}
