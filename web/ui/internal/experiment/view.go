// Package experiment is the view that solves or measures many G(n,p) graphs and charts them against theory.
package experiment

import (
	"cmp"
	"slices"
	"strconv"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/measure"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/study"
)

//go:generate go run cliquelab/web/ui/internal/compile

// View is the Experiment view.
type View struct {
	page  *app.Page
	state state
	// request is the one that was run last, and cells their number.
	request job.ExperimentRequest
	cells   int
	run     study.Experiment
}

// New returns the view.
func New(page *app.Page) *View { return &View{page: page, run: study.Experiment{Page: page}} }

// Open implements app.View.
func (c *View) Open(decode func(any) error) error {
	next := defaults()
	next.Solvers = nil
	if err := decode(&next); err != nil {
		return err
	}
	if len(next.Solvers) == 0 {
		next.Solvers = defaults().Solvers
	}
	return c.show(next)
}

// State implements app.View.
func (c *View) State() any { return c.state }

// show takes a state if it is valid, and runs its experiment unless that is the one on show.
func (c *View) show(next state) error {
	request, err := next.request()
	if err != nil {
		return err
	}
	c.state = next
	last := c.request
	if !sameGraphs(request, last) || !slices.Equal(request.Solvers, last.Solvers) || !slices.Equal(request.Measures, last.Measures) ||
		request.Prove != last.Prove || request.K != last.K && (request.K != 0 || c.run.Task.Running() || c.run.Task.Stopped()) {
		cells, _ := request.Cells() // it has been validated
		c.request, c.cells = request, len(cells)
		c.run.Start(request)
	}
	return nil
}

func sameGraphs(a, b job.ExperimentRequest) bool {
	return slices.Equal(a.N, b.N) && slices.Equal(a.P, b.P) && a.PInN == b.PInN && a.Trials == b.Trials && a.Seed == b.Seed && a.Budget == b.Budget
}

// edit returns a field's handler. It shows the state that set makes of the text, as a new entry in the history.
func (c *View) edit(set func(next *state, text string) error) func(string) error {
	return func(text string) error {
		next := c.state
		if err := set(&next, text); err != nil {
			return err
		}
		request, err := next.request()
		if err != nil {
			return err
		}
		next.Prove = next.Prove && sameGraphs(request, c.request) && slices.Equal(next.Solvers, c.state.Solvers)
		c.page.Checkpoint()
		return c.show(next)
	}
}

// pick is edit for a control that offers only valid values.
func (c *View) pick(set func(next *state, value string)) func(string) {
	return func(value string) {
		_ = c.edit(func(next *state, value string) error { set(next, value); return nil })(value)
	}
}

func (s *state) setN(text string) (err error) {
	s.N, err = plainList(text)
	return err
}

func (s *state) setP(text string) (err error) {
	s.P, err = plainList(text)
	return err
}

func (s *state) setTrials(text string) (err error) {
	s.Trials, err = words.ParseWhole(text, 1, study.MostTrials)
	return err
}

func (s *state) setSeed(text string) (err error) {
	s.Seed, err = kit.ParseSeed(text)
	return err
}

func (s *state) setSteps(text string) (err error) {
	s.Steps, err = study.ParseSteps(text)
	return err
}

func (s *state) setK(text string) (err error) {
	s.K, err = words.ParseWhole(text, 1, mostK)
	return err
}

func (s *state) setChart(chart string) { s.Chart = chart }

func (c *View) setSolvers(solvers []string) {
	c.pick(func(next *state, _ string) { next.Solvers = solvers })("")
}

func (c *View) setProve(on bool) { c.pick(func(next *state, _ string) { next.Prove = on })("") }

// proofOffer says how long the proofs of the bracketed cells would take. It is empty where there is none to offer.
func (c *View) proofOffer() string {
	if !c.drawable() || c.state.Prove || c.run.Task.Running() || c.state.Measure != "" || c.state.Chart == countsChart {
		return ""
	}
	cells, wait := draw.ProofWait(c.run.Result.ExperimentResponse)
	if cells == 0 {
		return ""
	}
	return words.Plural(cells, "cell") + kit.If(cells == 1, " has", " have") + " only bounds. The proofs would take " + wait + ", or even several times that."
}

// measured is the row of the table of measures that is swept.
func (c *View) measured() measure.Measure {
	m, _ := measure.Lookup(c.state.Measure)
	return m
}

// drawable reports whether the result on show, which may be of the last request, has what the chart needs.
func (c *View) drawable() bool {
	switch result := c.run.Result; {
	case result == nil:
		return false
	case c.state.Measure != "":
		return slices.Contains(result.Request.Measures, c.state.Measure)
	default:
		return len(result.Rows) > 0 && (c.state.Chart != countsChart || result.Request.K > 0)
	}
}

type chartSwitch struct {
	label string
	on    *bool
}

func (c *View) switches() []chartSwitch {
	all := []chartSwitch{{"Matula’s form", &c.state.Matula}, {"First moment", &c.state.FirstMoment}, {"Log axis", &c.state.LogX}}
	if c.state.Measure == "" && (c.state.Chart == meanChart || c.state.Chart == gapChart) {
		return all
	}
	return all[2:]
}

func (c *View) setAgainstN(on bool) {
	if c.state.Against = draw.VariableP; on {
		c.state.Against = draw.VariableN
	}
}

func (c *View) against() draw.Variable {
	if c.state.Against == draw.VariableN || c.state.Against == draw.VariableP {
		return c.state.Against
	}
	// There are more values of n than of p just if their square passes the number of cells.
	if sizes := len(c.request.N); sizes*sizes > c.cells {
		return draw.VariableN
	}
	return draw.VariableP
}

func (c *View) cellChoices() [2]choice {
	sizes, probabilities := c.state.cell(c.request)
	return [...]choice{sizes, probabilities}
}

// shown is everything that the chart depends on.
type shown struct {
	result *study.Result
	display
}

func (c *View) draw(options draw.ChartOptions) draw.Chart {
	request, response, s := c.run.Result.Request, c.run.Result.ExperimentResponse, c.state
	options.Against, options.LogX, options.Matula, options.FirstMoment = c.against(), s.LogX, s.Matula, s.FirstMoment
	if s.Measure != "" {
		return draw.Measure(request, response, s.Measure, options)
	}
	switch s.Chart {
	case gapChart:
		return draw.Gap(request, response, options)
	case tailChart:
		return draw.Tail(request, response, s.K, options)
	case countsChart:
		return draw.Counts(request, response, options)
	case histogramChart:
		if options.Theme == draw.Page {
			options.Link = c.run.Link
		}
		request, response = s.narrow(request, response)
		return draw.Histogram(request, response, options)
	}
	return draw.Experiment(request, response, options)
}

// narrow returns the part of an experiment that the histogram shows, as an experiment of one cell.
func (d display) narrow(request job.ExperimentRequest, response job.ExperimentResponse) (job.ExperimentRequest, job.ExperimentResponse) {
	sizes, probabilities := d.cell(request)
	cell := job.ExperimentResponse{Seed: response.Seed}
	for _, row := range response.Rows {
		if strconv.Itoa(row.N) == sizes.value && cmp.Or(row.PInN, row.P.String()) == probabilities.value {
			cell.Rows, cell.Done, cell.Total = append(cell.Rows, row), cell.Done+row.Trials, cell.Total+request.Trials
			if request.N, request.P, request.PInN = []int{row.N}, nil, row.PInN; row.PInN == "" {
				request.P = append(request.P, row.P)
			}
		}
	}
	return request, cell
}
