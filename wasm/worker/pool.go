//go:build js && wasm

package worker

import (
	"context"
	"errors"
	"slices"
	"syscall/js"
	"time"

	"cliquelab/core/job"
	"cliquelab/core/job/crew"
)

const (
	mostWorkers = 16
	// spareWorkers may start beyond the cores, so that a quick job never waits for a long search.
	spareWorkers = 2
	// A second Worker starts once the page has settled, so that the first long job need not wait for it.
	secondWorkerDelay = time.Second
	// The first screen's jobs are quicker in turn, on one Worker, than on several that have to start.
	openingTime = 500 * time.Millisecond
	// Only a few Workers that have grown large wait for more work, and not for long.
	mostLargeIdle = 2
	largeIdleTime = time.Minute
)

// loader returns the JavaScript that compiles programs and starts Workers: see Host in web/static/js/host.js.
func loader() js.Value { return js.Global().Get("cliquelab") }

// NewPool returns a job.Local that does all its work in Web Workers, one for each core.
// It needs the loader's globalThis.cliquelab.
func NewPool() job.Local { return crew.Local(newPool()) }

func newPool() *pool {
	size := 2
	if cores := js.Global().Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		size = min(cores.Int(), mostWorkers)
	}
	p := &pool{size: size, turns: make(chan struct{}, size+spareWorkers), module: loader().Get("module"), freed: make(chan struct{})}
	p.opened = make(chan struct{})
	time.AfterFunc(openingTime, func() { close(p.opened) })
	// The first job goes out at once, to be solved while the page draws its first frame.
	p.idle = []*member{spawn(p.module)}
	p.idle[0].markReady()
	time.AfterFunc(secondWorkerDelay, func() {
		if len(p.idle)+len(p.busy) < min(size, 2) {
			p.idle = slices.Insert(p.idle, 0, spawn(p.module))
		}
	})
	return p
}

// pool is the crew of a job.Local. It needs no lock: the page has one thread, and nothing here is preempted.
type pool struct {
	size       int
	turns      chan struct{}
	idle, busy []*member
	// module is the program of new Workers: the page's own, until a request needs the full one.
	module js.Value
	// opened is closed after openingTime. freed is closed, and replaced, whenever a call ends.
	opened, freed chan struct{}
}

func (p *pool) Size() int { return p.size }

func (p *pool) Call(ctx context.Context, request message, notice func(message), incumbent func() int64) (message, error) {
	reply, err := p.callOne(ctx, request, notice, incumbent)
	if !errors.Is(err, errNeedsFull) {
		return reply, err
	}
	if err := p.useFullProgram(ctx); err != nil {
		return nil, err
	}
	return p.callOne(ctx, request, notice, incumbent)
}

func (p *pool) callOne(ctx context.Context, request message, notice func(message), incumbent func() int64) (message, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	select {
	case p.turns <- struct{}{}:
		defer func() { <-p.turns }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	m, err := p.take(ctx, request)
	if err != nil {
		return nil, err
	}
	if m.expiry != nil {
		m.expiry.Stop()
	}
	m.incumbent, m.job, p.busy = incumbent, ctx, append(p.busy, m)
	defer p.giveBack(m)
	return m.call(ctx, request, func(notified message) {
		notice(notified)
		for _, other := range slices.Clone(p.busy) {
			other.sendIncumbent()
		}
	})
}

// useFullProgram fetches the full program. Lean Workers are retired as they fall idle.
func (p *pool) useFullProgram(ctx context.Context) error {
	arrived := make(chan js.Value, 1)
	var settle js.Func
	settle = handler(func(moduleOrError js.Value) {
		settle.Release()
		arrived <- moduleOrError
	})
	loader().Call("fullModule").Call("then", settle, settle)
	select {
	case <-ctx.Done():
		return ctx.Err()
	case module := <-arrived:
		if !module.InstanceOf(js.Global().Get("WebAssembly").Get("Module")) {
			return crew.Failure("this needs a part of Clique Lab that did not load", loader().Call("whyMissing").String())
		}
		p.module = module
		p.idle = slices.DeleteFunc(p.idle, p.retire)
		return nil
	}
}

// retire ends a Worker that is to get no more calls, and reports whether it is one.
func (p *pool) retire(m *member) bool {
	if m.spent || !m.module.Equal(p.module) {
		m.end("it was retired")
	}
	return m.spent
}

// awaitHolder returns the idle Worker that holds the request's graph, or nil. It waits a while for a busy one.
func (p *pool) awaitHolder(ctx context.Context, request message) *member {
	for began := time.Now(); ctx.Err() == nil; {
		p.idle = slices.DeleteFunc(p.idle, p.retire)
		for at, m := range slices.Backward(p.idle) {
			if m.holds(request) {
				p.idle = slices.Delete(p.idle, at, at+1)
				return m
			}
		}
		var patience time.Duration
		for _, m := range p.busy {
			patience = max(patience, m.worthWaiting(ctx, request))
		}
		if patience -= time.Since(began); patience <= 0 {
			break
		}
		select {
		case <-p.freed:
		case <-time.After(patience):
		case <-ctx.Done():
		}
	}
	return nil
}

// take prefers a Worker that holds the request's graph, and then the last of the idle ones. With none
// idle it starts another, and takes that or a busy one, whichever is free first.
func (p *pool) take(ctx context.Context, request message) (*member, error) {
	if m := p.awaitHolder(ctx, request); m != nil {
		return m, nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var starting *member
	defer func() {
		if starting != nil {
			p.idle = slices.Insert(p.idle, 0, starting)
		}
	}()
	var ready, gone <-chan struct{}
	for mayStart := p.opened; ; {
		if p.idle = slices.DeleteFunc(p.idle, p.retire); len(p.idle) > 0 {
			m := p.idle[len(p.idle)-1]
			p.idle = p.idle[:len(p.idle)-1]
			return m, nil
		}
		select {
		case <-p.freed:
			continue
		case <-mayStart:
			starting = spawn(p.module)
			mayStart, ready, gone = nil, starting.ready, starting.gone
			continue
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-ready:
		case <-gone: // its call says why
		}
		m := starting
		starting = nil
		return m, nil
	}
}

func (p *pool) giveBack(m *member) {
	p.busy = slices.DeleteFunc(p.busy, func(other *member) bool { return other == m })
	m.incumbent = func() int64 { return 0 }
	close(p.freed)
	p.freed = make(chan struct{})
	if p.retire(m) {
		return
	}
	if m.large {
		m.expiry = time.AfterFunc(largeIdleTime, func() { p.dismiss(m) })
	}
	// Those with a graph that was slow to read stay at the end, to be taken first and dismissed last.
	at := len(p.idle)
	for m.reading == 0 && at > 0 && p.idle[at-1].reading > 0 {
		at--
	}
	p.idle = slices.Insert(p.idle, at, m)
	large := slices.DeleteFunc(slices.Clone(p.idle), func(other *member) bool { return !other.large })
	if len(large) > mostLargeIdle {
		p.dismiss(large[0])
	} else if len(p.idle) > p.size {
		p.dismiss(p.idle[0])
	}
}

// dismiss ends a Worker, if it is still idle.
func (p *pool) dismiss(m *member) {
	if at := slices.Index(p.idle, m); at >= 0 {
		p.idle = slices.Delete(p.idle, at, at+1)
		m.end("it was retired")
	}
}
