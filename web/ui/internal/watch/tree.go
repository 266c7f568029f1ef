package watch

import (
	"strconv"

	"cliquelab/core/words"
	"cliquelab/web/ui/internal/watch/proof"
)

// tree gives each step of a search a place, once, so that nothing moves as it grows.
// A branch is a node below its parent, a cut is a cross there, and a step without candidates marks the node that it is at.
type tree struct {
	trace *proof.Trace
	// spots has the root's place, and then each step's.
	spots  []spot
	leaves int
	// optimum is the step that found the search's answer, or −1.
	optimum int
}

// spot is a place in a box of 1000 by 1000.
type spot struct{ x, y int }

func layOut(trace *proof.Trace) tree {
	t := tree{trace: trace, spots: make([]spot, len(trace.Steps)+1), optimum: -1}
	// Steps come depth first, so a node's leaves are those from its own first to its last descendant's.
	first, last := make([]int, len(t.spots)), make([]int, len(t.spots))
	deepest := 3
	for i, step := range trace.Steps {
		depth := t.spots[step.Parent+1].y
		if step.Move == proof.Branch || step.Move == proof.Cut {
			depth++
		}
		t.spots[i+1].y, first[i+1], last[i+1], deepest = depth, t.leaves, t.leaves, max(deepest, depth)
		if step.Move != proof.Branch || i == len(trace.Steps)-1 {
			t.leaves++
		}
		if step.Move == proof.Improve && step.Weight == trace.Weigh(trace.Clique) {
			t.optimum = i
		}
	}
	for i := len(trace.Steps); i > 0; i-- {
		parent := trace.Steps[i-1].Parent + 1
		last[parent] = max(last[parent], last[i])
	}
	for i := range t.spots {
		t.spots[i] = spot{500 * (first[i] + last[i] + 1) / t.leaves, 1000 * t.spots[i].y / deepest}
	}
	return t
}

// drawnTree is a tree at one moment, as paths and labels.
type drawnTree struct {
	// The paths are of the edges still to come, those made, those of cuts, and those down to the present node.
	future, edges, cutEdges, route string
	// Each dot is a line of no length.
	nodes, cuts, bests string
	labels             []label
	// density says how crowded the lowest level is, and description what the picture shows.
	density, description string
}

// label is a node that is large enough to hold its vertex's name.
type label struct{ x, y, class, text string }

func (s spot) appendTo(path []byte, command byte) []byte {
	return strconv.AppendInt(append(strconv.AppendInt(append(path, command), int64(s.x), 10), ' '), int64(s.y), 10)
}

func (s spot) label(class, text string) label {
	percent := func(place int) string { return strconv.FormatFloat(float64(place)/10, 'f', 1, 64) + "%" }
	return label{percent(s.x), percent(s.y), class, text}
}

// The most leaves at which every node is labelled: on a phone, on a desk, and on a wide screen.
const narrowLeaves, usualLeaves, wideLeaves = 12, 18, 30

// draw shows the first steps, and the way down to one of them, or to the root for −1.
func (t *tree) draw(taken, present int) drawnTree {
	steps := t.trace.Steps
	onRoute, improved := map[int]bool{}, map[int]bool{}
	for at := present; at >= 0; at = steps[at].Parent {
		onRoute[at] = true
	}
	var future, edges, cutEdges, route, nodes, cuts, bests []byte
	nodeCount, cutCount := 1, 0
	for i, step := range steps {
		at := t.spots[i+1]
		edge := func(path []byte) []byte { return at.appendTo(t.spots[step.Parent+1].appendTo(path, 'M'), 'L') }
		dot := func(path []byte) []byte { return append(at.appendTo(path, 'M'), "h.01"...) }
		switch {
		case i >= taken:
			future = edge(future)
		case step.Move == proof.Improve:
			bests, improved[step.Parent] = dot(bests), true
		case step.Move == proof.Cut:
			cutEdges, cuts, cutCount = edge(cutEdges), dot(cuts), cutCount+1
		case step.Move == proof.Branch:
			if edges, nodes, nodeCount = edge(edges), dot(nodes), nodeCount+1; onRoute[i] {
				route = edge(route)
			}
		}
	}
	drawn := drawnTree{
		future: string(future), edges: string(edges), cutEdges: string(cutEdges), route: string(route), nodes: string(nodes), cuts: string(cuts), bests: string(bests),
		description: "The search tree, with " + words.Plural(nodeCount, "node") + " and " + words.Plural(cutCount, "cut") + " so far.",
	}
	switch {
	case t.leaves > 2*wideLeaves:
		drawn.density = "dense"
	case t.leaves > usualLeaves:
		drawn.density = "crowded"
	case t.leaves > narrowLeaves:
		drawn.density = "busy"
	}
	drawn.labels = t.labels(taken, onRoute, improved)
	return drawn
}

// labels puts those of the route last, so that they lie on top.
func (t *tree) labels(taken int, onRoute, improved map[int]bool) (labels []label) {
	const longestName, mostOnRoute = 3, 14
	route := []label{t.spots[0].label("present", "∅")}
	for i, step := range t.trace.Steps[:taken] {
		class, text := "cut", "×"
		if step.Move == proof.Branch {
			if class, text = "", t.trace.Sketch.Names[step.Candidates[0]]; improved[i] {
				class = "best"
			}
		} else if step.Move != proof.Cut {
			continue
		}
		if name := []rune(text); len(name) > longestName {
			text = string(name[:longestName-1]) + "…"
		}
		if onRoute[i] {
			route = append(route, t.spots[i+1].label(class+" present", text))
		} else if t.leaves <= wideLeaves {
			labels = append(labels, t.spots[i+1].label(class+" past", text))
		}
	}
	if len(route) > mostOnRoute {
		route = route[len(route)-1:]
	}
	return append(labels, route...)
}

// SearchTree shows a drawnTree.
type SearchTree struct {
	Tree *drawnTree
	// Ahead shows faintly the branches still to come.
	Ahead bool
}
