package generate

import (
	"context"
	"errors"
	"fmt"

	"cliquelab/core/graph"
	"cliquelab/core/words"
)

// Generated is a graph of unit weights, with what its generator knows about it.
type Generated struct {
	Graph *graph.Graph
	// Planted is the planted clique, in increasing order; nil for other families.
	Planted []int32
}

// Generate makes the graph that s names. It refuses whatever Size refuses, before any work.
func Generate(s Spec) (Generated, error) { return GenerateUntil(s, nil) }

// GenerateUntil is Generate, but gives up with context.Canceled once stop returns true.
// It asks every millisecond or so while it draws the edges. Stop may be nil.
func GenerateUntil(s Spec, stop func() bool) (Generated, error) { //nolint:revive // it pairs with Generate
	if _, _, err := s.Size(); err != nil {
		return Generated{}, err
	}
	return GenerateDense(s, stop)
}

// GenerateDense is GenerateUntil within the wider limits of DenseSize.
func GenerateDense(s Spec, stop func() bool) (Generated, error) { //nolint:revive // it pairs with Generate
	vertices, edges, err := s.DenseSize()
	if err != nil {
		return Generated{}, err
	}
	return s.generate(vertices, edges, suitsBits(vertices, edges), stop)
}

// suitsBits is whether a graph is large, or small with many edges, and at most a quarter the size as bits that it would be as lists.
func suitsBits(vertices int, edges int64) bool {
	const fewestEdges, pairsPerEdge = 250_000, 16
	const smallVertices, smallEdges = 256, 500
	gainsTime := edges >= fewestEdges || vertices <= smallVertices && edges >= smallEdges
	return vertices <= graph.MaxMatrixVertices && (edges > graph.MaxEdges || gainsTime && edges*pairsPerEdge >= pairs(vertices))
}

func (s Spec) generate(vertices int, edges int64, asBits bool, stop func() bool) (Generated, error) {
	f, _ := s.family() // the size was found, so there is one
	d := drawing{ask: stop}
	if asBits {
		d.matrix, _ = graph.NewMatrixBuilder(vertices) // suitsBits knows the limit
	} else {
		// A random family rarely exceeds its expected size by this much.
		d.edges = make([]graph.Edge, 0, edges+edges/64+128)
	}
	f.draw(s, &d)
	g, err := d.graph(vertices)
	if err == nil && f.positions != nil {
		g, err = g.WithPositions(f.positions(s))
	}
	if errors.Is(err, context.Canceled) {
		return Generated{}, err
	} else if err != nil {
		return Generated{}, fmt.Errorf("%v has %w", s, err)
	}
	return Generated{Graph: g, Planted: s.Planted()}, nil
}

// Planted returns the clique that s plants, in increasing order. It is nil if s plants none, or is not possible.
func (s Spec) Planted() []int32 {
	if f, err := s.family(); err == nil && f.planted != nil && f.check(s) == nil {
		return f.planted(s)
	}
	return nil
}

// drawing collects a graph's edges, as bits or else in a list, and asks now and then whether to stop.
type drawing struct {
	matrix *graph.MatrixBuilder
	edges  []graph.Edge

	ask     func() bool
	unasked int
	stopped bool
}

// add joins two vertices. A repeated edge does no harm.
func (d *drawing) add(u, v int32) {
	if d.matrix != nil {
		d.matrix.Add(graph.Edge{u, v})
	} else {
		d.edges = append(d.edges, graph.Edge{u, v})
	}
}

// addPairs joins every two of n vertices that are adjacent.
func (d *drawing) addPairs(n int, adjacent func(u, v int32) bool) {
	for v := int32(0); int(v) < n && !d.stopsAfter(int(v)); v++ {
		for u := range v {
			if adjacent(u, v) {
				d.add(u, v)
			}
		}
	}
}

// scatteredWork is what an edge costs that is looked up at random in a large table, where a pair in order costs 1.
const scatteredWork = 16

// stopsAfter counts some work, and returns whether to stop.
func (d *drawing) stopsAfter(work int) bool {
	const workPerAsk = 1 << 18
	if d.unasked += work; d.unasked > workPerAsk {
		d.unasked, d.stopped = 0, d.stopped || d.ask != nil && d.ask()
	}
	return d.stopped
}

func (d *drawing) graph(vertices int) (*graph.Graph, error) {
	switch {
	case d.stopped:
		return nil, context.Canceled
	case d.matrix != nil:
		return d.matrix.Graph(d.ask)
	}
	g, _, err := graph.New(vertices, d.edges)
	return g, err
}

// Size checks s and returns its graph's size at once, without making it. Where
// chance decides the number of edges, it is the expected one. Past the limits of
// package graph, the error wraps graph.ErrTooManyVertices or graph.ErrTooManyEdges.
func (s Spec) Size() (vertices int, edges int64, err error) { return s.size(false) }

// DenseSize is Size for work that can stay on a matrix of bits, as experiments do. A family that
// is drawn pair by pair may then pass graph.MaxEdges, on up to graph.MaxMatrixVertices vertices.
func (s Spec) DenseSize() (vertices int, edges int64, err error) { return s.size(true) }

func (s Spec) size(dense bool) (vertices int, edges int64, err error) {
	f, err := s.family()
	if err != nil {
		return 0, 0, err
	}
	if err = f.check(s); err == nil {
		vertices, edges, err = f.size(s)
	}
	switch dense = dense && f.pairwise; {
	case errors.Is(err, graph.ErrTooManyVertices):
		return 0, 0, fmt.Errorf("%v would have %w", s, err)
	case err != nil:
		return 0, 0, fmt.Errorf("%s: %w", f.Name, err)
	case edges <= graph.MaxEdges || dense && vertices <= graph.MaxMatrixVertices:
		return vertices, edges, nil
	case dense:
		return 0, 0, fmt.Errorf("%s would have %w, which is lifted only up to %s vertices", s.Label(), graph.ErrTooManyEdges, words.Count(graph.MaxMatrixVertices))
	}
	return 0, 0, fmt.Errorf("%v would have %d edges, %w", s, edges, graph.ErrTooManyEdges)
}

func pairs(n int) int64 { return int64(n) * int64(n-1) / 2 }
