package task

import (
	"cmp"
	"context"
	"fmt"

	"cliquelab/core/job/internal/fault"
	"cliquelab/core/job/internal/wire"
)

// Task is a kind of work that one worker does alone: a goroutine here, or a member of a Crew.
// Only the exported fields of In and Out reach a Crew, and they must hold no function, channel or interface.
type Task[In, Out any] struct {
	name string
	work func(in In, w Worker, report func(Out)) (Out, error)
}

// Watch is what the caller of a task wants while it runs. Either field may be nil.
type Watch[Out any] struct {
	Progress  func(Out)
	Incumbent func() int64
}

// server is a task's end in a crew's worker. It unpacks its input, and its progress and its result are pointers to an Out.
// All that can be is done outside generic code, of which each task would add a copy to the page's download.
type server func(input wire.Message, w Worker, report func(any)) (any, error)

// servers are by the task's name.
var servers = map[string]server{}

// New declares a task, in a package-level variable and under a name that no other has.
// Its work gets a nil report where nobody watches, and may panic.
func New[In, Out any](name string, work func(in In, w Worker, report func(Out)) (Out, error)) Task[In, Out] {
	servers[name] = func(input wire.Message, w Worker, notify func(any)) (any, error) {
		var (
			watched bool
			in      In
			report  func(Out)
		)
		if err := wire.Unpack(input, &watched, &in); err != nil {
			return nil, err
		}
		if watched {
			report = func(progress Out) { notify(&progress) }
		}
		out, err := work(in, w, report)
		return &out, err
	}
	return Task[In, Out]{name, work}
}

// Run does the task at the site. A task that is stopped may still answer. One that fails
// after the context ended gives the context's error, and any other a *fault.Error.
func (t Task[In, Out]) Run(ctx context.Context, site Site, in In, watch Watch[Out]) (out Out, err error) {
	err = site.run(ctx, call{
		name: t.name, in: &in, out: &out, watched: watch.Progress != nil, incumbent: watch.Incumbent,
		here: func(w Worker) (err error) {
			out, err = t.work(in, w, watch.Progress)
			return err
		},
		progress: func(message wire.Message) {
			if progress := new(Out); wire.Unpack(message, progress) == nil {
				watch.Progress(*progress)
			}
		},
	})
	return out, err
}

// call is one run of a task.
type call struct {
	name string
	// in and out point to its input, and to where its result goes.
	in, out   any
	watched   bool
	incumbent func() int64
	// here does it in this process, and progress takes a crew's reports if it is watched.
	here     func(Worker) error
	progress func(wire.Message)
}

func (s Site) run(ctx context.Context, c call) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	if c.incumbent == nil {
		c.incumbent = noIncumbent
	}
	if s.crew == nil {
		w := s.Worker(ctx)
		w.Incumbent = c.incumbent
		err = guarded(c.here, w)
	} else {
		err = c.send(ctx, s.crew)
	}
	if err != nil {
		return cmp.Or(ctx.Err(), error(fault.Of(err)))
	}
	return nil
}

func guarded(work func(Worker) error, w Worker) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("Clique Lab failed: %v", cause) //nolint:staticcheck // a proper name
		}
	}()
	return work(w)
}

// A request's first part is the name of its task, and a reply's is one of these.
const answered, failed = "answered", "failed"

func titled(title string, pointers ...any) wire.Message {
	return append(wire.Message{[]byte(title)}, wire.Pack(pointers...)...)
}

func (c call) send(ctx context.Context, crew Crew) error {
	reply, err := crew.Call(ctx, titled(c.name, &c.watched, c.in), c.progress, c.incumbent)
	switch {
	case err != nil:
		return err
	case len(reply) == 0:
		return wire.ErrDamaged
	case string(reply[0]) == answered:
		return wire.Unpack(reply[1:], c.out)
	}
	refusal := new(fault.Error)
	return cmp.Or(wire.Unpack(reply[1:], refusal), error(refusal))
}

// Serve does one request in a crew's worker.
func Serve(request wire.Message, line Line, memo *Memo) wire.Message {
	if len(request) == 0 || servers[string(request[0])] == nil {
		return titled(failed, fault.Of(wire.ErrDamaged))
	}
	var out any
	err := guarded(func(w Worker) (err error) {
		out, err = servers[string(request[0])](request[1:], w, func(progress any) { line.Notify(wire.Pack(progress)) })
		return err
	}, Worker{
		Stop:      func() bool { stop, _ := line.Poll(); return stop },
		Memo:      memo,
		Incumbent: func() int64 { _, weight := line.Poll(); return weight },
	})
	if err != nil {
		return titled(failed, fault.Of(err))
	}
	return titled(answered, out)
}
