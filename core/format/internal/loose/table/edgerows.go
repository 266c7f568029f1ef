package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
	"cliquelab/core/words"
)

// edgeRows is the state of readEdgeRows.
type edgeRows struct {
	*build.Builder
	edgeLayout
	spaced             bool // cells are split at spaces
	width              int
	kind               scan.Kind
	footer             []grid.Row // odd rows, which are skipped if no ordinary one follows
	lone, wordy, zeros input.Tally
	dropZeros          bool
	// isAbsent reports whether a word in the second column says that there is no second end.
	isAbsent func(string) bool
}

func (t *typed) readEdgeRows(layout edgeLayout) {
	b, g := t.Builder, t.body
	e := edgeRows{Builder: b, edgeLayout: layout, spaced: g.Separator == scan.AnySpace, width: g.UsualWidth(), kind: g.UsualKind(layout.from, 2)}
	e.isAbsent = t.findAbsent(layout)
	e.dropZeros = !b.Thresholding() && b.Decide(b.Projecting() || isLongMatrix(g, layout), input.ZeroIsNoEdge, input.ZeroIsEdge)
	if len(g.Head) > 0 {
		b.ExpectEdges(min(strings.Count(b.Text[g.Head[0].At:], "\n")+1, len(b.Text)/len("1 2\n")))
	}
	rows := g.Rows
	if _, widest := g.Widths(); b.Options.Preview && (e.value < 0 || e.value >= widest) { // there are no values to count
		rows = slices.Values(g.Head)
	}
	for w := range rows {
		if e.startsNodes(w) {
			b.NodesAt, b.Sectioned = w.At, true
			break
		}
		if e.isOdd(w) && len(e.footer) < scan.MostTitles {
			e.footer = append(e.footer, grid.Row{At: w.At, Cells: slices.Clone(w.Cells)})
			continue
		}
		for _, odd := range e.footer {
			e.readRow(odd)
		}
		e.footer = nil
		e.readRow(w)
		if w.Source != nil && e.from == 0 && e.to == 1 && !e.bipartite && !b.Thresholding() {
			w.Source.Next = e.readPlainRows(w.Source.Text, w.Source.Next, g.Separator)
		}
	}
	grid.Skip(b.Input, e.footer)
	e.report()
}

// startsNodes reports whether a row is the header of a table of nodes, far below the top.
func (e *edgeRows) startsNodes(w grid.Row) bool {
	first := w.Cell(0)
	return scan.StartsWithLetter(first) && !scan.IsDigit(first[len(first)-1]) && e.Listed() > scan.SampleLines/2 && len(first) < 12 && !e.HasVertex(first) && clue.IsNodesHeader(w.Cells)
}

// readPlainRows is the fast path. It reads lines such as "1 2" and "1,2,0.5" from the
// given place, and returns the place of the first other line.
func (e *edgeRows) readPlainRows(text string, at int, separator byte) int {
	another := separator
	switch separator {
	case scan.AnySpace:
		separator, another = ' ', '\t'
	case scan.WideSpace:
		return at
	}
	for room := e.MostListed(); at < len(text); {
		from, gap := scan.PlainNumber(text, at)
		if gap == at || gap == len(text) || text[gap] != separator && text[gap] != another {
			break
		}
		to, end := scan.PlainNumber(text, gap+1)
		next := scan.LineEnd(text, end)
		if next == 0 && end > gap+1 && end < len(text) && text[end] == separator && e.value == 2 {
			valueEnd, nonzero := end+1, false
			for ; valueEnd < len(text) && (scan.IsDigit(text[valueEnd]) || text[valueEnd] == '.'); valueEnd++ {
				nonzero = nonzero || text[valueEnd] > '0'
			}
			if next = scan.LineEnd(text, valueEnd); next == 0 || !nonzero {
				break
			}
			e.EdgeWeights.Add(at)
		}
		if end == gap+1 || next == 0 {
			break
		}
		u, v := e.Vertices.WithNumber(from), e.Vertices.WithNumber(to)
		if u < 0 || v < 0 {
			u, v = e.Vertex(text[at:gap], at), e.Vertex(text[gap+1:end], at)
		}
		if u != v && len(e.Edges) < room && len(e.Edges)%build.EdgesPerPoll != 0 {
			e.Edges = append(e.Edges, graph.Edge{u, v}) // edge is too long to inline
		} else {
			e.Edge(u, v, at)
		}
		at = next
	}
	return at
}

