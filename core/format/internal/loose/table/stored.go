package table

import (
	"slices"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// storedEnds migrates a version 1 link, saved file or assignment, which names no columns. Its ends were the first that
// had known headings, or else those around a verb, or else the first two, unless they shared no name and two others did.
func (t *typed) storedEnds(first int) pair {
	header, width := t.header.Cells, t.body.UsualWidth()
	if from, to, named := clue.EndColumns(header); named {
		return pair{from: from, to: to, headed: true}
	}
	for gap := 1; gap <= 3; gap++ {
		for i := first; i+gap < min(len(header), scan.SampleLines); i++ {
			if clue.IsHeadingPair(header[i], header[i+gap]) && !clue.IsValueHeading(header[i]) && (gap == 1 || !clue.IsThingHeading(header[i]) || clue.Stem(header[i]) != "") {
				return pair{from: i, to: i + gap, headed: true}
			}
		}
	}
	best := pair{from: first, to: first + 1}
	if width < 3 || len(t.body.Head) == 0 || t.Chose(input.FormatReading+"edgelist") || t.Chose(input.NoRowNumbers) {
		return best
	}
	isWhen := func(i int) bool {
		return t.column(i).Type == grid.Dates || clue.IsWhenHeading(t.header.Cell(i)) || i == 0 && t.isWhen(0) && t.column(1).Shared(t.column(2)) > 0
	}
	corner := t.body.Head[0].Cell(0)
	switch {
	case header == nil && (width == 3 || width == 4 && t.body.Head[0].Cell(3) == ".") && hasVerbs(t.body) && !clue.IsDate(corner):
		return pair{from: first, to: 2}
	case header == nil && scan.All(t.body.Head, func(w grid.Row) bool { return scan.Among(w.Cell(0), "e edge") }):
		return pair{from: 1, to: 2}
	case header == nil && t.body.Separator == scan.AnySpace && !clue.IsDate(corner) && !isUnixTime(corner), t.column(first).Shared(t.column(first+1)) > 0 && isWhen(first) == isWhen(first+1):
		return best
	}
	most := 0
	for i, a := range t.columns {
		for j := i + 1; j < len(t.columns); j++ {
			b, score := t.columns[j], 0
			if isWhen(i) || isWhen(j) || a.IsNumeric() != b.IsNumeric() || a.IsNumeric() && (clue.IsValueHeading(t.header.Cell(i)) || clue.IsValueHeading(t.header.Cell(j))) {
				continue
			}
			if a.IsNames() && (max(len(a.Names), len(b.Names)) > 2 || a.Filled <= 4) {
				score = 2 * a.Shared(b)
			}
			if isWhen(first) != isWhen(first+1) && a.Filled > 0 && b.Filled > 0 {
				score++
			}
			if score > most {
				best, most = pair{from: i, to: j}, score
			}
		}
	}
	return best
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

// repeatsEarlierCell is how version 1 told a column such as the winner of a match from one of neighbours.
func (t *typed) repeatsEarlierCell(column int) bool {
	return scan.All(t.body.Head, func(w grid.Row) bool {
		return column >= len(w.Cells) || slices.Contains(w.Cells[:column], w.Cells[column])
	})
}
