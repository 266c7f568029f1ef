package job

import (
	"context"

	"cliquelab/core/generate"
	"cliquelab/core/job/internal/experiment"
	"cliquelab/core/job/internal/limit"
	"cliquelab/core/job/internal/source"
	"cliquelab/core/job/internal/values"
)

// ExperimentRequest asks for many graphs to be solved or measured. They fall into cells, one for each
// combination of a family's parameters. Every solver sees the same graphs, and runs one trial on each.
type ExperimentRequest struct {
	// N and P alone mean G(n,p). Its cells with p under 0.01 then sample from the family "process",
	// which has the same law, and takes time for its edges and not for every pair.
	N []int                  `json:"n"`
	P []generate.Probability `json:"p"`
	// PInN is more values of p, as a list whose formulas are read at each n: "0.2/n:3/n:0.2/n, ln(n)/n".
	PInN string `json:"p_in_n,omitempty"`
	// FarN is more values of n, too large for an integer. They get theory alone.
	FarN []float64 `json:"far_n,omitempty"`
	// Generate names families in place of G(n,p), each with lists or ranges for its parameters: "planted,n=200,p=0.5,k=5:30:5".
	// A family that needs n or p and is not given them takes N and P, so "gnp" draws every pair at any p.
	Generate []string `json:"generate,omitempty"`
	// Graphs are one's own. A graph6 or sparse6 file gives every graph that it holds.
	Graphs []Source `json:"graphs,omitempty"`
	// From has samples to show. Nothing is run for the solvers, measures and cells that they hold.
	From []SampleFile `json:"from,omitempty"`
	// Trials is the number of graphs in a cell; 100 when zero.
	Trials int `json:"trials,omitempty"`
	// Taper suits a long range of n. Past 200 vertices a cell gets fewer graphs, and past 500 a dense one gets no proofs.
	Taper bool `json:"taper,omitempty"`
	// Shard, such as "2/8", runs the second trial of every eight. All the shards together are exactly the whole run.
	Shard string `json:"shard,omitempty"`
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
	// SpareHopeless keeps the budget, in spite of Prove, for the cells whose proofs Known shows to be out of reach.
	SpareHopeless bool `json:"-"`
	// PerGraph asks for every sample in the response's JSON.
	PerGraph bool `json:"per_graph,omitempty"`
	// Known has samples of earlier experiments. Those that this one would repeat are not run again.
	Known Samples `json:"-"`
}

// SampleFile is a table of samples as CSV. The columns n, p, name and value are enough, and a name that is no measure counts as a solver.
type SampleFile struct {
	// Name labels the file in messages.
	Name string `json:"name,omitempty"`
	Text string `json:"text"`
}

// Cell is one kind of graph in an experiment: a family with a value for each of its parameters.
type Cell struct {
	// Family is empty for "gnp", and OwnGraphs for graphs from files.
	Family string `json:"family,omitempty"`
	// N and P are zero for a family that has no such parameter. For graphs from files, P is their mean density.
	N int                  `json:"n"`
	P generate.Probability `json:"p"`
	// PInN is the formula that gave P, if one did.
	PInN string `json:"p_in_n,omitempty"`
	// Parameters are the family's others, as in "k=6,q=0.1".
	Parameters string `json:"parameters,omitempty"`
	// File names the file that held the cell's graphs. It is empty where each came in a file of its own.
	File string `json:"file,omitempty"`
}

// OwnGraphs is the Family of a cell whose graphs came from files.
const OwnGraphs = experiment.OwnFamily

// IsGNP reports whether the cell's graphs have the law of G(n,p), so that its theory is true of them.
func (c Cell) IsGNP() bool { return experiment.Cell(c).IsGNP() }

// Spec returns the cell's generator, without a seed. For graphs from files it is the G(n,p) of their size and density.
func (c Cell) Spec() generate.Spec {
	if c.Family == OwnGraphs {
		c.Family = ""
	}
	return experiment.Cell(c).Spec()
}

// Experiment solves or measures many graphs. The observer receives every row, first before any trial
// and then once or twice a second. A cell that is too large to sample is skipped, and has its theory alone.
func (l Local) Experiment(ctx context.Context, request ExperimentRequest, observe func(ExperimentResponse)) (ExperimentResponse, error) {
	var far TheoryResponse
	if len(request.FarN) > 0 {
		var err error
		if far, err = l.Theory(ctx, TheoryRequest{N: request.FarN, P: request.P, PInN: request.PInN}); err != nil {
			return ExperimentResponse{}, err
		}
	}
	view := func(result experiment.Result) ExperimentResponse {
		response := responseOf(result, request.PerGraph)
		response.Far = far.Rows
		return response
	}
	if len(request.FarN) > 0 && len(request.N)+len(request.Generate)+len(request.Graphs)+len(request.From) == 0 {
		return view(experiment.Result{Seed: request.Seed}), nil
	}
	result, err := answered(experiment.Run(ctx, l.site(), request.inRoom(), observing(observe, view)))
	if err != nil {
		return ExperimentResponse{}, err
	}
	return view(result), nil
}

func (r ExperimentRequest) grid() experiment.Grid {
	return experiment.Grid{N: r.N, P: r.P, PInN: r.PInN, Generate: r.Generate}
}

func (r ExperimentRequest) inRoom() experiment.Request {
	request := experiment.Request{
		Grid: r.grid(), Trials: r.Trials, Taper: r.Taper, Shard: r.Shard, Solvers: r.Solvers, Measures: r.Measures, K: r.K,
		Seed: r.Seed, Budget: limit.Budget(r.Budget), Prove: r.Prove, SpareHopeless: r.SpareHopeless, Known: r.Known.table,
	}
	for _, file := range r.Graphs {
		request.Graphs = append(request.Graphs, source.Source(file).Seeded(r.Seed))
	}
	for _, file := range r.From {
		request.From = append(request.From, experiment.File(file))
	}
	return request
}

// Cells lists the cells that the request generates, without repeats, in the order of the response's rows.
func (r ExperimentRequest) Cells() (cells []Cell, _ error) {
	all, _, err := r.grid().Cells()
	for _, cell := range all {
		cells = append(cells, Cell(cell))
	}
	return answered(cells, err)
}

// SetN reads a list of vertex counts into N and FarN, such as "15,50", "10:100:10" or "1e4,10^100". It changes nothing on an error.
func (r *ExperimentRequest) SetN(text string) error {
	sizes, err := answered(values.Sizes(text))
	if err != nil {
		return err
	}
	r.N, r.FarN = nil, nil
	for _, n := range sizes {
		if n > values.LargestWhole {
			r.FarN = append(r.FarN, n)
		} else {
			r.N = append(r.N, int(n))
		}
	}
	return nil
}

// SetP reads a list of probabilities into P or, if it has a formula such as "2/n", into PInN. It changes nothing on an error.
func (r *ExperimentRequest) SetP(text string) error {
	_, err := answered(r, values.SetP(text, &r.P, &r.PInN))
	return err
}
