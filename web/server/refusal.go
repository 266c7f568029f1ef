package server

import (
	"context"
	"errors"
	"net/http"

	"cliquelab/core/dispatch"
	"cliquelab/core/job"
)

// refusal is an error for which HTTP has a status of its own.
type refusal struct {
	status int
	detail job.Error
}

func (r *refusal) Error() string { return r.detail.Error() }

func refuse(status int, cause, remedy string) error {
	return &refusal{status, job.Error{Kind: job.BadRequest, Cause: cause, Remedy: remedy}}
}

func busy(limit, cause string) error {
	return &refusal{http.StatusTooManyRequests, job.Error{Kind: job.PastLimit, Limit: limit, Cause: cause, Remedy: "Try again in a moment."}}
}

var errStopped = &refusal{http.StatusServiceUnavailable, job.Error{
	Kind: job.Internal, Cause: "the server is shutting down", Remedy: "Try again when it is back.",
}}

func asRefusal(err error) *refusal {
	if known, ok := errors.AsType[*refusal](err); ok {
		return known
	}
	if errors.Is(err, context.Canceled) {
		return errStopped // or else the client has left, and nobody reads this
	}
	detail, status := job.AsError(err), http.StatusUnprocessableEntity
	switch {
	case detail.Kind == job.Internal:
		status = http.StatusInternalServerError
	case detail.Kind == job.BadRequest:
		status = http.StatusBadRequest
	case detail.Limit == "bytes":
		status = http.StatusRequestEntityTooLarge
	}
	return &refusal{status, *detail}
}

func refusalReply(header http.Header, err error) reply {
	refused := asRefusal(err)
	if refused.status == http.StatusTooManyRequests || refused.status == http.StatusServiceUnavailable {
		header.Set("Retry-After", "1")
	}
	return reply{refused.status, jsonType, append(dispatch.ErrorJSON(&refused.detail), '\n')}
}
