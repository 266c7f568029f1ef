package main

import (
	"fmt"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

type experimentCommand struct {
	N       string      `default:"15,50,100,200" placeholder:"LIST" help:"Numbers of vertices, as a list or first:last:step (default 15,50,100,200)."`
	P       string      `default:"0.1:0.9:0.1" placeholder:"LIST" help:"Edge probabilities, likewise; they may be in n, as 2/n or ln(n)/n (default 0.1:0.9:0.1)."`
	Trials  trialCount  `default:"100" placeholder:"N" help:"Graphs for each n and p (default 100)."`
	Solver  []string    `placeholder:"NAME" help:"Any of ${solvers} (default els,exact, or none with --measure)."`
	Measure []string    `placeholder:"NAME" help:"Measures to take of each graph, beside their theory: see 'cliquelab facts --help'."`
	K       int         `placeholder:"K" help:"Also count each graph's cliques of K vertices."`
	Prove   bool        `help:"Prove every graph, however long that takes, where otherwise a hopeless cell is bracketed."`
	Search  searchFlags `embed:""`
	JSON    bool        `xor:"output" help:"Print the rows as JSON."`
	CSV     bool        `xor:"output" help:"Print the rows as CSV."`
	SVG     string      `placeholder:"FILE" help:"Also draw the chart."`
}

func (*experimentCommand) Help() string {
	return `Every solver runs one trial on each of the same graphs. A cell's numbers depend only on the seed, n and p, so a big experiment can be split into several runs. Ctrl-C prints the trials so far.

Examples:

  cliquelab experiment --svg figures-2-and-3.svg
  cliquelab experiment --n 10:100:10 --p 0.5 --solver greedy,exact --csv
  cliquelab experiment --n 1000 --p 0.2/n:3/n:0.2/n --measure giant --svg giant.svg`
}

func (e *experimentCommand) Run(c console) error {
	sizes, err := job.ParseSizes(e.N)
	if err != nil {
		return fmt.Errorf("--n: %w", err)
	}
	request := job.ExperimentRequest{
		N: sizes, Trials: int(e.Trials), Solvers: e.Solver, Measures: e.Measure, K: e.K,
		Seed: e.Search.Seed, Budget: e.Search.budget(), Prove: e.Prove,
	}
	if err := request.SetP(e.P); err != nil {
		return fmt.Errorf("--p: %w", err)
	}
	bar := c.startProgress()
	results, err := job.Local{}.Experiment(c.interruptible(), request, observer(bar, func(r job.ExperimentResponse) (float64, string) {
		return float64(r.Done) / float64(r.Total), fmt.Sprintf("%d of %d runs", r.Done, r.Total)
	}))
	bar.clear()
	if err != nil {
		return err
	}
	if results.Done < results.Total {
		fmt.Fprintf(c.stderr, "warning: stopped after %d of %d runs\n", results.Done, results.Total)
	}
	if err := e.print(c, request, results); err != nil || e.SVG == "" {
		return err
	}
	if len(e.Measure) > 0 {
		return writeFile(e.SVG, draw.Measure(request, results, "", draw.ChartOptions{}).SVG)
	}
	return writeFile(e.SVG, draw.Experiment(request, results, draw.ChartOptions{}).SVG)
}

func (e *experimentCommand) print(c console, request job.ExperimentRequest, results job.ExperimentResponse) error {
	switch {
	case e.JSON:
		return printJSON(c, results)
	case e.CSV:
		return c.print(draw.ExperimentCSV(request, results))
	}
	var tables []draw.Table
	if len(results.Rows) > 0 {
		tables = append(tables, draw.ExperimentTable(results))
	}
	if len(results.Measures) > 0 {
		tables = append(tables, draw.MeasuresTable(results))
	}
	if e.K > 0 {
		tables = append(tables, draw.Counts(request, results, draw.ChartOptions{}).Table)
	}
	err := c.printTables(tables)
	if cells, wait := draw.ProofWait(results); cells > 0 {
		fmt.Fprintf(c.stderr, "note: %s only bracketed, since proofs were forecast to run out of budget. With --prove they would take %s, or even several times that.\n", words.Plural(cells, "cell"), wait)
	}
	return err
}
