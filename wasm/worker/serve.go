//go:build js && wasm

package worker

import (
	"runtime"
	"syscall/js"
	"time"

	"cliquelab/core/job/crew"
)

const (
	// listenEvery is how long a Worker computes before it reads its messages.
	listenEvery = 15 * time.Millisecond
	// largestKept is the memory above which a Worker is replaced once it has been idle for a while.
	largestKept = 128 << 20
	// quickReading is the time below which reading a graph again is better than any wait for the Worker that holds it.
	quickReading = 100 * time.Millisecond
)

// Serve answers the pool's calls, one at a time, for as long as the Worker lives.
func Serve() {
	l, calls := newLine(), make(chan message, 1)
	js.Global().Set("onmessage", handler(func(event js.Value) {
		switch k, parts := receive(event); k {
		case kindCall:
			l.stop, l.incumbent = false, 0
			calls <- parts
		case kindIncumbent:
			l.incumbent = numberIn(parts)
		case kindStop:
			l.stop = true
		}
	}))
	post(js.Global(), kindReady, nil)
	for request := range calls {
		l.startSlice()
		reply, needsFull := l.worker.Serve(request, l)
		l.tellReading()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		switch {
		case needsFull:
			post(js.Global(), kindNeedsFull, nil)
		case memory.Sys > largestKept:
			post(js.Global(), kindLargeReply, reply)
		default:
			post(js.Global(), kindReply, reply)
		}
	}
}

// line is this Worker's connection to the page.
//
// To read its messages, it waits for a timer that was set when the slice of work began. That timer is long due, so
// its least delay costs nothing. A message to itself would do, but WebKit passes those through the page's thread.
type line struct {
	worker crew.Worker
	// reading is what the page was last told of the worker's graph.
	reading   time.Duration
	stop      bool
	incumbent int64
	listened  time.Time
	ring      js.Func
	timer     js.Value
	rung      chan struct{}
}

func newLine() *line {
	l := &line{rung: make(chan struct{})}
	l.ring = js.FuncOf(func(js.Value, []js.Value) any {
		l.timer = js.Undefined()
		select {
		case l.rung <- struct{}{}:
		default: // the job has ended
		}
		return nil
	})
	return l
}

func (l *line) startSlice() {
	l.listened = time.Now()
	if l.timer.IsUndefined() {
		l.timer = js.Global().Call("setTimeout", l.ring, 0)
	}
}

func (l *line) tellReading() {
	reading := l.worker.Reading()
	if reading < quickReading {
		reading = 0
	}
	if reading != l.reading {
		l.reading = reading
		post(js.Global(), kindReading, number(int64(reading)))
	}
}

func (l *line) Notify(progress message) { post(js.Global(), kindNotice, progress) }

func (l *line) Poll() (stop bool, incumbent int64) {
	if time.Since(l.listened) >= listenEvery {
		l.tellReading()
		if !l.timer.IsUndefined() { // else it rang in another pause, such as a long copy's
			<-l.rung
		}
		l.startSlice()
	}
	return l.stop, l.incumbent
}
