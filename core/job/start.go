package job

import (
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

// Start is what is already known of a graph. A search that starts from it never ends with less.
type Start struct {
	// Members are a valid answer. They are checked.
	Members []string `json:"members"`
	// Bound is an upper bound, or a cover's lower bound, that an earlier search of the same graph, problem and
	// constraints proved. It cannot be checked, so no link, file or API request can carry it.
	Bound *graph.Weight `json:"-"`
}

// Known returns the best set and bound of a response and of its verdict, for a later search to start from.
func (r SolveResponse) Known() *Start {
	start := &Start{Members: r.Members, Bound: r.bound()}
	if r.Verdict != nil && r.Verdict.Kind == Beaten {
		start.Members = r.Verdict.Members
	}
	return start
}

// startingPoint checks a request's Start, and puts it in the solvers' terms.
func (in instance) startingPoint(request SolveRequest, sub subproblem) (*solve.Result, error) {
	if request.Start == nil {
		return nil, nil
	}
	members, err := in.find(request.Start.Members)
	if err != nil {
		return nil, err
	}
	g, problem := in.graph, request.Problem
	clique := problem.translate(g, members)
	verdict, err := problem.checkClique(g, clique)
	if err != nil {
		return nil, err
	}
	if !verdict.Valid || !sub.obeys(clique) {
		return nil, &Error{Kind: BadInput, Cause: "the set to start from is no valid answer", Remedy: "Solve without it."}
	}
	known := &solve.Result{Clique: clique, Weight: verdict.Weight, UpperBound: solve.NoBound}
	sub.extend(g, known, verdict.Extensions)
	if bound := request.Start.Bound; bound != nil {
		if units := problem.units(*bound, g.Unscale(g.TotalWeight())); units >= known.Weight {
			known.UpperBound = units
		}
	}
	return known, nil
}

// extend makes a clique maximal, as every solver's is, from the vertices that could each join it.
func (s subproblem) extend(g *graph.Graph, result *solve.Result, extensions []int32) {
	links, wanted := make([]int32, g.N()), int32(0)
	for _, v := range extensions {
		if _, barred := slices.BinarySearch(s.barred, v); barred || links[v] != wanted {
			continue
		}
		result.Clique, result.Weight = append(result.Clique, v), result.Weight+g.Weights()[v]
		for _, u := range g.Neighbors(v) {
			links[u]++
		}
		if !s.input.Complement {
			wanted++
		}
	}
}
