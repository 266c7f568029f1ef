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

// hasWholeCells reports whether a separator cuts the text into even rows. Their cells are then names, whatever dashes,
// colons or brackets they hold, unless the text is code or the first column is evidently links or lists.
func hasWholeCells(b *build.Builder, source scan.Lines, texts []string) bool {
	isPlain := func(text string) bool {
		return !strings.ContainsAny(text, ":([{-=~–—→←↔") || clue.IsDate(text)
	}
	if b.Chose(input.AsStored) || b.Chose(input.DashesJoin) || b.Named != "" && b.Named != "edgelist" || !strings.ContainsAny(strings.Join(texts, ""), ":([{-=~–—→←↔") {
		return false
	}
	var g grid.Grid
	if scan.StartsWith(texts[0], "[{") && clue.IsLiteral(source) || input.Try(func() { g = grid.OfText(b.Scratch(), source, grid.SeparatorOf(b.Input, source)) }) != nil {
		return false
	}
	top := slices.IndexFunc(g.Head, func(w grid.Row) bool { return len(w.Cells) > 1 })
	if top < 0 || len(g.Head) < top+2 {
		return false
	}
	header, body, uneven := g.Head[top].Cells, g.From(top+1), 0
	if g.Separator == scan.AnySpace {
		return scan.All(body.Head, func(w grid.Row) bool {
			return isTuple(w.Cell(0)) && w.Cells[0][0] == '(' && isTuple(w.Cell(1)) && !isTuple(w.Cell(2))
		}) && g.Column(0).Shared(g.Column(1)) > 0
	}
	for _, w := range g.Head[top:] {
		if len(w.Cells) != len(header) {
			uneven++
		}
		if slices.ContainsFunc(w.Cells, isCode) || scan.EndsWith(w.Cell(0), ":") {
			return false
		}
	}
	if slices.ContainsFunc(g.From(top).Columns()[1:], func(c grid.Column) bool {
		return slices.ContainsFunc(body.Head, func(w grid.Row) bool { return isCut(w.Cell(0)) && c.Names[w.Cell(0)] > 0 })
	}) { // a whole cell comes up again in another column
		return true
	}
	_, widest := body.Widths()
	isHeaded := len(header) >= widest && scan.IsWord(header[0]) && scan.All(header, func(cell string) bool { return isPlain(cell) && !scan.IsNumber(cell) && !body.Mentions(cell) })
	isWide := len(header) > 2 && 2*uneven < len(body.Head) && (len(header) > 3 || !scan.All(body.Columns()[min(1, widest):], grid.Column.IsNumeric))
	return isHeaded && isWide || (isHeaded || uneven <= min(2, len(body.Head)/3)+len(body.Head)/10) && !isTorn(g.From(top))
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
