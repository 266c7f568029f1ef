package app

import (
	"context"
	"errors"
	"time"

	"cliquelab/core/job"
)

// Work is a job that runs in a goroutine, without the lock. It changes page state only inside
// update, which takes the lock, asks for a render, and does nothing once a newer run has begun.
type Work func(ctx context.Context, update func(change func())) error

// Task runs one Work at a time. Its zero value is ready; call its methods under the lock.
type Task struct {
	// Err is why the last run failed, or nil. Being stopped is no failure.
	Err *job.Error
	// OnEnd, if set, is called under the lock when a run has ended and no other follows it.
	OnEnd func()

	current *run
	stopped bool
	waiting Work
}

type run struct {
	cancel context.CancelFunc
	began  time.Time
}

// patience is how long Follow lets a run go on. Ending one costs a Worker, and shows nothing.
const patience = 300 * time.Millisecond

// Running reports whether a run is under way.
func (t *Task) Running() bool { return t.current != nil }

// Stopped reports whether Stop ended the last run.
func (t *Task) Stopped() bool { return t.stopped }

// Start discards any run under way, and begins another.
func (t *Task) Start(page *Page, work Work) {
	t.Discard()
	ctx, cancel := context.WithCancel(page.life)
	this := &run{cancel: cancel, began: time.Now()}
	t.current = this
	update := func(change func()) {
		page.Update(func() {
			if t.current == this {
				change()
			}
		})
	}
	go func() {
		defer cancel()
		err := work(ctx, update)
		update(func() {
			t.current = nil
			if t.waiting != nil {
				t.Start(page, t.waiting)
				return
			}
			if err != nil && !errors.Is(err, context.Canceled) {
				t.Err = job.AsError(err)
			}
			if t.OnEnd != nil {
				t.OnEnd()
			}
		})
	}()
}

// Follow is Start for input that comes in a stream, as from a slider: a run that has only
// just begun may end and show its result first, and then only the newest work runs.
func (t *Task) Follow(page *Page, work Work) {
	this := t.current
	if this == nil || time.Since(this.began) >= patience {
		t.Start(page, work)
		return
	}
	if t.waiting == nil {
		time.AfterFunc(patience-time.Since(this.began), func() {
			page.Update(func() {
				if t.current == this && t.waiting != nil {
					t.Start(page, t.waiting)
				}
			})
		})
	}
	t.waiting = work
}

// Stop ends the run's context. The run still delivers what it has.
func (t *Task) Stop() {
	if t.current != nil {
		t.stopped, t.waiting = true, nil
		t.current.cancel()
	}
}

// Discard ends any run, ignores what it delivers, and forgets any error.
func (t *Task) Discard() {
	if t.current != nil {
		t.current.cancel()
	}
	*t = Task{OnEnd: t.OnEnd}
}
