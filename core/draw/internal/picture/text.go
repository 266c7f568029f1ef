package picture

import (
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/words"
)

// Describe says in words what the picture shows.
func (p *Picture) Describe() string {
	if len(p.Sketch.Names) == 0 {
		side := strconv.Itoa(p.Sketch.Matrix.Side)
		if side == "0" {
			return "A graph with no vertices."
		}
		return "An adjacency matrix, shrunk to " + side + " by " + side + " cells. " + p.Key()
	}
	text := "A drawing"
	if p.Points == nil {
		text = "The adjacency matrix"
	}
	text += " of a graph with " + words.Plural(len(p.Sketch.Names), "vertex") +
		" and " + words.Plural(len(p.Sketch.Edges), "edge") + "."
	for _, set := range []struct {
		look Look
		lead string
	}{{Chosen, " Highlighted: "}, {Ringed, " Ringed: "}, {Covered, " In the cover: "}} {
		if members := p.having(set.look); len(members) > 0 {
			text += set.lead + p.list(members) + "."
		}
	}
	return text
}

// Key says how to read the picture.
func (p *Picture) Key() string {
	switch {
	case len(p.Sketch.Names) == 0 && p.Sketch.Matrix.Side == 0:
		return ""
	case p.Points != nil && !p.weighted():
		return "Every vertex weighs 1."
	case p.Points != nil && p.shortNames():
		return "Tags are weights."
	case p.Points != nil:
		return "Numbers are weights."
	}
	key := "A filled cell is an edge."
	if len(p.Sketch.Names) == 0 {
		key = "A cell is many pairs, shaded by its share of edges on a fixed scale: blank for none, strongest for all."
	}
	if p.Sketch.Matrix.Block > 0 {
		key += " The answer’s rows come first."
	}
	return key
}

// Neighbors returns, for each vertex, the names of its neighbours as a list in words.
func (p *Picture) Neighbors() []string {
	rows := make([][]int32, len(p.Sketch.Names))
	for _, edge := range p.Sketch.Edges {
		rows[edge[0]], rows[edge[1]] = append(rows[edge[0]], edge[1]), append(rows[edge[1]], edge[0])
	}
	lists := make([]string, len(rows))
	for v, row := range rows {
		slices.Sort(row)
		lists[v] = p.list(row)
	}
	return lists
}

func (p *Picture) list(vertices []int32) string { return nameList(p.Sketch.Names, vertices) }

// nameList clips long names, so that a list's length is bounded by the graph's size.
func nameList(all []string, vertices []int32) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = clipped(all[v], 40)
	}
	return strings.Join(names, ", ")
}
