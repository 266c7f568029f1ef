package job

import "cliquelab/core/graph"

// VerdictKind says how an answer compares with the best possible one.
type VerdictKind string

// The kinds of verdict.
const (
	Optimal VerdictKind = "optimal" // no answer is better, by proof
	Beaten  VerdictKind = "beaten"  // the exact solver found a better one
	Open    VerdictKind = "open"    // nothing better was found, and nothing proved
)

// Verdict is the exact solver's judgement of an answer.
type Verdict struct {
	Kind VerdictKind `json:"kind"`
	// Best is the best weight known, and Proved whether it is the optimum.
	Best   graph.Weight `json:"best"`
	Proved bool         `json:"proved"`
	// UpperBound and LowerBound are as in SolveResponse.
	UpperBound *graph.Weight `json:"upper_bound"`
	LowerBound *graph.Weight `json:"lower_bound,omitempty"`
	// Members are the better set, when the answer is beaten.
	Members []string `json:"members,omitempty"`
	// Seconds is the time that the exact solver took to judge: zero where the answer's own search did.
	Seconds float64 `json:"seconds"`
	// Pending marks progress for which the exact solver is still at work.
	Pending bool `json:"pending,omitempty"`
	// Error says why the exact solver could not judge.
	Error *Error `json:"error,omitempty"`
}

// withVerdict returns the answer with all that the judge's answer, if any, adds to it.
func (r SolveResponse) withVerdict(judge *SolveResponse) SolveResponse {
	verdict := &Verdict{Kind: Open, Best: r.Weight}
	if judge != nil {
		verdict.Seconds = judge.Seconds
		if own, other := r.bound(), judge.bound(); own == nil || other != nil && r.Problem.better(*own, *other) {
			r.setBound(other)
		}
		if r.Problem.better(judge.Weight, r.Weight) {
			verdict.Kind, verdict.Best, verdict.Members = Beaten, judge.Weight, judge.Members
		}
	}
	if r.Optimal {
		verdict.Kind = Optimal
	}
	verdict.UpperBound, verdict.LowerBound = r.UpperBound, r.LowerBound
	verdict.Proved = r.bound() != nil && !r.Problem.better(*r.bound(), verdict.Best)
	r.Verdict = verdict
	return r
}
