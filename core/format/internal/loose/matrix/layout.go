package matrix

import (
	"math"
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// SmallMatrix is the size up to which a matrix of numbers looks like an edge list too.
const SmallMatrix = 3

// ReadIfFits reads a grid that is an adjacency matrix, below any titles.
func ReadIfFits(b *build.Builder, g grid.Grid) bool {
	narrowest, widest := g.Widths()
	if scan.Among(b.Named, "edgelist adjlist") || narrowest == 0 {
		return false
	}
	if b.Named != "matrix" && min(len(g.Head), widest) > SmallMatrix && g.HasDistinctHeads() && grid.IsSymmetric(g, false) {
		return false // a complete graph's lists of neighbours are square too
	}
	hasName := func(w grid.Row) bool { return !scan.IsEntry(w.Cell(1)) }
	if b.Named != "matrix" && len(g.Head) > 2*scan.MostTitles && g.Separator != scan.AnySpace && scan.All(g.Head[scan.MostTitles:], hasName) {
		return false // which spares the search for its top
	}
	g = spreadBits(b, unwrapColumns(b, g))
	for start, top := range g.Head[:min(len(g.Head), scan.MostTitles)] {
		if guess := (matrixGuess{Builder: b, body: g.From(start)}); guess.fits() {
			skipMatrixTitles(b, g.Head[:start], guess.Size)
			Read(b, guess.body, guess.Layout)
			return true
		}
		// A row of entries is no title, with or without a label.
		isRow := len(top.Cells) > 2 && scan.All(top.Cells[1:], scan.IsEntry) && len(top.Cells) == len(g.Head[len(g.Head)/2].Cells)
		if (isRow || scan.All(top.Cells, scan.IsEntry)) && !startsWithSize(g.From(start)) {
			break
		}
	}
	if b.Named == "matrix" {
		Read(b, g, Layout{Size: len(g.Head[0].Cells)})
	}
	return b.Named == "matrix"
}

func skipMatrixTitles(b *build.Builder, titles []grid.Row, size int) {
	for _, title := range titles {
		if n, _ := scan.Natural(title.Cell(0)); n == size && grid.IsCountRow(title) {
			b.Note("counts", title.At, "Took the line above the matrix for its size.")
		} else if title.Cell(1) != "=" {
			b.Skip(title.At)
		}
	}
}

// startsWithSize reports whether the first row is "n" or "n m" above a row of n entries.
func startsWithSize(g grid.Grid) bool {
	n, _ := scan.Natural(g.Head[0].Cell(0))
	return grid.IsCountRow(g.Head[0]) && len(g.Head) > 1 && n > len(g.Head[0].Cells) && len(g.Head[1].Cells) == n
}

// matrixGuess takes a grid's first row for the top of a matrix.
type matrixGuess struct {
	*build.Builder
	Layout
	body grid.Grid // without the header, once that is found
	rows int       // of the body
}

// fits works the layout out, and reports whether the grid is meant as a matrix, be it a faulty one.
func (m *matrixGuess) fits() bool {
	g := &m.body
	if top := g.Head[0]; len(g.Head) == 1 {
		m.Size = 1
		return len(top.Cells) == 1 && top.Cells[0] == "0"
	}
	for last := len(g.Head) - 1; last > 1 && g.Complete && isFooter(g.Head[last], g.Head[last-1]); last-- {
		g.Head = g.Head[:last]
	}
	_, widest := g.From(1).Widths()
	if startsWithSize(*g) || widest <= SmallMatrix && !g.Complete {
		return false
	}
	m.rows = g.Length(widest + scan.MostTitles)
	if !m.findLabels(widest) {
		return false
	}
	agreed := m.agreeingLabels()
	if extra := m.Size - agreed; agreed > 0 && (extra == 1 || extra == 2) && g.Complete && agreed >= len(g.Head) {
		m.setColumnsAside(agreed)
		return true
	}
	evidence := m.weighEvidence()
	switch {
	case m.header.Cells != nil:
		// Labels that agree are proof enough, and let a fault in the cells get its own message.
		return m.fitsUnderHeader(evidence) && evidence.entries || agreed > 0
	case !evidence.entries:
		return false
	case m.slope != 0:
		return m.fitsAsTriangle(evidence)
	}
	return m.fitsBare(evidence)
}

func isFooter(w, above grid.Row) bool {
	isLabel := len(w.Cells) == 1 && len(w.Cells[0]) <= len(above.Cell(0))+3 // of a row with no entries
	return !IsMatrixRow(w.Cells[1:]) && !scan.IsEntry(w.Cells[0]) && !isLabel || scan.IsTotal(w.Cells[0])
}

// findLabels finds the labels above the columns and beside the rows. It fails on a title.
func (m *matrixGuess) findLabels(widest int) bool {
	top, below := m.body.Head[0], m.body.From(1)
	wordLabels := (len(below.Head) > 1 || !scan.IsEntry(top.Cells[0])) &&
		scan.All(below.Head, func(w grid.Row) bool { return !scan.IsEntry(w.Cells[0]) || scan.Among(w.Cells[0], "x no") })
	isTitleWord := func(cell string) bool {
		return scan.Among(scan.Keyword(cell), "adjacency matrix array graph of the for with")
	}
	if below.Separator == scan.AnySpace && !wordLabels && slices.ContainsFunc(top.Cells, isTitleWord) {
		return false
	}
	headings := top.Cells
	numbersOnly := grid.IsCounting(headings) && m.rows == widest+1 // pandas' header, without its index
	namedCorner := len(headings) >= widest && (wordLabels || below.IsNumbered()) && headings[0] != below.Head[0].Cells[0]
	if len(headings) > 1 && (headings[0] == "" || namedCorner && !numbersOnly) {
		headings = headings[1:]
	}
	if len(top.Cells) > 1 && !scan.All(top.Cells[1:], scan.IsEntry) || m.areNumberHeadings(headings, widest) {
		m.body, m.header, m.Size, m.rows = below, grid.Row{At: top.At, Cells: headings}, len(headings), m.rows-1
		m.labelled = wordLabels || len(headings) < len(top.Cells) || widest > len(headings)
	} else {
		numberLabels := widest == m.rows+1 && m.rows > 2 && m.body.IsNumbered()
		m.labelled = numberLabels || wordLabels && !scan.IsEntry(top.Cells[0]) && len(top.Cells) > 1
	}
	return true
}

// areNumberHeadings reports whether numbers in the top row count the columns, or repeat the labels of the rows.
func (m *matrixGuess) areNumberHeadings(headings []string, widest int) bool {
	top, below := m.body.Head[0], m.body.From(1)
	if len(headings) > 2 && grid.IsCounting(headings) && (top.Cells[0] == "" || m.rows == len(headings)+1) {
		return true
	}
	if len(headings) > 2 && top.Cells[0] == "" && !below.Complete && !m.Chose(input.AsStored) && below.Head[0].Cell(0) == headings[0] && below.Head[1].Cell(0) == headings[1] {
		return true
	}
	noCorner := len(headings) > 2 && widest == len(top.Cells)+1 && below.HasDistinctHeads() && !scan.All(top.Cells, scan.IsBinary)
	return len(headings) > 1 && below.Complete && scan.All(headings, below.HasHead) && (top.Cells[0] == "" || !scan.IsEntry(top.Cells[0]) || noCorner)
}

// agreeingLabels returns how many of the first columns have a row of the same label, or 0 if that may be chance.
func (m *matrixGuess) agreeingLabels() int {
	g, headings := m.body, m.header.Cells
	n := 0
	for n < len(headings) && g.HasHead(headings[n]) {
		n++
	}
	last := g.Head[len(g.Head)-1].Cells
	enough := n > SmallMatrix || n == SmallMatrix && len(g.Head) == n
	if enough && m.labelled && !scan.All(headings, scan.IsEntry) && g.HasDistinctHeads() && len(last) > 1 && scan.All(last[1:min(len(last), 4)], scan.IsEntry) {
		return n
	}
	return 0
}

// setColumnsAside keeps the first n columns for vertices. One of the others may hold their weights.
func (m *matrixGuess) setColumnsAside(n int) {
	extra := m.header.Cells[n:]
	if _, weight := clue.WeightColumns(extra); weight >= 0 {
		m.weightColumn = 1 + n + weight
	}
	if len(extra) > 1 || m.weightColumn == 0 {
		m.Note("columns", m.header.At, "Made no vertex of the column %s, which has no row.", scan.Quote(strings.Join(extra, ", ")))
	}
	m.header.Cells, m.Size, m.extraColumns = m.header.Cells[:n], n, len(extra)
}

func (m *matrixGuess) fitsUnderHeader(e evidence) bool {
	if m.body.Separator != scan.AnySpace && (m.slope != 0 || e.blanks) {
		m.slope, m.sparse = 0, true
	}
	if m.slope < 0 && e.firstWidth < m.Size {
		m.offDiagonal = 1
	}
	if m.slope == 0 && (m.Columns > m.Size || m.Columns < m.Size && !m.sparse) {
		return false
	}
	label, large := m.body.Head[0].Cells[0], m.Size > SmallMatrix
	named := m.labelled && (scan.IsRIndex(m.header.Cells[0]) ||
		slices.ContainsFunc(m.header.Cells, func(heading string) bool { return heading == label || isMangled(heading, label) }))
	square := m.rows == m.Size && m.Size > 1
	switch {
	case m.Named == "matrix":
		return true
	case large:
		return square && (e.binary || e.symmetric || named) || e.binary && !m.sparse || named && e.zeroDiagonal
	}
	// Any path of two edges is a symmetric square, so that one needs more evidence.
	e.symmetric = e.symmetric && (m.Size > 2 || m.labelled || e.zeroDiagonal || e.fractional || m.Chose(input.AsStored))
	return square && (e.binary || e.symmetric || named && e.fractional) && (named || !m.sparse) // R prints pairs under [,1] [,2] too
}

func (m *matrixGuess) fitsBare(e evidence) bool {
	m.Size = m.Columns
	square, wide, tall := m.rows == m.Columns, m.Columns > SmallMatrix, m.rows > SmallMatrix
	switch {
	case m.Named == "matrix":
		return true
	case m.Columns < 2 || m.labelled && !square:
		return wide && e.binary
	case e.binary:
		if m.sparse = m.body.Separator != scan.AnySpace && e.blanks; m.sparse {
			m.Size = max(m.rows, m.Columns)
		}
		return square || wide || tall || min(m.rows, m.Columns) > 2
	case wide:
		return square && e.even && (e.symmetric || e.zeroDiagonal || e.unitDiagonal && e.fractional || m.rows > 4) || tall && e.zeroDiagonal
	}
	top := m.body.Head[0]
	isLaplacian := scan.EntryOf(top.Cell(1)) < 0
	if square && e.even && e.fractional && (e.symmetric || e.triangular && e.unitDiagonal) {
		return true
	}
	fits := square && e.even && (e.zeroDiagonal || isLaplacian) && (e.symmetric || e.triangular)
	if fits {
		m.NoteOr(input.OfferFormat("edgelist", "Read each row as an edge"), "layout", top.At, "Read the rows as a matrix. They would also fit as edges.")
	}
	return fits
}

// fitsAsTriangle also settles whether a bare triangle holds its diagonal: it does if that is all zeros.
func (m *matrixGuess) fitsAsTriangle(e evidence) bool {
	isCorrelations := e.unitEdge && e.fractional
	if m.rows < 3 || !e.binary && !isCorrelations && (!e.zeroEdge || m.body.IsNumbered()) && m.Named != "matrix" {
		return false
	}
	if m.Size = e.firstWidth; m.slope > 0 {
		m.Size = m.body.Length(math.MaxInt32)
	}
	switch {
	case m.labelled:
	case m.Decide(e.zeroEdge || isCorrelations, input.WithDiagonal, input.WithoutDiagonal):
		m.NoteOr(input.WithoutDiagonal.Offer("Read it without a diagonal"), "diagonal", input.Nowhere, "Took the triangle to include the diagonal.")
	default:
		m.NoteOr(input.WithDiagonal.Offer("Read it with a diagonal"), "diagonal", input.Nowhere, "Took the triangle to leave the diagonal out.")
		m.Size, m.offDiagonal = m.Size+1, 1
	}
	return true
}
