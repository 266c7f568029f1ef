package table

import (
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// mayBeHeader reports whether a row spans the table, and has only words that do not come back.
func mayBeHeader(w grid.Row, below grid.Grid) bool {
	_, widest := below.Widths()
	spans := len(w.Cells) == widest || len(w.Cells) >= below.UsualWidth() && below.Separator != scan.AnySpace
	if len(w.Cells) < 2 || len(w.Cells) >= scan.SampleLines || !spans {
		return false
	}
	for i, cell := range w.Cells {
		// "friend" may head one column, and be a kind of edge in the third.
		isBelow := func(row grid.Row) bool {
			k := slices.Index(row.Cells, cell)
			return k >= 0 && (k < 2 || k == i || !clue.IsHeading(cell))
		}
		if cell != "" && (scan.IsNumber(cell) || clue.IsDate(cell) || slices.ContainsFunc(below.Head, isBelow)) {
			return false
		}
	}
	return true
}

// hasHeadings reports whether a row is a header by its words.
func hasHeadings(w grid.Row, below grid.Grid) bool {
	headings := 0
	for i, cell := range w.Cells[:min(len(w.Cells), scan.SampleLines)] {
		stem := clue.Stem(cell)
		isSeries := cell == "V"+strconv.Itoa(i+1) || i > 0 && len(stem) > 1 && stem == clue.Stem(w.Cells[i-1]) || i > 0 && (clue.IsHeadingPair(w.Cells[i-1], cell) || clue.IsHeadingPair(cell, w.Cells[i-1]) && !below.AsStored)
		// Above "node3 node4", "node1 node2" is an edge; and so is "Team A, Team B" above "Team C, Team D".
		word, _ := scan.CutWord(cell)
		word = strings.TrimRight(word, "0123456789_-")
		if (isSeries || clue.IsHeading(cell)) && !slices.ContainsFunc(below.Head, func(row grid.Row) bool { return scan.HasPrefixFold(row.Cell(i), word) }) {
			headings++
		}
	}
	return 2*headings >= len(w.Cells) && (headings > 1 || len(w.Cells) == 2) && (below.Separator != scan.AnySpace || headings == len(w.Cells)) && mayBeHeader(w, below)
}

// isUnlikeTheRest reports whether a row is a header by the columns below it. Its words may be in any language.
func isUnlikeTheRest(b *build.Builder, w grid.Row, below grid.Grid) bool {
	const enough = 3
	if len(below.Head) < enough || !mayBeHeader(w, below) {
		return false
	}
	if below.Separator == scan.AnySpace && !b.Chose(input.AsStored) && headsOtherTypes(w, below) {
		return true
	}
	// Letters such as "V1 V2" stand above nothing but words.
	hasLetters := func(row grid.Row) bool { return !scan.IsWord(row.Cell(0)) || !scan.IsWord(row.Cell(1)) }
	if !scan.IsWord(w.Cell(0)) && !scan.IsWord(w.Cell(1)) && !slices.ContainsFunc(below.Head, hasLetters) {
		return true
	}
	if len(w.Cells) < 3 && !b.Projecting() {
		return false
	}
	times := map[string]int{}
	for _, c := range below.Columns() {
		if c.Type == grid.Dates || len(c.Names) == 1 && c.Filled == len(below.Head) && len(w.Cells) > 2 {
			return true
		}
		for name, n := range c.Names {
			times[name] += n
		}
	}
	comesBack := func(row grid.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell string) bool { return times[cell] > 1 })
	}
	return (below.Separator != scan.AnySpace || b.Projecting()) && scan.All(below.Head, comesBack)
}

// isBareHeading reports whether a cell is a heading that could not also be a name, as "node 1" could.
func isBareHeading(cell string) bool {
	return clue.IsHeading(cell) && !strings.ContainsAny(cell, " _0123456789")
}

// headsOtherTypes reports whether a row has a word above numbers, dates or marks. Where the rows are enough, two cells are
// evidence too if they are spelled unlike all the names below them, or are numbered as a series where those are not.
func headsOtherTypes(w grid.Row, below grid.Grid) bool {
	const enough = 3
	columns, unlike := below.Columns(), 0
	for i, c := range columns {
		cell := w.Cell(i)
		isAlike := func(row grid.Row) bool { return clue.Stem(row.Cell(i)) == clue.Stem(cell) }
		switch {
		case scan.IsEntry(cell) && !scan.Among(cell, "x") || c.Filled < 2 || c.Type == grid.Marks && clue.MeaningOf(cell) != clue.Unclear:
		case !c.IsNames() && len(columns) > 2:
			return true
		case isInSeries(w, i) && len(columns) > 2 && !slices.ContainsFunc(below.Head, isAlike),
			c.IsUnlike(cell) && scan.All(columns, func(other grid.Column) bool { return other.Shared(c) == 0 || other.IsUnlike(cell) }) && c.Filled >= enough:
			unlike++
		}
	}
	return len(below.Head) >= enough && unlike > 1 && (len(columns) > 2 || columns[0].Shared(columns[1]) > 0 || !columns[0].IsDistinct() || !columns[1].IsDistinct() || columns[0].IsUnlike(w.Cell(1)))
}

// isUnits reports whether a row below a header gives units or types. Unlike headings, those repeat.
func isUnits(w grid.Row) bool {
	return !slices.Contains(w.Cells, "") && 3*len(slices.Compact(slices.Sorted(slices.Values(w.Cells)))) <= 2*len(w.Cells)
}

// standsApart reports whether a row is the only one whose names never come back, and reads as headings or stands above lists.
func standsApart(w grid.Row, below grid.Grid) bool {
	const enough = 4
	namesIn := func(row grid.Row) []string {
		return strings.FieldsFunc(listMarks.Replace(strings.Join(row.Cells, ",")), func(c rune) bool { return c == ',' })
	}
	times, columns := map[string]int{}, below.Columns()
	for _, row := range below.Head {
		for _, name := range namesIn(row) {
			times[strings.TrimSpace(name)]++
		}
	}
	comesBack := func(row grid.Row, least int) bool {
		return slices.ContainsFunc(namesIn(row), func(name string) bool { return times[strings.TrimSpace(name)] >= least })
	}
	isLoose := func(row grid.Row) bool { return len(row.Cells) > 1 && !comesBack(row, 2) }
	if len(below.Head) < enough || len(columns) < 2 || comesBack(w, 1) || slices.ContainsFunc(below.Head, isLoose) {
		return false
	}
	hasList := func(row grid.Row) bool {
		return len(namesIn(row)) > max(len(row.Cells), 2*strings.Count(row.Cell(0), ",")+2)
	}
	isHeading := func(cell string) bool {
		return clue.IsHeading(cell) || slices.ContainsFunc(columns[:2], func(c grid.Column) bool { return c.IsNames() && c.IsUnlike(cell) })
	}
	return slices.ContainsFunc(w.Cells, isHeading) || slices.ContainsFunc(below.Head, hasList) ||
		clue.AreOpposites(w.Cell(0), w.Cell(1)) || clue.AreParties(w.Cell(0), w.Cell(1))
}

var listMarks = strings.NewReplacer(";", ",", "|", ",", "/", ",", "\n", ",", "、", ",", " and ", ",", "['", "", "']", "", "', '", ",")
