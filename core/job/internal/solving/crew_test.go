package solving_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/core/job/internal/jobtest"
	"cliquelab/core/solve"
)

// sameNumbers ignores clocks, and how a weight is scaled.
var sameNumbers = cmp.Options{
	cmpopts.IgnoreFields(job.SolveResponse{}, "Seconds", "SecondsToBest", "History"),
	cmpopts.IgnoreFields(job.ELSResult{}, "Seconds", "SecondsToBest"),
	cmp.Transformer("text", graph.Weight.String), cmpopts.EquateEmpty(),
}

func TestEveryJobIsTheSameThroughACrew(t *testing.T) {
	ctx, source := t.Context(), job.Source{Text: "a b\nb c\na c\nc é\nc c\n", WeightsText: "a 1.5\nb 2\nc 0\né 9\n"}
	type responses struct {
		Inspect job.InspectResponse
		Solve   job.SolveResponse
		Check   job.CheckResponse
		Trace   job.TraceResponse
		Export  job.ExportResponse
		Refusal *job.Error
	}
	all := func(r job.Local) responses {
		_, err := r.Inspect(ctx, job.Source{Text: "p edge 2 1\ne 1 3\n"})
		return responses{
			jobtest.Must(r.Inspect(ctx, source)),
			jobtest.Must(r.Solve(ctx, job.SolveRequest{Graph: source, Problem: job.VertexCover, Seed: 3, Sketch: true}, nil)),
			jobtest.Must(r.Check(ctx, job.CheckRequest{Graph: source, Members: []string{"é", "a"}})),
			jobtest.Must(r.Trace(ctx, job.TraceRequest{Graph: source, Seed: 3})),
			jobtest.Must(r.Export(ctx, job.ExportRequest{Graph: source, Members: []string{"c", "é"}})),
			job.AsError(err),
		}
	}
	if diff := cmp.Diff(all(job.Local{}), all(jobtest.Workers(3)), sameNumbers); diff != "" {
		t.Error(diff)
	}
}

func TestAWorkerGetsALargeGraphOnce(t *testing.T) {
	text := strings.Repeat("a b\nb c\na c\nc d\n", 20_000)
	for _, source := range []job.Source{{Text: text}, {Data: []byte(text)}} {
		crew := &jobtest.Crew{Workers: 1}
		lab := crew.Local()
		jobtest.Must(lab.Solve(t.Context(), job.SolveRequest{Graph: source, Verdict: true, Exclude: []string{"a"}}, nil))
		jobtest.Must(lab.Layout(t.Context(), job.LayoutRequest{Graph: source}, nil))
		if sent := crew.Sent.Load(); crew.Calls.Load() < 4 || sent > int64(len(text))*11/10 {
			t.Errorf("%d tasks on a graph of %d bytes took %d", crew.Calls.Load(), len(text), sent)
		}
	}
}

func TestStepBudgetsRepeatEverywhere(t *testing.T) {
	for _, solver := range solve.Solvers() {
		request := job.SolveRequest{Graph: jobtest.Gnp(150, "0.85", "mod:200"), Solver: solver.Name, Seed: 5, Budget: job.Budget{Steps: 20_000, Threads: 1}}
		local := jobtest.Must(job.Local{}.Solve(t.Context(), request, nil))
		request.Threads = 0
		divided := jobtest.Must(jobtest.Workers(3).Solve(t.Context(), request, func(job.SolveResponse) {}))
		if diff := cmp.Diff(local, divided, sameNumbers); diff != "" {
			t.Errorf("%s: %s", solver.Name, diff)
		}
	}
}

func TestSharesAddUpToTheWholeSearch(t *testing.T) {
	for name, request := range map[string]job.SolveRequest{
		"els":   {Graph: jobtest.Gnp(200, "0.6", "unit"), Solver: "els", Trials: 200},
		"exact": {Graph: jobtest.Gnp(200, "0.85", "mod:200"), Solver: "exact"},
	} {
		request.Seconds = 600
		crew := &jobtest.Crew{Workers: 3, OnPoll: func(call int64) {
			if call == 1 { // so that the search outlasts its probe on any machine
				time.Sleep(50 * time.Millisecond)
			}
		}}
		local, divided := jobtest.Must(job.Local{}.Solve(t.Context(), request, nil)), jobtest.Must(crew.Local().Solve(t.Context(), request, nil))
		if crew.Calls.Load() != 4 {
			t.Errorf("%s: %d calls, want a probe and 3 shares", name, crew.Calls.Load())
		}
		if name == "exact" { // equal cliques may differ, and so may the work
			local.Members, local.Size, local.Work = divided.Members, divided.Size, divided.Work
		}
		if diff := cmp.Diff(local, divided, sameNumbers); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestAStoppedSearchKeepsItsBestAnswer(t *testing.T) {
	source := jobtest.Gnp(500, "0.9", "mod:200")
	for name, r := range map[string]job.Local{
		"local": {}, "crew": jobtest.Workers(2), "ended crew": (&jobtest.Crew{Workers: 2, Lose: true}).Local(),
	} {
		ctx, stop := context.WithCancel(t.Context())
		var seen job.SolveResponse
		answer, err := r.Solve(ctx, job.SolveRequest{Graph: source, Solver: "exact", Budget: job.Budget{Seconds: 600}}, func(best job.SolveResponse) {
			if seen = best; best.Seconds > 0.1 {
				stop()
			}
		})
		stop()
		if err != nil || answer.Optimal || answer.Reason != solve.Stopped || answer.Weight.Less(seen.Weight) {
			t.Fatalf("%s: %+v, %v; had seen %v", name, answer, err, seen.Weight)
		}
		checked := jobtest.Must(r.Check(t.Context(), job.CheckRequest{Graph: source, Members: answer.Members}))
		if !checked.Valid || checked.Weight != answer.Weight || answer.UpperBound == nil || !answer.Weight.Less(*answer.UpperBound) {
			t.Errorf("%s: weight %v, bound %v, check %+v", name, answer.Weight, answer.UpperBound, checked)
		}
		if last := answer.History[len(answer.History)-1]; last.Weight != answer.Weight {
			t.Errorf("%s: the history ends at %v, and the answer is %v", name, last.Weight, answer.Weight)
		}
	}
}

func TestADeadWorkerIsReported(t *testing.T) {
	r := (&jobtest.Crew{Workers: 2, Death: errors.New("gone")}).Local()
	_, solveErr := r.Solve(t.Context(), job.SolveRequest{Graph: jobtest.Gnp(10, "0.5", "")}, nil)
	_, experimentErr := r.Experiment(t.Context(), job.ExperimentRequest{N: []int{5}, P: []generate.Probability{0}}, nil)
	for _, err := range []error{solveErr, experimentErr} {
		if refusal, ok := errors.AsType[*job.Error](err); !ok || refusal.Kind != job.Internal || refusal.Cause != "gone" {
			t.Errorf("got %v", err)
		}
	}
}
