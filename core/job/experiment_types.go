package job

import "cliquelab/core/generate"

// ExperimentRequest asks for many G(n,p) graphs to be solved or measured, for every n and p.
// Every solver sees the same graphs, and runs one trial on each.
type ExperimentRequest struct {
	N []int                  `json:"n"`
	P []generate.Probability `json:"p"`
	// PInN is more values of p, as a list whose formulas are read at each n: "0.2/n:3/n:0.2/n, ln(n)/n".
	PInN string `json:"p_in_n,omitempty"`
	// Trials is the number of graphs in a cell; 100 when zero.
	Trials int `json:"trials,omitempty"`
	// Solvers run in this order; "els" and "exact" when there are neither solvers nor measures.
	Solvers []string `json:"solvers,omitempty"`
	// Measures are names in the table of measures, each taken of every graph.
	Measures []string `json:"measures,omitempty"`
	// Seed decides all the graphs. In JSON it is 1 when absent.
	Seed uint64 `json:"seed"`
	// K, when set, also counts each graph's cliques of K vertices.
	K int `json:"k,omitempty"`
	// Budget is for one graph. By default it is in steps, so that the numbers repeat.
	Budget
	// Prove lifts the default budget from the solvers that prove, however long they then take.
	Prove bool `json:"prove,omitempty"`
	// Earlier has rows that need not run again. They must come from the same Seed and Budget; unfinished ones are ignored.
	Earlier *ExperimentResponse `json:"-"`
}

// Cell is one G(n,p) of an experiment.
type Cell struct {
	N int
	P generate.Probability
	// PInN is the formula that gave P, or empty.
	PInN string
}

// ExperimentResponse has a row for each n, p and solver, in that order.
type ExperimentResponse struct {
	Seed uint64 `json:"seed"`
	Rows []Row  `json:"rows"`
	// Counts has a row for each n and p, when the request set K.
	Counts []CountRow `json:"counts,omitempty"`
	// Measures has a row for each n, p and measure.
	Measures []MeasureRow `json:"measures,omitempty"`
	// Done of Total runs, each of one solver or measure on one graph, have ended.
	Done    int     `json:"done"`
	Total   int     `json:"total"`
	Seconds float64 `json:"seconds"`
}

// Row is one solver's clique sizes on the graphs of one cell.
type Row struct {
	N int                  `json:"n"`
	P generate.Probability `json:"p"`
	// PInN is the formula that gave P, if one did.
	PInN   string `json:"p_in_n,omitempty"`
	Solver string `json:"solver"`
	// Trials have ended so far, and Proved of them with a proof.
	// Mean is the exact mean of ω only when the two are equal; otherwise it is a lower bound.
	Trials int     `json:"trials"`
	Proved int     `json:"proved"`
	Mean   float64 `json:"mean"`
	Stderr float64 `json:"stderr"`
	// Interval is the half-width of the mean's 95% confidence interval, by Student's t.
	Interval float64 `json:"interval"`
	// UpperMean is the mean of the upper bounds, where every trial has one.
	UpperMean *float64 `json:"upper_mean,omitempty"`
	Theory
	// Histogram has a bar for each size seen, in increasing order.
	Histogram []Bar `json:"histogram"`
	// Bracket is set where proofs were forecast to be out of reach, and so were not tried.
	Bracket *Bracket `json:"bracket,omitempty"`
}

// Bracket encloses the mean of ω in a cell that was not proved.
type Bracket struct {
	// Lower is the row's mean. Solver found those cliques, in Steps for each graph.
	Lower  float64 `json:"lower"`
	Solver string  `json:"solver"`
	Steps  int64   `json:"steps"`
	// Upper is the better of two bounds, and UpperFrom says which: "search" bounds
	// the mean of these graphs, and "theory" the mean of all graphs, E(ω).
	Upper     float64 `json:"upper"`
	UpperFrom string  `json:"upper_from"`
	// ProofSteps forecasts the steps of one graph's proof. It may be off by a factor of several.
	ProofSteps float64 `json:"proof_steps"`
	// Wait is the forecast for the whole cell in seconds, on this machine. Since that does not repeat, JSON leaves it out.
	Wait float64 `json:"-"`
}

// Bar counts the graphs of a cell in which a solver found one size.
type Bar struct {
	Size  int `json:"size"`
	Count int `json:"count"`
	// Seed is the first such graph's. Generating G(n,p) from it, and solving
	// that with it as the seed and one trial, gives this size again.
	Seed uint64 `json:"seed"`
}

// CountRow compares the number of K-cliques in a cell's graphs with its expected value.
type CountRow struct {
	N int                  `json:"n"`
	P generate.Probability `json:"p"`
	// PInN is the formula that gave P, if one did.
	PInN     string  `json:"p_in_n,omitempty"`
	K        int     `json:"k"`
	Trials   int     `json:"trials"`
	Expected float64 `json:"expected"`
	// Mean is a lower bound unless all the Trials were Completed within the budget.
	Completed int     `json:"completed"`
	Mean      float64 `json:"mean"`
	Stderr    float64 `json:"stderr"`
	Interval  float64 `json:"interval"`
}

// MeasureRow compares one measure of a cell's graphs with what theory predicts.
type MeasureRow struct {
	N int                  `json:"n"`
	P generate.Probability `json:"p"`
	// PInN is the formula that gave P, if one did.
	PInN    string `json:"p_in_n,omitempty"`
	Measure string `json:"measure"`
	// Trials have ended so far, and Proved of them with an exact value.
	Trials int `json:"trials"`
	Proved int `json:"proved"`
	// Mean is of the values found. It is the measure's only where every trial is proved; Lower and Upper always enclose that.
	Mean   float64 `json:"mean"`
	Lower  float64 `json:"lower"`
	Upper  float64 `json:"upper"`
	Stderr float64 `json:"stderr"`
	// Interval is the half-width of the mean's 95% confidence interval, by Student's t.
	Interval float64 `json:"interval"`
	// Theory is the predicted mean, or nil where there is none. Caveat says why it may mislead here.
	Theory *float64 `json:"theory"`
	Caveat string   `json:"caveat,omitempty"`
}
