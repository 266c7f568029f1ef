package solveview

import (
	"cmp"
	"encoding/json"
	"errors"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/web/ui/internal/picture"
	"cliquelab/web/ui/opening"
)

// state is what a link to the view holds. Its JSON extends that of a request, so other views can send one.
// The form, the run and the picture all follow from it.
type state struct {
	job.SolveRequest
	graphExtras
	// Proof hands the graph to the exact solver, from the request's Start. Any other change ends it.
	Proof bool `json:"proof,omitempty"`
	picture.Settings
	// Panel names the open panel, and Panels hold the settings of each that has any.
	Panel  string                     `json:"panel,omitempty"`
	Panels map[string]json.RawMessage `json:"panels,omitempty"`
}

// graphExtras is what the view knows of a graph beyond its job.Source.
type graphExtras struct {
	// Kept and KeptWeights are the page's keys to inputs that are too big for the request here.
	Kept        string `json:"kept,omitempty"`
	KeptWeights string `json:"kept_weights,omitempty"`
	// WeightsName is the name of a file of weights.
	WeightsName string `json:"weights_name,omitempty"`
	// ListWeights is whether the weights come from a list, even one that is still empty.
	ListWeights bool `json:"list_weights,omitempty"`
	// PFormula is the generator's p as a formula in n, where it was given so.
	PFormula string `json:"p_formula,omitempty"`
	// Hide keeps a planted clique, and the answer that would give it away, out of sight.
	Hide bool `json:"hide,omitempty"`
}

// drafts is what is not in use at present. A reload keeps it, and no link holds it.
type drafts struct {
	// Own and Generated are the graph that is not on show.
	Own       *graphDraft `json:"own,omitempty"`
	Generated *graphDraft `json:"generated,omitempty"`
	// List is the last list of weights.
	List content `json:"list,omitzero"`
	// Rules and Families hold the numbers that were last in use with each choice of those menus.
	Rules    map[string]string      `json:"rules,omitempty"`
	Families map[string]familyDraft `json:"families,omitempty"`
	// Found is the best that longer searches have found, the newest last.
	Found []best `json:"found,omitempty"`
}

type familyDraft struct {
	Spec     generate.Spec `json:"spec"`
	PFormula string        `json:"p_formula,omitempty"`
}

// remember adds to a map that may not exist yet.
func remember[V any](in *map[string]V, key string, value V) {
	if *in == nil {
		*in = map[string]V{}
	}
	(*in)[key] = value
}

// graphDraft is a graph with all that belongs to it alone.
type graphDraft struct {
	Graph job.Source `json:"graph"`
	graphExtras
	Include []string `json:"include,omitempty"`
	Exclude []string `json:"exclude,omitempty"`
}

func (s *state) draft() *graphDraft { return &graphDraft{s.Graph, s.graphExtras, s.Include, s.Exclude} }

// setGraph replaces the graph, and with it every setting that was about the old one.
func (s *state) setGraph(next graphDraft) {
	s.Graph, s.graphExtras, s.Include, s.Exclude, s.Target = next.Graph, next.graphExtras, next.Include, next.Exclude, nil
}

// linkedGraph is that of a link which names none. It was the first release's opening graph, and never changes.
func linkedGraph() job.Source {
	return job.Source{Generator: &generate.Spec{Family: "gnp", N: 16, P: generate.Certain / 100 * 35, Seed: 489}, Weights: "random:1-9"}
}

// decodeState reads a state from outside, and refuses one that the forms could not show.
func decodeState(decode func(any) error) (state, error) {
	// The outer Graph takes the JSON, and tells an absent graph from an empty one.
	var in struct {
		state
		Graph *job.Source `json:"graph"`
	}
	var given json.RawMessage
	in.Seed = 1
	if err := cmp.Or(decode(&in), decode(&given)); err != nil {
		return state{}, err
	}
	s := in.state
	if s.Graph = *cmp.Or(in.Graph, new(linkedGraph())); given == nil {
		s.Graph = opening.Graph()
	}
	s.Problem, s.Solver = cmp.Or(s.Problem, job.Clique), cmp.Or(s.Solver, solve.Solvers()[0].Name)
	s.Sketch, s.Verdict, s.Top, s.AllOptimal = false, false, 0, false
	if !s.Proof {
		s.Start = nil
	}
	s.ListWeights = s.ListWeights || s.Graph.WeightsText != "" || len(s.Graph.WeightsData) > 0
	if _, err := solve.Lookup(s.Solver); err != nil {
		return s, err
	}
	if _, known := wordsFor(s.Problem); !known {
		return s, errors.New("it asks for an unknown problem")
	}
	spec := s.Graph.Generator
	if spec == nil {
		return s, nil
	}
	spec.Family = cmp.Or(spec.Family, gnpFamily)
	if _, known := findFamily(spec.Family); !known {
		return s, errors.New("it asks for an unknown kind of graph")
	}
	if p, err := generate.ParseProbabilityAt(s.PFormula, spec.N); err != nil || p != spec.P {
		s.PFormula = "" // the number names the graph, and the box must not say otherwise
	}
	return s, nil
}

// source returns the graph with its kept inputs in place.
func (c *View) source() (job.Source, error) {
	source := c.state.Graph
	if source.Generator == nil && source.WeightsSeed == nil {
		source.WeightsSeed = new(c.state.Seed) // as a solve does by itself, so that exports and other views agree with it
	}
	var graphFound, weightsFound bool
	source.Data, graphFound = c.graphInput().file()
	source.WeightsData, weightsFound = c.weightsInput().file()
	if graphFound && weightsFound {
		return source, nil
	}
	gone := &job.Error{Kind: job.BadInput, Cause: "the file was too big for the browser to keep", Remedy: "Open it again"}
	if graphFound {
		gone.Field = weightsField
	}
	return source, gone
}

// proofSeconds is the time that one search for a proof gets. Another goes on from what it found.
const proofSeconds = 60

// request returns the job that the state asks for.
func (c *View) request() (request job.SolveRequest, gone error) {
	request = c.state.SolveRequest
	request.Graph, gone = c.source()
	request.Verdict = true
	if c.state.Proof {
		request.Solver, request.Trials, request.Target = exactSolver, 0, nil
		request.Budget = job.Budget{Seconds: max(proofSeconds, request.Seconds)}
		request.Start = cmp.Or(c.best.start(), request.Start)
	}
	return request, gone
}
