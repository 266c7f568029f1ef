package job

import (
	"cmp"
	"math"
	"slices"
	"time"

	"cliquelab/core/job/internal/experiment"
	"cliquelab/core/solve"
)

// response sums up the trials so far.
func (p *experimentPlan) response(start time.Time) ExperimentResponse {
	response := ExperimentResponse{
		Seed: p.seed, Total: (len(p.rows) + len(p.counts) + len(p.measures)) * p.trials, Seconds: time.Since(start).Seconds(),
		Rows: append([]Row{}, fill(p.rows, p.solverRow)...), Counts: fill(p.counts, countRow), Measures: fill(p.measures, measureRow),
	}
	response.Done = response.Total
	for _, s := range p.unknown() {
		response.Done -= p.trials - len(s.Trials)
	}
	return response
}

func fill[R any](entries []*planned[R], sum func(R, *experiment.Series) R) (rows []R) {
	for _, entry := range entries {
		row := entry.row
		if entry.series != nil {
			row = sum(row, entry.series)
		}
		rows = append(rows, row)
	}
	return rows
}

// tally is the summary of a series' values, with the means of their bounds.
type tally struct {
	summary
	proved       int
	lower, upper float64
	// unbounded is whether some trial has no upper bound.
	unbounded bool
}

func tallyOf(s *experiment.Series) (t tally) {
	values := make([]float64, len(s.Trials))
	for i, trial := range s.Trials {
		values[i], t.lower, t.upper = trial.Value, t.lower+trial.Lower, t.upper+trial.Upper
		if t.unbounded = t.unbounded || trial.Upper == solve.NoBound; trial.Exact {
			t.proved++
		}
	}
	count := float64(max(len(values), 1))
	t.summary, t.lower, t.upper = summarize(values), min(t.lower, math.MaxFloat64)/count, min(t.upper/count, math.MaxFloat64)
	return t
}

func (p *experimentPlan) solverRow(row Row, s *experiment.Series) Row {
	if len(s.Trials) == 0 || len(s.Trials) < row.Trials {
		return row
	}
	t := tallyOf(s)
	row.Trials, row.Proved, row.Mean, row.Stderr, row.Interval = len(s.Trials), t.proved, t.mean, t.stderr, t.interval
	if row.Histogram, row.Bracket = histogram(s), nil; !t.unbounded {
		row.UpperMean = &t.upper
	}
	if s.ProofSteps > 0 && t.proved < row.Trials {
		row.Bracket = &Bracket{
			Lower: t.mean, Solver: experiment.BracketSolver, Steps: experiment.BracketSteps(s.N), Upper: t.upper, UpperFrom: "search",
			ProofSteps: s.ProofSteps, Wait: s.ProofSeconds * float64(p.trials) / float64(min(p.lanes, p.trials)),
		}
		// A lucky sample may pass a bound on the mean of all graphs.
		if t.mean < row.MeanBound && row.MeanBound < t.upper {
			row.Bracket.Upper, row.Bracket.UpperFrom = row.MeanBound, "theory"
		}
	}
	return row
}

func countRow(row CountRow, s *experiment.Series) CountRow {
	t := tallyOf(s)
	row.Trials, row.Completed, row.Mean, row.Stderr, row.Interval = len(s.Trials), t.proved, t.mean, t.stderr, t.interval
	return row
}

func measureRow(row MeasureRow, s *experiment.Series) MeasureRow {
	t := tallyOf(s)
	row.Trials, row.Proved, row.Mean, row.Stderr, row.Interval = len(s.Trials), t.proved, t.mean, t.stderr, t.interval
	row.Lower, row.Upper = t.lower, t.upper
	return row
}

func histogram(s *experiment.Series) (bars []Bar) {
	for _, trial := range s.Trials {
		size := int(trial.Value)
		at, found := slices.BinarySearchFunc(bars, size, func(bar Bar, size int) int { return cmp.Compare(bar.Size, size) })
		if !found {
			bars = slices.Insert(bars, at, Bar{Size: size, Seed: experiment.TrialSeed(s.Seed, s.N, s.P, trial.Index)})
		}
		bars[at].Count++
	}
	return bars
}
