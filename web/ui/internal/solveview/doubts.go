package solveview

import (
	"slices"

	"cliquelab/core/format"
	"cliquelab/web/ui/internal/app"
)

// Doubts asks, above the answer, whether the graph was read as it was meant.
type Doubts struct{ View *View }

// doubts returns the notes that make the graph on show suspect.
func (c *View) doubts() []format.Note {
	if c.shown == nil || c.task.Err != nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(c.shown.receipt().Notes), func(note format.Note) bool { return !note.Doubt })
}

// nodesAndEdges tells two files apart, if they are a table of nodes and a graph.
func nodesAndEdges(files []app.File) (nodes, edges app.File, ok bool) {
	if len(files) != 2 {
		return nodes, edges, false
	}
	first, second := format.IsNodesTable(files[0].Name, files[0].Data), format.IsNodesTable(files[1].Name, files[1].Data)
	if first {
		return files[0], files[1], !second
	}
	return files[1], files[0], second
}

// dropPair opens a graph with its table of nodes, and reports whether the files were such a pair.
func (c *View) dropPair(files []app.File) bool {
	nodes, edges, ok := nodesAndEdges(files)
	if ok && !refuseEmpty(c.page, edges) && !refuseEmpty(c.page, nodes) {
		c.edit(func() {
			c.useGraph(false)
			c.replaceGraph(contentOf(c.page, edges))
			c.state.Graph.Weights, c.state.ListWeights = "", true
			c.weightsInput().set(contentOf(c.page, nodes))
		})
		c.page.Notify("Opened " + edges.Name + " as the edges, and " + nodes.Name + " as the nodes.")
	}
	return ok
}
