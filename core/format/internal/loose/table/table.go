// Package table tells what a grid holds, and reads tables of edges.
package table

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/lists"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/strict"
)

// Read reads rows of cells: an edge list, a matrix, lists of neighbours, or METIS.
func Read(b *build.Builder, source scan.Lines) {
	stated := StatedCounts(b, source)
	if stated.Exact {
		readEdgeRows(b, grid.OfText(b, source, scan.AnySpace), edgeLayout{to: 1, value: 2, literal: true})
		checkStated(b, stated)
		return
	}
	source = grid.WithRowBreaks(b, source)
	g := grid.OfText(b, source, grid.SeparatorOf(b, source))
	if len(g.Head) == 0 {
		if strings.Contains(source.Rest(), "#") && !b.Chose(scan.HashNames) {
			b.FailOr(scan.HashNames.Offer("Read # as part of a name"), scan.Nowhere, "Give at least one edge.", "the input holds nothing but comments")
		}
		return
	}
	if g.Separator != scan.AnySpace && g.Separator != scan.WideSpace {
		b.Also("csv")
	}
	_, hasHeader := grid.FindHeader(g)
	if !hasHeader && (lists.ReadIfMultiline(b, g) || readIfMETIS(b, g, source) || matrix.ReadIfFits(b, g) || lists.ReadIfFits(b, g)) {
		return
	}
	if g.Separator != scan.AnySpace && g.Separator != scan.WideSpace && (g.Separator != '\t' || hasHeader) {
		b.Settle("csv")
	}
	b.Also("edgelist")
	readEdgeTable(b, g, stated)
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
	for len(g.Head) > 0 && g.Head[0].At <= l.At {
		g = g.From(1)
	}
	narrowest, widest := g.Widths()
	labelled := b.HasExtension("graph metis") || strings.Contains(strings.ToUpper(b.Text[:l.At]), "METIS")
	// A faulty file should get the message of METIS.
	looksSo := labelled && len(g.Head) <= h.N || !g.HasDistinctHeads() && h.SkipEmptyRows && g.UsualWidth() > 2
	switch fits := h.Fits(); {
	case fits && narrowest == 2 && widest == 2 && len(g.Head) == h.M && !labelled: // only a union of cycles fits both
		b.NoteOr(scan.OfferFormat("metis", "Read as METIS"), "layout", l.At, "Read the lines as edges. They would also fit as METIS.")
		return false
	case fits, narrowest < widest && widest > 3 && looksSo:
		b.Format = "metis"
		strict.ReadMETIS(b)
		return true
	}
	return false
}
