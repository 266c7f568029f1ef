package solveview

import (
	"reflect"

	"cliquelab/core/graph"
	"cliquelab/core/job"
)

// question is the part of a request that decides which answers are valid, and how good they are.
type question struct {
	graph            job.Source
	problem          job.Problem
	include, exclude []string
}

func questionOf(r job.SolveRequest) question {
	return question{r.Graph, r.Problem, r.Include, r.Exclude}
}

// best is the most that any run has found out about one question. A proof starts from it.
type best struct {
	question question
	found    bool
	members  []string
	weight   graph.Weight
	bound    *graph.Weight
}

// ask forgets what is known, unless the request's question is the same.
func (b *best) ask(request job.SolveRequest) {
	// DeepEqual does not read a file that both share.
	if next := questionOf(request); !reflect.DeepEqual(next, b.question) {
		*b = best{question: next}
	}
}

// learn takes what an answer and its verdict add.
func (b *best) learn(answer job.SolveResponse) {
	known, weight := answer.Known(), answer.Weight
	if answer.Verdict != nil {
		weight = answer.Verdict.Best
	}
	if !b.found || b.better(weight, b.weight) {
		b.found, b.members, b.weight = true, known.Members, weight
	}
	if known.Bound != nil && (b.bound == nil || b.better(*b.bound, *known.Bound)) {
		b.bound = known.Bound
	}
}

func (b *best) better(one, other graph.Weight) bool {
	if b.question.problem == job.VertexCover {
		return one.Less(other)
	}
	return other.Less(one)
}

func (b *best) start() *job.Start {
	if !b.found {
		return nil
	}
	return &job.Start{Members: b.members, Bound: b.bound}
}

// linked returns the start of a proof as a link holds it: nothing, where the members would crowd out the rest.
func (b *best) linked() *job.Start {
	const mostMembers = 1000
	if !b.found || len(b.members) > mostMembers {
		return nil
	}
	return &job.Start{Members: b.members}
}
