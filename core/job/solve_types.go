package job

import (
	"cliquelab/core/format"
	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

// Problem is what to look for. Empty means Clique.
type Problem string

// The three problems, which are one problem seen three ways.
const (
	Clique         Problem = "clique"
	IndependentSet Problem = "independent-set"
	VertexCover    Problem = "vertex-cover"
)

// Budget bounds the work on one graph. With neither bound set, a default applies.
type Budget struct {
	// Steps counts the solver's own unit of work, so that the answer repeats.
	Steps   int64   `json:"steps,omitempty"`
	Seconds float64 `json:"seconds,omitempty"`
	// Threads is the most cores or Workers to use. Zero means all.
	Threads int `json:"threads,omitempty"`
}

// SolveRequest asks for the best set in one graph.
type SolveRequest struct {
	Graph   Source  `json:"graph"`
	Problem Problem `json:"problem,omitempty"`
	// Solver is "els" when empty, or "exact" for a list.
	Solver string `json:"solver,omitempty"`
	// Seed decides the solver's random choices. In JSON it is 1 when absent.
	Seed uint64 `json:"seed"`
	// Trials is 100 when zero. Only solvers that end by themselves run trials.
	Trials int `json:"trials,omitempty"`
	// Target ends the search at a set this heavy, or a cover this light.
	Target *graph.Weight `json:"target,omitempty"`
	Budget
	// Include and Exclude name vertices that the answer must hold, and must not.
	Include []string `json:"include,omitempty"`
	Exclude []string `json:"exclude,omitempty"`
	// Start is an answer that is already known.
	Start *Start `json:"start,omitempty"`
	// Verdict has the exact solver judge the answer, for up to 3 seconds.
	Verdict bool `json:"verdict,omitempty"`
	// Unique takes a quick look for a tie with a proved answer. Verdict takes a longer one.
	// In JSON it is true when absent.
	Unique bool `json:"unique,omitempty"`
	// Top lists that many of the best maximal sets, and AllOptimal those that tie for the optimum: with Top, at most that many.
	Top        int  `json:"top,omitempty"`
	AllOptimal bool `json:"all_optimal,omitempty"`
	// Sketch asks for what a picture of the answer needs.
	Sketch bool `json:"sketch,omitempty"`
}

// SolveResponse is an answer that has been checked against the graph.
type SolveResponse struct {
	Graph   format.Receipt `json:"graph"`
	Problem Problem        `json:"problem"`
	Solver  string         `json:"solver"`
	Seed    uint64         `json:"seed"`
	Weight  graph.Weight   `json:"weight"`
	Size    int            `json:"size"`
	Members []string       `json:"members"`
	// Optimal is true only for a proof.
	Optimal bool `json:"optimal"`
	// UpperBound is a weight that no clique or independent set exceeds, where one is known.
	UpperBound *graph.Weight `json:"upper_bound"`
	// LowerBound is the same for a vertex cover: none is lighter.
	LowerBound *graph.Weight `json:"lower_bound,omitempty"`
	// Seconds leaves reading out. SecondsToBest is when this weight was first reached.
	Seconds       float64 `json:"seconds"`
	SecondsToBest float64 `json:"seconds_to_best"`
	// Reason says why the search ended: "finished", "steps", "time", "target" or "stopped".
	// It is empty while the search runs.
	Reason solve.Reason `json:"reason"`
	// Progress estimates the share of the budget that is spent, from 0 to 1.
	Progress float64 `json:"progress"`
	Work
	// Verdict is there when the request asked for it. Optimal and the bounds include what it proved.
	Verdict *Verdict `json:"verdict,omitempty"`
	// Unique says whether a proved answer is the only optimum that is maximal. It is nil where that was not settled.
	Unique *bool `json:"unique,omitempty"`
	// Cost says what Include and Exclude cost.
	Cost *Cost `json:"cost,omitempty"`
	// Answers is the list that Top or AllOptimal asked for.
	Answers *Answers `json:"answers,omitempty"`
	// Complete says whether the list is proved to be the Top best, or all the optimal ones.
	Complete *bool `json:"complete,omitempty"`
	// Truncated says that the list reached its limit, and left out answers that were asked for.
	Truncated bool     `json:"truncated,omitempty"`
	Warnings  []string `json:"warnings"`
	// Planted are the members of a generator's planted clique.
	Planted []string `json:"planted,omitempty"`
	// Theory is the prediction for a G(n,p) graph's clique number.
	Theory *Theory `json:"theory,omitempty"`
	// History has a point for each change of the weight or the bound.
	History []Moment `json:"history,omitempty"`
	Sketch  *Sketch  `json:"sketch,omitempty"`
}

// OutOfTime is the reason of a search that ran out of Budget.Seconds.
const OutOfTime solve.Reason = "time"

// Work counts what a solver did.
type Work struct {
	Steps  int64 `json:"steps"`
	Trials int   `json:"trials"`
	// BestTrial is the first trial, from 0, that found the answer.
	BestTrial int `json:"best_trial"`
	// Iterations counts ELS's phase 1 choices and phase 2 moves.
	Iterations int64 `json:"iterations"`
	// Choices counts ELS's phase 1 choices, and Ties those that chance decided.
	Choices int64 `json:"choices"`
	Ties    int64 `json:"ties"`
}

// Moment is the state of a search at one time.
type Moment struct {
	Seconds float64      `json:"seconds"`
	Weight  graph.Weight `json:"weight"`
	// Bound is the upper bound, or a cover's lower bound, where one is known.
	Bound *graph.Weight `json:"bound,omitempty"`
}

// Theory is what theory predicts for the clique number of G(n,p).
type Theory struct {
	// Formula is the paper's 2 log_b n − 2 log_b log_b n, and Matula that with
	// its constant restored. Both are nil where undefined.
	Formula *float64 `json:"formula"`
	Matula  *float64 `json:"matula"`
	// FormulaCaveat says in plain words why the formula does not apply. It is empty where it does.
	FormulaCaveat string `json:"formula_caveat,omitempty"`
	// FirstMoment is the largest k for which at least one k-clique is expected.
	FirstMoment int `json:"first_moment"`
	// MeanBound is the first moment's upper bound on E(ω).
	MeanBound float64 `json:"mean_bound"`
}

// TraceRequest asks for one trial of ELS on a graph of at most SketchVertices.
type TraceRequest struct {
	Graph   Source  `json:"graph"`
	Problem Problem `json:"problem,omitempty"`
	// Solver is "els", the default, or "els-degree".
	Solver string `json:"solver,omitempty"`
	Seed   uint64 `json:"seed"`
}

// TraceResponse is a trial's answer, with its sketch, and the steps that led to it.
type TraceResponse struct {
	Answer SolveResponse `json:"answer"`
	Steps  []solve.Step  `json:"steps"`
}
