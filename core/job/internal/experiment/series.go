package experiment

import (
	"cmp"
	"math"
	"slices"

	"cliquelab/core/measure"
)

// Series is the trials of one solver or one measure on one cell. They do not depend on the order in which batches come back.
type Series struct {
	Subject
	// Stage orders the series: an experiment finishes one stage before it starts the next.
	Stage int
	// MayBracket lets the series give up its proofs, where a pilot finds them out of reach.
	MayBracket bool

	// Trials have ended, and are in order of index.
	Trials []Trial
	// ProofSteps and ProofSeconds forecast one graph's proof. They are zero unless the series has given up.
	ProofSteps, ProofSeconds float64

	assigned int
	piloting bool
	seconds  float64
}

// Trial is one graph's result.
type Trial struct {
	Index int
	measure.Result
}

const (
	// batchSeconds is long enough to hide a message's cost, and short enough to keep every core busy.
	batchSeconds = 0.04
	largestBatch = 1000
)

// take returns the series' next batch, of an experiment with so many trials a cell.
func (s *Series) take(trials int) Batch {
	b := Batch{Subject: s.Subject, First: s.assigned, Count: 1, Bracket: s.ProofSteps > 0}
	switch {
	case s.MayBracket && s.assigned == 0 && !b.Bracket:
		b.Pilot, b.Count, s.piloting = true, min(pilotTrials, trials), true
	case len(s.Trials) > 0:
		// A browser's clock is coarse, and Cloudflare's stands still: growth is capped too.
		affordable := min(batchSeconds/max(s.cost(), 1e-6), largestBatch)
		b.Count = max(1, min(int(affordable), 10*s.assigned, trials-s.assigned))
	}
	s.assigned += b.Count
	return b
}

func (s *Series) record(b Batch, outcome Outcome) {
	if s.piloting = false; outcome.ProofSteps > 0 {
		s.assigned, s.ProofSteps, s.ProofSeconds = 0, outcome.ProofSteps, outcome.ProofSteps*outcome.Seconds/float64(outcome.Steps)
		return
	}
	trials := make([]Trial, len(outcome.Trials))
	for i, result := range outcome.Trials {
		trials[i] = Trial{b.First + i, result}
	}
	at, _ := slices.BinarySearchFunc(s.Trials, b.First, func(t Trial, index int) int { return cmp.Compare(t.Index, index) })
	s.Trials = slices.Insert(s.Trials, at, trials...)
	s.seconds += outcome.Seconds
}

// cost is the mean time of a trial so far.
func (s *Series) cost() float64 { return s.seconds / float64(max(len(s.Trials), 1)) }

// rank orders the series of a stage; the lowest goes next.
func (s *Series) rank() float64 {
	switch {
	case s.assigned == 0:
		return -1
	case len(s.Trials) == 0:
		return math.Inf(1)
	}
	rank := float64(s.assigned) * s.cost() * s.cost()
	if s.ProofSteps > 0 {
		// A bracket's trials are cheap, but tell less than those of a series that will be proved.
		return 30 * rank
	}
	return rank
}
