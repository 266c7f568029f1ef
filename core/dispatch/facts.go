package dispatch

import (
	"context"

	"cliquelab/core/job"
)

func factsJob(c call) (Reply, error) {
	request := job.FactsRequest{Seed: defaultSeed}
	query := options{
		"measure": list(&request.Measures),
		"against": text(&request.Against),
		"samples": parsed(&request.Samples, parseCount[int]),
	}.withSource(&request.Graph, &request.Seed).withBudget(&request.Budget)
	if err := readWithGraph(c, &request, &request.Graph, query); err != nil {
		return Reply{}, err
	}
	response, err := c.lab.Facts(c.ctx, request, progress[job.FactsResponse](c))
	if err == nil && !response.Complete && response.Reason != job.OutOfTime {
		err = context.Canceled // some of the facts must not pass for all of them
	}
	return reply(response, err)
}
