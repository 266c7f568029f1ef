package build

import (
	"slices"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/graph"
	"cliquelab/core/words"
)

// EdgesPerPoll is how many edges come between two polls. A fast path leaves each such edge to Edge.
const EdgesPerPoll = 1024

// MostListed bounds the edges as listed, since a graph at the limit may list each from both ends.
func (b *Builder) MostListed() int { return 2 * b.Options.MaxEdges }

// ExpectEdges makes room for edges that the caller has seen in the text, not just had promised.
func (b *Builder) ExpectEdges(n int) { b.Edges = slices.Grow(b.Edges, min(n, b.MostListed())) }

// Edge adds an edge, or counts a self-loop.
func (b *Builder) Edge(u, v int32, at int) {
	if len(b.Edges)%EdgesPerPoll == 0 && len(b.Edges) > 0 {
		b.Poll()
	}
	switch {
	case u == v && !b.Projecting():
		b.Tick()
		b.Loops.Add(at)
	case len(b.Edges) == b.MostListed():
		b.FailLimit(at, "edges")
	default:
		b.Edges = append(b.Edges, graph.Edge{u, v})
	}
}

// Join adds an edge between two names.
func (b *Builder) Join(from, to string, at int) {
	b.Edge(b.Vertex(from, at), b.Vertex(to, at), at)
}

// JoinAll adds an edge from each of some vertices to each of some others.
func (b *Builder) JoinAll(from, to []int32, at int) {
	for _, u := range from {
		for _, v := range to {
			b.Edge(u, v, at)
		}
	}
}

// JoinEnds is join for an edge's attributes, which may be missing.
func (b *Builder) JoinEnds(source, target string, at int) {
	if source == "" || target == "" {
		b.Fail(at, "Give it both.", "the edge lacks a source or a target")
	}
	b.Join(source, target, at)
}

// NoteZerosDropped reports the pairs whose value 0 was taken for no edge.
func (b *Builder) NoteZerosDropped(zeros, at int) {
	b.NoteOr(input.ZeroIsEdge.Offer("Keep pairs of value 0 as edges"), "zero-values", at, "Took the value 0 to mean no edge, for %s.", words.Plural(zeros, "pair"))
}

// Listed is the number of edges so far, with loops, repeats and those below the threshold.
func (b *Builder) Listed() int { return len(b.Edges) + b.Loops.Count + b.values.cut }

// CheckEdgeCount holds the edges that were listed against the count that a header declared.
func (b *Builder) CheckEdgeCount(declared, listed, at int) {
	switch {
	case declared == listed:
	case declared == 2*listed:
		b.Note("edge-count", at, "The header declares %s, exactly twice the %s listed: it was taken to count each edge from both ends.", words.Plural(declared, "edge"), words.Count(listed))
	case declared < listed || b.Chose(input.ReadAnyway):
		b.Note("edge-count", at, "The header declares %s, but the input lists %s.", words.Plural(declared, "edge"), words.Count(listed))
	default:
		b.ObjectCutOff(len(b.Text), "it lists "+words.Count(listed)+" of the "+words.Plural(declared, "edge")+" that it declares")
	}
}

// ObjectCutOff refuses an input that stops short, unless the user has chosen to read it anyway.
func (b *Builder) ObjectCutOff(at int, evidence string) {
	b.Object("Read what is there", at, "Get the whole file, or correct its header.", "the input looks cut off: %s", evidence)
}

// simpleGraph builds the graph without names or weights, and notes what that dropped.
func simpleGraph(b *Builder) *graph.Graph {
	if b.Thresholding() {
		noteThreshold(b)
	}
	b.NoteTally(nil, "self-loops", b.Loops, "self-loop", "Dropped %s.")
	var g *graph.Graph
	var repeats int
	if b.BothEnds || b.Directed.Count > 0 {
		g, repeats = mergeDirections(b)
	} else {
		g, repeats = newGraph(b, b.Edges)
	}
	if repeats > 0 {
		b.Note("repeats", input.Nowhere, "Dropped %s: each pair counts once, in whichever order it is listed.", words.Plural(repeats, "repeated edge"))
	}
	if b.EdgeWeights.Count > 0 && !b.Thresholding() {
		b.Note("edge-weights", b.EdgeWeights.At, "Ignored the weights or other values of %s: only vertices have weights here.", words.Plural(b.EdgeWeights.Count, "edge"))
	}
	return g
}

func newGraph(b *Builder, edges []graph.Edge) (g *graph.Graph, repeats int) {
	b.Poll()
	g, dropped, err := graph.New(b.Vertices.Count, edges)
	if err != nil || g.M() > b.Options.MaxEdges {
		b.FailLimit(input.Nowhere, "edges")
	}
	return g, dropped.Repeats
}

// mergeDirections builds the graph from arcs, for which u→v and v→u are no repeat.
func mergeDirections(b *Builder) (g *graph.Graph, repeats int) {
	arcs, rising := b.Edges, 0
	for i, arc := range arcs {
		if arc[0] < arc[1] {
			arcs[i], arcs[rising] = arcs[rising], arc
			rising++
		}
	}
	up, upRepeats := newGraph(b, arcs[:rising])
	down, downRepeats := newGraph(b, arcs[rising:])
	repeats = upRepeats + downRepeats
	g, _ = newGraph(b, arcs)
	mutual := up.M() + down.M() - g.M()
	oneWay := g.M() - mutual
	if b.Chose(input.BothWays) && oneWay > 0 {
		b.Note("direction", input.Nowhere, "Kept only the pairs that are joined both ways, and dropped %s.", words.Plural(oneWay, "one-way edge"))
		g, _ = newGraph(b, slices.DeleteFunc(arcs[:rising], func(arc graph.Edge) bool { return !down.HasEdge(arc[0], arc[1]) }))
		return g, repeats
	}
	var other *input.Reading
	if mutual > 0 && oneWay > 0 {
		other = input.BothWays.Offer("Keep only pairs joined both ways")
	}
	if b.Directed.Count > 0 {
		b.NoteOr(other, "direction", b.Directed.At, "Ignored direction: an arc either way is an edge.")
	} else if other != nil {
		b.NoteOr(other, "direction", input.Nowhere, "Kept %s listed at one end only.", words.Plural(oneWay, "edge"))
	}
	return g, repeats
}
