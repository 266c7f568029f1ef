package doubt

import (
	"slices"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// doubtLooseEnds doubts rows of words in which no word comes up twice, as in a glossary. Nothing shows that they are edges.
func doubtLooseEnds(b *build.Builder) {
	const enough = 4
	if b.Named == "" && !b.Sectioned && (b.Table == nil || !b.Table.Vouched) && len(b.Edges) >= enough && b.Vertices.Count >= 2*len(b.Edges) && scan.All(b.Vertices.Names[:2], scan.IsWord) {
		b.Ask(input.Doubt{
			Kind: "no-shared-names", At: int(b.Vertices.FirstAt[0]), Cause: "no name comes up twice, so the rows may be a list, and no edges",
			Remedy: "If they are edges, say so.", Accept: "Read each row as an edge",
		})
	}
}

// doubtLoops doubts a table with other columns, whose ends never differ.
func doubtLoops(b *build.Builder) {
	if len(b.Edges) == 0 && b.Loops.Count > 2 && b.Table != nil && len(b.Table.Header) > 2 {
		b.Ask(input.Doubt{Kind: "self-loops", At: b.Loops.At, Cause: "every row would join a name to itself", Remedy: "Choose the columns.", Accept: "Read the vertices alone"})
	}
}

// doubtTotals doubts a matrix whose last row is the sum of the others.
func doubtTotals(b *build.Builder, t *build.Table) {
	n := len(t.Rows)
	if n < 5 || n != b.Vertices.Count || b.EdgeWeights.Count == 0 {
		return
	}
	last := t.Rows[n-1]
	for column := max(0, len(last)-n); column < len(last)-1; column++ {
		sum := float32(0)
		for _, row := range t.Rows[:n-1] {
			sum += scan.EntryOf(grid.Row{Cells: row}.Cell(column))
		}
		if sum != scan.EntryOf(last[column]) {
			return
		}
	}
	b.Ask(input.Doubt{
		Kind: "totals", At: t.At, Cause: "the last row of the matrix is the sum of the others", Remedy: "If it holds totals, remove it and their column.", Accept: "Read it as a vertex",
	})
}

// doubtWeightRows doubts a block of rows that give each name a number, where the other rows join two names.
func doubtWeightRows(b *build.Builder) {
	if b.Vertices.AreNumbers() || !slices.ContainsFunc(b.Vertices.Names, scan.IsNumber) {
		return
	}
	var numbers input.Tally // of vertices
	weighed, blocks, wasNumber := map[int32]bool{}, 0, false
	for i, edge := range b.Edges {
		isNumber := scan.IsNumber(b.Vertices.Name(edge[1]))
		if b.Tick(); i == 0 || isNumber != wasNumber {
			blocks++
		}
		if blocks > 3 || scan.IsNumber(b.Vertices.Name(edge[0])) { // a header may stand above the weights
			return
		}
		if wasNumber = isNumber; isNumber {
			weighed[edge[0]] = true
			numbers.Add(int(edge[1]))
		}
	}
	if blocks > 1 && len(weighed) > 2 && 3*len(weighed) >= b.Vertices.Count {
		b.Ask(input.Doubt{
			Kind: "weight-block", At: int(b.Vertices.FirstAt[numbers.At]), Accept: "Read them as edges",
			Cause:  words.Plural(numbers.Count, "row") + " look like vertex weights, and would make a vertex of " + scan.Quote(b.Vertices.Names[numbers.At]),
			Remedy: `If they are weights, put a line "Weights:" above them and a line "Edges:" above the edges.`,
		})
	}
}
