package job

import "runtime"

// Lab does every job: those of Runner, and all that came after that interface was released.
// It validates a request, cuts it into tasks and puts their results together, in
// the same way for every front end. The zero value works in this process.
type Lab struct {
	// Limits bound the jobs that are done in this process.
	Limits Limits
	crew   Crew
	// within is the worker that this lab runs inside, if any.
	within *worker
	// loaded is set for the length of one solve.
	loaded *loaded
}

// LabOf returns the Lab behind a Runner of this package. For any other it returns one that works in this process.
func LabOf(runner Runner) Lab {
	switch known := runner.(type) {
	case Lab:
		return known
	case Local:
		return known.lab()
	}
	return Lab{}
}

// stopped reports whether the worker that this lab runs inside has been told to stop.
func (l Lab) stopped() bool { return l.within != nil && l.within.stop() }

// capacity returns how many tasks can run at once, and how many cores one task can use, within a budget.
func (l Lab) capacity(budget Budget) (tasks, threads int) {
	allowed := tighter(budget.Threads, l.Limits.Threads)
	if l.crew != nil {
		return tighter(l.crew.Size(), allowed), 1
	}
	cores := tighter(runtime.GOMAXPROCS(0), allowed)
	return cores, cores
}
