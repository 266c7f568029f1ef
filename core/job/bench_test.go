package job

import (
	"math"
	"strings"
	"testing"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

func TestBenchGivesThePapersColumns(t *testing.T) {
	heavyEdge := Source{Name: "small", Text: "a b\nb c\na c\nc d\n", WeightsText: "a 1\nb 1\nc 1\nd 9\n"}
	results := must(Local{}.Bench(t.Context(), BenchRequest{
		Graphs:  []Source{heavyEdge, {Text: "p edge 2 1\ne 1 3\n"}, gnp(40, "0.5", "mod:10")},
		Solvers: []string{"els", "exact"}, Omega: true, Unweighted: true, Seed: 1,
	}, nil))
	if results.Done != 6 || results.Total != 6 || results.Deviations[0].Graphs != 2 {
		t.Fatalf("%+v", results)
	}
	row := results.Rows[0]
	if row.Graph != "small" || row.Weight.Units != 10 || row.MeanWeight != 5 || *row.Omega != 3 || !row.OmegaProved || *row.Delta != 1 || row.Unweighted.Trials != 100 {
		t.Errorf("%+v", row)
	}
	if bad := results.Rows[2]; bad.Graph != "graph 2" || !strings.Contains(bad.Error, "line 2") {
		t.Errorf("%+v", bad)
	}
}

func TestDeviationIsPositiveWhereTheFirstSolverIsBetter(t *testing.T) {
	b := benchmark{solvers: []solve.Solver{{Name: "first"}, {Name: "rival"}}}
	for _, weight := range []int64{100, 90, 200, 210, 50, 50, 10, 7} {
		b.rows = append(b.rows, BenchRow{Weight: graph.Weight{Units: weight}})
	}
	got, _ := b.deviation(1) // of 10, -5, 0 and 30 per cent
	if got.Min != -5 || got.Median != 5 || got.Mean != 8.75 || got.Max != 30 || math.Abs(got.SD-15.478) > 0.001 {
		t.Errorf("%+v", got)
	}
}

func TestBenchCanKeepAFilesOwnWeights(t *testing.T) {
	graphs := []Source{{Text: "p edge 2 1\nn 1 20\nn 2 38\ne 1 2\n", Weights: "mod:200"}, {Text: "p edge 2 1\ne 1 2\n", Weights: "mod:200"}}
	for keep, want := range map[bool]string{true: "file 58, mod:200 5, ", false: "mod:200 5, mod:200 5, "} {
		got := ""
		for _, row := range must(Local{}.Bench(t.Context(), BenchRequest{Graphs: graphs, Trials: 1, KeepWeights: keep}, nil)).Rows {
			got += row.Weights + " " + row.Weight.String() + ", "
		}
		if got != want {
			t.Errorf("keep = %v: got %q, want %q", keep, got, want)
		}
	}
}
