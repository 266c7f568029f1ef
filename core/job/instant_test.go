package job

import (
	"context"
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestATinyGraphTakesOneMessageAndGetsTheSameAnswer(t *testing.T) {
	for _, request := range []SolveRequest{
		{Graph: gnp(16, "0.35", "random:1-9")},
		{Graph: gnp(32, "0.5", ""), Problem: VertexCover, Solver: "greedy", Trials: 1},
		{Graph: gnp(20, "0.6", "mod:200"), Solver: "exact", Include: []string{"3"}},
	} {
		request.Verdict = true
		crew := &goroutineCrew{size: 2}
		got, want := must(Divided(crew).Solve(t.Context(), request, nil)), must(Local{}.Solve(t.Context(), request, nil))
		if diff := cmp.Diff(want, got, sameNumbers, cmpopts.IgnoreFields(Verdict{}, "Seconds"), cmpopts.IgnoreFields(Work{}, "Steps")); diff != "" {
			t.Errorf("%v: in this process, and by a crew:\n%s", request.Graph.Generator, diff)
		}
		if calls := crew.calls.Load(); calls != 1 {
			t.Errorf("%v took %d messages", request.Graph.Generator, calls)
		}
	}
}

func TestATinyGraphsSolveCanBeStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	request := SolveRequest{Graph: gnp(32, "0.5", ""), Verdict: true}
	got, err := Divided(&goroutineCrew{size: 2}).Solve(ctx, request, func(SolveResponse) { stop() })
	if !errors.Is(err, context.Canceled) && (err != nil || got.Size == 0 || got.Trials == defaultTrials) {
		t.Errorf("got %d members after %d trials, and the error %v", got.Size, got.Trials, err)
	}
}
