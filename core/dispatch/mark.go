//go:build !lean

package dispatch

import "cliquelab/core/assignment"

func markJob(c call) (Reply, error) {
	var request assignment.MarkRequest
	if err := c.read(&request, options{"effort": parsed(&request.Effort, parseCount[int])}); err != nil {
		return Reply{}, err
	}
	return reply(assignment.MarkClass(c.ctx, c.lab, request, nil))
}
