package study

import (
	"cmp"
	"context"

	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/web/ui/internal/app"
)

// Experiment is an experiment under way, or ended. As a component it shows its Status.
type Experiment struct {
	Page *app.Page
	// Stored keeps the samples on the device too, unless the page is embedded in another.
	Stored bool
	Task   app.Task
	// Result is nil until the first snapshot, and is replaced, never changed.
	Result *Result

	request job.ExperimentRequest
	// known has the samples of earlier runs, so that another chart, measure or number of trials computes only what is new.
	known job.Samples
	shelf shelf
}

// Result is a snapshot of an experiment, with the request that it answers.
type Result struct {
	Request job.ExperimentRequest
	job.ExperimentResponse
	// kept counts the runs that were carried over from earlier experiments.
	kept int
}

// mostKnown is as many samples as a tab remembers of earlier runs.
const mostKnown = 500_000

// Start runs a request, but for the samples that are known. The last result stays on show until the first snapshot, so that the page does not jump.
func (c *Experiment) Start(request job.ExperimentRequest) {
	if c.Result != nil {
		c.known = c.known.With(c.Result.Samples, mostKnown)
	}
	c.start(request, false)
}

// StartAfresh is Start without what earlier runs and files gave.
func (c *Experiment) StartAfresh(request job.ExperimentRequest) {
	c.known = job.Samples{}
	c.start(request, true)
}

func (c *Experiment) start(request job.ExperimentRequest, afresh bool) {
	c.request = request
	resumed, key := request, shelfKey(request)
	resumed.Known = c.known
	stored := c.Stored && !c.Page.Embedded
	c.Task.Follow(c.Page, func(ctx context.Context, update func(func())) error {
		if stored && afresh {
			c.shelf.forget(key)
		} else if stored {
			found := c.shelf.load(c.Page, key)
			resumed.Known = resumed.Known.With(found, mostKnown)
			c.Page.Update(func() { c.known = c.known.With(found, mostKnown) })
		}
		kept := -1
		show := func(response job.ExperimentResponse) {
			update(func() {
				if kept < 0 {
					kept = response.Done
				}
				c.Result = &Result{request, response, kept}
			})
		}
		response, err := c.Page.Lab.Experiment(ctx, resumed, func(response job.ExperimentResponse) {
			if show(response); stored && response.Seconds > storePause.Seconds() {
				go c.shelf.save(c.Page, key, response.Samples, false)
			}
		})
		if err == nil {
			if stored {
				c.shelf.save(c.Page, key, response.Samples, true)
			}
			show(response)
		} else if ctx.Err() == nil && job.AsError(err).Kind != job.BadInput { // a bad file leaves the chart as it was
			update(func() { c.Result = nil })
		}
		return err
	})
}

// SaveSamples hands the browser the samples on show as CSV, once a Worker has written it.
func (c *Experiment) SaveSamples(name string) {
	samples := c.progress().Samples
	go func() {
		data, err := c.Page.Lab.WriteSamples(context.Background(), samples, false)
		c.Page.Update(func() {
			if err != nil {
				c.Page.Notify("The samples could not be saved: " + err.Error())
			} else {
				c.Page.Download(name+".csv", "text/csv;charset=utf-8", data)
			}
		})
	}()
}

// Attachment returns the samples on show, for a saved file. It is nil where there are none.
func (c *Experiment) Attachment() []byte {
	samples := job.Samples{}.With(c.progress().Samples, mostKnown)
	if samples.Len() == 0 {
		return nil
	}
	data, _ := samples.MarshalText() // it never fails
	return data
}

// Attach takes the samples of a saved file, for the next Start. They stay marked as having come from a file.
func (c *Experiment) Attach(data []byte) error {
	var samples job.Samples
	if err := samples.UnmarshalText(data); err != nil {
		return err
	}
	c.known = samples.AsImported().With(c.known, mostKnown)
	return nil
}

func (c *Experiment) restart() { c.Start(c.request) }

func (c *Experiment) progress() *Result { return cmp.Or(c.Result, &Result{}) }

// Link returns the address at which Solve repeats the first run that a histogram's bar counts.
func (c *Experiment) Link(row job.Row, bar job.Bar) string {
	solver, _ := solve.Lookup(row.Solver)
	steps := row.Budget.Steps
	if row.Bracket != nil {
		solver.Name, steps = row.Bracket.Solver, row.Bracket.Steps
	} else if steps == 0 && solver.Style == solve.Proving {
		steps = mostSteps
	}
	spec := row.Spec()
	spec.Seed = bar.Seed
	return c.Page.Link(app.Solve, job.SolveRequest{
		Graph: job.Source{Generator: &spec, Weights: "unit"}, Solver: solver.Name, Seed: bar.Seed, Trials: 1, Budget: job.Budget{Steps: steps},
	})
}
