package job

import (
	"context"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

// Cost compares an answer under constraints with the best that is known without them.
type Cost struct {
	// Unconstrained is that best weight, and Lost how much better it is.
	Unconstrained graph.Weight `json:"unconstrained"`
	Lost          graph.Weight `json:"lost"`
	// Proved is whether both weights are proved optimal. Otherwise Lost may be too high or too low.
	Proved bool `json:"proved"`
}

const (
	// Without a verdict, the look for a tie gets quickTieSteps and a twentieth of the proof's steps,
	// and is left out on a graph where its set-up alone would take longer.
	quickTieSteps = 200_000
	quickTieEdges = 1_000_000
	// leastFollowUpSeconds is what a question gets when the search has spent all the time.
	leastFollowUpSeconds = 0.2
)

func (r SolveRequest) lists() bool { return r.Top > 0 || r.AllOptimal }

// answerQuestions runs the search, and then what the request asks about its answer.
func (p solvePlan) answerQuestions(ctx context.Context, observe func(SolveResponse)) (answer SolveResponse, err error) {
	first := p
	if p.request.lists() {
		// The list gets the other half of the budget, and all that the search leaves.
		first.request.Steps, first.request.Seconds = (p.request.Steps+1)/2, p.request.Seconds/2
	}
	if p.request.Verdict {
		answer, err = first.searchAndJudge(ctx, observe)
	} else {
		answer, err = first.search(ctx, observe)
	}
	if err != nil {
		return answer, err
	}
	for _, question := range []struct {
		asked func() bool
		ask   func(context.Context, SolveResponse) (SolveResponse, error)
	}{
		{p.request.lists, p.list},
		{p.request.constrained, p.cost},
		{func() bool { return !p.request.lists() && p.looksForATie(answer) }, p.lookForATie}, // the cost may be what proves it
	} {
		if !question.asked() {
			continue
		}
		if observe != nil && ctx.Err() == nil {
			observe(answer)
		}
		if fuller, err := question.ask(ctx, answer); err == nil {
			answer = fuller
		} else if ctx.Err() == nil {
			return SolveResponse{}, err
		}
	}
	if p.request.lists() && answer.Complete == nil {
		answer.Complete, answer.Reason = new(false), solve.Stopped
	}
	return answer, nil
}

func (p solvePlan) list(ctx context.Context, answer SolveResponse) (SolveResponse, error) {
	request := p.request
	request.Start = answer.Known()
	if request.Steps > 0 {
		request.Steps = max(request.Steps/2, request.Steps-answer.Steps)
	}
	request.Seconds = max(request.Seconds/2, request.Seconds-answer.Seconds)
	list, err := listTask.run(ctx, p.lab, request, watch[listed]{})
	if err != nil {
		return answer, err
	}
	return answer.withList(list, request, p.solver), nil
}

// followUpAfter is followUp within what the answer has left of the request's time.
func (p solvePlan) followUpAfter(answer SolveResponse) solvePlan {
	plan := p.followUp()
	if p.asked.Seconds > 0 {
		plan.request.Seconds = min(plan.request.Seconds, max(leastFollowUpSeconds, p.asked.Seconds-answer.Seconds))
	}
	return plan
}

func (p solvePlan) looksForATie(answer SolveResponse) bool {
	if p.request.Verdict {
		return answer.Optimal && p.affordableTwice()
	}
	return answer.Optimal && p.request.Unique && answer.Graph.Edges <= quickTieEdges
}

func (p solvePlan) lookForATie(ctx context.Context, answer SolveResponse) (SolveResponse, error) {
	request := p.followUpAfter(answer).request
	request.Start, request.AllOptimal, request.Top = answer.Known(), true, 1
	if !p.request.Verdict {
		request.Steps = tighter(request.Steps, quickTieSteps+answer.Steps/20)
	}
	list, err := listTask.run(ctx, p.lab, request, watch[listed]{})
	if err == nil {
		answer.Unique = list.unique(request)
	}
	return answer, err
}

func (p solvePlan) cost(ctx context.Context, answer SolveResponse) (SolveResponse, error) {
	plan := p.followUpAfter(answer)
	plan.request.Include, plan.request.Exclude, plan.request.Start = nil, nil, &Start{Members: answer.Known().Members}
	free, err := plan.search(ctx, nil)
	if err != nil {
		return answer, err
	}
	lost := graph.Weight{Units: max(free.Weight.Units-answer.Weight.Units, answer.Weight.Units-free.Weight.Units), Decimals: free.Weight.Decimals}
	answer.Cost = &Cost{Unconstrained: free.Weight, Lost: lost, Proved: free.Optimal && (answer.Optimal || lost.Units == 0)}
	if bound := free.bound(); bound != nil && (answer.bound() == nil || answer.Problem.better(*answer.bound(), *bound)) {
		// What bounds every answer bounds those under the constraints.
		if answer.setBound(bound); answer.Verdict != nil {
			judge := SolveResponse{Problem: answer.Problem, Weight: answer.Verdict.Best, Members: answer.Verdict.Members, Seconds: answer.Verdict.Seconds}
			answer = answer.withVerdict(&judge)
		}
	}
	return answer, nil
}
