package table

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// edgeLayout says which columns of a table hold what.
type edgeLayout struct {
	from, to  int
	value     int      // the column that may hold an edge's weight, or -1
	header    grid.Row // with a cell for each column, if there is one
	direction int      // the column in which Gephi says "Directed", or 0
	// literal is set where every row is known to be an edge, and every name is as written.
	literal   bool
	bipartite bool
}

// readEdgeTable finds the titles, the header, the counts and the columns of an edge list, and reads it.
func readEdgeTable(b *build.Builder, g grid.Grid, s Stated) {
	layout := edgeLayout{to: 1, value: 2, bipartite: s.bipartite}
	headerRow, named := grid.FindHeader(g)
	if named {
		headerRow++
	} else if headerRow = grid.LeadingRows(g); b.Decide(false, scan.FirstLineHeader, scan.FirstLineEdge) && headerRow == 0 {
		headerRow = 1
	}
	titles := g.Head[:headerRow]
	if headerRow > 0 {
		last := g.Head[headerRow-1]
		spare := g.From(headerRow).UsualWidth() - len(last.Cells) // row numbers may have no heading
		if named || len(last.Cells) > 1 && (spare == 0 || spare == 1 || g.Separator != scan.AnySpace) {
			titles, layout.header = titles[:headerRow-1], last
		}
	}
	for _, title := range titles {
		b.Skip(title.At)
	}
	body, counts := cutCounts(b, g.From(headerRow))
	if header := layout.header; header.Cells != nil && !named && counts.vertices < 0 {
		refuseVertexTable(b, header)
		if b.Decide(true, scan.FirstLineHeader, scan.FirstLineEdge) {
			b.NoteOr(b.OfferLine(scan.FirstLineEdge, header.At, "an edge"), "header", header.At, "Took %s for a header, not an edge.", scan.Quote(strings.Join(header.Cells, " ")))
		} else {
			body, layout.header = g.From(headerRow-1), grid.Row{}
		}
	}
	if len(body.Head) == 0 && counts.vertices < 0 {
		b.Fail(g.Head[len(g.Head)-1].At, "Put one edge on each line below it.", "there is a header, but no edges")
	}
	if !named {
		refuseBrokenMatrix(b, body)
	}
	chooseColumns(b, body, &layout, named)
	readEdgeRows(b, body, layout)
	if b.Listed() == 0 && counts.vertices < 0 && !named {
		b.FailNoGraph(g.Head[0].At)
	}
	build.NoteWeightBlock(b)
	build.TidyNames(b, named)
	checkStated(b, s)
	if applyCounts(b, counts); counts.vertices < 0 && layout.header.Cells == nil {
		noteStrayFirstEdge(b, body)
	}
}

// refuseBrokenMatrix refuses rows that are mostly zeros and ones, yet made no matrix.
func refuseBrokenMatrix(b *build.Builder, g grid.Grid) {
	cells, binary, binaryRows := 0, 0, 0
	for _, w := range g.Head {
		if len(w.Cells) > 2 && scan.All(w.Cells, scan.IsBinary) {
			binaryRows++
		}
		for _, cell := range w.Cells[:min(len(w.Cells), scan.SampleLines)] {
			if cells++; cell != "" && scan.IsBinary(cell) {
				binary++
			}
		}
	}
	// An edge list may start with many rows such as "1 57 1 0", but then its targets vary.
	targetsVary := !scan.All(g.Head[len(g.Head)/2:], func(w grid.Row) bool { return !scan.IsNumber(w.Cell(1)) || scan.IsBinary(w.Cell(1)) })
	if b.Named != "edgelist" && !targetsVary && 3*binary > 2*cells && (g.UsualWidth() > matrix.SmallMatrix || binaryRows >= matrix.SmallMatrix && 2*binaryRows > len(g.Head)) {
		b.FailOr(scan.OfferFormat("edgelist", "Read the first two of each line"), g.Head[0].At, "Give one row and one column for each vertex, with any labels in the first row and the first column.",
			"the table is mostly zeros and ones, but is not laid out as an adjacency matrix")
	}
}

func refuseVertexTable(b *build.Builder, header grid.Row) {
	_, weight := clue.WeightColumns(header.Cells)
	names := header.Cells[:max(weight, 0)]
	areNames := scan.All(names, func(cell string) bool { return cell == "" || scan.Among(scan.Keyword(cell), clue.NameWords) })
	if b.Named == "" && (weight == 1 || weight == 2) && areNames && !clue.IsHeadingPair(header.Cell(0), header.Cell(1)) {
		b.FailOr(scan.OfferFormat("edgelist", "Read the rows as edges"), header.At, "Give it as the weights, beside a graph.", "this is a table of vertex weights, not of edges")
	}
}

