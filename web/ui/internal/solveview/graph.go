package solveview

import (
	"cliquelab/core/job"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/opening"
)

const generateChoice, ownChoice = "generate", "own"

var sourceOptions = []kit.Option{{Value: generateChoice, Label: "Generate"}, {Value: ownChoice, Label: "Paste or open"}}

func (c *View) generated() bool { return c.state.Graph.Generator != nil }

// blank is whether there is no graph yet.
func (c *View) blank() bool { return !c.generated() && c.graphInput().get().empty() }

func (c *View) setSource(choice string) { c.edit(func() { c.useGraph(choice == generateChoice) }) }

// keepDrafts sets aside what the next graph has no place for. The kind that comes into use has no draft.
func (c *View) keepDrafts(nextGenerated bool) {
	switch {
	case nextGenerated && !c.generated():
		c.drafts.Own, c.drafts.Generated = c.state.draft(), nil
	case !nextGenerated && c.generated():
		c.drafts.Own, c.drafts.Generated = nil, c.state.draft()
	}
}

// useGraph switches between a generated graph and one's own. Each keeps its own weights and constraints.
func (c *View) useGraph(generated bool) {
	if generated == c.generated() {
		return
	}
	var next graphDraft
	switch {
	case generated && c.drafts.Generated != nil:
		next = *c.drafts.Generated
	case generated:
		next.Graph = opening.Graph()
	case c.drafts.Own != nil:
		next = *c.drafts.Own
	}
	c.keepDrafts(generated)
	c.state.setGraph(next)
}

// Drop opens a file as the graph.
func (c *View) Drop(files []app.File) {
	if c.dropPair(files) || refuseEmpty(c.page, files[0]) {
		return
	}
	c.edit(func() {
		c.useGraph(false)
		c.replaceGraph(contentOf(c.page, files[0]))
	})
	if len(files) > 1 {
		c.page.Notify("Solve takes one graph, so it opened " + files[0].Name + ". Benchmark takes many.")
	}
}

// replaceGraph puts another graph in place of one's own. It inherits nothing that was chosen for the old
// one. What was chosen while the box was empty was meant for the graph to come, and stays.
func (c *View) replaceGraph(next content) {
	if !c.blank() {
		if dropped := c.graphSettings(); len(dropped) > 0 && !next.empty() {
			c.page.Notify("This is a new graph, so it does not take over the last one’s " + words.List(dropped, "or") + ".")
		}
		c.keepList()
		c.state.setGraph(graphDraft{})
	}
	c.graphInput().set(next)
}

// graphSettings names what has been chosen for one's own graph.
func (c *View) graphSettings() (names []string) {
	s := c.state
	if s.ListWeights || s.Graph.Weights != "" && s.Graph.Weights != fileWeights {
		names = append(names, "weights")
	}
	if s.Graph.Format != "" {
		names = append(names, "format")
	}
	if len(s.Graph.Readings) > 0 || len(s.Graph.Flags()) > 0 {
		names = append(names, "reading")
	}
	if len(s.Include)+len(s.Exclude) > 0 {
		names = append(names, "constraints")
	}
	return names
}

func (c *View) dropConstraints() { c.edit(func() { c.state.Include, c.state.Exclude = nil, nil }) }

func (c *View) setProblem(problem string) {
	c.edit(func() { c.state.Problem, c.state.Target = job.Problem(problem), nil })
}
