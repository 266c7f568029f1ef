package generate

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cliquelab/core/graph"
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
	vertices, edges, err := s.Size()
	if err != nil {
		return Generated{}, err
	}
	f, _ := s.family()
	// A random family rarely exceeds its expected size by this much.
	room := make([]graph.Edge, 0, edges+edges/64+512)
	watch := stopper{ask: stop}
	if room = f.edges(s, room, &watch); watch.stopped {
		return Generated{}, context.Canceled
	}
	g, _, err := graph.New(vertices, room)
	if err != nil {
		return Generated{}, fmt.Errorf("%v has %w", s, err)
	}
	generated := Generated{Graph: g}
	if f.planted != nil {
		generated.Planted = f.planted(s)
	}
	return generated, nil
}

// stopper asks now and then whether to stop.
type stopper struct {
	ask     func() bool
	unasked int
	stopped bool
}

// after counts some pairs or edges of work, and returns whether to stop.
func (s *stopper) after(work int) bool {
	const workPerAsk = 1 << 18
	if s.unasked += work; s.unasked > workPerAsk {
		s.unasked, s.stopped = 0, s.stopped || s.ask != nil && s.ask()
	}
	return s.stopped
}

// Size checks s and returns its graph's size at once, without making it. Where
// chance decides the number of edges, it is the expected one. Past the limits of
// package graph, the error wraps graph.ErrTooManyVertices or graph.ErrTooManyEdges.
func (s Spec) Size() (vertices int, edges int64, err error) {
	f, err := s.family()
	if err != nil {
		return 0, 0, err
	}
	if err = f.checkParameters(s); err == nil {
		vertices, edges, err = f.size(s)
	}
	switch {
	case errors.Is(err, graph.ErrTooManyVertices):
		return 0, 0, fmt.Errorf("%v would have %w", s, err)
	case err != nil:
		return 0, 0, fmt.Errorf("%s: %w", f.Name, err)
	case edges > graph.MaxEdges:
		return 0, 0, fmt.Errorf("%v would have %d edges, %w", s, edges, graph.ErrTooManyEdges)
	}
	return vertices, edges, nil
}

func (s Spec) family() (*family, error) {
	if s.Family == "" {
		return &families[0], nil
	}
	var names []string
	for i := range families {
		if families[i].Name == s.Family {
			return &families[i], nil
		}
		names = append(names, families[i].Name)
	}
	return nil, fmt.Errorf("there is no family %q: use one of %s", s.Family, strings.Join(names, ", "))
}

// checkParameters makes the checks that all families share.
func (f *family) checkParameters(s Spec) error {
	for _, name := range strings.Split(parameterNames, "") {
		whole, probability := s.field(name)
		given := whole != nil && *whole != 0 || probability != nil && *probability != 0
		used := slices.ContainsFunc(f.Parameters, func(p Parameter) bool { return p.Name == name })
		switch {
		case given && !used:
			return fmt.Errorf("this family has no parameter %s", name)
		case probability != nil && *probability > Certain:
			return fmt.Errorf("%s must be from 0 to 1", name)
		case used && name == "n" && s.N < 1:
			return fmt.Errorf("n must be at least 1, not %d", s.N)
		}
	}
	if s.N > graph.MaxVertices {
		return graph.ErrTooManyVertices
	}
	return nil
}

func checkRange(name string, value int, least, most int64) error {
	if int64(value) < least || int64(value) > most {
		return fmt.Errorf("%s must be from %d to %d, not %d", name, least, most, value)
	}
	return nil
}

func pairs(n int) int64 { return int64(n) * int64(n-1) / 2 }