// isLongMatrix reports whether the rows list every pair with a value, as R's melt and pandas' stack do.
func isLongMatrix(g grid.Grid, layout edgeLayout) bool {
	if !slices.ContainsFunc(g.Head, func(w grid.Row) bool { return isZeroCell(w.Cell(layout.value)) }) {
		return false
	}
	names := map[string]bool{}
	rows, binary := 0, true
	g.Rows(func(w grid.Row) bool {
		names[w.Cell(layout.from)], names[w.Cell(layout.to)] = true, true
		rows++
		binary = binary && scan.IsBinary(w.Cell(layout.value))
		return len(names) < 10_000
	})
	n := len(names)
	return rows == n*n || binary && n > 2 && (rows == n*(n-1) || rows == n*(n-1)/2)
}

func isZeroCell(cell string) bool {
	return cell != "" && (scan.ParseDecimal(cell).IsZero() || scan.Among(cell, "false no"))
}

// isOdd reports whether a row looks more like a footer than like an edge.
func (e *edgeRows) isOdd(w grid.Row) bool {
	from, to := w.Cell(e.from), w.Cell(e.to)
	switch {
	case e.literal || len(w.Cells) == e.width && scan.StartsWithDigit(from):
		return false
	case len(w.Cells) == 1 && (from == "-1" || e.from > 0):
		return true
	case e.HasVertex(from):
		return false
	case scan.IsTotal(w.Cells[0]) && (to == "" || scan.IsNumber(to) && !e.isQuoted(w, from)):
		return true
	case len(w.Cells) == 1 && (clue.IsSentence(from) || strings.Count(from, " ") > 1) && !e.isQuoted(w, from):
		return true
	case e.header.Cells != nil && !e.spaced && from != "" && to != "":
		return false
	case e.kind != scan.WordKind && len(from) > 2 && scan.IsWord(from) && scan.IsWord(to):
		return true
	}
	goesOnInWords := len(w.Cells) > 2 && len(w.Cells) != e.width && !scan.IsNumber(w.Cells[2]) && !scan.StartsWith(w.Cells[2], "{")
	return e.spaced && (scan.EndsWith(from, ":") || scan.IsWord(from) && goesOnInWords)
}

// isQuoted reports whether a cell stood in quotes, which make "NA" a name.
func (e *edgeRows) isQuoted(w grid.Row, cell string) bool {
	line, _, _ := strings.Cut(e.Text[w.At:min(len(e.Text), w.At+scan.SampleLineSize)], "\n")
	return strings.Contains(line, `"`+cell+`"`)
}

func (e *edgeRows) readRow(w grid.Row) {
	from, to := w.Cell(e.from), w.Cell(e.to)
	if !e.literal && (from == "" || to == "" || !scan.IsDigit(from[0]) || !scan.IsDigit(to[0])) && !e.isEdge(w, from, to) {
		return
	}
	if e.bipartite {
		from, to = "left "+from, "right "+to
	}
	u, v := e.Vertex(from, w.At), e.Vertex(to, w.At)
	if len(w.Cells) > 2 && !e.readExtras(w) {
		return
	}
	e.ValuedEdge(u, v, w.Cell(e.value), w.At)
}

// isEdge deals with the rows that are not: a repeated header, or a vertex on its own.
func (e *edgeRows) isEdge(w grid.Row, from, to string) bool {
	switch {
	case e.header.Cells != nil && e.continuesHeader(w, from, to):
		e.Skip(w.At)
	case from == "" && to == "": // as in an export that has rows of nodes too
		e.Object("Leave such rows out", w.At, "Fill in both ends on every row.", "the row has neither end of an edge")
		e.Skipped.Add(w.At)
	case from == "" || e.kind == scan.NumberKind && scan.IsMissing(from) && !e.isQuoted(w, from):
		e.Fail(w.At, "Fill in both ends on every row.", "the edge has no source")
	case to == "{}":
		e.Fail(w.At, "Give both ends.", "the edge at %s has only one end", scan.Quote(from))
	case to == "" || scan.IsMissing(to) && (e.kind != scan.WordKind || e.isAbsent(to)) && !e.isQuoted(w, to):
		e.readLone(w, from, to)
	default:
		return true
	}
	return false
}

// continuesHeader reports whether a row is the header again, or a row of units below it.
func (e *edgeRows) continuesHeader(w grid.Row, from, to string) bool {
	if from != "" && from == e.header.Cell(e.from) && to == e.header.Cell(e.to) {
		return e.isQuoted(w, from) == e.isQuoted(e.header, from)
	}
	return e.Listed() == 0 && len(w.Cells) > max(e.from, e.to) && strings.Trim(from+to, "-–") == "" && !e.isQuoted(w, from)
}

