// Package table tells what a grid holds, and reads tables of edges.
package table

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/lists"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/strict"
)

// Read reads rows of cells: an edge list, a matrix, lists of neighbours, or METIS.
func Read(b *build.Builder, source scan.Lines) {
	stated := StatedCounts(b, source)
	if stated.Exact && !IsPointed(b) {
		g, layout := grid.OfText(b, source, scan.AnySpace), edgeLayout{to: 1, value: 2, weight: -1, literal: true}
		b.Table = g.Table(grid.Row{})
		b.Table.Vouched, b.Table.Literal = true, true
		layout.show(b.Table)
		typeColumns(b, top{body: g}).readEdgeRows(layout)
		if b.Directed = stated.directed; stated.vertices > b.Vertices.Count {
			build.AskVertexCount(b, stated.vertices, stated.at)
		}
		return
	}
	asWritten := source
	if !IsPointed(b) {
		source = grid.WithRowBreaks(b.Input, source)
	}
	g := grid.OfText(b, source, grid.SeparatorOf(b.Input, source))
	if len(g.Head) == 0 {
		if strings.Contains(source.Rest(), "#") && !b.Chose(input.HashNames) {
			b.FailOr(input.HashNames.Offer("Read # as part of a name"), input.Nowhere, "Give at least one edge.", "the input holds nothing but comments")
		}
		return
	}
	if g.Separator != scan.AnySpace && g.Separator != scan.WideSpace {
		b.Also("csv")
	}
	g = withInteractionEnds(g)
	b.Table = g.Table(grid.Row{})
	t := findTop(b, g)
	if readPointedGrid(b, g) || !t.named && !IsPointed(b) && !hasCommentedHeader(b, g) && readOtherLayouts(b, g, t, asWritten) {
		return
	}
	if g.Separator != scan.AnySpace && g.Separator != scan.WideSpace && (g.Separator != '\t' || t.named) {
		b.Settle("csv")
	}
	b.Also("edgelist")
	readEdgeTable(b, g, t, stated)
}

// readOtherLayouts reads a grid that is no table of edges, and reports whether it was one of those.
func readOtherLayouts(b *build.Builder, g grid.Grid, t top, source scan.Lines) bool {
	isPlain := len(t.header.Cells) == 2 && grid.LeadingRows(g) > 0 && b.Named == "" && !b.Projecting() && // "vertex, neighbours"
		(b.Chose(input.AsStored) || !slices.ContainsFunc(t.body.Head, func(w grid.Row) bool { return strings.ContainsAny(w.Cell(1), "|/&+") }))
	hasNames := func(w grid.Row) bool { return !scan.All(w.Cells[1:], scan.IsEntry) }
	isPadded := isPaddedWithNA(t.body)
	m, isMarked := findMarkGrid(b, g)
	isRegister := isMarked && b.Projecting() && len(m.vocabulary) > 0
	if t.header.Cells != nil && !isPlain && !isRegister && b.Named != "matrix" && (isPadded || slices.ContainsFunc(t.body.Head, hasNames)) {
		table := typeColumns(b, t)
		if survey, mentions, _ := table.findSurvey(); mentions > 1 && (isPadded || table.column(survey.from).IsNames()) {
			return false // however many cells are empty, it is no matrix
		}
	}
	switch isMarked = isMarked && !m.namesItsEnds(t); {
	case isMarked && b.Projecting():
		m.read()
		return true
	case !b.Projecting() && m.readIfAdjacency():
		return true
	case isMarked && (b.Named == "" || b.Named == "csv") && m.isClearlyNotSquare():
		m.askSide()
	case !b.Projecting() && (lists.ReadIfMultiline(b, g) || readIfMETIS(b, g, source) || !startsWithEnds(b, t) && matrix.ReadIfFits(b, g)):
		return true
	case isMarked && b.Named == "":
		m.askSide()
	}
	_, _, isSurvey := typeColumns(b, t).findSurvey()
	return (!isSurvey || isPlain) && lists.ReadIfFits(b, g)
}

// readIfMETIS reads a text that is METIS beyond doubt, or can be nothing else.
func readIfMETIS(b *build.Builder, g grid.Grid, source scan.Lines) bool {
	if b.Named != "" || source.Next != b.Body.Next || len(source.Text) != len(b.Body.Text) {
		return false
	}
	l := source
	for range 4 { // a few titles may come first
		if !l.ScanFilled() || strict.StartsWithNumber(b.Input, l) {
			break
		}
	}
	h, ok := strict.ParseMETISHeader(l)
	if !ok || h.N > len(b.Text) {
		return false
	}
	g = grid.OfText(b, source, g.Separator)
	for len(g.Head) > 0 && g.Head[0].At <= l.At {
		g = g.From(1)
	}
	narrowest, widest := g.Widths()
	labelled := b.HasExtension("graph metis") || strings.Contains(strings.ToUpper(b.Text[:l.At]), "METIS")
	// A faulty file should get the message of METIS.
	looksSo := labelled && len(g.Head) <= h.N || !g.HasDistinctHeads() && h.SkipEmptyRows && g.UsualWidth() > 2
	switch fits := h.Fits(); {
	case fits && narrowest == 2 && widest == 2 && len(g.Head) == h.M && !labelled: // only a union of cycles fits both
		b.NoteOr(input.OfferFormat("metis", "Read as METIS"), "layout", l.At, "Read the lines as edges. They would also fit as METIS.")
		return false
	case fits, narrowest < widest && widest > 3 && looksSo:
		b.Format, b.Table = "metis", nil
		strict.ReadMETIS(b)
		return true
	}
	return false
}

// startsWithEnds reports whether a table of numbers is one of edges, even if it is square. Its first two columns are
// then ids that meet, and they have the headings of ends, or other columns hold numbers of another kind.
func startsWithEnds(b *build.Builder, found top) bool {
	if _, widest := found.body.Widths(); !found.body.Complete || len(found.body.Head) < 2 || widest > 2*len(found.body.Head) || widest < 4 || b.Named == "matrix" || found.body.AsStored {
		return false
	}
	t := typeColumns(b, found)
	p := t.weigh(0, 1)
	areOthers := slices.ContainsFunc(t.columns[2:], func(c grid.Column) bool {
		// In a symmetric matrix, every column has a number of the first.
		return len(c.Names) > 1 && (c.Type == grid.Fractions || c.Shared(t.column(0))+c.Shared(t.column(1)) == 0 && c.Names["0"] == 0 && t.column(0).Filled == c.Filled)
	})
	hasZeroDiagonal := found.body.Head[0].Cell(0) == "0" && found.body.Head[1].Cell(1) == "0"
	return t.column(0).Type == grid.Wholes && t.column(1).Type == grid.Wholes && p.most > 2 && p.shared > 0 && p.loops == 0 && !hasZeroDiagonal &&
		(p.headed && !isInSeries(t.header, 2) || areOthers && !t.body.IsNumbered() && len(t.body.Head) == len(t.columns))
}
