package table

import (
	"cmp"
	"slices"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/internal/lean"
)

// withInteractionEnds gives two more columns, source and target, to a table of edges from Cytoscape.
// That has the ends only in each edge's name, around its interaction: "A (pp) B".
func withInteractionEnds(g grid.Grid) grid.Grid {
	header := g.Head[0].Cells
	name := slices.IndexFunc(header, func(heading string) bool { return heading == "name" || heading == "shared name" })
	kind := slices.IndexFunc(header, func(heading string) bool { return strings.HasSuffix(heading, "interaction") })
	cut := func(w grid.Row) (source, target string, found bool) {
		_, interaction, _ := strings.Cut(w.Cell(name), " (")
		interaction, _, _ = strings.Cut(interaction, ") ")
		return strings.Cut(w.Cell(name), " ("+cmp.Or(strings.TrimSpace(w.Cell(kind)), interaction)+") ")
	}
	isEdge := func(w grid.Row) bool {
		_, _, found := cut(w)
		return found
	}
	if _, _, named := clue.EndColumns(header); named || len(g.Head) < 2 || g.AsStored || !scan.All(g.Head[1:], isEdge) {
		return g
	}
	if lean.Build {
		panic(input.LeftOut("Cytoscape's tables"))
	}
	wider := grid.New(func(yield func(grid.Row) bool) {
		for w := range g.Rows {
			source, target, _ := cut(w)
			if w.At == g.Head[0].At {
				source, target = "source", "target"
			}
			cells := make([]string, len(header), len(header)+2)
			if copy(cells, w.Cells); !yield(grid.Row{At: w.At, Cells: append(cells, source, target)}) {
				return
			}
		}
	})
	wider.Separator, wider.Indent = g.Separator, g.Indent
	return wider
}
