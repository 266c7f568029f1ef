package table

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// markGrid is a table whose cells say which headings go with each row, as a register says who attended what.
// Other columns, such as an age or an address, may stand among those of marks.
type markGrid struct {
	*build.Builder
	top
	// label is the column that names the rows, or -1. marks are the columns of marks.
	label int
	marks []int
	// vocabulary has the words that are used as marks, and no matrix would take.
	vocabulary map[string]bool
	// rows is the head of the body, without its footer.
	rows grid.Grid
}

func (m *markGrid) isMark(cell string) bool { return scan.IsEntry(cell) || m.vocabulary[cell] }

// findMarkGrid reports whether a grid has that shape. Under a projection a wide table of numbers is enough.
func findMarkGrid(b *build.Builder, g grid.Grid) (m *markGrid, found bool) {
	m = &markGrid{Builder: b, label: -1}
	isUnnamed := scan.All(g.Head[len(g.Head)/2].Cells, scan.IsNumber) // which only a projection reads as a grid
	if _, widest := g.Widths(); widest < 2 || (widest == 2 || isUnnamed) && !b.Projecting() {
		return m, false
	}
	if !b.Chose(input.AsStored) {
		m.vocabulary = findVocabulary(g)
	}
	if !m.findBody(g) {
		return m, false
	}
	width := m.findColumns()
	rows, others := m.rows.Head, width-len(m.marks)-min(m.label+1, 1)
	binary := scan.All(m.marks, m.isBinary)
	switch {
	case len(m.marks) < 2 || (others > 0 || m.label > 0) && (b.Chose(input.AsStored) || m.label < 0 || m.header.Cells == nil || scan.IsBinary(m.header.Cell(m.marks[len(m.marks)/2]))):
		return m, false
	case m.label > 0 && len(rows) < 3 && !b.Projecting(): // in two rows, almost any column is names or marks
		return m, false
	case others > 0 || m.label > 0 || len(m.vocabulary) > 0:
		return m, m.label >= 0 && len(rows) > 1 && m.hasNoEnds(width) && (m.count(m.isBinary) > max(1, len(m.marks)/2) && (b.Projecting() || others == 0 || m.count(m.isBinary) > 2) || m.count(m.hasGaps) > 2 && b.Projecting())
	case !b.Projecting():
		return m, m.label == 0 && len(rows) > 1 && !scan.IsNumber(rows[0].Cell(0)) && (binary || len(m.marks) > 2 && m.header.Cells != nil)
	case m.label == 0:
		return m, binary || len(m.marks) > 2 || !scan.IsNumber(rows[0].Cell(0))
	}
	return m, len(m.marks) > 2 && binary || len(m.marks) > 4 && m.hasGaps(0) && m.hasGaps(1)
}

// findVocabulary returns the few words that fill several columns. Unlike the choices of a survey, marks repeat within a row.
func findVocabulary(g grid.Grid) map[string]bool {
	const most = 5
	firstColumn, repeated, vocabulary := map[string]int{}, map[string]bool{}, map[string]bool{}
	for _, w := range g.Head {
		inRow := map[string]bool{}
		for i, cell := range w.Cells {
			if scan.IsEntry(cell) {
				continue
			}
			if first, seen := firstColumn[cell]; !seen {
				firstColumn[cell] = i
			} else if first != i {
				vocabulary[cell] = true
			}
			repeated[cell], inRow[cell] = repeated[cell] || inRow[cell], true
		}
	}
	// Of two words, the rarer may never come twice in a row.
	isAlone := len(vocabulary) == 1 || len(vocabulary) == 2 && slices.ContainsFunc(slices.Collect(maps.Keys(vocabulary)), func(word string) bool { return repeated[word] })
	maps.DeleteFunc(vocabulary, func(word string, _ bool) bool {
		return !isAlone && !repeated[word] && clue.MeaningOf(word) == clue.Unclear
	})
	if len(vocabulary) > most {
		return nil
	}
	for word := range firstColumn { // a mark that only one column happens to have
		if clue.MeaningOf(word) != clue.Unclear && (len(word) > 1 || !scan.Among(word, "a f j p t") || vocabulary["P"] || vocabulary["A"] || vocabulary["T"] || vocabulary["F"]) {
			vocabulary[word] = true
		}
	}
	return vocabulary
}

