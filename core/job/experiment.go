package job

import (
	"cmp"
	"context"
	"math"
	"sync"
	"time"
)

const (
	// batchSeconds is long enough to hide a message's cost, and short enough to keep every core busy.
	batchSeconds = 0.04
	largestBatch = 1000
	// snapshotPause separates the observer's calls.
	snapshotPause = 150 * time.Millisecond
)

var batchTask = newTask("batch", func(b batch, w worker, _ func(*batchResult)) (*batchResult, error) { return b.run(w.stop) })

// Experiment implements Runner.
func (l Lab) Experiment(ctx context.Context, request ExperimentRequest, observe func(ExperimentResponse)) (ExperimentResponse, error) {
	all, trials, err := l.planExperiment(request)
	if err != nil {
		return ExperimentResponse{}, err
	}
	e := &experiment{seed: request.Seed, series: all, trials: trials, limits: l.Limits, observe: observe, start: time.Now()}
	e.publish()

	batchesCtx, stopAll := context.WithCancel(ctx)
	defer stopAll()
	lanes, _ := l.capacity(request.Budget)
	errs := make([]error, lanes)
	var group sync.WaitGroup
	for lane := range errs {
		group.Go(func() {
			if err := e.work(batchesCtx, l); err != nil && batchesCtx.Err() == nil {
				errs[lane] = err
				stopAll()
			}
		})
	}
	group.Wait()

	response := e.snapshot()
	if err := cmp.Or(errs...); err != nil {
		return ExperimentResponse{}, err
	}
	switch {
	case response.Done == response.Total:
	case ctx.Err() == nil:
		return ExperimentResponse{}, &Error{
			Kind: PastLimit, Limit: "seconds", Remedy: errOutOfAllowance.Remedy,
			Cause: "this experiment needs more than the limit of " + grouped(l.Limits.Seconds) + " seconds",
		}
	case response.Done == 0:
		return ExperimentResponse{}, ctx.Err()
	}
	return response, nil
}

// experiment hands out batches and gathers their results.
type experiment struct {
	seed    uint64
	series  []*series
	trials  int
	limits  Limits
	observe func(ExperimentResponse)
	start   time.Time

	mutex       sync.Mutex
	steps       int64
	nextPublish time.Duration
}

func (e *experiment) work(ctx context.Context, l Lab) error {
	for ctx.Err() == nil {
		s, b := e.next()
		if s == nil {
			return nil
		}
		result, err := batchTask.run(ctx, l, b, watch[*batchResult]{})
		if err != nil {
			return err
		}
		e.record(s, b, *result)
	}
	return nil
}

// next picks the batch that sharpens the chart most for its time: every cell's
// first trial, then cheap cells before dear ones, so that the few very hard cells come last.
func (e *experiment) next() (*series, batch) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	var chosen *series
	for _, s := range e.series {
		if s.assigned < e.trials && (chosen == nil || cmp.Or(cmp.Compare(s.stage, chosen.stage), cmp.Compare(s.wait(), chosen.wait())) < 0) {
			chosen = s
		}
	}
	secondsLeft := e.limits.Seconds - time.Since(e.start).Seconds()
	if chosen == nil || e.limits.Seconds > 0 && secondsLeft <= 0 {
		return nil, batch{}
	}
	b := chosen.template
	b.SecondsLeft = max(0, secondsLeft)
	b.First, b.Count = chosen.assigned, 1
	if len(chosen.trials) > 0 {
		// A browser's clock is coarse, and Cloudflare's stands still: growth is capped too.
		affordable := math.Min(batchSeconds/math.Max(chosen.cost(), 1e-6), largestBatch)
		b.Count = max(1, min(int(affordable), 10*chosen.assigned, e.trials-chosen.assigned))
	}
	if e.limits.Steps > 0 {
		b.Allowance = max(1, e.limits.Steps-e.steps)
	}
	chosen.assigned += b.Count
	return chosen, b
}

// wait ranks a series within its stage; the lowest goes next.
func (s *series) wait() float64 {
	switch {
	case s.assigned == 0:
		return -1
	case len(s.trials) == 0:
		return math.Inf(1)
	}
	return float64(s.assigned) * s.cost() * s.cost()
}

func (e *experiment) record(s *series, b batch, result batchResult) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	s.record(b.First, result)
	e.steps += result.Steps
	if time.Since(e.start) >= e.nextPublish || b.First == 0 && e.allStarted(s.stage) {
		e.publish()
	}
}

// allStarted is whether every series of a stage has a first estimate.
func (e *experiment) allStarted(stage int) bool {
	for _, s := range e.series {
		if s.stage == stage && len(s.trials) == 0 {
			return false
		}
	}
	return true
}

func (e *experiment) publish() {
	if e.observe == nil {
		return
	}
	before := time.Since(e.start)
	response := e.snapshot()
	e.nextPublish = before + max(snapshotPause, 20*(time.Since(e.start)-before))
	e.observe(response)
}

func (e *experiment) snapshot() ExperimentResponse {
	response := ExperimentResponse{Seed: e.seed, Total: len(e.series) * e.trials, Seconds: time.Since(e.start).Seconds()}
	for _, s := range e.series {
		response.Done += len(s.trials)
		if s.template.Solver == "" {
			response.Counts = append(response.Counts, s.countRow())
		} else {
			response.Rows = append(response.Rows, s.row())
		}
	}
	return response
}
