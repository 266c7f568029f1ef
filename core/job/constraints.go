package job

import (
	"fmt"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/clique"
	"cliquelab/core/solve"
	"cliquelab/core/words"
)

// subproblem is what is left for a solver once Include and Exclude have had their say.
type subproblem struct {
	input solve.Input
	// fixed are in every clique, and barred in none.
	fixed, barred []int32
	fixedWeight   int64
	// original maps the input's vertices to the whole graph's. It is nil without constraints.
	original []int32
}

func (r SolveRequest) constrained() bool { return len(r.Include)+len(r.Exclude) > 0 }

func (in instance) constrain(request SolveRequest) (sub subproblem, err error) {
	g, problem := in.graph, request.Problem
	sub.input = solve.Input{Graph: g, Complement: problem.onComplement()}
	if !request.constrained() {
		return sub, nil
	}
	if sub.fixed, sub.barred, err = in.findConstraints(request.Include, request.Exclude); err != nil {
		return sub, err
	}
	if problem == VertexCover {
		sub.fixed, sub.barred = sub.barred, sub.fixed
	}
	verdict, err := problem.checkClique(g, sub.fixed)
	if err != nil {
		return sub, err
	}
	if !verdict.Valid {
		return sub, problem.clash(g.Name(verdict.Fault[0]), g.Name(verdict.Fault[1]))
	}
	sub.fixedWeight, sub.original = verdict.Weight, []int32{}
	for _, v := range verdict.Extensions {
		if _, barred := slices.BinarySearch(sub.barred, v); !barred {
			sub.original = append(sub.original, v)
		}
	}
	sub.input.Graph, err = clique.Induced(g, sub.original)
	return sub, err
}

// findConstraints turns both lists of names into sorted, distinct vertices.
func (in instance) findConstraints(include, exclude []string) (included, excluded []int32, err error) {
	lookup := in.graph.Finder()
	var unknown, both []string
	find := func(names []string) (vertices []int32) {
		for _, name := range names {
			if v, found := lookup(name); found {
				vertices = append(vertices, v)
			} else {
				unknown = append(unknown, name)
			}
		}
		slices.Sort(vertices)
		return slices.Compact(vertices)
	}
	included, excluded = find(include), find(exclude)
	for _, v := range included {
		if _, found := slices.BinarySearch(excluded, v); found {
			both = append(both, in.graph.Name(v))
		}
	}
	switch {
	case len(unknown) > 0:
		err = badConstraint("the graph has no vertex "+quoteNames(unknown, "or"), "Spell each name as the graph does.")
	case len(both) > 0:
		err = badConstraint(quoteNames(both, "and")+" cannot be both included and excluded", "Choose one of the two.")
	}
	return included, excluded, err
}

// clash is the error for two constrained vertices that cannot stand together.
func (p Problem) clash(first, second string) error {
	pair := quoteNames([]string{first, second}, "and")
	switch p {
	case IndependentSet:
		return badConstraint(pair+" are joined by an edge, so no independent set includes both", "Include only one of them.")
	case VertexCover:
		return badConstraint(pair+" are joined by an edge, so no vertex cover excludes both", "Exclude only one of them.")
	}
	return badConstraint(pair+" are not joined by an edge, so no clique includes both", "Include only one of them.")
}

func badConstraint(cause, remedy string) error {
	return &Error{Kind: BadInput, Field: "constraints", Cause: cause, Remedy: remedy}
}

// quoteNames lists the first few names, with the conjunction before the last.
func quoteNames(names []string, conjunction string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.80q", name))
	}
	if len(names) > most {
		quoted = append(quoted, words.Plural(len(names)-most, "other"))
	}
	return words.List(quoted, conjunction)
}

// liftClique turns a clique of the subproblem into one of the whole graph.
func (s subproblem) liftClique(clique []int32) []int32 {
	if s.original == nil {
		return clique
	}
	lifted := append(make([]int32, 0, len(s.fixed)+len(clique)), s.fixed...)
	for _, v := range clique {
		lifted = append(lifted, s.original[v])
	}
	return lifted
}

func (s subproblem) lift(result solve.Result) solve.Result {
	result.Clique = s.liftClique(result.Clique)
	result.Weight += s.fixedWeight
	if result.UpperBound != solve.NoBound {
		result.UpperBound += s.fixedWeight
	}
	return result
}

// obeys reports whether a clique of the whole graph, without repeats, keeps the constraints.
func (s subproblem) obeys(clique []int32) bool {
	if s.original == nil {
		return true
	}
	fixed := 0
	for _, v := range clique {
		if _, barred := slices.BinarySearch(s.barred, v); barred {
			return false
		}
		if _, found := slices.BinarySearch(s.fixed, v); found {
			fixed++
		}
	}
	return fixed == len(s.fixed)
}

func (s subproblem) check(clique []int32) error {
	if !s.obeys(clique) {
		return failedCheck("it breaks a constraint")
	}
	return nil
}

// lower is the reverse of lift.
func (s subproblem) lower(result solve.Result) solve.Result {
	if s.original == nil {
		return result
	}
	lowered := solve.Result{Weight: result.Weight - s.fixedWeight, UpperBound: solve.NoBound}
	for _, v := range result.Clique {
		if position, isOpen := slices.BinarySearch(s.original, v); isOpen {
			lowered.Clique = append(lowered.Clique, int32(position))
		}
	}
	if result.UpperBound != solve.NoBound {
		lowered.UpperBound = result.UpperBound - s.fixedWeight
	}
	return lowered
}

// holds reports whether a lifted clique keeps the constraints, and each of its members goes with each fixed vertex of g.
func (s subproblem) holds(g *graph.Graph, members []int32) bool {
	for _, u := range s.fixed {
		if slices.ContainsFunc(members, func(v int32) bool { return u != v && g.HasEdge(u, v) == s.input.Complement }) {
			return false
		}
	}
	return s.obeys(members)
}
