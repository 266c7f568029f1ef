// Package dispatch does a job that is named in a string and described in JSON.
// The HTTP API and the JavaScript module both come through here, so they take and give the same.
package dispatch

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"sync"

	"cliquelab/core/job"
	"cliquelab/core/words"
)

// jobs has a row for each job: its route is /api/v1/NAME.
var jobs = map[string]func(call) (Reply, error){
	"check":      checkJob,
	"draw":       drawJob,
	"experiment": experimentJob,
	"facts":      factsJob,
	"generate":   generateJob,
	"mark":       markJob,
	"solve":      solveJob,
	"theory":     theoryJob,
}

// Jobs returns the names of the jobs, in order.
func Jobs() []string { return slices.Sorted(maps.Keys(jobs)) }

// Request is a job as it arrives.
type Request struct {
	Job string
	// Body is the job's JSON, or just a graph file.
	Body []byte
	// GraphText, unless empty, takes the place of the text of the body's graph, which then need not be decoded.
	GraphText string
	// DeclaredJSON is whether the sender said that Body is JSON, so that broken JSON is not read as a graph.
	DeclaredJSON bool
	// Query holds options, as in a URL. They win over the body.
	Query string
}

// Reply is a job's response.
type Reply struct {
	JSON []byte
	// File is the response's file by itself, where it has one, and FileType its media type.
	File, FileType string
}

// Do reads a request and does its job. Observe, unless nil, receives progress in the response's JSON.
// An error is a *job.Error, or the context's.
func Do(ctx context.Context, lab job.Local, request Request, observe func(json []byte)) (Reply, error) {
	run, known := jobs[request.Job]
	if !known {
		return Reply{}, badRequest("Use "+words.List(Jobs(), "or")+".", "there is no job %.40q", request.Job)
	}
	fields := sync.OnceValue(func() object { return asObject(trimText(request.Body)) })
	graph := sync.OnceValue(func() object { return asObject(fields()["graph"]) })
	return run(call{Request: request, fields: fields, graph: graph, ctx: ctx, lab: lab, observe: observe})
}

// call is a request under way.
type call struct {
	Request
	// fields are the body's, and graph those of its "graph". Each is cut out once at most, since it may hold a large file.
	fields, graph func() object
	ctx           context.Context
	lab           job.Local
	observe       func([]byte)
}

// progress returns the observer to give to a job: nil where nobody watches.
func progress[Response any](c call) func(Response) {
	if c.observe == nil {
		return nil
	}
	return func(response Response) {
		if data, err := json.Marshal(response); err == nil {
			c.observe(data)
		}
	}
}

// reply passes on a job's error, or encodes its response.
func reply[Response any](response Response, err error) (Reply, error) {
	if err != nil {
		return Reply{}, err
	}
	data, err := json.Marshal(response)
	return Reply{JSON: data}, err
}

// Explained is an error's JSON: its parts, and all of them as one sentence.
type Explained struct {
	Message string `json:"message"`
	job.Error
}

// ErrorJSON returns the JSON that stands for an error: an object whose "error" is an Explained.
func ErrorJSON(err error) []byte {
	detail := job.AsError(err)
	data, _ := json.Marshal(map[string]Explained{"error": {detail.Error(), *detail}}) // strings and numbers always encode
	return data
}

func badRequest(remedy, layout string, args ...any) error {
	return &job.Error{Kind: job.BadRequest, Cause: fmt.Sprintf(layout, args...), Remedy: remedy}
}
