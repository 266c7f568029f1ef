package experiment

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/draw"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/measure"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/study"
)

// state is what a link holds.
type state struct {
	// N and P are lists and ranges, as they were typed.
	N       string   `json:"n"`
	P       string   `json:"p"`
	Trials  int      `json:"trials"`
	Seed    uint64   `json:"seed"`
	Solvers []string `json:"solvers"`
	// Steps is the budget for one graph; zero leaves it to each solver.
	Steps int `json:"steps,omitempty"`
	// Measure is swept in place of the solvers, unless it is empty.
	Measure string `json:"measure,omitempty"`
	// Prove asks for the proofs that were forecast to be out of reach. It lasts until the graphs change.
	Prove bool `json:"prove,omitempty"`
	display
}

// display is the part of the state that only chooses how the results are shown.
type display struct {
	Chart       string        `json:"chart"`
	K           int           `json:"k"`
	Against     draw.Variable `json:"against,omitempty"`
	LogX        bool          `json:"log,omitempty"`
	Matula      bool          `json:"matula,omitempty"`
	FirstMoment bool          `json:"first_moment,omitempty"`
	// CellN and CellP are the histogram's cell. Where the experiment has no such cell, a middle one is shown.
	CellN string `json:"cell_n,omitempty"`
	CellP string `json:"cell_p,omitempty"`
}

// The charts.
const (
	meanChart      = "mean"
	gapChart       = "gap"
	histogramChart = "histogram"
	tailChart      = "tail"
	countsChart    = "counts"
)

var charts = []kit.Option{
	{Value: meanChart, Label: "Mean"}, {Value: gapChart, Label: "Gap"}, {Value: histogramChart, Label: "Histogram"},
	{Value: tailChart, Label: "P(ω ≥ k)"}, {Value: countsChart, Label: "k-cliques"},
}

const (
	// mostCells is as many as the page can redraw without a pause that is felt.
	mostCells = 600
	mostK     = 10_000
)

// request also validates the state.
func (s state) request() (request job.ExperimentRequest, err error) {
	request = job.ExperimentRequest{Trials: s.Trials, Seed: s.Seed, Budget: job.Budget{Steps: int64(s.Steps)}}
	if s.Measure != "" {
		request.Measures = []string{s.Measure}
		_, err = measure.Lookup(s.Measure)
	} else if request.Solvers, request.Prove = s.Solvers, s.Prove; s.Chart == countsChart {
		request.K = s.K
	}
	var errN error
	request.N, errN = job.ParseSizes(s.N)
	if err = cmp.Or(errN, request.SetP(s.P), err, study.CheckSolvers(s.Solvers)); err != nil {
		return request, err
	}
	known := slices.ContainsFunc(charts, func(chart kit.Option) bool { return chart.Value == s.Chart })
	switch cells, err := request.Cells(); {
	case err != nil:
		return request, err
	case len(cells) > mostCells:
		return request, errors.New("n and p make " + words.Count(len(cells)) + " cells together, and the page takes " + words.Count(mostCells) + ". The command line takes more")
	case !known || s.Trials < 1 || s.Trials > study.MostTrials || s.Steps < 0 || s.K < 1 || s.K > mostK:
		return request, errors.New("one of its settings is out of range")
	}
	return request, nil
}

// plainList refuses a typed list that has two readings, and writes one that has commas inside its numbers with points.
// A link's list keeps the reading that it always had, in which every comma separates.
func plainList(text string) (string, error) {
	if generate.IsFormula(text) {
		return text, nil
	}
	ranges, err := words.SplitList(text)
	if errors.Is(err, words.ErrAmbiguous) {
		return "", err
	}
	var items []string
	for _, r := range ranges {
		items = append(items, r.First+kit.If(r.Step == "", "", ":"+r.Last+":"+r.Step))
	}
	if plain := strings.Join(items, ", "); strings.Count(plain, ".") > strings.Count(text, ".") {
		return plain, nil
	}
	return text, nil
}

// cell returns the values that the histogram can be shown for, and those chosen.
func (d display) cell(request job.ExperimentRequest) (sizes, probabilities choice) {
	cells, _ := request.Cells() // it has been validated
	for _, n := range request.N {
		sizes.offer(strconv.Itoa(n))
	}
	sizes = sizes.take(d.CellN)
	for _, cell := range cells {
		if strconv.Itoa(cell.N) == sizes.value {
			probabilities.offer(cmp.Or(cell.PInN, cell.P.String()))
		}
	}
	return sizes, probabilities.take(d.CellP)
}

type choice struct {
	options []kit.Option
	value   string
}

func (c *choice) has(value string) bool {
	for _, option := range c.options {
		if option.Value == value {
			return true
		}
	}
	return false
}

func (c *choice) offer(value string) {
	if !c.has(value) {
		c.options = append(c.options, kit.Option{Value: value, Label: value})
	}
}

func (c choice) take(value string) choice {
	if c.value = value; !c.has(value) {
		c.value = c.options[len(c.options)/2].Value
	}
	return c
}
