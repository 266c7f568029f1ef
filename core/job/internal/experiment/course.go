package experiment

import (
	"math"
	"slices"
)

// course is a series that is being filled.
type course struct {
	Series
	// numbers are those of the cell's trials, for graphs from files. Other cells count from 0.
	numbers []int
	// The course runs the trials whose number leaves the remainder shard, when divided by shards.
	shard, shards int
	// stage orders the courses: an experiment hands out all of one stage before any of the next.
	stage int
	// mayBracket lets the series give up its proofs, where a pilot finds them out of reach.
	mayBracket bool
	// standing is an earlier series with bounds, which stays on show until this one has all its proofs.
	standing *Series

	// next is the place, among the cell's graphs, of the first that has not been handed out or passed over.
	next int
	// Of the trials that this run has handed out, computed have come back, after so many seconds of work.
	handedOut, computed int
	seconds             float64
	piloted, piloting   bool
}

const (
	// shortBatch is the seconds that hide a message's cost, and longBatch those that hide a page's redraw, during which no batch is handed out.
	shortBatch, longBatch = 0.04, 0.3
	largestBatch          = 1000
)

// trial returns the number of the cell's i-th graph.
func (c *course) trial(i int) int {
	if c.numbers != nil {
		return c.numbers[i]
	}
	return i
}

func (c *course) wants(trial int) bool {
	return trial%c.shards == c.shard && (c.numbers != nil || trial < c.Graphs)
}

// wanted counts the samples of the finished series.
func (c *course) wanted() (count int) {
	switch {
	case c.Skipped != "":
		return 0
	case c.Given:
		return c.Graphs
	case c.numbers == nil:
		return (c.Graphs + c.shards - 1 - c.shard) / c.shards
	}
	for _, trial := range c.numbers {
		if c.wants(trial) {
			count++
		}
	}
	return count
}

// resume takes the samples of a series with the same identity. The pilot runs again if it might decide otherwise than theirs did.
func (c *course) resume(known *Series) {
	if c.mayBracket {
		last, bracketed := min(pilotTrials, c.Graphs)-1, known.ProofSteps > 0
		if bracketed && c.Graphs < min(pilotTrials, known.Graphs) || !bracketed && len(known.Samples) < min(fewestPilotTrials, c.Graphs) {
			return
		}
		c.piloted = bracketed || len(known.Samples) > last && known.Samples[last].Trial == last
		c.ProofSteps, c.ProofSeconds = known.ProofSteps, known.ProofSeconds
	}
	c.Samples = merged(c.Samples, slices.DeleteFunc(slices.Clone(known.Samples), func(s Sample) bool { return !c.wants(s.Trial) }))
}

// improveOn takes the proved samples of a series that ran on a budget.
func (c *course) improveOn(usual *Series) {
	c.standing = new(*usual)
	c.standing.Graphs = c.Graphs
	c.standing.Samples = slices.DeleteFunc(slices.Clone(usual.Samples), func(s Sample) bool { return !c.wants(s.Trial) })
	c.Samples = slices.DeleteFunc(slices.Clone(c.standing.Samples), func(s Sample) bool { return !s.exact() })
}

// shown returns a copy of the series to show.
func (c *course) shown() Series {
	if c.standing != nil && len(c.Samples) < len(c.standing.Samples) {
		return *c.standing
	}
	series := c.Series
	series.Samples = slices.Clone(series.Samples)
	return series
}

// pending reports whether some trial has yet to be handed out, and moves next on to it.
func (c *course) pending() bool {
	if c.Skipped != "" || c.Given {
		return false
	}
	for ; c.next < c.Graphs; c.next++ {
		if _, known := c.sample(c.trial(c.next)); !known && c.wants(c.trial(c.next)) {
			return true
		}
	}
	return false
}

// take returns the next batch of a course that is pending.
func (c *course) take(lanes int) Batch {
	b := Batch{Subject: c.Subject, Seed: c.Seed, Budget: c.Budget(), Bracket: c.ProofSteps > 0}
	if c.mayBracket && !c.piloted {
		// Every shard runs the same pilot, so that they all decide alike.
		b.Pilot, c.piloting = true, true
		for trial := range min(pilotTrials, c.Graphs) {
			b.Trials = append(b.Trials, trial)
		}
		return b
	}
	count := 1
	if c.computed > 0 {
		// Batches shrink towards the end, so that the lanes finish together.
		seconds := max(shortBatch, min(longBatch, float64(c.Graphs-c.next)*c.cost()/float64(3*lanes*c.shards)))
		// A browser's clock is coarse, and Cloudflare's stands still: growth is capped too.
		count = max(1, min(int(min(seconds/max(c.cost(), 1e-6), largestBatch)), 10*c.computed))
	}
	for ; len(b.Trials) < count && c.pending(); c.next++ {
		b.Trials = append(b.Trials, c.trial(c.next))
	}
	c.handedOut += len(b.Trials)
	return b
}

func (c *course) record(b Batch, outcome Outcome) {
	if b.Pilot {
		c.piloting, c.piloted, c.handedOut = false, true, len(outcome.Samples)
	}
	if outcome.ProofSteps > 0 {
		c.ProofSteps, c.ProofSeconds = outcome.ProofSteps, outcome.ProofSteps*outcome.Seconds/float64(outcome.Steps)
		c.Samples, c.next = nil, 0
		return
	}
	for _, sample := range outcome.Samples {
		if at, known := slices.BinarySearchFunc(c.Samples, sample.Trial, byTrial); !known && c.wants(sample.Trial) {
			c.Samples = slices.Insert(c.Samples, at, sample)
		}
	}
	c.computed, c.seconds = c.computed+len(outcome.Samples), c.seconds+outcome.Seconds
}

// cost is the mean time of a trial so far.
func (c *course) cost() float64 { return c.seconds / float64(max(c.computed, 1)) }

// rank orders the courses of a stage; the lowest goes next.
func (c *course) rank() float64 {
	switch {
	case c.handedOut == 0:
		return -1
	case c.computed == 0:
		return math.Inf(1)
	}
	rank := float64(c.handedOut) * c.cost() * c.cost()
	if c.ProofSteps > 0 {
		// A bracket's trials are cheap, but tell less than those of a series that will be proved.
		return 30 * rank
	}
	return rank
}
