//go:build js && wasm

package worker

import (
	"context"
	"errors"
	"syscall/js"
	"time"

	"cliquelab/core/job/crew"
)

// stopGrace is how long a Worker has to hand in its best answer before it is ended.
const stopGrace = 250 * time.Millisecond

// member is the page's handle on one Worker.
type member struct {
	worker, module js.Value
	handlers       []js.Func

	ready   chan struct{}
	notices chan message
	// replies is closed by a Worker that needs the full program.
	replies chan message
	// gone is closed when the Worker has ended, and fault then says why.
	gone  chan struct{}
	fault string
	// spent is set when the Worker is not to get another call.
	spent bool
	// large is set once its memory has grown too big to keep. expiry then ends it, unless it gets a call first.
	large  bool
	expiry *time.Timer
	// files are those that it has been sent, and reading is how long its graph took, where that was slow.
	files   crew.Files
	reading time.Duration
	// job is the context of its call, which the shares of one search have in common.
	job context.Context

	// incumbent returns the best weight that any Worker has found for this one's job.
	incumbent     func() int64
	sentIncumbent int64
}

// errNeedsFull is the answer of a Worker whose program is lean, to a request that needs more.
var errNeedsFull = errors.New("the request needs the full program")

// spawn starts a Worker on a compiled program.
func spawn(module js.Value) *member {
	m := &member{
		module: module, ready: make(chan struct{}), gone: make(chan struct{}),
		notices: make(chan message, 64), replies: make(chan message, 1),
	}
	m.handlers = []js.Func{handler(m.onMessage), handler(m.onError)}
	m.worker = loader().Call("startWorker", module, m.handlers[0], m.handlers[1])
	return m
}

// markReady lets calls through. A Worker that is still starting keeps them until it can answer.
func (m *member) markReady() {
	select {
	case <-m.ready:
	default:
		close(m.ready)
	}
}

func (m *member) onMessage(event js.Value) {
	switch k, parts := receive(event); k {
	case kindReady:
		m.markReady()
	case kindLocked:
		m.watchLifeLock(string(parts[0]))
	case kindReading:
		m.reading = time.Duration(numberIn(parts))
	case kindNeedsFull:
		m.spent = true
		close(m.replies)
	case kindNotice:
		select {
		case m.notices <- parts:
		default: // the page is behind, and a later notice says as much
		}
	case kindReply, kindLargeReply:
		m.large = k == kindLargeReply
		m.replies <- parts
	}
}

func (m *member) onError(event js.Value) {
	event.Call("preventDefault")
	fault := "it could not be started"
	if said := event.Get("message"); said.Truthy() {
		fault = said.String()
	}
	m.end(fault)
}

func (m *member) watchLifeLock(name string) {
	var released js.Func
	released = handler(func(js.Value) {
		released.Release()
		m.end("the browser ended it, perhaps for lack of memory")
	})
	js.Global().Get("navigator").Get("locks").Call("request", name, released)
}

// end terminates the Worker and frees what the page holds for it. Later calls do nothing.
func (m *member) end(fault string) {
	if m.handlers == nil {
		return
	}
	for _, event := range []string{"onmessage", "onerror", "onmessageerror"} {
		m.worker.Set(event, js.Null())
	}
	m.worker.Call("terminate")
	for _, h := range m.handlers {
		h.Release()
	}
	m.handlers, m.fault, m.spent = nil, fault, true
	close(m.gone)
}

// holds reports whether the Worker has read the file that a request brings, and that was slow.
func (m *member) holds(request message) bool { return m.reading > 0 && m.files.Has(request) }

// worthWaiting returns how long a request should wait for this busy Worker, rather than have another read its graph.
func (m *member) worthWaiting(job context.Context, request message) time.Duration {
	switch {
	case job == m.job: // shares are meant to run side by side
		return 0
	case m.holds(request):
		return max(m.reading/2, min(m.reading, stopGrace))
	case m.job.Err() != nil: // it is stopping, most likely to make way for this request on the same generated graph
		return min(m.reading, stopGrace)
	}
	return 0
}

// call sends one request and waits for the reply.
func (m *member) call(ctx context.Context, request message, notice func(message)) (message, error) {
	select {
	case <-m.ready:
	case <-m.gone:
		return nil, m.death()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	post(m.worker, kindCall, m.files.Abridge(request))
	m.sentIncumbent = 0
	m.sendIncumbent()

	stop := ctx.Done()
	var overdue <-chan time.Time
	for {
		select {
		case progress := <-m.notices:
			notice(progress)
		case reply, answered := <-m.replies:
			if !answered {
				return nil, errNeedsFull
			}
			for len(m.notices) > 0 {
				notice(<-m.notices)
			}
			return reply, nil
		case <-m.gone:
			return nil, m.death()
		case <-stop:
			post(m.worker, kindStop, nil)
			stop, overdue = nil, time.After(stopGrace)
		case <-overdue:
			m.end("it was stopped")
			return nil, ctx.Err()
		}
	}
}

func (m *member) sendIncumbent() {
	if weight := m.incumbent(); weight != m.sentIncumbent {
		m.sentIncumbent = weight
		post(m.worker, kindIncumbent, number(weight))
	}
}

func (m *member) death() error {
	return crew.Failure("a background worker died ("+m.fault+")", "A new one takes its place, and nothing that you entered is lost. Run it again.")
}
