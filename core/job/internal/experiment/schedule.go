package experiment

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"
)

// observerPause separates the observer's calls.
const observerPause = 150 * time.Millisecond

// Experiment is some series, and the means to run them.
type Experiment struct {
	Series []*Series
	// Trials is the length of each series, and Lanes how many batches may run at once.
	Trials, Lanes int
	Limits        Limits
	// Perform has some worker run a batch.
	Perform func(context.Context, Batch) (Outcome, error)
	// Observe may be nil. It is called before any trial and then a few times a second, while the series stand still.
	Observe func()
}

// Run fills the series. If the context ends first they keep what they have, and there is no error.
func (e Experiment) Run(ctx context.Context) error {
	s := &scheduler{Experiment: e, start: time.Now()}
	s.changed.L = &s.mutex
	s.publish()

	lanesCtx, stopAll := context.WithCancel(ctx)
	defer stopAll()
	errs := make([]error, e.Lanes)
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

	err := cmp.Or(errs...)
	if err == nil && ctx.Err() == nil && slices.ContainsFunc(e.Series, func(s *Series) bool { return len(s.Trials) < e.Trials }) {
		return ErrOutOfTime
	}
	return err
}

// scheduler hands out batches and gathers their outcomes.
type scheduler struct {
	Experiment
	start time.Time

	mutex sync.Mutex
	// changed wakes the lanes that wait for a pilot.
	changed     sync.Cond
	failed      bool
	steps       int64
	nextPublish time.Duration
}

func (s *scheduler) work(ctx context.Context) error {
	for ctx.Err() == nil {
		series, b := s.next()
		if series == nil {
			return nil
		}
		outcome, err := s.Perform(ctx, b)
		if s.record(series, b, outcome, err); err != nil {
			return err
		}
	}
	return nil
}

// next picks the batch that sharpens the chart most for its time: every cell's
// first trial, then cheap cells before dear ones, so that the few very hard cells come last.
func (s *scheduler) next() (*Series, Batch) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for ; !s.failed; s.changed.Wait() {
		secondsLeft := s.Limits.Seconds - time.Since(s.start).Seconds()
		if s.Limits.Seconds > 0 && secondsLeft <= 0 {
			break
		}
		var chosen *Series
		piloting := false
		for _, series := range s.Series {
			piloting = piloting || series.piloting
			if series.assigned < s.Trials && !series.piloting &&
				(chosen == nil || cmp.Or(cmp.Compare(series.Stage, chosen.Stage), cmp.Compare(series.rank(), chosen.rank())) < 0) {
				chosen = series
			}
		}
		if chosen != nil {
			b := chosen.take(s.Trials)
			if b.Allowance.Seconds = max(0, secondsLeft); s.Limits.Steps > 0 {
				b.Allowance.Steps = max(1, s.Limits.Steps-s.steps)
			}
			return chosen, b
		}
		if !piloting {
			break
		}
	}
	return nil, Batch{}
}

func (s *scheduler) record(series *Series, b Batch, outcome Outcome, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.changed.Broadcast()
	if err != nil {
		s.failed = true
		return
	}
	series.record(b, outcome)
	s.steps += outcome.Steps
	begun := b.First == 0 && s.stageHas(series.Stage, 1)
	ended := len(series.Trials) == s.Trials && s.stageHas(series.Stage, s.Trials)
	if begun || ended || time.Since(s.start) >= s.nextPublish {
		s.publish()
	}
}

// stageHas reports whether every series of a stage has so many trials.
func (s *scheduler) stageHas(stage, trials int) bool {
	return !slices.ContainsFunc(s.Series, func(series *Series) bool { return series.Stage == stage && len(series.Trials) < trials })
}

func (s *scheduler) publish() {
	if s.Observe != nil {
		before := time.Since(s.start)
		s.Observe()
		// However many trials there are to sum up, that takes a twentieth of the time at most.
		s.nextPublish = before + max(observerPause, 20*(time.Since(s.start)-before))
	}
}
