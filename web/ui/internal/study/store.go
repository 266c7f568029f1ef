package study

import (
	"slices"

	"cliquelab/core/job"
)

// store keeps the rows of earlier experiments, so that another chart, measure or cell does not discard a finished run.
type store struct {
	// terms are what all the rows share.
	terms terms
	// usual rows ran on the terms' budget, and proving ones without it.
	usual, proving job.ExperimentResponse
	// ignored is a result not to take.
	ignored *Result
}

type terms struct {
	seed   uint64
	trials int
	budget job.Budget
}

func termsOf(request job.ExperimentRequest) terms {
	return terms{request.Seed, request.Trials, request.Budget}
}

func (s *store) add(result *Result) {
	if result == s.ignored {
		return
	}
	if own := termsOf(result.Request); own != s.terms {
		*s = store{terms: own}
	}
	into := &s.usual
	if s.ignored = result; result.Request.Prove {
		into = &s.proving
	}
	*into = joined(*into, result.ExperimentResponse)
}

// lend returns the rows that a request may take as they are.
func (s *store) lend(request job.ExperimentRequest) *job.ExperimentResponse {
	switch {
	case termsOf(request) != s.terms:
		return nil
	case request.Prove:
		return new(joined(s.usual, s.proving))
	}
	return new(s.usual)
}

// joined puts the newer rows last, where they win, and forgets the oldest of very many.
func joined(older, newer job.ExperimentResponse) job.ExperimentResponse {
	return job.ExperimentResponse{Rows: newest(older.Rows, newer.Rows), Counts: newest(older.Counts, newer.Counts), Measures: newest(older.Measures, newer.Measures)}
}

func newest[R any](older, newer []R) []R {
	const mostKept = 3000
	return slices.Concat(older[max(0, len(older)-mostKept):], newer)
}
