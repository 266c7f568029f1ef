package solveview

import (
	"encoding/json"
	"hash/fnv"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/job"
)

// best is the most that any run has found out about one question. A proof starts from it.
type best struct {
	// Question is a hash of all that decides which answers are valid, and how good they are.
	Question uint64        `json:"question"`
	Problem  job.Problem   `json:"problem"`
	Found    bool          `json:"found"`
	Members  []string      `json:"members"`
	Weight   graph.Weight  `json:"weight"`
	Bound    *graph.Weight `json:"bound,omitempty"`
}

// mostStoredMembers is the largest set that goes in a link or outlasts a reload.
const mostStoredMembers = 1000

// recall turns to what is known of the state's question.
func (c *View) recall() {
	s := c.state
	if s.Graph.Generator == nil && s.Graph.WeightsSeed == nil && c.weightsForm.kind() == randomWeights {
		s.Graph.WeightsSeed = &s.Seed
	}
	hash := fnv.New64a()
	_ = json.NewEncoder(hash).Encode([]any{s.Graph, s.Kept, s.KeptWeights, s.Problem, s.Include, s.Exclude}) // a hash takes all
	question := hash.Sum64()
	if question == c.best.Question {
		return
	}
	c.best = best{Question: question, Problem: s.Problem}
	for _, known := range c.drafts.Found {
		if known.Question == question {
			c.best = known
		}
	}
}

// learn takes what an answer and its verdict add. What took time to find is kept for a return to the same question.
func (c *View) learn(answer job.SolveResponse) {
	const mostQuestions, leastSeconds = 8, 0.5
	b := &c.best
	known, weight, seconds := answer.Known(), answer.Weight, answer.Seconds
	if answer.Verdict != nil {
		weight, seconds = answer.Verdict.Best, seconds+answer.Verdict.Seconds
	}
	if !b.Found || b.better(weight, b.Weight) {
		b.Found, b.Members, b.Weight = true, known.Members, weight
	}
	if known.Bound != nil && (b.Bound == nil || b.better(*b.Bound, *known.Bound)) {
		b.Bound = known.Bound
	}
	if len(b.Members) <= mostStoredMembers && seconds >= leastSeconds {
		others := slices.DeleteFunc(c.drafts.Found, func(other best) bool { return other.Question == b.Question })
		c.drafts.Found = slices.Concat(others[max(0, len(others)+1-mostQuestions):], []best{*b})
	}
}

func (b *best) better(one, other graph.Weight) bool {
	if b.Problem == job.VertexCover {
		return one.Less(other)
	}
	return other.Less(one)
}

func (b *best) start() *job.Start {
	if !b.Found {
		return nil
	}
	return &job.Start{Members: b.Members, Bound: b.Bound}
}

// linked returns the start of a proof as a link holds it: nothing, where the members would crowd out the rest.
func (b *best) linked() *job.Start {
	if !b.Found || len(b.Members) > mostStoredMembers {
		return nil
	}
	return &job.Start{Members: b.Members}
}
