package dispatch

import (
	"cliquelab/core/graph"
	"cliquelab/core/job"
)

func solveJob(c call) (Reply, error) {
	request := job.SolveRequest{Seed: defaultSeed, Unique: true}
	query := options{
		"solver":      text(&request.Solver),
		"problem":     text(&request.Problem),
		"trials":      parsed(&request.Trials, parseCount[int]),
		"target":      optional(&request.Target, graph.ParseWeight),
		"verdict":     parsed(&request.Verdict, parseSwitch),
		"unique":      parsed(&request.Unique, parseSwitch),
		"top":         parsed(&request.Top, parseCount[int]),
		"all_optimal": parsed(&request.AllOptimal, parseSwitch),
		"include":     list(&request.Include),
		"exclude":     list(&request.Exclude),
	}.withSource(&request.Graph, &request.Seed).withBudget(&request.Budget)
	if err := readWithGraph(c, &request, &request.Graph, query); err != nil {
		return Reply{}, err
	}
	return reply(c.lab.Solve(c.ctx, request, progress[job.SolveResponse](c)))
}
