package dispatch

import (
	"cliquelab/core/job"
)

func checkJob(c call) (Reply, error) {
	var request job.CheckRequest
	query := options{
		"problem": text(&request.Problem),
		"members": list(&request.Members),
	}.withSource(&request.Graph, new(uint64))
	if err := readWithGraph(c, &request, &request.Graph, query); err != nil {
		return Reply{}, err
	}
	// The empty set is a valid clique, which an autograder that forgot the members should not be told.
	if request.Members == nil {
		return Reply{}, badRequest("Give them as a list, or as ?members=1,2,3.", "there are no members to check")
	}
	return reply(c.lab.Check(c.ctx, request))
}
