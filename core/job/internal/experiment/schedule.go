package experiment

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"cliquelab/core/job/internal/fault"
	"cliquelab/core/job/internal/limit"
	"cliquelab/core/job/internal/prediction"
	"cliquelab/core/job/internal/task"
	"cliquelab/core/measure"
	"cliquelab/core/theory"
)

// The observer's calls are spaced out, since a page's redraw takes a core from the Workers, for a time that grows with the rows.
// The pause grows from the first to the later one, as the chart comes to change less.
const firstPause, laterPause, pausePerRow = 400 * time.Millisecond, time.Second, 4 * time.Millisecond

const splitRemedy = "Split it by cell, or use fewer trials."

// Result is an experiment as it stands.
type Result struct {
	Table Table
	Seed  uint64
	// Done of Total samples are there. Lanes is how many are computed at once.
	Done, Total, Lanes int
	Seconds            float64
	Expectations
}

// Expectations are what theory says of a table, which no sample changes.
type Expectations struct {
	// Theory has a row for each cell of G(n,p), or from a file, in which a solver is asked for.
	Theory map[Cell]prediction.Row
	// Predictions has one for each measure of each cell.
	Predictions map[Subject]measure.Prediction
}

func (p *plan) expectations(ctx context.Context) (Expectations, error) {
	e, listed := Expectations{map[Cell]prediction.Row{}, map[Subject]measure.Prediction{}}, 0
	for _, c := range p.courses {
		switch _, known := e.Theory[c.Cell]; {
		case ctx.Err() != nil:
			return e, ctx.Err()
		case c.Kind == Count:
			e.Predictions[c.Subject] = measure.Prediction{Value: theory.ExpectedCliques(c.N, c.K(), c.P.Float())}
		case c.Kind == Measure:
			m, _ := c.lookup()
			e.Predictions[c.Subject] = c.Predict(m)
		case !known && (c.IsGNP() || c.Family == OwnFamily):
			e.Theory[c.Cell] = prediction.Of(float64(c.N), c.P)
			if err := prediction.Admit(&listed, e.Theory[c.Cell], p.limits); err != nil {
				return e, err
			}
		}
	}
	return e, nil
}

// Run fills a request's table. If the context ends first it returns what it has, or the context's error if that is nothing.
// The observer may be nil. It is called before any trial, then as each solver gets its first and its last results, and now and then in between.
func Run(ctx context.Context, site task.Site, request Request, observe func(Result)) (Result, error) {
	s := &scheduler{site: site, observe: observe, start: time.Now()}
	var err error
	if s.plan, err = newPlan(ctx, site, request); err != nil {
		return Result{}, err
	}
	if s.expected, err = s.expectations(ctx); err != nil {
		return Result{}, err
	}
	s.lanes, _ = site.Capacity(request.Threads)
	s.changed.L = &s.mutex
	s.publish()

	lanesCtx, stopAll := context.WithCancel(ctx)
	defer stopAll()
	errs := make([]error, s.lanes)
	var group sync.WaitGroup
	for lane := range errs {
		group.Go(func() {
			if err := s.work(lanesCtx); err != nil && lanesCtx.Err() == nil {
				errs[lane] = err
				stopAll()
			}
		})
	}
	group.Wait()

	switch result := s.result(); {
	case cmp.Or(errs...) != nil:
		return Result{}, cmp.Or(errs...)
	case ctx.Err() == nil && slices.ContainsFunc(s.courses, func(c *course) bool { return !c.Given && len(c.Samples) < c.wanted() }):
		return Result{}, &fault.Error{
			Kind: fault.PastLimit, Limit: "seconds", Remedy: splitRemedy,
			Cause: "this experiment needs more than the limit of " + limit.Grouped(site.Limits.Seconds) + " seconds",
		}
	case result.Done == 0 && result.Total > 0:
		return Result{}, ctx.Err()
	default:
		return result, nil
	}
}

// scheduler hands out batches and gathers their outcomes.
type scheduler struct {
	*plan
	site     task.Site
	lanes    int
	observe  func(Result)
	start    time.Time
	expected Expectations

	mutex sync.Mutex
	// changed wakes the lanes that wait for a pilot.
	changed     sync.Cond
	failed      bool
	steps       int64
	nextPublish time.Duration
}

func (s *scheduler) result() Result {
	result := Result{Seed: s.Seed, Lanes: s.lanes, Seconds: time.Since(s.start).Seconds(), Expectations: s.expected}
	for _, c := range s.courses {
		result.Table, result.Done, result.Total = append(result.Table, c.shown()), result.Done+len(c.Samples), result.Total+c.wanted()
	}
	return result
}

func (s *scheduler) work(ctx context.Context) error {
	for ctx.Err() == nil {
		c, b := s.next()
		if c == nil {
			return nil
		}
		outcome, err := batchTask.Run(ctx, s.site, b, task.Watch[Outcome]{})
		if s.record(c, b, outcome, err); err != nil {
			return err
		}
	}
	return nil
}

// next picks the batch that sharpens the chart most for its time: every cell's
// first trial, then cheap cells before dear ones, so that the few very hard cells come last.
func (s *scheduler) next() (*course, Batch) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for ; !s.failed; s.changed.Wait() {
		secondsLeft := s.limits.Seconds - time.Since(s.start).Seconds()
		if s.limits.Seconds > 0 && secondsLeft <= 0 {
			break
		}
		var chosen *course
		piloting := false
		for _, c := range s.courses {
			piloting = piloting || c.piloting
			if !c.piloting && (chosen == nil || cmp.Or(cmp.Compare(c.stage, chosen.stage), cmp.Compare(c.rank(), chosen.rank())) < 0) && c.pending() {
				chosen = c
			}
		}
		if chosen != nil {
			return chosen, s.batchOf(chosen, secondsLeft)
		}
		if !piloting {
			break
		}
	}
	return nil, Batch{}
}

func (s *scheduler) batchOf(c *course, secondsLeft float64) Batch {
	b := c.take(s.lanes)
	if b.Allowance.Seconds = max(0, secondsLeft); s.limits.Steps > 0 {
		b.Allowance.Steps = max(1, s.limits.Steps-s.steps)
	}
	if c.Family == OwnFamily {
		for _, trial := range b.Trials {
			b.Graphs = append(b.Graphs, s.own[trial].Source)
		}
	}
	return b
}

func (s *scheduler) record(c *course, b Batch, outcome Outcome, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.changed.Broadcast()
	if err != nil {
		s.failed = true
		return
	}
	first := len(c.Samples) == 0
	c.record(b, outcome)
	s.steps += outcome.Steps
	begun := first && s.stageHas(c.stage, func(c *course) int { return min(1, c.wanted()) })
	ended := len(c.Samples) == c.wanted() && s.stageHas(c.stage, (*course).wanted)
	if begun || ended || time.Since(s.start) >= s.nextPublish {
		s.publish()
	}
}

// stageHas reports whether every course of a stage has enough samples.
func (s *scheduler) stageHas(stage int, enough func(*course) int) bool {
	return !slices.ContainsFunc(s.courses, func(c *course) bool { return c.stage == stage && !c.Given && len(c.Samples) < enough(c) })
}

func (s *scheduler) publish() {
	if s.observe != nil {
		before := time.Since(s.start)
		s.observe(s.result())
		// However many trials there are to sum up, that takes a twentieth of the time at most.
		s.nextPublish = before + max(firstPause, min(before/3, laterPause), pausePerRow*time.Duration(len(s.courses)), 20*(time.Since(s.start)-before))
	}
}
