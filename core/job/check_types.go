package job

import (
	"cliquelab/core/format"
	"cliquelab/core/graph"
)

// CheckRequest asks whether some vertices solve a problem.
type CheckRequest struct {
	Graph   Source   `json:"graph"`
	Problem Problem  `json:"problem,omitempty"`
	Members []string `json:"members"`
}

// CheckResponse is the verdict on a CheckRequest.
type CheckResponse struct {
	Graph   format.Receipt `json:"graph"`
	Problem Problem        `json:"problem"`
	Valid   bool           `json:"valid"`
	Weight  graph.Weight   `json:"weight"`
	Size    int            `json:"size"`
	// Maximal is whether no vertex can join a valid set, or leave a valid cover.
	Maximal bool `json:"maximal"`
	// MissingEdge is the first pair of a would-be clique that is not adjacent.
	MissingEdge []string `json:"missing_edge"`
	// OffendingEdge is the first edge inside a would-be independent set, or outside a would-be cover.
	OffendingEdge []string `json:"offending_edge,omitempty"`
	// Improvement is a vertex that could join a valid set, or leave a valid cover.
	Improvement string   `json:"improvement,omitempty"`
	Warnings    []string `json:"warnings"`
}
