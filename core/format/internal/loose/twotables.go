package loose

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// splitTables finds a table of nodes above or below the edges, by its header. Without one, nodes is empty.
// One that starts far below the top is left for the table of edges to meet.
func splitTables(b *build.Builder, source scan.Lines) (edges, nodes scan.Lines) {
	first, before, rows := input.Nowhere, source, 0 // the place of a header of nodes at the top
	for l := source; (first != input.Nowhere || rows < scan.SampleLines) && l.ScanFilled(); before = l {
		if b.Tick(); scan.StartsWithDigit(l.Line) {
			rows++
			continue
		}
		if role, _, _ := clue.HeadingOf(l.Line); role == clue.WeightsRole && first == input.Nowhere && separators(strings.Trim(l.Line, scan.Padding)) == 0 {
			break // a section, which may have a header too
		}
		cells := headerCells(l.Line)
		isEdges := grid.IsHeaderLine(l) || len(cells) > 1 && clue.IsHeadingPair(cells[0], cells[1])
		isNodes := clue.IsNodesHeader(cells) || len(cells) == 2 && scan.Among(cells[1], clue.WeightWords) && !b.Chose(input.AsStored)
		cut := l.At
		if isTableTitle(before) {
			cut = before.At
		}
		switch {
		case first != input.Nowhere && isEdges:
			skipTitles(b, source, first)
			skipTitles(b, scan.Lines{Text: l.Text, Next: cut}, l.At)
			return scan.Lines{Text: l.Text, Next: l.At}, scan.Lines{Text: l.Text[:cut], Next: first}
		case first == input.Nowhere && isNodes && (rows == 0 || rows == 1 && grid.FindEven(b.Input, source).At == l.At):
			first = l.At
		case first == input.Nowhere && isNodes && (before.Next < l.At || cut < l.At || isNew(cells[0], l)):
			skipTitles(b, scan.Lines{Text: l.Text, Next: cut}, l.At)
			return scan.Lines{Text: l.Text[:cut], Next: source.Next}, scan.Lines{Text: l.Text, Next: l.At}
		case !isTableTitle(l):
			rows++
		}
	}
	return source, scan.Lines{}
}

// headerCells splits a line that may be a header. It returns nil for one that cannot be.
func headerCells(line string) []string {
	if line = strings.Trim(line, scan.Padding+"|"); len(line) > 300 || !scan.StartsWithLetter(strings.TrimPrefix(line, `"`)) || strings.ContainsAny(line, ":={[>") {
		return nil
	}
	separators := ",;\t|"
	if !strings.ContainsAny(line, separators) {
		separators = " "
	}
	cells := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(separators, c) })
	for i, cell := range cells {
		cells[i] = strings.Trim(cell, ` "`)
	}
	if separators == " " && (len(cells) > 4 || !scan.All(cells, clue.IsHeading)) {
		return nil
	}
	return cells
}

// isTableTitle reports whether a line only announces the table below it.
func isTableTitle(l scan.Lines) bool {
	text := strings.Trim(l.Line, scan.Padding+`"`)
	role, content, _ := clue.HeadingOf(text)
	return role != clue.NoRole && content >= len(text) || !strings.ContainsAny(text, ",;\t|") && (clue.IsSentence(text) || clue.IsHeading(text) && !strings.ContainsAny(text, "0123456789") && len(headerCells(text)) < 2)
}

func skipTitles(b *build.Builder, l scan.Lines, end int) {
	for l.ScanFilled() && l.At < end {
		b.Skip(l.At)
	}
}

// isNew reports whether a heading is one short word, and stands nowhere above its line.
func isNew(heading string, l scan.Lines) bool {
	return len(heading) < 12 && !strings.Contains(heading, " ") && !strings.Contains(l.Text[:l.At], heading)
}

// StartsAsNodes reports whether the top of a text has the header of a table of nodes, and none of edges.
func StartsAsNodes(top string) bool {
	isNodes := false
	for l, i := (scan.Lines{Text: top}), 0; i < scan.MostTitles && l.ScanFilled(); i++ {
		cells := headerCells(l.Line)
		if _, _, isEdges := clue.EndColumns(cells); isEdges {
			return false
		}
		isNodes = isNodes || i < 4 && clue.IsNodesHeader(cells)
	}
	return isNodes
}

// hasHeadings reports whether a line near the top heads the cells of those below it, whatever dashes or colons they hold.
func hasHeadings(texts []string) bool {
	for i, text := range texts[:max(0, min(len(texts)-1, 4))] {
		cells, headings := headerCells(text), 0
		for _, cell := range cells {
			if clue.IsHeading(cell) && !strings.ContainsAny(cell, "-–→") {
				headings++
			}
		}
		if n := separators(text); n > 0 && headings > 1 && n == separators(texts[(i+1+len(texts))/2]) {
			return true
		}
	}
	return false
}

// StartsAsWeights reports whether each row at the top of a text, below any header, is a name of its own and some numbers.
func StartsAsWeights(top string) (are bool) {
	b := &build.Builder{Input: input.New(input.Options{})}
	b.Text = top[:max(0, strings.LastIndexByte(top, '\n'))]
	source := scan.Lines{Text: b.Text}
	_ = input.Try(func() { // a text that is no table is no table of weights
		g := grid.OfText(b, source, grid.SeparatorOf(b.Input, source))
		if len(g.Head) < 3 || grid.HasHeaderLine(source) {
			return
		}
		columns := g.From(1).Columns()
		isSquare := slices.ContainsFunc(g.Head[0].Cells, g.From(1).HasHead)
		narrowest, widest := g.From(1).Widths()
		areFull := narrowest == widest && (widest == 2 || g.Separator != scan.AnySpace) && !scan.EndsWith(g.Head[1].Cell(0), ":")
		are = len(columns) > 1 && columns[0].IsNames() && columns[0].IsUnique() && areFull && scan.All(columns[1:], grid.Column.IsNumeric) && !isSquare && !scan.All(columns[1:], grid.Column.IsBits)
	})
	return are
}
