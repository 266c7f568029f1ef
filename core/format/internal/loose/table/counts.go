package table

import (
	"iter"
	"math"
	"slices"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// counts is a first line of "n m", "n n m" or "n", as programming contests have it. Absent counts are -1.
type counts struct {
	vertices, edges, at int
	// The vertex weights may follow on one row, or on a row "vertex weight" each.
	weights    grid.Row
	weightRows []grid.Row
}

// bodyFacts is what the rows below a possible line of counts hold.
type bodyFacts struct {
	edges, lowest, highest int
	numeric                bool
}

func factsOf(rows iter.Seq[grid.Row]) bodyFacts {
	facts := bodyFacts{lowest: 1, numeric: true}
	for w := range rows {
		u, hasU := scan.Natural(w.Cell(0))
		v, hasV := scan.Natural(w.Cell(1))
		switch {
		case hasU && hasV:
			facts.edges++
			facts.lowest, facts.highest = min(facts.lowest, u, v), max(facts.highest, u, v)
		case scan.IsNumber(w.Cell(0)) && scan.IsNumber(w.Cell(1)):
			facts.edges++
			facts.highest = math.MaxInt32
		case len(w.Cells) > 1 && (facts.edges == 0 || !facts.numeric): // a footer does not count
			facts.edges++
			facts.numeric = false
		}
	}
	return facts
}

func (f bodyFacts) fitsIn(n int) bool { return f.highest-f.lowest < n || !f.numeric }

// cutCounts returns the rows below a first line that fits as counts, or all the rows.
func cutCounts(b *build.Builder, g grid.Grid) (grid.Grid, counts) {
	none := counts{vertices: -1, edges: -1}
	body, c, ok := parseCounts(g)
	if !ok {
		return g, none
	}
	if !b.Chose(input.FirstLineEdge) {
		body = c.cutWeights(body)
	}
	first, facts := g.Head[0].Cells, factsOf(slices.Values(body.Head))
	unlike := len(body.Head) > 0 && (len(first) != body.UsualWidth() || !facts.numeric)
	if !body.Complete && (unlike || facts.fitsIn(c.vertices) && c.edges >= len(body.Head) && c.edges < len(b.Text)) {
		facts = factsOf(body.Rows)
	}
	fillsUp := !facts.numeric || facts.highest-facts.lowest+1 == c.vertices
	if c.edges < 0 && c.vertices == facts.edges && !fillsUp {
		b.Note("counts", c.at, "Took the first line for the number of edges.")
		return body, none
	}
	// Ids with gaps are names, and then it is their number that has to fit.
	verticesFit := facts.fitsIn(c.vertices) || body.Complete && c.edges > 0 && c.vertices > 2 && distinctEnds(body) == c.vertices
	// "n m start" has the shape of an edge with a weight, but neither count is a vertex.
	isWeightedEdge := len(first) == 3 && !unlike && first[0] != first[1] && (g.AsStored || !fillsUp || c.edges <= facts.highest || c.vertices < facts.highest)
	fits := c.vertices > 0 && verticesFit && (c.edges == facts.edges || c.edges < 0) && !isWeightedEdge
	// A line that is unlike the rest, and whose numbers are too big for an edge, is counts even if they are wrong.
	tooBig := facts.fitsIn(c.vertices) && c.edges > facts.highest && len(body.Head) > 1 && len(first) < 3
	if !b.Decide(fits || unlike && tooBig, input.FirstLineCounts, input.FirstLineEdge) {
		if fits || tooBig {
			b.NoteOr(b.OfferLine(input.FirstLineCounts, c.at, "counts"), "counts", c.at,
				"Read the first line as an edge. As counts it would declare %s, where %s follow.", words.Plural(c.edges, "edge"), words.Count(facts.edges))
		}
		return g, none
	}
	noteCounts(b, c, first)
	if c.edges >= 0 && (fits || !b.Chose(input.FirstLineCounts)) {
		b.CheckEdgeCount(c.edges, facts.edges, c.at)
	}
	return body, c
}

// parseCounts takes the top of the grid for counts, if it has their shape.
func parseCounts(g grid.Grid) (body grid.Grid, c counts, ok bool) {
	hasTerminals := len(g.Head) > 2 && len(g.Head[0].Cells) == 4 && g.UsualWidth() < 4 && scan.All(g.Head[0].Cells, scan.IsNatural) && !g.AsStored // "n m source sink"
	if len(g.Head) == 0 || !grid.IsCountRow(g.Head[0]) && !hasTerminals {
		return g, c, false
	}
	first, body := g.Head[0], g.From(1)
	c = counts{edges: -1, at: first.At}
	c.vertices, _ = scan.Natural(first.Cells[0])
	switch {
	case len(first.Cells) == 3 && first.Cells[0] == first.Cells[1]:
		c.edges, _ = scan.Natural(first.Cells[2])
	case len(first.Cells) > 1:
		c.edges, _ = scan.Natural(first.Cells[1])
	case len(body.Head) > 1 && len(body.Head[0].Cells) == 1 && grid.IsCountRow(body.Head[0]) && len(body.Head[1].Cells) > 1:
		c.edges, _ = scan.Natural(body.Head[0].Cells[0])
		body = body.From(1)
	case len(body.Head) == 0 || len(body.Head[0].Cells) == 1: // a list of vertices
		return g, c, false
	}
	return body, c, true
}

// cutWeights returns the rows below any vertex weights.
func (c *counts) cutWeights(body grid.Grid) grid.Grid {
	n := c.vertices
	if len(body.Head) > 1 && n > 3 && len(body.Head[0].Cells) == n && len(body.Head[1].Cells) < n {
		c.weights = body.Head[0]
		return body.From(1)
	}
	if !body.Complete || c.edges <= 0 || n < 2 || len(body.Head)-n != c.edges {
		return body
	}
	if (grid.Grid{Head: body.Head[:n]}).IsNumbered() && factsOf(body.From(n).Rows).fitsIn(n) {
		c.weightRows = body.Head[:n]
		return body.From(n)
	}
	return body
}

func noteCounts(b *build.Builder, c counts, first []string) {
	if c.edges < 0 {
		b.Note("counts", c.at, "Took the first line for the number of vertices.")
		return
	}
	var other *input.Reading
	if len(first) > 1 && first[0] != first[1] {
		other = b.OfferLine(input.FirstLineEdge, c.at, "an edge")
	}
	b.NoteOr(other, "counts", c.at, "Took the first line for counts, %s and %s, not for an edge.", words.Plural(c.vertices, "vertex"), words.Plural(c.edges, "edge"))
}

func distinctEnds(g grid.Grid) int {
	names := map[string]bool{}
	for _, w := range g.Head {
		names[w.Cell(0)], names[w.Cell(1)] = true, true
	}
	return len(names)
}

func applyCounts(b *build.Builder, c counts) {
	if c.vertices < 0 {
		build.NoteGaps(b)
		return
	}
	for _, w := range c.weightRows {
		b.WeighNamed(w.Cell(0), w.Cell(1), w.At, "the lines below the counts")
	}
	build.FillTo(b, c.vertices, c.at)
	if c.weights.Cells != nil {
		b.WeighInOrder(c.weights.Cells, c.weights.At, "the line below the counts")
	}
}