// readLone reads a row with one name as an isolated vertex, unless it looks like a damaged edge.
func (e *edgeRows) readLone(w grid.Row, name, to string) {
	hasEdges, hasValue := e.HasVertex(name) && e.Listed() > 0, to == "" && len(w.Cells) > e.to+1
	if e.Projecting() || e.Chose(input.AsStored) && clue.IsNodesHeader(e.header.Cells) {
		hasEdges, hasValue = false, false
	}
	isUnlike := strings.ContainsAny(name, "\t,;|") || e.kind == scan.NumberKind && !scan.IsNumber(name)
	if hasEdges || hasValue || isUnlike {
		e.Object("Read it as a vertex", w.At, "Give both ends, separated as on the other lines.", "the edge at %s has only one end", scan.Quote(name))
	}
	e.Declare(name, w.At)
	e.lone.Add(w.At)
}

// isValue reports whether a cell beyond the two ends is a number, a dict or the like, and no stray name.
func isValue(cell string) bool {
	return !scan.IsLetter(cell[0]) && cell[0] < utf8.RuneSelf || len(cell) > 1 && scan.IsEntry(cell) || strings.Contains(cell, "=")
}

// readExtras looks at the cells beyond the two ends, and reports whether the row is an edge.
func (e *edgeRows) readExtras(w grid.Row) bool {
	value, unnamed := w.Cell(e.value), max(len(e.header.Cells), e.to+1)
	if e.direction > 0 && scan.Among(w.Cell(e.direction), "directed") {
		e.Directed.Add(w.At)
	}
	switch {
	case isZeroCell(value):
		if e.zeros.Add(w.At); e.dropZeros {
			return false
		}
		e.EdgeWeights.Add(w.At)
	case value != "" && value != "{}" && (e.header.Cells != nil || isValue(value)):
		e.EdgeWeights.Add(w.At)
	}
	extra := w.Cell(unnamed)
	if extra == "" || e.pointed && (e.header.Cells == nil || len(w.Cells) <= e.width) || isValue(extra) && (len(w.Cells) <= e.width+1 || !e.spaced || scan.IsLetter(extra[0])) {
		return true
	}
	if e.Named == "" && (len(w.Cells) != e.width || e.spaced && (e.header.Cells != nil || len(w.Cells) > 3 && !scan.IsNumber(w.Cells[3]))) {
		if e.kind == scan.WordKind && e.width > 3 && e.header.Cells == nil {
			e.FailNoGraph(w.At)
		}
		e.FailOr(input.OfferFormat("edgelist", "Read the first two of each line"), w.At, "Put one edge on each line, and quotes around a name that holds a space or a comma.",
			"the line has %s, where an edge has two names and perhaps a number", words.Plural(len(w.Cells), "field"))
	}
	e.wordy.Add(w.At)
	return true
}

func (e *edgeRows) report() {
	if e.wordy.Count > 0 {
		if e.Vertices.Count >= 2*e.Listed() && (e.kind == scan.WordKind || e.Listed() == 1) && e.Named == "" && e.header.Cells == nil {
			e.FailNoGraph(e.wordy.At)
		}
		e.NoteOr(input.OfferFormat("adjlist", "Read as lists of neighbours"), "columns", e.wordy.At, "Ignored what follows the two ends on %s.", words.Plural(e.wordy.Count, "line"))
	}
	e.NoteTally(nil, "lone-names", e.lone, "line", "Read %s with one name as a vertex, not an edge.")
	if e.bipartite {
		e.Note("bipartite", input.Nowhere, `A comment calls the graph bipartite, so each column has vertices of its own: "left 1" and "right 1".`)
	}
	switch {
	case e.zeros.Count == 0 || e.Thresholding():
	case e.dropZeros:
		e.NoteZerosDropped(e.zeros.Count, e.zeros.At)
	default:
		e.NoteOr(input.ZeroIsNoEdge.Offer("Drop edges of value 0"), "zero-values", e.zeros.At, "Kept %s of value 0.", words.Plural(e.zeros.Count, "edge"))
	}
}

// findAbsent takes a word such as NA for a missing end only where it is spelled unlike the column's names, and is no first end.
func (t *typed) findAbsent(layout edgeLayout) func(string) bool {
	known := map[string]bool{}
	return func(cell string) bool {
		if t.Chose(input.AsStored) {
			return scan.Among(cell, "NaN <NA>")
		}
		if _, seen := known[cell]; !seen {
			isFirstEnd := slices.ContainsFunc(t.body.Head, func(w grid.Row) bool { return w.Cell(layout.from) == cell })
			known[cell] = t.IsNoName(cell) && cell != "None" && !isFirstEnd && (cell == "NaN" || cell == "<NA>" || t.column(layout.to).IsUnlike(cell))
		}
		return known[cell]
	}
}
