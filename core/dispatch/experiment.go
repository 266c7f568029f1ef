package dispatch

import (
	"context"

	"cliquelab/core/job"
)

func experimentJob(c call) (Reply, error) {
	request := job.ExperimentRequest{Seed: defaultSeed}
	query := options{
		"n":       parsed(&request.N, job.ParseSizes),
		"p":       request.SetP,
		"measure": list(&request.Measures),
		"prove":   parsed(&request.Prove, parseSwitch),
		"k":       parsed(&request.K, parseCount[int]),
		"trials":  parsed(&request.Trials, parseCount[int]),
		"solver":  list(&request.Solvers),
		"seed":    parsed(&request.Seed, parseSeed),
	}.withBudget(&request.Budget)
	if err := c.read(&request, query); err != nil {
		return Reply{}, err
	}
	response, err := c.lab.Experiment(c.ctx, request, progress[job.ExperimentResponse](c))
	if err == nil && response.Done < response.Total {
		err = context.Canceled // part of an experiment must not pass for all of it
	}
	return reply(response, err)
}
