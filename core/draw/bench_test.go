package draw_test

import (
	"strings"
	"testing"
	"unicode"

	"cliquelab/core/draw"
	"cliquelab/core/generate"
	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

func TestABenchCaptionCountsTheTrialsThatRan(t *testing.T) {
	request := job.BenchRequest{Graphs: []job.Source{{Generator: &generate.Spec{N: 60, P: generate.Certain / 2}}}, Budget: job.Budget{Steps: 1000}}
	response, err := job.Local{}.Bench(t.Context(), request, nil)
	if err != nil || response.Rows[0].Trials >= 100 {
		t.Fatalf("the budget should end the trials early: %+v, %v", response.Rows, err)
	}
	want := "; " + words.Plural(response.Rows[0].Trials, "trial") + " finished (100 asked for);"
	if got := draw.Bench(request, response, draw.ChartOptions{}).Caption; !strings.Contains(got, want) {
		t.Errorf("%q lacks %q", got, want)
	}
	response.Rows[0].Solver = "exact"
	if got := draw.Bench(request, response, draw.ChartOptions{}).Caption; strings.Contains(got, "trial") {
		t.Errorf("a solver without trials has the caption %q", got)
	}
}

func TestABeatenRowIsNotCalledTheBestFound(t *testing.T) {
	row := func(solver string, weight int64) job.BenchRow {
		return job.BenchRow{Graph: "g", Solver: solver, Weight: graph.Weight{Units: weight}}
	}
	got := ""
	for _, line := range draw.BenchTable(job.BenchResponse{Rows: []job.BenchRow{row("els", 9), row("greedy", 7), row("els", 3), row("greedy", 3)}}).Rows {
		got += line[len(line)-1] + ", "
	}
	if got != "best found, beaten, best found, best found, " {
		t.Error(got)
	}
}

func TestNoControlCharacterReachesABenchFile(t *testing.T) {
	const name = "a\x00\x1b[2J\x07\x7f\u009bb"
	response := job.BenchResponse{Rows: []job.BenchRow{{Graph: name, Solver: "els", Error: name}, {Graph: name, Solver: "greedy"}}}
	for _, file := range []string{draw.BenchCSV(job.BenchRequest{}, response), draw.Bench(job.BenchRequest{}, response, draw.ChartOptions{}).SVG} {
		if at := strings.IndexFunc(file, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }); at >= 0 {
			t.Errorf("a control character starts %.12q", file[at:])
		}
	}
}
