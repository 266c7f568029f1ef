package strict

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// IsMatrixMarket takes the banner with one % too, as networkrepository writes it.
func IsMatrixMarket(_ *scan.Input, l scan.Lines) bool {
	text := strings.TrimLeft(l.Line, scan.Padding+`"`)
	return strings.HasPrefix(text, "%") && scan.HasPrefixFold(strings.TrimLeft(text, "% "), "MatrixMarket")
}

// ReadMatrixMarket reads a matrix as coordinates or as an array.
func ReadMatrixMarket(b *build.Builder) {
	l := fromLine(b, IsMatrixMarket)
	var banner string
	if ahead := l; ahead.Scan() && IsMatrixMarket(b.Input, ahead) {
		l, banner = ahead, strings.ToLower(ahead.Line)
	}
	l.ScanFilled()
	sizes := scan.FirstWords(l.Line)
	n, hasRows := scan.Natural(sizes[0])
	columns, hasColumns := scan.Natural(sizes[1])
	entries, hasEntries := scan.Natural(sizes[2])
	dense, general := strings.Contains(banner, "array"), strings.Contains(banner, "general")
	if !hasRows || !hasColumns || !hasEntries && !dense {
		b.Fail(l.At, `Write it as in "5 5 7", for 5 vertices and 7 entries.`, "the MatrixMarket size line is missing or incomplete")
	}
	if n != columns {
		b.Fail(l.At, "An adjacency matrix is square.", "the matrix has %s and %s", words.Plural(n, "row"), words.Plural(columns, "column"))
	}
	if dense {
		b.NumberVertices(n, l.At)
		readDenseEntries(b, l, general, strings.Contains(banner, "skew"))
		return
	}
	first, sizeAt := b.NumberFrom(n, l.At), l.At
	if entries > b.MostListed()+n {
		b.FailLimit(l.At, "edges")
	}
	b.ExpectEdges(min(entries, len(b.Text)/len("1 2\n")))
	var zeros scan.Tally
	for l.ScanFilled() {
		row, rest := scan.CutWord(l.Line)
		column, rest := scan.CutWord(rest)
		if column == "" && l.IsLast() {
			break // the count below tells that it is cut off
		}
		u, v := b.Numbered(row, first, l.At), b.Numbered(column, first, l.At)
		if value := scan.ParseDecimal(strings.Trim(rest, scan.Padding)); value.IsZero() && !b.Chose(scan.ZeroIsEdge) {
			zeros.Add(l.At)
			continue
		} else if scan.TrimPadding(rest) != "" && !value.IsOne() {
			b.EdgeWeights.Add(l.At)
		}
		b.Edge(u, v, l.At)
	}
	b.CheckEdgeCount(entries, b.Listed()+zeros.Count, sizeAt)
	if zeros.Count > 0 {
		b.NoteZerosDropped(zeros.Count, zeros.At)
	}
	b.BothEnds = general // which is how directed networks are published
}

// readDenseEntries reads one value to a line, column by column: all of them, or the lower triangle.
func readDenseEntries(b *build.Builder, l scan.Lines, general, skew bool) {
	n := b.Vertices.Count
	cells := build.NewMatrixCells(b)
	for column := range n {
		start := column
		if general {
			start = 0
		} else if skew {
			start++
		}
		for row := start; row < n; row++ {
			if !l.ScanFilled() {
				b.Fail(len(b.Text), "Get the whole file.", "the input is cut off in column %d of %d", column+1, n)
			}
			cells.Add(column, row, strings.Trim(l.Line, scan.Padding), l.At)
		}
	}
	b.NoteRest(l.Next)
	cells.Transposed = true
	cells.Finish()
}
