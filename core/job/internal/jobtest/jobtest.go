// Package jobtest helps the rooms of package job to test themselves through the front door.
package jobtest

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/job/crew"
	"cliquelab/core/job/internal/wire"
)

// Crew stands in for Web Workers: only bytes pass between it and its Local.
type Crew struct {
	Workers int
	// Calls counts the tasks that it was given.
	Calls atomic.Int64
	// Sent counts the bytes that its workers got.
	Sent atomic.Int64
	// Lose drops the reply of a stopped call, as ending a Worker does.
	Lose bool
	// OnPoll, when set, is called at each poll of a task, with the number of its call from 1.
	OnPoll func(call int64)
	// Death, when set, is the result of every call.
	Death error

	mutex sync.Mutex
	idle  []*member
}

// member is a worker, and the caller's record of it.
type member struct {
	crew.Worker
	files crew.Files
}

// Workers returns a Local that works in a crew of the given size.
func Workers(size int) job.Local { return (&Crew{Workers: size}).Local() }

// Local returns a Local that works in the crew.
func (c *Crew) Local() job.Local { return crew.Local(c) }

// Size returns the number of workers.
func (c *Crew) Size() int { return c.Workers }

// Call serves the request on the caller's goroutine.
func (c *Crew) Call(ctx context.Context, request wire.Message, progress func(wire.Message), incumbent func() int64) (wire.Message, error) {
	call := c.Calls.Add(1)
	if c.Death != nil {
		return nil, c.Death
	}
	worker := c.take()
	defer c.giveBack(worker)
	request = worker.files.Abridge(request)
	for _, part := range request {
		c.Sent.Add(int64(len(part)))
	}
	reply, _ := worker.Serve(request, line{progress, func() (bool, int64) {
		if c.OnPoll != nil {
			c.OnPoll(call)
		}
		runtime.Gosched() // wasm never preempts
		return ctx.Err() != nil, incumbent()
	}})
	if c.Lose && ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return reply, nil
}

// take prefers the worker used last, as the page's pool does.
func (c *Crew) take() (worker *member) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if len(c.idle) == 0 {
		return new(member)
	}
	worker, c.idle = c.idle[len(c.idle)-1], c.idle[:len(c.idle)-1]
	return worker
}

func (c *Crew) giveBack(worker *member) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.idle = append(c.idle, worker)
}

type line struct {
	notify func(wire.Message)
	poll   func() (bool, int64)
}

func (l line) Notify(message wire.Message) { l.notify(message) }
func (l line) Poll() (bool, int64)         { return l.poll() }

// Gnp returns a G(n,p) graph with a weight rule.
func Gnp(n int, p, weights string) job.Source {
	return job.Source{Generator: &generate.Spec{N: n, P: Must(generate.ParseProbability(p)), Seed: 7}, Weights: weights}
}

// Must panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