// findBody starts the body at the first row that has a mark wherever most rows do, and leaves a footer out of the sample.
func (m *markGrid) findBody(g grid.Grid) bool {
	_, widest := g.Widths()
	lower := slices.DeleteFunc(slices.Clone(g.Head[min(len(g.Head)-1, max(1, len(g.Head)/3)):]), func(w grid.Row) bool { return len(w.Cells) < 2 })
	var columns []int
	for i := 1; i < widest; i++ {
		marks := 0
		for _, w := range lower {
			if m.isMark(w.Cell(i)) {
				marks++
			}
		}
		if 4*marks >= 3*len(lower) {
			columns = append(columns, i)
		}
	}
	isRow := func(w grid.Row) bool {
		strangers := len(slices.DeleteFunc(slices.Clone(columns), func(i int) bool { return m.isMark(w.Cell(i)) }))
		return (strangers == 0 || 2*strangers <= len(columns) && slices.ContainsFunc(columns, func(i int) bool { return w.Cell(i) != "" && m.isMark(w.Cell(i)) }) && isBelowHeader(g, grid.Row{At: w.At, Cells: w.Cells[1:]}) && !m.Chose(input.AsStored)) && (len(columns) == widest-1 || len(w.Cells) > columns[0] || len(w.Cells) == 1 || isBelowHeader(g, w))
	}
	if len(columns) == 0 {
		return false
	}
	start := slices.IndexFunc(g.Head, func(w grid.Row) bool { return len(w.Cells) > 1 && isRow(w) })
	if start < 0 || start > scan.MostTitles {
		return false
	}
	for start > 1 && len(g.Head[start-1].Cells) == 1 && g.Separator != scan.AnySpace && slices.ContainsFunc(g.Head[:start], func(w grid.Row) bool { return len(w.Cells) > 2 }) {
		start-- // a row with no mark
	}
	if first := g.Head[start]; len(first.Cells) > 2 && scan.All(first.Cells[1:], scan.IsEntry) && hasCounts(first) && start+1 < len(g.Head) && (start == 0 || len(g.Head[start-1].Cells) < 2) &&
		(first.Cells[0] == "" || grid.IsCounting(first.Cells[1:]) || !scan.IsNumber(first.Cells[0]) && !slices.ContainsFunc(g.Head[start+1:], hasCounts)) {
		start++ // the columns are numbers or years
	} else if above := first.Cells[min(columns[0], len(first.Cells)):]; start+1 < len(g.Head) && !scan.IsNumber(first.Cells[0]) && !g.AsStored &&
		(len(columns) > 3 && grid.IsCounting(above) || len(m.vocabulary) > 0 && len(above) > 1 && scan.All(above, scan.IsNumber) && hasCounts(first) && start == 0) {
		start++
	}
	m.titles, m.body = g.Head[:start], g.From(start)
	if start > 0 && len(g.Head[start-1].Cells) > 1 {
		m.titles, m.header = g.Head[:start-1], g.Head[start-1]
	}
	rows := m.body.Head
	for len(rows) > 1 && len(m.body.Head)-len(rows) < 3 && m.isFooter(rows[len(rows)-1]) {
		rows = rows[:len(rows)-1]
	}
	m.rows = grid.Grid{Head: rows}
	return true
}

// isBelowHeader reports whether a wider row stands above a short one, which is then a row with no marks, and no title.
func isBelowHeader(g grid.Grid, w grid.Row) bool {
	return slices.ContainsFunc(g.Head, func(above grid.Row) bool { return above.At < w.At && len(above.Cells) > len(w.Cells) })
}

