// Package crew joins package job to a page's Web Workers.
//
// It is no part of Clique Lab's public API, and changes without notice. It has a public
// path only because its one user, cliquelab/wasm/worker, lies outside the core.
package crew

import (
	"time"

	"cliquelab/core/internal/lean"
	"cliquelab/core/job"
	"cliquelab/core/job/internal/fault"
	"cliquelab/core/job/internal/task"
	"cliquelab/core/job/internal/wire"
)

// Local returns a job.Local that only coordinates: the crew does all reading and solving.
func Local(crew task.Crew) (local job.Local) {
	*task.Place(&local) = task.InCrew(crew)
	return local
}

// Files is a crew's record of the large files that one Worker holds, with which it abridges each request to that Worker.
type Files = wire.Files

// Worker is the other end of such a Local. It keeps the last files that it got, and the last graph that it read.
// Its zero value is ready.
type Worker struct {
	files Files
	memo  task.Memo
}

// Reading returns how long the graph that the Worker holds took to read, or zero if it holds none.
func (w *Worker) Reading() time.Duration { return w.memo.Read.Took() }

// Serve does one request, which must come from the same release.
// It also reports whether the request needs a part that this program, being lean, leaves out.
func (w *Worker) Serve(request [][]byte, line task.Line) (reply [][]byte, needsFullProgram bool) {
	w.files.Restore(request)
	reply = task.Serve(request, line, &w.memo)
	return reply, lean.Missed()
}

// Failure is the error of a crew that could not do a call.
func Failure(cause, remedy string) error {
	return &fault.Error{Kind: fault.Internal, Cause: cause, Remedy: remedy}
}