func chooseColumns(b *build.Builder, body grid.Grid, layout *edgeLayout, named bool) {
	width, header := body.UsualWidth(), layout.header.Cells
	if hasRowNumbers(b, body, header, named) {
		if layout.from = 1; len(header) > 0 && len(header) < width && header[0] != "" {
			header = append([]string{""}, header...)
		}
	}
	layout.to, layout.header.Cells = layout.from+1, header
	switch {
	case named:
		layout.from, layout.to, _ = clue.EndColumns(header)
	case header != nil:
		for i := layout.to; i < len(header); i++ {
			if clue.IsHeadingPair(header[i-1], header[i]) {
				layout.from, layout.to = i-1, i
				break
			}
		}
	case width == 3 && hasVerbs(body):
		b.Note("columns", body.Head[0].At, "Took the middle column, as in %s, for the kind of edge.", scan.Quote(body.Head[0].Cell(1)))
		layout.to, layout.header.Cells = 2, []string{"", "", ""}
	case width > 2 && scan.All(body.Head, func(w grid.Row) bool { return scan.Among(w.Cell(0), "e edge") }):
		layout.from, layout.to = 1, 2
	}
	if layout.value = max(layout.from, layout.to) + 1; named && layout.value < len(header) {
		layout.value = -1 // unless a heading says so
	}
	if ignored := layout.findOtherColumns(body); len(ignored) > 0 && named {
		b.Note("columns", layout.header.At, "Ignored %s: %s.", words.Plural(len(ignored), "column"), strings.Join(ignored[:min(len(ignored), 5)], ", "))
	}
}

// findOtherColumns finds the edges' values and directions by their headings, and returns the headings that are left.
func (layout *edgeLayout) findOtherColumns(body grid.Grid) (ignored []string) {
	header := layout.header.Cells
	for i, heading := range header[:min(len(header), scan.SampleLines)] {
		switch {
		case i == layout.from || i == layout.to:
		case scan.Among(scan.Keyword(heading), "weight value freq count connected adjacent"):
			layout.value = i
		case scan.Among(heading, "type") && len(body.Head) > 0 && scan.Among(body.Head[0].Cell(i), "directed undirected"):
			layout.direction = i
		case heading != "" && !strings.HasSuffix(heading, scan.AnswerAttribute) && (i > 0 || layout.from != 1):
			ignored = append(ignored, scan.Quote(heading))
		}
	}
	return ignored
}

// hasVerbs reports whether the rows read as "A knows B": the third column shares
// names with the first, or the middle one never changes, and the middle one shares none.
func hasVerbs(g grid.Grid) bool {
	constant, shared := len(g.Head) > 1, false
	for _, w := range g.Head {
		verb, object := w.Cell(1), w.Cell(2)
		if len(w.Cells) > 1 && (!scan.IsWord(verb) || g.HasHead(verb) || scan.IsNumber(object) != scan.IsNumber(w.Cell(0))) {
			return false
		}
		constant = constant && (verb == "" || verb == g.Head[0].Cell(1))
		shared = shared || !scan.IsNumber(object) && g.HasHead(object)
	}
	return constant || shared
}

// hasRowNumbers reports whether the first column only numbers the rows, as R and pandas do.
func hasRowNumbers(b *build.Builder, body grid.Grid, header []string, named bool) bool {
	width := body.UsualWidth()
	if width < 3 {
		return false
	}
	first := body.Head[0]
	counting := body.IsNumbered()
	switch {
	case len(header) > 0 && (header[0] == "" || scan.Among(scan.Keyword(header[0]), "unnamed0 index")):
		return true
	case scan.IsRIndex(first.Cell(0)) || counting && scan.IsNumbering(first.Cell(0)):
		return true
	case named && len(header) >= width:
		return false
	}
	wordy := body.UsualKind(2, 3) != scan.NumberKind && body.UsualKind(1, 3) == body.UsualKind(2, 3) && body.UsualKind(0, 3) == scan.NumberKind
	unheaded := len(header) == width-1
	headedSo := len(header) > 0 && scan.Among(scan.Keyword(header[0]), "id no nr row edge edgeid num number x")
	filtered := unheaded && named && body.Separator == scan.AnySpace && body.HasDistinctHeads() && body.UsualKind(0, 3) == scan.NumberKind // a print of some rows
	likely := counting && (unheaded || headedSo) || wordy || filtered
	if !likely && (!counting || len(body.Head) < 3) {
		return b.Chose(scan.RowNumbers)
	}
	highest := 0
	for _, w := range body.Head {
		u, _ := scan.Natural(w.Cell(1))
		v, whole := scan.Natural(w.Cell(2))
		if highest = max(highest, u, v); !likely && (!whole || u == v) {
			return b.Chose(scan.RowNumbers)
		}
	}
	if b.Decide(likely || highest+1 < len(body.Head), scan.RowNumbers, scan.NoRowNumbers) {
		b.NoteOr(scan.NoRowNumbers.Offer("Read column 1 as vertices"), "row-numbers", first.At, "Took the first column for row numbers.")
		return true
	}
	b.NoteOr(scan.RowNumbers.Offer("Read column 1 as row numbers"), "row-numbers", first.At, "Took the first column for vertices, though it counts up as row numbers do.")
	return false
}

// noteStrayFirstEdge points out a first row that may be a header in words that are not known here.
func noteStrayFirstEdge(b *build.Builder, body grid.Grid) {
	const enough = 3
	if len(b.Edges) <= enough || b.Vertices.Count >= 2*len(b.Edges) || scan.IsNumber(body.Head[0].Cell(0)) || len(body.Head[0].Cells) < 2 {
		return
	}
	first := b.Edges[0]
	for _, edge := range b.Edges[1:] {
		if edge[0] == first[0] || edge[0] == first[1] || edge[1] == first[0] || edge[1] == first[1] {
			return
		}
	}
	b.NoteOr(b.OfferLine(scan.FirstLineHeader, body.Head[0].At, "a header"), "header", body.Head[0].At, "Read %s as an edge, though neither name comes up again.", scan.Quote(strings.Join(body.Head[0].Cells, " ")))
}