func (m *markGrid) isFooter(w grid.Row) bool {
	isLine := len(w.Cells) == 1 || m.body.Separator == scan.AnySpace && !scan.All(w.Cells[1:], m.isMark)
	return scan.IsTotal(w.Cell(0)) || m.countsMarks(w) || isLine && clue.IsSentence(strings.Join(w.Cells, " "))
}

// findColumns gives each column its role, and returns their number.
func (m *markGrid) findColumns() (width int) {
	_, width = m.rows.Widths()
	isMarks := func(i int) bool {
		strangers, marks := 0, 0
		for _, w := range m.rows.Head {
			if cell := w.Cell(i); !m.isMark(cell) {
				strangers++
			} else if scan.StartsWithDigit(cell) || !scan.IsMissing(cell) && cell != "-" {
				marks++
			}
		}
		// A rare word among marks is asked about later.
		return strangers == 0 || i > 0 && marks >= strangers && !m.Chose(input.AsStored)
	}
	best := 0
	for i := range min(width, scan.SampleLines) {
		if i > 0 && scan.All(m.rows.Head, func(w grid.Row) bool { return scan.IsBinary(w.Cell(i)) }) {
			continue
		}
		c, heading, score := m.rows.Column(i), m.header.Cell(i), 0
		isID := c.IsNumeric() && c.IsUnique() && !m.isBinary(i) && (m.header.Cells != nil || m.rows.IsNumbered())
		if i > 0 && isMarks(i) && (!isID || !m.Projecting() && m.rows.Column(0).IsNumeric() || m.Chose(input.AsStored) || !clue.IsThingHeading(heading) && !m.rises(i) || isInSeries(m.header, i)) {
			continue
		}
		for _, holds := range [...]bool{c.Filled == len(m.rows.Head) && (c.IsNames() && c.IsDistinct() || isID), c.IsUnique(), c.Type != grid.Fractions, !isID || clue.IsThingHeading(heading) || m.rises(i), !strings.Contains(m.rows.Head[0].Cell(i), "@"), c.IsNames(), clue.IsThingHeading(heading)} {
			if !holds {
				break
			}
			score++
		}
		if score > best && (score > 1 || !m.Chose(input.AsStored)) {
			m.label, best = i, score
		}
	}
	if m.label == 0 && m.header.Cells != nil && len(m.header.Cells) < width {
		m.header.Cells = append([]string{""}, m.header.Cells...) // the labels have no heading
	}
	width = max(width, len(m.header.Cells))
	for i := range width {
		if m.Tick(); i != m.label && isMarks(i) {
			m.marks = append(m.marks, i)
		}
	}
	// A and N may as well be labels.
	maps.DeleteFunc(m.vocabulary, func(word string, _ bool) bool {
		return !slices.ContainsFunc(m.rows.Head, func(w grid.Row) bool {
			return slices.ContainsFunc(m.marks, func(i int) bool { return w.Cell(i) == word })
		})
	})
	return width
}

// rises reports whether a column's numbers go up from row to row, for too long to be chance.
func (m *markGrid) rises(column int) bool {
	const enough = 5
	return len(m.rows.Head) >= enough && slices.IsSortedFunc(m.rows.Head, func(a, b grid.Row) int {
		return cmp.Compare(scan.EntryOf(a.Cell(column)), scan.EntryOf(b.Cell(column)))
	})
}

func (m *markGrid) count(holds func(column int) bool) (n int) {
	for _, i := range m.marks {
		if holds(i) {
			n++
		}
	}
	return n
}

// isBinary reports whether a column only says yes or no.
func (m *markGrid) isBinary(column int) bool {
	return scan.All(m.rows.Head, func(w grid.Row) bool { return scan.IsBinary(w.Cell(column)) || !scan.IsEntry(w.Cell(column)) })
}

// hasGaps reports whether some row has nothing in a column.
func (m *markGrid) hasGaps(column int) bool {
	return slices.ContainsFunc(m.rows.Head, func(w grid.Row) bool { return scan.EntryOf(w.Cell(column)) == 0 })
}

