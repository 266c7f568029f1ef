// Package lists reads lists of neighbours.
package lists

import (
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// listsEveryVertex reports whether every name has a row of its own, as in NetworkX's adjacency lists.
func listsEveryVertex(b *build.Builder, g grid.Grid) bool {
	scratch := b.Scratch()
	distinct := true
	g.Rows(func(w grid.Row) bool {
		before := len(scratch.Vertices.Declared)
		for i, cell := range w.Cells {
			if i == 0 && cell != "" {
				scratch.Declare(cell, w.At)
			} else if cell != "" {
				scratch.Vertex(cell, w.At)
			}
		}
		distinct = len(scratch.Vertices.Declared) > before
		return distinct
	})
	return distinct && len(scratch.Vertices.Declared) == scratch.Vertices.Count
}

// ReadIfFits reads rows of a vertex and its neighbours, with no colon to show it.
func ReadIfFits(b *build.Builder, g grid.Grid) bool {
	const neighbourWords = "neighbors neighbours adjacent adjacency friends connections adjacentvertices"
	if b.Named == "edgelist" {
		return false
	}
	if g.UsualKind(0, 1) == scan.NumberKind && g.HasDistinctHeads() && !b.Chose(input.AsStored) {
		g = withoutPadding(g)
	}
	titles := grid.LeadingRows(g)
	body := g.From(titles)
	countsRows := grid.IsCountRow(body.Head[0]) && body.Head[0].Cell(0) == strconv.Itoa(len(body.Head)-1)
	if len(body.Head) > 2 && countsRows && !body.HasDistinctHeads() {
		titles, body = titles+1, body.From(1)
	}
	narrowest, widest := body.From(1).Widths()
	ragged, firstWidth := narrowest < widest, len(body.Head[0].Cells)
	headed := titles > 0 && scan.Among(scan.Keyword(g.Head[titles-1].Cell(1)), neighbourWords)
	switch {
	case b.Named == "adjlist" || headed:
	case b.Projecting() && ragged && body.HasDistinctHeads() && !slices.ContainsFunc(body.Head, func(w grid.Row) bool { return scan.IsNumber(w.Cell(2)) && !scan.IsNumber(w.Cell(1)) }):
	case !body.HasDistinctHeads() || len(body.Head) < 2:
		return false
	case ragged && listsEveryVertex(b, body), widest > 2 && grid.IsSymmetric(body, false):
		if !ragged && widest == 3 {
			b.NoteOr(input.OfferFormat("edgelist", "Read as edges with weights"), "layout", body.Head[0].At, "Read each line as a vertex and its two neighbours.")
		}
	case (ragged || firstWidth > widest) && max(widest, firstWidth) > 3 && isOneKind(body),
		ragged && titles == 0 && b.HasExtension("adjlist adj"):
		b.NoteOr(input.OfferFormat("edgelist", "Read the first two of each line"), "layout", body.Head[0].At, "Read each line as a vertex and its neighbours.")
	default:
		return false
	}
	grid.Skip(b.Input, g.Head[:titles])
	header := grid.Row{}
	if titles > 0 && len(g.Head[titles-1].Cells) > 1 {
		header = g.Head[titles-1]
	}
	b.Table = body.Table(header)
	b.Table.Roles = append([]build.Role{build.OneEnd, build.OtherEnd}, slices.Repeat([]build.Role{build.Neighbours}, max(0, widest-2, firstWidth-2))...)
	b.Table.Vouched = true
	readLists(b, body, headed)
	return true
}

// ReadIfMultiline reads NetworkX's multiline lists: "name degree", then a line "neighbour {...}" for each.
func ReadIfMultiline(b *build.Builder, g grid.Grid) bool {
	isNeighbour := func(w grid.Row) bool { return len(w.Cells) == 2 && strings.HasPrefix(w.Cells[1], "{") }
	if len(g.Head[0].Cells) != 2 || !scan.IsNatural(g.Head[0].Cells[1]) || !slices.ContainsFunc(g.Head, isNeighbour) {
		return false
	}
	b.Settle("adjlist")
	v, left := int32(0), 0
	for w := range g.Rows {
		degree, isHead := scan.Natural(w.Cell(1))
		switch {
		case left == 0 && isHead:
			v, left = b.DeclareOnce(w.Cell(0), w.At), degree
		case left > 0 && isNeighbour(w):
			b.Edge(v, b.Vertex(w.Cells[0], w.At), w.At)
			if left--; w.Cells[1] != "{}" {
				b.EdgeWeights.Add(w.At)
			}
		default:
			b.Fail(w.At, "Give each vertex as many lines as its degree says.", "the line does not fit a multiline adjacency list")
		}
	}
	if left > 0 {
		b.ObjectCutOff(len(b.Text), "its last vertex lacks "+words.Plural(left, "neighbour"))
	}
	return true
}

// isOneKind reports whether all cells are whole numbers, or all are short names.
func isOneKind(g grid.Grid) bool {
	first := g.Head[0].Cell(0)
	isAlike := func(cell string) bool {
		return cell == "" || scan.AreBrief(first, cell) && scan.IsNumber(cell) == scan.IsInteger(cell)
	}
	return scan.All(g.Head, func(w grid.Row) bool { return scan.All(w.Cells, isAlike) })
}

// readLists reads rows of a vertex and its neighbours. If packed, one cell may hold several.
func readLists(b *build.Builder, g grid.Grid, packed bool) {
	b.Settle("adjlist")
	b.BothEnds = true
	spaced := slices.ContainsFunc(g.Head, func(w grid.Row) bool { return strings.Contains(w.Cell(0), " ") })
	var names []string
	for w := range g.Rows {
		v := b.Declare(w.Cell(0), w.At)
		for _, cell := range w.Cells[1:] {
			if names = append(names[:0], cell); packed {
				names = SplitNeighbours(b, names[:0], cell, spaced, w.At)
			}
			for _, name := range names {
				if name != "" {
					b.Edge(v, b.Vertex(name, w.At), w.At)
				}
			}
		}
	}
	build.TidyNames(b)
	build.NoteGaps(b)
}

// withoutPadding drops the NA with which a program fills rows of numbers up to one length.
func withoutPadding(g grid.Grid) grid.Grid {
	trimmed := grid.New(func(yield func(grid.Row) bool) {
		g.Rows(func(w grid.Row) bool {
			for len(w.Cells) > 1 && scan.IsMissing(w.Cells[len(w.Cells)-1]) {
				w.Cells = w.Cells[:len(w.Cells)-1]
			}
			return yield(w)
		})
	})
	trimmed.Separator, trimmed.Indent = g.Separator, g.Indent
	return trimmed
}
