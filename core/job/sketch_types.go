package job

import (
	"cliquelab/core/graph"
)

// The largest graph whose Sketch lists vertices and edges, and the largest side of its Matrix.
const (
	SketchVertices = 200
	SketchSide     = 200
)

// Sketch is what a picture of a graph needs, at a size that does not grow with the graph.
type Sketch struct {
	// Names, Weights and Edges are the whole graph, up to SketchVertices; above that, nil.
	Names   []string       `json:"names,omitempty"`
	Weights []graph.Weight `json:"weights,omitempty"`
	Edges   EdgeList       `json:"edges,omitempty"`
	// Marked are the answer's members, as indexes into Names.
	Marked []int32 `json:"marked,omitempty"`
	Matrix Matrix  `json:"matrix"`
}

// EdgeList is a list of edges. Its JSON is packed, since the page's thread has to read it.
type EdgeList []graph.Edge

// Matrix is the adjacency matrix with the answer's members first, shrunk to Side × Side cells.
type Matrix struct {
	Side int `json:"side"`
	// Cells holds, row by row, the share of each cell's pairs that are edges, from 0 to 255.
	Cells []byte `json:"cells"`
	// Block is how many of the first rows and columns belong to the answer. In a
	// shrunken matrix the answer keeps a row for each member, up to a quarter of the side.
	Block int `json:"block"`
}