// hasNoEnds reports whether no two columns share names, as those of a table of edges with some flags would.
func (m *markGrid) hasNoEnds(width int) bool {
	t := typeColumns(m.Builder, top{header: m.header, body: m.rows})
	for i := range min(width, len(t.columns)) {
		if p := t.weigh(min(i, m.label), max(i, m.label)); i != m.label && (p.drawsOnOneSet() && (p.ofNames || !m.isBinary(i)) || p.headed && (i == 0 || !m.isBinary(i))) {
			return false
		}
		if p := t.weigh(i, i+1); p.headed && p.ofNames && p.drawsOnOneSet() && !slices.Contains(m.marks, i) {
			return false
		}
	}
	return true
}

// readPointedGrid reads a grid whose columns the user chose, and reports whether they are those of one.
func readPointedGrid(b *build.Builder, g grid.Grid) bool {
	if len(b.Options.Neighbours) == 0 || b.Chose(input.AsStored) {
		return false
	}
	m := &markGrid{Builder: b, label: -1, vocabulary: findVocabulary(g)}
	if !m.findBody(g) {
		return false
	}
	m.findColumns()
	layout := edgeLayout{header: m.header}
	b.Table = m.body.Table(m.header)
	if input.Try(func() { layout.point(b, m.body) }) != nil {
		return false
	}
	chosen := append([]int{layout.to}, layout.more...)
	if !scan.All(chosen, func(i int) bool { return slices.Contains(m.marks, i) }) || !slices.ContainsFunc(chosen, m.isBinary) {
		return false
	}
	if m.label, m.marks = layout.from, chosen; b.Projecting() {
		m.read()
	} else if !m.readIfAdjacency() {
		m.askSide()
	}
	return true
}

// isClearlyNotSquare reports whether a matrix differs in its sizes, and no heading is the label of a row.
func (m *markGrid) isClearlyNotSquare() bool {
	return m.header.Cells != nil && scan.All(m.titles, func(w grid.Row) bool { return len(w.Cells) < 2 }) && m.body.Complete && m.body.Separator != scan.AnySpace &&
		len(m.body.Head) != len(m.marks) && !slices.ContainsFunc(m.body.Head, func(w grid.Row) bool { return findHeading(m.header.Cells[1:], w.Cell(m.label)) >= 0 }) &&
		!scan.IsNumber(m.header.Cell(m.marks[0])) && !slices.ContainsFunc(m.header.Cells, scan.IsTotal)
}

// namesItsEnds reports whether a header says that a table of numbers holds edges or nodes, and so is no matrix.
func (m *markGrid) namesItsEnds(t top) bool {
	header := t.header.Cells
	if m.label > 2 && !m.Projecting() && len(m.vocabulary) > 0 && clue.IsHeadingPair(t.header.Cell(0), t.header.Cell(1)) { // players, and the winner again
		return true
	}
	for i := 1; i < len(header) && len(header) <= 4; i++ {
		if clue.IsHeadingPair(header[i-1], header[i]) && slices.ContainsFunc(t.body.Head, hasCounts) && (len(m.vocabulary) == 0 || len(m.marks) < 3) {
			return true
		}
	}
	return clue.IsNodesHeader(header) && !m.Projecting()
}

// hasCounts reports whether a row holds more than zeros and ones after its first cell.
func hasCounts(w grid.Row) bool { return len(w.Cells) > 1 && !scan.All(w.Cells[1:], scan.IsBinary) }

// countsMarks reports whether the last row has counts where every other row has a yes or a no, whatever its label.
func (m *markGrid) countsMarks(w grid.Row) bool {
	rows, counts := m.body.Head, 0
	if len(rows) < 4 || w.At != rows[len(rows)-1].At || !m.body.Complete || m.body.AsStored {
		return false
	}
	for i, cell := range w.Cells {
		if scan.EntryOf(cell) > 1 && scan.All(rows[:len(rows)-1], func(above grid.Row) bool { return scan.IsBinary(above.Cell(i)) || m.vocabulary[above.Cell(i)] }) {
			counts++
		}
	}
	return counts > 1 && 2*counts >= len(w.Cells)-2
}
