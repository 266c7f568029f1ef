//go:build !lean

package dispatch

import (
	"cmp"

	"cliquelab/core/assignment"
)

func markJob(c call) (Reply, error) {
	var request assignment.MarkRequest
	query := options{"effort": parsed(&request.Effort, parseCount[int])}
	if err := cmp.Or(decode(trimText(c.Body), &request), query.apply(c.Query)); err != nil {
		return Reply{}, err
	}
	return reply(assignment.MarkClass(c.ctx, c.lab, request, nil))
}
