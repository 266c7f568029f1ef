package grid

import (
	"strings"

	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// headerSeparator reports whether a line is such a header, and what separates its cells.
func headerSeparator(l scan.Lines) (byte, bool) {
	line := strings.TrimSpace(l.Line[:min(len(l.Line), scan.SampleLineSize)])
	isCode := clue.OpensLiteral(line) || strings.ContainsAny(line, ":=>{") || strings.Count(line, "[") > 1
	if line == "" || scan.IsDigit(line[0]) || isCode || scan.EnclosedEnd(line, 0) == len(line) {
		return 0, false
	}
	for _, separator := range []byte("\t;|,") {
		if _, _, ok := clue.EndColumns(strings.Split(line, string(separator))); ok {
			return separator, true
		}
	}
	// Prose has "from" and "to" as well, but not side by side.
	words := strings.Fields(line)
	from, to, ok := clue.EndColumns(words)
	return scan.AnySpace, ok && to == from+1 && from < 3 && len(words) < 12
}

// IsHeaderLine reports whether a line has the usual words for both ends of an edge.
func IsHeaderLine(l scan.Lines) bool {
	_, ok := headerSeparator(l)
	return ok
}

// HasHeaderLine reports whether such a line stands below any titles.
func HasHeaderLine(source scan.Lines) bool {
	for i := 0; i < scan.MostTitles && source.ScanFilled(); i++ {
		if IsHeaderLine(source) {
			return true
		}
	}
	return false
}

// FindHeader returns the index of the row that has the usual words for both ends.
func FindHeader(g Grid) (int, bool) {
	for i, w := range g.Head[:min(len(g.Head), scan.MostTitles)] {
		from, to, ok := clue.EndColumns(w.Cells)
		mayBeProse := g.Separator == scan.AnySpace && (max(from-to, to-from) != 1 || from > 2 || len(w.Cells) > g.UsualWidth()+1)
		if !ok || mayBeProse {
			continue
		}
		// Below rows of data, the words are names.
		above := Grid{Head: g.Head[:i]}
		return i, i < 2 || scan.All(g.Head[i+1:], func(below Row) bool {
			return len(below.Cells) < 2 || scan.IsNumber(below.Cells[1]) || !above.Mentions(below.Cells[1])
		})
	}
	return 0, false
}

// LeadingRows returns how many rows at the top are titles or a header: those that
// differ from the rest in kind or in width, and whose names do not come back.
func LeadingRows(g Grid) int {
	most, width := min(max(len(g.Head)-1, 0), scan.MostTitles), g.UsualWidth()
	kinds := [...]scan.Kind{g.UsualKind(0, 1), g.UsualKind(1, 2), g.UsualKind(2, 3)}
	for i, w := range g.Head[:most] {
		// A line of counts is judged later, by whether it fits.
		if IsCountRow(w) && !IsCounting(w.Cells) || !isUnlike(w, g.From(i+1), width, kinds) {
			return i
		}
	}
	return most
}

func isUnlike(w Row, below Grid, width int, kinds [3]scan.Kind) bool {
	for column, usual := range kinds[:min(len(w.Cells), len(kinds))] {
		cell := w.Cells[column]
		headsValues := usual == scan.NumberKind && kinds[0] != scan.NumberKind && scan.StartsWithLetter(cell) && !scan.IsMissing(cell)
		if usual != scan.WordKind && scan.KindOf(cell) != usual && (column < 2 || headsValues) && !below.Mentions(cell) {
			return true
		}
	}
	first, second := w.Cell(0), w.Cell(1)
	if kinds[0] == scan.WordKind && !below.Mentions(first) && !below.Mentions(second) {
		// Above "node3 node4", "node1 node2" is an edge.
		if len(w.Cells) != width || clue.IsHeadingPair(first, second) && !strings.HasPrefix(below.Head[0].Cell(0), first[:len(first)-1]) {
			return true
		}
	}
	return len(w.Cells) == width-1 && width > 2 && first == "0" && IsCounting(w.Cells) && below.IsNumbered() // pandas numbers its columns
}

// IsCountRow reports whether a row has the shape of "n", "n m" or "n n m".
func IsCountRow(w Row) bool {
	return len(w.Cells) <= 3 && scan.All(w.Cells, func(cell string) bool { return scan.IsInteger(cell) && cell[0] != '-' })
}
