package doubt

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
)

// doubtFirstRow doubts a first row whose names do not come up again. It may be a header in words that are not known here.
func doubtFirstRow(b *build.Builder, t *build.Table) {
	const few = 3
	from := t.Column(build.OneEnd)
	if t.Header != nil || hasNote(b, "counts") || len(b.Edges) == 0 || len(t.Rows[0]) <= max(from, 1) ||
		slices.ContainsFunc(t.Rows[0], scan.IsNumber) && !clue.AreOpposites(t.Rows[0][0], t.Rows[0][1]) || slices.ContainsFunc(t.Rows[0], clue.IsDate) || b.Chose(input.FirstLineEdge) {
		return
	}
	degrees := make([]int32, b.Vertices.Count)
	for _, edge := range b.Edges {
		degrees[edge[0]]++
		degrees[edge[1]]++
	}
	isApart := func(edge graph.Edge) bool { return degrees[edge[0]] == 1 && degrees[edge[1]] == 1 }
	if !isApart(b.Edges[0]) {
		return
	}
	row, isConnected := scan.Quote(strings.Join(t.Rows[0], " ")), b.Vertices.Count < 2*len(b.Edges)
	standsOut := !slices.ContainsFunc(b.Edges[1:], isApart) || slices.ContainsFunc(t.Rows[0], clue.IsHeading) && len(b.Edges) > few
	if isConnected && standsOut && scan.IsWord(t.Rows[0][from]) || startsUnlike(b) {
		b.Ask(input.Doubt{
			Kind: "header", At: t.At, Cause: "no name in " + row + " comes up again, so the row may be a header", Remedy: "Say which it is.",
			Accept: "Read it as an edge", Others: []input.Candidate{input.Offer("Read it as a header", input.FirstLineHeader)},
		})
	} else if isConnected && len(b.Edges) > few {
		b.NoteOr(b.OfferLine(input.FirstLineHeader, t.At, "a header"), "header", t.At, "Read %s as an edge, though neither name comes up again.", row)
	}
}

// startsUnlike reports whether the ends of the first edge are words that head ends, or are both spelled unlike the names that follow.
func startsUnlike(b *build.Builder) bool {
	first, second := b.Vertices.Name(b.Edges[0][0]), b.Vertices.Name(b.Edges[0][1])
	rest, areWords := grid.Column{Names: map[string]int{}, Filled: len(b.Edges) - 1}, true
	for _, edge := range b.Edges[1:min(len(b.Edges), scan.SampleLines)] {
		for _, v := range edge {
			rest.Names[b.Vertices.Name(v)]++
			areWords = areWords && scan.IsWord(b.Vertices.Name(v))
		}
	}
	// "node1 node2" may well be an edge, and so may "u v".
	areHeadings := first[0] != second[0] && scan.IsWord(first) && (clue.IsHeadingPair(first, second) || clue.IsHeadingPair(second, first) || clue.AreOpposites(first, second))
	return areHeadings || len(b.Edges) > 2 && (rest.IsUnlike(first) && rest.IsUnlike(second) || areWords && scan.AreBrief(first, second))
}

// doubtTransposed doubts two long rows of whole numbers, which is how an array of edges' ends is saved.
func doubtTransposed(b *build.Builder, t *build.Table) {
	const long = 5
	areEnds := func(row []string) bool { return len(row) >= long && scan.All(row, scan.IsInteger) }
	if t.Header == nil && b.Options.Columns == nil && len(t.Rows) == 2 && len(t.Rows[0]) == len(t.Rows[1]) && scan.All(t.Rows, areEnds) {
		b.Ask(input.Doubt{
			Kind: "transposed", At: t.At, Cause: "the table is two long rows, so each column may be an edge",
			Remedy: "If so, write the rows as columns.", Accept: "Read each row as one edge",
		})
	}
}
