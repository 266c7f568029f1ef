package assignment

import (
	"cliquelab/core/job"
	"cliquelab/core/words"
)

// allowance is what one proof may cost. It is in steps, so that every machine gives the same marks.
type allowance struct {
	Effort int
	// Most is each proof's share of a server's limit, or 0.
	Most int64
}

// steps scales a solver's or a measure's usual budget, where 0 is none.
func (a allowance) steps(usual int64) int64 {
	if steps := usual * int64(a.Effort); a.Most == 0 || steps != 0 && steps < a.Most {
		return steps
	}
	return a.Most
}

// pairs is the cost of making the question's graph once.
func (q Question) pairs() int64 {
	if q.Graph.Generator == nil {
		return int64(1 + len(q.Graph.Text) + len(q.Graph.Data))
	}
	vertices, _, _ := q.Graph.Generator.Size() // Validate has tried it
	return 1 + int64(vertices)*int64(vertices)/2
}

// plan shares the lab's limits out before any work. Each question gets an equal part of the
// graphs that the limits allow, and each graph an equal part of the steps.
func (m *marking) plan(a Assignment, students, effort int) error {
	limits, questions, graphs := m.lab.Limits, int64(len(a.Questions)), int64(1)
	m.allowance, m.samples = allowance{Effort: effort}, map[int]int{}
	for i, q := range a.Questions {
		least, wanted := int64(students), int64(students)
		switch q.Kind {
		case FreeText:
			continue
		case Estimate:
			if _, known := q.exactMean(); known {
				continue
			}
			least, wanted = batchSamples, int64(effort)*max(leastSamples, min(mostSamples, mostPairs/q.pairs()))
		}
		if limits.Runs > 0 {
			wanted = min(wanted, int64(limits.Runs)/questions)
		}
		if limits.Pairs > 0 {
			wanted = min(wanted, limits.Pairs/questions/q.pairs())
		}
		if wanted < least {
			return inQuestion(i, &job.Error{Kind: job.PastLimit, Limit: "runs", Remedy: "Mark in the page or with cliquelab mark.",
				Cause: "it needs " + words.Plural(least, "graph") + ", and the limit here is " + words.Count(wanted)})
		}
		m.samples[q.ID], graphs = int(wanted)/batchSamples*batchSamples, graphs+wanted
	}
	if limits.Steps > 0 {
		m.allowance.Most = max(1, limits.Steps/graphs)
	}
	return nil
}
