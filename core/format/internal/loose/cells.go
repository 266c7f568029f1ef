package loose

import (
	"cmp"
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// tearingMarks are those at which some reader would cut a cell.
const tearingMarks = ":([{-=~–—→←↔"

// hasWholeCells reports whether the text is a table, whose cells are names whatever dashes, colons or brackets they hold.
func hasWholeCells(b *build.Builder, source scan.Lines, texts []string) bool {
	hasMarks := func(text string) bool { return strings.ContainsAny(text, tearingMarks) }
	if b.Chose(input.AsStored) || b.Chose(input.DashesJoin) || b.Named != "" && b.Named != "edgelist" || !slices.ContainsFunc(texts, hasMarks) {
		return false
	}
	if scan.StartsWith(texts[0], "[{") && clue.IsLiteral(source) {
		return false
	}
	var g grid.Grid
	_ = input.Try(func() { g = grid.OfText(b.Scratch(), source, grid.SeparatorOf(b.Input, source)) }) // a text with no rows is no table
	top := slices.IndexFunc(g.Head, func(w grid.Row) bool { return len(w.Cells) > 1 })
	if top < 0 || len(g.Head) < top+2 {
		return false
	}
	if g.Separator != scan.AnySpace {
		return isTable(g.From(top))
	}
	hasTupleEnds := func(w grid.Row) bool {
		return isTuple(w.Cell(0)) && w.Cells[0][0] == '(' && isTuple(w.Cell(1)) && !isTuple(w.Cell(2))
	}
	return scan.All(g.Head[top+1:], hasTupleEnds) && g.Column(0).Shared(g.Column(1)) > 0
}

// isTable reports whether a separator cuts even rows, or a plain header heads them, and they are neither code nor links nor lists.
func isTable(g grid.Grid) bool {
	header, body, others := g.Head[0].Cells, g.From(1), g.Columns()[1:]
	uneven, comesBack := 0, false
	for _, w := range g.Head {
		first := w.Cell(0)
		if slices.ContainsFunc(w.Cells, isCode) || scan.EndsWith(first, ":") {
			return false
		}
		if len(w.Cells) != len(header) {
			uneven++
		}
		comesBack = comesBack || slices.ContainsFunc(others, func(c grid.Column) bool { return c.Names[first] > 0 }) && isCut(first)
	}
	isHeading := func(cell string) bool {
		return (!strings.ContainsAny(cell, tearingMarks) || clue.IsDate(cell)) && !scan.IsNumber(cell) && !body.Mentions(cell)
	}
	_, widest := body.Widths()
	isHeaded := len(header) >= widest && scan.IsWord(header[0]) && scan.All(header, isHeading)
	// A column of links has at most a value or two beside it.
	isWide := 2*uneven < len(body.Head) && (len(header) > 3 || len(header) == 3 && !scan.All(others, grid.Column.IsNumeric))
	isEven := uneven <= min(2, len(body.Head)/3)+len(body.Head)/10
	return comesBack || isHeaded && isWide || (isHeaded || isEven) && !isTorn(g)
}

// isTorn reports whether the names of a table show only once its cells are cut at a link or a colon, as in "Ann - Bo, 5" or "Ann: Bo, Cy".
func isTorn(g grid.Grid) bool {
	rightOf, leftOf := map[string]string{}, map[string]string{}
	cut, recurring := 0, false
	for _, w := range g.Head {
		first := w.Cell(0)
		if link := scan.LinkAt(w.Cell(1)+" ", 0); link.Size > 1 && link.Size == len(w.Cell(1)) || scan.StartsWith(first, "(") && !isTuple(w.Cell(1)) {
			return true // a link in a cell of its own, or a pair beside its value
		}
		left, right := cutAtLink(first)
		if !isCut(first) && (right == "" || !g.Mentions(left) || !g.Mentions(right)) { // "29:24" may be no time of day
			continue
		}
		next, _ := cutAtLink(right)
		hasPartners := cmp.Or(leftOf[right], left) != left || cmp.Or(rightOf[left], right) != right && !strings.Contains(first, ":")
		rightOf[left], leftOf[right], cut = right, left, cut+1
		recurring = recurring || hasPartners || leftOf[left] != "" || rightOf[right] != "" || g.Mentions(left) || g.Mentions(right) ||
			scan.AreBrief(left, scan.FirstWords(next)[0]) || scan.FindLink(first, false).Directed
	}
	return 2*cut >= g.Column(0).Filled && recurring
}

func isCode(cell string) bool {
	return !scan.IsBalanced(cell) || scan.StartsWith(cell, `{"`) || strings.Contains(cell, `":`) || scan.StartsWith(cell, "[") && !strings.Contains(cell, "'")
}

func isTuple(cell string) bool { return scan.StartsWith(cell, "([") && strings.Contains(cell, ",") }

func isCut(cell string) bool {
	_, right := cutAtLink(cell)
	return right != "" && !clue.IsDate(cell) && !scan.IsNumber(cell)
}

// cutAtLink returns what stands on each side of a cell's first dash, arrow or colon.
func cutAtLink(cell string) (left, right string) {
	link := scan.ItemLink(cell)
	if link.Size == 0 {
		left, right, _ = strings.Cut(cell, ":")
		return strings.TrimSpace(left), strings.TrimSpace(right)
	}
	return strings.TrimSpace(cell[:link.At]), strings.TrimSpace(cell[link.At+link.Size:])
}

// joinsTuples reports whether a line is two tuples with a link between them, as a maze prints its passages.
func joinsTuples(text string) bool {
	left, right := cutAtLink(text)
	return isTuple(left) && isTuple(right) && scan.EnclosedEnd(left, 0) == len(left)
}
