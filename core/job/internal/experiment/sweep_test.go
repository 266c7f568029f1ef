package experiment_test

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/job/internal/jobtest"
	"cliquelab/core/measure"
)

func TestMeasuresAreSweptWithoutASolver(t *testing.T) {
	request := job.ExperimentRequest{N: []int{1000}, PInN: "0.5/n,2/n,ln(n)/n", Measures: []string{"giant", "connected"}, Trials: 20, Seed: 1}
	got := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	if len(got.Rows) != 0 || len(got.Measures) != 6 || got.Done != 120 || got.Total != 120 {
		t.Fatalf("%+v", got)
	}
	row := got.Measures[2]
	if row.P.String() != "0.002" || row.PInN != "2/n" || row.Measure != "giant" || row.Proved != 20 || math.Abs(*row.Theory-796.8) > 0.05 || math.Abs(row.Mean-796.8) > 4*row.Stderr {
		t.Errorf("%+v", row)
	}
	if diff := cmp.Diff(got, jobtest.Must(jobtest.Workers(3).Experiment(t.Context(), request, nil)), sameNumbers); diff != "" {
		t.Error(diff)
	}
	if jobtest.Must(request.Cells()); request.SetP("0.002") != nil || jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil)).Measures[0].Mean != row.Mean {
		t.Error("a formula and its value give different graphs")
	}
}

func TestEveryMeasureOfAnExperimentEndsOnTime(t *testing.T) {
	// Without the time, these would run for years.
	request := sweep("400", "0.9", 1)
	request.Solvers, request.K, request.Seconds = []string{"greedy"}, 60, 0.01
	for _, m := range measure.All() {
		request.Measures = append(request.Measures, m.Name)
	}
	got := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	if got.Done != got.Total || got.Counts[0].Completed != 0 {
		t.Errorf("%d of %d runs, and the count %+v", got.Done, got.Total, got.Counts)
	}
	for _, row := range got.Measures {
		if row.Lower > row.Mean || row.Mean > row.Upper || row.Measure == "chromatic" && (row.Proved != 0 || row.Lower == row.Upper) {
			t.Errorf("%+v", row)
		}
	}
}

func TestAHopelessCellIsBracketedAndRepeats(t *testing.T) {
	request := sweep("60,260", "0.9", 4)
	request.Solvers = []string{"exact"}
	got := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	easy, hard := got.Rows[0], got.Rows[1]
	if easy.Bracket != nil || easy.Proved != 4 || hard.Bracket == nil || hard.Trials != 4 {
		t.Fatalf("%+v", got.Rows)
	}
	b := hard.Bracket
	if b.Lower != hard.Mean || b.Upper != hard.MeanBound || b.UpperFrom != "theory" || *hard.UpperMean < b.Upper || b.ProofSteps < 5e6 || b.Wait <= 0 {
		t.Errorf("%+v in %+v", b, hard)
	}
	bar := hard.Histogram[0]
	again := job.SolveRequest{Graph: job.Source{Generator: &generate.Spec{N: hard.N, P: hard.P, Seed: bar.Seed}}, Solver: b.Solver, Seed: bar.Seed, Budget: job.Budget{Steps: b.Steps, Threads: 1}}
	if size := jobtest.Must(job.Local{}.Solve(t.Context(), again, nil)).Size; size != bar.Size {
		t.Errorf("the bar of %d opens a graph with %d", bar.Size, size)
	}
	divided := jobtest.Must(jobtest.Workers(3).Experiment(t.Context(), request, nil))
	if diff := cmp.Diff(got, divided, sameNumbers); diff != "" {
		t.Error(diff)
	}

	// A proof that is stopped leaves the bracket standing.
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	request.Prove, request.Known = true, got.Samples
	stopped := jobtest.Must(job.Local{}.Experiment(ctx, request, func(job.ExperimentResponse) { stop() }))
	if diff := cmp.Diff(got.Rows, stopped.Rows, cmpopts.IgnoreFields(job.Sampling{}, "Budget")); diff != "" || stopped.Done != 4 {
		t.Error(stopped.Done, diff)
	}
}

// About a third of this cell's proofs run out of budget, so its first few may well all end within it.
func TestACellAtTheEdgeOfItsBudgetIsBracketedAfterAShorterRunToo(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes several proofs of G(200, 0.9)")
	}
	request := sweep("200", "0.9", 3)
	request.Solvers = []string{"exact"}
	first := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	request.Trials = 14
	fresh := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	if first.Rows[0].Proved != 3 || fresh.Rows[0].Bracket == nil {
		t.Fatalf("3 trials give %+v, and 14 give %+v", first.Rows[0], fresh.Rows[0])
	}
	request.Known = first.Samples
	if diff := cmp.Diff(fresh.Rows, jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil)).Rows, sameNumbers); diff != "" {
		t.Error(diff)
	}
}

func TestProvingReplacesOnlyTheUnprovedSamples(t *testing.T) {
	request := sweep("30,120", "0.8", 5)
	truth := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil))
	// One of the larger graphs is made to look as if its search had run out of budget.
	lines := strings.Split(truth.Samples.CSV(), "\n")
	last := strings.Split(lines[len(lines)-2], ",")
	last[6], last[7] = "1", "1"
	lines[len(lines)-2] = strings.Join(last, ",")
	if err := request.Known.UnmarshalText([]byte(strings.Join(lines, "\n"))); err != nil {
		t.Fatal(err)
	}
	request.Prove, request.K = true, 3
	got, kept := runCounting(t, request)
	if diff := cmp.Diff(truth.Rows, got.Rows, cmpopts.IgnoreFields(job.Sampling{}, "Budget")); diff != "" || kept != 19 || got.Done != 30 {
		t.Error(kept, got.Done, diff)
	}
}

func TestListsKeepTheirReleasedReadingAndTakeMore(t *testing.T) {
	for text, want := range map[string][]int{"5,100": {5, 100}, "10 : 30 : 10": {10, 20, 30}, "1e3": {1000}} {
		if diff := cmp.Diff(want, jobtest.Must(parseSizes(text))); diff != "" {
			t.Error(text, diff)
		}
	}
	if got := jobtest.Must(parseProbabilities("0,1")); len(got) != 2 || len(jobtest.Must(parseProbabilities("0,1:0,9:0,1"))) != 9 {
		t.Error(got)
	}
}
